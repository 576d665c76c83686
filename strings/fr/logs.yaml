- en: no column is called {name}; there are {columns}
  fr: aucune colonne ne s’appelle {name} ; le fichier contient {columns}
- en: no {reading} column was recognised among {columns}
  fr: aucune colonne « {reading} » n’a été reconnue parmi {columns}
- en: 'more than one column could be the {reading}: {columns}'
  fr: 'plusieurs colonnes peuvent correspondre à « {reading} » : {columns}'
- en: '{column} holds {found}, not {wanted}'
  fr: '{column} contient la grandeur « {found} », et non « {wanted} »'
- en: '{text} could be {dates}'
  fr: '{text} peut signifier {dates}'
- en: the archive holds more than {limit} files
  fr: l’archive contient plus de {limit} fichiers
- en: the spreadsheet or zip archive is damaged or cut short
  fr: le classeur ou l’archive zip est endommagé ou tronqué
- en: the zip archive is damaged (its files overlap)
  fr: l’archive zip est endommagée (ses fichiers se chevauchent)
- en: the archive has a password; unpack it first
  fr: l’archive a un mot de passe ; décompressez-la d’abord
- en: the archive is packed by an unusual method; unpack it first
  fr: l’archive utilise une méthode de compression inhabituelle ; décompressez-la d’abord
- en: '{text} is not a known time zone'
  fr: '{text} n’est pas un fuseau horaire connu'
- en: the time jumps by an hour at {moment}, as when the clocks change
  fr: l’horodatage saute d’une heure à {moment}, comme lors d’un changement d’heure
- en: '{moment} never happened in {zone}, where the clocks went forward'
  fr: '{moment} n’a jamais existé dans le fuseau {zone}, où l’heure a été avancée'
- en: the elapsed time starts again; name a column of times that runs on, or this one to join its runs end to end
  fr: le temps écoulé repart de zéro ; indiquez une colonne de temps continue, ou celle-ci pour mettre ses séries bout à bout
- en: there are more than {limit} cells
  fr: il y a plus de {limit} cellules
- en: '{unit} is not a known unit for {column}'
  fr: '{unit} n’est pas une unité connue pour {column}'
- en: the rows have {fields} fields and the header has {width}, as when commas also mark the decimals
  fr: les lignes ont {fields} champs et l’en-tête en a {width}, comme lorsque la virgule sert aussi de séparateur décimal
- en: '{text} could have a decimal mark or a thousands separator'
  fr: '{text} peut contenir un séparateur décimal ou un séparateur de milliers'
- en: '{text} in {column} is neither on nor off'
  fr: '{text} dans {column} ne signifie ni activé ni désactivé'
- en: '{text} in {column} has a comma'
  fr: '{text} dans {column} contient une virgule'
- en: '{text} in {column} is not a number'
  fr: '{text} dans {column} n’est pas un nombre'
- en: '{text} in {column} has an unknown unit'
  fr: '{text} dans {column} a une unité inconnue'
- en: the table is longer than {limit} characters
  fr: le tableau dépasse {limit} caractères
- en: there are no rows of {fields}
  fr: 'il n’y a aucune ligne de la forme : {fields}'
- en: there are more than {limit} rows
  fr: il y a plus de {limit} lignes
- en: '{text} should be {count} numbers: {fields}'
  fr: '{text} devrait comporter {count} nombres : {fields}'
- en: the column of {field} is in {unit}
  fr: la colonne « {field} » est en {unit}
- en: '{text} can be read in two ways: write {whole} or {decimal}'
  fr: '{text} peut se lire de deux façons : écrivez {whole} ou {decimal}'
- en: '{text} is not a number'
  fr: '{text} n’est pas un nombre'
- en: '{unit} is not a unit of {field}'
  fr: '{unit} n’est pas une unité pour « {field} »'
- en: '{text} is not possible for {field}'
  fr: '{text} est impossible pour « {field} »'
- en: there are more than {limit} entities
  fr: il y a plus de {limit} entités
- en: 'no table was found: a log needs a row of column names and rows of readings below it'
  fr: 'aucun tableau n’a été trouvé : il faut une ligne de noms de colonnes, suivie de lignes de relevés'
- en: the file is empty
  fr: le fichier est vide
- en: there are more than {limit} columns
  fr: il y a plus de {limit} colonnes
- en: '{cause}; rows left out: {count}'
  fr: '{cause} ; lignes écartées : {count}'
- en: '{column} has both {first} and {second} for the same time; give one battery''s rows'
  fr: '{column} contient à la fois {first} et {second} pour le même instant ; fournissez les lignes d’une seule batterie'
- en: '{text} is not one of {choices}'
  fr: '{text} ne fait pas partie de {choices}'
- en: 'rows left out because another file covers their time: {count}'
  fr: 'lignes écartées car un autre fichier couvre leur période : {count}'
- en: it and {file} have no dates to put them in order; give one
  fr: ce fichier et {file} n’ont pas de dates permettant de les ordonner ; fournissez-en un seul
- en: '{file} has other readings for the same time; give one battery''s'
  fr: '{file} contient d’autres relevés pour la même période ; fournissez ceux d’une seule batterie'
- en: there are more than {limit} files and sheets
  fr: il y a plus de {limit} fichiers et feuilles
- en: there is no file to read
  fr: il n’y a aucun fichier à lire
- en: the file is a spreadsheet of another kind; save it as CSV or xlsx
  fr: le fichier est un classeur d’un autre type ; enregistrez-le en CSV ou en xlsx
- en: the zip archive is damaged ({error})
  fr: l’archive zip est endommagée ({error})
- en: the workbook is larger than {limit} MiB; save it as CSV
  fr: le classeur dépasse {limit} Mio ; enregistrez-le en CSV
- en: the log has no readings
  fr: le fichier ne contient aucun relevé
- en: the state of charge shows that positive means discharging, so it was read that way
  fr: l’état de charge montre que positif signifie décharge ; le fichier a donc été lu ainsi
- en: '{column} never passes 1, which seems to stand for 100 %'
  fr: '{column} ne dépasse jamais 1, qui semble représenter 100 %'
- en: there is no pack voltage, and {columns} columns for {cells} cells
  fr: la tension du pack manque, et il y a {columns} colonnes pour {cells} cellules
- en: '{column} names no unit, and its values of about {typical} are too high'
  fr: '{column} n’indique pas d’unité, et ses valeurs, d’environ {typical}, sont trop élevées'
- en: '{column} names no unit, and is very small for W'
  fr: '{column} n’indique pas d’unité, et ses valeurs sont très faibles pour des W'
- en: there are {count} more notes on single files
  fr: il y a {count} autres remarques sur des fichiers particuliers
- en: it has a row for each value, unlike the others
  fr: il a une ligne par valeur, contrairement aux autres
- en: 'left out: {cause}'
  fr: 'écarté : {cause}'
- en: '{text} is not a time like those above it'
  fr: '{text} n’est pas un horodatage comme les précédents'
- en: '{cause}; the log was read up to here'
  fr: '{cause} ; le fichier a été lu jusqu’ici'
- en: 'rows left out for an elapsed time of zero: {count}'
  fr: 'lignes écartées car leur temps écoulé est nul : {count}'
- en: the columns change here, and those of the first header were followed by name
  fr: les colonnes changent ici, et celles du premier en-tête ont été suivies par leur nom
- en: commas both part the fields and mark the decimals, and were told apart
  fr: la virgule sert à la fois de séparateur de champs et de séparateur décimal ; les deux ont été distingués
- en: the compressed file is cut short; it was read as far as it goes
  fr: le fichier compressé est tronqué ; il a été lu aussi loin que possible
- en: the row has {fields} fields and the header has {width}
  fr: la ligne a {fields} champs et l’en-tête en a {width}
- en: the last row is cut off
  fr: la dernière ligne est tronquée
- en: the next {limit} lines hold no reading
  fr: les {limit} lignes suivantes ne contiennent aucun relevé
- en: the columns change here; give each table as a file of its own
  fr: les colonnes changent ici ; fournissez chaque tableau dans un fichier distinct
- en: '{evidence} while the direction says charging'
  fr: '{evidence} alors que le sens indique une charge'
- en: '{evidence} while charging, so the two directions'' columns seem to be swapped'
  fr: '{evidence} pendant la charge : les colonnes des deux sens semblent donc interverties'
- en: '{evidence} while the current is positive, so that seems to be a discharge'
  fr: '{evidence} alors que le courant est positif : il semble donc s’agir d’une décharge'
- en: the current has the same sign while charging and while discharging
  fr: le courant a le même signe en charge et en décharge
- en: the rows could not be sorted in a temporary file ({error})
  fr: les lignes n’ont pas pu être triées dans un fichier temporaire ({error})
- en: '{column} names no unit and was read as a power in W'
  fr: '{column} n’indique pas d’unité et a été lue comme une puissance en W'
- en: the time steps back, which was taken as the clock being set, not as disorder
  fr: l’heure recule, ce qui a été interprété comme un réglage de l’horloge et non comme un désordre
- en: '{cause}, so the elapsed time was used'
  fr: '{cause} ; le temps écoulé a donc été utilisé'
- en: the throughput must grow with the age
  fr: le débit cumulé doit augmenter avec l’âge
- en: the capacity must not grow with the age
  fr: la capacité ne doit pas augmenter avec l’âge
- en: the capacity must be above zero
  fr: la capacité doit être supérieure à zéro
- en: a state of charge of {soc} % is above 100
  fr: un état de charge de {soc} % dépasse 100
- en: '{volts} V is too high for one cell; if it is mV, say so'
  fr: '{volts} V, c’est trop pour une cellule ; s’il s’agit de mV, précisez-le'
- en: the voltage must rise with the state of charge
  fr: la tension doit augmenter avec l’état de charge
- en: the state of charge must run from {low} % or less to {high} % or more
  fr: l’état de charge doit aller de {low} % ou moins à {high} % ou plus
- en: a table needs at least two rows
  fr: un tableau doit avoir au moins deux lignes
- en: it has the same {field} as line {line}
  fr: la valeur « {field} » est la même qu’à la ligne {line}
- en: this is a folder, a pipe or a device, not a file
  fr: il s’agit d’un dossier, d’un tube ou d’un périphérique, pas d’un fichier
- en: the compressed data is damaged ({error})
  fr: les données compressées sont endommagées ({error})
- en: the file cannot be read ({error})
  fr: le fichier est illisible ({error})
- en: the log is larger than {limit} GiB
  fr: les relevés dépassent {limit} Gio
- en: the file unpacks to over {limit} times its size
  fr: une fois décompressé, le fichier fait plus de {limit} fois sa taille
- en: the line is longer than {limit} characters
  fr: la ligne dépasse {limit} caractères
- en: the compressed data goes on and on without any text
  fr: les données compressées se prolongent sans fin et sans aucun texte
- en: there are over {limit} MiB of zero bytes or blanks
  fr: il y a plus de {limit} Mio d’octets nuls ou d’espaces
- en: the text is not {encoding}
  fr: le texte n’est pas en {encoding}
- en: the file is {kind}; save the log as CSV or xlsx
  fr: le fichier est {kind} ; enregistrez les relevés en CSV ou en xlsx
- en: '{text} is not a known encoding'
  fr: '{text} n’est pas un encodage connu'
- en: '{column} has dates but no time of day; daily totals show no capacity'
  fr: '{column} contient des dates, mais pas d’heures ; des totaux journaliers ne révèlent pas la capacité'
- en: columns {first} and {second} hold different times; give each series as a file or a sheet of its own, or name the times that hold for all
  fr: les colonnes {first} et {second} contiennent des horodatages différents ; fournissez chaque série dans un fichier ou une feuille à part, ou indiquez la colonne de temps valable pour toutes
- en: the times were rounded to {text}, as a spreadsheet does; give the file as it was exported
  fr: les horodatages ont été arrondis à {text}, comme le fait un tableur ; fournissez le fichier tel qu’il a été exporté
- en: '{text} in {column} is not a date and time'
  fr: '{text} dans {column} n’est pas une date avec une heure'
- en: the elapsed time starts again, and its runs were joined end to end
  fr: le temps écoulé repart de zéro, et ses séries ont été mises bout à bout
- en: the times name no zone and were read as UTC
  fr: les heures n’indiquent pas de fuseau et ont été lues en UTC
- en: the log has elapsed times but no date for its start
  fr: le fichier contient des temps écoulés, mais pas de date de début
- en: 'the unit of {column} is not known: it could be ms, s, min, h, d or {unit} (days since 1900)'
  fr: 'l’unité de {column} est inconnue : ce peut être ms, s, min, h, d ou {unit} (jours depuis 1900)'
- en: the workbook is damaged ({error})
  fr: le classeur est endommagé ({error})
- en: reading a workbook needs the openpyxl package
  fr: la lecture d’un classeur nécessite le paquet openpyxl
- en: the sheet has more than {limit} rows
  fr: la feuille a plus de {limit} lignes
- en: the workbook has over {limit} MiB beside its sheets; save it as CSV
  fr: le classeur contient plus de {limit} Mio en plus de ses feuilles ; enregistrez-le en CSV
- en: a sheet has a row of over {limit} MiB
  fr: une feuille a une ligne de plus de {limit} Mio
- en: line {number}
  fr: ligne {number}
- en: '{first} and {second}'
  fr: '{first} et {second}'
- en: '{first} or {second}'
  fr: '{first} ou {second}'
- en: '{name} (number {number})'
  fr: '{name} (numéro {number})'
- en: '{names} and {count} more'
  fr: '{names} et {count} de plus'
- en: January
  fr: janvier
- en: February
  fr: février
- en: March
  fr: mars
- en: April
  fr: avril
- en: May
  fr: mai
- en: June
  fr: juin
- en: July
  fr: juillet
- en: August
  fr: août
- en: September
  fr: septembre
- en: October
  fr: octobre
- en: November
  fr: novembre
- en: December
  fr: décembre
- en: days
  fr: jours
- en: throughput in Ah
  fr: débit cumulé en Ah
- en: capacity in Ah
  fr: capacité en Ah
- en: state of charge in %
  fr: état de charge en %
- en: volts per cell
  fr: volts par cellule
- en: the state of charge falls
  fr: l’état de charge baisse
- en: the voltage falls
  fr: la tension baisse
- en: a spreadsheet or a zip archive inside another archive
  fr: un classeur ou une archive zip à l’intérieur d’une autre archive
- en: an old or encrypted spreadsheet
  fr: un classeur ancien ou chiffré
- en: a database
  fr: une base de données
- en: a PDF
  fr: un PDF
- en: a picture
  fr: une image
- en: an xz archive
  fr: une archive xz
- en: a 7z archive
  fr: une archive 7z
- en: a RAR archive
  fr: une archive RAR
- en: a bzip2 archive
  fr: une archive bzip2
- en: in BioLogic's own format
  fr: au format propre à BioLogic
- en: in Neware's own format
  fr: au format propre à Neware
- en: compressed twice
  fr: compressé deux fois
- en: time
  fr: temps
- en: date
  fr: date
- en: voltage
  fr: tension
- en: current
  fr: courant
- en: power
  fr: puissance
- en: charge current
  fr: courant de charge
- en: discharge current
  fr: courant de décharge
- en: charge power
  fr: puissance de charge
- en: discharge power
  fr: puissance de décharge
- en: temperatures
  fr: températures
- en: cells
  fr: cellules
- en: switch
  fr: interrupteur
- en: direction
  fr: sens
- en: charged energy
  fr: énergie chargée
- en: discharged energy
  fr: énergie déchargée
- en: energy
  fr: énergie
- en: temperature
  fr: température
- en: percent
  fr: pourcentage
- en: charge
  fr: charge
- en: age
  fr: âge
- en: current or power
  fr: courant ou puissance
- en: state of charge
  fr: état de charge
- en: lowest cell voltage
  fr: tension de cellule la plus basse
- en: highest cell voltage
  fr: tension de cellule la plus haute
