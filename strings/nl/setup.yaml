- en: This battery is already set up.
  nl: Deze batterij is al ingesteld.
- en: Only damaged replies came back. Check the baud rate, the cable and its termination.
  nl: Er kwamen alleen beschadigde antwoorden terug. Controleer de baudrate, de kabel en de afsluitweerstand.
- en: Enter only the name or the IP address, such as 192.168.1.50, without “http://” or a port.
  nl: Vul alleen de naam of het IP-adres in, zoals 192.168.1.50, zonder “http://” of een poort.
- en: The device answered, but not as this kind of device should. Check that you picked the right one.
  nl: Het apparaat antwoordde, maar niet zoals bij dit soort apparaat hoort. Controleer of je het juiste hebt gekozen.
- en: 'The table could not be read: {detail}'
  nl: 'De tabel kon niet worden gelezen: {detail}'
- en: Could not connect. Check the address or port, and that the device is on.
  nl: Kan geen verbinding maken. Controleer het adres of de poort, en of het apparaat aan staat.
- en: The battery reads {voltage} V, which that many cells of this chemistry cannot give. Check the count, or start again with another chemistry.
  nl: De batterij geeft {voltage} V aan, en dat kan niet met dat aantal cellen van deze celchemie. Controleer het aantal, of begin opnieuw met een andere celchemie.
- en: The voltages point to {detail} cells. Submit again if you are sure.
  nl: De spanningen wijzen op {detail} cellen. Verzend opnieuw als je het zeker weet.
- en: The battery's voltages do not look like this chemistry's. Submit again if you are sure.
  nl: De spanningen van de batterij lijken niet op die van deze celchemie. Verzend opnieuw als je het zeker weet.
- en: In the last days the current or power had the same sign while charging and discharging. It needs a direction sensor, or one sensor for each direction. Submit again if you are sure.
  nl: De laatste dagen had de stroom of het vermogen bij laden en ontladen hetzelfde teken. Er is een richtingssensor nodig, of één sensor per richting. Verzend opnieuw als je het zeker weet.
- en: The battery seems to hold about {detail}. Check the unit, and add up packs in parallel. Submit again if you are sure.
  nl: De capaciteit van de batterij lijkt ongeveer {detail} te zijn. Controleer de eenheid, en tel parallelle pakketten bij elkaar op. Verzend opnieuw als je het zeker weet.
- en: In the last days the battery filled while this direction says that it was discharging. Change the direction, or submit again if you are sure.
  nl: De laatste dagen raakte de batterij voller terwijl hij volgens deze richting ontlaadde. Wijzig de richting, of verzend opnieuw als je het zeker weet.
- en: This battery is measured by its voltage and its current or power, so it needs both.
  nl: Deze batterij wordt gemeten met de spanning en met de stroom of het vermogen, dus beide zijn nodig.
- en: That voltage looks like the mains', not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
  nl: Die spanning lijkt op de netspanning, niet op die van de batterij. Laat het veld leeg om op het laadniveau af te gaan, of verzend opnieuw als je het zeker weet.
- en: In the last days that voltage did not move with the state of charge, so it is not the battery's. Leave it empty to go by the state of charge, or submit again if you are sure.
  nl: De laatste dagen bewoog die spanning niet mee met het laadniveau, dus het is niet die van de batterij. Laat het veld leeg om op het laadniveau af te gaan, of verzend opnieuw als je het zeker weet.
- en: Pick a voltage with a current or power, or a state of charge with a power or both energy counters.
  nl: Kies een spanning met een stroom of vermogen, of een laadniveau met een vermogen of beide energietellers.
- en: Pick the battery's voltage too.
  nl: Kies ook de spanning van de batterij.
- en: Pick the battery's voltage or, if it has none, its state of charge.
  nl: Kies de spanning van de batterij of, als die er niet is, het laadniveau.
- en: '{detail} is picked more than once.'
  nl: '{detail} is meer dan één keer gekozen.'
- en: That date is in the future.
  nl: Die datum ligt in de toekomst.
- en: Pick a current or a power sensor, or one sensor for each direction.
  nl: Kies een stroom- of vermogenssensor, of één sensor per richting.
- en: Pick both energy counters, a power sensor, or one power sensor for each direction. For a car, the wallbox's charging power or energy alone will do.
  nl: Kies beide energietellers, een vermogenssensor, of één vermogenssensor per richting. Voor een auto is alleen het laadvermogen of de energie van de laadpaal genoeg.
- en: The device did not answer. Check the wiring, the address and the speed, and that it is awake.
  nl: Het apparaat antwoordde niet. Controleer de bedrading, het adres en de snelheid, en of het niet in slaapstand staat.
- en: '{detail} comes from Battery Pack Health itself. Pick the battery''s own sensor.'
  nl: '{detail} komt van Battery Pack Health zelf. Kies de eigen sensor van de batterij.'
- en: Something else is using this port. Stop the other integration or program first.
  nl: Iets anders gebruikt deze poort. Stop eerst de andere integratie of het andere programma.
- en: That date is too long ago. Check the year.
  nl: Die datum is te lang geleden. Controleer het jaar.
- en: No device has that unit number. Check the device's Modbus address.
  nl: Geen enkel apparaat heeft dat unitnummer. Controleer het Modbus-adres van het apparaat.
- en: The device refused the encryption key.
  nl: Het apparaat weigerde de encryptiesleutel.
- en: '{detail} measures something else: see its unit.'
  nl: '{detail} meet iets anders: zie de eenheid.'
- en: How is the battery connected?
  nl: Hoe is de batterij aangesloten?
- en: A BMS is the electronics inside a battery that watch over its cells.
  nl: Een BMS is de elektronica in een batterij die de cellen bewaakt.
- en: A BMS on a serial cable
  nl: Een BMS aan een seriële kabel
- en: A BMS or inverter over Modbus
  nl: Een BMS of omvormer via Modbus
- en: An ESPHome device, read directly
  nl: ESPHome-apparaat, rechtstreeks
- en: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 or Victron VE.Direct.
  nl: JBD, Daly, JK, Pylontech, PACE, Seplos, EG4 of Victron VE.Direct.
- en: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec or your own register map.
  nl: JK PB, PACE, Seplos, EG4, Victron GX, Deye, Sunsynk, SunSpec of je eigen registertabel.
- en: It need not be added to Home Assistant, which keeps its many readings out of your database.
  nl: Je hoeft het niet aan Home Assistant toe te voegen. Zo blijven de vele meetwaarden uit je database.
- en: What do you want to change?
  nl: Wat wil je wijzigen?
- en: The battery's history is kept.
  nl: De geschiedenis van de batterij blijft bewaard.
- en: The battery's details
  nl: De gegevens van de batterij
- en: Its power, energy and state of charge sensors
  nl: Vermogen, energie en laadniveau
- en: Sensors that Home Assistant already has
  nl: Sensoren in Home Assistant
- en: Name, chemistry, rating, cell count and date.
  nl: Naam, celchemie, nominale capaciteit, aantal cellen en datum.
- en: The result goes on resting on the battery's own state of charge.
  nl: Het resultaat blijft berusten op het laadniveau van de batterij zelf.
- en: With a voltage, and a current or power, the capacity is measured without the BMS's help.
  nl: Met een spanning, en een stroom of vermogen, wordt de capaciteit zonder hulp van het BMS gemeten.
- en: Pick the battery
  nl: Kies de batterij
- en: The BMS, shunt or inverter that measures the battery. Its sensors will be suggested. Leave this empty to pick them yourself.
  nl: Het BMS, de shunt of de omvormer die de batterij meet. De sensoren daarvan worden voorgesteld. Laat dit leeg om ze zelf te kiezen.
- en: Confirm the sensors
  nl: Bevestig de sensoren
- en: Voltage, and current or power, are all that is needed. Without a voltage, pick the state of charge, and the power or both energy counters; the result then rests on the BMS.
  nl: 'Spanning, en stroom of vermogen: meer is niet nodig. Kies zonder spanning het laadniveau, en het vermogen of beide energietellers; het resultaat berust dan op het BMS.'
- en: Pack voltage
  nl: Pakketspanning
- en: Battery temperature
  nl: Batterijtemperatuur
- en: The voltage of the whole battery. Not that of the mains, or of an inverter's DC link.
  nl: De spanning van de hele batterij. Niet die van het net, of van de DC-tussenkring van een omvormer.
- en: The current into and out of the battery.
  nl: De stroom de batterij in en uit.
- en: Used if there is no current sensor. With a voltage, it must be measured at the battery (DC), not on the inverter's mains side.
  nl: Gebruikt als er geen stroomsensor is. Met een spanning erbij moet het bij de batterij zijn gemeten (DC), niet aan de netkant van de omvormer.
- en: Switch this on if the value is positive while the battery discharges. If you get it wrong, a repair will offer to correct it.
  nl: Zet dit aan als de waarde positief is terwijl de batterij ontlaadt. Kies je verkeerd, dan biedt een reparatie aan het te corrigeren.
- en: Optional. Probes on the cells, not on the electronics. Needed to tell whether the battery is kept too hot.
  nl: Optioneel. Voelers op de cellen, niet op de elektronica. Nodig om te zien of de batterij te warm staat.
- en: The BMS's own figure. Needed only if there is no voltage.
  nl: De waarde van het BMS zelf. Alleen nodig als er geen spanningssensor is.
- en: With these, a weak cell can be found and the capacity is measured more exactly.
  nl: Hiermee kan een zwakke cel worden gevonden en wordt de capaciteit nauwkeuriger gemeten.
- en: One sensor for each cell, in order, or the sensor that lists them all in an attribute.
  nl: Eén sensor per cel, op volgorde, of de sensor die ze allemaal in een attribuut heeft.
- en: Use this if the BMS does not give every cell.
  nl: Gebruik dit als het BMS niet elke cel doorgeeft.
- en: Sensors that are never negative
  nl: Sensoren die nooit negatief zijn
- en: Direction
  nl: Richting
- en: If the current or power above is always positive, the entity that says which way it flows. It must be on, or read "charging", while charging.
  nl: 'Als de stroom of het vermogen hierboven altijd positief is: de entiteit die de richting aangeeft. Die moet tijdens het laden aan staan, of "charging" aangeven.'
- en: Power into the battery, if it has one sensor for each direction.
  nl: Vermogen de batterij in, als er één sensor per richting is.
- en: Power out of the battery, if it has one sensor for each direction.
  nl: Vermogen de batterij uit, als er één sensor per richting is.
- en: Current into the battery, if it has one sensor for each direction.
  nl: Stroom de batterij in, als er één sensor per richting is.
- en: Current out of the battery, if it has one sensor for each direction.
  nl: Stroom de batterij uit, als er één sensor per richting is.
- en: Energy counters
  nl: Energietellers
- en: Used only if there is no voltage.
  nl: Alleen gebruikt als er geen spanningssensor is.
- en: A counter of the energy that went into the battery. It may reset.
  nl: Een teller van de energie die de batterij in is gegaan. Hij mag tussendoor op nul springen.
- en: A counter of the energy that came out of the battery. It may reset.
  nl: Een teller van de energie die uit de batterij is gekomen. Hij mag tussendoor op nul springen.
- en: Power switch and the battery's own health figure
  nl: Aan-uitschakelaar en de gezondheid volgens de batterij zelf
- en: Power switch
  nl: Aan-uitschakelaar
- en: Health according to the BMS
  nl: Gezondheid volgens het BMS
- en: An ignition, inverter or mode entity that is off while the battery is stored. Without one, the battery counts as off while no current flows.
  nl: Een entiteit voor contactslot, omvormer of modus die uit staat als de batterij in opslag is. Zonder zo'n entiteit telt de batterij als uit zolang er geen stroom loopt.
- en: The health that the battery's own electronics claim. It is only shown for comparison.
  nl: De gezondheid die de elektronica van de batterij zelf meldt. Die wordt alleen ter vergelijking getoond.
- en: Battery on the Energy dashboard
  nl: Batterij op het energiedashboard
- en: Its sensors will be filled in. Leave this empty to pick them yourself.
  nl: De sensoren daarvan worden ingevuld. Laat dit leeg om ze zelf te kiezen.
- en: The state of charge is needed, with both energy counters or with power. The result will rest on the battery's own state of charge, and is marked so.
  nl: Het laadniveau is nodig, met beide energietellers of met het vermogen. Het resultaat berust op het laadniveau van de batterij zelf, en dat staat erbij.
- en: The battery's level in per cent.
  nl: Het niveau van de batterij in procenten.
- en: The power into and out of the battery.
  nl: Het vermogen de batterij in en uit.
- en: Temperature and the battery's own health figure
  nl: Temperatuur en de gezondheid volgens de batterij zelf
- en: Needed to tell whether the battery is kept too hot.
  nl: Nodig om te zien of de batterij te warm staat.
- en: Is this your battery?
  nl: Is dit je batterij?
- en: '- Voltage: **{voltage}**

    - Current: **{current}**

    - State of charge: **{soc}**

    - Temperature: {temperatures}

    - Cells: {cells}


    The current is shown as the device gives it. If it is negative while the battery charges, or positive while it discharges, switch on the setting below.'
  nl: '- Spanning: **{voltage}**

    - Stroom: **{current}**

    - Laadniveau: **{soc}**

    - Temperatuur: {temperatures}

    - Cellen: {cells}


    De stroom staat er zoals het apparaat die geeft. Is die negatief terwijl de batterij laadt, of positief terwijl hij ontlaadt, zet dan de instelling hieronder aan.'
- en: What does its label say?
  nl: Wat staat er op het etiket?
- en: In service since
  nl: In gebruik sinds
- en: What to call this battery in Home Assistant.
  nl: Hoe deze batterij in Home Assistant moet heten.
- en: See the label or the datasheet. Most home batteries sold since 2020 are LFP.
  nl: Zie het etiket of de datasheet. De meeste thuisbatterijen die sinds 2020 zijn verkocht, zijn LFP.
- en: Optional. Used to tell normal ageing from abnormal ageing.
  nl: Optioneel. Gebruikt om normale van abnormale veroudering te onderscheiden.
- en: When new, of everything that the current sensor measures. For packs in parallel behind one sensor, add them up.
  nl: In nieuwstaat, van alles wat de stroomsensor meet. Tel parallelle pakketten achter één sensor bij elkaar op.
- en: The unit of the rated capacity. Ah is more exact, if the label gives both.
  nl: De eenheid van de nominale capaciteit. Ah is nauwkeuriger, als het etiket beide noemt.
- en: Usable energy when new, in kWh
  nl: Bruikbare energie in nieuwstaat, in kWh
- en: The datasheet's usable figure, from 100 % down to 0 %, for all modules together.
  nl: De bruikbare waarde uit de datasheet, van 100 % tot 0 %, voor alle modules samen.
- en: Voltage curve
  nl: Spanningscurve
- en: Resting voltage of one cell
  nl: Rustspanning van één cel
- en: 'One row for each point, from empty to full: state of charge in per cent, then volts. You can paste from a spreadsheet.'
  nl: 'Eén rij per punt, van leeg tot vol: het laadniveau in procenten, dan de spanning in volt. Je kunt uit een spreadsheet plakken.'
- en: Does this look right?
  nl: Klopt dit?
- en: 'The battery is **{flow}**. {sign}


    - Voltage: **{voltage} V**

    - State of charge: {soc}

    - Temperature: {temperatures}

    - Cells: {cell_voltages}'
  nl: 'De batterij is **{flow}**. {sign}


    - Spanning: **{voltage} V**

    - Laadniveau: {soc}

    - Temperatuur: {temperatures}

    - Cellen: {cell_voltages}'
- en: It is the other way round
  nl: Het is andersom
- en: These are the wrong sensors
  nl: Dit zijn de verkeerde sensoren
- en: Number of cells in series
  nl: Aantal cellen in serie
- en: Switch this on if the battery is charging while it says discharging above, or the reverse.
  nl: Zet dit aan als de batterij laadt terwijl hierboven ontladen staat, of omgekeerd.
- en: Switch this on to choose them yourself.
  nl: Zet dit aan om ze zelf te kiezen.
- en: Cells in parallel count as one. A 48 V LFP battery has 15 or 16, and a 12 V lead-acid battery has 6.
  nl: Parallelle cellen tellen als één. Een LFP-batterij van 48 V heeft er 15 of 16, en een loodaccu van 12 V heeft er 6.
- en: 'The battery is **{flow}**. {sign}


    - State of charge: **{soc}**

    - Temperature: {temperatures}


    It does not show the voltage of its cells, so the result will rest on its own state of charge, and is marked so.'
  nl: 'De batterij is **{flow}**. {sign}


    - Laadniveau: **{soc}**

    - Temperatuur: {temperatures}


    Hij toont de spanning van zijn cellen niet. Het resultaat berust daarom op zijn eigen laadniveau, en dat staat erbij.'
- en: The empty voltage must be below the full voltage.
  nl: De spanning bij leeg moet lager zijn dan de spanning bij vol.
- en: A fade table of three columns must start near the rated capacity, in Ah, or in kWh for a battery that shows only power or energy. For per cent, give two columns.
  nl: Een verliestabel met drie kolommen moet dicht bij de nominale capaciteit beginnen, in Ah, of in kWh voor een batterij die alleen vermogen of energie toont. Geef voor procenten twee kolommen.
- en: For this pack, voltages must be between {low} and {high} V. Give the whole pack's, not one cell's.
  nl: Voor dit pakket moeten spanningen tussen {low} en {high} V liggen. Geef die van het hele pakket, niet van één cel.
- en: Battery settings
  nl: Batterij-instellingen
- en: The defaults suit most batteries. Empty a field to get its default back.
  nl: De standaardwaarden passen bij de meeste batterijen. Maak een veld leeg om de standaardwaarde terug te krijgen.
- en: Alerts
  nl: Waarschuwingen
- en: Alert when health is at or below this.
  nl: Waarschuw als de gezondheid op of onder deze waarde ligt.
- en: Alert when the battery has lost this much more of its rating than twice the normal loss.
  nl: Waarschuw als de batterij zo veel meer van zijn nominale capaciteit heeft verloren dan twee keer het normale verlies.
- en: Alert when more than this share of the stored time was hot and nearly full.
  nl: Waarschuw als de batterij meer dan dit deel van de opslagtijd warm en bijna vol was.
- en: Alert when one cell holds this much less than the rest.
  nl: Waarschuw als één cel zo veel minder capaciteit heeft dan de rest.
- en: Full and empty
  nl: Vol en leeg
- en: Full voltage
  nl: Spanning bij vol
- en: Empty voltage
  nl: Spanning bij leeg
- en: Hour rate of the rating
  nl: Nominale ontlaadtijd
- en: The pack's voltage at the end of a full charge. Usually found without help.
  nl: De spanning van het pakket aan het einde van een volle lading. Wordt meestal vanzelf gevonden.
- en: The pack's voltage down to which its capacity is rated.
  nl: De pakketspanning tot waar de nominale capaciteit geldt.
- en: Lead-acid capacity depends on how fast it is taken. "C20" on the label means 20 hours.
  nl: De capaciteit van een loodaccu hangt af van hoe snel je ontlaadt. "C20" op het etiket betekent 20 uur.
- en: Metering
  nl: Energiemeting
- en: The meter is on the AC side
  nl: De meter zit aan de AC-kant
- en: Charging efficiency
  nl: Laadrendement
- en: Turn this on if power or energy is measured behind the inverter while the rating is that of the cells. The inverter's losses are then allowed for.
  nl: Zet dit aan als vermogen of energie achter de omvormer wordt gemeten terwijl de nominale capaciteit die van de cellen is. Er wordt dan rekening gehouden met de verliezen van de omvormer.
- en: Used where only the charging is metered, as by a car's wallbox. The share of that energy that the battery stores.
  nl: Gebruikt als alleen het laden wordt gemeten, zoals door de laadpaal van een auto. Het deel van die energie dat de batterij opslaat.
- en: When time switched off counts as hot and nearly full.
  nl: Wanneer uitgeschakelde tijd als warm en bijna vol telt.
- en: Nearly full above
  nl: Bijna vol boven
- en: Hot above
  nl: Warm boven
- en: Shortest time off
  nl: Kortste tijd uit
- en: Largest change of cell voltage
  nl: Grootste verandering van celspanning
- en: Largest change of temperature
  nl: Grootste verandering van temperatuur
- en: Largest change of charge
  nl: Grootste verandering van laadniveau
- en: The state of charge on switching on.
  nl: Het laadniveau bij het inschakelen.
- en: The temperature on switching on.
  nl: De temperatuur bij het inschakelen.
- en: Shorter stops count as storage, but never as stress.
  nl: Kortere stops tellen als opslag, maar nooit als stress.
- en: A larger change while off suggests a sensor fault, so that time is not counted as stress.
  nl: Een grotere verandering terwijl de batterij uit staat, wijst op een sensorfout. Die tijd telt dan niet als stress.
- en: Used in place of the voltage without cell sensors, or soon after charging.
  nl: Gebruikt in plaats van de spanning als er geen celsensoren zijn, of kort na het laden.
- en: Judging measurements
  nl: Metingen beoordelen
- en: For experts. How a new measurement is checked against normal ageing before it is believed.
  nl: Voor experts. Hoe een nieuwe meting aan normale veroudering wordt getoetst voordat ze wordt geloofd.
- en: Fixed tests
  nl: Vaste toetsen
- en: Width of the band
  nl: Breedte van de band
- en: Weight of a new measurement
  nl: Gewicht van een nieuwe meting
- en: Standard fade curve
  nl: Standaardcurve voor capaciteitsverlies
- en: Leave this empty for the adaptive default, which weighs each measurement by its uncertainty. Otherwise a measurement must pass every test picked.
  nl: Laat dit leeg voor de adaptieve standaard, die elke meting weegt naar haar onzekerheid. Anders moet een meting elke gekozen toets doorstaan.
- en: How far from the standard curve the band tests allow.
  nl: Hoeveel afwijking van de standaardcurve de bandtoetsen toestaan.
- en: Under fixed tests, 1 replaces the estimate and 0.25 moves it a quarter of the way.
  nl: Bij vaste toetsen vervangt 1 de schatting, en verschuift 0,25 die over een kwart van het verschil.
- en: From the datasheet or warranty, one row for each point, such as "10 years 70 %" or "6000 cycles 80 %". Or three columns of days, lifetime throughput and capacity, in Ah (kWh for a battery that shows only power or energy). Leave empty for the chemistry's usual curve.
  nl: Uit de datasheet of de garantie, één rij per punt, zoals "10 jaar 70 %" of "6000 cycli 80 %". Of drie kolommen met dagen, totale doorvoer en capaciteit, in Ah (kWh voor een batterij die alleen vermogen of energie toont). Laat leeg voor de gebruikelijke curve van de celchemie.
- en: LFP (LiFePO4)
  nl: LFP (LiFePO4)
- en: NMC (lithium-ion)
  nl: NMC (lithium-ion)
- en: NCA (lithium-ion)
  nl: NCA (lithium-ion)
- en: LCO (lithium-ion, LiPo)
  nl: LCO (lithium-ion, LiPo)
- en: LMO (lithium manganese)
  nl: LMO (lithium-mangaan)
- en: LTO (lithium titanate)
  nl: LTO (lithium-titanaat)
- en: Lead-acid, sealed (AGM, gel)
  nl: Loodaccu, gesloten (AGM, gel)
- en: Lead-acid, flooded
  nl: Loodaccu, nat
- en: Other, with my own voltage curve
  nl: Anders, met mijn eigen spanningscurve
- en: Band, by age
  nl: Band, naar leeftijd
- en: Inverse band, by age
  nl: Inverse band, naar leeftijd
- en: Step, by age
  nl: Stap, naar leeftijd
- en: Inverse step, by age
  nl: Inverse stap, naar leeftijd
- en: Band, by throughput
  nl: Band, naar doorvoer
- en: Inverse band, by throughput
  nl: Inverse band, naar doorvoer
- en: Step, by throughput
  nl: Stap, naar doorvoer
- en: Inverse step, by throughput
  nl: Inverse stap, naar doorvoer
