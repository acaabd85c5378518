package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var ladderShort = finding.Declare(finding.Code{
	Name: "ladder-short", Severity: reports.Error, Title: "A ladder is shorter than any that the rule allows",
	Explanation: "The month has too few calls or puts, whatever the settlement price was. rulecheck counts strikes in this way when no settlement price is known, and on expiry day. For a product whose ladder is not known, the finding means that a month has only calls or only puts. That is an error if the product is owed, and otherwise a warning.",
	Remedy:      "Ask the vendor for the rest of the strikes. If the feed lists only the strikes that have traded, give --strikes traded.",
})

// judgeLength holds a listing whose ladder is not known to the shortest that it could be (R27).
func judgeLength(l *book.Listing, topic reference.Topic, to *finding.Ledger) {
	fewest := shortestLadder(l)
	to.Rely(readings.ShortLadders)
	for side, listed := range l.Strikes {
		if n := listed.Len(); n < fewest {
			f := listingFault(ladderShort, topic, l)
			f.Side, f.Actual, f.Mild = book.Sides[side], english.Count(n, "strike"), isWeak(l.Rules().LadderFooting())
			to.Say(f, fmt.Sprintf("at least %d strikes", fewest), fmt.Sprintf("%s listed, but no ladder has fewer than %d", english.Count(n, sideNames[side]), fewest))
		}
	}
}

func shortestLadder(l *book.Listing) int {
	rules := l.Rules()
	fewest := rules.ShortestLadder(l.Stage() == reference.FirstDay)
	if mayBeFirstDay(l) {
		fewest = min(fewest, rules.ShortestLadder(true))
	}
	if rules.Earlier != nil && l.Stage() == reference.ExpiryDay {
		fewest = min(fewest, l.Month.Product.Product.On(l.Day-1).ShortestLadder(false)) // A new count adds nothing today.
	}
	return fewest
}

// isTooShort reports whether judgeLength finds fault with a listing that has no ladder.
func isTooShort(l *book.Listing) bool {
	if !l.Full || l.Day == 0 || l.Month.Contract.OnRequest(l.Day, l.Strikes[0], l.Strikes[1]) {
		return false
	}
	return min(l.Strikes[0].Len(), l.Strikes[1].Len()) < shortestLadder(l)
}
