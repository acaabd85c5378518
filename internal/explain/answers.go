package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/strikelist"
	"rulecheck/reference"
)

// Expiries gives the expiry of each month, with the working. For a family it
// gives that of each weekly.
func Expiries(p *reference.Product, months []string) (string, error) {
	var t text
	for _, name := range months {
		partial, err := cell.Style{}.Month(name)
		if err != nil {
			return "", fmt.Errorf("%q is not a contract month; write it like 2011-06", name)
		}
		month, err := partial.Resolve(0)
		if err != nil {
			return "", fmt.Errorf("%q needs a year from 1990 to 2199; write it like 2011-06", name)
		}
		products := p.Weeklies()
		if products == nil {
			products = []*reference.Product{p}
		}
		for _, one := range products {
			if err := t.expiry(one, month); err != nil {
				return "", err
			}
		}
	}
	return t.String(), nil
}

func (t *text) expiry(p *reference.Product, month reference.ContractMonth) error {
	c, name := p.Contract(month, reference.Facts{}), p.Code+" "+month.Start().Time().Format("January 2006")
	switch {
	case c.Omission != nil && c.Standing(0) == reference.NotListed:
		t.line("not listed  %s, by %s", name, p.Clause(reference.TopicMonths))
		t.wrap(c.Omission.Why)
		if c.Omission.Grade == reference.Weak {
			t.wrap("That rests on a weak source, so a feed that lists it only gets a warning (R37).")
		}
		return nil
	case c.Expiry.Footing.Grade == reference.NotKnown:
		return fmt.Errorf("the expiry of %s %s is not known, since %s; a resolution can give it", p.Code, month, c.Expiry.Footing.Why)
	case c.Expiry.Day == 0:
		return fmt.Errorf("chapter %s states no expiry rule; add expiry or expiry_business_day to it", p.Chapter)
	}
	t.line("%s  %s, by %s", c.Expiry.Day, name, p.Clause(reference.TopicExpiry))
	for _, sentence := range c.Expiry.Working {
		t.wrap(sentence)
	}
	if c.Omission != nil {
		t.wrap(c.Omission.Why + " So a feed may also leave it out.")
	}
	t.caution(c.Expiry.Footing)
	if p.Latest().ExpiryFollowsUnderlying {
		t.wrap(fmt.Sprintf("The option expires with %s. Unless a resolution or a feed gives that day, it is assumed (R2).", p.Underlying))
	}
	if c.Standing(0) == reference.TooEarly {
		t.wrap(fmt.Sprintf("This month was never listed: the product's first was %s.", p.Latest().FirstMonth))
	}
	return nil
}

func (t *text) caution(f reference.Footing) {
	if f.Grade == reference.Weak {
		t.wrap("A feed that differs only gets a warning, since " + f.Why + " (R30).")
	}
}

// ladderRules returns the rules of a day. With no day they are the latest, or
// else those of the last day on which the ladder is known, which it names.
func ladderRules(p *reference.Product, day reference.Date) (rules *reference.Rules, lastKnown reference.Date) {
	if day != 0 {
		return p.On(day), 0
	}
	for _, c := range p.Citations() {
		if slices.Contains(c.Terms, "strikes_each_side") && p.Latest().LadderFooting().Grade == reference.NotKnown {
			return p.On(c.To), c.To
		}
	}
	return p.Latest(), 0
}

// Ladder gives the strikes required around a settlement, with the working.
// With the zero day it uses the latest rules.
func Ladder(p *reference.Product, day reference.Date, settle decimal.Decimal, firstDay bool) (string, error) {
	rules, lastKnown := ladderRules(p, day)
	if f := rules.LadderFooting(); f.Grade == reference.NotKnown {
		return "", fmt.Errorf("%s's ladder is not known for that day, since %s; state it in a resolution, as docs/reference/options.md shows", p.Code, f.Why)
	}
	if !rules.HasLadder(firstDay) {
		return "", fmt.Errorf("chapter %s does not say how many strikes to list on such a day; add strikes_each_side or first_day_above to it", p.Chapter)
	}
	step, ok := rules.AtTheMoney(settle)
	if !ok {
		return "", fmt.Errorf("a settlement of %s is beyond the strike grid; check its scale", settle)
	}
	l, grid := rules.Ladder(step, firstDay), p.Grid()
	money, all := grid.Strike(step), l.Expected(reference.Strikes{})
	var t text
	t.line("At the money: %s  (%s, by %s)", exact.Dollars(money), p.Code, p.Clause(l.Topic))
	if lastKnown != 0 {
		t.wrap(fmt.Sprintf("This is the ladder as it stood on %s. No later one is known, so no later feed is held to it (R30). A resolution that states one needs both strike_increment and strikes_each_side.", lastKnown))
	}
	t.caution(rules.LadderFooting())
	if gap := settle.Sub(money); gap.Add(gap).Equal(rules.StrikeIncrement) {
		t.wrap(fmt.Sprintf("%s is midway between %s and %s, and a midpoint goes to the lower strike (R6).", exact.Dollars(settle), exact.Dollars(money), exact.Dollars(money.Add(rules.StrikeIncrement))))
	} else {
		t.wrap(fmt.Sprintf("It is the multiple of %s nearest to %s.", exact.Dollars(rules.StrikeIncrement), exact.Dollars(settle)))
	}
	t.line("\nRequired as puts and as calls: %s", english.Count(all.Len(), "strike"))
	t.wrap("band: " + strikelist.OfSteps(grid, l.Band))
	for i, wing := range l.Wings {
		t.wrap(fmt.Sprintf("%s wing: %s, or instead %s (R10)", []string{"lower", "upper"}[i], strikelist.OfSteps(grid, wing.Usual), strikelist.OfSteps(grid, wing.Alternative)))
	}
	for i, tier := range rules.Tiers() {
		t.wrap(fmt.Sprintf("tier at %s: %s (R35)", exact.Dollars(tier.Increment), strikelist.OfSteps(grid, l.Tiers[i])))
	}
	if !rules.LowestRequiredStrike.IsZero() {
		t.wrap(fmt.Sprintf("No strike below %s is required.", exact.Dollars(rules.LowestRequiredStrike)))
	} else if rules.OnlyPositiveRequired {
		t.wrap("No strike at or below zero is required (R35).")
	}
	if l.Optional.Len() > 0 {
		t.wrap("accepted too: " + strikelist.OfSteps(grid, l.Optional) + " (R8)")
	}
	if rules.PositiveStrikesOnly && (l.Reaches(0) || l.Wings != nil && l.Wings[0].Usual.Len() < rules.WingStrikes) {
		t.wrap("Strikes at or below zero are left out (R13).")
	}
	var strikes []string
	for step := range all.All() {
		strikes = append(strikes, exact.Dollars(grid.Strike(step)))
	}
	t.line("")
	t.wrap(strings.Join(strikes, " "))
	return t.String(), nil
}
