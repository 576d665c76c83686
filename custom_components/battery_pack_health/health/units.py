"""Conversions and shared statistics."""

MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
YEAR_DAYS = 365.25
YEAR = YEAR_DAYS * DAY

Z_90 = 1.645  # sigmas to either side that hold 90 % of a normal distribution
STANDARD_TEMPERATURE_C = 25.0  # at which curves and ratings are given
