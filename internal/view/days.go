package view

import (
	"cmp"
	"maps"
	"slices"
	"sort"
	"strings"
	"time"

	"rulecheck/reports"
)

// DayStatus is the outcome for one product on one day.
type DayStatus string

// The statuses of a day, from best to worst.
const (
	DayPassed     DayStatus = "pass"
	DayInPart     DayStatus = "pass-in-part"
	DayWarned     DayStatus = "warning"
	DayWaived     DayStatus = "waived"
	DayNotChecked DayStatus = "not-checked"
	DayGap        DayStatus = "gap"
	DayFailed     DayStatus = "fail"
)

// Word gives the status for a reader. The JSON's "waived" covers a baseline too, so it is reworded.
func (s DayStatus) Word() string {
	if s == DayWaived {
		return string(Excused)
	}
	return string(s)
}

// ProductDay is one cell of a grid of product by day.
type ProductDay struct {
	Date     string    `json:"date"`
	Product  string    `json:"product"`
	Status   DayStatus `json:"status" enum:"pass,pass-in-part,warning,waived,not-checked,gap,fail" doc:"A gap has no rows. A pass has every clause that applies checked in full."`
	Rows     int       `json:"rows,omitempty" doc:"The number of rows on this day. It is absent if the report does not count rows by day."`
	Errors   int       `json:"errors,omitempty"`
	Warnings int       `json:"warnings,omitempty"`
	Accepted int       `json:"accepted,omitempty" doc:"Findings that are waived, or known from a baseline."`
	Checked  int       `json:"clauses_checked" doc:"Clauses checked in full, by the runs that cover the day."`
	Clauses  int       `json:"clauses" doc:"Clauses that apply."`
}

// Evidence is what runs say of a product on a day, besides the counts.
type Evidence struct {
	HasRows  bool
	Assumed  bool // the run does not say which of its products had rows on the day
	Failing  bool
	Compared bool // some clause was checked, if only in part, or the rows were held against another listing
}

// Decide sets the status.
func (d *ProductDay) Decide(e Evidence) {
	switch {
	case !e.HasRows:
		d.Status = DayGap
	case e.Failing:
		d.Status = DayFailed
	case !e.Compared:
		d.Status = DayNotChecked
	case d.Accepted > 0:
		d.Status = DayWaived
	case d.Warnings > 0:
		d.Status = DayWarned
	case d.Checked < d.Clauses || d.Clauses == 0 || e.Assumed:
		d.Status = DayInPart
	default:
		d.Status = DayPassed
	}
}

// RunDay is a product's day as one run found it.
type RunDay struct {
	ProductDay
	Evidence
}

// Calendar is one run, by product and day.
type Calendar struct {
	Products []string  // that have rows or were owed, in the report's order
	Dates    []string  // ascending
	Days     []*RunDay // by date, then product; only those with rows or findings

	report *reports.Report
	index  map[[2]string]*RunDay
	dates  map[string][]string // by product, those with rows; "" has any product's
	onset  map[string]string   // by severity, the first day that counts a finding with no date
	// futuresOnly has the products that are in scope only by a fault in their future's rows.
	// They owe no day, so such a fault counts as the whole feed's.
	futuresOnly map[string]bool
}

// NewCalendar places a run's findings on every day that they stand. A finding
// that names no day stands on all of its product's days, so that no day can
// look better than it was.
func NewCalendar(r *reports.Report) *Calendar {
	c := &Calendar{report: r, index: map[[2]string]*RunDay{}, dates: map[string][]string{}, onset: map[string]string{}}
	scope := ScopeOf(r)
	c.futuresOnly = futuresOnly(r, scope)
	var withRows []string
	for _, clause := range scope {
		if clause.Product == "" || c.futuresOnly[clause.Product] || slices.Contains(c.Products, clause.Product) {
			continue
		}
		if !clause.Absent {
			withRows = append(withRows, clause.Product)
		}
		if !clause.Absent || slices.Contains(r.Unmet, clause.Clause) || owes(r, &clause) {
			c.Products = append(c.Products, clause.Product)
		}
	}
	for _, day := range r.ProductDays { // One may have no chapter, or have only been lost.
		if day.Product != "" && !c.futuresOnly[day.Product] && !slices.Contains(c.Products, day.Product) {
			c.Products = append(c.Products, day.Product)
		}
	}
	if len(r.ProductDays) > 0 {
		c.takeProductDays()
	} else {
		c.inferProductDays(withRows)
	}
	c.decide()
	return c
}

// futuresOnly is empty for a feed with no options, whose futures are all that it can be judged by.
func futuresOnly(r *reports.Report, scope Scope) map[string]bool {
	owed, unsent, products := owedProducts(r), unsentProducts(r), map[string]bool{}
	hasOptions := false
	for i := range scope {
		c := &scope[i]
		hasOptions = hasOptions || !unsent[c.Product]
		if unsent[c.Product] && !owed[c.Product] && !c.Absent {
			products[c.Product] = true
		}
	}
	if !hasOptions {
		return nil
	}
	return products
}

// each visits a product's day, or with no product every product's.
func (c *Calendar) each(date, product string, visit func(*RunDay)) {
	for _, p := range c.Products {
		if product != "" && p != product && !c.futuresOnly[product] {
			continue
		}
		d := c.index[[2]string{date, p}]
		if d == nil {
			d = &RunDay{ProductDay: ProductDay{Date: date, Product: p}}
			c.index[[2]string{date, p}] = d
		}
		visit(d)
	}
}

func (c *Calendar) noteRows(d *RunDay) {
	d.HasRows = true
	for _, product := range []string{d.Product, ""} {
		if i, found := slices.BinarySearch(c.dates[product], d.Date); !found {
			c.dates[product] = slices.Insert(c.dates[product], i, d.Date)
		}
	}
}

func (c *Calendar) takeProductDays() {
	for _, day := range c.report.ProductDays {
		c.each(day.Date, day.Product, func(d *RunDay) {
			d.Errors, d.Warnings, d.Accepted = d.Errors+day.Errors, d.Warnings+day.Warnings, d.Accepted+day.Accepted
			if day.Product != "" && day.Rows > 0 {
				d.Rows = day.Rows
				c.noteRows(d)
			}
		})
	}
	for i := range c.report.Findings {
		if f := &c.report.Findings[i]; ownDates(f) == nil {
			c.place(f)
		}
	}
}

// inferProductDays serves the reports that count days only for the whole feed.
func (c *Calendar) inferProductDays(withRows []string) {
	r := c.report
	missing, listed := map[[2]string]bool{}, map[string]reports.Day{}
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Code == "day-missing" {
			missing[[2]string{f.TradeDate, f.Product}] = true
		}
		day := listed[f.TradeDate]
		day.Errors += count(State(f) == string(reports.Error))
		day.Warnings += count(State(f) == string(reports.Warning))
		listed[f.TradeDate] = day
	}
	capped := len(Unlisted(r)) > 0
	for _, day := range r.Days {
		errors, warnings := max(day.Errors-listed[day.Date].Errors, 0), max(day.Warnings-listed[day.Date].Warnings, 0)
		for severity, n := range map[reports.Severity]int{reports.Error: errors, reports.Warning: warnings} {
			if n > 0 && c.onset[string(severity)] == "" {
				c.onset[string(severity)] = day.Date
			}
		}
		for _, product := range withRows {
			c.each(day.Date, product, func(d *RunDay) {
				if !missing[[2]string{day.Date, ""}] && !missing[[2]string{day.Date, product}] {
					d.Assumed = len(r.Days) > 1 && len(withRows) > 1
					c.noteRows(d)
				}
				if capped { // Those that are not listed may be any product's.
					d.Errors, d.Warnings = errors, warnings
				}
			})
		}
	}
	for i := range r.Findings {
		c.place(&r.Findings[i])
	}
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

// DatesOf returns the days on which a finding stands, or may stand if it does
// not say. A month's fault lies between the first day that counts such a fault
// and that month's expiry, unless expired months were listed.
func (c *Calendar) DatesOf(f *reports.Finding) []string {
	if own := ownDates(f); own != nil {
		return own
	}
	all := c.datesWithRows(f.Product)
	if f.ContractMonth == "" {
		return all
	}
	first, _ := slices.BinarySearch(all, c.onset[State(f)])
	last := f.ContractMonth + "-31"
	if _, err := time.Parse(time.DateOnly, f.Expected); err == nil && f.Code == "expiry-wrong" {
		last = min(last, max(f.Expected, f.Actual))
	}
	end := sort.Search(len(all), func(i int) bool { return all[i] > last })
	if c.report.Counts["listed-after-expiry"] > 0 {
		end = len(all)
	}
	if first >= end {
		return all
	}
	return all[first:end]
}

// datesWithRows gives those of any product for one that has none.
func (c *Calendar) datesWithRows(product string) []string {
	if dates := c.dates[product]; dates != nil {
		return dates
	}
	return c.dates[""]
}

func (c *Calendar) place(f *reports.Finding) {
	state := State(f)
	for _, date := range c.DatesOf(f) {
		c.each(date, f.Product, func(d *RunDay) {
			d.Errors += count(state == string(reports.Error))
			d.Warnings += count(state == string(reports.Warning))
			d.Accepted += count(state != string(f.Severity))
		})
	}
}

func (c *Calendar) decide() {
	r := c.report
	for i := range r.Clauses {
		clause := &r.Clauses[i]
		if !slices.Contains(c.Products, clause.Product) {
			continue
		}
		unmet, waived := slices.Contains(r.Unmet, clause.Clause), clause.Status == reports.Waived
		for _, date := range c.datesWithRows(clause.Product) {
			if c.index[[2]string{date, clause.Product}] == nil && !unmet {
				continue
			}
			c.each(date, clause.Product, func(d *RunDay) {
				covered := ClauseOn(clause, date)
				d.Clauses += count(covered.Applies())
				d.Checked += count(covered.InFull())
				d.Compared = d.Compared || covered.Compared()
				d.Failing = d.Failing || unmet && (clause.Days == nil || covered.Checked == reports.InPart || covered.Checked == reports.NotAtAll)
				d.Accepted = max(d.Accepted, count(waived && len(c.dates[""]) == 1))
			})
		}
	}
	c.Days = slices.SortedFunc(maps.Values(c.index), func(a, b *RunDay) int {
		return cmp.Or(strings.Compare(a.Date, b.Date), slices.Index(c.Products, a.Product)-slices.Index(c.Products, b.Product))
	})
	for _, d := range c.Days {
		d.Failing = d.Failing || d.Errors > 0 || d.Warnings > 0 && r.Settings.FailOn == reports.Warning
		d.Compared = d.Compared || Covers(r, "against", d.Product)
		c.Dates = append(c.Dates, d.Date)
	}
	c.Dates = slices.Compact(c.Dates)
	unexplained := r.Verdict != reports.Conforms && !slices.ContainsFunc(c.Days, func(d *RunDay) bool { return d.Failing })
	for _, d := range c.Days {
		d.Failing = d.Failing || unexplained
		d.Decide(d.Evidence)
	}
}
