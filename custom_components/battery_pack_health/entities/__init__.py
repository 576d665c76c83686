"""Tables of entities, one file per subject. The platforms add them."""
