package check

import (
	"cmp"
	"fmt"

	"rulecheck/internal/feed"
	"rulecheck/reference"
)

// settlements holds what futures rows say, by underlying and month.
type settlements map[futureKey]*future

type futureKey struct {
	underlying string
	month      reference.ContractMonth
}

type future struct {
	lastDay reference.Date
	prices  map[reference.Date]*settlement
	// recalled holds the prior settlement that the next day's row gives, for
	// days that have no row of their own.
	recalled map[reference.Date]*feed.Value
}

type settlement struct {
	price    *feed.Value
	at       place
	disputed bool
}

func (c *checker) takeSettlement(t *table, s *feed.Settlement) {
	key := futureKey{s.Underlying, s.Month}
	f := c.settlements[key]
	if f == nil {
		f = &future{prices: map[reference.Date]*settlement{}, recalled: map[reference.Date]*feed.Value{}}
		c.settlements[key] = f
	}
	if s.LastDay != 0 {
		f.lastDay = min(cmp.Or(f.lastDay, s.LastDay), s.LastDay)
	}
	if s.Day == 0 {
		return
	}
	if s.Prior != nil {
		f.recalled[c.calendar.Previous(s.Day)] = s.Prior
	}
	if s.Price == nil {
		return
	}
	at := place{t.index, s.Spot}
	twin := f.prices[s.Day]
	if twin == nil {
		f.prices[s.Day] = &settlement{price: s.Price, at: at}
		return
	}
	same := twin.price.Hash == s.Price.Hash
	if twin.disputed = twin.disputed || !same; same && twin.at.table != t.index {
		return // One file may well be given as both feed and settlements.
	}
	c.duplicate(&fault{month: s.Month, day: s.Day, field: feed.Settle.String(), at: at, file: t.Name}, twin.at, same,
		fmt.Sprintf("%s's settlement is %s here and %s there", s.Underlying, s.Price, twin.price))
}

// on returns a future's settlement on a day, or nil.
func (f *future) on(day reference.Date) (price *feed.Value, disputed bool) {
	if f == nil {
		return nil, false
	}
	if s := f.prices[day]; s != nil {
		return s.price, s.disputed
	}
	return f.recalled[day], false
}

func (c *checker) future(p *product, m *month) *future {
	return c.settlements[futureKey{p.SettlementCode(), m.id}]
}

// noteSettle keeps the lowest and the highest settlement that a group's rows
// give, which does not depend on their order.
func (g *group) noteSettle(v *feed.Value, at place) {
	switch {
	case v == nil || v.Hash == g.settleHash:
	case g.settle == nil:
		g.settle, g.settleHash = v, v.Hash
	default:
		rare := g.rarities()
		if rare.otherSettle == nil {
			rare.otherSettle, rare.otherAt = g.settle, at
		}
		if v.Number.GreaterThan(rare.otherSettle.Number) {
			rare.otherSettle = v
		} else if v.Number.LessThan(g.settle.Number) {
			g.settle, g.settleHash = v, v.Hash
		}
	}
}

// settlementFor returns the price that a day's ladder is centred on (R6), or
// why there is none. Futures rows outrank the listing's own column.
func (c *checker) settlementFor(d *day) (*feed.Value, gap) {
	if d.day == 0 || d.product.Clause(d.era.topic(d.isFirst())) == "" {
		return nil, noSettlement
	}
	var official *feed.Value
	if len(c.settlements) > 0 {
		var disputed bool
		if official, disputed = c.future(d.product, d.month).on(c.calendar.Previous(d.day)); disputed {
			return nil, twoSettlements
		}
	}
	switch {
	case d.rare != nil && d.rare.otherSettle != nil:
		c.wrongSettle(d, d.rare.otherAt, false, "one settlement for the day", fmt.Sprintf("%s and %s", d.settle, d.rare.otherSettle))
		return official, twoSettlements
	case official != nil && d.settle != nil && official.Hash != d.settle.Hash:
		c.wrongSettle(d, d.first, true, official.Text, d.settle.Text)
	}
	return cmp.Or(official, d.settle), noSettlement
}

func (c *checker) wrongSettle(d *day, at place, mild bool, expected, actual string) {
	f := c.groupFault(termWrong, d.era.topic(d.isFirst()), d.product, d.month, d.group)
	f.at, f.file, f.mild, f.field, f.actual = at, c.tables[at.table].Name, mild, feed.UnderlyingSettle.String(), actual
	if e := c.ledger.add(&f); e != nil {
		e.says(expected, fmt.Sprintf("underlying_settle is %s, should be %s", actual, expected))
	}
}
