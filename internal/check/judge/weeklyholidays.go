package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
)

// judgeClosedExpiries finds a weekly that expires on a closed day, in a month
// whose right day is not known and so is not compared (R37).
func judgeClosedExpiries(m *book.Month, to *finding.Ledger) {
	if !m.Product.IsWeekly() || m.Contract.Expiry.Day != 0 || isImpossible(m) {
		return
	}
	for _, makers := range byValue(m, book.Expiry) {
		shown := makers[0].Get(book.Expiry).Date
		if m.Product.Book.Calendar.IsBusinessDay(shown) {
			continue
		}
		to.Rely(readings.WeeklyHolidays)
		f := termFault(ExpiryWrong, reference.TopicExpiry, m, book.Expiry, makers...)
		to.Say(f, "a business day", fmt.Sprintf("listed %s, when the exchange is closed", shown))
	}
}

// movedBeside returns another weekly that a repeated row may be of, since a holiday
// may have moved it to the same last day (R37). It is nil if there is none, or if
// the row names its own weekly.
func movedBeside(t *book.Twin) *reference.Product {
	if !t.IsToldByExpiry {
		return nil
	}
	return t.Product.SameDayWeekly(t.Month)
}

var twoWeeklies = finding.Gap{Reason: "a holiday gives two weeklies the same last day, and one of the files lacks the codes that tell them apart, so the two were compared as one and without their prices"}

// hasTwoWeeklies reports whether any of some chains, which may be nil, joins two weeklies.
func hasTwoWeeklies(chains ...*book.Chain) bool {
	return slices.ContainsFunc(chains, func(c *book.Chain) bool { return c != nil && c.HasTwoWeeklies })
}
