package book

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/reference"
)

// Futures holds what rows about underlyings say.
type Futures map[FutureID]*Future

// FutureID is one month of an underlying.
type FutureID struct {
	Code  string
	Month reference.ContractMonth
}

// Future is one month of an underlying. The nil Future has nothing to say.
type Future struct {
	NoLastDay int // rows of the feed under test that give none

	lastDays []*LastDay
	quotes   map[quoteID]*Quote
}

// LastDay is a last trading day that some rows give for a future.
type LastDay struct {
	Date     reference.Date
	Separate bool // it is not from the feed under test
	At       finding.Place
	Rows     int
	Days     Dates
}

type quoteID struct {
	day      reference.Date
	separate bool
}

// Quote is a future's settlement on one day, from one kind of input.
type Quote struct {
	Price    *Value
	At       finding.Place
	Separate bool
	Disputed bool // another row for the day gives another price

	// Recalled is the prior settlement that the next day's row gives. It is the
	// Price of a day that has no row of its own.
	Recalled   *Value
	RecalledAt finding.Place

	hasRow bool
}

// LastDays lists the distinct last days that are given, in the order of their rows.
func (f *Future) LastDays() []*LastDay {
	if f == nil {
		return nil
	}
	return f.lastDays
}

// On returns a day's settlement, or nil. A separate input outranks the feed.
func (f *Future) On(day reference.Date) *Quote {
	if f == nil {
		return nil
	}
	if q := f.quotes[quoteID{day, true}]; q != nil {
		return q
	}
	return f.quotes[quoteID{day, false}]
}

// Days lists the days that have a settlement, in no order.
func (f *Future) Days() (days []reference.Date) {
	for id := range f.quotes {
		days = append(days, id.day)
	}
	return days
}

func (f *Future) quote(day reference.Date, separate bool) *Quote {
	id := quoteID{day, separate}
	if f.quotes[id] == nil {
		f.quotes[id] = &Quote{Separate: separate}
	}
	return f.quotes[id]
}

func (r *Reader) gatherFuture(t *Table, s *decode.Settlement) {
	id, at := FutureID{s.Underlying, s.Month}, t.place(s.Spot)
	f := r.book.Futures[id]
	if f == nil {
		f = &Future{quotes: map[quoteID]*Quote{}}
		r.book.Futures[id] = f
	}
	if s.LastDay != 0 {
		i := slices.IndexFunc(f.lastDays, func(l *LastDay) bool { return l.Date == s.LastDay && l.Separate == t.Separate })
		if i < 0 {
			i, f.lastDays = len(f.lastDays), append(f.lastDays, &LastDay{Date: s.LastDay, Separate: t.Separate, At: at})
		}
		f.lastDays[i].Rows++
		f.lastDays[i].Days.Add(s.Day)
		if t.IsListing() && r.book.hasRuleFor(s.Underlying) {
			t.Input.Checked, t.Input.Other, r.book.OtherRows = t.Input.Checked+1, t.Input.Other-1, r.book.OtherRows+1
			t.Input.FuturesChecked++
		}
	} else if t.IsListing() {
		f.NoLastDay++
	}
	if s.Day == 0 {
		return
	}
	t.days.Add(s.Day)
	if s.Prior != nil {
		q := f.quote(r.book.Calendar.Previous(s.Day), t.Separate)
		q.Recalled, q.RecalledAt = s.Prior, at
		if !q.hasRow {
			q.Price, q.At = s.Prior, at
		}
	}
	if s.Price != nil {
		r.gatherPrice(f, s, at, t.Separate)
	}
}

func (r *Reader) gatherPrice(f *Future, s *decode.Settlement, at finding.Place, separate bool) {
	q := f.quote(s.Day, separate)
	twin := q
	if !q.hasRow {
		q.Price, q.At, q.hasRow, twin = s.Price, at, true, f.quotes[quoteID{s.Day, !separate}]
	}
	if twin == nil || !twin.hasRow {
		return
	}
	same := twin.Price.Hash == s.Price.Hash
	q.Disputed = q.Disputed || twin == q && !same
	if same && twin.At.File != at.File {
		return // Files of settlements may well overlap.
	}
	r.passing.Twin(&Twin{
		Row: Row{Month: s.Month, Day: s.Day, At: at}, Of: twin.At, Same: same, Source: noSource,
		Difference: fmt.Sprintf("%s's settlement is %s here and %s there", s.Underlying, s.Price, twin.Price),
	})
}

// hasRuleFor reports whether a chapter says when an underlying expires.
func (b *Book) hasRuleFor(code string) bool {
	return slices.ContainsFunc(b.Products, func(p *Product) bool { return p.Underlying == code && p.Clause(reference.TopicUnderlyingExpiry) != "" })
}

// MonthsOf lists the months of an underlying that have rows, in order.
func (all Futures) MonthsOf(code string) (months []reference.ContractMonth) {
	for id := range all {
		if id.Code == code {
			months = append(months, id.Month)
		}
	}
	slices.Sort(months)
	return months
}
