version: 1
chapter: "320"
name: NY Harbor ULSD
exchange: NYMEX
product: OH
underlying: HO

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: underlying
  - back: 3
underlying_expiry:
  - {from: month_end, months_before: 1}
published_dates:
  - {month: 2009-12, expiry: 2009-11-23, source: bohlish.com's calendar of 2008, weak: true}

terms:
  listed_months_ahead: 48
  exercise_style: american
  settlement_type: futures
  unit: gallon
  tick: 0.0001
  strike_increment: 0.01
  only_positive_required: true
  strikes_on_request: true
  far_month_after: 12
  far_month_strikes: 2

sources:
  - for: [expiry, underlying_expiry]
    source: CME's contract specifications, about 2014 to 2025, and the calendars of RTL and bohlish.com
    from: 2008-12-01
  - for: [exercise_style, settlement_type, unit]
    source: CME's contract specifications, about 2014 to 2025
    from: 2014-01-01
  - for: [tick]
    source: Brokers' summaries, and the prices in CME's bulletins of 2020
    from: 2014-01-01
    weak: true
  - for: [listed_months_ahead]
    source: CME's specifications of HO
  - for: [strike_increment]
    source: CME's bulletins of 2020, and its Daily Bulletin of 22 January 2021
    from: 2020-02-01
    to: 2021-01-31
  - for: [only_positive_required, strikes_on_request, far_month_after, far_month_strikes]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
