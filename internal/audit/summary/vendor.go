package summary

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
)

// vendor gathers one vendor's runs.
type vendor struct {
	name          string
	products      []string
	otherProducts []string                   // of its runs outside the period
	days          map[string]map[string]*day // by date, then product
	faults        view.Faults
	unlisted      int
	absent        map[absence]bool
	listings      map[string]map[string][]listed // by product, then date
	hasListing    bool                           // some run is not of trades alone
	roles         map[string]string              // of the files that findings are in

	// onlyInPrevious has, by a run's first day, the months that its previous delivery had and that day lacks.
	onlyInPrevious map[string][]reports.Delivery
}

func newVendor(name string) *vendor {
	return &vendor{
		name: name, days: map[string]map[string]*day{}, absent: map[absence]bool{},
		listings: map[string]map[string][]listed{}, roles: map[string]string{}, onlyInPrevious: map[string][]reports.Delivery{},
	}
}

// day is a product's day, over all the runs that cover it. The worst of them counts.
type day struct {
	view.ProductDay
	view.Evidence
	runs    []*run          // that had rows
	faulty  map[string]bool // the clauses with an error, waived or not
	unknown map[string]bool // those that may have one among the findings that are not listed
	// noNewMonth says that earlier days had all its months, so none is on its first day.
	noNewMonth bool
}

func (v *vendor) add(r *rollup, report *reports.Report, calendar *view.Calendar, kept *run) {
	for _, n := range kept.unlisted {
		v.unlisted += n
	}
	v.products = union(v.products, calendar.Products)
	for _, d := range calendar.Days {
		if r.within(d.Date) && r.owed(d.Product) {
			v.addDay(d, kept)
		}
	}
	dates := func(f *reports.Finding) []string {
		return slices.DeleteFunc(slices.Clone(calendar.DatesOf(f)), func(date string) bool { return !r.within(date) })
	}
	var findings []*reports.Finding
	listed := map[string]int{} // errors, by clause
	roles := map[string]string{}
	for i := range report.Findings {
		f := &report.Findings[i]
		if view.State(f) == string(reports.Error) {
			listed[f.Clause]++
		}
		if on := dates(f); r.owed(familyOf(f)) && (len(on) > 0 || len(calendar.Dates) == 0) {
			findings = append(findings, f)
			v.mark(f, on)
			if _, met := roles[f.File]; !met {
				roles[f.File] = roleOf(f, report)
			}
		}
	}
	v.faults.AddRun(findings, dates)
	maps.Copy(v.roles, roles)
	for _, from := range report.ProductDays {
		if d := v.days[from.Date][from.Product]; d != nil {
			for _, clause := range from.Faulty {
				d.faulty[clause] = true
			}
		}
	}
	for _, c := range kept.clauses {
		if kept.deliveries == nil && (c.Errors > listed[c.Clause] || c.Status == reports.Waived && len(kept.unlisted) > 0) {
			v.markUnlisted(c, calendar, coarse(report))
		}
	}
}

// familyOf names the row of the grid that a finding is in.
func familyOf(f *reports.Finding) string { return cmp.Or(f.Family, f.Product) }

// dayOf returns a product's day, and starts it if no run has.
func (v *vendor) dayOf(date, product string) *day {
	if v.days[date] == nil {
		v.days[date] = map[string]*day{}
	}
	if v.days[date][product] == nil {
		v.days[date][product] = &day{ProductDay: view.ProductDay{Date: date, Product: product}, faulty: map[string]bool{}, unknown: map[string]bool{}}
	}
	return v.days[date][product]
}

func (v *vendor) addDay(from *view.RunDay, kept *run) {
	d := v.dayOf(from.Date, from.Product)
	// The same run may come twice, as a report and in a bundle, so nothing is summed.
	d.Rows, d.Errors, d.Warnings, d.Accepted = max(d.Rows, from.Rows), max(d.Errors, from.Errors), max(d.Warnings, from.Warnings), max(d.Accepted, from.Accepted)
	d.Failing, d.Compared = d.Failing || from.Failing, d.Compared || from.Compared
	if from.HasRows {
		d.Assumed = from.Assumed && (d.Assumed || !d.HasRows)
		d.HasRows, d.runs = true, append(d.runs, kept)
	}
}

func (v *vendor) mark(f *reports.Finding, dates []string) {
	for _, date := range dates {
		if d := v.days[date][familyOf(f)]; d != nil && f.Severity == reports.Error {
			d.faulty[f.Clause] = true
		}
		switch f.Code {
		case monthMissing:
			v.absent[absence{date, f.Product, f.ContractMonth}] = true
		case dayMissing, productMissing:
			v.absent[absence{date: date, product: familyOf(f)}] = true
		}
	}
}

// markUnlisted deals with a clause's errors that an earlier release's report counts
// but does not list. A coarse one counts a lasting fault only on its first day.
func (v *vendor) markUnlisted(c *reports.Clause, calendar *view.Calendar, coarse bool) {
	for _, from := range calendar.Days {
		if d := v.days[from.Date][c.Product]; d != nil && from.Product == c.Product && (coarse || from.Errors+from.Accepted > 0) {
			if len(calendar.Dates) == 1 {
				d.faulty[c.Clause] = true
			} else {
				d.unknown[c.Clause] = true
			}
		}
	}
}

// checks says of each clause that applies whether all the day's rows were checked
// on it. Runs on the same listing add up, and runs on different ones must each
// be whole. Beside a listing, trades can stand in only for the hours.
func (d *day) checks() map[string]bool {
	if !d.HasRows {
		return nil
	}
	type part struct{ rows, clause string }
	parts, compared := map[part]bool{}, map[string]bool{}
	hasListing := slices.ContainsFunc(d.runs, func(r *run) bool { return !r.tradesOnly() })
	var traded []*reports.Clause
	for _, r := range d.runs {
		for id, c := range r.clauses {
			if c.Product != d.Product {
				continue
			}
			switch key, covered := (part{r.rows, id}), d.coverage(c); {
			case !covered.Applies():
			case hasListing && r.tradesOnly():
				traded = append(traded, c)
			default:
				parts[key], compared[id] = parts[key] || covered.InFull(), compared[id] || covered.Compared()
			}
		}
	}
	checks := map[string]bool{}
	for key, full := range parts {
		others, met := checks[key.clause]
		checks[key.clause] = full && (others || !met)
	}
	for _, c := range traded {
		if c.Title == finding.Title(reference.TopicHours) && !compared[c.Clause] {
			checks[c.Clause], compared[c.Clause] = d.coverage(c).InFull(), true
		} else if c.RowsUnchecked > 0 && !d.coverage(c).InFull() {
			checks[c.Clause] = false
		}
	}
	return checks
}

// coverage is how one run covered a clause on the day. Other runs may show what
// that one could not tell: that no month was on its first day.
func (d *day) coverage(c *reports.Clause) view.ClauseDay {
	covered := view.ClauseOn(c, d.Date)
	covered.MayApply = covered.MayApply && !d.noNewMonth
	return covered
}

func (d *day) settle() view.ProductDay {
	cell := d.ProductDay
	for _, full := range d.checks() {
		cell.Clauses++
		if full {
			cell.Checked++
		}
	}
	cell.Decide(d.Evidence)
	return cell
}

// account gives each owed product on each business day, and on any other day
// that a run has.
func (v *vendor) account(owed, businessDays []string) Vendor {
	a := Vendor{Name: v.name, Products: owed, Unlisted: v.unlisted, Grid: []view.ProductDay{}, Faults: v.listFaults()}
	if owed == nil {
		a.Products = v.products
		if a.Products == nil {
			a.Products = append([]string{}, v.otherProducts...)
		}
	}
	dates := slices.AppendSeq(slices.Clone(businessDays), maps.Keys(v.days))
	slices.Sort(dates)
	for _, date := range slices.Compact(dates) {
		_, open := slices.BinarySearch(businessDays, date)
		found := map[view.DayStatus]bool{}
		for _, product := range a.Products {
			cell := view.ProductDay{Date: date, Product: product, Status: view.DayGap}
			if d := v.days[date][product]; d != nil {
				cell = d.settle()
			} else if !open {
				continue
			}
			a.Grid, found[cell.Status] = append(a.Grid, cell), true
		}
		switch {
		case found[view.DayFailed]:
			a.Failed++
		case found[view.DayGap] || found[view.DayNotChecked] || len(found) == 0:
			a.Gaps++
		case found[view.DayPassed] && len(found) == 1:
			a.Passed++
		default:
			a.InPart++
		}
	}
	return a
}
