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
		Explanation: "The feed listed this strike on the day before, and no longer lists it. The chapters add strikes, and never remove a strike before expiry. This finding is a warning.",
		Remedy:      "Ask the vendor why the strike was dropped.",
	})
	strikeAddedLate = finding.Declare(finding.Code{
		Name: "strike-added-late", Severity: reports.Error, Title: "A strike was added too close to expiry",
		Explanation: "A resolution under clause 05(C) says that no strike is added in the last days before expiry. This strike first appears in the feed during those days.",
		Remedy:      "Ask the vendor to remove the strike. If the exchange did add it, correct no_new_strikes_days in the file given with --resolutions.",
	})
)

// judgeFreeze finds strikes that were added when a resolution allows none.
func judgeFreeze(l *book.Listing, to *finding.Ledger) {
	to.Rely(readings.StrikeResolutions)
	c := to.Clause(l.Month.Product.Product, reference.TopicResolutions).On(l.Day)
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

// judgeWithdrawn reports the strikes that the business day before had and a listing
// lacks, less those that are reported as missing. Each points at its last row.
func judgeWithdrawn(l *book.Listing, missing [2]reference.Strikes, to *finding.Ledger) {
	before := l.Before
	for side := range book.Sides {
		for _, strike := range goneStrikes(l, side, missing[side]) {
			to.Rely(readings.StrayStrikes)
			f := sideFault(listingFault(strikeWithdrawn, topicOrNone(l.Month.Product, reference.TopicStrikes), before), before, side)
			f.Strike, f.Day, f.Actual, f.OwnRow = strike, l.Day, "not listed", true
			to.Add(f, func() finding.Words {
				return finding.Words{Expected: "listed", Message: fmt.Sprintf("listed on %s, and gone on %s", before.Day, l.Day)}
			})
		}
	}
}

func goneStrikes(l *book.Listing, side int, missing reference.Strikes) (gone []*book.Value) {
	if l.SurelyHas(side, l.Before, side) {
		return nil
	}
	p := l.Month.Product
	if !l.HasLoose() && !l.Before.HasLoose() {
		for step := range l.Before.Strikes[side].Minus(l.Strikes[side]).Minus(missing).All() {
			gone = append(gone, p.StrikeAt(step))
		}
		return gone
	}
	listed := l.Amounts(side)
	for _, amount := range l.Before.Amounts(side) {
		if has(listed, amount) {
			continue
		}
		strike := p.StrikeOf(amount)
		if step, onGrid := p.Grid().Step(strike.Number); !onGrid || !missing.Has(step) {
			gone = append(gone, strike)
		}
	}
	return gone
}
