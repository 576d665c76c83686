name: Network UPS Tools
source: Home Assistant 2026.12.2
batteries:
  # Few report the battery's current. The real power is the load's.
  - chemistry: agm
    sensors:
      soc: battery_charge
      voltage: battery_voltage
      current: battery_current
      temperatures: battery_temperature
      rating: battery_capacity
