package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var expiryUnconfirmed = finding.Declare(finding.Code{
	Name: "expiry-unconfirmed", Severity: reports.Warning, Title: "Only the feed itself supports an expiry",
	Explanation: "The option's expiry depends on the last trading day of the underlying future. The feed gives a day that is possible but is not the usual day, and no other input confirms it. This finding is a warning.",
	Remedy:      "Confirm the future's last trading day from another source. Give --settlements with a file that has an expiry column, or give the date in a resolution with --resolutions.",
})

var ownLastDay = finding.Gap{Reason: "only the feed itself gives the underlying's unusual last day", Needs: "--settlements with an expiry column, or --resolutions"}

// restsOnOwnWord reports whether only the feed itself moves a month's expiry from the assumed day.
func restsOnOwnWord(m *book.Month) bool {
	return m.OwnLastDay && m.Contract.Expiry.Day != m.Contract.AssumedExpiry().Day
}

// judgeLastDay weighs the last days that are given for the underlying of an
// option that expires with it. A feed cannot vouch for its own (R2). It
// reports whether the day stays in doubt.
func judgeLastDay(m *book.Month, to *finding.Ledger) (inDoubt bool) {
	if !m.Product.Latest().ExpiryFollowsUnderlying || m.Contract.Expiry.Basis == reference.ByResolution {
		return false
	}
	var source *finding.Fault // of the day that stands
	for _, makers := range byValue(m, book.UnderlyingExpiry) {
		day := makers[0].Get(book.UnderlyingExpiry).Date
		f := termFault(TermWrong, reference.TopicExpiry, m, book.UnderlyingExpiry, makers...)
		switch {
		case day == m.Facts.UnderlyingLastDay:
			source = f
		case !slices.ContainsFunc(makers, func(st *book.Statement) bool { return st.Get(book.Expiry).Day() != day }):
			// The expiry is the same wrong day, and is reported as that.
		default:
			wrongLastDay(f, m, day, false, to)
		}
	}
	for _, last := range m.Future.LastDays() {
		if f := futureFault(contradiction, m.Product, reference.TopicExpiry, m.ID, last); last.Date != m.Facts.UnderlyingLastDay {
			wrongLastDay(f, m, last.Date, last.Separate, to)
		} else if source == nil {
			source = f
		}
	}
	return restsOnOwnWord(m) && !unconfirmedLastDay(source, m, to)
}

// isDisputed reports whether a month is listed on a day by one of its own and its
// assumed last day, and not by the other.
func isDisputed(m *book.Month, day reference.Date) bool {
	own, assumed := m.Contract.Expiry.Day, m.Contract.AssumedExpiry().Day
	return min(own, assumed) < day && day <= max(own, assumed)
}

// daysExcused lists the days on which only the feed's own last day excuses a month's absence.
func daysExcused(m *book.Month) (days []reference.Date) {
	for _, d := range m.Product.Days {
		if d.Date > m.Contract.Expiry.Day && isDisputed(m, d.Date) && m.On(d.Date) == nil {
			days = append(days, d.Date)
		}
	}
	return days
}

// judgeAbsentMonths weighs the last day of each month that has no option rows, if
// the feed's row for its future is what excuses that.
func judgeAbsentMonths(p *book.Product, to *finding.Ledger) {
	for _, id := range p.Book.Futures.MonthsOf(p.SettlementCode()) {
		if m := p.Month(id); m.Listings == nil && restsOnOwnWord(m) && daysExcused(m) != nil {
			judgeLastDay(m, to)
		}
	}
}

func wrongLastDay(f *finding.Fault, m *book.Month, day reference.Date, separate bool, to *finding.Ledger) {
	expected := m.Contract.Expiry.Day.String()
	message := fmt.Sprintf("%s's last day is given as %s, should be %s", m.Product.SettlementCode(), day, expected)
	words := expiryWords(m.Contract.Expiry, m.OwnLastDay, expected, message)
	switch why := m.Contract.ImpossibleLastDay(day); {
	case why != "" && (!separate || !m.Product.Book.Calendar.IsBusinessDay(day)):
		f.Code, words.Working = ExpiryWrong, slices.Concat([]string{why}, words.Working)
	case separate:
		words.Message = fmt.Sprintf("the settlements give %s two last days, %s and %s", m.Product.SettlementCode(), expected, day)
	default:
		f.Code = TermWrong
	}
	to.Rely(readings.BasisExpiry)
	to.Add(f, func() finding.Words { return words })
}

func unconfirmedLastDay(f *finding.Fault, m *book.Month, to *finding.Ledger) (accepted bool) {
	assumed := m.Contract.AssumedExpiry()
	f.Code = expiryUnconfirmed
	to.Rely(readings.BasisExpiry)
	accepted = to.Add(f, func() finding.Words {
		return expiryWords(assumed, false, assumed.Day.String(), fmt.Sprintf("only the feed says that %s ends on %s, and not on %s", m.Product.SettlementCode(), f.Actual, assumed.Day))
	})
	c := to.Clause(m.Product.Product, reference.TopicExpiry)
	for _, st := range m.Statements {
		if st.Get(book.Expiry) != nil {
			countUnless(accepted, c.During(st.Days.All()), st.Rows, ownLastDay)
		}
	}
	if !accepted {
		days := daysExcused(m)
		to.Clause(m.Product.Product, reference.TopicMonths).During(slices.Values(days)).Unconfirmed(len(days), ownLastDay)
	}
	return accepted
}

// countUnless records rows that a doubt hangs over, unless its warning was accepted.
func countUnless(accepted bool, c finding.Coverage, rows int, doubt finding.Gap) {
	if accepted {
		c.Checked(rows)
	} else {
		c.Unconfirmed(rows, doubt)
	}
}
