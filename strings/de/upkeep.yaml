- en: Record capacity
  de: Kapazität eintragen
- en: Enters a capacity that was measured elsewhere, such as on a battery tester.
  de: Trägt eine Kapazität ein, die anderswo gemessen wurde, etwa mit einem Batterietester.
- en: From full to empty, in Ah, or in kWh for a battery that shows only power or energy.
  de: Von voll bis leer, in Ah, oder in kWh bei einer Batterie, die nur Leistung oder Energie zeigt.
- en: Uncertainty
  de: Unsicherheit
- en: How far off the figure may be, in per cent of it.
  de: Wie weit der Wert abweichen kann, in Prozent des Werts.
- en: Measured at
  de: Gemessen am
- en: When it was measured. The default is now.
  de: Wann gemessen wurde. Standard ist jetzt.
- en: Remove measurement
  de: Messung entfernen
- en: Withdraws a wrong measurement, and works out the battery's health again without it.
  de: Zieht eine falsche Messung zurück und berechnet den Gesundheitszustand der Batterie ohne sie neu.
- en: Its time to the second, as the report gives it. The default is the newest one that was entered by hand.
  de: Ihr sekundengenauer Zeitpunkt, wie der Bericht ihn nennt. Standard ist die neueste von Hand eingegebene Messung.
- en: Replace battery
  de: Batterie ersetzen
- en: Starts a new history for a new battery. The old one's history stays in the report.
  de: Beginnt einen neuen Verlauf für eine neue Batterie. Der Verlauf der alten bleibt im Bericht.
- en: The new battery's, in the unit given at set-up. The default is the old one's. Another rating also clears a fade curve that you entered.
  de: Die der neuen Batterie, in der bei der Einrichtung angegebenen Einheit. Standard ist die der alten. Eine andere Nennkapazität löscht auch eine von dir eingegebene Alterungskurve.
- en: The default is today. With an earlier day, what has been measured since then goes to the new battery.
  de: Standard ist heute. Bei einem früheren Tag wird alles seither Gemessene der neuen Batterie zugeordnet.
- en: That was before this battery replaced the last one.
  de: Das war, bevor diese Batterie die vorige ersetzt hat.
- en: '{capacity} {unit} cannot be the capacity of a battery rated at {rating} {unit}. Check the unit, or correct the rating.'
  de: '{capacity} {unit} kann nicht die Kapazität einer Batterie mit {rating} {unit} Nennkapazität sein. Prüfe die Einheit oder korrigiere die Nennkapazität.'
- en: That could not be saved, so nothing was changed. The disk may be full.
  de: Das konnte nicht gespeichert werden, daher wurde nichts geändert. Vielleicht ist der Datenträger voll.
- en: No capacity has been entered by hand for this battery. Give the time of the measurement to remove.
  de: Für diese Batterie wurde keine Kapazität von Hand eingegeben. Gib den Zeitpunkt der Messung an, die entfernt werden soll.
- en: This battery has no measurement at that time. The report lists them, to the second.
  de: Diese Batterie hat zu diesem Zeitpunkt keine Messung. Der Bericht listet die Messungen sekundengenau auf.
- en: This battery's history was saved by a newer version of Battery Pack Health. Update it to go on.
  de: Der Verlauf dieser Batterie wurde von einer neueren Version von Battery Pack Health gespeichert. Aktualisiere die Integration, um fortzufahren.
- en: 'This battery''s history could not be opened: {error}'
  de: 'Der Verlauf dieser Batterie konnte nicht geöffnet werden: {error}'
- en: The current of {name} has the wrong sign
  de: Der Strom von {name} hat das falsche Vorzeichen
- en: Reverse the current of {name}
  de: Vorzeichen des Stroms von {name} umkehren
- en: The battery fills while its current says that it is discharging, and the other way round. No capacity is estimated until this is corrected. Submit to reverse the sign.
  de: Die Batterie füllt sich, während ihr Strom eine Entladung anzeigt, und umgekehrt. Bis das korrigiert ist, wird keine Kapazität geschätzt. Bestätige mit OK, um das Vorzeichen umzukehren.
- en: The cell count of {name} does not fit its voltage
  de: Die Zellenzahl von {name} passt nicht zur Spannung
- en: Check the cell count of {name}
  de: Prüfe die Zellenzahl von {name}
- en: It is set up with {cells} cells in series, but its voltage suggests {suggested}. If the chemistry is what is wrong, reconfigure the battery instead.
  de: Die Batterie ist mit {cells} Zellen in Reihe eingerichtet, ihre Spannung deutet aber auf {suggested} hin. Wenn die Zellchemie falsch ist, konfiguriere die Batterie stattdessen neu.
- en: Cells in parallel count as one.
  de: Parallele Zellen zählen als eine.
- en: Is the rating of {name} right?
  de: Stimmt die Nennkapazität von {name}?
- en: Check the rating of {name}
  de: Prüfe die Nennkapazität von {name}
- en: It measures about {percent} % of its rating of {rating}. That happens when a whole bank's capacity is entered for one of its packs, or one pack's for the bank. Correct the rating, or submit it unchanged if it is right.
  de: Gemessen werden etwa {percent} % der Nennkapazität von {rating}. Das passiert, wenn die Kapazität einer ganzen Bank für eines ihrer Packs eingegeben wird oder die eines Packs für die Bank. Korrigiere die Nennkapazität oder bestätige sie unverändert, wenn sie stimmt.
- en: When new, of everything that the current sensor measures.
  de: Im Neuzustand, von allem, was der Stromsensor misst.
- en: The capacity of {name} has changed suddenly
  de: Die Kapazität von {name} hat sich plötzlich geändert
- en: The battery is not loaded. Try again once it is.
  de: Die Batterie ist in Home Assistant nicht aktiv. Versuche es erneut, sobald sie es ist.
- en: The answer could not be saved, so nothing was changed. The disk may be full.
  de: Die Antwort konnte nicht gespeichert werden, daher wurde nichts geändert. Vielleicht ist der Datenträger voll.
- en: What happened to {name}?
  de: Was ist mit {name} passiert?
- en: 'It went from {before} % to {now} % of its rating within days. Ageing is never that fast, so check that every module is on, and whether a sensor or a setting has changed.


    Until you answer, its band covers both figures and its other alerts wait. After two weeks the new figure stands.'
  de: 'Die Kapazität ging binnen Tagen von {before} % auf {now} % der Nennkapazität. Alterung ist nie so schnell. Prüfe daher, ob jedes Modul an ist und ob sich ein Sensor oder eine Einstellung geändert hat.


    Bis du antwortest, umfasst der Unsicherheitsbereich beide Werte, und die anderen Warnungen warten. Nach zwei Wochen gilt der neue Wert.'
- en: The battery really changed
  de: Die Änderung ist echt
- en: A module, a sensor or a setting
  de: Modul, Sensor oder Einstellung
- en: The new figure stands, and alerts follow from it.
  de: Der neue Wert gilt, und die Warnungen richten sich nach ihm.
- en: What was measured since the change is withdrawn. Put the cause right first, or this will come back.
  de: Was seit der Änderung gemessen wurde, wird zurückgezogen. Behebe zuerst die Ursache, sonst kommt diese Meldung wieder.
- en: The current of {name} wraps round at {limit} A
  de: Der Stromwert von {name} läuft bei {limit} A über
- en: The current of {name} wraps round
  de: Der Stromwert von {name} läuft über
- en: Beyond {limit} A its sensor jumps to the other sign, because the value no longer fits a 16-bit register. Those readings are left out, which makes the figure less certain. If the device offers a wider register or another current sensor, reconfigure the battery to use it. Submit to stop being told.
  de: Jenseits von {limit} A springt der Sensor auf das andere Vorzeichen, weil der Wert nicht mehr in ein 16-Bit-Register passt. Diese Messwerte werden ausgelassen, was das Ergebnis unsicherer macht. Wenn das Gerät ein breiteres Register oder einen anderen Stromsensor bietet, konfiguriere die Batterie damit neu. Bestätige mit OK, um diese Meldung nicht mehr zu erhalten.
- en: The current sensor of {name} counts in and out differently
  de: Der Stromsensor von {name} zählt Laden und Entladen verschieden
- en: Over whole cycles the charge that it counts differs from the discharge by {percent} %, though the battery gives back what it takes. The capacity follows what comes out, and its band is wider. Calibrating the sensor in both directions, or using a shunt, would narrow it. Submit to stop being told.
  de: Über ganze Zyklen weicht die gezählte Ladung um {percent} % von der Entladung ab, obwohl die Batterie zurückgibt, was sie aufnimmt. Die Kapazität folgt der entnommenen Ladung, und ihr Unsicherheitsbereich ist breiter. Den Sensor in beiden Richtungen zu kalibrieren oder einen Shunt zu verwenden würde ihn verkleinern. Bestätige mit OK, um diese Meldung nicht mehr zu erhalten.
- en: A sensor of {name} has an unknown unit
  de: Ein Sensor von {name} hat eine unbekannte Einheit
- en: What is the unit of {entity_id}?
  de: Welche Einheit hat {entity_id}?
- en: It gives its unit as "{unit}", so its readings are not being used.
  de: Der Sensor gibt als Einheit „{unit}“ an, daher werden seine Messwerte nicht verwendet.
- en: The unit that its numbers are really in.
  de: Die Einheit, in der seine Zahlen wirklich stehen.
- en: A sensor of {name} no longer exists
  de: Ein Sensor von {name} existiert nicht mehr
- en: That entity is already in use for this battery.
  de: Diese Entität wird für diese Batterie bereits verwendet.
- en: That entity comes from Battery Pack Health itself. Pick the battery's own sensor.
  de: Diese Entität stammt von Battery Pack Health selbst. Wähle den eigenen Sensor der Batterie.
- en: 'That entity measures something else: see its unit.'
  de: 'Diese Entität misst etwas anderes: siehe die Einheit.'
- en: Replace {entity_id}
  de: '{entity_id} ersetzen'
- en: '{name} was reading this entity, which has been removed or disabled. The battery''s history is kept.'
  de: '{name} hat diese Entität gelesen, die entfernt oder deaktiviert wurde. Der Verlauf der Batterie bleibt erhalten.'
- en: Entity
  de: Entität
- en: The entity to read in its place. If the battery can do without it, you may leave this empty.
  de: Die Entität, die stattdessen gelesen wird. Wenn die Batterie ohne sie auskommt, kannst du das Feld leer lassen.
- en: The history of {name} was damaged
  de: Der Verlauf von {name} war beschädigt
- en: The file could not be read, so it was kept as `{kept}` and a new history has begun. To get the old one back, stop Home Assistant and restore `{path}` from a backup.
  de: Die Datei ließ sich nicht lesen. Sie wurde als `{kept}` aufbewahrt, und ein neuer Verlauf hat begonnen. Um den alten zurückzubekommen, stoppe Home Assistant und stelle `{path}` aus einem Backup wieder her.
- en: The history of {name} is from a newer version
  de: Der Verlauf von {name} stammt aus einer neueren Version
- en: '`{path}` was saved by a newer version of Battery Pack Health, and has been left untouched. Update the integration, or restore that file from an older backup.'
  de: '`{path}` wurde von einer neueren Version von Battery Pack Health gespeichert und bleibt unverändert. Aktualisiere die Integration oder stelle diese Datei aus einem älteren Backup wieder her.'
- en: The history of {name} cannot be saved
  de: Der Verlauf von {name} lässt sich nicht speichern
- en: 'Writing `{path}` failed: {error}. The disk may be full. The last saved history is intact, and everything since will be saved once writing works again.'
  de: 'Das Schreiben von `{path}` ist fehlgeschlagen: {error}. Vielleicht ist der Datenträger voll. Der zuletzt gespeicherte Verlauf ist intakt, und alles seither wird gespeichert, sobald das Schreiben wieder funktioniert.'
