- en: '"{field}" needs a value.'
  nl: '"{field}" heeft een waarde nodig.'
- en: '"{field}" has a value that cannot be used.'
  nl: '"{field}" heeft een onbruikbare waarde.'
- en: '"{field}" is outside the range that is allowed.'
  nl: '"{field}" ligt buiten het toegestane bereik.'
- en: '"{field}": for this chemistry, voltages must be from {lowest_volts} to {highest_volts} V per cell.'
  nl: '"{field}": bij deze celchemie moeten spanningen van {lowest_volts} tot {highest_volts} V per cel zijn.'
- en: '"{field}": a discharge must be from {lowest_amps} to {highest_amps} A, and a charge at most {highest_charge_amps} A.'
  nl: '"{field}": ontladen moet met {lowest_amps} tot {highest_amps} A, en laden met hoogstens {highest_charge_amps} A.'
- en: '"{field}": the end voltage must be below the voltage of a full cell.'
  nl: '"{field}": de eindspanning moet lager zijn dan de spanning van een volle cel.'
- en: '"{field}" is too low to fill the battery.'
  nl: '"{field}" is te laag om de batterij vol te laden.'
- en: '"{field}": the charging current must be above the current at which the charge ends.'
  nl: '"{field}": de laadstroom moet hoger zijn dan de stroom waarbij het laden eindigt.'
- en: '"{field}" cannot be above the {rated_ah} Ah of the string''s cells.'
  nl: '"{field}" mag niet hoger zijn dan de {rated_ah} Ah van de cellen van de string.'
- en: The discharge current cannot be above "Highest current", under Advanced.
  nl: De ontlaadstroom mag niet hoger zijn dan "Hoogste stroom", onder Geavanceerd.
- en: '"{field}" must be below the same value before the knee.'
  nl: '"{field}" moet lager zijn dan dezelfde waarde vóór de knik.'
- en: The plan needs from 1 to {stages} stages, and stages times cycles can be at most {passes}.
  nl: Het plan moet 1 tot {stages} stappen hebben, en stappen maal cycli mag hoogstens {passes} zijn.
- en: '"{field}" needs a required time in every stage.'
  nl: Voor "{field}" moet elke stap een vereiste tijd hebben.
- en: '"{field}" needs balancing by setpoints, with a balancing current at least as high as the discharge current.'
  nl: Voor "{field}" is balanceren met setpoints nodig, met een balanceerstroom die minstens zo hoog is als de ontlaadstroom.
- en: '"{field}" needs a number of days, cycles or uses.'
  nl: Voor "{field}" is een aantal dagen, cycli of ontladingen nodig.
- en: '"{field}" must be a whole address that starts with http:// or https://.'
  nl: '"{field}" moet een volledig adres zijn dat begint met http:// of https://.'
- en: These settings need {needed}, and the {model} is rated for {highest}. Lower them, or choose another instrument in the next step.
  nl: Deze instellingen vragen {needed}, en de {model} is geschikt voor {highest}. Verlaag ze, of kies in de volgende stap een ander instrument.
- en: These settings need {needed}, but the entity picked as "{field}" takes {span}. Change them, or pick another entity.
  nl: Deze instellingen vragen {needed}, maar de entiteit die als "{field}" is gekozen, accepteert {span}. Wijzig ze, of kies een andere entiteit.
- en: The entity picked as "{field}" moves in steps of {step}, which is too coarse for these settings. Change them, or pick another entity.
  nl: De entiteit die als "{field}" is gekozen, gaat in stappen van {step}. Dat is te grof voor deze instellingen. Wijzig ze, of kies een andere entiteit.
- en: 'Could not connect: {detail}. Check the address or the port, and the cable.'
  nl: 'Kan geen verbinding maken: {detail}. Controleer het adres of de poort, en de kabel.'
- en: That serial port does not exist.
  nl: Die seriële poort bestaat niet.
- en: The instrument did not answer. Check these settings, and that no other program is connected to it.
  nl: Het instrument antwoordde niet. Controleer deze instellingen, en of er geen ander programma mee verbonden is.
- en: Another program is using that port.
  nl: Een ander programma gebruikt die poort.
- en: Only damaged replies came back. Check the baud rate and the cable.
  nl: Er kwamen alleen beschadigde antwoorden terug. Controleer de baudrate en de kabel.
- en: 'The reply made no sense: {detail}.'
  nl: 'Het antwoord was onbegrijpelijk: {detail}.'
- en: The gateway has no device with that unit number.
  nl: De gateway heeft geen apparaat met dat unitnummer.
- en: 'The device is not a Riden supply: {detail}.'
  nl: 'Het apparaat is geen Riden-voeding: {detail}.'
- en: That port is already in use with other line settings.
  nl: Die poort is al in gebruik met andere lijninstellingen.
- en: 'This instrument cannot be used safely: {detail}. If Home Assistant has entities for it, use those.'
  nl: 'Dit instrument kan niet veilig worden gebruikt: {detail}. Als Home Assistant er entiteiten voor heeft, gebruik dan die.'
- en: 'That output cannot be used: {detail}.'
  nl: 'Die uitgang kan niet worden gebruikt: {detail}.'
- en: The {model} is a supply, not a load.
  nl: De {model} is een voeding, geen belasting.
- en: The {model} is a load, not a supply.
  nl: De {model} is een belasting, geen voeding.
- en: '"{field}" needs one entity for each of the {slots} slots, but has {count}.'
  nl: '"{field}" heeft één entiteit nodig voor elk van de {slots} posities, maar heeft er {count}.'
- en: The entity picked as "{field}" does not exist or is disabled.
  nl: De entiteit die als "{field}" is gekozen, bestaat niet of is uitgeschakeld.
- en: '{entity_id} is picked twice, the second time as "{field}". Each needs an entity of its own.'
  nl: '{entity_id} is twee keer gekozen, de tweede keer als "{field}". Elk veld heeft een eigen entiteit nodig.'
- en: '{entity_id} has the unit "{unit}", which does not suit "{field}". Give it the right unit, or pick another entity.'
  nl: '{entity_id} heeft de eenheid "{unit}", die niet past bij "{field}". Geef de entiteit de juiste eenheid, of kies een andere.'
- en: With what you have picked, "{field}" is needed too.
  nl: Bij wat je hebt gekozen is ook "{field}" nodig.
- en: A pack that the contact isolates needs its own load and supply. Clear the contact, or start again and choose them.
  nl: Een pakket dat door het contact wordt afgekoppeld, heeft een eigen belasting en voeding nodig. Maak het veld Contact leeg, of begin opnieuw en kies ze.
- en: Pick at least one control, or start again and choose the guided calibration.
  nl: Kies minstens één bediening, of begin opnieuw en kies de begeleide kalibratie.
- en: The test cannot be set up without such a cut-off.
  nl: Zonder zo'n afschakeling kan de test niet worden ingesteld.
- en: The load is a {model}, and measures {volts} V.
  nl: De belasting is een {model} en meet {volts} V.
- en: The supply is a {model}, and measures {volts} V.
  nl: De voeding is een {model} en meet {volts} V.
- en: '**Above 0.1 C, healthy lead-acid gives less than its rating**: about 60 % at 1 C. Without the datasheet''s capacity at the test rate, a good string may be reported as worn out.'
  nl: '**Boven 0,1 C levert een gezonde loodaccu minder dan zijn nominale capaciteit**: ongeveer 60 % bij 1 C. Zonder de capaciteit bij de teststroom uit de datasheet kan een goede string als versleten worden gemeld.'
- en: The datasheet's capacity holds for one rate, but this test follows the load. The result is only right while the load stays near that rate.
  nl: De capaciteit uit de datasheet geldt voor één C-waarde, maar deze test volgt de belasting. Het resultaat klopt alleen zolang de belasting dicht bij die C-waarde blijft.
- en: '**The pilot''s voltage is taken from the load.** Wire its sense leads to the pilot and switch remote sensing on, or the drop in the cables will end the test early and understate the capacity.'
  nl: '**De spanning van de pilotcel wordt van de belasting overgenomen.** Sluit de sense-draden ervan aan op de pilotcel en zet remote sensing aan. Anders beëindigt de spanningsval in de kabels de test te vroeg en valt de capaciteit te laag uit.'
- en: The load has no cut-off that can be set from here. Set one on the load itself, if it has one.
  nl: De belasting heeft geen afschakelspanning die van hieruit in te stellen is. Stel die op de belasting zelf in, als dat kan.
- en: The supply has no trip that can be set from here. Set one on the supply itself, if it has one.
  nl: De voeding heeft geen beveiligingsspanning die van hieruit in te stellen is. Stel die op de voeding zelf in, als dat kan.
- en: '"{field}" has no sensor, so you will be asked to check that yourself.'
  nl: '"{field}" heeft geen sensor, dus je wordt gevraagd dat zelf te controleren.'
- en: Lead-acid gives off hydrogen while it charges. Ventilate the room.
  nl: Bij het laden van een loodaccu komt waterstof vrij. Ventileer de ruimte.
- en: '**The entities of "{field}" are not in the order of their numbers.** Check them against the wiring.'
  nl: '**De entiteiten van "{field}" staan niet in de volgorde van hun nummers.** Vergelijk ze met de bedrading.'
- en: '**Check each slot against the wiring.** In another order, the wrong cells are balanced and rejected. To change it, start again.'
  nl: '**Vergelijk elke positie met de bedrading.** Bij een andere volgorde worden de verkeerde cellen gebalanceerd en afgekeurd. Begin opnieuw om de volgorde te wijzigen.'
- en: Slot
  nl: Positie
- en: Now
  nl: Nu
- en: Cell {slot} of the pack
  nl: Cel {slot} van het pakket
- en: '"{field}" has not reported in the last 30 seconds. Such a silence ends a test. In ESPHome or MQTT, set `force_update: true` on the sensor.'
  nl: '"{field}" heeft de laatste 30 seconden niets gemeld. Zo''n stilte beëindigt een test. Stel in ESPHome of MQTT `force_update: true` in op de sensor.'
- en: '"{field}" only assumes its state, so a command that it misses cannot be seen from the entity.'
  nl: '"{field}" neemt zijn status alleen aan, dus een gemiste opdracht is niet aan de entiteit te zien.'
- en: This pack already has that test. Reconfigure it instead.
  nl: Dit pakket heeft die test al. Configureer de bestaande test opnieuw.
- en: A screening needs a pack of 2 to {most} cells in series.
  nl: Voor een screening is een pakket van 2 tot {most} cellen in serie nodig.
- en: The test was changed.
  nl: De test is gewijzigd.
- en: Pilot-cell test
  nl: Pilotceltest
- en: Add pilot-cell test
  nl: Pilotceltest toevoegen
- en: Change pilot-cell test
  nl: Pilotceltest wijzigen
- en: Load and supply
  nl: Belasting en voeding
- en: The load discharges the battery, and the supply charges it.
  nl: De belasting ontlaadt de batterij, en de voeding laadt hem op.
- en: Load
  nl: Belasting
- en: Supply
  nl: Voeding
- en: SCPI is for a Rigol DL3000 or a Siglent SDL1000X.
  nl: SCPI is voor een Rigol DL3000 of een Siglent SDL1000X.
- en: SCPI is for a Rigol DP831 or DP832, or a Siglent SPD1000X or SPD3303X.
  nl: SCPI is voor een Rigol DP831 of DP832, of een Siglent SPD1000X of SPD3303X.
- en: Electronic load
  nl: Elektronische belasting
- en: The instrument is asked what it is and what it measures. Nothing in it is changed.
  nl: Het instrument wordt gevraagd wat het is en wat het meet. Er wordt niets aan gewijzigd.
- en: Host
  nl: Host
- en: Port
  nl: Poort
- en: The instrument's name or IP address on your network.
  nl: De naam of het IP-adres van het instrument in je netwerk.
- en: Rigol uses 5555, and Siglent 5025.
  nl: Rigol gebruikt 5555, en Siglent 5025.
- en: Power supply
  nl: Voeding
- en: Channel
  nl: Kanaal
- en: The output that is wired to the battery.
  nl: De uitgang die op de batterij is aangesloten.
- en: Riden supply
  nl: Riden-voeding
- en: Connection
  nl: Verbinding
- en: Its USB socket is a serial port. A serial-to-network gateway works too.
  nl: De USB-aansluiting is een seriële poort. Een gateway van serieel naar netwerk werkt ook.
- en: Serial port
  nl: Seriële poort
- en: Unit number
  nl: Unitnummer
- en: Baud rate
  nl: Baudrate
- en: Parity
  nl: Pariteit
- en: Stop bits
  nl: Stopbits
- en: The gateway's name or IP address on your network.
  nl: De naam of het IP-adres van de gateway in je netwerk.
- en: The gateway's TCP port.
  nl: De TCP-poort van de gateway.
- en: The port that the supply is plugged into.
  nl: De poort waarop de voeding is aangesloten.
- en: The address in the supply's menu. It comes set to 1.
  nl: Het adres in het menu van de voeding. Af fabriek is dat 1.
- en: The speed in the supply's menu. It comes set to 115200.
  nl: De snelheid in het menu van de voeding. Af fabriek is die 115200.
- en: A Riden uses none.
  nl: Een Riden gebruikt geen pariteit.
- en: A Riden uses one.
  nl: Een Riden gebruikt er één.
- en: Sensors and controls
  nl: Sensoren en bediening
- en: Pick what you have. Fields without a star can stay empty. Nothing is switched until a test runs.
  nl: Kies wat je hebt. Velden zonder sterretje mogen leeg blijven. Er wordt pas iets geschakeld als er een test loopt.
- en: Sensors
  nl: Sensoren
- en: Pilot voltage
  nl: Spanning pilotcel
- en: Test current
  nl: Teststroom
- en: Temperature
  nl: Temperatuur
- en: Lowest temperature
  nl: Laagste temperatuur
- en: Main cell voltage
  nl: Spanning hoofdcel
- en: Load current of the string
  nl: Belastingsstroom van de string
- en: Partner voltage
  nl: Partnerspanning
- en: Mains present
  nl: Netspanning aanwezig
- en: Reserve ready
  nl: Reserve gereed
- en: Auxiliary contact
  nl: Hulpcontact
- en: Cell voltages
  nl: Celspanningen
- en: Balancer currents
  nl: Balancerstromen
- en: Measured at the pilot's own terminals. It must report at least every 30 seconds, also when it is steady.
  nl: Gemeten op de polen van de pilotcel zelf. De sensor moet minstens elke 30 seconden een waarde melden, ook als die gelijk blijft.
- en: The current through the battery under test, positive when charging. If a load and a supply are both instruments, they measure it.
  nl: De stroom door de geteste batterij, positief bij laden. Als de belasting en de voeding allebei instrumenten zijn, meten zij de stroom.
- en: The hottest probe on the battery under test. Automatic charging needs one. A calibration or a screening uses the pack's own if this is empty.
  nl: De warmste voeler op de geteste batterij. Voor automatisch laden is er een nodig. Als dit leeg is, gebruikt een kalibratie of screening die van het pakket zelf.
- en: The coldest probe, if there are several.
  nl: De koudste voeler, als er meerdere zijn.
- en: The cell on the other side of the contact. The pilot is only reconnected when the two match.
  nl: De cel aan de andere kant van het contact. De pilotcel wordt pas weer aangekoppeld als de twee spanningen overeenkomen.
- en: The DC load that the string would have to carry. It is read once, before the start.
  nl: De DC-belasting die de string zou moeten dragen. Die wordt één keer uitgelezen, vóór de start.
- en: The voltage on the other side of the contact. Leave empty for a pack in a group.
  nl: De spanning aan de andere kant van het contact. Laat leeg voor een pakket in een groep.
- en: On while the mains is present. A test ends when it goes off.
  nl: Aan zolang er netspanning is. Een test eindigt als dit uit gaat.
- en: On while something else, such as the grid or a buffer, can carry the load. A calibration ends when it goes off.
  nl: Aan zolang iets anders, zoals het net of een buffer, de belasting kan dragen. Een kalibratie eindigt als dit uit gaat.
- en: On while the contact is really closed.
  nl: Aan zolang het contact echt gesloten is.
- en: One for each slot, in order. Leave empty to use those of the pack's BMS, if it has them.
  nl: Eén per positie, op volgorde. Laat leeg om die van het BMS van het pakket te gebruiken, als het ze heeft.
- en: One for each slot, in order, or none. With them, each cell's charge is measured more exactly.
  nl: Eén per positie, op volgorde, of geen. Hiermee wordt de lading van elke cel nauwkeuriger gemeten.
- en: Controls
  nl: Bediening
- en: Contact
  nl: Contact
- en: Load current
  nl: Stroom van de belasting
- en: Load cut-off voltage
  nl: Afschakelspanning van de belasting
- en: Supply voltage
  nl: Spanning van de voeding
- en: Supply current
  nl: Stroom van de voeding
- en: Supply trip voltage
  nl: Beveiligingsspanning van de voeding
- en: Inverter charge limit
  nl: Laadlimiet van de omvormer
- en: Inverter discharge limit
  nl: Ontlaadlimiet van de omvormer
- en: Bleed switches
  nl: Bleederschakelaars
- en: Balancer setpoints
  nl: Balancersetpoints
- en: Isolates the battery under test, and is on when closed. Use a latching contactor, which cannot close by itself in a power cut.
  nl: Koppelt de geteste batterij af, en staat aan als het gesloten is. Gebruik een bistabiele contactor, die bij stroomuitval niet vanzelf kan sluiten.
- en: On while the load draws current.
  nl: Aan zolang de belasting stroom trekt.
- en: On while the supply charges.
  nl: Aan zolang de voeding laadt.
- en: The number that sets the load's current.
  nl: De getalentiteit die de stroom van de belasting instelt.
- en: The number that sets the voltage at which the load stops by itself.
  nl: De getalentiteit die de spanning instelt waarbij de belasting vanzelf stopt.
- en: The number that sets the charging voltage.
  nl: De getalentiteit die de laadspanning instelt.
- en: The number that sets the charging current.
  nl: De getalentiteit die de laadstroom instelt.
- en: The number that sets the voltage at which the supply stops by itself.
  nl: De getalentiteit die de spanning instelt waarbij de voeding vanzelf stopt.
- en: In A or W. It is zero during the discharge and is put back afterwards. Never pick a BMS's protection setting.
  nl: In A of W. De limiet is nul tijdens het ontladen en wordt daarna teruggezet. Kies nooit een beveiligingsinstelling van een BMS.
- en: In A or W. It holds the discharge to the current aimed at and is put back afterwards. Never pick a BMS's protection setting.
  nl: In A of W. De limiet houdt het ontladen op de beoogde stroom en wordt daarna teruggezet. Kies nooit een beveiligingsinstelling van een BMS.
- en: One for each slot, in order. On drains that cell.
  nl: Eén per positie, op volgorde. Aan ontlaadt die cel.
- en: One for each slot, in order. Positive feeds that cell and negative drains it.
  nl: Eén per positie, op volgorde. Positief laadt die cel en negatief ontlaadt hem.
- en: Wiring
  nl: Bedrading
- en: Reads the other way round
  nl: Werkt andersom
- en: Choose each entity whose meaning is the opposite of that described above.
  nl: Kies elke entiteit die het tegenovergestelde betekent van wat hierboven staat.
- en: Before any current flows
  nl: Voordat er stroom loopt
- en: '**Home Assistant cannot switch anything while it is down.** A load or a supply that is on then stays on. A BMS or a hardware cut-off that stops it without Home Assistant is required, and so is a fuse.


    {notes}


    {slots}'
  nl: '**Home Assistant kan niets schakelen zolang het niet draait.** Een belasting of voeding die aan staat, blijft dan aan. Een BMS of een hardwarematige afschakeling die deze zonder Home Assistant stopt, is verplicht, en een zekering ook.


    {notes}


    {slots}'
- en: A BMS or a hardware cut-off protects this battery
  nl: Een BMS of een hardwarematige afschakeling beschermt deze batterij
- en: It must stop both a discharge and a charge at the cells' limits, by itself.
  nl: Die moet zelfstandig zowel het ontladen als het laden stoppen bij de grenzen van de cellen.
- en: A small pilot cell beside one cell of a standby string is isolated and emptied, while the string stays in service.
  nl: Een kleine pilotcel naast één cel van een noodstroomstring wordt afgekoppeld en ontladen, terwijl de string in bedrijf blijft.
- en: Pilot rating
  nl: Nominale capaciteit pilotcel
- en: Design current of the string
  nl: Ontwerpstroom van de string
- en: Pilot capacity at the test rate
  nl: Capaciteit pilotcel bij de teststroom
- en: End voltage per cell
  nl: Eindspanning per cel
- en: Manual mode
  nl: Handmatige modus
- en: The rated capacity of the pilot alone.
  nl: De nominale capaciteit van alleen de pilotcel.
- en: The pilot is discharged at the same rate, scaled to its size. Leave empty to follow a sensor of the load's current.
  nl: De pilotcel wordt even snel ontladen, geschaald naar zijn grootte. Laat leeg om een sensor van de belastingsstroom te volgen.
- en: From the datasheet. The result is compared with this instead of the rating, which matters for lead-acid above 0.1 C.
  nl: Uit de datasheet. Het resultaat wordt hiermee vergeleken in plaats van met de nominale capaciteit. Dat is van belang voor loodaccu's boven 0,1 C.
- en: For lead-acid, leave empty for 1.80 to 1.60 V according to the rate. Other chemistries need a value.
  nl: Laat bij een loodaccu leeg voor 1,80 tot 1,60 V, afhankelijk van de C-waarde. Bij een andere celchemie is een waarde nodig.
- en: You work each switch that has no control, and confirm each step. With no control at all, only the pilot's voltage and current need sensors.
  nl: Je zet zelf elke schakelaar om die geen bediening heeft, en bevestigt elke stap. Zonder enige bediening zijn alleen sensoren nodig voor de spanning en de stroom van de pilotcel.
- en: Schedule
  nl: Planning
- en: Run every
  nl: Uitvoeren om de
- en: Time of day
  nl: Tijdstip
- en: Leave empty to run the test only when you start it.
  nl: Laat leeg om de test alleen uit te voeren als je hem zelf start.
- en: When a scheduled test starts, in local time.
  nl: Wanneer een geplande test start, in lokale tijd.
- en: Reporting
  nl: Rapportage
- en: Management address
  nl: Beheeradres
- en: An http or https address that is sent each result as JSON. A test never depends on it.
  nl: Een http- of https-adres dat elk resultaat als JSON krijgt. Een test is er nooit van afhankelijk.
- en: Recharge
  nl: Opladen
- en: Recharge voltage per cell
  nl: Oplaadspanning per cel
- en: Recharge current
  nl: Oplaadstroom
- en: End of the recharge
  nl: Einde van het opladen
- en: Longest recharge
  nl: Langste oplaadtijd
- en: Difference for reconnecting
  nl: Verschil voor weer aankoppelen
- en: Leave empty for the usual voltage. For lead-acid behind a contact that is 2.23 V.
  nl: Laat leeg voor de gebruikelijke spanning. Voor een loodaccu achter een contact is dat 2,23 V.
- en: As a share of the rating per hour. At 0.2 C, a 100 Ah battery takes 20 A.
  nl: Als deel van de nominale capaciteit per uur. Bij 0,2 C neemt een batterij van 100 Ah 20 A op.
- en: The recharge is over once its current has fallen below this.
  nl: Het opladen is klaar zodra de stroom hieronder is gezakt.
- en: After this time the supply is switched off and the run waits for you.
  nl: Na deze tijd wordt de voeding uitgezet en wacht de test op jou.
- en: The contact closes only when the pilot is this close to the main cell, per cell.
  nl: Het contact sluit alleen als de pilotcel, per cel, hoogstens zo veel van de hoofdcel verschilt.
- en: Advanced
  nl: Geavanceerd
- en: Full voltage per cell
  nl: Spanning per cel bij vol
- en: Highest temperature
  nl: Hoogste temperatuur
- en: Cells in the pilot
  nl: Cellen in de pilot
- en: Current tolerance
  nl: Stroomtolerantie
- en: The least at which the battery counts as full. Leave empty for the chemistry's usual value.
  nl: De laagste spanning waarbij de batterij als vol telt. Laat leeg voor de gebruikelijke waarde van de celchemie.
- en: A run ends above this. Charging also stays within the chemistry's own limits.
  nl: Hierboven eindigt een test. Het laden blijft ook binnen de grenzen van de celchemie zelf.
- en: More than one for a block. A 12 V lead-acid block has six.
  nl: Meer dan één bij een blok. Een loodaccu van 12 V heeft er zes.
- en: A run is invalid if the current strays further than this from its setting.
  nl: Een test is ongeldig als de stroom meer dan dit van de ingestelde waarde afwijkt.
- en: Calibration
  nl: Kalibratie
- en: Add calibration
  nl: Kalibratie toevoegen
- en: Change calibration
  nl: Kalibratie wijzigen
- en: One discharge from full to nearly empty measures the pack's capacity precisely.
  nl: Eén ontlading van vol tot bijna leeg meet de capaciteit van het pakket nauwkeurig.
- en: Guided
  nl: Begeleid
- en: Automatic
  nl: Automatisch
- en: Needs no equipment. You are told what to do next, and nothing is switched.
  nl: Geen apparatuur nodig. Je krijgt te zien wat je moet doen, en er wordt niets geschakeld.
- en: Works an inverter's limits, or a load, a supply and a contact.
  nl: Bedient de limieten van een omvormer, of een belasting, een voeding en een contact.
- en: Everything here has a default or can stay empty.
  nl: Alles hier heeft een standaardwaarde of mag leeg blijven.
- en: Discharge current
  nl: Ontlaadstroom
- en: The current aimed at, as a share of the rating per hour. At 0.2 C the discharge takes about five hours.
  nl: De beoogde stroom, als deel van de nominale capaciteit per uur. Bij 0,2 C duurt het ontladen ongeveer vijf uur.
- en: When it is due
  nl: Wanneer nodig
- en: Counted from the last good measurement. Whichever comes first applies.
  nl: Geteld vanaf de laatste goede meting. Wat het eerst komt, geldt.
- en: After days
  nl: Na dagen
- en: After cycles
  nl: Na cycli
- en: After discharges
  nl: Na ontladingen
- en: Least time between calibrations
  nl: Minimale tijd tussen kalibraties
- en: Start when due
  nl: Starten zodra nodig
- en: Leave empty if time alone does not make it due.
  nl: Laat leeg als tijd alleen geen reden voor een kalibratie is.
- en: Equivalent full cycles. Leave empty to ignore them.
  nl: Equivalente volledige cycli. Laat leeg om ze te negeren.
- en: Each discharge of at least a tenth of the rating counts once. Leave empty to ignore them.
  nl: Elke ontlading van minstens een tiende van de nominale capaciteit telt één keer. Laat leeg om ze te negeren.
- en: No calibration starts sooner than this after the last one.
  nl: Binnen deze tijd na de vorige kalibratie start er geen nieuwe.
- en: A due calibration then starts by itself, once the pack is full and the reserve is ready.
  nl: Een kalibratie die nodig is, start dan vanzelf zodra het pakket vol is en de reserve gereed is.
- en: Group
  nl: Groep
- en: For packs that share a load, and take turns while the others carry it.
  nl: Voor pakketten die een belasting delen en om de beurt worden getest terwijl de andere die dragen.
- en: Group name
  nl: Groepsnaam
- en: Least charge of a partner
  nl: Minimaal laadniveau van een partner
- en: Give the same name to each pack of the group. Leave empty for a lone pack.
  nl: Vul bij elk pakket van de groep dezelfde naam in. Laat leeg voor een los pakket.
- en: A partner with less than this is not counted on to carry the load.
  nl: Op een partner met minder dan dit wordt niet gerekend om de belasting te dragen.
- en: Only where the bench has a supply.
  nl: Alleen als de testopstelling een voeding heeft.
- en: Difference for rejoining
  nl: Verschil voor weer aankoppelen
- en: An isolated pack rejoins its partners only when it is this close to them, per cell.
  nl: Een afgekoppeld pakket wordt pas weer aan zijn partners gekoppeld als het, per cel, hoogstens zo veel van ze verschilt.
- en: Highest current
  nl: Hoogste stroom
- en: Charge allowed outside the window
  nl: Toegestane lading buiten het venster
- en: Longest discharge
  nl: Langste ontlaadtijd
- en: Charge left before the knee
  nl: Resterende lading vóór de knik
- en: Cell voltage before the knee
  nl: Celspanning vóór de knik
- en: Charge left after the knee
  nl: Resterende lading na de knik
- en: Cell voltage after the knee
  nl: Celspanning na de knik
- en: The discharge should stay in a window from zero to this.
  nl: De ontlaadstroom hoort binnen een venster van nul tot deze waarde te blijven.
- en: A run is invalid if more than this share of its charge flowed outside that window.
  nl: Een test is ongeldig als meer dan dit deel van de lading buiten dat venster heeft gestroomd.
- en: The run ends without a result after this time.
  nl: Na deze tijd eindigt de test zonder resultaat.
- en: The voltage is noted here, just before it begins to fall steeply.
  nl: Hier wordt de spanning genoteerd, vlak voordat die steil begint te dalen.
- en: At rest. Leave empty to read it from the chemistry's curve.
  nl: In rust. Laat leeg om de waarde uit de curve van de celchemie te halen.
- en: The discharge stops here.
  nl: Hier stopt het ontladen.
- en: Under load, the discharge never goes below this. Leave empty for the chemistry's usual value.
  nl: Onder belasting gaat het ontladen nooit lager dan dit. Laat leeg voor de gebruikelijke waarde van de celchemie.
- en: Screening
  nl: Screening
- en: Add screening
  nl: Screening toevoegen
- en: Change screening
  nl: Screening wijzigen
- en: All the cells are charged and discharged in series, and each gets its own result. The number of slots and a cell's rating are those of this pack. Each stage of the plan shows its charge current, discharge current, charge voltage and end voltage.
  nl: Alle cellen worden in serie geladen en ontladen, en elke cel krijgt een eigen resultaat. Het aantal posities en de nominale capaciteit van een cel zijn die van dit pakket. Elke stap van het plan toont de laadstroom, ontlaadstroom, laadspanning en eindspanning.
- en: Plan
  nl: Plan
- en: Cycles
  nl: Cycli
- en: Capacity to pass
  nl: Capaciteit voor goedkeuring
- en: Balancing
  nl: Balanceren
- en: Balancing current
  nl: Balanceerstroom
- en: Each stage is one charge and one discharge. Add stages to measure at other currents or voltages.
  nl: Elke stap is één keer laden en één keer ontladen. Voeg stappen toe om bij andere stromen of spanningen te meten.
- en: How many times the plan is run.
  nl: Hoe vaak het plan wordt uitgevoerd.
- en: A cell with less than this share of its rating is rejected, unless a stage has a requirement of its own.
  nl: Een cel met minder dan dit deel van zijn nominale capaciteit wordt afgekeurd, tenzij een stap een eigen eis heeft.
- en: What holds each cell at its limit while the others catch up.
  nl: Wat elke cel op zijn grens houdt terwijl de andere bijtrekken.
- en: The current of one bleed, or the most that a setpoint may be. Not needed for the BMS's own balancing.
  nl: De stroom van één bleeder, of het maximum voor een setpoint. Niet nodig als het BMS zelf balanceert.
- en: Slots with a dummy
  nl: Posities met een dummy
- en: End of the charge
  nl: Einde van het laden
- en: Longest charge
  nl: Langste laadtijd
- en: Rest
  nl: Rust
- en: Stop at the required time
  nl: Stoppen bij de vereiste tijd
- en: Hold the end voltage
  nl: Eindspanning vasthouden
- en: Slots that hold a shorting dummy from the start.
  nl: Posities waarin vanaf het begin een kortsluitdummy zit.
- en: The charge is over once its current has fallen below this share of the rating per hour.
  nl: Het laden is klaar zodra de stroom onder dit deel van de nominale capaciteit per uur is gezakt.
- en: A cell that is not full by then is rejected. Leave empty for twice the nominal time plus four hours.
  nl: Een cel die dan nog niet vol is, wordt afgekeurd. Laat leeg voor tweemaal de nominale tijd plus vier uur.
- en: The pause between a charge and a discharge.
  nl: De pauze tussen laden en ontladen.
- en: Cells that last until then pass, with an "at least" instead of a capacity.
  nl: Cellen die het tot dan volhouden, worden goedgekeurd, met een "minstens" in plaats van een capaciteit.
- en: Feed each empty cell through its balancer, until every cell has a capacity.
  nl: Voed elke lege cel via zijn balancer, totdat van elke cel de capaciteit bekend is.
- en: None, or worked by hand
  nl: Geen, of met de hand bediend
- en: Entities in Home Assistant
  nl: Entiteiten in Home Assistant
- en: Rigol or Siglent, over SCPI
  nl: Rigol of Siglent, via SCPI
- en: Riden RD60xx, over Modbus
  nl: Riden RD60xx, via Modbus
- en: Contact (on when open)
  nl: Contact (aan als het open is)
- en: Auxiliary contact (on when open)
  nl: Hulpcontact (aan als het open is)
- en: Test current (positive when discharging)
  nl: Teststroom (positief bij ontladen)
- en: Mains present (on in a power cut)
  nl: Netspanning aanwezig (aan bij stroomuitval)
- en: Reserve ready (on when not ready)
  nl: Reserve gereed (aan als die niet gereed is)
- en: A bleed switch for each cell
  nl: Een bleederschakelaar per cel
- en: A current setpoint for each cell
  nl: Een stroomsetpoint per cel
- en: The BMS's own
  nl: Door het BMS zelf
- en: Charge current
  nl: Laadstroom
- en: Leave empty for 0.2 C.
  nl: Laat leeg voor 0,2 C.
- en: Charge voltage per cell
  nl: Laadspanning per cel
- en: Leave empty for the chemistry's usual value.
  nl: Laat leeg voor de gebruikelijke waarde van de celchemie.
- en: Required time
  nl: Vereiste tijd
- en: A cell that is empty sooner is rejected.
  nl: Een cel die eerder leeg is, wordt afgekeurd.
- en: Required capacity
  nl: Vereiste capaciteit
- en: A cell that gives less is rejected.
  nl: Een cel die minder levert, wordt afgekeurd.
