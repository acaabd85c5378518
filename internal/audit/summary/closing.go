package summary

import (
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/view"
)

// status calls a fault closed only if a later run could have listed it, and then says why it ended.
func (v *vendor) status(f *view.Fault, dates []string) (Status, Ending) {
	if f.Code == dayMissing || f.Code == productMissing {
		return v.supplied(f)
	}
	status := Open
	after, found := slices.BinarySearch(dates, f.LastSeen())
	if !found {
		return status, ""
	}
	for _, date := range dates[after+1:] {
		status = NotRechecked
		for product, d := range v.days[date] {
			if f.Product != "" && product != familyOf(f.Finding) || f.ContractMonth != "" && v.absent[absence{date, f.Product, f.ContractMonth}] {
				continue
			}
			if slices.ContainsFunc(d.runs, func(r *run) bool { return r.restores(f, date) }) {
				return Closed, Corrected
			}
			if slices.ContainsFunc(d.runs, func(r *run) bool { return v.lookedFor(f, r, d) }) {
				return Closed, v.ending(f, d)
			}
		}
	}
	return status, ""
}

// ending takes the first day on which a fault was looked for and not found. A
// later day's trades are other trades, so they correct nothing.
func (v *vendor) ending(f *view.Fault, d *day) Ending {
	switch {
	case f.Code != monthMissing && v.roles[f.Latest.File] == trades:
		return ""
	case f.ContractMonth != "" && v.hasExpired(f, d) && !finding.CuredByAbsence(f.Code):
		return Expired
	}
	return Corrected
}

func (v *vendor) hasExpired(f *view.Fault, d *day) bool {
	return slices.ContainsFunc(v.listings[d.Product][d.Date], func(l listed) bool { return f.ContractMonth < l.front })
}

// lookedFor reports whether a run listed all findings of a fault's code, checked
// its clause in full, and on a day had the same kind of input, with the fault's
// month and column. A month that has expired need not be there.
func (v *vendor) lookedFor(f *view.Fault, r *run, d *day) bool {
	role, c := v.roles[f.Latest.File], r.clauses[f.Clause]
	if f.Code == monthMissing { // It may have been found between runs, in no file.
		role = listing
	}
	if r.unlisted[f.Code] > 0 || f.Clause != "" && (c == nil || !d.coverage(c).InFull()) || !slices.Contains(r.roles, role) {
		return false
	}
	if !r.hadEvidenceFor(f, d.Date) {
		return false
	}
	ofMonth := f.Product != "" && f.ContractMonth != ""
	if role != listing && role != trades || !ofMonth && f.Code != "column-missing" {
		return true
	}
	mayLack := false
	for delivery := range r.delivered(role, d.Product, d.Date) {
		_, has := delivery.Months[f.ContractMonth]
		has = has && delivery.Product == f.Product
		if has || role == trades || !ofMonth {
			if f.Field == "" || slices.Contains(delivery.Columns, f.Field) {
				return true
			} else if has {
				return false
			}
		}
		mayLack = role == listing && ofMonth
	}
	return mayLack && (v.hasExpired(f, d) || finding.CuredByAbsence(f.Code))
}

// supplied closes a fault of missing days only if other runs have rows for them
// all. A later day's delivery does not make up for one that never came.
func (v *vendor) supplied(f *view.Fault) (Status, Ending) {
	hasRows := func(date string) bool {
		for product, d := range v.days[date] {
			if d.HasRows && (f.Product == "" || product == familyOf(f.Finding)) {
				return true
			}
		}
		return false
	}
	if len(f.Dates) == 0 || slices.ContainsFunc(f.Dates, func(date string) bool { return !hasRows(date) }) {
		return Open, ""
	}
	return Closed, Corrected
}
