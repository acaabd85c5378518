package book

import (
	"slices"

	"rulecheck/internal/feed/profile"
)

// Column is a native column.
type Column = profile.Field

// Columns is a set of columns.
type Columns = profile.Fields

// The columns that judges speak of.
const (
	PutCall          = profile.PutCall
	Strike           = profile.Strike
	Price            = profile.Price
	CashValue        = profile.CashValue
	TradeDate        = profile.TradeDate
	Expiry           = profile.Expiry
	Underlying       = profile.Underlying
	UnderlyingSettle = profile.UnderlyingSettle
	UnderlyingExpiry = profile.UnderlyingExpiry
	FirstTradeDate   = profile.FirstTradeDate
	ExerciseStyle    = profile.ExerciseStyle
	SettlementType   = profile.SettlementType
	ContractSize     = profile.ContractSize
	Unit             = profile.Unit
	TickSize         = profile.TickSize
	LowLimit         = profile.LowLimit
	HighLimit        = profile.HighLimit
	FloorOpen        = profile.FloorOpen
	FloorClose       = profile.FloorClose
	ClearPortOpen    = profile.ClearPortOpen
	ClearPortClose   = profile.ClearPortClose
	FinalSettle      = profile.FinalSettle
	Settle           = profile.Settle
	Time             = profile.Time
	Position         = profile.Position
)

// termColumns state something about a whole contract month.
var termColumns = []Column{
	Expiry, UnderlyingExpiry, FirstTradeDate, Underlying, ExerciseStyle, SettlementType, ContractSize, Unit, TickSize,
	FloorOpen, FloorClose, ClearPortOpen, ClearPortClose, LowLimit, HighLimit, FinalSettle,
}

// mayBeBlank are the columns that a table has though no row fills them: a blank
// limit means none, values come only at expiry, and the rest are not kept.
const mayBeBlank Columns = 1<<LowLimit | 1<<HighLimit | 1<<CashValue | 1<<FinalSettle | 1<<profile.ContractMonth | ^Checkable

// Checkable are the columns that bear on a verdict, less those that every table has.
const Checkable = ^Columns(0) &^ (1<<profile.Product | 1<<profile.ClearingCode | 1<<profile.Exchange | 1<<profile.Kind | 1<<profile.Label | 1<<profile.ContractYear |
	1<<Settle | 1<<profile.PriorSettle | 1<<profile.Symbol | 1<<profile.Maturity | 1<<profile.Action)

// notCompared are the columns that say which option a row is, or that a row has
// for itself and does not share with its run.
var notCompared = profile.SetOf(PutCall, Strike, profile.Symbol, Price, CashValue, profile.Product, profile.ClearingCode, profile.Exchange,
	profile.Kind, profile.Label, profile.ContractMonth, profile.ContractYear, profile.Maturity, profile.Action, TradeDate)

// OnlyOfTrades reports whether no listing can have a column.
func OnlyOfTrades(c Column) bool {
	return slices.Contains([]Column{Time, profile.Venue, profile.Event, profile.BuyerEffect, profile.SellerEffect, Position}, c)
}
