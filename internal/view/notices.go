package view

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// How many of each kind of notice are spelled out; the JSON report has them all.
const (
	notesNamed   = 20
	waiversNamed = 5
)

// Notices lists what a reader must not miss, besides the findings.
func Notices(r *reports.Report) []string { return slices.Concat(Caveats(r), Housekeeping(r)) }

// Caveats are the notices that bear on the verdict.
func Caveats(r *reports.Report) (notices []string) {
	if r.Unmet != nil {
		notices = append(notices, "Required, but not checked in full: "+strings.Join(r.Unmet, ", ")+".")
	}
	notices = append(notices, First(r.Notes, notesNamed, "note")...)
	var expired []string
	for _, w := range r.Waivers {
		if w.Status == "expired" {
			expired = append(expired, fmt.Sprintf("%s expired on %s and no longer covers %s.", nameWaiver(w), w.Until, english.Count(w.Matched, "finding")))
		}
	}
	return append(notices, First(expired, waiversNamed, "expired waiver")...)
}

// Housekeeping are the notices for whoever keeps the check's files and flags.
func Housekeeping(r *reports.Report) (notices []string) {
	unlisted := Unlisted(r)
	for _, code := range slices.Sorted(maps.Keys(unlisted)) {
		notices = append(notices, fmt.Sprintf("Of %s, the first %s are listed; --max-findings sets this.", english.Count(r.Counts[code], code+" finding"), english.Number(r.Counts[code]-unlisted[code])))
	}
	var unused []string
	for _, w := range r.Waivers {
		if w.Status == "unused" {
			unused = append(unused, nameWaiver(w)+" is unused and can be removed.")
		}
	}
	notices = append(notices, First(unused, waiversNamed, "unused waiver")...)
	if b := r.Baseline; b != nil {
		notice := fmt.Sprintf("Against the baseline %s: %s known, %s fixed", b.File, english.Number(r.Summary.Known), english.Number(len(b.Fixed)))
		if b.NotRechecked > 0 {
			notice += fmt.Sprintf(", %s on days or clauses not checked now", english.Number(b.NotRechecked))
		}
		if notices = append(notices, notice+"."); b.Unlisted > 0 {
			notices = append(notices, fmt.Sprintf("The baseline does not list %s, which count as new; make it with --max-findings 0.", english.Count(b.Unlisted, "finding")))
		}
	}
	return notices
}

func nameWaiver(w reports.Waiver) string {
	return fmt.Sprintf("The waiver of %s (%s), owned by %s,", w.Code, w.Scope, w.Owner)
}

// First returns at most n notices, and then one that counts the rest.
func First(notices []string, n int, noun string) []string {
	if len(notices) <= n {
		return notices
	}
	return append(notices[:n:n], More(len(notices)-n, noun))
}

// More stands for the end of a list that is too long to show.
func More(n int, noun string) string {
	return "And " + english.Count(n, "more "+noun) + ", which the JSON has."
}

// Unlisted counts by code the findings that a report counts and does not list.
func Unlisted(r *reports.Report) map[string]int {
	unlisted := map[string]int{}
	maps.Copy(unlisted, r.Counts)
	for i := range r.Findings {
		unlisted[r.Findings[i].Code]--
	}
	maps.DeleteFunc(unlisted, func(_ string, n int) bool { return n <= 0 })
	return unlisted
}
