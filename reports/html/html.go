// Package html writes a report for an auditor, as one self-contained HTML file.
package html

import (
	"io"

	"rulecheck/internal/view"
	"rulecheck/reports"
)

// Write writes the report.
func Write(w io.Writer, r *reports.Report) error { return view.Document(r).WriteHTML(w) }
