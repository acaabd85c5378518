package steps

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cucumber/godog"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/exact"
)

// strikeSteps cover rule 05.
func (w *world) strikeSteps(v vocabulary) {
	v.step(`a settlement of {price} puts the money at {price}`, func(ctx context.Context, settle, strike string) error {
		a, err := w.ask(ctx, AtTheMoney, func(q *Question) { q.Settle = settle })
		return cmp.Or(err, mismatch(canonical(strike), canonical(a.Text)))
	})
	v.step(`the {month} contract (opens|is trading) on {day}`, func(month, verb, day string) error {
		var read words
		w.question.Month, w.question.Date, w.question.FirstDay = read.month(month), read.day(day), verb == "opens"
		return read.err
	})
	v.step(`the underlying settled at {price} on the business day before`, func(settle string) { w.question.Settle = settle })
	v.step(`the strikes already listed are (.+)`, func(strikes string) error {
		var read words
		w.question.Listed = read.strikes(strikes)
		return read.err
	})
	v.step(`puts and calls are listed at (exactly|least):`, func(ctx context.Context, how string, table *godog.Table) error {
		return w.eachSide(ctx, func(listed []string) error { return compareLadder(listed, table, how == "exactly") })
	})
	v.step(`every strike is a multiple of {price}( above zero)?`, func(ctx context.Context, increment, positive string) error {
		var read words
		step := read.price(increment)
		return cmp.Or(read.err, w.eachSide(ctx, func(listed []string) error {
			for _, text := range listed {
				if strike, err := exact.Parse(text); err != nil || step.IsZero() || !strike.Mod(step).IsZero() || positive != "" && !strike.IsPositive() {
					return mismatch("multiples of "+increment+positive, text)
				}
			}
			return nil
		}))
	})
}

func (w *world) eachSide(ctx context.Context, test func(listed []string) error) error {
	a, err := w.ask(ctx, Ladder, func(*Question) {})
	if err != nil {
		return err
	}
	for i, side := range [][]string{a.Calls, a.Puts} {
		listed := make([]string, len(side))
		for j, strike := range side {
			listed[j] = canonical(strike)
		}
		if err := test(listed); err != nil {
			summary, diff, _ := strings.Cut(err.Error(), "\n")
			return fmt.Errorf("%s among the %s\n%s", summary, english.Choose(i == 0, "calls", "puts"), diff)
		}
	}
	return nil
}

// compareLadder wants each part of the table whole, in any of its forms.
func compareLadder(listed []string, table *godog.Table, exactly bool) error {
	var read words
	without := func(strikes, others []string) []string {
		return slices.DeleteFunc(slices.Clone(strikes), func(s string) bool { return slices.Contains(others, s) })
	}
	_, parts := records(table)
	var missing []string
	extra := listed
	for _, part := range parts {
		usual := read.strikes(part["strikes"])
		met := len(without(usual, listed)) == 0 || strings.HasSuffix(part["part"], "(optional)")
		extra = without(extra, usual)
		for text := range strings.SplitSeq(part["or_instead"], " or ") {
			other := read.strikes(text)
			extra = without(extra, other)
			met = met || text != "" && len(without(other, listed)) == 0
		}
		if !met {
			missing = append(missing, without(usual, listed)...)
		}
	}
	if !exactly {
		extra = nil
	}
	if read.err != nil || len(missing)+len(extra) == 0 {
		return read.err
	}
	// The ladder that is shown as expected is the nearest one that would have passed.
	expected := append(without(listed, extra), missing...)
	summary := mismatch("no other strike", strings.Join(extra, ", "))
	if len(missing) > 0 {
		summary = mismatch("every strike of the table", "no "+strings.Join(missing, ", "))
	}
	return fmt.Errorf("%w\n%s", summary, tableDiff(inPriceOrder(expected), inPriceOrder(listed)))
}

func inPriceOrder(strikes []string) []string {
	var read words // A text that is no number sorts as zero.
	return slices.SortedStableFunc(slices.Values(strikes), func(a, b string) int { return read.price(a).Cmp(read.price(b)) })
}
