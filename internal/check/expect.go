package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed"
	"rulecheck/internal/listing"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Expect writes the listing that the rules require, given the settlements
// among the inputs. With AsOf it writes only that day. It returns the working.
func Expect(ctx context.Context, o Options, w io.Writer) (listing.Summary, error) {
	asOf := o.AsOf
	o.AsOf = 0
	c := newChecker(o)
	defer c.close()
	if err := c.open(ctx); err != nil {
		return listing.Summary{}, err
	}
	if err := c.read(ctx, feed.Settlements); err != nil {
		return listing.Summary{}, err
	}
	for _, f := range c.findings() {
		if f.Severity == reports.Error {
			return listing.Summary{}, fmt.Errorf("%s:%d: %s; correct the settlements", f.File, f.Line, f.Message)
		}
	}
	var months []listing.Month
	for _, p := range c.products {
		for _, key := range slices.SortedFunc(maps.Keys(c.settlements), func(a, b futureKey) int { return cmp.Compare(a.month, b.month) }) {
			if key.underlying == p.SettlementCode() {
				months = append(months, c.settlements[key].month(p.Product, key.month))
			}
		}
	}
	summary, err := listing.Write(ctx, w, o.Rulebook, months, asOf)
	if err == nil && summary.Rows == 0 {
		err = errors.New("the settlements require no listing: none is for a known underlying on the business day before a listed day; check their codes and dates, and --as-of")
	}
	return summary, err
}

func (f *future) month(p *reference.Product, id reference.ContractMonth) listing.Month {
	m := listing.Month{Product: p, Month: id, UnderlyingLastDay: f.lastDay, Settles: map[reference.Date]decimal.Decimal{}}
	for _, day := range slices.Concat(slices.Collect(maps.Keys(f.prices)), slices.Collect(maps.Keys(f.recalled))) {
		price, _ := f.on(day)
		m.Settles[day] = price.Number
	}
	return m
}
