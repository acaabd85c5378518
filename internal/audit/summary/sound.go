package summary

import (
	"fmt"
	"slices"

	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
)

// unsound says what in a JSON report no release would have written.
func unsound(r *reports.Report) string {
	if r.Verdict != reports.Conforms && r.Verdict != reports.Fails || len(r.Clauses) == 0 {
		return "it has no verdict or no clauses"
	}
	for i := range r.Clauses {
		if status := r.Clauses[i].Status; !slices.Contains([]reports.Status{reports.Pass, reports.Fail, reports.NotChecked, reports.Waived}, status) {
			return fmt.Sprintf("%q is not a clause's status", status)
		}
	}
	dates := map[string]bool{}
	for _, d := range r.Days {
		dates[d.Date] = true
	}
	for _, d := range r.ProductDays {
		dates[d.Date] = true
	}
	for _, d := range r.Deliveries {
		dates[d.From], dates[d.To] = true, true
	}
	failing := r.Summary.Errors > 0 || r.Unmet != nil || view.Cover(r.Clauses)[view.Failed] > 0
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Severity != reports.Error && f.Severity != reports.Warning {
			return fmt.Sprintf("%q is not a severity", f.Severity)
		}
		failing = failing || view.Failing(r, f)
		if f.TradeDate != "" {
			dates[f.TradeDate] = true
		}
		for _, date := range f.Days {
			dates[date] = true
		}
	}
	if failing && r.Verdict == reports.Conforms {
		return "its verdict is a pass, though it has failures"
	}
	for date := range dates {
		if day, err := reference.ParseDate(date); err != nil || day.String() != date {
			return fmt.Sprintf("%q is not a date", date)
		}
	}
	return ""
}
