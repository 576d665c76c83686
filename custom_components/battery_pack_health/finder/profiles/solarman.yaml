name: Solarman (Deye)
source: davidrapan/ha-solarman ac1d88b, deye_hybrid.yaml
other_models: true
batteries:
  - manufacturer: Deye
    positive: discharging
    sensors:
      soc: battery
      voltage: battery_voltage
      current: battery_current
      power: battery_power
      temperatures: battery_temperature
      charged_energy: total_battery_charge
      discharged_energy: total_battery_discharge
