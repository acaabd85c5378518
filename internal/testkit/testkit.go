// Package testkit is what the tests of several packages share.
package testkit

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// Full reports whether every test must run, slow ones included, as in CI.
func Full() bool { return os.Getenv("RULECHECK_FULL") != "" }

// Missing skips a test for want of something, or fails it in a full run.
func Missing(t testing.TB, what string) {
	t.Helper()
	if Full() {
		t.Fatalf("%s is missing, and RULECHECK_FULL is set", what)
	}
	t.Skipf("skipped: %s is missing", what)
}

// Path returns a path from the top of the repository.
func Path(t testing.TB, relative string) string {
	t.Helper()
	folder, err := os.Getwd()
	Must(t, err)
	for ; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			return filepath.Join(folder, filepath.FromSlash(relative))
		}
	}
	t.Fatal("the test is not running inside the repository")
	return ""
}

// Shared returns a path in the folder of chapters and real data that may stand
// beside the repository.
func Shared(t testing.TB, relative string) string {
	t.Helper()
	path := Path(t, "../shared/"+relative)
	if _, err := os.Stat(path); err != nil {
		Missing(t, "../shared/"+relative)
	}
	return path
}

// Tool returns the first of some programs that is installed.
func Tool(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "the program "+names[0])
	return ""
}

// Must stops a test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Read returns a file's text.
func Read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	Must(t, err)
	return string(data)
}

// Write makes a file in a new temporary folder, and returns its path.
func Write(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	Must(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// Equal fails a test if two values differ.
func Equal[T any](t testing.TB, want, got T, options ...cmp.Option) {
	t.Helper()
	if diff := cmp.Diff(want, got, options...); diff != "" {
		t.Errorf("mismatch (-want +got):\n%s", diff)
	}
}

// Generated holds a committed file to the text that the code gives. With
// RULECHECK_UPDATE set it rewrites the file.
func Generated(t testing.TB, relative, text string) {
	t.Helper()
	if os.Getenv("RULECHECK_UPDATE") != "" {
		Must(t, os.WriteFile(Path(t, relative), []byte(text), 0o644)) // It is a source file.
	}
	if diff := cmp.Diff(Read(t, Path(t, relative)), text); diff != "" {
		t.Errorf("%s is out of date; run the tests with RULECHECK_UPDATE=1:\n%s", relative, diff)
	}
}

// Refused fails a test unless err holds each of some texts.
func Refused(t testing.TB, err error, texts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error; want one with %q", texts)
	}
	Contains(t, err.Error(), texts...)
}

// Contains fails a test unless a text holds each of some others.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%.3000s", part, text)
		}
	}
}

// Seed makes the property tests repeatable, unless -rapid.seed is given.
func Seed(t testing.TB) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		Must(t, errors.Join(seed.Value.Set("1"), flag.Set("rapid.nofailfile", "true")))
	}
}
