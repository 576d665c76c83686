name: Tesla Powerwall
source: Home Assistant 2026.12.2; jrester/tesla_powerwall e997225
batteries:
  # Each "battery voltage" is the mains', and "battery capacity" is today's, not the rating.
  - positive: discharging
    chemistry: nmc
    sensors:
      soc: charge
      power: battery_instant_power
      charged_energy: battery_import
      discharged_energy: battery_export
