- en: Let it charge to full once.
  de: Lass sie einmal vollladen.
- en: Go down to about {floor} % once to get a first figure.
  de: Entlade einmal bis etwa {floor} %, um einen ersten Wert zu erhalten.
- en: Go down to about {floor} % once to narrow this from ±{now} to ±{then}.
  de: Entlade einmal bis etwa {floor} %, um die Unsicherheit von ±{now} auf ±{then} zu senken.
- en: Go from full down to about {floor} % once to prove more of it.
  de: Entlade einmal von voll bis etwa {floor} %, um mehr Kapazität zu belegen.
- en: Go down to about {floor} % once to bring this up to date.
  de: Entlade einmal bis etwa {floor} %, um den Wert zu aktualisieren.
- en: Let it stand for a few hours with no load after an ordinary discharge.
  de: Lass sie nach einer normalen Entladung einige Stunden ohne Last stehen.
- en: Run a calibration, as everyday use can tell no more.
  de: Führe eine Kalibrierung aus, denn mehr gibt der Alltagsbetrieb nicht her.
- en: BMS alarm
  de: BMS-Alarm
- en: Alarms
  de: Alarme
- en: Full charge capacity
  de: Vollladekapazität
- en: Lower bound (90 %)
  de: Untergrenze (90 %)
- en: Upper bound (90 %)
  de: Obergrenze (90 %)
- en: Basis
  de: Grundlage
- en: Measured independently
  de: Unabhängig gemessen
- en: Rests on the BMS's state of charge
  de: Beruht auf dem Ladezustand des BMS
- en: Rated capacity
  de: Nennkapazität
- en: Usable energy (by SoC)
  de: Nutzbare Energie (SoC)
- en: BMS claims
  de: Laut BMS
- en: State of health (by BMS SoC)
  de: Gesundheitszustand (nach BMS-SoC)
- en: Status
  de: Status
- en: Waiting for readings
  de: Wartet auf Messwerte
- en: Needs one full charge
  de: Braucht eine Vollladung
- en: Needs one deeper discharge
  de: Braucht eine tiefere Entladung
- en: Needs a rest after a discharge
  de: Braucht Ruhe nach einer Entladung
- en: 'Needs a calibration: everyday use is too shallow to measure'
  de: 'Braucht eine Kalibrierung: Alltagszyklen zu flach zum Messen'
- en: 'The current''s sign looks reversed: see Repairs'
  de: 'Vorzeichen des Stroms scheint vertauscht: siehe Reparaturen'
- en: 'The cell count does not fit: see Repairs'
  de: 'Zellenzahl passt nicht: siehe Reparaturen'
- en: Needs another cycle to confirm a change
  de: Braucht einen weiteren Zyklus, um eine Änderung zu bestätigen
- en: 'Its capacity has jumped: see Repairs'
  de: 'Kapazität sprunghaft geändert: siehe Reparaturen'
- en: Up to date
  de: Aktuell
- en: Would help most
  de: Würde am meisten helfen
- en: A deeper discharge
  de: Eine tiefere Entladung
- en: A calibration
  de: Eine Kalibrierung
- en: Go down to (%)
  de: Entladen bis (%)
- en: Margin now (± points)
  de: Unsicherheit jetzt (± Punkte)
- en: Margin afterwards (± points)
  de: Unsicherheit danach (± Punkte)
- en: Hours stored
  de: Lagerstunden
- en: Each cell
  de: Je Zelle
- en: Expected end of life
  de: Erwartetes Lebensende
- en: Fade per year
  de: Kapazitätsverlust pro Jahr
- en: Stress hours
  de: Stressstunden
- en: Equivalent cycles
  de: Äquivalente Zyklen
- en: Throughput
  de: Durchsatz
- en: Last measured
  de: Zuletzt gemessen
- en: Estimated state of charge
  de: Geschätzter Ladezustand
- en: Cell imbalance
  de: Zelldifferenz
- en: Weakest cell
  de: Schwächste Zelle
- en: Holds less by (%)
  de: Fasst weniger um (%)
- en: Round-trip efficiency
  de: Gesamtwirkungsgrad
- en: Each month (%)
  de: Je Monat (%)
- en: Warranty throughput
  de: Garantiedurchsatz
- en: Capacity at the rated hour rate
  de: Kapazität bei Nennentladezeit
- en: Current offset
  de: Strom-Offset
- en: Dropped readings
  de: Verworfene Messwerte
- en: State of charge
  de: Ladezustand
- en: BMS health claim
  de: Gesundheit laut BMS
- en: Energy in
  de: Energie geladen
- en: Energy out
  de: Energie entladen
- en: Cell {number} voltage
  de: Zelle {number} Spannung
- en: Battery alert raised
  de: Batteriewarnung ausgelöst
- en: Triggers when any of a battery's alerts is raised.
  de: Wird ausgelöst, sobald eine beliebige Warnung einer Batterie aktiv wird.
- en: Battery reached end of life
  de: Batterie hat ihr Lebensende erreicht
- en: Triggers when health, or a pilot test's ratio, falls to the end-of-life level.
  de: Wird ausgelöst, sobald der Gesundheitszustand oder die Quote eines Pilottests auf die Schwelle für das Lebensende fällt.
- en: Battery is fading abnormally
  de: Batterie verliert auffällig Kapazität
- en: Triggers when capacity falls well beyond what is normal for the battery.
  de: Wird ausgelöst, sobald die Kapazität weit stärker fällt, als für die Batterie normal ist.
- en: Battery is stored hot and full
  de: Batterie wird heiß und voll gelagert
- en: Triggers when the degradation ratio rises above its alert level.
  de: Wird ausgelöst, sobald die Degradationsquote über ihre Warnschwelle steigt.
- en: Battery has a weak cell
  de: Batterie hat eine schwache Zelle
- en: Triggers when one cell holds clearly less than the rest.
  de: Wird ausgelöst, sobald eine Zelle deutlich weniger fasst als die übrigen.
- en: Battery capacity changed suddenly
  de: Batteriekapazität plötzlich geändert
- en: Triggers when capacity jumps within days, as when a module drops out or a sensor changes.
  de: Wird ausgelöst, sobald die Kapazität binnen Tagen springt, etwa weil ein Modul ausfällt oder sich ein Sensor ändert.
- en: Battery alert cleared
  de: Batteriewarnung beendet
- en: Triggers when one of a battery's alerts ends.
  de: Wird ausgelöst, sobald eine Warnung einer Batterie endet.
- en: Battery capacity measured
  de: Batteriekapazität gemessen
- en: Triggers for each capacity measurement, accepted or rejected.
  de: Wird bei jeder Kapazitätsmessung ausgelöst, ob übernommen oder verworfen.
- en: Battery switched on
  de: Batterie eingeschaltet
- en: Triggers when a battery comes on after storage, with its new degradation ratio and advice.
  de: Wird ausgelöst, sobald eine Batterie nach der Lagerung eingeschaltet wird, mit neuer Degradationsquote und Empfehlung.
- en: Battery test started
  de: Batterietest gestartet
- en: Triggers when a pilot test, calibration or screening starts.
  de: Wird ausgelöst, sobald ein Pilottest, eine Kalibrierung oder eine Zellprüfung startet.
- en: Battery test needs you
  de: Batterietest braucht dich
- en: Triggers when a running test asks you to do something.
  de: Wird ausgelöst, sobald ein laufender Test dich bittet, etwas zu tun.
- en: Battery test finished
  de: Batterietest abgeschlossen
- en: Triggers when a test ends with a result.
  de: Wird ausgelöst, sobald ein Test mit einem Ergebnis endet.
- en: Battery test failed
  de: Batterietest fehlgeschlagen
- en: Triggers when a test is aborted or ends without a valid result.
  de: Wird ausgelöst, sobald ein Test abgebrochen wird oder ohne gültiges Ergebnis endet.
- en: Battery test bench is not safe
  de: Batterieprüfstand ist nicht sicher
- en: Triggers when a test's load, supply or balancer cannot be confirmed off.
  de: Wird ausgelöst, sobald sich nicht bestätigen lässt, dass Last, Netzteil oder Balancer eines Tests aus ist.
