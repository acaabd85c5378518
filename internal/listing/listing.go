// Package listing writes the listing that the rules require, as native CSV.
package listing

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// Month is a contract month with the settlements of the future of that month.
type Month struct {
	Product           *reference.Product
	Month             reference.ContractMonth
	UnderlyingLastDay reference.Date // zero if not known
	Settles           map[reference.Date]decimal.Decimal
}

// Summary is the working behind a listing.
type Summary struct {
	Rows, Ladders int
	Carried       int // ladders kept as they were, for want of a settlement
	First, Last   reference.Date
	Example       string   // how the first ladder was centred
	LeftOut       []string // for each product with a ladder that is not known, why
}

// series is a month as its strikes build up.
type series struct {
	Month
	contract *reference.Contract
	strikes  reference.Strikes
}

type writer struct {
	Summary
	out      *bufio.Writer
	calendar reference.Calendar
	unknown  map[*reference.Product]bool // those in LeftOut
	lastDays bool                        // whether to write underlying_expiry
	texts    map[*reference.Product]map[reference.Step]string
}

// Write lists each month from the business day after its first settlement.
// Strikes stay once listed. With a day in only, it writes that day alone.
func Write(ctx context.Context, out io.Writer, book *reference.Rulebook, months []Month, only reference.Date) (Summary, error) {
	w := &writer{out: bufio.NewWriterSize(out, 1<<16), calendar: book.Calendar(), unknown: map[*reference.Product]bool{}, texts: map[*reference.Product]map[reference.Step]string{}}
	var all []*series
	var first, last reference.Date
	for _, m := range onTheirFutures(withListedMonths(months)) {
		all = append(all, &series{Month: m, contract: m.Product.Contract(m.Month, reference.Facts{UnderlyingLastDay: m.UnderlyingLastDay})})
		w.lastDays = w.lastDays || m.UnderlyingLastDay != 0
		for day := range m.Settles {
			first, last = min(cmp.Or(first, day), day), max(last, day)
		}
	}
	w.line("trade_date,product,contract_month,put_call,strike,expiry,underlying_settle", "underlying_expiry")
	for day := w.calendar.Next(first); first != 0 && day <= cmp.Or(only, w.calendar.Next(last)); day = w.calendar.Next(day) {
		for _, s := range all {
			if s.contract.Standing(day) == reference.Listed {
				w.list(s, day, only == 0 || day == only)
			}
		}
		if err := ctx.Err(); err != nil {
			return w.Summary, err
		}
	}
	if w.Rows == 0 && w.LeftOut != nil {
		return w.Summary, errors.New(w.LeftOut[0])
	}
	return w.Summary, w.out.Flush()
}

// withListedMonths adds the months that a resolution lists and no settlement covers.
func withListedMonths(months []Month) []Month {
	all := slices.Clone(months)
	for _, m := range months {
		for r := m.Product.Latest(); r != nil; r = r.Earlier {
			for _, id := range r.ListedMonths() {
				if !slices.ContainsFunc(all, func(other Month) bool { return other.Product == m.Product && other.Month == id }) {
					all = append(all, Month{Product: m.Product, Month: id})
				}
			}
		}
	}
	return all
}

// onTheirFutures gives each month the settlements of the future that it is an option on.
func onTheirFutures(months []Month) []Month {
	all := slices.Clone(months)
	for i, m := range months {
		if future := m.Product.UnderlyingMonth(m.Month); future != m.Month {
			all[i] = Month{Product: m.Product}
			if j := slices.IndexFunc(months, func(other Month) bool { return other.Product == m.Product && other.Month == future }); j >= 0 {
				all[i] = months[j]
			}
			all[i].Month = m.Month
		}
	}
	return all
}

func (w *writer) list(s *series, day reference.Date, write bool) {
	p, before := s.Product, w.calendar.Previous(day)
	rules, stage := p.On(day), s.contract.Stage(day)
	settle, settled := s.Settles[before]
	if f := rules.LadderFooting(); f.Grade == reference.NotKnown {
		if write && !w.unknown[p] {
			w.unknown[p] = true
			w.LeftOut = append(w.LeftOut, fmt.Sprintf("%s's ladder on %s cannot be given, since %s; state it in a resolution", p.Code, day, f.Why))
		}
		return
	}
	atTheMoney, centred := rules.AtTheMoney(settle)
	firstDay := stage == reference.FirstDay
	if settled && centred && stage.AddsStrikes() && rules.HasLadder(firstDay) {
		s.strikes = rules.Ladder(atTheMoney, firstDay).Expected(s.strikes)
		if w.Example == "" && write {
			w.Example = fmt.Sprintf("%s %s settled at %s on %s, so %s's ladder on %s is centred on %s.",
				p.SettlementCode(), p.UnderlyingMonth(s.Month.Month), exact.Dollars(settle), before, p.Code, day, w.text(p, atTheMoney))
		}
	}
	if !write || s.strikes.Len() == 0 && rules.ListedMonths() == nil {
		return
	}
	w.First, w.Last = cmp.Or(w.First, day), day
	head, tail := fmt.Sprintf("%s,%s,%s,", day, p.Code, s.Month.Month), fmt.Sprintf(",%s,", s.contract.Expiry.Day)
	w.Ladders++
	if settled {
		tail += exact.Dollars(settle)
	} else {
		w.Carried++
	}
	if s.strikes.Len() == 0 {
		w.Rows++
		w.line(head+","+tail, s.UnderlyingLastDay.String())
	}
	for _, side := range []reference.Side{reference.Call, reference.Put} {
		for step := range s.strikes.All() {
			w.Rows++
			w.line(head+string(side)+","+w.text(p, step)+tail, s.UnderlyingLastDay.String())
		}
	}
}

func (w *writer) line(cells, lastDay string) {
	if w.lastDays {
		cells += "," + lastDay
	}
	_, _ = w.out.WriteString(cells + "\n") // Flush reports the error.
}

func (w *writer) text(p *reference.Product, step reference.Step) string {
	if w.texts[p] == nil {
		w.texts[p] = map[reference.Step]string{}
	}
	if w.texts[p][step] == "" {
		w.texts[p][step] = exact.Dollars(p.Grid().Strike(step))
	}
	return w.texts[p][step]
}
