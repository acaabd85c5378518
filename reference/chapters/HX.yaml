version: 1
chapter: "117"
name: Copper
exchange: COMEX
product: HX
underlying: HG
aliases: [HXE] # on Globex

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
  exercise_style: american
  settlement_type: futures
  contract_size: 25000
  unit: pound
  tick: 0.0005
  strike_increment: 0.01
  strikes_on_request: true
  far_month_after: 12
  far_month_strikes: 2

sources:
  - for: [expiry]
    source: CME's contract specifications, about 2015 to 2020, and its Daily Bulletins of 2021 to 2023
    from: 2015-01-01
  - for: [underlying_expiry]
    source: CME's specifications of HG
    from: 2015-01-01
  - for: [exercise_style, settlement_type, contract_size, unit, tick]
    source: CME's contract specifications, about 2015 to 2020
    from: 2015-01-01
  - for: [underlying_cycle]
    source: CME's contract specifications, about 2015 to 2020
  - for: [strike_increment]
    source: COMEX's bulletins of 2020
    from: 2020-02-01
    to: 2020-07-31
  - for: [strikes_on_request, far_month_after, far_month_strikes]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
