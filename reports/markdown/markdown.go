// Package markdown writes a report for a CI job's summary page.
package markdown

import (
	"fmt"
	"io"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// These keep a summary under the 1 MiB that GitHub accepts.
const (
	groupsPerSection = 10
	mostRows         = 300
)

// escaper also breaks up what GitHub would turn into a link or a mention.
var escaper = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", `\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`,
	"~", `\~`, "$", `\$`, "!", `\!`, "#", "#<!---->", "@", "@<!---->", "://", ":<!---->//", "www.", "www<!---->.",
)

func escape(text string) string { return escaper.Replace(safetext.Line(text)) }

// Write writes the report.
func Write(w io.Writer, r *reports.Report) error {
	var b strings.Builder
	fmt.Fprintf(&b, "## rulecheck: %s\n\n%s\n", view.Word(r), escape(view.Headline(r)))
	if others := view.OtherProducts(r); others != "" {
		fmt.Fprintf(&b, "\n%s\n", escape(others))
	}
	for _, label := range view.Labels(r) {
		fmt.Fprintf(&b, "\n**%s:** %s\n", label.Name, escape(label.Value))
	}
	fmt.Fprintf(&b, "\n**Basis:** %s\n", escape(view.Basis(r)))
	for i := range r.Diagnoses {
		fmt.Fprintf(&b, "\n**Likely cause:** %s\n", escape(view.Diagnosis(r, &r.Diagnoses[i])))
	}
	for _, notice := range view.Notices(r) {
		fmt.Fprintf(&b, "\n> %s\n", escape(notice))
	}
	findings(&b, r, "Findings", r.Findings)
	if r.Baseline != nil {
		findings(&b, r, "Fixed since the baseline", r.Baseline.Fixed)
	}
	var gaps, inputs [][]string
	for _, g := range view.Gaps(r) {
		gaps = append(gaps, []string{g.Title, strings.Join(g.Clauses, ", "), g.Status(), g.Why()})
	}
	for i := range r.Inputs {
		inputs = append(inputs, []string{r.Inputs[i].File, view.Account(r, &r.Inputs[i]), r.Inputs[i].SHA256})
	}
	evidence := view.EvidenceRows(r)
	table(&b, view.EvidenceHeading, evidence[0], evidence[1:])
	table(&b, "Not checked in full", []string{"Topic", "Clauses", "Status", "Why"}, gaps)
	table(&b, "Inputs", []string{"File", "Rows", "SHA-256"}, inputs)
	_, err := io.WriteString(w, b.String())
	return err
}

func findings(b *strings.Builder, r *reports.Report, title string, all []reports.Finding) {
	var rows [][]string
	for _, s := range view.Sections(all) {
		groups, rest := s.First(groupsPerSection)
		for _, g := range groups {
			lines := g.Lines(r)
			rows = append(rows, []string{s.Label(), s.Code, s.State, g.Subject(), english.Sentence(lines[0]) + " " + strings.Join(lines[1:], " "), g.Where()})
		}
		if rest > 0 {
			rows = append(rows, []string{s.Label(), s.Code, s.State, "", "and " + english.Count(rest, "more finding"), ""})
		}
	}
	table(b, title, []string{"Clause", "Code", "State", "Contract", "Finding", "Where"}, rows)
}

func table(b *strings.Builder, title string, header []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	fmt.Fprintf(b, "\n### %s\n\n| %s |\n|%s\n", title, strings.Join(header, " | "), strings.Repeat("---|", len(header)))
	for _, row := range rows[:min(len(rows), mostRows)] {
		for _, cell := range row {
			b.WriteString("| " + escape(strings.TrimSpace(cell)) + " ")
		}
		b.WriteString("|\n")
	}
	if len(rows) > mostRows {
		fmt.Fprintf(b, "\nAnd %s; the JSON report has them.\n", english.Count(len(rows)-mostRows, "more row"))
	}
}
