package reference

import (
	"slices"
	"strings"
	"unicode"

	"rulecheck/internal/text/lazy"
)

// spellings are the usual names of each unit, as plainUnit leaves them. A
// dekatherm is one MMBtu.
var spellings = [][]string{
	{"mmbtu", "millionbtu", "millionbritishthermalunit", "dth", "dekatherm", "decatherm"},
	{"mwh", "mwhr", "megawatthour"},
	{"barrel", "bbl"},
	{"gallon", "gal"},
	{"pound", "lb"},
	{"troyounce", "troyoz", "tryoz", "ozt", "toz", "oztr", "ounce", "oz"},
}

var dollarsPer = lazy.Regexp(`^((us)?dollars?(andcents)?|usd|us)?(per)?`)

// plainUnit drops case, marks, a plural and any "dollars per".
func plainUnit(text string) string {
	letters := strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune("$/.-_()", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
	return strings.TrimSuffix(dollarsPer().ReplaceAllString(letters, ""), "s")
}

// AcceptsUnit reports whether a feed may give unit as the contract's, in any
// usual spelling, such as USD/MMBtu. A power contract quoted per MWh is often
// sized in MW, which passes too (R18).
func (t *Terms) AcceptsUnit(unit string) bool {
	if strings.EqualFold(unit, t.Unit) {
		return true
	}
	given, own := plainUnit(unit), plainUnit(t.Unit)
	return given == own || own == "mwh" && (given == "mw" || given == "megawatt") ||
		slices.ContainsFunc(spellings, func(names []string) bool { return slices.Contains(names, given) && slices.Contains(names, own) })
}
