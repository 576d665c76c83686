- en: Battery Pack Health
  fr: Battery Pack Health
- en: What a battery really holds, how sure that is, and when to replace it.
  fr: La capacité réelle d’une batterie, la fiabilité de ce chiffre et le moment de la remplacer.
- en: Battery
  fr: Batterie
- en: Name (optional)
  fr: Nom (facultatif)
- en: Show what is left now
  fr: Afficher la charge restante
- en: Show capacity over time
  fr: Afficher l’évolution de la capacité
- en: Show the cells
  fr: Afficher les cellules
- en: Show what ages it
  fr: Afficher ce qui la fait vieillir
- en: Show the degradation ratio
  fr: Afficher le taux de dégradation
- en: Show how it is used
  fr: Afficher son usage
- en: Show the warranty
  fr: Afficher la garantie
- en: Show test results and start buttons
  fr: Afficher les résultats des tests et les boutons de lancement
- en: Show the health report button
  fr: Afficher le bouton du bilan de santé
- en: The card's option {option} must be text.
  fr: L’option {option} de la carte doit être du texte.
- en: The card's option {option} must be true or false.
  fr: L’option {option} de la carte doit valoir true ou false.
- en: Edit this card and choose a battery.
  fr: Modifiez cette carte et choisissez une batterie.
- en: This battery is not set up in Battery Pack Health. Edit the card and choose another.
  fr: Cette batterie n’est pas configurée dans Battery Pack Health. Modifiez la carte et choisissez-en une autre.
- en: This battery is disabled. Enable it under Settings, Devices & services.
  fr: Cette batterie est désactivée. Activez-la dans Paramètres, Appareils et services.
- en: This battery could not be loaded. Settings, Devices & services says why.
  fr: Cette batterie n’a pas pu être initialisée. La raison figure dans Paramètres, Appareils et services.
- en: Waiting for the battery to load…
  fr: Initialisation de la batterie…
- en: Reconnecting
  fr: Reconnexion
- en: Home Assistant could not be reached.
  fr: Home Assistant est injoignable.
- en: That could not be done
  fr: L’opération a échoué
- en: Details
  fr: Détails
- en: History
  fr: Historique
- en: Cells
  fr: Cellules
- en: Ageing
  fr: Usure
- en: Use
  fr: Usage
- en: Warranty
  fr: Garantie
- en: Tests
  fr: Tests
- en: Health report
  fr: Bilan de santé
- en: Measurements as CSV
  fr: Mesures en CSV
- en: Nothing needs doing.
  fr: Il n’y a rien à faire.
- en: A guided test from full to empty would show what it really holds.
  fr: Un test guidé, de pleine à vide, montrerait sa capacité réelle.
- en: After the test
  fr: Après le test
- en: Closed system
  fr: Système fermé
- en: '{count} cell'
  fr: '{count} cellule'
- en: '{count} cells'
  fr: '{count} cellules'
- en: LFP
  fr: LFP
- en: NMC
  fr: NMC
- en: NCA
  fr: NCA
- en: LCO
  fr: LCO
- en: LMO
  fr: LMO
- en: LTO
  fr: LTO
- en: Sodium-ion
  fr: Sodium-ion
- en: Sealed lead-acid
  fr: Plomb étanche
- en: Flooded lead-acid
  fr: Plomb ouvert
- en: NiMH
  fr: NiMH
- en: Custom chemistry
  fr: Chimie personnalisée
- en: '{capacity} of {rated}'
  fr: '{capacity} sur {rated}'
- en: At least {capacity} of {rated}
  fr: Au moins {capacity} sur {rated}
- en: at least
  fr: au moins
- en: likely {low}–{high}
  fr: probablement {low}–{high}
- en: By its pilot cell, tested {when}
  fr: D’après sa cellule pilote, testée {when}
- en: End of life {level}
  fr: Fin de vie {level}
- en: New
  fr: Neuve
- en: BMS claims {claim}
  fr: Le BMS annonce {claim}
- en: About {when}
  fr: Vers {when}
- en: Rests on the BMS's own state of charge, so it is not an independent measurement.
  fr: 'Repose sur l’état de charge du BMS : ce n’est donc pas une mesure indépendante.'
- en: This is the most that it has recently been seen to give. Its BMS implies {implied}, but may only be repeating the rating.
  fr: C’est le maximum qu’elle a fourni récemment. Son BMS laisse supposer {implied}, mais ne fait peut-être que répéter la capacité nominale.
- en: Rests on the BMS's own state of charge, which seems only to repeat the rating. The battery may hold less.
  fr: Repose sur l’état de charge du BMS, qui semble ne faire que répéter la capacité nominale. La capacité réelle peut être plus faible.
- en: Check its settings first
  fr: Vérifiez d’abord ses réglages
- en: Changed suddenly
  fr: Changement soudain
- en: Time to replace it
  fr: Il est temps de la remplacer
- en: Fading too fast
  fr: S’use trop vite
- en: Held back by one cell
  fr: Limitée par une cellule
- en: Needs balancing
  fr: À équilibrer
- en: Have one cell checked
  fr: Faites contrôler une cellule
- en: Check one cell's joints
  fr: Vérifiez les connexions d’une cellule
- en: Charged while freezing
  fr: Chargée sous 0 °C
- en: Below its warranty
  fr: Sous le seuil garanti
- en: Kept too hot
  fr: Gardée trop au chaud
- en: Not measured yet
  fr: Pas encore mesurée
- en: Only this much is proved
  fr: Seul ce minimum est prouvé
- en: No longer being measured
  fr: N’est plus mesurée
- en: No evidence of health
  fr: Aucune preuve de sa santé
- en: Checking a change
  fr: Changement à confirmer
- en: Not measured lately
  fr: Pas de mesure récente
- en: Only a rough figure
  fr: Chiffre approximatif
- en: May be worn out
  fr: Peut-être en fin de vie
- en: Worn, but still serviceable
  fr: Usée, mais encore utilisable
- en: Serviceable, if its BMS is right
  fr: Utilisable, si son BMS dit vrai
- en: In good health
  fr: En bonne santé
- en: Passed its pilot test
  fr: Test pilote réussi
- en: Every cell passed
  fr: Toutes les cellules sont conformes
- en: Not every cell passed
  fr: Les cellules ne sont pas toutes conformes
- en: Screened {when}
  fr: Tri effectué {when}
- en: Given so far in this discharge
  fr: Fourni depuis le début de cette décharge
- en: Taken in since the start or the last discharge
  fr: Reçu depuis le début ou la dernière décharge
- en: Passed
  fr: Conforme
- en: No charge
  fr: Non chargée
- en: Yearly fade
  fr: Perte annuelle
- en: End of life
  fr: Fin de vie
- en: Round trip
  fr: Rendement
- en: Measured
  fr: Mesuré
- en: Voltage
  fr: Tension
- en: Current
  fr: Courant
- en: Charge
  fr: Charge
- en: Power
  fr: Puissance
- en: Counted
  fr: Compté
- en: Running for
  fr: Durée
- en: Readings
  fr: Relevés
- en: A full charge
  fr: Une charge complète
- en: A discharge
  fr: Une décharge
- en: A rest
  fr: Un repos
- en: (done)
  fr: (fait)
- en: No readings have arrived. Check that the battery is on and its sensors have values.
  fr: Aucun relevé n’a été reçu. Vérifiez que la batterie est allumée et que ses capteurs ont des valeurs.
- en: Use it as usual. Counting begins the next time it is charged to full.
  fr: Utilisez-la comme d’habitude. Le comptage commence à sa prochaine charge complète.
- en: It has not yet been low enough to measure.
  fr: Elle n’est pas encore descendue assez bas pour être mesurée.
- en: Use it as usual. Its voltage at rest shows how much it holds, so it need not go deep.
  fr: 'Utilisez-la comme d’habitude. Sa tension au repos révèle sa capacité : une décharge profonde est donc inutile.'
- en: The readings have stopped. Check that the battery is on and its sensors have values.
  fr: Les relevés ont cessé. Vérifiez que la batterie est allumée et que ses capteurs ont des valeurs.
- en: Its capacity has jumped. See Repairs.
  fr: Sa capacité a changé brusquement. Voir Corrections.
- en: A pilot test will give its first figure.
  fr: Un test pilote donnera son premier chiffre.
- en: A screening will measure each of its cells.
  fr: Un tri mesurera chacune de ses cellules.
- en: Use it as usual. The first figure comes after one large swing of its charge, and will rest on the BMS's own state of charge.
  fr: Utilisez-la comme d’habitude. Le premier chiffre viendra après une grande variation de sa charge, et reposera sur l’état de charge du BMS.
- en: Everyday use has not been able to measure it.
  fr: L’usage quotidien n’a pas permis de la mesurer.
- en: Nothing can be measured until the current's sign is settled.
  fr: Aucune mesure n’est possible tant que le signe du courant n’est pas confirmé.
- en: Nothing can be measured until the cell count is settled.
  fr: Aucune mesure n’est possible tant que le nombre de cellules n’est pas confirmé.
- en: The first measurement was too doubtful to show. Another cycle will decide.
  fr: La première mesure était trop douteuse pour être affichée. Un autre cycle tranchera.
- en: It has reached the end-of-life level. Plan a replacement.
  fr: Elle a atteint le seuil de fin de vie. Prévoyez son remplacement.
- en: Abnormal fade
  fr: Perte anormale
- en: Unusual for its age. Check the warranty.
  fr: Inhabituel pour son âge. Vérifiez la garantie.
- en: Weak cell
  fr: Cellule faible
- en: One cell holds clearly less than the rest, and balancing will not help.
  fr: Une cellule a nettement moins de capacité que les autres, et l’équilibrage n’y changera rien.
- en: Unbalanced cell
  fr: Cellule déséquilibrée
- en: Balancing the pack would give charge back.
  fr: Équilibrer le pack permettrait de récupérer de la charge.
- en: Self-discharge
  fr: Autodécharge
- en: One cell loses charge by itself. It may have an internal short.
  fr: Une cellule se décharge toute seule. Elle a peut-être un court-circuit interne.
- en: High resistance
  fr: Résistance élevée
- en: One cell may have a bad joint, which can get hot.
  fr: Une cellule a peut-être une mauvaise connexion, qui peut chauffer.
- en: Storage stress
  fr: Stress de stockage
- en: It is often left hot and nearly full. Store it somewhere cooler, or less full.
  fr: Elle reste souvent chaude et presque pleine. Stockez-la plus au frais, ou moins chargée.
- en: Charging below freezing does lasting harm. Warm it first, or have its BMS or charger wait.
  fr: Charger sous 0 °C cause des dommages durables. Réchauffez-la d’abord, ou faites attendre son BMS ou son chargeur.
- en: It has long been hot and full, which ages it fast. Cool or ventilate its place.
  fr: Elle est restée longtemps chaude et pleine, ce qui la fait vieillir vite. Rafraîchissez ou ventilez son local.
- en: Warranty claim
  fr: Recours en garantie
- en: It holds less than was promised. Confirm that with a test, and send the health report to the seller.
  fr: Sa capacité est inférieure à celle promise. Confirmez-le par un test et envoyez le bilan de santé au vendeur.
- en: Sudden change
  fr: Changement soudain
- en: It went from {before} to {now} within days, which is not ageing. A module may have dropped out, or a sensor or a setting changed.
  fr: Elle est passée de {before} à {now} en quelques jours, ce qui n’est pas du vieillissement. Un module a peut-être décroché, ou un capteur ou un réglage a changé.
- en: The readings have stopped
  fr: Les relevés ont cessé
- en: This is its last known figure. Check that the battery is on and its sensors have values.
  fr: C’est son dernier chiffre connu. Vérifiez que la batterie est allumée et que ses capteurs ont des valeurs.
- en: The current wraps round
  fr: La valeur du courant déborde
- en: Past its limit the sensor shows the other sign. Those readings are left out.
  fr: Au-delà de sa limite, le capteur indique le signe opposé. Ces relevés sont écartés.
- en: The sensor counts in and out differently
  fr: Le capteur compte différemment l’entrée et la sortie
- en: The figure follows what comes out, and its band is wider.
  fr: Le chiffre suit ce qui sort, et sa fourchette est plus large.
- en: The current's sign looks reversed
  fr: Le signe du courant semble inversé
- en: Its voltage rises while the current says that it is discharging.
  fr: Sa tension monte alors que le courant indique une décharge.
- en: The cell count does not fit
  fr: Le nombre de cellules ne concorde pas
- en: Its voltage does not match the number of cells that was entered.
  fr: Sa tension ne correspond pas au nombre de cellules saisi.
- en: The rating may be wrong
  fr: La capacité nominale est peut-être fausse
- en: What it holds is far from the rating that was entered, so its health may be wrong too.
  fr: 'Sa capacité est loin de la valeur nominale saisie : son état de santé est donc peut-être faux lui aussi.'
- en: The test bench is not confirmed off
  fr: L’arrêt du banc de test n’est pas confirmé
- en: Disconnect the load and the charger by hand.
  fr: Débranchez à la main le déchargeur et le chargeur.
- en: Open Repairs
  fr: Ouvrir Corrections
- en: Reading its history
  fr: Lecture de son historique
- en: Past readings are being replayed, and may give a figure straight away.
  fr: Les relevés passés sont en cours d’analyse et peuvent donner un chiffre tout de suite.
- en: A calibration would measure it
  fr: Un étalonnage permettrait de la mesurer
- en: It takes one discharge from full to nearly empty. A guided one needs no extra hardware.
  fr: Il faut une décharge, de pleine à presque vide. Un étalonnage guidé ne demande aucun matériel en plus.
- en: Capacity ({unit})
  fr: Capacité ({unit})
- en: Capacity measurements over time
  fr: Mesures de capacité au fil du temps
- en: Time range
  fr: Période
- en: So far
  fr: À ce jour
- en: Outlook
  fr: À venir
- en: Rejected
  fr: Rejeté
- en: Estimate
  fr: Estimation
- en: Forecast
  fr: Prévision
- en: Standard
  fr: Standard
- en: 'Accepted: {reason}'
  fr: 'Acceptée : {reason}'
- en: 'Rejected: {reason}'
  fr: 'Rejetée : {reason}'
- en: full to empty
  fr: de pleine à vide
- en: part of a cycle
  fr: cycle partiel
- en: by the BMS's state of charge
  fr: d’après l’état de charge du BMS
- en: calibration
  fr: étalonnage
- en: entered by hand
  fr: saisie à la main
- en: pilot test
  fr: test pilote
- en: the first measurement
  fr: première mesure
- en: in line with what was expected
  fr: conforme à ce qui était attendu
- en: a reference figure
  fr: valeur de référence
- en: several measurements agree on the change
  fr: plusieurs mesures confirment le changement
- en: higher than the battery could plausibly hold
  fr: trop élevée pour être plausible pour cette batterie
- en: an unconfirmed sudden drop
  fr: chute soudaine non confirmée
- en: too uncertain to use
  fr: trop incertaine pour être utilisée
- en: too far from the standard curve
  fr: trop loin de la courbe standard
- en: too large a step from the last one
  fr: saut trop grand depuis la précédente
- en: you removed it
  fr: vous l’avez retirée
- en: made under a setting that has since been corrected
  fr: faite avec un réglage corrigé depuis
- en: Measurements
  fr: Mesures
- en: Earlier measurements
  fr: Mesures précédentes
- en: Hide measurements
  fr: Masquer les mesures
- en: Remove
  fr: Retirer
- en: Remove this measurement?
  fr: Retirer cette mesure ?
- en: '{figure} ({origin}) will no longer count, and health is worked out again without it. This cannot be undone.'
  fr: La mesure de {figure} ({origin}) ne comptera plus, et l’état de santé sera recalculé sans elle. Cette action est irréversible.
- en: What the cells are compared by
  fr: Critère de comparaison des cellules
- en: Voltage of each cell now
  fr: Tension actuelle de chaque cellule
- en: Capacity
  fr: Capacité
- en: Capacity of each cell
  fr: Capacité de chaque cellule
- en: Balance
  fr: Équilibre
- en: What each cell lacks when the first one is full
  fr: Ce qui manque à chaque cellule quand la première est pleine
- en: Resistance
  fr: Résistance
- en: Resistance of each cell with its joints
  fr: Résistance de chaque cellule avec ses connexions
- en: '{spread} apart now'
  fr: Écart actuel de {spread}
- en: Cell {number}
  fr: Cellule {number}
- en: Not known
  fr: Inconnu
- en: at least {low}
  fr: au moins {low}
- en: '{charge} short of full'
  fr: à {charge} du plein
- en: '{cell} fills with the rest, but holds about {deficit} less. Replace it.'
  fr: '{cell} se remplit avec les autres, mais contient environ {deficit} de moins. Remplacez-la.'
- en: Weak
  fr: Faible
- en: '{cell} is out of balance with the rest. Balance it.'
  fr: '{cell} est déséquilibrée par rapport aux autres. Équilibrez-la.'
- en: Unbalanced
  fr: Déséquilibrée
- en: '{cell} falls about {drift} further behind each week. Have it checked soon.'
  fr: '{cell} prend environ {drift} de retard en plus chaque semaine. Faites-la contrôler rapidement.'
- en: '{cell} has clearly more resistance than the rest. Check its terminals and busbar.'
  fr: '{cell} a nettement plus de résistance que les autres. Vérifiez ses bornes et sa barre de liaison.'
- en: That would give back about {charge}.
  fr: Cela permettrait de récupérer environ {charge}.
- en: 'More cells with a finding: {count}'
  fr: 'Autres cellules avec une anomalie : {count}'
- en: One cell
  fr: Une cellule
- en: '{cell} is the weakest: it holds about {deficit} less than the rest.'
  fr: '{cell} est la plus faible : elle contient environ {deficit} de moins que les autres.'
- en: The cells are well matched in capacity.
  fr: Les cellules ont des capacités homogènes.
- en: The cells are compared after a few days of charging and discharging.
  fr: Les cellules sont comparées après quelques jours de charge et de décharge.
- en: Degradation ratio
  fr: Taux de dégradation
- en: Hot and nearly full for {share} of its {time} in storage.
  fr: Chaude et presque pleine pendant {share} de son temps de stockage ({time}).
- en: Never both hot and nearly full in its {time} in storage.
  fr: Jamais à la fois chaude et presque pleine pendant son stockage ({time}).
- en: Counting time in use, it has been hot and nearly full for {time}.
  fr: Temps d’utilisation compris, elle a été chaude et presque pleine pendant {time}.
- en: Stored well
  fr: Bien stockée
- en: Avoid leaving it both hot and nearly full
  fr: Évitez de la laisser à la fois chaude et presque pleine
- en: Store it somewhere cooler, or less full
  fr: Stockez-la plus au frais, ou moins chargée
- en: What ages it
  fr: Ce qui la fait vieillir
- en: Modelled
  fr: Modélisé
- en: Time spent full
  fr: Temps à pleine charge
- en: What the chart shows
  fr: Contenu du graphique
- en: Hours
  fr: Heures
- en: Hours by state of charge
  fr: Heures par état de charge
- en: Hours by state of charge and temperature
  fr: Heures par état de charge et température
- en: Depth
  fr: Profondeur
- en: Cycles by depth
  fr: Cycles par profondeur
- en: Rate
  fr: Régime
- en: Share of the charge moved, by C-rate
  fr: Part de la charge échangée, par régime (C)
- en: Efficiency
  fr: Rendement
- en: Round-trip efficiency by month
  fr: Rendement aller-retour par mois
- en: '{low} to {high}'
  fr: '{low} à {high}'
- en: below {high}
  fr: moins de {high}
- en: above {low}
  fr: plus de {low}
- en: 'State of charge: {range}'
  fr: 'État de charge : {range}'
- en: 'Temperature: {range}'
  fr: 'Température : {range}'
- en: 'Depth: {range}'
  fr: 'Profondeur : {range}'
- en: 'Rate: {range}'
  fr: 'Régime : {range}'
- en: '{count} cycle'
  fr: '{count} cycle'
- en: '{count} cycles'
  fr: '{count} cycles'
- en: Mean charge
  fr: Charge moyenne
- en: Mean temperature
  fr: Température moyenne
- en: Mean depth
  fr: Profondeur moyenne
- en: Mean rate
  fr: Régime moyen
- en: Cycles a year
  fr: Cycles par an
- en: Watched for
  fr: Durée du suivi
- en: Warranty used
  fr: Garantie consommée
- en: The warranty is running.
  fr: La garantie est en cours.
- en: The warranty has ended.
  fr: La garantie a pris fin.
- en: It ends on {when}.
  fr: Elle prend fin le {when}.
- en: At this rate of use, its energy limit is reached around {when}.
  fr: À ce rythme, sa limite d’énergie sera atteinte vers {when}.
- en: At this rate of use, its cycle limit is reached around {when}.
  fr: À ce rythme, sa limite de cycles sera atteinte vers {when}.
- en: The warranty ends soon
  fr: La garantie prend bientôt fin
- en: Run a test now, while a claim can still be made.
  fr: Lancez un test maintenant, tant qu’un recours est encore possible.
- en: Promised today
  fr: Promis à ce jour
- en: Delivered in its life
  fr: Total fourni
- en: Cycles in its life
  fr: Total des cycles
- en: 'Next: {when}'
  fr: 'Prochain : {when}'
- en: Due since {when}
  fr: À faire depuis le {when}
- en: Due now
  fr: À faire maintenant
- en: 'Waiting: {reason}'
  fr: 'En attente : {reason}'
- en: Report
  fr: Rapport
- en: CSV
  fr: CSV
- en: Earlier runs ({count})
  fr: Tests précédents ({count})
- en: Hide
  fr: Masquer
- en: 'No result: {reason}'
  fr: 'Aucun résultat : {reason}'
- en: '{capacity}, {ratio} of {reference}'
  fr: '{capacity}, soit {ratio} de {reference}'
- en: Measured {capacity}
  fr: 'Mesuré : {capacity}'
- en: Measured at least {capacity}
  fr: 'Mesuré : au moins {capacity}'
- en: '{count} cell passed'
  fr: '{count} cellule conforme'
- en: All {count} cells passed
  fr: Les {count} cellules sont conformes
- en: '{passed} of {count} cell passed; rejected: no. {slots}'
  fr: 'Conforme : {passed} sur {count} cellule ; rejet : n° {slots}'
- en: '{passed} of {count} cells passed; rejected: no. {slots}'
  fr: 'Conformes : {passed} sur {count} cellules ; rejet : n° {slots}'
- en: left isolated
  fr: restée isolée
- en: Voltage during the test
  fr: Tension pendant le test
- en: State of charge during the test
  fr: État de charge pendant le test
- en: after {time}
  fr: après {time}
- en: Start
  fr: Début
- en: Start
  fr: Lancer
  only: common.card_start
- en: Start pilot test
  fr: Lancer le test pilote
- en: Start a pilot test of {name}?
  fr: Lancer un test pilote de {name} ?
- en: 'This isolates the pilot cell, discharges it at the test current, then recharges and reconnects it. It switches real current: make sure that the rig is ready.'
  fr: 'La cellule pilote sera isolée, déchargée au courant de test, puis rechargée et reconnectée. Un courant réel sera commuté : assurez-vous que le montage est prêt.'
- en: Start calibration
  fr: Lancer l’étalonnage
- en: Start a calibration of {name}?
  fr: Lancer un étalonnage de {name} ?
- en: 'This discharges the battery from full to nearly empty, so it will have little in reserve. It switches real current: make sure that the equipment is ready.'
  fr: 'La batterie sera déchargée de pleine à presque vide : il lui restera donc peu de réserve. Un courant réel sera commuté : assurez-vous que le matériel est prêt.'
- en: Start guided calibration
  fr: Lancer l’étalonnage guidé
- en: Nothing is switched. You will be asked to charge the battery to full and then run it nearly empty, so it will have little in reserve for a while.
  fr: 'Rien n’est commuté. Il vous sera demandé de charger la batterie à fond, puis de la vider presque entièrement : elle aura donc peu de réserve pendant un moment.'
- en: Start screening
  fr: Lancer le tri
- en: Start a screening of {name}?
  fr: Lancer un tri de {name} ?
- en: 'This charges and discharges the whole string, following your plan. It switches real current: make sure that every cell is connected and the bench is ready.'
  fr: 'Toute la chaîne sera chargée et déchargée selon votre plan. Un courant réel sera commuté : assurez-vous que chaque cellule est connectée et que le banc est prêt.'
- en: Continue
  fr: Poursuivre
- en: Abort test
  fr: Abandonner le test
- en: Pause recharge
  fr: Suspendre la recharge
- en: Abort the test?
  fr: Abandonner le test ?
- en: What has been counted so far will be lost. Remember to put back the inverter settings that you changed for the test.
  fr: Ce qui a été compté jusqu’ici sera perdu. Pensez à rétablir les réglages de l’onduleur que vous avez modifiés pour le test.
- en: The test ends here. A battery that it has isolated stays so until you recharge and reconnect it.
  fr: Le test s’arrête ici. Une batterie qu’il a isolée le reste jusqu’à ce que vous la rechargiez et la reconnectiez.
- en: Charge now
  fr: Charge actuelle
- en: '{amount} left'
  fr: Reste {amount}
- en: '{amount} left of {usable}'
  fr: Reste {amount} sur {usable}
- en: empty in about {time}
  fr: vide dans environ {time}
- en: at the reserve in about {time}
  fr: à la réserve dans environ {time}
- en: full in about {time}
  fr: pleine dans environ {time}
- en: Its BMS shows {points} points more than this.
  fr: Son BMS indique {points} points de plus.
- en: Its BMS shows {points} points less than this.
  fr: Son BMS indique {points} points de moins.
- en: '{count} pack'
  fr: '{count} pack'
- en: '{count} packs in parallel'
  fr: '{count} packs en parallèle'
- en: '{pack}: {subject}'
  fr: '{pack} : {subject}'
- en: The total appears once every pack has been measured.
  fr: Le total s’affiche une fois tous les packs mesurés.
- en: Lowest health
  fr: Santé la plus basse
- en: The worst cell is number {number} of {pack}.
  fr: La cellule la plus faible est la n° {number} de {pack}.
- en: The pack's own card says more.
  fr: La carte du pack en dit plus.
- en: Share of current
  fr: Part du courant
- en: BMS current error
  fr: Erreur de courant BMS
- en: '{pack} has dropped out'
  fr: '{pack} a décroché'
- en: It carries no current while the others do. Check its BMS, breaker and fuse. This is not counted as fade.
  fr: Aucun courant n’y circule, contrairement aux autres. Vérifiez son BMS, son disjoncteur et son fusible. Cela n’est pas compté comme une perte de capacité.
- en: '{pack} gives no readings'
  fr: '{pack} ne donne aucun relevé'
- en: It may be switched off, or only its link may be down.
  fr: Il est peut-être éteint, ou seule sa liaison est coupée.
- en: '{pack} is not pulling its weight'
  fr: '{pack} contribue trop peu'
- en: It carries {share} of the current, where {fair} would match its capacity. Check its cables, fuse and terminals.
  fr: Il prend {share} du courant, alors que sa capacité correspondrait à {fair}. Vérifiez ses câbles, son fusible et ses bornes.
- en: The shunt is not being used
  fr: Le shunt n’est pas utilisé
- en: With no shunt, each pack's current is taken as its BMS reads it.
  fr: Sans shunt, le courant de chaque pack est celui que mesure son BMS.
- en: The shunt is being compared with the packs. That takes a day or two of use.
  fr: Le shunt est en cours de comparaison avec les packs. Il faut pour cela un ou deux jours d’utilisation.
- en: The capacities are corrected by the shunt.
  fr: Les capacités sont corrigées par le shunt.
- en: Its sensor gives no current. The last corrections stay.
  fr: Son capteur ne donne aucun courant. Les dernières corrections sont conservées.
- en: It does not show the sum of these packs' currents. Check that the bank has every pack that is behind it, and no other.
  fr: Il n’indique pas la somme des courants de ces packs. Vérifiez que le parc contient tous les packs situés derrière lui, et aucun autre.
