package view

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// What a document shows of long lists; the JSON report has them whole.
const (
	groupsInDocument = 40
	rowsInDocument   = 60
	monthsInDocument = 12
)

var tones = map[string]doc.Tone{
	string(Passed): doc.Good, string(PassedInPart): doc.Warn, string(Failed): doc.Bad, string(Excused): doc.Warn,
	string(NotChecked): doc.Muted, string(NotApplicable): doc.Muted,
	"error": doc.Bad, "warning": doc.Warn, "waived": doc.Warn, "known": doc.Muted, "used": doc.Good, "unused": doc.Warn, "expired": doc.Bad,
}

type page struct {
	*reports.Report
	*Page
	scope Scope
}

// Document lays a report out for an auditor. The first page is an attestation,
// and the rest is what it stands on.
func Document(r *reports.Report) *doc.Document {
	heading := english.Choose(r.Kind == "conform", "Conformance to the features", "Feed check against the rulebook")
	p := &page{r, NewPage(Word(r), heading, r.Generated), ScopeOf(r)}
	later := p.attestation()
	p.Add(doc.PageBreak{})
	later = append(later, Housekeeping(r)...)
	if later != nil {
		p.Section("Notes")
		for _, notice := range later {
			p.Add(doc.Paragraph{Text: notice})
		}
	}
	p.calendar()
	p.findings()
	p.clauses()
	p.beyondRules()
	p.drawings()
	p.reliance()
	p.filesAndHashes()
	return &p.Document
}

func (p *page) calendar() {
	if len(p.Days) < 2 {
		return
	}
	c := NewCalendar(p.Report)
	lane := Lane{Products: c.Products}
	for _, d := range c.Days {
		lane.Days = append(lane.Days, d.ProductDay)
	}
	months, legend := Grids(lane)
	p.Section("Days")
	p.Add(doc.Paragraph{Text: "A fault marks every day on which it stands.", Tone: doc.Muted}, legend)
	if all := len(months); all > monthsInDocument {
		months = slices.DeleteFunc(months, func(m Month) bool { return m.Worst == DayPassed || m.Worst == DayInPart })
		text := fmt.Sprintf("Of %d months, %d have findings or gaps", all, len(months))
		p.Add(doc.Paragraph{Text: text + english.Choose(len(months) > monthsInDocument, `. The first of them follow; "rulecheck summary" draws them all.`, ", and only those are drawn.")})
	}
	for _, m := range months[:min(len(months), monthsInDocument)] {
		p.Add(m.Grid)
	}
}

func (p *page) drawings() {
	for i := range p.Ladders {
		if i == 0 {
			p.Section("Ladders")
			p.Add(doc.Paragraph{Text: "These are only a few of the ladders that were checked.", Tone: doc.Muted})
		}
		l := &p.Ladders[i]
		caption := fmt.Sprintf("The underlying settled at %s, so %s is at the money.", l.Settle, l.AtTheMoney)
		if l.Beyond > 0 {
			caption += fmt.Sprintf(" Listed too far out to draw: %s.", english.Count(l.Beyond, "option"))
		}
		subject := Single(&reports.Finding{Product: l.Product, ContractMonth: l.ContractMonth, TradeDate: l.TradeDate}).Subject()
		p.Add(doc.Heading{Level: 3, Text: subject}, doc.Paragraph{Text: caption, Tone: doc.Muted}, drawLadder(l))
	}
}

func (p *page) findings() {
	p.Section("Findings")
	if len(p.Findings) == 0 {
		p.Add(doc.Paragraph{Text: "There are none."})
	} else {
		counts := doc.Table{Header: []string{"Code", "Count", "Meaning", "Remedy"}, Widths: []float64{3.4, 1.3, 7.5, 7.5}}
		for _, c := range p.Codes {
			counts.Rows = append(counts.Rows, doc.Texts(c.Code, english.Number(p.Counts[c.Code]), c.Explanation, c.Remedy))
		}
		p.Add(doc.StackedTable{Table: counts}, doc.Filter{Noun: "groups"})
	}
	stated := map[string]bool{}
	for _, s := range Sections(p.Findings) {
		p.Add(p.card(s, !stated[s.Clause]))
		stated[s.Clause] = true
	}
	if p.Baseline != nil && len(p.Baseline.Fixed) > 0 {
		p.Section("Fixed since the baseline")
		for _, s := range Sections(p.Baseline.Fixed) {
			s.State = "fixed"
			p.Add(p.card(s, false))
		}
	}
}

func (p *page) card(s *Section, firstOfClause bool) doc.Card {
	tone := cmp.Or(tones[s.State], doc.Good)
	heading := doc.Heading{Level: 3, Text: strings.TrimSpace(s.Clause + " " + s.Code), Badge: doc.Cell{Text: s.State + " × " + english.Number(s.Findings), Tone: tone}}
	if title := Code(p.Report, s.Code).Title; title != "" {
		heading.Text += ": " + lowerFirst(title)
	}
	card := doc.Card{Tone: tone, Facets: []doc.Facet{{Name: "Product", Value: s.Product}, {Name: "Code", Value: s.Code}, {Name: "State", Value: s.State}}}
	i := slices.IndexFunc(p.Clauses, func(c reports.Clause) bool { return c.Clause == s.Clause })
	if firstOfClause && i >= 0 {
		heading.ID = doc.Anchor(s.Clause)
	}
	card.Blocks = []doc.Block{heading}
	if i >= 0 && p.Clauses[i].Statement != "" && s.State != "fixed" {
		card.Blocks = append(card.Blocks, doc.Paragraph{Text: strings.ReplaceAll(p.Clauses[i].Statement, "\n\n", " "), Tone: doc.Muted})
	}
	groups, rest := s.First(groupsInDocument)
	for _, g := range groups {
		prose, scenario := g.Parts(p.Report)
		item := doc.Item{Title: doc.Cell{Text: cmp.Or(g.Subject(), s.Code)}, Aside: g.Where(), Lines: prose, Code: strings.Join(scenario, "\n")}
		p.quote(&item, g.Finding)
		for _, f := range g.Members[1:] {
			item.Keywords += f.Strike + " "
		}
		card.Blocks = append(card.Blocks, item)
	}
	if rest > 0 {
		card.Blocks = append(card.Blocks, doc.Paragraph{Text: fmt.Sprintf("And %s like these; the JSON, CSV and XLSX reports list them.", english.Count(rest, "more finding")), Tone: doc.Warn})
	}
	if capped := CappedCode(p.Report, s.Code); capped != "" && s.State != "fixed" {
		card.Blocks = append(card.Blocks, doc.Paragraph{Text: capped, Tone: doc.Warn})
	}
	return card
}

// quote adds a finding's source row, under its file's header if the report has that.
func (p *page) quote(item *doc.Item, f *reports.Finding) {
	if f.Source == "" {
		return
	}
	header := p.Headers[f.File]
	if record := pair(header, f.Source); record != nil {
		item.Blocks = append(item.Blocks, record)
	} else {
		item.Code = strings.TrimPrefix(header+"\n"+f.Source, "\n")
	}
}

// pair returns nil unless some delimiter splits a header and a row alike.
func pair(header, row string) (record doc.Record) {
	split := func(line string, delimiter rune) []string {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma = delimiter
		cells, err := reader.ReadAll()
		if err != nil || len(cells) != 1 {
			return nil
		}
		return cells[0]
	}
	for _, delimiter := range "\t|;," {
		if names, values := split(header, delimiter), split(row, delimiter); len(names) > max(len(record), 1) && len(names) == len(values) {
			record = make(doc.Record, len(names))
			for i := range names {
				record[i] = doc.Field{Name: names[i], Value: values[i]}
			}
		}
	}
	return record
}

func (p *page) reliance() {
	if len(p.Waivers) > 0 {
		p.Section("Waivers")
		table := doc.Table{Header: []string{"Code", "Scope", "Reason", "Owner", "Until", "Findings", "Status"}, Widths: []float64{3, 3, 5, 3, 2.3, 1.8, 1.8}}
		order := func(w reports.Waiver) int { return slices.Index([]string{"expired", "used", "unused"}, w.Status) }
		for _, w := range slices.SortedStableFunc(slices.Values(p.Waivers), func(a, b reports.Waiver) int { return order(a) - order(b) }) {
			table.Rows = append(table.Rows, append(doc.Texts(w.Code, w.Scope, w.Reason, w.Owner, w.Until, english.Number(w.Matched)), doc.Cell{Text: w.Status, Tone: tones[w.Status]}))
		}
		p.Table(table, rowsInDocument, "waiver")
	}
	p.ResolutionTable(p.Resolutions)
	if len(p.Readings) > 0 {
		p.Section("Readings")
		p.Add(doc.Paragraph{Text: "Where a chapter is unclear, this run read it as follows. The readings are model-made, and are not the exchange's.", Tone: doc.Muted})
		for _, r := range p.Readings {
			p.Add(doc.Paragraph{Label: r.ID + " " + r.Title + ".", Text: r.Text})
		}
	}
}

func (p *page) filesAndHashes() {
	p.Section("Files and hashes")
	p.Facts(
		Fact{"Fails on", english.Choose(p.Settings.FailOn == reports.Warning, "errors and warnings", "errors")},
		Fact{"Required", strings.Join(p.Settings.Require, ", ")}, Fact{"As of", p.Settings.AsOf},
	)
	table := doc.Table{Header: []string{"File", "Read as", "SHA-256"}, Widths: []float64{4.7, 3.4, 10}}
	var inferred []doc.Block
	for i := range p.Inputs {
		in := &p.Inputs[i]
		read := strings.Join(slices.DeleteFunc([]string{in.Role, in.Format, in.Profile}, func(s string) bool { return s == "" }), ", ")
		table.Rows = append(table.Rows, append(doc.Texts(in.File, read+"; "+Account(p.Report, in)), doc.Cell{Text: in.SHA256, Mono: true}))
		if len(in.Inferred) > 0 && (i == 0 || !slices.Equal(in.Inferred, p.Inputs[i-1].Inferred)) {
			inferred = append(inferred, doc.Paragraph{Label: "Inferred from " + in.File + ".", Text: english.Sentence(strings.Join(in.Inferred, "; "))})
		}
	}
	for _, rule := range append(slices.Clip(p.Rules), reports.RuleFile{File: "All the rules", SHA256: p.RulesSHA256}) {
		table.Rows = append(table.Rows, append(doc.Texts(rule.File, rule.Kind), doc.Cell{Text: rule.SHA256, Mono: true}))
	}
	p.Add(doc.StackedTable{Table: table})
	p.Add(inferred...)
	p.Add(doc.Paragraph{Text: fmt.Sprintf("Made by rulecheck %s, in report format %d.", p.Tool, p.Version), Tone: doc.Muted})
}
