Feature: 504 Brent Crude Oil Futures-Style Margin
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 504. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the BZO option

  @504.expiry @R29
  Rule: 504.expiry Expiry
    The option expires three London business days before BZ of the same month.
    That is the fourth from the end of the second month before the contract
    month, or the fifth for a February contract. The rule began with March 2016.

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

    Reading R32, Published dates that depart from the rule: The exchange has
    published a few expiry dates that differ from its own rule, most of them
    near Thanksgiving or New Year. The option's chapter file lists those that
    are on record. A published date replaces the date that the rule gives. But
    if the date was published years ahead and nothing confirms it, both dates
    pass.

    Scenario Outline: Published dates
      Then the <month> contract expires on <day>

      Examples:
        | month          | day                       | why                                  |
        | September 2021 | Tuesday 27 July 2021      | an ordinary month end                |
        | October 2021   | Wednesday 25 August 2021  | Monday 30 August is a London holiday |
        | January 2022   | Thursday 25 November 2021 | London is open on Thanksgiving       |
        | February 2022  | Thursday 23 December 2021 | February, and two London holidays    |

    Scenario: A feed with the right date passes
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-03-26 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | contract month | expiry     |
        | 2025-05        | 2025-03-27 |
      Then the only finding is "expiry-wrong", expecting 2025-03-26

    @R5
    Scenario: A month is listed through its expiry day
      Then the May 2025 contract can be listed on Wednesday 26 March 2025
      And the May 2025 contract cannot be listed on Thursday 27 March 2025

    @R32
    Scenario Outline: A published date and the rule both pass for February 2024
      When a feed lists:
        | contract month | expiry   |
        | 2024-02        | <expiry> |
      Then the feed passes this clause, with no findings

      Examples:
        | expiry     | why                  |
        | 2023-12-21 | by the rule          |
        | 2023-12-22 | as published in 2019 |

    @R31
    Scenario Outline: A date that was published before London moved its spring holiday still passes
      When a feed lists:
        | contract month | expiry   |
        | 2022-07        | <expiry> |
      Then the feed passes this clause, with no findings

      Examples:
        | expiry     | why                           |
        | 2022-05-26 | by the rule, with 30 May open |
        | 2022-05-25 | as published in 2019          |

    @R31
    Scenario: A month that could be listed, 98 months ahead, may keep its date after a new holiday
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-10-29, announced: 2027-10-02, calendar: london, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-12        | 2035-10-26 |
      Then the feed passes this clause, with no findings

    @R31
    Scenario: A month that could not yet be listed takes the new date
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-10-29, announced: 2027-10-01, calendar: london, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-12        | 2035-10-26 |
      Then the only finding is "expiry-wrong", expecting 2035-10-25

    @R30
    Scenario: The rule is not known for an expiry before January 2016
      Then the expiry of the February 2016 contract is not checked
      And the expiry of the March 2016 contract is checked

  @504.underlying_expiry @R29
  Rule: 504.underlying_expiry Underlying's expiry
    BZ ends on the last London business day of the second month before its
    contract month. A February contract ends one London business day sooner. A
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
        | month         | day                       | why                                  |
        | October 2021  | Tuesday 31 August 2021    | an ordinary month end                |
        | October 2020  | Friday 28 August 2020     | Monday 31 August is a London holiday |
        | February 2022 | Thursday 30 December 2021 | a February contract                  |

    Scenario: A feed with the right date passes
      When a feed lists:
        | product | contract month | expiry     |
        | BZ      | 2025-12        | 2025-10-31 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | BZ      | 2025-12        | 2025-11-03 |
      Then the only finding is "expiry-wrong", expecting 2025-10-31

    @R30
    Scenario: The rule is not known for an expiry before January 2016
      Then the expiry of the February 2016 future is not checked
      And the expiry of the March 2016 future is checked

  @504.type @R29
  Rule: 504.type Type of option
    Exercise gives one BZ future of the same month. This is taken from the
    sister option OS, so a feed that differs only gets a warning.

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
      And the underlying is "BZ"
      And exercising a call gives a long position

    Scenario: A feed with another settlement type gets a warning
      When a feed lists:
        | contract month | settlement type |
        | 2025-05        | cash            |
      Then the findings are:
        | code       | severity | expected |
        | term-wrong | warning  | futures  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day              | standing       |
        | settlement type | 31 December 2015 | is not checked |
        | settlement type | 1 January 2016   | only warns     |

  @504.strikes @R29
  Rule: 504.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. In CME's
    Daily Bulletin of 22 January 2021 every strike is a multiple of $0.50. The
    exchange adds finer strikes on request, so one off the grid is only a
    warning.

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
        | trade date | contract month | strikes      |
        | 2021-01-22 | 2021-06        | 55.50, 55.75 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 55.75   |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term             | day              | standing       |
        | strike increment | 31 December 2020 | is not checked |
        | strike increment | 1 January 2021   | is checked     |
        | strike increment | 31 January 2021  | is checked     |
        | strike increment | 1 February 2021  | is not checked |

  @504.prices @R29
  Rule: 504.prices Prices
    Prices are dollars for one barrel, in steps of $0.01. The source is weak, so
    a price off the step only gets a warning.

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

    @R30
    Scenario: A price between two steps gets a warning
      When a feed lists:
        | contract month | price |
        | 2025-05        | 1.235 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | warning  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day              | standing       |
        | tick | 31 December 2015 | is not checked |
        | tick | 1 January 2016   | only warns     |
