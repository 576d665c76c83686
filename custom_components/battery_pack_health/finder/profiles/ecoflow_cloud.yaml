name: EcoFlow Cloud
source: tolwi/hassio-ecoflow-cloud 70a682e, delta2.py and delta_max.py
other_models: true
batteries:
  # Only some models have the current. The powers in and out include what passes through.
  - sensors:
      soc: "*-soc"
      voltage: "*-vol"
      current: "*-amp"
      temperatures: "*-temp"
      cell_min: "*-minCellVol"
      cell_max: "*-maxCellVol"
      bms_health: "*-soh"
