package shape

import "slices"

// A call less the put of the same strike is worth about the future less the strike,
// whatever their time value. So the two together show a fault even where no option
// is deep in the money.

// callsLessPuts returns that difference at each strike where both have a price.
func callsLessPuts(calls, puts []PricePoint) (differences []PricePoint) {
	for _, call := range calls {
		i := slices.IndexFunc(puts, func(put PricePoint) bool { return put.Strike == call.Strike })
		if i >= 0 && call.Price > 0 && puts[i].Price > 0 {
			differences = append(differences, PricePoint{Strike: call.Strike, Price: call.Price - puts[i].Price})
		}
	}
	return differences
}

// pricesBearOutStrikes reports whether most strikes are where their prices say.
func pricesBearOutStrikes(calls, puts []PricePoint, money []Millionths) bool {
	differences, agreeing := callsLessPuts(calls, puts), 0
	for _, d := range differences {
		future := d.Strike + d.Price
		if 4*(future-money[0]).abs() < d.Strike.abs() {
			agreeing++
		}
	}
	return 2*agreeing > len(differences)
}

// shrunkParity returns the power of ten by which the difference falls too slowly as
// the strike rises, or zero. Close strikes are not compared, since rounding hides it there.
func shrunkParity(calls, puts []PricePoint) int {
	const fewest = 5
	differences := callsLessPuts(calls, puts)
	if len(differences) < fewest {
		return 0
	}
	low, high := Ends(differences)
	pairs, fitting := 0, [highestPower + 1]int{}
	for _, a := range differences {
		for _, b := range differences {
			distance := b.Strike - a.Strike
			if 2*distance < high.Strike-low.Strike {
				continue
			}
			pairs++
			fitting[powerBetween(a.Price-b.Price, distance)]++
		}
	}
	for power := 1; power <= highestPower; power++ {
		if pairs >= fewest && 4*fitting[power] >= 3*pairs {
			return power
		}
	}
	return 0
}

// powerBetween returns the power of ten that takes a fall in price to within a
// quarter of the strikes' distance, or zero if none does.
func powerBetween(fall, distance Millionths) int {
	for power := 1; power <= highestPower; power++ {
		expected := distance / tenTo(power)
		if 4*(fall-expected).abs() < expected {
			return power
		}
	}
	return 0
}
