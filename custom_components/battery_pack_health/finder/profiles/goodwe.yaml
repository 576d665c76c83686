name: GoodWe
source: Home Assistant 2026.12.2; goodwe 0.4.10
batteries:
  - positive: discharging
    sensors:
      soc: goodwe-battery_soc-*
      voltage: goodwe-vbattery1-*
      current: goodwe-ibattery1-*
      power: goodwe-pbattery1-*
      temperatures: goodwe-battery_temperature-*
      cell_min: goodwe-battery_min_cell_voltage-*
      cell_max: goodwe-battery_max_cell_voltage-*
      charged_energy: goodwe-e_bat_charge_total-*
      discharged_energy: goodwe-e_bat_discharge_total-*
      bms_health: goodwe-battery_soh-*
  - positive: discharging
    sensors:
      soc: goodwe-battery2_soc-*
      voltage: goodwe-vbattery2-*
      current: goodwe-ibattery2-*
      power: goodwe-pbattery2-*
      temperatures: goodwe-battery2_temperature-*
      cell_min: goodwe-battery2_min_cell_voltage-*
      cell_max: goodwe-battery2_max_cell_voltage-*
      bms_health: goodwe-battery2_soh-*
