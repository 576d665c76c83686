name: Sofar
source: Home Assistant 2026.12.2
batteries:
  # Each battery input is a device.
  - sensors:
      soc: state_of_charge
      voltage: voltage
      current: current
      power: power
      temperatures: temperature
      bms_health: state_of_health
    elsewhere:
      charged_energy: battery_input_energy_total
      discharged_energy: battery_output_energy_total
  - otherwise: true
    sensors:
      soc: battery_state_of_charge_total
      power: battery_power_total
      charged_energy: battery_input_energy_total
      discharged_energy: battery_output_energy_total
      bms_health: battery_state_of_health_total
