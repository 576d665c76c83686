- en: '{amount} °C cooler: about {low} to {high} more years (modelled).'
  fr: '{amount} °C de moins : environ {low} à {high} ans de plus (modélisé).'
- en: 'Let it wait at about {amount} % and fill it only once a week, for balancing: about {low} to {high} more years (modelled).'
  fr: 'Laissez-la en attente vers {amount} % et ne la chargez à fond qu’une fois par semaine, pour l’équilibrage : environ {low} à {high} ans de plus (modélisé).'
- en: 'Charge to {amount} % on most days: about {low} to {high} more years (modelled).'
  fr: 'Chargez-la à {amount} % la plupart des jours : environ {low} à {high} ans de plus (modélisé).'
- en: 'Use at most {amount} % of it in one cycle: about {low} to {high} more years (modelled).'
  fr: 'Utilisez au plus {amount} % de sa capacité par cycle : environ {low} à {high} ans de plus (modélisé).'
- en: Nothing about how it is kept or used is worth changing.
  fr: Rien dans son stockage ou son usage ne mérite d’être changé.
- en: There is no ageing model for this kind of battery.
  fr: Il n’existe pas de modèle de vieillissement pour ce type de batterie.
- en: Choose a temperature sensor to see what is ageing it.
  fr: Choisissez un capteur de température pour voir ce qui la fait vieillir.
- en: The causes of its ageing appear once its state of charge is known.
  fr: Ce qui la fait vieillir s’affiche dès que son état de charge est connu.
- en: The causes of its ageing appear after a week of readings.
  fr: Ce qui la fait vieillir s’affiche après une semaine de relevés.
- en: Modelled on a similar cell. This battery's own rate of fade is not known yet.
  fr: Modélisé d’après une cellule similaire. Le rythme de perte propre à cette batterie n’est pas encore connu.
- en: Modelled on a similar cell, and scaled to this battery's measured fade.
  fr: Modélisé d’après une cellule similaire, et ajusté à la perte mesurée de cette batterie.
- en: It is often colder than the model was tested at.
  fr: Elle est souvent plus froide que lors des essais du modèle.
- en: It is often hotter than the model was tested at.
  fr: Elle est souvent plus chaude que lors des essais du modèle.
- en: Its cycles are shallower than the model was tested with.
  fr: Ses cycles sont moins profonds que lors des essais du modèle.
- en: It is charged or discharged faster than the model was tested at.
  fr: Elle est chargée ou déchargée plus vite que lors des essais du modèle.
- en: It has been watched for less than a year, so the seasons may change this.
  fr: 'Elle est suivie depuis moins d’un an : les saisons peuvent donc changer ce résultat.'
- en: Cold charging
  fr: Charge à froid
- en: Heat stress
  fr: Stress thermique
- en: Standby loss
  fr: Perte en veille
- en: Ages mainly by
  fr: Cause principale d’usure
- en: Time
  fr: Temps
- en: Heat
  fr: Chaleur
- en: Being full
  fr: Pleine charge
- en: Cycling
  fr: Cyclage
- en: Time (%)
  fr: Temps (%)
- en: Heat (%)
  fr: Chaleur (%)
- en: Being full (%)
  fr: Pleine charge (%)
- en: Cycling (%)
  fr: Cyclage (%)
- en: Advice
  fr: Conseil
- en: Battery is charged below freezing
  fr: Batterie chargée sous 0 °C
- en: Triggers when a lithium battery has taken charge below 0 °C, which harms it for good.
  fr: Se déclenche lorsqu’une batterie au lithium a été chargée sous 0 °C, ce qui l’endommage définitivement.
- en: Battery lives hot and full
  fr: Batterie souvent chaude et pleine
- en: Triggers when a battery has been hot and nearly full for most of a week.
  fr: Se déclenche lorsqu’une batterie est restée chaude et presque pleine la majeure partie d’une semaine.
