// Package diagnose looks for the one mistake behind many findings. A hypothesis
// is tested by allowing for it and judging again. No finding is changed.
package diagnose

import (
	"context"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/judge"
	"rulecheck/reports"
)

// Causes returns the hypotheses that the findings bear out, the weightiest first.
func Causes(ctx context.Context, b *book.Book, judged *judge.Outcome, trades TradeTimes) []reports.Diagnosis {
	found := staleness(b, judged.AbsentDays)
	for _, p := range b.Products {
		found.ofLadders(ctx, p, judged.LaddersOf(p))
		found.ofShapes(p, judged.Misshapen)
		found.ofExpiries(p, judged.WrongExpiries)
		found.ofHours(p, trades[p])
	}
	found.ofDifferences(b, judged.Differences)
	slices.SortStableFunc(found, func(a, b reports.Diagnosis) int { return b.Explains - a.Explains })
	return found
}

// causes are the hypotheses that have been accepted.
type causes []reports.Diagnosis

// trial is the outcome of a hypothesis for one product.
type trial struct {
	cured int // findings that go away
	// sure is the part of cured that came in batches too large for chance.
	sure int
	// broken counts the findings that the hypothesis would bring. It is costly,
	// so it is called only if it can decide the matter.
	broken func() int
}

// cause is a hypothesis about one finding code.
type cause struct {
	id, message string
	code        *finding.Code
	least       int // findings that it must cure to be believed
}

// accept records a diagnosis and returns how many findings it explains. Short
// of sure evidence, it must explain half of what is left and break nothing.
func (found *causes) accept(p *book.Product, why cause, t trial, unexplained int) int {
	explains := t.sure
	if t.cured > t.sure && t.cured >= why.least && 2*t.cured >= unexplained && t.broken() == 0 {
		explains = t.cured
	}
	if explains == 0 {
		return 0
	}
	i := slices.IndexFunc(*found, func(d reports.Diagnosis) bool { return d.Message == why.message && d.Code == why.code.Name })
	if i < 0 {
		i, *found = len(*found), append(*found, reports.Diagnosis{Cause: why.id, Message: why.message, Code: why.code.Name})
	}
	(*found)[i].Explains += explains
	(*found)[i].Products = append((*found)[i].Products, p.Code)
	return explains
}
