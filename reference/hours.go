package reference

import (
	"fmt"
	"time"
)

// Venue is where a trade is made.
type Venue string

// The two venues of rule 04.
const (
	Floor     Venue = "floor"
	ClearPort Venue = "clearport"
)

// Local returns t on the wall clock of the product's hours.
func (p *Product) Local(t time.Time) time.Time { return t.In(p.latest.zone) }

// Open applies rule 04 to a moment, with both ends of a session inside it
// (R20). Unless the venue is open, the sentence says why not.
func (p *Product) Open(venue Venue, t time.Time) (Verdict, string) {
	r := p.On(NewDate(p.Local(t).Date()))
	local := t.In(r.zone)
	day, now := NewDate(local.Date()), local.Format(time.TimeOnly)
	switch {
	case venue == Floor && r.FloorOpen != "":
		return r.floorOpen(day, now)
	case venue == ClearPort && r.ClearPortOpen != "":
		return r.clearPortOpen(day, now)
	}
	return Unknown, "The chapter states no hours for this venue."
}

func (c Clock) toTheSecond() string { return string(c) + ":00" }

func (r *Rules) floorOpen(day Date, now string) (Verdict, string) {
	if now < r.FloorOpen.toTheSecond() || now > r.FloorClose.toTheSecond() {
		return Forbidden, fmt.Sprintf("The floor is open from %s to %s.", r.FloorOpen, r.FloorClose)
	}
	return r.openOn(day)
}

func (r *Rules) clearPortOpen(day Date, now string) (Verdict, string) {
	switch weekday := day.Time().Weekday(); {
	case now <= r.ClearPortClose.toTheSecond():
		return r.openOn(day)
	case weekday == time.Friday || weekday == time.Saturday:
		return Forbidden, fmt.Sprintf("ClearPort is closed from %s on Friday to %s on Sunday.", r.ClearPortClose, r.ClearPortOpen)
	case now < r.ClearPortOpen.toTheSecond():
		return Forbidden, fmt.Sprintf("ClearPort pauses between %s and %s.", r.ClearPortClose, r.ClearPortOpen)
	}
	return Allowed, ""
}

func (r *Rules) openOn(day Date) (Verdict, string) {
	if closure := r.product.calendar.Closure(day); closure != "" {
		return Forbidden, fmt.Sprintf("%s is %s.", day, closure)
	}
	return Allowed, ""
}

// TradeDate returns the business day that a moment belongs to. An evening, a
// weekend and a holiday belong to the next one (R20).
func (p *Product) TradeDate(t time.Time) Date {
	local := p.Local(t)
	day := NewDate(local.Date())
	evening := p.On(day).ClearPortOpen
	if !p.calendar.IsBusinessDay(day) || evening != "" && local.Format(time.TimeOnly) >= evening.toTheSecond() {
		return p.calendar.Next(day)
	}
	return day
}
