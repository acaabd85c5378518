package layout

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/reference"
)

// scaleRemedy offers Globex's scale for each product, or 100 where that is not known.
func (g *guesser) scaleRemedy(column int, codes []string) string {
	var scales []string
	for _, code := range codes {
		by, known := profile.SymbologyOf(string(symbol.Globex)).Scales[g.codes.Lookup(code).Product.Family().Code]
		if !known {
			by = 2
		}
		scales = append(scales, fmt.Sprintf("%s: %s", code, decimal.New(1, int32(by))))
	}
	return fmt.Sprintf(`use the profile lines %s and "scales: {strike: {%s}}", after checking each power of ten`, columnLine(profile.Strike, g.names[column]), strings.Join(scales, ", "))
}

// seemScaled lists the products that have only whole numbers for strikes, though
// theirs lie between those too. It reports whether even the closest two of some
// product's are far more steps apart than a chain's are.
func (g *guesser) seemScaled(ctx context.Context, from *Source) (whole []string, farApart bool, err error) {
	if !g.has(profile.Product) || g.profile.GlobexStrikes || g.profile.Scales[profile.Strike] != nil {
		return nil, false, nil
	}
	const mostSteps, fewestStrikes = 50, 3
	all, err := g.strikesByProduct(ctx, from)
	for product, strikes := range all {
		step := usualStep(product)
		if step.IsInteger() || slices.ContainsFunc(strikes, func(strike decimal.Decimal) bool { return !strike.IsInteger() }) {
			continue
		}
		whole = append(whole, product.Code)
		farApart = farApart || len(strikes) >= fewestStrikes && !closest(strikes).LessThan(step.Mul(decimal.NewFromInt(mostSteps)))
	}
	slices.Sort(whole)
	return whole, farApart, err
}

// usualStep is that of the product's grid, or failing one, as many ticks as is common.
func usualStep(p *reference.Product) decimal.Decimal {
	const ticks = 25
	step := p.Grid().Strike(1).Sub(p.Grid().Strike(0))
	if step.IsZero() {
		return p.Latest().Tick.Mul(decimal.NewFromInt(ticks))
	}
	return step
}

// closest returns the least distance between two or more sorted numbers.
func closest(sorted []decimal.Decimal) decimal.Decimal {
	least := sorted[1].Sub(sorted[0])
	for i := 2; i < len(sorted); i++ {
		least = decimal.Min(least, sorted[i].Sub(sorted[i-1]))
	}
	return least
}

// strikesByProduct returns some distinct strikes of each known option, in order. It
// goes well past the sample, since each product may have a scale of its own.
func (g *guesser) strikesByProduct(ctx context.Context, from *Source) (map[*reference.Product][]decimal.Decimal, error) {
	const mostRows = 1_000_000
	product, parser := g.sources[profile.Product], g.NewParser()
	codes, numbers := parser.NewReader(profile.Product, product.Form), parser.NewReader(profile.Strike, g.formOf(profile.Strike, from))
	all, rows := map[*reference.Product][]decimal.Decimal{}, 0
	err := eachRow(ctx, g.table, func(s *format.Scanner) bool {
		code, strike := codes.Read(product.Cell(s.Cells)), numbers.Read(from.Cell(s.Cells))
		if code.IsOption() && strike.IsRead() && len(all[code.Product]) < SampleSize {
			at, seen := slices.BinarySearchFunc(all[code.Product], strike.Number, decimal.Decimal.Cmp)
			if !seen {
				all[code.Product] = slices.Insert(all[code.Product], at, strike.Number)
			}
		}
		rows++
		return rows < mostRows
	})
	return all, err
}
