name: Tessie
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: "*-percentage_charged"
      power: "*-battery_power"
      charged_energy: "*-total_battery_charge"
      discharged_energy: "*-total_battery_discharge"
  # A car.
  - sensors:
      voltage: "*-pack_voltage"
      current: "*-pack_current"
      soc: "*-charge_state_usable_battery_level"
      temperatures: "*-module_temp_min *-module_temp_max"
