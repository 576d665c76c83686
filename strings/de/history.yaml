- en: Import history
  de: Verlauf importieren
- en: Reads a battery's past from the recorder or from log files, in the background. Times that were counted already are left out.
  de: Liest im Hintergrund den bisherigen Verlauf einer Batterie aus dem Recorder oder aus Logdateien. Bereits gezählte Zeiten werden ausgelassen.
- en: File format
  de: Dateiformat
- en: Needed only where a message about the file asks for one of these.
  de: Nur nötig, wenn eine Meldung zur Datei nach einer dieser Angaben fragt.
- en: The battery's device in Battery Pack Health.
  de: Das Gerät der Batterie in Battery Pack Health.
- en: Leave out what is older. The default is to read as far back as the battery goes.
  de: Älteres wird ausgelassen. Standardmäßig wird so weit zurück gelesen, wie die Batterie reicht.
- en: End
  de: Ende
- en: Leave out what is newer.
  de: Neueres wird ausgelassen.
- en: Log files
  de: Logdateien
- en: CSV, gzip, zip or xlsx files in a folder that Home Assistant is allowed to read, such as the media folder. Without any, the recorder is read. To upload a file instead, reconfigure the battery.
  de: CSV-, gzip-, zip- oder xlsx-Dateien in einem Ordner, den Home Assistant lesen darf, etwa dem Medienordner. Ohne Datei wird der Recorder gelesen. Um stattdessen eine Datei hochzuladen, konfiguriere die Batterie neu.
- en: Columns
  de: Spalten
- en: The column for each reading, by name or by number from 1.
  de: Die Spalte für jede Messgröße, als Name oder als Nummer ab 1.
- en: Units
  de: Einheiten
- en: The unit of each reading whose column does not give it.
  de: Die Einheit jeder Messgröße, deren Spalte keine angibt.
- en: Positive
  de: Positiv
- en: What a positive current or power means in this file.
  de: Was ein positiver Strom oder eine positive Leistung in dieser Datei bedeutet.
- en: Time zone
  de: Zeitzone
- en: For times that name none. The default is the one in the file's header, or else Home Assistant's.
  de: Für Zeitangaben ohne Zeitzone. Standard ist die aus dem Kopf der Datei, sonst die von Home Assistant.
- en: Date order
  de: Datumsreihenfolge
- en: The order of day, month and year.
  de: Die Reihenfolge von Tag, Monat und Jahr.
- en: Log start
  de: Logbeginn
- en: For a file of elapsed times, when they were zero.
  de: 'Bei einer Datei mit Laufzeiten: wann diese null waren.'
- en: Decimal
  de: Dezimalzeichen
- en: The decimal mark of the file's numbers.
  de: Das Dezimalzeichen der Zahlen in der Datei.
- en: Encoding
  de: Zeichenkodierung
- en: The file's character encoding.
  de: Die Zeichenkodierung der Datei.
- en: Skip bad rows
  de: Fehlerhafte Zeilen überspringen
- en: Leave out rows that cannot be read, instead of refusing the file.
  de: Unlesbare Zeilen auslassen, statt die Datei abzulehnen.
- en: Sort
  de: Sortieren
- en: Put the rows in order of time, even if the first ones are in order already.
  de: Die Zeilen nach der Zeit ordnen, auch wenn die ersten schon geordnet sind.
- en: Import a log file
  de: Eine Logdatei importieren
- en: Upload the export of a portal, a BMS tool or a tester, to add the battery's past.
  de: Lade den Export eines Portals, eines BMS-Tools oder eines Testgeräts hoch, um den bisherigen Verlauf der Batterie zu ergänzen.
- en: Add the past of {name} from a portal, a BMS tool or a tester. Times that were counted already are left out.
  de: Ergänze den bisherigen Verlauf von {name} aus einem Portal, einem BMS-Tool oder einem Testgerät. Bereits gezählte Zeiten werden ausgelassen.
- en: Log file
  de: Logdatei
- en: A CSV, gzip or xlsx file of up to 100 MB. Put several files into one zip archive.
  de: Eine CSV-, gzip- oder xlsx-Datei mit bis zu 100 MB. Packe mehrere Dateien in ein zip-Archiv.
- en: Import
  de: Importieren
- en: A question about the file
  de: Eine Frage zur Datei
- en: 'Nothing has been imported yet: {cause}.'
  de: 'Noch wurde nichts importiert: {cause}.'
- en: Column for {reading}
  de: Spalte für {reading}
- en: Unit of {reading}
  de: Einheit für {reading}
- en: A positive current or power means
  de: Positiver Strom oder positive Leistung bedeutet
- en: Start of the log
  de: Logbeginn
- en: Decimal mark
  de: Dezimalzeichen
- en: Leave out rows that cannot be read
  de: Unlesbare Zeilen auslassen
- en: Pick a column, or type its name or its number from 1. A pattern such as cell_* picks several.
  de: Wähle eine Spalte oder gib ihren Namen oder ihre Nummer ab 1 ein. Ein Muster wie cell_* wählt mehrere.
- en: Pick a unit, or type a multiple such as 0.1V.
  de: Wähle eine Einheit oder gib ein Vielfaches wie 0.1V ein.
- en: This applies only to this file.
  de: Das gilt nur für diese Datei.
- en: The zone of the file's times, such as Europe/Berlin. Choose UTC for a clock that keeps no summer time.
  de: Die Zeitzone der Zeiten in der Datei, etwa Europe/Berlin. Wähle UTC für eine Uhr ohne Sommerzeit.
- en: The order of day, month and year in the file.
  de: Die Reihenfolge von Tag, Monat und Jahr in der Datei.
- en: When the file's elapsed time was zero.
  de: Wann die Laufzeit in der Datei null war.
- en: The mark in the file's numbers.
  de: Das Zeichen in den Zahlen der Datei.
- en: The code page that the file was saved in.
  de: Die Codepage, in der die Datei gespeichert wurde.
- en: The result says how many there were.
  de: Das Ergebnis nennt ihre Anzahl.
- en: Try again
  de: Erneut versuchen
- en: Reading the file. If you close this, it goes on, and a notification gives the result.
  de: Die Datei wird gelesen. Wenn du das Fenster schließt, geht es weiter, und eine Benachrichtigung nennt das Ergebnis.
- en: The uploaded file is no longer there. Choose it again.
  de: Die hochgeladene Datei ist nicht mehr da. Wähle sie erneut.
- en: The file cannot be read without an answer.
  de: Ohne Antwort lässt sich die Datei nicht lesen.
- en: 'Nothing was imported: {cause}.'
  de: 'Es wurde nichts importiert: {cause}.'
- en: An import is already running for this battery. Its History import sensor shows how far it has come.
  de: Für diese Batterie läuft bereits ein Import. Ihr Sensor „Verlaufsimport“ zeigt den Fortschritt.
- en: The battery is not running. Enable or reload it first.
  de: Die Batterie ist in Home Assistant nicht aktiv. Aktiviere sie zuerst oder wähle „Neu laden“.
- en: Charging
  de: Laden
- en: Discharging
  de: Entladen
- en: Day, month, year
  de: Tag, Monat, Jahr
- en: Month, day, year
  de: Monat, Tag, Jahr
- en: Year, month, day
  de: Jahr, Monat, Tag
- en: Point (3.3)
  de: Punkt (3.3)
- en: Comma (3,3)
  de: Komma (3,3)
- en: History import
  de: Verlaufsimport
- en: 'The file cannot be read, and nothing was imported: {cause}'
  de: 'Die Datei lässt sich nicht lesen, und es wurde nichts importiert: {cause}'
- en: The end must be after the start.
  de: Das Ende muss nach dem Beginn liegen.
- en: This battery is read directly, so the recorder has no older readings of it. Give a log file, or reconfigure the battery and upload one.
  de: Diese Batterie wird direkt ausgelesen, daher hat der Recorder keine älteren Messwerte von ihr. Gib eine Logdatei an oder konfiguriere die Batterie neu und lade eine hoch.
- en: There is no file at {path}.
  de: Unter {path} gibt es keine Datei.
- en: The recorder is not running, so there is no history to read. Give a log file.
  de: Der Recorder läuft nicht, daher gibt es keinen Verlauf zum Lesen. Gib eine Logdatei an.
- en: Home Assistant is not allowed to read {path}. Reconfigure the battery and upload the file there, move it to the media folder, or add its folder to allowlist_external_dirs under homeassistant in configuration.yaml and restart.
  de: Home Assistant darf {path} nicht lesen. Konfiguriere die Batterie neu und lade die Datei dort hoch, verschiebe sie in den Medienordner oder trage ihren Ordner in der configuration.yaml unter homeassistant bei allowlist_external_dirs ein und starte neu.
- en: '{name}: history import'
  de: '{name}: Verlaufsimport'
- en: 'The history from {first} to {last} was added. Capacity measurements found in it: {count}.'
  de: 'Der Verlauf von {first} bis {last} wurde hinzugefügt. Darin gefundene Kapazitätsmessungen: {count}.'
- en: There were no readings to add. Times that were counted already, and those before a battery was replaced, are left out.
  de: Es gab keine Messwerte zum Hinzufügen. Bereits gezählte Zeiten und Zeiten vor einem Batterietausch werden ausgelassen.
- en: Nothing was imported.
  de: Es wurde nichts importiert.
- en: '{note}. Set the field “{field}” to settle this ({example}).'
  de: '{note}. Setze das Feld „{field}“, um das zu klären ({example}).'
- en: the battery fills while these readings say that it is discharging
  de: die Batterie füllt sich, während diese Messwerte eine Entladung anzeigen
- en: The history could not be read. The log has the details.
  de: Der Verlauf konnte nicht gelesen werden. Einzelheiten stehen im Protokoll.
- en: Nothing was imported, because the battery was replaced in the meantime.
  de: Es wurde nichts importiert, weil die Batterie inzwischen ersetzt wurde.
- en: Nothing was imported, because in these readings the battery fills while its current says that it is discharging. Reconfigure the battery and change “Positive means discharging”, or for a file set the field “positive”.
  de: Es wurde nichts importiert, weil sich die Batterie in diesen Messwerten füllt, während ihr Strom eine Entladung anzeigt. Konfiguriere die Batterie neu und ändere „Positiv bedeutet Entladen“ oder setze bei einer Datei das Feld „Positiv“ (positive).
- en: Nothing was imported, because the voltage in these readings does not fit the battery's chemistry and number of cells. Reconfigure the battery to correct them.
  de: Es wurde nichts importiert, weil die Spannung in diesen Messwerten nicht zur Zellchemie und Zellenzahl der Batterie passt. Konfiguriere die Batterie neu, um diese Angaben zu korrigieren.
- en: '{name} capacity history'
  de: '{name} Kapazitätsverlauf'
- en: '{name} usable energy history, by BMS SoC'
  de: '{name} Verlauf der nutzbaren Energie, nach BMS-SoC'
- en: '{name} health history'
  de: '{name} Gesundheitsverlauf'
