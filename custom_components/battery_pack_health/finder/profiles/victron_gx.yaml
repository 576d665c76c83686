name: Victron GX
source: Home Assistant 2026.12.2; victron-mqtt 2026.11.6
batteries:
  - positive: charging
    sensors:
      voltage: battery_voltage
      current: battery_current
      power: battery_power
      soc: battery_soc
      temperatures: [battery_temperature, battery_min_cell_temperature battery_max_cell_temperature]
      cells: battery_cell_cell_id_voltage
      cell_min: battery_min_cell_voltage
      cell_max: battery_max_cell_voltage
      charged_energy: battery_charged_energy
      discharged_energy: battery_discharged_energy
      bms_health: battery_soh
      rating: battery_installed_capacity
  - positive: charging
    otherwise: true
    sensors:
      voltage: system_dc_battery_voltage
      current: system_dc_battery_current
      power: system_dc_battery_power
      soc: system_dc_battery_soc
