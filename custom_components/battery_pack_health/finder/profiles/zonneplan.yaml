name: Zonneplan
source: Home Assistant 2026.12.2
batteries:
  - positive: discharging
    sensors:
      soc: "*_state_of_charge"
      power: "*_power"
      charged_energy: energy_charged_today
      discharged_energy: energy_discharged_today
