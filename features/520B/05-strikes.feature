Feature: 520B.05 Strike prices
  The rule opens by saying that strikes are spaced as its three clauses set out.
  Prices are dollars for one MMBtu, and every ladder is of both puts and calls.

  Background:
    Given the 5M option

  @520B.05(A) @wording:07f68f34e8bc
  Rule: 520B.05(A) First-day strikes
    Strikes are one cent apart. On the first business day that a month trades,
    take NS's settlement of the day before and round it to the nearest cent; a
    price exactly halfway goes to the lower cent. That is the at-the-money
    strike. The month opens with it and the ten strikes above it.

    Reading R6, At the money: The at-the-money strike is worked out from one
    price: the settlement, on the previous business day, of the underlying month
    that the option is on. A price that is exactly halfway between two strikes
    goes to the lower strike. This also holds below zero, so -0.125 becomes
    -0.13. If that settlement is missing, the ladder is not checked. An older
    price is never used in its place.

    Reading R7, Basis strikes can be negative: A basis is the difference between
    two prices, so the strikes of a basis option can be positive, zero or
    negative. Rule 05(A)(i) speaks of a difference but names only one price. The
    checker disregards the phrase about a difference.

    Reading R8, A basis month's first day: On a month's first day, rule 05(A)
    asks for the at-the-money strike and the ten strikes above it. Those 11
    strikes are required, both as puts and as calls. The ten strikes below the
    money are accepted too, because rule 05(B) includes them, and so does the
    launch notice, SER-4915 of 20 July 2009.

    Reading R9, Knowing the first day: The checker takes a month's first day of
    trading from a resolution. Without a resolution, it takes the earliest date
    that the feed gives for that month in the first_trade_date column. If
    neither gives the day, and the month first appears part-way through a feed,
    its strikes on that day may meet either 05(A) or 05(B). On every other day
    the strikes must meet 05(B). A feed's own first trade date can excuse it
    from listing the lower half of a ladder. Since months open in order, the
    feed then gets a warning in two cases: if a later month opened sooner, or if
    the month is owed and is the next to expire. A month that is later than all
    the months that the user names may have only the strikes of a first day.
    That also gets a warning.

    Reading R14, Strikes that no rule asks for: A strike that is off the grid is
    always an error. On a month's first day, a strike that is on the grid but
    outside the ladder is a warning. A strike that disappears from one day to
    the next is also a warning. Rule 05 governs trading as well as listing, so a
    trade gets a warning if its strike is not in that day's full listing.

    @R6 @R7
    Scenario Outline: Finding the money
      Then a settlement of <settlement> puts the money at <strike>

      Examples:
        | settlement | strike | why                          |
        | -0.2400    | -0.24  | already a whole cent         |
        | -0.2351    | -0.24  | just under halfway           |
        | -0.2350    | -0.24  | halfway goes lower           |
        | -0.2349    | -0.23  | just over halfway            |
        | 0.2350     | 0.23   | lower on either side of zero |
        | 0.0050     | 0.00   | zero is a strike             |
        | -0.0050    | -0.01  | so is a negative price       |

    @R8
    Scenario: The opening ladder
      Given the July 2013 contract opens on Thursday 14 June 2012
      And the underlying settled at -0.2325 on the business day before
      Then puts and calls are listed at exactly:
        | part                 | strikes                |
        | at the money         | -0.23                  |
        | ten above            | -0.22 to -0.13 by 0.01 |
        | ten below (optional) | -0.33 to -0.24 by 0.01 |

    @R8 @R9
    Scenario Outline: A first day with 11 strikes passes, and so does one with 21
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes   |
        | 2012-06-14 | 2013-07        | 2012-06-14       | -0.2325           | <strikes> |
      Then the feed passes this clause, with no findings

      Examples:
        | strikes                |
        | -0.23 to -0.13 by 0.01 |
        | -0.33 to -0.13 by 0.01 |

    Scenario: A first day that stops one strike short fails
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                |
        | 2012-06-14 | 2013-07        | 2012-06-14       | -0.2325           | -0.23 to -0.14 by 0.01 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | -0.13   |

    @R14
    Scenario: An eleventh strike on either side is a warning
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                |
        | 2012-06-14 | 2013-07        | 2012-06-14       | -0.2325           | -0.34 to -0.12 by 0.01 |
      Then the findings are:
        | code         | severity | strikes      |
        | strike-extra | warning  | -0.34, -0.12 |

    @R9
    Scenario: A month that joins a feed part-way may be on its first day
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-15 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-15 | 2013-07        | -0.2325           | -0.23 to -0.13 by 0.01 |
      Then the feed passes this clause, with no findings

  @520B.05(B) @wording:638333ec696a
  Rule: 520B.05(B) Later strikes
    On each later business day before expiry, puts and calls are added to every
    listed month, so that there are always ten or more one-cent strikes above
    the money and ten or more below it. The money is found as in (A).

    Reading R6, At the money: The at-the-money strike is worked out from one
    price: the settlement, on the previous business day, of the underlying month
    that the option is on. A price that is exactly halfway between two strikes
    goes to the lower strike. This also holds below zero, so -0.125 becomes
    -0.13. If that settlement is missing, the ladder is not checked. An older
    price is never used in its place.

    Reading R7, Basis strikes can be negative: A basis is the difference between
    two prices, so the strikes of a basis option can be positive, zero or
    negative. Rule 05(A)(i) speaks of a difference but names only one price. The
    checker disregards the phrase about a difference.

    Reading R9, Knowing the first day: The checker takes a month's first day of
    trading from a resolution. Without a resolution, it takes the earliest date
    that the feed gives for that month in the first_trade_date column. If
    neither gives the day, and the month first appears part-way through a feed,
    its strikes on that day may meet either 05(A) or 05(B). On every other day
    the strikes must meet 05(B). A feed's own first trade date can excuse it
    from listing the lower half of a ladder. Since months open in order, the
    feed then gets a warning in two cases: if a later month opened sooner, or if
    the month is owed and is the next to expire. A month that is later than all
    the months that the user names may have only the strikes of a first day.
    That also gets a warning.

    Reading R14, Strikes that no rule asks for: A strike that is off the grid is
    always an error. On a month's first day, a strike that is on the grid but
    outside the ladder is a warning. A strike that disappears from one day to
    the next is also a warning. Rule 05 governs trading as well as listing, so a
    trade gets a warning if its strike is not in that day's full listing.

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

    Reading R28, Whose settlement centres a ladder: A separate file of
    settlements takes priority over the feed's own column of settlement prices.
    If such a file is given but lacks the day that is needed, the checker uses
    the feed's price, gives a warning, and counts the clause as checked in part.
    If no such file is given, the checker uses the feed's price, and the report
    says so.

    Scenario: Ten strikes on each side
      Given the July 2012 contract is trading on Thursday 14 June 2012
      And the underlying settled at -0.2325 on the business day before
      Then puts and calls are listed at least:
        | part         | strikes                |
        | ten below    | -0.33 to -0.24 by 0.01 |
        | at the money | -0.23                  |
        | ten above    | -0.22 to -0.13 by 0.01 |
      And every strike is a multiple of 0.01

    Scenario: After a rise of three cents, three strikes are added and the old ones stay
      Given the July 2012 contract is trading on Friday 15 June 2012
      And the strikes already listed are -0.33 to -0.13 by 0.01
      And the underlying settled at -0.2025 on the business day before
      Then puts and calls are listed at least:
        | part | strikes                |
        | old  | -0.33 to -0.13 by 0.01 |
        | new  | -0.12 to -0.10 by 0.01 |

    @R7
    Scenario: The ladder runs through zero
      Given the July 2012 contract is trading on Thursday 14 June 2012
      And the underlying settled at 0.0300 on the business day before
      Then puts and calls are listed at least:
        | part       | strikes                |
        | below zero | -0.07 to -0.01 by 0.01 |
        | zero       | 0.00                   |
        | above zero | 0.01 to 0.13 by 0.01   |

    Scenario Outline: A feed with the 21 strikes passes, and so does one with more
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2012-06-14 | 2012-07        | -0.2325           | <strikes> |
      Then the feed passes this clause, with no findings

      Examples:
        | strikes                |
        | -0.33 to -0.13 by 0.01 |
        | -0.48 to 0.02 by 0.01  |

    Scenario: A feed that rounds a midpoint up lacks its lowest strike
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2350           | -0.33 to -0.13 by 0.01 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | -0.34   |

    @R9
    Scenario: A month that joins a feed and meets neither clause is held to this one
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-15 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-15 | 2013-07        | -0.2325           | -0.33 to -0.14 by 0.01 |
      Then the findings are:
        | code           | contract month | strikes |
        | strike-missing | 2013-07        | -0.13   |

    Scenario: A feed with no puts fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                | put call |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 | C        |
      Then the findings are:
        | code           | put call | strikes                |
        | strike-missing | P        | -0.33 to -0.13 by 0.01 |

    @R14
    Scenario: A strike between the cents fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                        |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01, -0.225 |
      Then the findings are:
        | code            | strikes |
        | strike-off-grid | -0.225  |

    @R15
    Scenario: Strikes are due on the day before expiry, but not on expiry day
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-28 | 2012-07        | -0.2225           | -0.33 to -0.13 by 0.01 |
        | 2012-06-29 | 2012-07        | -0.1825           | -0.33 to -0.13 by 0.01 |
      Then the findings are:
        | code           | trade date | strikes |
        | strike-missing | 2012-06-28 | -0.12   |

    @R6
    Scenario: An older settlement does not stand in for a missing one
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.33 to -0.13 by 0.01 |
      And the settlements are:
        | trade date | product | contract month | settle  |
        | 2012-06-12 | NS      | 2012-07        | -0.2325 |
      Then this clause is not checked, because "settlement on the business day before is not known"
      And there are no findings

    @R27
    Scenario: With no settlement, twenty strikes are still too few
      When a feed lists:
        | trade date | contract month | strikes                |
        | 2012-06-14 | 2012-07        | -0.33 to -0.14 by 0.01 |
      Then the findings are:
        | code         | put call | expected            |
        | ladder-short | C        | at least 21 strikes |
        | ladder-short | P        | at least 21 strikes |

    @R28
    Scenario: Settlements that lack the day leave the feed's own price unconfirmed
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
      And the settlements are:
        | trade date | product | contract month | settle  |
        | 2012-06-12 | NS      | 2012-07        | -0.2325 |
      Then the findings are:
        | code                   | severity |
        | settlement-unconfirmed | warning  |
      And this clause is checked in part, because "the feed's own price was used"

    @R14
    Scenario: A trade in a strike that the day's listing lacks is a warning
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
      And the trades are:
        | time                 | contract month | put call | strike |
        | 2012-06-14T15:00:00Z | 2012-07        | C        | -0.13  |
        | 2012-06-14T15:00:00Z | 2012-07        | C        | -0.12  |
      Then the findings are:
        | code             | severity | line |
        | trade-not-listed | warning  | 3    |

  @520B.05(C) @wording:b05cae851dbd
  Rule: 520B.05(C) Strikes by resolution
    Whatever (A) and (B) say, the exchange may pass a resolution, where it
    judges that this helps trading in the SoCal Basis option, that changes any
    of four things: the distance between strikes, how many strikes a month has
    on its first day, how many new strikes come in on one business day, and how
    long before expiry new strikes stop.

    Reading R16, Resolutions under 05(C): A resolutions file can change the
    spacing of strikes, the number of strikes on a month's first day, the number
    of strikes added in one day, and the period before expiry in which no strike
    is added. If only so many strikes may be added in a day, those nearest the
    money are due first. A strike that fits an earlier spacing remains valid,
    except in a month that began trading after the change. A resolutions file
    can also amend terms that 05(C) does not name, such as the expiry, the tick
    or the hours, because the exchange changes those by notice. Each report
    lists what the resolutions changed.

    @R16
    Scenario: A new increment
      Given a resolution from Friday 1 June 2012 sets:
        | strike increment | 0.05 |
      And the July 2012 contract is trading on Thursday 14 June 2012
      And the underlying settled at -0.2325 on the business day before
      Then a settlement of -0.2325 puts the money at -0.25
      And puts and calls are listed at least:
        | part             | strikes               |
        | ten on each side | -0.75 to 0.25 by 0.05 |

    Scenario: A new count for the first day
      Given a resolution from Friday 1 June 2012 sets:
        | first day above          | 5 |
        | first day below          | 5 |
        | first day optional below | 0 |
      And the July 2013 contract opens on Thursday 14 June 2012
      And the underlying settled at -0.2325 on the business day before
      Then puts and calls are listed at exactly:
        | part              | strikes                |
        | five on each side | -0.28 to -0.18 by 0.01 |

    @R16
    Scenario: A limit of two new strikes a day, after a rise of five cents
      Given a resolution from Friday 1 June 2012 sets:
        | new strikes per day | 2 |
      And the July 2012 contract is trading on Thursday 14 June 2012
      And the strikes already listed are -0.33 to -0.13 by 0.01
      And the underlying settled at -0.1825 on the business day before
      Then puts and calls are listed at exactly:
        | part                      | strikes                |
        | old                       | -0.33 to -0.13 by 0.01 |
        | the two nearest the money | -0.12, -0.11           |

    Scenario: No new strikes from three business days before expiry on 29 June
      Given a resolution from Friday 1 June 2012 sets:
        | no new strikes days | 3 |
      And the July 2012 contract is trading on Tuesday 26 June 2012
      And the strikes already listed are -0.33 to -0.13 by 0.01
      And the underlying settled at -0.1825 on the business day before
      Then puts and calls are listed at exactly:
        | part | strikes                |
        | old  | -0.33 to -0.13 by 0.01 |

    @R16
    Scenario: A strike of the old increment stays valid
      Given a resolution from Friday 1 June 2012 sets:
        | strike increment | 0.05 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                      |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.75 to 0.25 by 0.05, -0.24 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that ignores a resolution fails from its first day
      Given a resolution from Friday 15 June 2012 sets:
        | strikes each side | 11 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-14 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-15 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
      Then the findings are:
        | code           | trade date | strikes      |
        | strike-missing | 2012-06-15 | -0.34, -0.12 |

    Scenario: A strike added on the first of the closed days fails, and one the day before passes
      Given a resolution from Friday 1 June 2012 sets:
        | no new strikes days | 3 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2012-06-22 | 2012-07        | -0.2325           | -0.33 to -0.13 by 0.01 |
        | 2012-06-25 | 2012-07        | -0.2225           | -0.33 to -0.12 by 0.01 |
        | 2012-06-26 | 2012-07        | -0.2125           | -0.33 to -0.11 by 0.01 |
      Then the findings are:
        | code              | trade date | strikes |
        | strike-added-late | 2012-06-26 | -0.11   |
