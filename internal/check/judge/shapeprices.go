package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/shape"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	pricesReversed = finding.Declare(finding.Code{
		Name: "prices-reversed", Severity: reports.Error, Evidence: finding.Shape, Title: "A month's prices run the wrong way",
		Explanation: "As the strike rises, calls should get cheaper and puts should cost more. Across this month as a whole, the prices do the opposite.",
		Remedy:      `Check whether the feed has swapped calls and puts. If the vendor has its own codes for call and put, map those codes under "values" in the profile.`,
	})
	pricesImplausible = finding.Declare(finding.Code{
		Name: "prices-implausible", Severity: reports.Error, Evidence: finding.Shape, Title: "A month's prices are all zero, or out by a power of ten",
		Explanation: "An option that is deep in the money costs about what exercising it would pay. Across this month as a whole, the prices are far from that amount. A month of zeros is only a warning if other months show that the vendor writes zero for an option that has not traded.",
		Remedy:      `Ask the vendor to correct the prices. If the vendor multiplies them by a power of ten, add a line such as "scales: {price: 100}" to the profile. If zero means "no price", list it under "nulls" there.`,
	})
)

func (j *shapeJudge) judgePrices(l *book.Listing) {
	calls, puts := l.SomePrices(0), l.SomePrices(1)
	if calls == nil && puts == nil {
		return
	}
	flaw := j.rules.Pricing(calls, puts, moneyOf(l))
	if flaw.Kind == "" {
		return
	}
	whose := map[reference.Side]string{"": "the prices", reference.Call: "the calls' prices", reference.Put: "the puts' prices"}[flaw.Side]
	example := priceExample("call", calls)
	if flaw.Side == reference.Put || calls == nil {
		example = priceExample("put", puts)
	}
	code, actual, expected := pricesImplausible, "all zero", "about what each option would pay, deep in the money"
	message := whose + " are all zero, even in the money"
	switch flaw.Kind {
	case shape.PricesReversed:
		code, actual, expected = pricesReversed, "reversed", "calls cheaper and puts dearer as the strike rises"
		message = fmt.Sprintf("%s run the wrong way as the strike rises: %s", whose, example)
	case shape.PricesScaled:
		actual = Factor(flaw.Power)
		message = fmt.Sprintf("%s seem to be %s: %s", whose, actual, example)
	}
	mayBeUntraded := flaw.Kind == shape.PricesZero && j.writesZeroForNoTrade(l.Day)
	j.report(code, l, flaw, mayBeUntraded, func() (string, string, string) { return actual, expected, message })
}

func (j *shapeJudge) writesZeroForNoTrade(day reference.Date) bool {
	return slices.ContainsFunc(j.product.Months, func(m *book.Month) bool {
		l := m.On(day)
		return l != nil && j.rules.WritesZeroForNoTrade(l.SomePrices(0), l.SomePrices(1), moneyOf(l))
	})
}

// priceExample quotes the prices at the lowest and the highest of some strikes.
func priceExample(side string, points []shape.PricePoint) string {
	if points == nil {
		return ""
	}
	low, high := shape.Ends(points)
	return fmt.Sprintf("the %s %s costs %s, and the %s %[2]s %[5]s", dollars(low.Strike), side, dollars(low.Price), dollars(high.Strike), dollars(high.Price))
}
