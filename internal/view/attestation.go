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

// These keep the attestation to one page.
const (
	failuresAttested    = 5
	causesAttested      = 2
	caveatsAttested     = 5
	chapterlessAttested = 5
)

// Particulars says what was examined, by whom and when.
func Particulars(r *reports.Report) []Fact {
	made := Fact{"Made", r.Generated + " by rulecheck " + r.Tool}
	var products, files []string
	for _, c := range ScopeOf(r) {
		if c.Product != "" {
			products = append(products, fmt.Sprintf("%s (%s)", c.Product, Chapter(c.Clause)))
		}
	}
	if codes := chapterless(r); codes != nil {
		products = append(products, english.Some(codes, chapterlessAttested)+" (no chapter)")
	}
	for _, in := range r.Inputs {
		if holdsOptions(&in) || r.Kind == "conform" { // The rows of other inputs are not among those counted.
			files = append(files, in.File)
		}
	}
	examined := english.Count(r.Summary.Rows, Unit(r)) + " in " + english.Some(files, 2)
	all := []Fact{{"Examined", r.Settings.Subject}, {"Products", english.List(slices.Compact(products))}, {"Run", examined}, made}
	if r.Kind != "conform" {
		all = []Fact{
			{"Vendor", cmp.Or(r.Settings.Vendor, "not named")}, {"Period", Period(r)}, {"Products", cmp.Or(all[1].Value, "none")},
			{"Owed", cmp.Or(Owed(r), "not stated, so only what the feed itself implies")}, {"Examined", examined},
			{"Resolutions", Resolutions(r.Resolutions)}, {"Calendar", calendars(r)},
			{"Prepared by", cmp.Or(r.Settings.Preparer, "not named")}, made,
		}
	}
	return slices.DeleteFunc(all, func(f Fact) bool { return f.Value == "" })
}

// Period gives the trade dates that have rows.
func Period(r *reports.Report) string {
	switch dates := NewCalendar(r).dates[""]; len(dates) {
	case 0:
		return "the rows bear no trade date"
	case 1:
		return dates[0]
	default:
		return fmt.Sprintf("%s to %s, with rows on %s", dates[0], dates[len(dates)-1], english.Count(len(dates), "day"))
	}
}

// attestation is the first page. It returns the notices that found no room there.
func (p *page) attestation() (later []string) {
	p.Add(doc.Banner{Tone: Tone(p.Report), Word: Word(p.Report), Text: Conclusion(p.Report)})
	if others := OtherProducts(p.Report); others != "" {
		p.Add(doc.Paragraph{Text: others, Tone: doc.Warn})
	}
	p.Facts(Particulars(p.Report)...)
	p.Add(doc.Paragraph{Label: "Basis.", Text: Basis(p.Report)})
	// What was covered comes further down, but has first claim to the room.
	covered := &page{p.Report, &Page{}, p.scope}
	covered.coverage()
	reserved := linesAboveSignatures - covered.Room()
	p.failures(p.Room() - reserved)
	for i := range p.Diagnoses {
		text := "Likely cause: " + Diagnosis(p.Report, &p.Diagnoses[i])
		if i < causesAttested && p.Room()-reserved > lines(text, lineLength) {
			p.Add(doc.Paragraph{Text: text})
		} else {
			later = append(later, text)
		}
	}
	p.Add(covered.Blocks...)
	later = append(later, p.Caveats(Caveats(p.Report))...)
	p.Signatures(p.Settings.Preparer)
	return later
}

// Caveats adds as many as a first page has room for, and returns the others.
// Advice on flags is for further down, so a caveat with some is also returned whole.
func (p *Page) Caveats(caveats []string) (later []string) {
	for i, caveat := range caveats {
		plain := withoutFlags(caveat)
		if i == caveatsAttested || p.Room() < lines(plain, lineLength) {
			p.Add(doc.Paragraph{Text: "See " + english.Count(len(caveats)-i, "further note") + " under Notes.", Tone: doc.Warn})
			return append(later, caveats[i:]...)
		}
		if plain != caveat {
			later = append(later, caveat)
		}
		p.Add(doc.Paragraph{Text: plain, Tone: doc.Warn})
	}
	return later
}

// withoutFlags cuts a text short before the first sentence or part of one that
// names a flag, unless that would leave nothing.
func withoutFlags(text string) string {
	before, _, found := strings.Cut(text, " --")
	end := max(strings.LastIndex(before+" ", ". "), strings.LastIndex(before+" ", "; "))
	if !found || end < 0 {
		return text
	}
	return before[:end] + "."
}

// failures lists as many as fit in some lines, and at least one.
func (p *page) failures(room int) {
	p.Add(doc.Heading{Level: 2, Text: "What failed"})
	table := doc.Table{Header: []string{"Clause", "Fault", "Where", "Findings"}, Widths: []float64{2.3, 7.5, 7.5, 1.9}}
	unlisted := Unlisted(p.Report)
	for _, s := range Sections(p.Findings) {
		if !Failing(p.Report, s.Groups[0].Finding) {
			continue
		}
		where := cmp.Or(s.Groups[0].Subject(), s.Groups[0].Where())
		if len(s.Groups) > 1 {
			where += ", and " + english.Number(len(s.Groups)-1) + " more"
		}
		found := english.Number(s.Findings) + english.Choose(unlisted[s.Code] > 0, "+", "")
		table.Rows = append(table.Rows, doc.Texts(s.Label(), cmp.Or(Code(p.Report, s.Code).Title, s.Code), where, found))
	}
	for i := range p.scope {
		if c := &p.scope[i]; p.failsUnlisted(c) {
			table.Rows = append(table.Rows, doc.Texts(c.Clause, c.Title, "not listed", english.Number(c.Errors+c.Warnings)))
		}
	}
	s := p.Summary
	total := fmt.Sprintf("In all, %s and %s", english.Count(s.Errors, "error"), english.Count(s.Warnings, "warning"))
	if s.Waived+s.Known > 0 {
		total += fmt.Sprintf("; %s waived, and %s known from the baseline", english.Number(s.Waived), english.Number(s.Known))
	}
	const around = 7 // lines, for the headings, the total and a note
	shown := min(max((room-around)/2, 1), failuresAttested)
	if more := len(table.Rows) - shown; more > 0 {
		table.Rows, total = table.Rows[:shown], "And "+english.Number(more)+" more, under Findings. "+total
	}
	switch {
	case table.Rows != nil:
		p.Add(table)
	case len(p.Counts) == 0:
		total = "No fault was found"
	default:
		total = "No finding fails the run. " + total
	}
	p.Add(doc.Paragraph{Text: Sentences(total+".", Capped(p.Report))})
}

// failsUnlisted reports whether a clause fails only by findings that the cap keeps off the list.
func (p *page) failsUnlisted(c *reports.Clause) bool {
	listed := slices.ContainsFunc(p.Findings, func(f reports.Finding) bool { return f.Clause == c.Clause && Failing(p.Report, &f) })
	return StandingOf(c) == Failed && !listed
}

func (p *page) coverage() {
	c := Cover(p.scope)
	share := func(paint doc.Paint, s Standing) doc.Share {
		return doc.Share{Paint: paint, Count: c[s], Meaning: string(s)}
	}
	meter := doc.Meter{share(doc.Whole, Passed), share(doc.Most, PassedInPart), share(doc.Caution, Excused), share(doc.Wrong, Failed), share(doc.Little, NotChecked)}
	text := "Of the " + extent(p.Report, p.scope) + english.Choose(p.Kind == "conform", ":", ", which are those that apply to the products that the feed has or owes:")
	p.Add(doc.Heading{Level: 2, Text: "How much was covered"}, doc.Paragraph{Text: text}, meter)
	inPart := p.scope.LeftOut()
	unchecked := func(c *reports.Clause) bool { return StandingOf(c) == NotChecked }
	p.topics("Checked only in part", inPart.where(func(c *reports.Clause) bool { return !unchecked(c) }))
	p.topics("Not checked", inPart.where(func(c *reports.Clause) bool { return unchecked(c) && !c.MayApply }))
	p.topics("Not checked, since it cannot be told whether it applies", inPart.where(func(c *reports.Clause) bool { return unchecked(c) && c.MayApply }))
	p.topics("Passed only on a lesser term", p.scope.OnLesserTerms())
	var sources []string
	for i := range p.Evidence {
		e := &p.Evidence[i]
		sources = append(sources, lowerFirst(e.Title)+" ("+string(EvidenceStanding(e))+")")
	}
	if sources != nil {
		p.Add(doc.Paragraph{Text: EvidenceHeading + ", which counts as no clause: " + english.List(sources) + "."})
	}
}

func (p *page) topics(label string, some Scope) {
	if some != nil {
		p.Add(doc.Paragraph{Text: label + ": " + p.scope.Topics(some) + "."})
	}
}
