// Package view arranges a Report for people. Every writer, and the summary of
// many reports, takes its words and statuses from here.
package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// Unit returns what the report counts: rows, or scenarios.
func Unit(r *reports.Report) string {
	if r.Kind == "conform" {
		return "scenario"
	}
	return "row"
}

// Account says what became of an input's rows.
func Account(r *reports.Report, in *reports.Input) string {
	verb, other := " checked", " of other products"
	if in.Role == "settlements" || in.Role == "previous" || in.Role == "against" {
		verb = " read"
	} else if r.Kind == "conform" {
		verb, other = " run", " not put to this engine"
	}
	parts := []string{english.Count(in.Checked, Unit(r)) + verb}
	if in.Other > 0 {
		parts = append(parts, english.Number(in.Other)+other)
	}
	if unchecked := in.Futures - in.FuturesChecked; unchecked > 0 && in.Role != "settlements" {
		parts[len(parts)-1] += fmt.Sprintf(" (%s used for settlements)", english.Number(unchecked))
	}
	if in.Unreadable > 0 {
		parts = append(parts, english.Number(in.Unreadable)+" unreadable")
	}
	return strings.Join(parts, ", ")
}

// Diagnosis words a likely cause, with how much it explains.
func Diagnosis(r *reports.Report, d *reports.Diagnosis) string {
	return fmt.Sprintf("%s This explains %s of %s (%s).", d.Message, english.Number(d.Explains), english.Count(r.Counts[d.Code], d.Code+" finding"), english.List(d.Products))
}

// Failing reports whether a finding counts against the verdict.
func Failing(r *reports.Report, f *reports.Finding) bool {
	return f.Waiver == 0 && !f.Known && (f.Severity == reports.Error || r.Settings.FailOn == reports.Warning)
}

// State returns a finding's severity, or why it is accepted.
func State(f *reports.Finding) string {
	switch {
	case f.Waiver != 0:
		return "waived"
	case f.Known:
		return "known"
	}
	return string(f.Severity)
}

// Waived words the waiver that covers a finding, if one does.
func Waived(r *reports.Report, f *reports.Finding) string {
	if f.Waiver < 1 || f.Waiver > len(r.Waivers) {
		return ""
	}
	w := r.Waivers[f.Waiver-1]
	return fmt.Sprintf("Waived by %s until %s: %s", w.Owner, w.Until, w.Reason)
}

// Code returns the description of a code that the report uses.
func Code(r *reports.Report, name string) reports.Code {
	if i := slices.IndexFunc(r.Codes, func(c reports.Code) bool { return c.Code == name }); i >= 0 {
		return r.Codes[i]
	}
	return reports.Code{Code: name}
}

// Owed says what the feed had to hold, if the user said.
func Owed(r *reports.Report) string {
	s := r.Settings
	var parts []string
	if len(s.Products) > 0 {
		parts = append(parts, english.List(s.Products))
	}
	if from, to, isRange := strings.Cut(s.Period, ".."); isRange && from != to {
		parts = append(parts, "every business day from "+from+" to "+to)
	} else if from != "" {
		parts = append(parts, "the trade date "+from)
	}
	if s.Months > 0 {
		parts = append(parts, "the next "+english.Count(s.Months, "unexpired month"))
	}
	const mostRuns = 5
	if n := len(s.Contracts); n > mostRuns {
		parts = append(parts, english.Count(n, "named run")+" of months, until they expire")
	} else if n > 0 {
		parts = append(parts, english.List(s.Contracts)+", until expiry")
	}
	if len(s.Columns) > 0 {
		parts = append(parts, english.Choose(len(s.Columns) == 1, "the column ", "the columns ")+english.List(s.Columns))
	}
	return strings.Join(parts, "; ")
}

// Fact is a named value about a run.
type Fact struct{ Name, Value string }

// Labels gives whose feed it is, who checked it, what was owed and what amended
// the rules, as far as the user said.
func Labels(r *reports.Report) []Fact {
	all := []Fact{{"Vendor", r.Settings.Vendor}, {"Prepared by", r.Settings.Preparer}, {"Owed", Owed(r)}, {"Resolutions", Resolutions(r.Resolutions)}}
	return slices.DeleteFunc(all, func(f Fact) bool { return f.Value == "" })
}

// Overview gives, a paragraph to a line, what every format says of the whole run.
func Overview(r *reports.Report) []string {
	lines := []string{VerdictLine(r)}
	if others := OtherProducts(r); others != "" {
		lines = append(lines, others)
	}
	for _, label := range Labels(r) {
		lines = append(lines, label.Name+": "+label.Value)
	}
	return append(lines, "Basis: "+Basis(r))
}

var sources = map[string]string{
	"rules":          "the rules alone",
	"assumption":     "an assumed fact, which no input confirms",
	"resolution":     "a resolution",
	"separate-input": "an input separate from the feed",
	"feed":           "a figure from the feed itself",
}

// RestsOn says where the fact behind a finding came from, if the report does.
func RestsOn(source string) string {
	if source == "" {
		return ""
	}
	return "Rests on " + cmp.Or(sources[source], source) + "."
}

// Chapter returns the chapter that a clause is in.
func Chapter(clause string) string {
	chapter, _, _ := strings.Cut(clause, ".")
	return chapter
}
