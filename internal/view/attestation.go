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
	failuresAttested = 5
	causesAttested   = 2
	caveatsAttested  = 600 // characters
)

// inScope counts the clauses that apply, and those of them that were checked in
// full. Products that were neither owed nor sent are out of scope.
func inScope(r *reports.Report) (checked, all int) {
	for i := range r.Clauses {
		c := &r.Clauses[i]
		unowed := c.Absent && len(r.Settings.Products) > 0 && !owes(r, c)
		if StandingOf(c) != NotApplicable && !unowed {
			checked, all = checked+count(CheckedInFull(c)), all+1
		}
	}
	return checked, all
}

// owes reports whether the user named a clause's product as owed.
func owes(r *reports.Report, c *reports.Clause) bool {
	return slices.ContainsFunc(r.Settings.Products, func(name string) bool {
		return strings.EqualFold(name, c.Product) || strings.EqualFold(name, Chapter(c.Clause))
	})
}

func inPartOnly(r *reports.Report) bool {
	checked, all := inScope(r)
	return r.Verdict == reports.Conforms && checked < all
}

// Conclusion is the result in a sentence. A pass under resolutions has a second.
func Conclusion(r *reports.Report) string {
	if r.Verdict == reports.Conforms {
		return strings.TrimSpace(result(r) + " " + Reliance(r.Resolutions))
	}
	return result(r)
}

func result(r *reports.Report) string {
	subject := english.Choose(r.Kind == "conform", "engine", "feed")
	checked, all := inScope(r)
	scope := extent(r, all) + english.Choose(all < len(r.Clauses), " in scope", "")
	rows := english.Count(r.Summary.Rows, Unit(r))
	accepted := ""
	if n := r.Summary.Waived + r.Summary.Known; n > 0 {
		accepted = ", apart from " + english.Count(n, "accepted finding")
	}
	switch {
	case inPartOnly(r):
		return fmt.Sprintf("In part only: %s of the %s %s checked in full, and nothing in %s fails what was checked%s.", english.Number(checked), scope, english.Choose(checked == 1, "was", "were"), rows, accepted)
	case r.Verdict == reports.Conforms:
		return fmt.Sprintf("The %s conforms to all %s, over %s%s.", subject, scope, rows, accepted)
	}
	var reasons []string
	if n := Cover(r.Clauses)[Failed]; n > 0 {
		reasons = append(reasons, fmt.Sprintf("%d of the %s %s", n, scope, english.Choose(n == 1, "fails", "fail")))
	}
	if slices.ContainsFunc(r.Findings, func(f reports.Finding) bool { return f.Clause == "" && Failing(r, &f) }) {
		reasons = append(reasons, "the delivery itself is faulty")
	}
	verb := english.Choose(reasons == nil, "is not shown to conform", "does not conform")
	if n := len(r.Unmet); n > 0 {
		reasons = append(reasons, english.Count(n, "required clause")+" could not be checked in full")
	}
	return strings.TrimSuffix(fmt.Sprintf("The %s %s: %s", subject, verb, english.List(reasons)), ": ") + "."
}

// Particulars says what was examined, by whom and when.
func Particulars(r *reports.Report) []Fact {
	made := Fact{"Made", r.Generated + " by rulecheck " + r.Tool}
	var products, files []string
	for _, c := range r.Clauses {
		if !c.Absent && c.Product != "" {
			products = append(products, fmt.Sprintf("%s (%s)", c.Product, Chapter(c.Clause)))
		}
	}
	for _, in := range r.Inputs {
		files = append(files, in.File)
	}
	examined := english.Count(r.Summary.Rows, Unit(r)) + " in " + english.Some(files, 2)
	all := []Fact{{"Examined", r.Settings.Subject}, {"Products", english.List(slices.Compact(products))}, {"Run", examined}, {"Sign-off", SignOffs(r)}, made}
	if r.Kind != "conform" {
		all = []Fact{
			{"Vendor", cmp.Or(r.Settings.Vendor, "not named")}, {"Period", period(r)}, {"Products", cmp.Or(all[1].Value, "none")},
			{"Owed", cmp.Or(Owed(r), "not stated, so only what the feed itself implies")}, {"Examined", examined},
			{"Resolutions", Resolutions(r.Resolutions)}, {"Calendar", calendars(r)},
			{"Sign-off", SignOffs(r)}, {"Prepared by", cmp.Or(r.Settings.Preparer, "not named")}, made,
		}
	}
	return slices.DeleteFunc(all, func(f Fact) bool { return f.Value == "" })
}

// period gives the trade dates that have rows.
func period(r *reports.Report) string {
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
	tone := tones[string(p.Verdict)]
	if inPartOnly(p.Report) || tone == doc.Good && p.Summary.Waived+p.Summary.Known+Inferred(p.Resolutions) > 0 {
		tone = doc.Warn
	}
	p.Add(doc.Banner{Tone: tone, Word: Word(p.Report), Text: Conclusion(p.Report)})
	p.Facts(Particulars(p.Report)...)
	p.failures()
	for i := range p.Diagnoses {
		if text := "Likely cause: " + Diagnosis(p.Report, &p.Diagnoses[i]); i < causesAttested {
			p.Add(doc.Paragraph{Text: text})
		} else {
			later = append(later, text)
		}
	}
	p.coverage()
	later = append(later, p.Caveats(Caveats(p.Report))...)
	p.Signatures(p.Settings.Preparer)
	return later
}

// Caveats adds as many as a first page has room for, and returns the others.
// Advice on flags is for further down, so a caveat with some is also returned whole.
func (p *Page) Caveats(caveats []string) (later []string) {
	room := caveatsAttested
	for i, caveat := range caveats {
		if room -= max(len(caveat), 120); room < 0 {
			p.Add(doc.Paragraph{Text: "See " + english.Count(len(caveats)-i, "further note") + " under Notes.", Tone: doc.Warn})
			return append(later, caveats[i:]...)
		}
		plain := withoutFlags(caveat)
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

func (p *page) failures() {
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
		table.Rows = append(table.Rows, doc.Texts(cmp.Or(s.Clause, "feed"), cmp.Or(Code(p.Report, s.Code).Title, s.Code), where, found))
	}
	s := p.Summary
	total := fmt.Sprintf("In all, %s and %s", english.Count(s.Errors, "error"), english.Count(s.Warnings, "warning"))
	if s.Waived+s.Known > 0 {
		total += fmt.Sprintf("; %s waived, and %s known from the baseline", english.Number(s.Waived), english.Number(s.Known))
	}
	if more := len(table.Rows) - failuresAttested; more > 0 {
		table.Rows, total = table.Rows[:failuresAttested], "And "+english.Number(more)+" more, under Findings. "+total
	}
	if table.Rows != nil {
		p.Add(table)
	} else if total = "No finding fails the run. " + total; len(p.Counts) == 0 {
		total = "No fault was found"
	}
	p.Add(doc.Paragraph{Text: total + "."})
}

func (p *page) coverage() {
	c := Cover(p.Clauses)
	share := func(paint doc.Paint, s Standing) doc.Share {
		return doc.Share{Paint: paint, Count: c[s], Meaning: string(s)}
	}
	meter := doc.Meter{share(doc.Whole, Passed), share(doc.Most, PassedInPart), share(doc.Caution, Excused), share(doc.Wrong, Failed), share(doc.Little, NotChecked)}
	text := "Of " + extent(p.Report, len(p.Clauses))
	if n := c[NotApplicable]; n > 0 {
		text += fmt.Sprintf(", %d %s not applicable. Of the other %d", n, english.Choose(n == 1, "is", "are"), meter.Total())
	}
	p.Add(doc.Heading{Level: 2, Text: "How much was covered"}, doc.Paragraph{Text: text + ":"}, meter)
	topics := map[string][]string{}
	for _, g := range Gaps(p.Report) {
		topic := strings.ToLower(g.Title)
		if g.Title == otherProducts {
			topic = "every clause where there are " + g.Reason
		}
		if label := english.Choose(g.Standing == NotChecked, "Not checked", "Checked only in part"); g.Standing != NotApplicable && !slices.Contains(topics[label], topic) {
			topics[label] = append(topics[label], topic)
		}
	}
	for _, label := range []string{"Checked only in part", "Not checked"} {
		if these := topics[label]; these != nil {
			p.Add(doc.Paragraph{Text: label + ", for one product or more: " + strings.Join(these[:min(len(these), 12)], "; ") + english.Choose(len(these) > 12, "; and others.", ".")})
		}
	}
}
