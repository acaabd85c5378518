package view

import (
	"cmp"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// The sources of a chapter's rules.
const (
	FromChapterText    = "chapter-text"
	FromSpecifications = "specifications"
	FromUserFile       = "user-file"
)

// The statuses of a clause in review.
const (
	Approved = "approved"
	Rejected = "rejected"
	Stale    = "stale"
	Unsigned = "unsigned"
)

// clausesNamed keeps a list of clauses within a line.
const clausesNamed = 4

// ModelMade is what every basis says of the readings.
const ModelMade = "The readings of unclear clauses are model-made, and are not the exchange's."

// Basis says what a result rests on, in a short paragraph.
func Basis(r *reports.Report) string {
	scope := ScopeOf(r)
	rules := RulesBasis(ChaptersInScope(r))
	if r.Kind == "conform" {
		return Sentences(rules, ModelMade)
	}
	return Sentences(rules, ModelMade, SignOffBasis(scope), periodBasis(r), bundleBasis(r.Bundle))
}

// ChaptersInScope gives the chapter of each product that the feed has or owes.
// A report of an earlier release has none.
func ChaptersInScope(r *reports.Report) []reports.Chapter {
	products := ScopeOf(r).Products()
	return slices.DeleteFunc(slices.Clone(r.Chapters), func(c reports.Chapter) bool { return !slices.Contains(products, c.Product) })
}

// RulesBasis names the exchanges, and says what each product's rules were drawn from.
func RulesBasis(chapters []reports.Chapter) string {
	type origin struct{ exchange, source string }
	var origins []origin
	products := map[origin][]string{}
	for _, c := range chapters {
		o := origin{c.Exchange, c.Source}
		if products[o] == nil {
			origins = append(origins, o)
		}
		products[o] = append(products[o], c.Product)
	}
	var sentences []string
	for _, o := range origins {
		text := "The rules for " + english.Some(products[o], productsNamed)
		switch exchange := cmp.Or(o.exchange, "the exchange"); o.source {
		case FromChapterText:
			text += " are drawn from the chapter text of " + exchange + "'s rulebook."
		case FromSpecifications:
			text += " are drawn from " + exchange + "'s specifications and notices, not from chapter text."
		default:
			text += english.Choose(o.exchange == "", "", " on "+o.exchange) + " come from a file of the preparer's own."
		}
		sentences = append(sentences, text)
	}
	return Sentences(sentences...)
}

// SignOffBasis says how some clauses stand in review.
func SignOffBasis(scope Scope) string {
	if counts := scope.signOffs(); counts != "" {
		return "Sign-off: " + counts + "."
	}
	return "No ledger was given, so no reviewer's sign-off is shown."
}

// signOffs counts by status the clauses that apply, if a ledger was given. A
// clause that does not apply is named too, if it is in doubt.
func (s Scope) signOffs() string {
	applying := s.Applying()
	var parts []string
	for _, status := range []string{Approved, Rejected, Stale, Unsigned} {
		ids := applying.Reviewed(status).IDs()
		if ids == nil {
			continue
		}
		part := english.Count(len(ids), "clause") + " " + status
		if status == Rejected || status == Stale {
			part += " (" + english.Some(ids, clausesNamed) + ")"
		}
		parts = append(parts, part)
	}
	idle := s.where(func(c *reports.Clause) bool { return StandingOf(c) == NotApplicable })
	for _, status := range []string{Rejected, Stale} {
		if ids := idle.Reviewed(status).IDs(); ids != nil {
			parts = append(parts, english.Some(ids, clausesNamed)+" "+status+" but not applicable")
		}
	}
	return strings.Join(parts, ", ")
}

// PeriodBasis says whether a period was given, or else what it was inferred from.
func PeriodBasis(given bool, inferredFrom string) string {
	if given {
		return "The period was given by the preparer."
	}
	return "The period is inferred from " + inferredFrom + ", so a day missing at either end is not seen."
}

func periodBasis(r *reports.Report) string {
	switch {
	case r.Settings.Period == "" && r.Settings.AsOf != "":
		return "No period was given; rows with no date are taken as of " + r.Settings.AsOf + "."
	case r.Settings.Period == "" && len(r.Days) == 0:
		return "No period was given, and the rows bear no trade date."
	}
	return PeriodBasis(r.Settings.Period != "", "the rows")
}

func bundleBasis(b *reports.Bundle) string {
	switch {
	case b == nil:
		return "No bundle is recorded for this run, so nothing is signed."
	case b.Signer == "":
		return "The run was stored in a bundle that is not signed."
	}
	return "The run was stored in a bundle signed by " + b.Signer + "."
}
