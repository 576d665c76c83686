name: Hypontech Cloud
source: Home Assistant 2026.12.2
batteries:
  - positive: discharging
    sensors:
      soc: battery_state_of_charge
      power: battery_power
