_unsigned_labels: &unsigned_labels
  direction: Direction
  charge_power: Charging power
  discharge_power: Discharging power
_unsigned_help: &unsigned_help
  direction: If the current or power above is always positive, the entity that says which way it flows. It must be on, or read "charging", while charging.
  charge_power: Power into the battery, if it has one sensor for each direction.
  discharge_power: Power out of the battery, if it has one sensor for each direction.
_invert_help: &invert_help Switch this on if the value is positive while the battery discharges. If you get it wrong, a repair will offer to correct it.
_switch_help: &switch_help An ignition, inverter or mode entity that is off while the battery is stored. Without one, the battery counts as off while no current flows.
_bms_health_help: &bms_health_help The health that the battery's own electronics claim. It is only shown for comparison.
_label_labels: &label_labels
  name: Name
  chemistry: Chemistry
  installed: In service since
_label_help: &label_help
  name: What to call this battery in Home Assistant.
  chemistry: See the label or the datasheet. Most home batteries sold since 2020 are LFP.
  installed: Optional. Used to tell normal ageing from abnormal ageing.
_counter_labels: &counter_labels
  charged_energy: Energy charged
  discharged_energy: Energy discharged
_counter_help: &counter_help
  charged_energy: A counter of the energy that went into the battery. It may reset.
  discharged_energy: A counter of the energy that came out of the battery. It may reset.
_last_labels: &last_labels
  reverse: It is the other way round
  change_sensors: These are the wrong sensors
_last_help: &last_help
  reverse: Switch this on if the battery is charging while it says discharging above, or the reverse.
  change_sensors: Switch this on to choose them yourself.
_ways: &ways
  serial: A BMS on a serial cable
  modbus: A BMS or inverter over Modbus
  esphome: An ESPHome device, read directly
_ways_help: &ways_help
  serial: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 or Victron VE.Direct.
  modbus: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec or your own register map.
  esphome: It need not be added to Home Assistant, which keeps its many readings out of your database.

config:
  abort:
    already_configured: This battery is already set up.
  error:
    bad_checksum: Only damaged replies came back. Check the baud rate, the cable and its termination.
    bad_host: Enter only the name or the IP address, such as 192.168.1.50, without “http://” or a port.
    bad_reply: The device answered, but not as this kind of device should. Check that you picked the right one.
    bad_table: &bad_table "The table could not be read: {detail}"
    cannot_connect: Could not connect. Check the address or port, and that the device is on.
    cells_do_not_fit: The battery reads {voltage} V, which that many cells of this chemistry cannot give. Check the count, or start again with another chemistry.
    cells_contradicted: The voltages point to {detail} cells. Submit again if you are sure.
    chemistry_contradicted: The battery's voltages do not look like this chemistry's. Submit again if you are sure.
    flow_has_no_sign: In the last days the current or power had the same sign while charging and discharging. It needs a direction sensor, or one sensor for each direction. Submit again if you are sure.
    rating_contradicted: The battery seems to hold about {detail}. Check the unit, and add up packs in parallel. Submit again if you are sure.
    sign_contradicted: In the last days the battery filled while this direction says that it was discharging. Change the direction, or submit again if you are sure.
    stays_open: This battery is measured by its voltage and its current or power, so it needs both.
    voltage_like_mains: That voltage looks like the mains', not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
    voltage_not_battery: In the last days that voltage did not move with the state of charge, so it is not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
    needs_everything: Pick a voltage with a current or power, or a state of charge with a power or both energy counters.
    needs_voltage: Pick the battery's voltage too.
    needs_voltage_or_soc: Pick the battery's voltage or, if it has none, its state of charge.
    entity_used_twice: "{detail} is picked more than once."
    in_the_future: That date is in the future.
    needs_current: Pick a current or a power sensor, or one sensor for each direction.
    needs_energy: Pick both energy counters, a power sensor, or one power sensor for each direction. For a car, the wallbox's charging power or energy alone will do.
    no_answer: The device did not answer. Check the wiring, the address and the speed, and that it is awake.
    own_entity: "{detail} comes from Battery Pack Health itself. Pick the battery's own sensor."
    port_busy: Something else is using this port. Stop the other integration or program first.
    too_long_ago: That date is too long ago. Check the year.
    unknown_unit: No device has that unit number. Check the device's Modbus address.
    wrong_key: The device refused the encryption key.
    wrong_quantity: "{detail} measures something else: see its unit."
  step:
    cable:
      title: How is the battery connected?
      description: A BMS is the electronics inside a battery that watch over its cells.
      menu_options: *ways
      menu_option_descriptions: *ways_help
    reconfigure:
      title: What do you want to change?
      description: The battery's history is kept.
      menu_options:
        <<: *ways
        battery: The battery's details
        closed: Its power, energy and state of charge sensors
        entities: Sensors that Home Assistant already has
      menu_option_descriptions:
        <<: *ways_help
        battery: Name, chemistry, rating, cell count and date.
        closed: The result goes on resting on the battery's own state of charge.
        entities: With a voltage, and a current or power, the capacity is measured without the BMS's help.
    entities:
      title: Pick the battery
      data:
        device: Device
      data_description:
        device: The BMS, shunt or inverter that measures the battery. Its sensors will be suggested. Leave this empty to pick them yourself.
    sensors:
      title: Confirm the sensors
      description: Voltage, and current or power, are all that is needed. Without a voltage, pick the state of charge, and the power or both energy counters; the result then rests on the BMS.
      data:
        voltage: Pack voltage
        current: Current
        power: Power
        invert_current: Positive means discharging
        temperatures: Battery temperature
        soc: State of charge
      data_description:
        voltage: The voltage of the whole battery. Not that of the mains, or of an inverter's DC link.
        current: The current into and out of the battery.
        power: Used if there is no current sensor. With a voltage, it must be measured at the battery (DC), not on the inverter's mains side.
        invert_current: *invert_help
        temperatures: Optional. Probes on the cells, not on the electronics. Needed to tell whether the battery is kept too hot.
        soc: The BMS's own figure. Needed only if there is no voltage.
      sections:
        cell_sensors:
          name: Cells
          description: With these, a weak cell can be found and the capacity is measured more exactly.
          data:
            cells: Cell voltages
            cell_min: Lowest cell voltage
            cell_max: Highest cell voltage
          data_description:
            cells: One sensor for each cell, in order, or the sensor that lists them all in an attribute.
            cell_min: Use this if the BMS does not give every cell.
            cell_max: Use this if the BMS does not give every cell.
        unsigned:
          name: Sensors that are never negative
          data:
            <<: *unsigned_labels
            charge_current: Charging current
            discharge_current: Discharging current
          data_description:
            <<: *unsigned_help
            charge_current: Current into the battery, if it has one sensor for each direction.
            discharge_current: Current out of the battery, if it has one sensor for each direction.
        counters:
          name: Energy counters
          description: Used only if there is no voltage.
          data: *counter_labels
          data_description: *counter_help
        more:
          name: Power switch and the battery's own health figure
          data:
            power_switch: Power switch
            bms_health: Health according to the BMS
          data_description:
            power_switch: *switch_help
            bms_health: *bms_health_help
    closed:
      title: Pick the battery
      data:
        energy_battery: Battery on the Energy dashboard
      data_description:
        energy_battery: Its sensors will be filled in. Leave this empty to pick them yourself.
    closed_sensors:
      title: Confirm the sensors
      description: The state of charge is needed, with both energy counters or with power. The result will rest on the battery's own state of charge, and is marked so.
      data:
        soc: State of charge
        <<: *counter_labels
        power: Power
        invert_current: Positive means discharging
      data_description:
        soc: The battery's level in per cent.
        <<: *counter_help
        power: The power into and out of the battery.
        invert_current: *invert_help
      sections:
        unsigned:
          name: Sensors that are never negative
          data: *unsigned_labels
          data_description: *unsigned_help
        more:
          name: Temperature and the battery's own health figure
          data:
            temperatures: Battery temperature
            bms_health: Health according to the BMS
          data_description:
            temperatures: Needed to tell whether the battery is kept too hot.
            bms_health: *bms_health_help
    confirm:
      title: Is this your battery?
      description: |-
        - Voltage: **{voltage}**
        - Current: **{current}**
        - State of charge: **{soc}**
        - Temperature: {temperatures}
        - Cells: {cells}

        The current is shown as the device gives it. If it is negative while the battery charges, or positive while it discharges, switch on the setting below.
      data:
        invert_current: Positive means discharging
        power_switch: Power switch
      data_description:
        invert_current: *invert_help
        power_switch: *switch_help
    battery:
      title: What does its label say?
      data:
        <<: *label_labels
        rated_capacity: Rated capacity
        rated_unit: Unit
      data_description:
        <<: *label_help
        rated_capacity: When new, of everything that the current sensor measures. For packs in parallel behind one sensor, add them up.
        rated_unit: The unit of the rated capacity. Ah is more exact, if the label gives both.
    closed_battery:
      title: What does its label say?
      data:
        <<: *label_labels
        rated_capacity: Usable energy when new, in kWh
      data_description:
        <<: *label_help
        rated_capacity: The datasheet's usable figure, from 100 % down to 0 %, for all modules together.
    curve:
      title: Voltage curve
      data:
        cell_curve: Resting voltage of one cell
      data_description:
        cell_curve: "One row for each point, from empty to full: state of charge in per cent, then volts. You can paste from a spreadsheet."
    cells:
      title: Does this look right?
      description: |-
        The battery is **{flow}**. {sign}

        - Voltage: **{voltage} V**
        - State of charge: {soc}
        - Temperature: {temperatures}
        - Cells: {cell_voltages}
      data:
        <<: *last_labels
        cells: Number of cells in series
      data_description:
        <<: *last_help
        cells: Cells in parallel count as one. A 48 V LFP battery has 15 or 16, and a 12 V lead-acid battery has 6.
    closed_readings:
      title: Does this look right?
      description: |-
        The battery is **{flow}**. {sign}

        - State of charge: **{soc}**
        - Temperature: {temperatures}

        It does not show the voltage of its cells, so the result will rest on its own state of charge, and is marked so.
      data: *last_labels
      data_description: *last_help

options:
  error:
    bad_table: *bad_table
    empty_above_full: The empty voltage must be below the full voltage.
    table_not_this_rating: A fade table of three columns must start near the rated capacity, in Ah, or in kWh for a battery that shows only power or energy. For per cent, give two columns.
    voltage_outside_chemistry: For this pack, voltages must be between {low} and {high} V. Give the whole pack's, not one cell's.
  step:
    init:
      title: Battery settings
      description: The defaults suit most batteries. Empty a field to get its default back.
      sections:
        alerts:
          name: Alerts
          data:
            end_of_life_percent: End of life
            abnormal_fade_points: Abnormal fade
            storage_stress_percent: Storage stress
            weak_cell_percent: Weak cell
          data_description:
            end_of_life_percent: Alert when health is at or below this.
            abnormal_fade_points: Alert when the battery has lost this much more of its rating than twice the normal loss.
            storage_stress_percent: Alert when more than this share of the stored time was hot and nearly full.
            weak_cell_percent: Alert when one cell holds this much less than the rest.
        pack:
          name: Full and empty
          data:
            full_voltage: Full voltage
            empty_voltage: Empty voltage
            rated_hours: Hour rate of the rating
          data_description:
            full_voltage: The pack's voltage at the end of a full charge. Usually found without help.
            empty_voltage: The pack's voltage down to which its capacity is rated.
            rated_hours: Lead-acid capacity depends on how fast it is taken. "C20" on the label means 20 hours.
        metering:
          name: Metering
          data:
            meter_behind_inverter: The meter is on the AC side
            charge_efficiency_percent: Charging efficiency
          data_description:
            meter_behind_inverter: Turn this on if power or energy is measured behind the inverter while the rating is that of the cells. The inverter's losses are then allowed for.
            charge_efficiency_percent: Used where only the charging is metered, as by a car's wallbox. The share of that energy that the battery stores.
        stress:
          name: Storage stress
          description: When time switched off counts as hot and nearly full.
          data:
            soc_percent: Nearly full above
            temperature_c: Hot above
            min_off_hours: Shortest time off
            max_voltage_change: Largest change of cell voltage
            max_temperature_change_c: Largest change of temperature
            max_soc_change: Largest change of charge
          data_description:
            soc_percent: The state of charge on switching on.
            temperature_c: The temperature on switching on.
            min_off_hours: Shorter stops count as storage, but never as stress.
            max_voltage_change: A larger change while off suggests a sensor fault, so that time is not counted as stress.
            max_temperature_change_c: A larger change while off suggests a sensor fault, so that time is not counted as stress.
            max_soc_change: Used in place of the voltage without cell sensors, or soon after charging.
        gate:
          name: Judging measurements
          description: For experts. How a new measurement is checked against normal ageing before it is believed.
          data:
            fixed_tests: Fixed tests
            band_percent: Width of the band
            blend: Weight of a new measurement
            fade_table: Standard fade curve
          data_description:
            fixed_tests: Leave this empty for the adaptive default, which weighs each measurement by its uncertainty. Otherwise a measurement must pass every test picked.
            band_percent: How far from the standard curve the band tests allow.
            blend: Under fixed tests, 1 replaces the estimate and 0.25 moves it a quarter of the way.
            fade_table: From the datasheet or warranty, one row for each point, such as "10 years 70 %" or "6000 cycles 80 %". Or three columns of days, lifetime throughput and capacity, in Ah (kWh for a battery that shows only power or energy). Leave empty for the chemistry's usual curve.

selector:
  chemistry:
    options:
      lfp: LFP (LiFePO4)
      nmc: NMC (lithium-ion)
      nca: NCA (lithium-ion)
      lco: LCO (lithium-ion, LiPo)
      lmo: LMO (lithium manganese)
      lto: LTO (lithium titanate)
      sodium: Sodium-ion
      agm: Lead-acid, sealed (AGM, gel)
      flooded: Lead-acid, flooded
      nimh: NiMH
      custom: Other, with my own voltage curve
  fixed_tests:
    options:
      band_days: Band, by age
      band_inverse_days: Inverse band, by age
      step_days: Step, by age
      step_inverse_days: Inverse step, by age
      band_throughput: Band, by throughput
      band_inverse_throughput: Inverse band, by throughput
      step_throughput: Step, by throughput
      step_inverse_throughput: Inverse step, by throughput
