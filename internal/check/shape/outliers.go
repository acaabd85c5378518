package shape

import (
	"math"
	"slices"
	"strings"

	"rulecheck/reference"
)

// widestOrdinary is how many steps of the grid a strike may lie from the middle
// of its month, whatever the others do.
const widestOrdinary = 1000

// MayHaveOutliers is a quick test, for strikes that are all on the grid.
func (r Rules) MayHaveOutliers(strikes reference.Strikes) bool {
	lowest, highest := reference.Step(math.MaxInt32), reference.Step(math.MinInt32)
	for step := range strikes.All() {
		lowest, highest = min(lowest, step), step
	}
	return highest > lowest && (highest-lowest > widestOrdinary || lowest <= 0 && !r.aroundZero)
}

// Outliers returns the strikes that are out of all proportion to the rest of their
// month: a few at either end, far from the middle, with a leap to reach them.
func (r Rules) Outliers(m Month) []Millionths {
	const (
		far  = 8 // times the middle strike; the furthest real one was 7.4 times the money
		leap = 3 // times as far from the middle as the strike before it
	)
	count := len(m.Strikes)
	if count <= fewestStrikes {
		return nil
	}
	middle, few := median(m.Strikes), max(count/4, 1)
	size := max(middle.abs(), m.Strikes[count-1-few]-m.Strikes[few])
	for _, money := range m.Money {
		size = max(size, money.abs())
	}
	leaps := func(outer, inner int) bool {
		strike := m.Strikes[outer]
		distance := (strike - middle).abs()
		isFar := distance > max(far*size, widestOrdinary*r.unit)
		return distance > leap*(m.Strikes[inner]-middle).abs() && (isFar || count >= enoughStrikes && r.isPlaceholder(strike))
	}
	var low, high []Millionths
	for n := 1; n <= few; n++ {
		if leaps(n-1, n) {
			low = m.Strikes[:n]
		}
		if leaps(count-n, count-n-1) {
			high = m.Strikes[count-n:]
		}
	}
	if low == nil && r.startsWithPlaceholder(m) {
		low = m.Strikes[:1]
	}
	return slices.Concat(low, high)
}

// startsWithPlaceholder reports whether a whole ladder above zero has one strike at
// or below zero, with a long gap between. Real strikes of that kind have others that
// lead down to them, though a feed of traded strikes may not show those.
func (r Rules) startsWithPlaceholder(m Month) bool {
	const longGap = 10 // times the ladder's lowest step
	if r.aroundZero || !m.Complete || len(m.Strikes) < enoughStrikes {
		return false
	}
	first, second, third := m.Strikes[0], m.Strikes[1], m.Strikes[2]
	if first > 0 || second <= 0 || first == 0 && r.listsZero {
		return false
	}
	return second-first > longGap*(third-second)
}

// isPlaceholder reports whether a strike is of a kind that stands for none: made of
// nines, or below zero where strikes are above it. Real negative strikes lead up to zero.
func (r Rules) isPlaceholder(strike Millionths) bool {
	const fewestNines Millionths = 999e6
	isAllNines := strike >= fewestNines && strings.Trim(strike.Decimal().String(), "9.") == ""
	return isAllNines || r.positive && strike < 0
}
