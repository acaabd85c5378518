package book

import "rulecheck/reference"

// SameDayWeekly returns another weekly of p's family that may have the same last day
// as one of p's months, because a holiday moves one of the two (R37). It is nil if
// there is none.
func (p *Product) SameDayWeekly(month reference.ContractMonth) *reference.Product {
	expiry, calendar := p.Contract(month, reference.Facts{}).Expiry.Day, p.Book.Calendar
	if expiry == 0 || calendar.IsBusinessDay(weekdayBeside(expiry, 1)) && calendar.IsBusinessDay(weekdayBeside(expiry, -1)) {
		return nil
	}
	for _, other := range p.Family().Weeklies() {
		for otherMonth := expiry.Month() - 1; otherMonth <= expiry.Month()+1; otherMonth++ {
			if other != p.Product && other.Contract(otherMonth, reference.Facts{}).Expiry.Accepts(expiry) {
				return other
			}
		}
	}
	return nil
}

// weekdayBeside returns the next weekday for a step of 1, and the one before for a step of -1.
func weekdayBeside(day, step reference.Date) reference.Date {
	day += step
	for day.IsWeekend() {
		day += step
	}
	return day
}
