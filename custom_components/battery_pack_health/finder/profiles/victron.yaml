name: Victron (sfstar)
source: sfstar/hass-victron 3d3ec1e, const.py
batteries:
  - positive: charging
    sensors:
      soc: "*_battery_soc"
      voltage: "*_battery_voltage"
      current: "*_battery_current"
      power: "*_battery_power"
      temperatures: "*_battery_temperature"
      cell_min: "*_battery_system_mincellvoltage"
      cell_max: "*_battery_system_maxcellvoltage"
      charged_energy: "*_battery_history_chargedenergy"
      discharged_energy: "*_battery_history_dischargedenergy"
      bms_health: "*_battery_soh"
