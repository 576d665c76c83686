name: MQTT (batmon-ha, SolarAssistant)
source: fl4p/batmon-ha 10bb733; SolarAssistant's entity contract, ids second-hand
other_models: true
batteries:
  # batmon-ha. The sign is that of its default setting.
  - positive: charging
    sensors:
      voltage: "*__soc_total_voltage"
      current: "*__soc_current"
      power: "*__soc_power"
      soc: "*__soc_soc_percent"
      temperatures: "*__temperatures_#"
      cells: "*__cell_voltages_#"
      cell_min: "*__cell_voltages_min"
      cell_max: "*__cell_voltages_max"
      charged_energy: "*__meter_total_energy_charge"
      discharged_energy: "*__meter_total_energy_discharge"
      bms_health: "*__soc_soh"
  # SolarAssistant. With inverters in parallel the current matches more than once and is left
  # out, so that the total power is used.
  - positive: charging
    sensors:
      soc: total_battery_state_of_charge
      power: total_battery_power
      charged_energy: total_battery_energy_in
      discharged_energy: total_battery_energy_out
    elsewhere:
      voltage: inverter_1_battery_voltage
      current: inverter_#_battery_current
