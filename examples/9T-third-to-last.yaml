# Chapter 902A gives the second-to-last business day, but 9T was seen to expire
# on the third-to-last (reading R3). No amending notice has been found, so both
# the rule and its date are inferred: the change may have come earlier.
version: 1
resolutions:
  - product: 9T
    effective: 2015-12-01
    inferred: true
    source: >-
      Inferred from CME's daily volume reports, in which open interest fell on the
      third-to-last business day at eight expiries from December 2015 to March 2017.
    terms:
      expiry_business_day: 3
