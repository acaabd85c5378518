package finding

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/reference"
	"rulecheck/reports"
)

// Source is a kind of evidence that is not a clause.
type Source string

// The sources.
const (
	Shape    Source = "shape"
	Previous Source = "previous"
	Against  Source = "against"
)

// sources has the titles, in the order of a report.
var sources = []struct {
	source Source
	title  string
}{
	{Shape, "The listing's own shape"},
	{Previous, "The previous delivery"},
	{Against, "Another listing of the same day"},
}

// Evidence is the account of one source. It adds nothing to any clause's.
type Evidence struct {
	covered        rowsByProduct
	gaps           map[Gap]rowsByProduct
	remarks        []string
	date           reference.Date
	open, accepted score
}

type rowsByProduct map[string]int

// Evidence returns the account of a source. A report shows only the sources
// whose accounts were asked for, or that have a fault.
func (l *Ledger) Evidence(source Source) *Evidence {
	if l.evidence[source] == nil {
		l.evidence[source] = &Evidence{covered: rowsByProduct{}, gaps: map[Gap]rowsByProduct{}}
	}
	return l.evidence[source]
}

// Covered records rows of a product, given by its code, that were held to the source.
func (e *Evidence) Covered(product string, rows int) { e.covered[product] += rows }

// NotCovered records rows that were not held to the source, or not in every way.
// The product is empty if the gap is the whole feed's.
func (e *Evidence) NotCovered(product string, rows int, why Gap) {
	if e.gaps[why] == nil {
		e.gaps[why] = rowsByProduct{}
	}
	e.gaps[why][product] += rows
}

// Dated records the latest trade date of the source's file.
func (e *Evidence) Dated(day reference.Date) { e.date = day }

// Remark adds a sentence for the reader, and counts no row against the source.
func (e *Evidence) Remark(sentence string) {
	if !slices.Contains(e.remarks, sentence) {
		e.remarks = append(e.remarks, sentence)
	}
}

func (r rowsByProduct) total() (products []string, rows int) {
	for _, product := range slices.Sorted(maps.Keys(r)) {
		rows += r[product]
		if product != "" {
			products = append(products, product)
		}
	}
	return products, rows
}

func (l *Ledger) reportEvidence() (all []reports.Evidence) {
	for _, s := range sources {
		e := l.evidence[s.source]
		if e == nil {
			continue
		}
		coversAny := len(e.covered) > 0
		one := reports.Evidence{
			Source: string(s.source), Title: s.title, Status: l.status(e.open, e.accepted, coversAny), Partial: coversAny && len(e.gaps) > 0,
			Errors: e.open.errors, Warnings: e.open.warnings, Remarks: e.remarks, Date: e.date.String(),
		}
		one.Products, one.Rows = e.covered.total()
		byWords := func(a, b Gap) int { return cmp.Or(cmp.Compare(a.Reason, b.Reason), cmp.Compare(a.Needs, b.Needs)) }
		for _, gap := range slices.SortedFunc(maps.Keys(e.gaps), byWords) {
			products, rows := e.gaps[gap].total()
			one.NotCovered = append(one.NotCovered, reports.Uncovered{Reason: gap.Reason, Needs: gap.Needs, Products: products, Rows: rows})
		}
		all = append(all, one)
	}
	return all
}
