// Package rulecheck holds a vendor's option feed against NYMEX rulebook chapters.
//
// [Check] does what the command "rulecheck check" does. It returns a report, which
// the packages under rulecheck/reports write as text, JSON, PDF and other formats.
// To run the features against a listing engine of your own, see package [rulecheck/steps].
package rulecheck

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"

	"rulecheck/internal/audit/bundle"
	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/output"
	"rulecheck/reports"
)

// Options say what to check, and against what. Each field takes what the flag and the config key
// of the same name take, and errors call it by the flag's name. Where a flag takes values with
// commas between them, give each as an item of its own. Only Feeds, or Trades, is needed.
type Options struct {
	// The inputs. Each is a file, a folder, or "-" for Stdin.
	Feeds       []string
	Settlements []string // of the underlying futures
	Trades      []string
	Previous    []string // the last good delivery
	Against     []string // another listing of the same day

	// How the inputs are read. Each is the name of a built-in profile, or a YAML file.
	Profile            string
	SettlementsProfile string
	TradesProfile      string
	PreviousProfile    string
	AgainstProfile     string
	AsOf               string // the trade date of rows that have none, as 2026-12-24

	// The rules, beyond the five chapters that are always loaded.
	Chapters    []string // a code such as "LO", "all", or a YAML file
	Resolutions []string // YAML files
	Calendars   []string // YAML files

	// What the vendor owes.
	Products  []string
	Period    string // DATE, FROM..TO, "today" or "yesterday"
	Months    int
	Contracts []string // as "5M:2011-06..2011-08"
	Columns   []string
	Require   []string // clauses, rules or chapters that must be checked in full
	Strikes   string   // "all", as when it is empty, or "traded"

	// Which findings fail the check, and how many are listed.
	Waivers     []string         // YAML files
	Baseline    string           // an earlier JSON report
	FailOn      reports.Severity // reports.Error if empty
	MaxFindings int              // of each code: 1,000 if zero, and all if negative

	// What the report says of the run.
	Vendor   string
	Preparer string
	Ledger   string // a file of sign-offs

	// Files to write. They appear together, or not at all.
	Out    map[string]func(io.Writer, *reports.Report) error // by file name, a writer such as pdf.Write
	Bundle string
	Sign   string // a file with the private key that signs the bundle

	Stdin      io.Reader               // os.Stdin if nil
	Progress   func(done, total int64) // if not nil, it hears how much has been read
	SkipHashes bool                    // leave the inputs' SHA-256 out, which is faster; a bundle always has them
}

// Check holds the inputs against the rules. A feed with faults is no error: the report's
// Verdict is then [reports.Fails]. An error means that the feed could not be checked.
// Several checks may run at once.
func Check(ctx context.Context, o Options) (*reports.Report, error) {
	request := job.Request(o)
	if err := request.Validate(); err != nil {
		return nil, err
	}
	for name, write := range o.Out {
		if name == "" || name == "-" || write == nil {
			return nil, fmt.Errorf("the entry %q of Out needs a file's name and a writer; to print the report, pass it to a writer yourself", name)
		}
	}
	key, err := job.ReadKey(o.Sign, true)
	if err != nil {
		return nil, err
	}
	finder := &source.Finder{Stdin: o.Stdin}
	if o.Stdin == nil {
		finder.Stdin = os.Stdin
	}
	defer finder.Close()
	j, inputs, err := request.Load(ctx, finder)
	if err != nil {
		return nil, err
	}
	outputs := slices.Sorted(maps.Keys(o.Out))
	if o.Bundle != "" {
		outputs = append(outputs, o.Bundle)
		j.Bundle = bundle.Describe(key)
	}
	if err := output.Guard(outputs, append(inputs, o.Sign), finder.Folders); err != nil {
		return nil, err
	}
	report, err := j.Run(ctx, o.Progress)
	if err != nil {
		return nil, err
	}

	var files output.Set
	defer files.Discard()
	for name, write := range o.Out {
		if err := files.Write(name, func(w io.Writer) error { return write(w, report) }); err != nil {
			return nil, err
		}
	}
	if o.Bundle != "" {
		if err := files.WriteFile(o.Bundle, func(file *os.File) error { return bundle.Write(ctx, file, j, report, key) }); err != nil {
			return nil, err
		}
	}
	if err := files.Commit(ctx); err != nil {
		return nil, err
	}
	return report, nil
}
