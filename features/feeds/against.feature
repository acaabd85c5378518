Feature: Another listing of the same day

  Background:
    Given the 5M option

  @feeds.against
  Rule: The feed lists what the exchange lists
    Only another listing of the same day, normally the exchange's own file,
    knows which months and strikes were really there. An option that one of the
    two has and the other lacks is an error. Where a term differs, the rule
    decides who is right. If it backs the feed, or only prices differ, that is a
    warning. Every product that the feed has or owes is compared, with or
    without a chapter. None of this is a clause of a chapter.

    Scenario: One strike never arrived, and one was invented
      Given another listing has:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.35 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.34 to -0.13 by 0.01 |
      Then the findings are:
        | code           | clause | strikes |
        | option-missing | none   | -0.35   |
        | option-extra   | none   | -0.13   |

    Scenario: A whole month or side is one finding, also in a product with no chapter
      Given another listing has:
        | trade date | product | contract month | strikes     |
        | 2026-12-24 | XQZ     | 2027-03        | 5 to 9 by 1 |
        | 2026-12-24 | XQZ     | 2027-06        | 5 to 9 by 1 |
      When a feed lists:
        | trade date | product | contract month | strikes     | put call |
        | 2026-12-24 | XQZ     | 2027-03        | 5 to 9 by 1 | C        |
        | 2026-12-24 | XQZ     | 2027-09        | 5 to 9 by 1 | both     |
      Then the findings are:
        | code           | clause | product | contract month | put call |
        | option-missing | none   | XQZ     | 2027-03        | P        |
        | option-missing | none   | XQZ     | 2027-06        |          |
        | option-extra   | none   | XQZ     | 2027-09        |          |

    Scenario: Products that only the other listing has are left alone, unless they are owed
      Given the vendor owes:
        | products | 5M, 5N |
      And another listing has:
        | trade date | product | contract month |
        | 2012-06-14 | 5M      | 2012-07        |
        | 2012-06-14 | 5N      | 2012-07        |
        | 2012-06-14 | 4W      | 2012-07        |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then the findings are:
        | code            | clause | product |
        | product-missing | none   | 5N      |
        | option-missing  | none   | 5N      |

    Scenario: The rule backs the feed's expiry
      Given another listing has:
        | trade date | contract month | expiry     |
        | 2012-06-14 | 2012-07        | 2012-06-28 |
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2012-06-14 | 2012-07        | 2012-06-29 |
      Then every finding is "term-differs", as a warning
      And the working is "The rule backs the feed."

    Scenario: The rule backs the other listing's style
      Given another listing has:
        | trade date | contract month | exercise style |
        | 2012-06-14 | 2012-07        | european       |
      When a feed lists:
        | trade date | contract month | exercise style |
        | 2012-06-14 | 2012-07        | american       |
      Then the findings are:
        | code         | clause  |
        | term-differs | none    |
        | term-wrong   | 520B.01 |
      And the working is "The rule backs the other listing."

    Scenario: With no chapter, no rule can excuse a different expiry
      Given another listing has:
        | trade date | product | contract month | strikes | expiry     |
        | 2026-12-24 | XQZ     | 2027-03        | 5       | 2027-02-19 |
      When a feed lists:
        | trade date | product | contract month | strikes | expiry     |
        | 2026-12-24 | XQZ     | 2027-03        | 5       | 2027-02-18 |
      Then every finding is "term-differs", as an error

    Scenario: The other listing has a month that has expired, and a strike off the grid
      Given another listing has:
        | trade date | contract month | strikes                        |
        | 2012-06-14 | 2012-06        | -0.34 to -0.14 by 0.01         |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01, -0.205 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 |
      Then every finding is "option-missing", as a warning

    Scenario: Only prices differ
      Given another listing has:
        | trade date | product | contract month | strikes | price |
        | 2026-12-24 | XQZ     | 2027-03        | 5       | 0.50  |
      When a feed lists:
        | trade date | product | contract month | strikes | price |
        | 2026-12-24 | XQZ     | 2027-03        | 5       | 0.55  |
      Then every finding is "price-differs", as a warning

    Scenario: One mistake explains many differences
      Given another listing has:
        | trade date | product | contract month | strikes     |
        | 2026-12-24 | XQZ     | 2027-03        | 5 to 9 by 1 |
      When a feed lists:
        | trade date | product | contract month | strikes           |
        | 2026-12-24 | XQZ     | 2027-03        | 500 to 900 by 100 |
      Then the likely cause is "The feed's strikes are the other file's, multiplied by 100. If that is how either is written, declare its scale in a profile."

    Scenario: Listings of traded strikes prove no absence
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      And another listing has:
        | trade date | contract month | strikes      |
        | 2012-06-14 | 2012-07        | -0.25, -0.20 |
      When a feed lists:
        | trade date | contract month | strikes      |
        | 2012-06-14 | 2012-07        | -0.20, -0.15 |
      Then there are no findings
      And the comparison leaves something out, because "cannot show that an option of the feed does not exist"

    Scenario: A listing of another day is refused
      Given another listing has:
        | trade date | contract month |
        | 2012-06-13 | 2012-07        |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then the check is refused with "no day in common"
