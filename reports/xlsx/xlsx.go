// Package xlsx writes a report as a workbook: a summary, the findings and the clauses.
package xlsx

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/view"
	"rulecheck/internal/workbook"
	"rulecheck/reports"
)

// Write writes the workbook, which opens on its summary. Prices and the vendor's
// text are text cells, so none is rounded and none is a formula.
func Write(w io.Writer, r *reports.Report) error {
	findings := view.FindingRows(r)
	sheets := []workbook.Sheet{
		{Name: "Summary", Rows: summaryRows(r)},
		{Name: "Findings", Rows: findings, Counts: []string{"line", "rows", "not_listed"}, Printed: slices.Index(findings[0], "message") + 1, Remark: view.Capped(r)},
		{Name: "Clauses", Rows: clauseRows(r), Counts: []string{"checked", "rows_checked", "rows_not_checked"}},
	}
	if len(r.Evidence) > 0 {
		sheets = append(sheets, workbook.Sheet{Name: "Evidence", Rows: view.EvidenceRows(r)})
	}
	if len(r.Waivers) > 0 {
		sheets = append(sheets, workbook.Sheet{Name: "Waivers", Rows: waiverRows(r), Counts: []string{"matched"}})
	}
	return workbook.Write(w, r.Generated, sheets...)
}

func clauseRows(r *reports.Report) [][]string {
	rows := [][]string{{"clause", "product", "title", "status", "checked", "reason", "needs", "rows_checked", "rows_not_checked", "sign_off"}}
	scope := view.ScopeOf(r)
	for i := range scope {
		c := &scope[i]
		var checked, unchecked string // Not every report counts them.
		if c.Rows+c.RowsUnchecked > 0 {
			checked, unchecked = strconv.Itoa(c.Rows), strconv.Itoa(c.RowsUnchecked)
		}
		rows = append(rows, []string{
			c.Clause, c.Product, c.Title, view.Status(c), strconv.Itoa(c.Checked), c.Reason, strings.Join(c.Needs, "; "), checked, unchecked, view.SignOff(c),
		})
	}
	return rows
}

func waiverRows(r *reports.Report) [][]string {
	rows := [][]string{{"code", "scope", "reason", "owner", "until", "status", "matched"}}
	for _, w := range r.Waivers {
		rows = append(rows, []string{w.Code, w.Scope, w.Reason, w.Owner, w.Until, w.Status, strconv.Itoa(w.Matched)})
	}
	return rows
}

func summaryRows(r *reports.Report) [][]string {
	rows := [][]string{{"item", "value"}, {"verdict", view.VerdictLine(r)}, {"conclusion", view.Conclusion(r)}}
	if others := view.OtherProducts(r); others != "" {
		rows = append(rows, []string{"other products", others})
	}
	for _, fact := range view.Particulars(r) {
		rows = append(rows, []string{strings.ToLower(fact.Name), fact.Value})
	}
	rows = append(rows, []string{"basis", view.Basis(r)})
	for i := range r.Diagnoses {
		rows = append(rows, []string{"likely cause", view.Diagnosis(r, &r.Diagnoses[i])})
	}
	for _, notice := range view.Notices(r) {
		rows = append(rows, []string{"notice", notice})
	}
	for _, res := range r.Resolutions {
		rows = append(rows, []string{"resolution", strings.TrimSuffix(res.Product+" from "+res.Effective+" ("+res.Source+"): "+res.Changes, ": ")})
	}
	for _, in := range r.Inputs {
		rows = append(rows, []string{in.Role, in.File + ", SHA-256 " + in.SHA256})
	}
	return append(rows, []string{"rules", "SHA-256 " + r.RulesSHA256})
}
