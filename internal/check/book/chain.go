package book

import (
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// Chain is the options of one series on one day, with their prices. Unlike a
// Listing it needs no chapter and no grid, and so costs four bytes an option.
type Chain struct {
	Series     *Series
	Day        reference.Date // zero if the rows give none
	Table      *Table         // of the first row
	First      finding.Place
	Rows       int
	TradedOnly bool    // all its tables leave out what was not traded
	Settle     *Value  // the lowest underlying_settle that its rows give
	Terms      []Terms // one for each way in which its rows state them
	// UnderlyingMonths has each month of the future that its rows name.
	UnderlyingMonths []reference.ContractMonth
	// HasTwoWeeklies says that it joins two weeklies which another file cannot tell apart.
	HasTwoWeeklies bool

	movedFrom *Series // set if all its rows are of a weekly that has joined this series
	// prices has each option's price as its number in the inventory, by side and
	// by the number of its strike in the series.
	prices    [2][]uint32
	termsKeys []uint64
	// These hashes spare a file in no order a visit to what they are of.
	latestTerms, latestSettle uint64
	evening                   bool // all its rows are updates from the evening before
}

// Terms is what some rows say of their whole series. A blank term is left out.
type Terms map[Column]*Value

// ComparedTerms are the terms on which two listings of one day must agree.
var ComparedTerms = []Column{
	Expiry, Underlying, UnderlyingExpiry, ExerciseStyle, SettlementType, ContractSize, Unit, TickSize, FloorOpen, FloorClose, ClearPortOpen, ClearPortClose,
}

// A Chain holds these in place of a price's number.
const (
	notListed uint32 = iota
	noPrice
	firstPrice
)

// numbering gives each distinct value a number, counting from 0.
type numbering struct {
	values  []*Value
	numbers map[uint64]uint32
}

func (n *numbering) of(v *Value) uint32 {
	number, known := n.numbers[v.Hash]
	if !known {
		if n.numbers == nil {
			n.numbers = map[uint64]uint32{}
		}
		number = uint32(len(n.values))
		n.numbers[v.Hash] = number
		n.values = append(n.values, v)
	}
	return number
}

// list adds some rows' options.
func (c *Chain) list(rows []decode.Row) {
	strikes, prices := c.Series.strikes, c.Series.prices
	for i := range rows {
		row := &rows[i]
		if row.Strike == nil {
			continue
		}
		strike := strikes.of(row.Strike)
		price := noPrice
		if row.Price != nil {
			price = firstPrice + prices.of(row.Price)
		}
		c.set(sideOf(row.PutCall), strike, price)
	}
}

// set lists an option, by the numbers of its strike and its price.
func (c *Chain) set(side int, strike, price uint32) {
	prices := &c.prices[side]
	if int(strike) >= len(*prices) {
		*prices = append(*prices, make([]uint32, len(c.Series.strikes.values)-len(*prices))...)
	}
	(*prices)[strike] = price
}

func (c *Chain) at(side, strike int) uint32 {
	if strike < len(c.prices[side]) {
		return c.prices[side][strike]
	}
	return notListed
}

// HasStrikeColumn reports whether the chain's file names single options, and not just months.
func (c *Chain) HasStrikeColumn() bool { return c.Table.Columns.Has(Strike) }

// HasSides reports whether the chain's file tells calls from puts. If it does
// not, all its strikes count with the calls.
func (c *Chain) HasSides() bool { return c.Table.Columns.Has(PutCall) }

// Strikes returns one side's strikes in ascending order.
func (c *Chain) Strikes(side int) []*Value {
	return c.strikesWhere(side, func(int) bool { return true })
}

// Count returns how many strikes one side has.
func (c *Chain) Count(side int) (n int) {
	for _, price := range c.prices[side] {
		if price != notListed {
			n++
		}
	}
	return n
}

// NotIn returns, in ascending order, the strikes of one side that another chain
// of the series lacks. If either has no sides, any row with the strike will do.
func (c *Chain) NotIn(other *Chain, side int) []*Value {
	eitherSide := !c.HasSides() || !other.HasSides()
	return c.strikesWhere(side, func(strike int) bool {
		return other.at(side, strike) == notListed && (!eitherSide || other.at(1-side, strike) == notListed)
	})
}

func (c *Chain) strikesWhere(side int, wanted func(strike int) bool) (strikes []*Value) {
	for strike, price := range c.prices[side] {
		if price != notListed && wanted(strike) {
			strikes = append(strikes, c.Series.strikes.values[strike])
		}
	}
	slices.SortFunc(strikes, func(a, b *Value) int { return a.Number.Cmp(b.Number) })
	return strikes
}

// Has reports whether the chain lists an option.
func (c *Chain) Has(side int, strike *Value) bool { return c.find(side, strike) != notListed }

// Price returns an option's price, or nil if it has none or is not listed.
func (c *Chain) Price(side int, strike *Value) *Value {
	if price := c.find(side, strike); price >= firstPrice {
		return c.Series.prices.values[price-firstPrice]
	}
	return nil
}

func (c *Chain) find(side int, strike *Value) uint32 {
	number, known := c.Series.strikes.numbers[strike.Hash]
	if !known {
		return notListed
	}
	return c.at(side, int(number))
}

// ComparePrices counts the options that have a price in two chains of one
// series, and those among them whose prices differ.
func (c *Chain) ComparePrices(other *Chain) (compared, different int) {
	if c.HasSides() != other.HasSides() {
		return 0, 0
	}
	for side, prices := range c.prices {
		for strike, ours := range prices {
			theirs := other.at(side, strike)
			if ours < firstPrice || theirs < firstPrice {
				continue
			}
			compared++
			if ours != theirs {
				different++
			}
		}
	}
	return compared, different
}

// ComparableSettles reports whether two chains both give the underlying's
// settlement, and mean the same day's by it.
func (c *Chain) ComparableSettles(other *Chain) bool {
	return c.Settle != nil && other.Settle != nil && c.Table.SameDaySettle == other.Table.SameDaySettle
}
