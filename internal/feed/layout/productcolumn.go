package layout

import (
	"strings"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

const digits = "0123456789"

// codesHeld is what a column's cells are, as products.
type codesHeld struct {
	wanted      bool // some are of a product that the file is read for
	otherCodes  bool // some look like codes, and are not known
	fullSymbols bool
}

func (s sample) codesIn(column int) (held codesHeld) {
	parser := s.NewParser()
	reader := parser.NewReader(profile.Product, value.Form{})
	for _, row := range s.rows {
		text := row[column]
		v := reader.Read([]byte(text))
		switch {
		case !v.IsRead() || strings.Trim(text, digits+".") == "":
		case v.Product != nil && v.IsUnderlying == (s.role == profile.Settlements):
			named, _ := parser.ParseSymbol(text)
			held.wanted = true
			held.fullSymbols = held.fullSymbols || named.IsOption()
		case v.Product == nil && looksLikeCode(text):
			held.otherCodes = true
		}
	}
	return held
}

// looksLikeCode tells an exchange's code from a vendor's name or number. A long
// one has both letters and digits.
func looksLikeCode(text string) bool {
	const longestCode, longestInLetters = 6, 4
	return text == strings.ToUpper(text) && len(text) <= longestCode && (len(text) <= longestInLetters || strings.ContainsAny(text, digits))
}

// preferKnownCodes puts first the column that holds a known code, if the one with
// the surest name holds names or the futures' codes. It does not prefer a bare code
// to another, which may be a weekly's beside its family's.
func (s sample) preferKnownCodes(all []candidate) []candidate {
	if len(all) < 2 {
		return all
	}
	var holders []candidate
	rivals := false
	for _, c := range all {
		held := s.codesIn(c.column)
		if held.wanted && (!rivals || held.fullSymbols) {
			holders = append(holders, c)
		}
		rivals = rivals || !held.wanted && held.otherCodes
	}
	if len(holders) == 0 || rivals && all[0].rank == all[1].rank && !s.codesIn(holders[0].column).fullSymbols {
		return all
	}
	return holders
}
