_fields:
  - &schedule
    name: Schedule
    data:
      interval_days: Run every
      time_of_day: Time of day
    data_description:
      interval_days: Leave empty to run the test only when you start it.
      time_of_day: When a scheduled test starts, in local time.
  - &reporting
    name: Reporting
    data:
      management_url: Management address
    data_description:
      management_url: An http or https address that is sent each result as JSON. A test never depends on it.
  - &recharge_labels
    recharge_volts: Recharge voltage per cell
    recharge_c: Recharge current
    taper_c: End of the recharge
    recharge_hours: Longest recharge
  - &recharge_help
    recharge_volts: Leave empty for the usual voltage. For lead-acid behind a contact that is 2.23 V.
    recharge_c: As a share of the rating per hour. At 0.2 C, a 100 Ah battery takes 20 A.
    taper_c: The recharge is over once its current has fallen below this.
    recharge_hours: After this time the supply is switched off and the run waits for you.
  - &full_labels
    full_volts: Full voltage per cell
    max_temperature_c: Highest temperature
  - &full_help
    full_volts: The least at which the battery counts as full. Leave empty for the chemistry's usual value.
    max_temperature_c: &hottest A run ends above this. Charging also stays within the chemistry's own limits.
  - &address_labels
    host: Host
    port: Port
  - &scpi_help
    host: The instrument's name or IP address on your network.
    port: Rigol uses 5555, and Siglent 5025.

_entities: &entities
  title: Sensors and controls
  description: Pick what you have. Fields without a star can stay empty. Nothing is switched until a test runs.
  sections:
    sensors:
      name: Sensors
      data:
        voltage: Pilot voltage
        current: Test current
        temperature: Temperature
        temperature_low: Lowest temperature
        main_voltage: Main cell voltage
        string_current: Load current of the string
        partner_voltage: Partner voltage
        mains: Mains present
        reserve: Reserve ready
        contact_closed: Auxiliary contact
        cell_voltage: Cell voltages
        balance_current: Balancer currents
      data_description:
        voltage: Measured at the pilot's own terminals. It must report at least every 30 seconds, also when it is steady.
        current: The current through the battery under test, positive when charging. If a load and a supply are both instruments, they measure it.
        temperature: The hottest probe on the battery under test. Automatic charging needs one. A calibration or a screening uses the pack's own if this is empty.
        temperature_low: The coldest probe, if there are several.
        main_voltage: The cell on the other side of the contact. The pilot is only reconnected when the two match.
        string_current: The DC load that the string would have to carry. It is read once, before the start.
        partner_voltage: The voltage on the other side of the contact. Leave empty for a pack in a group.
        mains: On while the mains is present. A test ends when it goes off.
        reserve: On while something else, such as the grid or a buffer, can carry the load. A calibration ends when it goes off.
        contact_closed: On while the contact is really closed.
        cell_voltage: One for each slot, in order. Leave empty to use those of the pack's BMS, if it has them.
        balance_current: One for each slot, in order, or none. With them, each cell's charge is measured more exactly.
    controls:
      name: Controls
      data:
        contact: Contact
        load: Load
        supply: Supply
        load_current: Load current
        load_cutoff: Load cut-off voltage
        supply_voltage: Supply voltage
        supply_current: Supply current
        supply_trip: Supply trip voltage
        charge_limit: Inverter charge limit
        discharge_limit: Inverter discharge limit
        bleed: Bleed switches
        balance_setpoint: Balancer setpoints
      data_description:
        contact: Isolates the battery under test, and is on when closed. Use a latching contactor, which cannot close by itself in a power cut.
        load: On while the load draws current.
        supply: On while the supply charges.
        load_current: The number that sets the load's current.
        load_cutoff: The number that sets the voltage at which the load stops by itself.
        supply_voltage: The number that sets the charging voltage.
        supply_current: The number that sets the charging current.
        supply_trip: The number that sets the voltage at which the supply stops by itself.
        charge_limit: In A or W. It is zero during the discharge and is put back afterwards. Never pick a BMS's protection setting.
        discharge_limit: In A or W. It holds the discharge to the current aimed at and is put back afterwards. Never pick a BMS's protection setting.
        bleed: One for each slot, in order. On drains that cell.
        balance_setpoint: One for each slot, in order. Positive feeds that cell and negative drains it.
    wiring:
      name: Wiring
      data:
        inverted: Reads the other way round
      data_description:
        inverted: Choose each entity whose meaning is the opposite of that described above.

_steps: &steps
  drivers:
    title: Load and supply
    description: The load discharges the battery, and the supply charges it.
    data:
      load: Load
      supply: Supply
    data_description:
      load: SCPI is for a Rigol DL3000 or a Siglent SDL1000X.
      supply: SCPI is for a Rigol DP831 or DP832, or a Siglent SPD1000X or SPD3303X.
  scpi_load:
    title: Electronic load
    description: &only_read The instrument is asked what it is and what it measures. Nothing in it is changed.
    data: *address_labels
    data_description: *scpi_help
  scpi_supply:
    title: Power supply
    description: *only_read
    data:
      <<: *address_labels
      channel: Channel
    data_description:
      <<: *scpi_help
      channel: The output that is wired to the battery.
  riden:
    title: Riden supply
    data:
      transport: Connection
    data_description:
      transport: Its USB socket is a serial port. A serial-to-network gateway works too.
  riden_link:
    title: Riden supply
    description: *only_read
    data:
      <<: *address_labels
      device: Serial port
      unit: Unit number
      baudrate: Baud rate
      parity: Parity
      stopbits: Stop bits
    data_description:
      host: The gateway's name or IP address on your network.
      port: The gateway's TCP port.
      device: The port that the supply is plugged into.
      unit: The address in the supply's menu. It comes set to 1.
      baudrate: The speed in the supply's menu. It comes set to 115200.
      parity: A Riden uses none.
      stopbits: A Riden uses one.
  entities: *entities
  confirm:
    title: Before any current flows
    description: "**Home Assistant cannot switch anything while it is down.** A load or a supply that is on then stays on. A BMS or a hardware cut-off that stops it without Home Assistant is required, and so is a fuse.\n\n{notes}\n\n{slots}"
    data:
      has_cut_off: A BMS or a hardware cut-off protects this battery
    data_description:
      has_cut_off: It must stop both a discharge and a charge at the cells' limits, by itself.

_error: &error
  # Settings
  required: '"{field}" needs a value.'
  invalid_value: '"{field}" has a value that cannot be used.'
  out_of_range: '"{field}" is outside the range that is allowed.'
  voltage_out_of_bounds: '"{field}": for this chemistry, voltages must be from {lowest_volts} to {highest_volts} V per cell.'
  current_out_of_bounds: '"{field}": a discharge must be from {lowest_amps} to {highest_amps} A, and a charge at most {highest_charge_amps} A.'
  end_above_charge: '"{field}": the end voltage must be below the voltage of a full cell.'
  recharge_below_full: '"{field}" is too low to fill the battery.'
  taper_above_charge: '"{field}": the charging current must be above the current at which the charge ends.'
  pilot_above_rating: '"{field}" cannot be above the {rated_ah} Ah of the string''s cells.'
  aim_outside_window: 'The discharge current cannot be above "Highest current", under Advanced.'
  knee_order: '"{field}" must be below the same value before the knee.'
  plan_length: The plan needs from 1 to {stages} stages, and stages times cycles can be at most {passes}.
  needs_required_time: '"{field}" needs a required time in every stage.'
  needs_setpoints: '"{field}" needs balancing by setpoints, with a balancing current at least as high as the discharge current.'
  needs_due_rule: '"{field}" needs a number of days, cycles or uses.'
  invalid_url: '"{field}" must be a whole address that starts with http:// or https://.'
  instrument_too_small: These settings need {needed}, and the {model} is rated for {highest}. Lower them, or choose another instrument in the next step.
  number_range: 'These settings need {needed}, but the entity picked as "{field}" takes {span}. Change them, or pick another entity.'
  number_step: 'The entity picked as "{field}" moves in steps of {step}, which is too coarse for these settings. Change them, or pick another entity.'
  # Links
  cannot_connect: "Could not connect: {detail}. Check the address or the port, and the cable."
  no_port: That serial port does not exist.
  no_answer: The instrument did not answer. Check these settings, and that no other program is connected to it.
  port_busy: Another program is using that port.
  bad_checksum: Only damaged replies came back. Check the baud rate and the cable.
  bad_reply: "The reply made no sense: {detail}."
  unknown_unit: The gateway has no device with that unit number.
  modbus_refused: "The device is not a Riden supply: {detail}."
  modbus_settings_clash: That port is already in use with other line settings.
  unknown_model: "This instrument cannot be used safely: {detail}. If Home Assistant has entities for it, use those."
  no_such_channel: "That output cannot be used: {detail}."
  not_a_load: The {model} is a supply, not a load.
  not_a_supply: The {model} is a load, not a supply.
  # Entities
  slot_count: '"{field}" needs one entity for each of the {slots} slots, but has {count}.'
  entity_missing: 'The entity picked as "{field}" does not exist or is disabled.'
  entity_twice: '{entity_id} is picked twice, the second time as "{field}". Each needs an entity of its own.'
  entity_unit: '{entity_id} has the unit "{unit}", which does not suit "{field}". Give it the right unit, or pick another entity.'
  role_missing: 'With what you have picked, "{field}" is needed too.'
  needs_load_and_supply: A pack that the contact isolates needs its own load and supply. Clear the contact, or start again and choose them.
  needs_a_control: Pick at least one control, or start again and choose the guided calibration.
  cut_off_required: The test cannot be set up without such a cut-off.
  # Notes in the last step
  found_load: The load is a {model}, and measures {volts} V.
  found_supply: The supply is a {model}, and measures {volts} V.
  rate_above_rating: "**Above 0.1 C, healthy lead-acid gives less than its rating**: about 60 % at 1 C. Without the datasheet's capacity at the test rate, a good string may be reported as worn out."
  datasheet_rate_varies: The datasheet's capacity holds for one rate, but this test follows the load. The result is only right while the load stays near that rate.
  voltage_from_load: "**The pilot's voltage is taken from the load.** Wire its sense leads to the pilot and switch remote sensing on, or the drop in the cables will end the test early and understate the capacity."
  no_load_cutoff: The load has no cut-off that can be set from here. Set one on the load itself, if it has one.
  no_supply_trip: The supply has no trip that can be set from here. Set one on the supply itself, if it has one.
  checked_by_hand: '"{field}" has no sensor, so you will be asked to check that yourself.'
  ventilate: Lead-acid gives off hydrogen while it charges. Ventilate the room.
  slot_order: '**The entities of "{field}" are not in the order of their numbers.** Check them against the wiring.'
  slots_intro: "**Check each slot against the wiring.** In another order, the wrong cells are balanced and rejected. To change it, start again."
  slot: Slot
  slot_volts: Now
  slot_from_pack: Cell {slot} of the pack
  sensor_silent: '"{field}" has not reported in the last 30 seconds. Such a silence ends a test. In ESPHome or MQTT, set `force_update: true` on the sensor.'
  state_assumed: '"{field}" only assumes its state, so a command that it misses cannot be seen from the entity.'

_test: &test
  error: *error
  abort:
    already_configured: This pack already has that test. Reconfigure it instead.
    cell_count: A screening needs a pack of 2 to {most} cells in series.
    reconfigure_successful: The test was changed.

config_subentries:
  pilot:
    <<: *test
    entry_type: Pilot-cell test
    initiate_flow:
      user: Add pilot-cell test
      reconfigure: Change pilot-cell test
    step:
      <<: *steps
      settings:
        title: Pilot-cell test
        description: A small pilot cell beside one cell of a standby string is isolated and emptied, while the string stays in service.
        data:
          pilot_ah: Pilot rating
          string_current_a: Design current of the string
          datasheet_ah: Pilot capacity at the test rate
          end_volts: End voltage per cell
          manual: Manual mode
        data_description:
          pilot_ah: The rated capacity of the pilot alone.
          string_current_a: The pilot is discharged at the same rate, scaled to its size. Leave empty to follow a sensor of the load's current.
          datasheet_ah: From the datasheet. The result is compared with this instead of the rating, which matters for lead-acid above 0.1 C.
          end_volts: For lead-acid, leave empty for 1.80 to 1.60 V according to the rate. Other chemistries need a value.
          manual: You work each switch that has no control, and confirm each step. With no control at all, only the pilot's voltage and current need sensors.
        sections:
          schedule: *schedule
          reporting: *reporting
          recharge:
            name: Recharge
            data:
              <<: *recharge_labels
              reconnect_volts: Difference for reconnecting
            data_description:
              <<: *recharge_help
              reconnect_volts: The contact closes only when the pilot is this close to the main cell, per cell.
          advanced:
            name: Advanced
            data:
              <<: *full_labels
              pilot_cells: Cells in the pilot
              current_tolerance_percent: Current tolerance
            data_description:
              <<: *full_help
              pilot_cells: More than one for a block. A 12 V lead-acid block has six.
              current_tolerance_percent: A run is invalid if the current strays further than this from its setting.

  calibration:
    <<: *test
    entry_type: Calibration
    initiate_flow:
      user: Add calibration
      reconfigure: Change calibration
    step:
      <<: *steps
      mode:
        title: Calibration
        description: One discharge from full to nearly empty measures the pack's capacity precisely.
        menu_options:
          guided: Guided
          settings: Automatic
        menu_option_descriptions:
          guided: Needs no equipment. You are told what to do next, and nothing is switched.
          settings: Works an inverter's limits, or a load, a supply and a contact.
      settings:
        title: Calibration
        description: Everything here has a default or can stay empty.
        data:
          discharge_c: Discharge current
        data_description:
          discharge_c: The current aimed at, as a share of the rating per hour. At 0.2 C the discharge takes about five hours.
        sections:
          schedule: *schedule
          reporting: *reporting
          due:
            name: When it is due
            description: Counted from the last good measurement. Whichever comes first applies.
            data:
              due_days: After days
              due_cycles: After cycles
              due_uses: After discharges
              min_days_between: Least time between calibrations
              start_when_due: Start when due
            data_description:
              due_days: Leave empty if time alone does not make it due.
              due_cycles: Equivalent full cycles. Leave empty to ignore them.
              due_uses: Each discharge of at least a tenth of the rating counts once. Leave empty to ignore them.
              min_days_between: No calibration starts sooner than this after the last one.
              start_when_due: A due calibration then starts by itself, once the pack is full and the reserve is ready.
          partners:
            name: Group
            description: For packs that share a load, and take turns while the others carry it.
            data:
              group: Group name
              partner_soc_percent: Least charge of a partner
            data_description:
              group: Give the same name to each pack of the group. Leave empty for a lone pack.
              partner_soc_percent: A partner with less than this is not counted on to carry the load.
          recharge:
            name: Recharge
            description: Only where the bench has a supply.
            data:
              <<: *recharge_labels
              rejoin_volts: Difference for rejoining
            data_description:
              <<: *recharge_help
              rejoin_volts: An isolated pack rejoins its partners only when it is this close to them, per cell.
          advanced:
            name: Advanced
            data:
              <<: *full_labels
              window_c: Highest current
              outside_percent: Charge allowed outside the window
              discharge_hours: Longest discharge
              before_knee_percent: Charge left before the knee
              before_knee_volts: Cell voltage before the knee
              after_knee_percent: Charge left after the knee
              after_knee_volts: Cell voltage after the knee
              end_volts: End voltage per cell
            data_description:
              <<: *full_help
              window_c: The discharge should stay in a window from zero to this.
              outside_percent: A run is invalid if more than this share of its charge flowed outside that window.
              discharge_hours: The run ends without a result after this time.
              before_knee_percent: The voltage is noted here, just before it begins to fall steeply.
              before_knee_volts: &from_curve At rest. Leave empty to read it from the chemistry's curve.
              after_knee_percent: The discharge stops here.
              after_knee_volts: *from_curve
              end_volts: Under load, the discharge never goes below this. Leave empty for the chemistry's usual value.

  screening:
    <<: *test
    entry_type: Screening
    initiate_flow:
      user: Add screening
      reconfigure: Change screening
    step:
      <<: *steps
      settings:
        title: Screening
        description: All the cells are charged and discharged in series, and each gets its own result. The number of slots and a cell's rating are those of this pack. Each stage of the plan shows its charge current, discharge current, charge voltage and end voltage.
        data:
          plan: Plan
          cycles: Cycles
          required_percent: Capacity to pass
          balancing: Balancing
          balance_a: Balancing current
        data_description:
          plan: Each stage is one charge and one discharge. Add stages to measure at other currents or voltages.
          cycles: How many times the plan is run.
          required_percent: A cell with less than this share of its rating is rejected, unless a stage has a requirement of its own.
          balancing: What holds each cell at its limit while the others catch up.
          balance_a: The current of one bleed, or the most that a setpoint may be. Not needed for the BMS's own balancing.
        sections:
          schedule: *schedule
          reporting: *reporting
          advanced:
            name: Advanced
            data:
              dummies: Slots with a dummy
              cutoff_c: End of the charge
              charge_hours: Longest charge
              rest_minutes: Rest
              stop_at_required_time: Stop at the required time
              hold_end_voltage: Hold the end voltage
              max_temperature_c: Highest temperature
            data_description:
              dummies: Slots that hold a shorting dummy from the start.
              cutoff_c: The charge is over once its current has fallen below this share of the rating per hour.
              charge_hours: A cell that is not full by then is rejected. Leave empty for twice the nominal time plus four hours.
              rest_minutes: The pause between a charge and a discharge.
              stop_at_required_time: Cells that last until then pass, with an "at least" instead of a capacity.
              hold_end_voltage: Feed each empty cell through its balancer, until every cell has a capacity.
              max_temperature_c: *hottest

selector:
  bench_driver:
    options:
      none: None, or worked by hand
      entities: Entities in Home Assistant
      scpi: Rigol or Siglent, over SCPI
      riden: Riden RD60xx, over Modbus
  bench_inverted:
    options:
      contact: Contact (on when open)
      contact_closed: Auxiliary contact (on when open)
      current: Test current (positive when discharging)
      mains: Mains present (on in a power cut)
      reserve: Reserve ready (on when not ready)
  balancing:
    options:
      bleed: A bleed switch for each cell
      setpoint: A current setpoint for each cell
      bms: The BMS's own
  screening_plan:
    fields:
      charge_a:
        name: Charge current
        description: Leave empty for 0.2 C.
      discharge_a:
        name: Discharge current
        description: Leave empty for 0.2 C.
      charge_volts:
        name: Charge voltage per cell
        description: Leave empty for the chemistry's usual value.
      end_volts:
        name: End voltage per cell
        description: Leave empty for the chemistry's usual value.
      required_minutes:
        name: Required time
        description: A cell that is empty sooner is rejected.
      required_ah:
        name: Required capacity
        description: A cell that gives less is rejected.
