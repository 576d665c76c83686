- en: Import history
  fr: Importer l’historique
- en: Reads a battery's past from the recorder or from log files, in the background. Times that were counted already are left out.
  fr: Lit en arrière-plan le passé d’une batterie, depuis l’enregistreur (Recorder) ou des fichiers de relevés. Les périodes déjà comptées sont écartées.
- en: File format
  fr: Format du fichier
- en: Needed only where a message about the file asks for one of these.
  fr: Nécessaire seulement si un message sur le fichier demande l’un de ces champs.
- en: The battery's device in Battery Pack Health.
  fr: L’appareil de la batterie dans Battery Pack Health.
- en: Leave out what is older. The default is to read as far back as the battery goes.
  fr: Écarte ce qui est plus ancien. Par défaut, la lecture remonte aussi loin que la batterie.
- en: End
  fr: Fin
- en: Leave out what is newer.
  fr: Écarte ce qui est plus récent.
- en: Log files
  fr: Fichiers de relevés
- en: CSV, gzip, zip or xlsx files in a folder that Home Assistant is allowed to read, such as the media folder. Without any, the recorder is read. To upload a file instead, reconfigure the battery.
  fr: Des fichiers CSV, gzip, zip ou xlsx, dans un dossier que Home Assistant est autorisé à lire, comme le dossier media. Sans fichier, c’est l’enregistreur qui est lu. Pour téléverser plutôt un fichier, reconfigurez la batterie.
- en: Columns
  fr: Colonnes
- en: The column for each reading, by name or by number from 1.
  fr: La colonne de chaque grandeur, par son nom ou par son numéro à partir de 1.
- en: Units
  fr: Unités
- en: The unit of each reading whose column does not give it.
  fr: L’unité de chaque grandeur dont la colonne ne l’indique pas.
- en: Positive
  fr: Sens positif
- en: What a positive current or power means in this file.
  fr: Ce que signifie un courant positif ou une puissance positive dans ce fichier.
- en: Time zone
  fr: Fuseau horaire
- en: For times that name none. The default is the one in the file's header, or else Home Assistant's.
  fr: Pour les heures qui n’en indiquent pas. Par défaut, celui de l’en-tête du fichier, sinon celui de Home Assistant.
- en: Date order
  fr: Ordre de la date
- en: The order of day, month and year.
  fr: L’ordre du jour, du mois et de l’année.
- en: Log start
  fr: Début des relevés
- en: For a file of elapsed times, when they were zero.
  fr: Pour un fichier de temps écoulés, le moment où ils valaient zéro.
- en: Decimal
  fr: Séparateur décimal
- en: The decimal mark of the file's numbers.
  fr: Le séparateur décimal des nombres du fichier.
- en: Encoding
  fr: Encodage
- en: The file's character encoding.
  fr: L’encodage des caractères du fichier.
- en: Skip bad rows
  fr: Écarter les lignes illisibles
- en: Leave out rows that cannot be read, instead of refusing the file.
  fr: Écarte les lignes illisibles au lieu de refuser le fichier.
- en: Sort
  fr: Trier
- en: Put the rows in order of time, even if the first ones are in order already.
  fr: Classe les lignes par ordre chronologique, même si les premières le sont déjà.
- en: Import a log file
  fr: Importer un fichier de relevés
- en: Upload the export of a portal, a BMS tool or a tester, to add the battery's past.
  fr: Téléversez l’export d’un portail, d’un outil de BMS ou d’un testeur pour ajouter le passé de la batterie.
- en: Add the past of {name} from a portal, a BMS tool or a tester. Times that were counted already are left out.
  fr: Ajoutez le passé de {name} depuis un portail, un outil de BMS ou un testeur. Les périodes déjà comptées sont écartées.
- en: Log file
  fr: Fichier de relevés
- en: A CSV, gzip or xlsx file of up to 100 MB. Put several files into one zip archive.
  fr: Un fichier CSV, gzip ou xlsx de 100 Mo au plus. S’il y en a plusieurs, regroupez-les dans une archive zip.
- en: Import
  fr: Importer
- en: A question about the file
  fr: Une question sur le fichier
- en: 'Nothing has been imported yet: {cause}.'
  fr: 'Rien n’a encore été importé : {cause}.'
- en: Column for {reading}
  fr: Colonne pour « {reading} »
- en: Unit of {reading}
  fr: Unité pour « {reading} »
- en: A positive current or power means
  fr: Un courant positif ou une puissance positive signifie
- en: Start of the log
  fr: Début des relevés
- en: Decimal mark
  fr: Séparateur décimal
- en: Leave out rows that cannot be read
  fr: Écarter les lignes illisibles
- en: Pick a column, or type its name or its number from 1. A pattern such as cell_* picks several.
  fr: Choisissez une colonne, ou saisissez son nom ou son numéro à partir de 1. Un motif comme cell_* en sélectionne plusieurs.
- en: Pick a unit, or type a multiple such as 0.1V.
  fr: Choisissez une unité, ou saisissez un multiple comme 0.1V.
- en: This applies only to this file.
  fr: Ne vaut que pour ce fichier.
- en: The zone of the file's times, such as Europe/Berlin. Choose UTC for a clock that keeps no summer time.
  fr: Le fuseau des heures du fichier, par exemple Europe/Paris. Choisissez UTC pour une horloge sans heure d’été.
- en: The order of day, month and year in the file.
  fr: L’ordre du jour, du mois et de l’année dans le fichier.
- en: When the file's elapsed time was zero.
  fr: Le moment où le temps écoulé du fichier valait zéro.
- en: The mark in the file's numbers.
  fr: Le séparateur utilisé dans les nombres du fichier.
- en: The code page that the file was saved in.
  fr: La page de codes dans laquelle le fichier a été enregistré.
- en: The result says how many there were.
  fr: Le résultat indique combien il y en avait.
- en: Try again
  fr: Réessayer
- en: Reading the file. If you close this, it goes on, and a notification gives the result.
  fr: Lecture du fichier. Si vous fermez cette fenêtre, elle se poursuit, et une notification donne le résultat.
- en: The uploaded file is no longer there. Choose it again.
  fr: Le fichier téléversé n’existe plus. Choisissez-le de nouveau.
- en: The file cannot be read without an answer.
  fr: Le fichier ne peut pas être lu sans réponse.
- en: 'Nothing was imported: {cause}.'
  fr: 'Rien n’a été importé : {cause}.'
- en: An import is already running for this battery. Its History import sensor shows how far it has come.
  fr: Un import est déjà en cours pour cette batterie. Son capteur « Import de l’historique » en indique l’avancement.
- en: The battery is not running. Enable or reload it first.
  fr: La batterie n’est pas active dans Home Assistant. Activez ou rechargez d’abord son entrée d’intégration.
- en: Charging
  fr: Charge
- en: Discharging
  fr: Décharge
- en: Day, month, year
  fr: Jour, mois, année
- en: Month, day, year
  fr: Mois, jour, année
- en: Year, month, day
  fr: Année, mois, jour
- en: Point (3.3)
  fr: Point (3.3)
- en: Comma (3,3)
  fr: Virgule (3,3)
- en: History import
  fr: Import de l’historique
- en: 'The file cannot be read, and nothing was imported: {cause}'
  fr: 'Le fichier est illisible, et rien n’a été importé : {cause}'
- en: The end must be after the start.
  fr: La fin doit être postérieure au début.
- en: This battery is read directly, so the recorder has no older readings of it. Give a log file, or reconfigure the battery and upload one.
  fr: 'Cette batterie est lue directement : l’enregistreur n’en a donc pas de relevés plus anciens. Indiquez un fichier de relevés, ou reconfigurez la batterie pour en téléverser un.'
- en: There is no file at {path}.
  fr: Il n’y a aucun fichier à l’emplacement {path}.
- en: The recorder is not running, so there is no history to read. Give a log file.
  fr: 'L’enregistreur (Recorder) n’est pas actif : il n’y a donc aucun historique à lire. Indiquez un fichier de relevés.'
- en: Home Assistant is not allowed to read {path}. Reconfigure the battery and upload the file there, move it to the media folder, or add its folder to allowlist_external_dirs under homeassistant in configuration.yaml and restart.
  fr: Home Assistant n’est pas autorisé à lire {path}. Reconfigurez la batterie pour y téléverser le fichier, déplacez-le dans le dossier media, ou ajoutez son dossier à allowlist_external_dirs sous homeassistant dans configuration.yaml, puis redémarrez.
- en: '{name}: history import'
  fr: '{name} : import de l’historique'
- en: 'The history from {first} to {last} was added. Capacity measurements found in it: {count}.'
  fr: 'L’historique du {first} au {last} a été ajouté. Mesures de capacité trouvées : {count}.'
- en: There were no readings to add. Times that were counted already, and those before a battery was replaced, are left out.
  fr: Il n’y avait aucun relevé à ajouter. Les périodes déjà comptées et celles d’avant le remplacement d’une batterie sont écartées.
- en: Nothing was imported.
  fr: Rien n’a été importé.
- en: '{note}. Set the field “{field}” to settle this ({example}).'
  fr: '{note}. Renseignez le champ « {field} » pour trancher ({example}).'
- en: the battery fills while these readings say that it is discharging
  fr: la batterie se remplit alors que ces relevés indiquent une décharge
- en: The history could not be read. The log has the details.
  fr: L’historique n’a pas pu être lu. Les détails figurent dans le journal.
- en: Nothing was imported, because the battery was replaced in the meantime.
  fr: Rien n’a été importé, car la batterie a été remplacée entre-temps.
- en: Nothing was imported, because in these readings the battery fills while its current says that it is discharging. Reconfigure the battery and change “Positive means discharging”, or for a file set the field “positive”.
  fr: Rien n’a été importé, car dans ces relevés la batterie se remplit alors que son courant indique une décharge. Reconfigurez la batterie et modifiez « Positif signifie décharge » ou, pour un fichier, renseignez le champ « positive ».
- en: Nothing was imported, because the voltage in these readings does not fit the battery's chemistry and number of cells. Reconfigure the battery to correct them.
  fr: Rien n’a été importé, car la tension de ces relevés ne correspond pas à la chimie et au nombre de cellules de la batterie. Reconfigurez la batterie pour les corriger.
- en: '{name} capacity history'
  fr: Historique de capacité de {name}
- en: '{name} usable energy history, by BMS SoC'
  fr: Historique d’énergie utile de {name}, selon SoC du BMS
- en: '{name} health history'
  fr: Historique de santé de {name}
