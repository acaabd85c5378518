// Package reference is the one implementation of the option chapters' rules.
// It does no I/O and reads no clock, and its prices are exact decimals.
//
// [New] builds a [Rulebook] from chapter, resolution and calendar files.
// A [Product] is one chapter's option. [Product.On] gives the [Rules] in force
// on a day, which answer for strikes, prices and hours, and [Product.Contract]
// gives a [Contract], which answers for the dates in one month's life.
//
// [Builtin] has the five chapters, and [Optional] those of options that trade
// today. A chapter of weeklies is a family, whose [Product.Weeklies] are a
// product for each code. Each term of an optional chapter has a [Citation],
// from which [Rules.Footing] tells whether a departure from it is an error, a
// warning, or not to be judged.
//
// Comments cite the chapters' rules by number, and the readings in
// docs/reference/readings.md as R1, R2 and so on.
package reference
