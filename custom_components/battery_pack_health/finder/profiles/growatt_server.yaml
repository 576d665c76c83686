name: Growatt
source: Home Assistant 2026.12.2
batteries:
  # SPH and MIX. Nothing says that the power is measured on the DC side.
  - closed: true
    sensors:
      soc: mix_statement_of_charge
      voltage: mix_battery_voltage
      charge_power: mix_battery_charge
      discharge_power: [mix_battery_discharge_kw, mix_battery_discharge_w]
      charged_energy: mix_battery_charge_lifetime
      discharged_energy: mix_battery_discharge_lifetime
  # TLX. A second battery input has powers of its own, so with one only the counters are totals.
  - sensors:
      soc: tlx_statement_of_charge
      charge_power: tlx_battery_#_charge_w
      discharge_power: tlx_battery_#_discharge_w
      charged_energy: tlx_all_batteries_charge_total
      discharged_energy: tlx_all_batteries_discharge_total
  # Off-grid storage. Its counters are of the grid and the load.
  - closed: true
    positive: charging
    sensors:
      soc: storage_battery_percentage
      voltage: storage_battery_voltage
      power: storage_power_flow
