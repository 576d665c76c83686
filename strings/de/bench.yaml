- en: '"{field}" needs a value.'
  de: „{field}“ braucht einen Wert.
- en: '"{field}" has a value that cannot be used.'
  de: Der Wert von „{field}“ ist nicht verwendbar.
- en: '"{field}" is outside the range that is allowed.'
  de: „{field}“ liegt außerhalb des zulässigen Bereichs.
- en: '"{field}": for this chemistry, voltages must be from {lowest_volts} to {highest_volts} V per cell.'
  de: '„{field}“: Bei dieser Zellchemie müssen Spannungen zwischen {lowest_volts} und {highest_volts} V pro Zelle liegen.'
- en: '"{field}": a discharge must be from {lowest_amps} to {highest_amps} A, and a charge at most {highest_charge_amps} A.'
  de: '„{field}“: Der Entladestrom muss zwischen {lowest_amps} und {highest_amps} A liegen, der Ladestrom darf höchstens {highest_charge_amps} A betragen.'
- en: '"{field}": the end voltage must be below the voltage of a full cell.'
  de: '„{field}“: Die Entladeschlussspannung muss unter der Spannung einer vollen Zelle liegen.'
- en: '"{field}" is too low to fill the battery.'
  de: „{field}“ ist zu niedrig, um die Batterie vollzuladen.
- en: '"{field}": the charging current must be above the current at which the charge ends.'
  de: '„{field}“: Der Ladestrom muss über dem Strom liegen, bei dem das Laden endet.'
- en: '"{field}" cannot be above the {rated_ah} Ah of the string''s cells.'
  de: „{field}“ darf nicht über den {rated_ah} Ah der Zellen des Strangs liegen.
- en: The discharge current cannot be above "Highest current", under Advanced.
  de: Der Entladestrom darf nicht über „Höchster Strom“ unter „Erweitert“ liegen.
- en: '"{field}" must be below the same value before the knee.'
  de: „{field}“ muss unter dem entsprechenden Wert vor dem Knick liegen.
- en: The plan needs from 1 to {stages} stages, and stages times cycles can be at most {passes}.
  de: Der Plan braucht 1 bis {stages} Stufen, und Stufen mal Zyklen darf höchstens {passes} ergeben.
- en: '"{field}" needs a required time in every stage.'
  de: „{field}“ braucht in jeder Stufe eine geforderte Zeit.
- en: '"{field}" needs balancing by setpoints, with a balancing current at least as high as the discharge current.'
  de: „{field}“ braucht Zellausgleich über Sollwerte, mit einem Ausgleichsstrom, der mindestens so hoch ist wie der Entladestrom.
- en: '"{field}" needs a number of days, cycles or uses.'
  de: „{field}“ braucht eine Anzahl von Tagen, Zyklen oder Entladungen.
- en: '"{field}" must be a whole address that starts with http:// or https://.'
  de: „{field}“ muss eine vollständige Adresse sein, die mit http:// oder https:// beginnt.
- en: These settings need {needed}, and the {model} is rated for {highest}. Lower them, or choose another instrument in the next step.
  de: Diese Einstellungen brauchen {needed}, das Gerät {model} ist aber für {highest} ausgelegt. Verringere sie oder wähle im nächsten Schritt ein anderes Gerät.
- en: These settings need {needed}, but the entity picked as "{field}" takes {span}. Change them, or pick another entity.
  de: Diese Einstellungen brauchen {needed}, aber die als „{field}“ gewählte Entität erlaubt {span}. Ändere sie oder wähle eine andere Entität.
- en: The entity picked as "{field}" moves in steps of {step}, which is too coarse for these settings. Change them, or pick another entity.
  de: Die als „{field}“ gewählte Entität hat eine Schrittweite von {step}. Das ist zu grob für diese Einstellungen. Ändere sie oder wähle eine andere Entität.
- en: 'Could not connect: {detail}. Check the address or the port, and the cable.'
  de: 'Verbindung fehlgeschlagen: {detail}. Prüfe die Adresse oder den Port und das Kabel.'
- en: That serial port does not exist.
  de: Diesen seriellen Port gibt es nicht.
- en: The instrument did not answer. Check these settings, and that no other program is connected to it.
  de: Das Gerät hat nicht geantwortet. Prüfe diese Einstellungen und stelle sicher, dass kein anderes Programm damit verbunden ist.
- en: Another program is using that port.
  de: Ein anderes Programm verwendet diesen Port.
- en: Only damaged replies came back. Check the baud rate and the cable.
  de: Es kamen nur beschädigte Antworten. Prüfe die Baudrate und das Kabel.
- en: 'The reply made no sense: {detail}.'
  de: 'Die Antwort ergab keinen Sinn: {detail}.'
- en: The gateway has no device with that unit number.
  de: Das Gateway hat kein Gerät mit dieser Geräteadresse.
- en: 'The device is not a Riden supply: {detail}.'
  de: 'Das Gerät ist kein Riden-Netzteil: {detail}.'
- en: That port is already in use with other line settings.
  de: Dieser Port wird bereits mit anderen Übertragungseinstellungen verwendet.
- en: 'This instrument cannot be used safely: {detail}. If Home Assistant has entities for it, use those.'
  de: 'Dieses Gerät lässt sich nicht sicher verwenden: {detail}. Wenn Home Assistant Entitäten dafür hat, nutze diese.'
- en: 'That output cannot be used: {detail}.'
  de: 'Dieser Ausgang ist nicht verwendbar: {detail}.'
- en: The {model} is a supply, not a load.
  de: Das Gerät {model} ist ein Netzteil, keine Last.
- en: The {model} is a load, not a supply.
  de: Das Gerät {model} ist eine Last, kein Netzteil.
- en: '"{field}" needs one entity for each of the {slots} slots, but has {count}.'
  de: „{field}“ braucht je eine Entität für jeden der {slots} Plätze, hat aber {count}.
- en: The entity picked as "{field}" does not exist or is disabled.
  de: Die als „{field}“ gewählte Entität existiert nicht oder ist deaktiviert.
- en: '{entity_id} is picked twice, the second time as "{field}". Each needs an entity of its own.'
  de: '{entity_id} ist zweimal gewählt, das zweite Mal als „{field}“. Jedes Feld braucht eine eigene Entität.'
- en: '{entity_id} has the unit "{unit}", which does not suit "{field}". Give it the right unit, or pick another entity.'
  de: '{entity_id} hat die Einheit „{unit}“, die nicht zu „{field}“ passt. Gib ihr die richtige Einheit oder wähle eine andere Entität.'
- en: With what you have picked, "{field}" is needed too.
  de: Bei deiner Auswahl wird auch „{field}“ benötigt.
- en: A pack that the contact isolates needs its own load and supply. Clear the contact, or start again and choose them.
  de: Ein Pack, das der Kontakt abtrennt, braucht eine eigene Last und ein eigenes Netzteil. Leere das Feld „Kontakt“ oder beginne neu und wähle beide.
- en: Pick at least one control, or start again and choose the guided calibration.
  de: Wähle mindestens ein Steuerelement oder beginne neu und wähle die geführte Kalibrierung.
- en: The test cannot be set up without such a cut-off.
  de: Ohne eine solche Abschaltung lässt sich der Test nicht einrichten.
- en: The load is a {model}, and measures {volts} V.
  de: Die Last ist vom Typ {model} und misst {volts} V.
- en: The supply is a {model}, and measures {volts} V.
  de: Das Netzteil ist vom Typ {model} und misst {volts} V.
- en: '**Above 0.1 C, healthy lead-acid gives less than its rating**: about 60 % at 1 C. Without the datasheet''s capacity at the test rate, a good string may be reported as worn out.'
  de: '**Über 0,1 C liefert auch eine gesunde Bleibatterie weniger als ihre Nennkapazität**: etwa 60 % bei 1 C. Ohne die Kapazität laut Datenblatt bei der Testrate kann ein guter Strang als verschlissen gemeldet werden.'
- en: The datasheet's capacity holds for one rate, but this test follows the load. The result is only right while the load stays near that rate.
  de: Die Kapazität laut Datenblatt gilt für eine Entladerate, dieser Test folgt aber der Last. Das Ergebnis stimmt nur, solange die Last nahe dieser Rate bleibt.
- en: '**The pilot''s voltage is taken from the load.** Wire its sense leads to the pilot and switch remote sensing on, or the drop in the cables will end the test early and understate the capacity.'
  de: '**Die Spannung der Pilotzelle wird von der Last gemessen.** Schließe ihre Sense-Leitungen an die Pilotzelle an und schalte Remote Sense ein. Sonst beendet der Spannungsabfall in den Kabeln den Test zu früh, und die Kapazität fällt zu niedrig aus.'
- en: The load has no cut-off that can be set from here. Set one on the load itself, if it has one.
  de: Die Last hat keine Abschaltung, die sich von hier einstellen lässt. Stelle sie an der Last selbst ein, falls sie eine hat.
- en: The supply has no trip that can be set from here. Set one on the supply itself, if it has one.
  de: Das Netzteil hat keine Schutzabschaltung, die sich von hier einstellen lässt. Stelle sie am Netzteil selbst ein, falls es eine hat.
- en: '"{field}" has no sensor, so you will be asked to check that yourself.'
  de: „{field}“ hat keinen Sensor. Du wirst deshalb gebeten, das selbst zu prüfen.
- en: Lead-acid gives off hydrogen while it charges. Ventilate the room.
  de: Bleibatterien geben beim Laden Wasserstoff ab. Lüfte den Raum.
- en: '**The entities of "{field}" are not in the order of their numbers.** Check them against the wiring.'
  de: '**Die Entitäten von „{field}“ stehen nicht in der Reihenfolge ihrer Nummern.** Vergleiche sie mit der Verdrahtung.'
- en: '**Check each slot against the wiring.** In another order, the wrong cells are balanced and rejected. To change it, start again.'
  de: '**Vergleiche jeden Platz mit der Verdrahtung.** Bei anderer Reihenfolge werden die falschen Zellen ausgeglichen und aussortiert. Um sie zu ändern, beginne neu.'
- en: Slot
  de: Platz
- en: Now
  de: Jetzt
- en: Cell {slot} of the pack
  de: Zelle {slot} des Packs
- en: '"{field}" has not reported in the last 30 seconds. Such a silence ends a test. In ESPHome or MQTT, set `force_update: true` on the sensor.'
  de: '„{field}“ hat in den letzten 30 Sekunden nichts gemeldet. Eine solche Pause beendet einen Test. Setze in ESPHome oder MQTT beim Sensor `force_update: true`.'
- en: '"{field}" only assumes its state, so a command that it misses cannot be seen from the entity.'
  de: „{field}“ nimmt den eigenen Zustand nur an. Ein verpasster Befehl ist an der Entität deshalb nicht zu erkennen.
- en: This pack already has that test. Reconfigure it instead.
  de: Dieses Pack hat diesen Test bereits. Konfiguriere ihn stattdessen neu.
- en: A screening needs a pack of 2 to {most} cells in series.
  de: Eine Zellprüfung braucht ein Pack mit 2 bis {most} Zellen in Reihe.
- en: The test was changed.
  de: Der Test wurde geändert.
- en: Pilot-cell test
  de: Pilotzellentest
- en: Add pilot-cell test
  de: Pilotzellentest hinzufügen
- en: Change pilot-cell test
  de: Pilotzellentest ändern
- en: Load and supply
  de: Last und Netzteil
- en: The load discharges the battery, and the supply charges it.
  de: Die Last entlädt die Batterie, das Netzteil lädt sie.
- en: Load
  de: Last
- en: Supply
  de: Netzteil
- en: SCPI is for a Rigol DL3000 or a Siglent SDL1000X.
  de: SCPI ist für eine Rigol DL3000 oder eine Siglent SDL1000X.
- en: SCPI is for a Rigol DP831 or DP832, or a Siglent SPD1000X or SPD3303X.
  de: SCPI ist für ein Rigol DP831 oder DP832 oder ein Siglent SPD1000X oder SPD3303X.
- en: Electronic load
  de: Elektronische Last
- en: The instrument is asked what it is and what it measures. Nothing in it is changed.
  de: Das Gerät wird gefragt, was es ist und was es misst. Daran wird nichts geändert.
- en: Host
  de: Host
- en: Port
  de: Port
- en: The instrument's name or IP address on your network.
  de: Der Name oder die IP-Adresse des Geräts in deinem Netzwerk.
- en: Rigol uses 5555, and Siglent 5025.
  de: Rigol verwendet 5555, Siglent 5025.
- en: Power supply
  de: Netzteil
- en: Channel
  de: Kanal
- en: The output that is wired to the battery.
  de: Der Ausgang, der mit der Batterie verbunden ist.
- en: Riden supply
  de: Riden-Netzteil
- en: Connection
  de: Verbindung
- en: Its USB socket is a serial port. A serial-to-network gateway works too.
  de: Seine USB-Buchse ist ein serieller Port. Ein Seriell-Netzwerk-Gateway geht auch.
- en: Serial port
  de: Serieller Port
- en: Unit number
  de: Geräteadresse
- en: Baud rate
  de: Baudrate
- en: Parity
  de: Parität
- en: Stop bits
  de: Stoppbits
- en: The gateway's name or IP address on your network.
  de: Der Name oder die IP-Adresse des Gateways in deinem Netzwerk.
- en: The gateway's TCP port.
  de: Der TCP-Port des Gateways.
- en: The port that the supply is plugged into.
  de: Der Port, an dem das Netzteil angeschlossen ist.
- en: The address in the supply's menu. It comes set to 1.
  de: Die Adresse im Menü des Netzteils. Ab Werk ist sie 1.
- en: The speed in the supply's menu. It comes set to 115200.
  de: Die Geschwindigkeit im Menü des Netzteils. Ab Werk ist sie 115200.
- en: A Riden uses none.
  de: Ein Riden verwendet keine.
- en: A Riden uses one.
  de: Ein Riden verwendet eines.
- en: Sensors and controls
  de: Sensoren und Steuerelemente
- en: Pick what you have. Fields without a star can stay empty. Nothing is switched until a test runs.
  de: Wähle, was du hast. Felder ohne Stern können leer bleiben. Geschaltet wird erst, wenn ein Test läuft.
- en: Sensors
  de: Sensoren
- en: Pilot voltage
  de: Spannung der Pilotzelle
- en: Test current
  de: Teststrom
- en: Temperature
  de: Temperatur
- en: Lowest temperature
  de: Niedrigste Temperatur
- en: Main cell voltage
  de: Spannung der Hauptzelle
- en: Load current of the string
  de: Laststrom des Strangs
- en: Partner voltage
  de: Partnerspannung
- en: Mains present
  de: Netz vorhanden
- en: Reserve ready
  de: Reserve bereit
- en: Auxiliary contact
  de: Hilfskontakt
- en: Cell voltages
  de: Zellspannungen
- en: Balancer currents
  de: Balancer-Ströme
- en: Measured at the pilot's own terminals. It must report at least every 30 seconds, also when it is steady.
  de: Direkt an den Polen der Pilotzelle gemessen. Der Sensor muss mindestens alle 30 Sekunden melden, auch bei gleichbleibendem Wert.
- en: The current through the battery under test, positive when charging. If a load and a supply are both instruments, they measure it.
  de: Der Strom durch die getestete Batterie, positiv beim Laden. Sind Last und Netzteil beide direkt angebundene Geräte, messen sie ihn.
- en: The hottest probe on the battery under test. Automatic charging needs one. A calibration or a screening uses the pack's own if this is empty.
  de: Der heißeste Fühler an der getesteten Batterie. Automatisches Laden braucht einen. Bleibt das Feld leer, nutzt eine Kalibrierung oder Zellprüfung den des Packs.
- en: The coldest probe, if there are several.
  de: Der kälteste Fühler, wenn es mehrere gibt.
- en: The cell on the other side of the contact. The pilot is only reconnected when the two match.
  de: Die Zelle auf der anderen Seite des Kontakts. Die Pilotzelle wird erst wieder zugeschaltet, wenn beide Spannungen übereinstimmen.
- en: The DC load that the string would have to carry. It is read once, before the start.
  de: Die DC-Last, die der Strang tragen müsste. Sie wird einmal vor dem Start gelesen.
- en: The voltage on the other side of the contact. Leave empty for a pack in a group.
  de: Die Spannung auf der anderen Seite des Kontakts. Für ein Pack in einer Gruppe leer lassen.
- en: On while the mains is present. A test ends when it goes off.
  de: Ein, solange Netzspannung anliegt. Ein Test endet, wenn die Entität auf Aus wechselt.
- en: On while something else, such as the grid or a buffer, can carry the load. A calibration ends when it goes off.
  de: Ein, solange etwas anderes die Last tragen kann, etwa das Netz oder ein Puffer. Eine Kalibrierung endet, wenn die Entität auf Aus wechselt.
- en: On while the contact is really closed.
  de: Ein, solange der Kontakt wirklich geschlossen ist.
- en: One for each slot, in order. Leave empty to use those of the pack's BMS, if it has them.
  de: Eine je Platz, der Reihe nach. Leer lassen, um die des BMS im Pack zu nutzen, falls es sie hat.
- en: One for each slot, in order, or none. With them, each cell's charge is measured more exactly.
  de: Einer je Platz, der Reihe nach, oder keiner. Damit wird die Ladung jeder Zelle genauer gemessen.
- en: Controls
  de: Steuerelemente
- en: Contact
  de: Kontakt
- en: Load current
  de: Laststrom
- en: Load cut-off voltage
  de: Abschaltspannung der Last
- en: Supply voltage
  de: Netzteilspannung
- en: Supply current
  de: Netzteilstrom
- en: Supply trip voltage
  de: Abschaltspannung des Netzteils
- en: Inverter charge limit
  de: Ladegrenze des Wechselrichters
- en: Inverter discharge limit
  de: Entladegrenze des Wechselrichters
- en: Bleed switches
  de: Bleed-Schalter
- en: Balancer setpoints
  de: Balancer-Sollwerte
- en: Isolates the battery under test, and is on when closed. Use a latching contactor, which cannot close by itself in a power cut.
  de: Trennt die getestete Batterie ab und ist ein, wenn er geschlossen ist. Verwende ein bistabiles Schütz, das bei Stromausfall nicht von selbst schließen kann.
- en: On while the load draws current.
  de: Ein, solange die Last Strom zieht.
- en: On while the supply charges.
  de: Ein, solange das Netzteil lädt.
- en: The number that sets the load's current.
  de: Die Zahl-Entität, die den Strom der Last einstellt.
- en: The number that sets the voltage at which the load stops by itself.
  de: Die Zahl-Entität für die Spannung, bei der die Last von selbst abschaltet.
- en: The number that sets the charging voltage.
  de: Die Zahl-Entität, die die Ladespannung einstellt.
- en: The number that sets the charging current.
  de: Die Zahl-Entität, die den Ladestrom einstellt.
- en: The number that sets the voltage at which the supply stops by itself.
  de: Die Zahl-Entität für die Spannung, bei der das Netzteil von selbst abschaltet.
- en: In A or W. It is zero during the discharge and is put back afterwards. Never pick a BMS's protection setting.
  de: In A oder W. Sie steht während der Entladung auf null und wird danach zurückgestellt. Wähle niemals eine Schutzeinstellung eines BMS.
- en: In A or W. It holds the discharge to the current aimed at and is put back afterwards. Never pick a BMS's protection setting.
  de: In A oder W. Sie begrenzt die Entladung auf den Zielstrom und wird danach zurückgestellt. Wähle niemals eine Schutzeinstellung eines BMS.
- en: One for each slot, in order. On drains that cell.
  de: Einer je Platz, der Reihe nach. Eingeschaltet entlädt er diese Zelle.
- en: One for each slot, in order. Positive feeds that cell and negative drains it.
  de: Einer je Platz, der Reihe nach. Positiv lädt diese Zelle, negativ entlädt sie.
- en: Wiring
  de: Verdrahtung
- en: Reads the other way round
  de: Umgekehrte Bedeutung
- en: Choose each entity whose meaning is the opposite of that described above.
  de: Wähle jede Entität, die das Gegenteil des oben Beschriebenen bedeutet.
- en: Before any current flows
  de: Bevor Strom fließt
- en: '**Home Assistant cannot switch anything while it is down.** A load or a supply that is on then stays on. A BMS or a hardware cut-off that stops it without Home Assistant is required, and so is a fuse.


    {notes}


    {slots}'
  de: '**Home Assistant kann nichts schalten, solange es nicht läuft.** Eine eingeschaltete Last oder ein eingeschaltetes Netzteil bleibt dann an. Ein BMS oder eine Hardware-Abschaltung, die sie ohne Home Assistant stoppt, ist Pflicht, ebenso eine Sicherung.


    {notes}


    {slots}'
- en: A BMS or a hardware cut-off protects this battery
  de: Ein BMS oder eine Hardware-Abschaltung schützt diese Batterie
- en: It must stop both a discharge and a charge at the cells' limits, by itself.
  de: Der Schutz muss sowohl das Entladen als auch das Laden an den Grenzwerten der Zellen von selbst stoppen.
- en: A small pilot cell beside one cell of a standby string is isolated and emptied, while the string stays in service.
  de: Eine kleine Pilotzelle neben einer Zelle eines Notstromstrangs wird abgetrennt und entladen, während der Strang in Betrieb bleibt.
- en: Pilot rating
  de: Nennkapazität der Pilotzelle
- en: Design current of the string
  de: Auslegungsstrom des Strangs
- en: Pilot capacity at the test rate
  de: Kapazität der Pilotzelle bei der Testrate
- en: End voltage per cell
  de: Entladeschlussspannung pro Zelle
- en: Manual mode
  de: Handbetrieb
- en: The rated capacity of the pilot alone.
  de: Die Nennkapazität der Pilotzelle allein.
- en: The pilot is discharged at the same rate, scaled to its size. Leave empty to follow a sensor of the load's current.
  de: Die Pilotzelle wird mit derselben Rate entladen, umgerechnet auf ihre Größe. Leer lassen, um einem Sensor für den Laststrom zu folgen.
- en: From the datasheet. The result is compared with this instead of the rating, which matters for lead-acid above 0.1 C.
  de: Aus dem Datenblatt. Das Ergebnis wird damit statt mit der Nennkapazität verglichen. Das ist bei Bleibatterien über 0,1 C wichtig.
- en: For lead-acid, leave empty for 1.80 to 1.60 V according to the rate. Other chemistries need a value.
  de: Bei Bleibatterien leer lassen für 1,80 bis 1,60 V je nach Rate. Andere Zellchemien brauchen einen Wert.
- en: You work each switch that has no control, and confirm each step. With no control at all, only the pilot's voltage and current need sensors.
  de: Du bedienst jeden Schalter ohne Steuerelement selbst und bestätigst jeden Schritt. Ganz ohne Steuerelemente brauchen nur Spannung und Strom der Pilotzelle Sensoren.
- en: Schedule
  de: Zeitplan
- en: Run every
  de: Ausführen alle
- en: Time of day
  de: Uhrzeit
- en: Leave empty to run the test only when you start it.
  de: Leer lassen, damit der Test nur läuft, wenn du ihn startest.
- en: When a scheduled test starts, in local time.
  de: Wann ein geplanter Test beginnt, in Ortszeit.
- en: Reporting
  de: Ergebnisversand
- en: Management address
  de: Meldeadresse
- en: An http or https address that is sent each result as JSON. A test never depends on it.
  de: Eine http- oder https-Adresse, an die jedes Ergebnis als JSON gesendet wird. Ein Test hängt nie davon ab.
- en: Recharge
  de: Wiederaufladen
- en: Recharge voltage per cell
  de: Ladespannung pro Zelle
- en: Recharge current
  de: Ladestrom
- en: End of the recharge
  de: Ende des Wiederaufladens
- en: Longest recharge
  de: Längstes Wiederaufladen
- en: Difference for reconnecting
  de: Differenz zum Zuschalten
- en: Leave empty for the usual voltage. For lead-acid behind a contact that is 2.23 V.
  de: Leer lassen für die übliche Spannung. Bei Bleibatterien hinter einem Kontakt sind das 2,23 V.
- en: As a share of the rating per hour. At 0.2 C, a 100 Ah battery takes 20 A.
  de: Als Anteil der Nennkapazität pro Stunde. Bei 0,2 C nimmt eine Batterie mit 100 Ah 20 A auf.
- en: The recharge is over once its current has fallen below this.
  de: Das Wiederaufladen ist beendet, sobald der Strom unter diesen Wert gefallen ist.
- en: After this time the supply is switched off and the run waits for you.
  de: Nach dieser Zeit wird das Netzteil ausgeschaltet, und der Test wartet auf dich.
- en: The contact closes only when the pilot is this close to the main cell, per cell.
  de: Der Kontakt schließt erst, wenn die Pilotzelle so nah an der Hauptzelle liegt, pro Zelle gerechnet.
- en: Advanced
  de: Erweitert
- en: Full voltage per cell
  de: Vollspannung pro Zelle
- en: Highest temperature
  de: Höchste Temperatur
- en: Cells in the pilot
  de: Zellen im Pilotblock
- en: Current tolerance
  de: Stromtoleranz
- en: The least at which the battery counts as full. Leave empty for the chemistry's usual value.
  de: Ab dieser Spannung gilt die Batterie als voll. Leer lassen für den üblichen Wert der Zellchemie.
- en: A run ends above this. Charging also stays within the chemistry's own limits.
  de: Darüber endet ein Testlauf. Das Laden bleibt außerdem in den Grenzen der Zellchemie.
- en: More than one for a block. A 12 V lead-acid block has six.
  de: Mehr als eine bei einem Block. Ein 12-V-Bleiblock hat sechs.
- en: A run is invalid if the current strays further than this from its setting.
  de: Weicht der Strom um mehr als diesen Wert vom Sollwert ab, ist der Testlauf ungültig.
- en: Calibration
  de: Kalibrierung
- en: Add calibration
  de: Kalibrierung hinzufügen
- en: Change calibration
  de: Kalibrierung ändern
- en: One discharge from full to nearly empty measures the pack's capacity precisely.
  de: Eine Entladung von voll bis fast leer misst die Kapazität des Packs genau.
- en: Guided
  de: Geführt
- en: Automatic
  de: Automatisch
- en: Needs no equipment. You are told what to do next, and nothing is switched.
  de: Braucht keine Geräte. Du erfährst, was als Nächstes zu tun ist, und es wird nichts geschaltet.
- en: Works an inverter's limits, or a load, a supply and a contact.
  de: Steuert die Grenzwerte eines Wechselrichters oder eine Last, ein Netzteil und einen Kontakt.
- en: Everything here has a default or can stay empty.
  de: Alles hier hat einen Standardwert oder kann leer bleiben.
- en: Discharge current
  de: Entladestrom
- en: The current aimed at, as a share of the rating per hour. At 0.2 C the discharge takes about five hours.
  de: Der Zielstrom, als Anteil der Nennkapazität pro Stunde. Bei 0,2 C dauert die Entladung etwa fünf Stunden.
- en: When it is due
  de: Fälligkeit
- en: Counted from the last good measurement. Whichever comes first applies.
  de: Gezählt ab der letzten guten Messung. Es gilt, was zuerst eintritt.
- en: After days
  de: Nach Tagen
- en: After cycles
  de: Nach Zyklen
- en: After discharges
  de: Nach Entladungen
- en: Least time between calibrations
  de: Mindestabstand zwischen Kalibrierungen
- en: Start when due
  de: Bei Fälligkeit starten
- en: Leave empty if time alone does not make it due.
  de: Leer lassen, wenn Zeit allein sie nicht fällig macht.
- en: Equivalent full cycles. Leave empty to ignore them.
  de: Äquivalente Vollzyklen. Leer lassen, um sie zu ignorieren.
- en: Each discharge of at least a tenth of the rating counts once. Leave empty to ignore them.
  de: Jede Entladung von mindestens einem Zehntel der Nennkapazität zählt einmal. Leer lassen, um sie zu ignorieren.
- en: No calibration starts sooner than this after the last one.
  de: Nach der letzten Kalibrierung startet die nächste frühestens nach dieser Zeit.
- en: A due calibration then starts by itself, once the pack is full and the reserve is ready.
  de: Eine fällige Kalibrierung startet dann von selbst, sobald das Pack voll und die Reserve bereit ist.
- en: Group
  de: Gruppe
- en: For packs that share a load, and take turns while the others carry it.
  de: Für Packs, die sich eine Last teilen und reihum getestet werden, während die anderen sie tragen.
- en: Group name
  de: Gruppenname
- en: Least charge of a partner
  de: Mindestladezustand eines Partners
- en: Give the same name to each pack of the group. Leave empty for a lone pack.
  de: Gib bei jedem Pack der Gruppe denselben Namen an. Für ein einzelnes Pack leer lassen.
- en: A partner with less than this is not counted on to carry the load.
  de: Ein Partner mit weniger Ladung wird nicht zum Tragen der Last eingeplant.
- en: Only where the bench has a supply.
  de: Nur wenn der Prüfstand ein Netzteil hat.
- en: Difference for rejoining
  de: Differenz zum Zuschalten
- en: An isolated pack rejoins its partners only when it is this close to them, per cell.
  de: Ein abgetrenntes Pack wird seinen Partnern erst wieder zugeschaltet, wenn es so nah an ihnen liegt, pro Zelle gerechnet.
- en: Highest current
  de: Höchster Strom
- en: Charge allowed outside the window
  de: Erlaubte Ladung außerhalb des Fensters
- en: Longest discharge
  de: Längste Entladung
- en: Charge left before the knee
  de: Restladung vor dem Knick
- en: Cell voltage before the knee
  de: Zellspannung vor dem Knick
- en: Charge left after the knee
  de: Restladung nach dem Knick
- en: Cell voltage after the knee
  de: Zellspannung nach dem Knick
- en: The discharge should stay in a window from zero to this.
  de: Der Entladestrom soll in einem Fenster von null bis zu diesem Wert bleiben.
- en: A run is invalid if more than this share of its charge flowed outside that window.
  de: Ein Testlauf ist ungültig, wenn mehr als dieser Anteil seiner Ladung außerhalb des Fensters geflossen ist.
- en: The run ends without a result after this time.
  de: Nach dieser Zeit endet der Testlauf ohne Ergebnis.
- en: The voltage is noted here, just before it begins to fall steeply.
  de: Hier wird die Spannung festgehalten, kurz bevor sie steil abfällt.
- en: At rest. Leave empty to read it from the chemistry's curve.
  de: In Ruhe. Leer lassen, um sie aus der Kennlinie der Zellchemie zu lesen.
- en: The discharge stops here.
  de: Hier endet die Entladung.
- en: Under load, the discharge never goes below this. Leave empty for the chemistry's usual value.
  de: Unter Last geht die Entladung nie unter diesen Wert. Leer lassen für den üblichen Wert der Zellchemie.
- en: Screening
  de: Zellprüfung
- en: Add screening
  de: Zellprüfung hinzufügen
- en: Change screening
  de: Zellprüfung ändern
- en: All the cells are charged and discharged in series, and each gets its own result. The number of slots and a cell's rating are those of this pack. Each stage of the plan shows its charge current, discharge current, charge voltage and end voltage.
  de: Alle Zellen werden in Reihe geladen und entladen, und jede erhält ihr eigenes Ergebnis. Die Zahl der Plätze und die Nennkapazität einer Zelle sind die dieses Packs. Jede Stufe des Plans zeigt Ladestrom, Entladestrom, Ladespannung und Entladeschlussspannung.
- en: Plan
  de: Plan
- en: Cycles
  de: Zyklen
- en: Capacity to pass
  de: Kapazität zum Bestehen
- en: Balancing
  de: Zellausgleich
- en: Balancing current
  de: Ausgleichsstrom
- en: Each stage is one charge and one discharge. Add stages to measure at other currents or voltages.
  de: Jede Stufe ist eine Ladung und eine Entladung. Füge Stufen hinzu, um bei anderen Strömen oder Spannungen zu messen.
- en: How many times the plan is run.
  de: Wie oft der Plan ausgeführt wird.
- en: A cell with less than this share of its rating is rejected, unless a stage has a requirement of its own.
  de: Eine Zelle mit weniger als diesem Anteil ihrer Nennkapazität wird aussortiert, sofern eine Stufe keine eigene Anforderung hat.
- en: What holds each cell at its limit while the others catch up.
  de: Was jede Zelle an ihrer Grenze hält, während die anderen aufholen.
- en: The current of one bleed, or the most that a setpoint may be. Not needed for the BMS's own balancing.
  de: Der Strom eines Bleed-Widerstands oder der höchste erlaubte Sollwert. Für den Zellausgleich des BMS nicht nötig.
- en: Slots with a dummy
  de: Plätze mit Brücke
- en: End of the charge
  de: Ladeende
- en: Longest charge
  de: Längste Ladung
- en: Rest
  de: Ruhezeit
- en: Stop at the required time
  de: Bei der geforderten Zeit stoppen
- en: Hold the end voltage
  de: Entladeschlussspannung halten
- en: Slots that hold a shorting dummy from the start.
  de: Plätze, in denen von Anfang an eine Kurzschlussbrücke statt einer Zelle steckt.
- en: The charge is over once its current has fallen below this share of the rating per hour.
  de: Das Laden ist beendet, sobald der Strom unter diesen Anteil der Nennkapazität pro Stunde gefallen ist.
- en: A cell that is not full by then is rejected. Leave empty for twice the nominal time plus four hours.
  de: Eine Zelle, die bis dahin nicht voll ist, wird aussortiert. Leer lassen für die doppelte Nennzeit plus vier Stunden.
- en: The pause between a charge and a discharge.
  de: Die Pause zwischen Ladung und Entladung.
- en: Cells that last until then pass, with an "at least" instead of a capacity.
  de: Zellen, die so lange durchhalten, bestehen mit einem „mindestens“ statt einer Kapazität.
- en: Feed each empty cell through its balancer, until every cell has a capacity.
  de: Jede leere Zelle über ihren Balancer speisen, bis für jede Zelle eine Kapazität vorliegt.
- en: None, or worked by hand
  de: Nicht vorhanden oder von Hand bedient
- en: Entities in Home Assistant
  de: Entitäten in Home Assistant
- en: Rigol or Siglent, over SCPI
  de: Rigol oder Siglent, über SCPI
- en: Riden RD60xx, over Modbus
  de: Riden RD60xx, über Modbus
- en: Contact (on when open)
  de: Kontakt (ein, wenn offen)
- en: Auxiliary contact (on when open)
  de: Hilfskontakt (ein, wenn offen)
- en: Test current (positive when discharging)
  de: Teststrom (positiv beim Entladen)
- en: Mains present (on in a power cut)
  de: Netz vorhanden (ein bei Stromausfall)
- en: Reserve ready (on when not ready)
  de: Reserve bereit (ein, wenn nicht bereit)
- en: A bleed switch for each cell
  de: Ein Bleed-Schalter je Zelle
- en: A current setpoint for each cell
  de: Ein Stromsollwert je Zelle
- en: The BMS's own
  de: Durch das BMS selbst
- en: Charge current
  de: Ladestrom
- en: Leave empty for 0.2 C.
  de: Leer lassen für 0,2 C.
- en: Charge voltage per cell
  de: Ladespannung pro Zelle
- en: Leave empty for the chemistry's usual value.
  de: Leer lassen für den üblichen Wert der Zellchemie.
- en: Required time
  de: Geforderte Zeit
- en: A cell that is empty sooner is rejected.
  de: Eine Zelle, die früher leer ist, wird aussortiert.
- en: Required capacity
  de: Geforderte Kapazität
- en: A cell that gives less is rejected.
  de: Eine Zelle, die weniger liefert, wird aussortiert.
