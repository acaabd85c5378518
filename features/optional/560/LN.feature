Feature: 560 Henry Hub Natural Gas European
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 560. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the LN option

  @560.expiry @R29
  Rule: 560.expiry Expiry
    The option expires one business day before NG of the same month, as ON does.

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

    Reading R31, A holiday that came after the listing: CME's page on crude oil
    futures says that an expiry date, once listed, stands even if the holidays
    later change. It is not known whether every such date did stand. So if a
    month could have been listed before a holiday changed, both its old expiry
    and its new expiry pass. In a row that is dated after the change, the old
    expiry gets a warning, because one such expiry of LO is known to have moved.
    Juneteenth, and London's holidays of 2020, 2022 and 2023, each count as
    known from the start of the first year in which they were kept.

    Scenario Outline: Dates worked out from those published for ON
      No date of LN itself was found.

      Then the <month> contract expires on <day>

      Examples:
        | month         | day                      | why                                  |
        | October 2021  | Monday 27 September 2021 | an ordinary month end                |
        | June 2022     | Wednesday 25 May 2022    | Monday 30 May is Memorial Day        |
        | December 2022 | Friday 25 November 2022  | the Friday after Thanksgiving counts |

    Scenario: A feed with the right date passes
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-04-25 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-04-28 |
      Then the only finding is "expiry-wrong", expecting 2025-04-25

    @R5
    Scenario: A month is listed through its expiry day
      Then the May 2025 contract can be listed on Friday 25 April 2025
      And the May 2025 contract cannot be listed on Monday 28 April 2025

    Scenario: It is exercised on its expiry day alone
      Then the May 2025 contract can be exercised on Friday 25 April 2025
      And the May 2025 contract cannot be exercised on Thursday 24 April 2025

    @R31
    Scenario: A month that could be listed, 167 months ahead, may keep its date after a new holiday
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-09-26, announced: 2021-11-02, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-10        | 2035-09-25 |
      Then the feed passes this clause, with no findings

    @R31
    Scenario: A month that could not yet be listed takes the new date
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-09-26, announced: 2021-11-01, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-10        | 2035-09-25 |
      Then the only finding is "expiry-wrong", expecting 2035-09-24

    @R30
    Scenario: The rule is not known for an expiry before January 2014
      Then the expiry of the January 2014 contract is not checked
      And the expiry of the February 2014 contract is checked

  @560.underlying_expiry @R29
  Rule: 560.underlying_expiry Underlying's expiry
    NG ends on the third business day from the end of the month before its
    contract month. A feed's rows for the future are held to this. ON has the
    same future, and a fault in it is reported once: under the first of the two
    that has rows, or else the first that is loaded.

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

    Reading R32, Published dates that depart from the rule: The exchange has
    published a few expiry dates that differ from its own rule, most of them
    near Thanksgiving or New Year. The option's chapter file lists those that
    are on record. A published date replaces the date that the rule gives. But
    if the date was published years ahead and nothing confirms it, both dates
    pass.

    Scenario Outline: Published dates
      Then the <month> future expires on <day>

      Examples:
        | month         | day                       | why                                    |
        | October 2021  | Tuesday 28 September 2021 | an ordinary month end                  |
        | June 2022     | Thursday 26 May 2022      | Monday 30 May is Memorial Day          |
        | December 2023 | Tuesday 28 November 2023  | Thanksgiving comes too early to matter |

    @R32
    Scenario Outline: Published dates that depart from the rule
      Then the <month> future expires on <day>

      Examples:
        | month         | day                        | why                                           |
        | December 2009 | Tuesday 24 November 2009   | the Friday after Thanksgiving was not counted |
        | December 2010 | Wednesday 24 November 2010 | the Friday after Thanksgiving was not counted |
        | January 2011  | Tuesday 28 December 2010   | it fits a closed 31 December                  |

    Scenario: A feed with the right date passes
      When a feed lists:
        | product | contract month | expiry     |
        | NG      | 2025-12        | 2025-11-25 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | LN      | 2025-12        | 2025-11-24 |
        | NG      | 2025-12        | 2025-11-26 |
      Then the only finding is "expiry-wrong", expecting 2025-11-25

    @R32
    Scenario Outline: A published date and the rule both pass for January 2028
      When a feed lists:
        | product | contract month | expiry   |
        | NG      | 2028-01        | <expiry> |
      Then the feed passes this clause, with no findings

      Examples:
        | expiry     | why                  |
        | 2027-12-29 | by the rule          |
        | 2027-12-28 | as published in 2022 |

    @R30
    Scenario: The rule is not known for an expiry before September 2009
      Then the expiry of the September 2009 future is not checked
      And the expiry of the October 2009 future is checked

  @560.type @R29
  Rule: 560.type Type of option
    The option is European. It settles in cash against NG.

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
      And the underlying is "NG"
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

  @560.value @R29
  Rule: 560.value Size and cash value
    One contract is for 10,000 MMBtu. At expiry it pays the amount by which it
    is in the money, times that size.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Scenario: What a contract pays
      Then the contract size is "10000"
      And a call struck at 2.50 pays $2,150.00 on a final settlement of 2.7150
      And a put struck at 2.50 pays $0.00 on a final settlement of 2.7150

    Scenario: A feed with another size fails
      When a feed lists:
        | contract month | contract size |
        | 2025-05        | 2500          |
      Then the only finding is "term-wrong", expecting 10000

  @560.strikes @R29
  Rule: 560.strikes Later strikes
    Around the strike nearest to the future's last settlement there are 50
    strikes $0.05 apart on each side, as puts and as calls. Strikes $0.01 apart
    are allowed too. The exchange adds finer strikes on request, so one off the
    grid is only a warning.

    The ladder is known only from May 2013 to July 2020, and the grid up to
    January 2021. No full listing has tested the ladder, so it only warns. It
    now stands in a table under Rule 300.20, which was not found, so a later
    feed is checked only if a resolution states it.

    Reading R6, At the money: The at-the-money strike is worked out from one
    price: the settlement, on the previous business day, of the underlying month
    that the option is on. A price that is exactly halfway between two strikes
    goes to the lower strike. This also holds below zero, so -0.125 becomes
    -0.13. If that settlement is missing, the ladder is not checked. An older
    price is never used in its place.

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

    Reading R35, Tiers, and the foot of a ladder: A tier is a run of more widely
    spaced strikes beyond the band. Each tier starts at the first multiple of
    its own spacing that lies beyond the band, or beyond the tier before it.
    Every full month in the real listings follows this pattern. Strikes at or
    below zero are allowed, because the exchange listed some in 2020, but they
    are never required.

    @R6
    Scenario: The ladder
      Given the January 2021 contract is trading on Wednesday 22 July 2020
      And the underlying settled at 2.912 on the business day before
      Then puts and calls are listed at least:
        | part | strikes              |
        | band | 0.40 to 5.40 by 0.05 |

    Scenario: A feed with just those strikes passes
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2020-07-22 | 2021-01        | 2.912             | 0.40 to 5.40 by 0.05 |
      Then there are no findings
      And this clause is checked in part, because "a departure only warns"

    Scenario: A feed without the strike at the money gets a warning
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                    |
        | 2020-07-22 | 2021-01        | 2.912             | 0.40 to 2.85 by 0.05, 2.95 to 5.40 by 0.05 |
      Then the findings are:
        | code           | severity | strikes |
        | strike-missing | warning  | 2.90    |

    @R35
    Scenario: No strike at or below zero is required
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2020-07-22 | 2021-01        | 1.675             | 0.05 to 4.15 by 0.05 |
      Then there are no findings
      And this clause is checked in part, because "a departure only warns"

    @R34
    Scenario: A far month with a strike or two is listed on request
      When a feed lists:
        | trade date | contract month | underlying settle | strikes    |
        | 2020-07-22 | 2021-08        | 2.912             | 2.90, 2.95 |
      Then this clause is not checked, because "on request"
      And there are no findings

    @R34
    Scenario Outline: A nearer month, or a fuller one, gets a warning without its ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2020-07-22 | <month>        | 2.912             | <strikes> |
      Then every finding is "strike-missing", as a warning

      Examples:
        | month   | strikes          | why                  |
        | 2021-07 | 2.90, 2.95       | only 12 months ahead |
        | 2021-08 | 2.90, 2.95, 3.00 | three strikes        |

    @R34
    Scenario: A strike off the grid is a warning
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | strikes     |
        | 2020-07-22 | 2021-01        | 2.91, 2.905 |
      Then the findings are:
        | code            | severity | strikes | expected                      |
        | strike-off-grid | warning  | 2.905   | a multiple of 0.05 or of 0.01 |

    @R30
    Scenario: A feed of today is not held to this ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes     |
        | 2026-03-02 | 2026-06        | 2.912             | 2.90, 2.905 |
      Then this clause is not checked, because "known only"
      And there are no findings

    @R30
    Scenario: A resolution brings it up to date
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.05 |
        | strikes each side | 5    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2026-03-02 | 2026-06        | 2.912             | 2.65 to 3.10 by 0.05 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 3.15    |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term              | day             | standing       |
        | strikes each side | 12 May 2013     | is not checked |
        | strikes each side | 13 May 2013     | only warns     |
        | strikes each side | 31 July 2020    | only warns     |
        | strikes each side | 1 August 2020   | is not checked |
        | strike increment  | 12 May 2013     | is not checked |
        | strike increment  | 13 May 2013     | is checked     |
        | strike increment  | 31 January 2021 | is checked     |
        | strike increment  | 1 February 2021 | is not checked |

  @560.prices @R29
  Rule: 560.prices Prices
    Prices are dollars for one MMBtu, in steps of $0.0001. On Globex the step is
    $0.001, and a feed may state either.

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
      Then the unit is "MMBtu"
      And the tick is "0.0001"
      And a price of 0.0123 is valid
      And a price of 0.01235 is invalid

    Scenario: A price between two steps fails
      When a feed lists:
        | contract month | price   |
        | 2025-05        | 0.01235 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | error    |

    Scenario: A feed may state either step
      When a feed lists:
        | contract month | tick   |
        | 2025-05        | 0.0001 |
        | 2025-06        | 0.001  |
      Then the feed passes this clause, with no findings

    Scenario: A feed that states a third step fails
      When a feed lists:
        | contract month | tick |
        | 2025-05        | 0.01 |
      Then the only finding is "term-wrong", expecting 0.0001

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day              | standing       |
        | tick | 31 December 2013 | is not checked |
        | tick | 1 January 2014   | is checked     |
