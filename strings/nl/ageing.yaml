- en: '{amount} °C cooler: about {low} to {high} more years (modelled).'
  nl: '{amount} °C koeler: ongeveer {low} tot {high} jaar langer (gemodelleerd).'
- en: 'Let it wait at about {amount} % and fill it only once a week, for balancing: about {low} to {high} more years (modelled).'
  nl: 'Laat de batterij op ongeveer {amount} % staan en laad hem maar één keer per week vol, om te balanceren: ongeveer {low} tot {high} jaar langer (gemodelleerd).'
- en: 'Charge to {amount} % on most days: about {low} to {high} more years (modelled).'
  nl: 'Laad op de meeste dagen tot {amount} %: ongeveer {low} tot {high} jaar langer (gemodelleerd).'
- en: 'Use at most {amount} % of it in one cycle: about {low} to {high} more years (modelled).'
  nl: 'Gebruik per cyclus hoogstens {amount} %: ongeveer {low} tot {high} jaar langer (gemodelleerd).'
- en: Nothing about how it is kept or used is worth changing.
  nl: Het loont niet om iets aan de opslag of het gebruik te veranderen.
- en: There is no ageing model for this kind of battery.
  nl: Voor dit soort batterij is er geen verouderingsmodel.
- en: Choose a temperature sensor to see what is ageing it.
  nl: Kies een temperatuursensor om te zien waardoor de batterij veroudert.
- en: The causes of its ageing appear once its state of charge is known.
  nl: Waardoor de batterij veroudert, zie je zodra het laadniveau bekend is.
- en: The causes of its ageing appear after a week of readings.
  nl: Waardoor de batterij veroudert, zie je na een week aan meetwaarden.
- en: Modelled on a similar cell. This battery's own rate of fade is not known yet.
  nl: Gemodelleerd naar een vergelijkbare cel. Hoe snel deze batterij zelf capaciteit verliest, is nog niet bekend.
- en: Modelled on a similar cell, and scaled to this battery's measured fade.
  nl: Gemodelleerd naar een vergelijkbare cel, en geschaald naar het gemeten capaciteitsverlies van deze batterij.
- en: It is often colder than the model was tested at.
  nl: De batterij is vaak kouder dan waarbij het model is getest.
- en: It is often hotter than the model was tested at.
  nl: De batterij is vaak warmer dan waarbij het model is getest.
- en: Its cycles are shallower than the model was tested with.
  nl: De cycli zijn ondieper dan waarmee het model is getest.
- en: It is charged or discharged faster than the model was tested at.
  nl: De batterij wordt sneller geladen of ontladen dan waarbij het model is getest.
- en: It has been watched for less than a year, so the seasons may change this.
  nl: De batterij wordt nog geen jaar gevolgd, dus de seizoenen kunnen dit veranderen.
- en: Cold charging
  nl: Laden bij vorst
- en: Heat stress
  nl: Hittestress
- en: Standby loss
  nl: Stand-byverlies
- en: Ages mainly by
  nl: Veroudert vooral door
- en: Time
  nl: Tijd
- en: Heat
  nl: Warmte
- en: Being full
  nl: Vol staan
- en: Cycling
  nl: Laadcycli
- en: Time (%)
  nl: Tijd (%)
- en: Heat (%)
  nl: Warmte (%)
- en: Being full (%)
  nl: Vol staan (%)
- en: Cycling (%)
  nl: Laadcycli (%)
- en: Advice
  nl: Advies
- en: Battery is charged below freezing
  nl: Batterij wordt onder het vriespunt geladen
- en: Triggers when a lithium battery has taken charge below 0 °C, which harms it for good.
  nl: Activeert wanneer een lithiumbatterij onder 0 °C is geladen, wat blijvende schade geeft.
- en: Battery lives hot and full
  nl: Batterij is steeds warm en vol
- en: Triggers when a battery has been hot and nearly full for most of a week.
  nl: Activeert wanneer een batterij het grootste deel van een week warm en bijna vol is geweest.
