version: 1
chapter: "310"
name: Light Sweet Crude Oil
exchange: NYMEX
product: LO
underlying: CL

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: underlying
  - back: 3
underlying_expiry:
  - {from: day, day: 25, months_before: 1}
  - {back: 1, if: closed}
  - back: 3
published_dates:
  - {month: 2011-12, underlying_expiry: 2011-11-18, source: RTL's table of expiries}
  - {month: 2012-12, underlying_expiry: 2012-11-16, source: RTL's table of expiries}

terms:
  listed_months_ahead: 134
  exercise_style: american
  settlement_type: futures
  unit: barrel
  tick: 0.01
  strike_increment: 0.50
  strikes_each_side: 100
  lowest_required_strike: 10.50
  only_positive_required: true
  strikes_on_request: true
  far_month_after: 12
  far_month_strikes: 2
tiers:
  - {strikes: 20, increment: 2.50}

sources:
  - for: [expiry, exercise_style, settlement_type, unit, tick]
    source: CME's contract specifications, about 2014 to 2025
    from: 2014-01-01
  - for: [underlying_expiry]
    source: CME's contract specifications, about 2014 to 2025, and RTL's table of expiries
    from: 2009-09-01
  - for: [listed_months_ahead]
    source: CME's expiration calendar, which ran to February 2031 in 2020
  - for: [strike_increment, strikes_each_side, tiers]
    source: CME's specifications, as borne out by its SPAN files
    from: 2018-08-01
    to: 2021-09-30
  - for: [lowest_required_strike]
    source: CME's SPAN file of August 2018, where most months stop there; by September 2020 none does
    to: 2020-08-31
  - for: [only_positive_required, strikes_on_request, far_month_after, far_month_strikes]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
