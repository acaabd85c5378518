// Package junit writes a report as JUnit XML, with a test case for each clause in scope.
package junit

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

const groupsPerSection = 50

type counts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
}

type suites struct {
	XMLName xml.Name `xml:"testsuites"`
	counts
	Suites []*suite `xml:"testsuite"`
}

type suite struct {
	counts
	Skipped int        `xml:"skipped,attr"` // Jenkins' schema refuses it on the root.
	Cases   []testCase `xml:"testcase"`
	Output  string     `xml:"system-out,omitempty"`
}

type testCase struct {
	Name    string   `xml:"name,attr"`
	Class   string   `xml:"classname,attr"`
	Failure *outcome `xml:"failure"`
	Skipped *outcome `xml:"skipped"`
	Output  string   `xml:"system-out,omitempty"`
}

type outcome struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// Write writes the report. A clause that was not checked in full is skipped,
// unless it was required. Each source of evidence is a case too. Faults of the feed itself add a case for each code.
func Write(w io.Writer, r *reports.Report) error {
	all := &suites{counts: counts{Name: "rulecheck"}}
	sections := view.Sections(r.Findings)
	scope := view.ScopeOf(r)
	for i := range scope {
		c := &scope[i]
		test := testCase{Name: line(c.Clause + " " + c.Title), Class: line(view.Chapter(c.Clause))}
		details := describe(r, sections, func(s *view.Section) bool { return s.Clause == c.Clause })
		if c.Review != nil {
			details += line("sign-off: "+view.SignOff(c)) + "\n"
		}
		standing := view.StandingOf(c)
		status := line(strings.TrimSuffix(view.Status(c)+": "+view.GapOf(c).Why(), ": "))
		switch {
		case standing == view.Failed:
			test.Failure = &outcome{english.Count(c.Errors, "error") + ", " + english.Count(c.Warnings, "warning"), details}
		case slices.Contains(r.Unmet, c.Clause):
			test.Failure = &outcome{Message: "required, but " + status, Text: details}
		case standing == view.Passed || standing == view.Excused:
			test.Output = details + status
		default:
			test.Skipped, test.Output = &outcome{Message: status}, details
		}
		all.add(test)
	}
	for i := range r.Evidence {
		all.add(evidenceCase(r, &r.Evidence[i], sections))
	}
	for _, code := range r.Codes {
		own := func(s *view.Section) bool { return s.Label() == "feed" && s.Code == code.Code }
		if !slices.ContainsFunc(sections, own) {
			continue
		}
		test := testCase{Name: code.Code, Class: "feed", Output: describe(r, sections, own)}
		if slices.ContainsFunc(sections, func(s *view.Section) bool { return own(s) && view.Failing(r, s.Groups[0].Finding) }) {
			test.Failure, test.Output = &outcome{code.Title, test.Output}, ""
		}
		all.add(test)
	}
	if len(all.Suites) > 0 {
		all.Suites[0].Output = overview(r)
	}
	data, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, data)
	}
	return err
}

func evidenceCase(r *reports.Report, e *reports.Evidence, sections []*view.Section) testCase {
	test := testCase{Name: line(e.Title), Class: "evidence"}
	details := describe(r, sections, func(s *view.Section) bool {
		return slices.ContainsFunc(s.Groups, func(g view.Group) bool { return g.Evidence == e.Source })
	})
	status := line(view.EvidenceSummary(e))
	switch view.EvidenceStanding(e) {
	case view.Failed:
		test.Failure = &outcome{english.Count(e.Errors, "error") + ", " + english.Count(e.Warnings, "warning"), details + status}
	case view.Passed, view.Excused:
		test.Output = details + status
	default:
		test.Skipped, test.Output = &outcome{Message: status}, details
	}
	return test
}

// line also breaks up [[ATTACHMENT|path]], by which Jenkins and GitLab publish a file.
func line(text string) string { return strings.ReplaceAll(safetext.Line(text), "[[", `[\x5b`) }

// overview is what concerns the whole run.
func overview(r *reports.Report) string {
	lines := append(view.Overview(r), view.Notices(r)...)
	for i := range lines {
		lines[i] = line(lines[i])
	}
	return strings.Join(lines, "\n")
}

func (all *suites) add(test testCase) {
	if len(all.Suites) == 0 || all.Suites[len(all.Suites)-1].Name != test.Class {
		all.Suites = append(all.Suites, &suite{counts: counts{Name: test.Class}})
	}
	s := all.Suites[len(all.Suites)-1]
	s.Cases = append(s.Cases, test)
	if test.Skipped != nil {
		s.Skipped++
	}
	for _, c := range []*counts{&s.counts, &all.counts} {
		c.Tests++
		if test.Failure != nil {
			c.Failures++
		}
	}
}

func describe(r *reports.Report, sections []*view.Section, wanted func(*view.Section) bool) string {
	var b strings.Builder
	for _, s := range sections {
		if !wanted(s) {
			continue
		}
		groups, rest := s.First(groupsPerSection)
		for _, g := range groups {
			b.WriteString(line(strings.TrimPrefix(fmt.Sprintf("%s: %s %s %s: %s", g.Where(), s.State, s.Code, g.Subject(), strings.Join(g.Lines(r), "; ")), ": ")) + "\n")
		}
		if rest > 0 {
			fmt.Fprintf(&b, "and %s\n", english.Count(rest, "more finding"))
		}
		if capped := view.CappedCode(r, s.Code); capped != "" {
			b.WriteString(line(capped) + "\n")
		}
	}
	return b.String()
}
