name: APC UPS Daemon
source: Home Assistant 2026.12.2
batteries:
  - chemistry: agm
    sensors:
      soc: "*_bcharge"
      voltage: "*_battv"
