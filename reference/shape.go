package reference

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/shopspring/decimal"
)

// The facts in this file and in shapeprices.go are not clauses. They held in
// every complete listing of the exchange's that was seen, so they can be put to
// a listing whose strike table is not known.

// Millionths is a strike or a price in millionths of a dollar. A listing's shape
// turns on proportions, for which whole numbers are exact enough, and quick.
type Millionths int64

// largestAmount is a thousand million dollars. It leaves room to multiply.
const largestAmount Millionths = 1e15

// InMillionths drops any further places, and stops at a thousand million dollars.
func InMillionths(d decimal.Decimal) Millionths {
	const places, wholeDigits = 6, 9
	digits, exponent := d.NumDigits(), int(d.Exponent())
	switch {
	case d.IsZero():
		return 0
	case digits+exponent > wholeDigits:
		return Millionths(d.Sign()) * largestAmount
	case exponent < -places:
		return Millionths(d.Shift(places).IntPart())
	}
	return Millionths(d.CoefficientInt64()) * tenTo(exponent+places)
}

// Decimal returns the amount in dollars.
func (m Millionths) Decimal() decimal.Decimal { return decimal.New(int64(m), -6) }

func (m Millionths) abs() Millionths { return max(m, -m) }

func tenTo(power int) Millionths {
	result := Millionths(1)
	for range power {
		result *= 10
	}
	return result
}

// FlawKind is a way in which a month departs from the shape of a real listing.
type FlawKind string

// The kinds of flaw.
const (
	StrikesScaled  FlawKind = "strikes-scaled"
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
	Power int  // of ten, by which scaled numbers are out
	Side  Side // if only one side's prices show it
	// Doubtful says that a sharp move of the market could have the same effect.
	Doubtful bool
}

// ShapeRules are the facts of a real listing, in one product's proportions.
type ShapeRules struct {
	unit       Millionths // of the finest grid ever seen, or zero
	increment  Millionths // the usual distance between strikes, or zero
	gridEnded  Date       // the last day for which the grid is known, or zero
	nearMonths int
	positive   bool // most strikes are above zero
	aroundZero bool // the rule centres a ladder on a price of either sign, as for a basis option
}

// ShapeRules returns the facts for the product.
func (p *Product) ShapeRules() ShapeRules {
	const usualNearMonths = 12
	stated := p.latest.stated
	positive := stated.PositiveStrikesOnly || stated.OnlyPositiveRequired
	return ShapeRules{
		unit: InMillionths(p.grid.unit), increment: InMillionths(stated.StrikeIncrement), gridEnded: stated.cited["strike_increment"].To,
		nearMonths: cmp.Or(stated.FarMonthAfter, usualNearMonths), positive: positive, aroundZero: !positive && stated.HasLadder(false),
	}
}

// Shape is the strikes of one contract month on one day.
type Shape struct {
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

// Scale finds a month whose strikes are out by a power of ten, or have the wrong sign.
func (r ShapeRules) Scale(s Shape) Flaw {
	if len(s.Strikes) == 0 {
		return Flaw{}
	}
	byMoney := byEveryMoney(s.Money, func(money Millionths) Flaw { return cmp.Or(r.negated(s, money), r.scaledFrom(s, money)) })
	switch {
	case r.aroundZero: // A ratio to a price near zero does not tell the power.
		return cmp.Or(r.scaledFromGrid(s), byMoney)
	case s.Money == nil && r.positive && median(s.Strikes) < 0 && len(s.Strikes) > fewestStrikes:
		return Flaw{Kind: StrikesNegated}
	case s.Money == nil:
		return r.scaledFromGrid(s)
	}
	return byMoney
}

const (
	// fewestStrikes is the most that real months with no ladder had.
	fewestStrikes = 2
	// enoughStrikes is how many show a month's spacing and its middle.
	enoughStrikes = 10
)

func (r ShapeRules) negated(s Shape, money Millionths) Flaw {
	lowest, highest, middle := s.Strikes[0], s.Strikes[len(s.Strikes)-1], median(s.Strikes)
	mirrorFits := lowest <= -money && -money <= highest
	switch {
	case r.positive && middle < 0 && money > max(highest, 0):
		return Flaw{Kind: StrikesNegated}
	case r.positive || !s.Complete || !mirrorFits:
		return Flaw{}
	case highest < 0 && money > 0, lowest > 0 && money < 0:
		return Flaw{Kind: StrikesNegated, Doubtful: r.aroundZero}
	}
	return Flaw{}
}

// scaledFrom compares the middle strike with the money. A crash or a sample can
// part them too, so the spacing of the strikes must agree.
func (r ShapeRules) scaledFrom(s Shape, money Millionths) Flaw {
	const (
		far       = 5  // real months have their middle within about twice the money
		beyondAny = 20 // the furthest real strike was 7.4 times the money
	)
	if money == 0 || r.aroundZero && money.abs() < enoughStrikes*r.unit {
		return Flaw{}
	}
	lowest, highest, middle := s.Strikes[0], s.Strikes[len(s.Strikes)-1], median(s.Strikes).abs()
	enough := len(s.Strikes) >= enoughStrikes || s.Complete && len(s.Strikes) > fewestStrikes
	gap, size := middleGap(s.Strikes), money.abs()
	wide, narrow := gap >= 10*r.unit, gap < r.unit
	if r.unit == 0 {
		wide, narrow = gap*beyondAny >= size, gap*beyondAny*far*far < size
	}
	switch {
	case enough && wide && middle > far*size, lowest > beyondAny*size && (wide || gap == 0):
		return Flaw{Kind: StrikesScaled, Power: nearestPower(middle, size)}
	case enough && narrow && middle > 0 && middle*far < size && max(highest, -lowest) < size:
		return Flaw{Kind: StrikesScaled, Power: -nearestPower(size, middle)}
	}
	return Flaw{}
}

// scaledFromGrid needs no money: the strikes lie far wider apart, or far closer,
// than the product's ever did.
func (r ShapeRules) scaledFromGrid(s Shape) Flaw {
	if r.increment == 0 || !s.Complete || len(s.Strikes) < enoughStrikes {
		return Flaw{}
	}
	gap := middleGap(s.Strikes)
	switch {
	case gap >= 100*r.unit && gap >= 50*r.increment, s.Consecutive && allMultiples(s.Strikes, 10*r.increment):
		return Flaw{Kind: StrikesScaled, Power: nearestPower(gap, r.increment)}
	case gap > 0 && gap*50 <= r.increment:
		return Flaw{Kind: StrikesScaled, Power: -nearestPower(r.increment, gap)}
	}
	return Flaw{}
}

func allMultiples(strikes []Millionths, of Millionths) bool {
	return !slices.ContainsFunc(strikes, func(strike Millionths) bool { return strike%of != 0 })
}

// nearestPower returns the power of ten, from 1 up, that takes small nearest to large.
func nearestPower(large, small Millionths) int {
	power := 1
	for ratio := large / small; ratio >= 40; ratio /= 10 {
		power++
	}
	return power
}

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

// Extent finds a month of a complete listing that lacks strikes around the money.
// A far month may have been opened on request, so it needs none until it has a ladder.
func (r ShapeRules) Extent(s Shape) Flaw {
	const ladderInFarMonth = 30
	switch count := len(s.Strikes); {
	case !s.Complete:
		return Flaw{}
	case count == 0, count <= fewestStrikes && s.MonthsAhead <= r.nearMonths:
		return Flaw{Kind: TooFewStrikes}
	case count < ladderInFarMonth && s.MonthsAhead > r.nearMonths:
		return Flaw{}
	case s.ExpiryDay && (count < ladderInFarMonth || r.aroundZero): // No strike is added on that day.
		return Flaw{}
	}
	return byEveryMoney(s.Money, func(money Millionths) Flaw {
		return Flaw{Kind: r.aroundMoney(s.Strikes, money), Doubtful: r.aroundZero}
	})
}

func (r ShapeRules) aroundMoney(strikes []Millionths, money Millionths) FlawKind {
	const lopsided = 8 // times as many strikes on one side as on the other
	below, listed := slices.BinarySearch(strikes, money)
	above := len(strikes) - below
	if listed {
		above--
	}
	switch {
	case below == 0, below <= fewestStrikes && above > lopsided*below:
		return NoneBelowMoney
	case above == 0, above <= fewestStrikes && below > lopsided*above:
		return NoneAboveMoney
	case !listed && r.isHole(strikes, below):
		return HoleAtMoney
	}
	return ""
}

// isHole reports whether the gap below a strike is out of step with those on both
// sides of it. A gap of just one strike counts only in an even run of the usual increment.
func (r ShapeRules) isHole(strikes []Millionths, at int) bool {
	const eachSide = 5
	lower, upper := strikes[max(at-eachSide, 0):at], strikes[at:min(at+eachSide, len(strikes))]
	gap, usual := strikes[at]-strikes[at-1], max(usualGap(lower), usualGap(upper))
	if usual == 0 || gap <= r.increment {
		return false
	}
	around := slices.Concat(gapsOf(lower), gapsOf(upper))
	evenRun := len(around) == 2*(eachSide-1) && slices.Max(around) == usual && usual >= r.increment
	return gap >= 3*usual || gap >= 2*usual && evenRun
}

// widestOrdinary is how many steps of the grid a strike may lie from the middle
// of its month, whatever the others do.
const widestOrdinary = 1000

// MayHaveOutliers is a quick test, for strikes that are all on the grid.
func (ShapeRules) MayHaveOutliers(calls, puts Strikes) bool {
	lowest, highest := Step(1<<30), Step(-1<<30)
	for _, words := range [][]word{calls.words, puts.words} {
		if len(words) > 0 {
			first, last := words[0], words[len(words)-1]
			lowest = min(lowest, first.index<<6+Step(bits.TrailingZeros64(first.bits)))
			highest = max(highest, last.index<<6+Step(bits.Len64(last.bits)-1))
		}
	}
	return highest > lowest && highest-lowest > widestOrdinary
}

// Outliers returns the strikes that are out of all proportion to the rest of their
// month: a few at either end, far from the middle, with a leap to reach them.
func (r ShapeRules) Outliers(s Shape) []Millionths {
	const (
		far  = 8 // times the middle strike; the furthest real one was 7.4 times the money
		leap = 3 // times as far from the middle as the strike before it
	)
	count := len(s.Strikes)
	if count <= fewestStrikes {
		return nil
	}
	middle, few := median(s.Strikes), max(count/4, 1)
	size := max(middle.abs(), s.Strikes[count-1-few]-s.Strikes[few])
	for _, money := range s.Money {
		size = max(size, money.abs())
	}
	leaps := func(outer, inner int) bool {
		strike := s.Strikes[outer]
		distance := (strike - middle).abs()
		isFar := distance > max(far*size, widestOrdinary*r.unit)
		return distance > leap*(s.Strikes[inner]-middle).abs() && (isFar || count >= enoughStrikes && r.isPlaceholder(strike))
	}
	var low, high []Millionths
	for n := 1; n <= few; n++ {
		if leaps(n-1, n) {
			low = s.Strikes[:n]
		}
		if leaps(count-n, count-n-1) {
			high = s.Strikes[count-n:]
		}
	}
	return slices.Concat(low, high)
}

// isPlaceholder reports whether a strike is of a kind that stands for none: made of
// nines, or below zero where strikes are above it. Real negative strikes lead up to zero.
func (r ShapeRules) isPlaceholder(strike Millionths) bool {
	return r.positive && strike < 0 || isAllNines(strike.Decimal())
}

// LastSeenGrid returns the unit of the finest grid ever seen, for a day after the
// grid's known dates. It is zero for any other day. The day may be zero.
func (r ShapeRules) LastSeenGrid(day Date) Millionths {
	if r.gridEnded != 0 && (day == 0 || day > r.gridEnded) {
		return r.unit
	}
	return 0
}
