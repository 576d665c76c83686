- en: BMS on a serial cable
  de: BMS am seriellen Kabel
- en: Connect the cable and switch the battery on. The BMS is only read; nothing is ever written to it.
  de: Schließe das Kabel an und schalte die Batterie ein. Das BMS wird nur gelesen; es wird nie etwas darauf geschrieben.
- en: Pick a USB adapter or an ESPHome serial proxy. For a network gateway, choose “Enter manually” and type its address as `socket://192.168.1.50:8899`.
  de: Wähle einen USB-Adapter oder einen seriellen ESPHome-Proxy. Wähle für ein Netzwerk-Gateway „Manuell eingeben“ und gib seine Adresse in der Form `socket://192.168.1.50:8899` ein.
- en: If you are not sure, each kind is tried in turn.
  de: Wenn du nicht sicher bist, werden alle Arten der Reihe nach versucht.
- en: Only for packs that share a cable. It is usually the number on the DIP switches; Pylontech counts from 2. Leave it empty for the first or only pack.
  de: Nur für Packs, die sich ein Kabel teilen. Meist ist es die Zahl an den DIP-Schaltern; Pylontech zählt ab 2. Für das erste oder einzige Pack leer lassen.
- en: Unusual settings
  de: Seltene Einstellungen
- en: Pylontech capacity unit
  de: Pylontech-Kapazitätseinheit
- en: The device's usual speeds are tried. Choose one if you have changed it.
  de: Die üblichen Geschwindigkeiten des Geräts werden versucht. Wähle eine, wenn du sie geändert hast.
- en: Some other makers' packs that speak as a Pylontech count in 10 mAh. Choose here if the suggested capacity is ten times off.
  de: Manche Packs anderer Hersteller, die sich als Pylontech ausgeben, zählen in 10 mAh. Wähle hier, wenn die vorgeschlagene Kapazität um das Zehnfache abweicht.
- en: Asking the battery for its readings. Trying every kind of device takes up to half a minute.
  de: Die Messwerte der Batterie werden abgefragt. Alle Gerätearten zu versuchen dauert bis zu einer halben Minute.
- en: This kind of device cannot have that address. Leave it empty to try the usual ones.
  de: Diese Geräteart kann diese Adresse nicht haben. Lass sie leer, um die üblichen zu versuchen.
- en: The serial port is not there, or Home Assistant may not open it. Check that the adapter is plugged in and, in a container, passed through.
  de: Der serielle Port ist nicht vorhanden, oder Home Assistant darf ihn nicht öffnen. Prüfe, ob der Adapter eingesteckt und bei einem Container durchgereicht ist.
- en: The BMS answers, but reports no voltage. Wake it with a small load or charge, and try again.
  de: Das BMS antwortet, meldet aber keine Spannung. Wecke es mit einer kleinen Last oder Ladung und versuche es erneut.
- en: This Victron device is a charger, an inverter or a shunt set up as a DC meter. It sees only its own current, not the battery's. Connect a SmartShunt or BMV that is set up as a battery monitor.
  de: Dieses Victron-Gerät ist ein Ladegerät, ein Wechselrichter oder ein als DC-Zähler eingerichteter Shunt. Es sieht nur seinen eigenen Strom, nicht den der Batterie. Schließe einen SmartShunt oder BMV an, der als Batteriewächter eingerichtet ist.
- en: Something answers, but not as any known device does. Choose the device and its baud rate yourself, or try Modbus.
  de: Etwas antwortet, aber nicht wie ein bekanntes Gerät. Wähle das Gerät und seine Baudrate selbst oder versuche Modbus.
- en: Find it for me
  de: Automatisch erkennen
- en: Daly
  de: Daly
- en: EG4 LifePower4, first generation
  de: EG4 LifePower4, erste Generation
- en: JBD, Xiaoxiang or Overkill
  de: JBD, Xiaoxiang oder Overkill
- en: JK, on its UART (GPS) port
  de: JK, am UART-Port (GPS)
- en: PACE
  de: PACE
- en: Pylontech, or a pack in Pylontech mode
  de: Pylontech oder ein Pack im Pylontech-Modus
- en: Seplos v2 or Boqiang
  de: Seplos v2 oder Boqiang
- en: Victron SmartShunt or BMV (VE.Direct)
  de: Victron SmartShunt oder BMV (VE.Direct)
- en: 1 mAh
  de: 1 mAh
- en: 10 mAh
  de: 10 mAh
