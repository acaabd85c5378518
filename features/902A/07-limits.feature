Feature: 902A.07 No price limits

  Background:
    Given the 9T option

  @902A.07 @wording:b4715f694e28
  Rule: 902A.07 No price limits
    The NYISO Zone A 5 MW Peak option has no daily price limit, up or down. Its
    price may move by any amount.

    Reading R22, Price limits: A feed fails if it states any price limit. Three
    kinds of placeholder are not counted as limits: a low limit of one tick or
    less, a high limit of 999 or more whose digits are all nines, and low and
    high limits that are both zero.

    Scenario: There are none
      Then the price limits are "none"

    @R22
    Scenario Outline: A feed with no limits, or with CME's placeholders, passes
      When a feed lists:
        | contract month | low limit | high limit |
        | 2011-06        | <low>     | <high>     |
      Then the feed passes this clause, with no findings

      Examples:
        | low  | high   | why                         |
        |      |        | both are blank              |
        | 0.01 | 9999.9 | one tick, and all nines     |
        | 0    | 99999  | under a tick, and all nines |
        | 0    | 999    | the lowest placeholder      |
        | 0    | 0      | both zero means none        |

    @R22
    Scenario Outline: A feed that states a limit fails
      When a feed lists:
        | contract month | low limit | high limit |
        | 2011-06        | <low>     | <high>     |
      Then the only finding is "price-limit", expecting none

      Examples:
        | low  | high   | why                      |
        | 0.02 |        | two ticks is a limit     |
        |      | 150.00 | an ordinary high limit   |
        |      | 9990   | not all nines            |
        |      | 99.9   | nines, but under 999     |
        | 0    | 5      | only the low one is zero |

    Scenario: A feed with no column for limits is not a pass
      When a feed lists:
        | contract month |
        | 2011-06        |
      Then this clause is not checked, because "no column for limits"
