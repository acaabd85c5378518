package owed

import (
	"math"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/reference"
)

// Learn returns what a good delivery shows that the next will owe, and no more
// than it has itself on each of its days. The book must have watched every column.
func Learn(b *book.Book) Delivery {
	d, months := Delivery{Columns: book.Checkable}, math.MaxInt
	for _, t := range b.Tables {
		if t.ListsOptions() && t.IsListing() == b.HasListing() {
			d.Columns &= t.Filled()
		}
	}
	days := slices.DeleteFunc(slices.Clone(b.Days), func(day reference.Date) bool { return !b.Calendar.IsBusinessDay(day) })
	for _, p := range b.Products {
		if !p.StandsForFamily() || !p.FamilyIsListed() || slices.ContainsFunc(days, func(day reference.Date) bool { return p.FamilyOn(day) == nil }) {
			continue
		}
		// Single weeklies come and go, so only their family is owed.
		if p.IsWeekly() {
			if !lacksDueWeeklies(p) {
				d.Products = append(d.Products, p.Family())
			}
			continue
		}
		// A month that was traded on one day need not be on the next.
		d.Products = append(d.Products, p.Product)
		if len(days) == 0 || p.On(days[0]).TradedOnly {
			months = 0
			continue
		}
		d.Contracts = append(d.Contracts, contractsOn(p, days)...)
		for _, day := range days {
			months = min(months, unbrokenMonths(p, day))
		}
	}
	if months != math.MaxInt {
		d.Months = floorOf(months)
	}
	return d
}

// contractsOn returns the runs of months that a product has on the last of some
// days, and lacks on none when they were owed.
func contractsOn(p *book.Product, days []reference.Date) (runs []Contracts) {
	for _, m := range p.Months {
		lacks := func(day reference.Date) bool { return m.On(day) == nil && isLive(m, day) }
		switch n := len(runs); {
		case m.On(days[len(days)-1]) == nil, slices.ContainsFunc(days, lacks):
		case n > 0 && runs[n-1].To+1 == m.ID:
			runs[n-1].To = m.ID
		default:
			runs = append(runs, Contracts{p.Product, m.ID, m.ID})
		}
	}
	return runs
}

// unbrokenMonths counts how many of the next months a product has, up to the first that it lacks.
func unbrokenMonths(p *book.Product, day reference.Date) int {
	next := nextMonths(p, day, len(p.Months))
	if i := slices.IndexFunc(next, func(id reference.ContractMonth) bool { return p.Month(id).On(day) == nil }); i >= 0 {
		return i
	}
	return len(next)
}

// floorOf leaves room for months to expire before others open: one on a short
// curve, and a year's worth on a long one, which the exchange extends by the year.
func floorOf(months int) int {
	const year = 12
	if months <= 1 {
		return months
	}
	return max(min(months-1, year), months-year)
}
