package judge

import (
	"cmp"
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	noSuchWeekly = finding.Declare(finding.Code{
		Name: "no-such-weekly", Severity: reports.Error, Title: "A weekly option is listed that cannot exist", CuredByAbsence: true,
		Explanation: "The product code of a weekly option names a weekday and a week of the month. This month has no such day, or the options for that weekday had not been launched, or the exchange lists no weekly option on that day. The finding is only a warning if the chapter marks its source for this as weak.",
		Remedy:      `Check the product code and the contract month, and ask the vendor to drop the option. If the exchange did list it, give its "expiry" under "contracts" in a resolution, and pass the file with --resolutions.`,
	})
	weekdayMissing = finding.Declare(finding.Code{
		Name: "weekday-missing", Severity: reports.Warning, Title: "The weekly options of one weekday are all absent",
		Explanation: "--products names these weekly options, and the exchange lists them for this weekday, but the feed has none for that weekday. This finding is a warning, because some vendors carry only some weekdays.",
		Remedy:      "Ask the vendor for that weekday's options. If the vendor is not meant to carry them, waive the finding with --waivers.",
	})
)

// omittedWeekly completes the fault of a row whose weekly is not listed.
func omittedWeekly(f *finding.Fault, omission *reference.Omission) finding.Words {
	f.Code, f.Actual, f.Mild = noSuchWeekly, "listed", omission.Grade == reference.Weak
	message := "the exchange lists no such weekly"
	if f.Mild {
		message = "a weak source says that the exchange lists no such weekly"
	}
	return finding.Words{Expected: "not listed", Message: message, Working: []string{omission.Why}, RestsOn: finding.ByRules}
}

// countWeekly accounts for a listing under the clause on which weeklies exist,
// which needs no trade date.
func countWeekly(l *book.Listing, c finding.Coverage, to *finding.Ledger) {
	c.Checked(int(l.Rows))
	to.Rely(readings.WeeklyCodes)
	if l.Month.Contract.Omission != nil {
		to.Rely(readings.WeeklyHolidays)
	}
}

// judgeWeekdays warns, once a day, of the weekdays that an owed family lacks.
func judgeWeekdays(p *book.Product, d *owed.Delivery, to *finding.Ledger) {
	if !p.IsWeekly() || !p.StandsForFamily() || !p.FamilyIsListed() {
		return
	}
	for _, day := range p.FamilyDays() {
		absent := english.List(d.AbsentWeekdays(p, day))
		if absent == "" {
			continue
		}
		to.Rely(readings.WeekliesOwed)
		f := finding.Fault{Code: weekdayMissing, Product: p.Family(), Topic: reference.TopicMonths, Day: day.Date, Actual: "no " + absent + " weeklies", At: day.First}
		to.Say(&f, "weeklies of every weekday", fmt.Sprintf("the family is owed, but its %s weeklies have no rows", absent))
	}
}

// isImpossible reports whether a month is a weekly that cannot exist, and so has no future.
func isImpossible(m *book.Month) bool {
	return m.Contract.Omission != nil && m.Contract.Omission.Grade == reference.Firm
}

// endsOnClosedDay reports whether a term is a weekly's expiry, and is given as a
// closed day. That is wrong however weak the source of the right day is (R37).
func endsOnClosedDay(t *term, s *subject) bool {
	p := s.month.Product
	return t.column == book.Expiry && p.IsWeekly() && !p.Book.Calendar.IsBusinessDay(s.statement.Get(book.Expiry).Date)
}

// monthlyBeside returns the first loaded monthly option that has a rule for a
// weekly's future. It is nil if there is none, or if p is no weekly.
func monthlyBeside(p *book.Product) *book.Product {
	if !p.IsWeekly() {
		return nil
	}
	for _, other := range p.Book.Products {
		if !other.IsWeekly() && other.Underlying == p.Underlying && other.Clause(reference.TopicUnderlyingExpiry) != "" {
			return other
		}
	}
	return nil
}

// futureExpiry returns the last day of a product's future. A weekly defers to the
// monthly option, so that one resolution on the future serves both.
func futureExpiry(p *book.Product, month reference.ContractMonth) reference.Expiry {
	return cmp.Or(monthlyBeside(p), p).FutureExpiry(month)
}
