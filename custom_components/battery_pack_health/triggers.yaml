.pack: &pack
  target:
    entity:
      - integration: battery_pack_health
      - domain: sensor
        device_class: battery_pack_health # see TRIGGER_TARGET in entities/health.py
    primary_entities_only: false

alert: *pack
end_of_life: *pack
abnormal_fade: *pack
storage_stress: *pack
weak_cell: *pack
unbalanced_cell: *pack
self_discharge: *pack
high_resistance: *pack
sudden_change: *pack
cold_charging: *pack
heat_stress: *pack
warranty_claim: *pack
warranty_ending: *pack
alert_cleared: *pack
capacity_measured: *pack
powered_on: *pack
test_started: *pack
test_waiting: *pack
test_finished: *pack
test_failed: *pack
bench_unsafe: *pack
pack_dropped_out: *pack
low_share: *pack
