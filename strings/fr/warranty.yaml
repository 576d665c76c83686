- en: per cent of the rating
  fr: pourcentage de la capacité nominale
- en: years
  fr: années
- en: cycles
  fr: cycles
- en: give either years or cycles, not both
  fr: indiquez des années ou des cycles, pas les deux
- en: '{percent} is not a share of the rating that is left, in %'
  fr: '{percent} n’est pas une part restante de la capacité nominale, en %'
- en: '{years} years is too long'
  fr: '{years} ans, c’est trop long'
- en: Lifetime cycles
  fr: Cycles depuis l’origine
- en: Warranty ends
  fr: Fin de la garantie
- en: Ended by
  fr: Limite déterminante
- en: Its years
  fr: Sa durée
- en: The energy discharged
  fr: L’énergie déchargée
- en: The cycles
  fr: Les cycles
- en: Capacity promised (%)
  fr: Capacité promise (%)
- en: The warranty of {name} ends on about {date}
  fr: La garantie de {name} prend fin vers le {date}
- en: Run a calibration now, from the battery's card or its device page, while there is still time to claim. Then print the health report from the card. This reminder goes when the test is done.
  fr: Lancez un étalonnage maintenant, depuis la carte de la batterie ou la page de son appareil, tant qu’un recours est encore possible. Imprimez ensuite le bilan de santé depuis la carte. Ce rappel disparaît une fois le test effectué.
- en: A warranty in years needs a start. First set “In service since”, with Reconfigure.
  fr: Une garantie en années court à partir de la date de mise en service. Indiquez d’abord cette date, avec Reconfigurer.
- en: 'Also say when the warranty ends: after how many years, MWh or cycles.'
  fr: 'Indiquez aussi quand la garantie prend fin : après combien d’années, de MWh ou de cycles.'
- en: As on the label. It is printed on the health report.
  fr: Comme sur l’étiquette. Il figure sur le bilan de santé.
- en: It is printed on the health report.
  fr: Il figure sur le bilan de santé.
- en: Give the limits that yours has. It ends at the first that is reached.
  fr: Indiquez les limites de votre garantie. Elle prend fin à la première atteinte.
- en: Years
  fr: Années
- en: Promised in steps
  fr: Promesse par paliers
- en: From the day on which it went into service.
  fr: À partir de la date de mise en service.
- en: Often called throughput.
  fr: Souvent appelée débit d’énergie, ou « throughput ».
- en: Full cycles.
  fr: En cycles complets.
- en: The share of its rating that it must still hold at the end.
  fr: La part de sa capacité nominale qu’elle doit encore avoir à la fin.
- en: If it promises more for a while, one row for each step, such as "2 years 90 %" or "3000 cycles 80 %".
  fr: Si la garantie promet davantage pendant un temps, une ligne par palier, par exemple « 2 ans 90 % » ou « 3000 cycles 80 % ».
- en: Use so far
  fr: Usage à ce jour
- en: For a battery that was in use before you added it here. A figure that you type overrules a counter.
  fr: Pour une batterie déjà en service avant son ajout ici. Une valeur saisie l’emporte sur un compteur.
- en: Energy discharged so far
  fr: Énergie déchargée à ce jour
- en: Cycles so far
  fr: Cycles à ce jour
- en: Counter of energy discharged
  fr: Compteur d’énergie déchargée
- en: Counter of cycles
  fr: Compteur de cycles
- en: Today's total, from the maker's app. Counting goes on from it.
  fr: Le total à ce jour, d’après l’application du fabricant. Le comptage continue à partir de là.
- en: Today's total. Counting goes on from it.
  fr: Le total à ce jour. Le comptage continue à partir de là.
- en: Needed only if the battery was not set up with such a counter.
  fr: Nécessaire seulement si la batterie n’a pas été configurée avec un tel compteur.
- en: Needed only if the BMS is not read over a cable.
  fr: Nécessaire seulement si le BMS n’est pas lu par câble.
- en: Battery is below its warranty
  fr: Batterie sous le seuil garanti
- en: Triggers when the whole band of its capacity is below what a running warranty promises.
  fr: Se déclenche lorsque toute la fourchette de sa capacité est en dessous de ce que promet une garantie en cours.
- en: Battery warranty ends soon
  fr: La garantie de la batterie prend bientôt fin
- en: Triggers 90 days before the warranty ends, which is the time to run a test.
  fr: 'Se déclenche 90 jours avant la fin de la garantie : c’est le moment de lancer un test.'
