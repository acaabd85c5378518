//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v4"

	"rulecheck/internal/testkit"
)

// actionlint also holds the workflow that uses the action to the action's inputs and outputs.
func TestTheWorkflowsPassActionlint(t *testing.T) {
	workflows, err := filepath.Glob(testkit.Path(t, ".github/workflows/*.yml"))
	testkit.Must(t, err)
	cmd := exec.CommandContext(t.Context(), testkit.Tool(t, "actionlint"), workflows...)
	cmd.Dir = testkit.Path(t, ".")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v:\n%s", err, out)
	}
}

// runner stands in for GitHub's. It runs the action's shell steps, and its
// temporary folder lasts from run to run as the cache would.
type runner struct {
	t               *testing.T
	workspace, temp string
}

var inputExpression = regexp.MustCompile(`\$\{\{ inputs\.(\w+) \}\}`)

// run stops at the first step that fails. Only a full run builds the program, which is slow.
func (r runner) run(inputs map[string]string) (code int, said string) {
	var action struct {
		Inputs map[string]struct{ Default string }
		Runs   struct {
			Steps []struct {
				Run string
				Env map[string]string
			}
		}
	}
	testkit.Must(r.t, yaml.Unmarshal([]byte(testkit.Read(r.t, testkit.Path(r.t, "action.yml"))), &action))
	inputOf := func(expression string) string {
		name := inputExpression.FindStringSubmatch(expression)[1]
		if value, given := inputs[name]; given {
			return value
		}
		return action.Inputs[name].Default
	}
	for _, step := range action.Runs.Steps {
		script := step.Run
		if !testkit.Full() {
			script = strings.Replace(script, "go build", ": go build", 1)
		}
		added, _ := os.ReadFile(filepath.Join(r.temp, "path")) // No step has added to it at first.
		cmd := exec.CommandContext(r.t.Context(), testkit.Tool(r.t, "bash"), "--noprofile", "--norc", "-eo", "pipefail", "-c", script)
		cmd.Dir = r.workspace
		cmd.Env = append(os.Environ(), "RUNNER_TEMP="+r.temp, "GITHUB_ACTION_PATH="+testkit.Path(r.t, "."),
			"GITHUB_PATH="+r.temp+"/path", "GITHUB_OUTPUT="+r.temp+"/output", "GITHUB_STEP_SUMMARY="+r.temp+"/summary",
			"PATH="+strings.Join(append(strings.Fields(string(added)), os.Getenv("PATH")), ":"))
		for name, value := range step.Env {
			cmd.Env = append(cmd.Env, name+"="+inputExpression.ReplaceAllStringFunc(value, inputOf))
		}
		out, err := cmd.CombinedOutput()
		said += string(out)
		if err != nil {
			return exitCode(err), said
		}
	}
	return exitConforms, said
}

func TestTheActionKeepsTheLastGoodDelivery(t *testing.T) {
	r := runner{t, t.TempDir(), t.TempDir()}
	testkit.Must(t, os.WriteFile(filepath.Join(r.workspace, "rulecheck.yaml"), []byte(testkit.Read(t, testkit.Path(t, "examples/rulecheck.yaml"))), 0o600))
	lines := slices.Collect(strings.Lines(testkit.Read(t, testkit.Path(t, "fixtures/clean/listing.csv"))))
	gate := func(day, dropped string) (int, string) {
		rows := slices.DeleteFunc(slices.Clone(lines[1:]), func(line string) bool { return !strings.HasPrefix(line, day) || strings.HasPrefix(line, dropped) })
		testkit.Must(t, os.WriteFile(filepath.Join(r.workspace, "the feed.csv"), []byte(lines[0]+strings.Join(rows, "")), 0o600))
		return r.run(map[string]string{"feed": "the feed.csv", "period": day})
	}
	kept := func() string {
		return testkit.Read(t, filepath.Join(r.temp, "rulecheck/feed/last-good/the feed.csv"))[len(lines[0]):][:len("2011-05-25")]
	}

	code, said := gate("2011-05-25", "nothing")
	testkit.Equal(t, exitConforms, code)
	testkit.Contains(t, said, "::warning::No last good delivery")
	testkit.Equal(t, "2011-05-25", kept())

	// The config owes one month, so only the delivery before shows that July is lost.
	code, said = gate("2011-05-26", "2011-05-26,5M,2011-07")
	testkit.Equal(t, exitFindings, code)
	testkit.Contains(t, said, "month-missing")
	testkit.Contains(t, testkit.Read(t, r.temp+"/summary"), "month-missing")
	testkit.Equal(t, "2011-05-25", kept())

	code, said = gate("2011-05-26", "nothing")
	testkit.Equal(t, []any{exitConforms, false}, []any{code, strings.Contains(said, "::warning::")})
	testkit.Equal(t, "2011-05-26", kept())
	_, reports, _ := strings.Cut(strings.Split(testkit.Read(t, r.temp+"/output"), "\n")[0], "reports=")
	testkit.Contains(t, testkit.Read(t, reports+"/report.json"), `"previous"`)
}
