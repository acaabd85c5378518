Feature: The previous delivery

  Background:
    Given the 5M option

  @feeds.previous
  Rule: What the last good delivery had is still owed
    The exchange adds strikes and months, and does not take them away before
    expiry. So whatever the previous delivery had, and has not expired, is owed
    today, and a loss is an error. The previous delivery is not itself judged.
    A month that it lacks is new, and only a new month may have a first day's
    ladder. A delivery whose every price is the previous one's is an old file
    with a new date. None of this is a clause of a chapter.

    Scenario: Strikes are added, and a month expires
      Given the previous delivery listed:
        | trade date | contract month | strikes                |
        | 2012-06-29 | 2012-07        | -0.34 to -0.14 by 0.01 |
        | 2012-06-29 | 2012-08        | -0.34 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-07-02 | 2012-08        | -0.34 to -0.12 by 0.01 |
      Then there are no findings

    Scenario: A strike that no rule requires is lost, weeks later
      Given the previous delivery listed:
        | trade date | contract month | strikes                |
        | 2012-05-14 | 2012-07        | -0.35 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 | -0.24             |
      Then the findings are:
        | code        | clause | strikes |
        | option-lost | none   | -0.35   |

    Scenario: A lost strike that the ladder requires is reported once, under its clause
      Given the previous delivery listed:
        | trade date | contract month | strikes                |
        | 2012-06-13 | 2012-07        | -0.34 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-14 | 2012-07        | -0.33 to -0.14 by 0.01 | -0.24             |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | 520B.05(B) | -0.34   |

    Scenario: A month and a product are lost
      Given the previous delivery listed:
        | trade date | product | contract month |
        | 2012-06-13 | 5M      | 2012-07        |
        | 2012-06-13 | 5M      | 2012-08        |
        | 2012-06-13 | 5N      | 2012-07        |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then the findings are:
        | code          | clause  | product | contract month |
        | month-missing | 520B.06 | 5M      | 2012-08        |
        | day-missing   | none    | 5N      |                |

    Scenario: The previous delivery's own faults are not owed
      Given the previous delivery listed:
        | trade date | contract month | strikes                        | expiry     |
        | 2012-06-13 | 2012-07        | -0.34 to -0.14 by 0.01, -0.205 | 2012-06-30 |
        | 2012-06-13 | 2012-05        | -0.34 to -0.14 by 0.01         | 2012-04-30 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 |
      Then there are no findings

    Scenario: A previous delivery with no dates is taken to be earlier
      Given the previous delivery listed:
        | contract month | strikes                |
        | 2012-07        | -0.35 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 |
      Then the findings are:
        | code        | clause | strikes |
        | option-lost | none   | -0.35   |

    Scenario: In a feed with no dates, only the nearest month can have expired
      Given the previous delivery listed:
        | contract month |
        | 2012-07        |
        | 2012-08        |
        | 2012-09        |
      When a feed lists:
        | contract month |
        | 2012-08        |
      Then the findings are:
        | code          | clause  | contract month |
        | month-missing | 520B.06 | 2012-09        |
      And the comparison leaves something out, because "may have expired"

    Scenario: A previous delivery that is later than the feed is refused
      Given the previous delivery listed:
        | trade date | contract month |
        | 2012-06-15 | 2012-07        |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then the check is refused with "dated 2012-06-15, which is after the feed's 2012-06-14"

    Scenario: In a second delivery of one day, losses count and unchanged prices do not
      Given the previous delivery listed:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-14 | 2012-07        | -0.35 to -0.14 by 0.01 | -0.24             |
      When a feed lists:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 | -0.24             |
      Then the findings are:
        | code        | clause | strikes |
        | option-lost | none   | -0.35   |

    Scenario Outline: Yesterday's file comes with a new date, or one product is quiet
      Given the previous delivery listed:
        | trade date | product | contract month | underlying settle |
        | 2012-06-13 | 5M      | 2012-07        | -0.24             |
        | 2012-06-13 | 5N      | 2012-07        | -0.10             |
      When a feed lists:
        | trade date | product | contract month | underlying settle |
        | 2012-06-14 | 5M      | 2012-07        | -0.24             |
        | 2012-06-14 | 5N      | 2012-07        | <settle>          |
      Then the findings are:
        | code            | clause | severity   | product   |
        | prices-repeated | none   | <severity> | <product> |

      Examples:
        | settle | severity | product |
        | -0.10  | error    |         |
        | -0.11  | warning  | 5M      |

    Scenario: A month that the previous delivery lacks may have a first day's ladder
      Given the previous delivery listed:
        | trade date | contract month | strikes                |
        | 2012-06-13 | 2012-07        | -0.34 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 | -0.24             |
        | 2012-06-14 | 2012-08        | -0.24 to -0.14 by 0.01 | -0.24             |
      Then there are no findings

    Scenario: A month that the previous delivery had is not new, whatever the feed says
      Given the previous delivery listed:
        | trade date | contract month | strikes                |
        | 2012-06-13 | 2012-08        | -0.24 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                | underlying settle | first trade date |
        | 2012-06-14 | 2012-08        | -0.24 to -0.14 by 0.01 | -0.24             | 2012-06-14       |
      Then the findings are:
        | code           | clause     | strikes                |
        | strike-missing | 520B.05(B) | -0.34 to -0.25 by 0.01 |

    Scenario: Its same-day settlements centre today's ladder
      Given this profile file:
        """
        version: 1
        underlying_settle: same-day
        """
      And the previous delivery listed:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-13 | 2012-07        | -0.34 to -0.14 by 0.01 | -0.23             |
      When a feed lists:
        | trade date | contract month | strikes                | underlying settle |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 | -0.24             |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | 520B.05(B) | -0.13   |

    Scenario: A feed of traded strikes loses nothing
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      And the previous delivery listed:
        | trade date | contract month | strikes      |
        | 2012-06-13 | 2012-07        | -0.25, -0.20 |
        | 2012-06-13 | 2012-08        | -0.25        |
      When a feed lists:
        | trade date | contract month | strikes |
        | 2012-06-14 | 2012-07        | -0.20   |
      Then there are no findings
      And the comparison leaves something out, because "an absent one is no loss"

    Scenario: One mistake explains many losses
      Given the previous delivery listed:
        | trade date | contract month | strikes              |
        | 2012-06-13 | 2012-07        | 0.14 to 0.34 by 0.01 |
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.34 to -0.14 by 0.01 |
      Then every finding is "option-lost", as an error
      And the likely cause is "The strikes have the wrong sign."

    Scenario: A feed that no longer names its strikes has lost its options
      Given the previous delivery listed:
        | trade date | contract month | strikes                |
        | 2012-06-13 | 2012-07        | -0.34 to -0.14 by 0.01 |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then every finding is "option-lost", as an error

    Scenario: A previous delivery whose months have all expired shows nothing
      Given the previous delivery listed:
        | trade date | contract month |
        | 2011-06-13 | 2011-07        |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then there are no findings
      And the comparison leaves something out, because "none of the months that the feed lists"

    Scenario: Prices that repeat day after day have one cause
      Given the previous delivery listed:
        | trade date | contract month | underlying settle |
        | 2012-06-13 | 2012-07        | -0.24             |
      When a feed lists:
        | trade date | contract month | underlying settle |
        | 2012-06-14 | 2012-07        | -0.24             |
        | 2012-06-15 | 2012-07        | -0.24             |
      Then every finding is "prices-repeated", as an error
      And the likely cause is "The vendor's prices have stopped being updated."

    Scenario: The future moves, and no option follows
      Given the previous delivery listed:
        | trade date | contract month | strikes                | price | underlying settle |
        | 2012-06-13 | 2012-07        | -0.35 to -0.13 by 0.01 | 0.05  | -0.24             |
      When a feed lists:
        | trade date | contract month | strikes                | price | underlying settle |
        | 2012-06-14 | 2012-07        | -0.35 to -0.13 by 0.01 | 0.05  | -0.25             |
      Then every finding is "prices-repeated", as a warning
