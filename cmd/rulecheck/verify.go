package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/bundle"
	"rulecheck/internal/audit/job"
	"rulecheck/internal/stamp"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

const verified = "VERIFIED"

func init() { commands = append(commands, newVerify) }

func newVerify() *cobra.Command {
	var keyPath string
	cmd := &cobra.Command{
		Use:   "verify BUNDLE [REPORT...]",
		Short: "Confirm that a bundle is unchanged, and repeat its check",
		Long: `Confirm that a bundle is unchanged, and repeat its check. A bundle is the zip file that
"rulecheck check --bundle" writes. The command checks the hash of each file in the bundle and any
signature, and then runs the check again from the bundle alone.

If another release of rulecheck made the bundle, the verdict must be the same. Any other differences
are shown, but do not fail.

A REPORT is a PDF, HTML or JSON report that you received separately. It must be the same, byte for
byte, as the report inside the bundle.

Exit codes:
  0  The bundle is unchanged and gives the same result, whether that was a pass or a fail.
  1  The bundle has changed, gives another result or lacks the signature that --key asks for,
     or a REPORT is not the one inside it.
  2  A file could not be read or unpacked.`,
		Example: `  rulecheck check sample/faulty.csv --bundle audit.zip --out report.pdf
  rulecheck verify audit.zip report.pdf`,
		Args: takes(1, math.MaxInt, "one bundle, and then any reports to hold to it"),
		RunE: func(cmd *cobra.Command, args []string) error {
			key, err := job.ReadKey(keyPath, false)
			if err != nil {
				return err
			}
			result, err := bundle.Verify(cmd.Context(), args[0], key)
			if err := cmp.Or(cmd.Context().Err(), err); err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			loose, err := holdReports(result, args[1:])
			if err != nil {
				return err
			}
			return showVerified(cmd, args[0], result, key != nil, loose)
		},
	}
	cmd.Flags().StringVar(&keyPath, "key", "", "Fail unless the bundle was signed by the owner of this public `KEY` file.")
	return cmd
}

// looseReport is a report that came apart from a bundle.
type looseReport struct {
	name  string
	entry string // the same report in the bundle; empty if there is none
}

func holdReports(result *bundle.Result, names []string) (all []looseReport, err error) {
	for _, name := range names {
		entry, err := holdReport(result, name)
		if err != nil {
			return nil, err
		}
		all = append(all, looseReport{name, entry})
	}
	return all, nil
}

// holdReport refuses a kind of file that no bundle holds, so as not to call it changed.
func holdReport(result *bundle.Result, name string) (entry string, err error) {
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s: no such file; check the name and the current directory", name)
	} else if err != nil {
		return "", err
	}
	defer file.Close()
	if entry, err = result.Holds(file); err != nil || entry != "" {
		return entry, err
	}
	extension := strings.ToLower(filepath.Ext(name))
	if !slices.Contains([]string{".pdf", ".html", ".htm", ".json"}, extension) {
		return "", fmt.Errorf("%s: a bundle holds its report as PDF, HTML and JSON, so only those can be held to it; give one bundle at a time, and then such reports", name)
	}
	return "", nil
}

func (r looseReport) String() string {
	if r.entry == "" {
		return r.name + " is NOT a report in this bundle: it may be a summary, the report of another run, or a copy that was edited or saved again"
	}
	return r.name + " is the bundle's " + r.entry + ", byte for byte"
}

func showVerified(cmd *cobra.Command, name string, result *bundle.Result, trusted bool, loose []looseReport) error {
	word, lines := "FAILED", result.Problems
	if result.Intact {
		word, lines = verified, intactLines(result, trusted)
		if result.Problems != nil {
			word = english.Choose(result.OtherRelease, "VERDICT DIFFERS", "FAILED")
		}
		for _, report := range loose {
			lines = append(lines, report.String())
			if report.entry == "" && word == verified {
				word = "REPORT DIFFERS"
			}
		}
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString("  " + safetext.Line(line) + "\n")
	}
	if err := show(cmd, "%s  %s\n%s", word, name, &text); err != nil || word == verified {
		return err
	}
	return errFindings
}

func intactLines(result *bundle.Result, trusted bool) []string {
	signature := "unsigned: the hashes show damage, but not who made the bundle"
	if trusted {
		signature = "signed by the given key, " + result.Signer
	} else if result.Signer != "" {
		signature = "signed by " + result.Signer + ", but not checked against a key that you trust; pass --key"
	}
	lines := []string{english.Count(result.Files, "file") + " match their hashes", signature}
	made := fmt.Sprintf("made at %s by rulecheck %s", result.Stored.Generated, result.Stored.Tool)
	if result.OtherRelease {
		lines[0] = "the bundle is intact: " + lines[0]
		made += fmt.Sprintf(", %s release than this one (%s)", english.Choose(result.Stored.Tool == stamp.Version(), "an earlier", "another"), stamp.Version())
	}
	if result.Changes == nil {
		lines = append(lines, "the check gives the same result again: "+verdictOf(result.Stored), made)
	} else {
		lines = append(lines, made, "the stored report says "+verdictOf(result.Stored), "today's checker finds "+verdictOf(result.Today))
	}
	for _, chapter := range result.Replaced {
		lines = append(lines, "the built-in chapter "+chapter+" was replaced by a file of the preparer's own, so the verdict is by that file's terms")
	}
	switch {
	case result.Changes == nil:
	case result.Problems != nil:
		lines = append(lines, "what differs:")
	case result.Stored.Verdict == result.Today.Verdict:
		lines = append(lines, "the verdict stands; these details differ:")
	default:
		lines = append(lines, "the stored verdict stands for what that release checked; today's checker also judges the listing's own shape, and finds fault with it:")
	}
	for _, change := range result.Changes {
		lines = append(lines, "  "+change)
	}
	return append(subjectLines(result.Stored), lines...)
}

// subjectLines say whose feed a report is about, and of which days.
func subjectLines(r *reports.Report) []string {
	period := "period: " + view.Period(r)
	if r.Settings.Period != "" {
		period += "; owed " + r.Settings.Period
	}
	return []string{"vendor: " + cmp.Or(r.Settings.Vendor, "not named"), period}
}

func verdictOf(r *reports.Report) string {
	counts := []string{english.Count(r.Summary.Errors, "error"), english.Count(r.Summary.Warnings, "warning")}
	if r.Summary.Waived > 0 {
		counts = append(counts, english.Count(r.Summary.Waived, "waived finding"))
	}
	if r.Summary.Known > 0 {
		counts = append(counts, english.Count(r.Summary.Known, "finding")+" known from a baseline")
	}
	word := view.Word(r)
	if r.Outcome == nil { // An earlier release's report has only PASS or FAIL at its head.
		word = strings.ToUpper(string(r.Verdict))
	}
	return word + ", with " + english.List(counts)
}
