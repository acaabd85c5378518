package check

import (
	"context"
	"maps"
	"slices"

	"rulecheck/internal/feed"
	"rulecheck/reference"
)

// scene is what the rows of a run have in common.
type scene struct {
	table   *table
	product *product
	run     *feed.Run
	era     *era
}

// fault starts a fault of one row.
func (s *scene) fault(code *code, topic reference.Topic, row *feed.Row) fault {
	return fault{
		code: code, product: s.product, topic: topic, month: s.run.Month, day: s.run.Day,
		side: row.PutCall.String(), strike: row.Strike, at: place{s.table.index, row.Spot}, file: s.table.Name,
	}
}

// takeListing adds a run to its group, and judges what its rows show alone.
func (c *checker) takeListing(t *table, run *feed.Run) {
	p := c.product(run.Product)
	p.rows += len(run.Rows)
	p.columns |= t.fields
	firstDay := p.FirstDay(run.Month, run.Get(feed.FirstTradeDate).Day())
	s := scene{t, p, run, p.era(run.Day, run.Month, firstDay)}
	m := p.month(run.Month)
	first := place{t.index, run.Rows[0].Spot}
	g := m.groups[run.Day]
	if g == nil {
		c.groups++
		g = &group{id: c.groups, day: run.Day, first: first}
		m.groups[run.Day] = g
	}
	g.rows += int32(len(run.Rows))
	g.last = place{t.index, run.Rows[len(run.Rows)-1].Spot}
	g.whole = g.whole || t.ladder.reason == ""
	g.noteSettle(run.Get(feed.UnderlyingSettle), first)
	m.noteClaims(&s, first)
	c.takeStrikes(&s, g, firstDay != 0 && firstDay == run.Day)
	if t.fields.Has(feed.Price) {
		c.judgePrices(&s)
	}
	if t.fields.Has(feed.CashValue) {
		c.judgeValues(&s)
	}
}

// judgeListing judges every group, once all the rows are in.
func (c *checker) judgeListing(ctx context.Context) error {
	for _, p := range c.products {
		for _, m := range p.months {
			m.days = slices.SortedFunc(maps.Values(m.groups), func(a, b *group) int { return int(a.day - b.day) })
			m.contract = p.Contract(m.id, c.facts(p, m))
			for _, g := range m.days {
				c.noteDay(p, m, g)
			}
		}
	}
	for _, p := range c.products {
		for _, m := range p.monthsInOrder() {
			c.judgeClaims(p, m)
			for _, g := range m.days {
				c.judgeGroup(p, m, g)
			}
			c.judgeAbsences(p, m)
			if err := ctx.Err(); err != nil {
				return err
			}
		}
		c.judgeListedMonths(p)
	}
	c.judgeDays()
	return nil
}

func (p *product) monthsInOrder() []*month {
	return slices.SortedFunc(maps.Values(p.months), func(a, b *month) int { return int(a.id - b.id) })
}

func (c *checker) judgeGroup(p *product, m *month, g *group) {
	listed := c.judgeStanding(p, m, g)
	c.judgeStrikes(p, m, g, listed && (g.day == 0 || c.calendar.IsBusinessDay(g.day)))
}

// groupFault starts a fault of a whole group, placed at its first row.
func (c *checker) groupFault(code *code, topic reference.Topic, p *product, m *month, g *group) fault {
	return fault{code: code, product: p, topic: topic, month: m.id, day: g.day, at: g.first, file: c.tables[g.first.table].Name}
}

// contract returns a month's dates, for a month that the listing may lack.
func (c *checker) contract(p *product, id reference.ContractMonth) *reference.Contract {
	m := p.month(id)
	if m.contract == nil {
		m.contract = p.Contract(id, c.facts(p, m))
	}
	return m.contract
}
