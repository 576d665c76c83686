# A pilot-cell rig for Battery Pack Health. Not tried on hardware: docs/esphome.md has the wiring,
# and what to check before a battery is connected. It does not replace a fuse or a hardware cut-off.
#
# Home Assistant runs the test. This firmware refuses what is unsafe, and stops by itself.

substitutions:
  # For a 2 V lead-acid pilot of 100 Ah.
  cutoff_volts: "1.55"  # a backstop, a little under the test's end voltage
  full_volts: "2.15"  # a charging pilot under this is not full, however small its current
  overcharge_volts: "2.45"
  taper_amps: "2.5"  # a little over the test's own taper current, so that the rig agrees first
  reconnect_volts: "0.05"  # the most that pilot and main cell may differ
  hottest_celsius: "45"
  taper_for: 3s
  stale_after: 5s
  coil_pulse: 100ms  # see the contactor's datasheet

esphome:
  name: pilot-rig
  friendly_name: Pilot rig

esp32:
  variant: esp32

wifi:
  ssid: !secret wifi_ssid
  password: !secret wifi_password

logger:
  level: INFO

api:
  encryption:
    key: !secret pilot_rig_key

i2c:
  sda: GPIO21
  scl: GPIO22

one_wire:
  - platform: gpio
    pin: GPIO4

globals:
  # True from the first discharge until a recharge has tapered. New firmware assumes the worst.
  - id: emptied
    type: bool
    restore_value: true
    initial_value: "true"

sensor:
  - id: pilot_meter
    platform: ina226
    address: 0x40
    shunt_resistance: 0.0005 ohm  # wired so that charging is positive
    max_current: 150A
    update_interval: 1s
    bus_voltage: {id: raw_pilot_voltage, accuracy_decimals: 3}
    current: {id: raw_pilot_current}
  - id: main_meter
    platform: ina226
    address: 0x41
    update_interval: 1s
    bus_voltage: {id: raw_main_voltage, accuracy_decimals: 3}
  - id: raw_pilot_temperature
    platform: dallas_temp
    update_interval: 2s

  - &fresh
    id: pilot_current
    name: Pilot current
    source_id: raw_pilot_current
    platform: copy
    filters:
      - filter_out: nan  # one failed read is no reason to stop,
      - timeout: ${stale_after}  # but a value this old becomes unknown
  - <<: *fresh
    id: pilot_voltage
    name: Pilot voltage
    source_id: raw_pilot_voltage
    force_update: true  # Home Assistant drops repeats otherwise, and a silent voltage ends a test
  - {<<: *fresh, id: main_voltage, name: Main cell voltage, source_id: raw_main_voltage}
  - {<<: *fresh, id: pilot_temperature, name: Pilot temperature, source_id: raw_pilot_temperature}

binary_sensor:
  # The auxiliary contact grounds the pin while the contactor is OPEN, so that a broken wire reads
  # as closed and keeps the load off.
  - id: contact_closed
    platform: gpio
    name: Contact closed
    pin: {number: GPIO32, mode: INPUT_PULLUP}
  # A relay fed from the mains grounds the pin, so that a broken wire reads as a mains failure.
  - id: mains
    platform: gpio
    name: Mains
    device_class: power
    pin: {number: GPIO33, mode: INPUT_PULLUP, inverted: true}

  - platform: template
    name: Pilot emptied
    lambda: return id(emptied);
  - id: recharged
    platform: template
    lambda: |-
      return id(charger_relay).state && id(pilot_voltage).state >= ${full_volts} &&
             fabsf(id(pilot_current).state) <= ${taper_amps};
    filters:
      - delayed_on: ${taper_for}
    on_press:
      - lambda: id(emptied) = false;
  - id: supervised
    platform: template
    condition:
      api.connected:
        state_subscription_only: true  # a log viewer does not count

# The rules. Each gives the reason why something must not happen now, or no text if it may.
text_sensor:
  - id: against_anything
    platform: template
    update_interval: never
    lambda: |-
      if (!id(supervised).state) return {"No connection to Home Assistant"};
      if (!id(mains).state) return {"No mains"};
      for (auto *reading : {id(pilot_voltage), id(pilot_current), id(main_voltage), id(pilot_temperature)})
        if (std::isnan(reading->state)) return {"Stale readings"};
      if (id(pilot_temperature).state > ${hottest_celsius}) return {"Too hot"};
      return {""};
  - id: against_load
    platform: template
    update_interval: 100ms
    lambda: |-
      if (id(contact_closed).state || id(close_pulse).is_running()) return {"Contact closed"};
      if (id(charger_relay).state) return {"Charger on"};
      if (id(pilot_voltage).state <= ${cutoff_volts}) return {"Low voltage"};
      id(against_anything).update();
      return id(against_anything).state;
    on_value:
      - lambda: if (id(load_relay).state && !x.empty()) id(stop).execute(x);
  - id: against_charger
    platform: template
    update_interval: 100ms
    lambda: |-
      if (id(contact_closed).state || id(close_pulse).is_running()) return {"Contact closed"};
      if (id(load_relay).state) return {"Load on"};
      if (id(pilot_voltage).state >= ${overcharge_volts}) return {"High voltage"};
      id(against_anything).update();
      return id(against_anything).state;
    on_value:
      - lambda: if (id(charger_relay).state && !x.empty()) id(stop).execute(x);
  - id: against_closing
    platform: template
    update_interval: never
    lambda: |-
      if (id(load_relay).state) return {"Load on"};
      if (id(charger_relay).state) return {"Charger on"};
      if (id(emptied)) return {"Pilot not recharged"};
      if (fabsf(id(pilot_voltage).state - id(main_voltage).state) > ${reconnect_volts})
        return {"Voltages differ"};
      id(against_anything).update();
      return id(against_anything).state;

  - id: last_objection
    platform: template
    name: Last refusal or stop
    update_interval: never

switch:
  # None of these pins is a strapping pin. Give each driver a pull-down resistor, for the boot.
  - &relay
    id: open_coil
    pin: GPIO25
    interlock: &coils [open_coil, close_coil]
    platform: gpio
    restore_mode: ALWAYS_OFF
  - {<<: *relay, id: close_coil, pin: GPIO26, interlock: *coils}
  - {<<: *relay, id: load_relay, pin: GPIO27, interlock: &power [load_relay, charger_relay]}
  - {<<: *relay, id: charger_relay, pin: GPIO23, interlock: *power}

  # Home Assistant sees only these three. Each shows what is so, not what was asked for, and
  # restore_mode DISABLED keeps it from acting at boot.
  - platform: template
    name: Contact
    restore_mode: DISABLED
    lambda: return id(contact_closed).state;
    turn_on_action:
      - lambda: |-
          id(against_closing).update();
          if (id(against_closing).state.empty()) id(close_pulse).execute();
          else id(last_objection).publish_state(id(against_closing).state);
    turn_off_action:
      - script.execute: open_pulse
  - platform: template
    name: Load
    restore_mode: DISABLED
    lambda: return id(load_relay).state;
    turn_on_action:
      - lambda: |-
          id(against_load).update();
          if (!id(against_load).state.empty())
            return id(last_objection).publish_state(id(against_load).state);
          // In flash before any charge leaves, so that a power cut cannot forget it.
          id(emptied) = true;
          emptied->update();
          if (global_preferences->sync()) id(load_relay).turn_on();
          else id(last_objection).publish_state("Cannot write to flash");
    turn_off_action:
      - switch.turn_off: load_relay
  - platform: template
    name: Charger
    restore_mode: DISABLED
    lambda: return id(charger_relay).state;
    turn_on_action:
      - lambda: |-
          id(against_charger).update();
          if (id(against_charger).state.empty()) id(charger_relay).turn_on();
          else id(last_objection).publish_state(id(against_charger).state);
    turn_off_action:
      - switch.turn_off: charger_relay

script:
  - id: open_pulse
    then:
      - switch.turn_on: open_coil
      - delay: ${coil_pulse}
      - switch.turn_off: open_coil
  - id: close_pulse
    then:
      - switch.turn_on: close_coil
      - delay: ${coil_pulse}
      - switch.turn_off: close_coil
      - delay: 500ms  # nothing is switched on while the contactor may still be moving
  # The safe state. The contact stays as it is, and nothing comes on again until it is asked to.
  - id: stop
    parameters: {reason: string}
    then:
      - switch.turn_off: load_relay
      - switch.turn_off: charger_relay
      - lambda: id(last_objection).publish_state(reason);
