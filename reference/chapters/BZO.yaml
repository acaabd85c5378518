version: 1
chapter: "504"
name: Brent Crude Oil Futures-Style Margin
exchange: NYMEX
product: BZO
underlying: BZ

# From specifications, notices and real listings, not from the chapter's text (R29).
expiry:
  - from: underlying
  - {back: 3, calendar: london}
underlying_expiry:
  - {from: month_end, months_before: 2, calendar: london}
  - {back: 1, if: february}
published_dates:
  - {month: 2024-02, expiry: 2023-12-22, source: CME's expiration calendar of October 2019, weak: true}

terms:
  listed_months_ahead: 98
  settlement_type: futures
  unit: barrel
  tick: 0.01
  strike_increment: 0.50
  strikes_on_request: true

sources:
  - for: [expiry, underlying_expiry]
    source: CME's specifications of BZ and of the sister option OS, and its expiration calendar of 2019
    from: 2016-01-01
  - for: [listed_months_ahead]
    source: CME's specifications of BZ
  - for: [settlement_type, unit, tick]
    source: CME's specifications of the sister option OS
    from: 2016-01-01
    weak: true
  - for: [strike_increment]
    source: CME's Daily Bulletin of 22 January 2021
    from: 2021-01-01
    to: 2021-01-31
  - for: [strikes_on_request]
    source: The practice seen in CME's bulletins and SPAN files of 2018 to 2021
