- en: Energy dashboard
  fr: Tableau de bord Énergie
- en: cannot be measured
  fr: ne peut pas être mesurée
- en: charging at {amount}
  fr: en charge à {amount}
- en: discharging at {amount}
  fr: en décharge à {amount}
- en: resting
  fr: au repos
- en: not showing a current or a power
  fr: sans indication de courant ni de puissance
- en: The direction agrees with the battery's last days.
  fr: Le sens concorde avec les derniers jours de la batterie.
- en: The direction is taken from the battery's last days. It is the opposite of what this integration usually has.
  fr: Le sens est déduit des derniers jours de la batterie. Il est l’inverse du sens habituel de cette intégration.
- en: The direction is the one that this integration usually has.
  fr: Le sens est le sens habituel de cette intégration.
- en: The direction agrees with the battery's other sensors.
  fr: Le sens concorde avec les autres capteurs de la batterie.
- en: The direction is as you have set it.
  fr: Le sens est celui que vous avez réglé.
- en: '**Nothing shows yet which way this sensor counts, so check the direction.** If you cannot tell now, a repair will offer to correct it later.'
  fr: '**Rien n’indique encore dans quel sens compte ce capteur : vérifiez donc le sens.** Si vous ne pouvez pas le savoir maintenant, une correction vous sera proposée plus tard.'
- en: It shows the battery's voltage, but not the **current or power** into and out of the battery. The power of a load or of a socket is not the battery's.
  fr: Elle indique la tension de la batterie, mais pas **le courant ou la puissance** qui y entre et en sort. La puissance d’un consommateur ou d’une prise n’est pas celle de la batterie.
- en: It shows the battery's state of charge, but not the **power or energy** that goes into and out of the battery.
  fr: Elle indique l’état de charge de la batterie, mais pas **la puissance ou l’énergie** qui y entre et en sort.
- en: It shows a current, but not the **voltage of the battery** itself.
  fr: Elle indique un courant, mais pas la **tension de la batterie** elle-même.
- en: It shows power or energy, but neither the **voltage of the battery** itself nor its **state of charge**.
  fr: Elle indique une puissance ou une énergie, mais ni la **tension de la batterie** elle-même, ni son **état de charge**.
- en: It shows neither a battery's **voltage and current**, nor its **state of charge and power**.
  fr: Elle n’indique ni **la tension et le courant** d’une batterie, ni **son état de charge et sa puissance**.
- en: These were found among this Home Assistant's sensors.
  fr: Voici ce qui a été trouvé parmi les capteurs de ce Home Assistant.
- en: No battery that is still to be added was found among this Home Assistant's sensors.
  fr: Aucune batterie restant à ajouter n’a été trouvée parmi les capteurs de ce Home Assistant.
- en: This battery is being set up already.
  fr: Cette batterie est déjà en cours de configuration.
- en: This battery has been set up since, or its sensors have gone.
  fr: Cette batterie a été configurée entre-temps, ou ses capteurs ont disparu.
- en: Home Assistant is enabling the sensors. That takes about half a minute.
  fr: Home Assistant active les capteurs. Cela prend environ une demi-minute.
- en: Pick your battery
  fr: Choisissez votre batterie
- en: A battery on a cable or the network
  fr: Une batterie par câble ou réseau
- en: Choose sensors myself
  fr: Choisir moi-même les capteurs
- en: Read its BMS or inverter directly, by serial port, Modbus or ESPHome.
  fr: Lisez directement son BMS ou son onduleur, par port série, Modbus ou ESPHome.
- en: For a battery that shows in Home Assistant, but is not listed here.
  fr: Pour une batterie visible dans Home Assistant, mais absente de cette liste.
- en: A battery was found
  fr: Une batterie a été trouvée
- en: Some of its sensors are disabled
  fr: Certains de ses capteurs sont désactivés
- en: 'The battery''s integration has these sensors, but they are switched off: {sensors}.'
  fr: 'L’intégration de la batterie a ces capteurs, mais ils sont désactivés : {sensors}.'
- en: Enable them
  fr: Les activer
- en: Do without them
  fr: S’en passer
- en: Home Assistant will reload that integration.
  fr: Home Assistant va recharger cette intégration.
- en: The capacity can still be measured, with fewer checks on the cells.
  fr: La capacité reste mesurable, avec moins de contrôles sur les cellules.
- en: The result will then rest on the battery's own state of charge.
  fr: Le résultat reposera alors sur l’état de charge donné par la batterie.
- en: This battery cannot be measured as it is
  fr: Cette batterie ne peut pas être mesurée en l’état
- en: '{lack} A shunt or a BMS that does show it can be used instead.'
  fr: '{lack} Vous pouvez utiliser à la place un shunt ou un BMS qui fournit ce qui manque.'
- en: Add sensors from another device
  fr: Ajouter d’autres capteurs
- en: Those that were found come filled in.
  fr: Ceux qui ont été trouvés sont préremplis.
