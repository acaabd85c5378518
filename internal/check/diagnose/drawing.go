package diagnose

import (
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/reference"
	"rulecheck/reports"
)

const (
	drawnPerProduct = 2
	mostRungs       = 120
)

// Drawings picks each product's first faulty ladders, one for a month, or else
// one whole ladder.
func Drawings(held []judge.Held) (drawings []reports.Ladder) {
	drawn := map[*book.Product]int{}
	var last *book.Month
	for _, h := range held {
		if h.Missing > 0 && h.Month != last && drawn[h.Month.Product] < drawnPerProduct {
			drawn[h.Month.Product]++
			drawings, last = append(drawings, draw(h)), h.Month
		}
	}
	if drawings == nil && len(held) > 0 {
		return []reports.Ladder{draw(held[0])}
	}
	return drawings
}

func draw(h judge.Held) reports.Ladder {
	l, p := h.Ladder, h.Month.Product
	required := l.Required(h.Strikes[0].Union(h.Strikes[1]))
	missing := [2]reference.Strikes{l.Due(h.Strikes[0], h.StrikesBefore(0)), l.Due(h.Strikes[1], h.StrikesBefore(1))}
	shown := required.Union(missing[0]).Union(missing[1])
	reach := reference.Step(2)
	for step := range shown.All() {
		reach = max(reach, step-l.AtTheMoney+2, l.AtTheMoney-step+2)
	}
	drawing := reports.Ladder{
		Product: p.Code, ContractMonth: h.Month.ID.String(), TradeDate: h.Day.String(), Settle: h.Centre.Price.Text, AtTheMoney: p.StrikeAt(l.AtTheMoney).Text,
		Rungs: []reports.Rung{}, Beyond: h.Strikes[0].Len() + h.Strikes[1].Len(),
	}
	steps := slices.DeleteFunc(slices.Collect(shown.Union(h.Strikes[0]).Union(h.Strikes[1]).All()), func(step reference.Step) bool {
		return step < l.AtTheMoney-reach || step > l.AtTheMoney+reach
	})
	if excess := len(steps) - mostRungs; excess > 0 {
		steps = steps[excess/2:][:mostRungs]
	}
	for _, step := range steps {
		state := func(side int) string {
			switch {
			case missing[side].Has(step):
				return "missing"
			case !h.Strikes[side].Has(step):
				return "none"
			}
			drawing.Beyond--
			if required.Has(step) {
				return "listed"
			}
			return "optional"
		}
		drawing.Rungs = append(drawing.Rungs, reports.Rung{Strike: p.StrikeAt(step).Text, Call: state(0), Put: state(1)})
	}
	return drawing
}
