package owed

import (
	"cmp"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/reference"
)

// Why is the reason that something is owed.
type Why int

// The reasons.
const (
	Asked       Why = iota // the user says so
	Among                  // it is among the next unexpired months
	Resolved               // a resolution lists it
	SeenEarlier            // an earlier day had it
	Due                    // its family is owed, and the chapter shows that it is listed
)

// Absence is something that is owed, and that the book lacks.
type Absence struct {
	Product *book.Product // nil for a whole day
	Month   reference.ContractMonth
	Day     reference.Date // zero if the rows have no dates
	Why     Why
	Seen    reference.Date // the latest earlier day that had it, if one did
	Near    finding.Place  // a row to point at
}

// AbsentDays returns the business days that have no rows at all, and those on
// which a product has none.
func (d *Delivery) AbsentDays(b *book.Book) []Absence {
	type key struct {
		family *reference.Product
		day    reference.Date
	}
	var all []Absence
	known := map[key]bool{}
	add := func(a Absence) {
		if a.Day != 0 && !b.Has(a.Day) {
			a.Product = nil
		}
		k := key{day: a.Day}
		if a.Product != nil {
			k.family = a.Product.Family()
		}
		if !known[k] {
			known[k], all = true, append(all, a)
		}
	}
	for day := b.Calendar.Next(d.From - 1); d.From != 0 && day <= d.To; day = b.Calendar.Next(day) {
		if !b.Has(day) {
			add(Absence{Day: day, Why: Asked, Near: near(b, day)})
		}
	}
	for _, p := range b.Products {
		for _, day := range b.Days {
			if d.owesProduct(p, day) && p.FamilyOn(day) == nil && b.Calendar.IsBusinessDay(day) {
				add(Absence{Product: p, Day: day, Why: Asked, Near: near(b, day)})
			}
		}
		if b.Days == nil && !p.FamilyIsListed() && d.owesProduct(p, 0) {
			add(Absence{Product: p, Why: Asked, Near: near(b, 0)})
		}
	}
	for _, p := range b.Products {
		lostSincePrevious(p, add)
		breaksOf(p, add)
	}
	return all
}

// owesProduct reports whether the user asks for a product, or for a month of it
// that is listed on a day. The day may be zero.
func (d *Delivery) owesProduct(p *book.Product, day reference.Date) bool {
	return slices.Contains(d.Products, p.Family()) || slices.ContainsFunc(d.contractsOf(p), func(id reference.ContractMonth) bool { return day == 0 || isLive(p.Month(id), day) })
}

// near returns the first row of a day. If the day has no rows, it returns the top of
// the file that has the latest earlier day, or else the top of the feed.
func near(b *book.Book, day reference.Date) finding.Place {
	if row, ok := firstRowOn(b, day); ok {
		return row
	}
	if earlierDays, _ := slices.BinarySearch(b.Days, day); earlierDays > 0 {
		if row, ok := firstRowOn(b, b.Days[earlierDays-1]); ok {
			return finding.Place{File: row.File, Line: 1}
		}
	}
	return b.Tables[max(slices.IndexFunc(b.Tables, func(t *book.Table) bool { return t.IsListing() || t.IsTrades() }), 0)].Top()
}

func firstRowOn(b *book.Book, day reference.Date) (finding.Place, bool) {
	for _, p := range b.Products {
		if d := p.On(day); d != nil {
			return d.First, true
		}
	}
	return finding.Place{}, false
}

// breaksOf finds the days, up to the feed's last, on which a product has no rows
// though a month that it had is still listed (R25).
func breaksOf(p *book.Product, add func(Absence)) {
	b := p.Book
	for i, d := range p.Days {
		end := b.Days[len(b.Days)-1] + 1
		if i+1 < len(p.Days) {
			end = p.Days[i+1].Date
		}
		for day := b.Calendar.Next(d.Date); day < end && !d.SomeDays; day = b.Calendar.Next(day) {
			if !slices.ContainsFunc(p.Months, func(m *book.Month) bool { return SeenBefore(m, day) != 0 && isLive(m, day) }) {
				break
			}
			if !b.Has(day) || !d.TradedOnly && p.FamilyOn(day) == nil {
				add(Absence{Product: p, Day: day, Why: SeenEarlier, Seen: d.Date, Near: d.First})
			}
		}
	}
}

// lostSincePrevious finds the feed's days, before a product's first, on which it
// has no rows though a month of the previous delivery is still listed.
func lostSincePrevious(p *book.Product, add func(Absence)) {
	b := p.Book
	if p.PreviousMonths() == nil || b.HasTradedOnly() {
		return
	}
	for _, day := range b.Days {
		if p.FamilyOn(day) != nil {
			return
		}
		for _, previous := range p.PreviousMonths() {
			m := p.Month(previous.ID)
			if seen := SeenBefore(m, day); seen != 0 && isLive(m, day) && b.Calendar.IsBusinessDay(day) {
				add(Absence{Product: p, Day: day, Why: SeenEarlier, Seen: seen, Near: near(b, day)})
			}
		}
	}
}

// Names reports whether the user asks for a product, or for some of its months.
func (d *Delivery) Names(p *book.Product) bool { return d.owesProduct(p, 0) }

// SeenBefore returns the latest day before another on which a month was rightly listed.
func SeenBefore(m *book.Month, day reference.Date) reference.Date {
	if m.Previous != nil { // It may be an earlier delivery of the same day.
		return max(latestListed(m, day), latestListed(m.Previous, day+1))
	}
	return latestListed(m, day)
}

func latestListed(m *book.Month, day reference.Date) reference.Date {
	end, _ := slices.BinarySearchFunc(m.Listings, day, func(l *book.Listing, day reference.Date) int { return cmp.Compare(l.Day, day) })
	for _, l := range slices.Backward(m.Listings[:end]) {
		if m.Contract.Standing(l.Day) == reference.Listed {
			return l.Day
		}
	}
	return 0
}

// isLive reports whether a month is surely listed on a day.
func isLive(m *book.Month, day reference.Date) bool {
	return day <= Until(m) && m.Contract.Standing(day) == reference.Listed
}

// AbsentMonths returns the months that a product lacks on the days when its family has rows.
func (d *Delivery) AbsentMonths(p *book.Product) []Absence {
	if !p.FamilyIsListed() {
		return nil
	}
	days := p.FamilyDays()
	vanished := vanishedMonths(p, days)
	var all []Absence
	for _, day := range days {
		if day.Closure != "" {
			continue
		}
		known := map[reference.ContractMonth]bool{}
		owe := func(why Why, ids []reference.ContractMonth) {
			for _, id := range ids {
				if m := p.Month(id); !known[id] && m.On(day.Date) == nil && isLive(m, day.Date) {
					known[id], all = true, append(all, Absence{p, id, day.Date, why, SeenBefore(m, day.Date), day.First})
				}
			}
		}
		if !day.TradedOnly { // Such a file owes only the months that the user asks for.
			owe(Resolved, p.Product.On(day.Date).ListedMonths())
			owe(SeenEarlier, vanished[day])
		}
		switch {
		case !p.IsWeekly():
			owe(Among, nextMonths(p, day.Date, d.Months))
		case !day.TradedOnly && hasWeekday(p, day.Date):
			owe(Due, d.dueMonths(p, day.Date))
		}
		owe(Asked, d.contractsOf(p))
	}
	return all
}

// nextMonths returns the first so many months that are listed on a day.
func nextMonths(p *book.Product, day reference.Date, count int) (ids []reference.ContractMonth) {
	const horizon = 300 // months; a resolution may list fewer than are asked for
	first := day.Month() - 1
	for id := first; len(ids) < count && id < first+horizon; id++ {
		if m := p.Month(id); m.Contract.Standing(day) == reference.Listed && (m.Contract.Expiry.Day != 0 || day < id.Start()) {
			ids = append(ids, id)
		}
	}
	return ids
}

func (d *Delivery) contractsOf(p *book.Product) (ids []reference.ContractMonth) {
	for _, c := range d.Contracts {
		for id := c.From; c.Product == p.Product && id <= c.To; id++ {
			ids = append(ids, id)
		}
	}
	return ids
}

// KnowsOf reports whether the user names a month, or a later one of its product.
func (d *Delivery) KnowsOf(m *book.Month) bool {
	return slices.ContainsFunc(d.Contracts, func(c Contracts) bool { return c.Product == m.Product.Product && m.ID <= c.To })
}

// Owes reports whether the user asks for a product, or for months of it.
func (d *Delivery) Owes(p *book.Product) bool {
	return d.Months > 0 && !p.IsWeekly() || slices.Contains(d.Products, p.Family()) || d.contractsOf(p) != nil
}

// OwesAsNearest reports whether the user asks for a month that, on a day, is the next to expire.
func (d *Delivery) OwesAsNearest(m *book.Month, day reference.Date) bool {
	return (d.Months > 0 && !m.Product.IsWeekly() || slices.Contains(d.contractsOf(m.Product), m.ID)) && slices.Contains(nextMonths(m.Product, day, 1), m.ID)
}

// LeavesOut reports whether the user names months of a product, and not this one.
func (d *Delivery) LeavesOut(m *book.Month) bool {
	named := d.contractsOf(m.Product)
	return named != nil && !slices.Contains(named, m.ID)
}
