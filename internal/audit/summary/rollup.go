package summary

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"time"

	"rulecheck/internal/audit/signing"
	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Options say what to roll up.
type Options struct {
	Files         []File
	From, To      reference.Date // both zero for the span of the runs
	Products      []string       // owed by every vendor; none for those that each one's runs have
	Calendar      reference.Calendar
	CalendarFiles []reference.File // that made it differ from the standard one
	Key           *signing.Key     // that every bundle must be signed by
	Preparer      string
	Tool          string
	Now           time.Time
}

// rollup takes in one run after another, and keeps little of each.
type rollup struct {
	Options
	*Summary
	from, to string // of the period that was asked for
	vendors  map[string]*vendor
	clauses  []reports.Clause // one of each, in the order met
	loaded   []string         // the products of the runs' chapters, sent or not, in their order
	remarks  remarks
	grounds  grounds
	inputs   inputIndex
}

// Make reads the files, verifying each bundle, and rolls them up.
func Make(ctx context.Context, o Options) (*Summary, error) {
	s := &Summary{Version: Version, Kind: "summary", Tool: o.Tool, Generated: o.Now.UTC().Format(time.RFC3339), Preparer: o.Preparer}
	r := &rollup{Options: o, Summary: s, from: o.From.String(), to: o.To.String(), vendors: map[string]*vendor{}, remarks: newRemarks(), grounds: newGrounds()}
	if err := readAll(ctx, o.Files, o.Key, r.take); err != nil {
		return nil, err
	}
	if len(s.Runs) == 0 {
		return nil, errors.New(`no JSON report or bundle was found; make them with "check --out report.json" or "check --bundle audit.zip"`)
	}
	r.settlePeriod()
	r.finish()
	return s, nil
}

func (r *rollup) within(date string) bool { return r.from == "" || r.from <= date && date <= r.to }

func (r *rollup) owed(product string) bool {
	return product == "" || r.Products == nil || slices.Contains(r.Products, product)
}

func (r *rollup) take(f File, l *loaded) error {
	switch {
	case l.other != "" && f.Named:
		return fmt.Errorf(`it is %s; summary takes what "check --out report.json" and "check --bundle" write`, l.other)
	case l.other != "":
		r.LeftOut = append(r.LeftOut, LeftOut{f.Path, l.other})
		return nil
	case l.report == nil:
		l.Use = rejected
		r.Runs = append(r.Runs, l.Run)
		return nil
	}
	report := l.report
	l.Vendor, l.Verdict, l.Tool = cmp.Or(strings.TrimSpace(report.Settings.Vendor), f.Vendor), report.Verdict, report.Tool
	l.Headline = view.Word(report)
	if f.Vendor != "" && f.Vendor != l.Vendor {
		return fmt.Errorf("its run is of %q, not of %q as --vendor says; give its path without a name", l.Vendor, f.Vendor)
	}
	calendar := view.NewCalendar(report)
	switch n := len(calendar.Dates); {
	case n == 0:
		l.Use = undated
	case slices.ContainsFunc(calendar.Dates, r.within):
		l.Use, l.From, l.To = counted, calendar.Dates[0], calendar.Dates[n-1]
	default:
		l.Use, l.From, l.To = outsidePeriod, calendar.Dates[0], calendar.Dates[n-1]
	}
	r.Runs = append(r.Runs, l.Run)
	if r.vendors[l.Vendor] == nil {
		r.vendors[l.Vendor] = newVendor(l.Vendor)
	}
	v := r.vendors[l.Vendor]
	kept := newRun(report)
	v.noteListings(report, kept)
	if l.Use == outsidePeriod {
		v.otherProducts = union(v.otherProducts, calendar.Products)
		return nil
	}
	r.loaded = union(r.loaded, view.Scope(report.Clauses).Products())
	for _, c := range view.ScopeOf(report) {
		if !c.Absent && r.owed(c.Product) && !slices.ContainsFunc(r.clauses, func(met reports.Clause) bool { return met.Clause == c.Clause }) {
			r.clauses = append(r.clauses, c)
		}
	}
	r.remarks.add(report)
	r.noteResolutions(report)
	r.inputs.add(l.Vendor, report)
	r.noteGrounds(report, kept)
	v.add(r, report, calendar, kept)
	return nil
}

// union appends the items that a list lacks.
func union(list, items []string) []string {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func (r *rollup) settlePeriod() {
	s := r.Summary
	s.From, s.To = r.from, r.to
	for _, run := range r.Runs {
		if r.from == "" && run.Use == counted {
			s.From, s.To = min(cmp.Or(s.From, run.From), run.From), max(s.To, run.To)
		}
	}
}

// days yields every day of the period.
func (r *rollup) days() iter.Seq[reference.Date] {
	first, _ := reference.ParseDate(r.Summary.From) // Each date has been parsed before; none gives zero.
	last, _ := reference.ParseDate(r.Summary.To)
	return func(yield func(reference.Date) bool) {
		for day := first; first != 0 && day <= last; day++ {
			if !yield(day) {
				return
			}
		}
	}
}

func (r *rollup) businessDays() (dates []string) {
	for day := range r.days() {
		if r.Calendar.IsBusinessDay(day) {
			dates = append(dates, day.String())
		}
	}
	return dates
}

// orderProducts puts every list in the order of the chapters, so that none
// depends on which run first had a product. Those with no chapter come last.
func (r *rollup) orderProducts() {
	place := func(product string) int {
		if i := slices.Index(r.loaded, product); i >= 0 {
			return i
		}
		return len(r.loaded)
	}
	byProduct := func(a, b string) int { return cmp.Or(place(a)-place(b), strings.Compare(a, b)) }
	for _, v := range r.vendors {
		slices.SortFunc(v.products, byProduct)
	}
	for _, clauses := range [][]reports.Clause{r.clauses, r.grounds.scope} {
		slices.SortStableFunc(clauses, func(a, b reports.Clause) int { return byProduct(a.Product, b.Product) })
	}
	slices.SortStableFunc(r.grounds.chapters, func(a, b reports.Chapter) int { return byProduct(a.Product, b.Product) })
}

func (r *rollup) finish() {
	r.orderProducts()
	dates := r.businessDays()
	r.BusinessDays, r.Vendors = len(dates), []Vendor{}
	var vendors []*vendor
	for _, name := range slices.Sorted(maps.Keys(r.vendors)) {
		r.vendors[name].join(dates)
		vendors = append(vendors, r.vendors[name])
		r.Vendors = append(r.Vendors, r.vendors[name].account(r.Products, dates))
	}
	r.SameInputs = r.inputs.shared()
	r.noteUnsent()
	r.noteCalendars()
	if len(vendors) > 1 {
		r.Scorecard, r.Shared = score(vendors, r.clauses), shared(vendors)
	}
	r.Notes, r.Verdict = r.notes(vendors), reports.Conforms
	if r.failures() != nil {
		r.Verdict = reports.Fails
	}
	r.conclude(vendors)
}
