package check

import (
	"context"
	"slices"

	"rulecheck/reports"
)

// A hypothesis is tested by allowing for it and judging again. What follows
// decides whether the outcome is more than luck.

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
	code        *code
	least       int // findings that it must cure to be believed
}

// accept records a diagnosis and returns how many findings it explains. Short
// of sure evidence, it must explain half of what is left and break nothing.
func (c *checker) accept(p *product, why cause, t trial, unexplained int) int {
	explains := t.sure
	if t.cured > t.sure && t.cured >= why.least && 2*t.cured >= unexplained && t.broken() == 0 {
		explains = t.cured
	}
	if explains == 0 {
		return 0
	}
	i := slices.IndexFunc(c.diagnoses, func(d reports.Diagnosis) bool { return d.Message == why.message })
	if i < 0 {
		i, c.diagnoses = len(c.diagnoses), append(c.diagnoses, reports.Diagnosis{Cause: why.id, Message: why.message, Code: why.code.Code.Code})
	}
	c.diagnoses[i].Explains += explains
	c.diagnoses[i].Products = append(c.diagnoses[i].Products, p.Code)
	return explains
}

// diagnose looks for common causes. It reads the groups and changes no finding.
func (c *checker) diagnose(ctx context.Context) {
	for _, p := range c.products {
		c.diagnoseLadders(ctx, p)
		c.diagnoseExpiries(p)
		c.diagnoseHours(p)
	}
	slices.SortStableFunc(c.diagnoses, func(a, b reports.Diagnosis) int { return b.Explains - a.Explains })
}
