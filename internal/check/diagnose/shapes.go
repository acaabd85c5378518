package diagnose

import (
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/reference"
)

// ofShapes names a flaw that several of a product's months share.
func (found *causes) ofShapes(p *book.Product, misshapen []judge.Misshapen) {
	const several = 2
	tradedOnly := len(misshapen) > 0 && judge.SeemsTradedOnly(p)
	var order []cause
	counts := map[cause]int{}
	for _, m := range misshapen {
		if m.Month.Product != p {
			continue
		}
		why := cause{code: m.Code, least: several}
		why.id, why.message = causeOfFlaw(m, tradedOnly)
		if why.id == "" {
			continue
		}
		if counts[why] == 0 {
			order = append(order, why)
		}
		counts[why]++
	}
	for _, why := range order {
		if counts[why] >= why.least {
			found.accept(p, why, trial{cured: counts[why], sure: counts[why]}, counts[why])
		}
	}
}

func causeOfFlaw(m judge.Misshapen, tradedOnly bool) (id, message string) {
	switch flaw := m.Flaw; {
	case tradedOnly && (m.Code == judge.SidesUnmatched || m.Code == judge.MonthThin):
		return "traded-strikes-only", "The feed lists only the strikes that have traded. If that is what you buy, say so with --strikes traded."
	case flaw.Kind == reference.StrikesScaled:
		return "strikes-scaled", "Strikes are " + judge.Factor(flaw.Power) + "."
	case flaw.Kind == reference.StrikesNegated:
		return "strikes-negated", "Strikes have the wrong sign."
	case flaw.Kind == reference.NoneBelowMoney:
		return "half-ladder", "The strikes below the money have been dropped."
	case flaw.Kind == reference.NoneAboveMoney:
		return "half-ladder", "The strikes above the money have been dropped."
	case flaw.Kind == reference.HoleAtMoney:
		return "money-dropped", "The strikes at the money have been dropped."
	case flaw.Kind == reference.TooFewStrikes:
		return "months-emptied", "The months have arrived without their ladders."
	case flaw.Kind == reference.PricesReversed && flaw.Side == "":
		return "sides-swapped", "Calls and puts are swapped."
	case flaw.Kind == reference.PricesZero:
		return "prices-zero", "Prices have been replaced by zero."
	case flaw.Kind == reference.PricesScaled:
		return "prices-scaled", "Prices are " + judge.Factor(flaw.Power) + "."
	case flaw.Kind == "" && m.Count(1) == 0:
		return "puts-missing", "The puts are missing."
	case flaw.Kind == "" && m.Count(0) == 0:
		return "calls-missing", "The calls are missing."
	}
	return "", ""
}
