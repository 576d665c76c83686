name: ESPHome (syssi's JK and Seplos)
source: syssi/esphome-jk-bms 2fa4323; syssi/esphome-seplos-bms dedb6bb
other_models: true
batteries:
  # A unique id ends in the name from the node's YAML, where owners may have put a prefix.
  - positive: charging
    sensors:
      voltage: "*total_voltage"
      current: "*current"
      power: "*power"
      soc: "*state_of_charge"
      temperatures: ["*temperature_sensor_#", "*temperature_#"]
      cells: "*cell_voltage_#"
      cell_min: "*min_cell_voltage"
      cell_max: "*max_cell_voltage"
      bms_health: "*state_of_health"
      rating: "*total_battery_capacity_setting"
