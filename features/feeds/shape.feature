Feature: The listing's own shape

  Background:
    Given the 5M option
    And this chapter file:
      """
      # Made up: an option on oil whose strikes were last seen in 2021.
      version: 1
      chapter: "999"
      product: XO
      underlying: XF
      exchange: NYMEX
      terms: {tick: 0.01, strike_increment: 0.50, only_positive_required: true}
      sources:
        - {for: [tick, only_positive_required], source: a specification}
        - {for: [strike_increment], source: an old listing, to: 2021-07-31}
      """

  @feeds.shape
  Rule: A listing looks like a real one
    The exchange's present strike table is not known, but some facts held in every
    complete listing of the exchange's that was seen. They are not clauses, and
    they never make a clause count as checked.

    A month's calls and puts have the same strikes. A month within a year has more
    than two strikes, on both sides of the money, with no hole there. To break one
    of these two facts is an error if the product is owed, and otherwise a warning,
    since people also check samples. A feed that lists only traded strikes is
    excused from both.

    No strike is out of all proportion to the rest of its month, and no month's
    strikes are scaled or negated. Over a whole month, calls get cheaper and puts
    dearer as the strike rises. Deep in the money, an option costs about what it
    would pay. To break one of these facts is an error. No single price convicts.

    The money is the future's settlement on that day or the day before. What the
    rule on strikes has already found is not reported again.

    Scenario: A call beyond the ladder has no put
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strikes              |
        | 2012-06-14 | 2012-07        | 0.3500            | both     | 0.25 to 0.45 by 0.01 |
        | 2012-06-14 | 2012-07        | 0.3500            | C        | 0.46, 0.47           |
      Then the findings are:
        | code            | clause | severity | put call | actual        |
        | sides-unmatched | none   | warning  | P        | 2 puts absent |

    Scenario: The same is an error in a product that is owed
      Given the vendor owes:
        | products | 5M |
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strikes              |
        | 2012-06-14 | 2012-07        | 0.3500            | both     | 0.25 to 0.45 by 0.01 |
        | 2012-06-14 | 2012-07        | 0.3500            | C        | 0.46, 0.47           |
      Then the findings are:
        | code            | clause | put call |
        | sides-unmatched | none   | P        |

    Scenario: Basis strikes are scaled, and no settlement is known
      When a feed lists:
        | trade date | contract month | strikes              |
        | 2012-06-14 | 2012-07        | -8.00 to 12.00 by 1  |
        | 2012-06-14 | 2012-08        | -10.00 to 10.00 by 1 |
      Then the findings are:
        | code               | clause | contract month | actual            |
        | month-out-of-scale | none   | 2012-07        | multiplied by 100 |
        | month-out-of-scale | none   | 2012-08        | multiplied by 100 |
      And the likely cause is "Strikes are multiplied by 100."

    Scenario: Basis strikes lie far from a money that is near zero, and are not scaled
      When a feed lists:
        | trade date | contract month | underlying settle | strikes               |
        | 2012-06-14 | 2012-07        | 0.0025            | -0.10 to 0.90 by 0.01 |
      Then there are no findings

    Scenario: A placeholder stands among the strikes
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                     |
        | 2012-06-14 | 2012-07        | 0.3500            | 0.25 to 0.45 by 0.01, 99.99 |
      Then the findings are:
        | code          | clause | put call | strike |
        | strike-absurd | none   | C        | 99.99  |
        | strike-absurd | none   | P        | 99.99  |

    Scenario Outline: A placeholder need not be far out
      Given the XO option
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                    |
        | 2026-12-24 | 2027-02        | 400.00            | 395 to 405 by 0.50, <junk> |
      Then the findings are:
        | code          | clause | strikes |
        | strike-absurd | none   | <junk>  |

      Examples:
        | junk   |
        | 999.00 |
        | -1.00  |
        | 0.00   |

    Scenario Outline: A month of today lacks strikes around the money
      Given the XO option
      And the vendor owes:
        | products | XO |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-12-24 | 2027-02        | 60.70             | <strikes> |
      Then the findings are:
        | code       | clause | actual   |
        | month-thin | none   | <actual> |

      Examples:
        | strikes                                        | actual                  |
        | 60.50, 61.00                                   | 2 strikes               |
        | 60.50 to 75.00 by 0.50                         | too few below the money |
        | 45.00 to 60.00 by 0.50                         | too few above the money |
        | 50.00 to 59.50 by 0.50, 62.00 to 70.00 by 0.50 | a hole at the money     |
        | 50.00 to 60.00 by 0.50, 61.00 to 70.00 by 0.50 | a hole at the money     |

    Scenario Outline: An odd month that is honest passes
      Given the XO option
      And the vendor owes:
        | products | XO |
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-12-24 | <month>        | <settle>          | <strikes> |
      Then there are no findings

      Examples:
        | month   | settle | strikes                                         | why                                   |
        | 2028-06 | 60.70  | 90.00                                           | a far month is opened on request      |
        | 2027-02 | 60.70  | 59.50 to 62.00 by 0.50                          | a narrow ladder has both sides        |
        | 2027-02 | 11.57  | 0.50 to 150.00 by 0.50                          | the market has crashed                |
        | 2027-02 | 60.70  | 30.00 to 90.00 by 0.50, 150, 200, 300, 450      | real strikes reach seven times as far |
        | 2027-02 | 11.57  | -2.00 to 60.00 by 0.50                          | strikes lead down to zero and beyond  |
        | 2027-02 | 60.70  | 30.00 to 100.00 by 1                            | the grid has become coarser           |
        | 2027-02 | 71.00  | 50.00 to 70.00 by 0.50, 72.50 to 100.00 by 2.50 | the money is among the wider strikes  |

    Scenario Outline: A month of today is scaled or negated
      Given the XO option
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-12-24 | 2027-02        | 60.70             | <strikes> |
      Then the findings are:
        | code               | clause | actual   |
        | month-out-of-scale | none   | <actual> |

      Examples:
        | strikes                  | actual            |
        | 5.00 to 1200.00 by 5     | multiplied by 10  |
        | 5000 to 7000 by 50       | multiplied by 100 |
        | 5.00 to 7.00 by 0.05     | divided by 10     |
        | -70.00 to -50.00 by 0.50 | negated           |

    Scenario Outline: A whole ladder is halved or doubled, and still spans the money
      Given the XO option
      When a feed lists:
        | trade date | contract month | underlying settle | strikes   |
        | 2026-12-24 | 2027-02        | 60.70             | <strikes> |
      Then the findings are:
        | code               | clause | actual   |
        | month-out-of-scale | none   | <actual> |

      Examples:
        | strikes                                        | actual  |
        | 5.25 to 55.00 by 0.25, 56.25 to 80.00 by 1.25  | halved  |
        | 21.00 to 220.00 by 1, 225.00 to 320.00 by 5.00 | doubled |

    Scenario: After a grid's known dates, a strike off the finest grid ever seen only warns
      Given the XO option
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                       |
        | 2026-12-24 | 2027-02        | 60.70             | 55.00 to 66.00 by 0.50, 60.75 |
      Then the findings are:
        | code            | clause | severity | put call | strike |
        | strike-off-grid | none   | warning  | C        | 60.75  |
        | strike-off-grid | none   | warning  | P        | 60.75  |

    Scenario: A feed of traded strikes may be thin and lopsided
      Given the XO option
      And the vendor owes:
        | products | XO     |
        | strikes  | traded |
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strikes      |
        | 2026-12-24 | 2027-02        | 60.70             | C        | 65.00, 70.00 |
        | 2026-12-24 | 2027-03        | 60.70             | P        | 50.00        |
      Then there are no findings

    Scenario Outline: A month's prices are judged as a whole
      Given the XO option
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strike | price |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 30     | <30>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 35     | <35>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 40     | <40>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 45     | <45>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 50     | <50>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 55     | <55>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 65     | <65>  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 70     | <70>  |
      And the vendor owes:
        | strikes | traded |
      Then the findings are:
        | code   | clause | actual   |
        | <code> | none   | <actual> |

      Examples:
        | 30   | 35   | 40   | 45   | 50   | 55   | 65   | 70   | code               | actual            |
        | 1    | 2    | 3    | 5    | 8    | 11   | 20   | 25   | prices-reversed    | reversed          |
        | 0    | 0    | 0    | 0    | 0    | 0    | 0    | 0    | prices-implausible | all zero          |
        | 3000 | 2500 | 2000 | 1520 | 1050 | 610  | 110  | 40   | prices-implausible | multiplied by 100 |
        | 3.00 | 2.50 | 2.00 | 1.52 | 1.05 | 0.61 | 0.11 | 0.04 | prices-implausible | divided by 10     |

    Scenario: Stale last prices, and a zero for no trade, convict nothing
      Given the XO option
      And the vendor owes:
        | strikes | traded |
      When a feed lists:
        | trade date | contract month | underlying settle | put call | strike | price |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 30     | 0     |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 35     | 2.10  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 40     | 20.00 |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 45     | 9.40  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 50     | 10.50 |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 55     | 6.10  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 65     | 1.10  |
        | 2026-12-24 | 2027-02        | 60.00             | C        | 70     | 31.00 |
      Then there are no findings

    Scenario: A month of zeros only warns in a feed that writes zero for no trade
      Given the XO option
      When a feed lists:
        | trade date | contract month | underlying settle | strikes             | price |
        | 2026-12-24 | 2027-02        | 60.00             | 60.00               | 2.10  |
        | 2026-12-24 | 2027-02        | 60.00             | 30, 40, 50, 70, 80  | 0     |
        | 2026-12-24 | 2027-03        | 60.00             | 50.00 to 70.00 by 1 | 0     |
      Then the findings are:
        | code               | clause | severity | contract month |
        | prices-implausible | none   | warning  | 2027-03        |
