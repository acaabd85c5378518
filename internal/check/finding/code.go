// Package finding keeps the account of a run: the faults that were found, what
// was and was not checked, and which faults are accepted. It knows no rule, and
// nothing of how facts are gathered or judged.
package finding

import (
	"slices"
	"strings"

	"rulecheck/reports"
)

// Code is a kind of finding. Each is declared once, beside its judge.
type Code struct {
	Name        string
	Severity    reports.Severity // unless a fault is marked as milder
	Title       string
	Explanation string
	Remedy      string

	// Evidence is the source that shows the fault, if no clause does.
	Evidence Source
	// Damage marks a fault of one file, which a baseline covers in no other.
	Damage bool
	// CuredByAbsence marks a fault that is mended by dropping the month.
	CuredByAbsence bool

	index int
}

var codes []*Code

// Declare makes a code known to waivers, reports and the manual.
func Declare(c Code) *Code {
	c.index = len(codes)
	codes = append(codes, &c)
	return &c
}

// Codes lists the declared codes by name.
func Codes() []reports.Code {
	var all []reports.Code
	for _, c := range codes {
		all = append(all, reports.Code{Code: c.Name, Title: c.Title, Explanation: c.Explanation, Remedy: c.Remedy})
	}
	slices.SortFunc(all, func(a, b reports.Code) int { return strings.Compare(a.Code, b.Code) })
	return all
}

// codeNamed returns nil for a name that is no code's.
func codeNamed(name string) *Code {
	if i := slices.IndexFunc(codes, func(c *Code) bool { return c.Name == name }); i >= 0 {
		return codes[i]
	}
	return nil
}

// CuredByAbsence reports whether dropping its month mends a fault with this code.
func CuredByAbsence(name string) bool {
	code := codeNamed(name)
	return code != nil && code.CuredByAbsence
}
