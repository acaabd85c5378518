version: 1
chapter: "560"
name: Henry Hub Natural Gas European
exchange: NYMEX
product: LN
underlying: NG
aliases: [LNE] # on Globex

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: underlying
  - back: 1
underlying_expiry:
  - {from: month_end, months_before: 1}
  - back: 2
published_dates:
  - {month: 2009-12, underlying_expiry: 2009-11-24, source: RTL's table of expiries}
  - {month: 2010-12, underlying_expiry: 2010-11-24, source: RTL's table of expiries}
  - {month: 2011-01, underlying_expiry: 2010-12-28, source: RTL's table of expiries}
  - {month: 2028-01, underlying_expiry: 2027-12-28, source: CommodQuant's table of expiries, weak: true}

terms:
  listed_months_ahead: 167
  exercise_style: european
  settlement_type: cash
  contract_size: 10000
  unit: MMBtu
  tick: 0.0001
  globex_tick: 0.001
  strike_increment: 0.05
  finest_strike_increment: 0.01
  strikes_each_side: 50
  only_positive_required: true
  strikes_on_request: true
  far_month_after: 12
  far_month_strikes: 2

sources:
  - for: [expiry, exercise_style, settlement_type, contract_size, unit, tick, globex_tick]
    source: CME's contract specifications, about 2014 to 2025
    from: 2014-01-01
  - for: [underlying_expiry]
    source: CME's contract specifications, about 2014 to 2025, and RTL's table of expiries
    from: 2009-09-01
  - for: [listed_months_ahead]
    source: CommodQuant's table, which ran to December 2035 in 2022
  - for: [strike_increment, finest_strike_increment]
    source: SER-6635, CME's bulletins of 2020, and its Daily Bulletin of 22 January 2021
    from: 2013-05-13
    to: 2021-01-31
  - for: [strikes_each_side]
    source: SER-6635, which no full listing has tested
    from: 2013-05-13
    to: 2020-07-31
    weak: true
  - for: [only_positive_required, strikes_on_request, far_month_after, far_month_strikes]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
