package book

import (
	"slices"

	"rulecheck/internal/check/shape"
	"rulecheck/reference"
)

// A loose strike has no step, since no grid is known for its day, or the exchange
// may list strikes off that grid. Each gets a number within its product instead,
// so that a listing can hold its loose strikes in a bitset too.

// looseStrikes numbers a product's loose strikes as they are met.
type looseStrikes struct {
	numbers  map[uint64]reference.Step // by hash
	values   []*Value
	amounts  []shape.Millionths
	byAmount map[shape.Millionths]*Value
}

func (all *looseStrikes) number(strike *Value) reference.Step {
	number, known := all.numbers[strike.Hash]
	if known {
		return number
	}
	if all.numbers == nil {
		all.numbers, all.byAmount = map[uint64]reference.Step{}, map[shape.Millionths]*Value{}
	}
	number, amount := reference.Step(len(all.values)), shape.InMillionths(strike.Number)
	all.numbers[strike.Hash] = number
	all.values, all.amounts = append(all.values, strike), append(all.amounts, amount)
	if other := all.byAmount[amount]; other == nil || strike.Text < other.Text {
		all.byAmount[amount] = strike
	}
	return number
}

// HasLoose reports whether the listing has strikes that are not in Strikes, and
// that no firm grid forbids.
func (l *Listing) HasLoose() bool {
	return l.rare != nil && l.rare.loose[0].Len()+l.rare.loose[1].Len() > 0
}

// HasForbidden reports whether the listing has a strike that a firm grid forbids.
// The book does not keep such strikes.
func (l *Listing) HasForbidden() bool { return l.rare != nil && l.rare.forbidden != [2]int{} }

// SurelyHas reports whether a side has every strike of a side of a listing of the same
// product. It is quick, and may be wrongly false if the grid changed between the two.
func (l *Listing) SurelyHas(side int, other *Listing, otherSide int) bool {
	if other.Strikes[otherSide].Minus(l.Strikes[side]).Len() > 0 {
		return false
	}
	return !other.HasLoose() || l.rare != nil && other.rare.loose[otherSide].Minus(l.rare.loose[side]).Len() == 0
}

// Amounts returns a side's strikes in ascending order, with a step or loose.
func (l *Listing) Amounts(side int) []shape.Millionths {
	p := l.Month.Product
	amounts := make([]shape.Millionths, 0, l.Count(side))
	for step := range l.Strikes[side].All() {
		amounts = append(amounts, shape.Millionths(step)*p.unit)
	}
	if l.rare == nil {
		return amounts
	}
	for number := range l.rare.loose[side].All() {
		amounts = append(amounts, p.loose.amounts[number])
	}
	slices.Sort(amounts)
	return slices.Compact(amounts)
}

// StrikeOf returns one of the strikes that Amounts gives, as its cell was read.
func (p *Product) StrikeOf(amount shape.Millionths) *Value {
	if strike := p.loose.byAmount[amount]; strike != nil {
		return strike
	}
	return Number(amount.Decimal())
}
