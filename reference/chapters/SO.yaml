version: 1
chapter: "116"
name: Silver
exchange: COMEX
product: SO
underlying: SI

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - {from: month_end, months_before: 1}
  - back: 3
  - {back: 1, while: [friday, holiday_eve]} # R33
underlying_expiry:
  - {from: month_end}
  - back: 2
underlying_cycle: [3, 5, 7, 9, 12]

terms:
  listed_months_ahead: 60
  exercise_style: american
  settlement_type: futures
  unit: troy ounce
  tick: 0.001
  strike_increment: 0.25
  finest_strike_increment: 0.05
  strikes_each_side: 40
  only_positive_required: true
  strikes_on_request: true
  far_month_after: 12
  far_month_strikes: 2

sources:
  - for: [expiry]
    source: CME's contract specifications, about 2014 to 2025, its clearing notice of 24 August 2011, and its Daily Bulletins of 2021 to 2023
    from: 2011-01-01
  - for: [underlying_expiry]
    source: RTL's table of expiries
    from: 2021-06-01
  - for: [exercise_style, settlement_type, unit, tick]
    source: CME's contract specifications, about 2014 to 2025
    from: 2014-01-01
  - for: [underlying_cycle, listed_months_ahead]
    source: SER-6349
  - for: [strike_increment, finest_strike_increment]
    source: SER-6662R, COMEX's bulletins of 2020, and CME's Daily Bulletin of 21 November 2023
    from: 2020-02-01
    to: 2023-11-30
  - for: [strikes_each_side]
    source: SER-6662R, as borne out by COMEX's bulletins of 2020
    from: 2020-02-01
    to: 2020-07-31
  - for: [only_positive_required, strikes_on_request, far_month_after, far_month_strikes]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
