package judge

import (
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
)

// count records rows that were compared on a clause's main term, as far as the
// term's source allows (R30).
func count(c finding.Coverage, rows int, footing reference.Footing, to *finding.Ledger) {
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

// relyOnNamed takes up readings that the reference names, such as R31.
func relyOnNamed(names []string, to *finding.Ledger) {
	for _, name := range names {
		to.Rely(readings.Named(name))
	}
}
