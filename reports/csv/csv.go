// Package csv writes a report's findings, one to a row.
package csv

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/safetext"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// Write writes the findings. A cell that a spreadsheet would run as a formula
// gets an apostrophe in front; a negative number does not.
func Write(w io.Writer, r *reports.Report) error {
	rows := withOverview(view.FindingRows(r), r)
	for _, row := range rows {
		for i, text := range row {
			row[i] = disarm(text)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// withOverview adds a last column for what concerns the whole run. A row of its
// own would be taken for a finding, so the text goes in the first finding's row,
// or with no findings in the column's heading.
func withOverview(rows [][]string, r *reports.Report) [][]string {
	lines := append(view.Overview(r), view.Notices(r)...)
	for _, gap := range view.Gaps(r) {
		lines = append(lines, gap.String())
	}
	overview := safetext.Line(strings.Join(lines, " | "))
	column := make([]string, len(rows))
	if len(rows) == 1 {
		column[0] = "run: " + overview
	} else {
		column[0], column[1] = "run", overview
	}
	for i := range rows {
		rows[i] = append(rows[i], column[i])
	}
	return rows
}

// disarm treats what follows a semicolon as a cell too, since a spreadsheet in
// much of Europe splits the line there. The last such part then runs on into
// the next cells, so it is no number.
func disarm(text string) string {
	parts := strings.Split(text, ";")
	for i, part := range parts {
		_, err := exact.Parse(part)
		number := err == nil && (i == 0 || i < len(parts)-1)
		if !number && strings.IndexAny(strings.TrimLeftFunc(part, ignored), "=+-@＝＋－＠") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}

func ignored(r rune) bool { return r == '"' || unicode.IsSpace(r) }
