package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	OutsideHours = finding.Declare(finding.Code{
		Name: "outside-hours", Severity: reports.Error, Title: "A trade is outside its venue's hours",
		Explanation: "The trade is timed when its venue, the trading floor or ClearPort, was closed. Both keep New York hours, so their hours in UTC change with daylight saving time.",
		Remedy:      `Check the trade's time, time zone and venue. If the vendor's times have no zone, name the zone in the profile with a line such as "zone: America/Chicago".`,
	})
	earlyExercise = finding.Declare(finding.Code{
		Name: "early-exercise", Severity: reports.Error, Title: "A European option was exercised early",
		Explanation: "A European option can be exercised only on its expiry day, but this exercise has an earlier date.",
		Remedy:      "Check the date of the exercise, and ask the vendor which exercise style it has on record for the product.",
	})
	positionWrong = finding.Declare(finding.Code{
		Name: "position-wrong", Severity: reports.Error, Title: "Exercise gave the wrong position",
		Explanation: "Exercising an option on a future makes the holder of a call long, and the holder of a put short. Exercising a cash-settled option gives no position. The position in this row does not fit those rules.",
		Remedy:      "Check whether the option is a call or a put, and which position the row gives. Ask the vendor to correct whichever is wrong.",
	})
	tradeNotListed = finding.Declare(finding.Code{
		Name: "trade-not-listed", Severity: reports.Warning, Title: "A trade is in an option that is not listed",
		Explanation: "The listing for the trade date has this contract month, but not the call or put that was traded. This finding is a warning.",
		Remedy:      "Check the trade's strike. If the strike is right, ask the vendor why the listing lacks it.",
	})
)

var noVenue = finding.Gap{Reason: "the venue is not known", Needs: "venue"}

var noTradePrices = finding.Gap{Reason: "the trades have no price column", Needs: "price"}

// Trade judges a trade or an exercise, and returns the verdict on its hours.
func Trade(t *book.Trade, to *finding.Ledger) reference.Verdict {
	m := t.Product.Month(t.Month)
	// An evening trade is dated by the clock or by its session, whichever allows it.
	standing := m.Contract.Standing(t.Day)
	if standing != reference.Expired && m.Contract.Standing(t.Session) == reference.Listed {
		standing = reference.Listed
	}
	countDated(m, t.Session, 1, to)
	judgeDate(rowFault(nil, "", &t.Row), m, standing, to)
	judgeTradedStrike(t, m, to)
	if t.Exercise {
		judgeExercise(t, m, to)
		return reference.Unknown
	}
	judgeTradedPrice(t, to)
	return judgeHours(t, to)
}

func judgeTradedStrike(t *book.Trade, m *book.Month, to *finding.Ledger) {
	step, onGrid := judgeGrid(&t.Row, to)
	if t.Strike != nil && gridIsAll(t.Product, t.Rules) {
		count(to.Clause(t.Product.Product, reference.TopicStrikes).On(t.Session), 1, t.Rules.GridFooting(), to)
	}
	switch topic := t.Rules.StrikeTopic(false); {
	case !onGrid:
	case !t.Rules.AllowsSign(step):
		to.Rely(readings.PositiveStrikes)
		notPositive(rowFault(strikeNotPositive, topic, &t.Row), to)
	case !t.Exercise && lacks(m.On(t.Session), t.Side, step) && (m.On(t.Day) == nil || lacks(m.On(t.Day), t.Side, step)):
		to.Rely(readings.StrayStrikes)
		f := rowFault(tradeNotListed, topic, &t.Row)
		f.Actual = "traded"
		to.Say(f, "a listed strike", "traded, but the day's listing lacks it")
	}
}

// lacks reports whether a listing, which may be nil, is full and has no such option.
func lacks(l *book.Listing, side reference.Side, step reference.Step) bool {
	return l != nil && l.Full && (side == reference.Put || !l.Strikes[0].Has(step)) && (side == reference.Call || !l.Strikes[1].Has(step))
}

func judgeTradedPrice(t *book.Trade, to *finding.Ledger) {
	verdict := judgePrice(&t.Row, t.Buyer, t.Seller, to)
	switch c, footing := to.Clause(t.Product.Product, reference.TopicPrices).On(t.Session), t.Rules.Footing("tick"); {
	case t.Rules.Stated().Tick.IsZero():
	case !t.Table.Columns.Has(book.Price):
		c.NotChecked(1, noTradePrices)
	case t.Price == nil:
		c.NotChecked(1, blankPrice)
	case verdict == reference.Unknown && footing.Grade != reference.NotKnown:
		c.NotChecked(1, unknownParties)
	default:
		countPriced(c, 1, t.Table, footing, to)
	}
}

func judgeHours(t *book.Trade, to *finding.Ledger) reference.Verdict {
	p := t.Product
	if p.Clause(reference.TopicHours) == "" {
		return reference.Unknown
	}
	c := to.Clause(p.Product, reference.TopicHours).On(t.Session)
	verdict, why := p.Open(t.Venue, t.Time)
	if verdict == reference.Unknown {
		c.NotChecked(1, noVenue)
		return verdict
	}
	c.Checked(1)
	to.Rely(readings.BusinessDay, readings.Hours)
	if verdict == reference.Forbidden {
		f := rowFault(OutsideHours, reference.TopicHours, &t.Row)
		f.Field, f.Actual = book.Time.String(), p.Local(t.Time).Format("Mon 2006-01-02 15:04:05 MST")
		expected := "within " + string(t.Venue) + " hours"
		to.Say(f, expected, fmt.Sprintf("traded on %s, should be %s", f.Actual, expected), why)
	}
	return verdict
}

// judgeExercise does not stand in for a listing's expiry or style.
func judgeExercise(t *book.Trade, m *book.Month, to *finding.Ledger) {
	p, expiry := t.Product.Product, m.Contract.Expiry
	verdict := m.Contract.MayExercise(t.Day)
	if t.Rules.Stated().ExerciseStyle == "" {
		to.Rely(readings.PowerTerms)
	} else if verdict != reference.Unknown {
		to.Clause(p, reference.TopicExpiry).On(t.Session).Compared(1)
	}
	if verdict == reference.Forbidden && t.Day < expiry.Day {
		f := rowFault(earlyExercise, reference.TopicExpiry, &t.Row)
		f.Actual, f.Mild = t.Day.String(), isWeak(expiry.Footing) || isWeak(t.Rules.Footing("exercise_style"))
		to.Add(f, func() finding.Words {
			return expiryWords(expiry, m.OwnLastDay, expiry.Day.String(), fmt.Sprintf("exercised on %s, before expiry on %s", t.Day, expiry.Day))
		})
	}
	expected, footing := t.Rules.Position(t.Side), t.Rules.Footing("settlement_type")
	if t.Position == nil || t.Side == "" || expected == "" {
		return
	}
	if c := to.Clause(p, reference.TopicType).On(t.Session); t.Rules.Stated().ExerciseStyle == "" {
		count(c, 1, footing, to) // With no style, what exercise delivers is the main term.
	} else {
		c.Compared(1)
	}
	if t.Position.Text != expected {
		f := rowFault(positionWrong, reference.TopicType, &t.Row)
		f.Field, f.Actual, f.Mild = book.Position.String(), t.Position.Text, isWeak(footing)
		to.Say(f, expected, fmt.Sprintf("position after exercise is %s, should be %s", t.Position, expected))
	}
}
