package diagnose

import (
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/internal/check/shape"
)

// ofShapes names a flaw that several of a product's months share. The weeklies
// of a family count together, since each has only a month or two.
func (found *causes) ofShapes(p *book.Product, misshapen []judge.Misshapen) {
	const several = 2
	if !slices.ContainsFunc(misshapen, func(m judge.Misshapen) bool { return m.Month.Product == p }) {
		return
	}
	family := slices.DeleteFunc(slices.Clone(p.Book.Products), func(other *book.Product) bool { return other.Family() != p.Family() })
	tradedOnly := judge.SeemsTradedOnly(family...)
	var order []cause
	own, inFamily := map[cause]int{}, map[cause]int{}
	for _, m := range misshapen {
		if m.Month.Product.Family() != p.Family() {
			continue
		}
		why := cause{code: m.Code, least: several}
		why.id, why.message = causeOfFlaw(m, tradedOnly)
		inFamily[why]++
		if why.id == "" || m.Month.Product != p {
			continue
		}
		if own[why] == 0 {
			order = append(order, why)
		}
		own[why]++
	}
	for _, why := range order {
		if inFamily[why] >= several {
			found.accept(p, why, trial{cured: own[why], sure: own[why]}, own[why])
		}
	}
}

func causeOfFlaw(m judge.Misshapen, tradedOnly bool) (id, message string) {
	switch flaw := m.Flaw; {
	case tradedOnly && (m.Code == judge.SidesUnmatched || m.Code == judge.MonthThin):
		return "traded-strikes-only", "The feed lists only the strikes that have traded. If that is what you buy, say so with --strikes traded."
	case flaw.Kind == shape.StrikesScaled, flaw.Kind == shape.StrikesHalved, flaw.Kind == shape.StrikesDoubled:
		return "strikes-scaled", "Strikes are " + judge.ScaleInWords(flaw) + "."
	case flaw.Kind == shape.StrikesNegated:
		return "strikes-negated", "Strikes have the wrong sign."
	case flaw.Kind == shape.NoneBelowMoney:
		return "half-ladder", "The strikes below the money have been dropped."
	case flaw.Kind == shape.NoneAboveMoney:
		return "half-ladder", "The strikes above the money have been dropped."
	case flaw.Kind == shape.HoleAtMoney:
		return "money-dropped", "The strikes at the money have been dropped."
	case flaw.Kind == shape.TooFewStrikes:
		return "months-emptied", "The months have arrived without their ladders."
	case flaw.Kind == shape.PricesReversed && flaw.Side == "":
		return "sides-swapped", "Calls and puts are swapped."
	case flaw.Kind == shape.PricesZero:
		return "prices-zero", "Prices have been replaced by zero."
	case flaw.Kind == shape.PricesScaled:
		return "prices-scaled", "Prices are " + judge.Factor(flaw.Power) + "."
	case flaw.Kind == "" && m.Count(1) == 0:
		return "puts-missing", "The puts are missing."
	case flaw.Kind == "" && m.Count(0) == 0:
		return "calls-missing", "The calls are missing."
	}
	return "", ""
}
