Feature: 902A.02 Type of option

  Background:
    Given the 9T option

  @902A.02 @wording:7a32ba58f06b
  Rule: 902A.02 Type of option
    This is an option on K3, a swap future of the same exchange. K3 covers 5 MW
    of peak power in NYISO's Zone A for a calendar month, at the day-ahead LBMP.
    A call is the right to go long that future, and a put the right to go short.

    The chapter gives no exercise style and no contract size.

    Reading R18, 902A's style and size: The chapter gives no exercise style and
    no contract size, so the checker judges neither. A feed may give the unit as
    MW or as MWh. The only source for saying that 9T is an American option, and
    that it is for 80 MWh, is CME's launch release of 12 August 2009. Exercising
    a call makes its holder long one future, and exercising a put makes its
    holder short one future.

    Scenario: The option delivers a future
      Then the underlying is "K3"
      And the settlement type is "futures"

    @R18
    Scenario Outline: The position after exercise
      Then exercising a <side> gives a <position> position

      Examples:
        | side | position |
        | call | long     |
        | put  | short    |

    @R18
    Scenario Outline: Style and size are not judged
      When a feed lists:
        | contract month | underlying | settlement type | exercise style | contract size |
        | 2011-06        | K3         | futures         | <style>        | <size>        |
      Then the feed passes this clause, with no findings

      Examples:
        | style    | size |
        | european | 400  |
        | american | 80   |

    @R18
    Scenario: An exercise before expiry is not faulted
      When the trades are:
        | time                 | event    | contract month | put call | strike | position |
        | 2011-05-16T18:00:00Z | exercise | 2011-06        | C        | 38.00  | long     |
      Then the feed passes this clause, with no findings

    Scenario: A put that leaves its holder long fails
      When the trades are:
        | time                 | event    | contract month | put call | strike | position |
        | 2011-05-27T18:00:00Z | exercise | 2011-06        | P        | 45.00  | long     |
      Then the only finding is "position-wrong", expecting short

    Scenario: A feed that calls the option cash-settled, or gives another underlying, fails
      When a feed lists:
        | contract month | underlying | settlement type |
        | 2011-06        | NS         | cash            |
      Then the findings are:
        | code       | column          | expected |
        | term-wrong | underlying      | K3       |
        | term-wrong | settlement_type | futures  |
