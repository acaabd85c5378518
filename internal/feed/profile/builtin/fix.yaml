version: 1
name: fix
description: FIX security definitions (35=d) and lists (35=y), separated by SOH or pipes.
recognise:
  format: fix
columns:
  product: product # 6937, else 1151, else 55
  exchange: "207"
  kind: kind # 167, else from 461
  label: ["461", "310"] # Either may say that a stock is under the option.
  contract_month: "200"
  put_call: side # 201, else from 461
  strike: "202"
  expiry: [event.7, "541"] # the last eligible trade date, else the maturity
  maturity: "541"
  action: "980"
  trade_date: ["75", "715"]
  underlying: "311"
  exercise_style: "1194"
  settlement_type: "1193"
  contract_size: ["1147", "231"]
  unit: "996"
  tick_size: "969"
  low_limit: "1148"
  high_limit: "1149"
  settle: "730"
  prior_settle: "734"
values:
  action: {S: add} # a snapshot
  put_call: {"1": C, "0": P}
  exercise_style: {"0": european, "1": american, "2": bermudan}
  settlement_type: {C: cash, P: futures}
decimal_mark: point
