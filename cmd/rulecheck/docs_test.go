//go:build unix

package main

// These tests follow the manual as a reader would. "How the manual is tested"
// in docs/architecture.md describes the blocks and markers that they know.

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rulecheck/internal/testkit"
)

// manualPages returns each page's path from the top of the repository.
func manualPages(t *testing.T) []string {
	t.Helper()
	pages := []string{"README.md", "CONTRIBUTING.md"}
	err := fs.WalkDir(os.DirFS(testkit.Path(t, ".")), "docs", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".md") {
			pages = append(pages, path)
		}
		return err
	})
	testkit.Must(t, err)
	return pages
}

var (
	// A fenced block may have a marker on the line above it.
	fencedBlock = regexp.MustCompile("(?ms)^(?: *<!-- ([^\n]*) -->\n)? *```(\\w*)\n(.*?)^ *```")
	slowMarker  = regexp.MustCompile(`^slow(?:, so the tests add: (.+))?$`)
	namedFile   = regexp.MustCompile(`^# (\S+\.\w+)\n`)
	jobCommand  = regexp.MustCompile(`(?m)- (?:run: )?(rulecheck .*)$`)
	quotedText  = regexp.MustCompile(`'[^']*'`)
	nextCommand = regexp.MustCompile("[|&;(`\n]+")
)

// quickPrograms are the only programs that a block with no "slow" marker may start.
var quickPrograms = []string{"rulecheck", "cat", "cp", "echo", "grep", "gzip", "head", "mkdir", "rm", "test"}

// programsOf returns the first word of each command in a line of shell.
func programsOf(line string) []string {
	var programs []string
	for _, command := range nextCommand.Split(quotedText.ReplaceAllString(line, "''"), -1) {
		if words := strings.Fields(command); len(words) > 0 {
			programs = append(programs, words[0])
		}
	}
	return programs
}

func isQuick(line string) bool {
	for _, program := range programsOf(line) {
		if !slices.Contains(quickPrograms, program) {
			return false
		}
	}
	return true
}

// isExcerpt reports whether shown is the whole of text, but for what "…" leaves out.
// A line of "…" stands for any number of lines, and a "…" within a line for a part of that line.
func isExcerpt(shown, text string) bool {
	var pattern strings.Builder
	for line := range strings.Lines(shown) {
		if strings.TrimSpace(line) == "…" {
			pattern.WriteString(`(?:.*\n)*`)
		} else {
			pattern.WriteString(strings.ReplaceAll(regexp.QuoteMeta(line), "…", ".*"))
		}
	}
	return regexp.MustCompile(`^` + pattern.String() + `$`).MatchString(text)
}

// desk is a folder where a reader of the manual types its commands.
type desk struct {
	t      *testing.T
	folder string
}

// newDesk starts with what a reader finds in the repository: the examples and the fixtures.
func newDesk(t *testing.T) desk {
	t.Helper()
	d := desk{t, t.TempDir()}
	for _, folder := range []string{"examples", "fixtures"} {
		testkit.Must(t, os.CopyFS(filepath.Join(d.folder, folder), os.DirFS(testkit.Path(t, folder))))
	}
	return d
}

// run runs a line of shell, and returns its output. Its exit code must be one of those wanted.
func (d desk) run(line string, wanted ...int) string {
	d.t.Helper()
	return d.runIn(d.folder, line, wanted...)
}

func (d desk) runIn(folder, line string, wanted ...int) string {
	d.t.Helper()
	cmd := exec.CommandContext(d.t.Context(), "sh", "-c", line)
	cmd.Dir = folder
	cmd.Env = append(os.Environ(), "OUT="+d.folder, "GOBIN="+d.folder)
	out, err := cmd.CombinedOutput()
	if got := exitCode(err); !slices.Contains(wanted, got) {
		d.t.Errorf("%s exits %d, want %v:\n%.2000s", line, got, wanted, out)
	}
	return string(out)
}

// typeLine runs a line of the manual, whose comment gives any exit code but 0.
func (d desk) typeLine(line string) {
	d.t.Helper()
	line, want := strings.TrimSpace(line), exitConforms
	if strings.HasSuffix(line, " # exits 1") {
		want = exitFindings
	}
	d.typeQuick(line, want)
}

// typeQuick runs a command that has no "slow" marker, unless it may be slow.
func (d desk) typeQuick(line string, want int) string {
	d.t.Helper()
	// The tests have built this very package already.
	line = strings.Replace(line, "go run ./cmd/rulecheck ", "rulecheck ", 1)
	if !isQuick(line) {
		d.t.Fatalf(`%q starts a program that may be slow, so it was not run; put "<!-- slow -->" above its block`, line)
	}
	if strings.Contains(line, "python3") && !testkit.Full() {
		if _, err := exec.LookPath("python3"); err != nil {
			d.t.Logf("skipped for want of python3: %s", line)
			return ""
		}
	}
	return d.run(line, want)
}

// typeSlow runs a slow command in a full run only, with the arguments that make it small.
func (d desk) typeSlow(line, smaller string) {
	d.t.Helper()
	line = strings.TrimSpace(line)
	if len(programsOf(line)) != 1 || strings.Contains(line, "#") {
		d.t.Fatalf("a slow block must hold one plain command, so that added arguments reach it: %q", line)
	}
	if smaller == "" && !strings.HasPrefix(line, "go install ") {
		d.t.Fatalf(`%q would run at its full size; end its marker with ", so the tests add: ARGUMENTS"`, line)
	}
	if !testkit.Full() {
		d.t.Logf("skipped without RULECHECK_FULL: %s", line)
		return
	}
	d.runIn(testkit.Path(d.t, "."), line+" "+smaller, exitConforms)
}

// followSession runs each command after a prompt, and compares the output that is shown under it.
// The commands must give the exit codes in order, and 0 once those run out.
func (d desk) followSession(session string, exitCodes []string) {
	d.t.Helper()
	for i, exchange := range regexp.MustCompile(`(?m)^\$ `).Split(session, -1)[1:] {
		want := exitConforms
		if i < len(exitCodes) {
			var err error
			want, err = strconv.Atoi(exitCodes[i])
			testkit.Must(d.t, err)
		}
		line, shown, _ := strings.Cut(exchange, "\n")
		if out := d.typeQuick(line, want); !isExcerpt(shown, out) {
			d.t.Errorf("the page says that %s prints:\n%s\nbut it prints:\n%.6000s", line, shown, out)
		}
	}
}

// follow does what one fenced block of a page asks of its reader.
func (d desk) follow(marker, language, text string) {
	d.t.Helper()
	slow := slowMarker.FindStringSubmatch(marker)
	quotedFile, isQuotation := strings.CutPrefix(marker, "from ")
	exitCodes, givesExitCodes := strings.CutPrefix(marker, "exits ")
	switch {
	case slow != nil:
		d.typeSlow(text, slow[1])
	case isQuotation:
		if !isExcerpt("…\n"+text+"…\n", testkit.Read(d.t, testkit.Path(d.t, quotedFile))) {
			d.t.Errorf("%s no longer holds:\n%s", quotedFile, text)
		}
	case language == "console" && (givesExitCodes || marker == ""):
		d.followSession(text, strings.Fields(exitCodes))
	case marker != "":
		d.t.Errorf("the marker %q is not known", marker)
	case language == "sh":
		for line := range strings.Lines(text) {
			d.typeLine(line)
		}
	default:
		if name := namedFile.FindStringSubmatch(text); name != nil {
			testkit.Must(d.t, os.WriteFile(filepath.Join(d.folder, name[1]), []byte(text), 0o600))
		}
		for _, command := range jobCommand.FindAllStringSubmatch(text, -1) {
			d.typeLine(command[1])
		}
	}
}

func TestEveryCommandInTheDocsRuns(t *testing.T) {
	for _, page := range manualPages(t) {
		t.Run(strings.TrimPrefix(page, "docs/"), func(t *testing.T) {
			blocks := fencedBlock.FindAllStringSubmatch(testkit.Read(t, testkit.Path(t, page)), -1)
			d := newDesk(t)
			for _, block := range blocks {
				d.follow(block[1], block[2], block[3])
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
		d.typeLine("rulecheck demo sample")
		for line := range strings.Lines(cmd.Example) {
			d.run(strings.TrimSpace(line), exitConforms, exitFindings)
		}
	}
}

func TestOnlyQuickCommandsRunWithoutAMarker(t *testing.T) {
	for line, want := range map[string]bool{
		"rulecheck check a.csv && cp a.csv b.csv":        true,
		"grep -v 'a|b;c' a.csv | rulecheck check -":      true,
		"go run ./bench -runs 9":                         false,
		"go test ./...":                                  false,
		"scripts/mutate":                                 false,
		"make test":                                      false,
		"GOGC=50 go run ./bench":                         false,
		"rulecheck demo sample && go run ./bench":        false,
		"rulecheck check $(go run ./bench -keep folder)": false,
	} {
		if got := isQuick(line); got != want {
			t.Errorf("isQuick(%q) = %t", line, got)
		}
	}
}

func TestShownOutputMustBeWholeAndInOrder(t *testing.T) {
	const out = "one\ntwo (2)\nthree\n"
	for shown, want := range map[string]bool{
		out:                   true,
		"one\n…\n":            true,
		"…\ntwo …\nthree\n":   true,
		"one\n":               false,
		"one\nthree\n":        false,
		"…\nthree\n…\none\n…": false,
		"":                    false,
	} {
		if got := isExcerpt(shown, out); got != want {
			t.Errorf("isExcerpt(%q) = %t", shown, got)
		}
	}
}
