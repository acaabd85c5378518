package signoff

import (
	"context"
	"strings"

	"rulecheck/internal/conform"
	"rulecheck/internal/review/catalog"
	"rulecheck/reference"
	"rulecheck/reports"
	"rulecheck/steps"
)

// Annotate gives each clause of a report its standing in a ledger, held against
// the built-in features and the rules that the run used. The verdict stays.
func Annotate(ctx context.Context, r *reports.Report, file reference.File, rules reference.Sources) error {
	ledger, err := Parse(file)
	if err != nil {
		return err
	}
	chapters := []string{} // Nil would ask for all.
	for i := range ledger.Entries {
		chapters = append(chapters, chapterOf(ledger.Entries[i].Clause))
	}
	files, err := catalog.Builtin(chapters...)
	if err != nil {
		return err
	}
	book, err := reference.New(rules)
	if err != nil {
		return err
	}
	review := Review{Subject: Subject{Rulebook: book, Clauses: catalog.Clauses(files)}, Ledger: ledger}
	if !asShipped(rules) {
		o := conform.Options{Files: files, Reference: steps.NewReference(rules)}
		if err := review.RunExamples(ctx, o, review.Approved(review.All())); err != nil {
			return err
		}
	}
	for i := range r.Clauses {
		s := review.Standing(r.Clauses[i].Clause)
		r.Clauses[i].Review = s.inReport()
	}
	return nil
}

// asShipped reports whether the rules are the release's own. Its tests have run
// every built-in example on those, so a nightly check need not do so again.
func asShipped(rules reference.Sources) bool {
	shipped := map[string]bool{}
	for _, file := range reference.Builtin() {
		shipped[string(file.Data)] = true
	}
	for _, c := range reference.Optional() {
		shipped[string(c.Data)] = true
	}
	for _, file := range rules.Chapters {
		if !shipped[string(file.Data)] {
			return false
		}
	}
	return len(rules.Resolutions) == 0 && len(rules.Calendars) == 0
}

func (s *Standing) inReport() *reports.Review {
	shown := &reports.Review{Status: string(s.Status)}
	e := s.Entry
	switch {
	case e == nil:
		shown.Comment = s.Doubt
	case s.Obstacles != nil:
		shown.Comment = s.Sentence()
	case s.Status == Stale:
		shown.By, shown.Date = e.By, e.Day()
		shown.Comment = strings.TrimSuffix("it was "+string(e.Decision)+", but "+s.changed()+": "+e.Comment, ": ")
	default:
		shown.By, shown.Date, shown.Comment = e.By, e.Day(), e.Comment
	}
	for _, rejection := range s.Overturned {
		shown.Comment += "; it overturns " + rejection.Rejection()
	}
	for _, rejection := range s.Open {
		shown.Comment += "; no approval has overturned " + rejection.Rejection()
	}
	shown.Comment = strings.TrimPrefix(shown.Comment, "; ")
	return shown
}
