common:
  ageing_cooler: "{amount} °C cooler: about {low} to {high} more years (modelled)."
  ageing_less_time_full: >-
    Let it wait at about {amount} % and fill it only once a week, for balancing: about {low} to {high} more years
    (modelled).
  ageing_lower_limit: "Charge to {amount} % on most days: about {low} to {high} more years (modelled)."
  ageing_shallower: "Use at most {amount} % of it in one cycle: about {low} to {high} more years (modelled)."
  ageing_nothing_to_change: Nothing about how it is kept or used is worth changing.
  ageing_no_model: There is no ageing model for this kind of battery.
  ageing_no_temperature: Choose a temperature sensor to see what is ageing it.
  ageing_no_soc: The causes of its ageing appear once its state of charge is known.
  ageing_too_early: The causes of its ageing appear after a week of readings.
  ageing_unscaled: Modelled on a similar cell. This battery's own rate of fade is not known yet.
  ageing_scaled: Modelled on a similar cell, and scaled to this battery's measured fade.
  ageing_untested_cold: It is often colder than the model was tested at.
  ageing_untested_hot: It is often hotter than the model was tested at.
  ageing_untested_shallow: Its cycles are shallower than the model was tested with.
  ageing_untested_fast: It is charged or discharged faster than the model was tested at.
  ageing_part_year: It has been watched for less than a year, so the seasons may change this.

entity:
  binary_sensor:
    cold_charging: {name: Cold charging}
    heat_stress: {name: Heat stress}
  sensor:
    standby_loss: {name: Standby loss}
    ageing_cause:
      name: Ages mainly by
      state:
        time: Time
        heat: Heat
        full: Being full
        cycling: Cycling
      state_attributes:
        time: {name: Time (%)}
        heat: {name: Heat (%)}
        full: {name: Being full (%)}
        cycling: {name: Cycling (%)}
        advice: {name: Advice}

triggers:
  cold_charging:
    name: Battery is charged below freezing
    description: Triggers when a lithium battery has taken charge below 0 °C, which harms it for good.
  heat_stress:
    name: Battery lives hot and full
    description: Triggers when a battery has been hot and nearly full for most of a week.
