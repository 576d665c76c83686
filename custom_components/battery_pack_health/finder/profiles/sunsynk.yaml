name: Sunsynk
source: Home Assistant 2026.12.2
batteries:
  - positive: discharging
    sensors:
      soc: "*_battery_state_of_charge"
      voltage: "*_battery_voltage"
      current: "*_battery_current"
      power: "*_battery_power"
      temperatures: "*_battery_temperature"
      charged_energy: charge_total
      discharged_energy: discharge_total
