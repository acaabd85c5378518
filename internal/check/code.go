package check

import (
	"slices"
	"strings"

	"rulecheck/reports"
)

// code is a kind of finding. Each is declared once, beside its check.
type code struct {
	reports.Code
	severity reports.Severity // unless a fault is marked as milder
	index    int
}

var codes []*code

func declare(name string, severity reports.Severity, title, explanation, remedy string) *code {
	c := &code{reports.Code{Code: name, Title: title, Explanation: explanation, Remedy: remedy}, severity, len(codes)}
	codes = append(codes, c)
	return c
}

// Codes lists every finding code by name.
func Codes() []reports.Code {
	var all []reports.Code
	for _, c := range codes {
		all = append(all, c.Code)
	}
	slices.SortFunc(all, func(a, b reports.Code) int { return strings.Compare(a.Code, b.Code) })
	return all
}
