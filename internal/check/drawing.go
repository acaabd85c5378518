package check

import (
	"slices"

	"rulecheck/reference"
	"rulecheck/reports"
)

const (
	drawnPerProduct = 2
	mostRungs       = 120
)

// drawLadders picks each product's first faulty ladders, or else one whole one.
func (c *checker) drawLadders() []reports.Ladder {
	var faulty, whole []reports.Ladder
	for _, p := range c.products {
		drawn := 0
		for _, m := range p.monthsInOrder() {
			i := slices.IndexFunc(m.days, func(g *group) bool { return g.missing > 0 })
			if i >= 0 && drawn < drawnPerProduct {
				drawn++
				faulty = append(faulty, c.drawLadder(p, m, m.days[i]))
			}
			if i = slices.IndexFunc(m.days, func(g *group) bool { return g.ladder != nil }); i >= 0 && whole == nil {
				whole = append(whole, c.drawLadder(p, m, m.days[i]))
			}
		}
	}
	if faulty != nil {
		return faulty
	}
	return whole
}

func (c *checker) drawLadder(p *product, m *month, g *group) reports.Ladder {
	l, d := g.ladder, c.dayOf(p, m, g)
	required := l.Required(g.listed[0].Union(g.listed[1]))
	missing := [2]reference.Strikes{l.Due(g.listed[0], d.listedBefore(0)), l.Due(g.listed[1], d.listedBefore(1))}
	shown := required.Union(missing[0]).Union(missing[1])
	reach := reference.Step(2)
	for step := range shown.All() {
		reach = max(reach, step-l.AtTheMoney+2, l.AtTheMoney-step+2)
	}
	drawing := reports.Ladder{
		Product: p.Code, ContractMonth: m.id.String(), TradeDate: g.day.String(), Settle: g.settle.Text, AtTheMoney: p.strikeAt(l.AtTheMoney).Text,
		Rungs: []reports.Rung{}, Beyond: g.listed[0].Len() + g.listed[1].Len(),
	}
	steps := slices.DeleteFunc(slices.Collect(shown.Union(g.listed[0]).Union(g.listed[1]).All()), func(step reference.Step) bool {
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
			case !g.listed[side].Has(step):
				return "none"
			}
			if drawing.Beyond--; required.Has(step) {
				return "listed"
			}
			return "optional"
		}
		drawing.Rungs = append(drawing.Rungs, reports.Rung{Strike: p.strikeAt(step).Text, Call: state(0), Put: state(1)})
	}
	return drawing
}
