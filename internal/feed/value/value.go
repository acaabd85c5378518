// Package value reads a cell as one of the native fields, with a profile's
// words and the known products' codes. Each distinct text is parsed once.
package value

import (
	"hash/maphash"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// Value is a cell that has been read. A blank cell is a nil *Value. Cells with
// the same text share one Value, which is never changed.
type Value struct {
	Hash uint64 // of Text; it differs from run to run
	Text string // in its native form, so 41.5 and $41.50 are both 41.50

	// These stand near the hash because every run of rows reads them.
	Date  reference.Date
	Month reference.ContractMonth // zero unless the cell gives the whole year
	Time  time.Time

	Err    error // why the cell cannot be read
	Number decimal.Decimal

	WrittenMonth cell.Month
	Week         int // the week that follows the month, as in FIX's 202511w2, or zero

	Code

	Symbol          *Symbol      // what a symbol says
	SymbolStyle     symbol.Style // of the symbol that a strike is taken from
	HasPoint        bool         // a number is written with a decimal point
	Side            string       // that is attached to a strike
	UnknownExchange bool         // an exchange's label names none that is known
}

// Code is what a product's code stands for.
type Code struct {
	Product      *reference.Product // nil unless the code is known
	Family       *reference.Product // set in its place, if the text names a whole family of weeklies
	IsUnderlying bool               // the code is that of the product's underlying
	Exchange     string             // the only one on which it is the product's, or empty
	Future       *Value             // what the code is in a row with no strike, if an option shares it with a future
	Misplaced    bool               // the text is a date or a price
	Resembles    *Value             // the known code that this unknown one starts with
}

// Symbol is a symbol, and the code of its product if that is known.
type Symbol struct {
	symbol.Symbol
	Code *Value
}

var hashSeed = maphash.MakeSeed()

func hashOf(text string) uint64 { return maphash.String(hashSeed, text) }

func newValue(v Value) *Value {
	v.Hash = hashOf(v.Text)
	return &v
}

// Number returns the Value that a cell with this price is read as.
func Number(d decimal.Decimal) *Value {
	return newValue(Value{Text: exact.Dollars(d), Number: d})
}

// String returns the text, which is empty for a blank cell.
func (v *Value) String() string {
	if v == nil {
		return ""
	}
	return v.Text
}

// Day returns the date, which is zero for a blank cell.
func (v *Value) Day() reference.Date {
	if v == nil {
		return 0
	}
	return v.Date
}

// IsRead reports whether the cell is neither blank nor unreadable.
func (v *Value) IsRead() bool { return v != nil && v.Err == nil }

// IsOption reports whether a code is a known option's.
func (v *Value) IsOption() bool { return v != nil && v.Product != nil && !v.IsUnderlying }
