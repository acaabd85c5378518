Feature: Whose word counts

  Background:
    Given the 5M option

  @feeds.sources
  Rule: A feed cannot vouch for itself
    A fact comes from the rules, a resolution, a separate input or the feed under
    test. Where only the feed supplies a fact that excuses it, the clause is
    checked in part. Where an input contradicts itself, that is an error.
    So it is where separate settlements contradict the feed's own in every one of
    a product's several months. A later row that modifies or deletes an option
    replaces the earlier row, with its findings.

    Reading R2, When a basis option expires: A basis option expires on the last
    day of its underlying swap, but the swap's own chapter was not available. So
    the checker takes the swap's last day from a resolution or from a separate
    file of settlements, if either gives that day. Otherwise the checker assumes
    that the swap ends on the last business day before the contract month, as
    ICE's matching contracts do. A feed may give its own last day for the swap.
    That day is wrong if the exchange is closed on it, or if it is more than
    five business days from the assumed day. Any other difference from the
    assumed day is a warning. The expiry clause then counts as checked in part,
    and so does any other clause that the feed meets only because of its own
    date.

    Reading R6, At the money: The at-the-money strike is worked out from one
    price: the settlement, on the previous business day, of the underlying month
    that the option is on. A price that is exactly halfway between two strikes
    goes to the lower strike. This also holds below zero, so -0.125 becomes
    -0.13. If that settlement is missing, the ladder is not checked. An older
    price is never used in its place.

    Reading R9, Knowing the first day: The checker takes a month's first day of
    trading from a resolution. Without a resolution, it takes the earliest date
    that the feed gives for that month in the first_trade_date column. If
    neither gives the day, and the month first appears part-way through a feed,
    its strikes on that day may meet either 05(A) or 05(B). On every other day
    the strikes must meet 05(B).

    Reading R15, Expiry day: Rule 05(B) covers only the days before expiry, so
    no strike has to be added on expiry day itself. On expiry day, a listing
    must still have the strikes that were required on the day before. A listing
    also passes if it has the whole ladder that is worked out for expiry day.

    Reading R27, Ladders that no settlement could excuse: Without a settlement
    price, the checker cannot know which strikes are required. On expiry day,
    the price that it needs is that of two business days before. Even without
    the price, a full listing must have both puts and calls, and at least as
    many of each as the shortest ladder that rule 05 could require. Having fewer
    is an error. If the listing has enough, the clause is reported as not
    checked. On expiry day, a listing that has enough is counted as not checked
    only if none of its strikes is near the money.

    @R2
    Scenario Outline: The feed's own last day, where 29 June is assumed
      When a feed lists:
        | contract month | expiry | underlying expiry |
        | 2012-07        | <day>  | <day>             |
      Then the findings are:
        | code   | severity   | clause  | expected   |
        | <code> | <severity> | 520B.02 | 2012-06-29 |

      Examples:
        | day        | code               | severity | why                      |
        | 2012-06-22 | expiry-unconfirmed | warning  | five business days early |
        | 2012-06-21 | expiry-wrong       | error    | six business days early  |
        | 2012-07-09 | expiry-unconfirmed | warning  | five business days late  |
        | 2012-07-10 | expiry-wrong       | error    | six business days late   |
        | 2012-07-04 | expiry-wrong       | error    | Independence Day         |
        | 2012-06-30 | expiry-wrong       | error    | a Saturday               |

    @R2
    Scenario: Separate settlements outrank the feed's last day
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2012-07        | 2012-06-27 | 2012-06-27        |
      And the settlements are:
        | trade date | product | contract month | settle  | expiry     |
        | 2012-06-13 | NS      | 2012-07        | -0.2325 | 2012-06-28 |
      Then the findings are:
        | code         | clause  | expected   |
        | expiry-wrong | 520B.02 | 2012-06-28 |

    @R2
    Scenario: Settlements that give two last days are at fault, and the feed is not
      When a feed lists:
        | contract month | expiry     |
        | 2012-07        | 2012-06-28 |
      And the settlements are:
        | trade date | product | contract month | settle  | expiry     |
        | 2012-06-12 | NS      | 2012-07        | -0.2325 | 2012-06-27 |
        | 2012-06-13 | NS      | 2012-07        | -0.2325 | 2012-06-28 |
      Then the findings are:
        | code          | clause  | file            | line |
        | contradiction | 520B.02 | settlements.csv | 2    |

    @R9
    Scenario: A month claims to open today with half a ladder, though a later one is older
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | 2012-06-14       | -0.2325           | -0.23 to -0.13 by 0.01 |
        | 2012-06-14 | 2012-08        | 2010-01-04       | -0.2325           | -0.33 to -0.13 by 0.01 |
      Then the findings are:
        | code                  | severity | clause     | contract month |
        | first-day-unconfirmed | warning  | 520B.05(A) | 2012-07        |
      And clause 520B.05(A) is checked in part, because "only the feed itself"

    @R9
    Scenario: Of a month's several first trade dates, the earliest counts
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                       |
        | 2012-06-14 | 2012-07        | 2010-01-04       | -0.2325           | -0.23 to -0.14 by 0.01        |
        | 2012-06-14 | 2012-07        | 2012-06-14       | -0.2325           | -0.13, -0.32 to -0.24 by 0.01 |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | 520B.05(B) | -0.33   |

    @R27
    Scenario: Expiry day excuses new strikes, but not the ladder
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                | put call |
        | 2012-06-29 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 | P        |
        | 2012-06-29 | 2012-07        | -0.2325           | -0.23                  | C        |
      Then the findings are:
        | code         | clause     | put call | actual   |
        | ladder-short | 520B.05(B) | C        | 1 strike |

    @R27
    Scenario: Under a daily limit, a month may still have only its first eleven strikes
      Given a resolution from 1 June 2012 sets:
        | new strikes per day | 1 |
      When a feed lists:
        | trade date | contract month | strikes                | put call |
        | 2012-06-14 | 2013-07        | -0.23 to -0.13 by 0.01 | C        |
        | 2012-06-14 | 2013-07        | -0.23 to -0.14 by 0.01 | P        |
      Then the findings are:
        | code         | clause     | put call | expected            |
        | ladder-short | 520B.05(C) | P        | at least 11 strikes |

    @R15
    Scenario: On expiry day the strikes of the day before must still be there
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-29 | 2012-07        | -0.32 to -0.12 by 0.01 |
      And the settlements are:
        | trade date | product | contract month | settle  |
        | 2012-06-27 | NS      | 2012-07        | -0.2325 |
        | 2012-06-28 | NS      | 2012-07        | -0.1825 |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | 520B.05(B) | -0.33   |

    @R15
    Scenario: On expiry day the day's own ladder will do instead
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-29 | 2012-07        | -0.28 to -0.08 by 0.01 |
      And the settlements are:
        | trade date | product | contract month | settle  |
        | 2012-06-27 | NS      | 2012-07        | -0.2325 |
        | 2012-06-28 | NS      | 2012-07        | -0.1825 |
      Then there are no findings

    @R27
    Scenario: On expiry day, enough strikes that are all far from the money are no pass
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-29 | 2012-07        | -0.2325           | -33 to -13 by 1        |
        | 2012-06-29 | 2012-08        | -0.2325           | -0.33 to -0.13 by 0.01 |
      Then clause 520B.05(B) is checked in part, because "no strike is near the money"

    @R2
    Scenario: The feed's own last day does not excuse a ladder
      When a feed lists:
        | trade date | contract month | underlying expiry | underlying settle | strikes                |
        | 2012-06-27 | 2012-07        | 2012-06-27        | -0.2325           | -0.43 to -0.23 by 0.01 |
        | 2012-06-27 | 2012-08        |                   | -0.2325           | -0.33 to -0.13 by 0.01 |
      Then clause 520B.05(B) is checked in part, because "only the feed itself"

    @R2
    Scenario Outline: Nor does it excuse a month that is absent, or one that stays on
      When a feed lists:
        | trade date | product | contract month | expiry     |
        | <day>      | 5M      | <listed>       |            |
        | <day>      | NS      | 2012-07        | <last day> |
      Then the findings are:
        | code               | severity | clause  | contract month |
        | expiry-unconfirmed | warning  | 520B.02 | 2012-07        |
      And clause 520B.06 is checked in part, because "only the feed itself"

      Examples:
        | day        | listed  | last day   |
        | 2012-06-28 | 2012-08 | 2012-06-27 |
        | 2012-07-02 | 2012-07 | 2012-07-03 |

    @R9
    Scenario: The next month to expire was owed, so it does not open today
      Given the vendor owes:
        | contracts | 5M:2012-07 |
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | 2012-06-14       | -0.2325           | -0.23 to -0.13 by 0.01 |
      Then the findings are:
        | code                  | severity | clause     |
        | first-day-unconfirmed | warning  | 520B.05(A) |

    @R9
    Scenario: The furthest month may have just a first day's strikes
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-14 | 2012-08        | -0.2325           | -0.23 to -0.13 by 0.01 |
      Then the findings are:
        | code                  | severity | clause     | contract month |
        | first-day-unconfirmed | warning  | 520B.05(A) | 2012-08        |

    @R9
    Scenario Outline: A month is not new if it was named, or if a later one is past its first day
      Given the vendor owes:
        | contracts | 5M:<named> |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-14 | <whole>        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-14 | <half>         | -0.2325           | -0.23 to -0.13 by 0.01 |
      Then the findings are:
        | code           | clause     | contract month | strikes                |
        | strike-missing | 520B.05(B) | <half>         | -0.33 to -0.24 by 0.01 |

      Examples:
        | named   | whole   | half    |
        | 2012-07 | 2012-09 | 2012-08 |
        | 2012-09 | 2012-08 | 2012-09 |

    Scenario Outline: Separate settlements that contradict every month are an error
      Given the settlements are:
        | trade date | product | contract month | settle  |
        | 2012-06-13 | NS      | 2012-07        | -0.2330 |
        | 2012-06-13 | NS      | 2012-08        | -0.2330 |
        | 2012-06-13 | NS      | 2012-09        | <third> |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-14 | 2012-08        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-14 | 2012-09        | -0.2325           | -0.33 to -0.13 by 0.01 |
      Then every finding is "term-wrong", as <severity>

      Examples:
        | third   | severity  |
        | -0.2330 | an error  |
        | -0.2325 | a warning |

    Scenario: A correction replaces the earlier row, with its findings
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strikes                | price   | action |
        | 2012-06-14 | 2012-07        | -0.2325           | both     | -0.33 to -0.14 by 0.01 |         | add    |
        | 2012-06-14 | 2012-07        | -0.2325           | both     | -0.13, -0.125          | 0.00015 | add    |
        | 2012-06-14 | 2012-07        | -0.2325           | both     | -0.13                  | 0.0002  | modify |
        | 2012-06-14 | 2012-07        | -0.2325           | both     | -0.125                 |         | delete |
      Then there are no findings

    Scenario: A correction is checked like any row
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strikes                | price   | action |
        | 2012-06-14 | 2012-07        | -0.2325           | both     | -0.33 to -0.13 by 0.01 |         | add    |
        | 2012-06-14 | 2012-07        | -0.2325           | C        | -0.13                  | 0.00015 | modify |
      Then the findings are:
        | code           | clause  | line |
        | price-off-tick | 520B.07 | 44   |

    @R27
    Scenario: With no settlement, a first day needs eleven strikes
      Given a resolution from 1 June 2012 opens the July 2013 contract on Thursday 14 June 2012
      When a feed lists:
        | trade date | contract month | strikes                | put call |
        | 2012-06-14 | 2013-07        | -0.23 to -0.13 by 0.01 | C        |
        | 2012-06-14 | 2013-07        | -0.23 to -0.14 by 0.01 | P        |
      Then the findings are:
        | code         | clause     | put call | expected            |
        | ladder-short | 520B.05(A) | P        | at least 11 strikes |

    @R6
    Scenario: A profile says that each day's settlement sets the next day's ladder
      Given this profile file:
        """
        version: 1
        underlying_settle: same-day
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-13 | 2012-07        | -0.2225           | -0.33 to -0.13 by 0.01 |
        | 2012-06-14 | 2012-07        | 0.5000            | -0.33 to -0.13 by 0.01 |
      Then the findings are:
        | code           | clause     | trade date | strikes |
        | strike-missing | 520B.05(B) | 2012-06-14 | -0.12   |

    Scenario: A symbol names another option than its row does
      When a feed lists:
        | symbol      | contract month | put call | strike |
        | 5MN12 C0.20 | 2012-07        | C        | 0.20   |
        | 5MN12 C0.21 | 2012-07        | P        | 0.21   |
      Then the findings are:
        | code          | clause | line |
        | contradiction | none   | 3    |

    Scenario: An option is said to be on another month of its future
      When a feed lists:
        | contract month | underlying |
        | 2012-07        | NSN12      |
        | 2012-08        | NSZ14      |
      Then the findings are:
        | code       | clause  | expected   |
        | term-wrong | 520B.01 | NS 2012-08 |

  @feeds.coverage
  Rule: Coverage is counted by row
    A clause passes in full only if every row under it was compared on its main
    term. A lesser term does not stand in for that.

    Scenario: A blank expiry counts against the clause
      When a feed lists:
        | contract month | expiry     |
        | 2012-07        | 2012-06-29 |
        | 2012-08        |            |
      Then clause 520B.02 is checked in part, because "1 row not checked: expiry is blank"

    Scenario: A unit does not stand in for the size
      When a feed lists:
        | contract month | unit      |
        | 2012-07        | USD/MMBtu |
      Then there are no findings
      And clause 520B.03 is checked in part, because "no contract_size column"

    Scenario: An exercise does not check a listing's expiries
      When a feed lists:
        | contract month | tick size |
        | 2012-07        | 0.0001    |
      And the trades are:
        | time                 | event    | contract month | put call | strike |
        | 2012-06-29T19:00:00Z | exercise | 2012-07        | P        | -0.23  |
      Then clause 520B.02 is checked in part, because "gives no expiry dates"
