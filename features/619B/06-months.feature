Feature: 619B.06 Trading months

  Background:
    Given the 4W option

  @619B.06 @wording:4f6530854b45
  Rule: 619B.06 Trading months
    The chapter names no months. The exchange decides which months of the
    MichCon Basis option are listed, and a resolution sets the day on which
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
      Given a resolution from Sunday 1 September 2013 lists October 2013 and November 2013
      Then the <month> contract <may> be listed on <day>

      Examples:
        | month         | day                         | may    | why                            |
        | November 2013 | Wednesday 11 September 2013 | can    | it is on the list              |
        | December 2013 | Wednesday 11 September 2013 | cannot | it is not on the list          |
        | December 2013 | Friday 30 August 2013       | can    | the resolution is not in force |

    Scenario: A resolution can set a month's first day
      Given a resolution from Sunday 1 September 2013 opens the December 2013 contract on Wednesday 11 September 2013
      Then the December 2013 contract cannot be listed on Tuesday 10 September 2013
      And the December 2013 contract can be listed on Wednesday 11 September 2013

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
      Given a resolution from Sunday 1 September 2013 lists October 2013 and November 2013
      When a feed lists:
        | trade date | contract month |
        | 2013-09-11 | 2013-10        |
        | 2013-09-11 | 2013-12        |
      Then the findings are:
        | code             | contract month |
        | month-missing    | 2013-11        |
        | month-not-listed | 2013-12        |
