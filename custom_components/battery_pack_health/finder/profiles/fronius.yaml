name: Fronius
source: Home Assistant 2026.12.2; fronius-solarapi 0.1.1
batteries:
  - positive: charging
    sensors:
      soc: state_of_charge
      voltage: voltage_dc
      current: current_dc
      temperatures: temperature_cell
      cell_min: voltage_dc_minimum_cell
      cell_max: voltage_dc_maximum_cell
      rating: capacity_designed
    elsewhere:
      charge_power: power_battery_charge
      discharge_power: power_battery_discharge
      charged_energy: storage_energy_charged_total
      discharged_energy: storage_energy_discharged_total
