Feature: ON-weekly Henry Hub Natural Gas Weekly
  These clauses rest on CME's specifications and on real listings, and not on
  the text of a chapter, whose number was not found. Dates that are called
  published are real; the feeds are made up.

  Background:
    Given the ON2 option

  @ON-weekly.expiry @R29
  Rule: ON-weekly.expiry Expiry
    A weekly expires on the weekday that its code stands for: ON1 to ON5 on
    Friday. The digit is that weekday's rank in the contract month. One whose
    day is a holiday, if it is listed at all, expires on the business day
    before. The business day after passes too, since no source says which way it
    moves.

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
        | code | month         | day                     | source    |
        | ON5  | December 2022 | Friday 30 December 2022 | published |

    Scenario: A feed that is a day early fails
      When a feed lists:
        | contract month | expiry     |
        | 2026-06        | 2026-06-11 |
      Then the only finding is "expiry-wrong", expecting 2026-06-12

    @R37
    Scenario: A weekly cannot expire on a holiday
      When a feed lists:
        | product | contract month | expiry     |
        | ON4     | 2026-12        | 2026-12-25 |
      Then the only finding is "expiry-wrong", expecting 2026-12-24

    @R37
    Scenario: A holiday may move a weekly either way, where no source says which
      When a feed lists:
        | product | contract month | expiry     |
        | ON4     | 2026-12        | 2026-12-28 |
        | ON1     | 2027-01        | 2026-12-31 |
      Then there are no findings

    Scenario: A weekly is listed through its expiry day
      Then the June 2026 contract can be listed on Friday 12 June 2026
      And the June 2026 contract cannot be listed on Monday 15 June 2026

    Scenario: A vendor's row under the monthly code is told by its expiry
      Then the ON weekly that expires on Friday 12 June 2026 is ON2 June 2026

    @R30
    Scenario: The rule is not known for an expiry before December 2022
      Then the expiry of the November 2022 contract is not checked
      And the expiry of the December 2022 contract is checked

  @ON-weekly.months @R29
  Rule: ON-weekly.months Trading months
    It is not known whether a weekly is listed on a holiday, or on the monthly
    option's last day. How many weeks are listed is not known.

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

    @R36 @R37
    Scenario Outline: Which weeklies exist
      Given the <code> option
      Then the <month> contract <standing>

      Examples:
        | code | month         | standing             | why                                          |
        | ON2  | June 2026     | is listed as usual   | 12 June is an ordinary Friday                |
        | ON4  | December 2026 | may be listed or not | 25 December is Christmas Day                 |
        | ON4  | December 2025 | may be listed or not | 26 December is the monthly option's last day |

    @R36
    Scenario: A fifth Friday in a month with four fails
      When a feed lists:
        | product | contract month |
        | ON5     | 2026-02        |
      Then the only finding is "no-such-weekly", expecting not listed

    @R36
    Scenario: A month with four Fridays has no fifth
      Given the ON5 option
      Then the February 2026 contract cannot be listed on Monday 2 February 2026

  @ON-weekly.underlying_expiry @R29
  Rule: ON-weekly.underlying_expiry Underlying's expiry
    NG ends on the third business day from the end of the month before its
    contract month. A feed's rows for the future are held to this.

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

    Scenario Outline: Dates by the rule
      Then the <month> future expires on <day>

      Examples:
        | month         | day                        |
        | June 2026     | Wednesday 27 May 2026      |
        | November 2026 | Wednesday 28 October 2026  |
        | January 2028  | Wednesday 29 December 2027 |

    Scenario: A feed that is a business day late fails
      When a feed lists:
        | product | contract month | expiry     |
        | NG      | 2026-12        | 2026-11-27 |
        | ON2     | 2026-06        | 2026-06-12 |
      Then the only finding is "expiry-wrong", expecting 2026-11-25

    @R32
    Scenario: One date that was published years ahead passes too
      When a feed lists:
        | product | contract month | expiry     |
        | NG      | 2028-01        | 2027-12-28 |
        | ON2     | 2026-06        | 2026-06-12 |
      Then the feed passes this clause, with no findings

    @R30
    Scenario: The rule is not known for an expiry before January 2014
      Then the expiry of the January 2014 future is not checked
      And the expiry of the February 2014 future is checked

  @ON-weekly.type @R29
  Rule: ON-weekly.type Type of option
    The option is American, as the monthly is; that is assumed, so another style
    only warns. Exercise gives one NG future: that of the first ON month to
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
      And the underlying is "NG"
      And the exercise style is "american"

    @R38
    Scenario Outline: Each weekly's future
      Given the <code> option
      Then the <month> contract is on the <future> future

      Examples:
        | code | month         | future        | why                                       |
        | ON3  | December 2025 | January 2026  | 19 December is before ON ends on the 26th |
        | ON4  | December 2025 | February 2026 | 26 December is not                        |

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
        | 2026-06        | NGN27      |
      Then the findings are:
        | code       | severity | expected   |
        | term-wrong | warning  | NG 2026-07 |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term            | day              | standing       |
        | settlement type | 30 November 2022 | is not checked |
        | settlement type | 1 December 2022  | is checked     |

  @ON-weekly.prices @R29
  Rule: ON-weekly.prices Prices
    Prices are dollars for one MMBtu, in steps of $0.001. The step is taken from
    the monthly option, so a departure only warns.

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
      And the tick is "0.001"
      And a price of 0.123 is valid
      And a price of 0.1235 is invalid

    Scenario: A price between two steps is a warning
      When a feed lists:
        | contract month | price  |
        | 2026-06        | 0.1235 |
      Then the findings are:
        | code           | severity |
        | price-off-tick | warning  |

    @R30
    Scenario Outline: When this is known
      Then on <day>, the <term> <standing>

      Examples:
        | term | day              | standing       |
        | tick | 30 November 2022 | is not checked |
        | tick | 1 December 2022  | only warns     |
