name: SolarEdge Modbus Multi
source: WillCodeForCats/solaredge-modbus-multi f0ab4b1, sensor.py
batteries:
  # The DC voltage may be a link's.
  - positive: charging
    sensors:
      soc: "*_battery_soe"
      power: "*_dc_power"
      temperatures: "*_avg_temp"
      charged_energy: "*_energy_import"
      discharged_energy: "*_energy_export"
      bms_health: "*_battery_soh"
