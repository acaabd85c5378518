package shape

import (
	"cmp"
	"slices"
)

// Scale finds a month whose strikes are out by a power of ten, halved or doubled, or
// have the wrong sign. The prices are a few of the month's, if it has any.
func (r Rules) Scale(m Month, calls, puts []PricePoint) Flaw {
	if len(m.Strikes) == 0 {
		return Flaw{}
	}
	if flaw := r.powerOrSign(m); flaw.Kind != "" {
		return flaw
	}
	switch {
	case r.unit == 0, r.aroundZero:
		return Flaw{}
	case r.isHalved(m):
		return Flaw{Kind: StrikesHalved}
	case r.isDoubled(m) && !pricesBearOutStrikes(calls, puts, m.Money):
		return Flaw{Kind: StrikesDoubled}
	}
	return Flaw{}
}

// isHalved knows halved strikes by their wings. The exchange may have added finer
// strikes by now, but it puts them between the others. It does not list a run of
// wide steps that leave the grid, such as $1.25 where the grid is $0.50.
func (r Rules) isHalved(m Month) bool {
	const longRun = 6 // steps
	run, previousGap := 0, Millionths(0)
	for i := 1; i < len(m.Strikes) && run < longRun; i++ {
		gap := m.Strikes[i] - m.Strikes[i-1]
		switch {
		case gap <= r.unit, gap%r.unit == 0:
			run = 0
		case gap == previousGap:
			run++
		default:
			run = 1
		}
		previousGap = gap
	}
	return run == longRun && allMultiples(m.Strikes, r.unit/2)
}

// isDoubled needs two signs, since a coarser grid or a crash could give either: the
// ladder has lost every other step of its grid, and its middle is far above the money.
func (r Rules) isDoubled(m Month) bool {
	if !m.Complete || m.Money == nil || len(m.Strikes) < wholeLadder {
		return false
	}
	gap := middleGap(m.Strikes)
	isTwiceAsCoarse := (gap == 2*r.unit || gap == 2*r.increment) && allMultiples(m.Strikes, gap)
	// The middle of a real crude oil ladder was never under nine tenths of the money.
	isFarAbove := slices.Min(m.Money) > 0 && 4*median(m.Strikes) > 7*slices.Max(m.Money)
	return isTwiceAsCoarse && isFarAbove
}

func (r Rules) powerOrSign(m Month) Flaw {
	byMoney := byEveryMoney(m.Money, func(money Millionths) Flaw { return cmp.Or(r.negated(m, money), r.scaledFrom(m, money)) })
	switch {
	case r.aroundZero: // A ratio to a price near zero does not tell the power.
		return cmp.Or(r.scaledFromGrid(m), byMoney)
	case m.Money == nil && r.positive && median(m.Strikes) < 0 && len(m.Strikes) > fewestStrikes:
		return Flaw{Kind: StrikesNegated}
	case m.Money == nil:
		return r.scaledFromGrid(m)
	}
	return byMoney
}

func (r Rules) negated(m Month, money Millionths) Flaw {
	lowest, highest, middle := m.Strikes[0], m.Strikes[len(m.Strikes)-1], median(m.Strikes)
	mirrorFits := lowest <= -money && -money <= highest
	switch {
	case r.positive && middle < 0 && money > max(highest, 0):
		return Flaw{Kind: StrikesNegated}
	case r.positive || !m.Complete || !mirrorFits:
		return Flaw{}
	case highest < 0 && money > 0, lowest > 0 && money < 0:
		return Flaw{Kind: StrikesNegated, Doubtful: r.aroundZero}
	}
	return Flaw{}
}

// scaledFrom compares the middle strike with the money. A crash or a sample can
// part them too, so the spacing of the strikes must agree.
func (r Rules) scaledFrom(m Month, money Millionths) Flaw {
	const (
		far       = 5  // real months have their middle within about twice the money
		beyondAny = 20 // the furthest real strike was 7.4 times the money
	)
	if money == 0 || r.aroundZero && money.abs() < enoughStrikes*r.unit {
		return Flaw{}
	}
	lowest, highest, middle := m.Strikes[0], m.Strikes[len(m.Strikes)-1], median(m.Strikes).abs()
	enough := len(m.Strikes) >= enoughStrikes || m.Complete && len(m.Strikes) > fewestStrikes
	gap, size := middleGap(m.Strikes), money.abs()
	wide, narrow := gap >= 10*r.unit, gap < r.unit
	if r.unit == 0 {
		wide, narrow = gap*beyondAny >= size, gap*beyondAny*far*far < size
	}
	switch {
	case enough && wide && middle > far*size, lowest > beyondAny*size && (wide || gap == 0):
		return Flaw{Kind: StrikesScaled, Power: nearestPower(middle, size)}
	case enough && narrow && middle > 0 && middle*far < size && max(highest, -lowest) < size:
		return Flaw{Kind: StrikesScaled, Power: -nearestPower(size, middle)}
	}
	return Flaw{}
}

// scaledFromGrid needs no money: the strikes lie far wider apart, or far closer,
// than the product's ever did.
func (r Rules) scaledFromGrid(m Month) Flaw {
	if r.increment == 0 || !m.Complete || len(m.Strikes) < enoughStrikes {
		return Flaw{}
	}
	gap := middleGap(m.Strikes)
	switch {
	case gap >= 100*r.unit && gap >= 50*r.increment, m.Consecutive && allMultiples(m.Strikes, 10*r.increment):
		return Flaw{Kind: StrikesScaled, Power: nearestPower(gap, r.increment)}
	case gap > 0 && gap*50 <= r.increment:
		return Flaw{Kind: StrikesScaled, Power: -nearestPower(r.increment, gap)}
	}
	return Flaw{}
}

func allMultiples(strikes []Millionths, of Millionths) bool {
	return !slices.ContainsFunc(strikes, func(strike Millionths) bool { return strike%of != 0 })
}

// nearestPower returns the power of ten, from 1 up, that takes small nearest to large.
func nearestPower(large, small Millionths) int {
	power := 1
	for ratio := large / small; ratio >= 40; ratio /= 10 {
		power++
	}
	return power
}
