Feature: 520B.03 Size and cash value

  Background:
    Given the 5M option

  @520B.03 @wording:ac414813dc01
  Rule: 520B.03 Size and cash value
    At expiry a call pays the amount by which the SoCal swap's settlement is
    above the strike, and a put pays the amount by which it is below. That
    amount is multiplied by 2,500 MMBtu, and if it would be negative the option
    pays nothing.

    Reading R26, When a put is valued: Rule 03 values a call on expiration, but
    values a put "on exercise". Rule 02 allows no exercise before expiry, so the
    checker reads expiration and exercise as the same moment. The calls and puts
    of a month are therefore valued at the same final price.

    Scenario: The size of a contract
      Then the contract size is "2,500"
      And the unit is "MMBtu"

    @R26
    Scenario Outline: What one contract pays
      Then a <side> struck at <strike> pays $<value> on a final settlement of <settlement>

      Examples:
        | side | strike | settlement | value    | why                   |
        | call | -0.23  | -0.1775    | 131.25   | 0.0525 in the money   |
        | call | -0.23  | -0.2299    | 0.25     | one tick in the money |
        | call | -0.23  | -0.2300    | 0.00     | at the money          |
        | call | -0.23  | -0.2825    | 0.00     | out of the money      |
        | put  | -0.23  | -0.6700    | 1,100.00 | 0.44 in the money     |
        | put  | -0.23  | -0.2300    | 0.00     | at the money          |
        | put  | -0.23  | -0.2299    | 0.00     | out of the money      |
        | call | -0.03  | 0.0200     | 125.00   | 0.05, across zero     |

    Scenario: A feed with the right size and values passes
      When a feed lists:
        | contract month | put call | strike | contract size | unit  | final settle | cash value |
        | 2012-07        | C        | -0.23  | 2500          | MMBtu | -0.1775      | 131.25     |
        | 2012-07        | P        | -0.23  | 2500          | MMBtu | -0.1775      | 0          |
      Then the feed passes this clause, with no findings

    Scenario Outline: A feed with a wrong value fails
      When a feed lists:
        | contract month | put call | strike | final settle | cash value |
        | 2012-07        | <side>   | -0.23  | -0.1775      | <value>    |
      Then the only finding is "value-wrong", expecting <expected>

      Examples:
        | side | value   | expected | the mistake      |
        | C    | 525.00  | 131.25   | a size of 10,000 |
        | P    | -131.25 | 0.00     | no floor at zero |

    Scenario: A feed with another size or unit fails
      When a feed lists:
        | contract month | contract size | unit |
        | 2012-07        | 10000         | MW   |
      Then the findings are:
        | code       | column        | expected |
        | term-wrong | contract_size | 2500     |
        | term-wrong | unit          | MMBtu    |

    @R26
    Scenario: A feed whose calls and puts settle on different prices fails
      When a feed lists:
        | contract month | put call | strike | final settle |
        | 2012-07        | C        | -0.23  | -0.2325      |
        | 2012-07        | P        | -0.23  | -0.2225      |
      Then the only finding is "contradiction", expecting one final price
