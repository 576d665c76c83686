- en: Energy dashboard
  de: Energie-Dashboard
- en: cannot be measured
  de: nicht messbar
- en: charging at {amount}
  de: lädt mit {amount}
- en: discharging at {amount}
  de: entlädt mit {amount}
- en: resting
  de: ruht
- en: not showing a current or a power
  de: zeigt weder Strom noch Leistung
- en: The direction agrees with the battery's last days.
  de: Die Richtung passt zu den letzten Tagen der Batterie.
- en: The direction is taken from the battery's last days. It is the opposite of what this integration usually has.
  de: Die Richtung wurde aus den letzten Tagen der Batterie abgeleitet. Sie ist der bei dieser Integration üblichen entgegengesetzt.
- en: The direction is the one that this integration usually has.
  de: Die Richtung ist die bei dieser Integration übliche.
- en: The direction agrees with the battery's other sensors.
  de: Die Richtung passt zu den anderen Sensoren der Batterie.
- en: The direction is as you have set it.
  de: Die Richtung ist so, wie du sie eingestellt hast.
- en: '**Nothing shows yet which way this sensor counts, so check the direction.** If you cannot tell now, a repair will offer to correct it later.'
  de: '**Noch zeigt nichts, in welche Richtung dieser Sensor zählt. Prüfe daher die Richtung.** Wenn du es jetzt nicht sagen kannst, bietet später eine Reparatur die Korrektur an.'
- en: It shows the battery's voltage, but not the **current or power** into and out of the battery. The power of a load or of a socket is not the battery's.
  de: Das Gerät zeigt die Spannung der Batterie, aber nicht **Strom oder Leistung** in die und aus der Batterie. Die Leistung eines Verbrauchers oder einer Steckdose ist nicht die der Batterie.
- en: It shows the battery's state of charge, but not the **power or energy** that goes into and out of the battery.
  de: Das Gerät zeigt den Ladezustand der Batterie, aber nicht die **Leistung oder Energie**, die in die und aus der Batterie fließt.
- en: It shows a current, but not the **voltage of the battery** itself.
  de: Das Gerät zeigt einen Strom, aber nicht die **Spannung der Batterie** selbst.
- en: It shows power or energy, but neither the **voltage of the battery** itself nor its **state of charge**.
  de: Das Gerät zeigt Leistung oder Energie, aber weder die **Spannung der Batterie** selbst noch ihren **Ladezustand**.
- en: It shows neither a battery's **voltage and current**, nor its **state of charge and power**.
  de: Das Gerät zeigt weder **Spannung und Strom** einer Batterie noch ihren **Ladezustand und ihre Leistung**.
- en: These were found among this Home Assistant's sensors.
  de: Diese wurden unter den Sensoren dieses Home Assistant gefunden.
- en: No battery that is still to be added was found among this Home Assistant's sensors.
  de: Unter den Sensoren dieses Home Assistant wurde keine Batterie gefunden, die noch hinzuzufügen wäre.
- en: This battery is being set up already.
  de: Diese Batterie wird bereits eingerichtet.
- en: This battery has been set up since, or its sensors have gone.
  de: Diese Batterie wurde inzwischen eingerichtet, oder ihre Sensoren sind nicht mehr da.
- en: Home Assistant is enabling the sensors. That takes about half a minute.
  de: Home Assistant aktiviert die Sensoren. Das dauert etwa eine halbe Minute.
- en: Pick your battery
  de: Wähle deine Batterie
- en: A battery on a cable or the network
  de: Batterie an Kabel oder Netzwerk
- en: Choose sensors myself
  de: Sensoren selbst wählen
- en: Read its BMS or inverter directly, by serial port, Modbus or ESPHome.
  de: Ihr BMS oder ihren Wechselrichter direkt auslesen, über seriellen Port, Modbus oder ESPHome.
- en: For a battery that shows in Home Assistant, but is not listed here.
  de: Für eine Batterie, die in Home Assistant zu sehen, hier aber nicht aufgeführt ist.
- en: A battery was found
  de: Eine Batterie wurde gefunden
- en: Some of its sensors are disabled
  de: Einige ihrer Sensoren sind deaktiviert
- en: 'The battery''s integration has these sensors, but they are switched off: {sensors}.'
  de: 'Die Integration der Batterie hat diese Sensoren, sie sind aber deaktiviert: {sensors}.'
- en: Enable them
  de: Sensoren aktivieren
- en: Do without them
  de: Auf sie verzichten
- en: Home Assistant will reload that integration.
  de: Home Assistant lädt diese Integration neu.
- en: The capacity can still be measured, with fewer checks on the cells.
  de: Die Kapazität lässt sich trotzdem messen, mit weniger Prüfungen der Zellen.
- en: The result will then rest on the battery's own state of charge.
  de: Das Ergebnis beruht dann auf dem Ladezustand, den die Batterie selbst meldet.
- en: This battery cannot be measured as it is
  de: Diese Batterie lässt sich so nicht messen
- en: '{lack} A shunt or a BMS that does show it can be used instead.'
  de: '{lack} Stattdessen lässt sich ein Shunt oder ein BMS verwenden, das diese Werte zeigt.'
- en: Add sensors from another device
  de: Weitere Sensoren hinzufügen
- en: Those that were found come filled in.
  de: Die gefundenen sind schon eingetragen.
