Feature: 520B.06 Trading months

  Background:
    Given the 5M option

  @520B.06 @wording:624054f6d328
  Rule: 520B.06 Trading months
    The chapter names no months. The exchange decides which months of the SoCal
    Basis option are listed, and a resolution sets the day on which trading
    starts.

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
      Given a resolution from Friday 1 June 2012 lists July 2012 and August 2012
      Then the <month> contract <may> be listed on <day>

      Examples:
        | month          | day                   | may    | why                            |
        | August 2012    | Thursday 14 June 2012 | can    | it is on the list              |
        | September 2012 | Thursday 14 June 2012 | cannot | it is not on the list          |
        | September 2012 | Thursday 31 May 2012  | can    | the resolution is not in force |

    Scenario: A resolution can set a month's first day
      Given a resolution from Friday 1 June 2012 opens the September 2012 contract on Thursday 14 June 2012
      Then the September 2012 contract cannot be listed on Wednesday 13 June 2012
      And the September 2012 contract can be listed on Thursday 14 June 2012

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
      Given a resolution from Friday 1 June 2012 lists July 2012 and August 2012
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
        | 2012-06-14 | 2012-09        |
      Then the findings are:
        | code             | contract month |
        | month-missing    | 2012-08        |
        | month-not-listed | 2012-09        |
