name: Viessmann ViCare
source: Home Assistant 2026.12.2
batteries:
  - sensors:
      soc: ess_state_of_charge
      power: ess_power_current
      status: ess_state
      charged_energy: ess_charge_total
      discharged_energy: ess_discharge_total
