- en: Modbus device
  de: Modbus-Gerät
- en: The device is only read. Nothing is ever written to it.
  de: Das Gerät wird nur gelesen. Es wird nie etwas darauf geschrieben.
- en: Device
  de: Gerät
- en: For one that is not listed, choose the custom register map and have its manual at hand.
  de: Wähle für ein nicht aufgeführtes Gerät „Eigene Registertabelle“ und halte sein Handbuch bereit.
- en: If a network gateway gives no answer, try the other network choice.
  de: Wenn ein Netzwerk-Gateway nicht antwortet, versuche die andere Netzwerkoption.
- en: Modbus connection
  de: Modbus-Verbindung
- en: The usual settings for this device are filled in. Switch it on, since the connection is tested.
  de: Die üblichen Einstellungen für dieses Gerät sind eingetragen. Schalte es ein, denn die Verbindung wird getestet.
- en: Unit
  de: Einheit
- en: Unit
  de: Geräteadresse
  only: config.step.modbus_link.*
- en: The meter sees discharge
  de: Das Messgerät erfasst die Entladung
- en: Battery input
  de: Batterieeingang
- en: The name or IP address of the device or its gateway.
  de: Der Name oder die IP-Adresse des Geräts oder seines Gateways.
- en: Usually 502. Some gateways use 8899 or 4196.
  de: Meist 502. Manche Gateways verwenden 8899 oder 4196.
- en: The port of the RS485 adapter. Packs on one line share it.
  de: Der Port des RS485-Adapters. Packs an einer Leitung teilen ihn sich.
- en: The device's Modbus address, also called its slave ID. On a pack it is often set with DIP switches.
  de: Die Modbus-Adresse des Geräts, auch Slave-ID genannt. An einem Pack wird sie oft mit DIP-Schaltern eingestellt.
- en: The speed of the line, which all devices on it must share.
  de: Die Geschwindigkeit der Leitung. Sie muss bei allen Geräten daran gleich sein.
- en: None, unless the manual says otherwise.
  de: Keine, sofern das Handbuch nichts anderes sagt.
- en: The last digit of a setting such as 8N1.
  de: Die letzte Ziffer einer Angabe wie 8N1.
- en: This meter measures current in one direction only. Switch off if it is wired to see charging.
  de: Dieses Messgerät misst Strom nur in einer Richtung. Schalte das aus, wenn es so verdrahtet ist, dass es das Laden erfasst.
- en: Some three-phase models have two. If each has a battery of its own, add each as a pack.
  de: Manche dreiphasigen Modelle haben zwei. Hängt an jedem eine eigene Batterie, füge jede als Pack hinzu.
- en: Register map
  de: Registertabelle
- en: Copy these from the device's manual. The voltage is needed, and either the current or the power. You will see the live values before anything is saved.
  de: Übernimm diese Angaben aus dem Handbuch des Geräts. Benötigt werden die Spannung und entweder der Strom oder die Leistung. Du siehst die aktuellen Werte, bevor etwas gespeichert wird.
- en: Address
  de: Adresse
- en: Table
  de: Registerart
- en: Type
  de: Typ
- en: Word order
  de: Wortreihenfolge
- en: Scale
  de: Skalierung
- en: The register's number as sent on the wire, such as 259 or 0x0103. For 40001 in a manual, enter 0.
  de: Die Nummer des Registers, wie sie übertragen wird, etwa 259 oder 0x0103. Steht im Handbuch 40001, gib 0 ein.
- en: The manual's function code says which it is.
  de: Der Funktionscode im Handbuch sagt, welche es ist.
- en: The size of the number, and whether it can be negative.
  de: Die Größe der Zahl und ob sie negativ sein kann.
- en: Matters only for the 32-bit types.
  de: Nur bei den 32-Bit-Typen von Bedeutung.
- en: What one step of the register is worth in this section's unit, such as 0.01 for hundredths.
  de: Was ein Schritt des Registers in der Einheit dieses Abschnitts wert ist, etwa 0,01 für Hundertstel.
- en: Voltage (V)
  de: Spannung (V)
- en: The voltage of the whole pack.
  de: Die Spannung des ganzen Packs.
- en: Current (A)
  de: Strom (A)
- en: Leave the address empty if the device gives only power.
  de: Lass die Adresse leer, wenn das Gerät nur die Leistung liefert.
- en: Offset
  de: Offset
- en: Positive means discharging
  de: Positiv bedeutet Entladen
- en: Added after scaling. Use it if the register does not read 0 at rest.
  de: Wird nach der Skalierung addiert. Nutze ihn, wenn das Register in Ruhe nicht 0 zeigt.
- en: Switch on if the device counts discharge as positive.
  de: Schalte das ein, wenn das Gerät Entladen positiv zählt.
- en: Power (W)
  de: Leistung (W)
- en: Needed only if the device gives no current.
  de: Nur nötig, wenn das Gerät keinen Stromwert liefert.
- en: State of charge (%)
  de: Ladezustand (%)
- en: Leave the address empty if the device does not give it.
  de: Lass die Adresse leer, wenn das Gerät diesen Wert nicht liefert.
- en: Temperatures (°C)
  de: Temperaturen (°C)
- en: The first probe on the cells. Leave the address empty if there is none.
  de: Der erste Fühler an den Zellen. Lass die Adresse leer, wenn es keinen gibt.
- en: Number of probes
  de: Anzahl der Fühler
- en: Added after scaling, such as -273.1 for kelvins.
  de: Wird nach der Skalierung addiert, etwa -273,1 bei Kelvin.
- en: How many follow one another from that address.
  de: Wie viele ab dieser Adresse aufeinanderfolgen.
- en: Cell voltages (V)
  de: Zellspannungen (V)
- en: The first cell. Leave the address empty if the device gives no cells.
  de: Die erste Zelle. Lass die Adresse leer, wenn das Gerät keine Zellwerte liefert.
- en: Number of cells
  de: Anzahl der Zellen
- en: Lowest cell (V)
  de: Niedrigste Zelle (V)
- en: Highest cell (V)
  de: Höchste Zelle (V)
- en: The BMS's own health figure (%)
  de: Gesundheit laut BMS (%)
- en: 'The device answered with an error: {detail}. Check the kind of device or the addresses, and which protocol its port is set to.'
  de: 'Das Gerät hat mit einem Fehler geantwortet: {detail}. Prüfe die Geräteart oder die Adressen und auf welches Protokoll sein Port eingestellt ist.'
- en: Another pack or integration uses this port with a different baud rate, parity or number of stop bits. Everything on one port needs the same settings.
  de: Ein anderes Pack oder eine andere Integration nutzt diesen Port mit anderer Baudrate, Parität oder Anzahl von Stoppbits. Alles an einem Port braucht dieselben Einstellungen.
- en: “{detail}” cannot be used as an address. Enter a number such as 259 or 0x0103, whose registers end by 65535.
  de: „{detail}“ ist als Adresse nicht verwendbar. Gib eine Zahl wie 259 oder 0x0103 ein, deren Register spätestens bei 65535 enden.
- en: The scale for address {detail} must be above 0. To reverse a sign, use “Positive means discharging”.
  de: Die Skalierung für Adresse {detail} muss über 0 liegen. Um ein Vorzeichen umzukehren, nutze „Positiv bedeutet Entladen“.
- en: Give an address for the voltage, and one for the current or the power.
  de: Gib eine Adresse für die Spannung an und eine für den Strom oder die Leistung.
- en: JK PB series BMS
  de: JK-BMS der PB-Serie
- en: PACE BMS
  de: PACE-BMS
- en: Seplos v3 BMS
  de: Seplos-v3-BMS
- en: EG4 LL or LifePower4 v2
  de: EG4 LL oder LifePower4 v2
- en: Victron GX (Cerbo, Venus OS)
  de: Victron GX (Cerbo, Venus OS)
- en: Deye or Sunsynk inverter
  de: Wechselrichter von Deye oder Sunsynk
- en: SunSpec battery (model 802)
  de: SunSpec-Batterie (Modell 802)
- en: PZEM-017 or PZEM-003 meter
  de: Messgerät PZEM-017 oder PZEM-003
- en: Custom register map
  de: Eigene Registertabelle
- en: The only one, or one battery on both
  de: Der einzige, oder eine Batterie an beiden
- en: The first of two
  de: Der erste von zweien
- en: The second of two
  de: Der zweite von zweien
- en: Serial port (Modbus RTU)
  de: Serieller Port (Modbus RTU)
- en: Network (Modbus TCP)
  de: Netzwerk (Modbus TCP)
- en: Network, through a transparent gateway (RTU over TCP)
  de: Netzwerk, über ein transparentes Gateway (RTU über TCP)
- en: None
  de: Keine
- en: Even
  de: Gerade
- en: Odd
  de: Ungerade
- en: Holding registers (function 3)
  de: Holding-Register (Funktion 3)
- en: Input registers (function 4)
  de: Input-Register (Funktion 4)
- en: 16-bit unsigned
  de: 16 Bit ohne Vorzeichen
- en: 16-bit signed
  de: 16 Bit mit Vorzeichen
- en: 32-bit unsigned
  de: 32 Bit ohne Vorzeichen
- en: 32-bit signed
  de: 32 Bit mit Vorzeichen
- en: 32-bit float
  de: 32 Bit Gleitkomma
- en: High word first
  de: Höherwertiges Wort zuerst
- en: Low word first
  de: Niederwertiges Wort zuerst
- en: Inverter battery
  de: Wechselrichter-Batterie
- en: EG4 battery
  de: EG4-Batterie
- en: JK battery
  de: JK-Batterie
- en: PACE battery
  de: PACE-Batterie
- en: Seplos battery
  de: Seplos-Batterie
- en: SunSpec battery
  de: SunSpec-Batterie
- en: Victron battery
  de: Victron-Batterie
