package diagnose

import (
	"context"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

// sureBatch is how many findings of one ladder cannot be cured by chance.
const sureBatch = 10

// ladderCause is a hypothesis about missing strikes. Its retry returns how many
// a day would lack if it were true, or false if it says nothing about the day.
type ladderCause struct {
	cause
	retry func(d day) (missing int, applies bool)
}

var ladderCauses = []ladderCause{
	scaledBy(100), scaledBy(1000), scaledBy(10), scaledBy(10000),
	{cause{"signs-lost", "Negative strikes have lost their minus sign.", judge.StrikeMissing, 4}, signsLost},
	sideAbsent(1, "puts-missing", "The puts are missing."),
	sideAbsent(0, "calls-missing", "The calls are missing."),
	dropped(-1, "Negative strikes have been dropped."),
	dropped(0, "Strikes at or below zero have been dropped."),
	{cause{"zero-strike-dropped", "The zero strike has been dropped.", judge.StrikeMissing, 2}, func(d day) (int, bool) {
		return d.lacking(d.Ladder, func(step reference.Step) bool { return step == 0 }), !d.Strikes[0].Has(0) && !d.Strikes[1].Has(0)
	}},
	{cause{"midpoint-rounded-up", "A settlement midway between two strikes was rounded up; the rule rounds it down.", judge.StrikeMissing, 2}, roundedUp},
	{cause{"same-day-settlement", `The feed's underlying_settle seems to be the same day's price. If so, put "underlying_settle: same-day" in a profile.`, judge.StrikeMissing, 4}, readAsSameDay},
	{cause{"wrong-day-settlement", "The ladder is centred on the same day's settlement, not the previous business day's.", judge.StrikeMissing, 2}, func(d day) (int, bool) {
		return d.recentred(d.settlementOn(d.Day))
	}},
	{cause{"wrong-day-settlement", "The ladder is centred on a settlement that is one business day too old.", judge.StrikeMissing, 2}, centredTooEarly},
}

// day is one month on one day, with the ladder that it was held to.
type day struct{ *judge.Held }

func (found *causes) ofLadders(ctx context.Context, p *book.Product, held []judge.Held) {
	var faulty []day
	unexplained := 0
	for i := range held {
		if d := (day{&held[i]}); d.Missing > 0 && !d.Ladder.Limited() {
			// With no strike on the grid, there is nothing for a hypothesis to explain.
			unexplained += d.Missing
			if d.Strikes[0].Len()+d.Strikes[1].Len() > 0 {
				faulty = append(faulty, d)
			}
		}
	}
	for _, why := range ladderCauses {
		if unexplained == 0 || ctx.Err() != nil {
			return
		}
		t := trial{broken: func() int { return why.breaks(held) }}
		cures := make([]int, len(faulty))
		for i, d := range faulty {
			if missing, applies := why.retry(d); applies && 4*missing <= d.Missing {
				cures[i] = d.Missing - missing
			}
			t.cured += cures[i]
			if cures[i] >= sureBatch {
				t.sure += cures[i]
			}
		}
		explained := found.accept(p, why.cause, t, unexplained)
		i := -1
		faulty = slices.DeleteFunc(faulty, func(day) bool {
			i++
			return cures[i] >= sureBatch || cures[i] > 0 && explained == t.cured
		})
		unexplained -= explained
	}
}

// breaks returns what the first sound ladder to suffer would lack.
func (why ladderCause) breaks(held []judge.Held) int {
	for i := range held {
		if d := (day{&held[i]}); d.Missing == 0 && !d.Ladder.Limited() {
			if missing, applies := why.retry(d); applies && missing > 0 {
				return missing
			}
		}
	}
	return 0
}

// lacking counts the options that a ladder requires, the day lacks, and
// nothing excuses.
func (d day) lacking(l *reference.Ladder, excused func(reference.Step) bool) (n int) {
	for _, listed := range d.Strikes {
		for step := range l.Missing(listed).All() {
			if excused == nil || !excused(step) {
				n++
			}
		}
	}
	return n
}

func (d day) lowest() (lowest reference.Step, found bool) {
	for _, listed := range d.Strikes {
		for step := range listed.All() {
			if !found || step < lowest {
				lowest, found = step, true
			}
			break
		}
	}
	return lowest, found
}

func scaledBy(factor reference.Step) ladderCause {
	message := fmt.Sprintf("Strikes are multiplied by %s.", english.Number(int(factor)))
	return ladderCause{cause{"strikes-scaled", message, judge.StrikeMissing, sureBatch}, func(d day) (missing int, applies bool) {
		for _, listed := range d.Strikes {
			var divided reference.Strikes
			for step := range listed.All() {
				if step%factor != 0 {
					return 0, false
				}
				divided.Add(step / factor)
			}
			missing += d.Ladder.Missing(divided).Len()
		}
		return missing, true
	}}
}

// signsLost needs more than an absence of negative strikes, which dropping them
// gives too: positive ones that the ladder does not call for, or doubled ones.
func signsLost(d day) (int, bool) {
	if lowest, found := d.lowest(); !found || lowest < 0 {
		return 0, false
	}
	mirrored := d.MayRepeat()
	missing := d.lacking(d.Ladder, func(step reference.Step) bool {
		listed := step < 0 && (d.Strikes[0].Has(-step) || d.Strikes[1].Has(-step))
		mirrored = mirrored || listed && !d.Ladder.Band.Has(-step)
		return listed
	})
	return missing, mirrored
}

func sideAbsent(side int, id, message string) ladderCause {
	return ladderCause{cause{id, message, judge.StrikeMissing, sureBatch}, func(d day) (int, bool) {
		return 2 * d.Ladder.Missing(d.Strikes[1-side]).Len(), d.Strikes[side].Len() == 0
	}}
}

// dropped supposes that no strike up to a step survives.
func dropped(upTo reference.Step, message string) ladderCause {
	return ladderCause{cause{"non-positive-strikes-dropped", message, judge.StrikeMissing, 2}, func(d day) (int, bool) {
		lowest, _ := d.lowest()
		return d.lacking(d.Ladder, func(step reference.Step) bool { return step <= upTo }), lowest == upTo+1
	}}
}

func centredTooEarly(d day) (int, bool) {
	calendar := d.Month.Product.Book.Calendar
	return d.recentred(d.settlementOn(calendar.Previous(calendar.Previous(d.Day))))
}

// readAsSameDay supposes that a column whose name does not say which day's price
// it holds has the row's own day's, so that the day before has the right one.
func readAsSameDay(d day) (int, bool) {
	if d.Table.VagueSettle == "" || d.Settle != d.Centre.Price || d.Before == nil {
		return 0, false
	}
	return d.recentred(d.Before.Settle)
}

// roundedUp nudges the settlement, which moves the money only from a midpoint.
func roundedUp(d day) (int, bool) {
	const nudge = -12
	return d.recentred(book.Number(d.Centre.Price.Number.Add(decimal.New(1, nudge))))
}

func (d day) recentred(settle *book.Value) (int, bool) {
	if settle == nil {
		return 0, false
	}
	ladder := judge.LadderAround(d.Listing, settle)
	if ladder == nil || ladder.AtTheMoney == d.Ladder.AtTheMoney {
		return 0, false
	}
	return d.lacking(ladder, nil), true
}

// settlementOn also takes the listing's word.
func (d day) settlementOn(on reference.Date) *book.Value {
	if quote := d.Month.Future.On(on); quote != nil {
		return quote.Price
	}
	return d.Month.OwnSettle(on)
}
