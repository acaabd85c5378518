package steps

import (
	"context"

	"rulecheck/reference"
)

// Engine answers questions about the rules. docs/reference/conformance.md says which fields
// each kind of question fills. To decline a question, return an *UnsupportedError:
// the scenario is then skipped.
type Engine interface {
	Ask(ctx context.Context, q Question) (Answer, error)
}

// Ask is a kind of question.
type Ask string

// The questions. The first five are answered with Yes, Ladder with Calls and
// Puts, and the rest with Text.
const (
	BusinessDay      Ask = "business_day"
	IsOpen           Ask = "is_open"
	PriceValid       Ask = "price_valid"
	MayExercise      Ask = "may_exercise"
	MonthListed      Ask = "month_listed"
	Expiry           Ask = "expiry"
	UnderlyingExpiry Ask = "underlying_expiry"
	UnderlyingMonth  Ask = "underlying_month"
	AtTheMoney       Ask = "at_the_money"
	CashValue        Ask = "cash_value"
	Position         Ask = "position"
	Term             Ask = "term"
	Ladder           Ask = "ladder"
)

// Question is one request. It carries all that its answer depends on, so an
// engine keeps no state. Prices are decimal strings.
type Question struct {
	Ask               Ask                     `json:"ask"`
	Product           string                  `json:"product,omitempty"`
	Month             reference.ContractMonth `json:"month,omitempty"`
	Date              reference.Date          `json:"date,omitempty"`
	Time              string                  `json:"time,omitempty"`
	Venue             reference.Venue         `json:"venue,omitempty"`
	PutCall           reference.Side          `json:"put_call,omitempty"`
	Strike            string                  `json:"strike,omitempty"`
	Settle            string                  `json:"settle,omitempty"`
	Price             string                  `json:"price,omitempty"`
	Buyer             reference.Effect        `json:"buyer_effect,omitempty"`
	Seller            reference.Effect        `json:"seller_effect,omitempty"`
	FirstDay          bool                    `json:"first_day,omitempty"`
	Listed            []string                `json:"listed,omitempty"`
	UnderlyingLastDay reference.Date          `json:"underlying_last_day,omitempty"`
	Name              string                  `json:"name,omitempty"`
	Amendments
}

// Amendments are the changes to the rules that a scenario supposes.
type Amendments struct {
	Resolutions  []Resolution     `json:"resolutions,omitempty"`
	Holidays     []reference.Date `json:"holidays,omitempty"`
	BusinessDays []reference.Date `json:"business_days,omitempty"`
}

// Resolution has the keys of an entry in a resolutions file.
type Resolution struct {
	Product      string                    `json:"product"`
	Effective    reference.Date            `json:"effective"`
	Source       string                    `json:"source"`
	Terms        map[string]string         `json:"terms,omitempty"`
	ListedMonths []reference.ContractMonth `json:"listed_months,omitempty"`
	Contracts    []Contract                `json:"contracts,omitempty"`
}

// Contract fixes a date of one month.
type Contract struct {
	Month    reference.ContractMonth `json:"month"`
	Expiry   reference.Date          `json:"expiry,omitempty"`
	FirstDay reference.Date          `json:"first_trade_date,omitempty"`
}

// Answer is the reply to a Question.
type Answer struct {
	Yes         bool
	Text        string   // a date as 2011-05-27, a month as 2011-06, a decimal or a word
	Calls, Puts []string // strikes, as decimals
}

// UnsupportedError says that an engine declines a question.
type UnsupportedError struct{ Reason string }

func (e *UnsupportedError) Error() string { return e.Reason }
