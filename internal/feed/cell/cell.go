// Package cell reads the text of one cell as people and spreadsheets write it.
// Nothing here depends on the machine's zone or locale.
package cell

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"rulecheck/internal/text/textenc"
)

// The ways to write a date and a number, as a profile names them.
const (
	DayFirst   = "day-first"
	MonthFirst = "month-first"
	Point      = "point"
	Comma      = "comma"
)

// Style is what a column's cells have in common. An empty choice is undecided,
// and a cell that depends on it is refused.
type Style struct {
	DateOrder       string
	DecimalMark     string
	PointByDefault  bool           // with no DecimalMark, 2.500 is two and a half; 2,500 is still refused
	ImpliedDecimals int            // of a number written without a point
	Zone            *time.Location // of times written without one, or nil
	Date1904        bool
}

// refusal is a cell that stops the run: it is ambiguous, or beyond a limit.
type refusal struct{ error }

// IsRefusal reports whether an error stops the run. Any other from this package spoils only its row.
func IsRefusal(err error) bool {
	_, refused := errors.AsType[refusal](err)
	return refused
}

func refuse(format string, args ...any) error { return refusal{fmt.Errorf(format, args...)} }

// Clean decodes a cell, folds look-alike characters and trims padding.
func Clean(raw []byte) string {
	if isPlain(raw) {
		return string(raw)
	}
	text := norm.NFKC.String(textenc.String(raw))
	text = strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == 0 || r == '\ufeff' || r == '\u200b' })
	if strings.HasPrefix(text, `="`) && strings.HasSuffix(text, `"`) && len(text) > 2 {
		return text[2 : len(text)-1] // how exports keep a spreadsheet from converting text
	}
	return text
}

// isPlain reports whether a cell is printable ASCII with nothing to trim or unwrap.
func isPlain(raw []byte) bool {
	for _, c := range raw {
		if c < ' ' || c > '~' {
			return false
		}
	}
	return len(raw) == 0 || raw[0] != ' ' && raw[0] != '=' && raw[len(raw)-1] != ' '
}

// Quote shows a cell in a message: shortened, and with control characters escaped.
func Quote(text string) string {
	const longest = 60
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return fmt.Sprintf("%q", text)
}
