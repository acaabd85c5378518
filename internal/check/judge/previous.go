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

var optionLost = finding.Declare(finding.Code{
	Name: "option-lost", Severity: reports.Error, Title: "An option of the previous delivery is gone", Evidence: finding.Previous,
	Explanation: "The previous delivery had this option, and the feed lacks it. The finding may cover all the calls or all the puts of a month. The exchange adds strikes, and does not remove them before expiry.",
	Remedy:      "Ask the vendor for the missing rows. If the previous delivery was wrong to list them, waive the finding for this day with --waivers.",
})

var (
	lossesOfTraded  = finding.Gap{Reason: "the feed lists only strikes that have traded, so an absent one is no loss", Needs: "a full listing"}
	lossesOfMonths  = finding.Gap{Reason: "one of the two files names only months, so no strikes were compared", Needs: "put_call and strike"}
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
	chain, p := l.Chain(), l.Month.Product
	if chain.TradedOnly || !chain.HasStrikeColumn() {
		return nil
	}
	findings := 0
	for side := range book.Sides {
		lost := slices.DeleteFunc(earlier.NotIn(chain, side), func(strike *book.Value) bool {
			return isForbidden(l.Rules(), strike) || isErrorUnderLadder(l, reported[side], strike)
		})
		f := listingFault(optionLost, "", l)
		f.Actual = "not listed"
		findings += addOptions(f, earlier, chain, side, lost, to, func(what string) finding.Words {
			return finding.Words{Expected: "listed", Message: fmt.Sprintf("%s was %s, and is gone", what, listedIn(p.Book, earlier.Day))}
		})
	}
	if findings == 0 {
		return nil
	}
	return []Difference{{Code: optionLost, Ours: chain, Theirs: earlier, Findings: findings}}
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
func missingStrike(l *book.Listing, topic reference.Topic, side int, step reference.Step) *finding.Fault {
	f := optionFault(listingFault(StrikeMissing, topic, l), l, side, step)
	f.Actual, f.Mild = "not listed", isWeak(l.Rules().LadderFooting())
	if earlier := l.Earlier(); earlier != nil && earlier.Has(side, f.Strike) {
		f.Evidence = finding.Previous
	}
	return f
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
func judgePrevious(b *book.Book, to *finding.Ledger) {
	if b.Previous == nil {
		return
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
	if skipped := b.SkippedProducts(); skipped != nil {
		account.Remark("Products with no chapter in the run were not held to it: " + english.Some(skipped, productsNamed) + ".")
	}
	for _, p := range b.Products {
		countPrevious(p, account)
		judgeUndatedMonths(p, to)
	}
	judgeRepeats(b, to)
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
			case l.Table.TradedOnly:
				account.NotCovered(p.Family().Code, rows, lossesOfTraded)
			case earlier == nil: // The month is new, and so has lost nothing.
			case earlier.HasStrikeColumn() != l.Table.Columns.Has(book.Strike):
				account.NotCovered(p.Family().Code, rows, lossesOfMonths)
			case earlier.TradedOnly:
				account.NotCovered(p.Family().Code, rows, previousTraded)
			}
			account.Covered(p.Family().Code, rows)
		}
	}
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
		case len(p.Month(m.ID).Listings) > 0:
		case nearest == 0 || m.ID <= nearest:
			to.Evidence(finding.Previous).NotCovered(p.Family().Code, 0, lossesOfUndated)
		default:
			missingMonth(owed.Absence{Product: p, Month: m.ID, Why: owed.SeenEarlier, Near: b.Tables[0].Top()}, nil, to)
		}
	}
}
