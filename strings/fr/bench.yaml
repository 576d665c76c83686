- en: '"{field}" needs a value.'
  fr: « {field} » doit être renseigné.
- en: '"{field}" has a value that cannot be used.'
  fr: « {field} » a une valeur inutilisable.
- en: '"{field}" is outside the range that is allowed.'
  fr: « {field} » est hors de la plage autorisée.
- en: '"{field}": for this chemistry, voltages must be from {lowest_volts} to {highest_volts} V per cell.'
  fr: '« {field} » : pour cette chimie, les tensions doivent être comprises entre {lowest_volts} et {highest_volts} V par cellule.'
- en: '"{field}": a discharge must be from {lowest_amps} to {highest_amps} A, and a charge at most {highest_charge_amps} A.'
  fr: '« {field} » : une décharge doit se faire entre {lowest_amps} et {highest_amps} A, et une charge à {highest_charge_amps} A au plus.'
- en: '"{field}": the end voltage must be below the voltage of a full cell.'
  fr: '« {field} » : la tension d’arrêt doit être inférieure à la tension d’une cellule pleine.'
- en: '"{field}" is too low to fill the battery.'
  fr: La valeur de « {field} » est trop basse pour charger la batterie à fond.
- en: '"{field}": the charging current must be above the current at which the charge ends.'
  fr: '« {field} » : le courant de charge doit être supérieur au courant auquel la charge prend fin.'
- en: '"{field}" cannot be above the {rated_ah} Ah of the string''s cells.'
  fr: « {field} » ne peut pas dépasser les {rated_ah} Ah des cellules de la chaîne.
- en: The discharge current cannot be above "Highest current", under Advanced.
  fr: Le courant de décharge ne peut pas dépasser « Courant maximal », sous Avancé.
- en: '"{field}" must be below the same value before the knee.'
  fr: La valeur de « {field} » doit être inférieure à la même valeur avant le coude.
- en: The plan needs from 1 to {stages} stages, and stages times cycles can be at most {passes}.
  fr: Le plan doit compter de 1 à {stages} étapes, et le nombre d’étapes multiplié par le nombre de cycles ne peut pas dépasser {passes}.
- en: '"{field}" needs a required time in every stage.'
  fr: « {field} » nécessite une durée requise à chaque étape.
- en: '"{field}" needs balancing by setpoints, with a balancing current at least as high as the discharge current.'
  fr: « {field} » nécessite un équilibrage par consignes, avec un courant d’équilibrage au moins égal au courant de décharge.
- en: '"{field}" needs a number of days, cycles or uses.'
  fr: « {field} » nécessite un nombre de jours, de cycles ou de décharges.
- en: '"{field}" must be a whole address that starts with http:// or https://.'
  fr: « {field} » doit être une adresse complète, commençant par http:// ou https://.
- en: These settings need {needed}, and the {model} is rated for {highest}. Lower them, or choose another instrument in the next step.
  fr: Ces réglages nécessitent {needed}, et le {model} est prévu pour {highest}. Réduisez-les, ou choisissez un autre instrument à l’étape suivante.
- en: These settings need {needed}, but the entity picked as "{field}" takes {span}. Change them, or pick another entity.
  fr: Ces réglages nécessitent {needed}, mais l’entité choisie pour « {field} » accepte {span}. Modifiez-les ou choisissez une autre entité.
- en: The entity picked as "{field}" moves in steps of {step}, which is too coarse for these settings. Change them, or pick another entity.
  fr: L’entité choisie pour « {field} » varie par pas de {step}, ce qui est trop grossier pour ces réglages. Modifiez-les ou choisissez une autre entité.
- en: 'Could not connect: {detail}. Check the address or the port, and the cable.'
  fr: 'Connexion impossible : {detail}. Vérifiez l’adresse ou le port, ainsi que le câble.'
- en: That serial port does not exist.
  fr: Ce port série n’existe pas.
- en: The instrument did not answer. Check these settings, and that no other program is connected to it.
  fr: L’instrument n’a pas répondu. Vérifiez ces réglages, et qu’aucun autre programme n’y est connecté.
- en: Another program is using that port.
  fr: Un autre programme utilise ce port.
- en: Only damaged replies came back. Check the baud rate and the cable.
  fr: Seules des réponses corrompues ont été reçues. Vérifiez le débit en bauds et le câble.
- en: 'The reply made no sense: {detail}.'
  fr: 'La réponse est incompréhensible : {detail}.'
- en: The gateway has no device with that unit number.
  fr: La passerelle n’a aucun appareil portant ce numéro d’unité.
- en: 'The device is not a Riden supply: {detail}.'
  fr: 'L’appareil n’est pas une alimentation Riden : {detail}.'
- en: That port is already in use with other line settings.
  fr: Ce port est déjà utilisé avec d’autres réglages de ligne.
- en: 'This instrument cannot be used safely: {detail}. If Home Assistant has entities for it, use those.'
  fr: 'Cet instrument ne peut pas être utilisé en toute sécurité : {detail}. Si Home Assistant a des entités pour lui, utilisez-les.'
- en: 'That output cannot be used: {detail}.'
  fr: 'Cette sortie ne peut pas être utilisée : {detail}.'
- en: The {model} is a supply, not a load.
  fr: Le {model} est une alimentation, pas un déchargeur.
- en: The {model} is a load, not a supply.
  fr: Le {model} est un déchargeur, pas une alimentation.
- en: '"{field}" needs one entity for each of the {slots} slots, but has {count}.'
  fr: « {field} » nécessite une entité pour chacun des {slots} emplacements, mais en a {count}.
- en: The entity picked as "{field}" does not exist or is disabled.
  fr: L’entité choisie pour « {field} » n’existe pas ou est désactivée.
- en: '{entity_id} is picked twice, the second time as "{field}". Each needs an entity of its own.'
  fr: L’entité {entity_id} est choisie deux fois, la seconde pour « {field} ». Chaque champ doit avoir sa propre entité.
- en: '{entity_id} has the unit "{unit}", which does not suit "{field}". Give it the right unit, or pick another entity.'
  fr: '{entity_id} a pour unité « {unit} », qui ne convient pas à « {field} ». Donnez-lui la bonne unité ou choisissez une autre entité.'
- en: With what you have picked, "{field}" is needed too.
  fr: Avec ce que vous avez choisi, il faut aussi « {field} ».
- en: A pack that the contact isolates needs its own load and supply. Clear the contact, or start again and choose them.
  fr: Un pack isolé par le contact doit avoir son propre déchargeur et sa propre alimentation. Effacez le contact, ou recommencez et choisissez-les.
- en: Pick at least one control, or start again and choose the guided calibration.
  fr: Choisissez au moins une commande, ou recommencez et choisissez l’étalonnage guidé.
- en: The test cannot be set up without such a cut-off.
  fr: Le test ne peut pas être configuré sans un tel dispositif de coupure.
- en: The load is a {model}, and measures {volts} V.
  fr: Le déchargeur est un {model} et mesure {volts} V.
- en: The supply is a {model}, and measures {volts} V.
  fr: L’alimentation est un modèle {model} et mesure {volts} V.
- en: '**Above 0.1 C, healthy lead-acid gives less than its rating**: about 60 % at 1 C. Without the datasheet''s capacity at the test rate, a good string may be reported as worn out.'
  fr: '**Au-delà de 0,1 C, une batterie au plomb saine fournit moins que sa capacité nominale** : environ 60 % à 1 C. Sans la capacité de la fiche technique au régime du test, une chaîne en bon état peut être déclarée usée.'
- en: The datasheet's capacity holds for one rate, but this test follows the load. The result is only right while the load stays near that rate.
  fr: La capacité de la fiche technique vaut pour un seul régime, mais ce test suit la consommation. Le résultat n’est juste que si la consommation reste proche de ce régime.
- en: '**The pilot''s voltage is taken from the load.** Wire its sense leads to the pilot and switch remote sensing on, or the drop in the cables will end the test early and understate the capacity.'
  fr: '**La tension du pilote est mesurée par le déchargeur.** Reliez ses fils de mesure (sense) au pilote et activez la mesure à distance, sinon la chute de tension dans les câbles arrêtera le test trop tôt et la capacité sera sous-estimée.'
- en: The load has no cut-off that can be set from here. Set one on the load itself, if it has one.
  fr: Le déchargeur n’a pas de seuil de coupure réglable d’ici. Réglez-le sur le déchargeur lui-même, s’il en a un.
- en: The supply has no trip that can be set from here. Set one on the supply itself, if it has one.
  fr: L’alimentation n’a pas de seuil de protection réglable d’ici. Réglez-le sur l’alimentation elle-même, si elle en a un.
- en: '"{field}" has no sensor, so you will be asked to check that yourself.'
  fr: '« {field} » n’a pas de capteur : il vous sera donc demandé de le vérifier vous-même.'
- en: Lead-acid gives off hydrogen while it charges. Ventilate the room.
  fr: Une batterie au plomb dégage de l’hydrogène pendant la charge. Ventilez la pièce.
- en: '**The entities of "{field}" are not in the order of their numbers.** Check them against the wiring.'
  fr: '**Les entités de « {field} » ne sont pas dans l’ordre de leurs numéros.** Comparez-les au câblage.'
- en: '**Check each slot against the wiring.** In another order, the wrong cells are balanced and rejected. To change it, start again.'
  fr: '**Comparez chaque emplacement au câblage.** Dans un autre ordre, l’équilibrage et le rejet ne visent pas les bonnes cellules. Pour le modifier, recommencez.'
- en: Slot
  fr: Emplacement
- en: Now
  fr: Actuellement
- en: Cell {slot} of the pack
  fr: Cellule {slot} du pack
- en: '"{field}" has not reported in the last 30 seconds. Such a silence ends a test. In ESPHome or MQTT, set `force_update: true` on the sensor.'
  fr: '« {field} » n’a rien transmis ces 30 dernières secondes. Un tel silence met fin à un test. Dans ESPHome ou MQTT, définissez `force_update: true` sur le capteur.'
- en: '"{field}" only assumes its state, so a command that it misses cannot be seen from the entity.'
  fr: '« {field} » ne fait que supposer son état : l’entité ne permet donc pas de voir un ordre manqué.'
- en: This pack already has that test. Reconfigure it instead.
  fr: Ce pack a déjà ce test. Reconfigurez-le plutôt.
- en: A screening needs a pack of 2 to {most} cells in series.
  fr: Un tri nécessite un pack de 2 à {most} cellules en série.
- en: The test was changed.
  fr: Le test a été modifié.
- en: Pilot-cell test
  fr: Test pilote
- en: Add pilot-cell test
  fr: Ajouter un test pilote
- en: Change pilot-cell test
  fr: Modifier le test pilote
- en: Load and supply
  fr: Déchargeur et alimentation
- en: The load discharges the battery, and the supply charges it.
  fr: Le déchargeur (charge électronique ou résistance) décharge la batterie, et l’alimentation la charge.
- en: Load
  fr: Déchargeur
- en: Supply
  fr: Alimentation
- en: SCPI is for a Rigol DL3000 or a Siglent SDL1000X.
  fr: SCPI convient à un Rigol DL3000 ou à un Siglent SDL1000X.
- en: SCPI is for a Rigol DP831 or DP832, or a Siglent SPD1000X or SPD3303X.
  fr: SCPI convient à une Rigol DP831 ou DP832, ou à une Siglent SPD1000X ou SPD3303X.
- en: Electronic load
  fr: Déchargeur (charge électronique)
- en: The instrument is asked what it is and what it measures. Nothing in it is changed.
  fr: L’instrument est interrogé sur son modèle et sur ce qu’il mesure. Rien n’y est modifié.
- en: Host
  fr: Hôte
- en: Port
  fr: Port
- en: The instrument's name or IP address on your network.
  fr: Le nom ou l’adresse IP de l’instrument sur votre réseau.
- en: Rigol uses 5555, and Siglent 5025.
  fr: Rigol utilise 5555, et Siglent 5025.
- en: Power supply
  fr: Alimentation
- en: Channel
  fr: Voie
- en: The output that is wired to the battery.
  fr: La sortie reliée à la batterie.
- en: Riden supply
  fr: Alimentation Riden
- en: Connection
  fr: Connexion
- en: Its USB socket is a serial port. A serial-to-network gateway works too.
  fr: Sa prise USB est un port série. Une passerelle série-réseau convient aussi.
- en: Serial port
  fr: Port série
- en: Unit number
  fr: Numéro d’unité
- en: Baud rate
  fr: Débit en bauds
- en: Parity
  fr: Parité
- en: Stop bits
  fr: Bits d’arrêt
- en: The gateway's name or IP address on your network.
  fr: Le nom ou l’adresse IP de la passerelle sur votre réseau.
- en: The gateway's TCP port.
  fr: Le port TCP de la passerelle.
- en: The port that the supply is plugged into.
  fr: Le port sur lequel l’alimentation est branchée.
- en: The address in the supply's menu. It comes set to 1.
  fr: L’adresse indiquée dans le menu de l’alimentation. Elle vaut 1 en sortie d’usine.
- en: The speed in the supply's menu. It comes set to 115200.
  fr: La vitesse indiquée dans le menu de l’alimentation. Elle vaut 115200 en sortie d’usine.
- en: A Riden uses none.
  fr: Une Riden n’en utilise aucune.
- en: A Riden uses one.
  fr: Une Riden en utilise un.
- en: Sensors and controls
  fr: Capteurs et commandes
- en: Pick what you have. Fields without a star can stay empty. Nothing is switched until a test runs.
  fr: Choisissez ce dont vous disposez. Les champs sans astérisque peuvent rester vides. Rien n’est commuté tant qu’aucun test n’est lancé.
- en: Sensors
  fr: Capteurs
- en: Pilot voltage
  fr: Tension du pilote
- en: Test current
  fr: Courant de test
- en: Temperature
  fr: Température
- en: Lowest temperature
  fr: Température la plus basse
- en: Main cell voltage
  fr: Tension de la cellule principale
- en: Load current of the string
  fr: Courant demandé à la chaîne
- en: Partner voltage
  fr: Tension du partenaire
- en: Mains present
  fr: Secteur présent
- en: Reserve ready
  fr: Réserve prête
- en: Auxiliary contact
  fr: Contact auxiliaire
- en: Cell voltages
  fr: Tensions des cellules
- en: Balancer currents
  fr: Courants des équilibreurs
- en: Measured at the pilot's own terminals. It must report at least every 30 seconds, also when it is steady.
  fr: Mesurée aux bornes mêmes du pilote. Elle doit être transmise au moins toutes les 30 secondes, même quand elle est stable.
- en: The current through the battery under test, positive when charging. If a load and a supply are both instruments, they measure it.
  fr: Le courant qui traverse la batterie testée, positif en charge. Si le déchargeur et l’alimentation sont tous deux des instruments, ils le mesurent.
- en: The hottest probe on the battery under test. Automatic charging needs one. A calibration or a screening uses the pack's own if this is empty.
  fr: La sonde la plus chaude de la batterie testée. La charge automatique en nécessite une. Si ce champ est vide, un étalonnage ou un tri utilise celle du pack.
- en: The coldest probe, if there are several.
  fr: La sonde la plus froide, s’il y en a plusieurs.
- en: The cell on the other side of the contact. The pilot is only reconnected when the two match.
  fr: La cellule située de l’autre côté du contact. Le pilote n’est reconnecté que lorsque les deux tensions concordent.
- en: The DC load that the string would have to carry. It is read once, before the start.
  fr: La consommation en courant continu que la chaîne devrait assurer. Elle est lue une seule fois, avant le démarrage.
- en: The voltage on the other side of the contact. Leave empty for a pack in a group.
  fr: La tension de l’autre côté du contact. Laissez vide pour un pack qui fait partie d’un groupe.
- en: On while the mains is present. A test ends when it goes off.
  fr: Activé tant que le secteur est présent. Un test prend fin lorsqu’il se désactive.
- en: On while something else, such as the grid or a buffer, can carry the load. A calibration ends when it goes off.
  fr: Activé tant qu’une autre source, comme le réseau ou une batterie tampon, peut assurer la consommation. Un étalonnage prend fin lorsqu’il se désactive.
- en: On while the contact is really closed.
  fr: Activé tant que le contact est réellement fermé.
- en: One for each slot, in order. Leave empty to use those of the pack's BMS, if it has them.
  fr: Une par emplacement, dans l’ordre. Laissez vide pour utiliser celles du BMS du pack, s’il les fournit.
- en: One for each slot, in order, or none. With them, each cell's charge is measured more exactly.
  fr: Un par emplacement, dans l’ordre, ou aucun. Ils permettent de mesurer plus précisément la charge de chaque cellule.
- en: Controls
  fr: Commandes
- en: Contact
  fr: Contact
- en: Load current
  fr: Courant du déchargeur
- en: Load cut-off voltage
  fr: Tension de coupure du déchargeur
- en: Supply voltage
  fr: Tension de l’alimentation
- en: Supply current
  fr: Courant de l’alimentation
- en: Supply trip voltage
  fr: Tension de protection de l’alimentation
- en: Inverter charge limit
  fr: Limite de charge de l’onduleur
- en: Inverter discharge limit
  fr: Limite de décharge de l’onduleur
- en: Bleed switches
  fr: Interrupteurs de dissipation
- en: Balancer setpoints
  fr: Consignes des équilibreurs
- en: Isolates the battery under test, and is on when closed. Use a latching contactor, which cannot close by itself in a power cut.
  fr: Isole la batterie testée ; il est activé lorsqu’il est fermé. Utilisez un contacteur bistable, qui ne peut pas se fermer de lui-même lors d’une coupure de courant.
- en: On while the load draws current.
  fr: Activé tant que le déchargeur tire du courant.
- en: On while the supply charges.
  fr: Activé tant que l’alimentation charge la batterie.
- en: The number that sets the load's current.
  fr: L’entité nombre qui règle le courant du déchargeur.
- en: The number that sets the voltage at which the load stops by itself.
  fr: L’entité nombre qui règle la tension à laquelle le déchargeur s’arrête de lui-même.
- en: The number that sets the charging voltage.
  fr: L’entité nombre qui règle la tension de charge.
- en: The number that sets the charging current.
  fr: L’entité nombre qui règle le courant de charge.
- en: The number that sets the voltage at which the supply stops by itself.
  fr: L’entité nombre qui règle la tension à laquelle l’alimentation s’arrête d’elle-même.
- en: In A or W. It is zero during the discharge and is put back afterwards. Never pick a BMS's protection setting.
  fr: En A ou en W. Elle est mise à zéro pendant la décharge, puis rétablie. Ne choisissez jamais un réglage de protection d’un BMS.
- en: In A or W. It holds the discharge to the current aimed at and is put back afterwards. Never pick a BMS's protection setting.
  fr: En A ou en W. Elle limite la décharge au courant visé, puis est rétablie. Ne choisissez jamais un réglage de protection d’un BMS.
- en: One for each slot, in order. On drains that cell.
  fr: Un par emplacement, dans l’ordre. Activé, il décharge cette cellule.
- en: One for each slot, in order. Positive feeds that cell and negative drains it.
  fr: Une par emplacement, dans l’ordre. Une valeur positive charge cette cellule, une valeur négative la décharge.
- en: Wiring
  fr: Câblage
- en: Reads the other way round
  fr: Sens inversé
- en: Choose each entity whose meaning is the opposite of that described above.
  fr: Choisissez chaque entité dont le sens est l’inverse de celui décrit ci-dessus.
- en: Before any current flows
  fr: Avant de faire circuler du courant
- en: '**Home Assistant cannot switch anything while it is down.** A load or a supply that is on then stays on. A BMS or a hardware cut-off that stops it without Home Assistant is required, and so is a fuse.


    {notes}


    {slots}'
  fr: '**Home Assistant ne peut rien commuter lorsqu’il est à l’arrêt.** Un déchargeur ou une alimentation en marche reste alors en marche. Un BMS ou un dispositif de coupure matériel qui l’arrête sans Home Assistant est obligatoire, de même qu’un fusible.


    {notes}


    {slots}'
- en: A BMS or a hardware cut-off protects this battery
  fr: Un BMS ou un dispositif de coupure matériel protège cette batterie
- en: It must stop both a discharge and a charge at the cells' limits, by itself.
  fr: Il doit arrêter de lui-même aussi bien une décharge qu’une charge aux limites des cellules.
- en: A small pilot cell beside one cell of a standby string is isolated and emptied, while the string stays in service.
  fr: Une petite cellule pilote, placée à côté d’une cellule d’une chaîne de secours, est isolée puis vidée, pendant que la chaîne reste en service.
- en: Pilot rating
  fr: Capacité nominale du pilote
- en: Design current of the string
  fr: Courant de dimensionnement de la chaîne
- en: Pilot capacity at the test rate
  fr: Capacité du pilote au régime du test
- en: End voltage per cell
  fr: Tension d’arrêt par cellule
- en: Manual mode
  fr: Mode manuel
- en: The rated capacity of the pilot alone.
  fr: La capacité nominale du pilote seul.
- en: The pilot is discharged at the same rate, scaled to its size. Leave empty to follow a sensor of the load's current.
  fr: Le pilote est déchargé au même régime, ramené à sa taille. Laissez vide pour suivre un capteur du courant consommé.
- en: From the datasheet. The result is compared with this instead of the rating, which matters for lead-acid above 0.1 C.
  fr: D’après la fiche technique. Le résultat est comparé à cette valeur plutôt qu’à la capacité nominale, ce qui compte pour le plomb au-delà de 0,1 C.
- en: For lead-acid, leave empty for 1.80 to 1.60 V according to the rate. Other chemistries need a value.
  fr: Pour le plomb, laissez vide pour obtenir de 1,80 à 1,60 V selon le régime. Les autres chimies nécessitent une valeur.
- en: You work each switch that has no control, and confirm each step. With no control at all, only the pilot's voltage and current need sensors.
  fr: Vous actionnez chaque interrupteur qui n’a pas de commande et confirmez chaque étape. Sans aucune commande, seuls la tension et le courant du pilote nécessitent des capteurs.
- en: Schedule
  fr: Planification
- en: Run every
  fr: Intervalle
- en: Time of day
  fr: Heure
- en: Leave empty to run the test only when you start it.
  fr: Laissez vide pour que le test n’ait lieu que lorsque vous le lancez.
- en: When a scheduled test starts, in local time.
  fr: L’heure locale à laquelle démarre un test planifié.
- en: Reporting
  fr: Envoi des résultats
- en: Management address
  fr: Adresse de supervision
- en: An http or https address that is sent each result as JSON. A test never depends on it.
  fr: Une adresse http ou https à laquelle chaque résultat est envoyé en JSON. Un test n’en dépend jamais.
- en: Recharge
  fr: Recharge
- en: Recharge voltage per cell
  fr: Tension de recharge par cellule
- en: Recharge current
  fr: Courant de recharge
- en: End of the recharge
  fr: Fin de la recharge
- en: Longest recharge
  fr: Durée maximale de recharge
- en: Difference for reconnecting
  fr: Écart pour la reconnexion
- en: Leave empty for the usual voltage. For lead-acid behind a contact that is 2.23 V.
  fr: Laissez vide pour la tension habituelle. Pour du plomb derrière un contact, elle est de 2,23 V.
- en: As a share of the rating per hour. At 0.2 C, a 100 Ah battery takes 20 A.
  fr: En fraction de la capacité nominale par heure. À 0,2 C, une batterie de 100 Ah reçoit 20 A.
- en: The recharge is over once its current has fallen below this.
  fr: La recharge est terminée lorsque son courant passe sous cette valeur.
- en: After this time the supply is switched off and the run waits for you.
  fr: Passé ce délai, l’alimentation est éteinte et le test attend votre intervention.
- en: The contact closes only when the pilot is this close to the main cell, per cell.
  fr: Le contact ne se ferme que si l’écart entre le pilote et la cellule principale ne dépasse pas cette valeur, par cellule.
- en: Advanced
  fr: Avancé
- en: Full voltage per cell
  fr: Tension de pleine charge par cellule
- en: Highest temperature
  fr: Température maximale
- en: Cells in the pilot
  fr: Cellules du pilote
- en: Current tolerance
  fr: Tolérance sur le courant
- en: The least at which the battery counts as full. Leave empty for the chemistry's usual value.
  fr: La tension minimale pour que la batterie soit considérée comme pleine. Laissez vide pour la valeur habituelle de la chimie.
- en: A run ends above this. Charging also stays within the chemistry's own limits.
  fr: Au-delà, le test prend fin. La charge respecte aussi les limites propres à la chimie.
- en: More than one for a block. A 12 V lead-acid block has six.
  fr: Plus d’une pour un monobloc. Un monobloc au plomb de 12 V en compte six.
- en: A run is invalid if the current strays further than this from its setting.
  fr: Un test n’est pas valide si le courant s’écarte davantage de sa consigne.
- en: Calibration
  fr: Étalonnage
- en: Add calibration
  fr: Ajouter un étalonnage
- en: Change calibration
  fr: Modifier l’étalonnage
- en: One discharge from full to nearly empty measures the pack's capacity precisely.
  fr: Une seule décharge, de plein à presque vide, mesure précisément la capacité du pack.
- en: Guided
  fr: Guidé
- en: Automatic
  fr: Automatique
- en: Needs no equipment. You are told what to do next, and nothing is switched.
  fr: Ne nécessite aucun matériel. Chaque étape vous est indiquée, et rien n’est commuté.
- en: Works an inverter's limits, or a load, a supply and a contact.
  fr: Commande les limites d’un onduleur, ou bien un déchargeur, une alimentation et un contact.
- en: Everything here has a default or can stay empty.
  fr: Ici, chaque champ a une valeur par défaut ou peut rester vide.
- en: Discharge current
  fr: Courant de décharge
- en: The current aimed at, as a share of the rating per hour. At 0.2 C the discharge takes about five hours.
  fr: Le courant visé, en fraction de la capacité nominale par heure. À 0,2 C, la décharge dure environ cinq heures.
- en: When it is due
  fr: Échéance
- en: Counted from the last good measurement. Whichever comes first applies.
  fr: Comptée depuis la dernière bonne mesure. La première limite atteinte s’applique.
- en: After days
  fr: Nombre de jours
- en: After cycles
  fr: Nombre de cycles
- en: After discharges
  fr: Nombre de décharges
- en: Least time between calibrations
  fr: Délai minimal entre étalonnages
- en: Start when due
  fr: Démarrer à l’échéance
- en: Leave empty if time alone does not make it due.
  fr: Laissez vide si le temps seul ne doit pas fixer l’échéance.
- en: Equivalent full cycles. Leave empty to ignore them.
  fr: En cycles complets équivalents. Laissez vide pour les ignorer.
- en: Each discharge of at least a tenth of the rating counts once. Leave empty to ignore them.
  fr: Chaque décharge d’au moins un dixième de la capacité nominale compte une fois. Laissez vide pour les ignorer.
- en: No calibration starts sooner than this after the last one.
  fr: Aucun étalonnage ne démarre avant ce délai après le précédent.
- en: A due calibration then starts by itself, once the pack is full and the reserve is ready.
  fr: Un étalonnage arrivé à échéance démarre alors de lui-même, dès que le pack est plein et que la réserve est prête.
- en: Group
  fr: Groupe
- en: For packs that share a load, and take turns while the others carry it.
  fr: Pour des packs qui alimentent les mêmes consommateurs, et sont testés à tour de rôle pendant que les autres assurent la consommation.
- en: Group name
  fr: Nom du groupe
- en: Least charge of a partner
  fr: Charge minimale d’un partenaire
- en: Give the same name to each pack of the group. Leave empty for a lone pack.
  fr: Donnez le même nom à chaque pack du groupe. Laissez vide pour un pack seul.
- en: A partner with less than this is not counted on to carry the load.
  fr: Un partenaire moins chargé n’est pas jugé capable d’assurer la consommation.
- en: Only where the bench has a supply.
  fr: Seulement si le banc a une alimentation.
- en: Difference for rejoining
  fr: Écart pour rejoindre le groupe
- en: An isolated pack rejoins its partners only when it is this close to them, per cell.
  fr: Un pack isolé ne rejoint ses partenaires que si son écart avec eux ne dépasse pas cette valeur, par cellule.
- en: Highest current
  fr: Courant maximal
- en: Charge allowed outside the window
  fr: Charge admise hors plage
- en: Longest discharge
  fr: Durée maximale de décharge
- en: Charge left before the knee
  fr: Charge restante avant le coude
- en: Cell voltage before the knee
  fr: Tension de cellule avant le coude
- en: Charge left after the knee
  fr: Charge restante après le coude
- en: Cell voltage after the knee
  fr: Tension de cellule après le coude
- en: The discharge should stay in a window from zero to this.
  fr: La décharge doit rester dans une plage allant de zéro à cette valeur.
- en: A run is invalid if more than this share of its charge flowed outside that window.
  fr: Un test n’est pas valide si une part plus grande de sa charge a circulé hors de cette plage.
- en: The run ends without a result after this time.
  fr: Passé ce délai, le test prend fin sans résultat.
- en: The voltage is noted here, just before it begins to fall steeply.
  fr: La tension est relevée à ce point, juste avant qu’elle ne commence à chuter.
- en: At rest. Leave empty to read it from the chemistry's curve.
  fr: Au repos. Laissez vide pour la lire sur la courbe de la chimie.
- en: The discharge stops here.
  fr: La décharge s’arrête ici.
- en: Under load, the discharge never goes below this. Leave empty for the chemistry's usual value.
  fr: Pendant la décharge, la tension ne descend jamais sous cette valeur. Laissez vide pour la valeur habituelle de la chimie.
- en: Screening
  fr: Tri
- en: Add screening
  fr: Ajouter un tri
- en: Change screening
  fr: Modifier le tri
- en: All the cells are charged and discharged in series, and each gets its own result. The number of slots and a cell's rating are those of this pack. Each stage of the plan shows its charge current, discharge current, charge voltage and end voltage.
  fr: Toutes les cellules sont chargées et déchargées en série, et chacune obtient son propre résultat. Le nombre d’emplacements et la capacité nominale d’une cellule sont ceux de ce pack. Chaque étape du plan affiche son courant de charge, son courant de décharge, sa tension de charge et sa tension d’arrêt.
- en: Plan
  fr: Plan
- en: Cycles
  fr: Cycles
- en: Capacity to pass
  fr: Seuil de conformité
- en: Balancing
  fr: Équilibrage
- en: Balancing current
  fr: Courant d’équilibrage
- en: Each stage is one charge and one discharge. Add stages to measure at other currents or voltages.
  fr: Chaque étape comprend une charge et une décharge. Ajoutez des étapes pour mesurer à d’autres courants ou tensions.
- en: How many times the plan is run.
  fr: Le nombre d’exécutions du plan.
- en: A cell with less than this share of its rating is rejected, unless a stage has a requirement of its own.
  fr: Une cellule qui n’atteint pas cette part de sa capacité nominale est rejetée, sauf si une étape a sa propre exigence.
- en: What holds each cell at its limit while the others catch up.
  fr: Ce qui maintient chaque cellule à sa limite pendant que les autres la rattrapent.
- en: The current of one bleed, or the most that a setpoint may be. Not needed for the BMS's own balancing.
  fr: Le courant d’une résistance de dissipation, ou la valeur maximale d’une consigne. Inutile si le BMS assure l’équilibrage.
- en: Slots with a dummy
  fr: Emplacements avec cellule factice
- en: End of the charge
  fr: Fin de la charge
- en: Longest charge
  fr: Durée maximale de charge
- en: Rest
  fr: Repos
- en: Stop at the required time
  fr: Arrêter à la durée requise
- en: Hold the end voltage
  fr: Maintenir la tension d’arrêt
- en: Slots that hold a shorting dummy from the start.
  fr: Les emplacements occupés dès le départ par une cellule factice (pont de court-circuit).
- en: The charge is over once its current has fallen below this share of the rating per hour.
  fr: La charge est terminée lorsque son courant passe sous cette fraction de la capacité nominale par heure.
- en: A cell that is not full by then is rejected. Leave empty for twice the nominal time plus four hours.
  fr: Une cellule qui n’est pas pleine dans ce délai est rejetée. Laissez vide pour le double de la durée nominale plus quatre heures.
- en: The pause between a charge and a discharge.
  fr: La pause entre une charge et une décharge.
- en: Cells that last until then pass, with an "at least" instead of a capacity.
  fr: Les cellules qui tiennent jusque-là sont conformes, avec un « au moins » à la place d’une capacité.
- en: Feed each empty cell through its balancer, until every cell has a capacity.
  fr: Alimente chaque cellule vide par son équilibreur, jusqu’à ce que la capacité de toutes les cellules soit connue.
- en: None, or worked by hand
  fr: Aucun, ou actionné à la main
- en: Entities in Home Assistant
  fr: Entités de Home Assistant
- en: Rigol or Siglent, over SCPI
  fr: Rigol ou Siglent, par SCPI
- en: Riden RD60xx, over Modbus
  fr: Riden RD60xx, par Modbus
- en: Contact (on when open)
  fr: Contact (activé si ouvert)
- en: Auxiliary contact (on when open)
  fr: Contact auxiliaire (activé si ouvert)
- en: Test current (positive when discharging)
  fr: Courant de test (positif en décharge)
- en: Mains present (on in a power cut)
  fr: Secteur présent (activé en cas de coupure)
- en: Reserve ready (on when not ready)
  fr: Réserve prête (activé si elle n’est pas prête)
- en: A bleed switch for each cell
  fr: Un interrupteur de dissipation par cellule
- en: A current setpoint for each cell
  fr: Une consigne de courant par cellule
- en: The BMS's own
  fr: Celui du BMS
- en: Charge current
  fr: Courant de charge
- en: Leave empty for 0.2 C.
  fr: Laissez vide pour 0,2 C.
- en: Charge voltage per cell
  fr: Tension de charge par cellule
- en: Leave empty for the chemistry's usual value.
  fr: Laissez vide pour la valeur habituelle de la chimie.
- en: Required time
  fr: Durée requise
- en: A cell that is empty sooner is rejected.
  fr: Une cellule vide avant ce délai est rejetée.
- en: Required capacity
  fr: Capacité requise
- en: A cell that gives less is rejected.
  fr: Une cellule qui fournit moins est rejetée.
