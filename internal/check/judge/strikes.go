package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	strikeOffGrid = finding.Declare(finding.Code{
		Name: "strike-off-grid", Severity: reports.Error, Title: "A strike is not on the grid",
		Explanation: "The strike is not a multiple of the step between strikes that the chapter sets, or is more than a million steps from zero. For some products the grid is known only up to a certain date. After that date, a strike that is off the finest grid ever seen is a warning.",
		Remedy:      `Ask the vendor to correct the strike. If the vendor multiplies all strikes by a power of ten, add a line such as "scales: {strike: 100}" to the profile. If the exchange changed the step, give that resolution with --resolutions.`,
	})
	strikeNotPositive = finding.Declare(finding.Code{
		Name: "strike-not-positive", Severity: reports.Error, Title: "A strike is zero or negative",
		Explanation: "The chapter allows only strikes above zero. The finding is only a warning on a month's first day of trading, or if the band of strikes around the money reaches down to this strike.",
		Remedy:      "Ask the vendor to remove the strike from the listing.",
	})
)

// judgeGrid finds a strike off the grid. It returns the step of one that is on it.
func judgeGrid(row *book.Row, to *finding.Ledger) (step reference.Step, onGrid bool) {
	if row.Strike == nil {
		return 0, false
	}
	step, verdict := row.Rules.PlaceStrike(row.Strike)
	if verdict != reference.Forbidden {
		return step, verdict == reference.Allowed
	}
	f := rowFault(strikeOffGrid, row.Rules.StrikeTopic(row.FirstDay), row)
	f.Actual, f.Mild = row.Strike.Text, isWeak(row.Rules.GridFooting())
	if f.Mild {
		to.Rely(readings.OnRequest)
	}
	to.Add(f, func() finding.Words {
		if row.Strike.Number.Mod(row.Rules.StrikeIncrement).IsZero() {
			return finding.Words{
				Expected: "a strike within a million increments of zero", Reading: readings.AbsurdStrikes,
				Message: fmt.Sprintf("strike %s is over a million increments from zero", row.Strike),
			}
		}
		expected := "a multiple of " + exact.Dollars(row.Rules.StrikeIncrement)
		if finest := row.Rules.FinestStrikeIncrement; !finest.IsZero() {
			expected += " or of " + exact.Dollars(finest)
		}
		return finding.Words{Expected: expected, Message: fmt.Sprintf("strike %s is not %s", row.Strike, expected)}
	})
	return 0, false
}

// countGrid accounts for a month's rows under a chapter that has no ladder, where
// the grid is the whole clause.
func countGrid(m *book.Month, to *finding.Ledger) {
	for _, st := range m.Statements {
		if !gridIsAll(m.Product, st.Rules) {
			continue
		}
		if c := to.Clause(m.Product.Product, reference.TopicStrikes).During(st.Days.All()); st.Table.Columns.Has(book.Strike) {
			count(c, st.Rows-st.Strikeless, st.Rules.GridFooting(), to)
		} else {
			c.NotChecked(st.Rows, noStrikes)
		}
	}
}

func gridIsAll(p *book.Product, rules *book.Rules) bool {
	stated := rules.Stated()
	return p.Clause(reference.TopicStrikes) != "" && !stated.HasLadder(false) && !stated.StrikeIncrement.IsZero()
}

func gridWasChecked(p *book.Product) bool {
	return slices.ContainsFunc(p.Months, func(m *book.Month) bool {
		return slices.ContainsFunc(m.Statements, func(st *book.Statement) bool { return st.Rows > st.Strikeless && !st.Rules.StrikeIncrement.IsZero() })
	})
}

// judgeSigns finds the strikes at or below zero where the chapter has none,
// and returns them. The ladder may be nil.
func judgeSigns(l *book.Listing, ladder *reference.Ladder, to *finding.Ledger) (wrong reference.Strikes) {
	rules, firstDay := l.Rules(), l.Stage() == reference.FirstDay
	if !rules.PositiveStrikesOnly {
		return wrong
	}
	to.Rely(readings.PositiveStrikes)
	for side, listed := range l.Strikes {
		for step := range listed.All() {
			if rules.AllowsSign(step) {
				break
			}
			wrong.Add(step)
			f := optionFault(listingFault(strikeNotPositive, rules.StrikeTopic(firstDay), l), l, side, step)
			f.Mild, f.OwnRow = firstDay || ladder != nil && ladder.Reaches(step), true
			notPositive(f, to)
		}
	}
	return wrong
}

func notPositive(f *finding.Fault, to *finding.Ledger) {
	f.Actual = f.Strike.Text
	to.Say(f, "a strike above zero", "strikes must be above zero")
}
