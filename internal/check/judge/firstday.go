package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var FirstDayUnconfirmed = finding.Declare(finding.Code{
	Name: "first-day-unconfirmed", Severity: reports.Warning, Title: "A month's first day of trading is in doubt",
	Explanation: "The rules require fewer strikes on a month's first day of trading, and this month passes only if this is that day. Either the feed says that it is, although a later month opened sooner or this month was already owed. Or the feed gives no first trade date, and its furthest month has exactly the strikes of a first day. This finding is a warning.",
	Remedy:      `Check the feed's first_trade_date column. If the month did open on this day, give its "first_trade_date" under "contracts" in a resolution, and pass the file with --resolutions.`,
})

var (
	ownFirstDay     = finding.Gap{Reason: "only the feed itself says that the month opens on this day", Needs: "--resolutions"}
	unknownFirstDay = finding.Gap{Reason: "it cannot be told whether this applies, since not every month's first day is known", Needs: "first_trade_date"}
)

// judgeFirstDay holds the earliest of a month's first trade dates to the launch
// and to any resolution. A strike that was added later has a later one.
func judgeFirstDay(m *book.Month, to *finding.Ledger) {
	p := m.Product
	groups := byValue(m, book.FirstTradeDate)
	i := slices.IndexFunc(groups, func(makers []*book.Statement) bool {
		return makers[0].Get(book.FirstTradeDate).Date == m.Facts.FirstDay
	})
	launch := p.Latest().FirstTradeDate
	expected := max(m.Contract.FirstDay, launch)
	if i < 0 || m.Facts.FirstDay == expected || p.Clause(reference.TopicMonths) == "" {
		return
	}
	f, wanted := termFault(TermWrong, reference.TopicMonths, m, book.FirstTradeDate, groups[i]...), expected.String()
	if m.Facts.FirstDay < launch {
		f.Code, wanted = listedTooEarly, wanted+" or later"
	}
	to.Say(f, wanted, fmt.Sprintf("first_trade_date is %s, should be %s", f.Actual, wanted))
}

// doubtFirstDay warns where only the feed's own first trade date excuses strikes,
// though the month seems older (R9). It returns the doubt that remains.
func doubtFirstDay(h Held, delivery *owed.Delivery, to *finding.Ledger) finding.Gap {
	m, p := h.Month, h.Month.Product
	if h.Stage() != reference.FirstDay || p.FirstDay(m.ID, 0) != 0 || h.Day == p.Latest().FirstTradeDate {
		return finding.Gap{}
	}
	excused := lacking(h.Listing, h.Rules().Ladder(h.Ladder.AtTheMoney, false)) - lacking(h.Listing, h.Ladder)
	expected, why := whyOlder(m, h.Day, delivery)
	if excused <= 0 || why == "" {
		return finding.Gap{}
	}
	f := listingFault(FirstDayUnconfirmed, h.Ladder.Topic, h.Listing)
	f.Field, f.Actual = book.FirstTradeDate.String(), h.Day.String()
	if to.Say(f, expected, fmt.Sprintf("a first trade date of %s excuses %s, but %s", h.Day, english.Count(excused, "option"), why)) {
		return finding.Gap{}
	}
	return ownFirstDay
}

// whyOlder gives a reason to think that a month opened before a day, if there is one.
func whyOlder(m *book.Month, day reference.Date, delivery *owed.Delivery) (expected, why string) {
	for _, other := range m.Product.Months {
		if opened := openedBy(other); other.ID > m.ID && opened != 0 && opened < day {
			return opened.String() + " or earlier", fmt.Sprintf("%s was open by %s", other.ID, opened)
		}
	}
	if delivery.OwesAsNearest(m, day) {
		return "an earlier day", "the month is owed, and is the next to expire"
	}
	return "", ""
}

// asNewMonth returns a first day's ladder for a month that may have opened on the
// day, and that has exactly those strikes. One day's file cannot show that a month
// has only just joined (R9).
func asNewMonth(h Held, delivery *owed.Delivery, to *finding.Ledger) *reference.Ladder {
	if !mayBeNew(h.Listing, delivery) {
		return nil
	}
	opening := openingLadder(h.Listing, h.Ladder)
	if opening == nil {
		return nil
	}
	f := listingFault(FirstDayUnconfirmed, opening.Topic, h.Listing)
	f.Field, f.Actual = book.FirstTradeDate.String(), "blank"
	to.Say(f, h.Day.String(), "the furthest month has only a first day's strikes, so this is taken for its first day")
	return opening
}

// openingLadder returns the first day's ladder if a listing has exactly its strikes,
// and too few for the later day's ladder that is given.
func openingLadder(l *book.Listing, later *reference.Ladder) *reference.Ladder {
	if lacking(l, later) == 0 {
		return nil
	}
	opening := l.Rules().Ladder(later.AtTheMoney, true)
	hasMore := func(listed reference.Strikes) bool { return listed.Minus(opening.Required(listed)).Len() > 0 }
	if lacking(l, opening) > 0 || slices.ContainsFunc(l.Strikes[:], hasMore) {
		return nil
	}
	return opening
}

// mayBeNew reports whether a month could have opened on a listing's day. Months open
// at the far end: the day has an earlier month that is past its first day, and no
// later one. What the user owes can only rule a month out, so that a config never
// excuses what would fail without it.
func mayBeNew(l *book.Listing, delivery *owed.Delivery) bool {
	m := l.Month
	if m.Contract.FirstDay != 0 || m.OpenedBefore(l.Day) || l != m.Listings[0] || !l.Rules().HasLadder(true) || delivery.KnowsOf(m) {
		return false
	}
	followsOlder := false
	for _, other := range m.Product.Months {
		switch {
		case other == m, !isPastFirstDay(other, l.Day):
		case other.ID > m.ID:
			return false
		default:
			followsOlder = true
		}
	}
	return followsOlder
}

// isPastFirstDay reports whether a month had opened before a day, by its dates, or by
// having more strikes on that day than a first day has.
func isPastFirstDay(m *book.Month, day reference.Date) bool {
	if opened := openedBy(m); opened != 0 && opened < day {
		return true
	}
	l := m.On(day)
	if l == nil || l.Stage() == reference.FirstDay {
		return false
	}
	const awayFromZero = 100_000 // steps, so that zero cuts no ladder short
	return max(l.Count(0), l.Count(1)) > l.Rules().Ladder(awayFromZero, true).Expected(reference.Strikes{}).Len()
}

// openedBy returns the earliest day on which a month is known to have been open.
func openedBy(m *book.Month) reference.Date {
	if m.Contract.FirstDay != 0 || len(m.Listings) == 0 {
		return m.Contract.FirstDay
	}
	return m.Listings[0].Day
}

// noteUnknownFirstDays says so where a month's first listing may or may not be
// its first day, since nothing gives that day (R9).
func noteUnknownFirstDays(p *book.Product, c finding.Coverage) {
	for _, m := range p.Months {
		if firstDayIsUnknown(m) {
			c.On(m.Listings[0].Day).MayApply(unknownFirstDay)
		}
	}
}

func firstDayIsUnknown(m *book.Month) bool {
	if m.Contract.FirstDay != 0 || len(m.Listings) == 0 {
		return false
	}
	l := m.Listings[0]
	return l.Day != 0 && !m.OpenedBefore(l.Day) && l.Stage() == reference.LaterDay && l.Rules().HasLadder(true)
}
