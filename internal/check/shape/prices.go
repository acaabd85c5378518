package shape

import (
	"cmp"
	"slices"

	"rulecheck/reference"
)

// PricePoint is an option's strike and its price.
type PricePoint struct{ Strike, Price Millionths }

// Pricing finds a month whose prices are reversed, all zero, or out by a power of
// ten. It takes a few of the calls and puts, spread over the month, and each price of
// the future that could be meant. Real prices wobble and last trades go stale, so no
// one price can convict, and a zero among other prices is taken for no price.
func (r Rules) Pricing(calls, puts []PricePoint, money []Millionths) Flaw {
	if max(len(calls), len(puts)) >= fewestPrices && allZero(calls) && allZero(puts) && (len(calls) > 0 && len(puts) > 0 || r.anyInTheMoney(calls, puts, money)) {
		return Flaw{Kind: PricesZero}
	}
	callSlopes, putSlopes := slopesOf(calls, -1), slopesOf(puts, 1)
	both := callSlopes.plus(putSlopes)
	inOrder := both.isBeyondChance(both.right, both.wrong)
	switch {
	case both.isBeyondChance(both.wrong, both.right) && (callSlopes.hasTrend(callSlopes.wrong) || putSlopes.hasTrend(putSlopes.wrong)):
		return Flaw{Kind: PricesReversed}
	case callSlopes.isReversedAlone():
		return Flaw{Kind: PricesReversed, Side: reference.Call}
	case putSlopes.isReversedAlone():
		return Flaw{Kind: PricesReversed, Side: reference.Put}
	case inOrder && (callSlopes.isTooSteep() || putSlopes.isTooSteep()):
		return Flaw{Kind: PricesScaled, Power: max(callSlopes.power, putSlopes.power)}
	}
	if power := shrunkParity(calls, puts); inOrder && power > 0 {
		return Flaw{Kind: PricesScaled, Power: -power}
	}
	return byEveryMoney(money, func(money Millionths) Flaw {
		deepCalls, deepPuts := r.inTheMoney(calls, money, -1), r.inTheMoney(puts, money, 1)
		switch {
		case len(calls) > 0 && allZero(calls) && (isZeroAlone(deepCalls, deepPuts) || hasTimeValue(puts, putSlopes, money)):
			return Flaw{Kind: PricesZero, Side: reference.Call}
		case len(puts) > 0 && allZero(puts) && (isZeroAlone(deepPuts, deepCalls) || hasTimeValue(calls, callSlopes, money)):
			return Flaw{Kind: PricesZero, Side: reference.Put}
		case !inOrder: // Scaled prices keep their order, and stale ones do not.
			return Flaw{}
		}
		return tooCheap(append(deepCalls, deepPuts...))
	})
}

// WritesZeroForNoTrade reports whether a month has prices, and yet a zero for some
// option that is in the money. Another month of such a feed may simply not have traded.
func (r Rules) WritesZeroForNoTrade(calls, puts []PricePoint, money []Millionths) bool {
	if money == nil || allZero(calls) || allZero(puts) {
		return false
	}
	deep := append(r.inTheMoney(calls, money[0], -1), r.inTheMoney(puts, money[0], 1)...)
	return slices.ContainsFunc(deep, func(p payoff) bool { return p.price == 0 })
}

func allZero(points []PricePoint) bool {
	return !slices.ContainsFunc(points, func(p PricePoint) bool { return p.Price != 0 })
}

// slopes counts the pairs of one side's options by how the price moves with the strike.
type slopes struct {
	points, right, wrong, steep int
	power                       int // of ten, that would tame the steepest pair
}

// slopesOf takes the direction in which a right price moves: -1 for calls, 1 for puts.
func slopesOf(points []PricePoint, direction Millionths) (s slopes) {
	const (
		slight = 10 // a wrong move of under a tenth of the strikes' distance is a wobble
		steep  = 3  // no right price moves by more than the strike does
	)
	for i, a := range points {
		if a.Price <= 0 {
			continue
		}
		s.points++
		for _, b := range points[:i] {
			distance, move := (a.Strike - b.Strike).abs(), (a.Price-b.Price)*direction
			if a.Strike < b.Strike {
				move = -move
			}
			switch {
			case b.Price <= 0, distance == 0:
			case move > steep*distance:
				s.right, s.steep, s.power = s.right+1, s.steep+1, max(s.power, nearestPower(2*move, distance))
			case move > 0:
				s.right++
			case -move*slight >= distance:
				s.wrong++
			}
		}
	}
	return s
}

// highestPower is the largest power of ten by which prices are taken to be divided.
const highestPower = 4

// fewestPrices is how many of one side's prices can show a trend.
const fewestPrices = 4

func (s slopes) plus(other slopes) slopes {
	return slopes{points: s.points + other.points, right: s.right + other.right, wrong: s.wrong + other.wrong}
}

// isBeyondChance reports whether so many pairs go one way, and so few the other,
// that prices in no order would hardly ever do the same.
func (s slopes) isBeyondChance(with, against int) bool {
	const fewest, pairsForOneStray = 5, 20
	return s.points >= fewest && with >= s.points && with >= pairsForOneStray*against
}

// hasTrend asks of one side for more pairs than any one price is in.
func (s slopes) hasTrend(pairs int) bool { return s.points >= fewestPrices && pairs >= s.points }

// isReversedAlone asks more of a side that the other does not bear out.
func (s slopes) isReversedAlone() bool {
	const fewest = 7
	return s.points >= fewest && s.right == 0 && s.wrong >= 2*s.points
}

func (s slopes) isTooSteep() bool {
	pairs := s.points * (s.points - 1) / 2
	return s.hasTrend(s.steep) && 2*s.steep >= pairs
}

// payoff is an option's price, and what it would pay if it were exercised.
type payoff struct{ price, pays Millionths }

// inTheMoney leaves out the options that a day's move could take out of the money.
func (r Rules) inTheMoney(points []PricePoint, money, direction Millionths) (deep []payoff) {
	least := max(money.abs()/50, 3*r.unit, 1)
	for _, p := range points {
		if pays := (p.Strike - money) * direction; pays >= least {
			deep = append(deep, payoff{p.Price, pays})
		}
	}
	return deep
}

func (r Rules) anyInTheMoney(calls, puts []PricePoint, money []Millionths) bool {
	return money != nil && !slices.ContainsFunc(money, func(money Millionths) bool {
		return r.inTheMoney(calls, money, -1) == nil && r.inTheMoney(puts, money, 1) == nil
	})
}

// isZeroAlone reports whether a side whose prices are all zero should have some,
// while the other side shows that the feed prices what is deep in the money.
func isZeroAlone(zero, other []payoff) bool {
	return len(zero) >= 2 && len(other) >= 2 && !slices.ContainsFunc(other, func(p payoff) bool { return p.price == 0 })
}

// hasTimeValue reports whether one side is priced in good order on both sides of the
// money. The other side then has options in the money too, however narrow the ladder.
// On expiry day that may not be so, but then prices move by as much as the strike.
func hasTimeValue(points []PricePoint, s slopes, money Millionths) bool {
	const fewest = 6
	if s.points < fewest || s.points < len(points) || s.wrong > 0 || s.right < 2*s.points {
		return false
	}
	low, high := Ends(points)
	spansMoney := low.Strike < money && money < high.Strike
	return spansMoney && 4*(high.Price-low.Price).abs() < 3*(high.Strike-low.Strike)
}

// Ends returns the points with the lowest and the highest strike. There must be some.
func Ends(points []PricePoint) (low, high PricePoint) {
	byStrike := func(a, b PricePoint) int { return cmp.Compare(a.Strike, b.Strike) }
	return slices.MinFunc(points, byStrike), slices.MaxFunc(points, byStrike)
}

// tooCheap finds prices of which the deepest in the money are all far under what
// they would pay, and would all be about right if multiplied by one power of ten.
func tooCheap(deep []payoff) Flaw {
	const fewest, deepest = 3, 4
	deep = slices.DeleteFunc(deep, func(p payoff) bool { return p.price <= 0 })
	if len(deep) < fewest {
		return Flaw{}
	}
	slices.SortFunc(deep, func(a, b payoff) int { return cmp.Or(cmp.Compare(b.pays, a.pays), cmp.Compare(b.price, a.price)) })
	deep = deep[:min(len(deep), deepest)]
	if slices.ContainsFunc(deep, func(p payoff) bool { return 3*p.price >= p.pays }) {
		return Flaw{}
	}
	if len(slices.CompactFunc(slices.Clone(deep), func(a, b payoff) bool { return a.price == b.price })) < fewest {
		return Flaw{} // One price for all is no scale.
	}
	for power := 1; power <= highestPower; power++ {
		misfits := func(p payoff) bool {
			expected := p.pays / tenTo(power)
			return 5*p.price < 4*expected || p.price > 4*expected
		}
		if !slices.ContainsFunc(deep, misfits) {
			return Flaw{Kind: PricesScaled, Power: -power}
		}
	}
	return Flaw{}
}
