Feature: 625B.02 Expiry

  Background:
    Given the 5H option

  @625B.02 @wording:984659669328
  Rule: 625B.02 Expiry
    The option expires on the day that its underlying does, which is the NGPL
    TexOk basis swap future (PD). It cannot be exercised before that day.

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
        | month          | day                        | why                           |
        | May 2014       | Wednesday 30 April 2014    | an ordinary month end         |
        | September 2014 | Friday 29 August 2014      | 31 August is a Sunday         |
        | June 2021      | Friday 28 May 2021         | Monday 31 May is Memorial Day |
        | April 2024     | Thursday 28 March 2024     | 29 March is Good Friday       |
        | January 2015   | Wednesday 31 December 2014 | New Year's Eve is open        |

    @R2
    Scenario: The swap's own last day takes precedence
      Given the underlying's last day is Monday 28 April 2014
      Then the May 2014 contract expires on Monday 28 April 2014

    @R5
    Scenario Outline: Exercise waits for expiry day, and the listing ends with it
      Then the May 2014 contract <exercise> be exercised on <day>
      And the May 2014 contract <listing> be listed on <day>

      Examples:
        | day                     | exercise | listing | why                   |
        | Tuesday 29 April 2014   | cannot   | can     | the day before expiry |
        | Wednesday 30 April 2014 | can      | can     | expiry day            |
        | Thursday 1 May 2014     | cannot   | cannot  | the day after         |

    @R2
    Scenario: An unusual last day that only the feed gives is a warning
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2014-05        | 2014-04-28 | 2014-04-28        |
      Then the findings are:
        | code               | severity | expected   |
        | expiry-unconfirmed | warning  | 2014-04-30 |
      And this clause is checked in part, because "only the feed itself"

    @R2
    Scenario: The same day passes once the settlements confirm it
      When a feed lists:
        | contract month | expiry     | underlying expiry |
        | 2014-05        | 2014-04-28 | 2014-04-28        |
      And the settlements are:
        | trade date | product | contract month | settle  | expiry     |
        | 2014-04-07 | PD      | 2014-05        | -0.1380 | 2014-04-28 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that overlooks a holiday fails
      When a feed lists:
        | contract month | expiry     |
        | 2021-06        | 2021-05-31 |
      Then the only finding is "expiry-wrong", expecting 2021-05-28

    Scenario: A feed that still lists an expired month fails
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2014-05-01 | 2014-05        | 2014-04-30 |
      Then the only finding is "listed-after-expiry", expecting 2014-04-30 or earlier

    Scenario: An exercise on the day before expiry fails
      When the trades are:
        | time                 | event    | contract month | put call | strike |
        | 2014-04-29T19:00:00Z | exercise | 2014-05        | P        | -0.14  |
      Then the only finding is "early-exercise", expecting 2014-04-30
