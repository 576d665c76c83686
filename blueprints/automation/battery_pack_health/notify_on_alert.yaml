blueprint:
  name: Notify on a battery alert
  description: Says which alert Battery Pack Health has raised, and what to do about it.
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
  - trigger: battery_pack_health.alert
    target:
      device_id: !input packs
  - trigger: battery_pack_health.warranty_ending
    target:
      device_id: !input packs

variables:
  recipients: !input recipients
  title: "{{ trigger.name }}: {{ trigger.type | replace('_', ' ') }}"
  cell: >-
    {{ 'Cell ' ~ trigger.cells | join(' and cell ') if trigger.get('cells') else 'One cell' }}
  gain: >-
    {{ ', which would give back about %g Ah' % trigger.recoverable_ah
       if trigger.get('recoverable_ah') else '' }}
  message: >-
    {% if trigger.type == 'end_of_life' -%}
    Its measured capacity has reached the end-of-life level. Plan to replace it.
    {%- elif trigger.type == 'abnormal_fade' -%}
    It is losing capacity much faster than it should, and is now at
    {{ trigger.state_of_health }} % of its rating. Check its cells and its warranty.
    {%- elif trigger.type == 'storage_stress' -%}
    It has spent {{ trigger.degradation_ratio }} % of its stored time hot and nearly full.
    Store it cooler or less full.
    {%- elif trigger.type == 'sudden_change' -%}
    Its capacity has jumped to {{ trigger.state_of_health }} % of its rating, too fast for ageing.
    Check that every module is on, and its sensors and settings. Then answer the repair.
    {%- elif trigger.type == 'cold_charging' -%}
    It is being charged below freezing, which harms it for good. Stop the charging until it is
    warm, and turn on its BMS's low-temperature cut-off.
    {%- elif trigger.type == 'heat_stress' -%}
    It has been hot and nearly full for most of a week, which ages it fast. Give it a cooler place.
    {%- elif trigger.type == 'warranty_claim' -%}
    At {{ trigger.state_of_health }} % of its rating it holds less than its warranty promises. Run a
    calibration, and send the health report to your installer.
    {%- elif trigger.type == 'warranty_ending' -%}
    Its warranty ends on about {{ trigger.ends }}. Run a calibration while there is time to claim.
    {%- elif trigger.type == 'self_discharge' -%}
    {{ cell }} falls further behind the rest week by week. Have it checked soon: it may be an
    internal short.
    {%- elif trigger.type == 'high_resistance' -%}
    {{ cell }} sags and rises more than the rest with the current. Check its terminals and busbar,
    which can get hot.
    {%- elif trigger.type == 'unbalanced_cell' -%}
    {{ cell }} is out of balance with the rest. Balance it{{ gain }}.
    {%- else -%}
    {{ cell }} holds clearly less than the rest. Replace it{{ gain }}.
    {%- endif %}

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
