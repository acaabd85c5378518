package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var notABusinessDay = finding.Declare(finding.Code{
	Name: "not-a-business-day", Severity: reports.Error, Title: "Rows are dated on a closed day",
	Explanation: "The trade date of these rows falls on a weekend or on an exchange holiday.",
	Remedy:      `Check the trade date. If the exchange did open on that day, list the day under "business_days" in a YAML file, and give the file with --calendar.`,
})

// judgeClosedDays finds rows that are dated on a closed day. It returns the days
// whose finding is accepted.
func judgeClosedDays(p *book.Product, to *finding.Ledger) map[reference.Date]bool {
	accepted := map[reference.Date]bool{}
	for _, d := range p.Days {
		to.Delivered(p.Product, d.Date, d.Rows)
		if d.Closure != "" {
			to.Rely(readings.BusinessDay)
			f := finding.Fault{Code: notABusinessDay, Product: p.Product, Day: d.Date, Actual: d.Closure, Rows: d.Rows, At: d.First}
			accepted[d.Date] = to.Say(&f, "a business day", fmt.Sprintf("%s is %s", d.Date, d.Closure))
		}
	}
	return accepted
}
