Feature: 902A.06 Prices

  Background:
    Given the 9T option

  @902A.06 @wording:7459ddab1cb6
  Rule: 902A.06 Prices
    A price is in dollars for one MWh, and moves in steps of one cent.

    There is one exception. A cabinet trade may be made at $0.0025 a MWh, also
    put as $1.00, provided that it closes a position for the buyer and for the
    seller.

    Reading R18, 902A's style and size: The chapter gives no exercise style and
    no contract size, so the checker judges neither. A feed may give the unit as
    MW or as MWh. The only source for saying that 9T is an American option, and
    that it is for 80 MWh, is CME's launch release of 12 August 2009. Exercising
    a call makes its holder long one future, and exercising a put makes its
    holder short one future.

    Reading R19, Cabinet trades: Of the five chapters, only 902A allows cabinet
    trades. The cabinet price is $0.0025 a MWh, and both the buyer and the
    seller must be closing a position. The chapter says that this price equals
    $1.00, which implies a contract of 400 MWh. But CME's launch release of 12
    August 2009 says that the contract is 80 MWh. So the checker judges only the
    price for each MWh, and treats $1.00 a MWh as an ordinary price. If it is
    not known whether both parties are closing, a cabinet price is not checked.

    Scenario: The unit and the tick
      Then the unit is "MWh"
      And the tick is "0.01"

    Scenario Outline: A price is a whole number of cents
      Then a price of <price> is <valid>

      Examples:
        | price | valid   | why               |
        | 0.01  | valid   | one tick          |
        | 2.37  | valid   | 237 ticks         |
        | 0.005 | invalid | half a tick       |
        | 2.375 | invalid | between two ticks |

    @R19
    Scenario Outline: The cabinet price needs both parties to close
      Then a price of <price> is <valid> when the buyer <buyer> and the seller <seller>

      Examples:
        | price  | buyer  | seller | valid   | why                              |
        | 0.0025 | closes | closes | valid   | a cabinet trade                  |
        | 0.0025 | opens  | closes | invalid | the buyer opens                  |
        | 0.0025 | closes | opens  | invalid | the seller opens                 |
        | 0.0025 | opens  | opens  | invalid | both open                        |
        | 0.005  | closes | closes | invalid | not the cabinet price            |
        | 1.00   | opens  | opens  | valid   | $1.00 a MWh is an ordinary price |

    @R18
    Scenario Outline: A feed with these terms passes
      When a feed lists:
        | contract month | put call | strike | unit   | tick size | price |
        | 2011-06        | C        | 41.50  | <unit> | 0.01      | 2.37  |
      Then the feed passes this clause, with no findings

      Examples:
        | unit |
        | MWH  |
        | MW   |

    Scenario: A feed that gives another unit fails
      When a feed lists:
        | contract month | unit  |
        | 2011-06        | MMBtu |
      Then the only finding is "term-wrong", expecting MWh

    Scenario: A feed with a price between cents fails
      When a feed lists:
        | contract month | put call | strike | price |
        | 2011-06        | C        | 41.50  | 2.375 |
      Then the only finding is "price-off-tick", expecting a multiple of 0.01

    Scenario: A cabinet trade that opens a position fails
      When the trades are:
        | time                 | contract month | put call | strike | price  | buyer effect | seller effect |
        | 2011-05-16T15:00:00Z | 2011-06        | P        | 21.50  | 0.0025 | close        | close         |
        | 2011-05-16T15:05:00Z | 2011-06        | P        | 21.50  | 0.0025 | open         | close         |
      Then the findings are:
        | code                    | line |
        | cabinet-not-liquidating | 3    |

    @R19
    Scenario Outline: A cabinet trade is not checked while a party is unknown
      When the trades are:
        | time                 | contract month | put call | strike | price  | buyer effect | seller effect |
        | 2011-05-16T15:00:00Z | 2011-06        | P        | 21.50  | 0.0025 | <buyer>      | <seller>      |
      Then this clause is not checked, because "only if both parties close"

      Examples:
        | buyer | seller |
        | close |        |
        |       | close  |
