name: Indevolt
source: Home Assistant 2026.12.2; indevolt-api 1.9.0
batteries:
  # Voltage and current exist only for each pack.
  - sensors:
      soc: battery_soc
      power: battery_power
      direction: battery_charge_discharge_state
      temperatures: main_temperature battery_pack_#_temperature
      charged_energy: battery_total_charging_energy
      discharged_energy: battery_total_discharging_energy
      rating: rated_capacity
