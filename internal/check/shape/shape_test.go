package shape

import (
	"math"
	"math/rand/v2"
	"testing"

	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// All prices here are made up.

const dollar Millionths = 1e6

var (
	gold  = Rules{unit: 5 * dollar, increment: 5 * dollar, positive: true}
	crude = Rules{unit: dollar / 2, increment: dollar / 2, positive: true}
)

// priced gives Bachelier's prices, times a factor, in steps of ten cents and never under one step.
func priced(future, deviation, factor float64, strikes ...float64) (calls, puts []PricePoint) {
	price := func(pays float64) Millionths {
		z := pays / deviation
		value := pays*math.Erfc(-z/math.Sqrt2)/2 + deviation*math.Exp(-z*z/2)/math.Sqrt(2*math.Pi)
		return Millionths(max(math.Round(value*factor*10), 1)) * dollar / 10
	}
	for _, strike := range strikes {
		calls = append(calls, PricePoint{Millionths(strike) * dollar, price(future - strike)})
		puts = append(puts, PricePoint{Millionths(strike) * dollar, price(strike - future)})
	}
	return calls, puts
}

func zeroed(points []PricePoint) (zeros []PricePoint) {
	for _, p := range points {
		zeros = append(zeros, PricePoint{Strike: p.Strike})
	}
	return zeros
}

var (
	narrowLadder = []float64{3950, 3965, 3985, 4000, 4020, 4035, 4055, 4070}
	goldMoney    = []Millionths{4010 * dollar}
)

func TestPricesAreJudgedWhereNoOptionIsDeepInTheMoney(t *testing.T) {
	for factor, want := range map[float64]Flaw{1: {}, 0.8: {}, 0.1: {Kind: PricesScaled, Power: -1}, 0.01: {Kind: PricesScaled, Power: -2}} {
		calls, puts := priced(4010, 170, factor, narrowLadder...)
		testkit.Equal(t, want, gold.Pricing(calls, puts, goldMoney))
	}
	calls, puts := priced(4010, 170, 1, narrowLadder...)
	testkit.Equal(t, Flaw{Kind: PricesZero, Side: reference.Put}, gold.Pricing(calls, zeroed(puts), goldMoney))
	testkit.Equal(t, Flaw{Kind: PricesZero, Side: reference.Call}, gold.Pricing(zeroed(calls), puts, goldMoney))
}

func TestASideWithNoPricesIsNotAllZero(t *testing.T) {
	calls, puts := priced(4010, 170, 1, narrowLadder...)
	testkit.Equal(t, Flaw{}, gold.Pricing(calls, nil, goldMoney))
	testkit.Equal(t, Flaw{}, gold.Pricing(nil, puts, goldMoney))
}

func TestPutsMayAllExpireWorthless(t *testing.T) {
	calls, puts := priced(4080, 0.01, 1, narrowLadder...)
	testkit.Equal(t, Flaw{}, gold.Pricing(calls, zeroed(puts), goldMoney))
}

func TestLastTradesOfDifferentDaysAreNotTakenForScaledPrices(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var calls, puts []PricePoint
		for _, strike := range narrowLadder {
			call, _ := priced(4010+40*random.NormFloat64(), 170, 1, strike)
			_, put := priced(4010+40*random.NormFloat64(), 170, 1, strike)
			calls, puts = append(calls, call...), append(puts, put...)
		}
		testkit.Equal(t, 0, shrunkParity(calls, puts))
	}
}

func TestPricesTellACoarseLadderAfterACrashFromADoubledOne(t *testing.T) {
	month := Month{Money: []Millionths{40 * dollar}, Complete: true}
	for strike := dollar; strike <= 200*dollar; strike += dollar {
		month.Strikes = append(month.Strikes, strike)
	}
	calls, puts := priced(40, 10, 1, 10, 25, 40, 55, 70, 95)
	testkit.Equal(t, Flaw{}, crude.Scale(month, calls, puts))
	for i := range calls {
		calls[i].Strike *= 2
		puts[i].Strike *= 2
	}
	testkit.Equal(t, Flaw{Kind: StrikesDoubled}, crude.Scale(month, calls, puts))
}

func TestAFinerGridIsNotTakenForHalvedStrikes(t *testing.T) {
	month := Month{Money: []Millionths{60 * dollar}, Complete: true}
	for strike := 10 * dollar; strike <= 110*dollar; strike += dollar / 4 {
		month.Strikes = append(month.Strikes, strike)
	}
	for strike := 115 * dollar; strike <= 160*dollar; strike += 5 * dollar / 2 {
		month.Strikes = append(month.Strikes, strike)
	}
	testkit.Equal(t, Flaw{}, crude.Scale(month, nil, nil))
}
