Feature: 621B.01 Type of option

  Background:
    Given the 5N option

  @621B.01 @wording:5de86fbc3d98
  Rule: 621B.01 Type of option
    The Texas Eastern Zone M-3 Basis option (5N) is a spread option. It is
    European, and is settled in cash when its underlying terminates. This rule
    calls the underlying simply the M-3 basis swap; the later rules give its
    full name, and it is the same contract (NX).

    Scenario: European, and settled in cash
      Then the underlying is "NX"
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
        | 2011-02        | NX         | European       | Cash            |
      Then the feed passes this clause, with no findings

    Scenario Outline: A feed that states another term fails
      When a feed lists:
        | contract month | underlying   | exercise style | settlement type |
        | 2011-02        | <underlying> | <style>        | <settlement>    |
      Then the only finding is "term-wrong", expecting <expected>

      Examples:
        | underlying | style    | settlement | expected |
        | NX         | american | cash       | european |
        | NX         | european | futures    | cash     |
        | NG         | european | cash       | NX       |

    Scenario: An exercise that is booked as a futures position fails
      When the trades are:
        | time                 | event    | contract month | put call | strike | position |
        | 2011-01-31T19:00:00Z | exercise | 2011-02        | C        | 1.87   | long     |
      Then the only finding is "position-wrong", expecting none
