package judge

import (
	"slices"
	"strings"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

// count records rows that were compared on a clause's main term, as far as the
// term's source allows (R30).
func count(c *finding.Coverage, rows int, footing reference.Footing, to *finding.Ledger) {
	switch footing.Grade {
	case reference.Firm:
		c.Checked(rows)
		return
	case reference.Weak:
		c.Unconfirmed(rows, finding.Gap{Reason: footing.Why + ", so a departure only warns", Needs: "--resolutions"})
	case reference.NotKnown:
		c.NotChecked(rows, finding.Gap{Reason: footing.Why, Needs: "--resolutions"})
	}
	to.Rely(readings.KnownDates)
}

// isWeak reports whether a departure from a term only warns.
func isWeak(footing reference.Footing) bool { return footing.Grade != reference.Firm }

// expiryWords gives a finding about a date the working and the basis of the expiry.
func expiryWords(e reference.Expiry, own bool, expected, message string) finding.Words {
	words := finding.Words{Expected: expected, Message: message, Working: e.Working, RestsOn: finding.ByRules}
	switch {
	case e.Basis == reference.ByAssumption:
		words.RestsOn = finding.ByAssumption
		words.Working = append(slices.Clip(e.Working), "That date is assumed, since nothing confirms the underlying's last day (R2).")
	case e.Basis == reference.ByResolution:
		words.RestsOn = finding.ByResolution
	case e.Basis == reference.ByUnderlying && own:
		words.RestsOn = finding.ByFeed
	case e.Basis == reference.ByUnderlying:
		words.RestsOn = finding.BySeparate
	}
	return words
}

var citedReading = lazy.Regexp(`\((R\d+)\)`)

// relyOnWorking takes up the readings that the working of a date cites.
func relyOnWorking(e reference.Expiry, to *finding.Ledger) {
	for _, sentence := range e.Working {
		if strings.Contains(sentence, "(R") {
			for _, m := range citedReading().FindAllStringSubmatch(sentence, -1) {
				to.Rely(readings.Named(m[1]))
			}
		}
	}
}
