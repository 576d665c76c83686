- en: ESPHome device
  de: ESPHome-Gerät
- en: Read a battery straight from the ESPHome device that is wired to it. The device's own sensors are not recorded, and nothing on it is changed.
  de: Liest eine Batterie direkt von dem ESPHome-Gerät, das mit ihr verdrahtet ist. Die Sensoren des Geräts werden nicht aufgezeichnet, und am Gerät wird nichts geändert.
- en: Encryption key
  de: Verschlüsselungsschlüssel
- en: The device's IP address, or its name, such as jk-bms.local.
  de: Die IP-Adresse des Geräts oder sein Name, etwa jk-bms.local.
- en: 6053, unless the device's configuration gives another.
  de: 6053, sofern die Konfiguration des Geräts keinen anderen angibt.
- en: The 44 characters under “api”, “encryption”, “key” in the device's configuration. Leave it empty if there is none.
  de: Die 44 Zeichen unter „api“, „encryption“, „key“ in der Konfiguration des Geräts. Leer lassen, wenn es keinen gibt.
- en: The battery's sensors
  de: Die Sensoren der Batterie
- en: These were picked by their names. Correct any that are wrong. The voltage is needed, and so is either the current or the power.
  de: Diese wurden anhand ihrer Namen gewählt. Korrigiere, was falsch ist. Benötigt werden die Spannung und entweder der Strom oder die Leistung.
- en: Temperatures
  de: Temperaturen
- en: The voltage of the whole battery.
  de: Die Spannung der ganzen Batterie.
- en: The current into and out of the battery, positive one way and negative the other. You can say which in the next step.
  de: Der Strom in die und aus der Batterie, in einer Richtung positiv, in der anderen negativ. In welcher, kannst du im nächsten Schritt angeben.
- en: Used only where there is no current. It too must be positive one way and negative the other.
  de: Wird nur verwendet, wenn es keinen Stromwert gibt. Auch sie muss in einer Richtung positiv und in der anderen negativ sein.
- en: The probes on the cells, not those on the board or in the room.
  de: Die Fühler an den Zellen, nicht die auf der Platine oder im Raum.
- en: The BMS's own figure, in per cent.
  de: Der Wert des BMS, in Prozent.
- en: With these, a weak cell can be found.
  de: Damit lässt sich eine schwache Zelle finden.
- en: Lowest cell voltage
  de: Niedrigste Zellspannung
- en: Highest cell voltage
  de: Höchste Zellspannung
- en: One for each cell that the battery has. They are put in order by the numbers in their names.
  de: Eine für jede Zelle der Batterie. Sie werden nach den Nummern in ihren Namen sortiert.
- en: For a BMS that does not report every cell.
  de: Für ein BMS, das nicht jede Zelle meldet.
- en: Goes with the lowest cell voltage.
  de: Gehört zur niedrigsten Zellspannung.
- en: Separate charging and discharging sensors
  de: Getrennte Sensoren für Laden und Entladen
- en: For a device whose current and power are never negative. Give both of one pair.
  de: Für ein Gerät, dessen Strom und Leistung nie negativ sind. Gib beide Sensoren eines Paars an.
- en: Charging current
  de: Ladestrom
- en: Discharging current
  de: Entladestrom
- en: Charging power
  de: Ladeleistung
- en: Discharging power
  de: Entladeleistung
- en: What flows into the battery, not a limit. It is zero while discharging.
  de: Was in die Batterie fließt, kein Grenzwert. Beim Entladen ist der Wert null.
- en: What flows out of the battery, not a limit. It is zero while charging.
  de: Was aus der Batterie fließt, kein Grenzwert. Beim Laden ist der Wert null.
- en: More from the BMS
  de: Mehr vom BMS
- en: Online status
  de: Online-Status
- en: On while the device can reach the BMS. While it is off, the device's old readings are not used.
  de: Ein, solange das Gerät das BMS erreicht. Bei Aus werden die alten Messwerte des Geräts nicht verwendet.
- en: A text that lists the BMS's alarms between semicolons, and is empty when there are none.
  de: Ein Text, der die Alarme des BMS mit Semikolons getrennt auflistet und leer ist, wenn es keine gibt.
- en: What the BMS claims. It is shown beside the measured figure, and never mixed into it.
  de: Was das BMS angibt. Der Wert steht neben dem gemessenen und fließt nie in ihn ein.
- en: New encryption key
  de: Neuer Verschlüsselungsschlüssel
- en: The ESPHome device of {name} no longer accepts its encryption key. The battery's history is kept.
  de: Das ESPHome-Gerät von {name} akzeptiert seinen Verschlüsselungsschlüssel nicht mehr. Der Verlauf der Batterie bleibt erhalten.
- en: This device uses encryption. Enter the key from its configuration.
  de: Dieses Gerät verwendet Verschlüsselung. Gib den Schlüssel aus seiner Konfiguration ein.
- en: That is not an encryption key. A key has 44 characters and ends with “=”.
  de: Das ist kein Verschlüsselungsschlüssel. Ein Schlüssel hat 44 Zeichen und endet mit „=“.
- en: The device did not answer in time. Check its address, and that it is on and within reach of the Wi-Fi.
  de: Das Gerät hat nicht rechtzeitig geantwortet. Prüfe seine Adresse und ob es eingeschaltet und in WLAN-Reichweite ist.
- en: The device answers, but it has no voltage from the battery just now. Check that its BMS is on and connected.
  de: Das Gerät antwortet, hat aber gerade keinen Spannungswert der Batterie. Prüfe, ob das BMS eingeschaltet und verbunden ist.
- en: This device has no sensor in volts. Check that the battery's voltage has a name and a unit in its configuration.
  de: Dieses Gerät hat keinen Sensor in Volt. Prüfe, ob die Batteriespannung in seiner Konfiguration einen Namen und eine Einheit hat.
- en: This device does not use encryption. Leave the key empty, or add it to the device's configuration.
  de: Dieses Gerät verwendet keine Verschlüsselung. Lass den Schlüssel leer oder füge ihn der Konfiguration des Geräts hinzu.
- en: Something answers on that port, but it is not ESPHome's API. The usual port is 6053.
  de: An diesem Port antwortet etwas, aber nicht die API von ESPHome. Der übliche Port ist 6053.
- en: Another ESPHome device has this address now. Reconfigure the battery with the right address.
  de: Diese Adresse gehört jetzt einem anderen ESPHome-Gerät. Konfiguriere die Batterie mit der richtigen Adresse neu.
- en: This device uses an API password, which ESPHome has withdrawn. Give it an encryption key instead.
  de: Dieses Gerät verwendet ein API-Passwort, das ESPHome abgeschafft hat. Gib ihm stattdessen einen Verschlüsselungsschlüssel.
- en: No device has that name. Check the spelling, or use its IP address.
  de: Kein Gerät hat diesen Namen. Prüfe die Schreibweise oder verwende seine IP-Adresse.
- en: '{name} has lost some of its sensors'
  de: '{name} hat einige Sensoren verloren'
- en: 'The ESPHome device no longer has these sensors, or gives them in a unit that does not fit: {sensors}.


    If they were renamed, choose **Reconfigure** in the menu of {name} and pick them again. The history is kept.'
  de: 'Das ESPHome-Gerät hat diese Sensoren nicht mehr oder liefert sie in einer unpassenden Einheit: {sensors}.


    Wenn sie umbenannt wurden, wähle im Menü von {name} **Neu konfigurieren** und wähle sie erneut aus. Der Verlauf bleibt erhalten.'
