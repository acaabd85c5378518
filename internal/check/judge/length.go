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
	Explanation: "No settlement is known, or it is expiry day, but no settlement could make so few puts or calls conform. Where no ladder is known, a month with one side only is a warning, or an error if its product is owed.",
	Remedy:      "Ask the vendor for the rest. If the file lists only traded strikes, say so with --strikes traded.",
})

var sideNames = [2]string{"call", "put"}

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
