- en: per cent of the rating
  de: Prozent der Nennkapazität
- en: years
  de: Jahre
- en: cycles
  de: Zyklen
- en: give either years or cycles, not both
  de: gib entweder Jahre oder Zyklen an, nicht beides
- en: '{percent} is not a share of the rating that is left, in %'
  de: '{percent} ist kein verbleibender Anteil der Nennkapazität in %'
- en: '{years} years is too long'
  de: '{years} Jahre sind zu lang'
- en: Lifetime cycles
  de: Zyklen gesamt
- en: Warranty ends
  de: Garantieende
- en: Ended by
  de: Endet durch
- en: Its years
  de: Die Laufzeit
- en: The energy discharged
  de: Die entladene Energie
- en: The cycles
  de: Die Zyklen
- en: Capacity promised (%)
  de: Zugesagte Kapazität (%)
- en: The warranty of {name} ends on about {date}
  de: Die Garantie von {name} endet etwa am {date}
- en: Run a calibration now, from the battery's card or its device page, while there is still time to claim. Then print the health report from the card. This reminder goes when the test is done.
  de: Führe jetzt über die Karte oder die Geräteseite der Batterie eine Kalibrierung aus, solange noch Zeit für einen Garantieanspruch ist. Drucke dann den Zustandsbericht über die Karte. Diese Erinnerung verschwindet, wenn der Test erledigt ist.
- en: A warranty in years needs a start. First set “In service since”, with Reconfigure.
  de: Eine Garantie in Jahren zählt ab der Inbetriebnahme. Lege zuerst mit „Neu konfigurieren“ das Datum „In Betrieb seit“ fest.
- en: 'Also say when the warranty ends: after how many years, MWh or cycles.'
  de: 'Gib auch an, wann die Garantie endet: nach wie vielen Jahren, MWh oder Zyklen.'
- en: As on the label. It is printed on the health report.
  de: Wie auf dem Typenschild. Es steht im Zustandsbericht.
- en: It is printed on the health report.
  de: Sie steht im Zustandsbericht.
- en: Give the limits that yours has. It ends at the first that is reached.
  de: Gib die Grenzen deiner Garantie an. Sie endet mit der ersten, die erreicht wird.
- en: Years
  de: Jahre
- en: Promised in steps
  de: Zusage in Stufen
- en: From the day on which it went into service.
  de: Ab der Inbetriebnahme.
- en: Often called throughput.
  de: Oft Durchsatz genannt.
- en: Full cycles.
  de: Vollzyklen.
- en: The share of its rating that it must still hold at the end.
  de: Der Anteil der Nennkapazität, den die Batterie am Ende noch fassen muss.
- en: If it promises more for a while, one row for each step, such as "2 years 90 %" or "3000 cycles 80 %".
  de: 'Wenn eine Zeit lang mehr zugesagt ist: eine Zeile je Stufe, etwa „2 Jahre 90 %“ oder „3000 Zyklen 80 %“.'
- en: Use so far
  de: Bisherige Nutzung
- en: For a battery that was in use before you added it here. A figure that you type overrules a counter.
  de: Für eine Batterie, die schon in Betrieb war, bevor du sie hier hinzugefügt hast. Ein eingegebener Wert hat Vorrang vor einem Zähler.
- en: Energy discharged so far
  de: Bisher entladene Energie
- en: Cycles so far
  de: Bisherige Zyklen
- en: Counter of energy discharged
  de: Zähler der entladenen Energie
- en: Counter of cycles
  de: Zyklenzähler
- en: Today's total, from the maker's app. Counting goes on from it.
  de: Der heutige Gesamtstand aus der App des Herstellers. Ab diesem Wert wird weitergezählt.
- en: Today's total. Counting goes on from it.
  de: Der heutige Gesamtstand. Ab diesem Wert wird weitergezählt.
- en: Needed only if the battery was not set up with such a counter.
  de: Nur nötig, wenn die Batterie nicht mit einem solchen Zähler eingerichtet wurde.
- en: Needed only if the BMS is not read over a cable.
  de: Nur nötig, wenn das BMS nicht über ein Kabel ausgelesen wird.
- en: Battery is below its warranty
  de: Batterie liegt unter dem Garantiewert
- en: Triggers when the whole band of its capacity is below what a running warranty promises.
  de: Wird ausgelöst, sobald der ganze Unsicherheitsbereich ihrer Kapazität unter dem liegt, was eine laufende Garantie zusagt.
- en: Battery warranty ends soon
  de: Batteriegarantie endet bald
- en: Triggers 90 days before the warranty ends, which is the time to run a test.
  de: Wird 90 Tage vor dem Ende der Garantie ausgelöst. Dann ist es Zeit für einen Test.
