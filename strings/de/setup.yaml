- en: This battery is already set up.
  de: Diese Batterie ist bereits eingerichtet.
- en: Only damaged replies came back. Check the baud rate, the cable and its termination.
  de: Es kamen nur beschädigte Antworten. Prüfe die Baudrate, das Kabel und seinen Abschlusswiderstand.
- en: Enter only the name or the IP address, such as 192.168.1.50, without “http://” or a port.
  de: Gib nur den Namen oder die IP-Adresse ein, etwa 192.168.1.50, ohne „http://“ und ohne Port.
- en: The device answered, but not as this kind of device should. Check that you picked the right one.
  de: Das Gerät hat geantwortet, aber nicht so, wie es diese Geräteart sollte. Prüfe, ob du die richtige gewählt hast.
- en: 'The table could not be read: {detail}'
  de: 'Die Tabelle konnte nicht gelesen werden: {detail}'
- en: Could not connect. Check the address or port, and that the device is on.
  de: Verbindung fehlgeschlagen. Prüfe die Adresse oder den Port und ob das Gerät eingeschaltet ist.
- en: The battery reads {voltage} V, which that many cells of this chemistry cannot give. Check the count, or start again with another chemistry.
  de: Die Batterie zeigt {voltage} V. Das ist mit dieser Anzahl Zellen dieser Zellchemie nicht möglich. Prüfe die Anzahl oder beginne neu mit einer anderen Zellchemie.
- en: The voltages point to {detail} cells. Submit again if you are sure.
  de: Die Spannungen deuten auf {detail} Zellen hin. Bestätige erneut, wenn du sicher bist.
- en: The battery's voltages do not look like this chemistry's. Submit again if you are sure.
  de: Die Spannungen der Batterie sehen nicht nach dieser Zellchemie aus. Bestätige erneut, wenn du sicher bist.
- en: In the last days the current or power had the same sign while charging and discharging. It needs a direction sensor, or one sensor for each direction. Submit again if you are sure.
  de: In den letzten Tagen hatte der Strom oder die Leistung beim Laden und Entladen dasselbe Vorzeichen. Dafür braucht es einen Richtungssensor oder einen Sensor je Richtung. Bestätige erneut, wenn du sicher bist.
- en: The battery seems to hold about {detail}. Check the unit, and add up packs in parallel. Submit again if you are sure.
  de: Die Batterie scheint etwa {detail} zu fassen. Prüfe die Einheit und rechne parallele Packs zusammen. Bestätige erneut, wenn du sicher bist.
- en: In the last days the battery filled while this direction says that it was discharging. Change the direction, or submit again if you are sure.
  de: In den letzten Tagen hat sich die Batterie gefüllt, während sie nach dieser Richtung entladen wurde. Ändere die Richtung oder bestätige erneut, wenn du sicher bist.
- en: This battery is measured by its voltage and its current or power, so it needs both.
  de: Diese Batterie wird über ihre Spannung und ihren Strom oder ihre Leistung gemessen und braucht daher beides.
- en: That voltage looks like the mains', not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
  de: Diese Spannung sieht nach der Netzspannung aus, nicht nach der der Batterie. Lass das Feld leer, um den Ladezustand zu nutzen, oder bestätige erneut, wenn du sicher bist.
- en: In the last days that voltage did not move with the state of charge, so it is not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
  de: In den letzten Tagen folgte diese Spannung nicht dem Ladezustand, sie ist also nicht die der Batterie. Lass das Feld leer, um den Ladezustand zu nutzen, oder bestätige erneut, wenn du sicher bist.
- en: Pick a voltage with a current or power, or a state of charge with a power or both energy counters.
  de: Wähle eine Spannung mit Strom oder Leistung, oder einen Ladezustand mit Leistung oder beiden Energiezählern.
- en: Pick the battery's voltage too.
  de: Wähle auch die Spannung der Batterie.
- en: Pick the battery's voltage or, if it has none, its state of charge.
  de: Wähle die Spannung der Batterie oder, wenn sie keine meldet, ihren Ladezustand.
- en: '{detail} is picked more than once.'
  de: '{detail} ist mehrfach gewählt.'
- en: That date is in the future.
  de: Dieses Datum liegt in der Zukunft.
- en: Pick a current or a power sensor, or one sensor for each direction.
  de: Wähle einen Strom- oder Leistungssensor oder einen Sensor je Richtung.
- en: Pick both energy counters, a power sensor, or one power sensor for each direction. For a car, the wallbox's charging power or energy alone will do.
  de: Wähle beide Energiezähler, einen Leistungssensor oder einen Leistungssensor je Richtung. Bei einem Auto genügt die Ladeleistung oder Ladeenergie der Wallbox.
- en: The device did not answer. Check the wiring, the address and the speed, and that it is awake.
  de: Das Gerät hat nicht geantwortet. Prüfe die Verdrahtung, die Adresse und die Geschwindigkeit und ob es wach ist.
- en: '{detail} comes from Battery Pack Health itself. Pick the battery''s own sensor.'
  de: '{detail} stammt von Battery Pack Health selbst. Wähle den eigenen Sensor der Batterie.'
- en: Something else is using this port. Stop the other integration or program first.
  de: Etwas anderes verwendet diesen Port. Stoppe zuerst die andere Integration oder das andere Programm.
- en: That date is too long ago. Check the year.
  de: Dieses Datum liegt zu weit zurück. Prüfe das Jahr.
- en: No device has that unit number. Check the device's Modbus address.
  de: Kein Gerät hat diese Geräteadresse. Prüfe die Modbus-Adresse des Geräts.
- en: The device refused the encryption key.
  de: Das Gerät hat den Verschlüsselungsschlüssel abgelehnt.
- en: '{detail} measures something else: see its unit.'
  de: '{detail} misst etwas anderes: siehe die Einheit.'
- en: How is the battery connected?
  de: Wie ist die Batterie angeschlossen?
- en: A BMS is the electronics inside a battery that watch over its cells.
  de: Ein BMS ist die Elektronik in einer Batterie, die ihre Zellen überwacht.
- en: A BMS on a serial cable
  de: Ein BMS am seriellen Kabel
- en: A BMS or inverter over Modbus
  de: BMS/Wechselrichter per Modbus
- en: An ESPHome device, read directly
  de: Ein ESPHome-Gerät, direkt ausgelesen
- en: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 or Victron VE.Direct.
  de: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 oder Victron VE.Direct.
- en: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec or your own register map.
  de: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec oder deine eigene Registertabelle.
- en: It need not be added to Home Assistant, which keeps its many readings out of your database.
  de: Es muss nicht zu Home Assistant hinzugefügt werden. So landen seine vielen Messwerte nicht in deiner Datenbank.
- en: What do you want to change?
  de: Was möchtest du ändern?
- en: The battery's history is kept.
  de: Der Verlauf der Batterie bleibt erhalten.
- en: The battery's details
  de: Die Angaben zur Batterie
- en: Its power, energy and state of charge sensors
  de: Leistung, Energie, Ladezustand
- en: Sensors that Home Assistant already has
  de: Sensoren in Home Assistant
- en: Name, chemistry, rating, cell count and date.
  de: Name, Zellchemie, Nennkapazität, Zellenzahl und Datum.
- en: The result goes on resting on the battery's own state of charge.
  de: Das Ergebnis beruht weiter auf dem Ladezustand, den die Batterie selbst meldet.
- en: With a voltage, and a current or power, the capacity is measured without the BMS's help.
  de: Mit Spannung und Strom oder Leistung wird die Kapazität ohne Hilfe des BMS gemessen.
- en: Pick the battery
  de: Wähle die Batterie
- en: The BMS, shunt or inverter that measures the battery. Its sensors will be suggested. Leave this empty to pick them yourself.
  de: Das BMS, der Shunt oder der Wechselrichter, der die Batterie misst. Seine Sensoren werden vorgeschlagen. Leer lassen, um sie selbst zu wählen.
- en: Confirm the sensors
  de: Bestätige die Sensoren
- en: Voltage, and current or power, are all that is needed. Without a voltage, pick the state of charge, and the power or both energy counters; the result then rests on the BMS.
  de: Spannung und Strom oder Leistung genügen. Ohne Spannung wähle den Ladezustand und dazu die Leistung oder beide Energiezähler; das Ergebnis beruht dann auf dem BMS.
- en: Pack voltage
  de: Packspannung
- en: Battery temperature
  de: Batterietemperatur
- en: The voltage of the whole battery. Not that of the mains, or of an inverter's DC link.
  de: Die Spannung der ganzen Batterie. Nicht die des Netzes oder des DC-Zwischenkreises eines Wechselrichters.
- en: The current into and out of the battery.
  de: Der Strom in die und aus der Batterie.
- en: Used if there is no current sensor. With a voltage, it must be measured at the battery (DC), not on the inverter's mains side.
  de: Wird verwendet, wenn es keinen Stromsensor gibt. Zusammen mit einer Spannung muss sie an der Batterie (DC) gemessen sein, nicht auf der Netzseite des Wechselrichters.
- en: Switch this on if the value is positive while the battery discharges. If you get it wrong, a repair will offer to correct it.
  de: Schalte das ein, wenn der Wert beim Entladen der Batterie positiv ist. Falls du dich irrst, bietet eine Reparatur die Korrektur an.
- en: Optional. Probes on the cells, not on the electronics. Needed to tell whether the battery is kept too hot.
  de: Optional. Fühler an den Zellen, nicht an der Elektronik. Nötig, um zu erkennen, ob die Batterie zu heiß steht.
- en: The BMS's own figure. Needed only if there is no voltage.
  de: Der Wert des BMS. Nur nötig, wenn es keine Spannung gibt.
- en: With these, a weak cell can be found and the capacity is measured more exactly.
  de: Damit lässt sich eine schwache Zelle finden, und die Kapazität wird genauer gemessen.
- en: One sensor for each cell, in order, or the sensor that lists them all in an attribute.
  de: Ein Sensor je Zelle, der Reihe nach, oder der Sensor, der alle in einem Attribut auflistet.
- en: Use this if the BMS does not give every cell.
  de: Nutze das, wenn das BMS nicht jede Zelle meldet.
- en: Sensors that are never negative
  de: Sensoren, die nie negativ sind
- en: Direction
  de: Richtung
- en: If the current or power above is always positive, the entity that says which way it flows. It must be on, or read "charging", while charging.
  de: 'Wenn Strom oder Leistung oben immer positiv ist: die Entität, die die Richtung angibt. Beim Laden muss sie ein sein oder den Zustand „charging“ haben.'
- en: Power into the battery, if it has one sensor for each direction.
  de: Leistung in die Batterie, wenn sie einen Sensor je Richtung hat.
- en: Power out of the battery, if it has one sensor for each direction.
  de: Leistung aus der Batterie, wenn sie einen Sensor je Richtung hat.
- en: Current into the battery, if it has one sensor for each direction.
  de: Strom in die Batterie, wenn sie einen Sensor je Richtung hat.
- en: Current out of the battery, if it has one sensor for each direction.
  de: Strom aus der Batterie, wenn sie einen Sensor je Richtung hat.
- en: Energy counters
  de: Energiezähler
- en: Used only if there is no voltage.
  de: Werden nur verwendet, wenn es keine Spannung gibt.
- en: A counter of the energy that went into the battery. It may reset.
  de: Ein Zähler der Energie, die in die Batterie geflossen ist. Er darf sich zurücksetzen.
- en: A counter of the energy that came out of the battery. It may reset.
  de: Ein Zähler der Energie, die aus der Batterie geflossen ist. Er darf sich zurücksetzen.
- en: Power switch and the battery's own health figure
  de: Ein/Aus-Schalter und Gesundheit laut Batterie
- en: Power switch
  de: Ein/Aus-Schalter
- en: Health according to the BMS
  de: Gesundheit laut BMS
- en: An ignition, inverter or mode entity that is off while the battery is stored. Without one, the battery counts as off while no current flows.
  de: Eine Entität für Zündung, Wechselrichter oder Betriebsart, die aus ist, solange die Batterie gelagert wird. Ohne sie gilt die Batterie als aus, solange kein Strom fließt.
- en: The health that the battery's own electronics claim. It is only shown for comparison.
  de: Der Gesundheitszustand, den die Elektronik der Batterie angibt. Er wird nur zum Vergleich angezeigt.
- en: Battery on the Energy dashboard
  de: Batterie im Energie-Dashboard
- en: Its sensors will be filled in. Leave this empty to pick them yourself.
  de: Ihre Sensoren werden eingetragen. Leer lassen, um sie selbst zu wählen.
- en: The state of charge is needed, with both energy counters or with power. The result will rest on the battery's own state of charge, and is marked so.
  de: Benötigt wird der Ladezustand, dazu beide Energiezähler oder die Leistung. Das Ergebnis beruht auf dem Ladezustand, den die Batterie selbst meldet, und wird so gekennzeichnet.
- en: The battery's level in per cent.
  de: Der Füllstand der Batterie in Prozent.
- en: The power into and out of the battery.
  de: Die Leistung in die und aus der Batterie.
- en: Temperature and the battery's own health figure
  de: Temperatur und Gesundheit laut Batterie
- en: Needed to tell whether the battery is kept too hot.
  de: Nötig, um zu erkennen, ob die Batterie zu heiß steht.
- en: Is this your battery?
  de: Ist das deine Batterie?
- en: '- Voltage: **{voltage}**

    - Current: **{current}**

    - State of charge: **{soc}**

    - Temperature: {temperatures}

    - Cells: {cells}


    The current is shown as the device gives it. If it is negative while the battery charges, or positive while it discharges, switch on the setting below.'
  de: '- Spannung: **{voltage}**

    - Strom: **{current}**

    - Ladezustand: **{soc}**

    - Temperatur: {temperatures}

    - Zellen: {cells}


    Der Strom wird so angezeigt, wie das Gerät ihn liefert. Ist er beim Laden negativ oder beim Entladen positiv, schalte die Einstellung unten ein.'
- en: What does its label say?
  de: Was steht auf dem Typenschild?
- en: In service since
  de: In Betrieb seit
- en: What to call this battery in Home Assistant.
  de: Wie diese Batterie in Home Assistant heißen soll.
- en: See the label or the datasheet. Most home batteries sold since 2020 are LFP.
  de: Siehe Typenschild oder Datenblatt. Die meisten seit 2020 verkauften Heimspeicher sind LFP.
- en: Optional. Used to tell normal ageing from abnormal ageing.
  de: Optional. Dient dazu, normale von auffälliger Alterung zu unterscheiden.
- en: When new, of everything that the current sensor measures. For packs in parallel behind one sensor, add them up.
  de: Im Neuzustand, von allem, was der Stromsensor misst. Rechne parallele Packs hinter einem Sensor zusammen.
- en: The unit of the rated capacity. Ah is more exact, if the label gives both.
  de: Die Einheit der Nennkapazität. Ah ist genauer, wenn das Typenschild beides nennt.
- en: Usable energy when new, in kWh
  de: Nutzbare Energie im Neuzustand, in kWh
- en: The datasheet's usable figure, from 100 % down to 0 %, for all modules together.
  de: Der nutzbare Wert laut Datenblatt, von 100 % bis 0 %, für alle Module zusammen.
- en: Voltage curve
  de: Spannungskennlinie
- en: Resting voltage of one cell
  de: Ruhespannung einer Zelle
- en: 'One row for each point, from empty to full: state of charge in per cent, then volts. You can paste from a spreadsheet.'
  de: 'Eine Zeile je Punkt, von leer bis voll: Ladezustand in Prozent, dann Volt. Du kannst aus einer Tabellenkalkulation einfügen.'
- en: Does this look right?
  de: Sieht das richtig aus?
- en: 'The battery is **{flow}**. {sign}


    - Voltage: **{voltage} V**

    - State of charge: {soc}

    - Temperature: {temperatures}

    - Cells: {cell_voltages}'
  de: 'Die Batterie **{flow}**. {sign}


    - Spannung: **{voltage} V**

    - Ladezustand: {soc}

    - Temperatur: {temperatures}

    - Zellen: {cell_voltages}'
- en: It is the other way round
  de: Es ist umgekehrt
- en: These are the wrong sensors
  de: Das sind die falschen Sensoren
- en: Number of cells in series
  de: Anzahl der Zellen in Reihe
- en: Switch this on if the battery is charging while it says discharging above, or the reverse.
  de: Schalte das ein, wenn die Batterie lädt, obwohl oben „entlädt“ steht, oder umgekehrt.
- en: Switch this on to choose them yourself.
  de: Schalte das ein, um sie selbst zu wählen.
- en: Cells in parallel count as one. A 48 V LFP battery has 15 or 16, and a 12 V lead-acid battery has 6.
  de: Parallele Zellen zählen als eine. Eine LFP-Batterie mit 48 V hat 15 oder 16, eine Bleibatterie mit 12 V hat 6.
- en: 'The battery is **{flow}**. {sign}


    - State of charge: **{soc}**

    - Temperature: {temperatures}


    It does not show the voltage of its cells, so the result will rest on its own state of charge, and is marked so.'
  de: 'Die Batterie **{flow}**. {sign}


    - Ladezustand: **{soc}**

    - Temperatur: {temperatures}


    Sie zeigt die Spannung ihrer Zellen nicht. Das Ergebnis beruht daher auf dem Ladezustand, den sie selbst meldet, und wird so gekennzeichnet.'
- en: The empty voltage must be below the full voltage.
  de: Die Leerspannung muss unter der Vollspannung liegen.
- en: A fade table of three columns must start near the rated capacity, in Ah, or in kWh for a battery that shows only power or energy. For per cent, give two columns.
  de: Eine dreispaltige Alterungstabelle muss nahe der Nennkapazität beginnen, in Ah, oder in kWh bei einer Batterie, die nur Leistung oder Energie zeigt. Gib für Prozent zwei Spalten an.
- en: For this pack, voltages must be between {low} and {high} V. Give the whole pack's, not one cell's.
  de: Bei diesem Pack müssen Spannungen zwischen {low} und {high} V liegen. Gib die des ganzen Packs an, nicht die einer Zelle.
- en: Battery settings
  de: Batterieeinstellungen
- en: The defaults suit most batteries. Empty a field to get its default back.
  de: Die Standardwerte passen für die meisten Batterien. Leere ein Feld, um seinen Standardwert zurückzubekommen.
- en: Alerts
  de: Warnungen
- en: Alert when health is at or below this.
  de: Warnen, wenn der Gesundheitszustand auf oder unter diesem Wert liegt.
- en: Alert when the battery has lost this much more of its rating than twice the normal loss.
  de: Warnen, wenn die Batterie um so viel mehr von ihrer Nennkapazität verloren hat als das Doppelte des normalen Verlusts.
- en: Alert when more than this share of the stored time was hot and nearly full.
  de: Warnen, wenn sie mehr als diesen Anteil der Lagerzeit heiß und fast voll war.
- en: Alert when one cell holds this much less than the rest.
  de: Warnen, wenn eine Zelle um so viel weniger fasst als die übrigen.
- en: Full and empty
  de: Voll und leer
- en: Full voltage
  de: Vollspannung
- en: Empty voltage
  de: Leerspannung
- en: Hour rate of the rating
  de: Nennentladezeit
- en: The pack's voltage at the end of a full charge. Usually found without help.
  de: Die Spannung des Packs am Ende einer Vollladung. Wird meist von selbst erkannt.
- en: The pack's voltage down to which its capacity is rated.
  de: Die Spannung des Packs, bis zu der seine Nennkapazität gilt.
- en: Lead-acid capacity depends on how fast it is taken. "C20" on the label means 20 hours.
  de: Die Kapazität einer Bleibatterie hängt davon ab, wie schnell sie entladen wird. „C20“ auf dem Typenschild bedeutet 20 Stunden.
- en: Metering
  de: Energiemessung
- en: The meter is on the AC side
  de: Der Zähler sitzt auf der AC-Seite
- en: Charging efficiency
  de: Ladewirkungsgrad
- en: Turn this on if power or energy is measured behind the inverter while the rating is that of the cells. The inverter's losses are then allowed for.
  de: Schalte das ein, wenn Leistung oder Energie hinter dem Wechselrichter gemessen wird, die Nennkapazität aber die der Zellen ist. Die Verluste des Wechselrichters werden dann berücksichtigt.
- en: Used where only the charging is metered, as by a car's wallbox. The share of that energy that the battery stores.
  de: Gilt, wenn nur das Laden gemessen wird, etwa von der Wallbox eines Autos. Der Anteil dieser Energie, den die Batterie speichert.
- en: When time switched off counts as hot and nearly full.
  de: Wann ausgeschaltete Zeit als heiß und fast voll zählt.
- en: Nearly full above
  de: Fast voll über
- en: Hot above
  de: Heiß über
- en: Shortest time off
  de: Kürzeste Ausschaltzeit
- en: Largest change of cell voltage
  de: Größte Änderung der Zellspannung
- en: Largest change of temperature
  de: Größte Änderung der Temperatur
- en: Largest change of charge
  de: Größte Änderung des Ladezustands
- en: The state of charge on switching on.
  de: Der Ladezustand beim Einschalten.
- en: The temperature on switching on.
  de: Die Temperatur beim Einschalten.
- en: Shorter stops count as storage, but never as stress.
  de: Kürzere Pausen zählen als Lagerung, aber nie als Stress.
- en: A larger change while off suggests a sensor fault, so that time is not counted as stress.
  de: Eine größere Änderung im ausgeschalteten Zustand deutet auf einen Sensorfehler hin. Diese Zeit zählt daher nicht als Stress.
- en: Used in place of the voltage without cell sensors, or soon after charging.
  de: Wird ohne Zellsensoren oder kurz nach dem Laden statt der Spannung verwendet.
- en: Judging measurements
  de: Messungen bewerten
- en: For experts. How a new measurement is checked against normal ageing before it is believed.
  de: Für Fachleute. Wie eine neue Messung mit der normalen Alterung verglichen wird, bevor sie gilt.
- en: Fixed tests
  de: Feste Prüfungen
- en: Width of the band
  de: Breite des Toleranzbands
- en: Weight of a new measurement
  de: Gewicht einer neuen Messung
- en: Standard fade curve
  de: Standard-Alterungskurve
- en: Leave this empty for the adaptive default, which weighs each measurement by its uncertainty. Otherwise a measurement must pass every test picked.
  de: Leer lassen für den adaptiven Standard, der jede Messung nach ihrer Unsicherheit gewichtet. Sonst muss eine Messung jede gewählte Prüfung bestehen.
- en: How far from the standard curve the band tests allow.
  de: Welchen Abstand von der Standardkurve die Toleranzband-Prüfungen erlauben.
- en: Under fixed tests, 1 replaces the estimate and 0.25 moves it a quarter of the way.
  de: Bei festen Prüfungen ersetzt 1 die Schätzung, und 0,25 verschiebt sie um ein Viertel des Abstands.
- en: From the datasheet or warranty, one row for each point, such as "10 years 70 %" or "6000 cycles 80 %". Or three columns of days, lifetime throughput and capacity, in Ah (kWh for a battery that shows only power or energy). Leave empty for the chemistry's usual curve.
  de: Aus Datenblatt oder Garantie, eine Zeile je Punkt, etwa „10 Jahre 70 %“ oder „6000 Zyklen 80 %“. Oder drei Spalten mit Tagen, Gesamtdurchsatz und Kapazität, in Ah (kWh bei einer Batterie, die nur Leistung oder Energie zeigt). Leer lassen für die übliche Kurve der Zellchemie.
- en: LFP (LiFePO4)
  de: LFP (LiFePO4)
- en: NMC (lithium-ion)
  de: NMC (Lithium-Ionen)
- en: NCA (lithium-ion)
  de: NCA (Lithium-Ionen)
- en: LCO (lithium-ion, LiPo)
  de: LCO (Lithium-Ionen, LiPo)
- en: LMO (lithium manganese)
  de: LMO (Lithium-Mangan)
- en: LTO (lithium titanate)
  de: LTO (Lithium-Titanat)
- en: Lead-acid, sealed (AGM, gel)
  de: Blei, verschlossen (AGM, Gel)
- en: Lead-acid, flooded
  de: Blei, nass
- en: Other, with my own voltage curve
  de: Andere, mit eigener Spannungskennlinie
- en: Band, by age
  de: Toleranzband, nach Alter
- en: Inverse band, by age
  de: Inverses Toleranzband, nach Alter
- en: Step, by age
  de: Sprung, nach Alter
- en: Inverse step, by age
  de: Inverser Sprung, nach Alter
- en: Band, by throughput
  de: Toleranzband, nach Durchsatz
- en: Inverse band, by throughput
  de: Inverses Toleranzband, nach Durchsatz
- en: Step, by throughput
  de: Sprung, nach Durchsatz
- en: Inverse step, by throughput
  de: Inverser Sprung, nach Durchsatz
