# A node with a four-cell pack, named as the JK examples name it, traps and spare cells included,
# and a second, smaller pack on a sub-device.
packages:
  host: !include host.yaml

esphome:
  name: bms
  friendly_name: Shed battery
  devices:
    - {id: van, name: Van}

.units:
  - &plain {platform: template, update_interval: never}
  - &volts {<<: *plain, unit_of_measurement: V}
  - &amps {<<: *plain, unit_of_measurement: A}
  - &watts {<<: *plain, unit_of_measurement: W}
  - &degrees {<<: *plain, unit_of_measurement: ˚C}
  - &percent {<<: *plain, unit_of_measurement: "%"}
  - &amp_hours {<<: *plain, unit_of_measurement: Ah}

sensor:
  - {<<: *plain, name: min voltage cell}
  - {<<: *volts, name: delta cell voltage}
  - {<<: *volts, name: cell voltage 1}
  - {<<: *volts, name: cell voltage 2}
  - {<<: *volts, name: cell voltage 3}
  - {<<: *volts, name: cell voltage 4}
  - {<<: *volts, name: cell voltage 5}
  - {<<: *volts, name: cell voltage 6}
  - {<<: *volts, name: total voltage}
  - {<<: *amps, name: balancing current}
  - {<<: *amps, name: current}
  - {<<: *watts, name: power}
  - {<<: *watts, name: charging power}
  - {<<: *watts, name: discharging power}
  - {<<: *degrees, name: mosfet temperature}
  - {<<: *degrees, name: temperature sensor 1}
  - {<<: *degrees, name: temperature sensor 2}
  - {<<: *percent, name: state of charge}
  - {<<: *percent, name: state of health}
  - {<<: *amp_hours, name: capacity remaining}
  - {<<: *amp_hours, name: full charge capacity}
  - {<<: *plain, name: bus voltage, unit_of_measurement: mV, device_id: van}
  - {<<: *plain, name: shunt current, unit_of_measurement: mA, device_id: van}

binary_sensor:
  - {platform: template, name: online status}

text_sensor:
  - {<<: *plain, name: errors}
