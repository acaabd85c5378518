package finding

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Gap is why something was not checked, and what would let it be.
type Gap struct{ Reason, Needs string }

// Coverage is the account of one clause. It passes in full only if every row in
// its scope was compared on its main term.
type Coverage struct {
	*account
	day  reference.Date // see On
	days iter.Seq[reference.Date]
}

type account struct {
	byDay          []dayMarks // from firstDay on
	firstDay       reference.Date
	everyDay       dayMarks
	topic          reference.Topic
	rows           int // compared on the main term
	comparisons    int
	open, accepted score
	gaps           map[shortfall]int // rows
	idle           Gap
	remarks        []Gap
	absent         bool
	inapplicable   bool
	lesserTerm     bool
	undecided      Gap // why it cannot be told whether some rows fall under the clause
}

type shortfall struct {
	Gap
	verb string
}

// Clause returns the account of a product's clause on a topic.
func (l *Ledger) Clause(p *reference.Product, topic reference.Topic) Coverage {
	return l.clauseAt(l.placeOf(p), topic)
}

func (l *Ledger) clauseAt(product int, topic reference.Topic) Coverage {
	for _, c := range l.coverage[product] {
		if c.topic == topic {
			return c
		}
	}
	c := Coverage{account: &account{topic: topic, gaps: map[shortfall]int{}}}
	l.coverage[product] = append(l.coverage[product], c)
	return c
}

// Checked records rows that were compared on the main term.
func (c Coverage) Checked(rows int) {
	if rows > 0 {
		c.rows, c.comparisons = c.rows+rows, c.comparisons+rows
		c.mark(checkedMark | comparedMark)
	}
}

// Compared records comparisons of some other term, which do not stand in for it.
func (c Coverage) Compared(n int) {
	if n > 0 {
		c.comparisons += n
		c.mark(comparedMark)
	}
}

// NotChecked records rows that should have been compared and were not.
func (c Coverage) NotChecked(rows int, why Gap) {
	if rows > 0 {
		c.gaps[shortfall{why, "not checked"}] += rows
		c.mark(gapMark)
	}
}

// Unconfirmed records rows that were compared, but with a fact that is in doubt.
func (c Coverage) Unconfirmed(rows int, why Gap) {
	if rows > 0 {
		c.comparisons += rows
		c.gaps[shortfall{why, "not confirmed"}] += rows
		c.mark(comparedMark | gapMark)
	}
}

// Idle says why there is nothing to check, should that be so. The first reason stands.
func (c Coverage) Idle(why Gap) {
	if c.idle == (Gap{}) {
		c.idle = why
	}
}

// MayNotApply says that the clause does not apply, if no row falls under it.
func (c Coverage) MayNotApply() { c.inapplicable = true }

// MayApply says that it cannot be told whether some rows fall under the clause.
// Readers are shown a clause that was not checked in full, but --require is met.
func (c Coverage) MayApply(why Gap) {
	c.undecided = why
	c.mark(undecidedMark)
}

// OnLesserTerm remarks that what was compared is less than the clause is about.
func (c Coverage) OnLesserTerm(what Gap) {
	c.lesserTerm = true
	c.Remark(what)
}

// Remark adds to the reason, and counts no row against the clause.
func (c Coverage) Remark(what Gap) {
	if !slices.Contains(c.remarks, what) {
		c.remarks = append(c.remarks, what)
	}
}

// Absent records that no input has a row for the product.
func (c Coverage) Absent() { c.absent = true }

// Any reports whether anything was compared.
func (c Coverage) Any() bool { return c.comparisons > 0 }

func (l *Ledger) clause(p *reference.Product, topic reference.Topic) reports.Clause {
	c := l.Clause(p, topic)
	clause := reports.Clause{
		Clause: p.Clause(topic), Product: p.Code, Title: titles[topic], Checked: c.comparisons, Rows: c.rows,
		Errors: c.open.errors, Warnings: c.open.warnings, Status: l.status(c.open, c.accepted, c.Any()), Partial: c.Any() && (len(c.gaps) > 0 || c.rows == 0),
	}
	if c.absent {
		clause.Absent, clause.Reason = true, "no input has a row for "+p.Code
		return clause
	}
	var reasons []Gap
	for _, s := range slices.SortedFunc(maps.Keys(c.gaps), func(a, b shortfall) int { return cmp.Or(cmp.Compare(a.Reason, b.Reason), cmp.Compare(a.verb, b.verb)) }) {
		g := s.Gap
		clause.RowsUnchecked += c.gaps[s]
		if clause.Partial {
			g.Reason = fmt.Sprintf("%s %s: %s", english.Count(c.gaps[s], "row"), s.verb, g.Reason)
		}
		reasons = append(reasons, g)
	}
	if reasons == nil && c.rows == 0 {
		reasons, clause.Inapplicable = append(reasons, c.idle), c.inapplicable && !c.Any()
	}
	clause.LesserTerm, clause.MayApply = c.lesserTerm, c.undecided != (Gap{})
	if clause.MayApply && clause.Inapplicable {
		reasons = []Gap{c.undecided}
	} else if clause.MayApply {
		reasons = append(reasons, c.undecided)
	}
	var texts []string
	for _, g := range append(reasons, c.remarks...) {
		texts = append(texts, g.Reason)
		if g.Needs != "" && !slices.Contains(clause.Needs, g.Needs) {
			clause.Needs = append(clause.Needs, g.Needs)
		}
	}
	clause.Reason = strings.Join(texts, "; ")
	return clause
}

func (l *Ledger) status(open, accepted score, comparedAny bool) reports.Status {
	switch {
	case l.fails(open):
		return reports.Fail
	case l.fails(accepted):
		return reports.Waived
	case !comparedAny:
		return reports.NotChecked
	}
	return reports.Pass
}
