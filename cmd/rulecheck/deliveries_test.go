package main

import (
	"encoding/json"
	"maps"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// expectation is a row of a table of results: the arguments, an exit code that
// must or must never come, and perhaps a finding code.
var expectation = regexp.MustCompile("(?m)^\\| `([^`]+)` \\| (never )?(\\d)(?: `([a-z-]+)`)? \\|")

func TestEveryDeliveryGivesItsResult(t *testing.T) {
	for _, kind := range []string{"gate", "verdicts", "layouts"} {
		folder := testkit.Shared(t, "deliveries/"+kind)
		table := testkit.Read(t, folder+"/README.md")
		rows := expectation.FindAllStringSubmatch(table, -1)
		testkit.Equal(t, strings.Count(table, "\n| `"), len(rows))
		for _, row := range rows {
			t.Run(kind+"/"+row[1], func(t *testing.T) {
				cmd := exec.CommandContext(t.Context(), "rulecheck", slices.Concat([]string{"check", "--format", "json"}, strings.Fields(strings.ReplaceAll(row[1], "'", "")))...)
				var stderr strings.Builder
				cmd.Dir, cmd.Stderr = folder, &stderr
				out, err := cmd.Output()
				var r reports.Report
				if exitCode(err) != exitCouldntCheck {
					testkit.Must(t, json.Unmarshal(out, &r))
				}
				if (strconv.Itoa(exitCode(err)) == row[3]) != (row[2] == "") || row[4] != "" && r.Counts[row[4]] == 0 {
					t.Errorf("exits %d with %v, want %s%s %s\n%s", exitCode(err), slices.Sorted(maps.Keys(r.Counts)), row[2], row[3], row[4], &stderr)
				}
			})
		}
	}
}
