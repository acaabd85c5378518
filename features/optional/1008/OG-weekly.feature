Feature: 1008 Gold Weekly
  These clauses rest on CME's specifications and on real listings, and not on
  the text of chapter 1008. Dates that are called published are real; the feeds
  are made up.

  Background:
    Given the OG2 option

  @1008.expiry @R29
  Rule: 1008.expiry Expiry
    A weekly expires on the weekday that its code stands for: G1M to G5M on
    Monday, G1T to G5T on Tuesday, G1W to G5W on Wednesday, G1R to G5R on
    Thursday, OG1 to OG5 on Friday. The digit is that weekday's rank in the
    contract month. One whose day is a holiday, if it is listed at all, expires
    on the business day before. The business day after passes too, since no
    source says which way it moves.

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
        | code | month         | day                        | source      |
        | OG5  | April 2021    | Friday 30 April 2021       | published   |
        | OG1  | December 2023 | Friday 1 December 2023     | published   |
        | G2M  | January 2024  | Monday 8 January 2024      | published   |
        | G5W  | November 2023 | Wednesday 29 November 2023 | published   |
        | G1T  | June 2026     | Tuesday 2 June 2026        | by the rule |
        | G3R  | June 2026     | Thursday 18 June 2026      | by the rule |

    Scenario: A feed that is a day early fails
      When a feed lists:
        | contract month | expiry     |
        | 2026-06        | 2026-06-11 |
      Then the only finding is "expiry-wrong", expecting 2026-06-12

    @R37
    Scenario: A weekly cannot expire on a holiday
      When a feed lists:
        | product | contract month | expiry     |
        | OG4     | 2026-12        | 2026-12-25 |
      Then the only finding is "expiry-wrong", expecting 2026-12-24

    @R37
    Scenario: A holiday may move a weekly either way, where no source says which
      When a feed lists:
        | product | contract month | expiry     |
        | G3M     | 2027-01        | 2027-01-19 |
        | G3M     | 2027-02        | 2027-02-12 |
        | OG4     | 2026-12        | 2026-12-28 |
      Then there are no findings

    @R37
    Scenario: A holiday moves a weekly by only one business day
      When a feed lists:
        | product | contract month | expiry     |
        | G3M     | 2027-01        | 2027-01-20 |
      Then the only finding is "expiry-wrong", expecting 2027-01-15

    @R37
    Scenario: A weekly that moves forward may expire in the next month
      When a feed lists:
        | trade date | product | contract month | expiry     |
        | 2027-06-01 | G5M     | 2027-05        | 2027-06-01 |
      Then there are no findings

    @R37
    Scenario: A row is taken for a weekly that moved, if its own day has none
      Then the OG weekly that expires on Monday 28 December 2026 is OG4 December 2026

    Scenario: A weekly is listed through its expiry day
      Then the June 2026 contract can be listed on Friday 12 June 2026
      And the June 2026 contract cannot be listed on Monday 15 June 2026

    Scenario: A vendor's row under the monthly code is told by its expiry
      Then the OG weekly that expires on Friday 12 June 2026 is OG2 June 2026

    @R30
    Scenario: The rule is not known for an expiry before February 2020
      Then the expiry of the January 2020 contract is not checked
      And the expiry of the February 2020 contract is checked

  @1008.months @R29
  Rule: 1008.months Trading months
    Monday's and Wednesday's weeklies began in May 2023, and Tuesday's and
    Thursday's on 22 January 2024. It seems that none is listed on the monthly
    option's last day, so listing one is a warning. The rule for holidays is not
    known. Four weeks of each weekday are listed at a time.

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
        | code | month          | standing                        | why                                                |
        | G3M  | April 2023     | cannot exist                    | 17 April is before the launch                      |
        | G3M  | May 2023       | may be listed or not            | 15 May is in the month of the launch               |
        | G3W  | May 2023       | may be listed or not            | 17 May is in the month of the launch               |
        | G1M  | June 2023      | is listed as usual              | 5 June is after it                                 |
        | G1W  | June 2023      | is listed as usual              | 7 June is after it                                 |
        | OG4  | December 2026  | may be listed or not            | 25 December is Christmas Day                       |
        | G4M  | April 2026     | is not listed, by a weak source | 27 April is the monthly option's last day          |
        | G4R  | September 2026 | is not listed, by a weak source | 24 September is that day, moved back from a Friday |
        | G4T  | December 2025  | is not listed, by a weak source | 23 December is that day, moved back twice          |

    @R36
    Scenario: A fifth Monday in a month with four fails
      When a feed lists:
        | product | contract month |
        | G5M     | 2026-01        |
      Then the only finding is "no-such-weekly", expecting not listed

    @R36
    Scenario: A month with four Mondays has no fifth
      Given the G5M option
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
        | G2M  | 2023-05 | 2023-04-28 | 2023-05-01 |
        | G5T  | 2024-01 | 2024-01-19 | 2024-01-22 |
        | G2W  | 2023-05 | 2023-04-28 | 2023-05-01 |
        | G1R  | 2024-02 | 2024-01-19 | 2024-01-22 |

    @R39
    Scenario: A family that is owed has the next three weeks
      Given the vendor owes:
        | products | OG-weekly |
      When a feed lists:
        | trade date | product | contract month |
        | 2026-10-02 | OG1     | 2026-10        |
        | 2026-10-02 | OG2     | 2026-10        |
      Then the findings are:
        | code            | severity | product   |
        | month-missing   | error    | OG3       |
        | weekday-missing | warning  | OG-weekly |

  @1008.underlying_expiry @R29
  Rule: 1008.underlying_expiry Underlying's expiry
    GC ends on the third business day from the end of its contract month. A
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
        | GC      | 2026-12        | 2026-12-30 |
        | OG2     | 2026-06        | 2026-06-12 |
      Then the only finding is "expiry-wrong", expecting 2026-12-29

    @R30
    Scenario: The rule is not known for an expiry before June 2021
      Then the expiry of the May 2021 future is not checked
      And the expiry of the June 2021 future is checked

  @1008.type @R29
  Rule: 1008.type Type of option
    The option is American, as the monthly is; that is assumed, so another style
    only warns. Exercise gives one GC future: that of the first OG month to
    expire after the weekly.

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
      And the underlying is "GC"
      And the exercise style is "american"

    @R38
    Scenario Outline: Each weekly's future
      Given the <code> option
      Then the <month> contract is on the <future> future

      Examples:
        | code | month          | future        | why                                    |
        | G4W  | March 2026     | April 2026    | 25 March is before OG ends on the 26th |
        | OG4  | March 2026     | June 2026     | 27 March is not                        |
        | OG2  | January 2026   | February 2026 | OG February expires next               |
        | OG2  | May 2026       | June 2026     | OG June expires next                   |
        | OG2  | July 2026      | August 2026   | OG August expires next                 |
        | OG2  | September 2026 | October 2026  | OG October expires next                |
        | OG2  | November 2026  | December 2026 | OG December expires next               |

    Scenario: A feed with another style gets a warning
      When a feed lists:
        | contract month | exercise style |
        | 2026-06        | european       |
      Then the findings are:
        | code       | severity | expected |
        | term-wrong | warning  | american |

    @R38
    Scenario: A feed with another future gets a warning
      When a feed lists:
        | contract month | underlying |
        | 2026-06        | GCQ27      |
      Then the findings are:
        | code       | severity | expected   |
        | term-wrong | warning  | GC 2026-08 |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day             | standing       |
        | settlement type | 31 January 2020 | is not checked |
        | settlement type | 1 February 2020 | is checked     |
        | exercise style  | 31 January 2020 | is not checked |
        | exercise style  | 1 February 2020 | only warns     |

  @1008.strikes @R29
  Rule: 1008.strikes Later strikes
    How many strikes are listed is not known, so no ladder is checked. From
    February 2020 to November 2023 every strike seen is a multiple of $5. The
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
        | trade date | contract month | strikes          |
        | 2020-02-10 | 2020-02        | 1575.00, 1577.50 |
      Then the findings are:
        | code            | severity | strikes |
        | strike-off-grid | warning  | 1577.50 |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term             | day              | standing       |
        | strike increment | 31 January 2020  | is not checked |
        | strike increment | 1 February 2020  | is checked     |
        | strike increment | 30 November 2023 | is checked     |
        | strike increment | 1 December 2023  | is not checked |

  @1008.prices @R29
  Rule: 1008.prices Prices
    Prices are dollars for one troy ounce, in steps of $0.10.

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
      And the tick is "0.10"
      And a price of 12.30 is valid
      And a price of 12.35 is invalid

    Scenario: A price between two steps fails
      When a feed lists:
        | contract month | price |
        | 2026-06        | 12.35 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | error    |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day             | standing       |
        | tick | 31 January 2020 | is not checked |
        | tick | 1 February 2020 | is checked     |
