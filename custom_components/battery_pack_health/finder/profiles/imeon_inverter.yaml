name: Imeon Inverter
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: battery_soc
      power: battery_power
      status: battery_status
      charged_energy: energy_battery_stored
      discharged_energy: energy_battery_consumed
