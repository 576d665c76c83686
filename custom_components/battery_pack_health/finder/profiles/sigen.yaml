name: Sigenergy
source: TypQxQ/Sigenergy-Local-Modbus 51d505c, static_sensor.py
batteries:
  - positive: charging
    sensors:
      soc: "*_plant_ess_soc"
      power: "*_plant_ess_power"
      temperatures: "*_plant_ess_average_cell_temperature"
      charged_energy: "*_plant_accumulated_battery_charge_energy"
      discharged_energy: "*_plant_accumulated_battery_discharge_energy"
      bms_health: "*_plant_ess_soh"
      rating: "*_plant_ess_rated_energy_capacity"
    elsewhere:
      cell_min: "*_ess_minimum_battery_cell_voltage"
      cell_max: "*_ess_maximum_battery_cell_voltage"
