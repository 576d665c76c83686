name: Solar-Log
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: charge_level
      charge_power: charging_power
      discharge_power: discharging_power
