- en: no column is called {name}; there are {columns}
  de: keine Spalte heißt {name}; es gibt {columns}
- en: no {reading} column was recognised among {columns}
  de: unter {columns} wurde keine Spalte für {reading} erkannt
- en: 'more than one column could be the {reading}: {columns}'
  de: 'für {reading} kommen mehrere Spalten infrage: {columns}'
- en: '{column} holds {found}, not {wanted}'
  de: '{column} enthält {found}, nicht {wanted}'
- en: '{text} could be {dates}'
  de: '{text} könnte {dates} sein'
- en: the archive holds more than {limit} files
  de: das Archiv enthält mehr als {limit} Dateien
- en: the spreadsheet or zip archive is damaged or cut short
  de: die Tabellendatei oder das zip-Archiv ist beschädigt oder unvollständig
- en: the zip archive is damaged (its files overlap)
  de: das zip-Archiv ist beschädigt (seine Dateien überlappen sich)
- en: the archive has a password; unpack it first
  de: das Archiv hat ein Passwort; entpacke es zuerst
- en: the archive is packed by an unusual method; unpack it first
  de: das Archiv ist mit einem unüblichen Verfahren gepackt; entpacke es zuerst
- en: '{text} is not a known time zone'
  de: '{text} ist keine bekannte Zeitzone'
- en: the time jumps by an hour at {moment}, as when the clocks change
  de: die Zeit springt bei {moment} um eine Stunde, wie bei der Zeitumstellung
- en: '{moment} never happened in {zone}, where the clocks went forward'
  de: '{moment} gab es in {zone} nicht, weil die Uhren vorgestellt wurden'
- en: the elapsed time starts again; name a column of times that runs on, or this one to join its runs end to end
  de: die Laufzeit beginnt von vorn; nenne eine Spalte mit fortlaufender Zeit oder diese Spalte, um ihre Abschnitte aneinanderzuhängen
- en: there are more than {limit} cells
  de: es gibt mehr als {limit} Zellen
- en: '{unit} is not a known unit for {column}'
  de: '{unit} ist keine bekannte Einheit für {column}'
- en: the rows have {fields} fields and the header has {width}, as when commas also mark the decimals
  de: die Zeilen haben {fields} Felder und die Kopfzeile hat {width}, wie wenn Kommas auch als Dezimalzeichen dienen
- en: '{text} could have a decimal mark or a thousands separator'
  de: '{text} könnte ein Dezimalzeichen oder ein Tausendertrennzeichen enthalten'
- en: '{text} in {column} is neither on nor off'
  de: '{text} in {column} ist weder ein noch aus'
- en: '{text} in {column} has a comma'
  de: '{text} in {column} enthält ein Komma'
- en: '{text} in {column} is not a number'
  de: '{text} in {column} ist keine Zahl'
- en: '{text} in {column} has an unknown unit'
  de: '{text} in {column} hat eine unbekannte Einheit'
- en: the table is longer than {limit} characters
  de: die Tabelle ist länger als {limit} Zeichen
- en: there are no rows of {fields}
  de: 'es gibt keine Zeilen der Form: {fields}'
- en: there are more than {limit} rows
  de: es gibt mehr als {limit} Zeilen
- en: '{text} should be {count} numbers: {fields}'
  de: '{text} sollte aus {count} Zahlen bestehen: {fields}'
- en: the column of {field} is in {unit}
  de: die Spalte für {field} hat die Einheit {unit}
- en: '{text} can be read in two ways: write {whole} or {decimal}'
  de: '{text} lässt sich auf zwei Arten lesen: schreibe {whole} oder {decimal}'
- en: '{text} is not a number'
  de: '{text} ist keine Zahl'
- en: '{unit} is not a unit of {field}'
  de: '{unit} ist keine Einheit für {field}'
- en: '{text} is not possible for {field}'
  de: '{text} ist für {field} nicht möglich'
- en: there are more than {limit} entities
  de: es gibt mehr als {limit} Entitäten
- en: 'no table was found: a log needs a row of column names and rows of readings below it'
  de: 'es wurde keine Tabelle gefunden: ein Log braucht eine Zeile mit Spaltennamen und darunter Zeilen mit Messwerten'
- en: the file is empty
  de: die Datei ist leer
- en: there are more than {limit} columns
  de: es gibt mehr als {limit} Spalten
- en: '{cause}; rows left out: {count}'
  de: '{cause}; ausgelassene Zeilen: {count}'
- en: '{column} has both {first} and {second} for the same time; give one battery''s rows'
  de: '{column} enthält für dieselbe Zeit sowohl {first} als auch {second}; gib nur die Zeilen einer Batterie an'
- en: '{text} is not one of {choices}'
  de: '{text} gehört nicht zu {choices}'
- en: 'rows left out because another file covers their time: {count}'
  de: 'ausgelassene Zeilen, deren Zeit eine andere Datei abdeckt: {count}'
- en: it and {file} have no dates to put them in order; give one
  de: diese Datei und {file} haben kein Datum, nach dem sie sich ordnen lassen; gib nur eine an
- en: '{file} has other readings for the same time; give one battery''s'
  de: '{file} hat für dieselbe Zeit andere Messwerte; gib nur die einer Batterie an'
- en: there are more than {limit} files and sheets
  de: es gibt mehr als {limit} Dateien und Tabellenblätter
- en: there is no file to read
  de: es gibt keine Datei zum Lesen
- en: the file is a spreadsheet of another kind; save it as CSV or xlsx
  de: die Datei ist eine Tabellendatei anderer Art; speichere sie als CSV oder xlsx
- en: the zip archive is damaged ({error})
  de: das zip-Archiv ist beschädigt ({error})
- en: the workbook is larger than {limit} MiB; save it as CSV
  de: die Arbeitsmappe ist größer als {limit} MiB; speichere sie als CSV
- en: the log has no readings
  de: das Log enthält keine Messwerte
- en: the state of charge shows that positive means discharging, so it was read that way
  de: der Ladezustand zeigt, dass positiv Entladen bedeutet, also wurde es so gelesen
- en: '{column} never passes 1, which seems to stand for 100 %'
  de: '{column} überschreitet nie 1, was wohl für 100 % steht'
- en: there is no pack voltage, and {columns} columns for {cells} cells
  de: es gibt keine Packspannung und {columns} Spalten für {cells} Zellen
- en: '{column} names no unit, and its values of about {typical} are too high'
  de: '{column} nennt keine Einheit, und die Werte von etwa {typical} sind zu hoch'
- en: '{column} names no unit, and is very small for W'
  de: '{column} nennt keine Einheit, und die Werte sind für W sehr klein'
- en: there are {count} more notes on single files
  de: es gibt {count} weitere Hinweise zu einzelnen Dateien
- en: it has a row for each value, unlike the others
  de: sie hat anders als die übrigen eine Zeile je Wert
- en: 'left out: {cause}'
  de: 'ausgelassen: {cause}'
- en: '{text} is not a time like those above it'
  de: '{text} ist keine Zeitangabe wie die darüber'
- en: '{cause}; the log was read up to here'
  de: '{cause}; das Log wurde bis hierher gelesen'
- en: 'rows left out for an elapsed time of zero: {count}'
  de: 'ausgelassene Zeilen mit der Laufzeit null: {count}'
- en: the columns change here, and those of the first header were followed by name
  de: die Spalten ändern sich hier, und die der ersten Kopfzeile wurden anhand ihrer Namen weitergelesen
- en: commas both part the fields and mark the decimals, and were told apart
  de: Kommas trennen die Felder und dienen zugleich als Dezimalzeichen; beides wurde auseinandergehalten
- en: the compressed file is cut short; it was read as far as it goes
  de: die komprimierte Datei ist unvollständig; sie wurde gelesen, so weit sie reicht
- en: the row has {fields} fields and the header has {width}
  de: die Zeile hat {fields} Felder und die Kopfzeile hat {width}
- en: the last row is cut off
  de: die letzte Zeile ist abgeschnitten
- en: the next {limit} lines hold no reading
  de: die nächsten {limit} Zeilen enthalten keinen Messwert
- en: the columns change here; give each table as a file of its own
  de: die Spalten ändern sich hier; gib jede Tabelle als eigene Datei an
- en: '{evidence} while the direction says charging'
  de: '{evidence}, während die Richtung Laden anzeigt'
- en: '{evidence} while charging, so the two directions'' columns seem to be swapped'
  de: '{evidence} beim Laden, daher scheinen die Spalten der beiden Richtungen vertauscht'
- en: '{evidence} while the current is positive, so that seems to be a discharge'
  de: '{evidence}, während der Strom positiv ist, daher scheint das eine Entladung zu sein'
- en: the current has the same sign while charging and while discharging
  de: der Strom hat beim Laden und beim Entladen dasselbe Vorzeichen
- en: the rows could not be sorted in a temporary file ({error})
  de: die Zeilen ließen sich nicht in einer temporären Datei sortieren ({error})
- en: '{column} names no unit and was read as a power in W'
  de: '{column} nennt keine Einheit und wurde als Leistung in W gelesen'
- en: the time steps back, which was taken as the clock being set, not as disorder
  de: die Zeit springt zurück, was als Stellen der Uhr gewertet wurde, nicht als falsche Reihenfolge
- en: '{cause}, so the elapsed time was used'
  de: '{cause}, daher wurde die Laufzeit verwendet'
- en: the throughput must grow with the age
  de: der Durchsatz muss mit dem Alter steigen
- en: the capacity must not grow with the age
  de: die Kapazität darf mit dem Alter nicht steigen
- en: the capacity must be above zero
  de: die Kapazität muss über null liegen
- en: a state of charge of {soc} % is above 100
  de: ein Ladezustand von {soc} % liegt über 100
- en: '{volts} V is too high for one cell; if it is mV, say so'
  de: '{volts} V ist für eine Zelle zu hoch; falls es mV sind, gib das an'
- en: the voltage must rise with the state of charge
  de: die Spannung muss mit dem Ladezustand steigen
- en: the state of charge must run from {low} % or less to {high} % or more
  de: der Ladezustand muss von höchstens {low} % bis mindestens {high} % reichen
- en: a table needs at least two rows
  de: eine Tabelle braucht mindestens zwei Zeilen
- en: it has the same {field} as line {line}
  de: der Wert für {field} ist derselbe wie in Zeile {line}
- en: this is a folder, a pipe or a device, not a file
  de: das ist ein Ordner, eine Pipe oder ein Gerät, keine Datei
- en: the compressed data is damaged ({error})
  de: die komprimierten Daten sind beschädigt ({error})
- en: the file cannot be read ({error})
  de: die Datei lässt sich nicht lesen ({error})
- en: the log is larger than {limit} GiB
  de: das Log ist größer als {limit} GiB
- en: the file unpacks to over {limit} times its size
  de: die Datei ist entpackt mehr als {limit}-mal so groß
- en: the line is longer than {limit} characters
  de: die Zeile ist länger als {limit} Zeichen
- en: the compressed data goes on and on without any text
  de: die komprimierten Daten gehen immer weiter, ohne Text zu enthalten
- en: there are over {limit} MiB of zero bytes or blanks
  de: es gibt mehr als {limit} MiB Nullbytes oder Leerzeichen
- en: the text is not {encoding}
  de: der Text ist nicht in {encoding} kodiert
- en: the file is {kind}; save the log as CSV or xlsx
  de: die Datei ist {kind}; speichere das Log als CSV oder xlsx
- en: '{text} is not a known encoding'
  de: '{text} ist keine bekannte Zeichenkodierung'
- en: '{column} has dates but no time of day; daily totals show no capacity'
  de: '{column} enthält Datumsangaben, aber keine Uhrzeit; Tagessummen zeigen keine Kapazität'
- en: columns {first} and {second} hold different times; give each series as a file or a sheet of its own, or name the times that hold for all
  de: die Spalten {first} und {second} enthalten verschiedene Zeiten; gib jede Reihe als eigene Datei oder eigenes Tabellenblatt an oder nenne die Zeiten, die für alle gelten
- en: the times were rounded to {text}, as a spreadsheet does; give the file as it was exported
  de: die Zeiten wurden auf {text} gerundet, wie es eine Tabellenkalkulation tut; gib die Datei so an, wie sie exportiert wurde
- en: '{text} in {column} is not a date and time'
  de: '{text} in {column} ist kein Datum mit Uhrzeit'
- en: the elapsed time starts again, and its runs were joined end to end
  de: die Laufzeit beginnt von vorn, und ihre Abschnitte wurden aneinandergehängt
- en: the times name no zone and were read as UTC
  de: die Zeiten nennen keine Zeitzone und wurden als UTC gelesen
- en: the log has elapsed times but no date for its start
  de: das Log enthält Laufzeiten, aber kein Datum für seinen Beginn
- en: 'the unit of {column} is not known: it could be ms, s, min, h, d or {unit} (days since 1900)'
  de: 'die Einheit von {column} ist unbekannt: möglich sind ms, s, min, h, d oder {unit} (Tage seit 1900)'
- en: the workbook is damaged ({error})
  de: die Arbeitsmappe ist beschädigt ({error})
- en: reading a workbook needs the openpyxl package
  de: zum Lesen einer Arbeitsmappe wird das Paket openpyxl benötigt
- en: the sheet has more than {limit} rows
  de: das Tabellenblatt hat mehr als {limit} Zeilen
- en: the workbook has over {limit} MiB beside its sheets; save it as CSV
  de: die Arbeitsmappe enthält neben ihren Tabellenblättern mehr als {limit} MiB; speichere sie als CSV
- en: a sheet has a row of over {limit} MiB
  de: ein Tabellenblatt hat eine Zeile mit mehr als {limit} MiB
- en: line {number}
  de: Zeile {number}
- en: '{first} and {second}'
  de: '{first} und {second}'
- en: '{first} or {second}'
  de: '{first} oder {second}'
- en: '{name} (number {number})'
  de: '{name} (Nummer {number})'
- en: '{names} and {count} more'
  de: '{names} und {count} weitere'
- en: January
  de: Januar
- en: February
  de: Februar
- en: March
  de: März
- en: April
  de: April
- en: May
  de: Mai
- en: June
  de: Juni
- en: July
  de: Juli
- en: August
  de: August
- en: September
  de: September
- en: October
  de: Oktober
- en: November
  de: November
- en: December
  de: Dezember
- en: days
  de: Tage
- en: throughput in Ah
  de: Durchsatz in Ah
- en: capacity in Ah
  de: Kapazität in Ah
- en: state of charge in %
  de: Ladezustand in %
- en: volts per cell
  de: Volt pro Zelle
- en: the state of charge falls
  de: der Ladezustand fällt
- en: the voltage falls
  de: die Spannung fällt
- en: a spreadsheet or a zip archive inside another archive
  de: eine Tabellendatei oder ein zip-Archiv in einem anderen Archiv
- en: an old or encrypted spreadsheet
  de: eine alte oder verschlüsselte Tabellendatei
- en: a database
  de: eine Datenbank
- en: a PDF
  de: ein PDF
- en: a picture
  de: ein Bild
- en: an xz archive
  de: ein xz-Archiv
- en: a 7z archive
  de: ein 7z-Archiv
- en: a RAR archive
  de: ein RAR-Archiv
- en: a bzip2 archive
  de: ein bzip2-Archiv
- en: in BioLogic's own format
  de: im eigenen Format von BioLogic
- en: in Neware's own format
  de: im eigenen Format von Neware
- en: compressed twice
  de: doppelt komprimiert
- en: time
  de: Zeit
- en: date
  de: Datum
- en: voltage
  de: Spannung
- en: current
  de: Strom
- en: power
  de: Leistung
- en: charge current
  de: Ladestrom
- en: discharge current
  de: Entladestrom
- en: charge power
  de: Ladeleistung
- en: discharge power
  de: Entladeleistung
- en: temperatures
  de: Temperaturen
- en: cells
  de: Zellen
- en: switch
  de: Schalter
- en: direction
  de: Richtung
- en: charged energy
  de: geladene Energie
- en: discharged energy
  de: entladene Energie
- en: energy
  de: Energie
- en: temperature
  de: Temperatur
- en: percent
  de: Prozent
- en: charge
  de: Ladung
- en: age
  de: Alter
- en: current or power
  de: Strom oder Leistung
- en: state of charge
  de: Ladezustand
- en: lowest cell voltage
  de: niedrigste Zellspannung
- en: highest cell voltage
  de: höchste Zellspannung
- en: '{day} {month} {year}'
  de: '{day}. {month} {year}'
