package profile

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/text/lazy"
)

func isPunctuation(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// Fold drops the case, spaces and punctuation of a name.
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if isPunctuation(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, cell.Clean([]byte(name)))
}

// dollars matches a header's unit, after its opening bracket, if it is the native one.
var dollars = lazy.Regexp(`(?i)^(\$|usd|dollars|c/p|p/c|mmbtu)(/\w+)?\)$`)

// spellings lists the folded names that a column goes by: its own, then
// without a unit in brackets, then without the outer keys of nested JSON. What
// is said of an underlying or of the last deal is never taken for the option's.
func spellings(column string) []string {
	all := []string{Fold(column)}
	if name, unit, ok := strings.Cut(cell.Clean([]byte(column)), "("); ok && dollars().MatchString(unit) {
		all = append(all, Fold(name))
	}
	for {
		outer, inner, nested := strings.Cut(column, ".")
		if !nested || strings.HasPrefix(Fold(outer), "und") || Fold(outer) == "lasttrade" || strings.HasPrefix(inner, " ") || len(outer) < 4 && strings.ToLower(outer) != outer {
			return all
		}
		column, all = inner, append(all, Fold(inner))
	}
}

// Find returns the columns that have a name. If none has it exactly, a profile
// that goes by common names also looks inside nested objects.
func (p *Profile) Find(columns []string, name string) []int {
	var exact, nested []int
	name = Fold(name)
	for i, column := range columns {
		switch {
		case column == "":
		case Fold(column) == name:
			exact = append(exact, i)
		case p.CommonNames && strings.Contains(column, ".") && slices.Contains(spellings(column), name):
			nested = append(nested, i)
		}
	}
	if exact == nil {
		return nested
	}
	return exact
}

// Meaning is a field that a header may name. A lower rank is a surer one.
type Meaning struct {
	Field Field
	Rank  int
}

// The ranks of a name.
const (
	rankNative = iota
	rankUsual
	RankVague // and higher, in the order of the list
)

var commonNames = sync.OnceValue(func() map[string][]Meaning {
	names := map[string][]Meaning{}
	for f := range FieldCount {
		add := func(name string, rank int) { names[Fold(name)] = append(names[Fold(name)], Meaning{f, rank}) }
		// The native names of these mean other things in too many files.
		if !slices.Contains([]Field{Kind, Label, ClearingCode, Action, Symbol, Maturity}, f) {
			add(f.String(), rankNative)
		}
		for _, name := range common().Usual[f] {
			add(name, rankUsual)
		}
		for i, name := range common().Vague[f] {
			add(name, RankVague+i)
		}
	}
	return names
})

// Meanings returns the fields that a column's name commonly stands for.
func Meanings(column string) []Meaning {
	for _, spelling := range spellings(column) {
		if found := commonNames()[spelling]; found != nil {
			return found
		}
	}
	return nil
}

// Means reports whether a column's name commonly stands for a field.
func Means(column string, f Field) bool {
	return slices.ContainsFunc(Meanings(column), func(m Meaning) bool { return m.Field == f })
}

func isAmong(column string, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(spellings(column), Fold(name)) })
}

// MayNameADeal reports whether a column could hold either an expiry or the
// time of the latest deal.
func MayNameADeal(column string) bool { return isAmong(column, common().DealNames) }

// MayBePerContract reports whether a column named like a price could hold what a
// whole contract costs.
func MayBePerContract(column string) bool { return isAmong(column, []string{"premium"}) }

// NamesNextPage reports whether a column points to more of the listing.
func NamesNextPage(column string) bool { return isAmong(column, common().NextPageNames) }

var (
	priorDay     = lazy.Regexp(`prior|prev|yesterday`)
	sideAsWord   = lazy.Regexp(`(?i)^(calls?|puts?|c|p)(?:[^a-z0-9]+(.*))?$`)
	sideAsObject = lazy.Regexp(`(?i)(?:^|\.)(call|put)s?\.(.+)$`)
	sideInCamel  = lazy.Regexp(`^([Cc]alls?|[Pp]uts?|c|p)([A-Z].*)$`)
	sideJoined   = lazy.Regexp(`(?i)^(call|put)(.+)$`)
	sideAtEnd    = lazy.Regexp(`^(.*?)(?:[ _.(-]+((?i:calls?|puts?|c|p))\)?|(Calls?|Puts?))$`)
)

// SaysPriorDay reports whether a column's name says that it is of the day before.
func SaysPriorDay(column string) bool { return priorDay().MatchString(Fold(column)) }

// SaysDelivery reports whether a column's name says that it is about the time of delivery.
func SaysDelivery(column string) bool { return isAmong(column, []string{"delivery", "strip"}) }

// SideOf splits a name such as "Call Settle" or "bid_put" into C or P and the
// rest. The side is empty if the name has none.
func SideOf(column string) (side, rest string) {
	namesBoth := slices.ContainsFunc(commonNames()[Fold(column)], func(m Meaning) bool { return m.Field == PutCall })
	if m := sideAsObject().FindStringSubmatch(column); m != nil && !namesBoth && !sideAsWord().MatchString(m[2]) {
		return strings.ToUpper(m[1][:1]), m[2]
	}
	if Means(column, PutCall) {
		return "", column
	}
	column = strings.Trim(column, "[]<>")
	for _, sideFirst := range []*regexp.Regexp{sideAsWord(), sideInCamel(), sideJoined()} {
		if m := sideFirst.FindStringSubmatch(column); m != nil {
			return strings.ToUpper(m[1][:1]), m[2]
		}
	}
	if m := sideAtEnd().FindStringSubmatch(column); m != nil {
		return strings.ToUpper((m[2] + m[3])[:1]), m[1]
	}
	return "", column
}
