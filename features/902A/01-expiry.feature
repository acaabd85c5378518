Feature: 902A.01 Expiry

  Background:
    Given the 9T option

  @902A.01 @wording:f23f53677ddf
  Rule: 902A.01 Expiry
    The option expires in the calendar month before its contract month, one
    business day before that month's last business day.

    Reading R1, Business days: The exchange is open on weekdays, except for New
    Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial
    Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and
    Christmas. A holiday that falls on a Sunday is kept on the Monday after. A
    holiday that falls on a Saturday is kept on the Friday before, except for
    New Year's Day, which is then not kept at all. The exchange is open on
    Columbus Day, Veterans Day and days of mourning. A calendar file can close
    or open any day.

    Reading R3, 902A's expiry in practice: The checker follows the chapter's
    text, by which the option expires on the second-to-last business day of the
    month. The exchange's practice seems to have differed. In CME's volume
    reports, open interest dropped one business day sooner than that at all
    eight expiries seen between December 2015 and March 2017. No notice that
    amends the rule was found. So the earlier expiry is supplied only as an
    example resolution, which is marked as inferred.

    Reading R4, The Friday after Thanksgiving: The Friday after Thanksgiving
    counts as a business day. CME's published calendar has sometimes moved a
    single expiry away from that Friday, as it did for natural gas in November
    2009 and November 2010. For such a case, a resolution can set the expiry of
    one contract month.

    Reading R5, The last day of a listing: A contract may still be listed on the
    day that it expires, but not on any later day.

    Reading R23, Expiries listed before an amendment: A resolution can change a
    month's expiry. A listing that is dated before the resolution takes effect
    may show either the expiry that was right at the time or the amended expiry.
    An amendment never moves an expiry into the past. If the new rule would make
    a month expire before the amendment took effect, that month keeps its old
    expiry.

    @R1
    Scenario Outline: Weekends and exchange holidays are not counted
      Then the <month> contract expires on <day>

      Examples:
        | month         | day                        | why                                 |
        | October 2011  | Thursday 29 September 2011 | an ordinary month end               |
        | August 2011   | Thursday 28 July 2011      | 30 and 31 July are a weekend        |
        | November 2011 | Friday 28 October 2011     | a weekend lies between the last two |
        | June 2011     | Friday 27 May 2011         | Monday 30 May is Memorial Day       |
        | April 2013    | Wednesday 27 March 2013    | 29 March is Good Friday             |
        | December 2013 | Wednesday 27 November 2013 | 28 November is Thanksgiving         |
        | March 2012    | Tuesday 28 February 2012   | a leap year                         |
        | January 2011  | Thursday 30 December 2010  | 31 December 2010 is a business day  |

    Scenario: The underlying's own last day plays no part
      Given the underlying's last day is Tuesday 31 May 2011
      Then the June 2011 contract expires on Friday 27 May 2011

    @R5
    Scenario: A month is listed through its expiry day
      Then the June 2011 contract can be listed on Friday 27 May 2011
      And the June 2011 contract cannot be listed on Tuesday 31 May 2011

    @R3 @R23
    Scenario Outline: A new rule governs the months that had not yet expired
      Given a resolution from <effective> sets:
        | expiry business day | 3 |
      Then the <month> contract expires on <day>

      Examples:
        | effective        | month         | day                        | why                         |
        | 1 December 2015  | December 2015 | Friday 27 November 2015    | it had expired already      |
        | 1 December 2015  | January 2016  | Tuesday 29 December 2015   | the third-to-last day       |
        | 29 December 2015 | January 2016  | Tuesday 29 December 2015   | the new day had not passed  |
        | 30 December 2015 | January 2016  | Wednesday 30 December 2015 | the new day had passed      |
        | 31 December 2015 | January 2016  | Wednesday 30 December 2015 | it expired the day before   |

    @R4
    Scenario: A resolution can move one month off the day after Thanksgiving
      Given a resolution from 2 November 2009 expires the December 2009 contract on Wednesday 25 November 2009
      Then the December 2009 contract expires on Wednesday 25 November 2009
      And the January 2010 contract expires on Wednesday 30 December 2009

    Scenario: A feed with the right dates passes
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2011-05-27 | 2011-06        | 2011-05-27 |
        | 2011-05-27 | 2011-10        | 2011-09-29 |
      Then the feed passes this clause, with no findings

    Scenario: A feed that overlooks a holiday fails
      When a feed lists:
        | contract month | expiry     |
        | 2011-06        | 2011-05-30 |
      Then the only finding is "expiry-wrong", expecting 2011-05-27
      And the working is "Monday 30 May 2011 is Memorial Day, so it is not counted. The second-to-last business day of May is Friday 27 May 2011."

    @R3
    Scenario: Without a resolution, the third-to-last day fails
      When a feed lists:
        | contract month | expiry     |
        | 2016-02        | 2016-01-27 |
      Then the only finding is "expiry-wrong", expecting 2016-01-28

    @R23
    Scenario: The old date passes until the day that a resolution takes effect
      Given a resolution from 1 December 2015 sets:
        | expiry business day | 3 |
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2015-11-30 | 2016-02        | 2016-01-28 |
        | 2015-11-30 | 2016-03        | 2016-02-25 |
        | 2015-12-01 | 2016-02        | 2016-01-28 |
        | 2015-12-01 | 2016-03        | 2016-02-25 |
      Then the findings are:
        | code         | line | rows | expected   |
        | expiry-wrong | 4    | 1    | 2016-01-27 |
      And the working is "The third-to-last business day of January is Wednesday 27 January 2016. The rule is as amended from 2015-12-01: a made-up notice"

    Scenario: A feed that still lists an expired month fails
      When a feed lists:
        | trade date | contract month |
        | 2011-05-31 | 2011-06        |
      Then the only finding is "listed-after-expiry", expecting 2011-05-27 or earlier
