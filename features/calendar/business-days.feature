Feature: The business-day calendar

  Background:
    Given the 9T option

  @calendar.business-days
  Rule: Business days
    Every chapter counts in business days and none defines them. A business day
    is a weekday that is not one of ten exchange holidays.

    Reading R1, Business days: The exchange is open on weekdays, except for New
    Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial
    Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and
    Christmas. A holiday that falls on a Sunday is kept on the Monday after. A
    holiday that falls on a Saturday is kept on the Friday before, except for
    New Year's Day, which is then not kept at all. The exchange is open on
    Columbus Day, Veterans Day and days of mourning. A calendar file can close
    or open any day.

    Reading R4, The Friday after Thanksgiving: The Friday after Thanksgiving
    counts as a business day. CME's published calendar has sometimes moved a
    single expiry away from that Friday, as it did for natural gas in November
    2009 and November 2010. For such a case, a resolution can set the expiry of
    one contract month.

    @R1 @R4
    Scenario Outline: The holidays, and some days that are not
      Then the exchange is <state> on <day>

      Examples:
        | day                        | state  | why                        |
        | Thursday 14 June 2012      | open   | an ordinary weekday        |
        | Saturday 16 June 2012      | closed | a weekend                  |
        | Sunday 17 June 2012        | closed | a weekend                  |
        | Tuesday 1 January 2013     | closed | New Year's Day             |
        | Monday 21 January 2013     | closed | Martin Luther King Day     |
        | Monday 18 February 2013    | closed | Presidents' Day            |
        | Friday 29 March 2013       | closed | Good Friday                |
        | Monday 1 April 2013        | open   | Easter Monday              |
        | Monday 27 May 2013         | closed | Memorial Day               |
        | Monday 19 June 2023        | closed | Juneteenth                 |
        | Thursday 4 July 2013       | closed | Independence Day           |
        | Monday 2 September 2013    | closed | Labor Day                  |
        | Monday 14 October 2013     | open   | Columbus Day               |
        | Monday 11 November 2013    | open   | Veterans Day               |
        | Thursday 28 November 2013  | closed | Thanksgiving               |
        | Friday 29 November 2013    | open   | the day after Thanksgiving |
        | Wednesday 25 December 2013 | closed | Christmas                  |
        | Wednesday 5 December 2018  | open   | a national day of mourning |

    @R1
    Scenario Outline: Holidays that fall on a weekend
      Then the exchange is <state> on <day>

      Examples:
        | day                        | state  | why                                    |
        | Monday 2 January 2012      | closed | New Year's Day was a Sunday            |
        | Monday 5 July 2010         | closed | Independence Day was a Sunday          |
        | Friday 3 July 2015         | closed | Independence Day was a Saturday        |
        | Friday 24 December 2010    | closed | Christmas was a Saturday               |
        | Monday 26 December 2011    | closed | Christmas was a Sunday                 |
        | Friday 31 December 2010    | open   | a Saturday New Year's Day is not moved |
        | Friday 31 December 2021    | open   | a Saturday New Year's Day is not moved |
        | Friday 18 June 2021        | open   | Juneteenth counts only from 2022       |
        | Monday 20 June 2022        | closed | Juneteenth was a Sunday                |
        | Monday 1 January 1990      | closed | the calendar's first day               |
        | Wednesday 25 December 2199 | closed | the calendar's last holiday            |

    Scenario: A special closure moves an expiry
      Given the exchange closes specially on Friday 30 September 2011
      Then the exchange is closed on Friday 30 September 2011
      And the October 2011 contract expires on Wednesday 28 September 2011

    Scenario: A holiday can be opened
      Given the exchange opens specially on Friday 3 April 2015
      Then the exchange is open on Friday 3 April 2015

    Scenario: A feed dated on a closed day fails
      When a feed lists:
        | trade date | contract month |
        | 2011-05-28 | 2011-07        |
        | 2011-05-30 | 2011-07        |
      Then the findings are:
        | code               | clause | trade date | actual       |
        | not-a-business-day | none   | 2011-05-28 | a Saturday   |
        | not-a-business-day | none   | 2011-05-30 | Memorial Day |
