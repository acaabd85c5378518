package summary

import (
	"cmp"
	"io"
	"slices"
	"strings"
	"time"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// What a document shows of long lists.
const (
	faultsInDocument = 150
	linesInDocument  = 30
	vendorsWithRoom  = 3 // for a line on their gaps, on the first page
)

// WriteHTML writes a summary as one self-contained page.
func WriteHTML(w io.Writer, s *Summary) error { return s.document().WriteHTML(w) }

// WritePDF writes the same content as WriteHTML.
func WritePDF(w io.Writer, s *Summary) error { return s.document().WritePDF(w) }

type page struct {
	*Summary
	*view.Page
}

func (s *Summary) document() *doc.Document {
	p := page{s, view.NewPage(s.word(), "Feed checks over a period", s.Generated)}
	p.Add(doc.Banner{Tone: s.tone(), Word: s.word(), Text: s.conclusion()})
	if s.OtherProducts != "" {
		p.Add(doc.Paragraph{Text: s.OtherProducts, Tone: doc.Warn})
	}
	p.Facts(s.particulars()...)
	p.Add(doc.Paragraph{Label: "Basis.", Text: s.Basis})
	p.overview()
	p.gravest()
	later := p.Caveats(s.Notes)
	p.Signatures(s.Preparer)
	p.Add(doc.PageBreak{})
	p.grid()
	if s.Scorecard != nil {
		p.scorecard()
		p.shared()
	}
	p.faults()
	if later != nil {
		p.Section("Notes")
		for _, note := range view.First(later, linesInDocument, "note") {
			p.Add(doc.Paragraph{Text: note})
		}
	}
	p.reliance()
	p.evidence()
	return &p.Document
}

func (p page) overview() {
	p.Add(doc.Heading{Level: 2, Text: "The days, each by its worst product"})
	for i := range p.Vendors {
		v := &p.Vendors[i]
		p.Add(doc.Heading{Level: 3, Text: title(v.Name)}, doc.Meter{
			{Paint: doc.Whole, Count: v.Passed, Meaning: "pass"}, {Paint: doc.Most, Count: v.InPart, Meaning: "pass in part"},
			{Paint: doc.Wrong, Count: v.Failed, Meaning: "fail"}, {Paint: doc.Hole, Count: v.Gaps, Meaning: "with a gap"},
		}, doc.Paragraph{Text: view.Sentences(v.tally()+".", "Clauses checked in full, where there were rows: "+v.coverage()+".", v.leftOut())})
		if holes := v.holes(); holes != nil && len(p.Vendors) <= vendorsWithRoom {
			p.Add(doc.Paragraph{Text: holes[0] + english.Choose(len(holes) > 1, "; and "+english.Number(len(holes)-1)+" more, under Faults and gaps", "") + ".", Tone: doc.Bad})
		}
	}
}

// gravest gives the errors that matter most, in the room that the vendors leave.
func (p page) gravest() {
	type vendorFault struct {
		vendor string
		*Fault
	}
	var all []vendorFault
	for _, v := range p.Vendors {
		for i := range v.Faults {
			if v.Faults[i].State == string(reports.Error) {
				all = append(all, vendorFault{v.Name, &v.Faults[i]})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b vendorFault) int {
		return cmp.Or(slices.Index(statuses, a.Status)-slices.Index(statuses, b.Status), b.DaysAffected-a.DaysAffected)
	})
	const around, most = 6, 8 // lines for the headings and a count; rows
	room := p.Room() - around - 2*min(len(p.Notes), 2)
	shown := min(len(all), most, max(room*3/4, 0))
	if shown == 0 {
		return
	}
	table := doc.Table{Header: []string{"Vendor", "Fault", "First seen", "Days", "Now"}, Widths: []float64{3.2, 8.1, 2.3, 1.2, 3.2}}
	for _, f := range all[:shown] {
		table.Rows = append(table.Rows, append(doc.Texts(title(f.vendor), f.name(), inWords(f.FirstSeen), english.Number(f.DaysAffected)), f.badge()))
	}
	p.Add(doc.Heading{Level: 2, Text: "What failed"}, doc.StackedTable{Table: table})
	if shown < len(all) {
		p.Add(doc.Paragraph{Text: "And " + english.Number(len(all)-shown) + " more, under Faults and gaps."})
	}
}

func (f *Subject) name() string {
	return strings.TrimSpace(f.Clause + " " + f.Code + english.Choose(f.Contract == "", "", ", "+f.Contract))
}

func (f *Fault) badge() doc.Cell {
	switch {
	case f.Status == Closed:
		return doc.Cell{Text: f.standing(), Tone: doc.Muted}
	case f.State == string(reports.Error):
		return doc.Cell{Text: f.standing(), Tone: doc.Bad}
	}
	return doc.Cell{Text: f.standing(), Tone: doc.Warn}
}

func (p page) grid() {
	var lanes []view.Lane
	for _, v := range p.Vendors {
		lanes = append(lanes, view.Lane{Name: english.Choose(len(p.Vendors) > 1, title(v.Name), ""), Products: v.Products, Days: v.Grid})
	}
	months, legend := view.Grids(lanes...)
	p.Section("Product by day")
	p.Add(legend)
	for len(months) > 0 {
		empty := slices.IndexFunc(months, func(m view.Month) bool { return !m.Empty })
		if empty < 0 {
			empty = len(months)
		}
		if empty > 2 { // One stray date can stretch the period over years.
			p.Add(doc.Paragraph{Text: "Every day from " + months[0].Caption + " to " + months[empty-1].Caption + " is a gap.", Tone: doc.Bad})
			months = months[empty:]
			continue
		}
		p.Add(months[0].Grid)
		months = months[1:]
	}
}

func (p page) scorecard() {
	card := p.Scorecard
	p.Section("Scorecard")
	p.Add(doc.Paragraph{Text: card.basis()})
	if card.ClauseDays > 0 {
		totals := doc.Table{Header: []string{"Vendor", "Clean clause-days", "Clause-days with an error", "Days with an error"}, Widths: []float64{3, 2, 2, 2}}
		clauses := doc.Table{Header: []string{"Days with an error, by clause", "Days compared"}, Widths: []float64{3, 2}}
		for _, score := range card.Scores {
			totals.Rows = append(totals.Rows, doc.Texts(title(score.Vendor), card.clean(score), english.Number(score.FaultyClauseDays), english.Number(score.FaultyDays)))
			clauses.Header, clauses.Widths = append(clauses.Header, title(score.Vendor)), append(clauses.Widths, 2)
		}
		var clean []string
		for _, c := range card.Clauses {
			if slices.Max(c.FaultyDays) == 0 {
				clean = append(clean, c.Clause)
				continue
			}
			row := doc.Texts(c.Clause+" "+c.Title, english.Number(c.Days))
			for _, n := range c.FaultyDays {
				row = append(row, doc.Cell{Text: english.Number(n), Tone: map[bool]doc.Tone{true: doc.Bad}[n > 0]})
			}
			clauses.Rows = append(clauses.Rows, row)
		}
		p.Add(totals)
		if clauses.Rows != nil {
			p.Add(clauses)
		}
		p.list("Clean for every vendor.", clean)
	}
	p.list("Not compared, since no day had them checked in full for all.", card.NotCompared)
}

func (p page) list(label string, items []string) {
	if items != nil {
		p.Add(doc.Paragraph{Label: label, Text: strings.Join(items, ", ") + ".", Tone: doc.Muted})
	}
}

func faultTable(last string) doc.Table {
	return doc.Table{Header: []string{"Fault", "First seen", "Last seen", "Days", last}, Widths: []float64{9, 2.3, 2.3, 1.2, 3.2}}
}

func faultRow(f *Subject, span Span, last doc.Cell) []doc.Cell {
	return append(doc.Texts(f.name()+": "+details(f, span), inWords(span.FirstSeen), inWords(span.LastSeen), english.Number(span.DaysAffected)), last)
}

// inWords gives a date a form that reads well if it is wrapped.
func inWords(date string) string {
	t, err := time.Parse(time.DateOnly, date)
	if err != nil {
		return "no date"
	}
	return t.Format("2\u00a0Jan 2006")
}

func (p page) shared() {
	p.Section("Shared faults")
	if p.Shared == nil {
		p.Add(doc.Paragraph{Text: "No two vendors had the same fault on the same day."})
		return
	}
	table := faultTable("Vendors")
	for i := range p.Shared {
		f := &p.Shared[i]
		table.Rows = append(table.Rows, faultRow(&f.Subject, f.Span, doc.Cell{Text: english.List(titles(f.Vendors))}))
	}
	p.Add(doc.Paragraph{Text: sharedMeans})
	p.Table(table, faultsInDocument, "shared fault")
}

func (p page) faults() {
	p.Section("Faults and gaps")
	p.Add(doc.Paragraph{Tone: doc.Muted, Text: "Each fault is given once, as it was first seen. It is closed as corrected if a later run checked its clause in full, had its month and column, and did not find it. " +
		"It is closed as expired if it stood until its month expired, so that it was never put right. If no later run could have found it, it is not rechecked, and counts as open. " +
		"A missing day stays open until some run has rows for it."})
	for i := range p.Vendors {
		v := &p.Vendors[i]
		table := faultTable("Now")
		for j := range v.Faults {
			f := &v.Faults[j]
			table.Rows = append(table.Rows, faultRow(&f.Subject, f.Span, f.badge()))
		}
		p.Add(doc.Heading{Level: 3, Text: title(v.Name)})
		if table.Rows == nil {
			p.Add(doc.Paragraph{Text: "No run lists a fault."})
		} else {
			p.Table(table, faultsInDocument, "fault")
		}
		for _, hole := range view.First(v.holes(), linesInDocument, "gap") {
			p.Add(doc.Paragraph{Text: hole, Tone: doc.Bad})
		}
	}
}

// evidence puts the bundles that do not verify first.
func (p page) evidence() {
	p.Section("Evidence")
	table := doc.Table{Header: []string{"File", "Run", "SHA-256"}, Widths: []float64{3.7, 4.4, 10}}
	for _, run := range slices.SortedStableFunc(slices.Values(p.Runs), func(a, b Run) int { return min(len(b.Problems), 1) - min(len(a.Problems), 1) }) {
		table.Rows = append(table.Rows, append(doc.Texts(run.File, run.account()), doc.Cell{Text: run.SHA256, Mono: true}))
	}
	p.Table(table, linesInDocument, "run")
	if len(p.Runs) > len(p.Vendors) {
		p.Add(doc.Paragraph{Text: "A day's months are held to those of earlier runs. Its strikes are held to the day before only within one run, or where a run was given the previous delivery.", Tone: doc.Muted})
	}
}

func (r Run) account() string {
	parts := []string{r.Vendor, strings.Join(slices.Compact([]string{r.From, r.To}), " to "), strings.ToLower(r.Headline)}
	switch {
	case r.Problems != nil:
		parts = append(parts, "does not verify")
	case r.Kind == "bundle":
		parts = append(parts, "verified", "signed by "+cmp.Or(r.Signer, "nobody"))
	}
	if r.Use != counted {
		parts = append(parts, strings.ReplaceAll(r.Use, "-", " the "))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}
