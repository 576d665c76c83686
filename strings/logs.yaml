# What the reader of log files and typed tables says. Each is a clause with no capital and no full stop,
# as it follows a file's name or a line's number. {text} and {column} are quoted from the file.
common:
  log_no_such_column: no column is called {name}; there are {columns}
  log_no_column: no {reading} column was recognised among {columns}
  log_rival_columns: "more than one column could be the {reading}: {columns}"
  log_other_quantity: "{column} holds {found}, not {wanted}"
  log_date_in_doubt: "{text} could be {dates}"
  log_archive_too_many: the archive holds more than {limit} files
  log_archive_damaged: the spreadsheet or zip archive is damaged or cut short
  log_archive_overlaps: the zip archive is damaged (its files overlap)
  log_archive_password: the archive has a password; unpack it first
  log_archive_method: the archive is packed by an unusual method; unpack it first
  log_unknown_zone: "{text} is not a known time zone"
  log_clock_change: the time jumps by an hour at {moment}, as when the clocks change
  log_no_such_time: "{moment} never happened in {zone}, where the clocks went forward"
  log_elapsed_restarts: the elapsed time starts again; name a column of times that runs on, or this one to join its runs end to end
  log_too_many_cells: there are more than {limit} cells
  log_unknown_unit: "{unit} is not a known unit for {column}"
  log_commas_as_decimals: the rows have {fields} fields and the header has {width}, as when commas also mark the decimals
  log_decimal_in_doubt: "{text} could have a decimal mark or a thousands separator"
  log_not_on_or_off: "{text} in {column} is neither on nor off"
  log_value_has_comma: "{text} in {column} has a comma"
  log_value_not_a_number: "{text} in {column} is not a number"
  log_value_unit_unknown: "{text} in {column} has an unknown unit"
  log_table_too_long: the table is longer than {limit} characters
  log_table_no_rows: there are no rows of {fields}
  log_table_too_many_rows: there are more than {limit} rows
  log_table_bad_row: "{text} should be {count} numbers: {fields}"
  log_table_wrong_unit: the column of {field} is in {unit}
  log_table_number_in_doubt: "{text} can be read in two ways: write {whole} or {decimal}"
  log_table_not_a_number: "{text} is not a number"
  log_table_not_a_unit: "{unit} is not a unit of {field}"
  log_table_impossible: "{text} is not possible for {field}"
  log_too_many_entities: there are more than {limit} entities
  log_no_table: "no table was found: a log needs a row of column names and rows of readings below it"
  log_empty: the file is empty
  log_too_many_columns: there are more than {limit} columns
  log_rows_left_out: "{cause}; rows left out: {count}"
  log_two_packs: "{column} has both {first} and {second} for the same time; give one battery's rows"
  log_not_an_option: "{text} is not one of {choices}"
  log_rows_covered: "rows left out because another file covers their time: {count}"
  log_overlap_undated: it and {file} have no dates to put them in order; give one
  log_overlap_differs: "{file} has other readings for the same time; give one battery's"
  log_too_many_parts: there are more than {limit} files and sheets
  log_no_file: there is no file to read
  log_other_spreadsheet: the file is a spreadsheet of another kind; save it as CSV or xlsx
  log_zip_damaged: the zip archive is damaged ({error})
  log_workbook_too_large: the workbook is larger than {limit} MiB; save it as CSV
  log_no_readings: the log has no readings
  log_sign_turned: the state of charge shows that positive means discharging, so it was read that way
  log_soc_is_a_fraction: "{column} never passes 1, which seems to stand for 100 %"
  log_no_pack_voltage: there is no pack voltage, and {columns} columns for {cells} cells
  log_values_too_high: "{column} names no unit, and its values of about {typical} are too high"
  log_power_too_small: "{column} names no unit, and is very small for W"
  log_more_notes: there are {count} more notes on single files
  log_row_for_each_value: it has a row for each value, unlike the others
  log_part_left_out: "left out: {cause}"
  log_not_a_time: "{text} is not a time like those above it"
  log_read_up_to: "{cause}; the log was read up to here"
  log_stray_zeros: "rows left out for an elapsed time of zero: {count}"
  log_columns_followed: the columns change here, and those of the first header were followed by name
  log_commas_told_apart: commas both part the fields and mark the decimals, and were told apart
  log_compressed_cut_short: the compressed file is cut short; it was read as far as it goes
  log_wrong_width: the row has {fields} fields and the header has {width}
  log_last_row_cut: the last row is cut off
  log_idle_lines: the next {limit} lines hold no reading
  log_columns_change: the columns change here; give each table as a file of its own
  log_sign_against_direction: "{evidence} while the direction says charging"
  log_directions_swapped: "{evidence} while charging, so the two directions' columns seem to be swapped"
  log_sign_reversed: "{evidence} while the current is positive, so that seems to be a discharge"
  log_no_sign: the current has the same sign while charging and while discharging
  log_sort_failed: the rows could not be sorted in a temporary file ({error})
  log_power_assumed: "{column} names no unit and was read as a power in W"
  log_steps_back: the time steps back, which was taken as the clock being set, not as disorder
  log_elapsed_used: "{cause}, so the elapsed time was used"
  log_throughput_must_grow: the throughput must grow with the age
  log_capacity_must_not_grow: the capacity must not grow with the age
  log_capacity_above_zero: the capacity must be above zero
  log_soc_above_100: a state of charge of {soc} % is above 100
  log_volts_too_high: "{volts} V is too high for one cell; if it is mV, say so"
  log_voltage_must_rise: the voltage must rise with the state of charge
  log_curve_too_short: the state of charge must run from {low} % or less to {high} % or more
  log_two_rows: a table needs at least two rows
  log_same_row: it has the same {field} as line {line}
  log_not_a_file: this is a folder, a pipe or a device, not a file
  log_compressed_damaged: the compressed data is damaged ({error})
  log_unreadable: the file cannot be read ({error})
  log_too_large: the log is larger than {limit} GiB
  log_packed_too_well: the file unpacks to over {limit} times its size
  log_line_too_long: the line is longer than {limit} characters
  log_compressed_endless: the compressed data goes on and on without any text
  log_filler: there are over {limit} MiB of zero bytes or blanks
  log_wrong_encoding: the text is not {encoding}
  log_other_format: the file is {kind}; save the log as CSV or xlsx
  log_unknown_encoding: "{text} is not a known encoding"
  log_dates_only: "{column} has dates but no time of day; daily totals show no capacity"
  log_several_times: columns {first} and {second} hold different times; give each series as a file or a sheet of its own, or name the times that hold for all
  log_times_rounded: the times were rounded to {text}, as a spreadsheet does; give the file as it was exported
  log_not_a_date: "{text} in {column} is not a date and time"
  log_runs_joined: the elapsed time starts again, and its runs were joined end to end
  log_utc_assumed: the times name no zone and were read as UTC
  log_no_start: the log has elapsed times but no date for its start
  log_time_unit_unknown: "the unit of {column} is not known: it could be ms, s, min, h, d or {unit} (days since 1900)"
  log_workbook_damaged: the workbook is damaged ({error})
  log_needs_openpyxl: reading a workbook needs the openpyxl package
  log_sheet_too_long: the sheet has more than {limit} rows
  log_workbook_index_too_large: the workbook has over {limit} MiB beside its sheets; save it as CSV
  log_sheet_row_too_large: a sheet has a row of over {limit} MiB

  # Parts of those.
  log_line: line {number}
  log_comma: "{first}, {second}"
  log_and: "{first} and {second}"
  log_or: "{first} or {second}"
  log_numbered_column: "{name} (number {number})"
  log_and_more: "{names} and {count} more"
  log_date: "{day} {month} {year}"
  log_month_jan: January
  log_month_feb: February
  log_month_mar: March
  log_month_apr: April
  log_month_may: May
  log_month_jun: June
  log_month_jul: July
  log_month_aug: August
  log_month_sep: September
  log_month_oct: October
  log_month_nov: November
  log_month_dec: December
  log_field_days: days
  log_field_throughput: throughput in Ah
  log_field_capacity: capacity in Ah
  log_field_soc: state of charge in %
  log_field_volts: volts per cell
  log_soc_falls: the state of charge falls
  log_voltage_falls: the voltage falls
  log_format_zip: a spreadsheet or a zip archive inside another archive
  log_format_xls: an old or encrypted spreadsheet
  log_format_database: a database
  log_format_pdf: a PDF
  log_format_picture: a picture
  log_format_xz: an xz archive
  log_format_7z: a 7z archive
  log_format_rar: a RAR archive
  log_format_bzip2: a bzip2 archive
  log_format_biologic: in BioLogic's own format
  log_format_neware: in Neware's own format
  log_format_twice: compressed twice
  log_reading_time: time
  log_reading_date: date
  log_reading_voltage: voltage
  log_reading_current: current
  log_reading_power: power
  log_reading_charge_current: charge current
  log_reading_discharge_current: discharge current
  log_reading_charge_power: charge power
  log_reading_discharge_power: discharge power
  log_reading_temperatures: temperatures
  log_reading_cells: cells
  log_reading_switch: switch
  log_reading_direction: direction
  log_reading_charged_energy: charged energy
  log_reading_discharged_energy: discharged energy
  log_reading_energy: energy
  log_reading_temperature: temperature
  log_reading_percent: percent
  log_reading_charge: charge
  log_reading_age: age
  log_reading_current_or_power: current or power
  log_reading_soc: state of charge
  log_reading_cell_min: lowest cell voltage
  log_reading_cell_max: highest cell voltage
