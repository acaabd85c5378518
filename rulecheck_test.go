package rulecheck_test

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"rulecheck"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
	"rulecheck/reports/json"
)

const faulty = "fixtures/faulty.csv"

func TestTheZeroOptionsAreTheCommandsDefaults(t *testing.T) {
	r, err := rulecheck.Check(t.Context(), rulecheck.Options{Feeds: []string{faulty}})
	testkit.Must(t, err)
	testkit.Equal(t, reports.Settings{FailOn: reports.Error, MaxFindings: 1000}, reports.Settings{FailOn: r.Settings.FailOn, MaxFindings: r.Settings.MaxFindings})
	testkit.Equal(t, 64, len(r.Inputs[0].SHA256))

	r, err = rulecheck.Check(t.Context(), rulecheck.Options{Feeds: []string{faulty}, MaxFindings: -1})
	testkit.Must(t, err)
	testkit.Equal(t, 0, r.Settings.MaxFindings)
}

func TestOptionsThatCannotBeMeantAreRefused(t *testing.T) {
	feeds := []string{faulty}
	for want, o := range map[string]rulecheck.Options{
		"a feed, or --trades":           {},
		"--months and --contracts need": {Trades: feeds, Months: 1},
		"--fail-on is error or warning": {Feeds: feeds, FailOn: "never"},
		"--sign needs --bundle":         {Feeds: feeds, Sign: "a.key"},
		`the entry "-" of Out`:          {Feeds: feeds, Out: map[string]func(io.Writer, *reports.Report) error{"-": json.Write}},
		`the entry "a.json" of Out`:     {Feeds: feeds, Out: map[string]func(io.Writer, *reports.Report) error{"a.json": nil}},
		"is an input":                   {Feeds: feeds, Bundle: faulty},
		"input is blank":                {Feeds: []string{""}},
		"nowhere.csv: no such file":     {Feeds: []string{"nowhere.csv"}},
	} {
		_, err := rulecheck.Check(t.Context(), o)
		testkit.Refused(t, err, want)
	}
}

func TestNoFileIsWrittenUnlessAllAre(t *testing.T) {
	folder := t.TempDir()
	_, err := rulecheck.Check(t.Context(), rulecheck.Options{Feeds: []string{faulty}, Out: map[string]func(io.Writer, *reports.Report) error{
		filepath.Join(folder, "a.json"): json.Write,
		filepath.Join(folder, "b.json"): func(io.Writer, *reports.Report) error { return io.ErrShortWrite },
	}})
	testkit.Refused(t, err, "b.json: short write")
	left, err := os.ReadDir(folder)
	testkit.Must(t, err)
	testkit.Equal(t, 0, len(left))
}

func TestChecksMayRunAtOnce(t *testing.T) {
	var checks sync.WaitGroup
	for range 4 {
		checks.Go(func() {
			r, err := rulecheck.Check(t.Context(), rulecheck.Options{Feeds: []string{faulty}, Chapters: []string{"all"}})
			if err != nil || r.Counts["strike-missing"] != 16 || r.Counts["expiry-wrong"] != 1 {
				t.Errorf("got %v, %v; want the fixture's 16 missing strikes and one wrong expiry", r, err)
			}
		})
	}
	checks.Wait()
}

// The module in testdata can name nothing that is internal to this one.
func TestAnotherModuleChecksAFeedAndRunsTheFeatures(t *testing.T) {
	folder := t.TempDir()
	testkit.Must(t, os.CopyFS(folder, os.DirFS("testdata/client")))
	requirements := strings.Replace(testkit.Read(t, "go.mod"), "module rulecheck", "module client", 1)
	requirements += "require rulecheck v0.0.0\nreplace rulecheck => \"" + filepath.ToSlash(testkit.Path(t, ".")) + "\"\n"
	testkit.Must(t, os.WriteFile(filepath.Join(folder, "go.mod"), []byte(requirements), 0o600))
	testkit.Must(t, os.WriteFile(filepath.Join(folder, "go.sum"), []byte(testkit.Read(t, "go.sum")), 0o600))

	test := exec.CommandContext(t.Context(), testkit.Tool(t, "go"), "test", "-v", ".")
	test.Dir = folder
	out, err := test.CombinedOutput()
	if err != nil {
		t.Fatalf("%v:\n%s", err, out)
	}
	testkit.Contains(t, string(out), "--- PASS: TestAFeedIsChecked", "--- PASS: TestTheFeaturesExamineAnEngine")
}
