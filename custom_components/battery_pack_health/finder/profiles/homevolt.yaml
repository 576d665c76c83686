name: Homevolt
source: Home Assistant 2026.12.2; homevolt 0.7.0
batteries:
  - sensors:
      soc: "*_State_of_Charge"
      power: "*_Power"
      charged_energy: "*_Energy_imported"
      discharged_energy: "*_Energy_exported"
    elsewhere:
      temperatures: tmin tmax
