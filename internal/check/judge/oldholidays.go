package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/reference"
)

// judgeOutdatedExpiries looks for a month's expiries that ignore a new holiday.
func judgeOutdatedExpiries(m *book.Month, to *finding.Ledger) {
	if m.Contract.Expiry.Others == nil {
		return
	}
	for _, makers := range byValue(m, book.Expiry) {
		f := termFault(ExpiryWrong, reference.TopicExpiry, m, book.Expiry, makers...)
		warnIfOutdated(f, m.Contract.Expiry, makers[0].Get(book.Expiry).Date, to)
	}
}

// warnIfOutdated warns of a date that passes only by the holidays of the past,
// in rows that are dated after the change was known (R31).
func warnIfOutdated(f *finding.Fault, expiry reference.Expiry, shown reference.Date, to *finding.Ledger) {
	since := expiry.OutdatedSince(shown)
	if since == 0 {
		return
	}
	f.Days = slices.DeleteFunc(f.Days, func(day reference.Date) bool { return day < since })
	if len(f.Days) == 0 {
		return
	}
	f.Mild = true
	message := fmt.Sprintf("listed %s, which ignores a holiday known since %s; it has probably moved to %s", shown, since, expiry.Day)
	to.Add(f, func() finding.Words { return expiryWords(expiry, false, expiry.Day.String(), message) })
}
