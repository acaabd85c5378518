package profile

import (
	"fmt"
	"iter"
	"math/bits"
	"strings"
)

// Field is a native column.
type Field uint8

// The fields.
const (
	PutCall Field = iota
	Strike
	Symbol
	Price
	CashValue

	Product
	ClearingCode
	Exchange
	Kind
	Label
	ContractMonth
	ContractYear
	Maturity
	Action
	TradeDate
	Expiry
	Underlying
	UnderlyingSettle
	UnderlyingExpiry
	FirstTradeDate
	ExerciseStyle
	SettlementType
	ContractSize
	Unit
	TickSize
	LowLimit
	HighLimit
	FloorOpen
	FloorClose
	ClearPortOpen
	ClearPortClose
	FinalSettle
	Settle
	PriorSettle
	Time
	Venue
	Event
	BuyerEffect
	SellerEffect
	Position

	FieldCount
)

// Syntax is how a field's cells are read.
type Syntax uint8

// The syntaxes.
const (
	AsWord Syntax = iota
	AsCode
	AsNumber
	AsDate
	AsMonth
	AsYear
	AsClock
	AsTime
	AsSymbol
	AsLabel
)

// Role is what a file is given as.
type Role uint8

// The roles.
const (
	Listing Role = 1 << iota
	Settlements
	Trades
	// Previous and Against are listings that the feed is compared with. Their files are read as a Listing is.
	Previous
	Against

	anyRole = Listing | Settlements | Trades
)

// Roles lists every role, in the order of a run's inputs.
var Roles = [...]Role{Listing, Settlements, Trades, Previous, Against}

// RoleNamed undoes String. It returns 0 for a name that is no role's.
func RoleNamed(name string) Role {
	for _, r := range Roles {
		if r.String() == name {
			return r
		}
	}
	return 0
}

func (r Role) String() string {
	return map[Role]string{Listing: "listing", Settlements: "settlements", Trades: "trades", Previous: "previous", Against: "against"}[r]
}

var fields = [FieldCount]struct {
	name   string
	syntax Syntax
	roles  Role
}{
	PutCall:          {"put_call", AsWord, anyRole},
	Strike:           {"strike", AsNumber, anyRole},
	Symbol:           {"symbol", AsSymbol, anyRole},
	Price:            {"price", AsNumber, Listing | Trades},
	CashValue:        {"cash_value", AsNumber, Listing},
	Product:          {"product", AsCode, anyRole},
	ClearingCode:     {"clearing_code", AsCode, anyRole},
	Exchange:         {"exchange", AsWord, anyRole},
	Kind:             {"kind", AsWord, anyRole},
	Label:            {"label", AsLabel, anyRole},
	ContractMonth:    {"contract_month", AsMonth, anyRole},
	ContractYear:     {"contract_year", AsYear, anyRole},
	Maturity:         {"maturity", AsDate, Listing | Settlements},
	Action:           {"action", AsWord, Listing | Settlements},
	TradeDate:        {"trade_date", AsDate, Listing | Settlements},
	Expiry:           {"expiry", AsDate, Listing | Settlements},
	Underlying:       {"underlying", AsCode, Listing},
	UnderlyingSettle: {"underlying_settle", AsNumber, Listing},
	UnderlyingExpiry: {"underlying_expiry", AsDate, Listing},
	FirstTradeDate:   {"first_trade_date", AsDate, Listing},
	ExerciseStyle:    {"exercise_style", AsWord, Listing},
	SettlementType:   {"settlement_type", AsWord, Listing},
	ContractSize:     {"contract_size", AsNumber, Listing},
	Unit:             {"unit", AsWord, Listing},
	TickSize:         {"tick_size", AsNumber, Listing},
	LowLimit:         {"low_limit", AsNumber, Listing},
	HighLimit:        {"high_limit", AsNumber, Listing},
	FloorOpen:        {"floor_open", AsClock, Listing},
	FloorClose:       {"floor_close", AsClock, Listing},
	ClearPortOpen:    {"clearport_open", AsClock, Listing},
	ClearPortClose:   {"clearport_close", AsClock, Listing},
	FinalSettle:      {"final_settle", AsNumber, Listing},
	Settle:           {"settle", AsNumber, Listing | Settlements},
	PriorSettle:      {"prior_settle", AsNumber, Listing | Settlements},
	Time:             {"time", AsTime, Trades},
	Venue:            {"venue", AsWord, Trades},
	Event:            {"event", AsWord, Trades},
	BuyerEffect:      {"buyer_effect", AsWord, Trades},
	SellerEffect:     {"seller_effect", AsWord, Trades},
	Position:         {"position", AsWord, Trades},
}

// String returns the field's native column name.
func (f Field) String() string { return fields[f].name }

// Syntax returns how the field's cells are read.
func (f Field) Syntax() Syntax { return fields[f].syntax }

// Serves reports whether the field means anything in a file of a role.
func (f Field) Serves(r Role) bool { return fields[f].roles&r != 0 }

// UnmarshalText reads a native column name.
func (f *Field) UnmarshalText(text []byte) error {
	for field := range FieldCount {
		if field.String() == string(text) {
			*f = field
			return nil
		}
	}
	return fmt.Errorf("%q is not a field; the fields are %s", text, strings.Join(Field(0).Choices(), ", "))
}

// Choices lists every field's name.
func (Field) Choices() []string {
	var names []string
	for f := range FieldCount {
		names = append(names, f.String())
	}
	return names
}

// Fields is a set of fields.
type Fields uint64

// SetOf returns the set of some fields.
func SetOf(fields ...Field) (s Fields) {
	for _, f := range fields {
		s |= 1 << f
	}
	return s
}

// Has reports whether the set holds a field.
func (s Fields) Has(f Field) bool { return s&(1<<f) != 0 }

// All yields the fields in order.
func (s Fields) All() iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for rest := uint64(s); rest != 0; rest &= rest - 1 {
			if !yield(Field(bits.TrailingZeros64(rest))) {
				return
			}
		}
	}
}

// Required lists the fields without which a file cannot serve in a role.
func (r Role) Required() []Field {
	switch r {
	case Settlements:
		return []Field{Product, ContractMonth, TradeDate, Settle}
	case Trades:
		return []Field{Product, ContractMonth, Time}
	}
	return []Field{Product, ContractMonth}
}
