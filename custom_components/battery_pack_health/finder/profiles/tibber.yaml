name: Tibber
source: Home Assistant 2026.12.2
batteries:
  # The power comes first, as cars have the same state of charge.
  - sensors:
      power: power_flow_battery
      soc: storage_state_of_charge
      rating: storage_rated_capacity
