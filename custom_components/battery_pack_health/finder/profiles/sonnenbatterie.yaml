name: sonnenBatterie
source: weltmeyer/ha_sonnenbatterie 0d634b0, sensor_list.py
batteries:
  - positive: discharging
    sensors:
      soc: state_battery_percentage_user
      power: state_battery_inout
      bms_health: battery_system_health
      rating: battery_installed_capacity_usable
