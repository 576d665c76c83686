name: Victron BLE
source: Home Assistant 2026.12.2; victron-ble-ha-parser 0.8.0
batteries:
  # A shunt. The state of charge comes first, as a DC meter has the same voltage and current.
  - sensors:
      soc: "*-state_of_charge"
      voltage: "*-voltage"
      current: "*-current"
      temperatures: "*-temperature"
  # A charger's current is only its own output.
  - otherwise: true
    sensors:
      voltage: battery_voltage
