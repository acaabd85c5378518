package view

import (
	"slices"

	"rulecheck/reports"
)

// Identity is what findings share when they are one fault on different days.
type Identity struct {
	code, clause, product, month, side, strike, field string
	// A dated finding's value, such as a price, may move while the fault stays.
	undatedValue string
	twin         int // tells apart the findings of one day that agree in all the rest
}

// Fault is a finding with its recurrences.
type Fault struct {
	*reports.Finding // the earliest
	Identity         Identity
	Latest           *reports.Finding
	Dates            []string // ascending; none if the feed has no trade dates
	Assumed          bool     // a report did not give the dates, so these are all that it may have stood on
	Findings         int
}

// LastSeen returns the last of the dates, if there are any.
func (f *Fault) LastSeen() string {
	if len(f.Dates) == 0 {
		return ""
	}
	return f.Dates[len(f.Dates)-1]
}

// Faults merges findings across days, within a run or over many.
type Faults struct {
	List  []*Fault // in the order in which they were added
	index map[Identity]*Fault
}

// Find returns nil for a fault that was never added.
func (fs *Faults) Find(id Identity) *Fault { return fs.index[id] }

// AddRun takes one run's findings, each with the dates that it stands on.
func (fs *Faults) AddRun(findings []*reports.Finding, dates func(*reports.Finding) []string) {
	type dated struct {
		Identity
		date string
	}
	twins := map[dated]int{}
	if fs.index == nil {
		fs.index = map[Identity]*Fault{}
	}
	for _, f := range findings {
		id := Identity{code: f.Code, clause: f.Clause, product: f.Product, month: f.ContractMonth, side: f.PutCall, strike: f.Strike, field: f.Field}
		if f.TradeDate == "" {
			id.undatedValue = f.Actual
		}
		key := dated{id, f.TradeDate}
		id.twin = twins[key]
		twins[key]++
		fault := fs.index[id]
		if fault == nil {
			fault = &Fault{Identity: id}
			fs.index[id], fs.List = fault, append(fs.List, fault)
		}
		fault.add(*f, dates(f))
	}
}

// add keeps a copy of the finding, so that its report need not stay in memory.
func (f *Fault) add(finding reports.Finding, dates []string) {
	f.Findings++
	if f.Finding == nil {
		f.Finding, f.Latest = &finding, &finding
	}
	f.Assumed = f.Assumed || len(dates) > 1 && ownDates(&finding) == nil
	for _, date := range dates {
		i, found := slices.BinarySearch(f.Dates, date)
		if found {
			continue
		}
		if i == 0 {
			f.Finding = &finding
		}
		if i == len(f.Dates) {
			f.Latest = &finding
		}
		f.Dates = slices.Insert(f.Dates, i, date)
	}
}

// ownDates returns the dates that a finding itself names.
func ownDates(f *reports.Finding) []string {
	if f.TradeDate != "" {
		return []string{f.TradeDate}
	}
	return f.Days
}
