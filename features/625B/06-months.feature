Feature: 625B.06 Trading months

  Background:
    Given the 5H option

  @625B.06 @wording:3a23bf399e6e
  Rule: 625B.06 Trading months
    The chapter names no months. The exchange decides which months of the NGPL
    TexOk Basis option are listed, and a resolution sets the day on which
    trading starts.

    By the exchange's notice SER-4915 of 20 July 2009, that day was 3 August
    2009. September 2009 was then the nearest unexpired month.

    Reading R21, Trading months: The exchange chooses which months are listed. A
    resolution or the user can say which months a feed owes. If neither does,
    the checker tests only two things: that nothing is listed before trading
    began, and that no month disappears from the feed.

    @R21
    Scenario Outline: Nothing is listed before the launch
      Then the <month> contract <may> be listed on <day>

      Examples:
        | month          | day                  | may    | why                                |
        | September 2009 | Friday 31 July 2009  | cannot | the business day before the launch |
        | September 2009 | Monday 3 August 2009 | can    | the launch                         |
        | December 2010  | Monday 3 August 2009 | can    | any later month may be chosen      |

    @R21
    Scenario Outline: A resolution can list the months
      Given a resolution from Tuesday 1 April 2014 lists May 2014 and June 2014
      Then the <month> contract <may> be listed on <day>

      Examples:
        | month     | day                    | may    | why                            |
        | June 2014 | Wednesday 9 April 2014 | can    | it is on the list              |
        | July 2014 | Wednesday 9 April 2014 | cannot | it is not on the list          |
        | July 2014 | Monday 31 March 2014   | can    | the resolution is not in force |

    Scenario: A resolution can set a month's first day
      Given a resolution from Tuesday 1 April 2014 opens the July 2014 contract on Wednesday 9 April 2014
      Then the July 2014 contract cannot be listed on Tuesday 8 April 2014
      And the July 2014 contract can be listed on Wednesday 9 April 2014

    Scenario: A feed of the launch day passes
      When a feed lists:
        | trade date | contract month |
        | 2009-08-03 | 2009-09        |
      Then the feed passes this clause, with no findings

    Scenario: A feed dated before the launch fails
      When a feed lists:
        | trade date | contract month |
        | 2009-07-31 | 2009-09        |
      Then the only finding is "listed-too-early", expecting 2009-08-03 or later

    Scenario: A feed with a month older than the product fails
      When a feed lists:
        | contract month |
        | 2009-08        |
        | 2009-09        |
      Then the only finding is "listed-too-early", expecting 2009-09 or later

    Scenario: A feed that departs from the listed months fails
      Given a resolution from Tuesday 1 April 2014 lists May 2014 and June 2014
      When a feed lists:
        | trade date | contract month |
        | 2014-04-09 | 2014-05        |
        | 2014-04-09 | 2014-07        |
      Then the findings are:
        | code             | contract month |
        | month-missing    | 2014-06        |
        | month-not-listed | 2014-07        |
