Feature: Option 5E
  Three clauses of a sibling of the basis options. The numbers are made up.

  Background:
    Given the 5E option

  @5E.02
  Rule: 5E.02 Expiry
    The option expires with its swap, HB. That is taken to be the last business
    day before the contract month.

    @R2
    Scenario: A holiday is not counted
      Then the June 2010 contract expires on Friday 28 May 2010

    Scenario: A feed that counts it fails
      When a feed lists:
        | contract month | expiry     |
        | 2010-06        | 2010-05-31 |
      Then the only finding is "expiry-wrong", expecting 2010-05-28

  @5E.03
  Rule: 5E.03 Size and cash value
    At expiry, one contract pays the amount by which it is in the money, on
    2,500 MMBtu.

    Scenario: A put that is four cents in the money
      Then a put struck at 0.01 pays $100.00 on a final settlement of -0.0300

  @5E.05(B)
  Rule: 5E.05(B) Later strikes
    There are always ten or more one-cent strikes on each side of the money.

    @R6 @R7
    Scenario: A ladder across zero
      Given the June 2010 contract is trading on Monday 17 May 2010
      And the underlying settled at -0.0050 on the business day before
      Then puts and calls are listed at least:
        | part | strikes               |
        | band | -0.11 to 0.09 by 0.01 |
