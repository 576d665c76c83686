"""The codes in which a test reports. Every value is stored, and is a translation key."""

from enum import StrEnum


class Kind(StrEnum):
    """The three tests."""

    PILOT = "pilot"
    CALIBRATION = "calibration"
    SCREENING = "screening"


class Phase(StrEnum):
    """What a run is doing."""

    PREPARING = "preparing"  # confirming that everything is off
    AWAITING_FULL = "awaiting_full"  # guided calibration
    ISOLATING = "isolating"
    CHARGING = "charging"
    BALANCING = "balancing"  # the constant-voltage end of a screening charge
    RESTING = "resting"
    DISCHARGING = "discharging"
    STOPPING = "stopping"  # bringing the bench to its safe state
    AWAITING_RECHARGE = "awaiting_recharge"  # isolated, until the readings allow a charge
    RECHARGING = "recharging"
    RECONNECTING = "reconnecting"
    LOWERING = "lowering"  # the load brings a pack down to its partners' voltage
    PAUSED = "paused"  # everything off, until the user continues
    RESTORING = "restoring"  # putting limits and setpoints back
    FINISHED = "finished"


class Reason(StrEnum):
    """Why a measurement ended, or what went wrong after it."""

    COMPLETED = "completed"
    REFUSED = "refused"  # the conditions for a start had gone by the first step
    ABORTED = "aborted"
    RESTARTED = "restarted"  # also a reload or a crash
    STALE_READING = "stale_reading"
    OVER_VOLTAGE = "over_voltage"
    UNDER_VOLTAGE = "under_voltage"
    OVER_TEMPERATURE = "over_temperature"
    UNDER_TEMPERATURE = "under_temperature"
    OVERCHARGE = "overcharge"
    CONTROL_FAILED = "control_failed"
    TIME_LIMIT = "time_limit"
    MAINS_LOST = "mains_lost"
    PARTNER_LOST = "partner_lost"
    RESERVE_LOST = "reserve_lost"
    CURRENT_NOT_HELD = "current_not_held"
    OUTSIDE_WINDOW = "outside_window"
    KNEE_NOT_FOUND = "knee_not_found"
    NOT_METERED = "not_metered"  # a closed system's SoC fell, and its meter showed next to nothing
    TOO_UNCERTAIN = "too_uncertain"  # its readings were too far apart to count by
    VOLTAGE_MISMATCH = "voltage_mismatch"
    CHARGE_MISMATCH = "charge_mismatch"  # it looks full, but too little was counted back in
    INSTRUMENT_MISMATCH = "instrument_mismatch"  # its voltmeter disagrees with the bench's
    DUMMY_FAULT = "dummy_fault"
    STORAGE_FAILED = "storage_failed"  # the step could not be saved
    INTERNAL_ERROR = "internal_error"


class Refusal(StrEnum):
    """Why a test does not start or continue."""

    STALE_READING = "stale_reading"
    OVER_VOLTAGE = "over_voltage"
    UNDER_VOLTAGE = "under_voltage"
    OVER_TEMPERATURE = "over_temperature"
    UNDER_TEMPERATURE = "under_temperature"
    MAINS_LOST = "mains_lost"
    CONTROL_UNAVAILABLE = "control_unavailable"
    INSTRUMENT_MISMATCH = "instrument_mismatch"
    BENCH_IN_USE = "bench_in_use"  # the load or the supply is on already
    CONTACT_OPEN = "contact_open"
    NOT_FULL = "not_full"
    STRING_CURRENT = "string_current"  # the load's current is too small or too large to follow
    PARTNER_UNDER_TEST = "partner_under_test"
    PARTNER_NOT_READY = "partner_not_ready"
    RESERVE_NOT_READY = "reserve_not_ready"
    TOO_SOON = "too_soon"
    OVERCHARGE = "overcharge"  # the battery has taken all that one charge may put in
    DUMMY_MISSING = "dummy_missing"
    NOT_WAITING = "not_waiting"  # there is nothing to continue


class Prompt(StrEnum):
    """What the user has to do next."""

    # Each of these is confirmed by continuing the test.
    OPEN_CONTACT = "open_contact"
    CLOSE_CONTACT = "close_contact"
    SWITCH_LOAD_ON = "switch_load_on"
    SWITCH_LOAD_OFF = "switch_load_off"
    SWITCH_SUPPLY_ON = "switch_supply_on"
    SWITCH_SUPPLY_OFF = "switch_supply_off"
    FIT_DUMMY = "fit_dummy"
    CHECK_BENCH = "check_bench"  # the recharge has been stopped; continuing tries it again
    CHECK_METERS = "check_meters"  # likewise, for a count that falls short
    ABOVE_PARTNERS = "above_partners"  # continuing lets the load bring it down
    CONFIRM_EMPTY = "confirm_empty"  # a closed system has stopped; continuing ends its test there
    # The readings show when these have been done.
    DISCONNECT_BY_HAND = "disconnect_by_hand"  # the safe state cannot be confirmed
    AWAIT_MAINS = "await_mains"
    AWAIT_READINGS = "await_readings"
    AWAIT_TEMPERATURE = "await_temperature"
    AWAIT_VOLTAGE = "await_voltage"  # beyond the chemistry's bounds
    AWAIT_NEIGHBOUR = "await_neighbour"  # the voltages on the two sides of the contact differ
    CHARGE_TO_FULL = "charge_to_full"
    START_DISCHARGE = "start_discharge"
    RUN_TO_EMPTY = "run_to_empty"  # the same for a closed system
    CHECK_SENSORS = "check_sensors"
    KEEP_DISCHARGING = "keep_discharging"
    ADD_LOAD = "add_load"
    REDUCE_LOAD = "reduce_load"
    STOP_CHARGING = "stop_charging"
    RECHARGE_PACK = "recharge_pack"


class Notice(StrEnum):
    """Something to announce."""

    RESULT = "result"  # a valid measurement is in; the recharge may still be to come
    PROMPT = "prompt"  # the user has something new to do
    UNSAFE = "unsafe"  # the safe state cannot be confirmed; the run keeps trying
    SAFE_AGAIN = "safe_again"
    FINISHED = "finished"
    FAILED = "failed"  # over, without a valid result or with the battery left isolated


class Balancing(StrEnum):
    """How a screening keeps each cell at its limit."""

    BLEED = "bleed"
    SETPOINT = "setpoint"
    BMS = "bms"


class CellVerdict(StrEnum):
    """What a screening found of one slot."""

    UNTESTED = "untested"
    PASSED = "passed"
    NOT_CHARGED = "not_charged"  # rejected: did not reach its voltage in the time allowed
    LOW_CAPACITY = "low_capacity"  # rejected: empty before the required time or capacity
    DUMMY = "dummy"  # held a dummy from the start
