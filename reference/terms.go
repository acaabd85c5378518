package reference

import (
	"errors"
	"fmt"
	"time"
	_ "time/tzdata" // Hours must not depend on the machine's zone files.

	"github.com/shopspring/decimal"
)

// Terms are what a chapter states, and what a resolution can amend. A term
// with its zero value is not stated, and nothing is judged by it.
type Terms struct {
	ExpiryBusinessDay       int  `json:"expiry_business_day,omitempty" min:"1" max:"15" doc:"Expiry is this business day from the end of the month before the contract month; 1 is the last."`
	ExpiryFollowsUnderlying bool `json:"expiry_follows_underlying,omitempty" doc:"The underlying's own last day, where known, is the expiry."`
	ListedMonthsAhead       int  `json:"listed_months_ahead,omitempty" max:"600" doc:"How many months ahead a month can be listed. Its expiry may then stay as it was under the holidays known at the time."`

	ExerciseStyle  string          `json:"exercise_style,omitempty" enum:"european,american" doc:"A european option is exercised on its expiry day only."`
	SettlementType string          `json:"settlement_type,omitempty" enum:"cash,futures" doc:"What exercise delivers."`
	ContractSize   decimal.Decimal `json:"contract_size,omitzero" sign:"positive" doc:"Units in one contract."`
	Unit           string          `json:"unit,omitempty" doc:"What prices are quoted per, such as MMBtu."`

	FirstTradeDate Date          `json:"first_trade_date,omitempty" doc:"The day on which the product began to trade."`
	FirstMonth     ContractMonth `json:"first_month,omitempty" doc:"The earliest contract month."`
	ListedWeeks    int           `json:"listed_weeks,omitempty" max:"52" doc:"How many weeklies of each weekday are listed at a time."`

	TimeZone       string `json:"time_zone,omitempty" doc:"The zone of the hours, such as America/New_York."`
	FloorOpen      Clock  `json:"floor_open,omitempty" doc:"The time at which the trading floor opens on a business day."`
	FloorClose     Clock  `json:"floor_close,omitempty" doc:"The last time of day at which the trading floor is open."`
	ClearPortOpen  Clock  `json:"clearport_open,omitempty" doc:"ClearPort's evening start, Sunday to Thursday."`
	ClearPortClose Clock  `json:"clearport_close,omitempty" doc:"ClearPort's afternoon end, Monday to Friday."`

	StrikeIncrement       decimal.Decimal `json:"strike_increment,omitzero" sign:"positive" doc:"The step between strikes. Every multiple of it is on the grid."`
	FirstDayAbove         int             `json:"first_day_above,omitempty" max:"1000" doc:"Strikes required above the money on a month's first day."`
	FirstDayBelow         int             `json:"first_day_below,omitempty" max:"1000" doc:"Strikes required below the money on that day."`
	FirstDayOptionalBelow int             `json:"first_day_optional_below,omitempty" max:"1000" doc:"Strikes below the money that are accepted on that day, though not required."`
	StrikesEachSide       int             `json:"strikes_each_side,omitempty" max:"1000" doc:"Strikes required above and below the money on later days."`
	WingStrikes           int             `json:"wing_strikes,omitempty" max:"1000" doc:"Wider strikes required beyond each end of that band."`
	WingIncrement         decimal.Decimal `json:"wing_increment,omitzero" sign:"positive" doc:"The distance between wing strikes."`
	PositiveStrikesOnly   bool            `json:"positive_strikes_only,omitempty" doc:"Strikes at or below zero are not listed."`
	NewStrikesPerDay      int             `json:"new_strikes_per_day,omitempty" max:"1000" doc:"The most strikes added on one day; 0 for no limit."`
	NoNewStrikesDays      int             `json:"no_new_strikes_days,omitempty" max:"250" doc:"Business days before expiry from which no strike is added."`

	OnlyPositiveRequired  bool            `json:"only_positive_required,omitempty" doc:"Strikes at or below zero may be listed, but none is required."`
	LowestRequiredStrike  decimal.Decimal `json:"lowest_required_strike,omitzero" sign:"positive" doc:"No strike below this is required."`
	StrikesOnRequest      bool            `json:"strikes_on_request,omitempty" doc:"The exchange adds finer strikes on request, so a strike off the grid only warns."`
	FinestStrikeIncrement decimal.Decimal `json:"finest_strike_increment,omitzero" sign:"positive" doc:"A finer grid, whose strikes are allowed and not required."`
	FarMonthAfter         int             `json:"far_month_after,omitempty" max:"600" doc:"A month is far if it is more than this many months ahead."`
	FarMonthStrikes       int             `json:"far_month_strikes,omitempty" max:"1000" doc:"A far month with no more strikes than this is listed on request, and needs no ladder."`

	Tick         decimal.Decimal `json:"tick,omitzero" sign:"positive" doc:"The smallest price step."`
	GlobexTick   decimal.Decimal `json:"globex_tick,omitzero" sign:"positive" doc:"A coarser step on Globex, which a feed may give as the tick."`
	CabinetPrice decimal.Decimal `json:"cabinet_price,omitzero" sign:"positive" doc:"A price off the tick, allowed when both sides close positions."`
	PriceLimits  string          `json:"price_limits,omitempty" enum:"none,allowed" doc:"The option's price limits. If this is none, a feed that states a limit fails."`
}

// validate refuses terms that make sense only with another.
func (t *Terms) validate() error {
	switch {
	case (t.HasLadder(true) || t.HasLadder(false)) && t.StrikeIncrement.IsZero():
		return errors.New("a count of strikes needs strike_increment; add it")
	case t.WingStrikes != 0 && t.WingIncrement.IsZero():
		return errors.New("wing_strikes needs wing_increment; add it")
	case (t.FloorOpen == "") != (t.FloorClose == ""), (t.ClearPortOpen == "") != (t.ClearPortClose == ""):
		return errors.New("a venue has only one of its opening and closing times; give both")
	case t.FloorOpen > t.FloorClose, t.ClearPortClose > t.ClearPortOpen:
		return errors.New("the hours are out of order; the floor opens before it closes, and ClearPort reopens after it closes")
	case (t.FloorOpen != "" || t.ClearPortOpen != "") && t.TimeZone == "":
		return errors.New("hours need time_zone; add it")
	}
	return nil
}

func loadZone(name string) (*time.Location, error) {
	zone, err := time.LoadLocation(name)
	if err != nil || zone == time.Local {
		return nil, fmt.Errorf("time_zone %q is not known; use a name such as America/New_York", name)
	}
	return zone, nil
}

// HasLadder reports whether the terms say how many strikes to list, on a
// month's first day or on later days.
func (t *Terms) HasLadder(firstDay bool) bool {
	if firstDay {
		return t.FirstDayAbove != 0 || t.FirstDayBelow != 0
	}
	return t.StrikesEachSide != 0
}
