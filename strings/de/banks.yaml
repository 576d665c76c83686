- en: Battery bank
  de: Batteriebank
- en: Add each pack first. A bank is made of packs that give their voltage and current, and are in no other bank.
  de: Füge zuerst jedes Pack hinzu. Eine Bank besteht aus Packs, die Spannung und Strom melden und zu keiner anderen Bank gehören.
- en: Choose at least two packs, or one pack and a shunt.
  de: Wähle mindestens zwei Packs oder ein Pack und einen Shunt.
- en: These packs have such different voltages that they cannot be in parallel.
  de: Die Spannungen dieser Packs sind so verschieden, dass sie nicht parallel geschaltet sein können.
- en: That sensor belongs to one of these packs. The shunt must be a meter of its own.
  de: Dieser Sensor gehört zu einem dieser Packs. Der Shunt muss ein eigenes Messgerät sein.
- en: The shunt's sensor must show a current, in A or mA.
  de: Der Sensor des Shunts muss einen Strom in A oder mA anzeigen.
- en: A bank, or a shunt that checks a pack
  de: Eine Bank oder ein Prüf-Shunt
- en: Add up packs that are wired in parallel, and correct their current sensors.
  de: Parallel geschaltete Packs zusammenrechnen und ihre Stromsensoren korrigieren.
- en: A bank of packs
  de: Eine Bank aus Packs
- en: Each pack keeps its own device and history. The bank adds them up, and watches how they share the current.
  de: Jedes Pack behält sein Gerät und seinen Verlauf. Die Bank rechnet sie zusammen und beobachtet, wie sie sich den Strom teilen.
- en: Name
  de: Name
- en: Packs in parallel
  de: Parallele Packs
- en: Shunt (optional)
  de: Shunt (optional)
- en: What to call the bank.
  de: Wie die Bank heißen soll.
- en: Choose all that are wired together. One is enough if it has a shunt.
  de: Wähle alle, die zusammengeschaltet sind. Eines genügt, wenn es einen Shunt hat.
- en: A good current sensor that carries all of their current and nothing else, such as a SmartShunt. Either sign will do.
  de: Ein guter Stromsensor, durch den ihr gesamter Strom fließt und sonst nichts, etwa ein SmartShunt. Das Vorzeichen ist egal.
- en: Charge and current
  de: Ladung und Strom
- en: Reserve
  de: Reserve
- en: Current sensor's gain
  de: Faktor des Stromsensors
- en: The time to empty counts down to this state of charge.
  de: „Zeit bis leer“ zählt bis zu diesem Ladezustand herunter.
- en: What the sensor shows for each true ampere, such as 0.9 if it reads 10 % low. It corrects past measurements too. Leave it empty to have a bank's shunt find it.
  de: Was der Sensor je tatsächlichem Ampere anzeigt, etwa 0,9, wenn er 10 % zu wenig misst. Korrigiert auch frühere Messungen. Leer lassen, damit der Shunt einer Bank ihn ermittelt.
- en: Pack dropped out
  de: Pack ausgefallen
- en: Packs
  de: Packs
- en: Pack not pulling its weight
  de: Pack trägt zu wenig bei
- en: Remaining charge
  de: Restladung
- en: Remaining energy
  de: Restenergie
- en: Usable energy
  de: Nutzbare Energie
- en: Time to empty
  de: Zeit bis leer
- en: Time to full
  de: Zeit bis voll
- en: BMS state of charge error
  de: Ladezustandsfehler des BMS
- en: Current gain
  de: Stromfaktor
- en: Margin (90 %)
  de: Unsicherheit (90 %)
- en: Worst pack
  de: Schlechtestes Pack
- en: State of health
  de: Gesundheitszustand
- en: Worst cell
  de: Schlechteste Zelle
- en: Pack
  de: Pack
- en: '{pack} share of current'
  de: Stromanteil {pack}
- en: Share of the capacity
  de: Anteil an der Kapazität
- en: Shunt
  de: Shunt
- en: No readings
  de: Keine Messwerte
- en: Being compared
  de: Wird verglichen
- en: Correcting the packs
  de: Korrigiert die Packs
- en: Disagrees with the packs
  de: Widerspricht den Packs
- en: None of this bank's packs is left. Reconfigure the bank, or delete it.
  de: Von den Packs dieser Bank ist keines mehr da. Konfiguriere die Bank neu oder lösche sie.
- en: '{name} is a bank. Choose one of its packs.'
  de: '{name} ist eine Bank. Wähle eines ihrer Packs.'
- en: Pack dropped out of its bank
  de: Pack einer Bank ausgefallen
- en: Triggers when a pack of a bank stops carrying current, or stops giving readings.
  de: Wird ausgelöst, sobald ein Pack einer Bank keinen Strom mehr führt oder keine Messwerte mehr liefert.
- en: Triggers when a pack of a bank carries much less of the current than its capacity suggests.
  de: Wird ausgelöst, sobald ein Pack einer Bank viel weniger Strom führt, als seine Kapazität erwarten lässt.
- en: Bank of {count}
  de: '{count}er-Bank'
