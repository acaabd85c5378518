package reference

import (
	"slices"

	"github.com/shopspring/decimal"
)

// gridReach bounds a grid, so that an absurd strike is off it (R24).
var gridReach = decimal.NewFromInt(1_000_000)

// Step is a strike's place on a Grid, counted from zero.
type Step int32

// Grid numbers a product's strikes, so that sets of them are cheap. Its unit
// divides every increment that the product has had.
type Grid struct {
	unit decimal.Decimal
}

// refine returns the coarsest grid that holds both g and increment.
func (g Grid) refine(increment decimal.Decimal) Grid {
	for !increment.IsZero() {
		g.unit, increment = increment, g.unit.Mod(increment)
	}
	return g
}

// refine returns the coarsest grid that holds both g and every increment of the rules.
func (r *Rules) refine(g Grid) Grid {
	for _, tier := range r.tiers {
		g = g.refine(tier.Increment)
	}
	return g.refine(r.StrikeIncrement).refine(r.WingIncrement).refine(r.FinestStrikeIncrement)
}

// Step returns the place of a strike, or false if it is not on the grid.
func (g Grid) Step(strike decimal.Decimal) (Step, bool) {
	if g.unit.IsZero() {
		return 0, false
	}
	steps, rest := strike.QuoRem(g.unit, 0)
	if !rest.IsZero() || steps.Abs().GreaterThan(gridReach) {
		return 0, false
	}
	return Step(steps.IntPart()), true
}

// Strike returns the price at a step.
func (g Grid) Strike(step Step) decimal.Decimal { return g.unit.Mul(decimal.NewFromInt32(int32(step))) }

// ValidStrike judges a strike by the increments of rule 05. An earlier
// increment still counts, unless the month's first day came after it (R16).
// The first day may be zero.
func (r *Rules) ValidStrike(strike decimal.Decimal, firstDay Date) Verdict {
	if r.StrikeIncrement.IsZero() {
		return Unknown
	}
	if _, ok := r.product.grid.Step(strike); !ok {
		return Forbidden
	}
	return allowedIf(r.onIncrement(strike) || firstDay < r.Since && r.Earlier.ValidStrike(strike, firstDay) == Allowed)
}

// onIncrement reports whether one of r's own increments gives a strike. A wing
// may start from any strike of the band (R10), so those two combine.
func (r *Rules) onIncrement(strike decimal.Decimal) bool {
	divides := func(increment decimal.Decimal) bool { return !increment.IsZero() && strike.Mod(increment).IsZero() }
	return divides(Grid{r.StrikeIncrement}.refine(r.WingIncrement).unit) || divides(r.FinestStrikeIncrement) ||
		slices.ContainsFunc(r.tiers, func(tier Tier) bool { return divides(tier.Increment) })
}

// AtTheMoney returns the strike nearest to settle. A midpoint goes to the
// lower strike, also below zero (05(A), R6). It reports false if the chapter
// has no increment or the strike is beyond the grid.
func (r *Rules) AtTheMoney(settle decimal.Decimal) (Step, bool) {
	increment := r.StrikeIncrement
	if increment.IsZero() {
		return 0, false
	}
	settle, increment = decimal.RescalePair(settle, increment) // once, and not in each sum
	above := settle.Mod(increment)                             // how far settle is above the strike below it
	if above.IsNegative() {
		above = above.Add(increment)
	}
	strike := settle.Sub(above)
	if above.Add(above).GreaterThan(increment) {
		strike = strike.Add(increment)
	}
	return r.product.grid.Step(strike)
}
