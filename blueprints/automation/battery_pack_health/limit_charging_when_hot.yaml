blueprint:
  name: Limit charging while a battery is hot and full
  description: >-
    Lowers a charger's limit while the battery is both hot and nearly full, which is when it ages
    fastest, and puts the limit back afterwards. It is no substitute for the BMS's protection.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    temperature_sensor:
      name: Battery temperature
      selector:
        entity:
          filter:
            domain: sensor
            device_class: temperature
    soc_sensor:
      name: State of charge
      selector:
        entity:
          filter:
            domain: sensor
    limit_entity:
      name: Charge limit
      description: The charger's or inverter's limit of current, power or state of charge.
      selector:
        entity:
          filter:
            domain: [number, input_number]
    reduced_limit:
      name: Limit while hot and full
      description: In the unit of the charge limit. A limit that is lower already is left alone.
      selector:
        number:
          min: 0
          max: 100000
          step: any
          mode: box
    memory:
      name: Memory
      description: >-
        A text helper for this automation alone, with no initial value. It holds the usual limit
        while that is lowered, so that a restart does not lose it.
      selector:
        entity:
          filter:
            domain: input_text
    hot_above:
      name: Hot above
      description: In °C, whatever the sensor's unit. It counts as cool again 3 °C lower.
      default: 35
      selector:
        number:
          min: 20
          max: 60
          unit_of_measurement: °C
    full_above:
      name: Full above
      description: It no longer counts as full 5 points lower.
      default: 70
      selector:
        number:
          min: 30
          max: 99
          unit_of_measurement: "%"

mode: single
max_exceeded: silent

# Each run looks only at how things are, so a missed change or a failed write is made up for.
triggers:
  - trigger: time_pattern
    minutes: /1
  - trigger: homeassistant
    event: start

variables:
  temperature_sensor: !input temperature_sensor
  soc_sensor: !input soc_sensor
  limit_entity: !input limit_entity
  reduced_limit: !input reduced_limit
  memory: !input memory
  hot_above: !input hot_above
  full_above: !input full_above
  celsius: >-
    {% set value = states(temperature_sensor) | float(none) %}
    {% set unit = state_attr(temperature_sensor, 'unit_of_measurement') %}
    {{ none if value is none else
       (value - 32) / 1.8 if unit == '°F' else value - 273.15 if unit == 'K' else value }}
  soc: "{{ states(soc_sensor) | float(none) }}"
  limit: "{{ states(limit_entity) | float(none) }}"
  usual: "{{ states(memory) | float(none) }}"
  reduced: "{{ [reduced_limit, state_attr(limit_entity, 'min') | float(0)] | max }}"
  # A device may round what it is given.
  rounding: "{{ state_attr(limit_entity, 'step') | float(0) / 2 }}"
  stressed: >-
    {{ celsius is not none and celsius > hot_above and soc is not none and soc > full_above }}
  relieved: >-
    {{ (celsius is not none and celsius <= hot_above - 3)
       or (soc is not none and soc <= full_above - 5) }}

conditions:
  - "{{ limit is not none and states[memory] is not none and states(memory) != 'unavailable' }}"
  - "{{ (stressed and limit > reduced + rounding) or (relieved and usual is not none) }}"

actions:
  - choose:
      - conditions: "{{ stressed }}"
        sequence:
          - alias: Remember the usual limit
            action: input_text.set_value
            target:
              entity_id: !input memory
            data:
              value: "{{ limit }}"
          - alias: Write that to disk before the limit changes
            action: homeassistant.save_persistent_states
          - alias: Lower the limit
            action: "{{ states[limit_entity].domain }}.set_value"
            target:
              entity_id: !input limit_entity
            data:
              value: "{{ reduced }}"
      - conditions: "{{ (limit - reduced) | abs <= rounding }}"
        sequence:
          - alias: Put the usual limit back
            action: "{{ states[limit_entity].domain }}.set_value"
            target:
              entity_id: !input limit_entity
            data:
              value: "{{ usual }}"
    default:
      - alias: Forget it, now that it is back or someone has set another
        action: input_text.set_value
        target:
          entity_id: !input memory
        data:
          value: ""
