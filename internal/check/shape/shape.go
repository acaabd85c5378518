// Package shape holds the facts that held in every complete listing of the
// exchange's that was seen. They are not clauses, and they can be put to a
// listing whose strike table is not known.
package shape

import (
	"cmp"
	"slices"

	"rulecheck/reference"
)

// FlawKind is a way in which a month departs from the shape of a real listing.
type FlawKind string

// The kinds of flaw.
const (
	StrikesScaled  FlawKind = "strikes-scaled"
	StrikesHalved  FlawKind = "strikes-halved"
	StrikesDoubled FlawKind = "strikes-doubled"
	StrikesNegated FlawKind = "strikes-negated"
	TooFewStrikes  FlawKind = "too-few-strikes"
	NoneBelowMoney FlawKind = "none-below-money" // or next to none
	NoneAboveMoney FlawKind = "none-above-money"
	HoleAtMoney    FlawKind = "hole-at-money"
	PricesReversed FlawKind = "prices-reversed"
	PricesZero     FlawKind = "prices-zero"
	PricesScaled   FlawKind = "prices-scaled"
)

// Flaw is what is wrong with a month as a whole. The zero Flaw is none.
type Flaw struct {
	Kind  FlawKind
	Power int            // of ten, by which scaled numbers are out
	Side  reference.Side // if only one side's prices show it
	// Doubtful says that a sharp move of the market could have the same effect.
	Doubtful bool
}

// Rules are the facts of a real listing, in one product's proportions.
type Rules struct {
	unit       Millionths     // of the finest grid ever seen, or zero
	increment  Millionths     // the usual distance between strikes, or zero
	gridEnded  reference.Date // the last day for which the grid is known, or zero
	nearMonths int
	positive   bool // most strikes are above zero
	aroundZero bool // the rule centres a ladder on a price of either sign, as for a basis option
	listsZero  bool // the exchange has listed a strike of zero, far below the others
}

// withZeroStrike are the options that have a strike of zero in CME's bulletins of 2020.
var withZeroStrike = []string{"OH", "OB"}

// RulesOf returns the facts for a product.
func RulesOf(p *reference.Product) Rules {
	const usualNearMonths = 12
	stated := p.Latest().Stated()
	positive := stated.PositiveStrikesOnly || stated.OnlyPositiveRequired
	rules := Rules{
		unit:       InMillionths(p.Grid().Strike(1)),
		increment:  InMillionths(stated.StrikeIncrement),
		nearMonths: cmp.Or(stated.FarMonthAfter, usualNearMonths),
		positive:   positive,
		aroundZero: !positive && stated.HasLadder(false),
		listsZero:  slices.Contains(withZeroStrike, p.Code),
	}
	for _, source := range p.Citations() {
		if slices.Contains(source.Terms, "strike_increment") {
			rules.gridEnded = source.To
		}
	}
	return rules
}

// LastSeenGrid returns the unit of the finest grid ever seen, for a day after the
// grid's known dates. It is zero for any other day. The day may be zero.
func (r Rules) LastSeenGrid(day reference.Date) Millionths {
	if r.gridEnded != 0 && (day == 0 || day > r.gridEnded) {
		return r.unit
	}
	return 0
}

// Month is the strikes of one contract month on one day.
type Month struct {
	Strikes []Millionths // of calls or puts, ascending
	// Money has each price of the future that could be meant. A month is flawed
	// only if it is so by all of them.
	Money       []Millionths
	MonthsAhead int
	Complete    bool // the feed claims to list every strike
	Consecutive bool // a rule requires consecutive strikes, though it is not known which
	ExpiryDay   bool
}

// byEveryMoney returns the first price's flaw, unless some price shows none.
func byEveryMoney(money []Millionths, flaw func(Millionths) Flaw) (first Flaw) {
	for _, price := range money {
		found := flaw(price)
		if found.Kind == "" {
			return Flaw{}
		}
		first = cmp.Or(first, found)
	}
	return first
}

const (
	// fewestStrikes is the most that real months with no ladder had.
	fewestStrikes = 2
	// enoughStrikes is how many show a month's spacing and its middle.
	enoughStrikes = 10
	// wholeLadder is how many show that a month has a ladder, and not just strikes added on request.
	wholeLadder = 30
)

func median(ascending []Millionths) Millionths { return ascending[len(ascending)/2] }

// gapsOf returns the distances between neighbouring strikes, smallest first.
func gapsOf(strikes []Millionths) (gaps []Millionths) {
	for i := 1; i < len(strikes); i++ {
		gaps = append(gaps, strikes[i]-strikes[i-1])
	}
	slices.Sort(gaps)
	return gaps
}

// usualGap returns the lower median of the gaps, or zero if there is none.
func usualGap(strikes []Millionths) Millionths {
	gaps := gapsOf(strikes)
	if gaps == nil {
		return 0
	}
	return gaps[(len(gaps)-1)/2]
}

// middleGap is the usual gap among the strikes in the middle of a month.
func middleGap(strikes []Millionths) Millionths {
	const eachSide = 5
	middle := len(strikes) / 2
	return usualGap(strikes[max(middle-eachSide, 0):min(middle+eachSide+1, len(strikes))])
}
