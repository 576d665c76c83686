name: Autarco
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: state_of_charge
      power: flow_now
      charged_energy: charged_total
      discharged_energy: discharged_total
