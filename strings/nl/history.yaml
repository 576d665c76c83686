- en: Import history
  nl: Geschiedenis importeren
- en: Reads a battery's past from the recorder or from log files, in the background. Times that were counted already are left out.
  nl: Leest op de achtergrond het verleden van een batterij uit de recorder of uit logbestanden. Perioden die al zijn geteld, worden overgeslagen.
- en: File format
  nl: Bestandsformaat
- en: Needed only where a message about the file asks for one of these.
  nl: Alleen nodig als een melding over het bestand om een van deze vraagt.
- en: The battery's device in Battery Pack Health.
  nl: Het apparaat van de batterij in Battery Pack Health.
- en: Leave out what is older. The default is to read as far back as the battery goes.
  nl: Laat weg wat ouder is. Standaard wordt zo ver teruggelezen als de batterij teruggaat.
- en: End
  nl: Einde
- en: Leave out what is newer.
  nl: Laat weg wat nieuwer is.
- en: Log files
  nl: Logbestanden
- en: CSV, gzip, zip or xlsx files in a folder that Home Assistant is allowed to read, such as the media folder. Without any, the recorder is read. To upload a file instead, reconfigure the battery.
  nl: CSV-, gzip-, zip- of xlsx-bestanden in een map die Home Assistant mag lezen, zoals de mediamap. Zonder bestanden wordt de recorder gelezen. Configureer de batterij opnieuw als je liever een bestand uploadt.
- en: Columns
  nl: Kolommen
- en: The column for each reading, by name or by number from 1.
  nl: De kolom voor elke meetwaarde, op naam of op nummer vanaf 1.
- en: Units
  nl: Eenheden
- en: The unit of each reading whose column does not give it.
  nl: De eenheid van elke meetwaarde waarvan de kolom die niet vermeldt.
- en: Positive
  nl: Positief
- en: What a positive current or power means in this file.
  nl: Wat een positieve stroom of een positief vermogen in dit bestand betekent.
- en: Time zone
  nl: Tijdzone
- en: For times that name none. The default is the one in the file's header, or else Home Assistant's.
  nl: Voor tijden zonder tijdzone. Standaard die uit de kop van het bestand, en anders die van Home Assistant.
- en: Date order
  nl: Datumvolgorde
- en: The order of day, month and year.
  nl: De volgorde van dag, maand en jaar.
- en: Log start
  nl: Begin van het log
- en: For a file of elapsed times, when they were zero.
  nl: 'Voor een bestand met verstreken tijden: wanneer die nul waren.'
- en: Decimal
  nl: Decimaalteken
- en: The decimal mark of the file's numbers.
  nl: Het decimaalteken van de getallen in het bestand.
- en: Encoding
  nl: Codering
- en: The file's character encoding.
  nl: De tekencodering van het bestand.
- en: Skip bad rows
  nl: Foute rijen overslaan
- en: Leave out rows that cannot be read, instead of refusing the file.
  nl: Laat onleesbare rijen weg, in plaats van het bestand te weigeren.
- en: Sort
  nl: Sorteren
- en: Put the rows in order of time, even if the first ones are in order already.
  nl: Zet de rijen op volgorde van tijd, ook als de eerste al op volgorde staan.
- en: Import a log file
  nl: Een logbestand importeren
- en: Upload the export of a portal, a BMS tool or a tester, to add the battery's past.
  nl: Upload de export van een portaal, een BMS-programma of een tester om het verleden van de batterij toe te voegen.
- en: Add the past of {name} from a portal, a BMS tool or a tester. Times that were counted already are left out.
  nl: Voeg het verleden van {name} toe uit een portaal, een BMS-programma of een tester. Perioden die al zijn geteld, worden overgeslagen.
- en: Log file
  nl: Logbestand
- en: A CSV, gzip or xlsx file of up to 100 MB. Put several files into one zip archive.
  nl: Een CSV-, gzip- of xlsx-bestand van hoogstens 100 MB. Zet meerdere bestanden in één zip-archief.
- en: Import
  nl: Importeren
- en: A question about the file
  nl: Een vraag over het bestand
- en: 'Nothing has been imported yet: {cause}.'
  nl: 'Er is nog niets geïmporteerd: {cause}.'
- en: Column for {reading}
  nl: Kolom voor {reading}
- en: Unit of {reading}
  nl: Eenheid van {reading}
- en: A positive current or power means
  nl: Een positieve stroom of een positief vermogen betekent
- en: Start of the log
  nl: Begin van het log
- en: Decimal mark
  nl: Decimaalteken
- en: Leave out rows that cannot be read
  nl: Onleesbare rijen weglaten
- en: Pick a column, or type its name or its number from 1. A pattern such as cell_* picks several.
  nl: Kies een kolom, of typ de naam of het nummer vanaf 1. Een patroon zoals cell_* kiest er meerdere.
- en: Pick a unit, or type a multiple such as 0.1V.
  nl: Kies een eenheid, of typ een veelvoud zoals 0.1V.
- en: This applies only to this file.
  nl: Dit geldt alleen voor dit bestand.
- en: The zone of the file's times, such as Europe/Berlin. Choose UTC for a clock that keeps no summer time.
  nl: De tijdzone van de tijden in het bestand, zoals Europe/Amsterdam. Kies UTC voor een klok zonder zomertijd.
- en: The order of day, month and year in the file.
  nl: De volgorde van dag, maand en jaar in het bestand.
- en: When the file's elapsed time was zero.
  nl: Wanneer de verstreken tijd in het bestand nul was.
- en: The mark in the file's numbers.
  nl: Het teken in de getallen van het bestand.
- en: The code page that the file was saved in.
  nl: De codetabel waarin het bestand is opgeslagen.
- en: The result says how many there were.
  nl: In het resultaat staat hoeveel het er waren.
- en: Try again
  nl: Opnieuw proberen
- en: Reading the file. If you close this, it goes on, and a notification gives the result.
  nl: Het bestand wordt gelezen. Als je dit sluit, gaat het door en krijg je het resultaat in een melding.
- en: The uploaded file is no longer there. Choose it again.
  nl: Het geüploade bestand is er niet meer. Kies het opnieuw.
- en: The file cannot be read without an answer.
  nl: Zonder antwoord kan het bestand niet worden gelezen.
- en: 'Nothing was imported: {cause}.'
  nl: 'Er is niets geïmporteerd: {cause}.'
- en: An import is already running for this battery. Its History import sensor shows how far it has come.
  nl: Voor deze batterij loopt al een import. De sensor Geschiedenisimport toont hoe ver die is.
- en: The battery is not running. Enable or reload it first.
  nl: De batterij is niet actief in Home Assistant. Schakel het item eerst in, of herlaad het.
- en: Charging
  nl: Laden
- en: Discharging
  nl: Ontladen
- en: Day, month, year
  nl: Dag, maand, jaar
- en: Month, day, year
  nl: Maand, dag, jaar
- en: Year, month, day
  nl: Jaar, maand, dag
- en: Point (3.3)
  nl: Punt (3.3)
- en: Comma (3,3)
  nl: Komma (3,3)
- en: History import
  nl: Geschiedenisimport
- en: 'The file cannot be read, and nothing was imported: {cause}'
  nl: 'Het bestand kan niet worden gelezen, en er is niets geïmporteerd: {cause}'
- en: The end must be after the start.
  nl: Het einde moet na het begin liggen.
- en: This battery is read directly, so the recorder has no older readings of it. Give a log file, or reconfigure the battery and upload one.
  nl: Deze batterij wordt rechtstreeks uitgelezen, dus de recorder heeft er geen oudere meetwaarden van. Geef een logbestand op, of configureer de batterij opnieuw en upload er een.
- en: There is no file at {path}.
  nl: Er staat geen bestand op {path}.
- en: The recorder is not running, so there is no history to read. Give a log file.
  nl: De recorder draait niet, dus er is geen geschiedenis om te lezen. Geef een logbestand op.
- en: Home Assistant is not allowed to read {path}. Reconfigure the battery and upload the file there, move it to the media folder, or add its folder to allowlist_external_dirs under homeassistant in configuration.yaml and restart.
  nl: Home Assistant mag {path} niet lezen. Configureer de batterij opnieuw en upload het bestand daar, verplaats het naar de mediamap, of voeg de map toe aan allowlist_external_dirs onder homeassistant in configuration.yaml en herstart.
- en: '{name}: history import'
  nl: '{name}: geschiedenisimport'
- en: 'The history from {first} to {last} was added. Capacity measurements found in it: {count}.'
  nl: 'De geschiedenis van {first} tot {last} is toegevoegd. Daarin gevonden capaciteitsmetingen: {count}.'
- en: There were no readings to add. Times that were counted already, and those before a battery was replaced, are left out.
  nl: Er waren geen meetwaarden om toe te voegen. Perioden die al zijn geteld, en die van vóór een vervanging van de batterij, worden overgeslagen.
- en: Nothing was imported.
  nl: Er is niets geïmporteerd.
- en: '{note}. Set the field “{field}” to settle this ({example}).'
  nl: '{note}. Vul het veld “{field}” in om dit op te lossen ({example}).'
- en: the battery fills while these readings say that it is discharging
  nl: de batterij raakt voller terwijl hij volgens deze meetwaarden ontlaadt
- en: The history could not be read. The log has the details.
  nl: De geschiedenis kon niet worden gelezen. De details staan in het logboek.
- en: Nothing was imported, because the battery was replaced in the meantime.
  nl: Er is niets geïmporteerd, omdat de batterij intussen is vervangen.
- en: Nothing was imported, because in these readings the battery fills while its current says that it is discharging. Reconfigure the battery and change “Positive means discharging”, or for a file set the field “positive”.
  nl: Er is niets geïmporteerd, omdat de batterij in deze meetwaarden voller raakt terwijl hij volgens de stroom ontlaadt. Configureer de batterij opnieuw en wijzig “Positief betekent ontladen”, of vul voor een bestand het veld “Positief” (positive) in.
- en: Nothing was imported, because the voltage in these readings does not fit the battery's chemistry and number of cells. Reconfigure the battery to correct them.
  nl: Er is niets geïmporteerd, omdat de spanning in deze meetwaarden niet past bij de celchemie en het aantal cellen van de batterij. Configureer de batterij opnieuw om die te corrigeren.
- en: '{name} capacity history'
  nl: '{name} verloop capaciteit'
- en: '{name} usable energy history, by BMS SoC'
  nl: '{name} verloop bruikbare energie, via BMS-SoC'
- en: '{name} health history'
  nl: '{name} verloop gezondheid'
