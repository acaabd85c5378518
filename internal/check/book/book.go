// Package book gathers what the inputs say, each fact with the place it came
// from. A Book is not changed once it is made, so several goroutines may read it.
// It judges nothing, and it is the one home of caches and speed tricks.
//
// Most rows are summed up: their strikes in a Listing and their terms in a
// Statement. A row that cannot be, such as a trade or one with a strike off the
// grid, is shown to the caller as it passes, so memory never follows the rows.
package book

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/shape"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// Value is a cell that has been read. A blank cell is a nil *Value.
type Value = value.Value

// Number returns the Value that a cell with this price is read as.
func Number(d decimal.Decimal) *Value { return value.Number(d) }

// Book is what the inputs say.
type Book struct {
	Calendar reference.Calendar
	Products []*Product
	Days     []reference.Date // in order, on which any product is listed or, with no listing, traded
	Listings int              // how many the months have in all
	Tables   []*Table
	Futures  Futures
	AsOf     reference.Date // the date given for rows that have none
	// HasSeparate says that settlements were given apart from the feed.
	HasSeparate bool
	// OtherRows counts the rows of listings that are checked though they list no
	// option: deletions, replaced rows, and futures that have a rule for their last day.
	OtherRows int
	Replaced  int // rows that a later row modifies or deletes

	Previous  *Previous  // nil unless one is given
	Against   *Against   // nil unless one is given
	Inventory *Inventory // nil unless either is
	// ChapterlessDamage is the first row of a compared product with no chapter that could not be read, with its place.
	ChapterlessDamage string

	unloaded        map[string]int             // rows, by the code of an optional chapter
	skipped         map[string]*skippedOptions // by code; kept only beside an inventory
	unscaled        map[string]bool            // by code
	chapterlessDays []reference.Date           // on which products with no chapter are compared
}

// Has reports whether any product is listed on a day.
func (b *Book) Has(day reference.Date) bool {
	_, found := slices.BinarySearch(b.Days, day)
	return found
}

// HasListing reports whether any input was given as a listing.
func (b *Book) HasListing() bool { return slices.ContainsFunc(b.Tables, (*Table).IsListing) }

// HasTradedOnly reports whether any listing leaves out the strikes that were not traded.
func (b *Book) HasTradedOnly() bool {
	return slices.ContainsFunc(b.Tables, func(t *Table) bool { return t.IsListing() && t.TradedOnly })
}

// Product returns what is known of one of the rulebook's products.
func (b *Book) Product(p *reference.Product) *Product {
	for _, known := range b.Products {
		if known.Product == p {
			return known
		}
	}
	panic("a product from another rulebook")
}

// Delivered reports whether there are rows for all that an old finding was about.
func (b *Book) Delivered(s finding.Subject) bool {
	i := slices.IndexFunc(b.Products, func(p *Product) bool { return p.Code == s.Product || p.Family().Code == s.Product })
	if i < 0 {
		if b.Inventory != nil && b.Inventory.Has(s.Product) { // It has no chapter.
			return s.Day == 0 || b.Inventory.On(s.Product, s.Day) != nil
		}
		return s.Product == "" && (s.Day == 0 || b.Has(s.Day))
	}
	p := b.Products[i]
	if p.Code != s.Product {
		return p.FamilyIsListed() && (s.Day == 0 || p.FamilyOn(s.Day) != nil)
	}
	if s.Month == 0 || p.Listed == 0 {
		return p.HasRows() && (s.Day == 0 || p.On(s.Day) != nil)
	}
	var column Column
	named := column.UnmarshalText([]byte(s.Field)) == nil && !OnlyOfTrades(column)
	return slices.ContainsFunc(p.Month(s.Month).Statements, func(st *Statement) bool {
		blank := slices.Contains(termColumns, column) && !mayBeBlank.Has(column) && st.Get(column) == nil
		return (s.Day == 0 || st.Days.Has(s.Day)) && (!named || st.Table.Columns.Has(column) && !blank)
	})
}

// Product is all that the inputs say of one product.
type Product struct {
	*reference.Product
	Book    *Book
	Members []*Product // of its family of weeklies, or else just itself
	Months  []*Month   // in order
	Days    []*Day     // in order
	Columns Columns    // of the listings that have rows for it
	Listed  int        // rows of listings
	Traded  int        // rows of trades
	Evening int        // listed rows that are in no Listing; see dropEvenings

	months   map[reference.ContractMonth]*Month
	recent   [256]*Month // a cache in front of months
	rules    []*Rules
	absent   cache[reference.ContractMonth, *Month]
	strikes  cache[reference.Step, *Value]
	unit     shape.Millionths // of the grid
	loose    looseStrikes
	amounts  memo[shape.Millionths]
	sessions byDay[Day] // of trades
	index    byDay[Day] // of Days, once they are arranged
}

// On returns the product's rows on a day, or nil.
func (p *Product) On(day reference.Date) *Day {
	if d := p.index.find(day); d != nil {
		return d
	}
	if i, found := slices.BinarySearchFunc(p.Days, day, func(d *Day, day reference.Date) int { return cmp.Compare(d.Date, day) }); found {
		return p.Days[i]
	}
	return nil
}

// Month returns a month with its dates. One that the inputs lack has no listings.
func (p *Product) Month(id reference.ContractMonth) *Month {
	if i, found := slices.BinarySearchFunc(p.Months, id, func(m *Month, id reference.ContractMonth) int { return cmp.Compare(m.ID, id) }); found {
		return p.Months[i]
	}
	return p.absent.get(id, func() *Month {
		m := &Month{Product: p, ID: id}
		m.fixDates()
		return m
	})
}

// StrikeAt returns the strike at a step, as a cell holding it would be read.
func (p *Product) StrikeAt(step reference.Step) *Value {
	return p.strikes.get(step, func() *Value { return Number(p.Grid().Strike(step)) })
}

// Day is one product's rows on one trade date.
type Day struct {
	Date       reference.Date
	Number     int            // its place among the product's Days
	Before     reference.Date // the previous business day
	Closure    string         // why the exchange is closed, if it is
	First      finding.Place
	Rows       int
	TradedOnly bool // a table leaves out what was not traded
	SomeDays   bool // a table does not claim every business day
}

// Month is one contract month over all its days.
type Month struct {
	Product    *Product
	ID         reference.ContractMonth
	Contract   *reference.Contract
	Facts      reference.Facts // that the contract's dates rest on
	OwnLastDay bool            // only the feed gives the underlying's last day in Facts
	Future     *Future         // nil if no input has the underlying
	Previous   *Month          // in the previous delivery, or nil
	Listings   []*Listing      // in order of day
	Statements []*Statement    // in the order of their first rows

	listings   byDay[*Listing]
	spare      []Listing // room for more
	made       int
	tallies    byDay[tally]
	samples    byDay[priceSample]
	statements map[uint64]*Statement
	recent     *Statement
}

// On returns the month's listing on a day, or nil.
func (m *Month) On(day reference.Date) *Listing {
	if i, found := slices.BinarySearchFunc(m.Listings, day, func(l *Listing, day reference.Date) int { return cmp.Compare(l.Day, day) }); found {
		return m.Listings[i]
	}
	return nil
}

// OwnSettle returns the underlying's settlement on a day as the month's own rows
// give it, or nil. A listing gives that of its own day or of the day before.
func (m *Month) OwnSettle(day reference.Date) *Value {
	if l := m.On(m.Product.Book.Calendar.Next(day)); l != nil && !l.Table.SameDaySettle {
		return l.Settle
	}
	if l := m.On(day); l != nil && l.Table.SameDaySettle {
		if other, _ := l.OtherSettle(); other == nil {
			return l.Settle
		}
	}
	if previous := m.previousDated(); previous != nil {
		return previous.OwnSettle(day)
	}
	return nil
}

// Sides gives the order of a Listing's strikes.
var Sides = [2]reference.Side{reference.Call, reference.Put}

// Listing is one contract month on one day. Memory follows these, not rows.
type Listing struct {
	id         int32
	Rows       int32
	last       rowID
	statement  *Statement // the latest that its rows made
	settleHash uint64     // of Settle, to save a visit to it
	Strikes    [2]reference.Strikes

	Full    bool           // a table that claims every strike has rows in it
	evening bool           // all its rows are updates from the evening before
	Day     reference.Date // zero if the rows give none
	Month   *Month
	Table   *Table // of the first row
	First   finding.Place
	Before  *Listing // the full listing of the business day before, or nil
	Settle  *Value   // the lowest underlying_settle that its rows give
	rules   *Rules   // once the month is arranged
	rare    *rarities
}

// rowID is a Place in fewer bytes.
type rowID struct{ table, position int32 }

// rarities is what few listings have.
type rarities struct {
	offGrid     []uint32             // a hash for each row that is in no bitset
	loose       [2]reference.Strikes // by their numbers; see looseStrikes
	forbidden   [2]int               // rows with a strike off a firm grid, by side
	repeats     bool                 // some option has two rows
	otherSettle *Value
	otherAt     finding.Place
}

func (l *Listing) rarities() *rarities {
	if l.rare == nil {
		l.rare = &rarities{}
	}
	return l.rare
}

// Count returns how many strikes a side has, on the grid or not.
func (l *Listing) Count(side int) int {
	if l.rare == nil {
		return l.Strikes[side].Len()
	}
	return l.Strikes[side].Len() + l.rare.loose[side].Len() + l.rare.forbidden[side]
}

// Rules returns the rules in force for the listing.
func (l *Listing) Rules() *Rules {
	if l.rules != nil {
		return l.rules
	}
	return l.Month.Product.RulesFor(l.Day, l.Month.ID, 0)
}

// Stage returns the part of rule 05 that governs the listing.
func (l *Listing) Stage() reference.Stage {
	if l.Day == 0 {
		return reference.LaterDay
	}
	return l.Month.Contract.Stage(l.Day)
}

// StrikesBefore returns one side's strikes on the business day before, if known.
func (l *Listing) StrikesBefore(side int) reference.Strikes {
	if l.Before == nil {
		return reference.Strikes{}
	}
	return l.Before.Strikes[side]
}

// OtherSettle returns the highest underlying_settle, if the rows give several,
// and the first row that differs from the others.
func (l *Listing) OtherSettle() (*Value, finding.Place) {
	if l.rare == nil {
		return nil, finding.Place{}
	}
	return l.rare.otherSettle, l.rare.otherAt
}
