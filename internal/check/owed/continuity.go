package owed

import (
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/reference"
)

// Continuity remembers the months that a product's earlier days listed, and so
// tells which of them a later day still owes (R25). One check and a summary of
// many both use it.
type Continuity map[reference.ContractMonth]Sighting

// Sighting is the latest day on which a month was rightly listed, and the last
// day on which that makes it owed.
type Sighting struct{ Day, Until reference.Date }

// Record notes that a month was rightly listed.
func (c Continuity) Record(month reference.ContractMonth, s Sighting) {
	if s.Day >= c[month].Day {
		c[month] = s
	}
}

// Vanished returns, in order, the months that a day owes and does not list. The
// days must be asked about in order.
func (c Continuity) Vanished(day reference.Date, isListed func(reference.ContractMonth) bool) (months []reference.ContractMonth) {
	for month, s := range c {
		if s.Until < day {
			delete(c, month)
		} else if !isListed(month) {
			months = append(months, month)
		}
	}
	slices.Sort(months)
	return months
}

// StillOwed words why a vanished month is owed, given where it was seen, as "listed on 2026-12-23".
func StillOwed(seen string) string { return seen + " and not yet expired, but absent on this day" }

// NoRowsSince words why a day with no rows is owed, given the day or delivery that had some.
func NoRowsSince(seen string) string {
	return "there are rows for " + seen + ", with a month that is still listed, but none for this day"
}

// vanishedMonths finds, for each of some days, the months that it lacks and that an
// earlier day or the previous delivery had.
func vanishedMonths(p *book.Product, days []*book.Day) map[*book.Day][]reference.ContractMonth {
	type listing struct {
		month reference.ContractMonth
		until reference.Date
	}
	listed := make([][]listing, len(p.Days))
	for _, m := range p.Months {
		until := Until(m)
		for _, l := range m.Listings {
			if day := p.On(l.Day); day != nil && m.Contract.Standing(l.Day) == reference.Listed {
				listed[day.Number] = append(listed[day.Number], listing{m.ID, until})
			}
		}
	}
	vanished, seen := map[*book.Day][]reference.ContractMonth{}, Continuity{}
	for _, day := range days {
		for _, previous := range p.PreviousMonths() {
			if last := latestListed(previous, day.Date+1); last != 0 {
				seen.Record(previous.ID, Sighting{last, Until(p.Month(previous.ID))})
			}
		}
		var today []listing
		if own := p.On(day.Date); own != nil { // A weekly may lack one of its family's days.
			today = listed[own.Number]
		}
		vanished[day] = seen.Vanished(day.Date, func(id reference.ContractMonth) bool {
			return slices.ContainsFunc(today, func(l listing) bool { return l.month == id }) || p.Month(id).IsListedAsAnother(day.Date)
		})
		for _, l := range today {
			seen.Record(l.month, Sighting{day.Date, l.until})
		}
	}
	return vanished
}

// NearestListed returns a month that, in a feed with no dates, is no earlier than
// the product's first unexpired one. It is zero if the feed does not show one.
func NearestListed(p *book.Product) (nearest reference.ContractMonth) {
	const productsApart = 2 // months between the front months of any two products
	for _, other := range p.Book.Products {
		i := slices.IndexFunc(other.Months, func(m *book.Month) bool { return len(m.Listings) > 0 })
		switch {
		case i >= 0 && other == p:
			return other.Months[i].ID
		case i >= 0 && (nearest == 0 || other.Months[i].ID+productsApart < nearest):
			nearest = other.Months[i].ID + productsApart
		}
	}
	return nearest
}

// Until returns the last day on which a month is owed because an earlier day had
// it. Where its expiry is in doubt, that is the earliest that is likely.
func Until(m *book.Month) reference.Date {
	last := m.Contract.Expiry.Day
	if last == 0 || m.Contract.Expiry.Footing.Grade != reference.Firm && !m.Product.IsWeekly() {
		last = EarliestExpiry(m.ID)
	}
	for _, other := range m.Contract.Expiry.Others {
		last = min(last, other)
	}
	return last
}

// EarliestExpiry returns the earliest day on which a month is likely to expire, when no firm rule gives it.
func EarliestExpiry(month reference.ContractMonth) reference.Date {
	const monthsBefore = 2
	return (month - monthsBefore).Start()
}

// FrontMonth returns the first month that is listed on a day, or zero.
func FrontMonth(p *book.Product, day reference.Date) reference.ContractMonth {
	if ids := nextMonths(p, day, 1); ids != nil {
		return ids[0]
	}
	return 0
}
