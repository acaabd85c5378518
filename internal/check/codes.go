package check

import (
	"rulecheck/internal/check/finding"
	"rulecheck/reports"
)

// Codes lists every finding code by name. The judges declare them, so the list
// is whole only through this package.
func Codes() []reports.Code { return finding.Codes() }
