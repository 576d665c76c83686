- en: Request
  nl: Verzoek
- en: Due rule
  nl: Regel voor wanneer nodig
- en: Open the pilot's hand switch, so that it is cut off from the string. Then continue the test.
  nl: Open de handschakelaar van de pilotcel, zodat die van de string is afgekoppeld. Zet daarna de test voort.
- en: Close the recharged pilot's hand switch, then continue the test.
  nl: Sluit de handschakelaar van de opgeladen pilotcel, en zet daarna de test voort.
- en: Switch the load on, then continue the test at once. Stay with it until you are asked to switch it off.
  nl: Zet de belasting aan, en zet daarna meteen de test voort. Blijf erbij totdat je wordt gevraagd de belasting uit te zetten.
- en: Switch the load off now, then continue the test.
  nl: Zet de belasting nu uit, en zet daarna de test voort.
- en: Switch the charger on, then continue the test.
  nl: Zet de lader aan, en zet daarna de test voort.
- en: Switch the charger off, then continue the test.
  nl: Zet de lader uit, en zet daarna de test voort.
- en: 'Everything is off. Take out the rejected cells and put a shorting dummy in each of their slots: {slots}. Then continue the test.'
  nl: 'Alles staat uit. Haal de afgekeurde cellen eruit en plaats een kortsluitdummy op elk van hun posities: {slots}. Zet daarna de test voort.'
- en: The recharge has been stopped, and the battery is still isolated. Check the bench, then continue the test to try again. Aborting ends the test and leaves the recharge to you. Never close the contact onto an emptied battery.
  nl: Het opladen is gestopt, en de batterij is nog afgekoppeld. Controleer de testopstelling en zet daarna de test voort om het opnieuw te proberen. Afbreken beëindigt de test en laat het opladen aan jou over. Sluit het contact nooit als de batterij ontladen is.
- en: The load, the supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand. Home Assistant keeps trying to switch it off. If it was off after all and only the meters cannot show that, continue the test.
  nl: Er kan niet worden bevestigd dat de belasting, de voeding of een balancer uit staat. Ga naar de testopstelling en koppel die met de hand los. Home Assistant blijft proberen die uit te zetten. Stond alles toch uit en kunnen alleen de meters dat niet aantonen, zet dan de test voort.
- en: Let the battery charge until it is full and the current has dropped away. You may have to raise the inverter's charge limit to 100 %. The test notices this by itself, and waits for up to a week.
  nl: Laat de batterij laden tot hij vol is en de stroom is weggezakt. Misschien moet je de laadlimiet van de omvormer op 100 % zetten. De test merkt dit vanzelf, en wacht hoogstens een week.
- en: The battery is full. Now let the house run on it until it is nearly empty, with no charging in between. Switch solar and grid charging off, or begin in the evening, and lower the inverter's minimum state of charge so that it can go below 4 %. You will have little backup until it is recharged.
  nl: De batterij is vol. Laat het huis er nu op draaien tot hij bijna leeg is, zonder tussendoor te laden. Schakel het laden via zonnepanelen en het net uit, of begin 's avonds, en verlaag het minimale laadniveau van de omvormer zodat de batterij onder 4 % kan komen. Je hebt weinig noodstroom totdat hij weer is opgeladen.
- en: The battery is full. In its app, switch solar and grid charging off, or begin in the evening, and set the backup reserve to its lowest. Then let the house run on it until it stops. A steady, high load gives the best figure. You will have no backup until it is recharged.
  nl: De batterij is vol. Schakel in de bijbehorende app het laden via zonnepanelen en het net uit, of begin 's avonds, en zet de noodstroomreserve zo laag mogelijk. Laat het huis er daarna op draaien tot hij stopt. Een gelijkmatige, hoge belasting geeft het beste cijfer. Je hebt geen noodstroom totdat hij weer is opgeladen.
- en: The battery has stopped giving power. Lower its reserve if you can, and make sure that the house is drawing power. If it will go no lower, continue the test to end it here.
  nl: De batterij levert geen vermogen meer. Verlaag de reserve als dat kan, en zorg dat het huis stroom verbruikt. Gaat hij niet lager, zet dan de test voort om die hier te beëindigen.
- en: The battery's sensors are unavailable. Check its connection. The test goes on once they report again.
  nl: De sensoren van de batterij zijn niet beschikbaar. Controleer de verbinding. De test gaat verder zodra ze weer waarden melden.
- en: All is well. Use power as usual, and keep the battery from charging. You will be told when to recharge, which may be after the battery's own display shows 0 %.
  nl: Alles gaat goed. Gebruik stroom zoals altijd, en zorg dat de batterij niet laadt. Je krijgt bericht wanneer je moet opladen. Dat kan zijn nadat het eigen scherm van de batterij 0 % toont.
- en: Too little is being drawn for the test to end in time. Switch on something steady, such as a heater. If the inverter has stopped at its minimum state of charge, lower that setting.
  nl: Er wordt te weinig verbruikt om de test op tijd af te ronden. Zet iets aan dat gelijkmatig verbruikt, zoals een kachel. Als de omvormer bij zijn minimale laadniveau is gestopt, verlaag dan die instelling.
- en: The current is above what this test allows. Switch a large appliance off, or the run will not count.
  nl: De stroom is hoger dan deze test toestaat. Zet een groot apparaat uit, anders telt de test niet.
- en: The battery is being charged. Switch solar and grid charging off, or the run will not count.
  nl: De batterij wordt geladen. Schakel het laden via zonnepanelen en het net uit, anders telt de test niet.
- en: Recharge the battery now, and put back any inverter settings that you changed for the test.
  nl: Laad de batterij nu op, en zet de omvormerinstellingen terug die je voor de test hebt gewijzigd.
- en: Check that the mains is present, and wait if it is not.
  nl: Controleer of er netspanning is, en wacht als die er niet is.
- en: Check with a meter that there is at most {millivolts} mV across the open contact, and leave it open if there is more.
  nl: Controleer met een meter of er hoogstens {millivolts} mV over het open contact staat, en laat het open als het meer is.
- en: Check that the pilot is between {low} and {high} °C, and keep checking while it charges.
  nl: Controleer of de pilotcel tussen {low} en {high} °C is, en blijf dat controleren tijdens het laden.
- en: Set the load to a constant {value} A.
  nl: Stel de belasting in op een constante {value} A.
- en: If the load has a cut-off, set that to {value} V.
  nl: Als de belasting een afschakelspanning heeft, stel die dan in op {value} V.
- en: Set the charger to {value} V.
  nl: Stel de lader in op {value} V.
- en: Limit the charger's current to {value} A.
  nl: Begrens de stroom van de lader op {value} A.
- en: '{charge} Ah counted so far.'
  nl: Tot nu toe {charge} Ah geteld.
- en: '{energy} kWh counted so far.'
  nl: Tot nu toe {energy} kWh geteld.
- en: Undo what you changed for the test. Switch solar and grid charging back on, put the inverter's minimum state of charge and its charge limit back, and switch off any load that you added. Then let the battery recharge. You can start the calibration again at any time.
  nl: Draai terug wat je voor de test hebt gewijzigd. Schakel het laden via zonnepanelen en het net weer in, zet het minimale laadniveau en de laadlimiet van de omvormer terug, en zet elke extra belasting uit. Laat de batterij daarna opladen. Je kunt de kalibratie altijd opnieuw starten.
- en: The test is still under way.
  nl: De test loopt nog.
- en: 'The test ended without a result. Reason: {reason}.'
  nl: 'De test is zonder resultaat geëindigd. Reden: {reason}.'
- en: The battery holds {capacity} Ah, give or take {margin} Ah.
  nl: De batterij heeft een capaciteit van {capacity} Ah, plus of min {margin} Ah.
- en: The battery holds {capacity} kWh, give or take {margin} kWh.
  nl: De batterij heeft een capaciteit van {capacity} kWh, plus of min {margin} kWh.
- en: The battery holds at least {capacity} kWh. It was not measured down to empty, so it may hold more.
  nl: De batterij heeft een capaciteit van minstens {capacity} kWh. Er is niet tot leeg gemeten, dus het kan meer zijn.
- en: The pilot gave {capacity} Ah, which is {ratio} % of {divisor}.
  nl: De pilotcel leverde {capacity} Ah. Dat is {ratio} % van {divisor}.
- en: its rating, {reference} Ah
  nl: de nominale capaciteit, {reference} Ah
- en: the datasheet's {reference} Ah at this rate
  nl: de {reference} Ah die de datasheet bij deze stroom opgeeft
- en: 'Cells passed: {passed} of {tested}.'
  nl: 'Goedgekeurde cellen: {passed} van {tested}.'
- en: 'Cells passed: {passed} of {tested}. Rejected slots: {slots}.'
  nl: 'Goedgekeurde cellen: {passed} van {tested}. Afgekeurde posities: {slots}.'
- en: From full to {soc} % it delivered {delivered} kWh.
  nl: Van vol tot {soc} % leverde de batterij {delivered} kWh.
- en: The capacity includes what the inverter is taken to have lost.
  nl: De capaciteit is inclusief het aangenomen verlies van de omvormer.
- en: By that figure the string has reached its end of life.
  nl: Volgens dat cijfer heeft de string het einde van zijn levensduur bereikt.
- en: Even healthy lead-acid gives less than its rating at this rate, so enter the datasheet's capacity at the test rate for a fair ratio.
  nl: Zelfs een gezonde loodaccu levert bij deze stroom minder dan zijn nominale capaciteit. Vul daarom voor een eerlijke ratio de capaciteit bij de teststroom uit de datasheet in.
- en: The battery was left isolated, and has to be recharged before it is reconnected.
  nl: De batterij is afgekoppeld gebleven, en moet worden opgeladen voordat hij weer wordt aangekoppeld.
- en: There is no such run.
  nl: Die test bestaat niet.
- en: No curves are kept for this run.
  nl: Van deze test zijn geen curven bewaard.
- en: '≥ means at least: the cell did not reach the end voltage.'
  nl: '≥ betekent minstens: de cel heeft de eindspanning niet bereikt.'
- en: '* The charge began before the cell was empty, so this is less than its charge capacity.'
  nl: '* Het laden begon voordat de cel leeg was, dus dit is minder dan zijn laadcapaciteit.'
- en: Each charge includes what the BMS bled off, which was not measured.
  nl: Elke lading is inclusief wat het BMS bij het balanceren heeft afgevoerd. Dat is niet gemeten.
- en: Empty after {reached} Ah, and {required} Ah were required.
  nl: Leeg na {reached} Ah, terwijl {required} Ah vereist was.
- en: Empty after {reached} min, and {required} min were required.
  nl: Leeg na {reached} min, terwijl {required} min vereist was.
- en: It stayed at {reached} V while others were charged to {required} V.
  nl: De cel bleef op {reached} V terwijl andere tot {required} V werden geladen.
- en: Started
  nl: Gestart
- en: Started by
  nl: Gestart door
- en: Rating
  nl: Nominale capaciteit
- en: Delivered
  nl: Geleverd
- en: Charged in between
  nl: Tussendoor geladen
- en: State of charge at the end
  nl: Laadniveau aan het einde
- en: Judged against
  nl: Vergeleken met
- en: Left at the end
  nl: Over aan het einde
- en: Outside current window
  nl: Buiten het stroomvenster
- en: Discharge time
  nl: Ontlaadtijd
- en: Full
  nl: Vol
- en: Before the knee
  nl: Vóór de knik
- en: After the knee
  nl: Na de knik
- en: Stage, cycle
  nl: Stap, cyclus
- en: Charged
  nl: Geladen
- en: Fade
  nl: Capaciteitsverlies
- en: Interruptions
  nl: Onderbrekingen
- en: Energy charged
  nl: Geladen energie
- en: Energy discharged
  nl: Ontladen energie
- en: Voltmeter of the load
  nl: Voltmeter van de belasting
- en: Voltmeter of the supply
  nl: Voltmeter van de voeding
- en: Partners ready
  nl: Partners gereed
- en: Partner under test
  nl: Partner wordt getest
- en: Cell voltage
  nl: Celspanning
- en: Balancer current
  nl: Balancerstroom
- en: Bleed switch
  nl: Bleederschakelaar
- en: Balancer setpoint
  nl: Balancersetpoint
- en: Not judged
  nl: Niet beoordeeld
- en: 'Rejected: did not charge'
  nl: 'Afgekeurd: laadde niet'
- en: 'Rejected: low capacity'
  nl: 'Afgekeurd: lage capaciteit'
- en: Dummy
  nl: Dummy
- en: Discharge curve (V)
  nl: Ontlaadcurve (V)
- en: Each cell's discharge in stage {stage} (V)
  nl: Ontlading van elke cel in stap {stage} (V)
- en: Current (A, positive when charging)
  nl: Stroom (A, positief bij laden)
- en: State of charge by the BMS (%)
  nl: Laadniveau volgens het BMS (%)
- en: Energy delivered (kWh)
  nl: Geleverde energie (kWh)
- en: Charge taken out (Ah)
  nl: Onttrokken lading (Ah)
- en: Hours since the start
  nl: Uren sinds de start
- en: Minutes since the start
  nl: Minuten sinds de start
- en: Test bench
  nl: Testopstelling
- en: Calibration due
  nl: Kalibratie nodig
- en: Waiting for
  nl: Wacht op
- en: Another test of this battery
  nl: Een andere test van deze batterij
- en: The load and the supply to be off
  nl: Het uitzetten van belasting en voeding
- en: The contact to be closed
  nl: Het sluiten van het contact
- en: Another battery's test
  nl: De test van een andere batterij
- en: A control
  nl: Een bediening
- en: The battery's settings to be confirmed
  nl: Bevestiging van de batterij-instellingen
- en: A dummy to be fitted
  nl: Het plaatsen van een dummy
- en: The mains
  nl: De netspanning
- en: The battery to cool
  nl: Het afkoelen van de batterij
- en: A lower voltage
  nl: Een lagere spanning
- en: A partner that can carry the load
  nl: Een partner die de belasting kan dragen
- en: A partner's test
  nl: De test van een partner
- en: The reserve
  nl: De reserve
- en: A sensor or control to be set up
  nl: Het instellen van een sensor of bediening
- en: Settings that fit the battery
  nl: Instellingen die bij de batterij passen
- en: Fresh readings
  nl: Nieuwe meetwaarden
- en: Home Assistant to finish reloading
  nl: Het herladen van Home Assistant
- en: Room on the disk
  nl: Ruimte op de schijf
- en: A load that the pilot can follow
  nl: Een belasting die de pilotcel kan volgen
- en: The least time between calibrations
  nl: De minimale tijd tussen kalibraties
- en: The battery to warm
  nl: Het opwarmen van de batterij
- en: A higher voltage
  nl: Een hogere spanning
- en: Continue test
  nl: Test voortzetten
- en: Pilot capacity
  nl: Capaciteit pilotcel
- en: Understated by the high rate
  nl: Te laag door de hoge stroom
- en: Pilot ratio
  nl: Ratio pilotcel
- en: Test progress
  nl: Testvoortgang
- en: Test phase
  nl: Testfase
- en: Idle
  nl: Inactief
- en: Preparing
  nl: Voorbereiden
- en: Waiting for a full charge
  nl: Wachten op een volle lading
- en: Isolating
  nl: Afkoppelen
- en: Resting
  nl: Rusten
- en: Switching off
  nl: Uitzetten
- en: Waiting to recharge
  nl: Wachten met opladen
- en: Recharging
  nl: Weer opladen
- en: Paused
  nl: Gepauzeerd
- en: Putting settings back
  nl: Instellingen terugzetten
- en: Test
  nl: Test
- en: Run ID
  nl: Test-ID
- en: Test next step
  nl: Volgende teststap
- en: Nothing to do
  nl: Niets te doen
- en: Open the contact
  nl: Open het contact
- en: Close the contact
  nl: Sluit het contact
- en: Switch the load on
  nl: Zet de belasting aan
- en: Switch the load off
  nl: Zet de belasting uit
- en: Switch the charger on
  nl: Zet de lader aan
- en: Switch the charger off
  nl: Zet de lader uit
- en: Replace the rejected cells with dummies
  nl: Vervang de afgekeurde cellen door dummy's
- en: Check the bench
  nl: Controleer de testopstelling
- en: Disconnect the bench by hand
  nl: Koppel de testopstelling met de hand los
- en: Charge the battery fully
  nl: Laad de batterij helemaal vol
- en: Let the house run on the battery
  nl: Laat het huis op de batterij draaien
- en: Run the battery until it stops
  nl: Gebruik de batterij tot hij stopt
- en: Lower the reserve, or continue
  nl: Verlaag de reserve, of zet de test voort
- en: Check the battery's sensors
  nl: Controleer de sensoren van de batterij
- en: Keep discharging
  nl: Blijf ontladen
- en: Use more power
  nl: Gebruik meer stroom
- en: Use less power
  nl: Gebruik minder stroom
- en: Stop the charging
  nl: Stop het laden
- en: Recharge the battery
  nl: Laad de batterij op
- en: Slots
  nl: Posities
- en: Last test
  nl: Laatste test
- en: Completed
  nl: Voltooid
- en: No longer ready at the start
  nl: Bij de start niet meer gereed
- en: Aborted
  nl: Afgebroken
- en: Interrupted by a restart
  nl: Onderbroken door een herstart
- en: Readings stopped
  nl: Meetwaarden bleven uit
- en: Voltage too high
  nl: Spanning te hoog
- en: Voltage too low
  nl: Spanning te laag
- en: Too hot
  nl: Te warm
- en: Too cold
  nl: Te koud
- en: Took too much charge
  nl: Te veel lading opgenomen
- en: A control did not obey
  nl: Een bediening volgde de opdracht niet
- en: Took too long
  nl: Duurde te lang
- en: Mains failed
  nl: Netspanning viel uit
- en: Partner could not carry the load
  nl: Partner kon de belasting niet dragen
- en: Reserve was lost
  nl: Reserve viel weg
- en: Current was not held
  nl: Stroom bleef niet op de ingestelde waarde
- en: Charged or overloaded during the discharge
  nl: Geladen of overbelast tijdens het ontladen
- en: End of the discharge was not recognised
  nl: Einde van de ontlading niet herkend
- en: The meter did not show the discharge
  nl: De meter toonde de ontlading niet
- en: Readings too far apart to count the energy
  nl: Meetwaarden te ver uit elkaar om de energie te tellen
- en: Voltages too far apart to reconnect
  nl: Spanningsverschil te groot om weer aan te koppelen
- en: A dummy did not read 0 V
  nl: Een dummy gaf geen 0 V aan
- en: Could not be saved or read back
  nl: Kon niet worden opgeslagen of teruggelezen
- en: Software error
  nl: Softwarefout
- en: Valid
  nl: Geldig
- en: Reason
  nl: Reden
- en: Left isolated
  nl: Afgekoppeld gebleven
- en: Capacity (Ah)
  nl: Capaciteit (Ah)
- en: Capacity (kWh)
  nl: Capaciteit (kWh)
- en: Lower bound
  nl: Ondergrens
- en: Delivered (kWh)
  nl: Geleverd (kWh)
- en: State of charge at the end (%)
  nl: Laadniveau aan het einde (%)
- en: Judged against (Ah)
  nl: Vergeleken met (Ah)
- en: Ratio (%)
  nl: Ratio (%)
- en: Passed slots
  nl: Goedgekeurde posities
- en: Rejected slots
  nl: Afgekeurde posities
- en: Next test
  nl: Volgende test
- en: Run pilot test
  nl: Pilottest uitvoeren
- en: Isolates the pilot cell, empties it, recharges it and reconnects it.
  nl: Koppelt de pilotcel af, ontlaadt hem, laadt hem op en koppelt hem weer aan.
- en: Run calibration
  nl: Kalibratie uitvoeren
- en: Measures the capacity by one discharge from full. With no controls set up, it tells you what to do and switches nothing.
  nl: Meet de capaciteit met één ontlading vanaf vol. Als er geen bediening is ingesteld, krijg je te zien wat je moet doen en wordt er niets geschakeld.
- en: Run screening
  nl: Screening uitvoeren
- en: Charges and discharges a string of cells, and judges each cell.
  nl: Laadt en ontlaadt een string cellen, en beoordeelt elke cel.
- en: One stage for each charge and discharge. Voltages are per cell. The default is the plan that was set up.
  nl: Eén stap voor elke keer laden en ontladen. Spanningen zijn per cel. Standaard geldt het ingestelde plan.
- en: How many times to go through the plan.
  nl: Hoe vaak het plan wordt doorlopen.
- en: Dummy slots
  nl: Dummyposities
- en: The slots, counted from 1, that hold a shorting dummy from the start.
  nl: De posities, geteld vanaf 1, waarin vanaf het begin een kortsluitdummy zit.
- en: Confirms that you have done what the test asked for.
  nl: Bevestigt dat je hebt gedaan wat de test vroeg.
- en: Switches the bench off. A battery that the test has isolated is still recharged and reconnected.
  nl: Zet de testopstelling uit. Een batterij die door de test is afgekoppeld, wordt nog wel opgeladen en weer aangekoppeld.
- en: Give up on the bench
  nl: Testopstelling als verloren beschouwen
- en: Ends a test whose bench cannot be confirmed off. Use it only once you have disconnected the bench by hand.
  nl: Beëindigt een test waarbij niet kan worden bevestigd dat de testopstelling uit staat. Gebruik dit pas nadat je de testopstelling met de hand hebt losgekoppeld.
- en: Get report
  nl: Rapport ophalen
- en: Returns the battery's health history and its test runs, each with links to a printable page and a spreadsheet.
  nl: Geeft het gezondheidsverloop van de batterij en de uitgevoerde tests, elk met links naar een afdrukbare pagina en een spreadsheet.
- en: Return only this run, with its curves.
  nl: Geef alleen deze test, met de curven.
- en: Limit
  nl: Limiet
- en: The most runs to return, newest first.
  nl: Het maximale aantal tests, de nieuwste eerst.
- en: This battery has no run with the ID {run_id}.
  nl: Deze batterij heeft geen test met de ID {run_id}.
- en: A test of this battery is under way. Let it finish, or abort it, first.
  nl: Er loopt een test van deze batterij. Laat die eerst eindigen, of breek hem af.
- en: This test is not set up for this battery. Add it on the Battery Pack Health integration page.
  nl: Deze test is niet ingesteld voor deze batterij. Voeg hem toe op de integratiepagina van Battery Pack Health.
- en: This test needs the battery's voltage and current, which a closed system does not give. Start a calibration instead.
  nl: Deze test heeft de spanning en de stroom van de batterij nodig, en een gesloten systeem geeft die niet door. Start in plaats daarvan een kalibratie.
- en: The test counts the energy that leaves the battery and any that goes back in, but this battery's sensors meter only one direction. If it has a sensor for the other, reconfigure it.
  nl: De test telt de energie die de batterij verlaat en alles wat er weer in gaat, maar de sensoren van deze batterij meten maar één richting. Configureer de batterij opnieuw als er een sensor voor de andere richting is.
- en: The battery's cell count or the sign of its current looks wrong. Settle that in Repairs first.
  nl: Het aantal cellen van de batterij of het teken van de stroom lijkt niet te kloppen. Los dat eerst op in Reparaties.
- en: A test of this battery is already under way.
  nl: Er loopt al een test van deze batterij.
- en: No test of this battery is under way.
  nl: Er loopt geen test van deze batterij.
- en: A test of {name} is using one of this test's controls.
  nl: Een test van {name} gebruikt een van de bedieningen van deze test.
- en: The battery is being reloaded, or Home Assistant is stopping.
  nl: Home Assistant is de integratie van deze batterij aan het herladen, of is aan het stoppen.
- en: The test could not be saved, so nothing was switched. The disk may be full.
  nl: De test kon niet worden opgeslagen, dus er is niets geschakeld. Misschien is de schijf vol.
- en: The test's settings no longer fit the battery (see {name}). Reconfigure the test.
  nl: De instellingen van de test passen niet meer bij de batterij (zie {name}). Configureer de test opnieuw.
- en: 'The test has no sensor or control for: {roles}. Reconfigure the test.'
  nl: 'De test heeft geen sensor of bediening voor: {roles}. Configureer de test opnieuw.'
- en: A sensor that the test needs is unavailable, or has not reported lately.
  nl: Een sensor die de test nodig heeft, is niet beschikbaar of heeft al even niets gemeld.
- en: A cell is above the highest voltage that is safe for its chemistry.
  nl: Een cel zit boven de hoogste spanning die voor zijn celchemie veilig is.
- en: A cell is below the lowest voltage that is safe for its chemistry.
  nl: Een cel zit onder de laagste spanning die voor zijn celchemie veilig is.
- en: The battery is too hot.
  nl: De batterij is te warm.
- en: The battery is too cold.
  nl: De batterij is te koud.
- en: The mains has failed.
  nl: De netspanning is uitgevallen.
- en: A switch, setpoint or instrument of the bench is unavailable.
  nl: Een schakelaar, setpoint of instrument van de testopstelling is niet beschikbaar.
- en: The load, the supply or a balancer is already on. Switch it off first.
  nl: De belasting, de voeding of een balancer staat al aan. Zet die eerst uit.
- en: The contact is open, so the battery is not in service.
  nl: Het contact is open, dus de batterij is niet in bedrijf.
- en: The battery is not full. Let it finish charging first.
  nl: De batterij is niet vol. Laat hem eerst vol laden.
- en: The load's current is too small or too large for the pilot to follow.
  nl: De stroom van de belasting is te klein of te groot om door de pilotcel te worden gevolgd.
- en: Another battery of the group is under test.
  nl: Een andere batterij van de groep wordt getest.
- en: The other batteries of the group cannot carry the load now.
  nl: De andere batterijen van de groep kunnen de belasting nu niet dragen.
- en: The reserve is not ready.
  nl: De reserve is niet gereed.
- en: 'The last calibration was too recent. Days to wait: {days}. The least time between calibrations is in the test''s settings.'
  nl: 'De vorige kalibratie is te kort geleden. Dagen te wachten: {days}. De minimale tijd tussen kalibraties staat in de instellingen van de test.'
- en: The battery has taken all that one charge may put in. Abort the test and have the battery checked.
  nl: De batterij heeft alles opgenomen wat er in één laadbeurt in mag. Breek de test af en laat de batterij nakijken.
- en: A slot that should hold a dummy does not read about 0 V.
  nl: Een positie waarin een dummy hoort te zitten, geeft niet ongeveer 0 V aan.
- en: The test is not waiting for you.
  nl: De test wacht niet op jou.
- en: A value in {name} is not a usable number.
  nl: Een waarde in {name} is geen bruikbaar getal.
- en: A value in {name} is out of range.
  nl: Een waarde in {name} ligt buiten het bereik.
- en: A plan has 1 to 6 stages, and at most 24 over all its cycles.
  nl: Een plan heeft 1 tot 6 stappen, en hoogstens 24 over alle cycli samen.
- en: A voltage in the plan is outside what is safe for this chemistry. Voltages are per cell.
  nl: Een spanning in het plan ligt buiten wat voor deze celchemie veilig is. Spanningen zijn per cel.
- en: A current in the plan is out of bounds. Charge at up to 1 C, and discharge at 0.01 to 5 C.
  nl: Een stroom in het plan ligt buiten de grenzen. Laad met hoogstens 1 C, en ontlaad met 0,01 tot 5 C.
- en: An end voltage in the plan is not below its charge voltage.
  nl: Een eindspanning in het plan is niet lager dan de bijbehorende laadspanning.
- en: A charge current in the plan is not above the current at which the charge ends.
  nl: Een laadstroom in het plan is niet hoger dan de stroom waarbij het laden eindigt.
- en: The test bench of {name} may still be on
  nl: De testopstelling van {name} staat mogelijk nog aan
- en: 'Its load, supply or a balancer cannot be confirmed off. Go and disconnect the bench by hand.


    Home Assistant keeps trying to switch it off, and this message goes once the meters show that it is. Until then the battery cannot stay disabled. If the bench is gone for good, use the Abort test action with "Give up on the bench".'
  nl: 'Er kan niet worden bevestigd dat de belasting, de voeding of een balancer uit staat. Ga naar de testopstelling en koppel die met de hand los.


    Home Assistant blijft proberen die uit te zetten, en dit bericht verdwijnt zodra de meters aantonen dat die uit staat. Tot dan kan de batterij in Home Assistant niet uitgeschakeld blijven. Is de testopstelling voorgoed weg, gebruik dan de actie Test afbreken met "Testopstelling als verloren beschouwen".'
- en: A test has left {name} isolated
  nl: Een test heeft {name} afgekoppeld achtergelaten
- en: The test ended with the contact open, and the battery behind it may be empty. Recharge it by hand, and close the contact only once its voltage is within 50 mV per cell of the other side. Submit when that is done.
  nl: De test is geëindigd met het contact open, en de batterij erachter kan leeg zijn. Laad hem met de hand op, en sluit het contact pas als zijn spanning hoogstens 50 mV per cel van de andere kant verschilt. Kies Verzend als dat is gedaan.
- en: A test of {name} was cut short
  nl: Een test van {name} is voortijdig gestopt
- en: Check the test bench of {name}
  nl: Controleer de testopstelling van {name}
- en: The test could not be seen to its end. Check that the load, the supply and any balancers are off, and that the inverter's limits are as you want them. If a contact is open, the battery behind it may be empty, so recharge it before closing the contact. Submit when you have checked.
  nl: De test kon niet tot het einde worden gevolgd. Controleer of de belasting, de voeding en alle balancers uit staan, en of de limieten van de omvormer staan zoals je wilt. Als een contact open is, kan de batterij erachter leeg zijn. Laad die dan op voordat je het contact sluit. Kies Verzend als je dit hebt gecontroleerd.
- en: A scheduled test of {name} cannot start
  nl: Een geplande test van {name} kan niet starten
- en: '{reason}.


    The test stays due, and starts as soon as it can.'
  nl: '{reason}.


    De test blijft op de planning, en start zodra het kan.'
- en: Test results of {name} are not being delivered
  nl: Testresultaten van {name} worden niet afgeleverd
- en: The management address has not taken them for several hours ({error}). They are kept and will be sent once it answers. You can correct or remove the address by reconfiguring the test.
  nl: Het beheeradres neemt ze al enkele uren niet aan ({error}). Ze blijven bewaard en worden verzonden zodra het antwoordt. Je kunt het adres corrigeren of verwijderen door de test opnieuw te configureren.
