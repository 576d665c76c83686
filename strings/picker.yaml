common:
  default_name: Battery
  setup_energy_dashboard: Energy dashboard
  setup_cannot_measure: cannot be measured
  setup_charging: charging at {amount}
  setup_discharging: discharging at {amount}
  setup_resting: resting
  setup_flow_unknown: not showing a current or a power
  setup_cells: "{count} ({voltages})"
  setup_sign_past: The direction agrees with the battery's last days.
  setup_sign_overruled: The direction is taken from the battery's last days. It is the opposite of what this integration usually has.
  setup_sign_profile: The direction is the one that this integration usually has.
  setup_sign_sensors: The direction agrees with the battery's other sensors.
  setup_sign_given: The direction is as you have set it.
  setup_sign_unknown: "**Nothing shows yet which way this sensor counts, so check the direction.** If you cannot tell now, a repair will offer to correct it later."
  setup_needs_current: It shows the battery's voltage, but not the **current or power** into and out of the battery. The power of a load or of a socket is not the battery's.
  setup_needs_energy: It shows the battery's state of charge, but not the **power or energy** that goes into and out of the battery.
  setup_needs_voltage: It shows a current, but not the **voltage of the battery** itself.
  setup_needs_voltage_or_soc: It shows power or energy, but neither the **voltage of the battery** itself nor its **state of charge**.
  setup_needs_everything: It shows neither a battery's **voltage and current**, nor its **state of charge and power**.
  setup_found: These were found among this Home Assistant's sensors.
  setup_none_found: No battery that is still to be added was found among this Home Assistant's sensors.

config:
  flow_title: "{name}"
  abort:
    already_in_progress: This battery is being set up already.
    no_longer_found: This battery has been set up since, or its sensors have gone.
  progress:
    enabling: Home Assistant is enabling the sensors. That takes about half a minute.
  step:
    user:
      title: Pick your battery
      description: "{intro}"
      menu_options:
        found_1: "{found_1}"
        found_2: "{found_2}"
        found_3: "{found_3}"
        found_4: "{found_4}"
        found_5: "{found_5}"
        found_6: "{found_6}"
        found_7: "{found_7}"
        found_8: "{found_8}"
        found_9: "{found_9}"
        found_10: "{found_10}"
        found_11: "{found_11}"
        found_12: "{found_12}"
        cable: &cable A battery on a cable or the network
        entities: Choose sensors myself
      menu_option_descriptions:
        found_1: "{found_1_about}"
        found_2: "{found_2_about}"
        found_3: "{found_3_about}"
        found_4: "{found_4_about}"
        found_5: "{found_5_about}"
        found_6: "{found_6_about}"
        found_7: "{found_7_about}"
        found_8: "{found_8_about}"
        found_9: "{found_9_about}"
        found_10: "{found_10_about}"
        found_11: "{found_11_about}"
        found_12: "{found_12_about}"
        cable: &cable_help Read its BMS or inverter directly, by serial port, Modbus or ESPHome.
        entities: For a battery that shows in Home Assistant, but is not listed here.
    discovered:
      title: A battery was found
    disabled:
      title: Some of its sensors are disabled
      description: "The battery's integration has these sensors, but they are switched off: {sensors}."
      menu_options:
        enable: Enable them
        do_without: Do without them
        do_with_less: Do without them
      menu_option_descriptions:
        enable: Home Assistant will reload that integration.
        do_without: The capacity can still be measured, with fewer checks on the cells.
        do_with_less: The result will then rest on the battery's own state of charge.
    cannot_measure:
      title: This battery cannot be measured as it is
      description: "{lack} A shunt or a BMS that does show it can be used instead."
      menu_options:
        sensors: Add sensors from another device
        cable: *cable
      menu_option_descriptions:
        sensors: Those that were found come filled in.
        cable: *cable_help
