- en: Request
  de: Anforderung
- en: Due rule
  de: Fälligkeitsregel
- en: Open the pilot's hand switch, so that it is cut off from the string. Then continue the test.
  de: Öffne den Handschalter der Pilotzelle, damit sie vom Strang getrennt ist. Setze dann den Test fort.
- en: Close the recharged pilot's hand switch, then continue the test.
  de: Schließe den Handschalter der wieder aufgeladenen Pilotzelle und setze dann den Test fort.
- en: Switch the load on, then continue the test at once. Stay with it until you are asked to switch it off.
  de: Schalte die Last ein und setze dann sofort den Test fort. Bleib dabei, bis du gebeten wirst, sie auszuschalten.
- en: Switch the load off now, then continue the test.
  de: Schalte die Last jetzt aus und setze dann den Test fort.
- en: Switch the charger on, then continue the test.
  de: Schalte das Ladegerät ein und setze dann den Test fort.
- en: Switch the charger off, then continue the test.
  de: Schalte das Ladegerät aus und setze dann den Test fort.
- en: 'Everything is off. Take out the rejected cells and put a shorting dummy in each of their slots: {slots}. Then continue the test.'
  de: 'Alles ist aus. Nimm die aussortierten Zellen heraus und setze in jeden ihrer Plätze eine Kurzschlussbrücke ein: {slots}. Setze dann den Test fort.'
- en: The recharge has been stopped, and the battery is still isolated. Check the bench, then continue the test to try again. Aborting ends the test and leaves the recharge to you. Never close the contact onto an emptied battery.
  de: Das Wiederaufladen wurde gestoppt, und die Batterie ist noch abgetrennt. Kontrolliere den Prüfstand und setze dann den Test fort, um es erneut zu versuchen. Ein Abbruch beendet den Test und überlässt dir das Wiederaufladen. Schließe den Kontakt niemals bei entladener Batterie.
- en: The load, the supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand. Home Assistant keeps trying to switch it off. If it was off after all and only the meters cannot show that, continue the test.
  de: Es lässt sich nicht bestätigen, dass die Last, das Netzteil oder ein Balancer aus ist. Geh hin und trenne den Prüfstand von Hand. Home Assistant versucht weiter, ihn auszuschalten. Wenn er doch aus war und nur die Messgeräte das nicht zeigen können, setze den Test fort.
- en: Let the battery charge until it is full and the current has dropped away. You may have to raise the inverter's charge limit to 100 %. The test notices this by itself, and waits for up to a week.
  de: Lass die Batterie laden, bis sie voll und der Strom abgeklungen ist. Vielleicht musst du die Ladegrenze des Wechselrichters auf 100 % anheben. Der Test erkennt das von selbst und wartet bis zu einer Woche.
- en: The battery is full. Now let the house run on it until it is nearly empty, with no charging in between. Switch solar and grid charging off, or begin in the evening, and lower the inverter's minimum state of charge so that it can go below 4 %. You will have little backup until it is recharged.
  de: Die Batterie ist voll. Lass sie jetzt das Haus versorgen, bis sie fast leer ist, ohne zwischendurch zu laden. Schalte das Laden aus PV und Netz aus oder beginne am Abend, und senke den Mindestladezustand des Wechselrichters, damit sie unter 4 % kommen kann. Bis sie wieder aufgeladen ist, hast du kaum Notstrom.
- en: The battery is full. In its app, switch solar and grid charging off, or begin in the evening, and set the backup reserve to its lowest. Then let the house run on it until it stops. A steady, high load gives the best figure. You will have no backup until it is recharged.
  de: Die Batterie ist voll. Schalte in ihrer App das Laden aus PV und Netz aus oder beginne am Abend, und stelle die Notstromreserve auf den niedrigsten Wert. Lass sie dann das Haus versorgen, bis sie stoppt. Eine gleichmäßige, hohe Last liefert den besten Wert. Bis sie wieder aufgeladen ist, hast du keinen Notstrom.
- en: The battery has stopped giving power. Lower its reserve if you can, and make sure that the house is drawing power. If it will go no lower, continue the test to end it here.
  de: Die Batterie gibt keine Leistung mehr ab. Senke ihre Reserve, wenn möglich, und stelle sicher, dass das Haus Strom verbraucht. Wenn sie sich nicht weiter entladen lässt, setze den Test fort, um ihn hier zu beenden.
- en: The battery's sensors are unavailable. Check its connection. The test goes on once they report again.
  de: Die Sensoren der Batterie sind nicht verfügbar. Prüfe ihre Verbindung. Der Test geht weiter, sobald sie wieder Werte melden.
- en: All is well. Use power as usual, and keep the battery from charging. You will be told when to recharge, which may be after the battery's own display shows 0 %.
  de: Alles in Ordnung. Verbrauche Strom wie gewohnt und verhindere, dass die Batterie lädt. Du erfährst, wann du wieder aufladen sollst. Das kann sein, nachdem die Anzeige der Batterie schon 0 % zeigt.
- en: Too little is being drawn for the test to end in time. Switch on something steady, such as a heater. If the inverter has stopped at its minimum state of charge, lower that setting.
  de: Es wird zu wenig entnommen, als dass der Test rechtzeitig enden könnte. Schalte einen gleichmäßigen Verbraucher ein, etwa ein Heizgerät. Wenn der Wechselrichter bei seinem Mindestladezustand gestoppt hat, senke diese Einstellung.
- en: The current is above what this test allows. Switch a large appliance off, or the run will not count.
  de: Der Strom ist höher, als dieser Test erlaubt. Schalte einen großen Verbraucher aus, sonst zählt der Testlauf nicht.
- en: The battery is being charged. Switch solar and grid charging off, or the run will not count.
  de: Die Batterie wird geladen. Schalte das Laden aus PV und Netz aus, sonst zählt der Testlauf nicht.
- en: Recharge the battery now, and put back any inverter settings that you changed for the test.
  de: Lade die Batterie jetzt wieder auf und stelle alle Einstellungen des Wechselrichters zurück, die du für den Test geändert hast.
- en: Check that the mains is present, and wait if it is not.
  de: Prüfe, ob Netzspannung anliegt, und warte, falls nicht.
- en: Check with a meter that there is at most {millivolts} mV across the open contact, and leave it open if there is more.
  de: Prüfe mit einem Messgerät, ob über dem offenen Kontakt höchstens {millivolts} mV anliegen, und lass ihn offen, wenn es mehr sind.
- en: Check that the pilot is between {low} and {high} °C, and keep checking while it charges.
  de: Prüfe, ob die Temperatur der Pilotzelle zwischen {low} und {high} °C liegt, und prüfe das während des Ladens weiter.
- en: Set the load to a constant {value} A.
  de: Stelle die Last auf konstant {value} A ein.
- en: If the load has a cut-off, set that to {value} V.
  de: Wenn die Last eine Abschaltung hat, stelle sie auf {value} V ein.
- en: Set the charger to {value} V.
  de: Stelle das Ladegerät auf {value} V ein.
- en: Limit the charger's current to {value} A.
  de: Begrenze den Strom des Ladegeräts auf {value} A.
- en: '{charge} Ah counted so far.'
  de: Bisher {charge} Ah gezählt.
- en: '{energy} kWh counted so far.'
  de: Bisher {energy} kWh gezählt.
- en: Undo what you changed for the test. Switch solar and grid charging back on, put the inverter's minimum state of charge and its charge limit back, and switch off any load that you added. Then let the battery recharge. You can start the calibration again at any time.
  de: Mache rückgängig, was du für den Test geändert hast. Schalte das Laden aus PV und Netz wieder ein, stelle Mindestladezustand und Ladegrenze des Wechselrichters zurück und schalte zusätzlich eingeschaltete Verbraucher aus. Lass die Batterie dann wieder aufladen. Du kannst die Kalibrierung jederzeit neu starten.
- en: The test is still under way.
  de: Der Test läuft noch.
- en: 'The test ended without a result. Reason: {reason}.'
  de: 'Der Test endete ohne Ergebnis. Grund: {reason}.'
- en: The battery holds {capacity} Ah, give or take {margin} Ah.
  de: Die Batterie fasst {capacity} Ah, plus/minus {margin} Ah.
- en: The battery holds {capacity} kWh, give or take {margin} kWh.
  de: Die Batterie fasst {capacity} kWh, plus/minus {margin} kWh.
- en: The battery holds at least {capacity} kWh. It was not measured down to empty, so it may hold more.
  de: Die Batterie fasst mindestens {capacity} kWh. Sie wurde nicht bis leer gemessen und fasst daher vielleicht mehr.
- en: The pilot gave {capacity} Ah, which is {ratio} % of {divisor}.
  de: Die Pilotzelle lieferte {capacity} Ah, das sind {ratio} % {divisor}.
- en: its rating, {reference} Ah
  de: ihrer Nennkapazität von {reference} Ah
- en: the datasheet's {reference} Ah at this rate
  de: der {reference} Ah, die das Datenblatt für diese Rate nennt
- en: 'Cells passed: {passed} of {tested}.'
  de: 'Bestandene Zellen: {passed} von {tested}.'
- en: 'Cells passed: {passed} of {tested}. Rejected slots: {slots}.'
  de: 'Bestandene Zellen: {passed} von {tested}. Aussortierte Plätze: {slots}.'
- en: From full to {soc} % it delivered {delivered} kWh.
  de: Von voll bis {soc} % lieferte sie {delivered} kWh.
- en: The capacity includes what the inverter is taken to have lost.
  de: Die Kapazität enthält den angenommenen Verlust des Wechselrichters.
- en: By that figure the string has reached its end of life.
  de: Nach diesem Wert hat der Strang sein Lebensende erreicht.
- en: Even healthy lead-acid gives less than its rating at this rate, so enter the datasheet's capacity at the test rate for a fair ratio.
  de: Auch eine gesunde Bleibatterie liefert bei dieser Rate weniger als ihre Nennkapazität. Gib für eine faire Quote die Kapazität laut Datenblatt bei der Testrate ein.
- en: The battery was left isolated, and has to be recharged before it is reconnected.
  de: Die Batterie ist abgetrennt geblieben und muss wieder aufgeladen werden, bevor sie zugeschaltet wird.
- en: There is no such run.
  de: Diesen Testlauf gibt es nicht.
- en: No curves are kept for this run.
  de: Für diesen Testlauf sind keine Kurven gespeichert.
- en: '≥ means at least: the cell did not reach the end voltage.'
  de: '≥ bedeutet mindestens: Die Zelle hat die Entladeschlussspannung nicht erreicht.'
- en: '* The charge began before the cell was empty, so this is less than its charge capacity.'
  de: '* Das Laden begann, bevor die Zelle leer war. Der Wert liegt daher unter ihrer Ladekapazität.'
- en: Each charge includes what the BMS bled off, which was not measured.
  de: Jede Ladung enthält, was das BMS beim Zellausgleich abgeleitet hat. Das wurde nicht gemessen.
- en: Empty after {reached} Ah, and {required} Ah were required.
  de: Leer nach {reached} Ah, gefordert waren {required} Ah.
- en: Empty after {reached} min, and {required} min were required.
  de: Leer nach {reached} min, gefordert waren {required} min.
- en: It stayed at {reached} V while others were charged to {required} V.
  de: Sie blieb bei {reached} V, während andere auf {required} V geladen wurden.
- en: Started
  de: Gestartet
- en: Started by
  de: Gestartet durch
- en: Rating
  de: Nennkapazität
- en: Delivered
  de: Geliefert
- en: Charged in between
  de: Zwischendurch geladen
- en: State of charge at the end
  de: Ladezustand am Ende
- en: Judged against
  de: Bezugswert
- en: Left at the end
  de: Rest am Ende
- en: Outside current window
  de: Außerhalb des Stromfensters
- en: Discharge time
  de: Entladedauer
- en: Full
  de: Voll
- en: Before the knee
  de: Vor dem Knick
- en: After the knee
  de: Nach dem Knick
- en: Stage, cycle
  de: Stufe, Zyklus
- en: Charged
  de: Geladen
- en: Fade
  de: Kapazitätsverlust
- en: Interruptions
  de: Unterbrechungen
- en: Energy charged
  de: Geladene Energie
- en: Energy discharged
  de: Entladene Energie
- en: Voltmeter of the load
  de: Voltmeter der Last
- en: Voltmeter of the supply
  de: Voltmeter des Netzteils
- en: Partners ready
  de: Partner bereit
- en: Partner under test
  de: Partner im Test
- en: Cell voltage
  de: Zellspannung
- en: Balancer current
  de: Balancer-Strom
- en: Bleed switch
  de: Bleed-Schalter
- en: Balancer setpoint
  de: Balancer-Sollwert
- en: Not judged
  de: Nicht bewertet
- en: 'Rejected: did not charge'
  de: 'Aussortiert: lädt nicht'
- en: 'Rejected: low capacity'
  de: 'Aussortiert: zu wenig Kapazität'
- en: Dummy
  de: Brücke
- en: Discharge curve (V)
  de: Entladekurve (V)
- en: Each cell's discharge in stage {stage} (V)
  de: Entladung jeder Zelle in Stufe {stage} (V)
- en: Current (A, positive when charging)
  de: Strom (A, positiv beim Laden)
- en: State of charge by the BMS (%)
  de: Ladezustand laut BMS (%)
- en: Energy delivered (kWh)
  de: Gelieferte Energie (kWh)
- en: Charge taken out (Ah)
  de: Entnommene Ladung (Ah)
- en: Hours since the start
  de: Stunden seit dem Start
- en: Minutes since the start
  de: Minuten seit dem Start
- en: Test bench
  de: Prüfstand
- en: Calibration due
  de: Kalibrierung fällig
- en: Waiting for
  de: Wartet auf
- en: Another test of this battery
  de: Anderen Test dieser Batterie
- en: The load and the supply to be off
  de: Ausschalten von Last und Netzteil
- en: The contact to be closed
  de: Schließen des Kontakts
- en: Another battery's test
  de: Test einer anderen Batterie
- en: A control
  de: Ein Steuerelement
- en: The battery's settings to be confirmed
  de: Bestätigung der Batterieeinstellungen
- en: A dummy to be fitted
  de: Einsetzen einer Kurzschlussbrücke
- en: The mains
  de: Netzspannung
- en: The battery to cool
  de: Abkühlen der Batterie
- en: A lower voltage
  de: Niedrigere Spannung
- en: A partner that can carry the load
  de: Einen Partner, der die Last tragen kann
- en: A partner's test
  de: Test eines Partners
- en: The reserve
  de: Die Reserve
- en: A sensor or control to be set up
  de: Einrichtung eines Sensors oder Steuerelements
- en: Settings that fit the battery
  de: Einstellungen, die zur Batterie passen
- en: Fresh readings
  de: Aktuelle Messwerte
- en: Home Assistant to finish reloading
  de: Ende des Neuladens von Home Assistant
- en: Room on the disk
  de: Freien Speicherplatz
- en: A load that the pilot can follow
  de: Eine Last, der die Pilotzelle folgen kann
- en: The least time between calibrations
  de: Mindestabstand zwischen Kalibrierungen
- en: The battery to warm
  de: Erwärmen der Batterie
- en: A higher voltage
  de: Höhere Spannung
- en: Continue test
  de: Test fortsetzen
- en: Pilot capacity
  de: Kapazität der Pilotzelle
- en: Understated by the high rate
  de: Durch hohe Rate unterschätzt
- en: Pilot ratio
  de: Quote der Pilotzelle
- en: Test progress
  de: Testfortschritt
- en: Test phase
  de: Testphase
- en: Idle
  de: Inaktiv
- en: Preparing
  de: Vorbereitung
- en: Waiting for a full charge
  de: Warten auf Vollladung
- en: Isolating
  de: Abtrennen
- en: Resting
  de: Ruhephase
- en: Switching off
  de: Ausschalten
- en: Waiting to recharge
  de: Warten auf Wiederaufladen
- en: Recharging
  de: Wiederaufladen
- en: Paused
  de: Pausiert
- en: Putting settings back
  de: Einstellungen zurückstellen
- en: Test
  de: Test
- en: Run ID
  de: Testlauf-ID
- en: Test next step
  de: Nächster Testschritt
- en: Nothing to do
  de: Nichts zu tun
- en: Open the contact
  de: Kontakt öffnen
- en: Close the contact
  de: Kontakt schließen
- en: Switch the load on
  de: Last einschalten
- en: Switch the load off
  de: Last ausschalten
- en: Switch the charger on
  de: Ladegerät einschalten
- en: Switch the charger off
  de: Ladegerät ausschalten
- en: Replace the rejected cells with dummies
  de: Aussortierte Zellen durch Brücken ersetzen
- en: Check the bench
  de: Prüfstand kontrollieren
- en: Disconnect the bench by hand
  de: Prüfstand von Hand trennen
- en: Charge the battery fully
  de: Batterie vollladen
- en: Let the house run on the battery
  de: Haus aus der Batterie versorgen
- en: Run the battery until it stops
  de: Batterie entladen, bis sie stoppt
- en: Lower the reserve, or continue
  de: Reserve senken oder fortsetzen
- en: Check the battery's sensors
  de: Sensoren der Batterie prüfen
- en: Keep discharging
  de: Weiter entladen
- en: Use more power
  de: Mehr Strom verbrauchen
- en: Use less power
  de: Weniger Strom verbrauchen
- en: Stop the charging
  de: Laden stoppen
- en: Recharge the battery
  de: Batterie wieder aufladen
- en: Slots
  de: Plätze
- en: Last test
  de: Letzter Test
- en: Completed
  de: Abgeschlossen
- en: No longer ready at the start
  de: Beim Start nicht mehr bereit
- en: Aborted
  de: Abgebrochen
- en: Interrupted by a restart
  de: Durch Neustart unterbrochen
- en: Readings stopped
  de: Messwerte ausgeblieben
- en: Voltage too high
  de: Spannung zu hoch
- en: Voltage too low
  de: Spannung zu niedrig
- en: Too hot
  de: Zu heiß
- en: Too cold
  de: Zu kalt
- en: Took too much charge
  de: Zu viel Ladung aufgenommen
- en: A control did not obey
  de: Ein Steuerelement folgte dem Befehl nicht
- en: Took too long
  de: Zu lange gedauert
- en: Mains failed
  de: Netz ausgefallen
- en: Partner could not carry the load
  de: Partner konnte die Last nicht tragen
- en: Reserve was lost
  de: Reserve weggefallen
- en: Current was not held
  de: Strom nicht gehalten
- en: Charged or overloaded during the discharge
  de: Während der Entladung geladen oder überlastet
- en: End of the discharge was not recognised
  de: Ende der Entladung nicht erkannt
- en: The meter did not show the discharge
  de: Der Zähler zeigte die Entladung nicht
- en: Readings too far apart to count the energy
  de: Messwerte zu selten, um die Energie zu zählen
- en: Voltages too far apart to reconnect
  de: Spannungen zu verschieden zum Zuschalten
- en: A dummy did not read 0 V
  de: Eine Brücke zeigte nicht 0 V
- en: Could not be saved or read back
  de: Speichern oder Zurücklesen fehlgeschlagen
- en: Software error
  de: Softwarefehler
- en: Valid
  de: Gültig
- en: Reason
  de: Grund
- en: Left isolated
  de: Abgetrennt geblieben
- en: Capacity (Ah)
  de: Kapazität (Ah)
- en: Capacity (kWh)
  de: Kapazität (kWh)
- en: Lower bound
  de: Untergrenze
- en: Delivered (kWh)
  de: Geliefert (kWh)
- en: State of charge at the end (%)
  de: Ladezustand am Ende (%)
- en: Judged against (Ah)
  de: Bezugswert (Ah)
- en: Ratio (%)
  de: Quote (%)
- en: Passed slots
  de: Bestandene Plätze
- en: Rejected slots
  de: Aussortierte Plätze
- en: Next test
  de: Nächster Test
- en: Run pilot test
  de: Pilottest ausführen
- en: Isolates the pilot cell, empties it, recharges it and reconnects it.
  de: Trennt die Pilotzelle ab, entlädt sie, lädt sie wieder auf und schaltet sie wieder zu.
- en: Run calibration
  de: Kalibrierung ausführen
- en: Measures the capacity by one discharge from full. With no controls set up, it tells you what to do and switches nothing.
  de: Misst die Kapazität durch eine Entladung der vollen Batterie. Sind keine Steuerelemente eingerichtet, erfährst du, was zu tun ist, und es wird nichts geschaltet.
- en: Run screening
  de: Zellprüfung ausführen
- en: Charges and discharges a string of cells, and judges each cell.
  de: Lädt und entlädt einen Strang von Zellen und bewertet jede Zelle.
- en: One stage for each charge and discharge. Voltages are per cell. The default is the plan that was set up.
  de: Eine Stufe je Ladung und Entladung. Spannungen gelten pro Zelle. Standard ist der eingerichtete Plan.
- en: How many times to go through the plan.
  de: Wie oft der Plan durchlaufen wird.
- en: Dummy slots
  de: Plätze mit Brücke
- en: The slots, counted from 1, that hold a shorting dummy from the start.
  de: Die Plätze, ab 1 gezählt, in denen von Anfang an eine Kurzschlussbrücke statt einer Zelle steckt.
- en: Confirms that you have done what the test asked for.
  de: Bestätigt, dass du getan hast, worum der Test gebeten hat.
- en: Switches the bench off. A battery that the test has isolated is still recharged and reconnected.
  de: Schaltet den Prüfstand aus. Eine vom Test abgetrennte Batterie wird trotzdem wieder aufgeladen und zugeschaltet.
- en: Give up on the bench
  de: Prüfstand aufgeben
- en: Ends a test whose bench cannot be confirmed off. Use it only once you have disconnected the bench by hand.
  de: Beendet einen Test, bei dem sich nicht bestätigen lässt, dass der Prüfstand aus ist. Nutze das erst, nachdem du den Prüfstand von Hand getrennt hast.
- en: Get report
  de: Bericht abrufen
- en: Returns the battery's health history and its test runs, each with links to a printable page and a spreadsheet.
  de: Gibt den Gesundheitsverlauf der Batterie und ihre Testläufe zurück, jeweils mit Links zu einer Druckseite und einer Tabelle.
- en: Return only this run, with its curves.
  de: Nur diesen Testlauf zurückgeben, mit seinen Kurven.
- en: Limit
  de: Höchstzahl
- en: The most runs to return, newest first.
  de: Wie viele Testläufe höchstens zurückgegeben werden, die neuesten zuerst.
- en: This battery has no run with the ID {run_id}.
  de: Diese Batterie hat keinen Testlauf mit der ID {run_id}.
- en: A test of this battery is under way. Let it finish, or abort it, first.
  de: Ein Test dieser Batterie läuft. Lass ihn zuerst enden oder brich ihn ab.
- en: This test is not set up for this battery. Add it on the Battery Pack Health integration page.
  de: Dieser Test ist für diese Batterie nicht eingerichtet. Füge ihn auf der Seite der Integration Battery Pack Health hinzu.
- en: This test needs the battery's voltage and current, which a closed system does not give. Start a calibration instead.
  de: Dieser Test braucht Spannung und Strom der Batterie, die ein geschlossenes System nicht liefert. Starte stattdessen eine Kalibrierung.
- en: The test counts the energy that leaves the battery and any that goes back in, but this battery's sensors meter only one direction. If it has a sensor for the other, reconfigure it.
  de: Der Test zählt die Energie, die die Batterie verlässt, und alle, die wieder hineinfließt. Die Sensoren dieser Batterie messen aber nur eine Richtung. Wenn sie einen Sensor für die andere hat, konfiguriere sie neu.
- en: The battery's cell count or the sign of its current looks wrong. Settle that in Repairs first.
  de: Die Zellenzahl der Batterie oder das Vorzeichen ihres Stroms scheint falsch. Kläre das zuerst unter Reparaturen.
- en: A test of this battery is already under way.
  de: Ein Test dieser Batterie läuft bereits.
- en: No test of this battery is under way.
  de: Für diese Batterie läuft kein Test.
- en: A test of {name} is using one of this test's controls.
  de: Ein Test von {name} verwendet eines der Steuerelemente dieses Tests.
- en: The battery is being reloaded, or Home Assistant is stopping.
  de: Der Eintrag der Batterie wird neu geladen, oder Home Assistant wird beendet.
- en: The test could not be saved, so nothing was switched. The disk may be full.
  de: Der Test konnte nicht gespeichert werden, daher wurde nichts geschaltet. Vielleicht ist der Datenträger voll.
- en: The test's settings no longer fit the battery (see {name}). Reconfigure the test.
  de: Die Einstellungen des Tests passen nicht mehr zur Batterie (siehe {name}). Konfiguriere den Test neu.
- en: 'The test has no sensor or control for: {roles}. Reconfigure the test.'
  de: 'Dem Test fehlt ein Sensor oder Steuerelement für: {roles}. Konfiguriere den Test neu.'
- en: A sensor that the test needs is unavailable, or has not reported lately.
  de: Ein Sensor, den der Test braucht, ist nicht verfügbar oder hat zuletzt nichts gemeldet.
- en: A cell is above the highest voltage that is safe for its chemistry.
  de: Eine Zelle liegt über der höchsten Spannung, die für ihre Zellchemie sicher ist.
- en: A cell is below the lowest voltage that is safe for its chemistry.
  de: Eine Zelle liegt unter der niedrigsten Spannung, die für ihre Zellchemie sicher ist.
- en: The battery is too hot.
  de: Die Batterie ist zu heiß.
- en: The battery is too cold.
  de: Die Batterie ist zu kalt.
- en: The mains has failed.
  de: Das Stromnetz ist ausgefallen.
- en: A switch, setpoint or instrument of the bench is unavailable.
  de: Ein Schalter, Sollwert oder Gerät des Prüfstands ist nicht verfügbar.
- en: The load, the supply or a balancer is already on. Switch it off first.
  de: Die Last, das Netzteil oder ein Balancer ist bereits an. Schalte das Gerät zuerst aus.
- en: The contact is open, so the battery is not in service.
  de: Der Kontakt ist offen, die Batterie ist also nicht in Betrieb.
- en: The battery is not full. Let it finish charging first.
  de: Die Batterie ist nicht voll. Lass sie zuerst fertig laden.
- en: The load's current is too small or too large for the pilot to follow.
  de: Der Laststrom ist zu klein oder zu groß, als dass die Pilotzelle ihm folgen könnte.
- en: Another battery of the group is under test.
  de: Eine andere Batterie der Gruppe wird gerade getestet.
- en: The other batteries of the group cannot carry the load now.
  de: Die anderen Batterien der Gruppe können die Last gerade nicht tragen.
- en: The reserve is not ready.
  de: Die Reserve ist nicht bereit.
- en: 'The last calibration was too recent. Days to wait: {days}. The least time between calibrations is in the test''s settings.'
  de: 'Die letzte Kalibrierung ist zu kurz her. Wartezeit in Tagen: {days}. Der Mindestabstand zwischen Kalibrierungen steht in den Einstellungen des Tests.'
- en: The battery has taken all that one charge may put in. Abort the test and have the battery checked.
  de: Die Batterie hat so viel aufgenommen, wie eine Ladung höchstens einspeisen darf. Brich den Test ab und lass die Batterie prüfen.
- en: A slot that should hold a dummy does not read about 0 V.
  de: An einem Platz, in dem eine Kurzschlussbrücke stecken sollte, liegt die Spannung nicht bei ungefähr 0 V.
- en: The test is not waiting for you.
  de: Der Test wartet nicht auf dich.
- en: A value in {name} is not a usable number.
  de: Ein Wert in {name} ist keine verwendbare Zahl.
- en: A value in {name} is out of range.
  de: Ein Wert in {name} liegt außerhalb des zulässigen Bereichs.
- en: A plan has 1 to 6 stages, and at most 24 over all its cycles.
  de: Ein Plan hat 1 bis 6 Stufen und über alle Zyklen höchstens 24.
- en: A voltage in the plan is outside what is safe for this chemistry. Voltages are per cell.
  de: Eine Spannung im Plan liegt außerhalb des für diese Zellchemie sicheren Bereichs. Spannungen gelten pro Zelle.
- en: A current in the plan is out of bounds. Charge at up to 1 C, and discharge at 0.01 to 5 C.
  de: Ein Strom im Plan liegt außerhalb der Grenzen. Lade mit bis zu 1 C und entlade mit 0,01 bis 5 C.
- en: An end voltage in the plan is not below its charge voltage.
  de: Eine Entladeschlussspannung im Plan liegt nicht unter ihrer Ladespannung.
- en: A charge current in the plan is not above the current at which the charge ends.
  de: Ein Ladestrom im Plan liegt nicht über dem Strom, bei dem das Laden endet.
- en: The test bench of {name} may still be on
  de: Der Prüfstand von {name} ist vielleicht noch an
- en: 'Its load, supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand.


    Home Assistant keeps trying to switch it off, and this message goes once the meters show that it is. Until then the battery cannot stay disabled. If the bench is gone for good, use the Abort test action with "Give up on the bench".'
  de: 'Es lässt sich nicht bestätigen, dass seine Last, sein Netzteil oder ein Balancer aus ist. Geh hin und trenne den Prüfstand von Hand.


    Home Assistant versucht weiter, ihn auszuschalten. Diese Meldung verschwindet, sobald die Messgeräte zeigen, dass er aus ist. Bis dahin kann die Batterie nicht deaktiviert bleiben. Wenn es den Prüfstand endgültig nicht mehr gibt, nutze die Aktion „Test abbrechen“ mit „Prüfstand aufgeben“.'
- en: A test has left {name} isolated
  de: Ein Test hat {name} abgetrennt zurückgelassen
- en: The test ended with the contact open, and the battery behind it may be empty. Recharge it by hand, and close the contact only once its voltage is within 50 mV per cell of the other side. Submit when that is done.
  de: Der Test endete mit offenem Kontakt, und die Batterie dahinter ist vielleicht leer. Lade sie von Hand wieder auf und schließe den Kontakt erst, wenn ihre Spannung höchstens 50 mV pro Zelle von der anderen Seite abweicht. Bestätige mit OK, wenn das erledigt ist.
- en: A test of {name} was cut short
  de: Ein Test von {name} wurde vorzeitig beendet
- en: Check the test bench of {name}
  de: Kontrolliere den Prüfstand von {name}
- en: The test could not be seen to its end. Check that the load, the supply and any balancers are off, and that the inverter's limits are as you want them. If a contact is open, the battery behind it may be empty, so recharge it before closing the contact. Submit when you have checked.
  de: Der Test konnte nicht bis zum Ende begleitet werden. Prüfe, ob die Last, das Netzteil und alle Balancer aus sind und ob die Grenzwerte des Wechselrichters so stehen, wie du sie willst. Ist ein Kontakt offen, kann die Batterie dahinter leer sein. Lade sie daher wieder auf, bevor du den Kontakt schließt. Bestätige mit OK, wenn du alles geprüft hast.
- en: A scheduled test of {name} cannot start
  de: Ein geplanter Test von {name} kann nicht starten
- en: '{reason}.


    The test stays due, and starts as soon as it can.'
  de: '{reason}.


    Der Test bleibt fällig und startet, sobald es möglich ist.'
- en: Test results of {name} are not being delivered
  de: Testergebnisse von {name} werden nicht zugestellt
- en: The management address has not taken them for several hours ({error}). They are kept and will be sent once it answers. You can correct or remove the address by reconfiguring the test.
  de: Die Meldeadresse nimmt sie seit mehreren Stunden nicht an ({error}). Sie werden aufbewahrt und gesendet, sobald sie antwortet. Du kannst die Adresse korrigieren oder entfernen, indem du den Test neu konfigurierst.
