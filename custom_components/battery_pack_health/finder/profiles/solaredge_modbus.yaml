name: SolarEdge Modbus
source: Home Assistant 2026.12.2; solaredged 0.5.0
batteries:
  # The DC voltage may be a link's. The sources disagree on the sign.
  - sensors:
      soc: state_of_energy
      power: dc_power
      status: battery_status
      temperatures: "*_temperature"
      charged_energy: energy_imported
      discharged_energy: energy_exported
      bms_health: state_of_health
      rating: rated_energy
