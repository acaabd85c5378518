Feature: 902A.05 Strike prices
  The rule opens by saying that strikes are spaced as its three clauses set out.
  Prices are dollars for one MWh, and every ladder is of both puts and calls.

  Background:
    Given the 9T option

  @902A.05(A) @wording:b5c8578fb3c9
  Rule: 902A.05(A) First-day strikes
    On the first business day that a month trades, take the settlement of K3 for
    the same month on the day before. (i) Round it to the nearest fifty cents,
    and to the lower strike if it is exactly halfway; that is the at-the-money
    strike. The month opens with it, (ii) the twenty strikes above it and (iii)
    the twenty below it, all fifty cents apart. These 41 are the band.

    Beyond the band come two wings of ten strikes each, a dollar apart, as puts
    and calls: (iv) one above, which starts at the first free strike that is a
    multiple of fifty cents, and (v) one below.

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

    Reading R10, Where 902A's wings start: Each wing is ten strikes, a dollar
    apart, beyond the band of 41 central strikes. Rule 05(A)(iv) starts the
    upper wing at the first strike that can be divided by $0.50, which is true
    of every strike. Read literally, the upper wing therefore starts $0.50 above
    the band. Read with its one-dollar spacing, it starts $1.00 above the band.
    On each side of the band, either series of strikes passes if it is complete.
    When rulecheck writes an expected listing, it uses the series that falls on
    whole dollars. The reason is in CME's SPAN files of 2018 to 2021, where the
    wings of crude oil and natural gas options fall on multiples of their own
    spacing in all 71 months seen.

    Reading R13, 902A strikes at or below zero: A strike at or below zero is
    never required, and listing such a strike is an error. In two cases it is
    only a warning: if the central band would reach that far down, or if the day
    is the month's first, because 05(A) sets no lowest strike.

    Reading R14, Strikes that no rule asks for: A strike that is off the grid is
    always an error. On a month's first day, a strike that is on the grid but
    outside the ladder is a warning. A strike that disappears from one day to
    the next is also a warning. Rule 05 governs trading as well as listing, so a
    trade gets a warning if its strike is not in that day's full listing.

    @R6
    Scenario Outline: Finding the money
      Then a settlement of <settlement> puts the money at <strike>

      Examples:
        | settlement | strike | why                |
        | 41.50      | 41.50  | already a strike   |
        | 41.24      | 41.00  | just under halfway |
        | 41.25      | 41.00  | halfway goes lower |
        | 41.26      | 41.50  | just over halfway  |
        | 41.75      | 41.50  | halfway goes lower |
        | 41.76      | 42.00  | just over halfway  |

    @R10
    Scenario: The opening ladder has 61 strikes
      Given the June 2012 contract opens on Monday 16 May 2011
      And the underlying settled at 41.30 on the business day before
      Then puts and calls are listed at exactly:
        | part         | strikes                | or instead             |
        | lower wing   | 21.50 to 30.50 by 1.00 | 22.00 to 31.00 by 1.00 |
        | twenty below | 31.50 to 41.00 by 0.50 |                        |
        | at the money | 41.50                  |                        |
        | twenty above | 42.00 to 51.50 by 0.50 |                        |
        | upper wing   | 52.50 to 61.50 by 1.00 | 52.00 to 61.00 by 1.00 |

    @R9 @R10
    Scenario Outline: Each wing may start fifty cents or a dollar past the band
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                                  |
        | 2011-05-16 | 2012-06        | 2011-05-16       | 41.30             | <lower>, 31.50 to 51.50 by 0.50, <upper> |
      Then the feed passes this clause, with no findings

      Examples:
        | lower                  | upper                  |
        | 21.50 to 30.50 by 1.00 | 52.50 to 61.50 by 1.00 |
        | 22.00 to 31.00 by 1.00 | 52.00 to 61.00 by 1.00 |
        | 21.50 to 30.50 by 1.00 | 52.00 to 61.00 by 1.00 |

    Scenario: A first day with a short wing fails
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                                                                |
        | 2011-05-16 | 2012-06        | 2011-05-16       | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 60.50 by 1.00 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 61.50   |

    @R10
    Scenario: A wing that is half of one series and half of the other fails
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                                                                                        |
        | 2011-05-16 | 2012-06        | 2011-05-16       | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.00 to 56.00 by 1.00, 57.50 to 61.50 by 1.00 |
      Then the findings are:
        | code           | strikes                |
        | strike-missing | 57.00 to 61.00 by 1.00 |

    @R14
    Scenario: A strike beyond the opening ladder is a warning
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                                                                       |
        | 2011-05-16 | 2012-06        | 2011-05-16       | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00, 62.50 |
      Then the findings are:
        | code         | severity | strikes |
        | strike-extra | warning  | 62.50   |

    @R13
    Scenario: On a first day, a wing that goes to zero and below is a warning
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                                                              |
        | 2011-05-16 | 2012-06        | 2011-05-16       | 19.00             | -1.00 to 8.00 by 1.00, 9.00 to 29.00 by 0.50, 30.00 to 39.00 by 1.00 |
      Then the findings are:
        | code                | severity | strikes     |
        | strike-not-positive | warning  | -1.00, 0.00 |

    Scenario: The launch is every month's first day
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2009-08-24 | 2009-10        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then the feed passes this clause, with no findings

  @902A.05(B) @wording:c66244e944bc
  Rule: 902A.05(B) Later strikes
    On each later business day before expiry, puts and calls are added to every
    listed month, with the money found as in (A). There must always be (i) an
    unbroken run of twenty or more fifty-cent strikes on each side of the money,
    (ii) ten one-dollar strikes above that band, and (iii) ten one-dollar
    strikes below it, or as many as stay above zero.

    Reading R6, At the money: The at-the-money strike is worked out from one
    price: the settlement, on the previous business day, of the underlying month
    that the option is on. A price that is exactly halfway between two strikes
    goes to the lower strike. This also holds below zero, so -0.125 becomes
    -0.13. If that settlement is missing, the ladder is not checked. An older
    price is never used in its place.

    Reading R10, Where 902A's wings start: Each wing is ten strikes, a dollar
    apart, beyond the band of 41 central strikes. Rule 05(A)(iv) starts the
    upper wing at the first strike that can be divided by $0.50, which is true
    of every strike. Read literally, the upper wing therefore starts $0.50 above
    the band. Read with its one-dollar spacing, it starts $1.00 above the band.
    On each side of the band, either series of strikes passes if it is complete.
    When rulecheck writes an expected listing, it uses the series that falls on
    whole dollars. The reason is in CME's SPAN files of 2018 to 2021, where the
    wings of crude oil and natural gas options fall on multiples of their own
    spacing in all 71 months seen.

    Reading R11, Slips in 902A.05(B): Parts (ii) and (iii) of the rule begin by
    speaking of strikes one dollar apart, but go on to say fifty cents and five
    cents. The checker reads both of those amounts as one dollar. Part (iii)
    asks for "up to ten" lower strikes, which by itself could allow any number.
    But that part goes on to say that each strike must be above zero. So the
    checker requires ten strikes, unless fewer than ten fit above zero. A wing
    that is shorter than this is an error.

    Reading R12, Wings after the market moves: A strike stays listed once it has
    been listed. So after the market has moved, a listing no longer shows where
    the fifty-cent band ends. The checker measures the wings from the band that
    is required on the day. Other strikes on the grid are not a fault.

    Reading R13, 902A strikes at or below zero: A strike at or below zero is
    never required, and listing such a strike is an error. In two cases it is
    only a warning: if the central band would reach that far down, or if the day
    is the month's first, because 05(A) sets no lowest strike.

    Reading R14, Strikes that no rule asks for: A strike that is off the grid is
    always an error. On a month's first day, a strike that is on the grid but
    outside the ladder is a warning. A strike that disappears from one day to
    the next is also a warning. Rule 05 governs trading as well as listing, so a
    trade gets a warning if its strike is not in that day's full listing.

    Reading R15, Expiry day: Rule 05(B) covers only the days before expiry, so
    no strike has to be added on expiry day itself. On expiry day, a listing
    must still have the strikes that were required on the day before. A listing
    also passes if it has the whole ladder that is worked out for expiry day.

    Reading R17, Files of traded strikes: NYMEX's bulletins and CME's CSV file
    of options leave out the strikes that had no activity. The profiles for
    those files say so. When a file's profile says so, the checker does not look
    for missing strikes.

    Reading R24, The reach of the grid: The chapters set no highest strike. But
    a strike that is more than a million steps of the grid away from zero is
    taken to have been scaled wrongly, and is reported as off the grid.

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

    @R10 @R11
    Scenario: The band and its wings
      Given the June 2011 contract is trading on Monday 16 May 2011
      And the underlying settled at 41.30 on the business day before
      Then puts and calls are listed at least:
        | part       | strikes                | or instead             |
        | lower wing | 21.50 to 30.50 by 1.00 | 22.00 to 31.00 by 1.00 |
        | band       | 31.50 to 51.50 by 0.50 |                        |
        | upper wing | 52.50 to 61.50 by 1.00 | 52.00 to 61.00 by 1.00 |
      And every strike is a multiple of 0.50 above zero

    @R12
    Scenario: After a rise of two dollars, the band and the upper wing grow
      Given the June 2011 contract is trading on Tuesday 17 May 2011
      And the strikes already listed are 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00
      And the underlying settled at 43.40 on the business day before
      Then puts and calls are listed at least:
        | part             | strikes                | or instead             |
        | old lower wing   | 21.50 to 30.50 by 1.00 |                        |
        | old and new band | 31.50 to 53.50 by 0.50 |                        |
        | new upper wing   | 54.50 to 63.50 by 1.00 | 54.00 to 63.00 by 1.00 |

    @R11 @R13
    Scenario: Zero cuts the lower wing short
      Given the June 2011 contract is trading on Monday 16 May 2011
      And the underlying settled at 14.00 on the business day before
      Then puts and calls are listed at least:
        | part       | strikes                | or instead             |
        | lower wing | 1.00 to 3.00 by 1.00   | 0.50 to 3.50 by 1.00   |
        | band       | 4.00 to 24.00 by 0.50  |                        |
        | upper wing | 25.00 to 34.00 by 1.00 | 24.50 to 33.50 by 1.00 |
      And every strike is a multiple of 0.50 above zero

    @R12
    Scenario Outline: A feed with the 61 strikes passes, and so does one with more on the grid
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2011-05-16 | 2011-06        | 41.30             | <strikes> |
      Then the feed passes this clause, with no findings

      Examples:
        | strikes                                                                |
        | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
        | 0.50 to 100.00 by 0.50                                                 |

    Scenario: A feed that rounds a midpoint up lacks the foot of the band
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2011-05-16 | 2011-06        | 41.25             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then the findings are:
        | code           | strikes |
        | strike-missing | 31.00   |
      And the working is "K3 settled at 41.25 on 2011-05-13, so 41.00 is at the money and the band runs from 31.00 to 51.00, with 10 strikes 1.00 apart beyond each end."

    Scenario: A feed with no lower wing fails
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                        |
        | 2011-05-16 | 2011-06        | 41.30             | 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then the findings are:
        | code           | strikes                |
        | strike-missing | 22.00 to 31.00 by 1.00 |

    @R14 @R24
    Scenario: A strike off the fifty-cent grid fails, and so does an absurd one
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                                          |
        | 2011-05-16 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00, 41.25, 500000, 500000.50 |
      Then the findings are:
        | code            | clause     | strikes          |
        | strike-off-grid | 902A.05(B) | 41.25, 500000.50 |
        | strike-absurd   | none       | 500000.00        |

    @R13
    Scenario: A strike at or below zero is a warning where the band reaches it, and an error beyond
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                        |
        | 2011-05-16 | 2011-06        | 9.50              | -1.00 to 19.50 by 0.50, 20.50 to 29.50 by 1.00 |
      Then the findings are:
        | code                | severity | strikes     |
        | strike-not-positive | warning  | -0.50, 0.00 |
        | strike-not-positive | error    | -1.00       |

    @R14
    Scenario: An old strike that disappears is a warning
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                       |
        | 2011-05-16 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00, 70.00 |
        | 2011-05-17 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00        |
      Then the findings are:
        | code             | severity | trade date | strikes |
        | strike-withdrawn | warning  | 2011-05-17 | 70.00   |

    @R15
    Scenario: No strike is due on expiry day
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2011-05-26 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
        | 2011-05-27 | 2011-06        | 47.00             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then the feed passes this clause, with no findings

    @R6
    Scenario: After a holiday, the settlement is that of the business day before it
      When a feed lists:
        | trade date | contract month | strikes                                                                |
        | 2011-05-31 | 2011-07        | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      And the settlements are:
        | trade date | product | contract month | settle |
        | 2011-05-27 | K3      | 2011-07        | 41.30  |
        | 2011-05-27 | K3      | 2011-08        | 55.00  |
        | 2011-05-31 | K3      | 2011-07        | 47.00  |
      Then the feed passes this clause, with no findings

    @R17
    Scenario: A file of traded strikes is not faulted for the others
      Given this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes      |
        | 2011-05-16 | 2011-06        | 41.30             | 40.00, 45.00 |
      Then this clause is not checked, because "only strikes that have traded"
      And there are no findings

    @R27
    Scenario: With no settlement, a feed with no puts still fails
      When a feed lists:
        | trade date | contract month | strikes                                                                | put call |
        | 2011-05-16 | 2011-06        | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 | C        |
      Then the findings are:
        | code         | put call |
        | ladder-short | P        |

    @R28
    Scenario: A settlement below zero leaves no ladder to hold the feed to
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2011-05-16 | 2011-06        | -999              | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then the findings are:
        | code                   | severity |
        | settlement-unconfirmed | warning  |
      And this clause is checked in part, because "beyond the strike grid"

    @R14
    Scenario: A trade in a strike that the day's listing lacks is a warning
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2011-05-16 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      And the trades are:
        | time                 | contract month | put call | strike |
        | 2011-05-16T15:00:00Z | 2011-06        | P        | 52.50  |
        | 2011-05-16T15:00:00Z | 2011-06        | P        | 53.00  |
      Then the findings are:
        | code             | severity | line |
        | trade-not-listed | warning  | 3    |

  @902A.05(C) @wording:b6bb9c7c6345
  Rule: 902A.05(C) Strikes by resolution
    Whatever (A) and (B) say, the exchange may pass a resolution, where it
    judges that this helps trading in the NYISO Zone A 5 MW Peak option, that
    changes any of four things: the distance between strikes, how many strikes a
    month has on its first day, how many new strikes come in on one business
    day, and how long before expiry new strikes stop.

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
    Scenario: New increments
      Given a resolution from 2 May 2011 sets:
        | strike increment | 0.25 |
        | wing increment   | 2.50 |
      And the June 2011 contract is trading on Monday 16 May 2011
      And the underlying settled at 41.30 on the business day before
      Then puts and calls are listed at least:
        | part       | strikes                | or instead                                       |
        | lower wing | 12.50 to 35.00 by 2.50 | 11.25 to 33.75 by 2.50 or 13.50 to 36.00 by 2.50 |
        | band       | 36.25 to 46.25 by 0.25 |                                                  |
        | upper wing | 47.50 to 70.00 by 2.50 | 48.75 to 71.25 by 2.50 or 46.50 to 69.00 by 2.50 |

    Scenario: The wings stand beyond the wider band of a larger increment
      Given a resolution from 2 May 2011 sets:
        | strike increment | 1.00 |
      And the June 2012 contract opens on Monday 16 May 2011
      And the underlying settled at 41.30 on the business day before
      Then puts and calls are listed at exactly:
        | part       | strikes                |
        | lower wing | 11.00 to 20.00 by 1.00 |
        | band       | 21.00 to 61.00 by 1.00 |
        | upper wing | 62.00 to 71.00 by 1.00 |

    Scenario: A new count for the first day
      Given a resolution from 2 May 2011 sets:
        | first day above | 4 |
        | first day below | 2 |
        | wing strikes    | 0 |
      And the June 2012 contract opens on Monday 16 May 2011
      And the underlying settled at 41.30 on the business day before
      Then puts and calls are listed at exactly:
        | part | strikes                |
        | band | 40.50 to 43.50 by 0.50 |

    @R16
    Scenario: Under a limit of two new strikes a day, those nearest the money come first
      Given a resolution from 2 May 2011 sets:
        | new strikes per day | 2 |
        | wing strikes        | 0 |
      And the June 2011 contract is trading on Tuesday 17 May 2011
      And the strikes already listed are 31.50 to 51.50 by 0.50
      And the underlying settled at 38.00 on the business day before
      Then puts and calls are listed at exactly:
        | part | strikes                |
        | old  | 31.50 to 51.50 by 0.50 |
        | new  | 30.50, 31.00           |

    Scenario: A daily limit does not hold back a month that has no strikes yet
      Given a resolution from 2 May 2011 sets:
        | new strikes per day | 2 |
      And the June 2011 contract is trading on Monday 16 May 2011
      And the underlying settled at 41.30 on the business day before
      Then puts and calls are listed at least:
        | part | strikes                |
        | band | 31.50 to 51.50 by 0.50 |

    Scenario: No new strikes from five business days before expiry on 27 May
      Given a resolution from 2 May 2011 sets:
        | no new strikes days | 5 |
      And the June 2011 contract is trading on Friday 20 May 2011
      And the strikes already listed are 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00
      And the underlying settled at 47.00 on the business day before
      Then puts and calls are listed at exactly:
        | part | strikes                                                                |
        | old  | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |

    @R16
    Scenario: An old fifty-cent strike stays valid, but not in a month that opens under the new increment
      Given a resolution from 2 May 2011 sets:
        | strike increment | 1.00 |
      When a feed lists:
        | trade date | contract month | first trade date | strikes                       |
        | 2011-05-16 | 2012-04        | 2011-04-29       | 11.00 to 71.00 by 1.00, 41.50 |
        | 2011-05-16 | 2012-05        | 2011-05-02       | 11.00 to 71.00 by 1.00, 41.50 |
      Then the findings are:
        | code            | contract month | strikes |
        | strike-off-grid | 2012-05        | 41.50   |

    Scenario: Under a daily limit, too few new strikes fail and too many warn
      Given a resolution from 2 May 2011 sets:
        | new strikes per day | 2 |
        | wing strikes        | 0 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                |
        | 2011-05-16 | 2011-06        | 41.30             | 31.50 to 51.50 by 0.50 |
        | 2011-05-17 | 2011-06        | 45.00             | 31.50 to 52.00 by 0.50 |
        | 2011-05-18 | 2011-06        | 45.00             | 31.50 to 53.00 by 0.50 |
        | 2011-05-19 | 2011-06        | 45.00             | 31.50 to 54.50 by 0.50 |
      Then the findings are:
        | code           | severity | trade date | strikes |
        | strike-missing | error    | 2011-05-17 | 52.50   |
        | strike-extra   | warning  | 2011-05-19 | 54.50   |

    Scenario Outline: A first day that ignores a new count fails
      Given a resolution from 2 May 2011 sets:
        | <term> | <count> |
      When a feed lists:
        | trade date | contract month | first trade date | underlying settle | strikes                                                                |
        | 2011-05-16 | 2012-06        | 2011-05-16       | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then the findings are:
        | code           | strikes   |
        | strike-missing | <missing> |

      Examples:
        | term            | count | missing      |
        | first day above | 21    | 52.00        |
        | first day below | 21    | 31.00        |
        | wing strikes    | 11    | 20.50, 62.50 |

    Scenario: A strike added in the closed days fails
      Given a resolution from 2 May 2011 sets:
        | no new strikes days | 5 |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                       |
        | 2011-05-19 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00        |
        | 2011-05-20 | 2011-06        | 42.00             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00, 52.00 |
      Then the findings are:
        | code              | trade date | strikes |
        | strike-added-late | 2011-05-20 | 52.00   |

    Scenario: With no resolution there is nothing to check
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                                                                |
        | 2011-05-16 | 2011-06        | 41.30             | 21.50 to 30.50 by 1.00, 31.50 to 51.50 by 0.50, 52.50 to 61.50 by 1.00 |
      Then this clause is not checked, because "no resolution"
