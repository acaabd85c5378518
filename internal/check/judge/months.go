package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	listedAfterExpiry = finding.Declare(finding.Code{
		Name: "listed-after-expiry", Severity: reports.Error, Title: "A contract appears after its expiry", CuredByAbsence: true,
		Explanation: "A contract can be listed, traded or exercised up to and including its expiry day, but this row has a later date. If the row is for a future, the finding is only a warning.",
		Remedy:      "Check the row's trade date. If the date is right, ask the vendor to drop months that have expired.",
	})
	listedTooEarly = finding.Declare(finding.Code{
		Name: "listed-too-early", Severity: reports.Error, Title: "A contract appears before trading began", CuredByAbsence: true,
		Explanation: "The row is dated before its product or its contract month began to trade, or its contract month is earlier than the product's first month.",
		Remedy:      "Check the row's trade date and contract month, and ask the vendor to correct whichever is wrong.",
	})
	monthNotListed = finding.Declare(finding.Code{
		Name: "month-not-listed", Severity: reports.Error, Title: "A month is not one that the exchange lists", CuredByAbsence: true,
		Explanation: "A resolution names the contract months that the exchange lists, and this month is not among them.",
		Remedy:      `Ask the vendor to drop the month. If the exchange does list it, add it to "listed_months" in the file given with --resolutions.`,
	})
)

// standing is whether a listing's rows should be there.
type standing int

const (
	trading   standing = iota
	byOwnWord          // it is trading or expiring by a last day that only the feed gives
	misplaced          // the month is not traded on that day
	excused            // the same, but the finding is accepted, so the rows count against no ladder
)

func (s standing) isTrading() bool { return s == trading || s == byOwnWord }

// judgeStanding tells whether a month is traded on the day of a listing.
func judgeStanding(l *book.Listing, excusedDays map[reference.Date]bool, lastDayInDoubt bool, to *finding.Ledger) standing {
	m, c := l.Month, to.Clause(l.Month.Product.Product, reference.TopicMonths).On(l.Day)
	switch {
	case m.Product.IsWeekly():
		countWeekly(l, c, to)
	case l.Day == 0:
		c.NotChecked(int(l.Rows), noTradeDate)
	case lastDayInDoubt && isDisputed(m, l.Day):
		c.Unconfirmed(int(l.Rows), ownLastDay)
	default:
		countDated(m, l.Day, int(l.Rows), to)
	}
	f := listingFault(nil, "", l)
	f.Rows = int(l.Rows)
	switch found := judgeDate(f, m, m.Contract.Standing(l.Day), to); {
	case excusedDays[l.Day]:
		return excused
	case found == trading && l.Day != 0 && m.Product.On(l.Day).Closure != "":
		return misplaced
	case found == trading && lastDayInDoubt:
		return byOwnWord
	default:
		return found
	}
}

// countDated accounts for dated rows, if anything says when their month began or is listed.
func countDated(m *book.Month, day reference.Date, rows int, to *finding.Ledger) {
	if latest := m.Product.Latest(); m.Product.IsWeekly() || latest.FirstTradeDate != 0 || m.Contract.FirstDay != 0 || latest.ListedMonths() != nil {
		to.Clause(m.Product.Product, reference.TopicMonths).On(day).Checked(rows)
		to.Rely(readings.Months, readings.ListedThroughExpiry)
	}
}

// judgeDate completes and reports a fault for any standing but Listed.
func judgeDate(f *finding.Fault, m *book.Month, by reference.Standing, to *finding.Ledger) standing {
	latest, expiry := f.Product.Latest(), m.Contract.Expiry
	if by == reference.Listed {
		return trading
	}
	f.Topic, f.Actual = topicOrNone(m.Product, reference.TopicMonths), f.Day.String()
	var words finding.Words
	switch first := max(latest.FirstTradeDate, m.Contract.FirstDay); {
	case by == reference.Expired && expiry.Day == 0:
		to.Rely(readings.KnownDates)
		f.Code, f.Topic = listedAfterExpiry, reference.TopicExpiry
		words = finding.Words{Expected: ((m.ID + 1).Start() - 1).String() + " or earlier", Message: fmt.Sprintf("dated %s, after the contract month has ended", f.Day)}
	case by == reference.Expired:
		f.Code, f.Topic, f.Mild = listedAfterExpiry, reference.TopicExpiry, isWeak(expiry.Footing)
		words = expiryWords(expiry, m.OwnLastDay, expiry.Day.String()+" or earlier", fmt.Sprintf("dated %s, after expiry on %s", f.Day, expiry.Day))
	case by == reference.NotListed && m.Contract.Omission != nil && m.Contract.Omission.Grade != reference.NotKnown:
		words = omittedWeekly(f, m.Contract.Omission)
	case by == reference.NotListed:
		f.Code, f.Actual = monthNotListed, "listed"
		words = finding.Words{Expected: "not listed", Message: "the month is not among those that the resolution lists", RestsOn: finding.ByResolution}
	case f.Day != 0 && f.Day < first:
		f.Code, f.Mild = listedTooEarly, m.Product.IsWeekly() && expiry.Footing.Grade == reference.Weak
		words = finding.Words{Expected: first.String() + " or later", Message: fmt.Sprintf("dated %s, before trading began on %s", f.Day, first)}
	default:
		f.Code, f.Actual = listedTooEarly, f.Month.String()
		words = finding.Words{Expected: latest.FirstMonth.String() + " or later", Message: fmt.Sprintf("the product's first month was %s", latest.FirstMonth)}
	}
	if to.Add(f, func() finding.Words { return words }) {
		return excused
	}
	return misplaced
}
