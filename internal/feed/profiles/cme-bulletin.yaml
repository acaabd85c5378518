version: 1
name: cme-bulletin
description: CME's fixed-width settlement bulletin, such as stlnymex.
recognise:
  format: bulletin
columns:
  trade_date: date
  product: product
  kind: kind
  contract_month: month
  put_call: put_call
  strike: strike
  price: settle
  settle: settle
  prior_settle: prior_settle
split:
  # A bulletin names no exchange, but a heading may. NF is also CME's dry milk.
  - column: description
    pattern: '(?i)(?P<exchange>^CME\b|\bCBOT\b|\bCOMEX\b|\bMILK\b)'
values:
  exchange: {milk: CME}
nulls: [CAB]
date_order: month-first
decimal_mark: point
# Strikes have no decimal point. These scales are those seen in real bulletins.
scales_required: [strike]
scales:
  strike: {LO: 100, LN: 1000}
coverage:
  strikes: traded
