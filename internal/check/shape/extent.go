package shape

import "slices"

// Extent finds a month of a complete listing that lacks strikes around the money.
// A far month may have been opened on request, so it needs none until it has a ladder.
func (r Rules) Extent(m Month) Flaw {
	switch count := len(m.Strikes); {
	case !m.Complete:
		return Flaw{}
	case count == 0, count <= fewestStrikes && m.MonthsAhead <= r.nearMonths:
		return Flaw{Kind: TooFewStrikes}
	case count < wholeLadder && m.MonthsAhead > r.nearMonths:
		return Flaw{}
	case m.ExpiryDay && (count < wholeLadder || r.aroundZero): // No strike is added on that day.
		return Flaw{}
	}
	return byEveryMoney(m.Money, func(money Millionths) Flaw {
		return Flaw{Kind: r.aroundMoney(m.Strikes, money), Doubtful: r.aroundZero}
	})
}

func (r Rules) aroundMoney(strikes []Millionths, money Millionths) FlawKind {
	const lopsided = 8 // times as many strikes on one side as on the other
	below, listed := slices.BinarySearch(strikes, money)
	above := len(strikes) - below
	if listed {
		above--
	}
	switch {
	case below == 0, below <= fewestStrikes && above > lopsided*below:
		return NoneBelowMoney
	case above == 0, above <= fewestStrikes && below > lopsided*above:
		return NoneAboveMoney
	case !listed && r.isHole(strikes, below):
		return HoleAtMoney
	}
	return ""
}

// isHole reports whether the gap below a strike is out of step with those on both
// sides of it. A gap of just one strike counts only in an even run of the usual increment.
func (r Rules) isHole(strikes []Millionths, at int) bool {
	const eachSide = 5
	lower, upper := strikes[max(at-eachSide, 0):at], strikes[at:min(at+eachSide, len(strikes))]
	gap, usual := strikes[at]-strikes[at-1], max(usualGap(lower), usualGap(upper))
	if usual == 0 || gap <= r.increment {
		return false
	}
	around := slices.Concat(gapsOf(lower), gapsOf(upper))
	evenRun := len(around) == 2*(eachSide-1) && slices.Max(around) == usual && usual >= r.increment
	return gap >= 3*usual || gap >= 2*usual && evenRun
}
