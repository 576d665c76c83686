- en: This battery is already set up.
  fr: Cette batterie est déjà configurée.
- en: Only damaged replies came back. Check the baud rate, the cable and its termination.
  fr: Seules des réponses corrompues ont été reçues. Vérifiez le débit en bauds, le câble et sa terminaison.
- en: Enter only the name or the IP address, such as 192.168.1.50, without “http://” or a port.
  fr: Saisissez seulement le nom ou l’adresse IP, par exemple 192.168.1.50, sans « http:// » ni port.
- en: The device answered, but not as this kind of device should. Check that you picked the right one.
  fr: L’appareil a répondu, mais pas comme ce type d’appareil le devrait. Vérifiez que vous avez choisi le bon.
- en: 'The table could not be read: {detail}'
  fr: 'Le tableau n’a pas pu être lu : {detail}'
- en: Could not connect. Check the address or port, and that the device is on.
  fr: Connexion impossible. Vérifiez l’adresse ou le port, et que l’appareil est allumé.
- en: The battery reads {voltage} V, which that many cells of this chemistry cannot give. Check the count, or start again with another chemistry.
  fr: La batterie indique {voltage} V, ce qui est impossible avec ce nombre de cellules de cette chimie. Vérifiez le nombre, ou recommencez avec une autre chimie.
- en: The voltages point to {detail} cells. Submit again if you are sure.
  fr: Les tensions laissent supposer {detail} cellules. Validez de nouveau si vous n’avez aucun doute.
- en: The battery's voltages do not look like this chemistry's. Submit again if you are sure.
  fr: Les tensions de la batterie ne ressemblent pas à celles de cette chimie. Validez de nouveau si vous n’avez aucun doute.
- en: In the last days the current or power had the same sign while charging and discharging. It needs a direction sensor, or one sensor for each direction. Submit again if you are sure.
  fr: Ces derniers jours, le courant ou la puissance avait le même signe en charge et en décharge. Il faut un capteur de sens, ou un capteur pour chaque sens. Validez de nouveau si vous n’avez aucun doute.
- en: The battery seems to hold about {detail}. Check the unit, and add up packs in parallel. Submit again if you are sure.
  fr: La batterie semble avoir une capacité d’environ {detail}. Vérifiez l’unité, et additionnez les packs en parallèle. Validez de nouveau si vous n’avez aucun doute.
- en: In the last days the battery filled while this direction says that it was discharging. Change the direction, or submit again if you are sure.
  fr: Ces derniers jours, la batterie s’est remplie alors que ce sens indique une décharge. Changez le sens, ou validez de nouveau si vous n’avez aucun doute.
- en: This battery is measured by its voltage and its current or power, so it needs both.
  fr: 'Cette batterie est mesurée par sa tension et par son courant ou sa puissance : il faut donc les deux.'
- en: That voltage looks like the mains', not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
  fr: Cette tension ressemble à celle du secteur, pas à celle de la batterie. Laissez le champ vide pour vous fier à l’état de charge, ou validez de nouveau si vous n’avez aucun doute.
- en: In the last days that voltage did not move with the state of charge, so it is not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
  fr: 'Ces derniers jours, cette tension n’a pas suivi l’état de charge : ce n’est donc pas celle de la batterie. Laissez le champ vide pour vous fier à l’état de charge, ou validez de nouveau si vous n’avez aucun doute.'
- en: Pick a voltage with a current or power, or a state of charge with a power or both energy counters.
  fr: Choisissez une tension avec un courant ou une puissance, ou bien un état de charge avec une puissance ou les deux compteurs d’énergie.
- en: Pick the battery's voltage too.
  fr: Choisissez aussi la tension de la batterie.
- en: Pick the battery's voltage or, if it has none, its state of charge.
  fr: Choisissez la tension de la batterie ou, à défaut, son état de charge.
- en: '{detail} is picked more than once.'
  fr: L’entité {detail} est choisie plusieurs fois.
- en: That date is in the future.
  fr: Cette date est dans le futur.
- en: Pick a current or a power sensor, or one sensor for each direction.
  fr: Choisissez un capteur de courant ou de puissance, ou un capteur pour chaque sens.
- en: Pick both energy counters, a power sensor, or one power sensor for each direction. For a car, the wallbox's charging power or energy alone will do.
  fr: Choisissez les deux compteurs d’énergie, un capteur de puissance, ou un capteur de puissance pour chaque sens. Pour une voiture, la puissance ou l’énergie de charge de la borne suffit.
- en: The device did not answer. Check the wiring, the address and the speed, and that it is awake.
  fr: L’appareil n’a pas répondu. Vérifiez le câblage, l’adresse et la vitesse, et qu’il n’est pas en veille.
- en: '{detail} comes from Battery Pack Health itself. Pick the battery''s own sensor.'
  fr: '{detail} provient de Battery Pack Health. Choisissez le capteur de la batterie elle-même.'
- en: Something else is using this port. Stop the other integration or program first.
  fr: Ce port est déjà utilisé. Arrêtez d’abord l’autre intégration ou programme.
- en: That date is too long ago. Check the year.
  fr: Cette date est trop ancienne. Vérifiez l’année.
- en: No device has that unit number. Check the device's Modbus address.
  fr: Aucun appareil n’a ce numéro d’unité. Vérifiez l’adresse Modbus de l’appareil.
- en: The device refused the encryption key.
  fr: L’appareil a refusé la clé de chiffrement.
- en: '{detail} measures something else: see its unit.'
  fr: '{detail} mesure autre chose : voyez son unité.'
- en: How is the battery connected?
  fr: Comment la batterie est-elle connectée ?
- en: A BMS is the electronics inside a battery that watch over its cells.
  fr: Un BMS est l’électronique interne d’une batterie, qui surveille ses cellules.
- en: A BMS on a serial cable
  fr: Un BMS sur un câble série
- en: A BMS or inverter over Modbus
  fr: Un BMS ou un onduleur par Modbus
- en: An ESPHome device, read directly
  fr: Un appareil ESPHome, en direct
- en: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 or Victron VE.Direct.
  fr: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 ou Victron VE.Direct.
- en: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec or your own register map.
  fr: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec ou votre propre table de registres.
- en: It need not be added to Home Assistant, which keeps its many readings out of your database.
  fr: 'Inutile de l’ajouter à Home Assistant : ses nombreux relevés n’encombrent ainsi pas votre base de données.'
- en: What do you want to change?
  fr: Que voulez-vous modifier ?
- en: The battery's history is kept.
  fr: L’historique de la batterie est conservé.
- en: The battery's details
  fr: Les données de la batterie
- en: Its power, energy and state of charge sensors
  fr: Puissance, énergie, état de charge
- en: Sensors that Home Assistant already has
  fr: Des capteurs de Home Assistant
- en: Name, chemistry, rating, cell count and date.
  fr: Nom, chimie, capacité nominale, nombre de cellules et date.
- en: The result goes on resting on the battery's own state of charge.
  fr: Le résultat continue de reposer sur l’état de charge donné par la batterie.
- en: With a voltage, and a current or power, the capacity is measured without the BMS's help.
  fr: Avec une tension, et un courant ou une puissance, la capacité est mesurée sans l’aide du BMS.
- en: Pick the battery
  fr: Choisissez la batterie
- en: The BMS, shunt or inverter that measures the battery. Its sensors will be suggested. Leave this empty to pick them yourself.
  fr: Le BMS, le shunt ou l’onduleur qui mesure la batterie. Ses capteurs seront proposés. Laissez vide pour les choisir vous-même.
- en: Confirm the sensors
  fr: Confirmez les capteurs
- en: Voltage, and current or power, are all that is needed. Without a voltage, pick the state of charge, and the power or both energy counters; the result then rests on the BMS.
  fr: Il suffit de la tension, et du courant ou de la puissance. Sans tension, choisissez l’état de charge, et la puissance ou les deux compteurs d’énergie ; le résultat repose alors sur le BMS.
- en: Pack voltage
  fr: Tension du pack
- en: Battery temperature
  fr: Température de la batterie
- en: The voltage of the whole battery. Not that of the mains, or of an inverter's DC link.
  fr: La tension de la batterie entière. Pas celle du secteur, ni du bus CC d’un onduleur.
- en: The current into and out of the battery.
  fr: Le courant qui entre dans la batterie et en sort.
- en: Used if there is no current sensor. With a voltage, it must be measured at the battery (DC), not on the inverter's mains side.
  fr: Utilisée s’il n’y a pas de capteur de courant. Avec une tension, elle doit être mesurée à la batterie (CC), et non côté secteur de l’onduleur.
- en: Switch this on if the value is positive while the battery discharges. If you get it wrong, a repair will offer to correct it.
  fr: Activez cette option si la valeur est positive quand la batterie se décharge. En cas d’erreur, une correction vous sera proposée.
- en: Optional. Probes on the cells, not on the electronics. Needed to tell whether the battery is kept too hot.
  fr: Facultatif. Les sondes placées sur les cellules, pas sur l’électronique. Nécessaire pour savoir si la batterie est gardée trop au chaud.
- en: The BMS's own figure. Needed only if there is no voltage.
  fr: La valeur donnée par le BMS. Nécessaire seulement s’il n’y a pas de tension.
- en: With these, a weak cell can be found and the capacity is measured more exactly.
  fr: Ces capteurs permettent de repérer une cellule faible et de mesurer la capacité plus précisément.
- en: One sensor for each cell, in order, or the sensor that lists them all in an attribute.
  fr: Un capteur par cellule, dans l’ordre, ou le capteur qui les liste toutes dans un attribut.
- en: Use this if the BMS does not give every cell.
  fr: À utiliser si le BMS ne donne pas toutes les cellules.
- en: Sensors that are never negative
  fr: Capteurs qui ne sont jamais négatifs
- en: Direction
  fr: Sens
- en: If the current or power above is always positive, the entity that says which way it flows. It must be on, or read "charging", while charging.
  fr: Si la valeur de courant ou de puissance ci-dessus est toujours positive, l’entité qui en indique le sens. Elle doit être activée, ou indiquer « charging », pendant la charge.
- en: Power into the battery, if it has one sensor for each direction.
  fr: La puissance qui entre dans la batterie, si elle a un capteur pour chaque sens.
- en: Power out of the battery, if it has one sensor for each direction.
  fr: La puissance qui sort de la batterie, si elle a un capteur pour chaque sens.
- en: Current into the battery, if it has one sensor for each direction.
  fr: Le courant qui entre dans la batterie, si elle a un capteur pour chaque sens.
- en: Current out of the battery, if it has one sensor for each direction.
  fr: Le courant qui sort de la batterie, si elle a un capteur pour chaque sens.
- en: Energy counters
  fr: Compteurs d’énergie
- en: Used only if there is no voltage.
  fr: Utilisés seulement s’il n’y a pas de tension.
- en: A counter of the energy that went into the battery. It may reset.
  fr: Un compteur de l’énergie entrée dans la batterie. Il peut se remettre à zéro.
- en: A counter of the energy that came out of the battery. It may reset.
  fr: Un compteur de l’énergie sortie de la batterie. Il peut se remettre à zéro.
- en: Power switch and the battery's own health figure
  fr: Interrupteur marche/arrêt et santé annoncée par la batterie
- en: Power switch
  fr: Interrupteur marche/arrêt
- en: Health according to the BMS
  fr: Santé selon le BMS
- en: An ignition, inverter or mode entity that is off while the battery is stored. Without one, the battery counts as off while no current flows.
  fr: Une entité de contact de démarrage, d’onduleur ou de mode, désactivée pendant le stockage de la batterie. À défaut, la batterie est considérée comme éteinte tant qu’aucun courant ne circule.
- en: The health that the battery's own electronics claim. It is only shown for comparison.
  fr: L’état de santé annoncé par l’électronique de la batterie. Il n’est affiché qu’à titre de comparaison.
- en: Battery on the Energy dashboard
  fr: Batterie du tableau de bord Énergie
- en: Its sensors will be filled in. Leave this empty to pick them yourself.
  fr: Ses capteurs seront préremplis. Laissez vide pour les choisir vous-même.
- en: The state of charge is needed, with both energy counters or with power. The result will rest on the battery's own state of charge, and is marked so.
  fr: Il faut l’état de charge, avec les deux compteurs d’énergie ou avec la puissance. Le résultat reposera sur l’état de charge donné par la batterie, et sera signalé comme tel.
- en: The battery's level in per cent.
  fr: Le niveau de la batterie, en pourcentage.
- en: The power into and out of the battery.
  fr: La puissance qui entre dans la batterie et en sort.
- en: Temperature and the battery's own health figure
  fr: Température et santé annoncée par la batterie
- en: Needed to tell whether the battery is kept too hot.
  fr: Nécessaire pour savoir si la batterie est gardée trop au chaud.
- en: Is this your battery?
  fr: Est-ce bien votre batterie ?
- en: '- Voltage: **{voltage}**

    - Current: **{current}**

    - State of charge: **{soc}**

    - Temperature: {temperatures}

    - Cells: {cells}


    The current is shown as the device gives it. If it is negative while the battery charges, or positive while it discharges, switch on the setting below.'
  fr: '- Tension : **{voltage}**

    - Courant : **{current}**

    - État de charge : **{soc}**

    - Température : {temperatures}

    - Cellules : {cells}


    Le courant est affiché tel que l’appareil le donne. S’il est négatif quand la batterie se charge, ou positif quand elle se décharge, activez l’option ci-dessous.'
- en: What does its label say?
  fr: Qu’indique son étiquette ?
- en: In service since
  fr: En service depuis le
- en: What to call this battery in Home Assistant.
  fr: Le nom à donner à cette batterie dans Home Assistant.
- en: See the label or the datasheet. Most home batteries sold since 2020 are LFP.
  fr: Voir l’étiquette ou la fiche technique. La plupart des batteries domestiques vendues depuis 2020 sont des LFP.
- en: Optional. Used to tell normal ageing from abnormal ageing.
  fr: Facultatif. Sert à distinguer un vieillissement normal d’un vieillissement anormal.
- en: When new, of everything that the current sensor measures. For packs in parallel behind one sensor, add them up.
  fr: À l’état neuf, pour tout ce que mesure le capteur de courant. Pour des packs en parallèle derrière un seul capteur, additionnez-les.
- en: The unit of the rated capacity. Ah is more exact, if the label gives both.
  fr: L’unité de la capacité nominale. Les Ah sont plus précis, si l’étiquette donne les deux.
- en: Usable energy when new, in kWh
  fr: Énergie utile à l’état neuf, en kWh
- en: The datasheet's usable figure, from 100 % down to 0 %, for all modules together.
  fr: La valeur utile de la fiche technique, de 100 % à 0 %, pour l’ensemble des modules.
- en: Voltage curve
  fr: Courbe de tension
- en: Resting voltage of one cell
  fr: Tension au repos d’une cellule
- en: 'One row for each point, from empty to full: state of charge in per cent, then volts. You can paste from a spreadsheet.'
  fr: 'Une ligne par point, de vide à pleine : l’état de charge en pourcentage, puis les volts. Vous pouvez coller depuis un tableur.'
- en: Does this look right?
  fr: Ces valeurs semblent-elles justes ?
- en: 'The battery is **{flow}**. {sign}


    - Voltage: **{voltage} V**

    - State of charge: {soc}

    - Temperature: {temperatures}

    - Cells: {cell_voltages}'
  fr: 'La batterie est **{flow}**. {sign}


    - Tension : **{voltage} V**

    - État de charge : {soc}

    - Température : {temperatures}

    - Cellules : {cell_voltages}'
- en: It is the other way round
  fr: C’est l’inverse
- en: These are the wrong sensors
  fr: Ce ne sont pas les bons capteurs
- en: Number of cells in series
  fr: Nombre de cellules en série
- en: Switch this on if the battery is charging while it says discharging above, or the reverse.
  fr: Activez cette option si la batterie se charge alors qu’elle est indiquée en décharge ci-dessus, ou l’inverse.
- en: Switch this on to choose them yourself.
  fr: Activez cette option pour les choisir vous-même.
- en: Cells in parallel count as one. A 48 V LFP battery has 15 or 16, and a 12 V lead-acid battery has 6.
  fr: Les cellules en parallèle comptent pour une. Une batterie LFP de 48 V en a 15 ou 16, et une batterie au plomb de 12 V en a 6.
- en: 'The battery is **{flow}**. {sign}


    - State of charge: **{soc}**

    - Temperature: {temperatures}


    It does not show the voltage of its cells, so the result will rest on its own state of charge, and is marked so.'
  fr: 'La batterie est **{flow}**. {sign}


    - État de charge : **{soc}**

    - Température : {temperatures}


    Elle n’indique pas la tension de ses cellules : le résultat reposera donc sur l’état de charge qu’elle donne, et sera signalé comme tel.'
- en: The empty voltage must be below the full voltage.
  fr: La tension de fin de décharge doit être inférieure à la tension de pleine charge.
- en: A fade table of three columns must start near the rated capacity, in Ah, or in kWh for a battery that shows only power or energy. For per cent, give two columns.
  fr: Un tableau de perte à trois colonnes doit commencer près de la capacité nominale, en Ah, ou en kWh pour une batterie qui n’indique que la puissance ou l’énergie. Pour des pourcentages, donnez deux colonnes.
- en: For this pack, voltages must be between {low} and {high} V. Give the whole pack's, not one cell's.
  fr: Pour ce pack, les tensions doivent être comprises entre {low} et {high} V. Indiquez celles du pack entier, pas d’une cellule.
- en: Battery settings
  fr: Réglages de la batterie
- en: The defaults suit most batteries. Empty a field to get its default back.
  fr: Les valeurs par défaut conviennent à la plupart des batteries. Videz un champ pour retrouver sa valeur par défaut.
- en: Alerts
  fr: Alertes
- en: Alert when health is at or below this.
  fr: Alerte lorsque l’état de santé est inférieur ou égal à cette valeur.
- en: Alert when the battery has lost this much more of its rating than twice the normal loss.
  fr: Alerte lorsque la batterie a perdu cette part de sa capacité nominale en plus du double de la perte normale.
- en: Alert when more than this share of the stored time was hot and nearly full.
  fr: Alerte lorsque la batterie a été chaude et presque pleine pendant plus de cette part du temps de stockage.
- en: Alert when one cell holds this much less than the rest.
  fr: Alerte lorsqu’une cellule a ce déficit de capacité par rapport aux autres.
- en: Full and empty
  fr: Pleine et vide
- en: Full voltage
  fr: Tension de pleine charge
- en: Empty voltage
  fr: Tension de fin de décharge
- en: Hour rate of the rating
  fr: Régime nominal en heures
- en: The pack's voltage at the end of a full charge. Usually found without help.
  fr: La tension du pack à la fin d’une charge complète. Elle est en général trouvée automatiquement.
- en: The pack's voltage down to which its capacity is rated.
  fr: La tension du pack jusqu’à laquelle sa capacité nominale est définie.
- en: Lead-acid capacity depends on how fast it is taken. "C20" on the label means 20 hours.
  fr: La capacité d’une batterie au plomb dépend de la vitesse de décharge. « C20 » sur l’étiquette signifie 20 heures.
- en: Metering
  fr: Comptage
- en: The meter is on the AC side
  fr: Le compteur est côté alternatif
- en: Charging efficiency
  fr: Rendement de charge
- en: Turn this on if power or energy is measured behind the inverter while the rating is that of the cells. The inverter's losses are then allowed for.
  fr: Activez cette option si la puissance ou l’énergie est mesurée après l’onduleur, alors que la capacité nominale est celle des cellules. Les pertes de l’onduleur sont alors prises en compte.
- en: Used where only the charging is metered, as by a car's wallbox. The share of that energy that the battery stores.
  fr: Utilisé lorsque seule la recharge est mesurée, comme par la borne d’une voiture. C’est la part de cette énergie que la batterie stocke.
- en: When time switched off counts as hot and nearly full.
  fr: Les conditions dans lesquelles le temps passé à l’arrêt compte comme « chaude et presque pleine ».
- en: Nearly full above
  fr: Presque pleine au-dessus de
- en: Hot above
  fr: Chaude au-dessus de
- en: Shortest time off
  fr: Durée minimale d’arrêt
- en: Largest change of cell voltage
  fr: Variation maximale de tension de cellule
- en: Largest change of temperature
  fr: Variation maximale de température
- en: Largest change of charge
  fr: Variation maximale de charge
- en: The state of charge on switching on.
  fr: L’état de charge à l’allumage.
- en: The temperature on switching on.
  fr: La température à l’allumage.
- en: Shorter stops count as storage, but never as stress.
  fr: Les arrêts plus courts comptent comme du stockage, mais jamais comme du stress.
- en: A larger change while off suggests a sensor fault, so that time is not counted as stress.
  fr: 'Une variation plus grande pendant l’arrêt suggère un défaut de capteur : cette période n’est alors pas comptée comme du stress.'
- en: Used in place of the voltage without cell sensors, or soon after charging.
  fr: Utilisée à la place de la tension en l’absence de capteurs de cellules, ou peu après une charge.
- en: Judging measurements
  fr: Évaluation des mesures
- en: For experts. How a new measurement is checked against normal ageing before it is believed.
  fr: Pour les experts. La façon dont une nouvelle mesure est comparée au vieillissement normal avant d’être retenue.
- en: Fixed tests
  fr: Contrôles fixes
- en: Width of the band
  fr: Largeur de la bande
- en: Weight of a new measurement
  fr: Poids d’une nouvelle mesure
- en: Standard fade curve
  fr: Courbe de perte standard
- en: Leave this empty for the adaptive default, which weighs each measurement by its uncertainty. Otherwise a measurement must pass every test picked.
  fr: Laissez vide pour le mode adaptatif par défaut, qui pondère chaque mesure selon son incertitude. Sinon, une mesure doit réussir tous les contrôles choisis.
- en: How far from the standard curve the band tests allow.
  fr: L’écart à la courbe standard que tolèrent les contrôles de bande.
- en: Under fixed tests, 1 replaces the estimate and 0.25 moves it a quarter of the way.
  fr: Avec des contrôles fixes, 1 remplace l’estimation et 0,25 la déplace d’un quart de l’écart.
- en: From the datasheet or warranty, one row for each point, such as "10 years 70 %" or "6000 cycles 80 %". Or three columns of days, lifetime throughput and capacity, in Ah (kWh for a battery that shows only power or energy). Leave empty for the chemistry's usual curve.
  fr: 'D’après la fiche technique ou la garantie, une ligne par point, par exemple « 10 ans 70 % » ou « 6000 cycles 80 % ». Ou trois colonnes : jours, débit cumulé depuis l’origine et capacité, en Ah (en kWh pour une batterie qui n’indique que la puissance ou l’énergie). Laissez vide pour la courbe habituelle de la chimie.'
- en: LFP (LiFePO4)
  fr: LFP (LiFePO4)
- en: NMC (lithium-ion)
  fr: NMC (lithium-ion)
- en: NCA (lithium-ion)
  fr: NCA (lithium-ion)
- en: LCO (lithium-ion, LiPo)
  fr: LCO (lithium-ion, LiPo)
- en: LMO (lithium manganese)
  fr: LMO (lithium-manganèse)
- en: LTO (lithium titanate)
  fr: LTO (titanate de lithium)
- en: Lead-acid, sealed (AGM, gel)
  fr: Plomb étanche (AGM, gel)
- en: Lead-acid, flooded
  fr: Plomb ouvert
- en: Other, with my own voltage curve
  fr: Autre, avec ma propre courbe de tension
- en: Band, by age
  fr: Bande, selon l’âge
- en: Inverse band, by age
  fr: Bande inverse, selon l’âge
- en: Step, by age
  fr: Saut, selon l’âge
- en: Inverse step, by age
  fr: Saut inverse, selon l’âge
- en: Band, by throughput
  fr: Bande, selon le débit cumulé
- en: Inverse band, by throughput
  fr: Bande inverse, selon le débit cumulé
- en: Step, by throughput
  fr: Saut, selon le débit cumulé
- en: Inverse step, by throughput
  fr: Saut inverse, selon le débit cumulé
