Feature: 1011 Crude Oil Weekly
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 1011. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the LO2 option

  @1011.expiry @R29
  Rule: 1011.expiry Expiry
    A weekly expires on the weekday that its code stands for: ML1 to ML5 on
    Monday, NL1 to NL5 on Tuesday, WL1 to WL5 on Wednesday, XL1 to XL5 on
    Thursday, LO1 to LO5 on Friday. The digit is that weekday's rank in the
    contract month. One whose day is a holiday, if it is listed at all, expires
    on the business day before. The business day after passes too, except for a
    Friday's weekly, which is known to move back.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R37, Weeklies on holidays and on the monthly option's last day: No
    weekly option expires on a day when the exchange is closed. If the
    exchange's rule for such a day is not known, a feed may either move the
    weekly or leave it out. The weekly may move to the business day before or to
    the business day after, unless a source says which way it moves. If the
    exchange says that no weekly is listed on a holiday, or on the monthly
    option's last day, then listing that weekly is an error. It is only a
    warning if the source for that rule is weak.

    Scenario Outline: Dates
      Given the <code> option
      Then the <month> contract expires on <day>

      Examples:
        | code | month      | day                    | source      |
        | LO4  | April 2014 | Friday 25 April 2014   | published   |
        | LO3  | May 2014   | Friday 16 May 2014     | published   |
        | ML5  | June 2026  | Monday 29 June 2026    | by the rule |
        | NL1  | June 2026  | Tuesday 2 June 2026    | by the rule |
        | WL2  | June 2026  | Wednesday 10 June 2026 | by the rule |
        | XL3  | June 2026  | Thursday 18 June 2026  | by the rule |

    Scenario: A feed that is a day early fails
      When a feed lists:
        | contract month | expiry     |
        | 2026-06        | 2026-06-11 |
      Then the only finding is "expiry-wrong", expecting 2026-06-12

    @R37
    Scenario: A weekly cannot expire on a holiday
      When a feed lists:
        | product | contract month | expiry     |
        | LO1     | 2020-07        | 2020-07-03 |
      Then the only finding is "expiry-wrong", expecting 2020-07-02

    @R37
    Scenario: A holiday may move a weekly either way, where no source says which
      When a feed lists:
        | product | contract month | expiry     |
        | ML3     | 2024-01        | 2024-01-16 |
        | ML3     | 2024-02        | 2024-02-16 |
      Then there are no findings

    @R37
    Scenario: A Friday's weekly cannot move forward from a holiday
      When a feed lists:
        | product | contract month | expiry     |
        | LO1     | 2020-07        | 2020-07-06 |
      Then the only finding is "expiry-wrong", expecting 2020-07-02

    Scenario: A weekly is listed through its expiry day
      Then the June 2026 contract can be listed on Friday 12 June 2026
      And the June 2026 contract cannot be listed on Monday 15 June 2026

    Scenario: A vendor's row under the monthly code is told by its expiry
      Then the LO weekly that expires on Friday 12 June 2026 is LO2 June 2026

  @1011.months @R29
  Rule: 1011.months Trading months
    Friday's weeklies began in April 2014, Monday's and Wednesday's in 2023, and
    the others on 22 July 2024. No Wednesday weekly is listed on a holiday. A
    third party says the same of every weekday from May 2024, so listing one of
    those is a warning. Four weeks of each weekday are listed at a time.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R36, Weeklies that cannot exist: The digit in a weekly option's code
    says whether it belongs to the first, second or a later occurrence of its
    weekday in the contract month. Holidays are included in that count. So a
    month with only four Mondays has no weekly for a fifth Monday. A weekly also
    cannot exist before the exchange launched the weeklies of its weekday. If
    only the month or year of that launch is known, a weekly in that month or
    year may be either listed or left out.

    Reading R37, Weeklies on holidays and on the monthly option's last day: No
    weekly option expires on a day when the exchange is closed. If the
    exchange's rule for such a day is not known, a feed may either move the
    weekly or leave it out. The weekly may move to the business day before or to
    the business day after, unless a source says which way it moves. If the
    exchange says that no weekly is listed on a holiday, or on the monthly
    option's last day, then listing that weekly is an error. It is only a
    warning if the source for that rule is weak.

    Reading R39, The weeklies that are owed: The exchange lists four weeks of
    options for each weekday, but the day on which the fourth week opens is not
    known. So a feed that owes a family of weeklies must have the next three
    weeks, apart from any weekly that the exchange might not have listed. If a
    weekday has no rows at all, that is only a warning, because some vendors
    carry only the Friday weeklies. A weekly that the feed had on an earlier day
    is owed until it expires.

    @R36 @R37
    Scenario Outline: Which weeklies exist
      Given the <code> option
      Then the <month> contract <standing>

      Examples:
        | code | month          | standing                        | why                                           |
        | LO3  | March 2014     | cannot exist                    | 21 March is before the launch                 |
        | LO2  | April 2014     | may be listed or not            | 11 April is in the month of the launch        |
        | LO4  | April 2014     | is listed as usual              | 25 April is a published date                  |
        | ML2  | December 2023  | may be listed or not            | 11 December is in the year of the launch      |
        | WL2  | December 2023  | may be listed or not            | 13 December is in the year of the launch      |
        | ML2  | January 2024   | is listed as usual              | 8 January is after it                         |
        | WL2  | January 2024   | is listed as usual              | 10 January is after it                        |
        | WL4  | December 2024  | cannot exist                    | 25 December is Christmas Day                  |
        | LO5  | March 2024     | may be listed or not            | 29 March is Good Friday                       |
        | ML4  | May 2024       | is not listed, by a weak source | 27 May is Memorial Day                        |
        | LO4  | December 2026  | is not listed, by a weak source | 25 December is Christmas Day                  |
        | XL3  | September 2026 | is listed as usual              | 17 September is the monthly option's last day |

    @R36
    Scenario: A fifth Monday in a month with four fails
      When a feed lists:
        | product | contract month |
        | ML5     | 2026-01        |
      Then the only finding is "no-such-weekly", expecting not listed

    @R37
    Scenario: That rule is taken to hold from May 2024
      Given the exchange closes specially on Friday 26 April 2024
      And the LO4 option
      Then the April 2024 contract may be listed or not

    @R36
    Scenario: A month with four Mondays has no fifth
      Given the ML5 option
      Then the January 2026 contract cannot be listed on Friday 2 January 2026

    @R36
    Scenario Outline: No weekly is listed before its weekday was launched
      When a feed lists:
        | trade date   | product | contract month |
        | <day before> | <code>  | <month>        |
        | <earliest>   | <code>  | <month>        |
      Then the findings are:
        | code             | severity | trade date   |
        | listed-too-early | error    | <day before> |

      Examples:
        | code | month   | day before | earliest   |
        | ML4  | 2023-01 | 2022-12-30 | 2023-01-03 |
        | NL5  | 2024-07 | 2024-07-19 | 2024-07-22 |
        | WL2  | 2023-01 | 2022-12-30 | 2023-01-03 |
        | XL1  | 2024-08 | 2024-07-19 | 2024-07-22 |
        | LO2  | 2014-04 | 2014-03-31 | 2014-04-01 |

    @R39
    Scenario: A family that is owed has the next three weeks
      Given the vendor owes:
        | products | LO-weekly |
      When a feed lists:
        | trade date | product | contract month |
        | 2026-10-02 | LO1     | 2026-10        |
        | 2026-10-02 | LO2     | 2026-10        |
      Then the findings are:
        | code            | severity | product   |
        | month-missing   | error    | LO3       |
        | weekday-missing | warning  | LO-weekly |

  @1011.underlying_expiry @R29
  Rule: 1011.underlying_expiry Underlying's expiry
    CL ends three business days before the 25th of the month before its contract
    month, or four if the 25th is closed. A feed's rows for the future are held
    to this.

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
        | month         | day                       |
        | March 2026    | Friday 20 February 2026   |
        | May 2026      | Tuesday 21 April 2026     |
        | February 2026 | Tuesday 20 January 2026   |
        | October 2026  | Tuesday 22 September 2026 |
        | November 2026 | Tuesday 20 October 2026   |

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | CL      | 2026-12        | 2026-11-23 |
        | LO2     | 2026-06        | 2026-06-12 |
      Then the only finding is "expiry-wrong", expecting 2026-11-20

    @R30
    Scenario: The rule is not known for an expiry before January 2014
      Then the expiry of the January 2014 future is not checked
      And the expiry of the February 2014 future is checked

  @1011.type @R29
  Rule: 1011.type Type of option
    The option is American, as the monthly is; that is assumed, so another style
    only warns. Exercise gives one CL future: that of the first LO month to
    expire after the weekly.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Reading R38, A weekly's future: A weekly option is on the same future as the
    first monthly option that expires after the weekly does. CME states this
    rule for crude oil. For metals the rule is inferred from prices, and for
    natural gas it is assumed. So for metals and gas, a feed that gives another
    month of the future gets only a warning.

    Scenario: The terms
      Then the settlement type is "futures"
      And the underlying is "CL"
      And the exercise style is "american"

    @R38
    Scenario Outline: Each weekly's future
      Given the <code> option
      Then the <month> contract is on the <future> future

      Examples:
        | code | month          | future        | why                                        |
        | LO2  | February 2026  | March 2026    | 13 February is before LO ends on the 17th  |
        | NL3  | February 2026  | April 2026    | 17 February is not                         |
        | WL3  | April 2026     | May 2026      | 15 April is before LO ends on the 16th     |
        | XL3  | April 2026     | June 2026     | 16 April is not                            |
        | NL2  | January 2026   | February 2026 | 13 January is before LO ends on the 14th   |
        | WL2  | January 2026   | March 2026    | 14 January is not                          |
        | WL3  | September 2026 | October 2026  | 16 September is before LO ends on the 17th |
        | XL3  | September 2026 | November 2026 | 17 September is not                        |
        | WL2  | October 2026   | November 2026 | 14 October is before LO ends on the 15th   |
        | XL3  | October 2026   | December 2026 | 15 October is not                          |

    Scenario: A feed with another style gets a warning
      When a feed lists:
        | contract month | exercise style |
        | 2026-06        | european       |
      Then the findings are:
        | code       | severity | expected |
        | term-wrong | warning  | american |

    @R38
    Scenario: A feed with another future fails
      When a feed lists:
        | contract month | underlying |
        | 2026-06        | CLN27      |
      Then the findings are:
        | code       | severity | expected   |
        | term-wrong | error    | CL 2026-07 |

  @1011.strikes @R29
  Rule: 1011.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. From
    February to July 2020 every strike seen is a multiple of $0.50. From 28 June
    2021 there are strikes $0.25 apart. The exchange adds finer strikes on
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
        | trade date | contract month | strikes      |
        | 2020-02-10 | 2020-02        | 49.50, 49.75 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 49.75   |

    @R34
    Scenario: A resolution that brings the grid up to date allows the finer strikes
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      And a resolution from 2 January 2026 sets:
        | strike increment | 0.50 |
      When a feed lists:
        | trade date | contract month | strikes       |
        | 2026-06-01 | 2026-06        | 61.25, 61.125 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 61.125  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term                    | day             | standing       |
        | strike increment        | 31 January 2020 | is not checked |
        | strike increment        | 1 February 2020 | is checked     |
        | strike increment        | 31 July 2020    | is checked     |
        | strike increment        | 1 August 2020   | is not checked |
        | finest strike increment | 27 June 2021    | is not checked |
        | finest strike increment | 28 June 2021    | is checked     |

  @1011.prices @R29
  Rule: 1011.prices Prices
    Prices are dollars for one barrel, in steps of $0.01.

    Reading R29, Chapters drawn from specifications: The text of the optional
    chapters was not available. Their terms come from CME's specification pages
    and notices, and from real listings. So their clauses are named by topic,
    and not by the exchange's rule numbers. The checker does not judge their
    trading hours or price limits, nor which months of a monthly option are
    listed. It is not known whether these options allow cabinet trades, so a
    price of a fifth of a tick or less is only a warning.

    Scenario: The step
      Then the unit is "barrel"
      And the tick is "0.01"
      And a price of 1.23 is valid
      And a price of 1.235 is invalid

    Scenario: A price between two steps fails
      When a feed lists:
        | contract month | price |
        | 2026-06        | 1.235 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | error    |
