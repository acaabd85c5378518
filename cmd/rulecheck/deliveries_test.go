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

// mustSay has the words of the deliveries whose message is the point.
var mustSay = map[string][]string{
	"readers/stock-chain.json":                    {"ON (stock)", "product-missing"},
	"readers/stock-beside-silver.csv":             {`"rows_other_products": 2`},
	"readers/dollar-premium.csv":                  {"may hold dollars a contract", "columns: {price: Premium}"},
	"readers/weeklies-flagged.csv":                {"LO (weekly)", "--chapter LO-weekly"},
	"readers/trailer-checksum-short.dat":          {"the footer counts 40 rows, but the file has 4"},
	"readers/future-placeholders.csv":             {"2025-11-20"},
	"readers/before-the-rule.csv":                 {"no clause could be checked", "known only from"},
	"readers/delta-checkpoint-lists-missing-file": {"missing"},
	"readers/delta-commit-missing":                {"version"},
	"readers/value-two-mib.parquet":               {"1 MiB"},
	"readers/delta-column-mapping-gas":            {"column mapping"},
	"readers/flat-opendocument.fods":              {"flat OpenDocument"},
}

func TestEveryDeliveryGivesItsResult(t *testing.T) {
	for _, kind := range []string{"gate", "verdicts", "layouts", "readers"} {
		folder := testkit.Shared(t, "deliveries/"+kind)
		table := testkit.Read(t, folder+"/README.md")
		rows := expectation.FindAllStringSubmatch(table, -1)
		testkit.Equal(t, strings.Count(table, "\n| `"), len(rows))
		for _, row := range rows {
			t.Run(kind+"/"+row[1], func(t *testing.T) {
				file, _, _ := strings.Cut(row[1], " ")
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
				testkit.Contains(t, stderr.String()+string(out), mustSay[kind+"/"+file]...)
			})
		}
	}
}
