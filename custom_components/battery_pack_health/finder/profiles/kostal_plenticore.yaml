name: Kostal Plenticore
source: Home Assistant 2026.12.2
batteries:
  # The charge is counted in two parts, from the grid and from the roof, so there is no total.
  - sensors:
      soc: "*_devices:local:battery_SoC"
      power: "*_devices:local:battery_P"
