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

var firstDayUnconfirmed = finding.Declare(finding.Code{
	Name: "first-day-unconfirmed", Severity: reports.Warning, Title: "Strikes are excused by a first day that is in doubt",
	Explanation: "The feed says that the month opens on this day, which calls for fewer strikes, though a later month opened sooner or the month was already owed. Or a new month has just a first day's strikes, and no first trade date. This is a warning.",
	Remedy:      "Check first_trade_date, or confirm the day with a resolution.",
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
	f := listingFault(firstDayUnconfirmed, h.Ladder.Topic, h.Listing)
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

// asNewMonth returns a first day's ladder for a month that is newer than any that
// the user names, if it has exactly those strikes and too few for a later day.
// One day's file cannot show that the month has only just joined (R9).
func asNewMonth(h Held, delivery *owed.Delivery, to *finding.Ledger) *reference.Ladder {
	m := h.Month
	if m.OpenedBefore(h.Day) {
		return nil
	}
	if m.Contract.FirstDay != 0 || h.Listing != m.Listings[0] || !h.Rules().HasLadder(true) || !delivery.IsNew(m) || lacking(h.Listing, h.Ladder) == 0 {
		return nil
	}
	opening := h.Rules().Ladder(h.Ladder.AtTheMoney, true)
	if lacking(h.Listing, opening) > 0 || slices.ContainsFunc(h.Strikes[:], func(s reference.Strikes) bool { return s.Minus(opening.Required(s)).Len() > 0 }) {
		return nil
	}
	f := listingFault(firstDayUnconfirmed, opening.Topic, h.Listing)
	f.Field, f.Actual = book.FirstTradeDate.String(), "blank"
	to.Say(f, h.Day.String(), "a new month has only a first day's strikes, so this is taken for its first day")
	return opening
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
func noteUnknownFirstDays(p *book.Product, c *finding.Coverage) {
	if slices.ContainsFunc(p.Months, firstDayIsUnknown) {
		c.MayApply(unknownFirstDay)
	}
}

func firstDayIsUnknown(m *book.Month) bool {
	if m.Contract.FirstDay != 0 || len(m.Listings) == 0 {
		return false
	}
	l := m.Listings[0]
	return l.Day != 0 && !m.OpenedBefore(l.Day) && l.Stage() == reference.LaterDay && l.Rules().HasLadder(true)
}
