package finding

import (
	"cmp"

	"rulecheck/reference"
)

// Part returns a ledger for a goroutine that judges some of the months. Its faults
// count at once. The rest of its account counts when it is given to Join.
func (l *Ledger) Part() *Ledger {
	return &Ledger{
		policy:   l.policy,
		products: l.products,
		coverage: make([][]Coverage, len(l.products)),
		evidence: map[Source]*Evidence{},
		faults:   l.faults,
	}
}

// Join takes in the account of a finished part. Parts that are joined in the
// order of their months give the account that one goroutine would have kept.
func (l *Ledger) Join(part *Ledger) {
	l.relied |= part.relied
	for _, n := range part.notes {
		if !l.hasNote(n.format) {
			l.notes = append(l.notes, n)
		}
	}
	for product, clauses := range part.coverage {
		for _, c := range clauses {
			l.clauseAt(product, c.topic).join(c.account)
		}
	}
	for source, e := range part.evidence {
		l.Evidence(source).join(e)
	}
}

func (c Coverage) join(later *account) {
	c.rows += later.rows
	c.comparisons += later.comparisons
	c.open.join(later.open)
	c.accepted.join(later.accepted)
	for gap, rows := range later.gaps {
		c.gaps[gap] += rows
	}
	c.everyDay |= later.everyDay
	for i, marks := range later.byDay {
		if marks != 0 {
			c.markDay(later.firstDay+reference.Date(i), marks)
		}
	}
	c.Idle(later.idle)
	for _, remark := range later.remarks {
		c.Remark(remark)
	}
	c.undecided = cmp.Or(later.undecided, c.undecided)
	c.absent = c.absent || later.absent
	c.inapplicable = c.inapplicable || later.inapplicable
	c.lesserTerm = c.lesserTerm || later.lesserTerm
}

func (e *Evidence) join(later *Evidence) {
	e.open.join(later.open)
	e.accepted.join(later.accepted)
	for product, rows := range later.covered {
		e.Covered(product, rows)
	}
	for gap, byProduct := range later.gaps {
		for product, rows := range byProduct {
			e.NotCovered(product, rows, gap)
		}
	}
	for _, remark := range later.remarks {
		e.Remark(remark)
	}
	e.date = cmp.Or(later.date, e.date)
}

func (s *score) join(other score) {
	s.errors += other.errors
	s.warnings += other.warnings
}
