package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// examine runs conform on the example adapter, with one piece of it replaced.
func examine(t *testing.T, old, changed string, args ...string) (r reports.Report, failing []string) {
	t.Helper()
	source := testkit.Read(t, testkit.Path(t, "examples/adapter.py"))
	testkit.Contains(t, source, old)
	command := testkit.Tool(t, "python3") + " " + testkit.Write(t, "adapter.py", strings.Replace(source, old, changed, 1))
	out, err := exec.CommandContext(t.Context(), "rulecheck", append([]string{"conform", "--format", "json", "--timeout", "30s", "--exec", command}, args...)...).Output()
	testkit.Must(t, json.Unmarshal(out, &r))
	testkit.Equal(t, map[reports.Verdict]int{reports.Fails: 1}[r.Verdict], exitCode(err))
	for _, c := range r.Clauses {
		if c.Status == reports.Fail {
			failing = append(failing, c.Clause)
		}
	}
	return r, failing
}

func TestTheExampleAdapterPassesEveryClause(t *testing.T) {
	r, failing := examine(t, "", "", "--random", "1000", "--seed", "3")
	testkit.Equal(t, nil, failing)
	testkit.Equal(t, 1000, r.Inputs[1].Checked)
	passed := slices.DeleteFunc(r.Clauses, func(c reports.Clause) bool { return c.Product == "" || c.Status != reports.Pass || c.Partial })
	testkit.Equal(t, 49, len(passed))
}

func TestTheExampleAdapterKnowsGoldWeeklies(t *testing.T) {
	args := []string{"OG-weekly", "--chapter", "OG-weekly", "--random", "300", "--require", "1008.expiry,1008.months,1008.type"}
	r, failing := examine(t, "", "", args...)
	testkit.Equal(t, nil, failing)
	testkit.Equal(t, []any{reports.Conforms, 300}, []any{r.Verdict, r.Inputs[1].Checked})

	_, failing = examine(t, "self._weekly_day().month != self._month_start().month", "False", args...)
	testkit.Equal(t, []string{"1008.months"}, failing)
}

func TestAFaultFailsAtItsClause(t *testing.T) {
	for _, fault := range []struct {
		old, changed string
		clauses      []string
	}{
		{`== "close"`, `!= ""`, []string{"902A.06"}},
		{"gain = -gain", "pass", []string{"520B.03", "619B.03", "621B.03", "625B.03"}},
		{"<= time(14, 30)", "< time(14, 30)", []string{"520B.04", "619B.04", "621B.04", "625B.04", "902A.04"}},
		{"if strike > 0 or", "if strike > -5 or", []string{"902A.05(B)"}},
	} {
		_, failing := examine(t, fault.old, fault.changed)
		testkit.Equal(t, fault.clauses, failing)
	}
}

func TestWhatAProgramDoesNotSupportIsNotChecked(t *testing.T) {
	r, _ := examine(t, "def is_open", "def _is_open", "902A")
	hours := r.Clauses[3]
	testkit.Equal(t, []any{"902A.04", reports.NotChecked, "the program does not support is_open"}, []any{hours.Clause, hours.Status, hours.Reason})
}

func TestRequireFailsAProgramThatDeclines(t *testing.T) {
	const old, declines = `request["ask"] not in asks`, `request.get("month") == "2013-04"`
	r, _ := examine(t, old, declines, "902A.01", "902A.07", "--require", "902A.07")
	testkit.Equal(t, []any{reports.Conforms, true, 1}, []any{r.Verdict, r.Clauses[0].Partial, r.Clauses[0].RowsUnchecked})
	testkit.Contains(t, strings.Join(r.Notes, " "), "in part: 1 of")

	r, _ = examine(t, old, declines, "902A.01", "902A.07", "--require", "902A.01,902A.07,902A.06")
	testkit.Equal(t, []any{reports.Fails, []string{"902A.01", "902A.06"}}, []any{r.Verdict, r.Unmet})
}

func TestAClauseThatAsksNothingDoesNotCountAgainstItsChapter(t *testing.T) {
	features := filepath.Dir(testkit.Write(t, "made-up.feature", `Feature: Made up
  @902A.01
  Rule: A question
    Scenario: An expiry
      Given the 9T option
      Then the June 2011 contract expires on Friday 27 May 2011
  @902A.06
  Rule: No question
    Scenario: A source
      Given the 9T option
      Then on 27 May 2011, the tick is checked
`))
	r, _ := examine(t, "", "", "--features", features, "--require", "902A")
	testkit.Equal(t, reports.Conforms, r.Verdict)
	r, _ = examine(t, "", "", "--features", features, "--require", "902A.06")
	testkit.Equal(t, []string{"902A.06"}, r.Unmet)
}

func TestRandomQuestionsFindWhatTheFeaturesMiss(t *testing.T) {
	// The fault begins at $45, above every example.
	const old, changed = "steps.to_integral_value(ROUND_CEILING)", `(steps + (steps > 90) * Decimal("0.1")).to_integral_value(ROUND_CEILING)`
	_, failing := examine(t, old, changed, "902A.05(A)")
	testkit.Equal(t, nil, failing)

	r, failing := examine(t, old, changed, "902A.05(A)", "--random", "1500")
	testkit.Equal(t, []string{"902A.05(A)"}, failing)
	scenario := strings.Join(r.Findings[0].Working[1:], "\n")
	testkit.Contains(t, scenario, "Given the 9T option", "45.75")

	// What is printed is a feature that the reference passes.
	folder := filepath.Dir(testkit.Write(t, "smallest.feature", scenario))
	testkit.Must(t, exec.CommandContext(t.Context(), "rulecheck", "conform", "--features", folder).Run())
}
