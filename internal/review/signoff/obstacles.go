package signoff

import (
	"context"
	"fmt"
	"slices"

	"rulecheck/internal/conform"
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
func (r *Review) Obstacles(clause string) []string {
	return r.obstacles(clause, r.Copies)
}

func (r *Review) obstacles(clause string, copies wording.Copies) (obstacles []string) {
	if failed := r.Failures[clause]; failed > 0 {
		obstacles = append(obstacles, fmt.Sprintf("%d of the clause's examples %s", failed, english.Choose(failed == 1, "fails", "fail")))
	}
	own, given := copies[chapterOf(clause)]
	if !given {
		return obstacles
	}
	for _, c := range r.Stated(clause) {
		if state := own.Compare(c.ID, c.Wording, c.Heading); state.NeedsReview() {
			return append(obstacles, fmt.Sprintf("the exchange's wording needs review (%s)", state))
		}
	}
	return obstacles
}

// copiesFor returns the exchange's text to judge an entry by. Without the user's
// copy it is the text that was signed, so that leaving the copy out hides nothing.
func (r *Review) copiesFor(e *Entry) wording.Copies {
	chapter := chapterOf(e.Clause)
	if _, given := r.Copies[chapter]; given || e.Covers.Copy == "" {
		return r.Copies
	}
	frame := ""
	if len(e.Covers.Around) > 0 {
		frame = e.Covers.Around[0]
	}
	return wording.Copies{chapter: wording.Excerpt(e.Clause, e.Covers.Copy, frame)}
}
