name: Anker Solix
source: thomluther/ha-anker-solix 8f5db10, sensor.py
batteries:
  - positive: charging
    sensors:
      soc: state_of_charge
      power: battery_power_signed
      temperatures: temperature
      charged_energy: charged_energy
      discharged_energy: discharged_energy
      bms_health: [main_battery_soc, state_of_charge]
    attributes:
      bms_health: state_of_health
