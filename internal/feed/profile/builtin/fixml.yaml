version: 1
name: fixml
description: FIXML security definitions, security lists and settlement prices.
recognise:
  format: fixml
columns:
  trade_date: BizDt
  product: [Sym, ID]
  clearing_code: ID
  exchange: Exch
  kind: kind # SecTyp, else from CFI
  label: CFI
  contract_month: MMY
  put_call: side # PutCall, else from CFI
  strike: StrkPx
  expiry: [Evnt.7, MatDt] # the last eligible trade date, else the maturity
  maturity: MatDt
  action: UpdActn
  underlying: [Undly.ID, Undly.Sym]
  exercise_style: ExerStyle
  settlement_type: SettlMeth
  contract_size: [UOMQty, Mult]
  unit: UOM
  tick_size: MinPxIncr
  low_limit: PxLmts.LowLmtPx
  high_limit: PxLmts.HiLmtPx
  price: Full.6 # the settlement price
  settle: Full.6
values:
  action: {S: add} # a snapshot
  put_call: {"1": C, "0": P}
  exercise_style: {"0": european, "1": american, "2": bermudan}
  settlement_type: {C: cash, P: futures}
  price: {"9999999": ""} # stands for a cabinet settlement
decimal_mark: point
