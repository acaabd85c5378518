package judge

import (
	"fmt"
	"math"
	"slices"

	"rulecheck/internal/check/shape"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/exact"
)

func dollars(amount shape.Millionths) string { return exact.Dollars(amount.Decimal()) }

func span(strikes []shape.Millionths) string {
	return dollars(strikes[0]) + " to " + dollars(strikes[len(strikes)-1])
}

// Factor words a power of ten, as "multiplied by 100" or "divided by 10".
func Factor(power int) string {
	factor := int(math.Pow10(max(power, -power)))
	return english.Choose(power > 0, "multiplied by ", "divided by ") + english.Number(factor)
}

// ScaleInWords words a flaw of scale, as "halved" or "multiplied by 100".
func ScaleInWords(flaw shape.Flaw) string {
	switch flaw.Kind {
	case shape.StrikesNegated:
		return "negated"
	case shape.StrikesHalved:
		return "halved"
	case shape.StrikesDoubled:
		return "doubled"
	}
	return Factor(flaw.Power)
}

func scaleWords(month shape.Month, flaw shape.Flaw) (actual, expected, message string) {
	actual, expected = ScaleInWords(flaw), "strikes in dollars"
	message = fmt.Sprintf("the strikes run from %s", span(month.Strikes))
	if month.Money != nil {
		expected = "strikes around " + dollars(month.Money[0])
		message += " with the future at " + dollars(month.Money[0])
	}
	return actual, expected, message + ", so they seem to be " + actual
}

func extentWords(month shape.Month, flaw shape.Flaw) (actual, expected, message string) {
	if flaw.Kind == shape.TooFewStrikes {
		actual = english.Count(len(month.Strikes), "strike")
		return actual, "more than 2 strikes", "the month has " + actual + ", where a real one has a whole ladder"
	}
	money := dollars(month.Money[0])
	expected = "strikes on both sides of " + money
	if flaw.Kind == shape.HoleAtMoney {
		above, _ := slices.BinarySearch(month.Strikes, month.Money[0])
		return "a hole at the money", expected, fmt.Sprintf("the future is at %s, but no strike lies between %s and %s", money, dollars(month.Strikes[above-1]), dollars(month.Strikes[above]))
	}
	lacking := english.Choose(flaw.Kind == shape.NoneBelowMoney, "below", "above")
	return "too few " + lacking + " the money", expected, fmt.Sprintf("the future is at %s, but the strikes run from %s, with none or next to none %s it", money, span(month.Strikes), lacking)
}
