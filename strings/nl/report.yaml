- en: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
  nl: jan feb mrt apr mei jun jul aug sep okt nov dec
- en: Battery health report
  nl: Gezondheidsrapport van de batterij
- en: As of {date}
  nl: Stand op {date}
- en: Made with Battery Pack Health
  nl: Gemaakt met Battery Pack Health
- en: Model
  nl: Model
- en: Serial number
  nl: Serienummer
- en: Chemistry
  nl: Celchemie
- en: Cells in series
  nl: Cellen in serie
- en: Installed
  nl: Geïnstalleerd
- en: '90 % band: {low} to {high}'
  nl: 'Bandbreedte (90 %): {low} tot {high}'
- en: Its BMS implies {value}, but may only be repeating the rating.
  nl: Uit het BMS volgt {value}, maar dat herhaalt misschien alleen de nominale capaciteit.
- en: The most that it has recently been seen to give.
  nl: Het meeste dat de batterij de laatste tijd aantoonbaar heeft geleverd.
- en: At the rated rate
  nl: Bij de nominale ontlaadstroom
- en: Measured fade a year
  nl: Gemeten capaciteitsverlies per jaar
- en: 'Alerts: {alerts}.'
  nl: 'Waarschuwingen: {alerts}.'
- en: There have been no usable readings.
  nl: Er zijn geen bruikbare meetwaarden geweest.
- en: The readings have stopped.
  nl: Er komen geen meetwaarden meer.
- en: It has not lately been seen fully charged.
  nl: Er is de laatste tijd geen volle lading waargenomen.
- en: It has not lately been discharged far enough to measure.
  nl: De batterij is de laatste tijd niet ver genoeg ontladen om te meten.
- en: Everyday use has been too shallow to measure it.
  nl: Het dagelijks gebruik was te ondiep om te meten.
- en: It has not lately rested after a discharge.
  nl: De batterij heeft de laatste tijd niet gerust na een ontlading.
- en: Nothing can be measured until the number of cells is settled.
  nl: Er kan niets worden gemeten totdat het aantal cellen vaststaat.
- en: The measurements so far are too doubtful to show. Another cycle will decide.
  nl: De metingen tot nu toe zijn te twijfelachtig om te tonen. Een volgende cyclus geeft uitsluitsel.
- en: Its capacity has jumped, and the cause is not known.
  nl: De capaciteit is versprongen, en de oorzaak is onbekend.
- en: The measurements are too uncertain to give a figure.
  nl: De metingen zijn te onzeker om een cijfer te geven.
- en: This is the owner's own measurement, not a certified test.
  nl: Dit is een eigen meting van de eigenaar, geen gecertificeerde test.
- en: Capacity is worked out from the battery's current and voltage in everyday use. It does not rest on the health or the state of charge that the battery management system (BMS) reports.
  nl: De capaciteit is berekend uit de stroom en de spanning van de batterij bij dagelijks gebruik. Ze berust niet op de gezondheid of het laadniveau dat het batterijmanagementsysteem (BMS) meldt.
- en: It draws on a test discharge, listed below, which does not rest on the health that the BMS reports.
  nl: Er is gebruikgemaakt van een testontlading, hieronder vermeld, die niet berust op de gezondheid die het BMS meldt.
- en: Capacity rests on the state of charge that the battery management system (BMS) reports, so it is not independent of the battery's maker.
  nl: De capaciteit berust op het laadniveau dat het batterijmanagementsysteem (BMS) meldt, en is dus niet onafhankelijk van de fabrikant van de batterij.
- en: It draws on a test discharge, listed below. Between tests, it rests on the state of charge that the battery management system (BMS) reports.
  nl: Er is gebruikgemaakt van een testontlading, hieronder vermeld. Tussen de tests berust de capaciteit op het laadniveau dat het batterijmanagementsysteem (BMS) meldt.
- en: It draws on a figure that the owner typed in, listed below.
  nl: Er is gebruikgemaakt van een waarde die de eigenaar heeft ingevoerd, hieronder vermeld.
- en: It draws on a test of one cell, which stands for the rest.
  nl: Er is gebruikgemaakt van een test van één cel, die voor de rest staat.
- en: The current's sign looks reversed, so the figures may be wrong.
  nl: Het teken van de stroom lijkt omgekeerd, dus de cijfers kunnen onjuist zijn.
- en: The voltage does not fit the number of cells that was entered, so the figures may be wrong.
  nl: De spanning past niet bij het ingevulde aantal cellen, dus de cijfers kunnen onjuist zijn.
- en: The capacity is far from the rating that was entered, so the state of health may be wrong.
  nl: De capaciteit wijkt sterk af van de ingevulde nominale capaciteit, dus de gezondheid kan onjuist zijn.
- en: The current sensor shows the wrong sign past its limit. Those readings are left out.
  nl: De stroomsensor toont voorbij zijn grens het verkeerde teken. Die meetwaarden zijn weggelaten.
- en: The current sensor counts charge and discharge differently. The band is wider for it.
  nl: De stroomsensor telt laden en ontladen verschillend. De bandbreedte is daardoor groter.
- en: The BMS seems only to repeat the rating. The battery may hold less.
  nl: Het BMS lijkt alleen de nominale capaciteit te herhalen. De capaciteit kan lager zijn.
- en: The capacity has jumped within days, which is not ageing. A module, a sensor or a setting may have changed.
  nl: De capaciteit is binnen enkele dagen versprongen, en dat is geen veroudering. Mogelijk is een module, een sensor of een instelling veranderd.
- en: The latest measurement disagrees with this figure, and has not been confirmed.
  nl: De laatste meting wijkt af van dit cijfer, en is niet bevestigd.
- en: The last measurement was {days} days ago.
  nl: De laatste meting was {days} dagen geleden.
- en: Capacity over time, against the rating
  nl: Capaciteitsverloop, ten opzichte van de nominale capaciteit
- en: Estimate and 90 % band
  nl: Schatting en bandbreedte (90 %)
- en: Measurement
  nl: Meting
- en: Rejected or withdrawn
  nl: Verworpen of ingetrokken
- en: Reference
  nl: Referentie
- en: Measurements beyond the scale are drawn at its edge.
  nl: Metingen buiten de schaal zijn op de rand ervan getekend.
- en: The warranty promises {promised} today. There is no figure to compare with it yet.
  nl: De garantie belooft vandaag {promised}. Er is nog geen cijfer om daarmee te vergelijken.
- en: The warranty promises {promised} today. The figure is in doubt, so it is not compared.
  nl: De garantie belooft vandaag {promised}. Het cijfer is twijfelachtig en wordt daarom niet vergeleken.
- en: The whole band is above the {promised} that the warranty promises today.
  nl: De hele bandbreedte ligt boven de {promised} die de garantie vandaag belooft.
- en: If its BMS is right, the whole band is above the {promised} that the warranty promises today.
  nl: Als het BMS klopt, ligt de hele bandbreedte boven de {promised} die de garantie vandaag belooft.
- en: The band includes the {promised} that the warranty promises today. A full test discharge would say more.
  nl: De {promised} die de garantie vandaag belooft, ligt binnen de bandbreedte. Een volledige testontlading zou meer zeggen.
- en: The warranty promises {promised} today. The band is lower, but the voltage limits or the load in use may explain that.
  nl: De garantie belooft vandaag {promised}. De bandbreedte ligt lager, maar dat kan aan de gebruikte spanningsgrenzen of belasting liggen.
- en: The whole band is below the {promised} that the warranty promises today.
  nl: De hele bandbreedte ligt onder de {promised} die de garantie vandaag belooft.
- en: By its own BMS, the whole band is below the {promised} that the warranty promises today.
  nl: Volgens het eigen BMS ligt de hele bandbreedte onder de {promised} die de garantie vandaag belooft.
- en: Term in years
  nl: Looptijd in jaren
- en: Energy limit
  nl: Energielimiet
- en: Cycle limit
  nl: Cycluslimiet
- en: Capacity promised
  nl: Beloofde capaciteit
- en: Used so far
  nl: Tot nu toe verbruikt
- en: Ends
  nl: Eindigt
- en: Ended
  nl: Geëindigd
- en: Ends, at the present use
  nl: Eindigt, bij het huidige gebruik
- en: The terms are as the owner entered them, and end at the first limit that is reached. The maker may define capacity under other conditions.
  nl: De voorwaarden zijn zoals de eigenaar ze heeft ingevuld, en eindigen bij de eerste limiet die wordt bereikt. De fabrikant kan de capaciteit onder andere omstandigheden definiëren.
- en: Reference tests
  nl: Referentietests
- en: No test discharge has been recorded.
  nl: Er is geen testontlading vastgelegd.
- en: Date
  nl: Datum
- en: Of rating
  nl: Van nominaal
- en: Method
  nl: Methode
- en: Verdict
  nl: Oordeel
- en: Full to empty
  nl: Van vol tot leeg
- en: Part of a cycle
  nl: Deel van een cyclus
- en: By the BMS's state of charge
  nl: Volgens het laadniveau van het BMS
- en: Test discharge
  nl: Testontlading
- en: Typed in by the owner
  nl: Ingevoerd door de eigenaar
- en: Test of one cell
  nl: Test van één cel
- en: Used
  nl: Gebruikt
- en: Rejected as too high
  nl: Verworpen als te hoog
- en: Rejected as an unconfirmed drop
  nl: Verworpen als onbevestigde daling
- en: Too uncertain
  nl: Te onzeker
- en: Too far from the expected fade
  nl: Te ver van het verwachte capaciteitsverlies
- en: Too large a step
  nl: Te grote stap
- en: Withdrawn by the owner
  nl: Ingetrokken door de eigenaar
- en: Made under an earlier setting
  nl: Gedaan met een eerdere instelling
- en: No cell has been found at fault.
  nl: Bij geen enkele cel is een gebrek gevonden.
- en: Lowest
  nl: Laagste
- en: '{cell} holds clearly less than the rest. Balancing will not help.'
  nl: '{cell} heeft duidelijk minder capaciteit dan de rest. Balanceren helpt niet.'
- en: '{cell} is out of balance. Balancing would give charge back.'
  nl: '{cell} is uit balans. Balanceren zou lading terugwinnen.'
- en: '{cell} loses charge by itself, and should be checked soon.'
  nl: '{cell} verliest vanzelf lading, en moet snel worden nagekeken.'
- en: '{cell} has clearly more resistance than the rest. Its joints should be checked.'
  nl: '{cell} heeft duidelijk meer weerstand dan de rest. De verbindingen ervan moeten worden nagekeken.'
- en: Cell
  nl: Cel
- en: Short of full
  nl: Tekort tot vol
- en: Short of full is what a cell lacks when the first one is full. Resistance includes the joints.
  nl: Tekort tot vol is wat een cel tekortkomt als de eerste vol is. De weerstand is inclusief de verbindingen.
- en: How it was used
  nl: Hoe de batterij is gebruikt
- en: Lifetime energy out
  nl: Geleverde energie, totaal
- en: Lifetime full cycles
  nl: Volledige cycli, totaal
- en: Energy out, as counted
  nl: Geleverde energie, geteld
- en: Full cycles, as counted
  nl: Volledige cycli, geteld
- en: Hot and nearly full
  nl: Warm en bijna vol
- en: Time with readings
  nl: Tijd met meetwaarden
- en: Full cycles a year
  nl: Volledige cycli per jaar
- en: Mean depth of cycle
  nl: Gem. cyclusdiepte
- en: Mean state of charge
  nl: Gem. laadniveau
- en: Charged below freezing
  nl: Geladen onder het vriespunt
- en: Per cent of the time, by state of charge (%)
  nl: Percentage van de tijd, per laadniveau (%)
- en: Per cent of the time, by temperature (°C)
  nl: Percentage van de tijd, per temperatuur (°C)
- en: Per cent of the cycles, by depth (%)
  nl: Percentage van de cycli, per diepte (%)
- en: Round-trip efficiency, by month (%)
  nl: Cyclusrendement, per maand (%)
- en: Lifetime figures include earlier use only where the battery's own counter or the owner gave it. The rest covers the time with readings.
  nl: De totalen omvatten eerder gebruik alleen als de eigen teller van de batterij of de eigenaar dat heeft opgegeven. De rest betreft de tijd met meetwaarden.
- en: Modelled, not measured
  nl: Gemodelleerd, niet gemeten
- en: 'Used like this, it is expected to lose about {percent} a year, from these causes:'
  nl: 'Bij dit gebruik verliest de batterij naar verwachting ongeveer {percent} per jaar, door deze oorzaken:'
- en: Time alone
  nl: Alleen tijd
- en: 'Model: {cell}; {source}.'
  nl: 'Model: {cell}; {source}.'
- en: This cannot be modelled without the battery's temperature.
  nl: Zonder de temperatuur van de batterij is dit niet te modelleren.
- en: This cannot be modelled without the battery's state of charge.
  nl: Zonder het laadniveau van de batterij is dit niet te modelleren.
- en: There are too few readings to model this yet.
  nl: Er zijn nog te weinig meetwaarden om dit te modelleren.
- en: 'On record: {total}. Used: {used}.'
  nl: 'Vastgelegd: {total}. Gebruikt: {used}.'
- en: These are the newest, both used and not. The chart and the CSV file have them all.
  nl: Dit zijn de nieuwste, gebruikt of niet. In de grafiek en het CSV-bestand staan ze allemaal.
- en: Download the measurements (CSV)
  nl: Download de metingen (CSV)
- en: Method and limits
  nl: Methode en beperkingen
- en: The charge that flows in and out is counted, and a model of the cell is fitted to the voltage that goes with it. Each deep enough cycle gives one measurement of the charge between full and empty.
  nl: De lading die in en uit stroomt wordt geteld, en een model van de cel wordt gefit op de bijbehorende spanning. Elke cyclus die diep genoeg is, geeft één meting van de lading tussen vol en leeg.
- en: 'This battery shows only its power or energy, and its state of charge. Each large swing gives one measurement: the energy that flowed, divided by the change in the state of charge.'
  nl: 'Deze batterij toont alleen het vermogen of de energie, en het laadniveau. Elke grote verandering geeft één meting: de energie die heeft gestroomd, gedeeld door de verandering van het laadniveau.'
- en: Plausible measurements are combined, each weighted by how sure it is. State of health is the result over the rating. The band, like each ± figure, is meant to hold the true value nine times out of ten.
  nl: Aannemelijke metingen worden gecombineerd, elk gewogen naar hoe zeker ze is. De gezondheid is het resultaat gedeeld door de nominale capaciteit. De bandbreedte hoort, net als elke ±-waarde, negen van de tien keer de werkelijke waarde te bevatten.
- en: The owner has entered that the current sensor shows {gain} A for each true ampere. The figures allow for it.
  nl: De eigenaar heeft ingevuld dat de stroomsensor {gain} A toont per werkelijke ampère. De cijfers houden daar rekening mee.
- en: Against a shunt, the current sensor shows {gain} A for each true ampere. The figures allow for it.
  nl: Vergeleken met een shunt toont de stroomsensor {gain} A per werkelijke ampère. De cijfers houden daar rekening mee.
- en: The owner has set full to {volts} V.
  nl: De eigenaar heeft vol ingesteld op {volts} V.
- en: The owner has set empty to {volts} V.
  nl: De eigenaar heeft leeg ingesteld op {volts} V.
- en: The cell's voltage curve was supplied by the owner.
  nl: De spanningscurve van de cel is door de eigenaar aangeleverd.
- en: The owner has chosen fixed limits for which measurements are accepted.
  nl: De eigenaar heeft vaste grenzen gekozen voor welke metingen worden geaccepteerd.
- en: Only the charging is metered, and {percent} % of it is taken to be stored.
  nl: Alleen het laden wordt gemeten, en aangenomen is dat {percent} % daarvan wordt opgeslagen.
- en: The meter is on the AC side, so a typical inverter's loss is added back.
  nl: De meter zit aan de AC-kant, dus het verlies van een doorsneeomvormer is er weer bij opgeteld.
- en: The readings come from the installation's own sensors, often those of the BMS. A current sensor that reads high or low moves the capacity by the same share.
  nl: De meetwaarden komen van de eigen sensoren van de installatie, vaak die van het BMS. Een stroomsensor die te veel of te weinig meet, verschuift de capaciteit met hetzelfde percentage.
- en: The readings come from the installation's own meter. A BMS can hide fade in a reserve, or in how it scales the state of charge. Only a discharge from full to empty proves the usable energy.
  nl: De meetwaarden komen van de eigen meter van de installatie. Een BMS kan capaciteitsverlies verbergen in een reserve, of in hoe het het laadniveau schaalt. Alleen een ontlading van vol tot leeg bewijst de bruikbare energie.
- en: Capacity depends on temperature and load. It is measured as the battery was used, not in a laboratory.
  nl: De capaciteit hangt af van temperatuur en belasting. Ze is gemeten zoals de batterij werd gebruikt, niet in een laboratorium.
- en: The identity, the rating and the dates are as the owner entered them. Rejected and withdrawn measurements stay on record, but a reference can be deleted, and the oldest of a long history are thinned out.
  nl: De identiteit, de nominale capaciteit en de datums zijn zoals de eigenaar ze heeft ingevuld. Verworpen en ingetrokken metingen blijven vastgelegd, maar een referentie kan worden verwijderd, en de oudste metingen van een lange geschiedenis worden uitgedund.
- en: This report is not a safety inspection.
  nl: Dit rapport is geen veiligheidsinspectie.
- en: 12,345.6
  nl: 12.345,6
- en: Use before the first reading is not known. More of the warranty may be used, or it may have ended.
  nl: Het gebruik vóór de eerste meetwaarde is niet bekend. Er kan meer van de garantie verbruikt zijn, of ze kan al verlopen zijn.
