Feature: 116 Silver
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 116. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the SO option

  @116.expiry @R29
  Rule: 116.expiry Expiry
    The option expires on the fourth business day from the end of the month
    before its contract month. If that is a Friday, or the eve of an exchange
    holiday, it expires a business day sooner, and so on until it is neither.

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

    Reading R33, Fridays and holiday eves in metals: An expiry that falls on a
    Friday, or on the day before a holiday, moves back one business day. The
    specification does not say what happens if the new day is also a Friday or
    the day before a holiday. CME's Daily Bulletin of 26 January 2022 shows the
    gold and silver options of December 2022 expiring on Tuesday 22 November,
    which is two moves back. So the checker repeats the move, and treats the
    date that is reached after only one move as wrong.

    Scenario Outline: Published dates
      Then the <month> contract expires on <day>

      Examples:
        | month          | day                       | why                                               |
        | February 2011  | Wednesday 26 January 2011 | an ordinary month end                             |
        | June 2011      | Wednesday 25 May 2011     | Monday 30 May is Memorial Day                     |
        | September 2011 | Thursday 25 August 2011   | 26 August is a Friday; from CME Clearing's notice |
        | April 2014     | Wednesday 26 March 2014   | from clearing advisory 14-119                     |

    Scenario: A feed with the right date passes
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-04-24 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-04-25 |
      Then the only finding is "expiry-wrong", expecting 2025-04-24

    @R5
    Scenario: A month is listed through its expiry day
      Then the May 2025 contract can be listed on Thursday 24 April 2025
      And the May 2025 contract cannot be listed on Friday 25 April 2025

    Scenario: The eve of a holiday is avoided too
      Counting 31, 28, 27 and 25 October ends on the eve of the closure.

      Given the exchange closes specially on Wednesday 26 October 2016
      Then the November 2016 contract expires on Monday 24 October 2016

    @R33
    Scenario: The move is repeated, as CME published for December 2022
      Friday 25 November follows Thanksgiving, and the 23rd is its eve.

      Then the December 2022 contract expires on Tuesday 22 November 2022

    @R33
    Scenario: A feed that stops after one move fails
      When a feed lists:
        | contract month | expiry     |
        | 2022-12        | 2022-11-23 |
      Then the only finding is "expiry-wrong", expecting 2022-11-22

    @R31
    Scenario: A month that could be listed, 60 months ahead, may keep its date after a new holiday
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-09-27, announced: 2030-10-02, reason: a made-up holiday}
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
          - {date: 2035-09-27, announced: 2030-10-01, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-10        | 2035-09-25 |
      Then the only finding is "expiry-wrong", expecting 2035-09-24

    @R30
    Scenario: The rule is not known for an expiry before January 2011
      Then the expiry of the January 2011 contract is not checked
      And the expiry of the February 2011 contract is checked

  @116.underlying_expiry @R29
  Rule: 116.underlying_expiry Underlying's expiry
    SI ends on the third business day from the end of its contract month. A
    feed's rows for the future are held to this.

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
      Then the <month> future expires on <day>

      Examples:
        | month      | day                    | why                            |
        | July 2021  | Wednesday 28 July 2021 | a month that ends at a weekend |
        | May 2022   | Thursday 26 May 2022   | Monday 30 May is Memorial Day  |
        | March 2022 | Tuesday 29 March 2022  | an ordinary month end          |

    Scenario: A feed with the right date passes
      When a feed lists:
        | product | contract month | expiry     |
        | SI      | 2025-12        | 2025-12-29 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | SI      | 2025-12        | 2025-12-30 |
      Then the only finding is "expiry-wrong", expecting 2025-12-29

    @R30
    Scenario: The rule is not known for an expiry before June 2021
      Then the expiry of the May 2021 future is not checked
      And the expiry of the June 2021 future is checked

  @116.type @R29
  Rule: 116.type Type of option
    The option is American. Exercise gives one SI future: that of the same month
    if it is March, May, July, September or December, and otherwise of the next
    such month.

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
      And the underlying is "SI"
      And the exercise style is "american"
      And exercising a call gives a long position

    Scenario Outline: Each month's future
      Then the <month> 2021 contract is on the <future> 2021 future

      Examples:
        | month     | future    |
        | January   | March     |
        | February  | March     |
        | March     | March     |
        | April     | May       |
        | May       | May       |
        | June      | July      |
        | July      | July      |
        | August    | September |
        | September | September |
        | October   | December  |
        | November  | December  |
        | December  | December  |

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

  @116.strikes @R29
  Rule: 116.strikes Later strikes
    Around the strike nearest to the future's last settlement there are 40
    strikes $0.25 apart on each side, as puts and as calls. Strikes $0.05 apart
    are allowed too. The exchange adds finer strikes on request, so one off the
    grid is only a warning.

    The ladder is known only from February 2020 to July 2020, and the grid up to
    November 2023. The ladder now stands in a table under Rule 300.20, which was
    not found, so a later feed is checked only if a resolution states it.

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
      Given the September 2020 contract is trading on Wednesday 22 July 2020
      And the underlying settled at 21.557 on the business day before
      Then puts and calls are listed at least:
        | part | strikes                |
        | band | 11.50 to 31.50 by 0.25 |

    Scenario: A feed with just those strikes passes
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2020-07-22 | 2020-09        | 21.557            | 11.50 to 31.50 by 0.25 |
      Then the feed passes this clause, with no findings

    Scenario: A feed without the strike at the money fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                        |
        | 2020-07-22 | 2020-09        | 21.557            | 11.50 to 21.25 by 0.25, 21.75 to 31.50 by 0.25 |
      Then the findings are:
        | code           | severity | strikes |
        | strike-missing | error    | 21.50   |

    @R6
    Scenario: October's ladder is centred on the December future
      Given the settlements are:
        | trade date | product | contract month | settle |
        | 2020-07-21 | SI      | 2020-10        | 19.000 |
        | 2020-07-21 | SI      | 2020-12        | 21.557 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2020-07-22 | 2020-10        | 11.50 to 31.25 by 0.25 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 31.50   |

    @R35
    Scenario: No strike at or below zero is required
      When a feed lists:
        | trade date | contract month | underlying settle | strikes               |
        | 2020-07-22 | 2020-09        | 8.1               | 0.25 to 18.00 by 0.25 |
      Then the feed passes this clause, with no findings

    @R34
    Scenario: A far month with a strike or two is listed on request
      When a feed lists:
        | trade date | contract month | underlying settle | strikes      |
        | 2020-07-22 | 2021-08        | 21.557            | 21.50, 21.75 |
      Then this clause is not checked, because "on request"
      And there are no findings

    @R34
    Scenario Outline: A nearer month, or a fuller one, fails without its ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2020-07-22 | <month>        | 21.557            | <strikes> |
      Then every finding is "strike-missing", as an error

      Examples:
        | month   | strikes             | why                  |
        | 2021-07 | 21.50, 21.75        | only 12 months ahead |
        | 2021-08 | 21.50, 21.75, 22.00 | three strikes        |

    @R34
    Scenario: A strike off the grid is a warning
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | strikes       |
        | 2020-07-22 | 2020-09        | 21.55, 21.525 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 21.525  |

    @R30
    Scenario: A feed of today is not held to this ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes       |
        | 2026-03-02 | 2026-06        | 21.557            | 21.50, 21.525 |
      Then this clause is not checked, because "known only"
      And there are no findings

    @R30
    Scenario: A resolution brings it up to date
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.25 |
        | strikes each side | 5    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2026-03-02 | 2026-06        | 21.557            | 20.25 to 22.50 by 0.25 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 22.75   |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term              | day              | standing       |
        | strikes each side | 31 January 2020  | is not checked |
        | strikes each side | 1 February 2020  | is checked     |
        | strikes each side | 31 July 2020     | is checked     |
        | strikes each side | 1 August 2020    | is not checked |
        | strike increment  | 31 January 2020  | is not checked |
        | strike increment  | 1 February 2020  | is checked     |
        | strike increment  | 30 November 2023 | is checked     |
        | strike increment  | 1 December 2023  | is not checked |

  @116.prices @R29
  Rule: 116.prices Prices
    Prices are dollars for one troy ounce, in steps of $0.001.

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
      Then the unit is "troy ounce"
      And the tick is "0.001"
      And a price of 0.123 is valid
      And a price of 0.1235 is invalid

    Scenario: A price between two steps fails
      When a feed lists:
        | contract month | price  |
        | 2025-05        | 0.1235 |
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
