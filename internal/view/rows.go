package view

import (
	"strconv"
	"strings"

	"rulecheck/internal/text/safetext"
	"rulecheck/reports"
)

// FindingRows returns a header and a row for each listed finding. The column
// not_listed counts the findings of the row's code that the cap leaves out.
func FindingRows(r *reports.Report) [][]string {
	rows := [][]string{{
		"code", "clause", "severity", "status", "product", "contract_month", "trade_date", "put_call", "strike",
		"field", "expected", "actual", "file", "line", "rows", "message", "working", "source", "rests_on", "days_affected", "evidence", "not_listed",
	}}
	unlisted := Unlisted(r)
	for i := range r.Findings {
		f := &r.Findings[i]
		status := State(f)
		if status == string(f.Severity) {
			status = "open"
		}
		row := []string{
			f.Code, f.Clause, string(f.Severity), status, f.Product, f.ContractMonth, f.TradeDate, f.PutCall, f.Strike,
			f.Field, f.Expected, f.Actual, f.File, strconv.Itoa(f.Line), strconv.Itoa(max(f.Rows, 1)), f.Message, strings.Join(f.Working, " "), f.Source,
			f.RestsOn, strings.Join(ownDates(f), " "), f.Evidence, strconv.Itoa(unlisted[f.Code]),
		}
		for i, text := range row {
			row[i] = safetext.Line(text)
		}
		rows = append(rows, row)
	}
	return rows
}
