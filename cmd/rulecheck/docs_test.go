//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"rulecheck/internal/check"
	"rulecheck/internal/readings"
	"rulecheck/internal/testkit"
)

func pages(t *testing.T) []string {
	t.Helper()
	all, err := filepath.Glob(testkit.Path(t, "docs/*.md"))
	testkit.Must(t, err)
	return append(all, testkit.Path(t, "README.md"))
}

// cheaper runs the manual's slow commands at a small size, in a full run.
// $OUT is a temporary folder.
var cheaper = map[string]string{
	"go test ./...":              "go test ./... -run NONE",
	"go install ./cmd/rulecheck": `GOBIN="$OUT" go install ./cmd/rulecheck`,
	"go run ./bench -runs 7":     "go run ./bench -rows 60000 -runs 1",
	"scripts/mutate":             "scripts/mutate --dry-run",
	"scripts/release v1.0.0":     `scripts/release v1.0.0 "$OUT"`,

	"go test ./internal/feed/format/csv -run NONE -fuzz FuzzDelimited -fuzztime 30s": "go test ./internal/feed/format/csv -run NONE -fuzz FuzzDelimited -fuzztime 10x",

	"go test -p 1 ./internal/check/... ./internal/yamlfile ./internal/audit/summary -run NONE -bench 'Workbook|FIX|Tar|Waivers|Decode|Summary' -benchtime 1x": "go test ./internal/check/finding -run NONE -bench Waivers/500_ -benchtime 1x",
}

// desk is a folder where a reader of the manual types its commands.
type desk struct {
	t      *testing.T
	folder string
}

func newDesk(t *testing.T) desk {
	t.Helper()
	d := desk{t, t.TempDir()}
	testkit.Must(t, os.CopyFS(filepath.Join(d.folder, "examples"), os.DirFS(testkit.Path(t, "examples"))))
	d.run("rulecheck demo sample", 0)
	return d
}

func (d desk) run(command string, want int) string {
	d.t.Helper()
	if strings.Contains(command, "python3") {
		if _, err := exec.LookPath("python3"); err != nil && !testkit.Full() {
			d.t.Logf("skipped for want of python3: %s", command)
			return ""
		}
	}
	if small, slow := cheaper[command]; slow {
		if command = small; !testkit.Full() {
			d.t.Logf("skipped without RULECHECK_FULL: %s", command)
			return ""
		}
	}
	cmd := exec.CommandContext(d.t.Context(), "sh", "-c", command)
	if cmd.Dir = testkit.Path(d.t, "."); strings.Contains(command, "rulecheck ") && !strings.HasPrefix(command, "go ") {
		cmd.Dir = d.folder
	}
	cmd.Env = append(os.Environ(), "OUT="+d.t.TempDir(), "GITHUB_STEP_SUMMARY=summary.md")
	out, err := cmd.CombinedOutput()
	if got := exitCode(err); got != want && (want != anyVerdict || got == exitCouldntCheck) {
		d.t.Errorf("%s exits %d, want %d:\n%.2000s", command, got, want, out)
	}
	return string(out)
}

const anyVerdict = -2

// typed runs a line of the manual, whose comment gives any exit code but 0.
func (d desk) typed(line string) string {
	d.t.Helper()
	command, fails := strings.CutSuffix(strings.TrimSpace(line), " # exits 1")
	return d.run(command, map[bool]int{true: exitFindings}[fails])
}

var (
	fenced     = regexp.MustCompile("(?ms)^ *```(\\w+)\n(.*?)^ *```")
	namedFile  = regexp.MustCompile(`^# (\S+\.\w+)\n`)
	jobCommand = regexp.MustCompile(`(?m)- (?:run: )?(rulecheck .*)$`)
)

func TestEveryCommandInTheDocsRuns(t *testing.T) {
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			d := newDesk(t)
			for _, block := range fenced.FindAllStringSubmatch(testkit.Read(t, page), -1) {
				switch text := block[2]; block[1] {
				case "sh":
					for line := range strings.Lines(text) {
						d.typed(line)
					}
				case "console":
					command, shown, _ := strings.Cut(strings.TrimPrefix(text, "$ "), "\n")
					testkit.Contains(t, d.typed(command), strings.Split(shown, "…\n")...)
				default:
					if name := namedFile.FindStringSubmatch(text); name != nil {
						testkit.Must(t, os.WriteFile(filepath.Join(d.folder, name[1]), []byte(text), 0o600))
					}
					for _, command := range jobCommand.FindAllStringSubmatch(text, -1) {
						d.typed(command[1])
					}
				}
			}
		})
	}
}

func TestEveryCommandHasExamplesThatRun(t *testing.T) {
	for _, cmd := range newRoot().Commands() {
		if cmd.Example == "" {
			t.Errorf("%s has no example", cmd.Name())
		}
		d := newDesk(t)
		for line := range strings.Lines(cmd.Example) {
			d.run(strings.TrimSpace(line), anyVerdict)
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, page := range pages(t) {
		for _, link := range regexp.MustCompile(`\]\(([^:)]+)\)`).FindAllStringSubmatch(testkit.Read(t, page), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", filepath.Base(page), err)
			}
		}
	}
}

func TestGeneratedPagesAreCurrent(t *testing.T) {
	var codes, list strings.Builder
	codes.WriteString(`# Finding codes

A finding is an error unless its entry says otherwise, or its term rests on a [weak source](options.md).
This page is generated from the declarations in ` + "`internal/check/judge`" + `.

| code | meaning | remedy |
|---|---|---|
`)
	for _, c := range check.Codes() {
		fmt.Fprintf(&codes, "| `%s` | %s. %s | %s |\n", c.Code, c.Title, c.Explanation, c.Remedy)
	}
	testkit.Generated(t, "docs/findings.md", codes.String())

	list.WriteString(`# Readings

The chapters hold slips and gaps. One principle settles them: ambiguity never convicts. If two
readings are reasonable, a feed that follows either passes, and if a needed fact is absent, the clause
is not checked. The readings are model-made, not the exchange's. Each has a scenario, and a report lists
those that it relied on. This page is generated from ` + "`internal/readings`" + `.

Tests hold the calendar to the days on which CME published a volume report in 2013 to 2017, and to the
holiday and expiry tables of the R package RTL. It differs from CME's days only on Good Friday 2015, when
other markets had a short day. RTL lacks that holiday, and Juneteenth in 2022 and 2023. Two of its 220
second-to-last business days differ, both at Thanksgiving.
`)
	for _, r := range readings.All.List() {
		fmt.Fprintf(&list, "\n## %s %s\n\n%s\n", r.ID, r.Title, r.Text)
	}
	testkit.Generated(t, "docs/readings.md", list.String())
}
