package layout

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// Nearly any number is a whole count of ticks, so a column that is wrongly taken
// for the price passes the rule on prices. One that could be something else is
// therefore not read.

// PriceDoubt says why a column that may be the price is not read, and which line
// of a profile settles it. It is empty if there is no such column.
func (l *Layout) PriceDoubt() string {
	if l.Has(profile.Price) {
		return ""
	}
	return l.priceDoubt
}

// dropDoubtfulPrice passes over a column that may not hold the price of one unit,
// and takes the best that does, if any.
func (b *binder) dropDoubtfulPrice() {
	from := b.sources[profile.Price]
	if from == nil || from.Basis != ByName || from.Fixed || b.profile.Scales[profile.Price] != nil || b.profile.ImpliedDecimals != 0 {
		return
	}
	doubt := b.doubtOfPrice(from.Column)
	if doubt == "" {
		return
	}
	name := b.columns[from.Column]
	b.sources[profile.Price] = nil
	b.priceDoubt = fmt.Sprintf("the column %s is not read as the price, since %s; if it is the price of one unit in dollars, add the profile line %s, or name there the column that is",
		cell.Quote(name), doubt, columnLine(profile.Price, name))
	for _, other := range b.prices {
		if other.column != from.Column && b.doubtOfPrice(other.column) == "" {
			b.sources[profile.Price] = b.columnSource(other.column, ByName)
			return
		}
	}
}

// doubtOfPrice says what else a column may hold, or nothing if it can be trusted.
func (b *binder) doubtOfPrice(column int) string {
	if profile.MayBePerContract(b.names[column]) {
		if strings.Contains(b.columns[column], "%") || !b.holdsUnitPrices(column) {
			return "it may hold dollars a contract"
		}
		return ""
	}
	if !b.holdsOnlyWholeNumbers(column) {
		return ""
	}
	reader := b.NewParser().NewReader(profile.Price, b.formOf(profile.Price, &Source{Column: column}))
	b.surprises = append(b.surprises, func(cells [][]byte) bool { return column < len(cells) && isUnlikeCents(reader.Read(cells[column])) })
	return "it has only whole numbers, which may be cents or dollars a contract"
}

// holdsOnlyWholeNumbers passes over rows with no strike, since a future's price
// says nothing of how an option's is written.
func (b *binder) holdsOnlyWholeNumbers(column int) bool {
	strikes, found := b.values(profile.Strike), false
	reader := b.NewParser().NewReader(profile.Price, b.formOf(profile.Price, &Source{Column: column}))
	for i, row := range b.rows {
		price := reader.Read([]byte(row[column]))
		if price == nil || strikes[i] == nil {
			continue
		}
		if isUnlikeCents(price) {
			return false
		}
		found = true
	}
	return found
}

// isUnlikeCents is true of a faulty price too, so that it is reported.
func isUnlikeCents(price *value.Value) bool {
	return price != nil && (price.Err != nil || price.Number.IsNegative() || !price.Number.IsInteger())
}

// holdsUnitPrices reports whether most of a column's numbers have a fraction, and
// are below the strike or a few dollars. What a whole contract costs is neither.
func (b *binder) holdsUnitPrices(column int) bool {
	fewDollars := decimal.NewFromInt(10)
	strikes := b.values(profile.Strike)
	numbers, likeUnits := 0, 0
	for i, v := range b.read(profile.Price, &Source{Column: column}) {
		if v == nil || v.Number.IsZero() {
			continue
		}
		numbers++
		isSmall := v.Number.LessThan(fewDollars) || strikes[i] != nil && v.Number.LessThan(strikes[i].Number)
		if isSmall && !v.Number.IsInteger() {
			likeUnits++
		}
	}
	return 2*likeUnits > numbers
}

// doubtBareSides explains why numbers under just "Call" and "Put" are not prices.
// They are as often open interest, volumes or volatilities.
func (l *Layout) doubtBareSides(rows [][]string) {
	call, put := l.sides[0].flag, l.sides[1].flag
	s := sample{&l.header, rows}
	if call == noColumn || put == noColumn || s.filled(call) == 0 || !s.fits(profile.Price, call) {
		return
	}
	l.priceDoubt = fmt.Sprintf(`the columns %s and %s are not read as prices, since they may hold open interest or the like; if they are prices, add the profile lines "call_columns: {price: %s}" and "put_columns: {price: %s}"`,
		cell.Quote(l.columns[call]), cell.Quote(l.columns[put]), profile.Scalar(l.columns[call]), profile.Scalar(l.columns[put]))
}
