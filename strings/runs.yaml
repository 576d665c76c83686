_device: &device
  name: Battery
  description: The battery's device in Battery Pack Health.
_kind: &kind
  name: Test
  state:
    pilot: &pilot Pilot-cell test
    calibration: &calibration Calibration
    screening: &screening Screening
_run_id: &run_id {name: Run ID}
_started: &started {name: Started}
_pilot_attributes: &pilot_attributes
  started: *started
  understated: {name: Understated by the high rate}
_waiting_for: &waiting_for
  name: Waiting for
  state:
    already_running: Another test of this battery
    bench_in_use: The load and the supply to be off
    contact_open: The contact to be closed
    control_taken: Another battery's test
    control_unavailable: A control
    doubted_settings: The battery's settings to be confirmed
    dummy_missing: A dummy to be fitted
    mains_lost: The mains
    not_full: A full charge
    over_temperature: The battery to cool
    over_voltage: A lower voltage
    partner_not_ready: A partner that can carry the load
    partner_under_test: A partner's test
    reserve_not_ready: The reserve
    roles_missing: A sensor or control to be set up
    settings: Settings that fit the battery
    stale_reading: Fresh readings
    stopping: Home Assistant to finish reloading
    storage_failed: Room on the disk
    string_current: A load that the pilot can follow
    too_soon: The least time between calibrations
    under_temperature: The battery to warm
    under_voltage: A higher voltage

common:
  kind_pilot: *pilot
  kind_calibration: *calibration
  kind_screening: *screening
  origin_request: Request
  origin_schedule: Schedule
  origin_due: Due rule

  how_open_contact: Open the pilot's hand switch, so that it is cut off from the string. Then continue the test.
  how_close_contact: Close the recharged pilot's hand switch, then continue the test.
  how_switch_load_on: Switch the load on, then continue the test at once. Stay with it until you are asked to switch it off.
  how_switch_load_off: Switch the load off now, then continue the test.
  how_switch_supply_on: Switch the charger on, then continue the test.
  how_switch_supply_off: Switch the charger off, then continue the test.
  how_fit_dummy: "Everything is off. Take out the rejected cells and put a shorting dummy in each of their slots: {slots}. Then continue the test."
  how_check_bench: The recharge has been stopped, and the battery is still isolated. Check the bench, then continue the test to try again. Aborting ends the test and leaves the recharge to you. Never close the contact onto an emptied battery.
  how_disconnect_by_hand: The load, the supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand. Home Assistant keeps trying to switch it off. If it was off after all and only the meters cannot show that, continue the test.
  how_charge_to_full: Let the battery charge until it is full and the current has dropped away. You may have to raise the inverter's charge limit to 100 %. The test notices this by itself, and waits for up to a week.
  how_start_discharge: The battery is full. Now let the house run on it until it is nearly empty, with no charging in between. Switch solar and grid charging off, or begin in the evening, and lower the inverter's minimum state of charge so that it can go below 4 %. You will have little backup until it is recharged.
  how_run_to_empty: The battery is full. In its app, switch solar and grid charging off, or begin in the evening, and set the backup reserve to its lowest. Then let the house run on it until it stops. A steady, high load gives the best figure. You will have no backup until it is recharged.
  how_confirm_empty: The battery has stopped giving power. Lower its reserve if you can, and make sure that the house is drawing power. If it will go no lower, continue the test to end it here.
  how_check_sensors: The battery's sensors are unavailable. Check its connection. The test goes on once they report again.
  how_keep_discharging: All is well. Use power as usual, and keep the battery from charging. You will be told when to recharge, which may be after the battery's own display shows 0 %.
  how_add_load: Too little is being drawn for the test to end in time. Switch on something steady, such as a heater. If the inverter has stopped at its minimum state of charge, lower that setting.
  how_reduce_load: The current is above what this test allows. Switch a large appliance off, or the run will not count.
  how_stop_charging: The battery is being charged. Switch solar and grid charging off, or the run will not count.
  how_recharge_pack: Recharge the battery now, and put back any inverter settings that you changed for the test.
  chore_mains: Check that the mains is present, and wait if it is not.
  chore_main_voltage: Check with a meter that there is at most {millivolts} mV across the open contact, and leave it open if there is more.
  chore_temperature: Check that the pilot is between {low} and {high} °C, and keep checking while it charges.
  chore_load_current: Set the load to a constant {value} A.
  chore_load_cutoff: If the load has a cut-off, set that to {value} V.
  chore_supply_voltage: Set the charger to {value} V.
  chore_supply_current: Limit the charger's current to {value} A.
  so_far: "{charge} Ah counted so far."
  so_far_kwh: "{energy} kWh counted so far."
  guided_again: Undo what you changed for the test. Switch solar and grid charging back on, put the inverter's minimum state of charge and its charge limit back, and switch off any load that you added. Then let the battery recharge. You can start the calibration again at any time.

  result_pending: The test is still under way.
  result_none: "The test ended without a result. Reason: {reason}."
  result_calibration: The battery holds {capacity} Ah, give or take {margin} Ah.
  result_energy: The battery holds {capacity} kWh, give or take {margin} kWh.
  result_energy_at_least: The battery holds at least {capacity} kWh. It was not measured down to empty, so it may hold more.
  result_pilot: The pilot gave {capacity} Ah, which is {ratio} % of {divisor}.
  divisor_rating: its rating, {reference} Ah
  divisor_datasheet: the datasheet's {reference} Ah at this rate
  result_screening: "Cells passed: {passed} of {tested}."
  result_screening_rejects: "Cells passed: {passed} of {tested}. Rejected slots: {slots}."

  note_delivered: From full to {soc} % it delivered {delivered} kWh.
  note_behind_inverter: The capacity includes what the inverter is taken to have lost.
  note_end_of_life: By that figure the string has reached its end of life.
  note_understated: Even healthy lead-acid gives less than its rating at this rate, so enter the datasheet's capacity at the test rate for a fair ratio.
  note_left_isolated: The battery was left isolated, and has to be recharged before it is reconnected.
  no_such_run: There is no such run.
  no_curves: No curves are kept for this run.
  note_at_least: "≥ means at least: the cell did not reach the end voltage."
  note_not_from_empty: "* The charge began before the cell was empty, so this is less than its charge capacity."
  note_balancing_unmeasured: Each charge includes what the BMS bled off, which was not measured.
  shortfall_ah: Empty after {reached} Ah, and {required} Ah were required.
  shortfall_minutes: Empty after {reached} min, and {required} min were required.
  shortfall_volts: It stayed at {reached} V while others were charged to {required} V.
  label_started: Started
  label_ended: Ended
  label_origin: Started by
  label_capacity_ah: Capacity
  label_rated_ah: Rating
  label_capacity_kwh: Capacity
  label_rated_kwh: Rating
  label_delivered_kwh: Delivered
  label_recharged_kwh: Charged in between
  label_end_soc_percent: State of charge at the end
  label_reference_ah: Judged against
  label_current_a: Current
  label_c_rate: Mean rate
  label_end_volts: End voltage per cell
  label_temperature_c: Temperature
  label_left_percent: Left at the end
  label_outside_percent: Outside current window
  label_discharge_time: Discharge time
  label_full: Full
  label_before_knee: Before the knee
  label_after_knee: After the knee
  label_cells: Cells
  label_slot: Slot
  label_pass: Stage, cycle
  label_charged_ah: Charged
  label_resistance: Resistance
  label_fade: Fade
  label_faults: Interruptions
  role_voltage: Voltage
  role_current: Current
  role_temperature: Temperature
  role_temperature_low: Lowest temperature
  role_cell_min: Lowest cell voltage
  role_cell_max: Highest cell voltage
  role_soc: State of charge
  role_power: Power
  role_charged_energy: Energy charged
  role_discharged_energy: Energy discharged
  role_main_voltage: Main cell voltage
  role_string_current: Load current of the string
  role_partner_voltage: Partner voltage
  role_load_meter: Voltmeter of the load
  role_supply_meter: Voltmeter of the supply
  role_mains: Mains present
  role_reserve: Reserve ready
  role_contact_closed: Auxiliary contact
  role_full: Full
  role_partner_ready: Partners ready
  role_partner_under_test: Partner under test
  role_contact: Contact
  role_load: Load
  role_supply: Supply
  role_load_current: Load current
  role_load_cutoff: Load cut-off voltage
  role_supply_voltage: Supply voltage
  role_supply_current: Supply current
  role_supply_trip: Supply trip voltage
  role_charge_limit: Inverter charge limit
  role_discharge_limit: Inverter discharge limit
  role_cell_voltage: Cell voltage
  role_balance_current: Balancer current
  role_bleed: Bleed switch
  role_balance_setpoint: Balancer setpoint
  verdict_untested: Not judged
  verdict_passed: Passed
  verdict_not_charged: "Rejected: did not charge"
  verdict_low_capacity: "Rejected: low capacity"
  verdict_dummy: Dummy
  chart_discharge: Discharge curve (V)
  chart_cells: Each cell's discharge in stage {stage} (V)
  chart_voltage: Voltage (V)
  chart_current: Current (A, positive when charging)
  chart_soc: State of charge by the BMS (%)
  chart_delivered: Energy delivered (kWh)
  axis_charge: Charge taken out (Ah)
  axis_hours: Hours since the start
  axis_minutes: Minutes since the start

entity:
  binary_sensor:
    bench_unsafe: {name: Test bench}
    calibration_due:
      name: Calibration due
      state_attributes:
        waiting_for: *waiting_for
  button:
    run_pilot_test: {name: Start pilot test}
    run_calibration: {name: Start calibration}
    run_screening: {name: Start screening}
    continue_test: {name: Continue test}
    abort_test: {name: Abort test}
  sensor:
    pilot_capacity:
      name: Pilot capacity
      state_attributes: *pilot_attributes
    pilot_ratio:
      name: Pilot ratio
      state_attributes: *pilot_attributes
    test_progress: {name: Test progress}
    test_phase:
      name: Test phase
      state:
        idle: Idle
        preparing: Preparing
        awaiting_full: Waiting for a full charge
        isolating: Isolating
        charging: Charging
        balancing: Balancing
        resting: Resting
        discharging: Discharging
        stopping: Switching off
        awaiting_recharge: Waiting to recharge
        recharging: Recharging
        reconnecting: Reconnecting
        paused: Paused
        restoring: Putting settings back
      state_attributes:
        kind: *kind
        run_id: *run_id
    test_next_step:
      name: Test next step
      state:
        nothing: Nothing to do
        open_contact: Open the contact
        close_contact: Close the contact
        switch_load_on: Switch the load on
        switch_load_off: Switch the load off
        switch_supply_on: Switch the charger on
        switch_supply_off: Switch the charger off
        fit_dummy: Replace the rejected cells with dummies
        check_bench: Check the bench
        disconnect_by_hand: Disconnect the bench by hand
        charge_to_full: Charge the battery fully
        start_discharge: Let the house run on the battery
        run_to_empty: Run the battery until it stops
        confirm_empty: Lower the reserve, or continue
        check_sensors: Check the battery's sensors
        keep_discharging: Keep discharging
        add_load: Use more power
        reduce_load: Use less power
        stop_charging: Stop the charging
        recharge_pack: Recharge the battery
      state_attributes:
        slots: {name: Slots}
    last_test:
      name: Last test
      state:
        completed: Completed
        refused: No longer ready at the start
        aborted: Aborted
        restarted: Interrupted by a restart
        stale_reading: Readings stopped
        over_voltage: Voltage too high
        under_voltage: Voltage too low
        over_temperature: Too hot
        under_temperature: Too cold
        overcharge: Took too much charge
        control_failed: A control did not obey
        time_limit: Took too long
        mains_lost: Mains failed
        partner_lost: Partner could not carry the load
        reserve_lost: Reserve was lost
        current_not_held: Current was not held
        outside_window: Charged or overloaded during the discharge
        knee_not_found: End of the discharge was not recognised
        not_metered: The meter did not show the discharge
        too_uncertain: Readings too far apart to count the energy
        voltage_mismatch: Voltages too far apart to reconnect
        dummy_fault: A dummy did not read 0 V
        storage_failed: Could not be saved or read back
        internal_error: Software error
      state_attributes:
        kind: *kind
        run_id: *run_id
        started: *started
        valid: {name: Valid}
        reason: {name: Reason}
        left_isolated: {name: Left isolated}
        capacity_ah: {name: Capacity (Ah)}
        capacity_kwh: {name: Capacity (kWh)}
        at_least: {name: Lower bound}
        delivered_kwh: {name: Delivered (kWh)}
        end_soc_percent: {name: State of charge at the end (%)}
        reference_ah: {name: Judged against (Ah)}
        ratio_percent: {name: Ratio (%)}
        end_of_life: {name: End of life}
        passed_slots: {name: Passed slots}
        rejected_slots: {name: Rejected slots}
    next_test:
      name: Next test
      state_attributes:
        kind: *kind
        waiting_for: *waiting_for

services:
  run_pilot_test:
    name: Run pilot test
    description: Isolates the pilot cell, empties it, recharges it and reconnects it.
    fields:
      device_id: *device
  run_calibration:
    name: Run calibration
    description: Measures the capacity by one discharge from full. With no controls set up, it tells you what to do and switches nothing.
    fields:
      device_id: *device
  run_screening:
    name: Run screening
    description: Charges and discharges a string of cells, and judges each cell.
    fields:
      device_id: *device
      plan:
        name: Plan
        description: One stage for each charge and discharge. Voltages are per cell. The default is the plan that was set up.
      cycles:
        name: Cycles
        description: How many times to go through the plan.
      dummies:
        name: Dummy slots
        description: The slots, counted from 1, that hold a shorting dummy from the start.
  continue_test:
    name: Continue test
    description: Confirms that you have done what the test asked for.
    fields:
      device_id: *device
  abort_test:
    name: Abort test
    description: Switches the bench off. A battery that the test has isolated is still recharged and reconnected.
    fields:
      device_id: *device
      force:
        name: Give up on the bench
        description: Ends a test whose bench cannot be confirmed off. Use it only once you have disconnected the bench by hand.
  get_report:
    name: Get report
    description: Returns the battery's health history and its test runs, each with links to a printable page and a spreadsheet.
    fields:
      device_id: *device
      run_id:
        name: Run ID
        description: Return only this run, with its curves.
      limit:
        name: Limit
        description: The most runs to return, newest first.

selector:
  screening_plan:
    fields:
      charge_a: {name: Charge current}
      discharge_a: {name: Discharge current}
      charge_volts: {name: Charge voltage per cell}
      end_volts: {name: End voltage per cell}
      required_minutes: {name: Required time}
      required_ah: {name: Required capacity}

exceptions:
  unknown_run:
    message: This battery has no run with the ID {run_id}.
  replace_during_test:
    message: A test of this battery is under way. Let it finish, or abort it, first.
  refused_not_set_up:
    message: This test is not set up for this battery. Add it on the Battery Pack Health integration page.
  refused_closed_system:
    message: This test needs the battery's voltage and current, which a closed system does not give. Start a calibration instead.
  refused_one_way_meter:
    message: The test counts the energy that leaves the battery and any that goes back in, but this battery's sensors meter only one direction. If it has a sensor for the other, reconfigure it.
  refused_doubted_settings:
    message: The battery's cell count or the sign of its current looks wrong. Settle that in Repairs first.
  refused_already_running:
    message: A test of this battery is already under way.
  refused_not_running:
    message: No test of this battery is under way.
  refused_control_taken:
    message: A test of {name} is using one of this test's controls.
  refused_stopping:
    message: The battery is being reloaded, or Home Assistant is stopping.
  refused_storage_failed:
    message: The test could not be saved, so nothing was switched. The disk may be full.
  refused_settings:
    message: "The test's settings no longer fit the battery (see {name}). Reconfigure the test."
  refused_roles_missing:
    message: "The test has no sensor or control for: {roles}. Reconfigure the test."
  refused_stale_reading:
    message: A sensor that the test needs is unavailable, or has not reported lately.
  refused_over_voltage:
    message: A cell is above the highest voltage that is safe for its chemistry.
  refused_under_voltage:
    message: A cell is below the lowest voltage that is safe for its chemistry.
  refused_over_temperature:
    message: The battery is too hot.
  refused_under_temperature:
    message: The battery is too cold.
  refused_mains_lost:
    message: The mains has failed.
  refused_control_unavailable:
    message: A switch, setpoint or instrument of the bench is unavailable.
  refused_bench_in_use:
    message: The load, the supply or a balancer is already on. Switch it off first.
  refused_contact_open:
    message: The contact is open, so the battery is not in service.
  refused_not_full:
    message: The battery is not full. Let it finish charging first.
  refused_string_current:
    message: The load's current is too small or too large for the pilot to follow.
  refused_partner_under_test:
    message: Another battery of the group is under test.
  refused_partner_not_ready:
    message: The other batteries of the group cannot carry the load now.
  refused_reserve_not_ready:
    message: The reserve is not ready.
  refused_too_soon:
    message: "The last calibration was too recent. Days to wait: {days}. The least time between calibrations is in the test's settings."
  refused_overcharge:
    message: The battery has taken all that one charge may put in. Abort the test and have the battery checked.
  refused_dummy_missing:
    message: A slot that should hold a dummy does not read about 0 V.
  refused_not_waiting:
    message: The test is not waiting for you.
  refused_invalid_value:
    message: A value in {name} is not a usable number.
  refused_out_of_range:
    message: A value in {name} is out of range.
  refused_plan_length:
    message: A plan has 1 to 6 stages, and at most 24 over all its cycles.
  refused_voltage_out_of_bounds:
    message: A voltage in the plan is outside what is safe for this chemistry. Voltages are per cell.
  refused_current_out_of_bounds:
    message: A current in the plan is out of bounds. Charge at up to 1 C, and discharge at 0.01 to 5 C.
  refused_end_above_charge:
    message: An end voltage in the plan is not below its charge voltage.
  refused_taper_above_charge:
    message: A charge current in the plan is not above the current at which the charge ends.

issues:
  bench_unsafe:
    title: The test bench of {name} may still be on
    description: "Its load, supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand.\n\nHome Assistant keeps trying to switch it off, and this message goes once the meters show that it is. Until then the battery cannot stay disabled. If the bench is gone for good, use the Abort test action with \"Give up on the bench\"."
  left_isolated:
    title: A test has left {name} isolated
    fix_flow:
      step:
        confirm:
          title: A test has left {name} isolated
          description: The test ended with the contact open, and the battery behind it may be empty. Recharge it by hand, and close the contact only once its voltage is within 50 mV per cell of the other side. Submit when that is done.
  test_abandoned:
    title: A test of {name} was cut short
    fix_flow:
      step:
        confirm:
          title: Check the test bench of {name}
          description: The test could not be seen to its end. Check that the load, the supply and any balancers are off, and that the inverter's limits are as you want them. If a contact is open, the battery behind it may be empty, so recharge it before closing the contact. Submit when you have checked.
  test_overdue:
    title: A scheduled test of {name} cannot start
    description: "{reason}.\n\nThe test stays due, and starts as soon as it can."
  management_unreachable:
    title: Test results of {name} are not being delivered
    description: The management address has not taken them for several hours ({error}). They are kept and will be sent once it answers. You can correct or remove the address by reconfiguring the test.
