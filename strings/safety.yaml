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

common:
  how_check_meters: The voltages say that the battery is recharged, but too little charge was counted back in, so its contact stays open. A meter may be stuck. Measure the battery with another meter. Continue the test to recharge it again, or abort it and reconnect the battery yourself once it is full.
  how_above_partners: The battery's voltage is too far above its partners' for the contact to close. It rejoins by itself once they have been charged up to it. Or continue the test, and the load brings it down to them.
  how_await_neighbour: The voltages on the two sides of the contact are too far apart for it to close. A battery that is the lower is topped up by itself. If it is the higher, let the other side charge. It rejoins as soon as they match.
  how_await_mains: The battery stays isolated until the mains is back. It is then recharged and reconnected by itself.
  how_await_readings: The battery stays isolated because a sensor or a control is unavailable, silent or stuck at one value. Check them. It is recharged and reconnected by itself once they report.
  how_await_temperature: The battery stays isolated because it is too hot or too cold to charge. Cool or warm it. It is then recharged and reconnected by itself.
  how_await_voltage: The battery stays isolated because a cell's voltage is outside what is safe to charge from. Measure it. If it does not come back by itself, abort the test twice and have the battery checked.

entity:
  sensor:
    test_phase:
      state:
        lowering: Coming down to the partners' voltage
    test_next_step:
      state:
        check_meters: Check the meters
        above_partners: Charge the partners, or continue
        await_neighbour: Wait for the voltages to match
        await_mains: Wait for the mains
        await_readings: Check the sensors
        await_temperature: Cool or warm the battery
        await_voltage: Check the battery's voltage
    last_test:
      state:
        charge_mismatch: Too little charge was counted back in
        instrument_mismatch: An instrument read another voltage than the sensor

issues:
  rejoin_unconfirmed:
    title: Check that {name} is back in service
    fix_flow:
      step:
        confirm:
          title: Check that {name} is back in service
          description: The contact's switch reports closed. But no current or change of voltage showed it closing, so it is not known that the battery is connected. Check the contact, then submit. With an auxiliary contact in the test's set-up, this is checked for you.
  inverted_sign: *locked_repair
  cell_count: *locked_repair
  rating: *locked_repair
  unknown_unit: *locked_repair
  missing_source: *locked_repair
  current_wraps: *locked_repair
  unequal_gain: *locked_repair

exceptions:
  refused_instrument_mismatch:
    message: The load or the supply reads another voltage than the battery's sensor. Check that it is wired to this battery, and that the sensor is the right one.
  refused_number_range:
    message: "{name} cannot be set to {needed}: its range is {span}. Change its range, or reconfigure the test."
  refused_number_step:
    message: "{name} moves in steps of {step}, which is too coarse for this test. Change its step, or reconfigure the test."
  replacement_not_saved:
    message: The new battery could not be saved, so nothing was changed. The disk may be full.
