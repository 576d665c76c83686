# The health report. An installer or a buyer reads it, so it speaks of "the owner", not of "you".
common:
  # How the language writes numbers and dates. Keep the sample's digits, and change only its two marks.
  report_number_sample: "12,345.6"
  report_months: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec # twelve short names, between spaces
  report_format_date: "{day} {month} {year}"
  report_format_day: "{day} {month}"
  report_format_month: "{month} {year}"
  report_range: "{low} to {high}"

  report_title: Battery health report
  report_as_of: As of {date}
  report_footer: Made with Battery Pack Health
  report_label_model: Model
  report_label_serial_number: Serial number
  report_label_chemistry: Chemistry
  report_label_rating: Rated capacity
  report_label_cells: Cells in series
  report_label_installed: Installed
  report_label_watched: Readings

  report_label_health: State of health
  report_label_capacity: Capacity
  report_band: "90 % band: {low} to {high}"
  report_at_least: at least
  report_implied: Its BMS implies {value}, but may only be repeating the rating.
  report_proved: The most that it has recently been seen to give.
  report_label_last_measured: Last measured
  report_label_usable: Usable energy
  report_label_at_rated_rate: At the rated rate
  report_label_fade: Measured fade a year
  report_label_resistance: Resistance
  report_alerts: "Alerts: {alerts}."

  report_unmeasured: Not measured yet
  report_status_no_readings: There have been no usable readings.
  report_status_source_lost: The readings have stopped.
  report_status_needs_full_charge: It has not lately been seen fully charged.
  report_status_needs_deep_discharge: It has not lately been discharged far enough to measure.
  report_status_needs_calibration: Everyday use has been too shallow to measure it.
  report_status_needs_rest: It has not lately rested after a discharge.
  report_status_check_current_sign: Nothing can be measured until the current's sign is settled.
  report_status_check_cell_count: Nothing can be measured until the number of cells is settled.
  report_status_confirming: The measurements so far are too doubtful to show. Another cycle will decide.
  report_status_sudden_change: Its capacity has jumped, and the cause is not known.
  report_status_up_to_date: The measurements are too uncertain to give a figure.

  report_own_measurement: This is the owner's own measurement, not a certified test.
  report_basis_counted: >-
    Capacity is worked out from the battery's current and voltage in everyday use. It does not rest on the health or the
    state of charge that the battery management system (BMS) reports.
  report_basis_tested: It draws on a test discharge, listed below, which does not rest on the health that the BMS reports.
  report_basis_bms: >-
    Capacity rests on the state of charge that the battery management system (BMS) reports, so it is not independent of
    the battery's maker.
  report_basis_bms_and_test: >-
    It draws on a test discharge, listed below. Between tests, it rests on the state of charge that the battery
    management system (BMS) reports.
  report_basis_typed: It draws on a figure that the owner typed in, listed below.
  report_basis_pilot: It draws on a test of one cell, which stands for the rest.

  report_doubt_inverted_sign: The current's sign looks reversed, so the figures may be wrong.
  report_doubt_cell_count: The voltage does not fit the number of cells that was entered, so the figures may be wrong.
  report_doubt_rating: The capacity is far from the rating that was entered, so the state of health may be wrong.
  report_doubt_current_wraps: The current sensor shows the wrong sign past its limit. Those readings are left out.
  report_doubt_unequal_gain: The current sensor counts charge and discharge differently. The band is wider for it.
  report_doubt_echo: The BMS seems only to repeat the rating. The battery may hold less.
  report_doubt_sudden_change: The capacity has jumped within days, which is not ageing. A module, a sensor or a setting may have changed.
  report_doubt_confirming: The latest measurement disagrees with this figure, and has not been confirmed.
  report_doubt_stale: The last measurement was {days} days ago.

  report_heading_history: Capacity over time, against the rating
  report_legend_estimate: Estimate and 90 % band
  report_legend_accepted: Measurement
  report_legend_unused: Rejected or withdrawn
  report_legend_reference: Reference
  report_legend_promise: Warranty
  report_outliers: Measurements beyond the scale are drawn at its edge.

  report_heading_warranty: Warranty
  report_standing_unmeasured: The warranty promises {promised} today. There is no figure to compare with it yet.
  report_standing_in_doubt: The warranty promises {promised} today. The figure is in doubt, so it is not compared.
  report_standing_above: The whole band is above the {promised} that the warranty promises today.
  report_standing_above_by_bms: If its BMS is right, the whole band is above the {promised} that the warranty promises today.
  report_standing_undecided: The band includes the {promised} that the warranty promises today. A full test discharge would say more.
  report_standing_other_conditions: >-
    The warranty promises {promised} today. The band is lower, but the voltage limits or the load in use may explain that.
  report_standing_below: The whole band is below the {promised} that the warranty promises today.
  report_standing_below_by_bms: By its own BMS, the whole band is below the {promised} that the warranty promises today.
  report_warranty_over: The warranty has ended.
  report_warranty_uncounted: Use before the first reading is not known. More of the warranty may be used, or it may have ended.
  report_label_warranty_years: Term in years
  report_label_warranty_energy: Energy limit
  report_label_warranty_cycles: Cycle limit
  report_label_warranty_promise: Capacity promised
  report_label_warranty_used: Used so far
  report_label_warranty_ends: Ends
  report_label_warranty_ended: Ended
  report_label_warranty_forecast: Ends, at the present use
  report_warranty_note: >-
    The terms are as the owner entered them, and end at the first limit that is reached. The maker may define capacity
    under other conditions.

  report_heading_references: Reference tests
  report_no_references: No test discharge has been recorded.
  report_column_date: Date
  report_column_of_rating: Of rating
  report_column_rate: Rate
  report_column_method: Method
  report_column_verdict: Verdict
  report_method_full_to_empty: Full to empty
  report_method_partial: Part of a cycle
  report_method_bms_soc: By the BMS's state of charge
  report_method_calibration: Test discharge
  report_method_manual: Typed in by the owner
  report_method_pilot: Test of one cell
  report_used: Used
  report_verdict_too_high: Rejected as too high
  report_verdict_too_low: Rejected as an unconfirmed drop
  report_verdict_too_uncertain: Too uncertain
  report_verdict_outside_band: Too far from the expected fade
  report_verdict_step_too_large: Too large a step
  report_verdict_withdrawn: Withdrawn by the owner
  report_verdict_superseded: Made under an earlier setting

  report_heading_cells: Cells
  report_no_findings: No cell has been found at fault.
  report_cell: Cell {number}
  report_one_cell: One cell
  report_lowest_cell: Lowest
  report_finding_weak: "{cell} holds clearly less than the rest. Balancing will not help."
  report_finding_unbalanced: "{cell} is out of balance. Balancing would give charge back."
  report_finding_self_discharge: "{cell} loses charge by itself, and should be checked soon."
  report_finding_high_resistance: "{cell} has clearly more resistance than the rest. Its joints should be checked."
  report_column_cell: Cell
  report_column_below_top: Short of full
  report_cells_note: Short of full is what a cell lacks when the first one is full. Resistance includes the joints.

  report_heading_use: How it was used
  report_label_lifetime_energy: Lifetime energy out
  report_label_lifetime_cycles: Lifetime full cycles
  report_label_counted_energy: Energy out, as counted
  report_label_counted_cycles: Full cycles, as counted
  report_label_round_trip: Round-trip efficiency
  report_label_standby_loss: Standby loss
  report_label_hot_and_full: Hot and nearly full
  report_label_hours: Time with readings
  report_label_cycles_per_year: Full cycles a year
  report_label_mean_depth: Mean depth of cycle
  report_label_mean_rate: Mean rate
  report_label_mean_soc: Mean state of charge
  report_label_mean_temperature: Mean temperature
  report_label_cold_charge: Charged below freezing
  report_chart_soc: Per cent of the time, by state of charge (%)
  report_chart_temperature: Per cent of the time, by temperature (°C)
  report_chart_depth: Per cent of the cycles, by depth (%)
  report_chart_efficiency: Round-trip efficiency, by month (%)
  report_use_note: >-
    Lifetime figures include earlier use only where the battery's own counter or the owner gave it. The rest covers the
    time with readings.

  report_heading_ageing: What ages it
  report_modelled: Modelled, not measured
  report_ageing_rate: "Used like this, it is expected to lose about {percent} a year, from these causes:"
  report_cause_time: Time alone
  report_cause_heat: Heat
  report_cause_full: Time spent full
  report_cause_cycling: Cycling
  report_ageing_source: "Model: {cell}; {source}."
  report_ageing_no_model: There is no ageing model for this kind of battery.
  report_ageing_no_temperature: This cannot be modelled without the battery's temperature.
  report_ageing_no_soc: This cannot be modelled without the battery's state of charge.
  report_ageing_too_early: There are too few readings to model this yet.

  report_heading_measurements: Measurements
  report_counts: "On record: {total}. Used: {used}."
  report_count: "{verdict}: {count}."
  report_newest_listed: These are the newest, both used and not. The chart and the CSV file have them all.
  report_download: Download the measurements (CSV)

  report_heading_method: Method and limits
  report_how_open: >-
    The charge that flows in and out is counted, and a model of the cell is fitted to the voltage that goes with it. Each
    deep enough cycle gives one measurement of the charge between full and empty.
  report_how_closed: >-
    This battery shows only its power or energy, and its state of charge. Each large swing gives one measurement: the
    energy that flowed, divided by the change in the state of charge.
  report_how_band: >-
    Plausible measurements are combined, each weighted by how sure it is. State of health is the result over the rating.
    The band, like each ± figure, is meant to hold the true value nine times out of ten.
  report_setting_typed_gain: The owner has entered that the current sensor shows {gain} A for each true ampere. The figures allow for it.
  report_setting_shunt_gain: Against a shunt, the current sensor shows {gain} A for each true ampere. The figures allow for it.
  report_setting_full_voltage: The owner has set full to {volts} V.
  report_setting_empty_voltage: The owner has set empty to {volts} V.
  report_setting_curve: The cell's voltage curve was supplied by the owner.
  report_setting_fixed_tests: The owner has chosen fixed limits for which measurements are accepted.
  report_setting_charge_only: Only the charging is metered, and {percent} % of it is taken to be stored.
  report_setting_behind_inverter: The meter is on the AC side, so a typical inverter's loss is added back.
  report_limit_open: >-
    The readings come from the installation's own sensors, often those of the BMS. A current sensor that reads high or
    low moves the capacity by the same share.
  report_limit_closed: >-
    The readings come from the installation's own meter. A BMS can hide fade in a reserve, or in how it scales the state
    of charge. Only a discharge from full to empty proves the usable energy.
  report_limit_conditions: Capacity depends on temperature and load. It is measured as the battery was used, not in a laboratory.
  report_limit_owner: >-
    The identity, the rating and the dates are as the owner entered them. Rejected and withdrawn measurements stay on
    record, but a reference can be deleted, and the oldest of a long history are thinned out.
  report_limit_safety: This report is not a safety inspection.
