common:
  log_field_percent: per cent of the rating
  log_field_years: years
  log_field_cycles: cycles
  log_years_or_cycles: give either years or cycles, not both
  log_not_a_share: "{percent} is not a share of the rating that is left, in %"
  log_too_many_years: "{years} years is too long"

entity:
  binary_sensor:
    warranty_claim: {name: Warranty claim}
  sensor:
    lifetime_cycles: {name: Lifetime cycles}
    warranty_ends: {name: Warranty ends}
    warranty_used:
      name: Warranty used
      state_attributes:
        limit:
          name: Ended by
          state:
            years: Its years
            energy: The energy discharged
            cycles: The cycles
        promised: {name: Capacity promised (%)}

issues:
  warranty_ending:
    title: The warranty of {name} ends on about {date}
    description: >-
      Run a calibration now, from the battery's card or its device page, while there is still time to claim. Then print
      the health report from the card. This reminder goes when the test is done.

options:
  error:
    warranty_needs_date: A warranty in years needs a start. First set “In service since”, with Reconfigure.
    warranty_needs_limit: "Also say when the warranty ends: after how many years, MWh or cycles."
  step:
    init:
      data:
        model: Model
        serial_number: Serial number
      data_description:
        model: As on the label. It is printed on the health report.
        serial_number: It is printed on the health report.
      sections:
        warranty:
          name: Warranty
          description: Give the limits that yours has. It ends at the first that is reached.
          data:
            years: Years
            discharged_mwh: Energy discharged
            cycles: Cycles
            promised_percent: Capacity promised
            steps: Promised in steps
          data_description:
            years: From the day on which it went into service.
            discharged_mwh: Often called throughput.
            cycles: Full cycles.
            promised_percent: The share of its rating that it must still hold at the end.
            steps: If it promises more for a while, one row for each step, such as "2 years 90 %" or "3000 cycles 80 %".
        lifetime:
          name: Use so far
          description: For a battery that was in use before you added it here. A figure that you type overrules a counter.
          data:
            lifetime_discharged_kwh: Energy discharged so far
            lifetime_cycles: Cycles so far
            energy_counter: Counter of energy discharged
            cycle_counter: Counter of cycles
          data_description:
            lifetime_discharged_kwh: Today's total, from the maker's app. Counting goes on from it.
            lifetime_cycles: Today's total. Counting goes on from it.
            energy_counter: Needed only if the battery was not set up with such a counter.
            cycle_counter: Needed only if the BMS is not read over a cable.

triggers:
  warranty_claim:
    name: Battery is below its warranty
    description: Triggers when the whole band of its capacity is below what a running warranty promises.
  warranty_ending:
    name: Battery warranty ends soon
    description: Triggers 90 days before the warranty ends, which is the time to run a test.
