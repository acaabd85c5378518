Feature: 520B.02 Expiry

  Background:
    Given the 5M option

  @520B.02 @wording:f570befa8700
  Rule: 520B.02 Expiry
    The option expires on the day that its underlying does, which is the NYMEX
    SoCal basis swap (NS). It cannot be exercised before that day.

    The swap's own chapter is not to hand. Unless its last day is given, it is
    taken to be the last business day of the month before the contract month.

    Reading R1, Business days: The exchange is open on weekdays, except for New
    Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial
    Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and
    Christmas. A holiday that falls on a Sunday is kept on the Monday after. A
    holiday that falls on a Saturday is kept on the Friday before, except for
    New Year's Day, which is then not kept at all. The exchange is open on
    Columbus Day, Veterans Day and days of mourning. A calendar file can close
    or open any day.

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

    Reading R5, The last day of a listing: A contract may still be listed on the
    day that it expires, but not on any later day.

    @R1 @R2
    Scenario Outline: The last business day before the contract month
      Then the <month> contract expires on <day>

      Examples:
        | month        | day                        | why                                    |
        | August 2012  | Tuesday 31 July 2012       | an ordinary month end                  |
        | July 2012    | Friday 29 June 2012        | 30 June is a Saturday                  |
        | June 2010    | Friday 28 May 2010         | Monday 31 May is Memorial Day          |
        | March 2012   | Wednesday 29 February 2012 | a leap year                            |
        | January 2022 | Friday 31 December 2021    | a Saturday New Year's Day is not moved |

    @R2
    Scenario: The swap's own last day takes precedence
      Given the underlying's last day is Wednesday 27 June 2012
      Then the July 2012 contract expires on Wednesday 27 June 2012

    @R5
    Scenario Outline: Exercise waits for expiry day, and the listing ends with it
      Then the July 2012 contract <exercise> be exercised on <day>
      And the July 2012 contract <listing> be listed on <day>

      Examples:
        | day                   | exercise | listing | why                   |
        | Thursday 28 June 2012 | cannot   | can     | the day before expiry |
        | Friday 29 June 2012   | can      | can     | expiry day            |
        | Monday 2 July 2012    | cannot   | cannot  | the day after         |

    @R2
    Scenario: An unusual last day that only the feed gives is a warning
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2012-07        | 2012-06-27 | 2012-06-27        |
      Then the findings are:
        | code               | severity | expected   |
        | expiry-unconfirmed | warning  | 2012-06-29 |
      And this clause is checked in part, because "only the feed itself"

    @R2
    Scenario: The same day passes once the settlements confirm it
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2012-07        | 2012-06-27 | 2012-06-27        |
      And the settlements are:
        | trade date | product | contract month | settle  | expiry     |
        | 2012-06-12 | NS      | 2012-07        | -0.2325 | 2012-06-27 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that overlooks a holiday fails
      When a feed lists:
        | contract month | expiry     |
        | 2010-06        | 2010-05-31 |
      Then the only finding is "expiry-wrong", expecting 2010-05-28

    Scenario: A feed that still lists an expired month fails
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2012-07-02 | 2012-07        | 2012-06-29 |
      Then the only finding is "listed-after-expiry", expecting 2012-06-29 or earlier

    Scenario: An exercise on the day before expiry fails
      When the trades are:
        | time                 | event    | contract month | put call | strike |
        | 2012-06-28T19:00:00Z | exercise | 2012-07        | P        | -0.23  |
      Then the only finding is "early-exercise", expecting 2012-06-29
