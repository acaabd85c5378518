package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
	"rulecheck/reports"
)

var optionLost = finding.Declare(finding.Code{
	Name: "option-lost", Severity: reports.Error, Title: "An option of the previous delivery is gone", Evidence: finding.Previous,
	Explanation: "The previous delivery had this option, and the feed lacks it. The finding may cover all the calls or all the puts of a month, or a whole month or product that has no chapter. The exchange adds strikes, and does not remove them before expiry.",
	Remedy:      "Ask the vendor for the missing rows. If the previous delivery was wrong to list them, waive the finding for this day with --waivers.",
})

var (
	lossesOfTraded  = finding.Gap{Reason: "the feed lists only strikes that have traded, so an absent one is no loss", Needs: "a full listing"}
	noMonthInCommon = finding.Gap{Reason: "the previous delivery has none of the months that the feed lists"}
	lossesOfUndated = finding.Gap{Reason: "the feed has no dates, so a near month that has gone may have expired", Needs: "trade_date or --as-of"}
	nothingPrevious = finding.Gap{Reason: "the previous delivery has no row for the product"}
	absentDayBefore = finding.Gap{Reason: "the day before has no rows for their month"}
	previousIsACopy = finding.Gap{Reason: "the previous delivery is the feed itself, byte for byte, so it cannot show a loss"}
	previousTraded  = finding.Gap{Reason: "the previous delivery lists only strikes that have traded, so only those were owed"}
)

// judgeLosses reports the options that a month had in the delivery before and
// lacks now. Those in reported are findings under the ladder already.
func judgeLosses(l *book.Listing, reported [2]reference.Strikes, to *finding.Ledger) []Difference {
	earlier := l.Earlier()
	if earlier == nil || l.Chain() == nil {
		return nil
	}
	isExcused := func(side int, strike *book.Value) bool {
		return isForbidden(l.Rules(), strike) || isErrorUnderLadder(l, reported[side], strike)
	}
	return addLosses(l.Month.Product.Book, listingFault(optionLost, "", l), l.Chain(), earlier, isExcused, to)
}

// addLosses reports the options of an earlier chain that a chain lacks, less those that are excused.
func addLosses(b *book.Book, f *finding.Fault, chain, earlier *book.Chain, isExcused func(side int, strike *book.Value) bool, to *finding.Ledger) []Difference {
	if chain.TradedOnly {
		return nil
	}
	f.Actual = "not listed"
	words := func(what string) finding.Words {
		return finding.Words{Expected: "listed", Message: fmt.Sprintf("%s was %s, and is gone", what, listedIn(b, earlier.Day))}
	}
	if column, isLost := lostColumn(chain, earlier); isLost {
		f.Field = column.String()
		to.Say(f, "listed", fmt.Sprintf("the month's options were %s, and the feed no longer names them, since no column is read as %s", listedIn(b, earlier.Day), column))
		return nil
	}
	findings := 0
	for side := range book.Sides {
		lost := slices.DeleteFunc(earlier.NotIn(chain, side), func(strike *book.Value) bool { return isExcused(side, strike) })
		findings += addOptions(f, earlier, chain, side, lost, to, words)
	}
	if findings == 0 {
		return nil
	}
	return []Difference{{Code: optionLost, Ours: chain, Theirs: earlier, Findings: findings}}
}

// lostColumn returns a column by which an earlier chain named its options, and
// which a chain's file lacks.
func lostColumn(chain, earlier *book.Chain) (column book.Column, isLost bool) {
	switch {
	case !earlier.HasStrikeColumn():
		return column, false
	case !chain.HasStrikeColumn():
		return book.Strike, true
	}
	return book.PutCall, earlier.HasSides() && !chain.HasSides()
}

// isForbidden reports whether the rules say for certain that there is no such
// strike. Another file that has one is then the one at fault.
func isForbidden(rules *book.Rules, strike *book.Value) bool {
	step, verdict := rules.PlaceStrike(strike)
	return verdict == reference.Forbidden && !isWeak(rules.GridFooting()) || verdict == reference.Allowed && !rules.AllowsSign(step)
}

func isErrorUnderLadder(l *book.Listing, reported reference.Strikes, strike *book.Value) bool {
	step, verdict := l.Rules().PlaceStrike(strike)
	return verdict == reference.Allowed && reported.Has(step) && !isWeak(l.Rules().LadderFooting())
}

// missingStrike is the fault of an option that the ladder requires. If the
// previous delivery had the option, it is a loss as well.
func missingStrike(l *book.Listing, topic reference.Topic, side int, step reference.Step) finding.Fault {
	f := optionFault(listingFault(StrikeMissing, topic, l), l, side, step)
	f.Actual, f.Mild = "not listed", isWeak(l.Rules().LadderFooting())
	if earlier := l.Earlier(); earlier != nil && earlier.Has(side, f.Strike) {
		f.Evidence = finding.Previous
	}
	return *f // A pointer would put each of millions on the heap.
}

// listedIn words where something was last seen, as "listed on 2026-12-23".
func listedIn(b *book.Book, day reference.Date) string {
	if day == 0 || isUndatedPrevious(b, day) {
		return "listed in the previous delivery"
	}
	return "listed on " + day.String()
}

// isUndatedPrevious reports whether a day only stands in for that of a previous delivery with no dates.
func isUndatedPrevious(b *book.Book, day reference.Date) bool {
	return b.Previous != nil && b.Previous.Undated && !b.Has(day)
}

// judgePrevious accounts for what the previous delivery covered, and finds what
// no single month shows.
func judgePrevious(b *book.Book, to *finding.Ledger) []Difference {
	if b.Previous == nil {
		return nil
	}
	account := to.Evidence(finding.Previous)
	if dated := b.Previous.Inventory.Dated(); b.Previous.Undated || len(dated) == 0 {
		account.Remark(b.Previous.Name + " has no dates, so it is taken to be earlier than the feed.")
	} else {
		account.Dated(slices.Max(dated))
		account.Remark(fmt.Sprintf("%s is dated %s.", b.Previous.Name, slices.Max(dated)))
	}
	if b.Previous.Identical {
		account.NotCovered("", 0, previousIsACopy)
	}
	if b.Previous.Damage != "" {
		account.NotCovered("", 0, finding.Gap{Reason: "part of the previous delivery could not be read (" + b.Previous.Damage + ")"})
	}
	for _, p := range b.Products {
		countPrevious(p, account)
		judgeUndatedMonths(p, to)
	}
	return append(judgeRepeats(b, to), judgeChapterlessLosses(b, to)...)
}

func countPrevious(p *book.Product, account *finding.Evidence) {
	previous := p.Book.Previous
	for _, m := range p.Months {
		for _, l := range m.Listings {
			earlier, rows := l.Earlier(), int(l.Rows)
			switch {
			case previous.IsUnscaled(p.Code):
				account.NotCovered(p.Family().Code, rows, finding.Gap{Reason: book.UnknownScale(previous.Name), Needs: "--previous-profile"})
				continue
			case earlier == nil && (l != m.Listings[0] || m.Previous != nil):
				account.NotCovered(p.Family().Code, rows, absentDayBefore)
				continue
			case earlier == nil && !previous.Product(p.Product).FamilyIsListed():
				account.NotCovered(p.Family().Code, rows, nothingPrevious)
				continue
			case earlier == nil && !p.IsWeekly() && !slices.ContainsFunc(p.Months, func(m *book.Month) bool { return m.Previous != nil }):
				account.NotCovered(p.Family().Code, rows, noMonthInCommon)
				continue
			}
			if gap, found := limitOfLosses(l.Table, earlier); found {
				account.NotCovered(p.Family().Code, rows, gap)
			}
			if hasTwoWeeklies(l.Chain(), earlier) {
				account.NotCovered(p.Family().Code, rows, twoWeeklies)
			}
			account.Covered(p.Family().Code, rows)
		}
	}
}

// limitOfLosses says why some losses could go unseen between a table of the feed and an earlier chain, which is nil for a new month.
func limitOfLosses(ours *book.Table, earlier *book.Chain) (why finding.Gap, found bool) {
	switch {
	case ours.TradedOnly:
		return lossesOfTraded, true
	case earlier == nil:
		return finding.Gap{}, false
	case earlier.HasStrikeColumn() != ours.Columns.Has(book.Strike):
		return onlyMonths, true
	case earlier.HasStrikeColumn() && earlier.HasSides() != ours.Columns.Has(book.PutCall):
		return onlyStrikes, true
	}
	return previousTraded, earlier.TradedOnly
}

// judgeUndatedMonths finds the months that a feed with no dates has lost. Months
// expire in order, so one is surely owed if an earlier one is still listed.
func judgeUndatedMonths(p *book.Product, to *finding.Ledger) {
	b := p.Book
	if len(b.Days) > 0 || b.HasTradedOnly() {
		return
	}
	nearest := owed.NearestListed(p)
	for _, m := range p.PreviousMonths() {
		switch {
		case len(p.Month(m.ID).Listings) > 0, p.Month(m.ID).IsListedAsAnother(0):
		case nearest == 0 || m.ID <= nearest:
			to.Evidence(finding.Previous).NotCovered(p.Family().Code, 0, lossesOfUndated)
		default:
			missingMonth(owed.Absence{Product: p, Month: m.ID, Why: owed.SeenEarlier, Near: b.Tables[0].Top()}, nil, to)
		}
	}
}
