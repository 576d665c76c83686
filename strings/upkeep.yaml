_device: &device
  name: Battery
  description: The battery's device in Battery Pack Health.

services:
  record_capacity:
    name: Record capacity
    description: Enters a capacity that was measured elsewhere, such as on a battery tester.
    fields:
      device_id: *device
      capacity:
        name: Capacity
        description: From full to empty, in Ah, or in kWh for a battery that shows only power or energy.
      uncertainty:
        name: Uncertainty
        description: How far off the figure may be, in per cent of it.
      measured_at:
        name: Measured at
        description: When it was measured. The default is now.
  remove_measurement:
    name: Remove measurement
    description: Withdraws a wrong measurement, and works out the battery's health again without it.
    fields:
      device_id: *device
      measured_at:
        name: Measured at
        description: Its time to the second, as the report gives it. The default is the newest one that was entered by hand.
  replace_battery:
    name: Replace battery
    description: Starts a new history for a new battery. The old one's history stays in the report.
    fields:
      device_id: *device
      rated_capacity:
        name: Rated capacity
        description: The new battery's, in the unit given at set-up. The default is the old one's. Another rating also clears a fade curve that you entered.
      installed:
        name: In service since
        description: The default is today. With an earlier day, what has been measured since then goes to the new battery.

exceptions:
  before_replacement:
    message: That was before this battery replaced the last one.
  capacity_implausible:
    message: "{capacity} {unit} cannot be the capacity of a battery rated at {rating} {unit}. Check the unit, or correct the rating."
  change_not_saved:
    message: That could not be saved, so nothing was changed. The disk may be full.
  no_entered_measurement:
    message: No capacity has been entered by hand for this battery. Give the time of the measurement to remove.
  no_such_measurement:
    message: This battery has no measurement at that time. The report lists them, to the second.
  in_the_future:
    message: That date is in the future.
  storage_newer:
    message: This battery's history was saved by a newer version of Battery Pack Health. Update it to go on.
  storage_unreadable:
    message: "This battery's history could not be opened: {error}"
  too_long_ago:
    message: That date is too long ago. Check the year.

issues:
  inverted_sign:
    title: The current of {name} has the wrong sign
    fix_flow:
      step:
        confirm:
          title: Reverse the current of {name}
          description: The battery fills while its current says that it is discharging, and the other way round. No capacity is estimated until this is corrected. Submit to reverse the sign.
  cell_count:
    title: The cell count of {name} does not fit its voltage
    fix_flow:
      step:
        confirm:
          title: Check the cell count of {name}
          description: It is set up with {cells} cells in series, but its voltage suggests {suggested}. If the chemistry is what is wrong, reconfigure the battery instead.
          data:
            cells: Number of cells in series
          data_description:
            cells: Cells in parallel count as one.
  rating:
    title: Is the rating of {name} right?
    fix_flow:
      step:
        confirm:
          title: Check the rating of {name}
          description: It measures about {percent} % of its rating of {rating}. That happens when a whole bank's capacity is entered for one of its packs, or one pack's for the bank. Correct the rating, or submit it unchanged if it is right.
          data:
            rated_capacity: Rated capacity
          data_description:
            rated_capacity: When new, of everything that the current sensor measures.
  sudden_change:
    title: The capacity of {name} has changed suddenly
    fix_flow:
      abort:
        not_loaded: The battery is not loaded. Try again once it is.
        not_saved: The answer could not be saved, so nothing was changed. The disk may be full.
      step:
        init:
          title: What happened to {name}?
          description: |-
            It went from {before} % to {now} % of its rating within days. Ageing is never that fast, so check that every module is on, and whether a sensor or a setting has changed.

            Until you answer, its band covers both figures and its other alerts wait. After two weeks the new figure stands.
          menu_options:
            real: The battery really changed
            fault: A module, a sensor or a setting
          menu_option_descriptions:
            real: The new figure stands, and alerts follow from it.
            fault: What was measured since the change is withdrawn. Put the cause right first, or this will come back.
  current_wraps:
    title: The current of {name} wraps round at {limit} A
    fix_flow:
      step:
        confirm:
          title: The current of {name} wraps round
          description: Beyond {limit} A its sensor jumps to the other sign, because the value no longer fits a 16-bit register. Those readings are left out, which makes the figure less certain. If the device offers a wider register or another current sensor, reconfigure the battery to use it. Submit to stop being told.
  unequal_gain:
    title: The current sensor of {name} counts in and out differently
    fix_flow:
      step:
        confirm:
          title: The current sensor of {name} counts in and out differently
          description: Over whole cycles the charge that it counts differs from the discharge by {percent} %, though the battery gives back what it takes. The capacity follows what comes out, and its band is wider. Calibrating the sensor in both directions, or using a shunt, would narrow it. Submit to stop being told.
  unknown_unit:
    title: A sensor of {name} has an unknown unit
    fix_flow:
      step:
        confirm:
          title: What is the unit of {entity_id}?
          description: It gives its unit as "{unit}", so its readings are not being used.
          data:
            unit_of_measurement: Unit
          data_description:
            unit_of_measurement: The unit that its numbers are really in.
  missing_source:
    title: A sensor of {name} no longer exists
    fix_flow:
      error:
        entity_used_twice: That entity is already in use for this battery.
        own_entity: That entity comes from Battery Pack Health itself. Pick the battery's own sensor.
        wrong_quantity: "That entity measures something else: see its unit."
      step:
        confirm:
          title: Replace {entity_id}
          description: "{name} was reading this entity, which has been removed or disabled. The battery's history is kept."
          data:
            entity_id: Entity
          data_description:
            entity_id: The entity to read in its place. If the battery can do without it, you may leave this empty.
  storage_damaged:
    title: The history of {name} was damaged
    fix_flow:
      step:
        confirm:
          title: The history of {name} was damaged
          description: The file could not be read, so it was kept as `{kept}` and a new history has begun. To get the old one back, stop Home Assistant and restore `{path}` from a backup.
  storage_newer:
    title: The history of {name} is from a newer version
    description: "`{path}` was saved by a newer version of Battery Pack Health, and has been left untouched. Update the integration, or restore that file from an older backup."
  storage_unwritable:
    title: The history of {name} cannot be saved
    description: "Writing `{path}` failed: {error}. The disk may be full. The last saved history is intact, and everything since will be saved once writing works again."
