// Package job is a check with everything that it depends on, in a form that can
// be stored and run again.
package job

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"time"

	"rulecheck/internal/check"
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/reference"
	"rulecheck/reports"
)

// The kinds of Rule.
const (
	Chapter     = "chapter"
	Resolutions = "resolutions"
	Calendar    = "calendar"
	Profile     = "profile"
	Waivers     = "waivers"
	Baseline    = "baseline"
	Ledger      = "ledger"
)

// Rule is a file that shapes a run. A built-in profile has a name and no data.
type Rule struct {
	reference.File
	Kind string
	Role profile.Role // that a profile is for
}

// Rules is a list of rule files.
type Rules []Rule

// Builtin returns the embedded chapters.
func Builtin() (rules Rules) {
	for _, file := range reference.Builtin() {
		file.Name = "built-in " + file.Name
		rules = append(rules, Rule{File: file, Kind: Chapter})
	}
	return rules
}

func (rules Rules) of(kind string) (files []reference.File) {
	for _, r := range rules {
		if r.Kind == kind {
			files = append(files, r.File)
		}
	}
	return files
}

// Sources returns the files that make the rulebook.
func (rules Rules) Sources() reference.Sources {
	return reference.Sources{Chapters: rules.of(Chapter), Resolutions: rules.of(Resolutions), Calendars: rules.of(Calendar)}
}

// Choice returns the profile for a role: its own, or else the listing's.
func (rules Rules) Choice(role profile.Role) (choice *profile.Choice, borrowed bool, err error) {
	i := slices.IndexFunc(rules, func(r Rule) bool { return r.Kind == Profile && r.Role == role })
	switch {
	case i < 0 && role == profile.Listing:
		return nil, false, nil
	case i < 0:
		i = slices.IndexFunc(rules, func(r Rule) bool { return r.Kind == Profile && r.Role == profile.Listing && r.Data != nil })
		if i < 0 {
			return nil, false, nil
		}
		borrowed = true
	case rules[i].Data == nil:
		if choice, ok := profile.ChooseBuiltin(rules[i].Name); ok {
			return choice, false, nil
		}
		return nil, false, fmt.Errorf("%s is not a built-in profile", rules[i].Name)
	}
	choice, err = profile.Choose(rules[i].File)
	return choice, borrowed, err
}

// Stamp records in a report the rules, the tool and the time that made it.
func (rules Rules) Stamp(r *reports.Report, tool string, now time.Time) {
	r.Tool, r.Generated = tool, now.UTC().Format(time.RFC3339)
	all := sha256.New()
	for _, rule := range rules {
		if rule.Data != nil {
			file := reports.RuleFile{Kind: rule.Kind, File: rule.Name, SHA256: fmt.Sprintf("%x", sha256.Sum256(rule.Data))}
			r.Rules = append(r.Rules, file)
			all.Write([]byte(file.SHA256 + " " + file.Kind + "\n"))
		}
	}
	r.RulesSHA256 = fmt.Sprintf("%x", all.Sum(nil))
}

// Input is a file to check.
type Input struct {
	source.Source
	Role profile.Role
}

// Job is one run of check.
type Job struct {
	Inputs   []Input
	Rules    Rules
	Settings reports.Settings
	LeftOut  []string // files in input folders that are not feeds
	Now      time.Time
	Tool     string
	NoHash   bool            // no report will show the inputs' hashes
	Bundle   *reports.Bundle // that the run will be stored in, if any
}

// Options parses the job's rule files.
func (j *Job) Options() (o check.Options, err error) {
	profile.Prepare()
	o.Policy = finding.Policy{FailOn: j.Settings.FailOn, MaxFindings: j.Settings.MaxFindings, Require: j.Settings.Require, Now: j.Now}
	o.NoHash, o.TradedOnly = j.NoHash, j.Settings.Strikes == "traded"
	if j.Settings.AsOf != "" {
		if o.AsOf, err = reference.ParseDate(j.Settings.AsOf); err != nil {
			return o, fmt.Errorf("--as-of: %w", err)
		}
	}
	if o.Rulebook, err = reference.New(j.Rules.Sources()); err != nil {
		return o, err
	}
	if o.Owed, err = owed.Parse(j.Settings, o.Rulebook, j.Now); err != nil {
		return o, err
	}
	for _, file := range j.Rules.of(Waivers) {
		waivers, err := finding.ParseWaivers(file, o.Rulebook)
		if err != nil {
			return o, err
		}
		o.Waivers = append(o.Waivers, waivers...)
	}
	for _, file := range j.Rules.of(Baseline) {
		if o.Baseline, err = finding.ParseBaseline(file); err != nil {
			return o, err
		}
	}
	for i, in := range j.Inputs {
		input := book.Source{Source: in.Source, Role: in.Role}
		if i > 0 && j.Inputs[i-1].Role == in.Role {
			input.Profile, input.Borrowed = o.Inputs[i-1].Profile, o.Inputs[i-1].Borrowed
		} else if input.Profile, input.Borrowed, err = j.Rules.Choice(in.Role); err != nil {
			return o, err
		}
		o.Inputs = append(o.Inputs, input)
	}
	return o, nil
}

// Run checks the inputs. Progress may be nil.
func (j *Job) Run(ctx context.Context, progress func(done, total int64)) (*reports.Report, error) {
	o, err := j.Options()
	if err != nil {
		return nil, err
	}
	o.Progress = progress
	r, err := check.Run(ctx, o)
	if err != nil {
		return nil, err
	}
	return r, j.finish(ctx, r, o)
}

// Learn is Run that also returns the settings that hold later deliveries to this one.
// Unless the job says which strikes are listed, it recognises a feed of traded ones.
// The report fails if the delivery would fail under those settings.
func (j *Job) Learn(ctx context.Context) (*reports.Report, *check.Draft, error) {
	o, err := j.Options()
	if err != nil {
		return nil, nil, err
	}
	r, draft, err := check.Learn(ctx, o)
	if err != nil {
		return nil, nil, err
	}
	if draft.SeemsTradedOnly && j.Settings.Strikes == "" {
		return j.learnTraded(ctx)
	}
	if err := j.finish(ctx, r, o); err != nil || r.Verdict == reports.Fails {
		return r, draft, err
	}
	// A product that is owed is held to more.
	owing := *j
	owing.Settings.Products, owing.Settings.Strikes = draft.Products, draft.Strikes
	stricter, err := owing.Run(ctx, nil)
	isMisshapen := slices.ContainsFunc(r.Evidence, func(e reports.Evidence) bool { return e.Warnings > 0 })
	switch {
	case err != nil:
		return nil, nil, err
	case stricter.Verdict == reports.Conforms:
		return r, draft, nil
	case isMisshapen || j.Settings.Strikes != "":
		return stricter, draft, nil
	}
	return j.learnTraded(ctx) // It is a handful of options, and so no full listing.
}

func (j *Job) learnTraded(ctx context.Context) (*reports.Report, *check.Draft, error) {
	traded := *j
	traded.Settings.Strikes = "traded"
	return traded.Learn(ctx)
}

// finish refuses a pass that checked nothing, and records what made the report.
func (j *Job) finish(ctx context.Context, r *reports.Report, o check.Options) error {
	if r.Verdict == reports.Conforms && !slices.ContainsFunc(r.Clauses, func(c reports.Clause) bool { return c.Checked > 0 }) && !comparesListings(r) {
		return nothingChecked(r)
	}
	j.Rules.Stamp(r, j.Tool, j.Now)
	r.Settings.Vendor, r.Settings.Preparer = j.Settings.Vendor, j.Settings.Preparer
	for _, file := range j.Rules.of(Ledger) {
		if err := signoff.Annotate(ctx, r, file, j.Rules.Sources()); err != nil {
			return err
		}
	}
	for _, name := range j.LeftOut {
		r.Inputs[0].Inferred = append(r.Inputs[0].Inferred, name+" is not a feed and was left out")
	}
	if err := j.addStatements(r); err != nil {
		return err
	}
	r.Bundle = j.Bundle
	return j.Rules.Conclude(r, o.Rulebook)
}

// comparesListings reports whether any row was held to another file.
func comparesListings(r *reports.Report) bool {
	return slices.ContainsFunc(r.Evidence, func(e reports.Evidence) bool { return e.Source != string(finding.Shape) && e.Rows > 0 })
}

// addStatements quotes the features for the clauses that have findings.
func (j *Job) addStatements(r *reports.Report) error {
	chapters := []string{}
	for _, f := range r.Findings {
		if chapter, _, _ := strings.Cut(f.Clause, "."); !slices.Contains(chapters, chapter) {
			chapters = append(chapters, chapter)
		}
	}
	files, err := catalog.Builtin(chapters...)
	for _, stated := range catalog.Clauses(files) {
		i := slices.IndexFunc(r.Clauses, func(c reports.Clause) bool { return c.Clause == stated.ID })
		if i >= 0 && slices.ContainsFunc(r.Findings, func(f reports.Finding) bool { return f.Clause == stated.ID }) {
			r.Clauses[i].Statement = strings.Join(stated.Statement, "\n\n")
		}
	}
	return err
}
