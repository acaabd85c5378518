// Package text writes a report for a terminal or a log.
package text

import (
	"fmt"
	"io"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/terminal"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

const (
	groupsPerSection = 10
	inputsShown      = 4
	remarksShown     = 10
)

// Write writes the report with no colour.
func Write(w io.Writer, r *reports.Report) error { return write(w, r, false) }

// WriteColour writes the report with a terminal's colours.
func WriteColour(w io.Writer, r *reports.Report) error { return write(w, r, true) }

type printer struct {
	*reports.Report
	*terminal.Printer
}

func write(w io.Writer, r *reports.Report, colour bool) error {
	p := printer{r, terminal.New(w, colour)}
	p.Headline(view.Style(view.Tone(r)), view.Word(r), view.Headline(r))
	if others := view.OtherProducts(r); others != "" {
		p.Wrapped(terminal.Yellow, "", others)
	}
	for _, label := range view.Labels(r) {
		p.Wrapped("", "", label.Name+": "+label.Value)
	}
	if len(r.Diagnoses) > 0 {
		p.Line("")
	}
	for i := range r.Diagnoses {
		p.Wrapped(terminal.Bold, "", "Likely cause: "+view.Diagnosis(r, &r.Diagnoses[i]))
	}
	p.findings()
	p.fixed()
	for i, notice := range view.Notices(r) {
		if i == 0 {
			p.Line("")
		}
		p.Wrapped(terminal.Yellow, "", notice)
	}
	p.evidence()
	p.gaps()
	p.Line("")
	p.smallPrint()
	p.inputs()
	p.Wrapped(terminal.Faint, "", "Basis: "+view.Basis(r))
	return p.Flush()
}

func (p printer) findings() {
	sections := view.Sections(p.Findings)
	remedied := map[string]bool{}
	for _, s := range sections {
		groups, rest := s.First(groupsPerSection)
		p.Line("")
		for _, g := range groups {
			p.group(s, g)
		}
		if rest > 0 {
			p.Wrapped("", "  ", fmt.Sprintf("… and %s like these; --format json or csv lists them.", english.Count(rest, "more finding")))
		}
		if remedy := view.Code(p.Report, s.Code).Remedy; !remedied[s.Code] && remedy != "" && (s.State == "error" || s.State == "warning") {
			remedied[s.Code] = true
			p.Wrapped(terminal.Faint, "  ", "Remedy: "+remedy)
		}
	}
}

func (p printer) group(s *view.Section, g view.Group) {
	code, style := s.Code, terminal.Red
	if s.State != "error" {
		code, style = code+" ("+s.State+")", terminal.Yellow
	}
	clause, subject := s.Label(), g.Subject()
	p.Head(clause, style, code, subject, g.Where())
	prose, scenario := g.Parts(p.Report)
	for _, line := range prose {
		p.Wrapped("", "  ", line)
	}
	for _, line := range scenario {
		p.Line("    " + p.Paint("", line))
	}
}

func (p printer) fixed() {
	if p.Baseline == nil || len(p.Baseline.Fixed) == 0 {
		return
	}
	p.Line("\n" + p.Paint(terminal.Green, "Fixed since the baseline"))
	for _, s := range view.Sections(p.Baseline.Fixed) {
		groups, rest := s.First(groupsPerSection)
		for _, g := range groups {
			p.Wrapped("", "  ", fmt.Sprintf("%s  %s  %s: %s", s.Label(), s.Code, g.Subject(), g.Text()))
		}
		if rest > 0 {
			p.Wrapped("", "  ", "… and "+english.Count(rest, "more finding"))
		}
	}
}

// evidenceIsRoutine reports whether there is only the listing's shape, which is
// judged unasked, and it passes in full.
func (p printer) evidenceIsRoutine() bool {
	return len(p.Evidence) == 1 && p.Evidence[0].Source == "shape" && view.EvidenceStanding(&p.Evidence[0]) == view.Passed
}

func (p printer) evidence() {
	if p.evidenceIsRoutine() {
		return
	}
	for i := range p.Evidence {
		if i == 0 {
			p.Line("\n" + p.Paint(terminal.Bold, view.EvidenceHeading))
		}
		p.Wrapped("", "  ", view.EvidenceSummary(&p.Evidence[i]))
	}
}

func (p printer) gaps() {
	var standing view.Standing
	for _, g := range view.Gaps(p.Report) {
		if g.Standing == view.NotApplicable {
			continue
		}
		if g.Standing != standing {
			standing = g.Standing
			p.Line("\n" + p.Paint(terminal.Bold, g.Heading()))
		}
		p.Wrapped("", "  ", gapLine(g))
	}
}

func gapLine(g view.Gap) string {
	clauses := strings.Join(g.Clauses, ", ")
	if len(g.Clauses) > 2 {
		clauses = english.Count(len(g.Clauses), "clause")
	}
	return fmt.Sprintf("%s (%s): %s", g.Title, clauses, g.Why())
}

// smallPrint gives a line, and no section, to what asks nothing of the reader.
func (p printer) smallPrint() {
	for _, g := range view.Gaps(p.Report) {
		if g.Standing == view.NotApplicable {
			p.Wrapped(terminal.Faint, "", g.Heading()+": "+gapLine(g))
		}
	}
	if p.evidenceIsRoutine() {
		p.Wrapped(terminal.Faint, "", view.EvidenceSummary(&p.Evidence[0]))
	}
}

func (p printer) inputs() {
	for i := range p.Inputs[:min(len(p.Inputs), inputsShown)] {
		in := &p.Inputs[i]
		text := in.File + ": " + view.Account(p.Report, in)
		if in.Profile != "" && in.Profile != "native" {
			text += "; profile " + in.Profile
		}
		p.Wrapped(terminal.Faint, "", strings.Join(append([]string{text}, in.Inferred...), "; "))
	}
	if more := len(p.Inputs) - inputsShown; more > 0 {
		p.Wrapped(terminal.Faint, "", "and "+english.Count(more, "more file"))
		for _, remark := range view.First(p.laterRemarks(), remarksShown, "remark") {
			p.Wrapped(terminal.Faint, "", remark)
		}
	}
	var relied []string
	for _, r := range p.Readings {
		relied = append(relied, r.ID)
	}
	if p.Kind != "conform" && relied != nil {
		p.Wrapped(terminal.Faint, "", fmt.Sprintf(`Readings relied on: %s ("rulecheck explain %s")`, strings.Join(relied, " "), relied[0]))
	}
	var inferred []string
	for _, r := range p.Resolutions {
		if r.Inferred {
			inferred = append(inferred, fmt.Sprintf("Relied on an inferred resolution for %s from %s.", r.Product, r.Effective))
		}
	}
	for _, notice := range view.First(inferred, remarksShown, "inferred resolution") {
		p.Wrapped(terminal.Yellow, "", notice)
	}
}

// laterRemarks gives what was inferred of the files that are not shown, and of
// no file before them.
func (p printer) laterRemarks() (remarks []string) {
	said := map[string]bool{}
	for i := range p.Inputs {
		for _, remark := range p.Inputs[i].Inferred {
			if !said[remark] && i >= inputsShown {
				remarks = append(remarks, p.Inputs[i].File+": "+remark)
			}
			said[remark] = true
		}
	}
	return remarks
}
