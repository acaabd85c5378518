package steps

import (
	"cmp"
	"context"
	"strings"
	"time"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

// dateSteps cover the calendar, a month's life and the hours.
func (w *world) dateSteps(v vocabulary) {
	v.step(`the exchange is (open|closed) on {day}`, func(ctx context.Context, state, day string) error {
		var read words
		a, err := w.ask(ctx, BusinessDay, func(q *Question) { q.Date = read.day(day) })
		return cmp.Or(read.err, err, mismatch(state, english.Choose(a.Yes, "open", "closed")))
	})
	v.step(`the underlying's last day is {day}`, func(day string) error {
		var read words
		w.question.UnderlyingLastDay = read.day(day)
		return read.err
	})
	v.step(`the {month} (contract|future) expires on {day}( or .+)?`, func(ctx context.Context, month, kind, day, others string) error {
		var read words
		expected := read.day(day)
		ask := map[string]Ask{"contract": Expiry, "future": UnderlyingExpiry}[kind]
		a, err := w.ask(ctx, ask, func(q *Question) { q.Month = read.month(month) })
		for _, other := range strings.Split(others, " or ")[1:] {
			if allowed := read.day(other); allowed.String() == a.Text {
				expected = allowed
			}
		}
		return cmp.Or(read.err, err, mismatch(expected.String(), a.Text))
	})
	v.step(`the {month} contract is on the {month} future`, func(ctx context.Context, month, future string) error {
		var read words
		expected := read.month(future)
		a, err := w.ask(ctx, UnderlyingMonth, func(q *Question) { q.Month = read.month(month) })
		return cmp.Or(read.err, err, mismatch(expected.String(), a.Text))
	})
	v.step(`the {month} contract (can|cannot) be (exercised|listed) on {day}`, func(ctx context.Context, month, can, verb, day string) error {
		var read words
		ask := map[string]Ask{"exercised": MayExercise, "listed": MonthListed}[verb]
		a, err := w.ask(ctx, ask, func(q *Question) { q.Month, q.Date = read.month(month), read.day(day) })
		return cmp.Or(read.err, err, mismatch(can, english.Choose(a.Yes, "can", "cannot")))
	})
	v.step(`(the floor|ClearPort) is (open|closed|open or closed) at (\d\d:\d\d:\d\d) (in New York|UTC) on {day}`, w.hours)
}

func (w *world) hours(ctx context.Context, venue, state, clock, zoneName, day string) error {
	var read words
	zone, err := time.LoadLocation(english.Choose(zoneName == "UTC", "UTC", "America/New_York"))
	if err != nil {
		return err
	}
	when, err := time.ParseInLocation(time.DateTime, read.day(day).String()+" "+clock, zone)
	if err := cmp.Or(read.err, err); err != nil {
		return err
	}
	a, err := w.ask(ctx, IsOpen, func(q *Question) {
		q.Venue, q.Time = reference.Venue(strings.ToLower(strings.TrimPrefix(venue, "the "))), when.UTC().Format(time.RFC3339)
	})
	if state == "open or closed" {
		return err
	}
	return cmp.Or(err, mismatch(state, english.Choose(a.Yes, "open", "closed")))
}
