// Package sarif writes a report as SARIF 2.1.0, for code-scanning tools.
package sarif

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// mostResults is the number beyond which GitHub refuses the whole file.
const mostResults = 25_000

var unmet = reports.Code{
	Code: "required-not-checked", Title: "A required clause was not checked in full",
	Explanation: "--require names this clause, but the inputs lack something that is needed to check the clause in full.",
	Remedy:      "Supply the column or the input that the message names. If earlier deliveries had it, ask the vendor why it is gone.",
}

type writer struct {
	*reports.Report
	codes      []reports.Code
	run        *sarif.Run
	invocation *sarif.Invocation
	seen       map[[sha256.Size]byte]int
}

// Write writes the report. A waived finding is no result, because GitHub would
// open an alert for it even if it were suppressed. The tool's notifications have
// those, and what was not checked.
func Write(w io.Writer, r *reports.Report) error {
	s := &writer{Report: r, codes: r.Codes, invocation: sarif.NewInvocation().WithExecutionSuccessful(true), seen: map[[sha256.Size]byte]int{}}
	if r.Unmet != nil {
		s.codes = append(slices.Clip(r.Codes), unmet)
	}
	driver := sarif.NewToolComponent().WithName("rulecheck").WithVersion(r.Tool)
	for _, c := range s.codes {
		say := sarif.NewMultiformatMessageString
		driver.AddRule(sarif.NewReportingDescriptor().WithID(c.Code).
			WithShortDescription(say().WithText(c.Title)).WithFullDescription(say().WithText(c.Explanation)).WithHelp(say().WithText(c.Remedy)))
	}
	s.run = sarif.NewRun().WithTool(sarif.NewTool().WithDriver(driver)).AddInvocation(s.invocation)
	s.notifications()
	s.results()
	log := sarif.NewReport()
	log.Runs = append(log.Runs, s.run)
	return safetext.WriteJSON(w, log)
}

func (s *writer) notify(level, text string) {
	s.invocation.AddToolExecutionNotification(sarif.NewNotification().WithLevel(level).WithMessage(message(text)))
}

func (s *writer) notifications() {
	for _, line := range view.Overview(s.Report) {
		s.notify("note", line)
	}
	for i := range s.Diagnoses {
		s.notify("note", "Likely cause: "+view.Diagnosis(s.Report, &s.Diagnoses[i]))
	}
	for _, notice := range view.Notices(s.Report) {
		s.notify("warning", notice)
	}
	for i := range s.Evidence {
		s.notify("note", view.EvidenceSummary(&s.Evidence[i]))
	}
	for _, g := range view.Gaps(s.Report) {
		s.notify("note", g.String())
	}
	for _, w := range s.Waivers {
		if w.Status == "used" {
			s.notify("note", fmt.Sprintf("Waived by %s until %s: %s (%s): %s", w.Owner, w.Until, english.Count(w.Matched, w.Code+" finding"), w.Scope, w.Reason))
		}
	}
}

// results come with those that fail the run first, in case there are too many.
func (s *writer) results() {
	var failing, others []*reports.Finding
	for i := range s.Clauses {
		if c := &s.Clauses[i]; slices.Contains(s.Unmet, c.Clause) {
			failing = append(failing, &reports.Finding{
				Code: unmet.Code, Clause: c.Clause, Product: c.Product, Severity: reports.Error,
				Message: fmt.Sprintf("required, but %s: %s", view.StandingOf(c), view.GapOf(c).Why()),
			})
		}
	}
	for i := range s.Findings {
		if f := &s.Findings[i]; view.Failing(s.Report, f) {
			failing = append(failing, f)
		} else if f.Waiver == 0 {
			others = append(others, f)
		}
	}
	all := slices.Concat(failing, others)
	if len(all) > mostResults {
		s.notify("warning", view.More(len(all)-mostResults, "finding"))
	}
	for _, f := range all[:min(len(all), mostResults)] {
		s.run.Results = append(s.run.Results, s.result(f))
	}
}

// SARIF reads square brackets as links, a backslash as their escape, and braces
// as placeholders.
var escaper = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "{", "{{", "}", "}}")

func message(text string) *sarif.Message {
	return sarif.NewMessage().WithText(escaper.Replace(safetext.Line(text)))
}

func (s *writer) result(f *reports.Finding) *sarif.Result {
	g := view.Single(f)
	res := sarif.NewResult().WithRuleID(f.Code).WithLevel(string(f.Severity)).
		WithRuleIndex(slices.IndexFunc(s.codes, func(c reports.Code) bool { return c.Code == f.Code })).
		WithMessage(message(strings.TrimPrefix(strings.TrimSpace(f.Clause+" "+g.Subject())+": ", ": ") + strings.Join(g.Lines(s.Report), "; "))).
		WithPartialFingerprints(s.fingerprints(f)).AddLocation(s.location(f))
	if s.Baseline != nil {
		res.WithBaselineState(english.Choose(f.Known, "unchanged", "new"))
	}
	return res
}

// fingerprints do not depend on the line. GitHub reads only the second, and
// would otherwise make it from the line, which many findings share.
func (s *writer) fingerprints(f *reports.Finding) map[string]string {
	identity := sha256.Sum256([]byte(strings.Join([]string{f.Code, f.Clause, f.Product, f.ContractMonth, f.TradeDate, f.PutCall, f.Strike, f.Field, f.Actual}, "\x00")))
	s.seen[identity]++
	return map[string]string{
		"finding/v1":              fmt.Sprintf("%x", identity),
		"primaryLocationLineHash": fmt.Sprintf("%x:%d", identity[:8], s.seen[identity]),
	}
}

// location is the first input, or its first line, for a finding that has none:
// GitHub shows no result without both.
func (s *writer) location(f *reports.Finding) *sarif.Location {
	file := f.File
	if file == "" && len(s.Inputs) > 0 {
		file = s.Inputs[0].File
	}
	uri := url.URL{Path: filepath.ToSlash(cmp.Or(file, "feed"))}
	if filepath.IsAbs(file) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	place := sarif.NewPhysicalLocation().WithArtifactLocation(sarif.NewSimpleArtifactLocation(uri.String()))
	return sarif.NewLocation().WithPhysicalLocation(place.WithRegion(sarif.NewRegion().WithStartLine(max(f.Line, 1))))
}
