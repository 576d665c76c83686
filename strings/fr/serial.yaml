- en: BMS on a serial cable
  fr: BMS sur un câble série
- en: Connect the cable and switch the battery on. The BMS is only read; nothing is ever written to it.
  fr: Branchez le câble et allumez la batterie. Le BMS est seulement lu ; rien n’y est jamais écrit.
- en: Pick a USB adapter or an ESPHome serial proxy. For a network gateway, choose “Enter manually” and type its address as `socket://192.168.1.50:8899`.
  fr: Choisissez un adaptateur USB ou un proxy série ESPHome. Pour une passerelle réseau, choisissez « Saisir manuellement » et tapez son adresse sous la forme `socket://192.168.1.50:8899`.
- en: If you are not sure, each kind is tried in turn.
  fr: En cas de doute, tous les types sont essayés tour à tour.
- en: Only for packs that share a cable. It is usually the number on the DIP switches; Pylontech counts from 2. Leave it empty for the first or only pack.
  fr: Seulement pour les packs qui partagent un câble. C’est en général le numéro réglé sur les commutateurs DIP ; Pylontech compte à partir de 2. Laissez vide pour le premier ou le seul pack.
- en: Unusual settings
  fr: Réglages particuliers
- en: Pylontech capacity unit
  fr: Unité de capacité Pylontech
- en: The device's usual speeds are tried. Choose one if you have changed it.
  fr: Les vitesses habituelles de l’appareil sont essayées. Choisissez-en une si vous l’avez modifiée.
- en: Some other makers' packs that speak as a Pylontech count in 10 mAh. Choose here if the suggested capacity is ten times off.
  fr: Certains packs d’autres marques qui utilisent le protocole Pylontech comptent par 10 mAh. Choisissez ici si la capacité proposée est fausse d’un facteur dix.
- en: Asking the battery for its readings. Trying every kind of device takes up to half a minute.
  fr: Interrogation de la batterie. Essayer tous les types d’appareils prend jusqu’à une demi-minute.
- en: This kind of device cannot have that address. Leave it empty to try the usual ones.
  fr: Ce type d’appareil ne peut pas avoir cette adresse. Laissez vide pour essayer les adresses habituelles.
- en: The serial port is not there, or Home Assistant may not open it. Check that the adapter is plugged in and, in a container, passed through.
  fr: Le port série est absent, ou Home Assistant n’a pas le droit de l’ouvrir. Vérifiez que l’adaptateur est branché et, dans un conteneur, qu’il y est rendu accessible.
- en: The BMS answers, but reports no voltage. Wake it with a small load or charge, and try again.
  fr: Le BMS répond, mais n’indique aucune tension. Réveillez-le par une légère décharge ou recharge, puis réessayez.
- en: This Victron device is a charger, an inverter or a shunt set up as a DC meter. It sees only its own current, not the battery's. Connect a SmartShunt or BMV that is set up as a battery monitor.
  fr: Cet appareil Victron est un chargeur, un onduleur ou un shunt configuré en compteur CC. Il ne voit que son propre courant, pas celui de la batterie. Connectez un SmartShunt ou un BMV configuré en contrôleur de batterie.
- en: Something answers, but not as any known device does. Choose the device and its baud rate yourself, or try Modbus.
  fr: Quelque chose répond, mais pas comme un appareil connu. Choisissez vous-même l’appareil et son débit en bauds, ou essayez Modbus.
- en: Find it for me
  fr: Détecter automatiquement
- en: Daly
  fr: Daly
- en: EG4 LifePower4, first generation
  fr: EG4 LifePower4, première génération
- en: JBD, Xiaoxiang or Overkill
  fr: JBD, Xiaoxiang ou Overkill
- en: JK, on its UART (GPS) port
  fr: JK, sur son port UART (GPS)
- en: PACE
  fr: PACE
- en: Pylontech, or a pack in Pylontech mode
  fr: Pylontech, ou un pack en mode Pylontech
- en: Seplos v2 or Boqiang
  fr: Seplos v2 ou Boqiang
- en: Victron SmartShunt or BMV (VE.Direct)
  fr: Victron SmartShunt ou BMV (VE.Direct)
- en: 1 mAh
  fr: 1 mAh
- en: 10 mAh
  fr: 10 mAh
