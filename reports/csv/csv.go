// Package csv writes a report's findings, one to a row.
package csv

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"rulecheck/internal/text/exact"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// Write writes the findings. A cell that a spreadsheet would run as a formula
// gets an apostrophe in front; a negative number does not.
func Write(w io.Writer, r *reports.Report) error {
	rows := view.FindingRows(r)
	for _, row := range rows {
		for i, text := range row {
			row[i] = disarm(text)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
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
