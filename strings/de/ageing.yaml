- en: '{amount} °C cooler: about {low} to {high} more years (modelled).'
  de: '{amount} °C kühler: etwa {low} bis {high} Jahre mehr (modelliert).'
- en: 'Let it wait at about {amount} % and fill it only once a week, for balancing: about {low} to {high} more years (modelled).'
  de: 'Bei etwa {amount} % stehen lassen und nur einmal pro Woche zum Zellausgleich vollladen: etwa {low} bis {high} Jahre mehr (modelliert).'
- en: 'Charge to {amount} % on most days: about {low} to {high} more years (modelled).'
  de: 'An den meisten Tagen nur bis {amount} % laden: etwa {low} bis {high} Jahre mehr (modelliert).'
- en: 'Use at most {amount} % of it in one cycle: about {low} to {high} more years (modelled).'
  de: 'Höchstens {amount} % pro Zyklus nutzen: etwa {low} bis {high} Jahre mehr (modelliert).'
- en: Nothing about how it is kept or used is worth changing.
  de: An Lagerung und Nutzung lohnt sich keine Änderung.
- en: There is no ageing model for this kind of battery.
  de: Für diese Batterieart gibt es kein Alterungsmodell.
- en: Choose a temperature sensor to see what is ageing it.
  de: Wähle einen Temperatursensor, um zu sehen, was die Batterie altern lässt.
- en: The causes of its ageing appear once its state of charge is known.
  de: Was die Batterie altern lässt, zeigt sich, sobald ihr Ladezustand bekannt ist.
- en: The causes of its ageing appear after a week of readings.
  de: Was die Batterie altern lässt, zeigt sich nach einer Woche mit Messwerten.
- en: Modelled on a similar cell. This battery's own rate of fade is not known yet.
  de: Nach einer ähnlichen Zelle modelliert. Wie schnell diese Batterie selbst Kapazität verliert, ist noch nicht bekannt.
- en: Modelled on a similar cell, and scaled to this battery's measured fade.
  de: Nach einer ähnlichen Zelle modelliert und an den gemessenen Kapazitätsverlust dieser Batterie angepasst.
- en: It is often colder than the model was tested at.
  de: Sie ist oft kälter als in den Tests des Modells.
- en: It is often hotter than the model was tested at.
  de: Sie ist oft heißer als in den Tests des Modells.
- en: Its cycles are shallower than the model was tested with.
  de: Ihre Zyklen sind flacher als in den Tests des Modells.
- en: It is charged or discharged faster than the model was tested at.
  de: Sie wird schneller geladen oder entladen als in den Tests des Modells.
- en: It has been watched for less than a year, so the seasons may change this.
  de: Sie wird seit weniger als einem Jahr beobachtet. Die Jahreszeiten können das Bild noch ändern.
- en: Cold charging
  de: Laden bei Frost
- en: Heat stress
  de: Hitzestress
- en: Standby loss
  de: Standby-Verlust
- en: Ages mainly by
  de: Altert vor allem durch
- en: Time
  de: Zeit
- en: Heat
  de: Hitze
- en: Being full
  de: Hohen Ladezustand
- en: Cycling
  de: Zyklen
- en: Time (%)
  de: Zeit (%)
- en: Heat (%)
  de: Hitze (%)
- en: Being full (%)
  de: Hoher Ladezustand (%)
- en: Cycling (%)
  de: Zyklen (%)
- en: Advice
  de: Empfehlung
- en: Battery is charged below freezing
  de: Batterie wird bei Frost geladen
- en: Triggers when a lithium battery has taken charge below 0 °C, which harms it for good.
  de: Wird ausgelöst, sobald eine Lithiumbatterie unter 0 °C geladen wurde. Das schädigt sie dauerhaft.
- en: Battery lives hot and full
  de: Batterie ist dauerhaft heiß und voll
- en: Triggers when a battery has been hot and nearly full for most of a week.
  de: Wird ausgelöst, sobald eine Batterie den größten Teil einer Woche heiß und fast voll war.
