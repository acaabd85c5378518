version: 1
chapter: "1008"
name: Gold Weekly
exchange: COMEX
product: OG-weekly
underlying: GC
parent: OG
weekdays:
  - {weekday: monday, code: "G?M", not_before: 2023-05-01, begun_by: 2023-05-31}
  - {weekday: tuesday, code: "G?T", not_before: 2024-01-22}
  - {weekday: wednesday, code: "G?W", not_before: 2023-05-01, begun_by: 2023-05-31}
  - {weekday: thursday, code: "G?R", not_before: 2024-01-22}
  - {weekday: friday, code: "OG?"}

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: weekday
  - {back: 1, if: closed}
not_listed:
  - when: monthly_expiry
    certainty: weak
    source: CME's pages for silver and copper, with which gold's dates of 2026 agree
monthly_expiry:
  - {from: month_end, months_before: 1}
  - back: 3
  - {back: 1, while: [friday, holiday_eve]} # R33
underlying_expiry:
  - {from: month_end}
  - back: 2
underlying_cycle: [2, 4, 6, 8, 10, 12]

terms:
  listed_weeks: 4
  exercise_style: american
  settlement_type: futures
  unit: troy ounce
  tick: 0.10
  strike_increment: 5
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
    source: CME's specifications of the monthly option OG
    from: 2020-02-01
    weak: true
  - for: [settlement_type, unit, tick]
    source: CME's page on gold weeklies, its specifications of OG, and the prices in COMEX's bulletins of 2020
    from: 2020-02-01
  - for: [strike_increment]
    source: COMEX's bulletins of 2020, and CME's Daily Bulletin of 21 November 2023
    from: 2020-02-01
    to: 2023-11-30
  - for: [strikes_on_request]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
