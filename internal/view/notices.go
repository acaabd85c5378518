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
	notices = append(notices, First(Notes(r), notesNamed, "note")...)
	var expired []string
	for _, w := range r.Waivers {
		if w.Status == "expired" {
			expired = append(expired, fmt.Sprintf("%s expired on %s and no longer covers %s.", nameWaiver(w), w.Until, english.Count(w.Matched, "finding")))
		}
	}
	return append(notices, First(expired, waiversNamed, "expired waiver")...)
}

// Notes gives a report's notes, less the one that OtherProducts says beside the verdict.
func Notes(r *reports.Report) []string {
	flag := chapterFlag(r)
	return slices.DeleteFunc(slices.Clone(r.Notes), func(note string) bool { return flag != "" && strings.Contains(note, flag) })
}

// Housekeeping are the notices for whoever keeps the check's files and flags.
func Housekeeping(r *reports.Report) (notices []string) {
	for _, code := range slices.Sorted(maps.Keys(Unlisted(r))) {
		notices = append(notices, CappedCode(r, code))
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
		notices = append(notices, notice+".")
		if b.Unlisted > 0 {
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

// Capped says how many findings a report counts and does not list, if there are any.
func Capped(r *reports.Report) string {
	unlisted := 0
	for _, n := range Unlisted(r) {
		unlisted += n
	}
	if unlisted == 0 {
		return ""
	}
	return "The list of findings is capped, and leaves out " + english.Number(unlisted) + " of them."
}

// CappedCode says the same of one code.
func CappedCode(r *reports.Report, code string) string {
	unlisted := Unlisted(r)[code]
	if unlisted == 0 {
		return ""
	}
	listed := r.Counts[code] - unlisted
	return fmt.Sprintf("Of %s, only %s %s listed; --max-findings 0 lists them all.", english.Count(r.Counts[code], code+" finding"), english.Number(listed), english.Choose(listed == 1, "is", "are"))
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
