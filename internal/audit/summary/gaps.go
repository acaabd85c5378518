package summary

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
	"rulecheck/reports"
)

// The roles of a run's inputs.
const (
	listing  = "listing"
	trades   = "trades"
	previous = "previous"
)

// The codes of what was owed and is absent.
const (
	monthMissing   = "month-missing"
	dayMissing     = "day-missing"
	productMissing = "product-missing"
	optionLost     = "option-lost"
)

// absence is a month that was missing on a day. With no month it is the whole
// product, and with no product the whole day.
type absence struct{ date, product, month string }

// listed is what one run's listing had for a product on a day.
type listed struct {
	*run
	front    string
	some     bool // it need not have the months of earlier days
	someDays bool // later days need not have rows
}

// noteListings keeps them for every day, since one before the period shows what is owed in it.
func (v *vendor) noteListings(report *reports.Report, kept *run) {
	if kept.tradesOnly() {
		return
	}
	v.hasListing = true
	for _, d := range report.Deliveries {
		if d.Role == previous {
			v.onlyInPrevious[kept.firstDay] = append(v.onlyInPrevious[kept.firstDay], d)
		}
	}
	for _, d := range report.ProductDays {
		if d.Product == "" || d.Rows == 0 {
			continue
		}
		if v.listings[d.Product] == nil {
			v.listings[d.Product] = map[string][]listed{}
		}
		v.listings[d.Product][d.Date] = append(v.listings[d.Product][d.Date], listed{kept, d.FrontMonth, d.SomeMonths, d.SomeDays})
	}
}

// join works out what no run could see alone.
func (v *vendor) join(businessDays []string) {
	for _, products := range v.days {
		for _, d := range products {
			if v.hasListing && !slices.ContainsFunc(d.runs, func(r *run) bool { return !r.tradesOnly() }) {
				d.HasRows, d.Rows = false, 0 // Trades do not stand in for a listing.
			}
		}
	}
	dates := slices.Clone(businessDays)
	withRows := map[string]bool{}
	for _, byDate := range v.listings {
		for date := range byDate {
			dates, withRows[date] = append(dates, date), true
		}
	}
	slices.Sort(dates)
	dates = slices.Compact(dates)
	for len(dates) > 0 && !withRows[dates[len(dates)-1]] { // Only a period can owe the days after the last.
		dates = dates[:len(dates)-1]
	}
	var findings []*reports.Finding
	for _, product := range v.products {
		h := history{vendor: v, product: product, owed: map[string]owed.Continuity{}, met: map[contract]bool{}}
		for _, date := range dates {
			h.takePrevious(date)
			if v.listings[product][date] != nil {
				findings = append(findings, h.takeDay(date)...)
			} else if _, isOpen := slices.BinarySearch(businessDays, date); isOpen {
				findings = append(findings, h.takeAbsentDay(date, withRows[date])...)
			}
		}
		v.doubtUnnamedMonths(product)
	}
	v.faults.AddRun(findings, func(f *reports.Finding) []string { return []string{f.TradeDate} })
}

// contract is a month of a product, or of one code in a family of weeklies.
type contract struct {
	code  string
	month reference.ContractMonth
}

// history holds each day of a product to the days before it, across runs, as a
// single check of them all would (R25).
type history struct {
	*vendor
	product string
	owed    map[string]owed.Continuity // by code
	met     map[contract]bool
	latest  string // the latest day that had rows
}

// dateOf reads a date that the checker wrote. None gives zero.
func dateOf(text string) reference.Date {
	day, _ := reference.ParseDate(text)
	return day
}

// takePrevious notes the months that only the previous delivery of a day's run had.
func (h *history) takePrevious(date string) {
	for _, delivery := range h.onlyInPrevious[date] {
		if cmp.Or(delivery.Family, delivery.Product) != h.product {
			continue
		}
		for text, until := range delivery.Months {
			month, _ := reference.ParseContractMonth(text) // The checker wrote it.
			h.record(contract{delivery.Product, month}, dateOf(delivery.To), dateOf(until))
		}
		h.latest = max(h.latest, delivery.To)
	}
}

// record notes that a month was listed on a day. Unless until is zero, the month is owed to then.
func (h *history) record(key contract, day, until reference.Date) {
	h.met[key] = true
	if h.owed[key.code] == nil {
		h.owed[key.code] = owed.Continuity{}
	}
	if until != 0 {
		h.owed[key.code].Record(key.month, owed.Sighting{Day: day, Until: until})
	}
}

// takeDay returns a finding for each month that has vanished on a day with rows.
func (h *history) takeDay(date string) (findings []*reports.Finding) {
	today, front, owes := map[contract]reference.Date{}, "", true
	for _, l := range h.listings[h.product][date] {
		front, owes = max(front, l.front), owes && !l.some && l.deliveries != nil
		for delivery := range l.delivered(listing, h.product, date) {
			for text, until := range delivery.Months {
				month, _ := reference.ParseContractMonth(text) // The checker wrote it.
				key := contract{delivery.Product, month}
				today[key] = max(today[key], dateOf(until))
			}
		}
	}
	d := h.days[date][h.product]
	if d != nil && owes {
		findings = h.vanished(d, front, today)
	}
	allMet := len(today) > 0
	for key, until := range today {
		allMet = allMet && h.met[key]
		h.record(key, dateOf(date), until)
	}
	if d != nil {
		d.noNewMonth = allMet
	}
	h.latest = date
	return findings
}

// vanished fails a day for the months that it lacks, unless a run has counted them already.
func (h *history) vanished(d *day, front string, today map[contract]reference.Date) (findings []*reports.Finding) {
	clause := ""
	for _, r := range d.runs {
		clause = cmp.Or(clause, r.clauseOn(d.Product, reference.TopicMonths))
		if r.unlisted[monthMissing] > 0 && d.faulty[clause] {
			return nil
		}
	}
	for _, code := range slices.Sorted(maps.Keys(h.owed)) {
		isListed := func(month reference.ContractMonth) bool {
			_, listed := today[contract{code, month}]
			return listed
		}
		for _, month := range h.owed[code].Vanished(dateOf(d.Date), isListed) {
			if month.String() < front || h.absent[absence{d.Date, code, month.String()}] {
				continue
			}
			f := &reports.Finding{
				Code: monthMissing, Clause: clause, Severity: reports.Error, Product: code, ContractMonth: month.String(), TradeDate: d.Date, Expected: "listed", Actual: "not listed",
				Message: owed.StillOwed("listed on " + h.owed[code][month].Day.String()), RestsOn: string(finding.ByFeed),
			}
			if code != h.product {
				f.Family = h.product
			}
			findings = append(findings, f)
			d.Errors, d.Failing, d.faulty[clause] = d.Errors+1, true, true
			h.absent[absence{d.Date, code, f.ContractMonth}] = true
		}
	}
	return findings
}

// takeAbsentDay returns a finding if the product has no rows on a business day,
// though a month that it had is still listed. A day on which no product has rows is one finding.
func (h *history) takeAbsentDay(date string, othersHaveRows bool) []*reports.Finding {
	mayLack := func(l listed) bool { return l.someDays || l.some && othersHaveRows || l.deliveries == nil }
	if !h.owesAny(date) || slices.ContainsFunc(h.listings[h.product][h.latest], mayLack) {
		return nil
	}
	absent, products := absence{date: date}, h.products
	if othersHaveRows {
		absent.product, products = h.product, []string{h.product}
	}
	if h.absent[absent] {
		return nil
	}
	h.absent[absent] = true
	for _, product := range products {
		d := h.dayOf(date, product)
		d.Errors, d.Failing = d.Errors+1, true
	}
	return []*reports.Finding{{
		Code: dayMissing, Severity: reports.Error, Product: absent.product, TradeDate: date, Expected: "rows for each business day", Actual: "no rows", Message: owed.NoRowsSince(h.latest),
	}}
}

func (h *history) owesAny(date string) bool {
	for _, months := range h.owed {
		if months.Vanished(dateOf(date), func(reference.ContractMonth) bool { return false }) != nil {
			return true
		}
	}
	return false
}

// doubtUnnamedMonths keeps from a full pass each day that cannot be held to the one
// before, because they are in different runs and one does not name its months.
func (v *vendor) doubtUnnamedMonths(product string) {
	var before []*run
	for _, date := range slices.Sorted(maps.Keys(v.days)) {
		d := v.days[date][product]
		if d == nil {
			continue
		}
		today := slices.DeleteFunc(slices.Clone(d.runs), (*run).tradesOnly)
		if len(today) == 0 {
			continue
		}
		unnamed := slices.ContainsFunc(slices.Concat(before, today), func(r *run) bool { return r.deliveries == nil })
		apart := slices.ContainsFunc(before, func(r *run) bool {
			return !slices.ContainsFunc(today, func(other *run) bool { return other.rows == r.rows })
		})
		before = today
		if unnamed && apart {
			d.Assumed = true
		}
	}
}
