package owed

import (
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/reference"
)

// dueMonths returns the months of a weekly that its chapter shows to be listed
// on a day, if the user asks for its family (R39).
func (d *Delivery) dueMonths(p *book.Product, day reference.Date) (ids []reference.ContractMonth) {
	if !p.IsWeekly() || !slices.Contains(d.Products, p.Family()) {
		return nil
	}
	last := (day + reference.Date(7*p.Product.On(day).ListedWeeks)).Month()
	for id := day.Month(); id <= last; id++ {
		if p.Month(id).Contract.IsDue(day) {
			ids = append(ids, id)
		}
	}
	return ids
}

// hasWeekday reports whether a day has rows for any weekly of the same weekday as p.
// A weekly that shares its last day with another does not count: a feed that has
// only Fridays, under the parent's code, seems to have a Thursday before Good Friday.
func hasWeekday(p *book.Product, day reference.Date) bool {
	for _, member := range p.Members {
		if member.Weekday() != p.Weekday() {
			continue
		}
		for _, m := range member.Months {
			if m.On(day) != nil && member.SameDayWeekly(m.ID) == nil {
				return true
			}
		}
	}
	return false
}

// AbsentWeekdays names the weekdays that a family lacks altogether on one of
// its days, though some weekly of each is due.
func (d *Delivery) AbsentWeekdays(p *book.Product, day *book.Day) (weekdays []string) {
	if day.TradedOnly || day.Closure != "" {
		return nil
	}
	for _, member := range p.Members {
		if d.dueMonths(member, day.Date) != nil && !hasWeekday(member, day.Date) {
			weekdays = append(weekdays, member.Weekday().String())
		}
	}
	return slices.Compact(weekdays)
}

// lacksDueWeeklies reports whether a delivery would fail if it owed p's family.
func lacksDueWeeklies(p *book.Product) bool {
	owing := Delivery{Products: []*reference.Product{p.Family()}}
	return slices.ContainsFunc(p.Members, func(member *book.Product) bool {
		return slices.ContainsFunc(owing.AbsentMonths(member), func(a Absence) bool { return a.Why == Due })
	})
}
