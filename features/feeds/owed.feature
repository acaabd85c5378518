Feature: What a delivery owes

  Background:
    Given the 5M option

  @feeds.owed
  Rule: What was owed
    Rows that never arrived cannot be found wrong. So the user says what each
    delivery owes: products, days, months and columns. Whatever is owed and
    absent is an error.

    Reading R1, Business days: The exchange is open on weekdays, except for New
    Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial
    Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and
    Christmas. A holiday that falls on a Sunday is kept on the Monday after. A
    holiday that falls on a Saturday is kept on the Friday before, except for
    New Year's Day, which is then not kept at all. The exchange is open on
    Columbus Day, Veterans Day and days of mourning. A calendar file can close
    or open any day.

    Reading R5, The last day of a listing: A contract may still be listed on the
    day that it expires, but not on any later day.

    Scenario: A product that was owed is absent
      Given the vendor owes:
        | products | 5M, 5N |
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2012-06-14 | 2012-07        | 2012-06-29 |
      Then the findings are:
        | code            | clause | product | trade date |
        | product-missing | none   | 5N      | 2012-06-14 |

    Scenario: Yesterday's file is sent again
      Given the vendor owes:
        | period | 2012-06-15 |
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2012-06-14 | 2012-07        | 2012-06-29 |
      Then the findings are:
        | code        | clause | trade date |
        | day-missing | none   | 2012-06-15 |
      And the likely cause is "The file is stale: its newest rows are dated 2012-06-14."

    @R1
    Scenario: A period owes no weekend or holiday
      Given the vendor owes:
        | period | 2012-05-25..2012-05-29 |
      When a feed lists:
        | trade date | contract month | expiry     |
        | 2012-05-25 | 2012-07        | 2012-06-29 |
        | 2012-05-29 | 2012-07        | 2012-06-29 |
      Then there are no findings

    Scenario: A month is missing from the next three
      Given the vendor owes:
        | months | 3 |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
        | 2012-06-14 | 2012-09        |
        | 2012-06-14 | 2012-10        |
      Then the findings are:
        | code          | clause  | contract month |
        | month-missing | 520B.06 | 2012-08        |

    @R5
    Scenario Outline: A month is owed through its expiry on 29 June, and then the next one is
      Given the vendor owes:
        | months | 2 |
      When a feed lists:
        | trade date | contract month |
        | <day>      | 2012-08        |
      Then the findings are:
        | code          | clause  | contract month |
        | month-missing | 520B.06 | <owed>         |

      Examples:
        | day        | owed    |
        | 2012-06-29 | 2012-07 |
        | 2012-07-02 | 2012-09 |

    Scenario: Named months are owed until they expire
      Given the vendor owes:
        | contracts | 5M:2012-06..2012-08, 5M:2012-12 |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
        | 2012-06-14 | 2012-08        |
      Then the findings are:
        | code          | clause  | contract month |
        | month-missing | 520B.06 | 2012-12        |

    Scenario: A named month is owed even if its whole product is absent
      Given the vendor owes:
        | contracts | 5N:2012-07, 4W:2012-06 |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      Then the findings are:
        | code            | clause | product |
        | product-missing | none   | 5N      |

    Scenario: Trades from another day than the one that is owed are a warning
      Given the vendor owes:
        | period | 2012-06-14 |
      When a feed lists:
        | trade date | contract month |
        | 2012-06-14 | 2012-07        |
      And the trades are:
        | time                 | contract month |
        | 2012-06-13T15:00:00Z | 2012-07        |
      Then the findings are:
        | code           | severity | clause | file       |
        | date-unmatched | warning  | none   | trades.csv |

    Scenario: One column has been renamed, and another is blank throughout
      Given the vendor owes:
        | columns | expiry, tick_size, unit |
      When a feed lists:
        | contract month | finish     | tick size | unit  |
        | 2012-07        | 2012-06-29 |           | MMBtu |
      Then the findings are:
        | code           | clause | column    | actual |
        | column-missing | none   | expiry    | absent |
        | column-missing | none   | tick_size | blank  |

    Scenario: A blank in an owed column leaves its clause checked in part
      Given the vendor owes:
        | columns | tick_size, price |
      When a feed lists:
        | contract month | put call | strike | tick size | price  |
        | 2012-07        | C        | 0.20   | 0.0001    | 0.0125 |
        | 2012-07        | P        | 0.20   | 0.0001    |        |
        | 2012-08        | C        | 0.20   |           | 0.0125 |
      Then clause 520B.07 is checked in part, because "1 row not checked: price is blank; 1 row not checked: tick_size is blank"

  @feeds.skipped
  Rule: Nothing is dropped in silence
    A feed may hold other products, whose rows are counted and left alone. Rows
    that look like ours and were not checked get a warning. A file is also held
    to what it says of itself.

    Scenario: Options stand under the code of their future
      When a feed lists:
        | product | contract month | put call | strike | expiry     |
        | 5M      | 2012-07        | C        | 0.20   | 2012-06-29 |
        | NS      | 2012-08        | C        | 0.20   | 2012-07-30 |
      Then the findings are:
        | code        | severity | clause | line |
        | row-skipped | warning  | none   | 3    |

    Scenario: Our code under an unknown exchange is a near miss, but under another exchange it is not
      When a feed lists:
        | product | exchange | contract month | expiry     |
        | 4W      | NYMEX    | 2012-07        | 2012-06-29 |
        | 4W      | CME      | 2012-08        | 2012-07-27 |
        | 4W      | Desk 7   | 2012-09        | 2012-08-30 |
      Then the findings are:
        | code        | severity | clause | line |
        | row-skipped | warning  | none   | 4    |

    Scenario: A footer counts more rows than the file has
      When a feed file named "feed.csv" reads:
        """
        product,contract_month,expiry
        5M,2012-07,2012-06-29
        Total rows: 12
        """
      Then the findings are:
        | code           | clause | expected |
        | feed-truncated | none   | 12 rows  |

    Scenario: No row bears the date in the file's name
      When a feed file named "options-2012-06-15.csv" reads:
        """
        trade_date,product,contract_month,expiry
        2012-06-14,5M,2012-07,2012-06-29
        """
      Then the findings are:
        | code           | severity | clause | expected   |
        | date-unmatched | warning  | none   | 2012-06-15 |
