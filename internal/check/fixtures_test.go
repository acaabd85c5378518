package check_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

func TestTheCleanFixturePassesEveryClause(t *testing.T) {
	alone := newRun(t).path(profile.Listing, testkit.Path(t, "fixtures/clean/listing.csv"))
	alone.finds(counts{})
	r := alone.path(profile.Settlements, testkit.Path(t, "fixtures/clean/settlements.csv")).path(profile.Trades, testkit.Path(t, "fixtures/clean/trades.csv")).
		own(job.Resolutions, "fixtures/clean/resolutions.yaml").finds(counts{})
	testkit.Equal(t, 49, len(r.Clauses))
	for _, c := range r.Clauses {
		if c.Status != reports.Pass || c.Partial {
			t.Errorf("%s is %s: %s", c.Clause, c.Status, c.Reason)
		}
	}
}

func TestEachFaultyFixtureFailsItsClauseAlone(t *testing.T) {
	rows := regexp.MustCompile(`(?m)^\| (\S+\.csv) \| (\S+) \| (\S+) \| (\d+) \|`).FindAllStringSubmatch(testkit.Read(t, testkit.Path(t, "fixtures/faulty/README.md")), -1)
	covered := map[string]bool{}
	for _, row := range rows {
		covered[row[2]] = true
		t.Run(row[1], func(t *testing.T) {
			role := map[bool]profile.Role{true: profile.Trades, false: profile.Listing}[strings.Contains(row[1], ".trades.")]
			r := newRun(t).path(role, testkit.Path(t, "fixtures/faulty/"+row[1])).own(job.Resolutions, "fixtures/faulty/resolutions.yaml").report()
			n, _ := strconv.Atoi(row[4])
			testkit.Equal(t, []int{n, n, n}, []int{r.Counts[row[3]], r.Summary.Errors, clause(r, row[2]).Errors})
			testkit.Equal(t, reports.Fail, clause(r, row[2]).Status)
		})
	}
	testkit.Equal(t, 49, len(covered))
}
