_band: &band
  low:
    name: Lower bound (90 %)
  high:
    name: Upper bound (90 %)
  at_least:
    name: At least
  basis:
    name: Basis
    state:
      independent: Measured independently
      bms_soc: Rests on the BMS's state of charge
_capacity: &capacity
  <<: *band
  rated:
    name: Rated capacity
_health: &health
  <<: *band
  bms_claim:
    name: BMS claims

common:
  advice_full_charge: Let it charge to full once.
  advice_deeper_to_first: Go down to about {floor} % once to get a first figure.
  advice_deeper_to_narrow: Go down to about {floor} % once to narrow this from ±{now} to ±{then}.
  advice_deeper_to_prove: Go from full down to about {floor} % once to prove more of it.
  advice_deeper_to_renew: Go down to about {floor} % once to bring this up to date.
  advice_rest: Let it stand for a few hours with no load after an ordinary discharge.
  advice_calibration: Run a calibration, as everyday use can tell no more.

entity:
  binary_sensor:
    end_of_life: {name: End of life}
    abnormal_fade: {name: Abnormal fade}
    storage_stress: {name: Storage stress}
    weak_cell: {name: Weak cell}
    sudden_change: {name: Sudden change}
    bms_alarm:
      name: BMS alarm
      state_attributes:
        alarms: {name: Alarms}
  sensor:
    full_charge_capacity:
      name: Full charge capacity
      state_attributes: *capacity
    full_charge_capacity_by_bms_soc:
      name: Usable energy (by SoC)
      state_attributes: *capacity
    state_of_health:
      name: State of health
      state_attributes: *health
    state_of_health_by_bms_soc:
      name: State of health (by BMS SoC)
      state_attributes: *health
    status:
      name: Status
      state:
        no_readings: Waiting for readings
        source_lost: The readings have stopped
        needs_full_charge: Needs one full charge
        needs_deep_discharge: Needs one deeper discharge
        needs_rest: Needs a rest after a discharge
        needs_calibration: "Needs a calibration: everyday use is too shallow to measure"
        check_current_sign: "The current's sign looks reversed: see Repairs"
        check_cell_count: "The cell count does not fit: see Repairs"
        confirming: Needs another cycle to confirm a change
        sudden_change: "Its capacity has jumped: see Repairs"
        up_to_date: Up to date
      state_attributes:
        advice: {name: Advice}
        remedy:
          name: Would help most
          state:
            full_charge: A full charge
            deeper_discharge: A deeper discharge
            rest: A rest
            calibration: A calibration
        floor: {name: Go down to (%)}
        margin: {name: Margin now (± points)}
        expected_margin: {name: Margin afterwards (± points)}
    degradation_ratio:
      name: Degradation ratio
      state_attributes:
        advice:
          name: Advice
          state:
            stored_well: Stored well
            watch_hot_storage: Avoid leaving it both hot and nearly full
            store_cooler_or_emptier: Store it somewhere cooler, or less full
        storage_hours: {name: Hours stored}
        cells: {name: Each cell}
    end_of_life_date: {name: Expected end of life}
    fade_per_year: {name: Fade per year}
    stress_hours: {name: Stress hours}
    equivalent_cycles: {name: Equivalent cycles}
    throughput: {name: Throughput}
    last_measured: {name: Last measured}
    estimated_soc: {name: Estimated state of charge}
    cell_imbalance: {name: Cell imbalance}
    weakest_cell:
      name: Weakest cell
      state_attributes:
        deficit: {name: Holds less by (%)}
    round_trip_efficiency:
      name: Round-trip efficiency
      state_attributes:
        months: {name: Each month (%)}
    warranty_throughput: {name: Warranty throughput}
    capacity_at_rated_hours: {name: Capacity at the rated hour rate}
    resistance: {name: Resistance}
    current_offset: {name: Current offset}
    dropped_readings: {name: Dropped readings}
    voltage: {name: Voltage}
    current: {name: Current}
    power: {name: Power}
    soc: {name: State of charge}
    temperature: {name: Temperature}
    bms_health: {name: BMS health claim}
    energy_in: {name: Energy in}
    energy_out: {name: Energy out}
    cell_voltage: {name: "Cell {number} voltage"}

triggers:
  alert:
    name: Battery alert raised
    description: Triggers when any of a battery's alerts is raised.
  end_of_life:
    name: Battery reached end of life
    description: Triggers when health, or a pilot test's ratio, falls to the end-of-life level.
  abnormal_fade:
    name: Battery is fading abnormally
    description: Triggers when capacity falls well beyond what is normal for the battery.
  storage_stress:
    name: Battery is stored hot and full
    description: Triggers when the degradation ratio rises above its alert level.
  weak_cell:
    name: Battery has a weak cell
    description: Triggers when one cell holds clearly less than the rest.
  sudden_change:
    name: Battery capacity changed suddenly
    description: Triggers when capacity jumps within days, as when a module drops out or a sensor changes.
  alert_cleared:
    name: Battery alert cleared
    description: Triggers when one of a battery's alerts ends.
  capacity_measured:
    name: Battery capacity measured
    description: Triggers for each capacity measurement, accepted or rejected.
  powered_on:
    name: Battery switched on
    description: Triggers when a battery comes on after storage, with its new degradation ratio and advice.
  test_started:
    name: Battery test started
    description: Triggers when a pilot test, calibration or screening starts.
  test_waiting:
    name: Battery test needs you
    description: Triggers when a running test asks you to do something.
  test_finished:
    name: Battery test finished
    description: Triggers when a test ends with a result.
  test_failed:
    name: Battery test failed
    description: Triggers when a test is aborted or ends without a valid result.
  bench_unsafe:
    name: Battery test bench is not safe
    description: Triggers when a test's load, supply or balancer cannot be confirmed off.
