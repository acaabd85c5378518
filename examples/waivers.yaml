# Made up, for fixtures/faulty.csv.
version: 1
waivers:
  - code: expiry-wrong
    scope: {product: 9T, contract_month: 2011-06}
    reason: The vendor has confirmed the fault and will correct it.
    owner: market-data team
    until: 2199-12-31
