name: Zendure
source: Zendure/Zendure-HA e71b0b8, device.py
batteries:
  # One pack. Its power may have no sign.
  - sensors:
      voltage: total_vol
      current: batcur
      soc: soc_level
      temperatures: max_temp
      cell_min: min_vol
      cell_max: max_vol
      bms_health: soh
  # A hub, which sums its packs.
  - positive: discharging
    sensors:
      soc: electric_level
      power: bat_in_out
      charge_power: output_pack_power
      discharge_power: pack_input_power
      charged_energy: aggr_charge
      discharged_energy: aggr_discharge
