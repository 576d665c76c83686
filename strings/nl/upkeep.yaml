- en: Record capacity
  nl: Capaciteit vastleggen
- en: Enters a capacity that was measured elsewhere, such as on a battery tester.
  nl: Voert een capaciteit in die elders is gemeten, bijvoorbeeld op een batterijtester.
- en: From full to empty, in Ah, or in kWh for a battery that shows only power or energy.
  nl: Van vol tot leeg, in Ah, of in kWh voor een batterij die alleen vermogen of energie toont.
- en: Uncertainty
  nl: Onzekerheid
- en: How far off the figure may be, in per cent of it.
  nl: Hoe ver de waarde ernaast kan zitten, in procenten van die waarde.
- en: Measured at
  nl: Gemeten op
- en: When it was measured. The default is now.
  nl: Wanneer er is gemeten. Standaard nu.
- en: Remove measurement
  nl: Meting verwijderen
- en: Withdraws a wrong measurement, and works out the battery's health again without it.
  nl: Trekt een foute meting in, en berekent de gezondheid van de batterij opnieuw zonder die meting.
- en: Its time to the second, as the report gives it. The default is the newest one that was entered by hand.
  nl: De tijd van de meting tot op de seconde, zoals in het rapport. Standaard de nieuwste die handmatig is ingevoerd.
- en: Replace battery
  nl: Batterij vervangen
- en: Starts a new history for a new battery. The old one's history stays in the report.
  nl: Begint een nieuwe geschiedenis voor een nieuwe batterij. De geschiedenis van de oude blijft in het rapport staan.
- en: The new battery's, in the unit given at set-up. The default is the old one's. Another rating also clears a fade curve that you entered.
  nl: Die van de nieuwe batterij, in de eenheid die bij het instellen is gekozen. Standaard die van de oude. Een andere nominale capaciteit wist ook een curve voor capaciteitsverlies die je hebt ingevoerd.
- en: The default is today. With an earlier day, what has been measured since then goes to the new battery.
  nl: Standaard vandaag. Bij een eerdere dag gaat wat sindsdien is gemeten naar de nieuwe batterij.
- en: That was before this battery replaced the last one.
  nl: Dat was voordat deze batterij de vorige verving.
- en: '{capacity} {unit} cannot be the capacity of a battery rated at {rating} {unit}. Check the unit, or correct the rating.'
  nl: '{capacity} {unit} kan niet de capaciteit zijn van een batterij van nominaal {rating} {unit}. Controleer de eenheid, of corrigeer de nominale capaciteit.'
- en: That could not be saved, so nothing was changed. The disk may be full.
  nl: Dat kon niet worden opgeslagen, dus er is niets gewijzigd. Misschien is de schijf vol.
- en: No capacity has been entered by hand for this battery. Give the time of the measurement to remove.
  nl: Voor deze batterij is geen capaciteit handmatig ingevoerd. Geef de tijd op van de meting die je wilt verwijderen.
- en: This battery has no measurement at that time. The report lists them, to the second.
  nl: Deze batterij heeft geen meting op dat tijdstip. In het rapport staan ze tot op de seconde.
- en: This battery's history was saved by a newer version of Battery Pack Health. Update it to go on.
  nl: De geschiedenis van deze batterij is opgeslagen door een nieuwere versie van Battery Pack Health. Werk de integratie bij om verder te gaan.
- en: 'This battery''s history could not be opened: {error}'
  nl: 'De geschiedenis van deze batterij kon niet worden geopend: {error}'
- en: The current of {name} has the wrong sign
  nl: De stroom van {name} heeft het verkeerde teken
- en: Reverse the current of {name}
  nl: Keer de stroom van {name} om
- en: The battery fills while its current says that it is discharging, and the other way round. No capacity is estimated until this is corrected. Submit to reverse the sign.
  nl: De batterij raakt voller terwijl hij volgens de stroom ontlaadt, en andersom. Er wordt geen capaciteit geschat totdat dit is gecorrigeerd. Kies Verzend om het teken om te keren.
- en: The cell count of {name} does not fit its voltage
  nl: Het aantal cellen van {name} past niet bij de spanning
- en: Check the cell count of {name}
  nl: Controleer het aantal cellen van {name}
- en: It is set up with {cells} cells in series, but its voltage suggests {suggested}. If the chemistry is what is wrong, reconfigure the battery instead.
  nl: De batterij is ingesteld met {cells} cellen in serie, maar de spanning wijst op {suggested}. Als juist de celchemie niet klopt, configureer de batterij dan opnieuw.
- en: Cells in parallel count as one.
  nl: Parallelle cellen tellen als één.
- en: Is the rating of {name} right?
  nl: Klopt de nominale capaciteit van {name}?
- en: Check the rating of {name}
  nl: Controleer de nominale capaciteit van {name}
- en: It measures about {percent} % of its rating of {rating}. That happens when a whole bank's capacity is entered for one of its packs, or one pack's for the bank. Correct the rating, or submit it unchanged if it is right.
  nl: Er wordt ongeveer {percent} % van de nominale capaciteit van {rating} gemeten. Dat gebeurt als de capaciteit van een hele bank voor één pakket is ingevuld, of die van één pakket voor de bank. Corrigeer de nominale capaciteit, of verzend die ongewijzigd als ze klopt.
- en: When new, of everything that the current sensor measures.
  nl: In nieuwstaat, van alles wat de stroomsensor meet.
- en: The capacity of {name} has changed suddenly
  nl: De capaciteit van {name} is plotseling veranderd
- en: The battery is not loaded. Try again once it is.
  nl: De batterij is niet actief in Home Assistant. Probeer het opnieuw zodra dat wel zo is.
- en: The answer could not be saved, so nothing was changed. The disk may be full.
  nl: Het antwoord kon niet worden opgeslagen, dus er is niets gewijzigd. Misschien is de schijf vol.
- en: What happened to {name}?
  nl: Wat is er met {name} gebeurd?
- en: 'It went from {before} % to {now} % of its rating within days. Ageing is never that fast, so check that every module is on, and whether a sensor or a setting has changed.


    Until you answer, its band covers both figures and its other alerts wait. After two weeks the new figure stands.'
  nl: 'De batterij ging binnen enkele dagen van {before} % naar {now} % van de nominale capaciteit. Veroudering gaat nooit zo snel, dus controleer of elke module aan staat, en of een sensor of instelling is veranderd.


    Totdat je antwoordt, omvat de bandbreedte beide cijfers en wachten de andere waarschuwingen. Na twee weken geldt het nieuwe cijfer.'
- en: The battery really changed
  nl: De batterij is echt veranderd
- en: A module, a sensor or a setting
  nl: Een module, sensor of instelling
- en: The new figure stands, and alerts follow from it.
  nl: Het nieuwe cijfer geldt, en de waarschuwingen volgen daaruit.
- en: What was measured since the change is withdrawn. Put the cause right first, or this will come back.
  nl: Wat sinds de verandering is gemeten, wordt ingetrokken. Verhelp eerst de oorzaak, anders komt dit terug.
- en: The current of {name} wraps round at {limit} A
  nl: De stroomwaarde van {name} klapt om bij {limit} A
- en: The current of {name} wraps round
  nl: De stroomwaarde van {name} klapt om
- en: Beyond {limit} A its sensor jumps to the other sign, because the value no longer fits a 16-bit register. Those readings are left out, which makes the figure less certain. If the device offers a wider register or another current sensor, reconfigure the battery to use it. Submit to stop being told.
  nl: Voorbij {limit} A springt de sensor naar het andere teken, omdat de waarde niet meer in een 16-bitsregister past. Die meetwaarden worden weggelaten, wat het cijfer minder zeker maakt. Als het apparaat een breder register of een andere stroomsensor heeft, configureer de batterij dan opnieuw om die te gebruiken. Kies Verzend om deze melding niet meer te krijgen.
- en: The current sensor of {name} counts in and out differently
  nl: De stroomsensor van {name} telt in en uit verschillend
- en: Over whole cycles the charge that it counts differs from the discharge by {percent} %, though the battery gives back what it takes. The capacity follows what comes out, and its band is wider. Calibrating the sensor in both directions, or using a shunt, would narrow it. Submit to stop being told.
  nl: Over hele cycli wijkt de getelde lading {percent} % af van de ontlading, hoewel de batterij teruggeeft wat hij opneemt. De capaciteit volgt wat eruit komt, en de bandbreedte is groter. Die wordt kleiner als je de sensor in beide richtingen kalibreert of een shunt gebruikt. Kies Verzend om deze melding niet meer te krijgen.
- en: A sensor of {name} has an unknown unit
  nl: Een sensor van {name} heeft een onbekende eenheid
- en: What is the unit of {entity_id}?
  nl: Wat is de eenheid van {entity_id}?
- en: It gives its unit as "{unit}", so its readings are not being used.
  nl: De sensor geeft "{unit}" als eenheid op, dus de meetwaarden worden niet gebruikt.
- en: The unit that its numbers are really in.
  nl: De eenheid waarin de getallen werkelijk staan.
- en: A sensor of {name} no longer exists
  nl: Een sensor van {name} bestaat niet meer
- en: That entity is already in use for this battery.
  nl: Die entiteit is al in gebruik voor deze batterij.
- en: That entity comes from Battery Pack Health itself. Pick the battery's own sensor.
  nl: Die entiteit komt van Battery Pack Health zelf. Kies de eigen sensor van de batterij.
- en: 'That entity measures something else: see its unit.'
  nl: 'Die entiteit meet iets anders: zie de eenheid.'
- en: Replace {entity_id}
  nl: Vervang {entity_id}
- en: '{name} was reading this entity, which has been removed or disabled. The battery''s history is kept.'
  nl: '{name} las deze entiteit uit, maar die is verwijderd of uitgeschakeld. De geschiedenis van de batterij blijft bewaard.'
- en: Entity
  nl: Entiteit
- en: The entity to read in its place. If the battery can do without it, you may leave this empty.
  nl: De entiteit die ervoor in de plaats komt. Als de batterij zonder kan, mag je dit leeg laten.
- en: The history of {name} was damaged
  nl: De geschiedenis van {name} was beschadigd
- en: The file could not be read, so it was kept as `{kept}` and a new history has begun. To get the old one back, stop Home Assistant and restore `{path}` from a backup.
  nl: Het bestand kon niet worden gelezen. Het is daarom bewaard als `{kept}` en er is een nieuwe geschiedenis begonnen. Om de oude terug te krijgen, stop je Home Assistant en herstel je `{path}` uit een back-up.
- en: The history of {name} is from a newer version
  nl: De geschiedenis van {name} komt van een nieuwere versie
- en: '`{path}` was saved by a newer version of Battery Pack Health, and has been left untouched. Update the integration, or restore that file from an older backup.'
  nl: '`{path}` is opgeslagen door een nieuwere versie van Battery Pack Health, en is ongemoeid gelaten. Werk de integratie bij, of herstel dat bestand uit een oudere back-up.'
- en: The history of {name} cannot be saved
  nl: De geschiedenis van {name} kan niet worden opgeslagen
- en: 'Writing `{path}` failed: {error}. The disk may be full. The last saved history is intact, and everything since will be saved once writing works again.'
  nl: 'Het schrijven van `{path}` is mislukt: {error}. Misschien is de schijf vol. De laatst opgeslagen geschiedenis is intact, en alles van daarna wordt opgeslagen zodra schrijven weer lukt.'
