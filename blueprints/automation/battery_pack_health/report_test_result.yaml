blueprint:
  name: Report a battery test's result
  description: Sends the result of a pilot test, calibration or screening, or why there is none.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    packs:
      name: Batteries
      description: Leave empty for all of them.
      default: []
      selector:
        device:
          multiple: true
          filter:
            integration: battery_pack_health
    recipients:
      name: Send to
      description: Leave empty for a notification in Home Assistant itself.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: notify
    also:
      name: Also do
      description: More actions, which can use the variables `title` and `message`.
      default: []
      selector:
        action:

mode: queued
max: 50

triggers:
  - trigger: battery_pack_health.test_finished
    target:
      device_id: !input packs
  - trigger: battery_pack_health.test_failed
    target:
      device_id: !input packs

variables:
  recipients: !input recipients
  title: >-
    {{ trigger.name }}: {{ 'pilot test' if trigger.kind == 'pilot' else trigger.kind }}
    {{ 'finished' if trigger.type == 'test_finished' else 'failed' }}
  message: >-
    {{ trigger.message }}
    {{ 'The battery was left disconnected: see Repairs.' if trigger.left_isolated else '' }}

actions:
  - if: "{{ recipients | count > 0 }}"
    then:
      - action: notify.send_message
        continue_on_error: true
        target:
          entity_id: "{{ recipients }}"
        data:
          title: "{{ title }}"
          message: "{{ message }}"
    else:
      - action: persistent_notification.create
        data:
          title: "{{ title }}"
          message: "{{ message }}"
  - sequence: !input also
