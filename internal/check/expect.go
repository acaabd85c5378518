package check

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/listing"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Expect writes the listing that the rules require, given the settlements
// among the inputs. With AsOf it writes only that day. It returns the working.
func Expect(ctx context.Context, o Options, w io.Writer) (listing.Summary, error) {
	asOf := o.AsOf
	o.AsOf = 0
	ledger, err := finding.NewLedger(o.Rulebook, o.Policy)
	if err != nil {
		return listing.Summary{}, err
	}
	reader, err := book.Open(ctx, o.Options, passing(ledger, nil))
	if err != nil {
		return listing.Summary{}, err
	}
	defer reader.Close()
	b, err := reader.Read(ctx)
	if err != nil {
		return listing.Summary{}, err
	}
	for _, f := range ledger.Findings() {
		if f.Severity == reports.Error {
			return listing.Summary{}, fmt.Errorf("%s:%d: %s; correct the settlements", f.File, f.Line, f.Message)
		}
	}
	var months []listing.Month
	var leftOut []string
	for _, p := range b.Products {
		if p.IsWeekly() {
			if p.StandsForFamily() {
				leftOut = append(leftOut, p.Family().Code)
			}
			continue
		}
		for _, month := range b.Futures.MonthsOf(p.SettlementCode()) {
			for id := month - 11; id <= month; id++ { // Several option months can be on one future.
				if p.UnderlyingMonth(id) == month {
					months = append(months, settled(p.Month(id)))
				}
			}
		}
	}
	summary, err := listing.Write(ctx, w, o.Rulebook, months, asOf)
	if err != nil {
		return summary, err
	}
	if leftOut != nil {
		summary.LeftOut = append(summary.LeftOut, english.List(leftOut)+" cannot be given, since the day on which a weekly opens is not known")
	}
	if summary.Rows == 0 {
		const noListing = "the settlements require no listing: none is for a known underlying on the business day before a listed day; check their codes and dates, and --as-of"
		return summary, errors.New(strings.Join(append([]string{noListing}, summary.LeftOut...), "; also, "))
	}
	return summary, nil
}

func settled(m *book.Month) listing.Month {
	settles := map[reference.Date]decimal.Decimal{}
	for _, day := range m.Future.Days() {
		settles[day] = m.Future.On(day).Price.Number
	}
	return listing.Month{Product: m.Product.Product, Month: m.ID, UnderlyingLastDay: m.Facts.UnderlyingLastDay, Settles: settles}
}
