package layout

import (
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// chooseStrike gives no line for numbers that may not be in dollars, since their
// scale cannot be told.
func (g *guesser) chooseStrike() {
	found := g.candidates(profile.Strike, g.holdsStrikes)
	if len(found) > 1 {
		found = slices.DeleteFunc(found, g.repeatsInAMonth)
	}
	named := g.sources[profile.Strike]
	switch {
	case len(found) == 1 && g.seemsScaled(found[0]):
		g.doubt(found[0], "seems to hold strikes, but not in dollars. If so, name it as strike, and give its scale under scales")
	case len(found) == 1:
		g.accept(profile.Strike, found[0])
	case named == nil || !named.IsWholeCell() || g.profile.Scales[profile.Strike] != nil || !g.seemsScaled(named.Column):
	case g.stepsAreHuge(named.Column):
		g.off = append(g.off, profile.Strike)
		g.doubt(named.Column, "seems to hold strikes, but not in dollars, so strike is turned off. Name it as strike, and give its scale under scales")
	default:
		g.doubt(named.Column, "has only whole numbers, and is read as dollars. If it is not, give its scale under scales")
	}
}

// seemsScaled reports whether a column has only whole numbers, for products
// whose strikes lie between them too.
func (g *guesser) seemsScaled(column int) bool {
	codes, finer := g.values(profile.Product), false
	for i, v := range g.readAs(profile.Strike, column) {
		if v != nil && !v.Number.IsInteger() {
			return false
		}
		finer = finer || codes[i].IsOption() && !codes[i].Product.Grid().Strike(1).IsInteger()
	}
	return finer
}

// stepsAreHuge reports whether even the closest two of a product's strikes are
// far more steps of its grid apart than a chain's are.
func (g *guesser) stepsAreHuge(column int) bool {
	const mostSteps = 50
	codes, strikes := g.values(profile.Product), g.readAs(profile.Strike, column)
	anyTwo := false
	for i, v := range strikes {
		if v == nil || !codes[i].IsOption() {
			continue
		}
		grid := codes[i].Product.Grid()
		widest := grid.Strike(mostSteps).Sub(grid.Strike(0))
		for j, other := range strikes[:i] {
			if other == nil || codes[j] != codes[i] || other.Number.Equal(v.Number) {
				continue
			}
			if other.Number.Sub(v.Number).Abs().LessThan(widest) {
				return false
			}
			anyTwo = true
		}
	}
	return anyTwo
}

// repeatsInAMonth tells a strike from a volatility or the like, which two calls
// of one month may share.
func (g *guesser) repeatsInAMonth(column int) bool {
	keys := make([]string, len(g.rows))
	for _, f := range []profile.Field{profile.Product, profile.TradeDate, profile.ContractMonth, profile.Expiry, profile.PutCall} {
		for i, v := range g.values(f) {
			keys[i] += v.String() + "|"
		}
	}
	seen := map[string]bool{}
	for i, v := range g.readAs(profile.Strike, column) {
		seen[keys[i]+v.String()] = true
	}
	return !nearlyAll(len(seen), len(keys))
}

// holdsStrikes wants numbers that the calls and the puts have in common, and
// that tell one month's calls apart.
func (g *guesser) holdsStrikes(column int) bool {
	numbers, sides := g.readAs(profile.Strike, column), g.values(profile.PutCall)
	bySide := map[string]map[string]bool{"C": {}, "P": {}, "": {}}
	last, changes := map[string]string{}, 0
	for i, v := range numbers {
		side := sides[i].String()
		bySide[side][v.String()] = true
		if last[side] != v.String() {
			changes++
		}
		last[side] = v.String()
	}
	calls, puts, shared := bySide["C"], bySide["P"], 0
	for strike := range calls {
		if puts[strike] {
			shared++
		}
	}
	return shared > 2 && nearlyAll(changes, len(numbers)) && nearlyAll(shared, min(len(calls), len(puts))) && moveTogether(numbers, sides)
}

// moveTogether tells strikes from premiums, which fall for calls as they rise for puts.
func moveTogether(numbers, sides []*value.Value) bool {
	trend, last := map[string]int{}, map[string]*value.Value{}
	for i, v := range numbers {
		if v == nil {
			continue
		}
		side := sides[i].String()
		if last[side] != nil {
			trend[side] += v.Number.Cmp(last[side].Number)
		}
		last[side] = v
	}
	return trend["C"]*trend["P"] >= 0
}
