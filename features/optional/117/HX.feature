Feature: 117 Copper
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 117. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the HX option

  @117.expiry @R29
  Rule: 117.expiry Expiry
    The option expires on the fourth business day from the end of the month
    before its contract month. If that is a Friday, or the eve of an exchange
    holiday, it expires a business day sooner, and so on.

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

    Reading R33, Fridays and holiday eves in metals: An expiry that falls on a
    Friday, or on the day before a holiday, moves back one business day. The
    specification does not say what happens if the new day is also a Friday or
    the day before a holiday. CME's Daily Bulletin of 26 January 2022 shows the
    gold and silver options of December 2022 expiring on Tuesday 22 November,
    which is two moves back. So the checker repeats the move, and treats the
    date that is reached after only one move as wrong.

    @R33
    Scenario Outline: Dates
      Then the <month> contract expires on <day>

      Examples:
        | month         | day                      | why                                       |
        | May 2021      | Tuesday 27 April 2021    | published                                 |
        | July 2021     | Thursday 24 June 2021    | published; 25 June is a Friday            |
        | December 2022 | Tuesday 22 November 2022 | past a Friday and the eve of Thanksgiving |

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | HXE     | 2021-07        | 2021-06-25 |
      Then the only finding is "expiry-wrong", expecting 2021-06-24

    @R30
    Scenario: The rule is not known for an expiry before January 2015
      Then the expiry of the January 2015 contract is not checked
      And the expiry of the February 2015 contract is checked

  @117.underlying_expiry @R29
  Rule: 117.underlying_expiry Underlying's expiry
    HG ends on the third business day from the end of its contract month. A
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

    Scenario Outline: Dates by the rule
      Then the <month> future expires on <day>

      Examples:
        | month         | day                        |
        | June 2026     | Friday 26 June 2026        |
        | November 2026 | Wednesday 25 November 2026 |

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | HG      | 2026-12        | 2026-12-30 |
      Then the only finding is "expiry-wrong", expecting 2026-12-29

    @R30
    Scenario: The rule is not known for an expiry before January 2015
      Then the expiry of the December 2014 future is not checked
      And the expiry of the January 2015 future is checked

  @117.type @R29
  Rule: 117.type Type of option
    The option is American. Exercise gives one HG future: that of the same month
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
      And the underlying is "HG"
      And the exercise style is "american"

    Scenario Outline: Each month's future
      Then the <month> 2021 contract is on the <future> 2021 future

      Examples:
        | month   | future    |
        | January | March     |
        | April   | May       |
        | July    | July      |
        | August  | September |
        | October | December  |

    Scenario: A feed with another style fails
      When a feed lists:
        | contract month | exercise style |
        | 2026-06        | european       |
      Then the only finding is "term-wrong", expecting american

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day              | standing       |
        | settlement type | 31 December 2014 | is not checked |
        | settlement type | 1 January 2015   | is checked     |

  @117.value @R29
  Rule: 117.value Size and cash value
    One contract is for 25,000 pounds.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Scenario: The size
      Then the contract size is "25000"

    Scenario: A feed with another size fails
      When a feed lists:
        | contract month | contract size |
        | 2026-06        | 2500          |
      Then the only finding is "term-wrong", expecting 25000

  @117.strikes @R29
  Rule: 117.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. In
    COMEX's bulletins of February and July 2020 every strike is a whole cent.
    The exchange adds finer strikes on request, so one off the grid is only a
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
        | trade date | contract month | strikes     |
        | 2020-07-22 | 2020-09        | 2.91, 2.915 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 2.915   |

    @R34
    Scenario Outline: Under a stated ladder, a far month may be listed on request
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.50 |
        | strikes each side | 2    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-03-02 | <month>        | 5.00              | <strikes> |
      Then there are no findings

      Examples:
        | month   | strikes    | why             |
        | 2027-04 | 5.00, 5.50 | 13 months ahead |

    @R34
    Scenario Outline: A nearer month, or a fuller one, fails without that ladder
      Given a resolution from 2 January 2026 sets:
        | strike increment  | 0.50 |
        | strikes each side | 2    |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-03-02 | <month>        | 5.00              | <strikes> |
      Then every finding is "strike-missing", as an error

      Examples:
        | month   | strikes          | why                  |
        | 2027-03 | 5.00, 5.50       | only 12 months ahead |
        | 2027-04 | 5.00, 5.50, 6.00 | three strikes        |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term             | day             | standing       |
        | strike increment | 31 January 2020 | is not checked |
        | strike increment | 1 February 2020 | is checked     |
        | strike increment | 31 July 2020    | is checked     |
        | strike increment | 1 August 2020   | is not checked |

  @117.prices @R29
  Rule: 117.prices Prices
    Prices are dollars for one pound, in steps of $0.0005.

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
      Then the unit is "pound"
      And the tick is "0.0005"
      And a price of 0.1235 is valid
      And a price of 0.12325 is invalid

    Scenario: A price between two steps fails
      When a feed lists:
        | contract month | price   |
        | 2026-06        | 0.12325 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | error    |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day              | standing       |
        | tick | 31 December 2014 | is not checked |
        | tick | 1 January 2015   | is checked     |
