# Of two keys that end in _one and _other, the language's plural rule chooses one by {count}.
# Figures arrive with their unit or per cent sign. {when} is a date, or words such as "3 days ago".
# Tabs (card_tab_*) and switches (card_cells_*, card_use_*) stand side by side on a phone: one short word each.
common:
  card_title: Battery Pack Health
  card_description: What a battery really holds, how sure that is, and when to replace it.
  card_option_device_id: Battery
  card_option_name: Name (optional)
  card_option_show_charge: Show what is left now
  card_option_show_history: Show capacity over time
  card_option_show_cells: Show the cells
  card_option_show_ageing: Show what ages it
  card_option_show_storage: Show the degradation ratio
  card_option_show_use: Show how it is used
  card_option_show_warranty: Show the warranty
  card_option_show_tests: Show test results and start buttons
  card_option_show_report: Show the health report button
  card_option_needs_text: The card's option {option} must be text.
  card_option_needs_switch: The card's option {option} must be true or false.

  card_state_unchosen: Edit this card and choose a battery.
  card_state_unknown: This battery is not set up in Battery Pack Health. Edit the card and choose another.
  card_state_disabled: This battery is disabled. Enable it under Settings, Devices & services.
  card_state_failed: This battery could not be loaded. Settings, Devices & services says why.
  card_state_loading: Waiting for the battery to load…
  card_reconnecting: Reconnecting
  card_offline: No readings
  card_no_connection: Home Assistant could not be reached.
  card_refused: That could not be done

  card_tabs: Details
  card_tab_history: History
  card_tab_cells: Cells
  card_tab_ageing: Ageing
  card_tab_use: Use
  card_tab_warranty: Warranty
  card_tab_tests: Tests
  card_health_report: Health report
  card_health_csv: Measurements as CSV
  card_nothing_to_do: Nothing needs doing.
  card_prove: A guided test from full to empty would show what it really holds.
  card_after_test: After the test

  card_closed_system: Closed system
  card_cell_count_one: "{count} cell"
  card_cell_count_other: "{count} cells"
  card_chemistry_lfp: LFP
  card_chemistry_nmc: NMC
  card_chemistry_nca: NCA
  card_chemistry_lco: LCO
  card_chemistry_lmo: LMO
  card_chemistry_lto: LTO
  card_chemistry_sodium: Sodium-ion
  card_chemistry_agm: Sealed lead-acid
  card_chemistry_flooded: Flooded lead-acid
  card_chemistry_nimh: NiMH
  card_chemistry_custom: Custom chemistry

  card_health: State of health
  card_holds: "{capacity} of {rated}"
  card_holds_at_least: At least {capacity} of {rated}
  card_at_least: at least
  card_range: likely {low}–{high}
  card_by_pilot: By its pilot cell, tested {when}
  card_end_of_life_level: End of life {level}
  card_new: New
  card_bms_claim: BMS claims {claim}
  card_about: About {when}
  card_basis_bms_soc: Rests on the BMS's own state of charge, so it is not an independent measurement.
  card_basis_at_least: >-
    This is the most that it has recently been seen to give.
    Its BMS implies {implied}, but may only be repeating the rating.
  card_basis_echo: >-
    Rests on the BMS's own state of charge, which seems only to repeat the rating.
    The battery may hold less.
  card_verdict_check_settings: Check its settings first
  card_verdict_sudden_change: Changed suddenly
  card_verdict_end_of_life: Time to replace it
  card_verdict_abnormal_fade: Fading too fast
  card_verdict_weak_cell: Held back by one cell
  card_verdict_unbalanced_cell: Needs balancing
  card_verdict_self_discharge: Have one cell checked
  card_verdict_high_resistance: Check one cell's joints
  card_verdict_cold_charging: Charged while freezing
  card_verdict_warranty_claim: Below its warranty
  card_verdict_heat_stress: Kept too hot
  card_verdict_unmeasured: Not measured yet
  card_verdict_at_least: Only this much is proved
  card_verdict_source_lost: No longer being measured
  card_verdict_echo: No evidence of health
  card_verdict_confirming: Checking a change
  card_verdict_stale: Not measured lately
  card_verdict_rough: Only a rough figure
  card_verdict_near_end: May be worn out
  card_verdict_worn: Worn, but still serviceable
  card_verdict_by_bms: Serviceable, if its BMS is right
  card_verdict_good: In good health
  card_verdict_pilot: Passed its pilot test
  card_verdict_screening_passed: Every cell passed
  card_verdict_screening_rejects: Not every cell passed
  card_by_screening: Screened {when}
  card_slots_given: Given so far in this discharge
  card_slots_taken: Taken in since the start or the last discharge
  card_slot_passed: Passed
  card_slot_not_charged: No charge
  card_fact_fade: Yearly fade
  card_fact_end_of_life: End of life
  card_fact_round_trip: Round trip
  card_fact_cycles: Cycles
  card_fact_measured: Measured
  card_fact_voltage: Voltage
  card_fact_current: Current
  card_fact_soc: Charge
  card_fact_power: Power
  card_fact_charge: Counted
  card_fact_elapsed: Running for

  card_step_no_readings: Readings
  card_step_needs_full_charge: A full charge
  card_step_needs_deep_discharge: A discharge
  card_step_needs_rest: A rest
  card_step_done: (done)
  card_wait_no_readings: No readings have arrived. Check that the battery is on and its sensors have values.
  card_wait_needs_full_charge: Use it as usual. Counting begins the next time it is charged to full.
  card_wait_needs_deep_discharge: It has not yet been low enough to measure.
  card_wait_needs_rest: Use it as usual. Its voltage at rest shows how much it holds, so it need not go deep.
  card_wait_source_lost: The readings have stopped. Check that the battery is on and its sensors have values.
  card_wait_sudden_change: Its capacity has jumped. See Repairs.
  card_wait_pilot: A pilot test will give its first figure.
  card_wait_screening: A screening will measure each of its cells.
  card_wait_closed: Use it as usual. The first figure comes after one large swing of its charge, and will rest on the BMS's own state of charge.
  card_wait_needs_calibration: Everyday use has not been able to measure it.
  card_wait_check_current_sign: Nothing can be measured until the current's sign is settled.
  card_wait_check_cell_count: Nothing can be measured until the cell count is settled.
  card_wait_confirming: The first measurement was too doubtful to show. Another cycle will decide.

  card_alert_end_of_life: End of life
  card_alert_end_of_life_text: It has reached the end-of-life level. Plan a replacement.
  card_alert_abnormal_fade: Abnormal fade
  card_alert_abnormal_fade_text: Unusual for its age. Check the warranty.
  card_alert_weak_cell: Weak cell
  card_alert_weak_cell_text: One cell holds clearly less than the rest, and balancing will not help.
  card_alert_unbalanced_cell: Unbalanced cell
  card_alert_unbalanced_cell_text: Balancing the pack would give charge back.
  card_alert_self_discharge: Self-discharge
  card_alert_self_discharge_text: One cell loses charge by itself. It may have an internal short.
  card_alert_high_resistance: High resistance
  card_alert_high_resistance_text: One cell may have a bad joint, which can get hot.
  card_alert_storage_stress: Storage stress
  card_alert_storage_stress_text: It is often left hot and nearly full. Store it somewhere cooler, or less full.
  card_alert_cold_charging: Cold charging
  card_alert_cold_charging_text: Charging below freezing does lasting harm. Warm it first, or have its BMS or charger wait.
  card_alert_heat_stress: Heat stress
  card_alert_heat_stress_text: It has long been hot and full, which ages it fast. Cool or ventilate its place.
  card_alert_warranty_claim: Warranty claim
  card_alert_warranty_claim_text: It holds less than was promised. Confirm that with a test, and send the health report to the seller.
  card_alert_sudden_change: Sudden change
  card_alert_sudden_change_text: It went from {before} to {now} within days, which is not ageing. A module may have dropped out, or a sensor or a setting changed.
  card_source_lost: The readings have stopped
  card_source_lost_text: This is its last known figure. Check that the battery is on and its sensors have values.
  card_doubt_current_wraps: The current wraps round
  card_doubt_current_wraps_text: Past its limit the sensor shows the other sign. Those readings are left out.
  card_doubt_unequal_gain: The sensor counts in and out differently
  card_doubt_unequal_gain_text: The figure follows what comes out, and its band is wider.
  card_doubt_inverted_sign: The current's sign looks reversed
  card_doubt_inverted_sign_text: Its voltage rises while the current says that it is discharging.
  card_doubt_cell_count: The cell count does not fit
  card_doubt_cell_count_text: Its voltage does not match the number of cells that was entered.
  card_doubt_rating: The rating may be wrong
  card_doubt_rating_text: What it holds is far from the rating that was entered, so its health may be wrong too.
  card_unsafe: The test bench is not confirmed off
  card_unsafe_text: Disconnect the load and the charger by hand.
  card_open_repairs: Open Repairs
  card_importing: Reading its history
  card_importing_text: Past readings are being replayed, and may give a figure straight away.
  card_calibrate: A calibration would measure it
  card_calibrate_text: It takes one discharge from full to nearly empty. A guided one needs no extra hardware.

  card_history: Capacity ({unit})
  card_history_label: Capacity measurements over time
  card_time_range: Time range
  card_so_far: So far
  card_ahead: Outlook
  card_legend_accepted: Measured
  card_legend_rejected: Rejected
  card_legend_estimate: Estimate
  card_legend_forecast: Forecast
  card_legend_standard: Standard
  card_legend_promised: Warranty
  card_accepted: "Accepted: {reason}"
  card_rejected: "Rejected: {reason}"
  card_method_full_to_empty: full to empty
  card_method_partial: part of a cycle
  card_method_bms_soc: by the BMS's state of charge
  card_method_calibration: calibration
  card_method_manual: entered by hand
  card_method_pilot: pilot test
  card_reason_first: the first measurement
  card_reason_plausible: in line with what was expected
  card_reason_reference: a reference figure
  card_reason_confirmed_change: several measurements agree on the change
  card_reason_too_high: higher than the battery could plausibly hold
  card_reason_too_low: an unconfirmed sudden drop
  card_reason_too_uncertain: too uncertain to use
  card_reason_outside_band: too far from the standard curve
  card_reason_step_too_large: too large a step from the last one
  card_reason_withdrawn: you removed it
  card_reason_superseded: made under a setting that has since been corrected
  card_list: Measurements
  card_list_more: Earlier measurements
  card_list_hide: Hide measurements
  card_remove: Remove
  card_remove_question: Remove this measurement?
  card_remove_text: "{figure} ({origin}) will no longer count, and health is worked out again without it. This cannot be undone."

  card_cells: Cells
  card_cells_chart: What the cells are compared by
  card_cells_voltage: Voltage
  card_cells_voltage_label: Voltage of each cell now
  card_cells_capacity: Capacity
  card_cells_capacity_label: Capacity of each cell
  card_cells_balance: Balance
  card_cells_balance_label: What each cell lacks when the first one is full
  card_cells_resistance: Resistance
  card_cells_resistance_label: Resistance of each cell with its joints
  card_spread: "{spread} apart now"
  card_cell: Cell {number}
  card_cell_unknown: Not known
  card_cell_band: likely {low}–{high}
  card_cell_at_least: at least {low}
  card_cell_below_top: "{charge} short of full"
  card_finding_weak: "{cell} fills with the rest, but holds about {deficit} less. Replace it."
  card_finding_weak_name: Weak
  card_finding_unbalanced: "{cell} is out of balance with the rest. Balance it."
  card_finding_unbalanced_name: Unbalanced
  card_finding_self_discharge: "{cell} falls about {drift} further behind each week. Have it checked soon."
  card_finding_self_discharge_name: Self-discharge
  card_finding_high_resistance: "{cell} has clearly more resistance than the rest. Check its terminals and busbar."
  card_finding_high_resistance_name: High resistance
  card_finding_gain: That would give back about {charge}.
  card_more_findings: "More cells with a finding: {count}"
  card_one_cell: One cell
  card_weakest: "{cell} is the weakest: it holds about {deficit} less than the rest."
  card_weakest_even: The cells are well matched in capacity.
  card_weakest_unknown: The cells are compared after a few days of charging and discharging.

  card_ratio: Degradation ratio
  card_ratio_text: Hot and nearly full for {share} of its {time} in storage.
  card_ratio_none: Never both hot and nearly full in its {time} in storage.
  card_heat: Heat
  card_stress_hours: Counting time in use, it has been hot and nearly full for {time}.
  card_advice_stored_well: Stored well
  card_advice_watch_hot_storage: Avoid leaving it both hot and nearly full
  card_advice_store_cooler_or_emptier: Store it somewhere cooler, or less full

  card_ageing: What ages it
  card_modelled: Modelled
  card_cause_time: Time
  card_cause_heat: Heat
  card_cause_full: Time spent full
  card_cause_cycling: Cycling

  card_use_chart: What the chart shows
  card_use_hours: Hours
  card_use_hours_label: Hours by state of charge
  card_use_climate_label: Hours by state of charge and temperature
  card_use_depth: Depth
  card_use_depth_label: Cycles by depth
  card_use_rate: Rate
  card_use_rate_label: Share of the charge moved, by C-rate
  card_use_efficiency: Efficiency
  card_use_efficiency_label: Round-trip efficiency by month
  card_between: "{low} to {high}"
  card_below: below {high}
  card_above: above {low}
  card_at_charge: "State of charge: {range}"
  card_at_temperature: "Temperature: {range}"
  card_at_depth: "Depth: {range}"
  card_at_rate: "Rate: {range}"
  card_cycle_count_one: "{count} cycle"
  card_cycle_count_other: "{count} cycles"
  card_fact_mean_soc: Mean charge
  card_fact_mean_temperature: Mean temperature
  card_fact_mean_depth: Mean depth
  card_fact_mean_rate: Mean rate
  card_fact_cycles_per_year: Cycles a year
  card_fact_cold_charge: Charged while freezing
  card_fact_standby_loss: Standby loss
  card_fact_watched: Watched for

  card_warranty_used: Warranty used
  card_warranty_running: The warranty is running.
  card_warranty_over: The warranty has ended.
  card_warranty_ends_years: It ends on {when}.
  card_warranty_ends_energy: At this rate of use, its energy limit is reached around {when}.
  card_warranty_ends_cycles: At this rate of use, its cycle limit is reached around {when}.
  card_warranty_ends_soon: The warranty ends soon
  card_warranty_ends_soon_text: Run a test now, while a claim can still be made.
  card_fact_promised: Promised today
  card_fact_lifetime_energy: Delivered in its life
  card_fact_lifetime_cycles: Cycles in its life

  card_next_run: "Next: {when}"
  card_due_since: Due since {when}
  card_due_now: Due now
  card_waiting: "Waiting: {reason}"
  card_report: Report
  card_csv: CSV
  card_earlier_runs: Earlier runs ({count})
  card_hide_runs: Hide
  card_result_none: "No result: {reason}"
  card_result_pilot: "{capacity}, {ratio} of {reference}"
  card_result_calibration: Measured {capacity}
  card_result_at_least: Measured at least {capacity}
  card_result_screening_one: "{count} cell passed"
  card_result_screening_other: All {count} cells passed
  card_result_rejects_one: "{passed} of {count} cell passed; rejected: no. {slots}"
  card_result_rejects_other: "{passed} of {count} cells passed; rejected: no. {slots}"
  card_left_isolated: left isolated
  card_curve_label: Voltage during the test
  card_curve_soc_label: State of charge during the test
  card_after: after {time}
  card_start: Start
  card_start_pilot: Start pilot test
  card_start_pilot_question: Start a pilot test of {name}?
  card_start_pilot_text: >-
    This isolates the pilot cell, discharges it at the test current, then recharges and reconnects it.
    It switches real current: make sure that the rig is ready.
  card_start_calibration: Start calibration
  card_start_calibration_question: Start a calibration of {name}?
  card_start_calibration_text: >-
    This discharges the battery from full to nearly empty, so it will have little in reserve.
    It switches real current: make sure that the equipment is ready.
  card_start_guided: Start guided calibration
  card_start_guided_text: >-
    Nothing is switched. You will be asked to charge the battery to full and then run it nearly empty,
    so it will have little in reserve for a while.
  card_start_screening: Start screening
  card_start_screening_question: Start a screening of {name}?
  card_start_screening_text: >-
    This charges and discharges the whole string, following your plan.
    It switches real current: make sure that every cell is connected and the bench is ready.
  card_continue: Continue
  card_abort: Abort test
  card_pause_recharge: Pause recharge
  card_abort_question: Abort the test?
  card_abort_guided: What has been counted so far will be lost. Remember to put back the inverter settings that you changed for the test.
  card_abort_paused: The test ends here. A battery that it has isolated stays so until you recharge and reconnect it.

  card_charge: Charge now
  card_left: "{amount} left"
  card_left_of: "{amount} left of {usable}"
  card_to_empty: empty in about {time}
  card_to_reserve: at the reserve in about {time}
  card_to_full: full in about {time}
  card_bms_high: Its BMS shows {points} points more than this.
  card_bms_low: Its BMS shows {points} points less than this.

  card_bank_of_one: "{count} pack"
  card_bank_of_other: "{count} packs in parallel"
  card_bank_about: "{pack}: {subject}"
  card_bank_waiting: The total appears once every pack has been measured.
  card_bank_packs: Packs
  card_bank_worst: Lowest health
  card_bank_worst_cell: The worst cell is number {number} of {pack}.
  card_bank_see_pack: The pack's own card says more.
  card_bank_fact_soc: Charge
  card_bank_fact_share: Share of current
  card_bank_fact_gain: BMS current error
  card_bank_dropped_out: "{pack} has dropped out"
  card_bank_dropped_out_text: It carries no current while the others do. Check its BMS, breaker and fuse. This is not counted as fade.
  card_bank_no_readings: "{pack} gives no readings"
  card_bank_no_readings_text: It may be switched off, or only its link may be down.
  card_bank_low_share: "{pack} is not pulling its weight"
  card_bank_low_share_text: It carries {share} of the current, where {fair} would match its capacity. Check its cables, fuse and terminals.
  card_bank_shunt_unused: The shunt is not being used
  card_bank_shunt_none: With no shunt, each pack's current is taken as its BMS reads it.
  card_bank_shunt_learning: The shunt is being compared with the packs. That takes a day or two of use.
  card_bank_shunt_correcting: The capacities are corrected by the shunt.
  card_bank_shunt_no_readings: Its sensor gives no current. The last corrections stay.
  card_bank_shunt_disagrees: It does not show the sum of these packs' currents. Check that the bank has every pack that is behind it, and no other.
