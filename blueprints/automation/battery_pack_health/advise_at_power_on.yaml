blueprint:
  name: Tell me how the battery was stored
  description: When a battery is switched on, says its degradation ratio and the advice that goes with it.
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
    shortest_hours:
      name: Only after being off for
      description: So that a short stop sends nothing.
      default: 12
      selector:
        number:
          min: 0
          max: 720
          unit_of_measurement: h
          mode: box
    also_when_well:
      name: Also when it was stored well
      default: true
      selector:
        boolean:
    recipients:
      name: Send to
      description: Leave empty for a notification in Home Assistant itself.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: notify

mode: queued

triggers:
  - trigger: battery_pack_health.powered_on
    target:
      device_id: !input packs

variables:
  recipients: !input recipients
  shortest_hours: !input shortest_hours
  also_when_well: !input also_when_well
  title: "{{ trigger.name }}: degradation ratio {{ trigger.degradation_ratio }} %"
  message: >-
    It has spent {{ trigger.degradation_ratio }} % of its stored time hot and nearly full.
    {{ {'store_cooler_or_emptier': 'Store it somewhere cooler, or less full.',
        'watch_hot_storage': 'Avoid leaving it both hot and nearly full.'}
       .get(trigger.advice, 'It is stored well.') }}

conditions:
  - "{{ trigger.degradation_ratio is not none and (trigger.off_hours or 0) >= shortest_hours }}"
  - "{{ also_when_well or trigger.advice != 'stored_well' }}"

actions:
  - if: "{{ recipients | count > 0 }}"
    then:
      - action: notify.send_message
        target:
          entity_id: "{{ recipients }}"
        data:
          title: "{{ title }}"
          message: "{{ message }}"
    else:
      - action: persistent_notification.create
        data:
          notification_id: "battery_storage_{{ trigger.device_id }}"
          title: "{{ title }}"
          message: "{{ message }}"
