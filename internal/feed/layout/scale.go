package layout

import (
	"bytes"
	"context"
	"slices"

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
	case l.isBulletin() && f == profile.Strike && l.inDollars[code.Text]:
		return 0, true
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

// isBulletin reports whether the table is one of CME's bulletins. The older ones
// scale their strikes, and those of 2026 write them in dollars.
func (l *Layout) isBulletin() bool { return l.Format() == "bulletin" }

// surveyStrikesInDollars finds the products whose strikes are in dollars, in a
// bulletin or in symbols. One with a decimal point shows it, wherever it stands.
func (l *Layout) surveyStrikesInDollars(ctx context.Context, rows [][]string) error {
	strike, product := l.sources[profile.Strike], l.sources[profile.Product]
	if strike == nil || strike.Fixed || product == nil {
		return nil
	}
	if !l.isBulletin() && (!strike.InSymbol || !l.symbolsMayBeScaled(rows, strike.Column)) {
		return nil
	}
	l.inDollars = map[string]bool{}
	parser := l.NewParser()
	strikes, codes := parser.NewReader(profile.Strike, strike.Form), parser.NewReader(profile.Product, product.Form)
	if strike.InSymbol {
		product, codes = strike, parser.NewReader(profile.Product, value.Form{})
	}
	return eachRow(ctx, l.table, func(s *format.Scanner) bool {
		text := s.Cells[strike.Column]
		if bytes.IndexByte(text, '.') < 0 {
			return true
		}
		if v := strikes.Read(text); v.IsRead() && v.HasPoint {
			l.inDollars[codes.Read(product.Cell(s.Cells)).String()] = true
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
