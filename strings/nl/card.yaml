- en: Battery Pack Health
  nl: Battery Pack Health
- en: What a battery really holds, how sure that is, and when to replace it.
  nl: Wat er echt in een batterij past, hoe zeker dat is, en wanneer je hem moet vervangen.
- en: Battery
  nl: Batterij
- en: Name (optional)
  nl: Naam (optioneel)
- en: Show what is left now
  nl: Toon wat er nu over is
- en: Show capacity over time
  nl: Toon het capaciteitsverloop
- en: Show the cells
  nl: Toon de cellen
- en: Show what ages it
  nl: Toon waardoor hij veroudert
- en: Show the degradation ratio
  nl: Toon de degradatieratio
- en: Show how it is used
  nl: Toon hoe hij wordt gebruikt
- en: Show the warranty
  nl: Toon de garantie
- en: Show test results and start buttons
  nl: Toon testresultaten en startknoppen
- en: Show the health report button
  nl: Toon de knop voor het gezondheidsrapport
- en: The card's option {option} must be text.
  nl: De optie {option} van de kaart moet tekst zijn.
- en: The card's option {option} must be true or false.
  nl: De optie {option} van de kaart moet true of false zijn.
- en: Edit this card and choose a battery.
  nl: Bewerk deze kaart en kies een batterij.
- en: This battery is not set up in Battery Pack Health. Edit the card and choose another.
  nl: Deze batterij is niet ingesteld in Battery Pack Health. Bewerk de kaart en kies een andere.
- en: This battery is disabled. Enable it under Settings, Devices & services.
  nl: Deze batterij is uitgeschakeld. Schakel hem in onder Instellingen, Apparaten en diensten.
- en: This battery could not be loaded. Settings, Devices & services says why.
  nl: Home Assistant kon deze batterij niet inladen. Onder Instellingen, Apparaten en diensten staat waarom.
- en: Waiting for the battery to load…
  nl: Wachten op de gegevens van de batterij…
- en: Reconnecting
  nl: Opnieuw verbinden
- en: Reconnecting
  nl: Weer aankoppelen
  only: entity.sensor.test_phase.*
- en: Home Assistant could not be reached.
  nl: Home Assistant is niet bereikbaar.
- en: That could not be done
  nl: Dat is niet gelukt
- en: Details
  nl: Details
- en: History
  nl: Verloop
- en: Cells
  nl: Cellen
- en: Ageing
  nl: Veroudering
- en: Use
  nl: Gebruik
- en: Warranty
  nl: Garantie
- en: Tests
  nl: Tests
- en: Health report
  nl: Gezondheidsrapport
- en: Measurements as CSV
  nl: Metingen als CSV
- en: Nothing needs doing.
  nl: Je hoeft niets te doen.
- en: A guided test from full to empty would show what it really holds.
  nl: Een begeleide test van vol tot leeg laat zien wat er echt in past.
- en: After the test
  nl: Na de test
- en: Closed system
  nl: Gesloten systeem
- en: '{count} cell'
  nl: '{count} cel'
- en: '{count} cells'
  nl: '{count} cellen'
- en: LFP
  nl: LFP
- en: NMC
  nl: NMC
- en: NCA
  nl: NCA
- en: LCO
  nl: LCO
- en: LMO
  nl: LMO
- en: LTO
  nl: LTO
- en: Sodium-ion
  nl: Natrium-ion
- en: Sealed lead-acid
  nl: Gesloten loodaccu
- en: Flooded lead-acid
  nl: Natte loodaccu
- en: NiMH
  nl: NiMH
- en: Custom chemistry
  nl: Eigen celchemie
- en: '{capacity} of {rated}'
  nl: '{capacity} van {rated}'
- en: At least {capacity} of {rated}
  nl: Minstens {capacity} van {rated}
- en: at least
  nl: minstens
- en: likely {low}–{high}
  nl: waarschijnlijk {low}–{high}
- en: By its pilot cell, tested {when}
  nl: 'Volgens de pilotcel, getest: {when}'
- en: End of life {level}
  nl: Einde levensduur {level}
- en: New
  nl: Nieuw
- en: BMS claims {claim}
  nl: BMS meldt {claim}
- en: About {when}
  nl: Rond {when}
- en: Rests on the BMS's own state of charge, so it is not an independent measurement.
  nl: Berust op het laadniveau van het BMS zelf, en is dus geen onafhankelijke meting.
- en: This is the most that it has recently been seen to give. Its BMS implies {implied}, but may only be repeating the rating.
  nl: Dit is het meeste dat de batterij de laatste tijd aantoonbaar heeft geleverd. Uit het BMS volgt {implied}, maar dat herhaalt misschien alleen de nominale capaciteit.
- en: Rests on the BMS's own state of charge, which seems only to repeat the rating. The battery may hold less.
  nl: Berust op het laadniveau van het BMS zelf, dat alleen de nominale capaciteit lijkt te herhalen. De capaciteit kan lager zijn.
- en: Check its settings first
  nl: Controleer eerst de instellingen
- en: Changed suddenly
  nl: Plotseling veranderd
- en: Time to replace it
  nl: Tijd om te vervangen
- en: Fading too fast
  nl: Gaat te snel achteruit
- en: Held back by one cell
  nl: Beperkt door één cel
- en: Needs balancing
  nl: Balanceren nodig
- en: Have one cell checked
  nl: Laat één cel nakijken
- en: Check one cell's joints
  nl: Controleer de verbindingen van één cel
- en: Charged while freezing
  nl: Geladen bij vorst
- en: Below its warranty
  nl: Onder de garantiegrens
- en: Kept too hot
  nl: Staat te warm
- en: Not measured yet
  nl: Nog niet gemeten
- en: Only this much is proved
  nl: Alleen dit is aangetoond
- en: No longer being measured
  nl: Wordt niet meer gemeten
- en: No evidence of health
  nl: Geen bewijs van gezondheid
- en: Checking a change
  nl: Verandering wordt nagegaan
- en: Not measured lately
  nl: Niet recent gemeten
- en: Only a rough figure
  nl: Alleen een ruwe schatting
- en: May be worn out
  nl: Mogelijk versleten
- en: Worn, but still serviceable
  nl: Slijtage, maar nog bruikbaar
- en: Serviceable, if its BMS is right
  nl: Bruikbaar, als het BMS klopt
- en: In good health
  nl: In goede staat
- en: Passed its pilot test
  nl: Pilottest doorstaan
- en: Every cell passed
  nl: Alle cellen goedgekeurd
- en: Not every cell passed
  nl: Niet alle cellen goedgekeurd
- en: Screened {when}
  nl: 'Gescreend: {when}'
- en: Given so far in this discharge
  nl: Tot nu toe geleverd bij deze ontlading
- en: Taken in since the start or the last discharge
  nl: Opgenomen sinds de start of de laatste ontlading
- en: Passed
  nl: Goedgekeurd
- en: Passed
  nl: Goed
  only: common.card_slot_passed
- en: No charge
  nl: Laadt niet
- en: Yearly fade
  nl: Verlies per jaar
- en: End of life
  nl: Einde levensduur
- en: Round trip
  nl: Rendement
- en: Measured
  nl: Gemeten
- en: Voltage
  nl: Spanning
- en: Current
  nl: Stroom
- en: Charge
  nl: Laadniveau
- en: Power
  nl: Vermogen
- en: Counted
  nl: Geteld
- en: Running for
  nl: Looptijd
- en: Readings
  nl: Meetwaarden
- en: A full charge
  nl: Een volle lading
- en: A discharge
  nl: Een ontlading
- en: A rest
  nl: Een rustpauze
- en: (done)
  nl: (klaar)
- en: No readings have arrived. Check that the battery is on and its sensors have values.
  nl: Er zijn geen meetwaarden binnengekomen. Controleer of de batterij aan staat en de sensoren waarden hebben.
- en: Use it as usual. Counting begins the next time it is charged to full.
  nl: Gebruik de batterij zoals altijd. Het tellen begint zodra hij weer helemaal is volgeladen.
- en: It has not yet been low enough to measure.
  nl: De batterij is nog niet leeg genoeg geweest om te meten.
- en: Use it as usual. Its voltage at rest shows how much it holds, so it need not go deep.
  nl: Gebruik de batterij zoals altijd. De rustspanning laat zien hoeveel erin zit, dus diep ontladen hoeft niet.
- en: The readings have stopped. Check that the battery is on and its sensors have values.
  nl: Er komen geen meetwaarden meer. Controleer of de batterij aan staat en de sensoren waarden hebben.
- en: Its capacity has jumped. See Repairs.
  nl: De capaciteit is versprongen. Zie Reparaties.
- en: A pilot test will give its first figure.
  nl: Een pilottest geeft het eerste cijfer.
- en: A screening will measure each of its cells.
  nl: Een screening meet elke cel.
- en: Use it as usual. The first figure comes after one large swing of its charge, and will rest on the BMS's own state of charge.
  nl: Gebruik de batterij zoals altijd. Het eerste cijfer komt na één grote verandering van het laadniveau, en berust op het laadniveau van het BMS zelf.
- en: Everyday use has not been able to measure it.
  nl: Bij dagelijks gebruik is meten niet gelukt.
- en: Nothing can be measured until the current's sign is settled.
  nl: Er kan niets worden gemeten totdat het teken van de stroom vaststaat.
- en: Nothing can be measured until the cell count is settled.
  nl: Er kan niets worden gemeten totdat het aantal cellen vaststaat.
- en: The first measurement was too doubtful to show. Another cycle will decide.
  nl: De eerste meting was te twijfelachtig om te tonen. Een volgende cyclus geeft uitsluitsel.
- en: It has reached the end-of-life level. Plan a replacement.
  nl: De grens voor einde levensduur is bereikt. Plan een vervanging.
- en: Abnormal fade
  nl: Abnormaal capaciteitsverlies
- en: Unusual for its age. Check the warranty.
  nl: Ongewoon voor deze leeftijd. Kijk de garantie na.
- en: Weak cell
  nl: Zwakke cel
- en: One cell holds clearly less than the rest, and balancing will not help.
  nl: Eén cel heeft duidelijk minder capaciteit dan de rest, en balanceren helpt niet.
- en: Unbalanced cell
  nl: Cel uit balans
- en: Balancing the pack would give charge back.
  nl: Het pakket balanceren zou lading terugwinnen.
- en: Self-discharge
  nl: Zelfontlading
- en: One cell loses charge by itself. It may have an internal short.
  nl: Eén cel verliest vanzelf lading. Hij heeft mogelijk een interne kortsluiting.
- en: High resistance
  nl: Hoge weerstand
- en: One cell may have a bad joint, which can get hot.
  nl: Eén cel heeft mogelijk een slechte verbinding, die heet kan worden.
- en: Storage stress
  nl: Opslagstress
- en: It is often left hot and nearly full. Store it somewhere cooler, or less full.
  nl: De batterij blijft vaak warm en bijna vol staan. Bewaar hem koeler, of minder vol.
- en: Charging below freezing does lasting harm. Warm it first, or have its BMS or charger wait.
  nl: Laden onder het vriespunt geeft blijvende schade. Warm de batterij eerst op, of laat het BMS of de lader wachten.
- en: It has long been hot and full, which ages it fast. Cool or ventilate its place.
  nl: De batterij is al lang warm en vol, en veroudert daardoor snel. Koel of ventileer de ruimte.
- en: Warranty claim
  nl: Garantieclaim
- en: It holds less than was promised. Confirm that with a test, and send the health report to the seller.
  nl: De capaciteit is lager dan beloofd. Bevestig dat met een test en stuur het gezondheidsrapport naar de verkoper.
- en: Sudden change
  nl: Plotselinge verandering
- en: It went from {before} to {now} within days, which is not ageing. A module may have dropped out, or a sensor or a setting changed.
  nl: De capaciteit ging binnen enkele dagen van {before} naar {now}, en dat is geen veroudering. Misschien is een module uitgevallen, of is een sensor of instelling veranderd.
- en: The readings have stopped
  nl: Er komen geen meetwaarden meer
- en: This is its last known figure. Check that the battery is on and its sensors have values.
  nl: Dit is het laatst bekende cijfer. Controleer of de batterij aan staat en de sensoren waarden hebben.
- en: The current wraps round
  nl: De stroomwaarde klapt om
- en: Past its limit the sensor shows the other sign. Those readings are left out.
  nl: Voorbij zijn grens toont de sensor het andere teken. Die meetwaarden worden weggelaten.
- en: The sensor counts in and out differently
  nl: De sensor telt in en uit verschillend
- en: The figure follows what comes out, and its band is wider.
  nl: Het cijfer volgt wat eruit komt, en de bandbreedte is groter.
- en: The current's sign looks reversed
  nl: Het teken van de stroom lijkt omgekeerd
- en: Its voltage rises while the current says that it is discharging.
  nl: De spanning stijgt terwijl de batterij volgens de stroom ontlaadt.
- en: The cell count does not fit
  nl: Het aantal cellen past niet
- en: Its voltage does not match the number of cells that was entered.
  nl: De spanning past niet bij het ingevulde aantal cellen.
- en: The rating may be wrong
  nl: De nominale capaciteit klopt misschien niet
- en: What it holds is far from the rating that was entered, so its health may be wrong too.
  nl: De capaciteit wijkt sterk af van de ingevulde nominale capaciteit, dus ook de gezondheid klopt misschien niet.
- en: The test bench is not confirmed off
  nl: Niet bevestigd dat de testopstelling uit staat
- en: Disconnect the load and the charger by hand.
  nl: Koppel de belasting en de lader met de hand los.
- en: Open Repairs
  nl: Reparaties openen
- en: Reading its history
  nl: Geschiedenis wordt gelezen
- en: Past readings are being replayed, and may give a figure straight away.
  nl: Eerdere meetwaarden worden doorgerekend, en geven misschien meteen een cijfer.
- en: A calibration would measure it
  nl: Een kalibratie kan het meten
- en: It takes one discharge from full to nearly empty. A guided one needs no extra hardware.
  nl: Daarvoor is één ontlading van vol tot bijna leeg nodig. Een begeleide kalibratie vraagt geen extra hardware.
- en: Capacity ({unit})
  nl: Capaciteit ({unit})
- en: Capacity measurements over time
  nl: Capaciteitsmetingen door de tijd
- en: Time range
  nl: Periode
- en: So far
  nl: Tot nu
- en: Outlook
  nl: Vooruitblik
- en: Rejected
  nl: Verworpen
- en: Estimate
  nl: Schatting
- en: Forecast
  nl: Prognose
- en: Standard
  nl: Standaard
- en: 'Accepted: {reason}'
  nl: 'Geaccepteerd: {reason}'
- en: 'Rejected: {reason}'
  nl: 'Verworpen: {reason}'
- en: full to empty
  nl: van vol tot leeg
- en: part of a cycle
  nl: deel van een cyclus
- en: by the BMS's state of charge
  nl: volgens het laadniveau van het BMS
- en: calibration
  nl: kalibratie
- en: entered by hand
  nl: handmatig ingevoerd
- en: pilot test
  nl: pilottest
- en: the first measurement
  nl: de eerste meting
- en: in line with what was expected
  nl: in lijn met de verwachting
- en: a reference figure
  nl: een referentiewaarde
- en: several measurements agree on the change
  nl: meerdere metingen bevestigen de verandering
- en: higher than the battery could plausibly hold
  nl: hoger dan voor deze batterij aannemelijk is
- en: an unconfirmed sudden drop
  nl: een onbevestigde plotselinge daling
- en: too uncertain to use
  nl: te onzeker om te gebruiken
- en: too far from the standard curve
  nl: te ver van de standaardcurve
- en: too large a step from the last one
  nl: een te grote stap ten opzichte van de vorige
- en: you removed it
  nl: door jou verwijderd
- en: made under a setting that has since been corrected
  nl: gedaan met een instelling die daarna is gecorrigeerd
- en: Measurements
  nl: Metingen
- en: Earlier measurements
  nl: Eerdere metingen
- en: Hide measurements
  nl: Metingen verbergen
- en: Remove
  nl: Verwijderen
- en: Remove this measurement?
  nl: Deze meting verwijderen?
- en: '{figure} ({origin}) will no longer count, and health is worked out again without it. This cannot be undone.'
  nl: '{figure} ({origin}) telt dan niet meer mee, en de gezondheid wordt zonder deze meting opnieuw berekend. Dit kan niet ongedaan worden gemaakt.'
- en: What the cells are compared by
  nl: Waarop de cellen worden vergeleken
- en: Voltage of each cell now
  nl: Huidige spanning van elke cel
- en: Capacity
  nl: Capaciteit
- en: Capacity of each cell
  nl: Capaciteit van elke cel
- en: Balance
  nl: Balans
- en: What each cell lacks when the first one is full
  nl: Wat elke cel tekortkomt als de eerste vol is
- en: Resistance
  nl: Weerstand
- en: Resistance of each cell with its joints
  nl: Weerstand van elke cel met zijn verbindingen
- en: '{spread} apart now'
  nl: nu {spread} verschil
- en: Cell {number}
  nl: Cel {number}
- en: Not known
  nl: Onbekend
- en: at least {low}
  nl: minstens {low}
- en: '{charge} short of full'
  nl: '{charge} tekort tot vol'
- en: '{cell} fills with the rest, but holds about {deficit} less. Replace it.'
  nl: '{cell} raakt tegelijk met de rest vol, maar heeft ongeveer {deficit} minder capaciteit. Vervang hem.'
- en: Weak
  nl: Zwak
- en: '{cell} is out of balance with the rest. Balance it.'
  nl: '{cell} is uit balans met de rest. Balanceer hem.'
- en: Unbalanced
  nl: Uit balans
- en: '{cell} falls about {drift} further behind each week. Have it checked soon.'
  nl: '{cell} raakt elke week ongeveer {drift} verder achter. Laat hem snel nakijken.'
- en: '{cell} has clearly more resistance than the rest. Check its terminals and busbar.'
  nl: '{cell} heeft duidelijk meer weerstand dan de rest. Controleer de polen en de busbar.'
- en: That would give back about {charge}.
  nl: Dat zou ongeveer {charge} terugwinnen.
- en: 'More cells with a finding: {count}'
  nl: 'Meer cellen met een bevinding: {count}'
- en: One cell
  nl: Eén cel
- en: '{cell} is the weakest: it holds about {deficit} less than the rest.'
  nl: '{cell} is de zwakste, met ongeveer {deficit} minder capaciteit dan de rest.'
- en: The cells are well matched in capacity.
  nl: De capaciteiten van de cellen liggen dicht bij elkaar.
- en: The cells are compared after a few days of charging and discharging.
  nl: De cellen worden vergeleken na een paar dagen laden en ontladen.
- en: Degradation ratio
  nl: Degradatieratio
- en: Hot and nearly full for {share} of its {time} in storage.
  nl: Warm en bijna vol gedurende {share} van de {time} in opslag.
- en: Never both hot and nearly full in its {time} in storage.
  nl: Nooit tegelijk warm en bijna vol tijdens de {time} in opslag.
- en: Counting time in use, it has been hot and nearly full for {time}.
  nl: Met de gebruikstijd erbij is de batterij {time} warm en bijna vol geweest.
- en: Stored well
  nl: Goed bewaard
- en: Avoid leaving it both hot and nearly full
  nl: Laat hem liever niet warm en bijna vol staan
- en: Store it somewhere cooler, or less full
  nl: Bewaar hem koeler, of minder vol
- en: What ages it
  nl: Oorzaken van veroudering
- en: Modelled
  nl: Gemodelleerd
- en: Time spent full
  nl: Vol staan
- en: What the chart shows
  nl: Wat de grafiek toont
- en: Hours
  nl: Uren
- en: Hours by state of charge
  nl: Uren per laadniveau
- en: Hours by state of charge and temperature
  nl: Uren per laadniveau en temperatuur
- en: Depth
  nl: Diepte
- en: Cycles by depth
  nl: Cycli per diepte
- en: Rate
  nl: C-waarde
- en: Share of the charge moved, by C-rate
  nl: Aandeel in de verplaatste lading, per C-waarde
- en: Efficiency
  nl: Rendement
- en: Round-trip efficiency by month
  nl: Cyclusrendement per maand
- en: '{low} to {high}'
  nl: '{low} tot {high}'
- en: below {high}
  nl: onder {high}
- en: above {low}
  nl: boven {low}
- en: 'State of charge: {range}'
  nl: 'Laadniveau: {range}'
- en: 'Temperature: {range}'
  nl: 'Temperatuur: {range}'
- en: 'Depth: {range}'
  nl: 'Diepte: {range}'
- en: 'Rate: {range}'
  nl: 'C-waarde: {range}'
- en: '{count} cycle'
  nl: '{count} cyclus'
- en: '{count} cycles'
  nl: '{count} cycli'
- en: Mean charge
  nl: Gem. laadniveau
- en: Mean temperature
  nl: Gem. temperatuur
- en: Mean depth
  nl: Gem. diepte
- en: Mean rate
  nl: Gem. C-waarde
- en: Cycles a year
  nl: Cycli per jaar
- en: Watched for
  nl: Tijd gevolgd
- en: Warranty used
  nl: Garantie verbruikt
- en: The warranty is running.
  nl: De garantie loopt.
- en: The warranty has ended.
  nl: De garantie is verlopen.
- en: It ends on {when}.
  nl: De einddatum is {when}.
- en: At this rate of use, its energy limit is reached around {when}.
  nl: Bij dit gebruik wordt de energielimiet rond {when} bereikt.
- en: At this rate of use, its cycle limit is reached around {when}.
  nl: Bij dit gebruik wordt de cycluslimiet rond {when} bereikt.
- en: The warranty ends soon
  nl: De garantie verloopt binnenkort
- en: Run a test now, while a claim can still be made.
  nl: Doe nu een test, zolang je nog kunt claimen.
- en: Promised today
  nl: Beloofd voor vandaag
- en: Delivered in its life
  nl: Totaal geleverd
- en: Cycles in its life
  nl: Cycli in totaal
- en: 'Next: {when}'
  nl: 'Volgende: {when}'
- en: Due since {when}
  nl: Nodig sinds {when}
- en: Due now
  nl: Nu nodig
- en: 'Waiting: {reason}'
  nl: 'Wacht: {reason}'
- en: Report
  nl: Rapport
- en: CSV
  nl: CSV
- en: Earlier runs ({count})
  nl: Eerdere tests ({count})
- en: Hide
  nl: Verbergen
- en: 'No result: {reason}'
  nl: 'Geen resultaat: {reason}'
- en: '{capacity}, {ratio} of {reference}'
  nl: '{capacity}, {ratio} van {reference}'
- en: Measured {capacity}
  nl: '{capacity} gemeten'
- en: Measured at least {capacity}
  nl: Minstens {capacity} gemeten
- en: '{count} cell passed'
  nl: '{count} cel goedgekeurd'
- en: All {count} cells passed
  nl: Alle {count} cellen goedgekeurd
- en: '{passed} of {count} cell passed; rejected: no. {slots}'
  nl: '{passed} van {count} cel goedgekeurd; afgekeurd: nr. {slots}'
- en: '{passed} of {count} cells passed; rejected: no. {slots}'
  nl: '{passed} van {count} cellen goedgekeurd; afgekeurd: nr. {slots}'
- en: left isolated
  nl: afgekoppeld gebleven
- en: Voltage during the test
  nl: Spanning tijdens de test
- en: State of charge during the test
  nl: Laadniveau tijdens de test
- en: after {time}
  nl: na {time}
- en: Start
  nl: Starten
- en: Start
  nl: Begin
  only: services.*
- en: Start pilot test
  nl: Pilottest starten
- en: Start a pilot test of {name}?
  nl: Een pilottest van {name} starten?
- en: 'This isolates the pilot cell, discharges it at the test current, then recharges and reconnects it. It switches real current: make sure that the rig is ready.'
  nl: 'Dit koppelt de pilotcel af, ontlaadt hem met de teststroom, laadt hem daarna op en koppelt hem weer aan. Er wordt echte stroom geschakeld: zorg dat de testopstelling gereed is.'
- en: Start calibration
  nl: Kalibratie starten
- en: Start a calibration of {name}?
  nl: Een kalibratie van {name} starten?
- en: 'This discharges the battery from full to nearly empty, so it will have little in reserve. It switches real current: make sure that the equipment is ready.'
  nl: 'Dit ontlaadt de batterij van vol tot bijna leeg, zodat er weinig reserve overblijft. Er wordt echte stroom geschakeld: zorg dat de apparatuur gereed is.'
- en: Start guided calibration
  nl: Begeleide kalibratie starten
- en: Nothing is switched. You will be asked to charge the battery to full and then run it nearly empty, so it will have little in reserve for a while.
  nl: Er wordt niets geschakeld. Je wordt gevraagd de batterij vol te laden en daarna bijna leeg te maken, zodat er een tijdje weinig reserve is.
- en: Start screening
  nl: Screening starten
- en: Start a screening of {name}?
  nl: Een screening van {name} starten?
- en: 'This charges and discharges the whole string, following your plan. It switches real current: make sure that every cell is connected and the bench is ready.'
  nl: 'Dit laadt en ontlaadt de hele string volgens je plan. Er wordt echte stroom geschakeld: zorg dat elke cel is aangesloten en de testopstelling gereed is.'
- en: Continue
  nl: Voortzetten
- en: Abort test
  nl: Test afbreken
- en: Pause recharge
  nl: Opladen pauzeren
- en: Abort the test?
  nl: De test afbreken?
- en: What has been counted so far will be lost. Remember to put back the inverter settings that you changed for the test.
  nl: Wat tot nu toe is geteld, gaat verloren. Vergeet niet de omvormerinstellingen terug te zetten die je voor de test hebt gewijzigd.
- en: The test ends here. A battery that it has isolated stays so until you recharge and reconnect it.
  nl: De test eindigt hier. Een batterij die door de test is afgekoppeld, blijft dat totdat je hem oplaadt en weer aankoppelt.
- en: Charge now
  nl: Huidige lading
- en: '{amount} left'
  nl: '{amount} over'
- en: '{amount} left of {usable}'
  nl: '{amount} over van {usable}'
- en: empty in about {time}
  nl: leeg over ongeveer {time}
- en: at the reserve in about {time}
  nl: op de reserve over ongeveer {time}
- en: full in about {time}
  nl: vol over ongeveer {time}
- en: Its BMS shows {points} points more than this.
  nl: Het BMS toont {points} procentpunt meer dan dit.
- en: Its BMS shows {points} points less than this.
  nl: Het BMS toont {points} procentpunt minder dan dit.
- en: '{count} pack'
  nl: '{count} pakket'
- en: '{count} packs in parallel'
  nl: '{count} pakketten parallel'
- en: The total appears once every pack has been measured.
  nl: Het totaal verschijnt zodra elk pakket is gemeten.
- en: Lowest health
  nl: Laagste gezondheid
- en: The worst cell is number {number} of {pack}.
  nl: De slechtste cel is nummer {number} van {pack}.
- en: The pack's own card says more.
  nl: Op de kaart van het pakket zelf staat meer.
- en: Share of current
  nl: Stroomaandeel
- en: BMS current error
  nl: Stroomfout BMS
- en: '{pack} has dropped out'
  nl: '{pack} is uitgevallen'
- en: It carries no current while the others do. Check its BMS, breaker and fuse. This is not counted as fade.
  nl: Het voert geen stroom, en de andere wel. Controleer het BMS, de automaat en de zekering. Dit telt niet als capaciteitsverlies.
- en: '{pack} gives no readings'
  nl: '{pack} geeft geen meetwaarden'
- en: It may be switched off, or only its link may be down.
  nl: Misschien staat het uit, of is alleen de dataverbinding weg.
- en: '{pack} is not pulling its weight'
  nl: '{pack} draagt te weinig bij'
- en: It carries {share} of the current, where {fair} would match its capacity. Check its cables, fuse and terminals.
  nl: Het voert {share} van de stroom, terwijl {fair} bij zijn capaciteit zou passen. Controleer de kabels, de zekering en de polen.
- en: The shunt is not being used
  nl: De shunt wordt niet gebruikt
- en: With no shunt, each pack's current is taken as its BMS reads it.
  nl: Zonder shunt wordt de stroom van elk pakket overgenomen zoals het BMS die meet.
- en: The shunt is being compared with the packs. That takes a day or two of use.
  nl: De shunt wordt met de pakketten vergeleken. Dat kost een dag of twee gebruik.
- en: The capacities are corrected by the shunt.
  nl: De capaciteiten worden met de shunt gecorrigeerd.
- en: Its sensor gives no current. The last corrections stay.
  nl: De sensor geeft geen stroomwaarde. De laatste correcties blijven gelden.
- en: It does not show the sum of these packs' currents. Check that the bank has every pack that is behind it, and no other.
  nl: De shunt toont niet de som van de stromen van deze pakketten. Controleer of de bank elk pakket bevat dat erachter zit, en geen ander.
