version: 1
chapter: "1010"
name: Copper Weekly
exchange: COMEX
product: HX-weekly
underlying: HG
parent: HX
weekdays:
  - {weekday: monday, code: "H?M", not_before: 2023-05-01, begun_by: 2023-05-31}
  - {weekday: tuesday, code: "H?T", not_before: 2024-01-22}
  - {weekday: wednesday, code: "H?W", not_before: 2023-05-01, begun_by: 2023-05-31}
  - {weekday: thursday, code: "H?R", not_before: 2024-01-22}
  - {weekday: friday, code: "H?E", moves_back: true}

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: weekday
  - {back: 1, if: closed}
not_listed:
  - when: monthly_expiry
    certainty: unknown
    source: CME's specifications of H1E, which speak only of Fridays
  - when: after_monthly_expiry
    weekdays: [friday]
    certainty: unknown
    source: CME's specifications of H1E, of which one version says so and one does not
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
  contract_size: 25000
  unit: pound
  tick: 0.0005
  strike_increment: 0.01
  strikes_on_request: true

sources:
  - for: [weekdays]
    source: CME's FAQ on metals weeklies, and its press release on the launch of Tuesdays and Thursdays
  - for: [expiry]
    source: CME's specifications of H1E, about 2017 to 2020, and its Daily Bulletins of 2021 to 2023
    from: 2017-01-01
  - for: [listed_weeks]
    source: CME's pages on metals weeklies, and COMEX's bulletins of 2020
  - for: [monthly_expiry, underlying_cycle]
    source: The futures that put and call prices imply, for the eight weeklies in COMEX's bulletins of 2020
    weak: true
  - for: [underlying_expiry]
    source: CME's specifications of HG
    from: 2015-01-01
  - for: [exercise_style, settlement_type, contract_size, unit, tick]
    source: CME's specifications of H1E, about 2017 to 2020
    from: 2017-01-01
  - for: [strike_increment]
    source: COMEX's bulletins of 2020
    from: 2020-02-01
    to: 2020-07-31
  - for: [strikes_on_request]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
