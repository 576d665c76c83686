name: E3/DC
source: Home Assistant 2026.12.2
batteries:
  - positive: discharging
    sensors:
      soc: "*_battery_soc"
      power: "*_battery_power"
