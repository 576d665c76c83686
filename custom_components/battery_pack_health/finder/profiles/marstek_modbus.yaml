name: Marstek Venus Modbus
source: ViperRNMC/marstek_venus_modbus c8e79ed, e_v3.yaml
other_models: true
batteries:
  - sensors:
      soc: battery_soc
      voltage: battery_voltage
      current: battery_current
      power: battery_power
      temperatures: min_cell_temperature max_cell_temperature
      cells: battery_1_cell_#_voltage
      cell_min: min_cell_voltage
      cell_max: max_cell_voltage
      charged_energy: total_charging_energy
      discharged_energy: total_discharging_energy
      rating: battery_total_energy
