package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
)

var (
	onlyExpiryDay = finding.Gap{Reason: "no new strike is required on expiry day"}
	farFromMoney  = finding.Gap{Reason: "on expiry day no strike is near the money, and the day before's ladder is not known", Needs: "--settlements"}
)

// judgeExpiryDay holds a listing to the ladder of the day before, unless it meets
// the day's own (R15). It returns the strikes that it reports.
func judgeExpiryDay(l *book.Listing, centre Centre, topic reference.Topic, to *finding.Ledger) (missing [2]reference.Strikes) {
	p, c := l.Month.Product, to.Clause(l.Month.Product.Product, topic).On(l.Day)
	to.Rely(readings.NoStrikesAtExpiry)
	c.Idle(onlyExpiryDay)
	var own *reference.Ladder
	if centre.Price != nil {
		own = LadderAround(l, centre.Price)
	}
	eve := p.On(l.Day).Before
	old := ladderOn(l.Month, eve)
	switch {
	case own != nil && lacking(l, own) == 0:
	case old == nil:
		judgeLength(l, topic, to)
		if own != nil && own.Band.Minus(l.Strikes[0].Union(l.Strikes[1])).Len() == own.Band.Len() {
			c.NotChecked(int(l.Rows), farFromMoney)
		}
	default:
		for side, listed := range l.Strikes {
			missing[side] = old.Missing(listed)
			if l.Before != nil {
				missing[side] = missing[side].Minus(old.Missing(l.Before.Strikes[side])) // Those were reported on that day.
			}
			for step := range missing[side].All() {
				f := missingStrike(l, topic, side, step)
				to.Say(&f, "listed", "required, but not listed", fmt.Sprintf("It was required on %s, with %s at the money, and stays listed through expiry day.", eve, p.StrikeAt(old.AtTheMoney)))
			}
		}
		judgeLength(l, topic, to)
	}
	return missing
}

// ladderOn returns the strikes that a month surely had to have on a day, or nil.
func ladderOn(m *book.Month, day reference.Date) *reference.Ladder {
	before := m.Product.Book.Calendar.Previous(day)
	settle, rules := m.OwnSettle(before), m.Product.RulesFor(day, m.ID, 0)
	if quote := m.Future.On(before); quote != nil && quote.Disputed {
		return nil
	} else if quote != nil {
		settle = quote.Price
	}
	if settle == nil || m.Contract.Stage(day) != reference.LaterDay || m.Contract.Standing(day) != reference.Listed || !rules.HasLadder(false) || rules.NewStrikesPerDay != 0 {
		return nil
	}
	if atTheMoney, ok := rules.AtTheMoney(settle); ok {
		return rules.Ladder(atTheMoney, false)
	}
	return nil
}
