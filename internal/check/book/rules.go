package book

import "rulecheck/reference"

// Rules are the rules that some rows fall under, with the answers that they have
// given, so that the reference sees each distinct value once.
type Rules struct {
	*reference.Rules

	id       int
	product  *reference.Product
	loose    *looseStrikes
	opening  *reference.Rules // in force on the month's first day, if that is known
	firstDay reference.Date
	undated  bool // the rows could be from any time up to these rules

	ladder  reference.Footing
	strikes memo[strikeClass]
	prices  memo[priceClass]
	moneys  cache[uint64, strikeClass] // by the settlement's hash
	ladders cache[ladderKey, *reference.Ladder]
}

type strikeClass struct {
	step    reference.Step
	stepped bool // it is valid and has a step
	loose   bool // step is its number among the loose strikes
	offGrid bool
}

type priceClass struct {
	verdict reference.Verdict // with the parties unknown
	cabinet bool
	suspect bool // forbidden, or below zero
}

type ladderKey struct {
	atTheMoney reference.Step
	firstDay   bool
}

// RulesFor returns the rules for a row. A row with no date is given the benefit
// of every set of rules that its contract could have lived under. The month's
// first day may be zero.
func (p *Product) RulesFor(day reference.Date, month reference.ContractMonth, firstDay reference.Date) *Rules {
	undated := day == 0
	if undated {
		day = month.Start() - 1
	}
	inForce, opening := p.Product.On(day), p.Product.On(firstDay)
	if undated && inForce.Stated() != inForce {
		inForce = p.Latest() // With no date, only the terms that are still current apply (R30).
	}
	for _, r := range p.rules {
		if r.Rules == inForce && r.opening == opening && r.undated == undated {
			return r
		}
	}
	return &Rules{
		Rules: inForce, id: len(p.rules), product: p.Product, loose: &p.loose, opening: opening, undated: undated, firstDay: firstDay,
		ladder: inForce.LadderFooting(),
	}
}

// keepRulesFor is RulesFor while the book is being made. It keeps the rules for the next row.
func (p *Product) keepRulesFor(day reference.Date, month reference.ContractMonth, firstDay reference.Date) *Rules {
	r := p.RulesFor(day, month, firstDay)
	if r.id == len(p.rules) {
		p.rules = append(p.rules, r)
	}
	return r
}

// LadderFooting grades the ladder of a later day.
func (r *Rules) LadderFooting() reference.Footing { return r.ladder }

// Ask puts a question to the rules, or to each that could apply to undated rows.
func (r *Rules) Ask(question func(*reference.Rules) reference.Verdict) reference.Verdict {
	verdict := question(r.Rules)
	for earlier := r.Earlier; r.undated && verdict == reference.Forbidden && earlier != nil; earlier = earlier.Earlier {
		verdict = question(earlier)
	}
	return verdict
}

// PlaceStrike judges a strike by the grid. One that is allowed has a step.
func (r *Rules) PlaceStrike(strike *Value) (reference.Step, reference.Verdict) {
	class := r.strikes.find(strike.Hash)
	if class == nil {
		class = new(r.placeOnGrid(strike))
	}
	switch {
	case class.stepped:
		return class.step, reference.Allowed
	case class.offGrid:
		return 0, reference.Forbidden
	}
	return 0, reference.Unknown
}

func (r *Rules) placeOnGrid(strike *Value) (class strikeClass) {
	switch r.ValidStrike(strike.Number, r.firstDay) {
	case reference.Allowed:
		class.step, class.stepped = r.product.Grid().Step(strike.Number)
	case reference.Forbidden:
		class.offGrid = true
	}
	return class
}

func (r *Rules) classifyStrike(strike *Value) strikeClass {
	if class := r.strikes.find(strike.Hash); class != nil {
		return *class
	}
	class := r.placeOnGrid(strike)
	if !class.stepped && (!class.offGrid || r.GridFooting().Grade != reference.Firm) {
		class.step, class.loose = r.loose.number(strike), true
	}
	return r.strikes.keep(strike.Hash, class)
}

// JudgePrice applies the prices rule, and tells whether the price is a cabinet's.
// It is for the rows that pass while the inputs are read.
func (r *Rules) JudgePrice(price *Value, buyer, seller reference.Effect) (verdict reference.Verdict, cabinet bool) {
	class := r.classifyPrice(price)
	if class.cabinet {
		return r.ValidPrice(price.Number, buyer, seller), true
	}
	return class.verdict, false
}

func (r *Rules) classifyPrice(price *Value) priceClass {
	if class := r.prices.find(price.Hash); class != nil {
		return *class
	}
	verdict := r.Ask(func(r *reference.Rules) reference.Verdict { return r.ValidPrice(price.Number, "", "") })
	return r.prices.keep(price.Hash, priceClass{verdict, r.IsCabinet(price.Number), verdict == reference.Forbidden || price.Number.IsNegative()})
}

// AtTheMoney has no step if the settlement is beyond the grid.
func (r *Rules) AtTheMoney(settle *Value) (reference.Step, bool) {
	class := r.moneys.get(settle.Hash, func() strikeClass {
		step, ok := r.Rules.AtTheMoney(settle.Number)
		return strikeClass{step: step, stepped: ok}
	})
	return class.step, class.stepped
}

// Ladder returns the strikes required around the money.
func (r *Rules) Ladder(atTheMoney reference.Step, firstDay bool) *reference.Ladder {
	return r.ladders.get(ladderKey{atTheMoney, firstDay}, func() *reference.Ladder { return r.Rules.Ladder(atTheMoney, firstDay) })
}
