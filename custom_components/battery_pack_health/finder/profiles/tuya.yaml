name: Tuya
source: Home Assistant 2026.12.2
other_models: true
batteries:
  - sensors:
      soc: battery_soc
      power: battery_power
      charged_energy: lifetime_battery_charge_energy
      discharged_energy: lifetime_battery_discharge_energy
