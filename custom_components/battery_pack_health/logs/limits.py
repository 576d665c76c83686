"""How much the readers take. Each limit is well above any real file."""

MAX_LINE_CHARACTERS = 65_536  # 512 cells take about 10,000 in the header
MAX_COLUMNS = 2_000  # also the entities in a history export
MAX_CELLS = 512  # a 1,500 V string of LFP has 416
MAX_TITLE_LINES = 5_000  # testers list every step of their programme above the header
MAX_TITLE_CHARACTERS = 500_000
MAX_TEXT_BYTES = 16 * 2**30  # a year of 16 cells at 1 Hz is about 4 GiB
MAX_GZIP_RATIO = 250  # logs shrink 5 to 30 times
MAX_TABLE_ROWS = 1_001  # a curve in steps of 0.1 %
MAX_TABLE_CHARACTERS = 100_000
