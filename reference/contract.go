package reference

import (
	"cmp"
	"fmt"
	"slices"
)

// Facts are dates that a feed can give for a contract month. Either may be zero.
type Facts struct {
	FirstDay          Date // the month's first day of trading
	UnderlyingLastDay Date
}

// Contract is one month of a product.
type Contract struct {
	Month    ContractMonth
	FirstDay Date // zero if not known
	Expiry   Expiry
	Omission *Omission // nil unless this is a weekly that is not listed, or may not be

	product *Product
	facts   Facts
}

// Contract returns a month of the product. A resolution overrides the facts.
func (p *Product) Contract(month ContractMonth, facts Facts) *Contract {
	c := &Contract{
		Month: month, FirstDay: p.FirstDay(month, facts.FirstDay),
		Expiry:  p.latest.expiry(month, facts),
		product: p, facts: facts,
	}
	c.Omission = p.omission(month, c.Expiry)
	if c.Omission != nil && c.Omission.Grade == Firm {
		c.Expiry = Expiry{Footing: Footing{NotKnown, "there is no such weekly"}}
	}
	return c
}

// FirstDay returns a month's first day of trading as a resolution fixes it,
// and otherwise the day that the caller states (R9).
func (p *Product) FirstDay(month ContractMonth, stated Date) Date {
	return cmp.Or(p.latest.fixed(month).firstDay, stated)
}

// AcceptsExpiry reports whether a listing dated day may show an expiry. Before
// a resolution takes effect, the date of the time and each later one pass
// (R23). With the zero day, only the final date does.
func (c *Contract) AcceptsExpiry(shown, day Date) bool {
	if c.Expiry.Accepts(shown) {
		return true
	}
	for r := c.product.latest; day != 0 && day < r.Since; r = r.Earlier {
		if r.Earlier.expiry(c.Month, c.facts).Accepts(shown) {
			return true
		}
	}
	return false
}

// AssumedExpiry returns the expiry by the rule and the resolutions alone,
// whatever the Facts say.
func (c *Contract) AssumedExpiry() Expiry { return c.product.latest.expiry(c.Month, Facts{}) }

// lastDayLeeway is how many business days an underlying's last day may lie
// from the assumed one (R2).
const lastDayLeeway = 5

// ImpossibleLastDay says why a day cannot be the underlying's last, or nothing
// if it can (R2). It is the test of a date that only the feed itself gives.
func (c *Contract) ImpossibleLastDay(day Date) string {
	calendar, assumed := c.product.calendar, c.AssumedExpiry().Day
	if closure := calendar.Closure(day); closure != "" {
		return fmt.Sprintf("%s is %s.", day.inWords(), closure)
	}
	if assumed != 0 && (day < calendar.shift(assumed, -lastDayLeeway) || day > calendar.shift(assumed, lastDayLeeway)) {
		return fmt.Sprintf("%s is over %d business days from %s.", day.inWords(), lastDayLeeway, assumed.inWords())
	}
	return ""
}

// Standing is whether a contract month may be listed on a day.
type Standing int

// The standings of a contract month.
const (
	Listed    Standing = iota
	TooEarly           // before the product's or the month's first day
	NotListed          // not among the months that a resolution lists, or a weekly with an Omission
	Expired
)

// Standing applies the trading-months rule, and R5, to a day. With the zero
// day it tells only whether the month was ever listed.
func (c *Contract) Standing(day Date) Standing {
	latest, listed := c.product.latest, c.product.On(day).listed
	switch {
	case c.Omission != nil && c.Omission.Grade == Firm:
		return NotListed
	case c.Month < latest.FirstMonth, day != 0 && day < max(latest.FirstTradeDate, c.FirstDay):
		return TooEarly
	case c.Expiry.Day != 0 && day > c.Expiry.last():
		return Expired
	case c.Expiry.Day == 0 && c.product.Clause(TopicExpiry) != "" && day >= (c.Month+1).Start():
		// Whatever the rule was then, no option outlives its month (R30).
		return Expired
	case c.Omission != nil && c.Omission.Grade == Weak, listed != nil && !slices.Contains(listed, c.Month):
		return NotListed
	}
	return Listed
}

// Stage is the part of rule 05 that governs a month's strikes on a day.
type Stage int

// The stages of a contract month.
const (
	LaterDay  Stage = iota // 05(B)
	FirstDay               // 05(A)
	Frozen                 // 05(C): no strike may be added
	ExpiryDay              // no new strike is required (R15)
)

// AddsStrikes reports whether a ladder is required at this stage.
func (s Stage) AddsStrikes() bool { return s == FirstDay || s == LaterDay }

// Stage returns the stage on a day when the month is listed.
func (c *Contract) Stage(day Date) Stage {
	if day == c.FirstDay || day == c.product.latest.FirstTradeDate {
		return FirstDay
	}
	if c.Expiry.Day == 0 {
		return LaterDay
	}
	if days := c.product.On(day).NoNewStrikesDays; days != 0 && day >= c.product.calendar.shift(c.Expiry.Day, -days) {
		return Frozen
	}
	if c.Expiry.Accepts(day) {
		return ExpiryDay
	}
	return LaterDay
}

// OnRequest reports whether a month is far enough off, and has few enough
// strikes, to have been listed on request, with no ladder (R34).
func (c *Contract) OnRequest(day Date, calls, puts Strikes) bool {
	r := c.product.On(day)
	return r.FarMonthStrikes != 0 && int(c.Month-day.Month()) > r.FarMonthAfter && calls.Union(puts).Len() <= r.FarMonthStrikes
}
