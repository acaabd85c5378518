version: 1
chapter: LN-weekly
name: Henry Hub Natural Gas European Weekly
exchange: NYMEX
product: LN-weekly
underlying: NG
parent: LN
weekdays:
  - {weekday: monday, code: "HN?", not_before: 2025-01-27, weak: true}
  - {weekday: tuesday, code: "IN?", not_before: 2025-01-27, weak: true}
  - {weekday: wednesday, code: "JN?", not_before: 2025-01-27, weak: true}
  - {weekday: thursday, code: "KN?", not_before: 2025-01-27, weak: true}
  - {weekday: friday, code: "LN?"}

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
  exercise_style: european
  settlement_type: cash
  contract_size: 10000
  unit: MMBtu
  tick: 0.0001
  globex_tick: 0.001

sources:
  - for: [weekdays]
    source: CME's FAQ on gas weeklies; the codes and launch of Monday to Thursday are from a third party that cites CFTC filing 25-008
  - for: [expiry, exercise_style, settlement_type, contract_size, unit]
    source: CME's specification and FAQ pages on gas weeklies, about 2025; no published date was found
    from: 2024-01-01
  - for: [monthly_expiry]
    source: CME's rule for crude weeklies, since none was found for gas
    weak: true
  - for: [underlying_expiry]
    source: CME's contract specifications, about 2014 to 2025, and RTL's table of expiries
    from: 2014-01-01
  - for: [tick, globex_tick]
    source: CME's specifications of the monthly option LN
    from: 2024-01-01
    weak: true
