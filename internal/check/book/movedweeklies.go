package book

import (
	"slices"

	"rulecheck/reference"
)

// A holiday can move a weekly to another weekday. A file that lists weeklies under
// their parent's code has only the expiry to tell them by, so its rows count as the
// weekly of that other weekday. To compare it with a file that has the weeklies'
// own codes, the moved weekly of that file is counted there too (R37).

// joinMovedWeeklies does this in all the inventories of a run.
func (b *Book) joinMovedWeeklies() {
	inventories := []*Inventory{b.Inventory}
	for _, other := range b.others() {
		inventories = append(inventories, other.Inventory)
	}
	isToldByExpiry := func(key seriesKey) bool {
		return slices.ContainsFunc(inventories, func(inv *Inventory) bool { return inv.series[key].isToldByExpiry() })
	}
	for _, p := range b.Products {
		if !p.IsWeekly() {
			continue
		}
		for _, inv := range inventories {
			for _, s := range inv.seriesOfProduct(p.Code) {
				hosts := p.weekliesOnLastDayOf(s)
				if i := slices.IndexFunc(hosts, isToldByExpiry); i >= 0 {
					inv.shared.hosts[s.key()] = hosts[i]
					inv.join(s, inv.seriesOf(hosts[i]))
				}
			}
		}
	}
	if len(b.Inventory.shared.hosts) == 0 {
		return
	}
	for _, inv := range inventories {
		inv.arrange()
	}
}

func (s *Series) isToldByExpiry() bool { return s != nil && s.toldByExpiry }

// seriesOfProduct lists a product's series in order of month.
func (inv *Inventory) seriesOfProduct(code string) (all []*Series) {
	for key, s := range inv.series {
		if key.product == code {
			all = append(all, s)
		}
	}
	slices.SortFunc(all, func(a, b *Series) int { return int(a.Month - b.Month) })
	return all
}

// weekliesOnLastDayOf names the other weeklies that a series' rows could be taken
// for, if they had only their expiry. An expiry that is wrong gives none.
func (p *Product) weekliesOnLastDayOf(s *Series) (keys []seriesKey) {
	expiry := p.Contract(s.Month, reference.Facts{}).Expiry
	for _, day := range append([]reference.Date{expiry.Day}, expiry.Others...) {
		if day == 0 || !s.mayExpireOn(day) {
			continue
		}
		weekly, month := p.Family().WeeklyOn(day)
		if weekly != nil && weekly != p.Product {
			keys = append(keys, seriesKey{product: weekly.Code, month: month})
		}
	}
	return keys
}

// mayExpireOn reports whether no row of the series gives another expiry.
func (s *Series) mayExpireOn(day reference.Date) bool {
	for _, terms := range s.terms {
		if stated := terms[Expiry]; stated != nil && stated.Date != day {
			return false
		}
	}
	return true
}

// join moves a series' options into another series.
func (inv *Inventory) join(moved, host *Series) {
	delete(inv.series, moved.key())
	for _, from := range moved.Chains {
		held := host.days.add(from.Day)
		if *held == nil || (*held).evening {
			renamed := *from
			renamed.Series, renamed.prices, renamed.movedFrom = host, [2][]uint32{}, moved
			renamed.takeOptions(from)
			*held = &renamed
			continue
		}
		chain := *held
		chain.takeOptions(from)
		chain.Rows += from.Rows
		chain.HasTwoWeeklies = true
		chain.forgetPrices()
	}
}

// takeOptions adds the options of another series' chain.
func (c *Chain) takeOptions(from *Chain) {
	for side, prices := range from.prices {
		for strike, price := range prices {
			if price != notListed {
				c.set(side, c.Series.strikes.of(from.Series.strikes.values[strike]), price)
			}
		}
	}
}

// forgetPrices is for a chain of two weeklies, in which an option has no one price.
func (c *Chain) forgetPrices() {
	for _, prices := range c.prices {
		for strike, price := range prices {
			prices[strike] = min(price, noPrice)
		}
	}
}

// find returns the series that holds the options of a key, or nil.
func (inv *Inventory) find(key seriesKey) *Series {
	host, isJoined := inv.shared.hosts[key]
	if isJoined && inv.series[key] == nil {
		return inv.series[host]
	}
	return inv.series[key]
}

// isOf reports whether a chain began as that of a month's own rows.
func (c *Chain) isOf(m *Month) bool {
	own := c.Series
	if c.movedFrom != nil {
		own = c.movedFrom
	}
	return own.Product == m.Product.Code
}

// IsListedAsAnother reports whether a weekly that has no rows of its own on a day may
// be among the rows of another, because the feed or the previous delivery could
// not tell the two apart.
func (m *Month) IsListedAsAnother(day reference.Date) bool {
	b := m.Product.Book
	if b.Previous == nil || !m.Product.IsWeekly() {
		return false
	}
	ours, earlier := b.Inventory.Month(m), b.Previous.Inventory.Month(m)
	return ours.On(day) != nil && (ours.isToldByExpiry() || earlier.isToldByExpiry())
}
