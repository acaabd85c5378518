Feature: 520B.01 Type of option

  Background:
    Given the 5M option

  @520B.01 @wording:52ab3cf7fad4
  Rule: 520B.01 Type of option
    The SoCal Basis option (5M) is a spread option, on NYMEX's SoCal basis swap
    (NS). It is European. It is settled in cash, not by delivery, and this
    happens when the swap terminates.

    Scenario: European, and settled in cash
      Then the underlying is "NS"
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
        | 2012-07        | NS         | European       | Cash            |
      Then the feed passes this clause, with no findings

    Scenario Outline: A feed that states another term fails
      When a feed lists:
        | contract month | underlying   | exercise style | settlement type |
        | 2012-07        | <underlying> | <style>        | <settlement>    |
      Then the only finding is "term-wrong", expecting <expected>

      Examples:
        | underlying | style    | settlement | expected |
        | NS         | american | cash       | european |
        | NS         | european | futures    | cash     |
        | NG         | european | cash       | NS       |

    Scenario: An exercise that is booked as a futures position fails
      When the trades are:
        | time                 | event    | contract month | put call | strike | position |
        | 2012-06-29T19:00:00Z | exercise | 2012-07        | C        | -0.23  | long     |
      Then the only finding is "position-wrong", expecting none
