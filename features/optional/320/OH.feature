Feature: 320 NY Harbor ULSD
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 320. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the OH option

  @320.expiry @R29
  Rule: 320.expiry Expiry
    The option expires three business days before HO of the same month.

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
        | month        | day                     | why                                   |
        | April 2009   | Thursday 26 March 2009  | an ordinary month end                 |
        | January 2010 | Monday 28 December 2009 | 25 December comes too early to matter |
        | July 2009    | Thursday 25 June 2009   | a weekend lies between                |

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

    @R32
    Scenario Outline: A published date and the rule both pass for December 2009
      When a feed lists:
        | contract month | expiry   |
        | 2009-12        | <expiry> |
      Then the feed passes this clause, with no findings

      Examples:
        | expiry     | why                  |
        | 2009-11-24 | by the rule          |
        | 2009-11-23 | as published in 2008 |

    @R31
    Scenario: A month that could be listed, 48 months ahead, may keep its date after a new holiday
      Given this calendar file:
        """
        version: 1
        holidays:
          - {date: 2035-09-26, announced: 2031-10-02, reason: a made-up holiday}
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
          - {date: 2035-09-26, announced: 2031-10-01, reason: a made-up holiday}
        """
      When a feed lists:
        | contract month | expiry     |
        | 2035-10        | 2035-09-25 |
      Then the only finding is "expiry-wrong", expecting 2035-09-24

    @R30
    Scenario: The rule is not known for an expiry before December 2008
      Then the expiry of the December 2008 contract is not checked
      And the expiry of the January 2009 contract is checked

  @320.underlying_expiry @R29
  Rule: 320.underlying_expiry Underlying's expiry
    HO ends on the last business day of the month before its contract month. A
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
        | month          | day                    | why                           |
        | September 2020 | Monday 31 August 2020  | an ordinary month end         |
        | November 2020  | Friday 30 October 2020 | 31 October is a Saturday      |
        | June 2021      | Friday 28 May 2021     | Monday 31 May is Memorial Day |

    Scenario: A feed with the right date passes
      When a feed lists:
        | product | contract month | expiry     |
        | HO      | 2025-12        | 2025-11-28 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | HO      | 2025-12        | 2025-12-01 |
      Then the only finding is "expiry-wrong", expecting 2025-11-28

    @R30
    Scenario: The rule is not known for an expiry before December 2008
      Then the expiry of the December 2008 future is not checked
      And the expiry of the January 2009 future is checked

  @320.type @R29
  Rule: 320.type Type of option
    The option is American. Exercise gives one HO future of the same month.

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
      And the underlying is "HO"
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

  @320.strikes @R29
  Rule: 320.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. In CME's
    bulletins of February 2020 to January 2021 every strike is a whole cent, zero among
    them. The exchange adds finer strikes on request, so one off the grid is
    only a warning.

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

    @R34 @R35
    Scenario Outline: Under a made-up ladder, no strike is required at or below zero, or of a far month with a strike or two
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.50 |
        | strikes each side | 2    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-03-02 | <month>        | 1.00              | <strikes> |
      Then there are no findings

      Examples:
        | month   | strikes              | why                  |
        | 2026-06 | 0.50 to 2.00 by 0.50 | zero is not required |
        | 2027-04 | 1.00, 1.50           | 13 months ahead      |

    @R34
    Scenario Outline: A nearer month, or a fuller one, fails without that ladder
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.50 |
        | strikes each side | 2    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-03-02 | <month>        | 1.00              | <strikes> |
      Then every finding is "strike-missing", as an error

      Examples:
        | month   | strikes          | why                  |
        | 2027-03 | 1.00, 1.50       | only 12 months ahead |
        | 2027-04 | 1.00, 1.50, 2.00 | three strikes        |

    @R34
    Scenario: A strike off the grid is a warning
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | strikes           |
        | 2020-07-22 | 2020-09        | 0.00, 1.21, 1.215 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 1.215   |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term             | day             | standing       |
        | strike increment | 31 January 2020 | is not checked |
        | strike increment | 1 February 2020 | is checked     |
        | strike increment | 31 January 2021 | is checked     |
        | strike increment | 1 February 2021 | is not checked |

  @320.prices @R29
  Rule: 320.prices Prices
    Prices are dollars for one gallon, in steps of $0.0001. The source is weak,
    so a price off the step only gets a warning.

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
      Then the unit is "gallon"
      And the tick is "0.0001"
      And a price of 0.0123 is valid
      And a price of 0.01235 is invalid

    @R30
    Scenario: A price between two steps gets a warning
      When a feed lists:
        | contract month | price   |
        | 2025-05        | 0.01235 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | warning  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day              | standing       |
        | tick | 31 December 2013 | is not checked |
        | tick | 1 January 2014   | only warns     |
