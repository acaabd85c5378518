package value

import (
	"cmp"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/text/lazy"
)

// placeInCurve matches names such as CLc1, which name no month.
var placeInCurve = lazy.Regexp(`^(\w+?)(?:c\d\d?|\d\d? (?i:comdty)|\d!)$`)

// readUnderlying reads a future's code or symbol, and keeps the month that it names.
func (r *Reader) readUnderlying(written string) *Value {
	codes := r.parser.Codes
	text, exchange := cutExchange(written)
	if m := placeInCurve().FindStringSubmatch(text); m != nil && codes.Lookup(m[1]) != nil {
		text = m[1]
	}
	if known := codes.Lookup(strings.TrimSuffix(text, ".")); known.tradesOn(exchange) {
		return cmp.Or(known.Future, known)
	}
	s, ok := r.parser.ParseSymbol(text)
	if !ok || codes.Lookup(s.Root) == nil {
		s = codes.cutMonth(strings.ToUpper(text))
	}
	known := codes.Lookup(s.Root)
	if !known.tradesOn(exchange) {
		return newValue(Value{Text: written})
	}
	v := *cmp.Or(known.Future, known)
	v.WrittenMonth = s.Month
	if s.Month.Month == 0 {
		return &v
	}
	if len(s.Month.Year) > 1 {
		v.Month, _ = s.Month.Resolve(0) // A year beyond the limits names no month.
		v.WrittenMonth.Year = ""
	}
	v.Hash = hashOf(v.Text + " " + v.WrittenMonth.String() + v.Month.String())
	return &v
}

// cutExchange removes the exchange from a name such as NYMEX:NS or NS.XNYM.
func cutExchange(text string) (rest, exchange string) {
	const marks = ":.@/ "
	if i := strings.IndexAny(text, marks); i > 0 {
		if name, known := profile.Word(profile.Exchange, text[:i]); known {
			return strings.TrimLeft(text[i:], marks), name
		}
	}
	if i := strings.LastIndexAny(text, marks); i > 0 {
		if name, known := profile.Word(profile.Exchange, text[i:]); known {
			return strings.TrimRight(text[:i], marks), name
		}
	}
	return text, ""
}

// tradesOn reports whether a code is known, and may be that exchange's.
func (v *Value) tradesOn(exchange string) bool {
	return v != nil && (exchange == "" || v.Exchange == "" || v.Exchange == exchange)
}

// cutMonth reads a known code followed by a month in any form, as in NS202402
// or NS.G24. The root is empty if the text is not that.
func (c Codes) cutMonth(text string) symbol.Symbol {
	for n := min(longestCode, len(text)-1); n > 0; n-- {
		if c.Recognise(text[:n]) == nil {
			continue
		}
		rest := strings.TrimLeft(text[n:], ` ._-:/\`)
		if _, err := (cell.Style{DateOrder: cell.MonthFirst}).Date(rest); err == nil {
			return symbol.Symbol{Root: text[:n]} // A day is likely the future's last, and names no month.
		}
		if month, err := (cell.Style{}).Month(rest); err == nil && month.Year != "" {
			return symbol.Symbol{Root: text[:n], Month: month}
		}
	}
	return symbol.Symbol{}
}
