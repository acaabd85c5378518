# What each delivery owes, drafted from feed.csv.
# Any flag of "rulecheck check" can be a key here. Paths are relative to this file.
version: 1

# The days that must have rows: today, yesterday, DATE or FROM..TO.
# Without this or --period, an old file passes.
# period: yesterday

# The products that must have rows on every day.
products: [5M, LO]

# The months that this delivery had. Each is owed until it expires.
contracts: ["5M:2021-07..2021-08", "LO:2021-08"]

# How many of the next unexpired months are always owed. The draft leaves room for a month
# to expire before another opens; raise it if the vendor always sends more.
# months: 3

# The columns that every file must have, by their native names.
columns: [contract_month, trade_date, expiry, tick_size]

# The rules that this delivery let be checked in full.
require: [520B.02, 520B.06, 520B.07, 310.expiry, 310.prices]

# As given to init. Where a file's name changes from day to day, give its flag to check.
chapter: [LO]
vendor: "Made-up vendor"
