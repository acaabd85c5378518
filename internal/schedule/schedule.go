// Package schedule lists what expires when: the loaded options, their futures,
// and the exchange's holidays. Every date comes from the reference.
package schedule

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"rulecheck/reference"
)

// version is that of the JSON form.
const version = 1

// Schedule is the events of a period, in order of date.
type Schedule struct {
	Version int            `json:"version"`
	From    reference.Date `json:"from"`
	To      reference.Date `json:"to"`
	Events  []Event        `json:"events"`
	// LeftOut says, for each product whose dates are not known for the whole period, why.
	LeftOut []string `json:"left_out,omitempty"`

	made time.Time
}

// Kind is what an event is about.
type Kind string

// The kinds of event.
const (
	Holiday Kind = "holiday"
	Option  Kind = "option"
	Future  Kind = "future"
)

// Event is a last trading day, or a holiday.
type Event struct {
	Date            reference.Date          `json:"date"`
	Kind            Kind                    `json:"kind"`
	Name            string                  `json:"name"` // of the option, the future or the holiday
	Product         string                  `json:"product,omitempty"`
	Family          string                  `json:"family,omitempty"` // of a weekly
	ContractMonth   reference.ContractMonth `json:"contract_month,omitempty"`
	Underlying      string                  `json:"underlying,omitempty"`
	UnderlyingMonth reference.ContractMonth `json:"underlying_month,omitempty"`
	Clause          string                  `json:"clause,omitempty"`
	Doubt           string                  `json:"doubt,omitempty"` // why the contract or its date is not certain
	Working         []string                `json:"working,omitempty"`
}

// New lists the events from one day to another, both included. The time is when it was made.
func New(book *reference.Rulebook, from, to reference.Date, made time.Time) *Schedule {
	s := &Schedule{Version: version, From: from, To: to, Events: []Event{}, made: made}
	for day := from; day <= to; day++ {
		if closure := book.Calendar().Closure(day); closure != "" && !day.IsWeekend() {
			s.Events = append(s.Events, Event{Date: day, Kind: Holiday, Name: closure})
		}
	}
	for _, p := range book.Traded() {
		s.addOptions(p)
	}
	var futures []string
	for _, p := range book.Products() {
		if p.Clause(reference.TopicUnderlyingExpiry) != "" && !slices.Contains(futures, p.Underlying) {
			futures = append(futures, p.Underlying)
			s.addFutures(p)
		}
	}
	slices.SortStableFunc(s.Events, func(a, b Event) int { return cmp.Compare(a.Date, b.Date) })
	return s
}

// months lists every contract month that a rule could end within the period.
func (s *Schedule) months() (months []reference.ContractMonth) {
	const mostMonthsEarly = 15 // An anchor may be 12 months before its contract, and counts go back from there.
	for month := s.From.Month() - 1; month <= s.To.Month()+mostMonthsEarly; month++ {
		months = append(months, month)
	}
	return months
}

func (s *Schedule) addOptions(p *reference.Product) {
	for _, month := range s.months() {
		c := p.Contract(month, reference.Facts{})
		if c.Standing(c.Expiry.Day) != reference.Listed {
			continue
		}
		s.noteIfUnknown(p.Family().Code, month, c.Expiry)
		if !s.holds(c.Expiry.Day) {
			continue
		}
		e := expiryEvent(Option, p.Code, month, c.Expiry)
		e.Name, e.Clause = cmp.Or(p.Name, p.Code), p.Clause(reference.TopicExpiry)
		if p.Underlying != "" {
			e.Underlying, e.UnderlyingMonth = p.Underlying, p.UnderlyingMonth(month)
		}
		if p.IsWeekly() {
			e.Family = p.Family().Code
		}
		if c.Omission != nil {
			e.Doubt, e.Working = "it may not be listed", append(e.Working, c.Omission.Why)
		}
		s.Events = append(s.Events, e)
	}
}

func (s *Schedule) addFutures(p *reference.Product) {
	for _, month := range s.months() {
		expiry := p.FutureExpiry(month)
		s.noteIfUnknown(p.Underlying, month, expiry)
		if s.holds(expiry.Day) {
			e := expiryEvent(Future, p.Underlying, month, expiry)
			e.Name, e.Clause = "Future", p.Clause(reference.TopicUnderlyingExpiry)
			s.Events = append(s.Events, e)
		}
	}
}

func (s *Schedule) holds(day reference.Date) bool { return s.From <= day && day <= s.To }

// noteIfUnknown records a product that has a month in the period with no known date.
func (s *Schedule) noteIfUnknown(code string, month reference.ContractMonth, expiry reference.Expiry) {
	if expiry.Footing.Grade != reference.NotKnown || month < s.From.Month() || month > s.To.Month() {
		return
	}
	note := fmt.Sprintf("Some dates of %s are left out, since %s.", code, expiry.Footing.Why)
	if !slices.Contains(s.LeftOut, note) {
		s.LeftOut = append(s.LeftOut, note)
	}
}

func expiryEvent(kind Kind, code string, month reference.ContractMonth, expiry reference.Expiry) Event {
	e := Event{Date: expiry.Day, Kind: kind, Product: code, ContractMonth: month, Working: expiry.Working}
	switch {
	case expiry.Footing.Grade == reference.Weak:
		e.Doubt = "the source is weak"
	case expiry.Basis == reference.ByAssumption:
		e.Doubt = "the underlying's last day is assumed"
	case expiry.Others != nil:
		var others []string
		for _, day := range expiry.Others {
			others = append(others, day.String())
		}
		e.Doubt = "it may instead be " + strings.Join(others, " or ")
	}
	return e
}

// description says what an event is, after its code and month.
func (e Event) description() string {
	text := e.Name
	if e.Underlying != "" {
		text += fmt.Sprintf(", on %s %s", e.Underlying, monthInWords(e.UnderlyingMonth))
	}
	if e.Doubt != "" {
		text += " (" + e.Doubt + ")"
	}
	return text
}

func monthInWords(month reference.ContractMonth) string {
	return month.Start().Time().Format("Jan 2006")
}
