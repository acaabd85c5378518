package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// EvidenceHeading is the heading of the sources of evidence that are not clauses.
const EvidenceHeading = "Evidence beyond the rules"

// productsNamed is how many products a line about a source spells out.
const productsNamed = 8

// Label names what a section's findings offend: a clause, a source of evidence,
// or the soundness of the feed itself.
func (s *Section) Label() string { return cmp.Or(s.Clause, s.Groups[0].Evidence, "feed") }

// EvidenceStanding decides a source's status, in the words that clauses have.
func EvidenceStanding(e *reports.Evidence) Standing {
	return StandingOf(&reports.Clause{Status: e.Status, Partial: e.Partial})
}

// Covers reports whether a source covered some rows of a product, or with no product of any.
func Covers(r *reports.Report, source, product string) bool {
	return slices.ContainsFunc(r.Evidence, func(e reports.Evidence) bool {
		return e.Source == source && (product == "" && e.Products != nil || slices.Contains(e.Products, product))
	})
}

// EvidenceLines says in sentences what a source covered, what it did not, and why.
func EvidenceLines(e *reports.Evidence) (lines []string) {
	if e.Products != nil {
		lines = append(lines, "Covered "+rowsOf(e.Rows, e.Products)+".")
	}
	for _, gap := range e.NotCovered {
		line := strings.TrimSpace("Not covered in full: " + rowsOf(gap.Rows, gap.Products))
		if gap.Rows > 0 || gap.Products != nil {
			line += ", because"
		}
		line += " " + gap.Reason
		if gap.Needs != "" {
			line += " (needs " + gap.Needs + ")"
		}
		lines = append(lines, line+".")
	}
	return append(lines, e.Remarks...)
}

// EvidenceSummary is a source's title, status and lines as one paragraph.
func EvidenceSummary(e *reports.Evidence) string {
	return strings.TrimSpace(fmt.Sprintf("%s: %s. %s", e.Title, EvidenceStanding(e), strings.Join(EvidenceLines(e), " ")))
}

func rowsOf(rows int, products []string) string {
	names := english.Some(products, productsNamed)
	switch {
	case rows == 0:
		return names
	case names == "":
		return english.Count(rows, "row")
	}
	return english.Count(rows, "row") + " of " + names
}

// EvidenceRows returns a header and a row for each source.
func EvidenceRows(r *reports.Report) [][]string {
	rows := [][]string{{"Source", "Status", "What it covered"}}
	for i := range r.Evidence {
		e := &r.Evidence[i]
		rows = append(rows, []string{e.Title, string(EvidenceStanding(e)), strings.Join(EvidenceLines(e), " ")})
	}
	return rows
}

func (p *page) beyondRules() {
	if p.Evidence == nil {
		return
	}
	p.Section(EvidenceHeading)
	p.Add(doc.Paragraph{Text: "These sources are not clauses, so they never make a clause count as checked.", Tone: doc.Muted})
	rows := EvidenceRows(p.Report)
	table := doc.Table{Header: rows[0], Widths: []float64{5.4, 2.6, 11.6}}
	for _, row := range rows[1:] {
		table.Rows = append(table.Rows, []doc.Cell{{Text: row[0]}, Standing(row[1]).cell(), {Text: row[2]}})
	}
	p.Add(doc.StackedTable{Table: table})
}
