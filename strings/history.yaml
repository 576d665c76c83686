services:
  import_history:
    name: Import history
    description: Reads a battery's past from the recorder or from log files, in the background. Times that were counted already are left out.
    sections:
      file_format:
        name: File format
        description: Needed only where a message about the file asks for one of these.
    fields:
      device_id:
        name: Battery
        description: The battery's device in Battery Pack Health.
      start:
        name: Start
        description: Leave out what is older. The default is to read as far back as the battery goes.
      end:
        name: End
        description: Leave out what is newer.
      path:
        name: Log files
        description: CSV, gzip, zip or xlsx files in a folder that Home Assistant is allowed to read, such as the media folder. Without any, the recorder is read. To upload a file instead, reconfigure the battery.
      columns:
        name: Columns
        description: The column for each reading, by name or by number from 1.
      units:
        name: Units
        description: The unit of each reading whose column does not give it.
      positive:
        name: Positive
        description: What a positive current or power means in this file.
      time_zone:
        name: Time zone
        description: For times that name none. The default is the one in the file's header, or else Home Assistant's.
      date_order:
        name: Date order
        description: The order of day, month and year.
      log_start:
        name: Log start
        description: For a file of elapsed times, when they were zero.
      decimal:
        name: Decimal
        description: The decimal mark of the file's numbers.
      encoding:
        name: Encoding
        description: The file's character encoding.
      skip_bad_rows:
        name: Skip bad rows
        description: Leave out rows that cannot be read, instead of refusing the file.
      sort:
        name: Sort
        description: Put the rows in order of time, even if the first ones are in order already.

config:
  step:
    reconfigure:
      menu_options:
        upload: Import a log file
      menu_option_descriptions:
        upload: Upload the export of a portal, a BMS tool or a tester, to add the battery's past.
    upload:
      title: Import a log file
      description: Add the past of {name} from a portal, a BMS tool or a tester. Times that were counted already are left out.
      data:
        file: Log file
      data_description:
        file: A CSV, gzip or xlsx file of up to 100 MB. Put several files into one zip archive.
      submit: Import
    upload_question:
      title: A question about the file
      description: "Nothing has been imported yet: {cause}."
      data:
        columns: Column for {reading}
        units: Unit of {reading}
        positive: A positive current or power means
        time_zone: Time zone
        date_order: Date order
        start: Start of the log
        decimal: Decimal mark
        encoding: Encoding
        skip_bad_rows: Leave out rows that cannot be read
      data_description:
        columns: Pick a column, or type its name or its number from 1. A pattern such as cell_* picks several.
        units: Pick a unit, or type a multiple such as 0.1V.
        positive: This applies only to this file.
        time_zone: The zone of the file's times, such as Europe/Berlin. Choose UTC for a clock that keeps no summer time.
        date_order: The order of day, month and year in the file.
        start: When the file's elapsed time was zero.
        decimal: The mark in the file's numbers.
        encoding: The code page that the file was saved in.
        skip_bad_rows: The result says how many there were.
      submit: Try again
  progress:
    upload_reading: Reading the file. If you close this, it goes on, and a notification gives the result.
  error:
    upload_gone: The uploaded file is no longer there. Choose it again.
    upload_unanswered: The file cannot be read without an answer.
    upload_unreadable: "Nothing was imported: {cause}."
  abort:
    upload_done: "{outcome}"
    upload_busy: An import is already running for this battery. Its History import sensor shows how far it has come.
    upload_not_loaded: The battery is not running. Enable or reload it first.

selector:
  log_positive:
    options:
      charging: Charging
      discharging: Discharging
  log_date_order:
    options:
      dmy: Day, month, year
      mdy: Month, day, year
      ymd: Year, month, day
  log_decimal:
    options:
      point: Point (3.3)
      comma: Comma (3,3)

entity:
  sensor:
    history_import:
      name: History import

exceptions:
  import_bad_file:
    message: "The file cannot be read, and nothing was imported: {cause}"
  import_ends_before_start:
    message: The end must be after the start.
  import_needs_file:
    message: This battery is read directly, so the recorder has no older readings of it. Give a log file, or reconfigure the battery and upload one.
  import_no_file:
    message: There is no file at {path}.
  import_no_recorder:
    message: The recorder is not running, so there is no history to read. Give a log file.
  import_path_not_allowed:
    message: Home Assistant is not allowed to read {path}. Reconfigure the battery and upload the file there, move it to the media folder, or add its folder to allowlist_external_dirs under homeassistant in configuration.yaml and restart.
  import_running:
    message: An import is already running for this battery. Its History import sensor shows how far it has come.

common:
  import_title: "{name}: history import"
  import_done: "The history from {first} to {last} was added. Capacity measurements found in it: {count}."
  import_nothing: There were no readings to add. Times that were counted already, and those before a battery was replaced, are left out.
  import_failed: Nothing was imported.
  import_hint: "{note}. Set the field “{field}” to settle this ({example})."
  import_sign_in_doubt: the battery fills while these readings say that it is discharging
  import_error: The history could not be read. The log has the details.
  import_replaced: Nothing was imported, because the battery was replaced in the meantime.
  import_inverted_sign: Nothing was imported, because in these readings the battery fills while its current says that it is discharging. Reconfigure the battery and change “Positive means discharging”, or for a file set the field “positive”.
  import_cell_count: Nothing was imported, because the voltage in these readings does not fit the battery's chemistry and number of cells. Reconfigure the battery to correct them.
  statistic_capacity: "{name} capacity history"
  statistic_capacity_while_closed: "{name} usable energy history, by BMS SoC"
  statistic_health: "{name} health history"
