Feature: 310 Light Sweet Crude Oil
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 310. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the LO option

  @310.expiry @R29
  Rule: 310.expiry Expiry
    The option expires three business days before CL of the same month.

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

    Scenario Outline: Published dates
      Then the <month> contract expires on <day>

      Examples:
        | month         | day                        | why                            |
        | December 2020 | Tuesday 17 November 2020   | an ordinary month              |
        | February 2019 | Wednesday 16 January 2019  | Monday 21 January is a holiday |
        | January 2027  | Wednesday 16 December 2026 | 25 December is closed          |

    Scenario: A feed with the right date passes
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-04-16 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-04-17 |
      Then the only finding is "expiry-wrong", expecting 2025-04-16

    @R5
    Scenario: A month is listed through its expiry day
      Then the May 2025 contract can be listed on Wednesday 16 April 2025
      And the May 2025 contract cannot be listed on Thursday 17 April 2025

    @R31
    Scenario Outline: A July date that was published before Juneteenth still passes
      When a feed lists:
        | contract month | expiry   |
        | 2026-07        | <expiry> |
      Then the feed passes this clause, with no findings

      Examples:
        | expiry     | why                              |
        | 2026-06-16 | by the rule, with 19 June closed |
        | 2026-06-17 | as published in 2019             |

    @R31
    Scenario: In a row dated after Juneteenth became a holiday, that date gets a warning
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2021-12-31 | 2024-07        | 2024-06-17 |
        | 2022-01-03 | 2024-07        | 2024-06-17 |
      Then the findings are:
        | code         | severity | expected   |
        | expiry-wrong | warning  | 2024-06-14 |

    @R31
    Scenario: In a row dated before that, it does not
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2021-12-31 | 2024-07        | 2024-06-17 |
      Then the feed passes this clause, with no findings

    @R31
    Scenario: A month that could be listed, 134 months ahead, may keep its date after a new holiday
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-09-18, announced: 2024-08-02, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-10        | 2035-09-17 |
      Then the feed passes this clause, with no findings

    @R31
    Scenario: A month that could not yet be listed takes the new date
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-09-18, announced: 2024-08-01, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-10        | 2035-09-17 |
      Then the only finding is "expiry-wrong", expecting 2035-09-14

    @R30
    Scenario: The rule is not known for an expiry before January 2014
      Then the expiry of the January 2014 contract is not checked
      And the expiry of the February 2014 contract is checked

    @R30
    Scenario: A month too old for the rule has still expired once the month is over
      When a feed lists:
        | trade date | contract month |
        | 2007-04-30 | 2007-04        |
        | 2007-05-01 | 2007-04        |
      Then the only finding is "listed-after-expiry", expecting 2007-04-30 or earlier

    @R31
    Scenario: Two dates that would each pass are a warning in one month
      When a feed lists:
        | contract month | put call | strike | expiry     |
        | 2027-07        | C        | 60.00  | 2027-06-16 |
        | 2027-07        | P        | 60.00  | 2027-06-17 |
      Then the findings are:
        | code          | severity | line |
        | contradiction | warning  | 3    |

    Scenario: A year of one digit is nine years ahead if the expiry says so
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2026-12-22 | Z5             | 2035-11-14 |
      Then the feed passes this clause, with no findings

  @310.underlying_expiry @R29
  Rule: 310.underlying_expiry Underlying's expiry
    CL ends three business days before the 25th of the month before its contract
    month. If the exchange is closed on the 25th, it ends four business days
    before. A feed's rows for the future are held to this.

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
        | month          | day                     | why                          |
        | September 2020 | Thursday 20 August 2020 | 25 August is a Tuesday       |
        | November 2020  | Tuesday 20 October 2020 | 25 October is a Sunday       |
        | January 2027   | Monday 21 December 2026 | 25 December is Christmas Day |

    @R32
    Scenario Outline: Published dates that depart from the rule
      Then the <month> future expires on <day>

      Examples:
        | month         | day                     | why                                           |
        | December 2011 | Friday 18 November 2011 | the Friday after Thanksgiving was not counted |
        | December 2012 | Friday 16 November 2012 | the Friday after Thanksgiving was not counted |

    @R32
    Scenario: A feed that follows the rule in such a month fails
      When a feed lists:
        | product | contract month | expiry     |
        | CL      | 2011-12        | 2011-11-18 |
        | CL      | 2012-12        | 2012-11-19 |
      Then the only finding is "expiry-wrong", expecting 2012-11-16

    Scenario: A feed with the right date passes
      When a feed lists:
        | product | contract month | expiry     |
        | CL      | 2025-12        | 2025-11-20 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | CL      | 2025-12        | 2025-11-21 |
      Then the only finding is "expiry-wrong", expecting 2025-11-20

    @R30
    Scenario: The rule is not known for an expiry before September 2009
      Then the expiry of the September 2009 future is not checked
      And the expiry of the October 2009 future is checked

    Scenario: A future's row after its last day is a warning
      When a feed lists:
        | trade date | product | contract month | expiry     |
        | 2025-11-20 | CL      | 2025-12        | 2025-11-20 |
        | 2025-11-21 | CL      | 2025-12        | 2025-11-20 |
      Then the findings are:
        | code                | severity | actual     |
        | listed-after-expiry | warning  | 2025-11-21 |

  @310.type @R29
  Rule: 310.type Type of option
    The option is American. Exercise gives one CL future of the same month.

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
      Then the settlement type is "futures"
      And the underlying is "CL"
      And the exercise style is "american"
      And exercising a call gives a long position

    Scenario: A feed with another settlement type fails
      When a feed lists:
        | contract month | settlement type |
        | 2025-05        | cash            |
      Then the findings are:
        | code       | severity | expected |
        | term-wrong | error    | futures  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day              | standing       |
        | settlement type | 31 December 2013 | is not checked |
        | settlement type | 1 January 2014   | is checked     |

  @310.strikes @R29
  Rule: 310.strikes Later strikes
    Around the strike nearest to the future's last settlement there are 100
    strikes $0.50 apart on each side, as puts and as calls. Beyond them come 20
    more on each side, $2.50 apart. The exchange adds finer strikes on request,
    so one off the grid is only a warning.

    This is known only from August 2018 to September 2021. The ladder now stands in a
    table under Rule 300.20, which was not found, so a later feed is checked
    only if a resolution states it.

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

    @R6 @R35
    Scenario: The ladder
      Given the September 2021 contract is trading on Monday 12 July 2021
      And the underlying settled at 123.81 on the business day before
      Then puts and calls are listed at least:
        | part               | strikes                  |
        | lower tier at 2.50 | 25.00 to 72.50 by 2.50   |
        | band               | 74.00 to 174.00 by 0.50  |
        | upper tier at 2.50 | 175.00 to 222.50 by 2.50 |

    Scenario: A feed with just those strikes passes
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                   |
        | 2021-07-12 | 2021-09        | 123.81            | 25.00 to 72.50 by 2.50, 74.00 to 174.00 by 0.50, 175.00 to 222.50 by 2.50 |
      Then the feed passes this clause, with no findings

    Scenario: A feed without the strike at the money fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                                             |
        | 2021-07-12 | 2021-09        | 123.81            | 25.00 to 72.50 by 2.50, 74.00 to 123.50 by 0.50, 124.50 to 174.00 by 0.50, 175.00 to 222.50 by 2.50 |
      Then the findings are:
        | code           | severity | strikes |
        | strike-missing | error    | 124.00  |

    @R35
    Scenario: No strike at or below zero is required
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                        |
        | 2021-07-12 | 2021-09        | 40.15             | 0.50 to 90.00 by 0.50, 92.50 to 140.00 by 2.50 |
      Then the feed passes this clause, with no findings

    @R35
    Scenario: Strikes at or below zero may be listed
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2021-07-12 | 2021-09        | 40.15             | -12.50 to 0.00 by 0.50, 0.50 to 90.00 by 0.50, 92.50 to 140.00 by 2.50 |
      Then the feed passes this clause, with no findings

    Scenario: Until August 2020, no strike below $10.50 was required
      Given the December 2019 contract is trading on Tuesday 22 January 2019
      And the underlying settled at 54.04 on the business day before
      Then puts and calls are listed at least:
        | part               | strikes                  |
        | band               | 10.50 to 104.00 by 0.50  |
        | upper tier at 2.50 | 105.00 to 152.50 by 2.50 |

    Scenario: A feed of that time passes without them
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                           |
        | 2019-01-22 | 2019-12        | 54.04             | 10.50 to 104.00 by 0.50, 105.00 to 152.50 by 2.50 |
      Then the feed passes this clause, with no findings

    @R34
    Scenario: A far month with a strike or two is listed on request
      When a feed lists:
        | trade date | contract month | underlying settle | strikes        |
        | 2021-07-12 | 2022-08        | 123.81            | 124.00, 124.50 |
      Then this clause is not checked, because "on request"
      And there are no findings

    @R34
    Scenario Outline: A nearer month, or a fuller one, fails without its ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2021-07-12 | <month>        | 123.81            | <strikes> |
      Then every finding is "strike-missing", as an error

      Examples:
        | month   | strikes                | why                  |
        | 2022-07 | 124.00, 124.50         | only 12 months ahead |
        | 2022-08 | 124.00, 124.50, 125.00 | three strikes        |

    @R34
    Scenario: A strike off the grid is a warning
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | strikes        |
        | 2021-07-12 | 2021-09        | 124.50, 124.25 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 124.25  |

    @R30
    Scenario: A feed of today is not held to this ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes        |
        | 2026-03-02 | 2026-06        | 123.81            | 124.00, 124.25 |
      Then this clause is not checked, because "known only"
      And there are no findings

    @R30
    Scenario: A resolution brings it up to date
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.50 |
        | strikes each side | 5    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                  |
        | 2026-03-02 | 2026-06        | 123.81            | 121.50 to 126.00 by 0.50 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 126.50  |

    @R30 @R35
    Scenario: A resolution brings the tiers up to date too
      Given this resolutions file:
        """
        version: 1
        resolutions:
          - product: LO
            source: a made-up table
            effective: 2026-01-02
            terms: {strike_increment: 0.50, strikes_each_side: 2}
            tiers: [{strikes: 2, increment: 2.50}]
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                              |
        | 2026-03-02 | 2026-06        | 61.30             | 57.50, 60.00 to 62.50 by 0.50, 65.00 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 67.50   |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term                   | day               | standing       |
        | strikes each side      | 31 July 2018      | is not checked |
        | strikes each side      | 1 August 2018     | is checked     |
        | strikes each side      | 30 September 2021 | is checked     |
        | strikes each side      | 1 October 2021    | is not checked |
        | lowest required strike | 31 August 2020    | is checked     |
        | lowest required strike | 1 September 2020  | is not checked |

    @R30
    Scenario Outline: Even today, ten calls and no puts are a warning, and an error if the product is owed
      Given the vendor owes:
        | products | <owed> |
      When a feed lists:
        | trade date | contract month | strikes                | put call |
        | 2026-03-02 | 2026-06        | 60.00 to 64.50 by 0.50 | C        |
        | 2026-03-02 | 2026-07        | 60.00 to 64.00 by 0.50 | both     |
      Then the findings are:
        | code         | severity   | contract month | put call |
        | ladder-short | <severity> | 2026-06        | P        |

      Examples:
        | owed | severity |
        |      | warning  |
        | LO   | error    |

    @R34
    Scenario: A far month on request that is not owed does not count against this clause
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.50 |
        | strikes each side | 1    |
      And the vendor owes:
        | contracts | LO:2026-06 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2026-03-02 | 2026-06        | 60.00             | 59.50 to 60.50 by 0.50 |
        | 2026-03-02 | 2029-06        | 60.00             | 60.00                  |
      Then the feed passes this clause, with no findings

  @310.prices @R29
  Rule: 310.prices Prices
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

    @R29
    Scenario Outline: A price that may be a cabinet's only warns
      When a feed lists:
        | contract month | put call | strike | price   |
        | 2026-06        | C        | 60.00  | <price> |
      Then the findings are:
        | code           | severity   |
        | price-off-tick | <severity> |

      Examples:
        | price | severity |
        | 0.002 | warning  |
        | 0.003 | error    |
