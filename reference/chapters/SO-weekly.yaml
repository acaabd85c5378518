version: 1
chapter: "1009"
name: Silver Weekly
exchange: COMEX
product: SO-weekly
underlying: SI
parent: SO
weekdays:
  - {weekday: monday, code: "M?S", not_before: 2023-05-01, begun_by: 2023-05-31}
  - {weekday: tuesday, code: "S?T", not_before: 2024-01-22}
  - {weekday: wednesday, code: "W?S", not_before: 2023-05-01, begun_by: 2023-05-31}
  - {weekday: thursday, code: "R?S", not_before: 2024-01-22}
  - {weekday: friday, code: "SO?"}

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: weekday
  - {back: 1, if: closed}
not_listed:
  - when: holiday
    weekdays: [monday]
    certainty: firm
    source: CME's specifications of M1S
  - when: monthly_expiry
    weekdays: [monday]
    certainty: firm
    source: CME's specifications of M1S
  - when: monthly_expiry
    certainty: unknown
    source: CME's specifications of M1S, which speak only of Mondays
monthly_expiry:
  - {from: month_end, months_before: 1}
  - back: 3
  - {back: 1, while: [friday, holiday_eve]} # R33
underlying_expiry:
  - {from: month_end}
  - back: 2
underlying_cycle: [3, 5, 7, 9, 12]

terms:
  listed_weeks: 4
  exercise_style: american
  settlement_type: futures
  unit: troy ounce
  tick: 0.001
  strike_increment: 0.05
  strikes_on_request: true

sources:
  - for: [weekdays]
    source: CME's FAQ on metals weeklies, and its press release on the launch of Tuesdays and Thursdays
  - for: [expiry]
    source: COMEX's bulletins of 2020, and CME's Daily Bulletins of 2021 to 2023
    from: 2020-02-01
  - for: [listed_weeks]
    source: CME's pages on metals weeklies, and COMEX's bulletins of 2020
  - for: [monthly_expiry, underlying_cycle]
    source: The futures that put and call prices imply, for the eight weeklies in COMEX's bulletins of 2020
    weak: true
  - for: [underlying_expiry]
    source: RTL's table of expiries
    from: 2021-06-01
  - for: [exercise_style]
    source: CME's specifications of the monthly option SO
    from: 2020-02-01
    weak: true
  - for: [settlement_type, unit, tick]
    source: CME's specifications of M1S
    from: 2020-02-01
  - for: [strike_increment]
    source: COMEX's bulletins of 2020, and CME's Daily Bulletin of 21 November 2023
    from: 2020-02-01
    to: 2023-11-30
  - for: [strikes_on_request]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
