package layout

import (
	"context"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/feed/value"
)

// symbolTally counts the symbols in a column by what they give.
type symbolTally struct {
	months, expiries int
	futures          int
	options          int // which give a side and a strike
	ourMonths        int // whole months of known options
	refinitiv        int
}

func (s sample) tallySymbols(column int) (tally symbolTally) {
	parser := s.NewParser()
	for _, row := range s.rows {
		named, ok := parser.ParseSymbol(row[column])
		if !ok || s.codes.Lookup(row[column]) != nil {
			continue
		}
		if named.Month.Month != 0 {
			tally.months++
		}
		if named.Expiry != 0 {
			tally.expiries++
		}
		if named.Future != "" {
			tally.futures++
		}
		if named.Style == symbol.Refinitiv {
			tally.refinitiv++
		}
		if named.IsOption() {
			tally.options++
		} else if named.Month.Month != 0 && s.codes.OfSymbol(named).IsOption() {
			tally.ourMonths++
		}
	}
	return tally
}

// bindSymbol chooses, of the columns that are named like a symbol, the one
// that says the most. The product's own column may be it.
func (b *binder) bindSymbol() {
	if !b.isOpen(profile.Symbol) {
		return
	}
	best, product := 0, b.sources[profile.Product]
	for column, name := range b.names {
		isProduct := product != nil && product.Column == column && product.Part.Regexp == nil
		isNamedSo := b.profile.CommonNames && profile.Means(name, profile.Symbol) && !b.sources.uses(column)
		if !isProduct && !isNamedSo {
			continue
		}
		tally := b.tallySymbols(column)
		says := 2*tally.options + tally.ourMonths
		if isProduct && tally.months > 0 {
			says++
		}
		if says > best {
			best = says
			b.sources[profile.Symbol] = b.columnSource(column, ByName)
		}
	}
}

// bindSymbolParts takes the fields that have no column from the symbols.
func (b *binder) bindSymbolParts() {
	b.bindSymbol()
	from := b.sources[profile.Symbol]
	if from == nil {
		return
	}
	tally, filled := b.tallySymbols(from.Column), b.filled(from.Column)
	b.refinitiv = 2*tally.refinitiv > filled
	take := func(f profile.Field, given bool) {
		if given && b.isOpen(f) {
			b.sources[f] = b.columnSource(from.Column, from.Basis)
			b.sources[f].InSymbol = f != profile.Product
			b.note("%s is taken from the symbols in the column %s", f, cell.Quote(b.columns[from.Column]))
		}
	}
	take(profile.Product, true)
	// One product's code may look like another's month, so a few are not enough.
	take(profile.ContractMonth, tally.months > 0 && (2*tally.months > filled || tally.options > 0))
	take(profile.PutCall, tally.options > 0)
	take(profile.Strike, tally.options > 0)
	take(profile.Expiry, tally.expiries > 0)
	take(profile.Underlying, tally.futures > 0)
}

// laterOptions returns rows from beyond the sample, if that has only symbols of
// whole months, as when the futures come first.
func (l *Layout) laterOptions(ctx context.Context, rows [][]string) ([][]string, error) {
	from := l.sources[profile.Symbol]
	if from == nil || from.Fixed || l.Has(profile.Strike) || l.role == profile.Settlements || len(rows) < SampleSize {
		return nil, nil
	}
	symbols := l.NewParser().NewReader(profile.Symbol, value.Form{})
	return l.firstRows(ctx, func(cells [][]byte) bool {
		v := symbols.Read(cells[from.Column])
		return v != nil && v.Symbol.IsOption()
	})
}
