name: FoxESS Modbus
source: nathanmarlor/foxess_modbus 90046fe, entity_descriptions.py
other_models: true
batteries:
  - positive: discharging
    sensors:
      soc: "*_battery_soc"
      voltage: ["*_invbatvolt", "*_batvolt"]
      current: "*_invbatcurrent"
      power: "*_invbatpower"
      temperatures: ["*_bms_cell_temp_low *_bms_cell_temp_high", "*_battery_temp"]
      cell_min: "*_bms_cell_mv_low"
      cell_max: "*_bms_cell_mv_high"
      charged_energy: "*_battery_charge_total"
      discharged_energy: "*_battery_discharge_total"
      bms_health: "*_battery_soh"
