package signoff

import (
	"context"
	"fmt"
	"slices"

	"rulecheck/internal/conform"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/text/english"
)

// RunExamples runs the examples of some clauses, and notes those that fail.
func (r *Review) RunExamples(ctx context.Context, o conform.Options, clauses []string) error {
	o.Only = slices.DeleteFunc(slices.Clone(clauses), func(clause string) bool {
		stated := r.Stated(clause)
		return len(stated) == 0 || len(stated) == 1 && stated[0].Scenarios == nil
	})
	if len(o.Only) == 0 {
		return nil
	}
	outcome, err := conform.Run(ctx, o)
	if err != nil {
		return fmt.Errorf("the examples could not be run: %w", err)
	}
	r.Failures = outcome.Failures()
	return nil
}

// Approved lists those of some clauses that stand approved.
func (r *Review) Approved(clauses []string) []string {
	return slices.DeleteFunc(slices.Clone(clauses), func(clause string) bool { return r.Standing(clause).Status != Approved })
}

// Obstacles says what would keep an approval of a clause from counting, in
// words that can follow "while".
func (r *Review) Obstacles(clause string) (obstacles []string) {
	if failed := r.Failures[clause]; failed > 0 {
		obstacles = append(obstacles, fmt.Sprintf("%d of the clause's examples %s", failed, english.Choose(failed == 1, "fails", "fail")))
	}
	for _, c := range r.Stated(clause) {
		if obstacle := r.wordingObstacle(c); obstacle != "" {
			return append(obstacles, obstacle)
		}
	}
	return obstacles
}

// wordingObstacle holds a feature to the user's copy of the exchange's text.
// Without that it uses the copy in the ledger, so that leaving it out hides nothing.
func (r *Review) wordingObstacle(c *catalog.Clause) string {
	own, given := r.Copies[c.Chapter()]
	source := ""
	if !given {
		if r.Copies != nil && c.Wording != "" {
			return "--rulebook has no copy of the chapter"
		}
		e := r.Ledger.flaggedCopy(c.ID)
		if e == nil {
			return ""
		}
		own, source = e.excerpt(), " in the copy that --rulebook gave on "+e.Day()
	}
	state := own.Compare(c.ID, c.Wording, c.Heading)
	if !state.NeedsReview() {
		return ""
	}
	return fmt.Sprintf("the exchange's wording needs review (%s)%s", state, source)
}

// flaggedCopy returns the latest entry on a clause that holds the exchange's
// text, if that text was not what the feature had been written from.
func (l *Ledger) flaggedCopy(clause string) *Entry {
	for _, e := range slices.Backward(l.on(clause)) {
		if e.Covers.Copy == "" {
			continue
		}
		if e.excerpt().Compare(clause, e.Covers.Wording, e.Covers.Heading).NeedsReview() {
			return e
		}
		return nil
	}
	return nil
}

// excerpt is the exchange's text as an entry holds it.
func (e *Entry) excerpt() wording.Copy {
	frame := ""
	if len(e.Covers.Around) > 0 {
		frame = e.Covers.Around[0]
	}
	return wording.Excerpt(e.Clause, e.Covers.Copy, frame)
}
