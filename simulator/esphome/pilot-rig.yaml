# The example rig's own rules, with its meters, inputs and contactor played in software.
packages:
  rig: !include ../../examples/pilot-rig.yaml
  host: !include host.yaml

substitutions:
  stale_after: 1s
  taper_for: 200ms

esp32: !remove
wifi: !remove
logger: !remove
i2c: !remove
one_wire: !remove

.meter: &meter
  platform: template
  update_interval: never

sensor:
  - id: !remove pilot_meter
  - id: !remove main_meter
  - {<<: *meter, id: !extend raw_pilot_temperature, name: celsius}
  - {<<: *meter, id: raw_pilot_voltage, name: volts}
  - {<<: *meter, id: raw_pilot_current, name: amps}
  - {<<: *meter, id: raw_main_voltage, name: main volts}

binary_sensor:
  - {id: !extend contact_closed, platform: template, pin: !remove }
  - {id: !extend mains, platform: template, pin: !remove }
  - {id: meters_work, platform: template, name: meters work}

switch:
  - id: !extend open_coil
    on_turn_on:
      - lambda: id(contact_closed).publish_state(false);
  - id: !extend close_coil
    on_turn_on:
      - lambda: id(contact_closed).publish_state(true);

interval:
  - interval: 100ms
    then:
      - lambda: |-
          if (!id(meters_work).state) return;
          for (auto *meter : {id(raw_pilot_voltage), id(raw_pilot_current), id(raw_main_voltage), id(raw_pilot_temperature)})
            meter->publish_state(meter->state);
