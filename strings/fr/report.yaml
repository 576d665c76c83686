- en: 12,345.6
  fr: 12 345,6
- en: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
  fr: janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.
- en: Battery health report
  fr: Bilan de santé de la batterie
- en: As of {date}
  fr: Au {date}
- en: Made with Battery Pack Health
  fr: Établi avec Battery Pack Health
- en: Model
  fr: Modèle
- en: Serial number
  fr: Numéro de série
- en: Chemistry
  fr: Chimie
- en: Cells in series
  fr: Cellules en série
- en: Installed
  fr: Mise en service
- en: '90 % band: {low} to {high}'
  fr: 'Fourchette à 90 % : {low} à {high}'
- en: Its BMS implies {value}, but may only be repeating the rating.
  fr: Son BMS laisse supposer {value}, mais ne fait peut-être que répéter la capacité nominale.
- en: The most that it has recently been seen to give.
  fr: Le maximum qu’elle a fourni récemment.
- en: At the rated rate
  fr: Au régime nominal
- en: Measured fade a year
  fr: Perte annuelle mesurée
- en: 'Alerts: {alerts}.'
  fr: 'Alertes : {alerts}.'
- en: There have been no usable readings.
  fr: Il n’y a eu aucun relevé exploitable.
- en: The readings have stopped.
  fr: Les relevés ont cessé.
- en: It has not lately been seen fully charged.
  fr: Aucune charge complète n’a été observée récemment.
- en: It has not lately been discharged far enough to measure.
  fr: Elle n’a pas été assez déchargée récemment pour être mesurée.
- en: Everyday use has been too shallow to measure it.
  fr: Les cycles de l’usage quotidien ont été trop peu profonds pour la mesurer.
- en: It has not lately rested after a discharge.
  fr: Elle ne s’est pas reposée récemment après une décharge.
- en: Nothing can be measured until the number of cells is settled.
  fr: Aucune mesure n’est possible tant que le nombre de cellules n’est pas confirmé.
- en: The measurements so far are too doubtful to show. Another cycle will decide.
  fr: Les mesures obtenues jusqu’ici sont trop douteuses pour être affichées. Un autre cycle tranchera.
- en: Its capacity has jumped, and the cause is not known.
  fr: Sa capacité a changé brusquement, et la cause est inconnue.
- en: The measurements are too uncertain to give a figure.
  fr: Les mesures sont trop incertaines pour donner un chiffre.
- en: This is the owner's own measurement, not a certified test.
  fr: Il s’agit d’une mesure faite par le propriétaire, et non d’un essai certifié.
- en: Capacity is worked out from the battery's current and voltage in everyday use. It does not rest on the health or the state of charge that the battery management system (BMS) reports.
  fr: La capacité est calculée à partir du courant et de la tension de la batterie en usage quotidien. Elle ne repose ni sur l’état de santé ni sur l’état de charge indiqués par le système de gestion de la batterie (BMS).
- en: It draws on a test discharge, listed below, which does not rest on the health that the BMS reports.
  fr: Elle s’appuie sur une décharge de test, listée ci-dessous, qui ne repose pas sur l’état de santé indiqué par le BMS.
- en: Capacity rests on the state of charge that the battery management system (BMS) reports, so it is not independent of the battery's maker.
  fr: 'La capacité repose sur l’état de charge indiqué par le système de gestion de la batterie (BMS) : elle n’est donc pas indépendante du fabricant de la batterie.'
- en: It draws on a test discharge, listed below. Between tests, it rests on the state of charge that the battery management system (BMS) reports.
  fr: Elle s’appuie sur une décharge de test, listée ci-dessous. Entre les tests, elle repose sur l’état de charge indiqué par le système de gestion de la batterie (BMS).
- en: It draws on a figure that the owner typed in, listed below.
  fr: Elle s’appuie sur une valeur saisie par le propriétaire, listée ci-dessous.
- en: It draws on a test of one cell, which stands for the rest.
  fr: Elle s’appuie sur le test d’une seule cellule, qui représente les autres.
- en: The current's sign looks reversed, so the figures may be wrong.
  fr: 'Le signe du courant semble inversé : les chiffres peuvent donc être faux.'
- en: The voltage does not fit the number of cells that was entered, so the figures may be wrong.
  fr: 'La tension ne correspond pas au nombre de cellules saisi : les chiffres peuvent donc être faux.'
- en: The capacity is far from the rating that was entered, so the state of health may be wrong.
  fr: 'La capacité est loin de la valeur nominale saisie : l’état de santé peut donc être faux.'
- en: The current sensor shows the wrong sign past its limit. Those readings are left out.
  fr: Au-delà de sa limite, le capteur de courant indique le mauvais signe. Ces relevés sont écartés.
- en: The current sensor counts charge and discharge differently. The band is wider for it.
  fr: Le capteur de courant compte différemment la charge et la décharge. La fourchette en est élargie.
- en: The BMS seems only to repeat the rating. The battery may hold less.
  fr: Le BMS semble ne faire que répéter la capacité nominale. La capacité réelle peut être plus faible.
- en: The capacity has jumped within days, which is not ageing. A module, a sensor or a setting may have changed.
  fr: La capacité a changé brusquement en quelques jours, ce qui n’est pas du vieillissement. Un module, un capteur ou un réglage a peut-être changé.
- en: The latest measurement disagrees with this figure, and has not been confirmed.
  fr: La dernière mesure contredit ce chiffre et n’a pas été confirmée.
- en: The last measurement was {days} days ago.
  fr: La dernière mesure date de {days} jours.
- en: Capacity over time, against the rating
  fr: Évolution de la capacité par rapport à la valeur nominale
- en: Estimate and 90 % band
  fr: Estimation et fourchette à 90 %
- en: Measurement
  fr: Mesure
- en: Rejected or withdrawn
  fr: Rejetée ou retirée
- en: Reference
  fr: Référence
- en: Measurements beyond the scale are drawn at its edge.
  fr: Les mesures hors échelle sont tracées au bord du graphique.
- en: The warranty promises {promised} today. There is no figure to compare with it yet.
  fr: La garantie promet {promised} à ce jour. Il n’y a pas encore de chiffre à y comparer.
- en: The warranty promises {promised} today. The figure is in doubt, so it is not compared.
  fr: 'La garantie promet {promised} à ce jour. Le chiffre est douteux : il n’y est donc pas comparé.'
- en: The whole band is above the {promised} that the warranty promises today.
  fr: Toute la fourchette est au-dessus des {promised} que la garantie promet à ce jour.
- en: If its BMS is right, the whole band is above the {promised} that the warranty promises today.
  fr: Si son BMS dit vrai, toute la fourchette est au-dessus des {promised} que la garantie promet à ce jour.
- en: The band includes the {promised} that the warranty promises today. A full test discharge would say more.
  fr: La fourchette englobe les {promised} que la garantie promet à ce jour. Une décharge de test complète en dirait plus.
- en: The warranty promises {promised} today. The band is lower, but the voltage limits or the load in use may explain that.
  fr: La garantie promet {promised} à ce jour. La fourchette est plus basse, mais les limites de tension ou la puissance demandée en service peuvent l’expliquer.
- en: The whole band is below the {promised} that the warranty promises today.
  fr: Toute la fourchette est en dessous des {promised} que la garantie promet à ce jour.
- en: By its own BMS, the whole band is below the {promised} that the warranty promises today.
  fr: D’après son propre BMS, toute la fourchette est en dessous des {promised} que la garantie promet à ce jour.
- en: Term in years
  fr: Durée en années
- en: Energy limit
  fr: Limite d’énergie
- en: Cycle limit
  fr: Limite de cycles
- en: Capacity promised
  fr: Capacité promise
- en: Used so far
  fr: Consommée à ce jour
- en: Ends
  fr: Fin
- en: Ended
  fr: Fin
- en: Ended
  fr: Expirée
  only: common.report_label_warranty_ended
- en: Ends, at the present use
  fr: Fin, au rythme actuel
- en: The terms are as the owner entered them, and end at the first limit that is reached. The maker may define capacity under other conditions.
  fr: Les conditions sont celles saisies par le propriétaire, et prennent fin à la première limite atteinte. Le fabricant peut définir la capacité dans d’autres conditions.
- en: Reference tests
  fr: Tests de référence
- en: No test discharge has been recorded.
  fr: Aucune décharge de test n’a été enregistrée.
- en: Date
  fr: Date
- en: Of rating
  fr: Du nominal
- en: Method
  fr: Méthode
- en: Verdict
  fr: Verdict
- en: Full to empty
  fr: De pleine à vide
- en: Part of a cycle
  fr: Cycle partiel
- en: By the BMS's state of charge
  fr: D’après l’état de charge du BMS
- en: Test discharge
  fr: Décharge de test
- en: Typed in by the owner
  fr: Saisie par le propriétaire
- en: Test of one cell
  fr: Test d’une cellule
- en: Used
  fr: Retenue
- en: Rejected as too high
  fr: 'Rejetée : trop élevée'
- en: Rejected as an unconfirmed drop
  fr: 'Rejetée : chute non confirmée'
- en: Too uncertain
  fr: Trop incertaine
- en: Too far from the expected fade
  fr: Trop loin de la perte attendue
- en: Too large a step
  fr: Saut trop grand
- en: Withdrawn by the owner
  fr: Retirée par le propriétaire
- en: Made under an earlier setting
  fr: Faite avec un ancien réglage
- en: No cell has been found at fault.
  fr: Aucune anomalie n’a été trouvée sur les cellules.
- en: Lowest
  fr: La plus basse
- en: '{cell} holds clearly less than the rest. Balancing will not help.'
  fr: '{cell} a nettement moins de capacité que les autres. L’équilibrage n’y changera rien.'
- en: '{cell} is out of balance. Balancing would give charge back.'
  fr: '{cell} est déséquilibrée. Un équilibrage permettrait de récupérer de la charge.'
- en: '{cell} loses charge by itself, and should be checked soon.'
  fr: '{cell} se décharge toute seule et doit être contrôlée rapidement.'
- en: '{cell} has clearly more resistance than the rest. Its joints should be checked.'
  fr: '{cell} a nettement plus de résistance que les autres. Ses connexions doivent être vérifiées.'
- en: Cell
  fr: Cellule
- en: Short of full
  fr: Écart au plein
- en: Short of full is what a cell lacks when the first one is full. Resistance includes the joints.
  fr: L’écart au plein est ce qui manque à une cellule quand la première est pleine. La résistance comprend les connexions.
- en: How it was used
  fr: Usage de la batterie
- en: Lifetime energy out
  fr: Énergie fournie depuis l’origine
- en: Lifetime full cycles
  fr: Cycles complets depuis l’origine
- en: Energy out, as counted
  fr: Énergie fournie comptée
- en: Full cycles, as counted
  fr: Cycles complets comptés
- en: Hot and nearly full
  fr: Chaude et presque pleine
- en: Time with readings
  fr: Durée couverte par les relevés
- en: Full cycles a year
  fr: Cycles complets par an
- en: Mean depth of cycle
  fr: Profondeur moyenne des cycles
- en: Mean state of charge
  fr: État de charge moyen
- en: Charged below freezing
  fr: Chargé sous 0 °C
- en: Per cent of the time, by state of charge (%)
  fr: Pourcentage du temps, par état de charge (%)
- en: Per cent of the time, by temperature (°C)
  fr: Pourcentage du temps, par température (°C)
- en: Per cent of the cycles, by depth (%)
  fr: Pourcentage des cycles, par profondeur (%)
- en: Round-trip efficiency, by month (%)
  fr: Rendement aller-retour, par mois (%)
- en: Lifetime figures include earlier use only where the battery's own counter or the owner gave it. The rest covers the time with readings.
  fr: Les chiffres depuis l’origine n’incluent l’usage antérieur que si le compteur de la batterie ou le propriétaire l’a fourni. Le reste porte sur la durée couverte par les relevés.
- en: Modelled, not measured
  fr: Modélisé, non mesuré
- en: 'Used like this, it is expected to lose about {percent} a year, from these causes:'
  fr: 'Avec cet usage, elle devrait perdre environ {percent} par an, pour les causes suivantes :'
- en: Time alone
  fr: Temps seul
- en: 'Model: {cell}; {source}.'
  fr: 'Modèle : {cell} ; {source}.'
- en: This cannot be modelled without the battery's temperature.
  fr: La modélisation est impossible sans la température de la batterie.
- en: This cannot be modelled without the battery's state of charge.
  fr: Cela ne peut pas être modélisé sans l’état de charge de la batterie.
- en: There are too few readings to model this yet.
  fr: Il y a encore trop peu de relevés pour une modélisation.
- en: 'On record: {total}. Used: {used}.'
  fr: 'Enregistrées : {total}. Retenues : {used}.'
- en: '{verdict}: {count}.'
  fr: '{verdict} : {count}.'
- en: These are the newest, both used and not. The chart and the CSV file have them all.
  fr: Voici les plus récentes, retenues ou non. Le graphique et le fichier CSV les contiennent toutes.
- en: Download the measurements (CSV)
  fr: Télécharger les mesures (CSV)
- en: Method and limits
  fr: Méthode et limites
- en: The charge that flows in and out is counted, and a model of the cell is fitted to the voltage that goes with it. Each deep enough cycle gives one measurement of the charge between full and empty.
  fr: La charge qui entre et sort est comptée, et un modèle de la cellule est ajusté à la tension correspondante. Chaque cycle assez profond donne une mesure de la charge entre l’état plein et l’état vide.
- en: 'This battery shows only its power or energy, and its state of charge. Each large swing gives one measurement: the energy that flowed, divided by the change in the state of charge.'
  fr: 'Cette batterie n’indique que sa puissance ou son énergie, et son état de charge. Chaque grande variation donne une mesure : l’énergie qui a circulé, divisée par la variation de l’état de charge.'
- en: Plausible measurements are combined, each weighted by how sure it is. State of health is the result over the rating. The band, like each ± figure, is meant to hold the true value nine times out of ten.
  fr: Les mesures plausibles sont combinées, chacune pondérée selon sa certitude. L’état de santé est le résultat divisé par la capacité nominale. La fourchette, comme chaque valeur ±, est censée contenir la vraie valeur neuf fois sur dix.
- en: The owner has entered that the current sensor shows {gain} A for each true ampere. The figures allow for it.
  fr: Le propriétaire a déclaré que le capteur de courant indique {gain} A pour chaque ampère réel. Les chiffres en tiennent compte.
- en: Against a shunt, the current sensor shows {gain} A for each true ampere. The figures allow for it.
  fr: Comparé à un shunt, le capteur de courant indique {gain} A pour chaque ampère réel. Les chiffres en tiennent compte.
- en: The owner has set full to {volts} V.
  fr: Le propriétaire a fixé la tension de pleine charge à {volts} V.
- en: The owner has set empty to {volts} V.
  fr: Le propriétaire a fixé la tension de fin de décharge à {volts} V.
- en: The cell's voltage curve was supplied by the owner.
  fr: La courbe de tension de la cellule a été fournie par le propriétaire.
- en: The owner has chosen fixed limits for which measurements are accepted.
  fr: Le propriétaire a choisi des limites fixes pour l’acceptation des mesures.
- en: Only the charging is metered, and {percent} % of it is taken to be stored.
  fr: Seule la recharge est mesurée, et {percent} % de celle-ci sont supposés stockés.
- en: The meter is on the AC side, so a typical inverter's loss is added back.
  fr: 'Le compteur est côté alternatif : les pertes d’un onduleur typique sont donc rajoutées.'
- en: The readings come from the installation's own sensors, often those of the BMS. A current sensor that reads high or low moves the capacity by the same share.
  fr: Les relevés proviennent des capteurs de l’installation, souvent ceux du BMS. Un capteur de courant qui mesure trop ou trop peu décale la capacité dans la même proportion.
- en: The readings come from the installation's own meter. A BMS can hide fade in a reserve, or in how it scales the state of charge. Only a discharge from full to empty proves the usable energy.
  fr: Les relevés proviennent du compteur de l’installation. Un BMS peut masquer une perte de capacité dans une réserve, ou dans son échelle d’état de charge. Seule une décharge de pleine à vide prouve l’énergie utile.
- en: Capacity depends on temperature and load. It is measured as the battery was used, not in a laboratory.
  fr: La capacité dépend de la température et de la puissance demandée. Elle est mesurée dans les conditions d’usage de la batterie, et non en laboratoire.
- en: The identity, the rating and the dates are as the owner entered them. Rejected and withdrawn measurements stay on record, but a reference can be deleted, and the oldest of a long history are thinned out.
  fr: L’identité, la capacité nominale et les dates sont celles saisies par le propriétaire. Les mesures rejetées ou retirées restent enregistrées, mais une référence peut être supprimée, et les plus anciennes d’un long historique ne sont gardées qu’en partie.
- en: This report is not a safety inspection.
  fr: Ce bilan n’est pas un contrôle de sécurité.
- en: Use before the first reading is not known. More of the warranty may be used, or it may have ended.
  fr: L’utilisation avant le premier relevé est inconnue. La garantie peut être plus entamée, ou avoir déjà pris fin.
