package book

import (
	"iter"
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// Statement is the rows of a month that give the same terms, in one table and
// under the same rules.
type Statement struct {
	Table           *Table
	Rules           *Rules
	Values          []*Value                // for each of the table's Terms
	UnderlyingMonth reference.ContractMonth // that the underlying's symbol names, or zero
	Rows            int

	Strikeless  int // rows with no strike
	Priced      int // rows whose price is plainly allowed or forbidden
	Undecided   int // rows whose price may be a cabinet trade's
	BlankPrices int // options with no price, where the table has the column

	First finding.Place
	Days  Dates
	// These are the days that have such rows.
	UndecidedDays, BlankPriceDays Dates

	key    uint64
	number int32 // see scatter
}

// Get returns the value of a term, or nil if it is blank or has no column.
func (s *Statement) Get(c Column) *Value {
	if i := slices.Index(s.Table.Terms, c); i >= 0 {
		return s.Values[i]
	}
	return nil
}

// statementOf finds the statement that a run makes, or starts it.
func (m *Month) statementOf(t *Table, rules *Rules, run *decode.Run) *Statement {
	key := uint64(t.Order)<<32 | uint64(rules.id)
	for _, c := range t.Terms {
		key = mix(key+1, hashOf(run.Get(c)))
	}
	if m.recent != nil && m.recent.key == key {
		return m.recent
	}
	m.recent = m.statements[key]
	if m.recent == nil {
		m.recent = &Statement{Table: t, Rules: rules, First: t.place(run.Rows()[0].Spot), UnderlyingMonth: run.UnderlyingMonth(), key: key}
		for _, c := range t.Terms {
			m.recent.Values = append(m.recent.Values, run.Get(c))
		}
		m.statements[key], m.Statements = m.recent, append(m.Statements, m.recent)
	}
	return m.recent
}

// Dates is a set of days, of which the zero day may be one.
type Dates struct{ set reference.Strikes }

// Add puts a day in the set.
func (d *Dates) Add(day reference.Date) { d.set.Add(reference.Step(day)) }

// Has reports whether a day is in the set.
func (d Dates) Has(day reference.Date) bool { return d.set.Has(reference.Step(day)) }

// Join adds the days of another set.
func (d *Dates) Join(other Dates) { d.set = d.set.Union(other.set) }

// All yields the days in order.
func (d Dates) All() iter.Seq[reference.Date] {
	return func(yield func(reference.Date) bool) {
		for step := range d.set.All() {
			if !yield(reference.Date(step)) {
				return
			}
		}
	}
}

// Known lists the days in order, less the zero day.
func (d Dates) Known() (days []reference.Date) {
	for step := range d.set.All() {
		if step != 0 {
			days = append(days, reference.Date(step))
		}
	}
	return days
}

// First returns the earliest day.
func (d Dates) First() reference.Date {
	for step := range d.set.All() {
		return reference.Date(step)
	}
	return 0
}
