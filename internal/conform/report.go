package conform

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/readings"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	scenarioFailed = reports.Code{
		Code: "scenario-failed", Title: "A scenario failed",
		Explanation: "The program under test gave an answer that differs from the one in the feature, or gave no answer.",
		Remedy:      `Read the scenario at the file and line that the finding shows, and correct the program or the scenario. "rulecheck explain CLAUSE" describes the clause.`,
	}
	disagreement = reports.Code{
		Code: "random-disagreement", Title: "The program disagrees with the reference",
		Explanation: "The program was asked a generated question, and gave an answer that the reference does not allow.",
		Remedy:      `To repeat the question, save the finding's scenario as a .feature file in a folder. Then run "rulecheck conform" with that folder as --features.`,
	}
	expectation = lazy.Regexp(`(?s)^expected (.*), got (.*)$`)
)

// Codes lists the finding codes of a conform report.
func Codes() []reports.Code { return []reports.Code{disagreement, scenarioFailed} }

// Report gives the outcome in the form that the writers take. Its rows are
// scenarios; those that the engine did not answer count as other products' rows.
func (out *Outcome) Report(book *reference.Rulebook, subject string) *reports.Report {
	r := &reports.Report{
		Version: reports.Version, Kind: "conform", Verdict: reports.Conforms, Counts: map[string]int{}, Findings: []reports.Finding{},
		Settings: reports.Settings{FailOn: reports.Error, Subject: subject, Require: out.require},
	}
	var texts []byte
	for _, f := range out.files {
		texts = append(texts, f.Text...)
	}
	input := reports.Input{File: english.Count(len(out.files), "feature file"), Role: "features", Format: "gherkin", SHA256: digest(texts)}
	var cited []string
	declined := 0
	for _, c := range out.Clauses {
		t := out.tally(c)
		input.Rows += t.answered + len(t.declined) + t.ofChecker
		input.Checked += t.answered
		declined += len(t.declined)
		clause := t.clause(c)
		if p, err := book.Product(c.Chapter()); err == nil {
			clause.Product = p.Code
		} else if t.asksNothing() && t.ofChecker > 0 {
			continue // It is wholly about the checker, and no clause of a chapter.
		}
		for _, at := range t.failed {
			addFinding(r, scenarioFailed, failure(&clause, out.Results[at], at))
		}
		r.Clauses, cited = append(r.Clauses, clause), append(cited, c.Readings...)
	}
	if declined > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("Examined in part: %s of %s went unanswered.", english.Number(declined), english.Count(declined+input.Checked, "scenario")))
	}
	r.Unmet = out.unmet()
	if r.Unmet != nil {
		r.Verdict = reports.Fails
	}
	input.Other = input.Rows - input.Checked
	r.Inputs, r.Summary.Rows = []reports.Input{input}, input.Checked
	r.Readings = slices.DeleteFunc(readings.All.List(), func(reading reports.Reading) bool { return !slices.Contains(cited, reading.ID) })
	return r
}

// unmet lists the required clauses that were not answered in full. A clause that
// asks an engine nothing does not count against a chapter or rule that asks something.
func (out *Outcome) unmet() (ids []string) {
	for _, group := range out.required {
		asksSomething := slices.ContainsFunc(group, func(c *catalog.Clause) bool { return !out.tally(c).asksNothing() })
		for _, c := range group {
			if (!asksSomething || len(out.tally(c).declined) > 0) && !slices.Contains(ids, c.ID) {
				ids = append(ids, c.ID)
			}
		}
	}
	return ids
}

// tally is what became of one clause's scenarios.
type tally struct {
	answered  int
	failed    []Spot   // among those answered
	declined  []string // the reason for each
	ofChecker int      // not put to the engine, since they examine the checker
}

func (out *Outcome) tally(c *catalog.Clause) (t tally) {
	for _, s := range c.Scenarios {
		for _, line := range s.Lines() {
			at := Spot{c.File, line}
			switch result, ran := out.Results[at]; {
			case !ran: // Or its clause is required, and was not chosen.
				t.declined = append(t.declined, "a scenario has no steps")
			case result.Failure != "":
				t.answered, t.failed = t.answered+1, append(t.failed, at)
			case result.Feed:
				t.ofChecker++
			case result.Skipped != "":
				t.declined = append(t.declined, result.Skipped)
			default:
				t.answered++
			}
		}
	}
	return t
}

func (t tally) asksNothing() bool { return t.answered == 0 && t.declined == nil }

func (t tally) clause(c *catalog.Clause) reports.Clause {
	clause := reports.Clause{
		Clause: c.ID, Title: c.Title, Status: reports.Pass,
		Rows: t.answered, Checked: t.answered, RowsUnchecked: len(t.declined), Errors: len(t.failed),
		Reason: strings.Join(slices.Compact(slices.Sorted(slices.Values(t.declined))), "; "),
	}
	clause.Partial = t.declined != nil && t.answered > 0
	if clause.Partial {
		clause.Reason = english.Count(len(t.declined), "scenario") + " not checked: " + clause.Reason
	}
	switch {
	case t.failed != nil:
		clause.Status, clause.Statement = reports.Fail, strings.Join(c.Statement, "\n\n")
	case t.answered == 0:
		clause.Status, clause.Reason = reports.NotChecked, cmp.Or(clause.Reason, "it has no scenario that asks the engine")
	}
	return clause
}

func failure(clause *reports.Clause, result Result, at Spot) reports.Finding {
	lines := strings.Split(strings.TrimSpace(result.Failure), "\n")
	f := reports.Finding{
		Clause: clause.Clause, Product: clause.Product, File: at.File, Line: at.Line, Expected: "the step to hold", Actual: lines[0],
		Message: lines[0], Working: append([]string{"Scenario: " + result.Name, "Step: " + result.Step}, lines[1:]...),
	}
	if m := expectation().FindStringSubmatch(lines[0]); m != nil {
		f.Expected, f.Actual = m[1], m[2]
	}
	return f
}

func addFinding(r *reports.Report, code reports.Code, f reports.Finding) {
	r.Counts[code.Code]++
	if r.Counts[code.Code] == 1 {
		r.Codes = append(r.Codes, code)
	}
	f.Code, f.Severity = code.Code, reports.Error
	r.Findings, r.Verdict = append(r.Findings, f), reports.Fails
	r.Summary.Errors++
}

func digest(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }
