# A node built without encryption, that has nothing to do with a battery.
packages:
  host: !include host.yaml

esphome:
  name: thermometer

api:
  encryption: !remove

sensor:
  - {platform: template, name: temperature, unit_of_measurement: °C}

binary_sensor:
  - {platform: template, name: frost}

text_sensor:
  - {platform: template, name: weather}
