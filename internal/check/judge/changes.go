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
	strikeWithdrawn = finding.Declare(finding.Code{
		Name: "strike-withdrawn", Severity: reports.Warning, Title: "A strike has gone since the day before",
		Explanation: "The chapters add strikes and never remove them before expiry. This is a warning.",
		Remedy:      "Ask the vendor why the strike was dropped.",
	})
	strikeAddedLate = finding.Declare(finding.Code{
		Name: "strike-added-late", Severity: reports.Error, Title: "A strike was added too close to expiry",
		Explanation: "A resolution under 05(C) sets a period before expiry in which no strike is added.",
		Remedy:      "Remove the strike, or check the resolution's no_new_strikes_days.",
	})
)

// judgeFreeze finds strikes that were added when a resolution allows none.
func judgeFreeze(l *book.Listing, to *finding.Ledger) {
	to.Rely(readings.StrikeResolutions)
	c := to.Clause(l.Month.Product.Product, reference.TopicResolutions)
	if l.Before == nil {
		c.NotChecked(int(l.Rows), noDayBefore)
		return
	}
	c.Checked(int(l.Rows))
	for side, listed := range l.Strikes {
		for step := range listed.Minus(l.Before.Strikes[side]).All() {
			f := optionFault(listingFault(strikeAddedLate, reference.TopicResolutions, l), l, side, step)
			f.Actual, f.OwnRow = "listed", true
			to.Say(f, "not listed", "added too close to expiry",
				fmt.Sprintf("No strike is added from %d business days before expiry on %s.", l.Rules().NoNewStrikesDays, l.Month.Contract.Expiry.Day))
		}
	}
}

// judgeWithdrawn reports strikes that were in a listing and are gone on the next
// business day. Each points at its last row.
func judgeWithdrawn(before *book.Listing, on reference.Date, side int, gone reference.Strikes, to *finding.Ledger) {
	for step := range gone.All() {
		to.Rely(readings.StrayStrikes)
		f := optionFault(listingFault(strikeWithdrawn, reference.TopicStrikes, before), before, side, step)
		f.Day, f.Actual, f.OwnRow = on, "not listed", true
		to.Add(f, func() finding.Words {
			return finding.Words{Expected: "listed", Message: fmt.Sprintf("listed on %s, and gone on %s", before.Day, on)}
		})
	}
}
