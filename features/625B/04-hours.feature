Feature: 625B.04 Hours

  Background:
    Given the 5H option

  @625B.04 @wording:2078d926fa21
  Rule: 625B.04 Hours
    The NGPL TexOk Basis option trades in two places, and all times are on New
    York's clock, whether that is on standard or daylight time.

    The floor is open from 09:00 to 14:30 on each weekday. ClearPort opens at
    18:00 on Sunday and runs until 17:15 on Friday, pausing every day from 17:15
    to 18:00. Neither is open on an exchange holiday.

    Reading R20, Hours: All times are local time in New York. Trading hours
    include their first and last moments, so the floor is open at 14:30:00 and
    closed at 14:30:01. On a holiday the floor is closed all day. A ClearPort
    trade on a holiday is a fault only up to 17:15, because the evening belongs
    to the next trade date.

    @R20
    Scenario Outline: The floor's day
      Then the floor is <state> at <time> in New York on <day>

      Examples:
        | time     | day                    | state  | why              |
        | 08:59:59 | Wednesday 11 June 2014 | closed | a second early   |
        | 09:00:00 | Wednesday 11 June 2014 | open   | the first moment |
        | 14:30:00 | Wednesday 11 June 2014 | open   | the last moment  |
        | 14:30:01 | Wednesday 11 June 2014 | closed | a second late    |
        | 11:00:00 | Saturday 14 June 2014  | closed | the weekend      |
        | 11:00:00 | Sunday 15 June 2014    | closed | the weekend      |
        | 11:00:00 | Monday 26 May 2014     | closed | Memorial Day     |

    @R20
    Scenario Outline: ClearPort's week
      Then ClearPort is <state> at <time> in New York on <day>

      Examples:
        | time     | day                    | state          | why                           |
        | 12:00:00 | Sunday 8 June 2014     | closed         | the weekend                   |
        | 17:59:59 | Sunday 8 June 2014     | closed         | the week has not begun        |
        | 18:00:00 | Sunday 8 June 2014     | open           | the week begins               |
        | 02:00:00 | Wednesday 11 June 2014 | open           | it runs overnight             |
        | 17:15:00 | Wednesday 11 June 2014 | open           | the last moment of the day    |
        | 17:15:01 | Wednesday 11 June 2014 | closed         | the daily pause               |
        | 17:59:59 | Wednesday 11 June 2014 | closed         | the daily pause               |
        | 18:00:00 | Wednesday 11 June 2014 | open           | the pause is over             |
        | 17:15:00 | Friday 13 June 2014    | open           | the last moment of the week   |
        | 18:00:00 | Friday 13 June 2014    | closed         | there is no Friday evening    |
        | 19:00:00 | Saturday 14 June 2014  | closed         | the weekend                   |
        | 00:00:00 | Monday 26 May 2014     | closed         | Memorial Day begins           |
        | 17:15:00 | Monday 26 May 2014     | closed         | Memorial Day                  |
        | 18:00:00 | Monday 26 May 2014     | open or closed | the next trade date begins    |
        | 19:00:00 | Friday 18 April 2014   | closed         | Good Friday, then the weekend |

    Scenario Outline: Daylight saving moves the hours against UTC
      Then the floor is <state> at <time> UTC on <day>

      Examples:
        | time     | day                    | state  | in New York          |
        | 13:30:00 | Friday 7 March 2014    | closed | 08:30, standard time |
        | 13:30:00 | Monday 10 March 2014   | open   | 09:30, daylight time |
        | 19:00:00 | Friday 31 October 2014 | closed | 15:00, daylight time |
        | 19:00:00 | Monday 3 November 2014 | open   | 14:00, standard time |

    Scenario: Trades within the hours pass, a holiday evening included
      When the trades are:
        | time                      | contract month | venue     |
        | 2014-06-11T14:30:00-04:00 | 2014-12        | floor     |
        | 2014-05-26T18:00:00-04:00 | 2014-12        | clearport |
      Then the feed passes this clause, with no findings

    Scenario: A trade with no venue is not checked
      When the trades are:
        | time                      | contract month |
        | 2014-06-11T17:30:00-04:00 | 2014-12        |
      Then this clause is not checked, because "the venue is not known"

    Scenario: A floor trade before the open fails
      When the trades are:
        | time                 | contract month | put call | strike | price  | venue |
        | 2014-03-07T13:30:00Z | 2014-12        | C        | -0.14  | 0.0125 | floor |
        | 2014-03-10T13:30:00Z | 2014-12        | C        | -0.14  | 0.0125 | floor |
      Then the findings are:
        | code          | line | actual                      |
        | outside-hours | 2    | Fri 2014-03-07 08:30:00 EST |

    Scenario: A listing that gives the floor's hours in Chicago time fails
      When a feed lists:
        | contract month | floor open | floor close | clearport open | clearport close |
        | 2014-05        | 08:00      | 13:30       | 18:00          | 17:15           |
      Then the findings are:
        | code       | column      | expected | actual |
        | term-wrong | floor_open  | 09:00    | 08:00  |
        | term-wrong | floor_close | 14:30    | 13:30  |
