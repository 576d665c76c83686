- en: Record capacity
  fr: Enregistrer une capacité
- en: Enters a capacity that was measured elsewhere, such as on a battery tester.
  fr: Enregistre une capacité mesurée ailleurs, par exemple sur un testeur de batterie.
- en: From full to empty, in Ah, or in kWh for a battery that shows only power or energy.
  fr: De pleine à vide, en Ah, ou en kWh pour une batterie qui n’indique que la puissance ou l’énergie.
- en: Uncertainty
  fr: Incertitude
- en: How far off the figure may be, in per cent of it.
  fr: L’erreur possible sur cette valeur, en pourcentage de celle-ci.
- en: Measured at
  fr: Date de la mesure
- en: When it was measured. The default is now.
  fr: Le moment de la mesure. Par défaut, maintenant.
- en: Remove measurement
  fr: Retirer une mesure
- en: Withdraws a wrong measurement, and works out the battery's health again without it.
  fr: Retire une mesure erronée et recalcule l’état de santé de la batterie sans elle.
- en: Its time to the second, as the report gives it. The default is the newest one that was entered by hand.
  fr: Sa date et son heure à la seconde près, telles que le rapport les donne. Par défaut, la plus récente des mesures saisies à la main.
- en: Replace battery
  fr: Remplacer la batterie
- en: Starts a new history for a new battery. The old one's history stays in the report.
  fr: Commence un nouvel historique pour une nouvelle batterie. L’historique de l’ancienne reste dans le rapport.
- en: The new battery's, in the unit given at set-up. The default is the old one's. Another rating also clears a fade curve that you entered.
  fr: Celle de la nouvelle batterie, dans l’unité choisie à la configuration. Par défaut, celle de l’ancienne. Une capacité nominale différente efface aussi la courbe de perte que vous avez saisie.
- en: The default is today. With an earlier day, what has been measured since then goes to the new battery.
  fr: Par défaut, aujourd’hui. Avec une date antérieure, ce qui a été mesuré depuis est attribué à la nouvelle batterie.
- en: That was before this battery replaced the last one.
  fr: C’était avant que cette batterie ne remplace la précédente.
- en: '{capacity} {unit} cannot be the capacity of a battery rated at {rating} {unit}. Check the unit, or correct the rating.'
  fr: '{capacity} {unit} ne peut pas être la capacité d’une batterie de {rating} {unit} nominaux. Vérifiez l’unité ou corrigez la capacité nominale.'
- en: That could not be saved, so nothing was changed. The disk may be full.
  fr: 'L’enregistrement a échoué : rien n’a donc été modifié. Le disque est peut-être plein.'
- en: No capacity has been entered by hand for this battery. Give the time of the measurement to remove.
  fr: Aucune capacité n’a été saisie à la main pour cette batterie. Indiquez la date et l’heure de la mesure à retirer.
- en: This battery has no measurement at that time. The report lists them, to the second.
  fr: Cette batterie n’a aucune mesure à cet instant. Le rapport les liste, à la seconde près.
- en: This battery's history was saved by a newer version of Battery Pack Health. Update it to go on.
  fr: L’historique de cette batterie a été enregistré par une version plus récente de Battery Pack Health. Mettez l’intégration à jour pour continuer.
- en: 'This battery''s history could not be opened: {error}'
  fr: 'L’historique de cette batterie n’a pas pu être ouvert : {error}'
- en: The current of {name} has the wrong sign
  fr: Le courant de {name} a le mauvais signe
- en: Reverse the current of {name}
  fr: Inverser le courant de {name}
- en: The battery fills while its current says that it is discharging, and the other way round. No capacity is estimated until this is corrected. Submit to reverse the sign.
  fr: La batterie se remplit alors que son courant indique une décharge, et inversement. Aucune capacité n’est estimée tant que ce n’est pas corrigé. Validez pour inverser le signe.
- en: The cell count of {name} does not fit its voltage
  fr: Le nombre de cellules de {name} ne correspond pas à sa tension
- en: Check the cell count of {name}
  fr: Vérifiez le nombre de cellules de {name}
- en: It is set up with {cells} cells in series, but its voltage suggests {suggested}. If the chemistry is what is wrong, reconfigure the battery instead.
  fr: Elle est configurée avec {cells} cellules en série, mais sa tension en suggère {suggested}. Si c’est la chimie qui est fausse, reconfigurez plutôt la batterie.
- en: Cells in parallel count as one.
  fr: Les cellules en parallèle comptent pour une.
- en: Is the rating of {name} right?
  fr: La capacité nominale de {name} est-elle juste ?
- en: Check the rating of {name}
  fr: Vérifiez la capacité nominale de {name}
- en: It measures about {percent} % of its rating of {rating}. That happens when a whole bank's capacity is entered for one of its packs, or one pack's for the bank. Correct the rating, or submit it unchanged if it is right.
  fr: Elle est mesurée à environ {percent} % de sa capacité nominale de {rating}. Cela arrive quand la capacité d’un parc entier est saisie pour l’un de ses packs, ou celle d’un pack pour le parc. Corrigez la capacité nominale, ou validez-la telle quelle si elle est juste.
- en: When new, of everything that the current sensor measures.
  fr: À l’état neuf, pour tout ce que mesure le capteur de courant.
- en: The capacity of {name} has changed suddenly
  fr: La capacité de {name} a changé soudainement
- en: The battery is not loaded. Try again once it is.
  fr: La batterie n’est pas initialisée. Réessayez lorsqu’elle le sera.
- en: The answer could not be saved, so nothing was changed. The disk may be full.
  fr: 'La réponse n’a pas pu être enregistrée : rien n’a donc été modifié. Le disque est peut-être plein.'
- en: What happened to {name}?
  fr: Qu’est-il arrivé à {name} ?
- en: 'It went from {before} % to {now} % of its rating within days. Ageing is never that fast, so check that every module is on, and whether a sensor or a setting has changed.


    Until you answer, its band covers both figures and its other alerts wait. After two weeks the new figure stands.'
  fr: 'Elle est passée de {before} % à {now} % de sa capacité nominale en quelques jours. Le vieillissement n’est jamais aussi rapide : vérifiez que chaque module est allumé, et si un capteur ou un réglage a changé.


    Jusqu’à votre réponse, sa fourchette couvre les deux chiffres et ses autres alertes sont en attente. Au bout de deux semaines, le nouveau chiffre est retenu.'
- en: The battery really changed
  fr: La batterie a réellement changé
- en: A module, a sensor or a setting
  fr: Un module, capteur ou réglage
- en: The new figure stands, and alerts follow from it.
  fr: Le nouveau chiffre est retenu, et les alertes en découlent.
- en: What was measured since the change is withdrawn. Put the cause right first, or this will come back.
  fr: Ce qui a été mesuré depuis le changement est retiré. Corrigez d’abord la cause, sinon ce message reviendra.
- en: The current of {name} wraps round at {limit} A
  fr: La valeur du courant de {name} déborde à {limit} A
- en: The current of {name} wraps round
  fr: La valeur du courant de {name} déborde
- en: Beyond {limit} A its sensor jumps to the other sign, because the value no longer fits a 16-bit register. Those readings are left out, which makes the figure less certain. If the device offers a wider register or another current sensor, reconfigure the battery to use it. Submit to stop being told.
  fr: Au-delà de {limit} A, son capteur passe au signe opposé, car la valeur ne tient plus dans un registre de 16 bits. Ces relevés sont écartés, ce qui rend le chiffre moins sûr. Si l’appareil propose un registre plus large ou un autre capteur de courant, reconfigurez la batterie pour l’utiliser. Validez pour ne plus recevoir cet avertissement.
- en: The current sensor of {name} counts in and out differently
  fr: Le capteur de courant de {name} compte différemment l’entrée et la sortie
- en: Over whole cycles the charge that it counts differs from the discharge by {percent} %, though the battery gives back what it takes. The capacity follows what comes out, and its band is wider. Calibrating the sensor in both directions, or using a shunt, would narrow it. Submit to stop being told.
  fr: Sur des cycles entiers, il compte la charge avec un écart de {percent} % par rapport à la décharge, alors que la batterie rend ce qu’elle reçoit. La capacité suit ce qui sort, et sa fourchette est plus large. Étalonner le capteur dans les deux sens, ou utiliser un shunt, la resserrerait. Validez pour ne plus recevoir cet avertissement.
- en: A sensor of {name} has an unknown unit
  fr: Un capteur de {name} a une unité inconnue
- en: What is the unit of {entity_id}?
  fr: Quelle est l’unité de {entity_id} ?
- en: It gives its unit as "{unit}", so its readings are not being used.
  fr: 'Il indique « {unit} » comme unité : ses relevés ne sont donc pas utilisés.'
- en: The unit that its numbers are really in.
  fr: L’unité réelle de ses valeurs.
- en: A sensor of {name} no longer exists
  fr: Un capteur de {name} n’existe plus
- en: That entity is already in use for this battery.
  fr: Cette entité est déjà utilisée pour cette batterie.
- en: That entity comes from Battery Pack Health itself. Pick the battery's own sensor.
  fr: Cette entité provient de Battery Pack Health. Choisissez le capteur de la batterie elle-même.
- en: 'That entity measures something else: see its unit.'
  fr: 'Cette entité mesure autre chose : voyez son unité.'
- en: Replace {entity_id}
  fr: Remplacer {entity_id}
- en: '{name} was reading this entity, which has been removed or disabled. The battery''s history is kept.'
  fr: '{name} lisait cette entité, qui a été supprimée ou désactivée. L’historique de la batterie est conservé.'
- en: Entity
  fr: Entité
- en: The entity to read in its place. If the battery can do without it, you may leave this empty.
  fr: L’entité à lire à sa place. Si la batterie peut s’en passer, vous pouvez laisser ce champ vide.
- en: The history of {name} was damaged
  fr: L’historique de {name} était endommagé
- en: The file could not be read, so it was kept as `{kept}` and a new history has begun. To get the old one back, stop Home Assistant and restore `{path}` from a backup.
  fr: 'Le fichier était illisible : il a été conservé sous le nom `{kept}` et un nouvel historique a commencé. Pour récupérer l’ancien, arrêtez Home Assistant et restaurez `{path}` depuis une sauvegarde.'
- en: The history of {name} is from a newer version
  fr: L’historique de {name} provient d’une version plus récente
- en: '`{path}` was saved by a newer version of Battery Pack Health, and has been left untouched. Update the integration, or restore that file from an older backup.'
  fr: '`{path}` a été enregistré par une version plus récente de Battery Pack Health, et a été laissé intact. Mettez l’intégration à jour, ou restaurez ce fichier depuis une sauvegarde plus ancienne.'
- en: The history of {name} cannot be saved
  fr: L’historique de {name} ne peut pas être enregistré
- en: 'Writing `{path}` failed: {error}. The disk may be full. The last saved history is intact, and everything since will be saved once writing works again.'
  fr: 'L’écriture de `{path}` a échoué : {error}. Le disque est peut-être plein. Le dernier historique enregistré est intact, et tout ce qui a suivi sera enregistré dès que l’écriture fonctionnera de nouveau.'
