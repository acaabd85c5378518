// Package sample makes seeded, made-up feeds of any size, for benchmarks and
// property tests.
package sample

import (
	"math/rand/v2"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/listing"
	"rulecheck/reference"
)

// Market describes a history of settlements.
type Market struct {
	Seed   uint64
	Start  reference.Date // zero for the first business day of 2010
	Days   int
	Months int // listed at a time
}

// Settlements returns a random walk for each month of each product. A month
// starts when it comes within reach, and ends with its option.
func (m Market) Settlements(book *reference.Rulebook) (months []listing.Month) {
	calendar := book.Calendar()
	if m.Start == 0 {
		m.Start = reference.NewDate(2010, time.January, 4)
	}
	for number, p := range book.Products() {
		random := rand.New(rand.NewPCG(m.Seed, uint64(number)))
		w, index := newWalk(p, random), map[reference.ContractMonth]int{}
		for n, day := 0, m.Start; n < m.Days; n, day = n+1, calendar.Next(day) {
			w.step(random)
			front := reference.NewContractMonth(day.Time().Year(), day.Time().Month()) + 1
			for month := front; month < front+reference.ContractMonth(m.Months); month++ {
				if _, known := index[month]; !known {
					index[month] = len(months)
					months = append(months, listing.Month{Product: p, Month: month, Settles: map[reference.Date]decimal.Decimal{}})
				}
				months[index[month]].Settles[day] = w.price(month, random)
			}
		}
	}
	return months
}

// walk is a price in ticks that is drawn back toward its mean.
type walk struct {
	tick      decimal.Decimal
	mean, now int
	strike    int // ticks in a strike increment
}

func newWalk(p *reference.Product, random *rand.Rand) *walk {
	rules := p.Latest()
	w := &walk{tick: rules.Tick, strike: int(rules.StrikeIncrement.DivRound(rules.Tick, 0).IntPart())}
	w.mean = w.strike * (random.IntN(60) - 30)
	if rules.PositiveStrikesOnly {
		w.mean = w.strike * (60 + random.IntN(40))
	}
	w.now = w.mean
	return w
}

func (w *walk) step(random *rand.Rand) {
	w.now += random.IntN(2*w.strike+1) - w.strike + (w.mean-w.now)/50
}

// price is highest for January and lowest for July.
func (w *walk) price(month reference.ContractMonth, random *rand.Rand) decimal.Decimal {
	fromJuly := int(month.Start().Time().Month() - time.July)
	return w.tick.Mul(decimal.NewFromInt(int64(w.now + 2*w.strike*max(fromJuly, -fromJuly) + random.IntN(w.strike))))
}
