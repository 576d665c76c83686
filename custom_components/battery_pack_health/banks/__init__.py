"""A bank: a config entry made of packs in parallel, perhaps with a shunt over all of them."""
