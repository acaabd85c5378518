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
// therefore not read. One that is surely the price, but perhaps in another unit,
// is read for its faults and cannot make the rule pass.

// PriceDoubt says why the table's prices cannot show that they are on the tick,
// and which line of a profile settles it. It is empty if there is no such doubt.
func (l *Layout) PriceDoubt() string {
	if l.Has(profile.Price) {
		return l.priceUnitDoubt
	}
	return l.priceDoubt
}

// weighPrice takes the best of the columns that are named like the price.
func (b *binder) weighPrice() {
	from := b.sources[profile.Price]
	if from == nil || from.Basis != ByName || from.Fixed || b.profile.Scales[profile.Price] != nil {
		return
	}
	for _, c := range b.prices {
		switch {
		case b.mayBeOtherThanPrice(c.column), b.mayBeCents(c.column):
		case c.column == from.Column:
			return
		case b.filled(c.column) > 0:
			b.sources[profile.Price] = b.columnSource(c.column, ByName)
			return
		}
	}
	name := b.columns[from.Column]
	if b.mayBeOtherThanPrice(from.Column) {
		b.sources[profile.Price] = nil
		b.priceDoubt = fmt.Sprintf("the column %s is not read as the price, since it may hold dollars a contract, cents or a percentage; if it is the price of one unit, add the profile line %s, or name there the column that is",
			cell.Quote(name), columnLine(profile.Price, name))
	} else if b.mayBeCents(from.Column) {
		b.priceUnitDoubt = fmt.Sprintf("the column %s holds mostly whole numbers, which may be cents or dollars a contract; if they are dollars for one unit, add the profile line %s, and otherwise give their scale under scales",
			cell.Quote(name), columnLine(profile.Price, name))
		b.watchForFractions(from.Column)
	}
}

func (b *binder) mayBeOtherThanPrice(column int) bool {
	return strings.ContainsAny(b.columns[column], "%¢") || profile.MayBePerContract(b.names[column]) && !b.holdsUnitPrices(column)
}

func (b *binder) watchForFractions(column int) {
	reader := b.priceReader(column)
	b.surprises = append(b.surprises, func(cells [][]byte) bool {
		if column >= len(cells) {
			return false
		}
		price := reader.Read(cells[column])
		return price.IsRead() && !price.Number.IsInteger()
	})
}

func (b *binder) priceReader(column int) *value.Reader {
	return b.NewParser().NewReader(profile.Price, b.formOf(profile.Price, &Source{Column: column}))
}

// mayBeCents reports whether a column holds mostly whole numbers. A few may be like
// 215.5, which is how a price off the tick looks in cents. It passes over rows with
// no strike, since a future's price says nothing of how an option's is written.
func (b *binder) mayBeCents(column int) bool {
	if b.profile.ImpliedDecimals != 0 {
		return false
	}
	strikes, reader := b.values(profile.Strike), b.priceReader(column)
	whole, withFraction, zeros := 0, 0, 0
	for i, row := range b.rows {
		switch price := reader.Read([]byte(row[column])); {
		case !price.IsRead() || strikes[i] == nil:
		case !price.Number.Shift(1).IsInteger(): // It has two decimal places or more.
			return false
		case price.Number.IsZero():
			zeros++
		case price.Number.IsInteger():
			whole++
		default:
			withFraction++
		}
	}
	return whole > withFraction || withFraction == 0 && zeros > 0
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
