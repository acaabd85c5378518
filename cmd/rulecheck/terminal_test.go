//go:build linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"rulecheck/internal/testkit"
)

func TestColourOnlyOnATerminalThatWantsIt(t *testing.T) {
	script := testkit.Tool(t, "script")
	for setting, coloured := range map[string]bool{"NO_COLOR=": true, "NO_COLOR=1": false} {
		cmd := exec.CommandContext(t.Context(), script, "-qc", "rulecheck check "+testkit.Path(t, "fixtures/faulty.csv"), os.DevNull)
		cmd.Env = append(os.Environ(), "TERM=xterm", setting)
		out, err := cmd.Output()
		testkit.Must(t, err)
		testkit.Equal(t, coloured, strings.Contains(string(out), "\x1b[1;31mFAIL"))
	}
}

func TestCtrlCLeavesNoReportAndNoTemporaryFile(t *testing.T) {
	folder := t.TempDir()
	cmd := exec.CommandContext(t.Context(), "rulecheck", "check", "-", "--out", filepath.Join(folder, "report.json"))
	var stdout, stderr strings.Builder
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), "TMPDIR="+folder), &stdout, &stderr
	stdin, err := cmd.StdinPipe()
	testkit.Must(t, err)
	testkit.Must(t, cmd.Start())
	// This is more than a pipe holds, so the command is reading when it returns.
	_, err = stdin.Write([]byte(testkit.Read(t, testkit.Path(t, "fixtures/clean/listing.csv"))))
	testkit.Must(t, err)
	testkit.Must(t, cmd.Process.Signal(os.Interrupt))
	code := exitCode(cmd.Wait())
	left, err := os.ReadDir(folder)
	testkit.Equal(t, []any{2, "", "rulecheck: interrupted; no report was written\n", 0, nil}, []any{code, stdout.String(), stderr.String(), len(left), err})
}
