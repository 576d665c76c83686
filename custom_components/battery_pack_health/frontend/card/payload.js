// Written by `python -m scripts.card_types` from ../payload.py. Edit that file.

/** @typedef {"ready" | "loading" | "disabled" | "failed" | "unknown"} State */

/** @typedef {"lfp" | "nmc" | "nca" | "lco" | "lmo" | "lto" | "sodium" | "agm" | "flooded" | "nimh" | "custom"} Chemistry */

/**
 * The battery's label.
 * @typedef {object} Pack
 * @property {Chemistry} chemistry
 * @property {number} cells
 * @property {number} rated
 * @property {string} unit
 * @property {boolean} closed
 * @property {number} end_of_life_percent
 */

/** @typedef {"no_readings" | "source_lost" | "needs_full_charge" | "needs_deep_discharge" | "needs_calibration" | "needs_rest" | "check_current_sign" | "check_cell_count" | "confirming" | "sudden_change" | "up_to_date"} Status */

/** @typedef {"check_settings" | "sudden_change" | "end_of_life" | "self_discharge" | "high_resistance" | "cold_charging" | "warranty_claim" | "abnormal_fade" | "weak_cell" | "unbalanced_cell" | "heat_stress" | "unmeasured" | "at_least" | "echo" | "confirming" | "source_lost" | "stale" | "rough" | "near_end" | "worn" | "by_bms" | "good"} Summary */

/** @typedef {"inverted_sign" | "cell_count" | "rating" | "current_wraps" | "unequal_gain"} Suspicion */

/** @typedef {"end_of_life" | "abnormal_fade" | "storage_stress" | "weak_cell" | "unbalanced_cell" | "self_discharge" | "high_resistance" | "sudden_change" | "cold_charging" | "heat_stress" | "warranty_claim"} Alert */

/** @typedef {[number, number, number]} Band */

/** @typedef {[string, Record<string, number>]} Sentence */

/**
 * The figure, the verdict and what to do.
 * @typedef {object} Health
 * @property {Status} status
 * @property {Summary} verdict
 * @property {Array<Suspicion>} doubts
 * @property {Array<Alert>} alerts
 * @property {Band | null} capacity
 * @property {number | null} at_least
 * @property {number | null} before_change
 * @property {Sentence | null} advice
 * @property {number | null} percent
 * @property {number | null} measured
 * @property {boolean} by_pilot
 * @property {boolean} by_bms
 * @property {number | null} bms_claim_percent
 * @property {boolean} echoes_rating
 * @property {number | null} fade_percent_per_year
 * @property {number | null} end_of_life
 * @property {boolean} has_readings
 */

/**
 * What is left now. The times to empty and to full are minutes.
 * @typedef {object} Charge
 * @property {number} soc
 * @property {number | null} kwh
 * @property {number | null} usable_kwh
 * @property {number | null} to_empty
 * @property {number | null} to_full
 * @property {number} reserve
 * @property {number | null} bms_error
 */

/** @typedef {"full_to_empty" | "partial" | "bms_soc" | "calibration" | "manual" | "pilot"} Method */

/** @typedef {"first" | "plausible" | "reference" | "confirmed_change" | "too_high" | "too_low" | "too_uncertain" | "outside_band" | "step_too_large" | "withdrawn" | "superseded"} Verdict */

/**
 * A measurement, with the half-width of its 90 % band.
 * @typedef {object} Point
 * @property {number} time
 * @property {number} capacity
 * @property {number} margin
 * @property {Method} method
 * @property {boolean} accepted
 * @property {Verdict} verdict
 */

/** @typedef {[number, number, number, number]} TimedBand */

/**
 * The past. It is large, and changes only with a measurement.
 * @typedef {object} History
 * @property {Array<Point>} measurements
 * @property {Array<TimedBand>} trend
 */

/**
 * The lines that the history is compared with.
 * @typedef {object} Outlook
 * @property {Array<TimedBand>} forecast
 * @property {Array<[number, number]>} standard
 * @property {Array<[number, number]>} promised
 */

/** @typedef {"weak" | "unbalanced" | "self_discharge" | "high_resistance"} Finding */

/**
 * One cell. Amounts of charge are Ah, and the drift is Ah a week.
 * @typedef {object} Cell
 * @property {number | null} number
 * @property {Finding | null} finding
 * @property {number | null} capacity
 * @property {number | null} low
 * @property {number | null} high
 * @property {number | null} deficit_percent
 * @property {number | null} below_top
 * @property {number | null} milliohms
 * @property {number | null} drift
 * @property {number | null} recoverable
 */

/**
 * What is known of the cells.
 * @typedef {object} Cells
 * @property {number | null} weakest
 * @property {number | null} deficit_percent
 * @property {Array<Cell>} each
 */

/**
 * The cells now. These change far more often than what is known of them.
 * @typedef {object} Voltages
 * @property {Array<number | null>} each
 * @property {number | null} imbalance_v
 */

/**
 * The degradation ratio.
 * @typedef {object} Storage
 * @property {number | null} ratio_percent
 * @property {number} alert_percent
 * @property {string | null} advice
 * @property {number} storage_hours
 * @property {number} stress_hours
 */

/** @typedef {"time" | "heat" | "full" | "cycling"} Cause */

/**
 * What the model says. Without shares, the advice says why there are none.
 * @typedef {object} Ageing
 * @property {Array<[Cause, number]>} shares
 * @property {Array<Sentence>} advice
 * @property {boolean} worth_changing
 * @property {Array<Sentence>} caveats
 */

/**
 * How the pack has lived. Bins of SoC and of depth are tenths.
 * @typedef {object} Habits
 * @property {number} hours
 * @property {Array<number>} hours_by_soc
 * @property {Array<Array<number>>} hours_by_soc_and_temperature
 * @property {Array<number>} cycles_by_depth
 * @property {Array<[number, number]>} percent_by_rate
 * @property {number | null} mean_soc_percent
 * @property {number | null} mean_temperature_c
 * @property {number | null} mean_depth_percent
 * @property {number | null} mean_c_rate
 * @property {number | null} cycles_per_year
 * @property {number | null} cold_charge
 */

/**
 * What the pack has done, and what it loses.
 * @typedef {object} Use
 * @property {number} lifetime_kwh
 * @property {number} lifetime_cycles
 * @property {number | null} standby_loss_w
 * @property {number | null} round_trip_percent
 * @property {Array<[string, number]>} monthly_round_trip
 * @property {Habits | null} habits
 */

/** @typedef {"years" | "energy" | "cycles"} WarrantyLimit */

/**
 * Where the pack stands against its warranty.
 * @typedef {object} Warranty
 * @property {boolean} running
 * @property {number | null} used_percent
 * @property {WarrantyLimit | null} limit
 * @property {number | null} ends
 * @property {number | null} promised_percent
 * @property {boolean} needs_test
 */

/** @typedef {"pilot" | "calibration" | "screening"} Kind */

/** @typedef {Array<Array<number>>} Curve */

/**
 * Something that a person sets or checks.
 * @typedef {object} Chore
 * @property {string} role
 * @property {Record<string, number>} figures
 */

/** @typedef {"untested" | "passed" | "not_charged" | "low_capacity" | "dummy"} CellVerdict */

/**
 * What a rejected cell reached, and what was required.
 * @typedef {object} ShortfallRecord
 * @property {string} quantity
 * @property {number} reached
 * @property {number} required
 */

/**
 * A cell in a screening.
 * @typedef {object} Slot
 * @property {number} slot
 * @property {CellVerdict} verdict
 * @property {number | null} [counted_ah]
 * @property {number} [capacity_ah]
 * @property {boolean} [at_least]
 * @property {ShortfallRecord} [shortfall]
 */

/**
 * The test under way, with what a person must do, and a screening's cells.
 * @typedef {object} Run
 * @property {string} run_id
 * @property {Kind} kind
 * @property {boolean} guided
 * @property {number} started
 * @property {string} phase
 * @property {number} progress
 * @property {string} unit
 * @property {number} [charge_ah]
 * @property {number} [delivered_kwh]
 * @property {string | null} next_step
 * @property {boolean} can_continue
 * @property {Array<number>} slots
 * @property {boolean} unsafe
 * @property {Curve} curve
 * @property {Array<Chore>} chores
 * @property {Array<Slot> | null} cells
 */

/**
 * The refusal that keeps a test waiting.
 * @typedef {object} Wait
 * @property {string} reason
 * @property {Record<string, string>} details
 */

/**
 * A test that will start by itself.
 * @typedef {object} Upcoming
 * @property {Kind} kind
 * @property {number | null} time
 * @property {Wait | null} wait
 */

/**
 * A past run. Which figures it has depends on its kind, and on whether it was valid.
 * @typedef {object} Result
 * @property {string} run_id
 * @property {string} kind
 * @property {boolean} valid
 * @property {string | null} reason
 * @property {boolean} left_isolated
 * @property {number} [capacity_ah]
 * @property {number} [reference_ah]
 * @property {number} [ratio_percent]
 * @property {boolean} [end_of_life]
 * @property {number} [capacity_kwh]
 * @property {boolean} [at_least]
 * @property {number} [delivered_kwh]
 * @property {number} [end_soc_percent]
 * @property {Array<number>} [passed_slots]
 * @property {Array<number>} [rejected_slots]
 * @property {number} started
 * @property {number | null} ended
 * @property {boolean | null} guided
 */

/**
 * A past screening, with the cells that it judged.
 * @typedef {object} ScreeningResult
 * @property {string} run_id
 * @property {string} kind
 * @property {boolean} valid
 * @property {string | null} reason
 * @property {boolean} left_isolated
 * @property {number} [capacity_ah]
 * @property {number} [reference_ah]
 * @property {number} [ratio_percent]
 * @property {boolean} [end_of_life]
 * @property {number} [capacity_kwh]
 * @property {boolean} [at_least]
 * @property {number} [delivered_kwh]
 * @property {number} [end_soc_percent]
 * @property {Array<number>} [passed_slots]
 * @property {Array<number>} [rejected_slots]
 * @property {number} started
 * @property {number | null} ended
 * @property {boolean | null} guided
 * @property {Array<Slot>} slots
 */

/**
 * The tests that are set up, to come and past.
 * @typedef {object} Tests
 * @property {Array<Kind>} kinds
 * @property {Array<Kind>} startable
 * @property {boolean} guided
 * @property {boolean} busy
 * @property {boolean} unsafe
 * @property {Array<Upcoming>} upcoming
 * @property {number} run_count
 * @property {Result | null} last
 * @property {Result | null} pilot
 * @property {ScreeningResult | null} screening
 */

/** @typedef {"none" | "no_readings" | "learning" | "correcting" | "disagrees"} Reference */

/**
 * A cell's number, and its pack's index.
 * @typedef {object} WorstCell
 * @property {number} pack
 * @property {number} number
 */

/**
 * A bank as a whole.
 * @typedef {object} Bank
 * @property {number} rated
 * @property {Band | null} capacity
 * @property {Reference} shunt
 * @property {number | null} worst_pack
 * @property {WorstCell | null} worst_cell
 */

/** @typedef {"ok" | "low_share" | "dropped_out" | "no_readings"} PackState */

/**
 * A pack in a bank. One that is not loaded has no figures of its own.
 * @typedef {object} Member
 * @property {string} name
 * @property {PackState} state
 * @property {number | null} share
 * @property {number} fair_share
 * @property {number} [rated]
 * @property {Band | null} [capacity]
 * @property {number | null} [soc]
 * @property {number | null} [gain]
 * @property {number | null} [gain_margin]
 * @property {Array<Alert>} [alerts]
 * @property {Array<Cell>} [findings]
 */

/**
 * A message to a card: at first every part, and then those that have changed.
 * @typedef {object} Parts
 * @property {State} [state]
 * @property {Pack} [pack]
 * @property {Health} [health]
 * @property {Charge | null} [charge]
 * @property {History | null} [history]
 * @property {Outlook} [outlook]
 * @property {Cells} [cells]
 * @property {Voltages} [voltages]
 * @property {Storage} [storage]
 * @property {Ageing} [ageing]
 * @property {Use} [use]
 * @property {Warranty | null} [warranty]
 * @property {Run | null} [run]
 * @property {Tests} [tests]
 * @property {number | null} [importing]
 * @property {Bank} [bank]
 * @property {Array<Member>} [packs]
 */

export {};
