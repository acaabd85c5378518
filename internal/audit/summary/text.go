package summary

import (
	"cmp"
	"fmt"
	"io"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/terminal"
	"rulecheck/internal/view"
)

// linesInText is how many of each list the text shows.
const linesInText = 10

// WriteText writes a summary for a terminal or a log.
func WriteText(w io.Writer, s *Summary, colour bool) error {
	p := terminal.New(w, colour)
	p.Headline(view.Style(s.tone()), s.word(), s.period())
	p.Wrapped("", "", s.conclusion())
	if s.OtherProducts != "" {
		p.Wrapped(terminal.Yellow, "", s.OtherProducts)
	}
	for _, fact := range s.basis() {
		p.Wrapped("", "", fact.Name+": "+fact.Value)
	}
	for i := range s.Vendors {
		s.Vendors[i].print(p)
	}
	if card := s.Scorecard; card != nil {
		p.Line("\n" + p.Paint(terminal.Bold, "Scorecard"))
		p.Wrapped("", "  ", card.basis())
		for _, score := range card.Scores {
			if card.ClauseDays > 0 {
				p.Wrapped("", "  ", fmt.Sprintf("%s: %s clean, with errors on %s of those days", title(score.Vendor), card.clean(score), english.Number(score.FaultyDays)))
			}
		}
	}
	if s.Shared != nil {
		p.Line("\n" + p.Paint(terminal.Bold, "Shared faults"))
		p.Wrapped("", "  ", sharedMeans)
		for i := range s.Shared[:min(len(s.Shared), linesInText)] {
			f := &s.Shared[i]
			printFault(p, &f.Subject, f.Span, terminal.Yellow, english.List(titles(f.Vendors)))
		}
		printMore(p, len(s.Shared), "shared fault")
	}
	p.Line("")
	for _, note := range view.First(s.Notes, linesInText, "note") {
		p.Wrapped(terminal.Yellow, "", note)
	}
	p.Wrapped(terminal.Faint, "", "Read: "+s.sources())
	p.Wrapped(terminal.Faint, "", "Basis: "+s.Basis)
	return p.Flush()
}

func (v *Vendor) print(p *terminal.Printer) {
	p.Line("\n" + p.Paint(terminal.Bold, title(v.Name)) + "  " + p.Paint("", english.List(v.Products)))
	p.Wrapped("", "  ", v.headline())
	if v.LeftOut != nil {
		p.Wrapped("", "  ", v.leftOut())
	}
	for _, hole := range view.First(v.holes(), linesInText, "gap") {
		p.Wrapped(terminal.Red, "  ", hole)
	}
	for i := range v.Faults[:min(len(v.Faults), linesInText)] {
		f, style := &v.Faults[i], terminal.Yellow
		if f.Open && f.State == "error" {
			style = terminal.Red
		}
		printFault(p, &f.Subject, f.Span, style, f.standing())
	}
	printMore(p, len(v.Faults), "fault")
}

func printFault(p *terminal.Printer, f *Subject, span Span, style terminal.Style, aside string) {
	p.Head(cmp.Or(f.Clause, f.Evidence, "feed"), style, f.Code, f.Contract, aside)
	p.Wrapped("", "  ", span.when()+": "+details(f, span))
}

func printMore(p *terminal.Printer, all int, noun string) {
	if all > linesInText {
		p.Wrapped("", "  ", view.More(all-linesInText, noun))
	}
}
