record_capacity:
  fields:
    device_id: &device
      required: true
      selector:
        device:
          integration: battery_pack_health
    capacity:
      required: true
      selector: &capacity
        number:
          min: 0.001
          max: 100000
          step: any
          mode: box
    uncertainty:
      default: 2
      selector:
        number:
          min: 0.1
          max: 25
          step: any
          mode: box
          unit_of_measurement: "%"
    measured_at:
      selector:
        datetime:

replace_battery:
  fields:
    device_id: *device
    rated_capacity:
      selector: *capacity
    installed:
      selector:
        date:
