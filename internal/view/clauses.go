package view

import (
	"cmp"
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

func (s Standing) cell() doc.Cell { return doc.Cell{Text: string(s), Tone: tones[string(s)]} }

var signOffTones = map[string]doc.Tone{Approved: doc.Good, Rejected: doc.Bad, Stale: doc.Warn, Unsigned: doc.Muted}

func (p *page) clauses() {
	p.Section("Clauses")
	withFindings := map[string]bool{}
	for i := range p.Findings {
		withFindings[p.Findings[i].Clause] = true
	}
	status := func(c *reports.Clause) doc.Cell {
		cell := StandingOf(c).cell()
		cell.Text = Status(c)
		if withFindings[c.Clause] {
			cell.Link = "#" + doc.Anchor(c.Clause)
		}
		return cell
	}
	p.matrix(status)
	p.gaps()
	p.Add(doc.Heading{Level: 3, Text: "What each result stands on"})
	table := doc.Table{Header: []string{"Clause", "Status", "Checked", "Remarks"}, Widths: []float64{5.4, 2.6, 4, 7.6}}
	reviewed := p.scope.signOffs() != ""
	if reviewed {
		table.Header, table.Widths = append(table.Header, "Sign-off"), []float64{6, 3, 3, 8.5, 2.3}
	}
	for i := range p.scope {
		c := &p.scope[i]
		if c.Absent && StandingOf(c) == NotChecked || c.Checked == 0 && !reviewed && !withFindings[c.Clause] {
			continue
		}
		row := []doc.Cell{{Text: c.Clause + " " + c.Title}, status(c), {Text: Behind(p.Report, c)}, {}}
		if CheckedInFull(c) && !onLesserTerm(c) { // The other reasons are in the table before.
			row[3].Text = english.Sentence(c.Reason)
		}
		if reviewed {
			row = append(row, doc.Cell{})
		}
		if r := c.Review; reviewed && r != nil {
			row[4] = (doc.Cell{Text: r.Status, Tone: signOffTones[r.Status]})
			if SignOff(c) != r.Status {
				row[3].Text = strings.TrimSpace(row[3].Text + " " + english.Sentence(SignOff(c)))
			}
		}
		table.Rows = append(table.Rows, row)
	}
	if table.Rows == nil {
		p.Add(doc.Paragraph{Text: "No clause was checked."})
	} else {
		p.Add(doc.StackedTable{Table: table})
	}
}

// mostChapters is how many fit across a page.
const mostChapters = 7

// matrix has a column for each chapter, and a row for each title.
func (p *page) matrix(status func(*reports.Clause) doc.Cell) {
	var chapters []string
	titles, cells := map[string][]string{}, map[[2]string]doc.Cell{}
	others := doc.Table{Header: []string{"Also run", "Status"}}
	for i := range p.scope {
		c := &p.scope[i]
		chapter := Chapter(c.Clause) + " · " + c.Product
		if _, taken := cells[[2]string{chapter, c.Title}]; c.Product == "" || taken {
			others.Rows = append(others.Rows, []doc.Cell{{Text: c.Clause + " " + c.Title}, status(c)})
			continue
		}
		if titles[chapter] == nil {
			chapters = append(chapters, chapter)
		}
		titles[chapter], cells[[2]string{chapter, c.Title}] = append(titles[chapter], c.Title), status(c)
	}
	for some := range slices.Chunk(chapters, mostChapters) {
		table := doc.Table{Header: append([]string{"Topic"}, some...), Widths: append([]float64{1.3}, slices.Repeat([]float64{1}, len(some))...)}
		drawn := map[string]bool{}
		for _, from := range some {
			for _, title := range titles[from] {
				if drawn[title] {
					continue
				}
				row := doc.Texts(title)
				for _, chapter := range some {
					row = append(row, cmp.Or(cells[[2]string{chapter, title}], doc.Cell{Text: "–"}))
				}
				drawn[title], table.Rows = true, append(table.Rows, row)
			}
		}
		p.Add(table)
	}
	if others.Rows != nil {
		p.Add(others)
	}
}

func (p *page) gaps() {
	table := doc.Table{Header: []string{"Topic", "Status", "Why", "Would be checked with"}, Widths: []float64{5.5, 2.6, 6.5, 4.8}}
	for _, g := range Gaps(p.Report) {
		status := g.Standing.cell()
		status.Text = g.Status()
		table.Rows = append(table.Rows, []doc.Cell{{Text: g.Title + ": " + strings.Join(g.Clauses, ", ")}, status, {Text: english.Sentence(g.Reason)}, {Text: g.Needs}})
	}
	if table.Rows != nil {
		p.Add(doc.Heading{Level: 3, Text: "Not checked in full"}, doc.StackedTable{Table: table})
	}
}
