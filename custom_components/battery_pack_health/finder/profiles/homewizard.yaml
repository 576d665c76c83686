name: HomeWizard Plug-In Battery
source: Home Assistant 2026.12.2
batteries:
  # The voltage is the mains'. The "production power" is this power, negated.
  - positive: charging
    sensors:
      soc: "*_state_of_charge_pct"
      power: "*_active_power_w"
      charged_energy: "*_total_power_import_kwh"
      discharged_energy: "*_total_power_export_kwh"
