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

// target is where a run belongs.
type target struct {
	product *product
	month   *month
	group   *group
}

// locatedAtOnce is few enough that what locate reads stays in the cache.
const locatedAtOnce = 512

// locate finds the group of each run. In a shuffled feed each is a cache miss,
// so it also reads what takeListing will need, in short loops that let the
// processor wait for many misses at once.
func (c *checker) locate(runs []feed.Run) []target {
	targets := c.targets[:0]
	for i := range runs {
		p := c.product(runs[i].Product)
		targets = append(targets, target{product: p, month: p.month(runs[i].Month)})
	}
	for i := range targets {
		targets[i].group = targets[i].month.groups.add(runs[i].Day)
	}
	touched := 0
	for i, to := range targets {
		touched += int(to.group.id) + int(hashOf(runs[i].Get(feed.UnderlyingSettle)))
	}
	for i, to := range targets {
		touched += to.group.listed[sideOf(runs[i].Rows()[0].PutCall)].Len()
	}
	c.targets, c.touched = targets, touched // Keeping the sum keeps the reads.
	return targets
}

// takeListing adds a run to its group, and judges what its rows show alone.
func (c *checker) takeListing(t *table, run *feed.Run, to target) {
	p, m, g := to.product, to.month, to.group
	p.rows += len(run.Rows())
	p.columns |= t.fields
	firstDay := p.FirstDay(run.Month, run.Get(feed.FirstTradeDate).Day())
	s := scene{t, p, run, p.era(run.Day, run.Month, firstDay)}
	first := place{t.index, run.Rows()[0].Spot}
	if g.id == 0 {
		c.groups++
		g.id, g.day, g.first = c.groups, run.Day, first
	}
	g.rows += int32(len(run.Rows()))
	g.last = place{t.index, run.Rows()[len(run.Rows())-1].Spot}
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
			m.contract = p.Contract(m.id, c.facts(p, m))
			for _, g := range m.groups.all() {
				m.days = append(m.days, g)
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
	c.judgeStrikes(p, m, g, listed && (g.day == 0 || p.days.find(g.day).closure == ""))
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
