Feature: 902A.03 Trading months

  Background:
    Given the 9T option

  @902A.03 @wording:ac357b680293
  Rule: 902A.03 Trading months
    The chapter names no months. The exchange decides which months of the NYISO
    Zone A 5 MW Peak option are listed, and a resolution sets the day on which
    trading starts.

    By the exchange's launch release of 12 August 2009, that day was 24 August
    2009 and the first month was September 2009.

    Reading R21, Trading months: The exchange chooses which months are listed. A
    resolution or the user can say which months a feed owes. If neither does,
    the checker tests only two things: that nothing is listed before trading
    began, and that no month disappears from the feed.

    @R21
    Scenario Outline: Nothing is listed before the launch
      Then the <month> contract <may> be listed on <day>

      Examples:
        | month          | day                   | may    | why                                |
        | September 2009 | Friday 21 August 2009 | cannot | the business day before the launch |
        | September 2009 | Monday 24 August 2009 | can    | the launch                         |
        | December 2010  | Monday 24 August 2009 | can    | any later month may be chosen      |

    @R21
    Scenario Outline: A resolution can list the months
      Given a resolution from Sunday 1 May 2011 lists June 2011 and July 2011
      Then the <month> contract <may> be listed on <day>

      Examples:
        | month       | day                  | may    | why                            |
        | July 2011   | Monday 16 May 2011   | can    | it is on the list              |
        | August 2011 | Monday 16 May 2011   | cannot | it is not on the list          |
        | August 2011 | Friday 29 April 2011 | can    | the resolution is not in force |

    Scenario: A resolution can set a month's first day
      Given a resolution from Sunday 1 May 2011 opens the August 2011 contract on Monday 16 May 2011
      Then the August 2011 contract cannot be listed on Friday 13 May 2011
      And the August 2011 contract can be listed on Monday 16 May 2011

    Scenario: A feed of the launch day passes
      When a feed lists:
        | trade date | contract month |
        | 2009-08-24 | 2009-09        |
      Then the feed passes this clause, with no findings

    Scenario: A feed dated before the launch fails
      When a feed lists:
        | trade date | contract month |
        | 2009-08-21 | 2009-09        |
      Then the only finding is "listed-too-early", expecting 2009-08-24 or later

    Scenario: A feed with a month older than the product fails
      When a feed lists:
        | contract month |
        | 2009-08        |
        | 2009-09        |
      Then the only finding is "listed-too-early", expecting 2009-09 or later

    Scenario: A feed that departs from the listed months fails
      Given a resolution from Sunday 1 May 2011 lists June 2011 and July 2011
      When a feed lists:
        | trade date | contract month |
        | 2011-05-16 | 2011-06        |
        | 2011-05-16 | 2011-08        |
      Then the findings are:
        | code             | contract month |
        | month-missing    | 2011-07        |
        | month-not-listed | 2011-08        |
