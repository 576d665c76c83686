- en: BMS on a serial cable
  nl: BMS aan een seriële kabel
- en: Connect the cable and switch the battery on. The BMS is only read; nothing is ever written to it.
  nl: Sluit de kabel aan en zet de batterij aan. Het BMS wordt alleen uitgelezen; er wordt nooit iets naar geschreven.
- en: Pick a USB adapter or an ESPHome serial proxy. For a network gateway, choose “Enter manually” and type its address as `socket://192.168.1.50:8899`.
  nl: Kies een USB-adapter of een seriële proxy van ESPHome. Kies voor een netwerkgateway “Handmatig invoeren” en typ het adres als `socket://192.168.1.50:8899`.
- en: If you are not sure, each kind is tried in turn.
  nl: Als je het niet zeker weet, wordt elke soort om de beurt geprobeerd.
- en: Only for packs that share a cable. It is usually the number on the DIP switches; Pylontech counts from 2. Leave it empty for the first or only pack.
  nl: Alleen voor pakketten die een kabel delen. Meestal is het het nummer op de DIP-schakelaars; Pylontech telt vanaf 2. Laat leeg voor het eerste of enige pakket.
- en: Unusual settings
  nl: Ongebruikelijke instellingen
- en: Pylontech capacity unit
  nl: Capaciteitseenheid van Pylontech
- en: The device's usual speeds are tried. Choose one if you have changed it.
  nl: De gebruikelijke snelheden van het apparaat worden geprobeerd. Kies er een als je de snelheid hebt gewijzigd.
- en: Some other makers' packs that speak as a Pylontech count in 10 mAh. Choose here if the suggested capacity is ten times off.
  nl: Sommige pakketten van andere merken die zich als Pylontech voordoen, tellen in 10 mAh. Kies hier als de voorgestelde capaciteit een factor tien afwijkt.
- en: Asking the battery for its readings. Trying every kind of device takes up to half a minute.
  nl: De meetwaarden van de batterij worden opgevraagd. Alle soorten apparaten proberen duurt hoogstens een halve minuut.
- en: This kind of device cannot have that address. Leave it empty to try the usual ones.
  nl: Dit soort apparaat kan dat adres niet hebben. Laat het leeg om de gebruikelijke adressen te proberen.
- en: The serial port is not there, or Home Assistant may not open it. Check that the adapter is plugged in and, in a container, passed through.
  nl: De seriële poort is er niet, of Home Assistant mag hem niet openen. Controleer of de adapter is aangesloten en, bij een container, is doorgegeven.
- en: The BMS answers, but reports no voltage. Wake it with a small load or charge, and try again.
  nl: Het BMS antwoordt, maar meldt geen spanning. Wek het met een kleine belasting of laadstroom, en probeer het opnieuw.
- en: This Victron device is a charger, an inverter or a shunt set up as a DC meter. It sees only its own current, not the battery's. Connect a SmartShunt or BMV that is set up as a battery monitor.
  nl: Dit Victron-apparaat is een lader, een omvormer of een shunt die als DC-meter is ingesteld. Het ziet alleen zijn eigen stroom, niet die van de batterij. Sluit een SmartShunt of BMV aan die als accumonitor is ingesteld.
- en: Something answers, but not as any known device does. Choose the device and its baud rate yourself, or try Modbus.
  nl: Er antwoordt iets, maar niet zoals een bekend apparaat. Kies zelf het apparaat en de baudrate, of probeer Modbus.
- en: Find it for me
  nl: Automatisch zoeken
- en: Daly
  nl: Daly
- en: EG4 LifePower4, first generation
  nl: EG4 LifePower4, eerste generatie
- en: JBD, Xiaoxiang or Overkill
  nl: JBD, Xiaoxiang of Overkill
- en: JK, on its UART (GPS) port
  nl: JK, op de UART-poort (GPS)
- en: PACE
  nl: PACE
- en: Pylontech, or a pack in Pylontech mode
  nl: Pylontech, of een pakket in Pylontech-modus
- en: Seplos v2 or Boqiang
  nl: Seplos v2 of Boqiang
- en: Victron SmartShunt or BMV (VE.Direct)
  nl: Victron SmartShunt of BMV (VE.Direct)
- en: 1 mAh
  nl: 1 mAh
- en: 10 mAh
  nl: 10 mAh
