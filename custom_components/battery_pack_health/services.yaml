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

remove_measurement:
  fields:
    device_id: *device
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

run_pilot_test: &device_only
  fields:
    device_id: *device

run_calibration: *device_only

run_screening:
  fields:
    device_id: *device
    plan:
      example: '[{"charge_a": 20, "discharge_a": 50, "end_volts": 2.8, "required_ah": 90}]'
      selector:
        object:
          multiple: true
          translation_key: screening_plan
          fields:
            charge_a:
              selector:
                number: {min: 0, max: 10000, step: any, mode: box, unit_of_measurement: A}
            discharge_a:
              selector:
                number: {min: 0, max: 10000, step: any, mode: box, unit_of_measurement: A}
            charge_volts:
              selector:
                number: {min: 0, max: 5, step: any, mode: box, unit_of_measurement: V}
            end_volts:
              selector:
                number: {min: 0, max: 5, step: any, mode: box, unit_of_measurement: V}
            required_minutes:
              selector:
                number: {min: 0, max: 10000, step: any, mode: box, unit_of_measurement: min}
            required_ah:
              selector:
                number: {min: 0, max: 100000, step: any, mode: box, unit_of_measurement: Ah}
    cycles:
      selector:
        number:
          min: 1
          max: 24
          mode: box
    dummies:
      example: "[3, 11]"
      selector:
        text:
          type: number
          multiple: true

continue_test: *device_only

abort_test:
  fields:
    device_id: *device
    force:
      default: false
      selector:
        boolean:

get_report:
  fields:
    device_id: *device
    run_id:
      selector:
        text:
    limit:
      default: 50
      selector:
        number:
          min: 0
          max: 10000
          mode: box

import_history:
  fields:
    device_id: *device
    start:
      selector:
        datetime:
    end:
      selector:
        datetime:
    path:
      example: /media/battery.csv
      selector:
        text:
          multiple: true
    file_format:
      collapsed: true
      fields:
        columns:
          example: "voltage: Pack V"
          selector:
            object:
        units:
          example: "current: mA"
          selector:
            object:
        positive:
          selector:
            select:
              translation_key: log_positive
              options: [charging, discharging]
        time_zone:
          example: Europe/Berlin
          selector:
            text:
        date_order:
          selector:
            select:
              translation_key: log_date_order
              options: [dmy, mdy, ymd]
        log_start:
          selector:
            datetime:
        decimal:
          selector:
            select:
              translation_key: log_decimal
              options: [point, comma]
        encoding:
          example: cp1251
          selector:
            text:
        skip_bad_rows:
          selector:
            boolean:
        sort:
          selector:
            boolean:
