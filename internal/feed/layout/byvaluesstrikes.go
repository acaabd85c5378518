package layout

import (
	"context"
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/internal/text/english"
)

// chooseStrike gives no line for numbers that may not be in dollars, since their
// scale cannot be told.
func (g *guesser) chooseStrike(ctx context.Context) error {
	found := g.candidates(profile.Strike, g.holdsStrikes)
	if len(found) > 1 {
		found = slices.DeleteFunc(found, g.repeatsInAMonth)
	}
	from, isNamed := g.sources[profile.Strike], true
	if len(found) == 1 {
		from, isNamed = g.columnSource(found[0], ByValues), false
	}
	if from == nil || !from.IsWholeCell() {
		return nil
	}
	whole, farApart, err := g.seemScaled(ctx, from)
	switch {
	case !isNamed && whole == nil:
		g.accept(profile.Strike, from.Column)
	case !isNamed:
		g.doubt(from.Column, "seems to hold strikes, but not in dollars. If so, "+g.scaleRemedy(from.Column, whole))
	case farApart:
		g.off = append(g.off, profile.Strike)
		g.doubt(from.Column, "seems to hold strikes, but not in dollars, so strike is turned off. To read them, "+g.scaleRemedy(from.Column, whole))
	case whole != nil:
		g.doubt(from.Column, "has only whole numbers for "+english.List(whole)+", and is read as dollars. If it is not, give its scale under scales")
	}
	return err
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
