# A short config for the made-up feed in fixtures/clean. "rulecheck init" drafts a fuller one.
version: 1
products: [9T, 5M, 5N, 4W, 5H]
months: 1
columns: [trade_date, expiry, put_call, strike]
