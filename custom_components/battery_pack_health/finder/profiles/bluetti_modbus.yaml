name: BLUETTI Modbus
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: "*_b_soc"
      voltage: "*_b_v"
      current: "*_b_c"
      charged_energy: "*_b_i_e"
      discharged_energy: "*_b_o_e"
      bms_health: "*_b_soh"
