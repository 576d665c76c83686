name: Tesla Fleet
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: "*-percentage_charged"
      power: "*-battery_power"
      charged_energy: "*-total_battery_charge"
      discharged_energy: "*-total_battery_discharge"
