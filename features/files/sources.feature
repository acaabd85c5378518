Feature: Sources, tiers and names in chapter files
  The chapters here are made up.

  Background:
    Given the XX option

  @files.sources
  Rule: Sources and their dates
    A chapter may give each term a source, and the dates for which it is known.
    Outside them the term is not checked, and on a weak source it only warns.
    What a resolution states is firm.

    Scenario: A chapter with no sources is whole, so it has no cabinet price that it does not state
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {tick: 0.10}
        """
      When a feed lists:
        | contract month | put call | strike | price |
        | 2021-07        | C        | 50     | 0.01  |
      Then every finding is "price-off-tick", as an error

    Scenario Outline: The reason names the dates
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2}
        sources: [{for: [strike_increment, strikes_each_side], source: a made-up page, <dates>}]
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes |
        | 2021-06-01 | 2021-08        | 50                | 50      |
      Then clause X1.strikes is not checked, because "the ladder is known only <period>"

      Examples:
        | dates                            | period                        |
        | from: 2021-06-02                 | from 2021-06-02               |
        | to: 2021-05-31                   | up to 2021-05-31              |
        | from: 2021-06-02, to: 2021-06-02 | from 2021-06-02 to 2021-06-02 |

    Scenario: Where the expiry rule is not known, an option still ends with its month
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {expiry_business_day: 1}
        sources: [{for: expiry_business_day, source: a made-up page, from: 2022-01-01}]
        """
      Then the expiry of the March 2021 contract is not checked
      And the March 2021 contract can be listed on Wednesday 31 March 2021
      And the March 2021 contract cannot be listed on Thursday 1 April 2021

    Scenario: A chapter that says nothing of expiry ends no month
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {tick: 0.05}
        """
      Then the March 2021 contract can be listed on Thursday 1 April 2021

    Scenario: A row with no date meets only the terms that are current
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {tick: 0.05, contract_size: 100}
        sources:
          - {for: tick, source: a made-up page, to: 2020-12-31}
          - {for: contract_size, source: a made-up page, from: 2020-01-01}
        """
      When a feed lists:
        | contract month | price | contract size |
        | 2021-08        | 0.01  | 10            |
      Then the findings are:
        | code       | clause   |
        | term-wrong | X1.value |

    Scenario: Tiers that are no longer known leave the band to be checked
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2, tick: 0.01}
        tiers: [{strikes: 2, increment: 5}]
        sources:
          - {for: [strike_increment, strikes_each_side, tick], source: a made-up page}
          - {for: tiers, source: a made-up file, to: 2020-12-31}
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes       |
        | 2021-06-01 | 2021-08        | 50                | 48 to 51 by 1 |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | X1.strikes | 52      |

    Scenario: Weak tiers make the whole ladder weak
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2, tick: 0.01}
        tiers: [{strikes: 2, increment: 5}]
        sources:
          - {for: [strike_increment, strikes_each_side, tick], source: a made-up page}
          - {for: tiers, source: a made-up file, weak: true}
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes       |
        | 2021-06-01 | 2021-08        | 50                | 48 to 51 by 1 |
      Then every finding is "strike-missing", as a warning

    Scenario: A resolution makes tiers firm
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2, tick: 0.01}
        tiers: [{strikes: 2, increment: 5}]
        sources:
          - {for: [strike_increment, strikes_each_side, tick], source: a made-up page}
          - {for: tiers, source: a made-up file, to: 2020-12-31}
        """
      And this resolutions file:
        """
        version: 1
        resolutions:
          - product: XX
            source: a made-up notice
            effective: 2021-06-01
            tiers: [{strikes: 1, increment: 10}]
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes           |
        | 2021-06-01 | 2021-08        | 50                | 40, 48 to 52 by 1 |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | X1.strikes | 60      |
      And the last resolution changes "tiers from none to 1 at 10.00"

    Scenario Outline: An expiry rule goes by the date that it gives
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {expiry_business_day: 1}
        sources: [{for: expiry_business_day, source: a made-up page, from: 2021-06-30, to: 2021-07-30, weak: true}]
        """
      Then the expiry of the <month> contract <standing>

      Examples:
        | month          | standing       |
        | June 2021      | is not checked |
        | July 2021      | only warns     |
        | August 2021    | only warns     |
        | September 2021 | is not checked |

    Scenario: A resolution that restates a weak rule makes it firm
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        expiry: [{from: month_end}]
        sources: [{for: expiry, source: a made-up page, weak: true}]
        """
      And this resolutions file:
        """
        version: 1
        resolutions:
          - product: XX
            source: a made-up notice
            effective: 2021-06-01
            expiry: [{from: month_end}]
        """
      Then the expiry of the May 2021 contract only warns
      And the expiry of the June 2021 contract is checked

    Scenario: No second date comes from outside the dates of its rule
      By the old holidays the month would end on 30 June, when the rule is not known.

      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {expiry_business_day: 1, listed_months_ahead: 24}
        sources:
          - {for: expiry_business_day, source: a made-up page, to: 2021-06-29}
          - {for: listed_months_ahead, source: a made-up page}
        """
      And this calendar file:
        """
        version: 1
        holidays: [{date: 2021-06-30, announced: 2021-03-01, reason: a made-up holiday}]
        """
      Then the expiry of the July 2021 contract is explained as "Wednesday 30 June 2021 is a made-up holiday, so it is not counted. The last business day of June is Tuesday 29 June 2021."

    Scenario: A new expiry rule does not reach back to months that were not known
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        expiry: [{from: month_end}]
        sources: [{for: expiry, source: a made-up page, to: 2019-12-31}]
        """
      And this resolutions file:
        """
        version: 1
        resolutions:
          - product: XX
            source: a made-up notice
            effective: 2021-06-30
            expiry: [{from: month_end}]
        """
      Then the expiry of the May 2021 contract is not checked
      And the June 2021 contract expires on Wednesday 30 June 2021

    Scenario Outline: Sources that do not fit the terms are refused
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {tick: 0.01, unit: barrel}
        sources: [<sources>]
        """
      Then the rules are refused with "<message>"

      Examples:
        | sources                                                               | message               |
        | {for: tick, source: a page}                                           | unit has no source    |
        | {for: [tick, unit, tiers], source: a page}                            | does not state it     |
        | {for: [tick, unit, tick], source: a page}                             | twice                 |
        | {for: [tick, unit], source: a page, from: 2021-01-02, to: 2021-01-01} | ends before it begins |

  @files.tiers
  Rule: Tiers
    Each tier starts on the next multiple of its increment, on both sides of the
    band.

    Scenario Outline: Tiers on each side of zero
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2, tick: 0.01}
        tiers: [{strikes: 2, increment: 5}]
        """
      And the August 2021 contract is trading on Tuesday 1 June 2021
      And the underlying settled at <settle> on the business day before
      Then puts and calls are listed at exactly:
        | part | strikes   |
        | all  | <strikes> |

      Examples:
        | settle | strikes                             |
        | 52     | 40, 45, 50 to 54 by 1, 55, 60       |
        | 53     | 45, 50, 51 to 55 by 1, 60, 65       |
        | -52    | -60, -55, -54 to -50 by 1, -45, -40 |

    Scenario: A strike is on the grid of the band or of a tier, and not between them
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2}
        tiers: [{strikes: 2, increment: 2.50}]
        """
      And this profile file:
        """
        version: 1
        coverage: {strikes: traded}
        """
      When a feed lists:
        | trade date | contract month | strikes          |
        | 2021-06-01 | 2021-08        | 51, 52.50, 53.50 |
      Then the findings are:
        | code            | clause     | strikes |
        | strike-off-grid | X1.strikes | 53.50   |

    Scenario: A wing cannot start inside the band
      The band is 50 to 52. The upper wing is 53 and 54, or 52.50 and 53.50.

      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 0.50, strikes_each_side: 2, wing_strikes: 2, wing_increment: 1}
        """
      When a feed lists:
        | trade date | contract month | underlying settle | strikes                         |
        | 2021-06-01 | 2021-08        | 51                | 48, 49, 50 to 52 by 0.50, 52.50 |
      Then the findings are:
        | code           | clause     | strikes |
        | strike-missing | X1.strikes | 53.50   |

    Scenario: Wings and tiers replace each other
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {strike_increment: 1, strikes_each_side: 2, tick: 0.01}
        tiers: [{strikes: 2, increment: 5}]
        """
      And this resolutions file:
        """
        version: 1
        resolutions:
          - product: XX
            source: a made-up notice
            effective: 2021-05-03
            terms: {wing_strikes: 1, wing_increment: 2}
          - product: XX
            source: a made-up notice
            effective: 2021-06-01
            tiers: []
        """
      Then the last resolution changes "wing strikes from 1 to none"

    Scenario Outline: Tiers need a band, and no wings
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {<terms>}
        tiers: [{strikes: 2, increment: 5}]
        """
      Then the rules are refused with "<message>"

      Examples:
        | terms                                                   | message                        |
        | tick: 0.01                                              | tiers need strike_increment    |
        | strike_increment: 1, wing_strikes: 1, wing_increment: 2 | take the place of wing_strikes |

  @files.names
  Rule: Other names
    A product goes by its code, its chapter or an alias, and a unit by any usual
    spelling.

    Scenario Outline: An alias names its product
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        aliases: [axx, 5M]
        terms: {tick: 0.25}
        """
      And the <name> option
      Then the tick is "<tick>"

      Examples:
        | name | tick   | why                        |
        | AXX  | 0.25   | an alias                   |
        | 5M   | 0.0001 | another product's own code |

    Scenario Outline: A unit in another spelling passes
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {unit: <unit>}
        """
      When a feed lists:
        | contract month | unit       |
        | 2021-08        | <spelling> |
      Then there are no findings

      Examples:
        | unit   | spelling  |
        | MMBtu  | USD/MMBtu |
        | MMBtu  | mm btu    |
        | MMBtu  | Dth       |
        | MWh    | megawatts |
        | barrel | $/bbl     |
        | bushel | Bushels   |

    Scenario Outline: Another unit fails
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {unit: <unit>}
        """
      When a feed lists:
        | contract month | unit    |
        | 2021-08        | <other> |
      Then every finding is "term-wrong", as an error

      Examples:
        | unit   | other  |
        | MMBtu  | therm  |
        | MMBtu  | MW     |
        | barrel | gallon |
        | MWh    | kWh    |

    Scenario Outline: A resolution says what it changed
      Given this chapter file:
        """
        version: 1
        chapter: X1
        product: XX
        underlying: FF
        terms: {expiry_business_day: 1, tick: 0.10, contract_size: 100}
        """
      And this resolutions file:
        """
        version: 1
        resolutions:
          - product: XX
            source: a made-up notice
            effective: 2021-06-01
            <change>
        """
      Then the last resolution changes "<words>"

      Examples:
        | change                                                      | words                                                |
        | terms: {tick: 0.5, contract_size: 50}                       | contract size from 100 to 50; tick from 0.10 to 0.50 |
        | terms: {tick: 0.1}                                          | nothing                                              |
        | listed_months: [2021-07, 2021-08]                           | lists only 2021-07, 2021-08                          |
        | contracts: [{month: 2021-07, expiry: 2021-06-29}]           | the expiry of 2021-07 from 2021-06-30 to 2021-06-29  |
        | contracts: [{month: 2021-09, first_trade_date: 2021-06-02}] | opens 2021-09 on 2021-06-02                          |
