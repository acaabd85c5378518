Feature: 1010 Copper Weekly
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 1010. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the H2E option

  @1010.expiry @R29
  Rule: 1010.expiry Expiry
    A weekly expires on the weekday that its code stands for: H1M to H5M on
    Monday, H1T to H5T on Tuesday, H1W to H5W on Wednesday, H1R to H5R on
    Thursday, H1E to H5E on Friday. The digit is that weekday's rank in the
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
        | code | month         | day                     | source      |
        | H3E  | April 2021    | Friday 16 April 2021    | published   |
        | H4E  | November 2023 | Friday 24 November 2023 | published   |
        | H3M  | December 2023 | Monday 18 December 2023 | published   |
        | H1W  | March 2024    | Wednesday 6 March 2024  | published   |
        | H1T  | June 2026     | Tuesday 2 June 2026     | by the rule |
        | H3R  | June 2026     | Thursday 18 June 2026   | by the rule |

    Scenario: A feed that is a day early fails
      When a feed lists:
        | contract month | expiry     |
        | 2026-06        | 2026-06-11 |
      Then the only finding is "expiry-wrong", expecting 2026-06-12

    @R37
    Scenario: A weekly cannot expire on a holiday
      When a feed lists:
        | product | contract month | expiry     |
        | H4E     | 2026-12        | 2026-12-25 |
      Then the only finding is "expiry-wrong", expecting 2026-12-24

    @R37
    Scenario: A holiday may move a weekly either way, where no source says which
      When a feed lists:
        | product | contract month | expiry     |
        | H3M     | 2027-01        | 2027-01-19 |
        | H3M     | 2027-02        | 2027-02-12 |
      Then there are no findings

    @R37
    Scenario: A Friday's weekly cannot move forward from a holiday
      When a feed lists:
        | product | contract month | expiry     |
        | H4E     | 2026-12        | 2026-12-28 |
      Then the only finding is "expiry-wrong", expecting 2026-12-24

    Scenario: A weekly is listed through its expiry day
      Then the June 2026 contract can be listed on Friday 12 June 2026
      And the June 2026 contract cannot be listed on Monday 15 June 2026

    Scenario: A vendor's row under the monthly code is told by its expiry
      Then the HX weekly that expires on Friday 12 June 2026 is H2E June 2026

    @R30
    Scenario: The rule is not known for an expiry before January 2017
      Then the expiry of the December 2016 contract is not checked
      And the expiry of the January 2017 contract is checked

  @1010.months @R29
  Rule: 1010.months Trading months
    Monday's and Wednesday's weeklies began in May 2023, and Tuesday's and
    Thursday's on 22 January 2024. Today's rule for holidays is not known. A
    weekly may be left out on the monthly option's last day, and a Friday's on
    the day after it. Four weeks of each weekday are listed at a time.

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
        | code | month          | standing             | why                                                |
        | H3M  | April 2023     | cannot exist         | 17 April is before the launch                      |
        | H3M  | May 2023       | may be listed or not | 15 May is in the month of the launch               |
        | H3W  | May 2023       | may be listed or not | 17 May is in the month of the launch               |
        | H1M  | June 2023      | is listed as usual   | 5 June is after it                                 |
        | H1W  | June 2023      | is listed as usual   | 7 June is after it                                 |
        | H4E  | December 2026  | may be listed or not | 25 December is Christmas Day                       |
        | H4M  | April 2026     | may be listed or not | 27 April is the monthly option's last day          |
        | H4R  | September 2026 | may be listed or not | 24 September is that day, moved back from a Friday |
        | H4T  | December 2025  | may be listed or not | 23 December is that day, moved back twice          |
        | H4E  | September 2026 | may be listed or not | 25 September is the Friday after such a day        |
        | H4T  | April 2026     | is listed as usual   | 28 April is the Tuesday after one                  |

    @R36
    Scenario: A fifth Monday in a month with four fails
      When a feed lists:
        | product | contract month |
        | H5M     | 2026-01        |
      Then the only finding is "no-such-weekly", expecting not listed

    @R36
    Scenario: A month with four Mondays has no fifth
      Given the H5M option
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
        | H2M  | 2023-05 | 2023-04-28 | 2023-05-01 |
        | H5T  | 2024-01 | 2024-01-19 | 2024-01-22 |
        | H2W  | 2023-05 | 2023-04-28 | 2023-05-01 |
        | H1R  | 2024-02 | 2024-01-19 | 2024-01-22 |

    @R39
    Scenario: A family that is owed has the next three weeks
      Given the vendor owes:
        | products | HX-weekly |
      When a feed lists:
        | trade date | product | contract month |
        | 2026-10-02 | H1E     | 2026-10        |
        | 2026-10-02 | H2E     | 2026-10        |
      Then the findings are:
        | code            | severity | product   |
        | month-missing   | error    | H3E       |
        | weekday-missing | warning  | HX-weekly |

  @1010.underlying_expiry @R29
  Rule: 1010.underlying_expiry Underlying's expiry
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
        | H2E     | 2026-06        | 2026-06-12 |
      Then the only finding is "expiry-wrong", expecting 2026-12-29

    @R30
    Scenario: The rule is not known for an expiry before January 2015
      Then the expiry of the December 2014 future is not checked
      And the expiry of the January 2015 future is checked

  @1010.type @R29
  Rule: 1010.type Type of option
    The option is American. Exercise gives one HG future: that of the first HX
    month to expire after the weekly.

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

    Reading R38, A weekly's future: A weekly option is on the same future as the
    first monthly option that expires after the weekly does. CME states this
    rule for crude oil. For metals the rule is inferred from prices, and for
    natural gas it is assumed. So for metals and gas, a feed that gives another
    month of the future gets only a warning.

    Scenario: The terms
      Then the settlement type is "futures"
      And the underlying is "HG"
      And the exercise style is "american"

    @R38
    Scenario Outline: Each weekly's future
      Given the <code> option
      Then the <month> contract is on the <future> future

      Examples:
        | code | month         | future         | why                                    |
        | H4E  | April 2026    | May 2026       | 24 April is before HX ends on the 27th |
        | H4T  | April 2026    | July 2026      | 28 April is not                        |
        | H2E  | February 2026 | March 2026     | HX March expires next                  |
        | H2E  | June 2026     | July 2026      | HX July expires next                   |
        | H2E  | August 2026   | September 2026 | HX September expires next              |
        | H2E  | November 2026 | December 2026  | HX December expires next               |

    Scenario: A feed with another style fails
      When a feed lists:
        | contract month | exercise style |
        | 2026-06        | european       |
      Then the findings are:
        | code       | severity | expected |
        | term-wrong | error    | american |

    @R38
    Scenario: A feed with another future gets a warning
      When a feed lists:
        | contract month | underlying |
        | 2026-06        | HGN27      |
      Then the findings are:
        | code       | severity | expected   |
        | term-wrong | warning  | HG 2026-07 |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day              | standing       |
        | settlement type | 31 December 2016 | is not checked |
        | settlement type | 1 January 2017   | is checked     |

  @1010.value @R29
  Rule: 1010.value Size and cash value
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

  @1010.strikes @R29
  Rule: 1010.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. From
    February to July 2020 every strike seen is a whole cent. The exchange adds
    finer strikes on request, so one off the grid is only a warning.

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
        | 2020-02-10 | 2020-02        | 2.55, 2.555 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 2.555   |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term             | day             | standing       |
        | strike increment | 31 January 2020 | is not checked |
        | strike increment | 1 February 2020 | is checked     |
        | strike increment | 31 July 2020    | is checked     |
        | strike increment | 1 August 2020   | is not checked |

  @1010.prices @R29
  Rule: 1010.prices Prices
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
        | tick | 31 December 2016 | is not checked |
        | tick | 1 January 2017   | is checked     |
