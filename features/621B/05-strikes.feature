Feature: 621B.05 Strike prices
  The rule opens by saying that strikes are spaced as its three clauses set out.
  Prices are dollars for one MMBtu, and every ladder is of both puts and calls.

  Background:
    Given the 5N option

  @621B.05(A) @wording:02f79e74f526
  Rule: 621B.05(A) First-day strikes
    Strikes are one cent apart. On the first business day that a month trades,
    take NX's settlement of the day before and round it to the nearest cent; a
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
        | 1.4500     | 1.45   | already a whole cent         |
        | 1.4549     | 1.45   | just under halfway           |
        | 1.4550     | 1.45   | halfway goes lower           |
        | 1.4551     | 1.46   | just over halfway            |
        | -1.4550    | -1.46  | lower on either side of zero |
        | 0.0050     | 0.00   | zero is a strike             |
        | -0.0050    | -0.01  | so is a negative price       |

    @R8
    Scenario: The opening ladder
      Given the February 2012 contract opens on Wednesday 12 January 2011
      And the underlying settled at 1.8675 on the business day before
      Then puts and calls are listed at exactly:
        | part                 | strikes              |
        | at the money         | 1.87                 |
        | ten above            | 1.88 to 1.97 by 0.01 |
        | ten below (optional) | 1.77 to 1.86 by 0.01 |

    @R8 @R9
    Scenario Outline: A first day with 11 strikes passes, and so does one with 21
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes   |
        | 2011-01-12 | 2012-02        | 2011-01-12       | 1.8675            | <strikes> |
      Then the feed passes this clause, with no findings

      Examples:
        | strikes              |
        | 1.87 to 1.97 by 0.01 |
        | 1.77 to 1.97 by 0.01 |

    Scenario: A first day that stops one strike short fails
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes              |
        | 2011-01-12 | 2012-02        | 2011-01-12       | 1.8675            | 1.87 to 1.96 by 0.01 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 1.97    |

    @R14
    Scenario: An eleventh strike on either side is a warning
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes              |
        | 2011-01-12 | 2012-02        | 2011-01-12       | 1.8675            | 1.76 to 1.98 by 0.01 |
      Then the findings are:
        | code         | severity | strikes    |
        | strike-extra | warning  | 1.76, 1.98 |

    @R9
    Scenario: A month that joins a feed part-way may be on its first day
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
        | 2011-01-13 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
        | 2011-01-13 | 2012-02        | 1.8675            | 1.87 to 1.97 by 0.01 |
      Then the feed passes this clause, with no findings

  @621B.05(B) @wording:43de5879bcae
  Rule: 621B.05(B) Later strikes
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
      Given the February 2011 contract is trading on Wednesday 12 January 2011
      And the underlying settled at 1.8675 on the business day before
      Then puts and calls are listed at least:
        | part         | strikes              |
        | ten below    | 1.77 to 1.86 by 0.01 |
        | at the money | 1.87                 |
        | ten above    | 1.88 to 1.97 by 0.01 |
      And every strike is a multiple of 0.01

    Scenario: After a rise of three cents, three strikes are added and the old ones stay
      Given the February 2011 contract is trading on Thursday 13 January 2011
      And the strikes already listed are 1.77 to 1.97 by 0.01
      And the underlying settled at 1.8975 on the business day before
      Then puts and calls are listed at least:
        | part | strikes              |
        | old  | 1.77 to 1.97 by 0.01 |
        | new  | 1.98 to 2.00 by 0.01 |

    @R7
    Scenario: The ladder runs through zero
      Given the February 2011 contract is trading on Wednesday 12 January 2011
      And the underlying settled at 0.0300 on the business day before
      Then puts and calls are listed at least:
        | part       | strikes                |
        | below zero | -0.07 to -0.01 by 0.01 |
        | zero       | 0.00                   |
        | above zero | 0.01 to 0.13 by 0.01   |

    Scenario Outline: A feed with the 21 strikes passes, and so does one with more
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2011-01-12 | 2011-02        | 1.8675            | <strikes> |
      Then the feed passes this clause, with no findings

      Examples:
        | strikes              |
        | 1.77 to 1.97 by 0.01 |
        | 1.62 to 2.12 by 0.01 |

    Scenario: A feed that rounds a midpoint up lacks its lowest strike
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-12 | 2011-02        | 1.4550            | 1.36 to 1.56 by 0.01 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 1.35    |

    @R9
    Scenario: A month that joins a feed and meets neither clause is held to this one
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
        | 2011-01-13 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
        | 2011-01-13 | 2012-02        | 1.8675            | 1.77 to 1.96 by 0.01 |
      Then the findings are:
        | code           | contract month | strikes |
        | strike-missing | 2012-02        | 1.97    |

    Scenario: A feed with no puts fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              | put call |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 | C        |
      Then the findings are:
        | code           | put call | strikes              |
        | strike-missing | P        | 1.77 to 1.97 by 0.01 |

    @R14
    Scenario: A strike between the cents fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                     |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01, 1.875 |
      Then the findings are:
        | code            | strikes |
        | strike-off-grid | 1.875   |

    @R15
    Scenario: Strikes are due on the day before expiry, but not on expiry day
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-28 | 2011-02        | 1.8775            | 1.77 to 1.97 by 0.01 |
        | 2011-01-31 | 2011-02        | 1.9175            | 1.77 to 1.97 by 0.01 |
      Then the findings are:
        | code           | trade date | strikes |
        | strike-missing | 2011-01-28 | 1.98    |

    @R6
    Scenario: An older settlement does not stand in for a missing one
      When a feed lists:
        | trade date | contract month | strikes              |
        | 2011-01-12 | 2011-02        | 1.77 to 1.97 by 0.01 |
      And the settlements are:
        | trade date | product | contract month | settle |
        | 2011-01-10 | NX      | 2011-02        | 1.8675 |
      Then this clause is not checked, because "settlement on the business day before is not known"
      And there are no findings

    @R27
    Scenario: With no settlement, twenty strikes are still too few
      When a feed lists:
        | trade date | contract month | strikes              |
        | 2011-01-12 | 2011-02        | 1.77 to 1.96 by 0.01 |
      Then the findings are:
        | code         | put call | expected            |
        | ladder-short | C        | at least 21 strikes |
        | ladder-short | P        | at least 21 strikes |

    @R28
    Scenario: Settlements that lack the day leave the feed's own price unconfirmed
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
      And the settlements are:
        | trade date | product | contract month | settle |
        | 2011-01-10 | NX      | 2011-02        | 1.8675 |
      Then the findings are:
        | code                   | severity |
        | settlement-unconfirmed | warning  |
      And this clause is checked in part, because "the feed's own price was used"

    @R14
    Scenario: A trade in a strike that the day's listing lacks is a warning
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
      And the trades are:
        | time                 | contract month | put call | strike |
        | 2011-01-12T15:00:00Z | 2011-02        | C        | 1.97   |
        | 2011-01-12T15:00:00Z | 2011-02        | C        | 1.98   |
      Then the findings are:
        | code             | severity | line |
        | trade-not-listed | warning  | 3    |

  @621B.05(C) @wording:436fc6d1817f
  Rule: 621B.05(C) Strikes by resolution
    Whatever (A) and (B) say, the exchange may pass a resolution, where it
    judges that this helps trading in the Texas Eastern Zone M-3 Basis option,
    that changes any of four things: the distance between strikes, how many
    strikes a month has on its first day, how many new strikes come in on one
    business day, and how long before expiry new strikes stop.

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
      Given a resolution from Saturday 1 January 2011 sets:
        | strike increment | 0.05 |
      And the February 2011 contract is trading on Wednesday 12 January 2011
      And the underlying settled at 1.8675 on the business day before
      Then a settlement of 1.8675 puts the money at 1.85
      And puts and calls are listed at least:
        | part             | strikes              |
        | ten on each side | 1.35 to 2.35 by 0.05 |

    Scenario: A new count for the first day
      Given a resolution from Saturday 1 January 2011 sets:
        | first day above          | 5 |
        | first day below          | 5 |
        | first day optional below | 0 |
      And the February 2012 contract opens on Wednesday 12 January 2011
      And the underlying settled at 1.8675 on the business day before
      Then puts and calls are listed at exactly:
        | part              | strikes              |
        | five on each side | 1.82 to 1.92 by 0.01 |

    @R16
    Scenario: A limit of two new strikes a day, after a rise of five cents
      Given a resolution from Saturday 1 January 2011 sets:
        | new strikes per day | 2 |
      And the February 2011 contract is trading on Wednesday 12 January 2011
      And the strikes already listed are 1.77 to 1.97 by 0.01
      And the underlying settled at 1.9175 on the business day before
      Then puts and calls are listed at exactly:
        | part                      | strikes              |
        | old                       | 1.77 to 1.97 by 0.01 |
        | the two nearest the money | 1.98, 1.99           |

    Scenario: No new strikes from three business days before expiry on 31 January
      Given a resolution from Saturday 1 January 2011 sets:
        | no new strikes days | 3 |
      And the February 2011 contract is trading on Wednesday 26 January 2011
      And the strikes already listed are 1.77 to 1.97 by 0.01
      And the underlying settled at 1.9175 on the business day before
      Then puts and calls are listed at exactly:
        | part | strikes              |
        | old  | 1.77 to 1.97 by 0.01 |

    @R16
    Scenario: A strike of the old increment stays valid
      Given a resolution from Saturday 1 January 2011 sets:
        | strike increment | 0.05 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                    |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.35 to 2.35 by 0.05, 1.86 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that ignores a resolution fails from its first day
      Given a resolution from Thursday 13 January 2011 sets:
        | strikes each side | 11 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-12 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
        | 2011-01-13 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
      Then the findings are:
        | code           | trade date | strikes    |
        | strike-missing | 2011-01-13 | 1.76, 1.98 |

    Scenario: A strike added on the first of the closed days fails, and one the day before passes
      Given a resolution from Saturday 1 January 2011 sets:
        | no new strikes days | 3 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes              |
        | 2011-01-24 | 2011-02        | 1.8675            | 1.77 to 1.97 by 0.01 |
        | 2011-01-25 | 2011-02        | 1.8775            | 1.77 to 1.98 by 0.01 |
        | 2011-01-26 | 2011-02        | 1.8875            | 1.77 to 1.99 by 0.01 |
      Then the findings are:
        | code              | trade date | strikes |
        | strike-added-late | 2011-01-26 | 1.99    |
