name: Zinvolt
source: Home Assistant 2026.12.2
batteries:
  # The power is the socket's output, negated.
  - positive: charging
    sensors:
      soc: "*.state_of_charge"
      power: "*.power"
