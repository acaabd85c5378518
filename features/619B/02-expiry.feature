Feature: 619B.02 Expiry

  Background:
    Given the 4W option

  @619B.02 @wording:a0ff17fe117b
  Rule: 619B.02 Expiry
    The option expires on the day that its underlying does, which is the MichCon
    basis swap future (NF). It cannot be exercised before that day.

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
        | month          | day                      | why                                |
        | October 2013   | Monday 30 September 2013 | an ordinary month end              |
        | September 2013 | Friday 30 August 2013    | 31 August is a Saturday            |
        | April 2018     | Thursday 29 March 2018   | 30 March is Good Friday            |
        | December 2013  | Friday 29 November 2013  | the day after Thanksgiving is open |
        | March 2016     | Monday 29 February 2016  | a leap year                        |

    @R2
    Scenario: The swap's own last day takes precedence
      Given the underlying's last day is Thursday 26 September 2013
      Then the October 2013 contract expires on Thursday 26 September 2013

    @R5
    Scenario Outline: Exercise waits for expiry day, and the listing ends with it
      Then the October 2013 contract <exercise> be exercised on <day>
      And the October 2013 contract <listing> be listed on <day>

      Examples:
        | day                      | exercise | listing | why                   |
        | Friday 27 September 2013 | cannot   | can     | the day before expiry |
        | Monday 30 September 2013 | can      | can     | expiry day            |
        | Tuesday 1 October 2013   | cannot   | cannot  | the day after         |

    @R2
    Scenario: An unusual last day that only the feed gives is a warning
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2013-10        | 2013-09-26 | 2013-09-26        |
      Then the findings are:
        | code               | severity | expected   |
        | expiry-unconfirmed | warning  | 2013-09-30 |
      And this clause is checked in part, because "only the feed itself"

    @R2
    Scenario: The same day passes once the settlements confirm it
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2013-10        | 2013-09-26 | 2013-09-26        |
      And the settlements are:
        | trade date | product | contract month | settle | expiry     |
        | 2013-09-09 | NF      | 2013-10        | 0.1640 | 2013-09-26 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that overlooks a holiday fails
      When a feed lists:
        | contract month | expiry     |
        | 2018-04        | 2018-03-30 |
      Then the only finding is "expiry-wrong", expecting 2018-03-29

    Scenario: A feed that still lists an expired month fails
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2013-10-01 | 2013-10        | 2013-09-30 |
      Then the only finding is "listed-after-expiry", expecting 2013-09-30 or earlier

    Scenario: An exercise on the day before expiry fails
      When the trades are:
        | time                 | event    | contract month | put call | strike |
        | 2013-09-27T19:00:00Z | exercise | 2013-10        | P        | 0.16   |
      Then the only finding is "early-exercise", expecting 2013-09-30
