package layout

import (
	"bytes"
	"context"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// MayBeScaled reports whether a field's numbers may be other than dollars.
func (l *Layout) MayBeScaled(f profile.Field) bool {
	if !l.Has(f) || f.Syntax() != profile.AsNumber {
		return false
	}
	p := l.profile
	return l.sources[f].InSymbol || f == profile.Strike && p.GlobexStrikes || p.Scales[f] != nil || slices.Contains(p.ScalesRequired, f)
}

// ScaleOf returns what one of a product's numbers is divided by, if that is known.
func (l *Layout) ScaleOf(code *value.Value, f profile.Field, number *value.Value) (by profile.Scale, known bool) {
	by, stated := l.profile.ScaleOf(f, code.Text, code.Product.Family().Code, code.Product.Chapter)
	switch {
	case stated:
		return by, true
	case slices.Contains(l.profile.ScalesRequired, f):
		return 0, false
	case number.SymbolStyle == "", number.SymbolStyle.InDollars():
		return 0, true
	case number.HasPoint, number.Number.IsZero(), l.inDollars[code.Text]:
		return 0, true
	}
	by, known = profile.SymbologyOf(string(number.SymbolStyle)).Scales[code.Product.Family().Code]
	return by, known
}

// surveyStrikesInDollars finds the products whose symbols have their strikes in
// dollars. One strike with a decimal point shows it, wherever in the file it stands.
func (l *Layout) surveyStrikesInDollars(ctx context.Context, rows [][]string) error {
	from := l.sources[profile.Strike]
	if from == nil || !from.InSymbol || from.Fixed || !l.symbolsMayBeScaled(rows, from.Column) {
		return nil
	}
	l.inDollars = map[string]bool{}
	symbols := l.NewParser().NewReader(profile.Symbol, value.Form{})
	return eachRow(ctx, l.table, func(s *format.Scanner) bool {
		text := s.Cells[from.Column]
		if bytes.IndexByte(text, '.') < 0 {
			return true
		}
		v := symbols.Read(text)
		if v != nil && v.Symbol.Code != nil && strings.Contains(v.Symbol.Strike, ".") {
			l.inDollars[v.Symbol.Code.Text] = true
		}
		return true
	})
}

// symbolsMayBeScaled is false if every sampled option has a style of symbol that
// is always in dollars.
func (l *Layout) symbolsMayBeScaled(rows [][]string, column int) bool {
	parser := l.NewParser()
	anyOption := false
	for _, row := range rows {
		s, ok := parser.ParseSymbol(row[column])
		if !ok || !s.IsOption() {
			continue
		}
		if !s.Style.InDollars() {
			return true
		}
		anyOption = true
	}
	return !anyOption && len(rows) >= SampleSize
}
