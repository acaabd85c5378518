package layout

import (
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// NearestMonth returns the month whose expiry, by the rules, is nearest a date,
// and how many days lie between. It returns 0 if none is within a month.
func NearestMonth(p *reference.Product, date reference.Date) (nearest reference.ContractMonth, days int) {
	const reach = 6 // months between an expiry and its contract month
	days = 32
	for month := date.Month() - reach; month <= date.Month()+reach; month++ {
		expiry := p.Contract(month, reference.Facts{}).Expiry.Day
		apart := int(max(expiry-date, date-expiry))
		if expiry != 0 && apart < days {
			nearest, days = month, apart
		}
	}
	return nearest, days
}

// nearOwnExpiry reports whether a date is within a week of the expiry of a row's
// month, or of any month if the row has none.
func nearOwnExpiry(code, month *value.Value, date reference.Date) (nearest reference.ContractMonth, days int, near bool) {
	const week = 7
	nearest, days = NearestMonth(code.Product, date)
	return nearest, days, days <= week && (month == nil || month.WrittenMonth.Fits(nearest))
}
