# A partial chapter, for trying rulecheck on real CME files. It states two terms
# of the crude oil option and no others, so only these are checked.
version: 1
chapter: crude
name: Light Sweet Crude Oil Option (example, partial)
exchange: NYMEX
product: LO
underlying: CL
terms:
  strike_increment: 0.50
  tick: 0.01
