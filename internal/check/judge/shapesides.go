package judge

import (
	"fmt"
	"iter"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/shape"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/strikelist"
	"rulecheck/reference"
)

// judgeSides finds the strikes that only the calls have, or only the puts.
func (j *shapeJudge) judgeSides(l *book.Listing, byRule strikesOutcome) {
	for side := range book.Sides {
		if l.SurelyHas(side, l, 1-side) {
			continue
		}
		if j.judgeAbsentSide(l, side) {
			continue
		}
		lacking := unmatchedStrikes(l, side, byRule, j.rules.Outliers)
		if lacking == nil || l.HasForbidden() || !isWeak(l.Rules().LadderFooting()) && byRule.held.Ladder == nil && isTooShort(l) {
			continue
		}
		j.report(SidesUnmatched, l, shape.Flaw{Side: book.Sides[side]}, !j.isOwed, func() (actual, expected, message string) {
			actual = english.Count(len(lacking), sideNames[side]) + " absent"
			return actual, "a call and a put at each strike", fmt.Sprintf("no %s beside %s: %s", sideNames[side], english.Count(len(lacking), sideNames[1-side]), strikelist.Of(lacking))
		})
	}
}

// unmatchedStrikes returns the other side's strikes that a side lacks, less those
// that have a finding of their own.
func unmatchedStrikes(l *book.Listing, side int, byRule strikesOutcome, outliersOf func(shape.Month) []shape.Millionths) (lacking []decimal.Decimal) {
	others := without(l.Amounts(1-side), l.Amounts(side))
	if len(others) == 0 {
		return nil
	}
	p, outliers := l.Month.Product, outliersOf(shapeOf(l))
	for _, amount := range others {
		strike := p.StrikeOf(amount).Number
		step, onGrid := p.Grid().Step(strike)
		isRequired := byRule.missing[side].Has(step) && !isWeak(l.Rules().LadderFooting())
		if onGrid && (isRequired || byRule.wrongSign.Has(step)) || has(outliers, amount) {
			continue
		}
		lacking = append(lacking, strike)
	}
	return lacking
}

// judgeAbsentSide reports whether a side has no strike beside many of the other's,
// where no ladder is known (R30).
func (j *shapeJudge) judgeAbsentSide(l *book.Listing, side int) bool {
	const many = 10 // more than are listed on request
	other := l.Count(1 - side)
	if l.Count(side) > 0 || other < many || l.Day == 0 || !hasUnknownLadder(l) {
		return false
	}
	j.to.Rely(readings.KnownDates)
	f := listingFault(ladderShort, topicOrNone(j.product, reference.TopicStrikes), l)
	f.Side, f.Actual, f.Mild = book.Sides[side], "0 strikes", !j.isOwed
	j.to.Say(f, "both sides", fmt.Sprintf("%s, but no %ss", english.Count(other, sideNames[1-side]), sideNames[side]))
	j.found = append(j.found, Misshapen{l, ladderShort, shape.Flaw{Side: f.Side}})
	return true
}

// hasUnknownLadder reports whether a chapter drawn from specifications cannot give a listing's ladder.
func hasUnknownLadder(l *book.Listing) bool {
	return l.Month.Product.Citations() != nil && (!l.Rules().HasLadder(false) || l.Rules().LadderFooting().Grade == reference.NotKnown)
}

// SeemsTradedOnly reports whether some products' listings look like those of traded
// strikes: in many of them, each side has several strikes that the other lacks. A cut
// or a lost side leaves one side's strikes within the other's.
func SeemsTradedOnly(products ...*book.Product) bool {
	const loneOneIn = 6 // options; fewer may be stray losses
	listings, ragged := 0, 0
	for l := range listingsOf(products) {
		calls, puts := l.Amounts(0), l.Amounts(1)
		if !l.Full || len(calls) == 0 || len(puts) == 0 {
			continue
		}
		listings++
		loneCalls, lonePuts := len(without(calls, puts)), len(without(puts, calls))
		if loneCalls > 0 && lonePuts > 0 && (loneCalls+lonePuts)*loneOneIn >= len(calls)+len(puts) {
			ragged++
		}
	}
	return ragged > 0 && 2*ragged >= listings
}

func listingsOf(products []*book.Product) iter.Seq[*book.Listing] {
	return func(yield func(*book.Listing) bool) {
		for _, p := range products {
			for _, m := range p.Months {
				for _, l := range m.Listings {
					if !yield(l) {
						return
					}
				}
			}
		}
	}
}

// without returns the strikes of one side that the other lacks.
func without(one, other []shape.Millionths) []shape.Millionths {
	return slices.DeleteFunc(slices.Clone(one), func(strike shape.Millionths) bool { return has(other, strike) })
}
