Feature: 341 WTI Average Price
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 341. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the AO option

  @341.expiry @R29
  Rule: 341.expiry Expiry
    The option expires on the last business day of its own contract month.

    Reading R5, The last day of a listing: A contract may still be listed on the
    day that it expires, but not on any later day.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R30, Terms that are known only for some dates: Each term has a
    source, and a period for which that source is good. Outside that period the
    term is not checked. If the source is weak, breaking the term is only a
    warning. A term that was seen in real files is taken to hold from the first
    month in which it was seen to the last. A row with no trade date is held
    only to the terms that are still current. An expiry rule applies if the
    expiry that it gives falls in the rule's period. A term that a resolution
    states is firm from the resolution's date. Two things are checked at any
    date: no option may expire after its contract month, and a month with ten
    strikes or more must have both puts and calls.

    Scenario Outline: Published dates
      Then the <month> contract expires on <day>

      Examples:
        | month          | day                      | why                     |
        | August 2024    | Friday 30 August 2024    | 31 August is a Saturday |
        | September 2024 | Monday 30 September 2024 | an ordinary month end   |
        | October 2024   | Thursday 31 October 2024 | an ordinary month end   |

    Scenario: A feed with the right date passes
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-05-30 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-06-02 |
      Then the only finding is "expiry-wrong", expecting 2025-05-30

    @R5
    Scenario: A month is listed through its expiry day
      Then the May 2025 contract can be listed on Friday 30 May 2025
      And the May 2025 contract cannot be listed on Monday 2 June 2025

    Scenario: It is exercised on its expiry day alone
      Then the May 2025 contract can be exercised on Friday 30 May 2025
      And the May 2025 contract cannot be exercised on Thursday 29 May 2025

    @R30
    Scenario: The rule is not known for an expiry before January 2014
      Then the expiry of the December 2013 contract is not checked
      And the expiry of the January 2014 contract is checked

  @341.type @R29
  Rule: 341.type Type of option
    The option is European. It settles in cash, on the average price over its
    month.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R30, Terms that are known only for some dates: Each term has a
    source, and a period for which that source is good. Outside that period the
    term is not checked. If the source is weak, breaking the term is only a
    warning. A term that was seen in real files is taken to hold from the first
    month in which it was seen to the last. A row with no trade date is held
    only to the terms that are still current. An expiry rule applies if the
    expiry that it gives falls in the rule's period. A term that a resolution
    states is firm from the resolution's date. Two things are checked at any
    date: no option may expire after its contract month, and a month with ten
    strikes or more must have both puts and calls.

    Scenario: The terms
      Then the settlement type is "cash"
      And the exercise style is "european"
      And exercising a call gives no position

    Scenario: A feed with another settlement type fails
      When a feed lists:
        | contract month | settlement type |
        | 2025-05        | futures         |
      Then the findings are:
        | code       | severity | expected |
        | term-wrong | error    | cash     |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day              | standing       |
        | settlement type | 31 December 2013 | is not checked |
        | settlement type | 1 January 2014   | is checked     |

  @341.value @R29
  Rule: 341.value Size and cash value
    One contract is for 1,000 barrels. At expiry it pays the amount by which it
    is in the money, times that size.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Scenario: What a contract pays
      Then the contract size is "1000"
      And a call struck at 70.00 pays $2,150.00 on a final settlement of 72.15
      And a put struck at 70.00 pays $0.00 on a final settlement of 72.15

    Scenario: A feed with another size fails
      When a feed lists:
        | contract month | contract size |
        | 2025-05        | 2500          |
      Then the only finding is "term-wrong", expecting 1000

  @341.strikes @R29
  Rule: 341.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. In CME's
    Daily Bulletin of 22 January 2021 every strike is a multiple of $0.05. By
    2026 there were strikes a cent apart. The exchange adds finer strikes on
    request, so one off the grid is only a warning.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R30, Terms that are known only for some dates: Each term has a
    source, and a period for which that source is good. Outside that period the
    term is not checked. If the source is weak, breaking the term is only a
    warning. A term that was seen in real files is taken to hold from the first
    month in which it was seen to the last. A row with no trade date is held
    only to the terms that are still current. An expiry rule applies if the
    expiry that it gives falls in the rule's period. A term that a resolution
    states is firm from the resolution's date. Two things are checked at any
    date: no option may expire after its contract month, and a month with ten
    strikes or more must have both puts and calls.

    Reading R34, Strikes and months listed on request: The exchange adds more
    closely spaced strikes on request, so a strike that is off the known grid is
    only a warning. The exchange also opens distant months on request. In CME's
    SPAN files, eleven months have only one or two strikes, and the nearest of
    those months is 13 months ahead. The ladder of such a month is reported as
    not checked.

    @R34
    Scenario: A strike off the grid is a warning
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | strikes       |
        | 2021-01-22 | 2021-06        | 52.25, 52.275 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 52.275  |

    @R34
    Scenario: A resolution that brings the grid up to date allows the finer strikes
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      And a resolution from 2 January 2026 sets:
        | strike increment | 0.05 |
      When a feed lists:
        | trade date | contract month | strikes       |
        | 2026-06-01 | 2026-06        | 61.23, 61.235 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 61.235  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term                    | day              | standing       |
        | strike increment        | 31 December 2020 | is not checked |
        | strike increment        | 1 January 2021   | is checked     |
        | strike increment        | 31 January 2021  | is checked     |
        | strike increment        | 1 February 2021  | is not checked |
        | finest strike increment | 31 December 2025 | is not checked |
        | finest strike increment | 1 January 2026   | is checked     |

  @341.prices @R29
  Rule: 341.prices Prices
    Prices are dollars for one barrel, in steps of $0.01.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R30, Terms that are known only for some dates: Each term has a
    source, and a period for which that source is good. Outside that period the
    term is not checked. If the source is weak, breaking the term is only a
    warning. A term that was seen in real files is taken to hold from the first
    month in which it was seen to the last. A row with no trade date is held
    only to the terms that are still current. An expiry rule applies if the
    expiry that it gives falls in the rule's period. A term that a resolution
    states is firm from the resolution's date. Two things are checked at any
    date: no option may expire after its contract month, and a month with ten
    strikes or more must have both puts and calls.

    Scenario: The step
      Then the unit is "barrel"
      And the tick is "0.01"
      And a price of 1.23 is valid
      And a price of 1.235 is invalid

    Scenario: A price between two steps fails
      When a feed lists:
        | contract month | price |
        | 2025-05        | 1.235 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | error    |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day              | standing       |
        | tick | 31 December 2013 | is not checked |
        | tick | 1 January 2014   | is checked     |
