package bundle_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/audit/bundle"
	"rulecheck/internal/audit/job"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

func TestAnOldPassThatFailsTodayOnlyForItsShapeStillVerifies(t *testing.T) {
	for expiry, wantProblems := range map[string]int{"2012-06-29": 0, "2012-06-28": 1} {
		// Made up: the strikes are in cents.
		var feed strings.Builder
		feed.WriteString("trade_date,product,contract_month,put_call,strike,expiry\n")
		for cents := 25; cents <= 45; cents++ {
			fmt.Fprintf(&feed, "2012-06-14,5M,2012-07,C,%d.00,%s\n2012-06-14,5M,2012-07,P,%[1]d.00,%[2]s\n", cents, expiry)
		}
		j := newJob(t)
		j.Tool, j.Rules, j.Inputs[0].Path = "an earlier release", job.Builtin(), testkit.Write(t, "feed.csv", feed.String())
		r, err := j.Run(t.Context(), nil)
		testkit.Must(t, err)
		r.Verdict, r.Summary.Errors, r.Counts = reports.Conforms, 0, map[string]int{}
		r.Findings, r.Evidence, r.Outcome = nil, nil, nil

		result, err := bundle.Verify(t.Context(), write(t, j, r, nil), nil)
		testkit.Must(t, err)
		testkit.Equal(t, []any{true, reports.Fails, wantProblems}, []any{result.Intact, result.Today.Verdict, len(result.Problems)})
	}
}
