version: 1
chapter: "341"
name: WTI Average Price
exchange: NYMEX
product: AO
aliases: [AAO] # on Globex

# From specifications, notices and real listings, not from the chapter's text (R29).
# It settles on a month's average price, so no one future is its underlying.
expiry:
  - {from: month_end}

terms:
  exercise_style: european
  settlement_type: cash
  contract_size: 1000
  unit: barrel
  tick: 0.01
  strike_increment: 0.05
  finest_strike_increment: 0.01
  strikes_on_request: true

sources:
  - for: [expiry, exercise_style, settlement_type, contract_size, unit, tick]
    source: CME's contract specifications, about 2014 to 2025
    from: 2014-01-01
  - for: [strike_increment]
    source: CME's Daily Bulletin of 22 January 2021
    from: 2021-01-01
    to: 2021-01-31
  - for: [finest_strike_increment]
    source: A vendor's file names of 2026
    from: 2026-01-01
  - for: [strikes_on_request]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
