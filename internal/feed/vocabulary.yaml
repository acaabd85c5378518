# What vendors commonly write. Case, spaces and punctuation do not count.
version: 1

# Two columns with usual names for one field are refused as ambiguous.
usual_names:
  product: [product code, product symbol, root, root symbol, option root, commodity code, contract code]
  contract_month: [delivery month, contract period, maturity month year, mmy, option month]
  contract_year: [delivery year]
  trade_date: [business date, biz date, trading date, as of, as of date, listing date]
  put_call: [call put, put or call, call or put, option type, opt type, cp, pc, cp flag, right]
  strike: [strike price, strike px, exercise price, strikes]
  expiry: [expiration, expiration date, expiry date, exp date, expires, last trade date, last trading day, last trading date]
  underlying: [underlying symbol, underlying code, underlying product]
  underlying_settle: [underlying settlement, underlying settlement price, underlying settle price, underlying prior settle, und settle]
  underlying_expiry: [underlying expiration, underlying expiration date, underlying last trade date]
  first_trade_date: [first trading day, first trading date, first trade day]
  exercise_style: [option style, exercise type]
  settlement_type: [settlement method, settle method]
  contract_size: [contract multiplier, multiplier, lot size]
  unit: [unit of measure, uom, units]
  tick_size: [tick, min tick, minimum tick, min price increment]
  price: [option price, premium, trade price, option settle]
  low_limit: [lower limit, limit down, low limit price]
  high_limit: [upper limit, limit up, high limit price]
  final_settle: [final settlement, final settlement price]
  settle: [settlement, settlement price, settle price]
  prior_settle: [previous settle, prior settlement]
  time: [timestamp, trade time, datetime, transact time]

# A vague name counts only if the field has no surer column and its cells fit.
# Earlier names win.
vague_names:
  product: [symbol, ticker, code, contract, instrument, option symbol]
  contract_month: [month, period, delivery, strip, contract]
  contract_year: [year]
  trade_date: [date]
  put_call: [type, side]
  expiry: [maturity date, maturity]
  exercise_style: [style]
  price: [settle, settlement price, settle price, settlement]
  settle: [price]
  time: [date]

# Each native word, with others that mean it. The word "none" is a blank.
words:
  put_call:
    C: [call, calls]
    P: [put, puts]
    none: [f, fut, future, futures, swap]
  kind:
    option: [opt, oof, ooc, c, p]
    future: [fut, f, futures, swap]
  exercise_style:
    european: [e, eu, euro, european style]
    american: [a, am, amer, american style]
  settlement_type:
    cash: [financial, financially settled, cash settled]
    futures: [future, physical, deliverable, delivery]
  venue:
    floor: [pit, open outcry]
    clearport: [cme clearport, cpc]
  event:
    trade: [traded]
    exercise: [exercised]
  buyer_effect: &effects
    open: [o, opening, opens]
    close: [c, closing, closes]
  seller_effect: *effects
  position:
    long: [l]
    short: [s]
  exchange:
    NYMEX: [xnym, nym, new york mercantile exchange, cme nymex]
    CME: [xcme]
    CBT: [xcbt, cbot]
    COMEX: [xcec, cmx]
    ICE: [ifed, ifus, ifeu]
    none: [cme group, globex, glbx] # each covers several exchanges

nulls: [n/a, na, "#n/a", "null", none, nil, nan, nat, <na>, '\N', "-", "--", "---", "----", "–", "—"]
