Feature: 619B.01 Type of option

  Background:
    Given the 4W option

  @619B.01 @wording:b0af1f85f9a7
  Rule: 619B.01 Type of option
    The MichCon Basis option (4W) is a spread option that is European and is
    settled in cash.

    Unlike its sister chapters, this rule names no underlying and does not say
    when the cash changes hands. Rules 02 and 03 supply both: the MichCon basis
    swap future (NF), at expiry.

    Scenario: European, and settled in cash
      Then the underlying is "NF"
      And the exercise style is "european"
      And the settlement type is "cash"

    Scenario Outline: Cash settlement leaves no futures position
      Then exercising a <side> gives no position

      Examples:
        | side |
        | call |
        | put  |

    Scenario: A feed that states these terms passes, in any letter case
      When a feed lists:
        | contract month | underlying | exercise style | settlement type |
        | 2013-10        | NF         | European       | Cash            |
      Then the feed passes this clause, with no findings

    Scenario Outline: A feed that states another term fails
      When a feed lists:
        | contract month | underlying   | exercise style | settlement type |
        | 2013-10        | <underlying> | <style>        | <settlement>    |
      Then the only finding is "term-wrong", expecting <expected>

      Examples:
        | underlying | style    | settlement | expected |
        | NF         | american | cash       | european |
        | NF         | european | futures    | cash     |
        | NG         | european | cash       | NF       |

    Scenario: An exercise that is booked as a futures position fails
      When the trades are:
        | time                 | event    | contract month | put call | strike | position |
        | 2013-09-30T19:00:00Z | exercise | 2013-10        | C        | 0.16   | long     |
      Then the only finding is "position-wrong", expecting none
