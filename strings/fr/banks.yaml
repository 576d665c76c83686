- en: Battery bank
  fr: Parc de batteries
- en: Add each pack first. A bank is made of packs that give their voltage and current, and are in no other bank.
  fr: Ajoutez d’abord chaque pack. Un parc se compose de packs qui donnent leur tension et leur courant, et qui ne font partie d’aucun autre parc.
- en: Choose at least two packs, or one pack and a shunt.
  fr: Choisissez au moins deux packs, ou un pack et un shunt.
- en: These packs have such different voltages that they cannot be in parallel.
  fr: Ces packs ont des tensions trop différentes pour être en parallèle.
- en: That sensor belongs to one of these packs. The shunt must be a meter of its own.
  fr: Ce capteur appartient à l’un de ces packs. Le shunt doit être un appareil de mesure distinct.
- en: The shunt's sensor must show a current, in A or mA.
  fr: Le capteur du shunt doit indiquer un courant, en A ou en mA.
- en: A bank, or a shunt that checks a pack
  fr: Un parc ou un shunt de contrôle
- en: Add up packs that are wired in parallel, and correct their current sensors.
  fr: Additionnez des packs câblés en parallèle et corrigez leurs capteurs de courant.
- en: A bank of packs
  fr: Un parc de packs
- en: Each pack keeps its own device and history. The bank adds them up, and watches how they share the current.
  fr: Chaque pack garde son appareil et son historique. Le parc les additionne et surveille la façon dont ils se partagent le courant.
- en: Name
  fr: Nom
- en: Packs in parallel
  fr: Packs en parallèle
- en: Shunt (optional)
  fr: Shunt (facultatif)
- en: What to call the bank.
  fr: Le nom à donner au parc.
- en: Choose all that are wired together. One is enough if it has a shunt.
  fr: Choisissez tous ceux qui sont câblés ensemble. Un seul suffit s’il a un shunt.
- en: A good current sensor that carries all of their current and nothing else, such as a SmartShunt. Either sign will do.
  fr: Un bon capteur de courant, traversé par tout leur courant et rien d’autre, par exemple un SmartShunt. Le signe est indifférent.
- en: Charge and current
  fr: Charge et courant
- en: Reserve
  fr: Réserve
- en: Current sensor's gain
  fr: Gain du capteur de courant
- en: The time to empty counts down to this state of charge.
  fr: L’autonomie est calculée jusqu’à cet état de charge.
- en: What the sensor shows for each true ampere, such as 0.9 if it reads 10 % low. It corrects past measurements too. Leave it empty to have a bank's shunt find it.
  fr: Ce que le capteur indique pour chaque ampère réel, par exemple 0,9 s’il mesure 10 % de moins. Les mesures passées sont aussi corrigées. Laissez vide pour que le shunt d’un parc le détermine.
- en: Pack dropped out
  fr: Pack décroché
- en: Packs
  fr: Packs
- en: Pack not pulling its weight
  fr: Pack qui contribue trop peu
- en: Remaining charge
  fr: Charge restante
- en: Remaining energy
  fr: Énergie restante
- en: Usable energy
  fr: Énergie utile
- en: Time to empty
  fr: Autonomie
- en: Time to full
  fr: Temps de charge restant
- en: BMS state of charge error
  fr: Erreur d’état de charge du BMS
- en: Current gain
  fr: Gain de courant
- en: Margin (90 %)
  fr: Marge (90 %)
- en: Worst pack
  fr: Pack le plus faible
- en: State of health
  fr: État de santé
- en: Worst cell
  fr: Cellule la plus faible
- en: Pack
  fr: Pack
- en: '{pack} share of current'
  fr: Part du courant de {pack}
- en: Share of the capacity
  fr: Part de la capacité
- en: Shunt
  fr: Shunt
- en: No readings
  fr: Aucun relevé
- en: Being compared
  fr: Comparaison en cours
- en: Correcting the packs
  fr: Corrige les packs
- en: Disagrees with the packs
  fr: En désaccord avec les packs
- en: None of this bank's packs is left. Reconfigure the bank, or delete it.
  fr: Il ne reste aucun pack dans ce parc. Reconfigurez le parc ou supprimez-le.
- en: '{name} is a bank. Choose one of its packs.'
  fr: '{name} est un parc. Choisissez l’un de ses packs.'
- en: Pack dropped out of its bank
  fr: Pack décroché de son parc
- en: Triggers when a pack of a bank stops carrying current, or stops giving readings.
  fr: Se déclenche lorsqu’un pack d’un parc n’est plus traversé par le courant ou ne donne plus de relevés.
- en: Triggers when a pack of a bank carries much less of the current than its capacity suggests.
  fr: Se déclenche lorsqu’un pack d’un parc prend une part du courant bien plus faible que sa capacité ne le laisse prévoir.
- en: Bank of {count}
  fr: Parc de {count}
