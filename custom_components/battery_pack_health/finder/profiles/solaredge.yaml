name: SolarEdge
source: Home Assistant 2026.12.2
batteries:
  - positive: discharging
    sensors:
      soc: storage_level
      power: storage_power
      charged_energy: storage_charge_energy
      discharged_energy: storage_discharge_energy
  - otherwise: true
    sensors:
      soc: "*_battery_state_of_charge"
      power: "*_battery_power"
      charged_energy: battery_charge_energy
      discharged_energy: battery_discharge_energy
