version: 1
chapter: "1011"
name: Crude Oil Weekly
exchange: NYMEX
product: LO-weekly
underlying: CL
parent: LO
weekdays:
  - {weekday: monday, code: "ML?", not_before: 2023-01-03, begun_by: 2023-12-31}
  - {weekday: tuesday, code: "NL?", not_before: 2024-07-22}
  - {weekday: wednesday, code: "WL?", not_before: 2023-01-03, begun_by: 2023-12-31}
  - {weekday: thursday, code: "XL?", not_before: 2024-07-22}
  - {weekday: friday, code: "LO?", not_before: 2014-04-01, begun_by: 2014-04-25, moves_back: true}

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: weekday
  - {back: 1, if: closed}
not_listed:
  - when: holiday
    weekdays: [wednesday]
    certainty: firm
    source: CME's specifications of WL, March 2025
  - when: holiday
    from: 2024-05-01
    certainty: weak
    source: a third party that cites SER-9366
monthly_expiry:
  - {from: day, day: 25, months_before: 1}
  - {back: 1, if: closed}
  - back: 6
underlying_expiry:
  - {from: day, day: 25, months_before: 1}
  - {back: 1, if: closed}
  - back: 3

terms:
  listed_weeks: 4
  exercise_style: american
  settlement_type: futures
  unit: barrel
  tick: 0.01
  strike_increment: 0.50
  finest_strike_increment: 0.25
  strikes_on_request: true

sources:
  - for: [weekdays]
    source: CME's FAQ on crude weeklies, its specifications of WL, and a copy of its fact card; ML, NL and XL are from third parties
  - for: [expiry, listed_weeks, monthly_expiry]
    source: CME's specifications of WL and of LO, and its FAQ, which gives every weekday the same terms
  - for: [underlying_expiry]
    source: CME's contract specifications, about 2014 to 2025, and RTL's table of expiries
    from: 2014-01-01
  - for: [exercise_style]
    source: CME's specifications of the monthly option LO
    weak: true
  - for: [settlement_type, unit, tick]
    source: CME's specifications of WL
  - for: [strike_increment]
    source: CME's bulletins of 2020
    from: 2020-02-01
    to: 2020-07-31
  - for: [finest_strike_increment]
    source: CME's Options Observer
    from: 2021-06-28
  - for: [strikes_on_request]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
