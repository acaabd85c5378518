// Package market makes up the daily listings of an honest vendor, for tests of
// what carries over from one delivery to the next. Every figure is made up.
package market

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/reference"
)

// Option is one row of a listing.
type Option struct {
	Day                   reference.Date
	Product               string
	Month                 reference.ContractMonth
	Side                  reference.Side
	Expiry                reference.Date
	Strike, Price, Settle decimal.Decimal
}

// Listing is one delivery.
type Listing []Option

// CSV writes the listing in native columns.
func (l Listing) CSV() string {
	var text strings.Builder
	text.WriteString("trade_date,product,contract_month,put_call,strike,expiry,price,underlying_settle\n")
	for _, o := range l {
		fmt.Fprintf(&text, "%s,%s,%s,%s,%s,%s,%s,%s\n", o.Day, o.Product, o.Month, o.Side, o.Strike, o.Expiry, o.Price, o.Settle)
	}
	return text.String()
}

// Without returns a copy that lacks some options.
func (l Listing) Without(unwanted func(Option) bool) Listing {
	return slices.DeleteFunc(slices.Clone(l), unwanted)
}

// Changed returns a copy in which each option has been through a function.
func (l Listing) Changed(change func(*Option)) Listing {
	changed := slices.Clone(l)
	for i := range changed {
		change(&changed[i])
	}
	return changed
}

// Product says how one product trades.
type Product struct {
	*reference.Product
	Level     decimal.Decimal // where its futures start
	Increment decimal.Decimal // between its strikes
	// Months gives the months that are listed on a day.
	Months func(day reference.Date) []reference.ContractMonth
}

// Monthly returns a product that lists its next few months, so that a new one
// opens on the business day after each expiry.
func Monthly(p *reference.Product, level, increment string, count int) Product {
	months := func(day reference.Date) (ids []reference.ContractMonth) {
		for id := day.Month(); len(ids) < count; id++ {
			if p.Contract(id, reference.Facts{}).Expiry.Day >= day {
				ids = append(ids, id)
			}
		}
		return ids
	}
	return Product{p, decimal.RequireFromString(level), decimal.RequireFromString(increment), months}
}

// Weeklies returns the codes of some of a family's weekdays. Each weekly is listed
// for four weeks, and none on a day when it may not be.
func Weeklies(family *reference.Product, level, increment string, weekdays ...time.Weekday) (products []Product) {
	const fourWeeks = 28
	for _, p := range family.Weeklies() {
		months := func(day reference.Date) (ids []reference.ContractMonth) {
			for id := day.Month(); id <= day.Month()+1; id++ {
				c := p.Contract(id, reference.Facts{})
				if c.Omission == nil && day <= c.Expiry.Day && c.Expiry.Day < day+fourWeeks {
					ids = append(ids, id)
				}
			}
			return ids
		}
		if slices.Contains(weekdays, p.Weekday()) {
			products = append(products, Product{p, decimal.RequireFromString(level), decimal.RequireFromString(increment), months})
		}
	}
	return products
}

// series is one month, with the strikes that it has had so far.
type series struct {
	settle  decimal.Decimal
	strikes map[string]decimal.Decimal
}

// Days makes a listing for each of so many business days. The futures wander,
// strikes are added around them, and none is taken away.
func Days(seed uint64, calendar reference.Calendar, first reference.Date, count int, products ...Product) (days []Listing) {
	random := rand.New(rand.NewPCG(seed, 0))
	open := map[string]*series{}
	for day := first; len(days) < count; day = calendar.Next(day) {
		var listing Listing
		for _, p := range products {
			for _, month := range p.Months(day) {
				key := p.Code + month.String()
				opensToday := open[key] == nil && day != first
				if open[key] == nil {
					open[key] = &series{p.Level, map[string]decimal.Decimal{}}
				}
				s := open[key]
				fifths := []int64{-3, -2, -1, 1, 2, 3}[random.IntN(6)] // of an increment; never zero, so no day repeats
				s.settle = s.settle.Add(p.Increment.Mul(decimal.New(2*fifths, -1)))
				s.addStrikes(p, day, opensToday)
				listing = append(listing, s.options(p, month, day)...)
			}
		}
		days = append(days, listing)
	}
	return days
}

// addStrikes adds the chapter's ladder, or eight strikes each side of the money where none is known.
func (s *series) addStrikes(p Product, day reference.Date, opensToday bool) {
	add := func(strike decimal.Decimal) { s.strikes[strike.String()] = strike }
	rules := p.On(day)
	if !rules.HasLadder(false) {
		money := s.settle.Div(p.Increment).Round(0)
		for i := int64(-8); i <= 8; i++ {
			add(money.Add(decimal.NewFromInt(i)).Mul(p.Increment))
		}
		return
	}
	money, _ := rules.AtTheMoney(s.settle) // A made-up price is never beyond the grid.
	for step := range rules.Ladder(money, opensToday).Required(reference.Strikes{}).All() {
		add(p.Grid().Strike(step))
	}
}

// options prices each at what it would pay, and a time value that fades away from the money.
func (s *series) options(p Product, month reference.ContractMonth, day reference.Date) (all []Option) {
	expiry, tick := p.Contract(month, reference.Facts{}).Expiry.Day, p.On(day).Tick
	strikes := slices.SortedFunc(maps.Values(s.strikes), decimal.Decimal.Cmp)
	for _, side := range []reference.Side{reference.Call, reference.Put} {
		for _, strike := range strikes {
			pays := s.settle.Sub(strike)
			if side == reference.Put {
				pays = pays.Neg()
			}
			timeValue := decimal.Max(p.Increment.Add(p.Increment).Sub(pays.Abs().Mul(decimal.New(25, -2))), tick)
			price := decimal.Max(pays, decimal.Zero).Add(timeValue).DivRound(tick, 0).Mul(tick)
			all = append(all, Option{day, p.Code, month, side, expiry, strike, price, s.settle})
		}
	}
	return all
}
