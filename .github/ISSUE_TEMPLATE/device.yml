name: A battery that is not found or not supported
description: Another integration's battery, a BMS, an inverter or a log format
labels: [device]
body:
  - type: input
    id: battery
    attributes:
      label: Make and model
    validations:
      required: true
  - type: dropdown
    id: way
    attributes:
      label: How can it be read?
      options: [Another integration, A serial cable, Modbus, ESPHome, A log file]
    validations:
      required: true
  - type: textarea
    id: evidence
    attributes:
      label: Diagnostics, or a sample
      description: >-
        The diagnostics of the integration that shows it, or its sensors' names, units and values.
        For a cable, the protocol's document and what `battery-pack-health probe` prints. For a log
        file, its first lines. Say whether the battery was charging or discharging at the time.
    validations:
      required: true
