name: Huawei Solar
source: wlcrs/huawei_solar 1fd5bd5, sensor.py
batteries:
  # The bus voltage and current are the DC link's.
  - sensors:
      soc: "*_storage_state_of_capacity"
      power: "*_storage_charge_discharge_power"
      charged_energy: "*_storage_total_charge"
      discharged_energy: "*_storage_total_discharge"
      rating: "*_storage_rated_capacity"
    elsewhere:
      temperatures: pack_#_min_temperature pack_#_max_temperature
