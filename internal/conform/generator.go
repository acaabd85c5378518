package conform

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/strikelist"
	"rulecheck/reference"
	"rulecheck/reports"
)

// dials are the numbers that a question is made from. Nearer zero is simpler.
type dials [4]int

const (
	monthDial = iota
	dayDial
	priceDial
	otherDial
)

func randomDials(r *rand.Rand) dials {
	return dials{monthDial: r.IntN(360), dayDial: r.IntN(40), priceDial: r.IntN(2001) - 1000, otherDial: r.IntN(2000)}
}

// subject is a clause and a way to write a question about it.
type subject struct {
	product *reference.Product
	topic   reference.Topic
	write   func(generator) []string
}

// examinable lists the subjects for the clauses in a report.
func examinable(book *reference.Rulebook, r *reports.Report) (all []subject) {
	for _, p := range book.Traded() {
		rules := p.Latest()
		add := func(topic reference.Topic, stated bool, write func(generator) []string) {
			if stated && slices.ContainsFunc(r.Clauses, func(c reports.Clause) bool { return c.Clause == p.Clause(topic) }) {
				all = append(all, subject{p, topic, write})
			}
		}
		expires := p.IsWeekly() || p.Contract(firstMonth(p), reference.Facts{}).Expiry.Day != 0
		add(reference.TopicExpiry, expires, generator.expiry)
		add(reference.TopicExpiry, expires, generator.businessDay)
		add(reference.TopicUnderlyingExpiry, p.FutureExpiry(firstMonth(p)).Day != 0, generator.futureExpiry)
		add(reference.TopicExpiry, expires && rules.ExerciseStyle != "", generator.exercise)
		add(reference.TopicMonths, p.IsWeekly(), generator.weeklyExists)
		add(reference.TopicType, p.IsWeekly() && p.Underlying != "", generator.weeklyFuture)
		add(reference.TopicHours, rules.FloorOpen != "" && rules.ClearPortOpen != "", generator.hours)
		add(reference.TopicValue, !rules.ContractSize.IsZero() && !rules.StrikeIncrement.IsZero(), generator.value)
		add(reference.TopicPrices, !rules.Tick.IsZero(), generator.price)
		add(reference.TopicFirstStrikes, rules.HasLadder(true), generator.atTheMoney)
		add(reference.TopicFirstStrikes, rules.HasLadder(true), func(g generator) []string { return g.ladder(true) })
		add(reference.TopicStrikes, rules.HasLadder(false), func(g generator) []string { return g.ladder(false) })
	}
	return all
}

// generator writes the steps of one question, with the reference's answer.
type generator struct {
	book    *reference.Rulebook
	product *reference.Product
	dials   dials
}

func inWords(day reference.Date) string { return day.Time().Format("Monday 2 January 2006") }

func monthInWords(month reference.ContractMonth) string {
	return month.Start().Time().Format("January 2006")
}

// firstMonth is the earliest that is asked about. Every current term is known by
// then, whether from its source or from a resolution that brings it up to date.
func firstMonth(p *reference.Product) reference.ContractMonth {
	month := reference.NewContractMonth(2011, time.January)
	for _, c := range p.Citations() {
		month = max(month, c.From.Month()+3, p.Latest().Since.Month()+4)
	}
	return max(month, p.Latest().FirstTradeDate.Month()+1)
}

// month passes over any weekly that is not listed, or may not be.
func (g generator) month() (month reference.ContractMonth, name string) {
	const longestSearch = 120 // A chapter of the user's may leave a code in doubt every month.
	month = firstMonth(g.product) + reference.ContractMonth(g.dials[monthDial])
	for end := month + longestSearch; month < end && g.product.Contract(month, reference.Facts{}).Omission != nil; {
		month++
	}
	return month, monthInWords(month)
}

// day counts back from the start of the month, so that it is often near expiry.
func (g generator) day() reference.Date {
	month, _ := g.month()
	if g.product.IsWeekly() { // It expires within its month.
		month++
	}
	return month.Start() - reference.Date(g.dials[dayDial])
}

// settle moves in tenths of a strike, so that midpoints are common.
func (g generator) settle() decimal.Decimal {
	rules, tenths := g.product.Latest(), g.dials[priceDial]
	if rules.PositiveStrikesOnly {
		tenths = max(tenths, -tenths)
	}
	return rules.StrikeIncrement.Mul(decimal.New(int64(tenths), -1))
}

func (g generator) expiry() []string {
	month, name := g.month()
	return expiresOn(name+" contract", g.product.Contract(month, reference.Facts{}).Expiry)
}

// weeklyExists asks about any month of a weekly, unless the answer is in doubt.
func (g generator) weeklyExists() []string {
	month := firstMonth(g.product) + reference.ContractMonth(g.dials[monthDial])
	omission := g.product.Contract(month, reference.Facts{}).Omission
	if omission == nil || omission.Grade != reference.Firm {
		month, _ = g.month()
	}
	c := g.product.Contract(month, reference.Facts{})
	day := cmp.Or(c.Expiry.Day, g.book.Calendar().Next(month.Start()))
	can := english.Choose(c.Standing(day) == reference.Listed, "can", "cannot")
	return []string{fmt.Sprintf("Then the %s contract %s be listed on %s", monthInWords(month), can, inWords(day))}
}

func (g generator) weeklyFuture() []string {
	month, name := g.month()
	return []string{fmt.Sprintf("Then the %s contract is on the %s future", name, monthInWords(g.product.UnderlyingMonth(month)))}
}

func (g generator) futureExpiry() []string {
	month, name := g.month()
	return expiresOn(name+" future", g.product.FutureExpiry(month))
}

func expiresOn(what string, e reference.Expiry) []string {
	step := fmt.Sprintf("Then the %s expires on %s", what, inWords(e.Day))
	for _, other := range e.Others {
		step += " or " + inWords(other)
	}
	return []string{step}
}

func (g generator) businessDay() []string {
	return []string{fmt.Sprintf("Then the exchange is %s on %s", english.Choose(g.book.Calendar().IsBusinessDay(g.day()), "open", "closed"), inWords(g.day()))}
}

func (g generator) exercise() []string {
	month, name := g.month()
	c := g.product.Contract(month, reference.Facts{})
	if c.Expiry.Others != nil { // The answer would depend on which date the engine takes.
		return g.expiry()
	}
	verdict := c.MayExercise(g.day())
	return []string{fmt.Sprintf("Then the %s contract %s be exercised on %s", name, english.Choose(verdict == reference.Allowed, "can", "cannot"), inWords(g.day()))}
}

// hours asks about a quarter hour or the second after it.
func (g generator) hours() []string {
	dial := g.dials[otherDial]
	when := g.day().Time().Add(time.Duration(dial/4%96)*15*time.Minute + time.Duration(dial/2%2)*time.Second)
	venue := reference.Venue(english.Choose(dial%2 == 0, string(reference.Floor), string(reference.ClearPort)))
	verdict, _ := g.product.Open(venue, when)
	state := english.Choose(verdict == reference.Allowed, "open", "closed")
	// R20 leaves the evenings on each side of a holiday to the exchange.
	local, calendar := reference.NewDate(g.product.Local(when).Date()), g.book.Calendar()
	holiday := func(day reference.Date) bool {
		return !calendar.IsBusinessDay(day) && !day.IsWeekend()
	}
	if state == "open" && g.product.TradeDate(when) != local && (holiday(local) || holiday(local+1)) {
		state = "open or closed"
	}
	return []string{fmt.Sprintf("Then %s is %s at %s UTC on %s", english.Choose(venue == reference.Floor, "the floor", "ClearPort"), state, when.Format(time.TimeOnly), inWords(g.day()))}
}

func (g generator) value() []string {
	rules, dial := g.product.Latest(), g.dials[otherDial]
	strike := rules.StrikeIncrement.Mul(decimal.NewFromInt(int64(dial / 4 % 100 * (1 - dial/2%2*2))))
	value, _ := rules.CashValue(reference.Side(english.Choose(dial%2 == 0, "C", "P")), strike, g.settle())
	return []string{fmt.Sprintf("Then a %s struck at %s pays $%s on a final settlement of %s",
		english.Choose(dial%2 == 0, "call", "put"), exact.Dollars(strike), exact.Dollars(value), exact.Dollars(g.settle()))}
}

// price moves in quarters of a tick, which takes in the cabinet price.
func (g generator) price() []string {
	rules, dial := g.product.Latest(), g.dials[otherDial]
	quarters := max(g.dials[priceDial], -g.dials[priceDial])
	if dial/4%2 == 1 {
		quarters %= 4
	}
	price := rules.Tick.Mul(decimal.New(25*int64(quarters+1), -2))
	buyer, seller := english.Choose(dial%2 == 0, "open", "close"), english.Choose(dial/2%2 == 0, "open", "close")
	verdict := rules.ValidPrice(price, reference.Effect(buyer), reference.Effect(seller))
	return []string{fmt.Sprintf("Then a price of %s is %s when the buyer %ss and the seller %ss", exact.Dollars(price), english.Choose(verdict == reference.Allowed, "valid", "invalid"), buyer, seller)}
}

func (g generator) atTheMoney() []string {
	step, _ := g.product.Latest().AtTheMoney(g.settle())
	return []string{fmt.Sprintf("Then a settlement of %s puts the money at %s", exact.Dollars(g.settle()), exact.Dollars(g.product.Grid().Strike(step)))}
}

func (g generator) ladder(firstDay bool) []string {
	month, name := g.month()
	day := g.book.Calendar().Next((month - 3).Start())
	rules := g.product.On(day)
	atTheMoney, _ := rules.AtTheMoney(g.settle())
	l := rules.Ladder(atTheMoney, firstDay)
	list := func(s reference.Strikes) string { return strikelist.OfSteps(g.product.Grid(), s) }
	// R13 lets a first day's ladder go on below zero.
	cutAtZero := l.Wings != nil && l.Wings[0].Usual.Len() < rules.WingStrikes
	steps := []string{
		fmt.Sprintf("And the %s contract %s on %s", name, english.Choose(firstDay, "opens", "is trading"), inWords(day)),
		fmt.Sprintf("And the underlying settled at %s on the business day before", exact.Dollars(g.settle())),
		"Then puts and calls are listed at " + english.Choose(firstDay && !cutAtZero, "exactly:", "least:"),
		"  | part | strikes | or instead |",
		fmt.Sprintf("  | band | %s | |", list(l.Band)),
	}
	if l.Optional.Len() > 0 {
		steps = append(steps, fmt.Sprintf("  | below (optional) | %s | |", list(l.Optional)))
	}
	for _, tier := range l.Tiers {
		steps = append(steps, fmt.Sprintf("  | tier | %s | |", list(tier)))
	}
	for _, wing := range l.Wings {
		steps = append(steps, fmt.Sprintf("  | wing | %s | %s |", list(wing.Usual), list(wing.Alternative)))
	}
	return steps
}
