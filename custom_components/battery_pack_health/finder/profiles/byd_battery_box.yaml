name: BYD Battery-Box
source: redpomodoro/byd_battery_box 874b01e, const.py
batteries:
  - sensors:
      voltage: bydb_bat_voltage
      current: bydb_current
      power: bydb_power
      soc: bydb_soc
      temperatures: bydb_min_cell_temp bydb_max_cell_temp
      cell_min: bydb_min_cell_v
      cell_max: bydb_max_cell_v
      charged_energy: bydb_charge_lfte
      discharged_energy: bydb_discharge_lfte
      bms_health: bydb_soh
      rating: bydb_capacity
    elsewhere:
      cells: bydb_bms#_avg_c_v
    attributes:
      cells: cell_voltages
