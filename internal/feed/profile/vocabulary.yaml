# What vendors commonly write. Case, spaces and punctuation do not count.
version: 1

# Two columns with usual names for one field are refused as ambiguous.
usual_names:
  product: [product code, product symbol, root, root symbol, option root, option root symbol, trading class, commodity code, contract code]
  contract_month: [delivery month, contract period, maturity month year, mmy, option month]
  contract_year: [delivery year]
  trade_date: [business date, biz date, trading date, as of, as of date, listing date]
  put_call: [call put, put or call, call or put, option type, opt type, cp, pc, cp flag, right]
  strike: [strike price, strike px, exercise price, strikes]
  expiry: [expiration, expiration date, expiry date, exp date, expires, last trade date, last trading day, last trading date]
  underlying: [underlying symbol, underlying ticker, underlying code, underlying product]
  underlying_settle: [underlying previous settle, underlying prev settle, underlying prior settlement, underlying settlement, underlying settlement price, underlying settle price, underlying prior settle, und settle]
  underlying_expiry: [underlying expiration, underlying expiration date, underlying last trade date]
  first_trade_date: [first trading day, first trading date, first trade day]
  exercise_style: [option style, exercise type]
  settlement_type: [settlement method, settle method]
  contract_size: [contract multiplier, multiplier, lot size]
  unit: [unit of measure, uom, units]
  tick_size: [tick, min tick, minimum tick, min price increment]
  price: [option price, trade price, option settle]
  low_limit: [lower limit, limit down, low limit price]
  high_limit: [upper limit, limit up, high limit price]
  final_settle: [final settlement, final settlement price]
  settle: [settlement, settlement price, settle price]
  prior_settle: [previous settle, prior settlement]
  time: [timestamp, trade time, datetime, transact time]

# A vague name counts only if the field has no surer column and its cells fit.
# Earlier names win.
vague_names:
  product: [symbol, ticker, code, contract, instrument, option symbol, contract symbol, local symbol, ric, security, streamer symbol, event symbol]
  symbol: [symbol, option symbol, contract symbol, local symbol, raw symbol, exchange symbol, ticker, ric, code, contract, instrument, security, streamer symbol, event symbol]
  contract_month: [month, period, delivery, strip, contract]
  contract_year: [year]
  trade_date: [date, quote date, data date, dt, ds]
  put_call: [type, side, contract type, put call flag, put call indicator, put call code, call put flag, opt put call]
  strike: [opt strike px, strike key]
  expiry: [expire date, expir date, expiration dt, expiry dt, option expiry, option expiration, option expiration date, option expiration date ct, opt expire dt, ltd, expiry key]
  underlying_expiry: [underlying expiration date ct]
  maturity: [maturity date, maturity, mat dt]
  action: [action, update action, security update action]
  exercise_style: [style]
  price: [premium, settle, settlement price, settle price, settlement]
  settle: [price]
  time: [date]

# These name an expiry in one file, and the day of the latest deal in another.
deal_names: [last trade date]
# A column that points to more of the listing.
next_page_names: [next url, next page, next page token, next cursor]

# Each native word, with others that mean it. The word "none" is a blank.
words:
  put_call:
    C: [call, calls]
    P: [put, puts]
    none: [f, fut, future, futures, swap]
  kind:
    option: [opt, oof, ooc, fop, c, p]
    future: [fut, f, futures, swap]
  label: # A word may follow the name of the only column in which it means that.
    stock: [stk, stocks, common stock, stock option, equity, equities, equity option, equity options, us option, us equity, etf, etf option, optstk, 310 cs]
    maybe stock: [secType opt, 100 shares, shares per contract 100] # FIX writes OPT for any option, and brokers for a stock's
    futures: [fut, future, fop, oof, future option, futures option, option on future, options on futures]
    spread: [combo, bag, mleg, multileg, strategy]
    weekly: [wkly, not monthly, not standard, expiration type w, expiry type w, exp type w, expiration cycle w, series type w, series w, cycle w, frequency w, periodicity w]
    delisted: [inactive, not active, not listed, unlisted, deleted, removed, withdrawn, cancelled, canceled, terminated]
    expired: [matured]
  action:
    add: [a, added, new, insert]
    modify: [m, modified, update, updated, change, changed]
    delete: [d, deleted, del, remove, removed]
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
    NYMEX: [xnym, nym, new york mercantile exchange]
    CME: [xcme, chicago mercantile exchange]
    CBT: [xcbt, cbot, ecbot, chicago board of trade]
    COMEX: [xcec, cmx, cec, commodity exchange]
    ICE: [ifed, ifus, ifeu, ifll, iceus, iceeu, ipe, nybot, ndex, intercontinental exchange]
    CBOE: [xcbo, cfe, xcbf, bato, opra]
    DME: [dumx, gme]
    EEX: [xeee]
    EUREX: [xeur]
    EURONEXT: [matif, xmat]
    KCBT: [xkbt]
    LME: [xlme]
    MCX: [ximc]
    MGEX: [xmge, mge]
    NASDAQ: [xnas, nfx, phlx]
    NODAL: [nodx]
    NYSE: [xnys, amex, arca]
    SGX: [xses, xsim]
    SHFE: [xsge, ine, xine]
    TOCOM: [xtkt]
    none: [cme group, cme globex, cme clearport, globex, glbx, glbx mdp3, clearport, smart] # each covers several exchanges

# Options' codes that are also the tickers of stocks with options of their own.
stock_tickers: ["ON", SO]
former_stock_tickers: [LO, LN, OB]

# The operator's name, which may stand beside that of any of its exchanges.
exchange_group: CME

# For each way of writing a symbol, what its strikes are multiplied by, and the
# options that it names by their future's code.
symbols:
  globex: # as seen in real bulletins, but BZO's and AO's, which are taken to be as LO's
    scales: {LO: 100, ON: 1000, LN: 1000, OH: 10000, OB: 10000, BZO: 100, AO: 100, OG: 1, SO: 100, HX: 100, LO-weekly: 100, ON-weekly: 1000, LN-weekly: 1000, OG-weekly: 1, SO-weekly: 100, HX-weekly: 100}
  bloomberg:
    roots: {CL: LO, GC: OG, SI: SO}
  refinitiv:
    roots: {CL: LO, GC: OG, SI: SO}
    scales: {LO: 100}

nulls: [n/a, na, "#n/a", "null", none, nil, nan, nat, <na>, '\N', "-", "--", "---", "----", "–", "—"]
