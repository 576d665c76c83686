_locked: &locked
  abort:
    test_running: A test of {name} is under way and relies on these settings. Let it finish, or abort it, before changing them.
_locked_repair: &locked_repair
  fix_flow: *locked

config: *locked
options: *locked
config_subentries:
  pilot: *locked
  calibration: *locked
  screening: *locked

issues:
  inverted_sign: *locked_repair
  cell_count: *locked_repair
  rating: *locked_repair
  unknown_unit: *locked_repair
  missing_source: *locked_repair

exceptions:
  replacement_not_saved:
    message: The new battery could not be saved, so nothing was changed. The disk may be full.
