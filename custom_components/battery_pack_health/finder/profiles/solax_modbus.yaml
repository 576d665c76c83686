name: SolaX Modbus
source: wills106/homeassistant-solax-modbus 27875b3b, plugin_solax.py
other_models: true
batteries:
  - positive: charging
    sensors:
      voltage: "*_battery_voltage_charge"
      current: "*_battery_current_charge"
      power: "*_battery_power_charge"
      soc: "*_battery_capacity"
      temperatures: "*_battery_temperature"
      cell_min: "*_cell_voltage_low"
      cell_max: "*_cell_voltage_high"
      charged_energy: "*_battery_input_energy_total"
      discharged_energy: "*_battery_output_energy_total"
      bms_health: "*_battery_soh"
