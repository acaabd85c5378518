package check

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// describe adds to a report what the run was given.
func describe(r *reports.Report, o Options, b *book.Book) {
	r.Settings.AsOf, r.Summary.Rows = o.AsOf.String(), b.OtherRows
	o.Owed.Record(&r.Settings)
	describeDeliveries(r, b)
	if o.TradedOnly {
		r.Settings.Strikes = "traded"
	}
	r.Summary.Corrected = b.Replaced
	if b.Replaced > 0 {
		r.Notes = append(r.Notes, "Corrections: later rows modify or delete "+english.Count(b.Replaced, "earlier row")+". The listing was checked as corrected.")
	}
	if unloaded := b.Unloaded(); unloaded != "" {
		r.Notes, r.Unloaded = append(r.Notes, unloaded), b.UnloadedRows()
	}
	for _, chapter := range o.Rulebook.Replaced() {
		r.Notes = append(r.Notes, fmt.Sprintf("Chapter %s was replaced by a file of the user's, so its clauses were not checked against the built-in terms.", chapter))
	}
	for _, p := range b.Products {
		r.Summary.Rows += p.Listed + p.Traded
	}
	for _, res := range o.Rulebook.Resolutions() {
		if slices.ContainsFunc(b.Products, func(p *book.Product) bool {
			return p.HasRows() && (p.Code == res.Product || p.Family().Code == res.Product)
		}) {
			r.Resolutions = append(r.Resolutions, reports.Resolution{Product: res.Product, Effective: res.Effective.String(), Source: res.Source, Inferred: res.Inferred, Changes: res.Changes})
		}
	}
}
