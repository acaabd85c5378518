package book

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Inventory is every option of a delivery, kept so that it can be compared with
// another's. It is made only for a run that has something to compare.
type Inventory struct {
	Days []reference.Date // in order; the zero day stands for rows that have none

	series map[seriesKey]*Series
	chains map[string]map[reference.Date][]*Chain // by product and day, in order of series
	recent [1 << 12]*Series                       // a cache in front of series
	shared *numberings

	// hasSeveralDeliveries says that some product has rows on two days or more. Otherwise
	// the inventory is of one delivery, even if its products have different dates.
	hasSeveralDeliveries bool
}

// numberings are common to the inventories of a run, so that a number means the
// same strike or price in all of them.
type numberings struct {
	prices  numbering
	strikes map[seriesKey]*numbering
	hosts   map[seriesKey]seriesKey // the series that each moved weekly has joined
}

type seriesKey struct {
	product string
	month   reference.ContractMonth
	expiry  reference.Date
}

// Series is the options of one product that expire together, over all their days.
type Series struct {
	Product string
	Month   reference.ContractMonth
	// Expiry is set only where no rule can tell the contract month, and Month is then the expiry's.
	Expiry reference.Date
	Chains []*Chain // in order of day

	days            byDay[*Chain]
	strikes, prices *numbering
	terms           map[uint64]Terms
	toldByExpiry    bool // it is a weekly, and only their expiry says that some rows are its own
}

func (s *Series) key() seriesKey { return seriesKey{s.Product, s.Month, s.Expiry} }

func newInventory() *Inventory {
	return &Inventory{series: map[seriesKey]*Series{}, shared: &numberings{strikes: map[seriesKey]*numbering{}, hosts: map[seriesKey]seriesKey{}}}
}

// sibling starts an inventory that can be compared with this one.
func (inv *Inventory) sibling() *Inventory {
	return &Inventory{series: map[seriesKey]*Series{}, shared: inv.shared}
}

// Products lists the codes that have rows, in order.
func (inv *Inventory) Products() []string { return slices.Sorted(maps.Keys(inv.chains)) }

// Has reports whether a product has rows on any day.
func (inv *Inventory) Has(product string) bool { return inv.chains[product] != nil }

// On returns a product's chains on a day, in order of month.
func (inv *Inventory) On(product string, day reference.Date) []*Chain {
	return inv.chains[product][day]
}

// Match returns this inventory's part of a series from another, or nil.
func (inv *Inventory) Match(s *Series) *Series { return inv.series[s.key()] }

// Month returns the series of a product that has a chapter, or nil.
func (inv *Inventory) Month(m *Month) *Series {
	return inv.find(seriesKey{product: m.Product.Code, month: m.ID})
}

// On returns the chain of a day, or nil. The nil Series has none.
func (s *Series) On(day reference.Date) *Chain {
	if c := s.LatestBy(day); c != nil && c.Day == day {
		return c
	}
	return nil
}

// LatestBy returns the latest chain that is not after a day, or nil.
func (s *Series) LatestBy(day reference.Date) *Chain {
	if s == nil {
		return nil
	}
	after, _ := slices.BinarySearchFunc(s.Chains, day+1, func(c *Chain, day reference.Date) int { return cmp.Compare(c.Day, day) })
	if after == 0 {
		return nil
	}
	return s.Chains[after-1]
}

func (inv *Inventory) seriesOf(key seriesKey) *Series {
	hash := uint64(key.month)<<32 ^ uint64(key.expiry)
	for _, letter := range []byte(key.product) {
		hash = mix(hash, uint64(letter))
	}
	cached := &inv.recent[hash%uint64(len(inv.recent))]
	if *cached != nil && (*cached).key() == key {
		return *cached
	}
	s := inv.series[key]
	if s == nil {
		if inv.shared.strikes[key] == nil {
			inv.shared.strikes[key] = &numbering{}
		}
		s = &Series{Product: key.product, Month: key.month, Expiry: key.expiry, strikes: inv.shared.strikes[key], prices: &inv.shared.prices, terms: map[uint64]Terms{}}
		inv.series[key] = s
	}
	*cached = s
	return s
}

// monthKey names the series of a run's rows by their contract month.
func monthKey(run *decode.Run) seriesKey {
	return seriesKey{product: run.Product.Code, month: run.Month}
}

// expiryKey names it by their expiry.
func expiryKey(run *decode.Run) seriesKey {
	expiry := cmp.Or(run.Get(Expiry), run.Get(profile.Maturity)).Day()
	if expiry == 0 {
		return monthKey(run)
	}
	return seriesKey{run.Product.Code, expiry.Month(), expiry}
}

// takeInventory adds a batch of a listing to the inventory, if the run has one.
func (r *Reader) takeInventory(t *Table, b *decode.Batch) {
	inv := r.book.Inventory
	if inv == nil || !t.IsListing() {
		return
	}
	r.book.countSkipped(t, b)
	for i := range b.Runs {
		run := &b.Runs[i]
		key := monthKey(run)
		if pass := r.chapterless; pass != nil {
			if !pass.wanted[run.Product.Code] || run.Rows()[0].Strike == nil { // A row with no strike may be a future's.
				continue
			}
			key = pass.key(run)
			t.noteFilled(run)
		}
		for rows := range r.standingRows(t, run) {
			inv.add(t, run, rows, key)
		}
	}
}

// add takes some rows of a run into a series.
func (inv *Inventory) add(t *Table, run *decode.Run, rows []decode.Row, key seriesKey) {
	s := inv.seriesOf(key)
	s.toldByExpiry = s.toldByExpiry || run.IsToldByExpiry
	held := s.days.add(run.Day)
	if *held == nil {
		*held = &Chain{Series: s, Day: run.Day, Table: t, First: t.place(rows[0].Spot), TradedOnly: true, evening: true}
	}
	c := *held
	c.Rows += len(rows)
	c.TradedOnly = c.TradedOnly && t.TradedOnly
	c.evening = c.evening && run.Partial()
	c.noteSettle(run.Get(UnderlyingSettle))
	c.noteTerms(t, run)
	if month := run.UnderlyingMonth(); month != 0 && !slices.Contains(c.UnderlyingMonths, month) {
		c.UnderlyingMonths = append(c.UnderlyingMonths, month)
	}
	c.list(rows)
}

func (c *Chain) noteSettle(settle *Value) {
	if settle == nil || settle.Hash == c.latestSettle {
		return
	}
	c.latestSettle = settle.Hash
	if c.Settle == nil || settle.Number.LessThan(c.Settle.Number) {
		c.Settle = settle
	}
}

func (c *Chain) noteTerms(t *Table, run *decode.Run) {
	key := uint64(t.Columns)
	for _, column := range t.comparedTerms {
		key = mix(key+1, hashOf(run.Get(column)))
	}
	if key == c.latestTerms && c.Terms != nil {
		return
	}
	c.latestTerms = key
	if slices.Contains(c.termsKeys, key) {
		return
	}
	terms := c.Series.terms[key]
	if terms == nil {
		terms = Terms{}
		for _, column := range ComparedTerms {
			if v := run.Get(column); v != nil {
				terms[column] = v
			}
		}
		c.Series.terms[key] = terms
	}
	c.termsKeys, c.Terms = append(c.termsKeys, key), append(c.Terms, terms)
}

// arrange puts the chains in order. It leaves out those that have only updates
// from the evening before, which do not show what a day lists.
func (inv *Inventory) arrange() {
	inOrder := func(a, b *Series) int { return cmp.Or(cmp.Compare(a.Month, b.Month), cmp.Compare(a.Expiry, b.Expiry)) }
	days := map[reference.Date]bool{}
	inv.chains = map[string]map[reference.Date][]*Chain{}
	for _, s := range slices.SortedFunc(maps.Values(inv.series), inOrder) {
		s.Chains = nil
		for day, c := range s.days.all() {
			if (*c).evening {
				continue
			}
			if inv.chains[s.Product] == nil {
				inv.chains[s.Product] = map[reference.Date][]*Chain{}
			}
			s.Chains = append(s.Chains, *c)
			inv.chains[s.Product][day] = append(inv.chains[s.Product][day], *c)
			days[day] = true
			inv.hasSeveralDeliveries = inv.hasSeveralDeliveries || len(inv.chains[s.Product]) > 1
		}
	}
	inv.Days = slices.Sorted(maps.Keys(days))
}

// Dated lists the days in order, less the zero day.
func (inv *Inventory) Dated() []reference.Date {
	if len(inv.Days) > 0 && inv.Days[0] == 0 {
		return inv.Days[1:]
	}
	return inv.Days
}
