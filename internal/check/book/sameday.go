package book

import (
	"time"

	"rulecheck/reference"
)

// SameDayWeekly returns another weekly of p's family that has the same last day as
// one of p's months, because a holiday moves one of the two (R37). It is nil if
// there is none.
func (p *Product) SameDayWeekly(month reference.ContractMonth) *reference.Product {
	expiry := p.Contract(month, reference.Facts{}).Expiry.Day
	if expiry == 0 || p.Book.Calendar.IsBusinessDay(nextWeekday(expiry)) {
		return nil
	}
	for _, other := range p.Family().Weeklies() {
		for _, otherMonth := range []reference.ContractMonth{expiry.Month(), expiry.Month() + 1} {
			if other != p.Product && other.Contract(otherMonth, reference.Facts{}).Expiry.Day == expiry {
				return other
			}
		}
	}
	return nil
}

func nextWeekday(day reference.Date) reference.Date {
	if day.Time().Weekday() == time.Friday {
		return day + 3
	}
	return day + 1
}
