Feature: Families of weeklies in chapter files
  The chapters here are made up.

  Background:
    Given the XX2 option

  @files.weekly-dates
  Rule: A weekly's date
    Each code of a family is a product with the ordinary contract month. The
    digit in the code is its weekday's rank in that month.

    Background:
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX-weekly
        parent: AO
        weekdays:
          - {weekday: monday, code: "X?M", weak: true}
          - {weekday: thursday, code: "X?R", not_before: 2026-01-05}
          - {weekday: friday, code: "XX?"}
        expiry: [{from: weekday}, {back: 1, if: closed}]
        monthly_expiry: [{from: day, day: 16, months_before: 1}]
        not_listed:
          - {when: holiday, weekdays: [thursday], from: 2026-11-26, certainty: firm, source: a made-up notice}
        """

    Scenario Outline: The rank counts from the month's first day
      Given the <code> option
      Then the <month> contract expires on <day>

      Examples:
        | code | month        | day                       |
        | XX1  | May 2026     | Friday 1 May 2026         |
        | XX1  | August 2026  | Friday 7 August 2026      |
        | XX5  | July 2026    | Friday 31 July 2026       |
        | XX1  | January 2027 | Thursday 31 December 2026 |

    Scenario: The working
      Given the XX4 option
      Then the expiry of the December 2026 contract is explained as "The fourth Friday of December is Friday 25 December 2026. That is Christmas Day, so the day moves back. 1 business day before 25 December is Thursday 24 December 2026. Monday 28 December 2026 passes too, since no source says which way a holiday moves this weekly (R37)."

    Scenario: A month with no such weekday has no date
      Given the X5M option
      Then the expiry of the July 2026 contract is explained as ""

    Scenario: A weekly's future goes by the day on which it really expires
      The monthly option of November ends on 16 October, which is a third Friday.

      Given the XX3 option
      And the exchange closes specially on Friday 16 October 2026
      Then the October 2026 contract is on the November 2026 future

    Scenario: An expiry on a closed day is an error even where the codes have a weak source
      When a feed lists:
        | product | contract month | expiry     |
        | X1M     | 2026-09        | 2026-09-07 |
      Then the findings are:
        | code         | severity | expected   | clause    |
        | expiry-wrong | error    | 2026-09-04 | X1.expiry |

    Scenario: A weekly that is listed after its expiry fails
      When a feed lists:
        | trade date | contract month |
        | 2026-06-15 | 2026-06        |
      Then the findings are:
        | code                | expected              | clause    |
        | listed-after-expiry | 2026-06-12 or earlier | X1.expiry |

    Scenario: A wrong date only warns where the codes have a weak source
      When a feed lists:
        | product | contract month | expiry     |
        | X2M     | 2026-06        | 2026-06-09 |
      Then the findings are:
        | code         | severity | expected   | clause    |
        | expiry-wrong | warning  | 2026-06-08 | X1.expiry |

    Scenario Outline: A weekly is told by its parent's code and its expiry
      Then the <parent> weekly that expires on <day> is <weekly>

      Examples:
        | parent | day                       | weekly            | why                                    |
        | AO     | Friday 12 June 2026       | XX2 June 2026     | its own weekday                        |
        | AAO    | Friday 12 June 2026       | XX2 June 2026     | the parent by its alias                |
        | AO     | Thursday 2 April 2026     | X1R April 2026    | its own weekday, though Friday's moved |
        | AO     | Thursday 17 April 2025    | XX3 April 2025    | moved, before there were Thursdays     |
        | AO     | Thursday 31 December 2020 | XX1 January 2021  | moved out of its month                 |
        | AO     | Thursday 26 November 2026 | X4R November 2026 | its own weekday, though it is closed   |
        | AO     | Tuesday 9 June 2026       | not known         | the family has no Tuesdays             |
        | OB     | Friday 12 June 2026       | not known         | another parent                         |
        | 9T     | Friday 12 June 2026       | not known         | an option with no weeklies             |

    Scenario: The terms in words
      Then the terms read "expiry: the weekday that the code stands for, then back 1 business day if closed; weekdays: Monday X1M to X5M (weak); Thursday X1R to X5R, not before 2026-01-05; Friday XX1 to XX5; not_listed: holiday on thursday from 2026-11-26 (firm: a made-up notice); monthly_expiry: day 16 of the month before"

    Scenario: A resolution for the family reaches every code
      Given this resolutions file:
        """
        version: 1
        resolutions:
          - {product: XX-weekly, effective: 2026-01-02, source: a made-up notice, terms: {tick: 0.05}}
        """
      Then the tick is "0.05"
      And the chapter's clauses are "X1.expiry, X1.months, X1.prices"

    Scenario: A resolution can list a weekly that the chapter leaves out
      Given the X4R option
      And a resolution from 1 October 2026 expires the November 2026 contract on Wednesday 25 November 2026
      Then the November 2026 contract is listed as usual

    Scenario Outline: A family has no months for a resolution to speak of
      Given this resolutions file:
        """
        version: 1
        resolutions:
          - {product: XX-weekly, effective: 2026-01-02, source: a made-up notice, <change>}
        """
      Then the rules are refused with "name one of its codes, such as X1M"

      Examples:
        | change                                            |
        | listed_months: [2026-06]                          |
        | contracts: [{month: 2026-06, expiry: 2026-06-11}] |

  @files.weeklies-listed
  Rule: Which weeklies are listed, and owed
    A chapter says on which days no weekly is listed, and how sure that is. A
    family is owed by its name.

    Background:
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX-weekly
        weekdays:
          - {weekday: monday, code: "X?M", weak: true}
          - {weekday: wednesday, code: "X?W", not_before: 2024-06-05, begun_by: 2024-06-26}
          - {weekday: friday, code: "XX?"}
        expiry: [{from: weekday}, {back: 1, if: closed}]
        monthly_expiry: [{from: day, day: 16, months_before: 1}]
        not_listed:
          - {when: holiday, weekdays: [wednesday], from: 2024-12-25, certainty: firm, source: a made-up notice}
          - {when: monthly_expiry, certainty: weak, source: a made-up page}
          - {when: after_monthly_expiry, certainty: unknown, source: a made-up page}
        terms: {listed_weeks: 3}
        """

    Scenario Outline: Which weeklies exist
      Given the <code> option
      Then the <month> contract <standing>

      Examples:
        | code | month         | standing                        | why                                   |
        | XX5  | June 2026     | cannot exist                    | June has four Fridays                 |
        | X5M  | July 2026     | is not listed, by a weak source | Monday's codes have a weak source     |
        | X5W  | May 2024      | cannot exist                    | before the launch                     |
        | X1W  | June 2024     | may be listed or not            | the earliest day of the launch        |
        | X4W  | June 2024     | is listed as usual              | the latest day of the launch          |
        | X3W  | June 2024     | may be listed or not            | Juneteenth, before the holiday rule   |
        | X4W  | December 2024 | cannot exist                    | Christmas Day, under that rule        |
        | XX4  | December 2026 | may be listed or not            | Christmas Day, with no rule           |
        | XX3  | October 2026  | is not listed, by a weak source | the monthly option ends on the 16th   |
        | XX3  | July 2026     | may be listed or not            | the day after the monthly option ends |

    Scenario Outline: A feed that lists such a weekly fails, with the reason
      When a feed lists:
        | product | contract month |
        | <code>  | <month>        |
      Then the findings are:
        | code           | severity   | clause    |
        | no-such-weekly | <severity> | X1.months |
      And the working is "<working>"

      Examples:
        | code | month   | severity | working                                                                                                                           |
        | XX5  | 2026-06 | error    | XX5 is for a month's fifth Friday, and June 2026 has only four.                                                                   |
        | X5W  | 2024-05 | error    | Its day would be Wednesday 29 May 2024, and no Wednesday weekly traded before 2024-06-05.                                         |
        | XX3  | 2026-10 | warning  | Friday 16 October 2026 is the monthly option's last day, and a Friday weekly is not listed on such a day. Source: a made-up page. |

    Scenario: Where the rule for a holiday is not known, the moved date passes
      When a feed lists:
        | product | contract month | expiry     |
        | XX4     | 2026-12        | 2026-12-24 |
      Then there are no findings

    Scenario Outline: Of the listed weeks, all but the furthest are owed
      Given the vendor owes:
        | products | XX-weekly |
      When a feed lists:
        | trade date | product | contract month |
        | <day>      | X5W     | 2026-09        |
        | <day>      | X1W     | 2026-10        |
        | <day>      | XX4     | 2026-10        |
      Then the findings are:
        | code          | product | contract month | clause    |
        | month-missing | XX1     | 2026-10        | X1.months |
        | month-missing | <code>  | <month>        | X1.months |

      Examples:
        | day        | code | month   | why                             |
        | 2026-09-25 | XX4  | 2026-09 | 9 October is just two weeks off |
        | 2026-09-28 | XX2  | 2026-10 | now it is nearer                |

    Scenario Outline: Nothing is owed that may not be listed
      Given the vendor owes:
        | products | XX-weekly |
      When a feed lists:
        | trade date | product  | contract month |
        | <day>      | <first>  | <month>        |
        | <day>      | <second> | <month>        |
        | <day>      | <third>  | <month>        |
      Then there are no findings

      Examples:
        | day        | month   | first | second | third | why                                   |
        | 2026-12-17 | 2026-12 | XX3   | X4W    | X5W   | Friday 25 December is a holiday       |
        | 2024-06-14 | 2024-06 | XX2   | XX3    | XX4   | Wednesdays may not have begun by then |

    Scenario: A weekday with no rows at all is a warning
      Given the vendor owes:
        | products | XX-weekly |
      When a feed lists:
        | trade date | product | contract month |
        | 2024-06-26 | XX4     | 2024-06        |
        | 2024-06-26 | XX1     | 2024-07        |
      Then the findings are:
        | code            | severity | product   | actual                | clause    |
        | weekday-missing | warning  | XX-weekly | no Wednesday weeklies | X1.months |

    Scenario: A weekly that vanishes before its expiry fails
      When a feed lists:
        | trade date | product | contract month |
        | 2026-06-05 | XX1     | 2026-06        |
        | 2026-06-05 | XX2     | 2026-06        |
        | 2026-06-08 | XX4     | 2026-06        |
      Then the findings are:
        | code          | product | trade date | clause    |
        | month-missing | XX2     | 2026-06-08 | X1.months |

  @files.families
  Rule: A family is stated whole
    A chapter that has only some of what a family needs is refused.

    Scenario Outline: Refusals
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX-weekly
        terms: {tick: 0.01}
        <first>
        <second>
        <third>
        """
      Then the rules are refused with "<message>"

      Examples: No weekdays
        | first                                                     | second         | third | message              |
        | parent: OG                                                |                |       | add weekdays         |
        | monthly_expiry: [{from: month_end}]                       |                |       | add weekdays         |
        | not_listed: [{when: holiday, certainty: firm, source: x}] |                |       | add weekdays         |
        | expiry: [{from: weekday}]                                 |                |       | a family of weeklies |
        | underlying_expiry: [{from: weekday}]                      | underlying: FF |       | a family of weeklies |

      Examples: A part is missing or wrong
        | first                                                                    | second                      | third                                | message              |
        | weekdays: []                                                             | expiry: [{from: weekday}]   | monthly_expiry: [{from: month_end}]  | add what is missing  |
        | weekdays: [{weekday: friday, code: "X?"}]                                |                             | monthly_expiry: [{from: month_end}]  | add what is missing  |
        | weekdays: [{weekday: friday, code: "X?"}]                                | expiry: [{from: weekday}]   |                                      | add what is missing  |
        | weekdays: [{weekday: friday, code: "X?"}]                                | expiry: [{from: month_end}] | monthly_expiry: [{from: month_end}]  | a family of weeklies |
        | weekdays: [{weekday: friday, code: "X?"}]                                | expiry: [{from: weekday}]   | monthly_expiry: [{from: underlying}] | use another anchor   |
        | weekdays: [{weekday: friday, code: X1}]                                  | expiry: [{from: weekday}]   | monthly_expiry: [{from: month_end}]  | needs one ?          |
        | weekdays: [{weekday: friday, code: "X?"}, {weekday: friday, code: "Y?"}] | expiry: [{from: weekday}]   | monthly_expiry: [{from: month_end}]  | given twice          |
        | weekdays: [{weekday: friday, code: "X?"}, {weekday: monday, code: "X?"}] | expiry: [{from: weekday}]   | monthly_expiry: [{from: month_end}]  | given twice          |
        | weekdays: [{weekday: friday, code: "?M"}]                                | expiry: [{from: weekday}]   | monthly_expiry: [{from: month_end}]  | 5M already belongs   |
