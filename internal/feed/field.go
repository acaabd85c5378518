// Package feed turns a vendor's files into typed records. It judges nothing.
//
// Package format finds the rows, packages cell and symbol read single values,
// and package profile knows the vendors' names. This package binds columns to
// fields, and decodes blocks of rows on all cores into batches, which it
// delivers in the file's order.
package feed

import "rulecheck/internal/feed/profile"

// What a user of records needs from package profile.
type (
	Field   = profile.Field
	Fields  = profile.Fields
	Role    = profile.Role
	Profile = profile.Profile
	Choice  = profile.Choice
)

// The fields and the roles.
const (
	PutCall          = profile.PutCall
	Strike           = profile.Strike
	Symbol           = profile.Symbol
	Price            = profile.Price
	CashValue        = profile.CashValue
	Product          = profile.Product
	ClearingCode     = profile.ClearingCode
	Exchange         = profile.Exchange
	Kind             = profile.Kind
	ContractMonth    = profile.ContractMonth
	ContractYear     = profile.ContractYear
	Maturity         = profile.Maturity
	Action           = profile.Action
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
	PriorSettle      = profile.PriorSettle
	Time             = profile.Time
	Venue            = profile.Venue
	Event            = profile.Event
	BuyerEffect      = profile.BuyerEffect
	SellerEffect     = profile.SellerEffect
	Position         = profile.Position

	fieldCount = profile.FieldCount

	Listing     = profile.Listing
	Settlements = profile.Settlements
	Trades      = profile.Trades
)
