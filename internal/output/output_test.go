package output_test

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"rulecheck/internal/output"
	"rulecheck/internal/testkit"
)

func TestAFailedOrInterruptedSetLeavesTheOldFiles(t *testing.T) {
	old := testkit.Write(t, "report.json", "old")
	other := filepath.Join(filepath.Dir(old), "report.html")
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()

	var files output.Set
	testkit.Must(t, files.Write(old, output.Bytes([]byte("new"))))
	testkit.Refused(t, files.Write(other, func(io.Writer) error { return syscall.ENOSPC }), "report.html")
	testkit.Refused(t, files.Commit(interrupted), "canceled")
	files.Discard()
	left, err := os.ReadDir(filepath.Dir(old))
	testkit.Equal(t, []any{"old", 1, nil}, []any{testkit.Read(t, old), len(left), err})
}

func TestGuardSeesThroughLinks(t *testing.T) {
	input := testkit.Write(t, "feed.csv", "rows")
	link := filepath.Join(t.TempDir(), "link.csv")
	testkit.Must(t, os.Link(input, link))
	testkit.Refused(t, output.Guard([]string{link}, []string{input}, nil), "is an input")
	testkit.Refused(t, output.Guard([]string{input + ".json"}, nil, []string{filepath.Dir(input)}), "inside a folder of inputs")
	testkit.Refused(t, output.Guard([]string{"a.json", "./a.json"}, nil, nil), "twice")
	testkit.Must(t, output.Guard([]string{link + ".json"}, []string{input}, []string{filepath.Dir(input)}))
}
