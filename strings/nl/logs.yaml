- en: no column is called {name}; there are {columns}
  nl: geen enkele kolom heet {name}; aanwezig zijn {columns}
- en: no {reading} column was recognised among {columns}
  nl: er is geen kolom voor {reading} herkend tussen {columns}
- en: 'more than one column could be the {reading}: {columns}'
  nl: 'meer dan één kolom komt in aanmerking voor {reading}: {columns}'
- en: '{column} holds {found}, not {wanted}'
  nl: '{column} bevat {found}, geen {wanted}'
- en: '{text} could be {dates}'
  nl: '{text} kan {dates} zijn'
- en: the archive holds more than {limit} files
  nl: het archief bevat meer dan {limit} bestanden
- en: the spreadsheet or zip archive is damaged or cut short
  nl: de spreadsheet of het zip-archief is beschadigd of onvolledig
- en: the zip archive is damaged (its files overlap)
  nl: het zip-archief is beschadigd (de bestanden overlappen)
- en: the archive has a password; unpack it first
  nl: het archief heeft een wachtwoord; pak het eerst uit
- en: the archive is packed by an unusual method; unpack it first
  nl: het archief is met een ongebruikelijke methode ingepakt; pak het eerst uit
- en: '{text} is not a known time zone'
  nl: '{text} is geen bekende tijdzone'
- en: the time jumps by an hour at {moment}, as when the clocks change
  nl: de tijd verspringt een uur op {moment}, zoals bij het verzetten van de klok
- en: '{moment} never happened in {zone}, where the clocks went forward'
  nl: '{moment} heeft niet bestaan in {zone}, waar de klok toen vooruit ging'
- en: the elapsed time starts again; name a column of times that runs on, or this one to join its runs end to end
  nl: de verstreken tijd begint opnieuw; geef een kolom met doorlopende tijden op, of deze kolom om de reeksen achter elkaar te zetten
- en: there are more than {limit} cells
  nl: er zijn meer dan {limit} cellen
- en: '{unit} is not a known unit for {column}'
  nl: '{unit} is geen bekende eenheid voor {column}'
- en: the rows have {fields} fields and the header has {width}, as when commas also mark the decimals
  nl: de rijen hebben {fields} velden en de kop heeft er {width}, zoals wanneer de komma ook het decimaalteken is
- en: '{text} could have a decimal mark or a thousands separator'
  nl: '{text} kan een decimaalteken of een scheidingsteken voor duizendtallen bevatten'
- en: '{text} in {column} is neither on nor off'
  nl: '{text} in {column} is niet aan en niet uit'
- en: '{text} in {column} has a comma'
  nl: '{text} in {column} bevat een komma'
- en: '{text} in {column} is not a number'
  nl: '{text} in {column} is geen getal'
- en: '{text} in {column} has an unknown unit'
  nl: '{text} in {column} heeft een onbekende eenheid'
- en: the table is longer than {limit} characters
  nl: de tabel is langer dan {limit} tekens
- en: there are no rows of {fields}
  nl: er zijn geen rijen met {fields}
- en: there are more than {limit} rows
  nl: er zijn meer dan {limit} rijen
- en: '{text} should be {count} numbers: {fields}'
  nl: '{text} moet uit {count} getallen bestaan: {fields}'
- en: the column of {field} is in {unit}
  nl: de kolom voor {field} staat in {unit}
- en: '{text} can be read in two ways: write {whole} or {decimal}'
  nl: '{text} is op twee manieren te lezen: schrijf {whole} of {decimal}'
- en: '{text} is not a number'
  nl: '{text} is geen getal'
- en: '{unit} is not a unit of {field}'
  nl: '{unit} is geen eenheid voor {field}'
- en: '{text} is not possible for {field}'
  nl: '{text} is niet mogelijk voor {field}'
- en: there are more than {limit} entities
  nl: er zijn meer dan {limit} entiteiten
- en: 'no table was found: a log needs a row of column names and rows of readings below it'
  nl: 'er is geen tabel gevonden: een log heeft een rij met kolomnamen nodig, met daaronder rijen met meetwaarden'
- en: the file is empty
  nl: het bestand is leeg
- en: there are more than {limit} columns
  nl: er zijn meer dan {limit} kolommen
- en: '{cause}; rows left out: {count}'
  nl: '{cause}; weggelaten rijen: {count}'
- en: '{column} has both {first} and {second} for the same time; give one battery''s rows'
  nl: '{column} heeft zowel {first} als {second} voor dezelfde tijd; geef de rijen van één batterij'
- en: '{text} is not one of {choices}'
  nl: '{text} hoort niet bij de keuzes {choices}'
- en: 'rows left out because another file covers their time: {count}'
  nl: 'rijen weggelaten omdat een ander bestand hun periode dekt: {count}'
- en: it and {file} have no dates to put them in order; give one
  nl: dit bestand en {file} hebben geen datums om ze op volgorde te zetten; geef er één op
- en: '{file} has other readings for the same time; give one battery''s'
  nl: '{file} heeft andere meetwaarden voor dezelfde tijd; geef die van één batterij'
- en: there are more than {limit} files and sheets
  nl: er zijn meer dan {limit} bestanden en werkbladen
- en: there is no file to read
  nl: er is geen bestand om te lezen
- en: the file is a spreadsheet of another kind; save it as CSV or xlsx
  nl: het bestand is een ander soort spreadsheet; sla het op als CSV of xlsx
- en: the zip archive is damaged ({error})
  nl: het zip-archief is beschadigd ({error})
- en: the workbook is larger than {limit} MiB; save it as CSV
  nl: de werkmap is groter dan {limit} MiB; sla die op als CSV
- en: the log has no readings
  nl: het log bevat geen meetwaarden
- en: the state of charge shows that positive means discharging, so it was read that way
  nl: uit het laadniveau blijkt dat positief ontladen betekent, dus zo is het gelezen
- en: '{column} never passes 1, which seems to stand for 100 %'
  nl: '{column} komt nooit boven 1, wat voor 100 % lijkt te staan'
- en: there is no pack voltage, and {columns} columns for {cells} cells
  nl: er is geen pakketspanning, en er zijn {columns} kolommen voor {cells} cellen
- en: '{column} names no unit, and its values of about {typical} are too high'
  nl: '{column} noemt geen eenheid, en de waarden van ongeveer {typical} zijn te hoog'
- en: '{column} names no unit, and is very small for W'
  nl: '{column} noemt geen eenheid, en is erg klein voor W'
- en: there are {count} more notes on single files
  nl: er zijn nog {count} opmerkingen over afzonderlijke bestanden
- en: it has a row for each value, unlike the others
  nl: het heeft een rij per waarde, anders dan de rest
- en: 'left out: {cause}'
  nl: 'weggelaten: {cause}'
- en: '{text} is not a time like those above it'
  nl: '{text} is geen tijd zoals die erboven'
- en: '{cause}; the log was read up to here'
  nl: '{cause}; het log is tot hier gelezen'
- en: 'rows left out for an elapsed time of zero: {count}'
  nl: 'rijen weggelaten wegens een verstreken tijd van nul: {count}'
- en: the columns change here, and those of the first header were followed by name
  nl: de kolommen veranderen hier, en die van de eerste kop zijn op naam gevolgd
- en: commas both part the fields and mark the decimals, and were told apart
  nl: komma's scheiden de velden en zijn ook het decimaalteken; ze zijn van elkaar onderscheiden
- en: the compressed file is cut short; it was read as far as it goes
  nl: het gecomprimeerde bestand is onvolledig; het is gelezen tot waar het ophoudt
- en: the row has {fields} fields and the header has {width}
  nl: de rij heeft {fields} velden en de kop heeft er {width}
- en: the last row is cut off
  nl: de laatste rij is afgekapt
- en: the next {limit} lines hold no reading
  nl: de volgende {limit} regels bevatten geen meetwaarde
- en: the columns change here; give each table as a file of its own
  nl: de kolommen veranderen hier; geef elke tabel als apart bestand
- en: '{evidence} while the direction says charging'
  nl: '{evidence} terwijl de richting laden aangeeft'
- en: '{evidence} while charging, so the two directions'' columns seem to be swapped'
  nl: '{evidence} tijdens het laden, dus de kolommen van de twee richtingen lijken verwisseld'
- en: '{evidence} while the current is positive, so that seems to be a discharge'
  nl: '{evidence} terwijl de stroom positief is, dus dat lijkt ontladen te zijn'
- en: the current has the same sign while charging and while discharging
  nl: de stroom heeft bij laden en ontladen hetzelfde teken
- en: the rows could not be sorted in a temporary file ({error})
  nl: de rijen konden niet in een tijdelijk bestand worden gesorteerd ({error})
- en: '{column} names no unit and was read as a power in W'
  nl: '{column} noemt geen eenheid en is gelezen als vermogen in W'
- en: the time steps back, which was taken as the clock being set, not as disorder
  nl: de tijd springt terug, wat is opgevat als het gelijkzetten van de klok en niet als een verkeerde volgorde
- en: '{cause}, so the elapsed time was used'
  nl: '{cause}, dus de verstreken tijd is gebruikt'
- en: the throughput must grow with the age
  nl: de doorvoer moet met de leeftijd toenemen
- en: the capacity must not grow with the age
  nl: de capaciteit mag niet met de leeftijd toenemen
- en: the capacity must be above zero
  nl: de capaciteit moet groter zijn dan nul
- en: a state of charge of {soc} % is above 100
  nl: een laadniveau van {soc} % is hoger dan 100
- en: '{volts} V is too high for one cell; if it is mV, say so'
  nl: '{volts} V is te hoog voor één cel; zet het erbij als het mV is'
- en: the voltage must rise with the state of charge
  nl: de spanning moet met het laadniveau stijgen
- en: the state of charge must run from {low} % or less to {high} % or more
  nl: het laadniveau moet lopen van {low} % of minder tot {high} % of meer
- en: a table needs at least two rows
  nl: een tabel heeft minstens twee rijen nodig
- en: it has the same {field} as line {line}
  nl: de waarde voor {field} is dezelfde als op regel {line}
- en: this is a folder, a pipe or a device, not a file
  nl: dit is een map, een pipe of een apparaat, geen bestand
- en: the compressed data is damaged ({error})
  nl: de gecomprimeerde gegevens zijn beschadigd ({error})
- en: the file cannot be read ({error})
  nl: het bestand kan niet worden gelezen ({error})
- en: the log is larger than {limit} GiB
  nl: het log is groter dan {limit} GiB
- en: the file unpacks to over {limit} times its size
  nl: het bestand wordt uitgepakt meer dan {limit} keer zo groot
- en: the line is longer than {limit} characters
  nl: de regel is langer dan {limit} tekens
- en: the compressed data goes on and on without any text
  nl: de gecomprimeerde gegevens gaan maar door zonder enige tekst
- en: there are over {limit} MiB of zero bytes or blanks
  nl: er is meer dan {limit} MiB aan nulbytes of witruimte
- en: the text is not {encoding}
  nl: de tekst is geen {encoding}
- en: the file is {kind}; save the log as CSV or xlsx
  nl: het bestand is {kind}; sla het log op als CSV of xlsx
- en: '{text} is not a known encoding'
  nl: '{text} is geen bekende codering'
- en: '{column} has dates but no time of day; daily totals show no capacity'
  nl: '{column} heeft datums maar geen tijdstippen; uit dagtotalen blijkt geen capaciteit'
- en: columns {first} and {second} hold different times; give each series as a file or a sheet of its own, or name the times that hold for all
  nl: de kolommen {first} en {second} bevatten verschillende tijden; geef elke reeks als apart bestand of werkblad, of geef op welke tijden voor alle gelden
- en: the times were rounded to {text}, as a spreadsheet does; give the file as it was exported
  nl: de tijden zijn afgerond tot {text}, zoals een spreadsheet doet; geef het bestand zoals het is geëxporteerd
- en: '{text} in {column} is not a date and time'
  nl: '{text} in {column} is geen datum met tijd'
- en: the elapsed time starts again, and its runs were joined end to end
  nl: de verstreken tijd begint opnieuw, en de reeksen zijn achter elkaar gezet
- en: the times name no zone and were read as UTC
  nl: de tijden noemen geen tijdzone en zijn als UTC gelezen
- en: the log has elapsed times but no date for its start
  nl: het log heeft verstreken tijden maar geen begindatum
- en: 'the unit of {column} is not known: it could be ms, s, min, h, d or {unit} (days since 1900)'
  nl: 'de eenheid van {column} is onbekend: het kan ms, s, min, h, d of {unit} (dagen sinds 1900) zijn'
- en: the workbook is damaged ({error})
  nl: de werkmap is beschadigd ({error})
- en: reading a workbook needs the openpyxl package
  nl: voor het lezen van een werkmap is het Python-pakket openpyxl nodig
- en: the sheet has more than {limit} rows
  nl: het werkblad heeft meer dan {limit} rijen
- en: the workbook has over {limit} MiB beside its sheets; save it as CSV
  nl: de werkmap bevat naast de werkbladen meer dan {limit} MiB; sla die op als CSV
- en: a sheet has a row of over {limit} MiB
  nl: een werkblad heeft een rij van meer dan {limit} MiB
- en: line {number}
  nl: regel {number}
- en: '{first} and {second}'
  nl: '{first} en {second}'
- en: '{first} or {second}'
  nl: '{first} of {second}'
- en: '{name} (number {number})'
  nl: '{name} (nummer {number})'
- en: '{names} and {count} more'
  nl: '{names} en nog {count}'
- en: January
  nl: januari
- en: February
  nl: februari
- en: March
  nl: maart
- en: April
  nl: april
- en: May
  nl: mei
- en: June
  nl: juni
- en: July
  nl: juli
- en: August
  nl: augustus
- en: September
  nl: september
- en: October
  nl: oktober
- en: November
  nl: november
- en: December
  nl: december
- en: days
  nl: dagen
- en: throughput in Ah
  nl: doorvoer in Ah
- en: capacity in Ah
  nl: capaciteit in Ah
- en: state of charge in %
  nl: laadniveau in %
- en: volts per cell
  nl: volt per cel
- en: the state of charge falls
  nl: het laadniveau daalt
- en: the voltage falls
  nl: de spanning daalt
- en: a spreadsheet or a zip archive inside another archive
  nl: een spreadsheet of een zip-archief in een ander archief
- en: an old or encrypted spreadsheet
  nl: een oude of versleutelde spreadsheet
- en: a database
  nl: een database
- en: a PDF
  nl: een pdf
- en: a picture
  nl: een afbeelding
- en: an xz archive
  nl: een xz-archief
- en: a 7z archive
  nl: een 7z-archief
- en: a RAR archive
  nl: een RAR-archief
- en: a bzip2 archive
  nl: een bzip2-archief
- en: in BioLogic's own format
  nl: in het eigen formaat van BioLogic
- en: in Neware's own format
  nl: in het eigen formaat van Neware
- en: compressed twice
  nl: twee keer gecomprimeerd
- en: time
  nl: tijd
- en: date
  nl: datum
- en: voltage
  nl: spanning
- en: current
  nl: stroom
- en: power
  nl: vermogen
- en: charge current
  nl: laadstroom
- en: discharge current
  nl: ontlaadstroom
- en: charge power
  nl: laadvermogen
- en: discharge power
  nl: ontlaadvermogen
- en: temperatures
  nl: temperaturen
- en: cells
  nl: cellen
- en: switch
  nl: schakelaar
- en: direction
  nl: richting
- en: charged energy
  nl: geladen energie
- en: discharged energy
  nl: ontladen energie
- en: energy
  nl: energie
- en: temperature
  nl: temperatuur
- en: percent
  nl: percentage
- en: charge
  nl: lading
- en: age
  nl: leeftijd
- en: current or power
  nl: stroom of vermogen
- en: state of charge
  nl: laadniveau
- en: lowest cell voltage
  nl: laagste celspanning
- en: highest cell voltage
  nl: hoogste celspanning
