Feature: The feed itself

  Background:
    Given the 5M option

  @feeds.rows
  Rule: Rows
    No chapter speaks of feeds, but a verdict is worth nothing if rows were lost
    or misread. Each row must be readable, and each option must have one row a
    day.

    Scenario: An unreadable row is a finding, and the other rows are still checked
      When a feed lists:
        | contract month | expiry     |
        | 2012-07        | soon       |
        | 2012-08        | 2012-07-30 |
      Then the findings are:
        | code           | clause  | line |
        | unreadable-row | none    | 2    |
        | expiry-wrong   | 520B.02 | 3    |

    Scenario: A repeated row is a warning, and a conflicting one an error
      When a feed lists:
        | contract month | put call | strike | price  |
        | 2012-07        | C        | 0.20   | 0.0125 |
        | 2012-07        | C        | 0.2    | 0.0125 |
        | 2012-07        | C        | 0.20   | 0.0500 |
      Then the findings are:
        | code          | clause | severity | line |
        | duplicate-row | none   | warning  | 3    |
        | duplicate-row | none   | error    | 4    |

    Scenario: A file that stops inside a row fails
      When a feed file reads, with no last line end:
        """
        product,contract_month,expiry
        5M,2012-07,2012-06-29
        5M,2012-0
        """
      Then the findings are:
        | code           | clause | line |
        | feed-truncated | none   | 3    |

  @feeds.days
  Rule: Days
    A feed of several days must have each business day, and each month for as
    long as it is listed.

    Reading R20, Hours: All times are local time in New York. Trading hours
    include their first and last moments, so the floor is open at 14:30:00 and
    closed at 14:30:01. On a holiday the floor is closed all day. A ClearPort
    trade on a holiday is a fault only up to 17:15, because the evening belongs
    to the next trade date.

    Reading R25, Gaps in a feed of several days: Once a feed has listed a month,
    it owes that month on every later business day up to the feed's last day,
    unless the month has expired or a resolution delists it. A business day with
    no row for the product is an error, unless the profile says that the feed
    covers only some days. A day that lacks an owed month is also an error.

    @R25
    Scenario: A missing business day fails, but a weekend or holiday does not
      When a feed lists:
        | trade date | contract month |
        | 2012-05-25 | 2012-07        |
        | 2012-05-29 | 2012-07        |
        | 2012-05-31 | 2012-07        |
      Then the findings are:
        | code        | clause | trade date |
        | day-missing | none   | 2012-05-30 |

    @R25
    Scenario: A month that drops out for a day fails
      When a feed lists:
        | trade date | contract month |
        | 2012-06-12 | 2012-07        |
        | 2012-06-12 | 2012-08        |
        | 2012-06-13 | 2012-07        |
        | 2012-06-14 | 2012-07        |
        | 2012-06-14 | 2012-08        |
      Then the findings are:
        | code          | clause  | trade date | contract month |
        | month-missing | 520B.06 | 2012-06-13 | 2012-08        |

    @R25
    Scenario: A month that is gone on the newest day fails, unless it has expired
      When a feed lists:
        | trade date | contract month |
        | 2012-06-29 | 2012-07        |
        | 2012-06-29 | 2012-08        |
        | 2012-06-29 | 2012-09        |
        | 2012-07-02 | 2012-08        |
      Then the findings are:
        | code          | clause  | trade date | contract month |
        | month-missing | 520B.06 | 2012-07-02 | 2012-09        |

    @R25
    Scenario: A product that stops for good fails
      When a feed lists:
        | trade date | product | contract month |
        | 2012-06-13 | 5M      | 2012-07        |
        | 2012-06-13 | 5N      | 2012-07        |
        | 2012-06-14 | 5M      | 2012-07        |
      Then the findings are:
        | code        | clause | product | trade date |
        | day-missing | none   | 5N      | 2012-06-14 |

    @R20
    Scenario Outline: An evening trade belongs to the next trade date
      Given a resolution from 1 June 2012 opens the July 2013 contract on Thursday 14 June 2012
      When the trades are:
        | time      | contract month |
        | <early>   | 2013-07        |
        | <in time> | 2013-07        |
      Then the findings are:
        | code             | clause  | line |
        | listed-too-early | 520B.06 | 2    |

      Examples:
        | early                     | in time                   |
        | 2012-06-13T17:59:59-04:00 | 2012-06-13T18:00:00-04:00 |
        | 2012-06-12T20:00:00-04:00 | 2012-06-14T09:00:00-04:00 |

  @feeds.causes
  Rule: Likely causes
    When one mistake explains a group of findings, the report names it. The
    findings stand all the same.

    Scenario Outline: A ladder that should run from -0.07 to 0.13
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2012-06-14 | 2012-07        | 0.0300            | <strikes> |
      Then the likely cause is "<cause>"

      Examples:
        | strikes                                      | cause                                        |
        | -7 to 13 by 1                                | Strikes are multiplied by 100.               |
        | 0.01 to 0.13 by 0.01                         | Strikes at or below zero have been dropped.  |
        | -0.07 to -0.01 by 0.01, 0.01 to 0.13 by 0.01 | The zero strike has been dropped.            |
        | 0.01 to 0.07 by 0.01, 0.00 to 0.13 by 0.01   | Negative strikes have lost their minus sign. |
