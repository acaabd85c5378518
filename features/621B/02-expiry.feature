Feature: 621B.02 Expiry

  Background:
    Given the 5N option

  @621B.02 @wording:1484e2d14e54
  Rule: 621B.02 Expiry
    The option expires on the day that its underlying does, which is the Texas
    Eastern Zone M-3 basis swap future (NX). It cannot be exercised before that
    day.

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
        | month         | day                     | why                                    |
        | February 2011 | Monday 31 January 2011  | an ordinary month end                  |
        | August 2011   | Friday 29 July 2011     | 31 July is a Sunday                    |
        | April 2013    | Thursday 28 March 2013  | 29 March is Good Friday                |
        | January 2011  | Friday 31 December 2010 | a Saturday New Year's Day is not moved |
        | December 2014 | Friday 28 November 2014 | the day after Thanksgiving is open     |

    @R2
    Scenario: The swap's own last day takes precedence
      Given the underlying's last day is Thursday 27 January 2011
      Then the February 2011 contract expires on Thursday 27 January 2011

    @R5
    Scenario Outline: Exercise waits for expiry day, and the listing ends with it
      Then the February 2011 contract <exercise> be exercised on <day>
      And the February 2011 contract <listing> be listed on <day>

      Examples:
        | day                     | exercise | listing | why                   |
        | Friday 28 January 2011  | cannot   | can     | the day before expiry |
        | Monday 31 January 2011  | can      | can     | expiry day            |
        | Tuesday 1 February 2011 | cannot   | cannot  | the day after         |

    @R2
    Scenario: An unusual last day that only the feed gives is a warning
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2011-02        | 2011-01-27 | 2011-01-27        |
      Then the findings are:
        | code               | severity | expected   |
        | expiry-unconfirmed | warning  | 2011-01-31 |
      And this clause is checked in part, because "only the feed itself"

    @R2
    Scenario: The same day passes once the settlements confirm it
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2011-02        | 2011-01-27 | 2011-01-27        |
      And the settlements are:
        | trade date | product | contract month | settle | expiry     |
        | 2011-01-10 | NX      | 2011-02        | 1.8675 | 2011-01-27 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that overlooks a holiday fails
      When a feed lists:
        | contract month | expiry     |
        | 2013-04        | 2013-03-29 |
      Then the only finding is "expiry-wrong", expecting 2013-03-28

    Scenario: A feed that still lists an expired month fails
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2011-02-01 | 2011-02        | 2011-01-31 |
      Then the only finding is "listed-after-expiry", expecting 2011-01-31 or earlier

    Scenario: An exercise on the day before expiry fails
      When the trades are:
        | time                 | event    | contract month | put call | strike |
        | 2011-01-28T19:00:00Z | exercise | 2011-02        | P        | 1.87   |
      Then the only finding is "early-exercise", expecting 2011-01-31
