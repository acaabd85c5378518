Feature: 625B.01 Type of option

  Background:
    Given the 5H option

  @625B.01 @wording:4117ab96c74d
  Rule: 625B.01 Type of option
    The NGPL TexOk Basis option (5H) is a spread option, on the NGPL TexOk basis
    swap future (PD). It is European, and is settled in cash when that future
    terminates.

    Scenario: European, and settled in cash
      Then the underlying is "PD"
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
        | 2014-05        | PD         | European       | Cash            |
      Then the feed passes this clause, with no findings

    Scenario Outline: A feed that states another term fails
      When a feed lists:
        | contract month | underlying   | exercise style | settlement type |
        | 2014-05        | <underlying> | <style>        | <settlement>    |
      Then the only finding is "term-wrong", expecting <expected>

      Examples:
        | underlying | style    | settlement | expected |
        | PD         | american | cash       | european |
        | PD         | european | futures    | cash     |
        | NG         | european | cash       | PD       |

    Scenario: An exercise that is booked as a futures position fails
      When the trades are:
        | time                 | event    | contract month | put call | strike | position |
        | 2014-04-30T19:00:00Z | exercise | 2014-05        | C        | -0.14  | long     |
      Then the only finding is "position-wrong", expecting none
