version: 1
name: interactive-brokers
description: Interactive Brokers' contracts and contract details.
recognise:
  columns: [secType, lastTradeDateOrContractMonth, strike, right]
common_names: true
columns:
  product: [tradingClass, symbol] # symbol is the future's code
  clearing_code: symbol
  symbol: localSymbol
  kind: secType
  put_call: right
  expiry: realExpirationDate
  underlying: [underSymbol, symbol]
  tick_size: minTick
  maturity: [] # a bond's
split:
  - column: lastTradeDateOrContractMonth
    pattern: '^(?P<contract_month>\d{6})(?:\.0)?$'
    optional: true
  - column: lastTradeDateOrContractMonth
    pattern: '^(?P<expiry>.{7,}[^.].|\d{8}(?:\.0)?)$'
    optional: true
values:
  kind: {OPT: stock option} # one on a future is FOP
  put_call: {"?": "", "0": ""}
# The largest double stands for a number that is not set.
nulls: ["1.7976931348623157e+308", "1.7976931348623157e308"]
decimal_mark: point
