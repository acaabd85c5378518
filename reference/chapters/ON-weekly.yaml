version: 1
chapter: ON-weekly
name: Henry Hub Natural Gas Weekly
exchange: NYMEX
product: ON-weekly
underlying: NG
parent: "ON"
weekdays:
  - {weekday: friday, code: "ON?"}

# From specifications, notices and real listings, not from the chapter's text (R29).
# The chapter's number was not found, so its clauses go by the family's name.
expiry:
  - from: weekday
  - {back: 1, if: closed}
not_listed:
  - when: monthly_expiry
    certainty: unknown
    source: CME's pages for metals have this exception, and none was found for gas
monthly_expiry:
  - {from: month_end, months_before: 1}
  - back: 3
underlying_expiry:
  - {from: month_end, months_before: 1}
  - back: 2
published_dates:
  - {month: 2028-01, underlying_expiry: 2027-12-28, source: CommodQuant's table of expiries, weak: true}

terms:
  exercise_style: american
  settlement_type: futures
  unit: MMBtu
  tick: 0.001

sources:
  - for: [weekdays]
    source: CME's specification and FAQ pages on gas weeklies
  - for: [expiry, settlement_type, unit]
    source: CME's specification and FAQ pages on gas weeklies, about 2025, and one row of its settlement file of 29 December 2022
    from: 2022-12-01
  - for: [monthly_expiry]
    source: CME's rule for crude weeklies, with which one row of its settlement file of 29 December 2022 agrees
    weak: true
  - for: [underlying_expiry]
    source: CME's contract specifications, about 2014 to 2025, and RTL's table of expiries
    from: 2014-01-01
  - for: [exercise_style, tick]
    source: CME's specifications of the monthly option ON
    from: 2022-12-01
    weak: true
