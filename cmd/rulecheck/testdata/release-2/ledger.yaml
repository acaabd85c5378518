# Sign-offs, oldest first. "rulecheck review sign" adds to this file; an entry that is edited no longer counts.
version: 1
signoffs:

  - clause: "520B.02"
    decision: approved
    by: Made-up desk
    date: "2026-12-11T14:40:00Z"
    key: "MCowBQYDK2VwAyEAUsFdyP8aa6KaKJvibYHJ9qKWcTGH3nLrfUtvmSenSkw="
    sha256: "58f82076db69ac2bfaca6701ddb3abc8f14677c0fede2c9ce16148c67fb6eb8c"
    signature: "v55srmmCnIJCR5Xr92vH5ZVKYtivyN8JyqL3N6lPAUZAAZfweBRogAOWgVDRUd6sXdiZqRbr5PBi1MwphrKsAg=="
    covers:
      statement:
        - "520B.02 Expiry"
        - The option expires on the day that its underlying does, which is the NYMEX SoCal basis swap (NS). It cannot be exercised before that day.
        - The swap's own chapter is not to hand. Unless its last day is given, it is taken to be the last business day of the month before the contract month.
      readings:
        - "Reading R1, Business days: The exchange is open on weekdays, except for New Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and Christmas. One that falls on a Sunday is kept on the Monday, and one on a Saturday on the Friday, save New Year's Day, which then lapses. Columbus Day, Veterans Day and days of mourning are open. A calendar file can close or open any day."
        - "Reading R2, When a basis option expires: It expires with its swap, and the swap's chapter is not to hand. The swap's last day is taken from a resolution or from separate settlements, where one gives it. Otherwise it is assumed to be the final business day before the contract month, which is how ICE's matching contracts work. A last day that the feed itself gives is wrong if the exchange is closed on it, or if it is over five business days from the assumed one. Any other departure is a warning, and leaves the clause checked in part, along with any other clause that the date would excuse."
        - "Reading R5, The last day of a listing: A contract may still be listed on the day it expires, and on no later day."
      terms:
        - "option: NYMEX 5M or A5M, on NS"
        - "expiry_business_day: 1"
        - "expiry_follows_underlying: true"
        - "exercise_style: european"
      wording: "f570befa8700"
      examples:
        - "Background"
        - "  Given the 5M option"
        - Scenario The last business day before the contract month
        - "  Then the <month> contract expires on <day>"
        - "  Examples"
        - "    | month | day | why |"
        - "    | August 2012 | Tuesday 31 July 2012 | an ordinary month end |"
        - "    | July 2012 | Friday 29 June 2012 | 30 June is a Saturday |"
        - "    | June 2010 | Friday 28 May 2010 | Monday 31 May is Memorial Day |"
        - "    | March 2012 | Wednesday 29 February 2012 | a leap year |"
        - "    | January 2022 | Friday 31 December 2021 | a Saturday New Year's Day is not moved |"
        - Scenario The swap's own last day takes precedence
        - "  Given the underlying's last day is Wednesday 27 June 2012"
        - "  Then the July 2012 contract expires on Wednesday 27 June 2012"
        - Scenario Exercise waits for expiry day, and the listing ends with it
        - "  Then the July 2012 contract <exercise> be exercised on <day>"
        - "  And the July 2012 contract <listing> be listed on <day>"
        - "  Examples"
        - "    | day | exercise | listing | why |"
        - "    | Thursday 28 June 2012 | cannot | can | the day before expiry |"
        - "    | Friday 29 June 2012 | can | can | expiry day |"
        - "    | Monday 2 July 2012 | cannot | cannot | the day after |"
        - Scenario An unusual last day that only the feed gives is a warning
        - "  When a feed lists:"
        - "    | contract month | expiry | underlying expiry |"
        - "    | 2012-07 | 2012-06-27 | 2012-06-27 |"
        - "  Then the findings are:"
        - "    | code | severity | expected |"
        - "    | expiry-unconfirmed | warning | 2012-06-29 |"
        - '  And this clause is checked in part, because "only the feed itself"'
        - Scenario The same day passes once the settlements confirm it
        - "  When a feed lists:"
        - "    | contract month | expiry | underlying expiry |"
        - "    | 2012-07 | 2012-06-27 | 2012-06-27 |"
        - "  And the settlements are:"
        - "    | trade date | product | contract month | settle | expiry |"
        - "    | 2012-06-12 | NS | 2012-07 | -0.2325 | 2012-06-27 |"
        - "  Then the feed passes this clause, with no findings"
        - Scenario A feed that overlooks a holiday fails
        - "  When a feed lists:"
        - "    | contract month | expiry |"
        - "    | 2010-06 | 2010-05-31 |"
        - '  Then the only finding is "expiry-wrong", expecting 2010-05-28'
        - Scenario A feed that still lists an expired month fails
        - "  When a feed lists:"
        - "    | trade date | contract month | expiry |"
        - "    | 2012-07-02 | 2012-07 | 2012-06-29 |"
        - '  Then the only finding is "listed-after-expiry", expecting 2012-06-29 or earlier'
        - Scenario An exercise on the day before expiry fails
        - "  When the trades are:"
        - "    | time | event | contract month | put call | strike |"
        - "    | 2012-06-28T19:00:00Z | exercise | 2012-07 | P | -0.23 |"
        - '  Then the only finding is "early-exercise", expecting 2012-06-29'

  - clause: "520B.07"
    decision: rejected
    by: Made-up desk
    date: "2026-12-11T14:40:00Z"
    comment: A made-up doubt
    after:
      - "58f82076db69ac2bfaca6701ddb3abc8f14677c0fede2c9ce16148c67fb6eb8c"
    key: "MCowBQYDK2VwAyEAUsFdyP8aa6KaKJvibYHJ9qKWcTGH3nLrfUtvmSenSkw="
    sha256: "501cbf1ebe44d43c99b817b7b88f253cae742f3c4e4866636a2693431216ca83"
    signature: "LKD7mcSQrdEc6g1heE9jDkTzMsJI+QastJ20ogcmWfg8XN2NQempX5HFvX68lod8xTF61EaeSrtxFMLHdZsXCg=="
    covers:
      statement:
        - "520B.07 Prices"
        - "A price of the SoCal Basis option is in dollars for one MMBtu, to four decimal places. It moves in steps of $0.0001, a hundredth of a cent. The chapter has no cabinet price."
      terms:
        - "option: NYMEX 5M or A5M, on NS"
        - "unit: MMBtu"
        - "tick: 0.0001"
      wording: "cbf4fba564d0"
      examples:
        - "Background"
        - "  Given the 5M option"
        - Scenario The tick
        - '  Then the tick is "0.0001"'
        - Scenario A price is a whole number of ticks, whoever trades
        - "  Then a price of <price> is <valid> when the buyer <effect> and the seller <effect>"
        - "  Examples"
        - "    | price | effect | valid | why |"
        - "    | 0.0001 | opens | valid | one tick |"
        - "    | 0.0581 | opens | valid | 581 ticks |"
        - "    | 0.0025 | opens | valid | 25 ticks, and no cabinet price |"
        - "    | 0.05815 | opens | invalid | between two ticks |"
        - "    | 0.00005 | closes | invalid | half a tick, even to close |"
        - Scenario A feed with prices on the tick passes
        - "  When a feed lists:"
        - "    | contract month | put call | strike | tick size | price |"
        - "    | 2012-07 | C | -0.23 | 0.0001 | 0.0581 |"
        - "  Then the feed passes this clause, with no findings"
        - Scenario A feed with a price between ticks fails
        - "  When a feed lists:"
        - "    | contract month | put call | strike | price |"
        - "    | 2012-07 | C | -0.23 | 0.05815 |"
        - '  Then the only finding is "price-off-tick", expecting a multiple of 0.0001'
        - Scenario A feed with a price below zero fails
        - "  When a feed lists:"
        - "    | contract month | put call | strike | price |"
        - "    | 2012-07 | C | -0.23 | -0.0581 |"
        - '  Then the only finding is "price-negative", expecting zero or more'
        - Scenario A feed that states another tick fails
        - "  When a feed lists:"
        - "    | contract month | tick size |"
        - "    | 2012-07 | 0.001 |"
        - '  Then the only finding is "term-wrong", expecting 0.0001'
