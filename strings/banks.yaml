common:
  bank_name: Battery bank
  bank_model: Bank of {count}

config:
  abort:
    no_packs_for_bank: Add each pack first. A bank is made of packs that give their voltage and current, and are in no other bank.
  error:
    bank_too_small: Choose at least two packs, or one pack and a shunt.
    bank_not_parallel: These packs have such different voltages that they cannot be in parallel.
    shunt_is_a_pack: That sensor belongs to one of these packs. The shunt must be a meter of its own.
    shunt_not_current: The shunt's sensor must show a current, in A or mA.
  step:
    user:
      menu_options:
        bank: A bank, or a shunt that checks a pack
      menu_option_descriptions:
        bank: Add up packs that are wired in parallel, and correct their current sensors.
    bank:
      title: A bank of packs
      description: Each pack keeps its own device and history. The bank adds them up, and watches how they share the current.
      data:
        name: Name
        packs: Packs in parallel
        current: Shunt (optional)
      data_description:
        name: What to call the bank.
        packs: Choose all that are wired together. One is enough if it has a shunt.
        current: A good current sensor that carries all of their current and nothing else, such as a SmartShunt. Either sign will do.

options:
  step:
    init:
      sections:
        charge:
          name: Charge and current
          data:
            reserve_percent: Reserve
            current_gain: Current sensor's gain
          data_description:
            reserve_percent: The time to empty counts down to this state of charge.
            current_gain: What the sensor shows for each true ampere, such as 0.9 if it reads 10 % low. It corrects past measurements too. Leave it empty to have a bank's shunt find it.

entity:
  binary_sensor:
    pack_dropped_out:
      name: Pack dropped out
      state_attributes: &packs
        packs: {name: Packs}
    low_share:
      name: Pack not pulling its weight
      state_attributes: *packs
  sensor:
    remaining_charge: {name: Remaining charge}
    remaining_energy: {name: Remaining energy}
    usable_energy: {name: Usable energy}
    time_to_empty: {name: Time to empty}
    time_to_full: {name: Time to full}
    bms_soc_error: {name: BMS state of charge error}
    current_gain:
      name: Current gain
      state_attributes:
        margin: {name: Margin (90 %)}
    worst_pack:
      name: Worst pack
      state_attributes:
        state_of_health: {name: State of health}
    worst_cell:
      name: Worst cell
      state_attributes:
        pack: {name: Pack}
    share:
      name: "{pack} share of current"
      state_attributes:
        fair_share: {name: Share of the capacity}
    shunt:
      name: Shunt
      state:
        no_readings: No readings
        learning: Being compared
        correcting: Correcting the packs
        disagrees: Disagrees with the packs

exceptions:
  bank_is_empty:
    message: None of this bank's packs is left. Reconfigure the bank, or delete it.
  not_a_pack:
    message: "{name} is a bank. Choose one of its packs."

triggers:
  pack_dropped_out:
    name: Pack dropped out of its bank
    description: Triggers when a pack of a bank stops carrying current, or stops giving readings.
  low_share:
    name: Pack not pulling its weight
    description: Triggers when a pack of a bank carries much less of the current than its capacity suggests.
