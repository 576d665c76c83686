- en: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
  de: Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.
- en: Battery health report
  de: Batterie-Zustandsbericht
- en: As of {date}
  de: 'Stand: {date}'
- en: Made with Battery Pack Health
  de: Erstellt mit Battery Pack Health
- en: Model
  de: Modell
- en: Serial number
  de: Seriennummer
- en: Chemistry
  de: Zellchemie
- en: Cells in series
  de: Zellen in Reihe
- en: Installed
  de: In Betrieb seit
- en: '90 % band: {low} to {high}'
  de: '90-%-Bereich: {low} bis {high}'
- en: Its BMS implies {value}, but may only be repeating the rating.
  de: Ihr BMS lässt auf {value} schließen, wiederholt aber vielleicht nur die Nennkapazität.
- en: The most that it has recently been seen to give.
  de: Das Meiste, was sie zuletzt nachweislich geliefert hat.
- en: At the rated rate
  de: Bei Nennentladerate
- en: Measured fade a year
  de: Gemessener Verlust pro Jahr
- en: 'Alerts: {alerts}.'
  de: 'Warnungen: {alerts}.'
- en: There have been no usable readings.
  de: Es gab keine verwertbaren Messwerte.
- en: The readings have stopped.
  de: Es kommen keine Messwerte mehr.
- en: It has not lately been seen fully charged.
  de: In letzter Zeit wurde keine Vollladung beobachtet.
- en: It has not lately been discharged far enough to measure.
  de: Sie wurde in letzter Zeit nicht weit genug für eine Messung entladen.
- en: Everyday use has been too shallow to measure it.
  de: Die Zyklen im Alltag waren für eine Messung zu flach.
- en: It has not lately rested after a discharge.
  de: Sie hat in letzter Zeit nicht nach einer Entladung geruht.
- en: Nothing can be measured until the number of cells is settled.
  de: Solange die Zellenzahl nicht geklärt ist, lässt sich nichts messen.
- en: The measurements so far are too doubtful to show. Another cycle will decide.
  de: Die bisherigen Messungen sind zu zweifelhaft für eine Angabe. Ein weiterer Zyklus entscheidet.
- en: Its capacity has jumped, and the cause is not known.
  de: Ihre Kapazität hat sich sprunghaft geändert, und die Ursache ist unbekannt.
- en: The measurements are too uncertain to give a figure.
  de: Die Messungen sind zu unsicher, um einen Wert anzugeben.
- en: This is the owner's own measurement, not a certified test.
  de: Dies ist eine eigene Messung des Betreibers, keine zertifizierte Prüfung.
- en: Capacity is worked out from the battery's current and voltage in everyday use. It does not rest on the health or the state of charge that the battery management system (BMS) reports.
  de: Die Kapazität wird aus Strom und Spannung der Batterie im Alltagsbetrieb berechnet. Sie beruht weder auf dem Gesundheitszustand noch auf dem Ladezustand, den das Batteriemanagementsystem (BMS) meldet.
- en: It draws on a test discharge, listed below, which does not rest on the health that the BMS reports.
  de: Der Wert stützt sich auf eine unten aufgeführte Testentladung, die nicht auf dem vom BMS gemeldeten Gesundheitszustand beruht.
- en: Capacity rests on the state of charge that the battery management system (BMS) reports, so it is not independent of the battery's maker.
  de: Die Kapazität beruht auf dem Ladezustand, den das Batteriemanagementsystem (BMS) meldet. Sie ist daher nicht unabhängig vom Hersteller der Batterie.
- en: It draws on a test discharge, listed below. Between tests, it rests on the state of charge that the battery management system (BMS) reports.
  de: Der Wert stützt sich auf eine unten aufgeführte Testentladung. Zwischen den Tests beruht er auf dem Ladezustand, den das Batteriemanagementsystem (BMS) meldet.
- en: It draws on a figure that the owner typed in, listed below.
  de: Der Wert stützt sich auf eine unten aufgeführte Eingabe des Betreibers.
- en: It draws on a test of one cell, which stands for the rest.
  de: Der Wert stützt sich auf den Test einer Zelle, die für die übrigen steht.
- en: The current's sign looks reversed, so the figures may be wrong.
  de: Das Vorzeichen des Stroms scheint vertauscht, daher können die Werte falsch sein.
- en: The voltage does not fit the number of cells that was entered, so the figures may be wrong.
  de: Die Spannung passt nicht zur eingegebenen Zellenzahl, daher können die Werte falsch sein.
- en: The capacity is far from the rating that was entered, so the state of health may be wrong.
  de: Die Kapazität liegt weit von der eingegebenen Nennkapazität entfernt, daher kann der Gesundheitszustand falsch sein.
- en: The current sensor shows the wrong sign past its limit. Those readings are left out.
  de: Der Stromsensor zeigt jenseits seiner Grenze das falsche Vorzeichen. Diese Messwerte werden ausgelassen.
- en: The current sensor counts charge and discharge differently. The band is wider for it.
  de: Der Stromsensor zählt Laden und Entladen verschieden. Der Unsicherheitsbereich ist deshalb breiter.
- en: The BMS seems only to repeat the rating. The battery may hold less.
  de: Das BMS wiederholt offenbar nur die Nennkapazität. Die Batterie fasst vielleicht weniger.
- en: The capacity has jumped within days, which is not ageing. A module, a sensor or a setting may have changed.
  de: Die Kapazität hat sich binnen Tagen sprunghaft geändert. Das ist keine Alterung. Vielleicht hat sich ein Modul, ein Sensor oder eine Einstellung geändert.
- en: The latest measurement disagrees with this figure, and has not been confirmed.
  de: Die letzte Messung widerspricht diesem Wert und ist nicht bestätigt.
- en: The last measurement was {days} days ago.
  de: Die letzte Messung war vor {days} Tagen.
- en: Capacity over time, against the rating
  de: Kapazitätsverlauf, bezogen auf die Nennkapazität
- en: Estimate and 90 % band
  de: Schätzung und 90-%-Bereich
- en: Measurement
  de: Messung
- en: Rejected or withdrawn
  de: Verworfen oder zurückgezogen
- en: Reference
  de: Referenz
- en: Measurements beyond the scale are drawn at its edge.
  de: Messungen außerhalb der Skala sind an ihrem Rand eingezeichnet.
- en: The warranty promises {promised} today. There is no figure to compare with it yet.
  de: Die Garantie sagt für heute {promised} zu. Es gibt noch keinen Wert zum Vergleich.
- en: The warranty promises {promised} today. The figure is in doubt, so it is not compared.
  de: Die Garantie sagt für heute {promised} zu. Der Wert ist zweifelhaft und wird daher nicht verglichen.
- en: The whole band is above the {promised} that the warranty promises today.
  de: Der ganze Unsicherheitsbereich liegt über den {promised}, die die Garantie für heute zusagt.
- en: If its BMS is right, the whole band is above the {promised} that the warranty promises today.
  de: Falls das BMS stimmt, liegt der ganze Unsicherheitsbereich über den {promised}, die die Garantie für heute zusagt.
- en: The band includes the {promised} that the warranty promises today. A full test discharge would say more.
  de: Der Unsicherheitsbereich schließt die {promised} ein, die die Garantie für heute zusagt. Eine vollständige Testentladung würde mehr zeigen.
- en: The warranty promises {promised} today. The band is lower, but the voltage limits or the load in use may explain that.
  de: Die Garantie sagt für heute {promised} zu. Der Unsicherheitsbereich liegt darunter, was aber an den Spannungsgrenzen oder der Last im Betrieb liegen kann.
- en: The whole band is below the {promised} that the warranty promises today.
  de: Der ganze Unsicherheitsbereich liegt unter den {promised}, die die Garantie für heute zusagt.
- en: By its own BMS, the whole band is below the {promised} that the warranty promises today.
  de: Nach dem eigenen BMS der Batterie liegt der ganze Unsicherheitsbereich unter den {promised}, die die Garantie für heute zusagt.
- en: Term in years
  de: Laufzeit in Jahren
- en: Energy limit
  de: Energiegrenze
- en: Cycle limit
  de: Zyklengrenze
- en: Capacity promised
  de: Zugesagte Kapazität
- en: Used so far
  de: Bisher verbraucht
- en: Ends
  de: Endet
- en: Ended
  de: Beendet
- en: Ended
  de: Abgelaufen
  only: common.report_label_warranty_ended
- en: Ends, at the present use
  de: Endet bei jetziger Nutzung
- en: The terms are as the owner entered them, and end at the first limit that is reached. The maker may define capacity under other conditions.
  de: Die Bedingungen entsprechen den Angaben des Betreibers und enden mit der ersten erreichten Grenze. Der Hersteller definiert die Kapazität möglicherweise unter anderen Voraussetzungen.
- en: Reference tests
  de: Referenztests
- en: No test discharge has been recorded.
  de: Es wurde keine Testentladung aufgezeichnet.
- en: Date
  de: Datum
- en: Of rating
  de: Vom Nennwert
- en: Method
  de: Methode
- en: Verdict
  de: Bewertung
- en: Full to empty
  de: Voll bis leer
- en: Part of a cycle
  de: Teilzyklus
- en: By the BMS's state of charge
  de: Nach Ladezustand des BMS
- en: Test discharge
  de: Testentladung
- en: Typed in by the owner
  de: Vom Betreiber eingegeben
- en: Test of one cell
  de: Test einer Zelle
- en: Used
  de: Verwendet
- en: Rejected as too high
  de: Als zu hoch verworfen
- en: Rejected as an unconfirmed drop
  de: Als unbestätigter Abfall verworfen
- en: Too uncertain
  de: Zu unsicher
- en: Too far from the expected fade
  de: Zu weit vom erwarteten Verlust entfernt
- en: Too large a step
  de: Zu großer Sprung
- en: Withdrawn by the owner
  de: Vom Betreiber zurückgezogen
- en: Made under an earlier setting
  de: Mit früherer Einstellung gemessen
- en: No cell has been found at fault.
  de: Bei keiner Zelle wurde ein Fehler gefunden.
- en: Lowest
  de: Niedrigste
- en: '{cell} holds clearly less than the rest. Balancing will not help.'
  de: '{cell} fasst deutlich weniger als die übrigen. Ein Zellausgleich hilft nicht.'
- en: '{cell} is out of balance. Balancing would give charge back.'
  de: '{cell} ist nicht ausgeglichen. Ein Zellausgleich würde Ladung zurückbringen.'
- en: '{cell} loses charge by itself, and should be checked soon.'
  de: '{cell} verliert von selbst Ladung und sollte bald geprüft werden.'
- en: '{cell} has clearly more resistance than the rest. Its joints should be checked.'
  de: '{cell} hat einen deutlich höheren Widerstand als die übrigen. Ihre Anschlüsse sollten geprüft werden.'
- en: Cell
  de: Zelle
- en: Short of full
  de: Abstand zu voll
- en: Short of full is what a cell lacks when the first one is full. Resistance includes the joints.
  de: „Abstand zu voll“ ist, was einer Zelle fehlt, wenn die erste voll ist. Der Widerstand schließt die Anschlüsse ein.
- en: How it was used
  de: Wie sie genutzt wurde
- en: Lifetime energy out
  de: Entladene Energie insgesamt
- en: Lifetime full cycles
  de: Vollzyklen insgesamt
- en: Energy out, as counted
  de: Entladene Energie, gezählt
- en: Full cycles, as counted
  de: Vollzyklen, gezählt
- en: Hot and nearly full
  de: Heiß und fast voll
- en: Time with readings
  de: Zeit mit Messwerten
- en: Full cycles a year
  de: Vollzyklen pro Jahr
- en: Mean depth of cycle
  de: Mittlere Zyklentiefe
- en: Mean state of charge
  de: Mittlerer Ladezustand
- en: Charged below freezing
  de: Bei Frost geladen
- en: Per cent of the time, by state of charge (%)
  de: Prozent der Zeit, nach Ladezustand (%)
- en: Per cent of the time, by temperature (°C)
  de: Prozent der Zeit, nach Temperatur (°C)
- en: Per cent of the cycles, by depth (%)
  de: Prozent der Zyklen, nach Tiefe (%)
- en: Round-trip efficiency, by month (%)
  de: Gesamtwirkungsgrad, nach Monat (%)
- en: Lifetime figures include earlier use only where the battery's own counter or the owner gave it. The rest covers the time with readings.
  de: Die Gesamtwerte enthalten frühere Nutzung nur, soweit der Zähler der Batterie oder der Betreiber sie angegeben hat. Alles Übrige gilt für die Zeit mit Messwerten.
- en: Modelled, not measured
  de: Modelliert, nicht gemessen
- en: 'Used like this, it is expected to lose about {percent} a year, from these causes:'
  de: 'Bei dieser Nutzung verliert sie voraussichtlich etwa {percent} pro Jahr, aus diesen Ursachen:'
- en: Time alone
  de: Zeit allein
- en: 'Model: {cell}; {source}.'
  de: 'Modell: {cell}; {source}.'
- en: This cannot be modelled without the battery's temperature.
  de: Ohne die Temperatur der Batterie lässt sich das nicht modellieren.
- en: This cannot be modelled without the battery's state of charge.
  de: Ohne den Ladezustand der Batterie lässt sich das nicht modellieren.
- en: There are too few readings to model this yet.
  de: Für ein Modell gibt es noch zu wenige Messwerte.
- en: 'On record: {total}. Used: {used}.'
  de: 'Aufgezeichnet: {total}. Verwendet: {used}.'
- en: These are the newest, both used and not. The chart and the CSV file have them all.
  de: Dies sind die neuesten, verwendete wie nicht verwendete. Das Diagramm und die CSV-Datei enthalten alle.
- en: Download the measurements (CSV)
  de: Messungen herunterladen (CSV)
- en: Method and limits
  de: Methode und Grenzen
- en: The charge that flows in and out is counted, and a model of the cell is fitted to the voltage that goes with it. Each deep enough cycle gives one measurement of the charge between full and empty.
  de: Die ein- und ausfließende Ladung wird gezählt, und ein Modell der Zelle wird an die zugehörige Spannung angepasst. Jeder ausreichend tiefe Zyklus liefert eine Messung der Ladung zwischen voll und leer.
- en: 'This battery shows only its power or energy, and its state of charge. Each large swing gives one measurement: the energy that flowed, divided by the change in the state of charge.'
  de: 'Diese Batterie zeigt nur ihre Leistung oder Energie und ihren Ladezustand. Jeder große Hub liefert eine Messung: die geflossene Energie, geteilt durch die Änderung des Ladezustands.'
- en: Plausible measurements are combined, each weighted by how sure it is. State of health is the result over the rating. The band, like each ± figure, is meant to hold the true value nine times out of ten.
  de: Plausible Messungen werden zusammengeführt, jede nach ihrer Sicherheit gewichtet. Der Gesundheitszustand ist das Ergebnis geteilt durch die Nennkapazität. Der Unsicherheitsbereich soll, wie jede ±-Angabe, den wahren Wert in neun von zehn Fällen enthalten.
- en: The owner has entered that the current sensor shows {gain} A for each true ampere. The figures allow for it.
  de: Der Betreiber hat angegeben, dass der Stromsensor {gain} A je tatsächlichem Ampere anzeigt. Die Werte berücksichtigen das.
- en: Against a shunt, the current sensor shows {gain} A for each true ampere. The figures allow for it.
  de: Im Vergleich mit einem Shunt zeigt der Stromsensor {gain} A je tatsächlichem Ampere an. Die Werte berücksichtigen das.
- en: The owner has set full to {volts} V.
  de: Der Betreiber hat „voll“ auf {volts} V festgelegt.
- en: The owner has set empty to {volts} V.
  de: Der Betreiber hat „leer“ auf {volts} V festgelegt.
- en: The cell's voltage curve was supplied by the owner.
  de: Die Spannungskennlinie der Zelle stammt vom Betreiber.
- en: The owner has chosen fixed limits for which measurements are accepted.
  de: Der Betreiber hat feste Grenzen dafür gewählt, welche Messungen übernommen werden.
- en: Only the charging is metered, and {percent} % of it is taken to be stored.
  de: Nur das Laden wird gemessen, und {percent} % davon gelten als gespeichert.
- en: The meter is on the AC side, so a typical inverter's loss is added back.
  de: Der Zähler sitzt auf der AC-Seite, daher wird der Verlust eines typischen Wechselrichters hinzugerechnet.
- en: The readings come from the installation's own sensors, often those of the BMS. A current sensor that reads high or low moves the capacity by the same share.
  de: Die Messwerte stammen von den Sensoren der Anlage, oft denen des BMS. Ein Stromsensor, der zu viel oder zu wenig misst, verschiebt die Kapazität um denselben Anteil.
- en: The readings come from the installation's own meter. A BMS can hide fade in a reserve, or in how it scales the state of charge. Only a discharge from full to empty proves the usable energy.
  de: Die Messwerte stammen vom Zähler der Anlage. Ein BMS kann Kapazitätsverlust in einer Reserve oder in der Skalierung des Ladezustands verbergen. Nur eine Entladung von voll bis leer belegt die nutzbare Energie.
- en: Capacity depends on temperature and load. It is measured as the battery was used, not in a laboratory.
  de: Die Kapazität hängt von Temperatur und Last ab. Sie wird so gemessen, wie die Batterie genutzt wurde, nicht im Labor.
- en: The identity, the rating and the dates are as the owner entered them. Rejected and withdrawn measurements stay on record, but a reference can be deleted, and the oldest of a long history are thinned out.
  de: Identität, Nennkapazität und Datumsangaben entsprechen den Angaben des Betreibers. Verworfene und zurückgezogene Messungen bleiben aufgezeichnet. Eine Referenz lässt sich jedoch löschen, und in einem langen Verlauf werden die ältesten Messungen ausgedünnt.
- en: This report is not a safety inspection.
  de: Dieser Bericht ist keine Sicherheitsprüfung.
- en: '{day} {month}'
  de: '{day}. {month}'
- en: 12,345.6
  de: 12.345,6
- en: Use before the first reading is not known. More of the warranty may be used, or it may have ended.
  de: Die Nutzung vor dem ersten Messwert ist nicht bekannt. Von der Garantie kann mehr verbraucht sein, oder sie ist schon abgelaufen.
