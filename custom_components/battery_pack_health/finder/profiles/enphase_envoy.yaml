name: Enphase Envoy
source: Home Assistant 2026.12.2; pyenphase 6.1.0
batteries:
  # The totals exist only with a current transformer on the storage.
  - positive: discharging
    sensors:
      soc: "*_battery_level"
      power: "*_battery_discharge"
      charged_energy: "*_lifetime_battery_charged"
      discharged_energy: "*_lifetime_battery_discharged"
      rating: "*_max_capacity"
    # Each microinverter on the roof has a temperature too.
    beside: "*_real_power_mw"
    elsewhere:
      temperatures: "*_temperature"
  # Each Encharge on its own.
  - otherwise: true
    sensors:
      power: "*_real_power_mw"
      soc: "*_soc"
      temperatures: "*_temperature"
  # The older AC Batteries, together.
  - sensors:
      soc: "*_acb_soc"
      power: "*_acb_power"
      status: acb_battery_state
