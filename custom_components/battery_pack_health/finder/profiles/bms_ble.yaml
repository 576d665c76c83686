name: BMS_BLE
source: patman15/BMS_BLE-HA 20dd248, sensor.py
batteries:
  - positive: charging
    sensors:
      voltage: "*-voltage"
      current: "*-current"
      power: "*-power"
      soc: "*-battery_level"
      temperatures: "*-temperature"
      cells: "*-delta_cell_voltage"
      cell_min: "*-min_cell_voltage"
      cell_max: "*-max_cell_voltage"
      bms_health: "*-battery_health"
      rating: "*-design_capacity"
    attributes:
      cells: cell_voltages
      temperatures: temperature_sensors
