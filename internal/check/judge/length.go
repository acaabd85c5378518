package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var ladderShort = finding.Declare(finding.Code{
	Name: "ladder-short", Severity: reports.Error, Title: "A ladder is shorter than any that the rule allows",
	Explanation: "No settlement is known, or it is expiry day, but no settlement could make so few puts or calls conform. Where no ladder is known, a month with one side only is a warning, or an error if its product is owed.",
	Remedy:      "Ask the vendor for the rest. If the file lists only traded strikes, put \"coverage: {strikes: traded}\" in a profile.",
})

var sideNames = [2]string{"call", "put"}

// judgeLength holds a listing whose ladder is not known to the shortest that it could be (R27).
func judgeLength(l *book.Listing, topic reference.Topic, to *finding.Ledger) {
	rules := l.Rules()
	fewest := rules.ShortestLadder(l.Stage() == reference.FirstDay)
	if mayBeFirstDay(l) {
		fewest = min(fewest, rules.ShortestLadder(true))
	}
	if rules.Earlier != nil && l.Stage() == reference.ExpiryDay {
		fewest = min(fewest, l.Month.Product.Product.On(l.Day-1).ShortestLadder(false)) // A new count adds nothing today.
	}
	to.Rely(readings.ShortLadders)
	for side, listed := range l.Strikes {
		if n := listed.Len(); n < fewest {
			f := listingFault(ladderShort, topic, l)
			f.Side, f.Actual, f.Mild = book.Sides[side], english.Count(n, "strike"), isWeak(rules.LadderFooting())
			to.Say(f, fmt.Sprintf("at least %d strikes", fewest), fmt.Sprintf("%s listed, but no ladder has fewer than %d", english.Count(n, sideNames[side]), fewest))
		}
	}
}

// hasUnknownLadder reports whether a chapter drawn from specifications cannot give a listing's ladder.
func hasUnknownLadder(l *book.Listing) bool {
	return l.Month.Product.Citations() != nil && (!l.Rules().HasLadder(false) || l.Rules().LadderFooting().Grade == reference.NotKnown)
}

// judgeSides finds many strikes that are all of one side, where no ladder is known.
// That only warns, unless the user says that the product is owed (R30).
func judgeSides(l *book.Listing, delivery *owed.Delivery, to *finding.Ledger) {
	const many = 10 // more than are listed on request
	p := l.Month.Product
	for side := range l.Strikes {
		if other := l.Count(1 - side); l.Count(side) == 0 && other >= many {
			to.Rely(readings.KnownDates)
			f := listingFault(ladderShort, topicOrNone(p, reference.TopicStrikes), l)
			f.Side, f.Actual, f.Mild = book.Sides[side], "0 strikes", !slices.Contains(delivery.Products, p.Product)
			to.Say(f, "both sides", fmt.Sprintf("%s, but no %ss", english.Count(other, sideNames[1-side]), sideNames[side]))
		}
	}
}
