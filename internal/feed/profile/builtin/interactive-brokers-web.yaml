version: 1
name: interactive-brokers-web
description: The contracts that Interactive Brokers' Web API lists.
recognise:
  columns: [conid, secType, maturityDate, strike, right]
common_names: true
columns:
  product: [tradingClass, symbol] # symbol is the future's code
  clearing_code: symbol
  kind: secType
  put_call: right
  expiry: maturityDate
  underlying: symbol
values:
  kind: {OPT: stock option} # one on a future is FOP
  put_call: {"?": ""}
decimal_mark: point
