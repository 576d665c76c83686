services:
  import_history:
    name: Import history
    description: Reads a battery's past from the recorder or from a log file, in the background. Times that were counted already are left out.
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
        name: Log file
        description: A CSV file in a folder that Home Assistant is allowed to read, such as the media folder. Without one, the recorder is read.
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
        description: For times that name none. The default is Home Assistant's.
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
    message: This battery is read directly, so the recorder has no older readings of it. Give a log file.
  import_no_file:
    message: There is no file at {path}.
  import_no_recorder:
    message: The recorder is not running, so there is no history to read. Give a log file.
  import_path_not_allowed:
    message: Home Assistant is not allowed to read {path}. Move the file to the media folder, or add its folder to allowlist_external_dirs under homeassistant in configuration.yaml and restart.
  import_running:
    message: An import is already running for this battery. Its History import sensor shows how far it has come.

common:
  import_title: "{name}: history import"
  import_done: "The history from {first} to {last} was added. Capacity measurements found in it: {count}."
  import_nothing: There were no readings to add. Times that were counted already, and those before a battery was replaced, are left out.
  import_failed: Nothing was imported.
  import_hint: "{note}. Set the field “{field}” to settle this ({example})."
  import_error: The history could not be read. The log has the details.
  import_replaced: Nothing was imported, because the battery was replaced in the meantime.
  import_inverted_sign: Nothing was imported, because in these readings the battery fills while its current says that it is discharging. Reconfigure the battery and change “Positive means discharging”, or for a file set the field “positive”.
  import_cell_count: Nothing was imported, because the voltage in these readings does not fit the battery's chemistry and number of cells. Reconfigure the battery to correct them.
  statistic_capacity: "{name} capacity history"
  statistic_health: "{name} health history"
