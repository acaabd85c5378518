// Package pdf writes a report for an auditor, as one self-contained PDF file.
package pdf

import (
	"io"

	"rulecheck/internal/view"
	"rulecheck/reports"
)

// Write writes the report.
func Write(w io.Writer, r *reports.Report) error { return view.Document(r).WritePDF(w) }
