package format

import (
	"strings"

	"rulecheck/internal/text/lazy"
)

var valueForm = lazy.Regexp(`^\s*(?:[-+$]*\d*[.,]\d+|-\d+|\d{5,}|\d{1,4}[-/.]\d{1,4}(?:[-/.]\d{1,4}(?:[T ].*)?)?|[FGHJKMNQUVXZ]\d\d|` +
	`(?i:(?:\d\d?[ -]?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ -]?\d{2,4}))\s*$`)

// IsValue reports whether a text is a price, a date or a month, and so neither
// a column's name nor a code. A small whole number may be either.
func IsValue(text string) bool {
	return strings.ContainsAny(text, "0123456789") && valueForm().MatchString(text)
}
