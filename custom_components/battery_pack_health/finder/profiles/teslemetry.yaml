name: Teslemetry
source: Home Assistant 2026.12.2
batteries:
  # An energy site.
  - sensors:
      soc: "*-percentage_charged"
      power: "*-battery_power"
      charged_energy: "*-total_battery_charge"
      discharged_energy: "*-total_battery_discharge"
  # A car.
  - sensors:
      soc: "*-charge_state_battery_level"
      voltage: "*-pack_voltage"
      current: "*-pack_current"
      temperatures: "*-module_temp_min *-module_temp_max"
      cell_min: "*-brick_voltage_min"
      cell_max: "*-brick_voltage_max"
