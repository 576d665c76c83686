- en: Battery Pack Health
  de: Battery Pack Health
- en: What a battery really holds, how sure that is, and when to replace it.
  de: Was eine Batterie wirklich fasst, wie sicher das ist und wann sie ersetzt werden sollte.
- en: Battery
  de: Batterie
- en: Name (optional)
  de: Name (optional)
- en: Show what is left now
  de: Aktuelle Restladung anzeigen
- en: Show capacity over time
  de: Kapazitätsverlauf anzeigen
- en: Show the cells
  de: Zellen anzeigen
- en: Show what ages it
  de: Alterungsursachen anzeigen
- en: Show the degradation ratio
  de: Degradationsquote anzeigen
- en: Show how it is used
  de: Nutzung anzeigen
- en: Show the warranty
  de: Garantie anzeigen
- en: Show test results and start buttons
  de: Testergebnisse und Startschaltflächen anzeigen
- en: Show the health report button
  de: Schaltfläche „Zustandsbericht“ anzeigen
- en: The card's option {option} must be text.
  de: Die Kartenoption {option} muss Text sein.
- en: The card's option {option} must be true or false.
  de: Die Kartenoption {option} muss true oder false sein.
- en: Edit this card and choose a battery.
  de: Bearbeite diese Karte und wähle eine Batterie.
- en: This battery is not set up in Battery Pack Health. Edit the card and choose another.
  de: Diese Batterie ist in Battery Pack Health nicht eingerichtet. Bearbeite die Karte und wähle eine andere.
- en: This battery is disabled. Enable it under Settings, Devices & services.
  de: Diese Batterie ist deaktiviert. Aktiviere sie unter Einstellungen, Geräte & Dienste.
- en: This battery could not be loaded. Settings, Devices & services says why.
  de: Diese Batterie konnte nicht gestartet werden. Der Grund steht unter Einstellungen, Geräte & Dienste.
- en: Waiting for the battery to load…
  de: Warten auf die Daten der Batterie …
- en: Reconnecting
  de: Verbinde neu
- en: Reconnecting
  de: Zuschalten
  only: entity.*
- en: Home Assistant could not be reached.
  de: Home Assistant war nicht erreichbar.
- en: That could not be done
  de: Das hat nicht geklappt
- en: Details
  de: Details
- en: History
  de: Verlauf
- en: Cells
  de: Zellen
- en: Ageing
  de: Alterung
- en: Use
  de: Nutzung
- en: Warranty
  de: Garantie
- en: Tests
  de: Tests
- en: Health report
  de: Zustandsbericht
- en: Measurements as CSV
  de: Messungen als CSV
- en: Nothing needs doing.
  de: Es ist nichts zu tun.
- en: A guided test from full to empty would show what it really holds.
  de: Ein geführter Test von voll bis leer würde zeigen, was sie wirklich fasst.
- en: After the test
  de: Nach dem Test
- en: Closed system
  de: Geschlossenes System
- en: '{count} cell'
  de: '{count} Zelle'
- en: '{count} cells'
  de: '{count} Zellen'
- en: LFP
  de: LFP
- en: NMC
  de: NMC
- en: NCA
  de: NCA
- en: LCO
  de: LCO
- en: LMO
  de: LMO
- en: LTO
  de: LTO
- en: Sodium-ion
  de: Natrium-Ionen
- en: Sealed lead-acid
  de: Blei, verschlossen
- en: Flooded lead-acid
  de: Blei, nass
- en: NiMH
  de: NiMH
- en: Custom chemistry
  de: Eigene Zellchemie
- en: '{capacity} of {rated}'
  de: '{capacity} von {rated}'
- en: At least {capacity} of {rated}
  de: Mindestens {capacity} von {rated}
- en: at least
  de: mindestens
- en: likely {low}–{high}
  de: wahrscheinlich {low}–{high}
- en: By its pilot cell, tested {when}
  de: Laut Pilotzelle, getestet {when}
- en: End of life {level}
  de: Lebensende {level}
- en: New
  de: Neu
- en: BMS claims {claim}
  de: Laut BMS {claim}
- en: About {when}
  de: Etwa {when}
- en: Rests on the BMS's own state of charge, so it is not an independent measurement.
  de: Beruht auf dem Ladezustand des BMS und ist daher keine unabhängige Messung.
- en: This is the most that it has recently been seen to give. Its BMS implies {implied}, but may only be repeating the rating.
  de: Das ist das Meiste, was sie zuletzt nachweislich geliefert hat. Ihr BMS lässt auf {implied} schließen, wiederholt aber vielleicht nur die Nennkapazität.
- en: Rests on the BMS's own state of charge, which seems only to repeat the rating. The battery may hold less.
  de: Beruht auf dem Ladezustand des BMS, der offenbar nur die Nennkapazität wiedergibt. Die Batterie fasst vielleicht weniger.
- en: Check its settings first
  de: Zuerst Einstellungen prüfen
- en: Changed suddenly
  de: Plötzlich verändert
- en: Time to replace it
  de: Zeit für einen Austausch
- en: Fading too fast
  de: Altert zu schnell
- en: Held back by one cell
  de: Durch eine Zelle begrenzt
- en: Needs balancing
  de: Zellausgleich nötig
- en: Have one cell checked
  de: Eine Zelle prüfen lassen
- en: Check one cell's joints
  de: Anschlüsse einer Zelle prüfen
- en: Charged while freezing
  de: Bei Frost geladen
- en: Below its warranty
  de: Unter dem Garantiewert
- en: Kept too hot
  de: Steht zu heiß
- en: Not measured yet
  de: Noch nicht gemessen
- en: Only this much is proved
  de: Nur so viel ist belegt
- en: No longer being measured
  de: Wird nicht mehr gemessen
- en: No evidence of health
  de: Zustand nicht belegt
- en: Checking a change
  de: Änderung wird geprüft
- en: Not measured lately
  de: Länger nicht gemessen
- en: Only a rough figure
  de: Nur ein grober Wert
- en: May be worn out
  de: Vielleicht verschlissen
- en: Worn, but still serviceable
  de: Gealtert, aber noch brauchbar
- en: Serviceable, if its BMS is right
  de: Brauchbar, falls das BMS stimmt
- en: In good health
  de: In gutem Zustand
- en: Passed its pilot test
  de: Pilottest bestanden
- en: Every cell passed
  de: Alle Zellen bestanden
- en: Not every cell passed
  de: Nicht alle Zellen bestanden
- en: Screened {when}
  de: Geprüft {when}
- en: Given so far in this discharge
  de: Bisher in dieser Entladung abgegeben
- en: Taken in since the start or the last discharge
  de: Aufgenommen seit dem Start oder der letzten Entladung
- en: Passed
  de: Bestanden
- en: No charge
  de: Lädt nicht
- en: Yearly fade
  de: Verlust/Jahr
- en: End of life
  de: Lebensende
- en: Round trip
  de: Wirkungsgrad
- en: Measured
  de: Gemessen
- en: Voltage
  de: Spannung
- en: Current
  de: Strom
- en: Charge
  de: Ladezustand
- en: Power
  de: Leistung
- en: Counted
  de: Gezählt
- en: Running for
  de: Laufzeit
- en: Readings
  de: Messwerte
- en: A full charge
  de: Eine Vollladung
- en: A discharge
  de: Eine Entladung
- en: A rest
  de: Eine Ruhephase
- en: (done)
  de: (erledigt)
- en: No readings have arrived. Check that the battery is on and its sensors have values.
  de: Es sind keine Messwerte angekommen. Prüfe, ob die Batterie an ist und ihre Sensoren Werte haben.
- en: Use it as usual. Counting begins the next time it is charged to full.
  de: Nutze sie wie gewohnt. Die Zählung beginnt mit der nächsten Vollladung.
- en: It has not yet been low enough to measure.
  de: Sie war noch nicht leer genug für eine Messung.
- en: Use it as usual. Its voltage at rest shows how much it holds, so it need not go deep.
  de: Nutze sie wie gewohnt. Ihre Ruhespannung zeigt, wie viel sie fasst. Sie muss also nicht weit entladen werden.
- en: The readings have stopped. Check that the battery is on and its sensors have values.
  de: Es kommen keine Messwerte mehr. Prüfe, ob die Batterie an ist und ihre Sensoren Werte haben.
- en: Its capacity has jumped. See Repairs.
  de: Ihre Kapazität hat sich sprunghaft geändert. Siehe Reparaturen.
- en: A pilot test will give its first figure.
  de: Ein Pilottest liefert den ersten Wert.
- en: A screening will measure each of its cells.
  de: Eine Zellprüfung misst jede ihrer Zellen.
- en: Use it as usual. The first figure comes after one large swing of its charge, and will rest on the BMS's own state of charge.
  de: Nutze sie wie gewohnt. Der erste Wert kommt nach einer großen Änderung des Ladezustands und beruht auf dem Ladezustand des BMS.
- en: Everyday use has not been able to measure it.
  de: Im Alltagsbetrieb ließ sie sich nicht messen.
- en: Nothing can be measured until the current's sign is settled.
  de: Solange das Vorzeichen des Stroms nicht geklärt ist, lässt sich nichts messen.
- en: Nothing can be measured until the cell count is settled.
  de: Solange die Zellenzahl nicht geklärt ist, lässt sich nichts messen.
- en: The first measurement was too doubtful to show. Another cycle will decide.
  de: Die erste Messung war zu zweifelhaft für eine Anzeige. Ein weiterer Zyklus entscheidet.
- en: It has reached the end-of-life level. Plan a replacement.
  de: Sie hat die Schwelle für das Lebensende erreicht. Plane einen Austausch.
- en: Abnormal fade
  de: Auffälliger Kapazitätsverlust
- en: Unusual for its age. Check the warranty.
  de: Ungewöhnlich für ihr Alter. Prüfe die Garantie.
- en: Weak cell
  de: Schwache Zelle
- en: One cell holds clearly less than the rest, and balancing will not help.
  de: Eine Zelle fasst deutlich weniger als die übrigen, und ein Zellausgleich hilft nicht.
- en: Unbalanced cell
  de: Unausgeglichene Zelle
- en: Balancing the pack would give charge back.
  de: Ein Zellausgleich würde Ladung zurückbringen.
- en: Self-discharge
  de: Selbstentladung
- en: One cell loses charge by itself. It may have an internal short.
  de: Eine Zelle verliert von selbst Ladung. Sie hat vielleicht einen inneren Kurzschluss.
- en: High resistance
  de: Hoher Widerstand
- en: One cell may have a bad joint, which can get hot.
  de: Eine Zelle hat vielleicht einen schlechten Anschluss, der heiß werden kann.
- en: Storage stress
  de: Lagerstress
- en: It is often left hot and nearly full. Store it somewhere cooler, or less full.
  de: Sie steht oft heiß und fast voll. Lagere sie kühler oder weniger voll.
- en: Charging below freezing does lasting harm. Warm it first, or have its BMS or charger wait.
  de: Laden bei Frost schadet dauerhaft. Wärme sie vorher auf oder lass das BMS oder Ladegerät warten.
- en: It has long been hot and full, which ages it fast. Cool or ventilate its place.
  de: Sie ist seit Langem heiß und voll und altert dadurch schnell. Kühle oder lüfte ihren Standort.
- en: Warranty claim
  de: Garantiefall
- en: It holds less than was promised. Confirm that with a test, and send the health report to the seller.
  de: Sie fasst weniger als zugesagt. Bestätige das mit einem Test und schicke den Zustandsbericht an den Verkäufer.
- en: Sudden change
  de: Plötzliche Änderung
- en: It went from {before} to {now} within days, which is not ageing. A module may have dropped out, or a sensor or a setting changed.
  de: Sie ging binnen Tagen von {before} auf {now}. Das ist keine Alterung. Vielleicht ist ein Modul ausgefallen, oder ein Sensor oder eine Einstellung hat sich geändert.
- en: The readings have stopped
  de: Es kommen keine Messwerte mehr
- en: This is its last known figure. Check that the battery is on and its sensors have values.
  de: Das ist der letzte bekannte Wert. Prüfe, ob die Batterie an ist und ihre Sensoren Werte haben.
- en: The current wraps round
  de: Der Stromwert läuft über
- en: Past its limit the sensor shows the other sign. Those readings are left out.
  de: Jenseits seiner Grenze zeigt der Sensor das andere Vorzeichen. Diese Messwerte werden ausgelassen.
- en: The sensor counts in and out differently
  de: Der Sensor zählt Laden und Entladen verschieden
- en: The figure follows what comes out, and its band is wider.
  de: Der Wert folgt der entnommenen Ladung, und sein Unsicherheitsbereich ist breiter.
- en: The current's sign looks reversed
  de: Das Vorzeichen des Stroms scheint vertauscht
- en: Its voltage rises while the current says that it is discharging.
  de: Ihre Spannung steigt, während der Strom eine Entladung anzeigt.
- en: The cell count does not fit
  de: Die Zellenzahl passt nicht
- en: Its voltage does not match the number of cells that was entered.
  de: Ihre Spannung passt nicht zur eingegebenen Zellenzahl.
- en: The rating may be wrong
  de: Die Nennkapazität ist vielleicht falsch
- en: What it holds is far from the rating that was entered, so its health may be wrong too.
  de: Was sie fasst, liegt weit von der eingegebenen Nennkapazität entfernt. Auch der Gesundheitszustand kann daher falsch sein.
- en: The test bench is not confirmed off
  de: Abschaltung des Prüfstands nicht bestätigt
- en: Disconnect the load and the charger by hand.
  de: Trenne die Last und das Ladegerät von Hand.
- en: Open Repairs
  de: Reparaturen öffnen
- en: Reading its history
  de: Verlauf wird gelesen
- en: Past readings are being replayed, and may give a figure straight away.
  de: Frühere Messwerte werden ausgewertet und liefern vielleicht sofort einen Wert.
- en: A calibration would measure it
  de: Eine Kalibrierung würde sie messen
- en: It takes one discharge from full to nearly empty. A guided one needs no extra hardware.
  de: Dazu braucht es eine Entladung von voll bis fast leer. Die geführte Kalibrierung kommt ohne zusätzliche Hardware aus.
- en: Capacity ({unit})
  de: Kapazität ({unit})
- en: Capacity measurements over time
  de: Kapazitätsmessungen im Zeitverlauf
- en: Time range
  de: Zeitraum
- en: So far
  de: Bisher
- en: Outlook
  de: Ausblick
- en: Rejected
  de: Verworfen
- en: Estimate
  de: Schätzung
- en: Forecast
  de: Prognose
- en: Standard
  de: Standard
- en: 'Accepted: {reason}'
  de: 'Übernommen: {reason}'
- en: 'Rejected: {reason}'
  de: 'Verworfen: {reason}'
- en: full to empty
  de: voll bis leer
- en: part of a cycle
  de: Teilzyklus
- en: by the BMS's state of charge
  de: nach Ladezustand des BMS
- en: calibration
  de: Kalibrierung
- en: entered by hand
  de: von Hand eingegeben
- en: pilot test
  de: Pilottest
- en: the first measurement
  de: die erste Messung
- en: in line with what was expected
  de: wie erwartet
- en: a reference figure
  de: ein Referenzwert
- en: several measurements agree on the change
  de: mehrere Messungen bestätigen die Änderung
- en: higher than the battery could plausibly hold
  de: mehr, als die Batterie plausibel fassen kann
- en: an unconfirmed sudden drop
  de: ein unbestätigter plötzlicher Abfall
- en: too uncertain to use
  de: zu unsicher
- en: too far from the standard curve
  de: zu weit von der Standardkurve entfernt
- en: too large a step from the last one
  de: zu großer Sprung seit der letzten Messung
- en: you removed it
  de: von dir entfernt
- en: made under a setting that has since been corrected
  de: mit einer inzwischen korrigierten Einstellung gemessen
- en: Measurements
  de: Messungen
- en: Earlier measurements
  de: Frühere Messungen
- en: Hide measurements
  de: Messungen ausblenden
- en: Remove
  de: Entfernen
- en: Remove this measurement?
  de: Diese Messung entfernen?
- en: '{figure} ({origin}) will no longer count, and health is worked out again without it. This cannot be undone.'
  de: '{figure} ({origin}) zählt dann nicht mehr, und der Gesundheitszustand wird ohne diese Messung neu berechnet. Das lässt sich nicht rückgängig machen.'
- en: What the cells are compared by
  de: Wonach die Zellen verglichen werden
- en: Voltage of each cell now
  de: Aktuelle Spannung jeder Zelle
- en: Capacity
  de: Kapazität
- en: Capacity of each cell
  de: Kapazität jeder Zelle
- en: Balance
  de: Balance
- en: What each cell lacks when the first one is full
  de: Was jeder Zelle fehlt, wenn die erste voll ist
- en: Resistance
  de: Widerstand
- en: Resistance of each cell with its joints
  de: Widerstand jeder Zelle samt Anschlüssen
- en: '{spread} apart now'
  de: aktuell {spread} Differenz
- en: Cell {number}
  de: Zelle {number}
- en: Not known
  de: Unbekannt
- en: at least {low}
  de: mindestens {low}
- en: '{charge} short of full'
  de: '{charge} fehlen bis voll'
- en: '{cell} fills with the rest, but holds about {deficit} less. Replace it.'
  de: '{cell} wird mit den übrigen voll, fasst aber etwa {deficit} weniger. Ersetze sie.'
- en: Weak
  de: Schwach
- en: '{cell} is out of balance with the rest. Balance it.'
  de: '{cell} ist gegenüber den übrigen nicht ausgeglichen. Gleiche sie an.'
- en: Unbalanced
  de: Unausgeglichen
- en: '{cell} falls about {drift} further behind each week. Have it checked soon.'
  de: '{cell} fällt jede Woche um etwa {drift} weiter zurück. Lass sie bald prüfen.'
- en: '{cell} has clearly more resistance than the rest. Check its terminals and busbar.'
  de: '{cell} hat einen deutlich höheren Widerstand als die übrigen. Prüfe ihre Pole und den Zellverbinder.'
- en: That would give back about {charge}.
  de: Das würde etwa {charge} zurückbringen.
- en: 'More cells with a finding: {count}'
  de: 'Weitere Zellen mit Befund: {count}'
- en: One cell
  de: Eine Zelle
- en: '{cell} is the weakest: it holds about {deficit} less than the rest.'
  de: '{cell} ist die schwächste: Sie fasst etwa {deficit} weniger als die übrigen.'
- en: The cells are well matched in capacity.
  de: Die Kapazitäten der Zellen passen gut zusammen.
- en: The cells are compared after a few days of charging and discharging.
  de: Die Zellen werden nach einigen Tagen Laden und Entladen verglichen.
- en: Degradation ratio
  de: Degradationsquote
- en: Hot and nearly full for {share} of its {time} in storage.
  de: Heiß und fast voll während {share} der Lagerzeit ({time}).
- en: Never both hot and nearly full in its {time} in storage.
  de: In der Lagerzeit ({time}) nie zugleich heiß und fast voll.
- en: Counting time in use, it has been hot and nearly full for {time}.
  de: Einschließlich Betrieb war sie {time} lang heiß und fast voll.
- en: Stored well
  de: Gut gelagert
- en: Avoid leaving it both hot and nearly full
  de: Nicht zugleich heiß und fast voll stehen lassen
- en: Store it somewhere cooler, or less full
  de: Kühler oder weniger voll lagern
- en: What ages it
  de: Was sie altern lässt
- en: Modelled
  de: Modelliert
- en: Time spent full
  de: Hoher Ladezustand
- en: What the chart shows
  de: Was das Diagramm zeigt
- en: Hours
  de: Stunden
- en: Hours by state of charge
  de: Stunden nach Ladezustand
- en: Hours by state of charge and temperature
  de: Stunden nach Ladezustand und Temperatur
- en: Depth
  de: Tiefe
- en: Cycles by depth
  de: Zyklen nach Tiefe
- en: Rate
  de: C-Rate
- en: Share of the charge moved, by C-rate
  de: Anteil der umgesetzten Ladung nach C-Rate
- en: Efficiency
  de: Effizienz
- en: Round-trip efficiency by month
  de: Gesamtwirkungsgrad nach Monat
- en: '{low} to {high}'
  de: '{low} bis {high}'
- en: below {high}
  de: unter {high}
- en: above {low}
  de: über {low}
- en: 'State of charge: {range}'
  de: 'Ladezustand: {range}'
- en: 'Temperature: {range}'
  de: 'Temperatur: {range}'
- en: 'Depth: {range}'
  de: 'Tiefe: {range}'
- en: 'Rate: {range}'
  de: 'C-Rate: {range}'
- en: '{count} cycle'
  de: '{count} Zyklus'
- en: '{count} cycles'
  de: '{count} Zyklen'
- en: Mean charge
  de: Ø Ladezustand
- en: Mean temperature
  de: Mittlere Temperatur
- en: Mean temperature
  de: Ø Temperatur
  only: common.card_*
- en: Mean depth
  de: Ø Tiefe
- en: Mean rate
  de: Mittlere C-Rate
- en: Mean rate
  de: Ø C-Rate
  only: common.card_*
- en: Cycles a year
  de: Zyklen/Jahr
- en: Watched for
  de: Beobachtet
- en: Warranty used
  de: Garantie verbraucht
- en: The warranty is running.
  de: Die Garantie läuft.
- en: The warranty has ended.
  de: Die Garantie ist abgelaufen.
- en: It ends on {when}.
  de: Sie endet am {when}.
- en: At this rate of use, its energy limit is reached around {when}.
  de: Bei dieser Nutzung ist die Energiegrenze etwa im {when} erreicht.
- en: At this rate of use, its cycle limit is reached around {when}.
  de: Bei dieser Nutzung ist die Zyklengrenze etwa im {when} erreicht.
- en: The warranty ends soon
  de: Die Garantie endet bald
- en: Run a test now, while a claim can still be made.
  de: Führe jetzt einen Test aus, solange du noch Ansprüche geltend machen kannst.
- en: Promised today
  de: Heute zugesagt
- en: Delivered in its life
  de: Bisher geliefert
- en: Cycles in its life
  de: Zyklen gesamt
- en: 'Next: {when}'
  de: 'Nächster Test: {when}'
- en: Due since {when}
  de: Fällig seit {when}
- en: Due now
  de: Jetzt fällig
- en: 'Waiting: {reason}'
  de: 'Wartet: {reason}'
- en: Report
  de: Bericht
- en: CSV
  de: CSV
- en: Earlier runs ({count})
  de: Frühere Testläufe ({count})
- en: Hide
  de: Ausblenden
- en: 'No result: {reason}'
  de: 'Kein Ergebnis: {reason}'
- en: '{capacity}, {ratio} of {reference}'
  de: '{capacity}, {ratio} von {reference}'
- en: Measured {capacity}
  de: '{capacity} gemessen'
- en: Measured at least {capacity}
  de: Mindestens {capacity} gemessen
- en: '{count} cell passed'
  de: '{count} Zelle bestanden'
- en: All {count} cells passed
  de: Alle {count} Zellen bestanden
- en: '{passed} of {count} cell passed; rejected: no. {slots}'
  de: '{passed} von {count} Zelle bestanden; aussortiert: Nr. {slots}'
- en: '{passed} of {count} cells passed; rejected: no. {slots}'
  de: '{passed} von {count} Zellen bestanden; aussortiert: Nr. {slots}'
- en: left isolated
  de: abgetrennt geblieben
- en: Voltage during the test
  de: Spannung während des Tests
- en: State of charge during the test
  de: Ladezustand während des Tests
- en: after {time}
  de: nach {time}
- en: Start
  de: Starten
- en: Start
  de: Beginn
  only: services.*
- en: Start pilot test
  de: Pilottest starten
- en: Start a pilot test of {name}?
  de: Pilottest von {name} starten?
- en: 'This isolates the pilot cell, discharges it at the test current, then recharges and reconnects it. It switches real current: make sure that the rig is ready.'
  de: 'Die Pilotzelle wird abgetrennt, mit dem Teststrom entladen, dann wieder aufgeladen und zugeschaltet. Dabei wird echter Strom geschaltet: Stelle sicher, dass der Aufbau bereit ist.'
- en: Start calibration
  de: Kalibrierung starten
- en: Start a calibration of {name}?
  de: Kalibrierung von {name} starten?
- en: 'This discharges the battery from full to nearly empty, so it will have little in reserve. It switches real current: make sure that the equipment is ready.'
  de: 'Die Batterie wird von voll bis fast leer entladen und hat dann kaum Reserve. Dabei wird echter Strom geschaltet: Stelle sicher, dass die Geräte bereit sind.'
- en: Start guided calibration
  de: Geführte Kalibrierung starten
- en: Nothing is switched. You will be asked to charge the battery to full and then run it nearly empty, so it will have little in reserve for a while.
  de: Es wird nichts geschaltet. Du wirst gebeten, die Batterie vollzuladen und dann fast ganz zu entladen. Sie hat also eine Weile kaum Reserve.
- en: Start screening
  de: Zellprüfung starten
- en: Start a screening of {name}?
  de: Zellprüfung von {name} starten?
- en: 'This charges and discharges the whole string, following your plan. It switches real current: make sure that every cell is connected and the bench is ready.'
  de: 'Der ganze Strang wird nach deinem Plan geladen und entladen. Dabei wird echter Strom geschaltet: Stelle sicher, dass jede Zelle angeschlossen und der Prüfstand bereit ist.'
- en: Continue
  de: Fortsetzen
- en: Abort test
  de: Test abbrechen
- en: Pause recharge
  de: Aufladen pausieren
- en: Abort the test?
  de: Test abbrechen?
- en: What has been counted so far will be lost. Remember to put back the inverter settings that you changed for the test.
  de: Was bisher gezählt wurde, geht verloren. Denke daran, die für den Test geänderten Einstellungen des Wechselrichters zurückzustellen.
- en: The test ends here. A battery that it has isolated stays so until you recharge and reconnect it.
  de: Der Test endet hier. Hat er eine Batterie abgetrennt, bleibt sie abgetrennt, bis du sie wieder auflädst und zuschaltest.
- en: Charge now
  de: Aktuelle Ladung
- en: '{amount} left'
  de: '{amount} übrig'
- en: '{amount} left of {usable}'
  de: '{amount} von {usable} übrig'
- en: empty in about {time}
  de: leer in etwa {time}
- en: at the reserve in about {time}
  de: Reserve erreicht in etwa {time}
- en: full in about {time}
  de: voll in etwa {time}
- en: Its BMS shows {points} points more than this.
  de: Ihr BMS zeigt {points} Prozentpunkte mehr an.
- en: Its BMS shows {points} points less than this.
  de: Ihr BMS zeigt {points} Prozentpunkte weniger an.
- en: '{count} pack'
  de: '{count} Pack'
- en: '{count} packs in parallel'
  de: '{count} Packs parallel'
- en: The total appears once every pack has been measured.
  de: Die Summe erscheint, sobald jedes Pack gemessen wurde.
- en: Lowest health
  de: Schlechtester Zustand
- en: The worst cell is number {number} of {pack}.
  de: Die schlechteste Zelle ist Nummer {number} von {pack}.
- en: The pack's own card says more.
  de: Mehr steht auf der Karte des Packs.
- en: Share of current
  de: Stromanteil
- en: BMS current error
  de: BMS-Stromfehler
- en: '{pack} has dropped out'
  de: '{pack} ist ausgefallen'
- en: It carries no current while the others do. Check its BMS, breaker and fuse. This is not counted as fade.
  de: Es führt keinen Strom, die anderen schon. Prüfe sein BMS, den Schutzschalter und die Sicherung. Das zählt nicht als Kapazitätsverlust.
- en: '{pack} gives no readings'
  de: '{pack} liefert keine Messwerte'
- en: It may be switched off, or only its link may be down.
  de: Vielleicht ist es ausgeschaltet, oder nur seine Datenverbindung ist unterbrochen.
- en: '{pack} is not pulling its weight'
  de: '{pack} trägt zu wenig bei'
- en: It carries {share} of the current, where {fair} would match its capacity. Check its cables, fuse and terminals.
  de: Es führt {share} des Stroms, zu seiner Kapazität würden {fair} passen. Prüfe seine Kabel, die Sicherung und die Pole.
- en: The shunt is not being used
  de: Der Shunt wird nicht verwendet
- en: With no shunt, each pack's current is taken as its BMS reads it.
  de: Ohne Shunt gilt der Strom jedes Packs so, wie sein BMS ihn misst.
- en: The shunt is being compared with the packs. That takes a day or two of use.
  de: Der Shunt wird mit den Packs verglichen. Das dauert ein bis zwei Tage Betrieb.
- en: The capacities are corrected by the shunt.
  de: Die Kapazitäten werden mit dem Shunt korrigiert.
- en: Its sensor gives no current. The last corrections stay.
  de: Sein Sensor liefert keinen Stromwert. Die letzten Korrekturen bleiben.
- en: It does not show the sum of these packs' currents. Check that the bank has every pack that is behind it, and no other.
  de: Er zeigt nicht die Summe der Ströme dieser Packs. Prüfe, ob die Bank jedes Pack hinter dem Shunt enthält und kein anderes.
