"""How much the readers take. Each limit is well above any real file."""

MAX_LINE_CHARACTERS = 65_536  # 512 cells take about 10,000 in the header
MAX_COLUMNS = 2_000  # also the entities in a history export
MAX_CELLS = 512  # a 1,500 V string of LFP has 416
MAX_TITLE_LINES = 5_000  # testers list every step of their programme above the header
MAX_TITLE_CHARACTERS = 500_000
MAX_TEXT_BYTES = 16 * 2**30  # a year of 16 cells at 1 Hz is about 4 GiB
MAX_PACKING_RATIO = 250  # logs shrink 5 to 30 times
RATIO_FROM_BYTES = 2**22  # a small file costs nothing, however well it shrank
MAX_FILLER_BYTES = 32 * 2**20  # a spreadsheet may save a million empty rows
MAX_IDLE_LINES = 100_000  # in a row, with no reading among them
MAX_IDLE_GZIP_BYTES = 2**18  # that unpack to nothing
MAX_PARTS = 10_000  # files and sheets: 27 years of daily ones
MAX_ZIP_DIRECTORY_BYTES = 2**22
MAX_WORKBOOK_BYTES = 2**27  # held in memory, packed
MAX_WORKBOOK_INDEX_BYTES = 2**26  # its shared texts and its styles are held unpacked
MAX_SHEET_ROW_BYTES = 2**20  # of XML
MAX_SHEET_ROWS = 2**20  # the format's own limit
MAX_TABLE_ROWS = 1_001  # a curve in steps of 0.1 %
MAX_TABLE_CHARACTERS = 100_000
