package summary

import (
	"fmt"
	"slices"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/text/english"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// sameInputsNamed is how many inputs that vendors have in common get a note.
const sameInputsNamed = 5

// remarks is what the runs say of themselves.
type remarks struct {
	notes     []string
	runs      map[string]int  // by note
	rulebooks map[string]bool // each the hashes of a run's chapters, resolutions and calendars
	calendars int             // runs that had one
	coarse    int             // runs
	unnamed   int             // runs that do not give their months and columns
}

func newRemarks() remarks { return remarks{runs: map[string]int{}, rulebooks: map[string]bool{}} }

func (m *remarks) add(r *reports.Report) {
	notes := view.Notes(r)
	if r.Unmet != nil {
		notes = append(slices.Clip(notes), "Required, but not checked in full: "+english.List(r.Unmet)+".")
	}
	notes = slices.Concat(notes, comparisonGaps(r))
	for _, note := range notes {
		m.runs[note]++
		if m.runs[note] == 1 {
			m.notes = append(m.notes, note)
		}
	}
	rulebook := ""
	for _, rule := range r.Rules {
		if rule.Kind == job.Chapter || rule.Kind == job.Resolutions || rule.Kind == job.Calendar {
			rulebook += rule.SHA256
		}
	}
	m.rulebooks[rulebook] = true
	if slices.ContainsFunc(r.Rules, func(rule reports.RuleFile) bool { return rule.Kind == job.Calendar }) {
		m.calendars++
	}
	if coarse(r) {
		m.coarse++
	}
	if lacksDeliveries(r) {
		m.unnamed++
	}
}

// comparisonGaps says what a run's previous delivery or other listing did not
// cover. The grid counts only clauses, and so does not show it.
func comparisonGaps(r *reports.Report) (notes []string) {
	for _, e := range r.Evidence {
		for _, gap := range e.NotCovered {
			if e.Source != string(finding.Shape) {
				notes = append(notes, fmt.Sprintf("%s did not cover everything, because %s.", e.Title, gap.Reason))
			}
		}
	}
	return notes
}

// coarse reports whether a run covers several days with no count by product and day.
func coarse(r *reports.Report) bool { return len(r.Days) > 1 && len(r.ProductDays) == 0 }

func lacksDeliveries(r *reports.Report) bool { return len(r.Days) > 0 && r.Deliveries == nil }

func (r *rollup) notes(vendors []*vendor) (notes []string) {
	note := func(format string, args ...any) { notes = append(notes, fmt.Sprintf(format, args...)) }
	var dateless []string
	for _, run := range r.Runs {
		if run.Problems != nil {
			note("The bundle %s does not verify, and %s. %s", run.File, english.Choose(run.Use == rejected, "covers no day", "counts as this release checks it"), english.Sentence(run.Problems[0]))
		}
		if run.Use == undated {
			dateless = append(dateless, run.File)
		}
	}
	notes = append(notes, view.First(r.sameInputNotes(), sameInputsNamed, "shared input")...)
	if dateless != nil {
		note("With no trade date, %s can cover no day; check such feeds with --as-of.", english.Some(dateless, 3))
	}
	for _, v := range vendors {
		if v.unlisted > 0 {
			note("%s: %s counted but not listed, so faults and their days may be missing here; check with --max-findings 0.", title(v.name), english.Count(v.unlisted, "finding"))
		}
		if !v.hasListing {
			note("%s: only trades were checked, and no listing.", title(v.name))
		}
		if n := v.overlaps(); n > 0 {
			note("%s: runs on different inputs cover the same product on %s, and the worst result counts.%s", title(v.name), english.Count(n, "day"),
				english.Choose(v.name == "", " If they are of different vendors, each hides the other's gaps; name them with --vendor.", ""))
		}
	}
	if n := r.remarks.coarse; n > 0 {
		note("Several days were checked at once, with no count by product and day, in %s of an earlier release. There a fault with no date marks every day that it may have stood on, and a product that began late or stopped early does not show as a gap.", english.Count(n, "run"))
	}
	if n := r.remarks.unnamed; n > 0 {
		note("The months and columns that were sent are not recorded in %s of an earlier release. Such a run closes no fault of a month, and since a month could vanish unseen, a day passes only in part where one meets another run.", english.Count(n, "run"))
	}
	if n := len(r.remarks.rulebooks); n > 1 {
		note("The runs were held to %d different sets of chapters, resolutions and calendars.", n)
	}
	if n := r.remarks.calendars; n > 0 && r.CalendarFiles == nil {
		note("Business days are the standard ones here, though %s had another calendar; give it with --calendar.", english.Count(n, "run"))
	}
	for _, text := range r.remarks.notes {
		note("In %s: %s", english.Count(r.remarks.runs[text], "run"), text)
	}
	return notes
}

// overlaps counts the days on which a product was checked from different inputs.
func (v *vendor) overlaps() (days int) {
	for _, products := range v.days {
		for _, d := range products {
			if slices.ContainsFunc(d.runs, func(r *run) bool { return r.inputs != d.runs[0].inputs }) {
				days++
				break
			}
		}
	}
	return days
}
