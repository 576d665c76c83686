- en: Request
  fr: Demande
- en: Due rule
  fr: Échéance
- en: Open the pilot's hand switch, so that it is cut off from the string. Then continue the test.
  fr: Ouvrez l’interrupteur manuel du pilote pour le séparer de la chaîne. Poursuivez ensuite le test.
- en: Close the recharged pilot's hand switch, then continue the test.
  fr: Fermez l’interrupteur manuel du pilote rechargé, puis poursuivez le test.
- en: Switch the load on, then continue the test at once. Stay with it until you are asked to switch it off.
  fr: Allumez le déchargeur, puis poursuivez aussitôt le test. Restez à côté jusqu’à ce qu’il vous soit demandé de l’éteindre.
- en: Switch the load off now, then continue the test.
  fr: Éteignez le déchargeur maintenant, puis poursuivez le test.
- en: Switch the charger on, then continue the test.
  fr: Allumez le chargeur, puis poursuivez le test.
- en: Switch the charger off, then continue the test.
  fr: Éteignez le chargeur, puis poursuivez le test.
- en: 'Everything is off. Take out the rejected cells and put a shorting dummy in each of their slots: {slots}. Then continue the test.'
  fr: 'Tout est éteint. Retirez les cellules rejetées et placez une cellule factice (pont de court-circuit) dans chacun de leurs emplacements : {slots}. Poursuivez ensuite le test.'
- en: The recharge has been stopped, and the battery is still isolated. Check the bench, then continue the test to try again. Aborting ends the test and leaves the recharge to you. Never close the contact onto an emptied battery.
  fr: La recharge a été arrêtée, et la batterie est toujours isolée. Vérifiez le banc, puis poursuivez le test pour réessayer. Abandonner met fin au test et vous laisse le soin de la recharge. Ne fermez jamais le contact sur une batterie vidée.
- en: The load, the supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand. Home Assistant keeps trying to switch it off. If it was off after all and only the meters cannot show that, continue the test.
  fr: L’arrêt du déchargeur, de l’alimentation ou d’un équilibreur ne peut pas être confirmé. Allez débrancher le banc à la main. Home Assistant continue d’essayer de l’éteindre. S’il était en fait éteint et que seuls les appareils de mesure ne peuvent pas le montrer, poursuivez le test.
- en: Let the battery charge until it is full and the current has dropped away. You may have to raise the inverter's charge limit to 100 %. The test notices this by itself, and waits for up to a week.
  fr: Laissez la batterie se charger jusqu’à ce qu’elle soit pleine et que le courant soit retombé. Vous devrez peut-être monter la limite de charge de l’onduleur à 100 %. Le test le détecte de lui-même, et attend jusqu’à une semaine.
- en: The battery is full. Now let the house run on it until it is nearly empty, with no charging in between. Switch solar and grid charging off, or begin in the evening, and lower the inverter's minimum state of charge so that it can go below 4 %. You will have little backup until it is recharged.
  fr: La batterie est pleine. Laissez-la maintenant alimenter la maison jusqu’à ce qu’elle soit presque vide, sans aucune recharge entre-temps. Désactivez la recharge par le solaire et par le réseau, ou commencez le soir, et abaissez l’état de charge minimal de l’onduleur pour qu’elle puisse descendre sous 4 %. Vous aurez peu d’énergie de secours jusqu’à sa recharge.
- en: The battery is full. In its app, switch solar and grid charging off, or begin in the evening, and set the backup reserve to its lowest. Then let the house run on it until it stops. A steady, high load gives the best figure. You will have no backup until it is recharged.
  fr: La batterie est pleine. Dans son application, désactivez la recharge par le solaire et par le réseau, ou commencez le soir, et réglez la réserve de secours au minimum. Laissez-la ensuite alimenter la maison jusqu’à ce qu’elle s’arrête. Une consommation forte et régulière donne le meilleur chiffre. Vous n’aurez aucune énergie de secours jusqu’à sa recharge.
- en: The battery has stopped giving power. Lower its reserve if you can, and make sure that the house is drawing power. If it will go no lower, continue the test to end it here.
  fr: La batterie ne fournit plus d’énergie. Abaissez sa réserve si vous le pouvez, et assurez-vous que la maison consomme. Si elle ne descend pas plus bas, poursuivez le test pour le terminer ici.
- en: The battery's sensors are unavailable. Check its connection. The test goes on once they report again.
  fr: Les capteurs de la batterie sont indisponibles. Vérifiez sa connexion. Le test reprend dès qu’ils transmettent de nouveau.
- en: All is well. Use power as usual, and keep the battery from charging. You will be told when to recharge, which may be after the battery's own display shows 0 %.
  fr: Tout va bien. Consommez comme d’habitude, et empêchez la batterie de se recharger. Le moment de la recharger vous sera indiqué, peut-être après que son propre écran affiche 0 %.
- en: Too little is being drawn for the test to end in time. Switch on something steady, such as a heater. If the inverter has stopped at its minimum state of charge, lower that setting.
  fr: La consommation est trop faible pour que le test se termine à temps. Allumez un appareil à consommation régulière, comme un radiateur. Si l’onduleur s’est arrêté à son état de charge minimal, abaissez ce réglage.
- en: The current is above what this test allows. Switch a large appliance off, or the run will not count.
  fr: Le courant dépasse ce que ce test autorise. Éteignez un gros appareil, sinon le test ne comptera pas.
- en: The battery is being charged. Switch solar and grid charging off, or the run will not count.
  fr: La batterie est en train de se recharger. Désactivez la recharge par le solaire et par le réseau, sinon le test ne comptera pas.
- en: Recharge the battery now, and put back any inverter settings that you changed for the test.
  fr: Rechargez la batterie maintenant, et rétablissez les réglages de l’onduleur que vous avez modifiés pour le test.
- en: Check that the mains is present, and wait if it is not.
  fr: Vérifiez que le secteur est présent, et attendez s’il ne l’est pas.
- en: Check with a meter that there is at most {millivolts} mV across the open contact, and leave it open if there is more.
  fr: Vérifiez au multimètre qu’il y a au plus {millivolts} mV aux bornes du contact ouvert, et laissez-le ouvert s’il y a davantage.
- en: Check that the pilot is between {low} and {high} °C, and keep checking while it charges.
  fr: Vérifiez que le pilote est entre {low} et {high} °C, et continuez à le vérifier pendant sa charge.
- en: Set the load to a constant {value} A.
  fr: Réglez le déchargeur sur un courant constant de {value} A.
- en: If the load has a cut-off, set that to {value} V.
  fr: Si le déchargeur a un seuil de coupure, réglez-le sur {value} V.
- en: Set the charger to {value} V.
  fr: Réglez le chargeur sur {value} V.
- en: Limit the charger's current to {value} A.
  fr: Limitez le courant du chargeur à {value} A.
- en: '{charge} Ah counted so far.'
  fr: '{charge} Ah comptés jusqu’ici.'
- en: '{energy} kWh counted so far.'
  fr: '{energy} kWh comptés jusqu’ici.'
- en: Undo what you changed for the test. Switch solar and grid charging back on, put the inverter's minimum state of charge and its charge limit back, and switch off any load that you added. Then let the battery recharge. You can start the calibration again at any time.
  fr: Annulez ce que vous avez modifié pour le test. Réactivez la recharge par le solaire et par le réseau, rétablissez l’état de charge minimal et la limite de charge de l’onduleur, et éteignez tout consommateur que vous avez ajouté. Laissez ensuite la batterie se recharger. Vous pouvez relancer l’étalonnage à tout moment.
- en: The test is still under way.
  fr: Le test est toujours en cours.
- en: 'The test ended without a result. Reason: {reason}.'
  fr: 'Le test s’est terminé sans résultat. Raison : {reason}.'
- en: The battery holds {capacity} Ah, give or take {margin} Ah.
  fr: La batterie a une capacité de {capacity} Ah, à {margin} Ah près.
- en: The battery holds {capacity} kWh, give or take {margin} kWh.
  fr: La batterie a une capacité de {capacity} kWh, à {margin} kWh près.
- en: The battery holds at least {capacity} kWh. It was not measured down to empty, so it may hold more.
  fr: 'La batterie a une capacité d’au moins {capacity} kWh. Elle n’a pas été mesurée jusqu’à être vide : sa capacité peut donc être plus grande.'
- en: The pilot gave {capacity} Ah, which is {ratio} % of {divisor}.
  fr: Le pilote a fourni {capacity} Ah, soit {ratio} % de {divisor}.
- en: its rating, {reference} Ah
  fr: sa capacité nominale de {reference} Ah
- en: the datasheet's {reference} Ah at this rate
  fr: la valeur de la fiche technique à ce régime, {reference} Ah
- en: 'Cells passed: {passed} of {tested}.'
  fr: 'Cellules conformes : {passed} sur {tested}.'
- en: 'Cells passed: {passed} of {tested}. Rejected slots: {slots}.'
  fr: 'Cellules conformes : {passed} sur {tested}. Emplacements rejetés : {slots}.'
- en: From full to {soc} % it delivered {delivered} kWh.
  fr: De la pleine charge à {soc} %, elle a fourni {delivered} kWh.
- en: The capacity includes what the inverter is taken to have lost.
  fr: La capacité inclut les pertes supposées de l’onduleur.
- en: By that figure the string has reached its end of life.
  fr: D’après ce chiffre, la chaîne a atteint sa fin de vie.
- en: Even healthy lead-acid gives less than its rating at this rate, so enter the datasheet's capacity at the test rate for a fair ratio.
  fr: À ce régime, même une batterie au plomb saine fournit moins que sa capacité nominale. Pour un ratio juste, saisissez la capacité de la fiche technique au régime du test.
- en: The battery was left isolated, and has to be recharged before it is reconnected.
  fr: La batterie est restée isolée, et doit être rechargée avant d’être reconnectée.
- en: There is no such run.
  fr: Ce test n’existe pas.
- en: No curves are kept for this run.
  fr: Aucune courbe n’est conservée pour ce test.
- en: '≥ means at least: the cell did not reach the end voltage.'
  fr: '≥ signifie au moins : la cellule n’a pas atteint la tension d’arrêt.'
- en: '* The charge began before the cell was empty, so this is less than its charge capacity.'
  fr: '* La charge a commencé avant que la cellule soit vide : cette valeur est donc inférieure à sa capacité en charge.'
- en: Each charge includes what the BMS bled off, which was not measured.
  fr: Chaque charge inclut ce que le BMS a dissipé, qui n’a pas été mesuré.
- en: Empty after {reached} Ah, and {required} Ah were required.
  fr: Vide après {reached} Ah, pour {required} Ah requis.
- en: Empty after {reached} min, and {required} min were required.
  fr: Vide après {reached} min, pour {required} min requises.
- en: It stayed at {reached} V while others were charged to {required} V.
  fr: Elle est restée à {reached} V alors que d’autres ont été chargées à {required} V.
- en: Started
  fr: Début
- en: Started by
  fr: Lancé par
- en: Rating
  fr: Capacité nominale
- en: Delivered
  fr: Énergie fournie
- en: Charged in between
  fr: Rechargé entre-temps
- en: State of charge at the end
  fr: État de charge final
- en: Judged against
  fr: Valeur de référence
- en: Left at the end
  fr: Reste à la fin
- en: Outside current window
  fr: Hors plage de courant
- en: Discharge time
  fr: Durée de décharge
- en: Full
  fr: Pleine
- en: Before the knee
  fr: Avant le coude
- en: After the knee
  fr: Après le coude
- en: Stage, cycle
  fr: Étape, cycle
- en: Charged
  fr: Chargé
- en: Fade
  fr: Perte
- en: Interruptions
  fr: Interruptions
- en: Energy charged
  fr: Énergie chargée
- en: Energy discharged
  fr: Énergie déchargée
- en: Voltmeter of the load
  fr: Voltmètre du déchargeur
- en: Voltmeter of the supply
  fr: Voltmètre de l’alimentation
- en: Partners ready
  fr: Partenaires prêts
- en: Partner under test
  fr: Partenaire en test
- en: Cell voltage
  fr: Tension de cellule
- en: Balancer current
  fr: Courant de l’équilibreur
- en: Bleed switch
  fr: Interrupteur de dissipation
- en: Balancer setpoint
  fr: Consigne de l’équilibreur
- en: Not judged
  fr: Non évaluée
- en: 'Rejected: did not charge'
  fr: 'Rejetée : ne s’est pas chargée'
- en: 'Rejected: low capacity'
  fr: 'Rejetée : capacité faible'
- en: Dummy
  fr: Factice
- en: Discharge curve (V)
  fr: Courbe de décharge (V)
- en: Each cell's discharge in stage {stage} (V)
  fr: Décharge de chaque cellule à l’étape {stage} (V)
- en: Current (A, positive when charging)
  fr: Courant (A, positif en charge)
- en: State of charge by the BMS (%)
  fr: État de charge selon le BMS (%)
- en: Energy delivered (kWh)
  fr: Énergie fournie (kWh)
- en: Charge taken out (Ah)
  fr: Charge prélevée (Ah)
- en: Hours since the start
  fr: Heures depuis le début
- en: Minutes since the start
  fr: Minutes depuis le début
- en: Test bench
  fr: Banc de test
- en: Calibration due
  fr: Étalonnage à faire
- en: Waiting for
  fr: Attend
- en: Another test of this battery
  fr: Un autre test de cette batterie
- en: The load and the supply to be off
  fr: L’arrêt du déchargeur et de l’alimentation
- en: The contact to be closed
  fr: La fermeture du contact
- en: Another battery's test
  fr: Le test d’une autre batterie
- en: A control
  fr: Une commande
- en: The battery's settings to be confirmed
  fr: La confirmation des réglages de la batterie
- en: A dummy to be fitted
  fr: La pose d’une cellule factice
- en: The mains
  fr: Le secteur
- en: The battery to cool
  fr: Le refroidissement de la batterie
- en: A lower voltage
  fr: Une tension plus basse
- en: A partner that can carry the load
  fr: Un partenaire capable d’assurer la consommation
- en: A partner's test
  fr: Le test d’un partenaire
- en: The reserve
  fr: La réserve
- en: A sensor or control to be set up
  fr: La configuration d’un capteur ou d’une commande
- en: Settings that fit the battery
  fr: Des réglages adaptés à la batterie
- en: Fresh readings
  fr: Des relevés récents
- en: Home Assistant to finish reloading
  fr: La fin du rechargement de Home Assistant
- en: Room on the disk
  fr: De l’espace disque
- en: A load that the pilot can follow
  fr: Une consommation que le pilote peut suivre
- en: The least time between calibrations
  fr: Le délai minimal entre étalonnages
- en: The battery to warm
  fr: Le réchauffement de la batterie
- en: A higher voltage
  fr: Une tension plus haute
- en: Continue test
  fr: Poursuivre le test
- en: Pilot capacity
  fr: Capacité du pilote
- en: Understated by the high rate
  fr: Sous-estimée par le régime élevé
- en: Pilot ratio
  fr: Ratio du pilote
- en: Test progress
  fr: Avancement du test
- en: Test phase
  fr: Phase du test
- en: Idle
  fr: Inactif
- en: Preparing
  fr: Préparation
- en: Waiting for a full charge
  fr: En attente d’une charge complète
- en: Isolating
  fr: Isolement
- en: Resting
  fr: Repos
- en: Switching off
  fr: Mise à l’arrêt
- en: Waiting to recharge
  fr: En attente de recharge
- en: Recharging
  fr: Recharge
- en: Paused
  fr: En pause
- en: Putting settings back
  fr: Rétablissement des réglages
- en: Test
  fr: Test
- en: Run ID
  fr: ID du test
- en: Test next step
  fr: Prochaine étape du test
- en: Nothing to do
  fr: Rien à faire
- en: Open the contact
  fr: Ouvrez le contact
- en: Close the contact
  fr: Fermez le contact
- en: Switch the load on
  fr: Allumez le déchargeur
- en: Switch the load off
  fr: Éteignez le déchargeur
- en: Switch the charger on
  fr: Allumez le chargeur
- en: Switch the charger off
  fr: Éteignez le chargeur
- en: Replace the rejected cells with dummies
  fr: Remplacez les cellules rejetées par des cellules factices
- en: Check the bench
  fr: Vérifiez le banc
- en: Disconnect the bench by hand
  fr: Débranchez le banc à la main
- en: Charge the battery fully
  fr: Chargez la batterie à fond
- en: Let the house run on the battery
  fr: Laissez la batterie alimenter la maison
- en: Run the battery until it stops
  fr: Utilisez la batterie jusqu’à son arrêt
- en: Lower the reserve, or continue
  fr: Abaissez la réserve, ou poursuivez
- en: Check the battery's sensors
  fr: Vérifiez les capteurs de la batterie
- en: Keep discharging
  fr: Continuez la décharge
- en: Use more power
  fr: Consommez plus
- en: Use less power
  fr: Consommez moins
- en: Stop the charging
  fr: Arrêtez la recharge
- en: Recharge the battery
  fr: Rechargez la batterie
- en: Slots
  fr: Emplacements
- en: Last test
  fr: Dernier test
- en: Completed
  fr: Terminé
- en: No longer ready at the start
  fr: N’était plus prêt au démarrage
- en: Aborted
  fr: Abandonné
- en: Interrupted by a restart
  fr: Interrompu par un redémarrage
- en: Readings stopped
  fr: Relevés interrompus
- en: Voltage too high
  fr: Tension trop haute
- en: Voltage too low
  fr: Tension trop basse
- en: Too hot
  fr: Trop chaud
- en: Too cold
  fr: Trop froid
- en: Took too much charge
  fr: Trop de charge absorbée
- en: A control did not obey
  fr: Une commande n’a pas obéi
- en: Took too long
  fr: Durée dépassée
- en: Mains failed
  fr: Coupure du secteur
- en: Partner could not carry the load
  fr: Le partenaire n’a pas pu assurer la consommation
- en: Reserve was lost
  fr: Réserve perdue
- en: Current was not held
  fr: Courant non maintenu
- en: Charged or overloaded during the discharge
  fr: Recharge ou courant excessif pendant la décharge
- en: End of the discharge was not recognised
  fr: Fin de décharge non reconnue
- en: The meter did not show the discharge
  fr: Le compteur n’a pas indiqué la décharge
- en: Readings too far apart to count the energy
  fr: Relevés trop espacés pour compter l’énergie
- en: Voltages too far apart to reconnect
  fr: Tensions trop éloignées pour reconnecter
- en: A dummy did not read 0 V
  fr: Une cellule factice n’indiquait pas 0 V
- en: Could not be saved or read back
  fr: Enregistrement ou relecture impossible
- en: Software error
  fr: Erreur logicielle
- en: Valid
  fr: Valide
- en: Reason
  fr: Raison
- en: Left isolated
  fr: Restée isolée
- en: Capacity (Ah)
  fr: Capacité (Ah)
- en: Capacity (kWh)
  fr: Capacité (kWh)
- en: Lower bound
  fr: Borne basse
- en: Delivered (kWh)
  fr: Énergie fournie (kWh)
- en: State of charge at the end (%)
  fr: État de charge final (%)
- en: Judged against (Ah)
  fr: Valeur de référence (Ah)
- en: Ratio (%)
  fr: Ratio (%)
- en: Passed slots
  fr: Emplacements conformes
- en: Rejected slots
  fr: Emplacements rejetés
- en: Next test
  fr: Prochain test
- en: Run pilot test
  fr: Lancer le test pilote
- en: Isolates the pilot cell, empties it, recharges it and reconnects it.
  fr: Isole la cellule pilote, la vide, la recharge et la reconnecte.
- en: Run calibration
  fr: Lancer l’étalonnage
- en: Measures the capacity by one discharge from full. With no controls set up, it tells you what to do and switches nothing.
  fr: Mesure la capacité par une décharge depuis la pleine charge. Si aucune commande n’est configurée, vous indique quoi faire et ne commute rien.
- en: Run screening
  fr: Lancer le tri
- en: Charges and discharges a string of cells, and judges each cell.
  fr: Charge et décharge une chaîne de cellules, et évalue chaque cellule.
- en: One stage for each charge and discharge. Voltages are per cell. The default is the plan that was set up.
  fr: Une étape pour chaque charge suivie d’une décharge. Les tensions sont par cellule. Par défaut, le plan configuré.
- en: How many times to go through the plan.
  fr: Le nombre d’exécutions du plan.
- en: Dummy slots
  fr: Emplacements avec cellule factice
- en: The slots, counted from 1, that hold a shorting dummy from the start.
  fr: Les emplacements, comptés à partir de 1, occupés dès le départ par une cellule factice (pont de court-circuit).
- en: Confirms that you have done what the test asked for.
  fr: Confirme que vous avez fait ce que le test demandait.
- en: Switches the bench off. A battery that the test has isolated is still recharged and reconnected.
  fr: Éteint le banc. Une batterie que le test a isolée est tout de même rechargée et reconnectée.
- en: Give up on the bench
  fr: Renoncer au banc
- en: Ends a test whose bench cannot be confirmed off. Use it only once you have disconnected the bench by hand.
  fr: Met fin à un test dont l’arrêt du banc ne peut pas être confirmé. Ne l’utilisez qu’après avoir débranché le banc à la main.
- en: Get report
  fr: Obtenir le rapport
- en: Returns the battery's health history and its test runs, each with links to a printable page and a spreadsheet.
  fr: Renvoie l’historique de santé de la batterie et ses tests, chacun avec des liens vers une page imprimable et une feuille de calcul.
- en: Return only this run, with its curves.
  fr: Ne renvoie que ce test, avec ses courbes.
- en: Limit
  fr: Limite
- en: The most runs to return, newest first.
  fr: Le nombre maximal de tests à renvoyer, les plus récents d’abord.
- en: This battery has no run with the ID {run_id}.
  fr: Cette batterie n’a aucun test avec l’ID {run_id}.
- en: A test of this battery is under way. Let it finish, or abort it, first.
  fr: Un test de cette batterie est en cours. Laissez-le d’abord se terminer, ou abandonnez-le.
- en: This test is not set up for this battery. Add it on the Battery Pack Health integration page.
  fr: Ce test n’est pas configuré pour cette batterie. Ajoutez-le sur la page de l’intégration Battery Pack Health.
- en: This test needs the battery's voltage and current, which a closed system does not give. Start a calibration instead.
  fr: Ce test nécessite la tension et le courant de la batterie, qu’un système fermé ne donne pas. Lancez plutôt un étalonnage.
- en: The test counts the energy that leaves the battery and any that goes back in, but this battery's sensors meter only one direction. If it has a sensor for the other, reconfigure it.
  fr: Le test compte l’énergie qui sort de la batterie et celle qui y retourne, mais les capteurs de cette batterie ne mesurent qu’un sens. Si elle a un capteur pour l’autre sens, reconfigurez-la.
- en: The battery's cell count or the sign of its current looks wrong. Settle that in Repairs first.
  fr: Le nombre de cellules de la batterie ou le signe de son courant semble faux. Réglez d’abord ce point dans Corrections.
- en: A test of this battery is already under way.
  fr: Un test de cette batterie est déjà en cours.
- en: No test of this battery is under way.
  fr: Aucun test de cette batterie n’est en cours.
- en: A test of {name} is using one of this test's controls.
  fr: Un test de {name} utilise l’une des commandes de ce test.
- en: The battery is being reloaded, or Home Assistant is stopping.
  fr: L’entrée d’intégration de la batterie est en cours de rechargement, ou Home Assistant s’arrête.
- en: The test could not be saved, so nothing was switched. The disk may be full.
  fr: 'Le test n’a pas pu être enregistré : rien n’a donc été commuté. Le disque est peut-être plein.'
- en: The test's settings no longer fit the battery (see {name}). Reconfigure the test.
  fr: Les réglages du test ne conviennent plus à la batterie (voir {name}). Reconfigurez le test.
- en: 'The test has no sensor or control for: {roles}. Reconfigure the test.'
  fr: 'Le test n’a pas de capteur ou de commande pour : {roles}. Reconfigurez le test.'
- en: A sensor that the test needs is unavailable, or has not reported lately.
  fr: Un capteur nécessaire au test est indisponible, ou n’a rien transmis récemment.
- en: A cell is above the highest voltage that is safe for its chemistry.
  fr: Une cellule est au-dessus de la tension maximale sûre pour sa chimie.
- en: A cell is below the lowest voltage that is safe for its chemistry.
  fr: Une cellule est en dessous de la tension minimale sûre pour sa chimie.
- en: The battery is too hot.
  fr: La batterie est trop chaude.
- en: The battery is too cold.
  fr: La batterie est trop froide.
- en: The mains has failed.
  fr: Le secteur est coupé.
- en: A switch, setpoint or instrument of the bench is unavailable.
  fr: Un interrupteur, une consigne ou un instrument du banc est indisponible.
- en: The load, the supply or a balancer is already on. Switch it off first.
  fr: Le déchargeur, l’alimentation ou un équilibreur est déjà allumé. Éteignez-le d’abord.
- en: The contact is open, so the battery is not in service.
  fr: 'Le contact est ouvert : la batterie n’est donc pas en service.'
- en: The battery is not full. Let it finish charging first.
  fr: La batterie n’est pas pleine. Laissez-la d’abord finir de se charger.
- en: The load's current is too small or too large for the pilot to follow.
  fr: Le courant consommé est trop faible ou trop fort pour que le pilote puisse le suivre.
- en: Another battery of the group is under test.
  fr: Une autre batterie du groupe est en cours de test.
- en: The other batteries of the group cannot carry the load now.
  fr: Les autres batteries du groupe ne peuvent pas assurer la consommation pour le moment.
- en: The reserve is not ready.
  fr: La réserve n’est pas prête.
- en: 'The last calibration was too recent. Days to wait: {days}. The least time between calibrations is in the test''s settings.'
  fr: 'Le dernier étalonnage est trop récent. Jours à attendre : {days}. Le délai minimal entre étalonnages figure dans les réglages du test.'
- en: The battery has taken all that one charge may put in. Abort the test and have the battery checked.
  fr: La batterie a absorbé tout ce qu’une seule charge est autorisée à lui apporter. Abandonnez le test et faites contrôler la batterie.
- en: A slot that should hold a dummy does not read about 0 V.
  fr: Un emplacement qui devrait contenir une cellule factice n’indique pas environ 0 V.
- en: The test is not waiting for you.
  fr: Le test n’attend rien de votre part.
- en: A value in {name} is not a usable number.
  fr: Une valeur de {name} n’est pas un nombre utilisable.
- en: A value in {name} is out of range.
  fr: Une valeur de {name} est hors plage.
- en: A plan has 1 to 6 stages, and at most 24 over all its cycles.
  fr: Un plan compte de 1 à 6 étapes, et 24 au plus sur l’ensemble de ses cycles.
- en: A voltage in the plan is outside what is safe for this chemistry. Voltages are per cell.
  fr: Une tension du plan est hors de la plage sûre pour cette chimie. Les tensions sont par cellule.
- en: A current in the plan is out of bounds. Charge at up to 1 C, and discharge at 0.01 to 5 C.
  fr: Un courant du plan est hors limites. Chargez à 1 C au plus, et déchargez entre 0,01 et 5 C.
- en: An end voltage in the plan is not below its charge voltage.
  fr: Une tension d’arrêt du plan n’est pas inférieure à sa tension de charge.
- en: A charge current in the plan is not above the current at which the charge ends.
  fr: Un courant de charge du plan n’est pas supérieur au courant auquel la charge prend fin.
- en: The test bench of {name} may still be on
  fr: Le banc de test de {name} est peut-être encore en marche
- en: 'Its load, supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand.


    Home Assistant keeps trying to switch it off, and this message goes once the meters show that it is. Until then the battery cannot stay disabled. If the bench is gone for good, use the Abort test action with "Give up on the bench".'
  fr: 'L’arrêt de son déchargeur, de son alimentation ou d’un équilibreur ne peut pas être confirmé. Allez débrancher le banc à la main.


    Home Assistant continue d’essayer de l’éteindre, et ce message disparaît dès que les appareils de mesure montrent qu’il est éteint. D’ici là, la batterie ne peut pas rester désactivée. Si le banc a été retiré définitivement, utilisez l’action « Abandonner le test » avec « Renoncer au banc ».'
- en: A test has left {name} isolated
  fr: Un test a laissé la batterie {name} isolée
- en: The test ended with the contact open, and the battery behind it may be empty. Recharge it by hand, and close the contact only once its voltage is within 50 mV per cell of the other side. Submit when that is done.
  fr: Le test s’est terminé avec le contact ouvert, et la batterie située derrière est peut-être vide. Rechargez-la manuellement, et ne fermez le contact que lorsque sa tension ne diffère pas de plus de 50 mV par cellule de celle de l’autre côté. Validez une fois que c’est fait.
- en: A test of {name} was cut short
  fr: Un test de {name} a été interrompu
- en: Check the test bench of {name}
  fr: Vérifiez le banc de test de {name}
- en: The test could not be seen to its end. Check that the load, the supply and any balancers are off, and that the inverter's limits are as you want them. If a contact is open, the battery behind it may be empty, so recharge it before closing the contact. Submit when you have checked.
  fr: 'Le test n’a pas pu être suivi jusqu’au bout. Vérifiez que le déchargeur, l’alimentation et les éventuels équilibreurs sont éteints, et que les limites de l’onduleur sont celles que vous voulez. Si un contact est ouvert, la batterie située derrière est peut-être vide : rechargez-la avant de fermer le contact. Validez une fois la vérification faite.'
- en: A scheduled test of {name} cannot start
  fr: Un test planifié de {name} ne peut pas démarrer
- en: '{reason}.


    The test stays due, and starts as soon as it can.'
  fr: '{reason}.


    Le test reste à faire et démarrera dès que possible.'
- en: Test results of {name} are not being delivered
  fr: Les résultats des tests de {name} ne sont pas transmis
- en: The management address has not taken them for several hours ({error}). They are kept and will be sent once it answers. You can correct or remove the address by reconfiguring the test.
  fr: L’adresse de supervision ne les accepte plus depuis plusieurs heures ({error}). Ils sont conservés et seront envoyés dès qu’elle répondra. Vous pouvez corriger ou supprimer l’adresse en reconfigurant le test.
