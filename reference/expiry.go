package reference

import (
	"fmt"
	"slices"
)

// Expiry is the day on which a contract month expires, and how it was found.
type Expiry struct {
	Day     Date     // zero if the chapter has no rule that applies
	Working []string // sentences for a reader
	Basis   Basis
	Others  []Date  // dates that pass too; the working says why
	Footing Footing // of the rule; where it is NotKnown, Day is zero
	// Readings names the readings, such as "R31", under which the Others pass.
	Readings []string

	outdated []outdatedDay // those of Others that ignore a new holiday
}

// outdatedDay is a date that was right until a holiday was made known (R31).
type outdatedDay struct{ day, since Date }

// OutdatedSince returns the day from which a date that passes has ignored a
// known holiday (R31). It is zero for any other date.
func (e Expiry) OutdatedSince(shown Date) Date {
	for _, old := range e.outdated {
		if old.day == shown {
			return old.since
		}
	}
	return 0
}

// Accepts reports whether a day is the expiry, or passes as it.
func (e Expiry) Accepts(day Date) bool { return day == e.Day || slices.Contains(e.Others, day) }

func (e *Expiry) accept(day Date, reading, why string) {
	e.Others = append(e.Others, day)
	e.Readings = append(e.Readings, reading)
	e.Working = append(e.Working, fmt.Sprintf("%s passes too, %s (%s).", day.inWords(), why, reading))
}

// last returns the latest of the days that pass.
func (e Expiry) last() Date { return slices.Max(append([]Date{e.Day}, e.Others...)) }

// Basis is what an expiry rests on.
type Basis int

// The bases of an expiry.
const (
	ByRule        Basis = iota // the chapter's rule, as amended
	ByAssumption               // the underlying's last day as R2 assumes it
	ByResolution               // a date that a resolution fixes for the month
	ByUnderlying               // the underlying's last day as the Facts give it
	ByPublication              // a date that the exchange published against its own rule
)

// published is a date that departs from the rule (R32).
type published struct {
	Month            ContractMonth `json:"month"`
	Expiry           Date          `json:"expiry,omitempty" doc:"The option's last day."`
	UnderlyingExpiry Date          `json:"underlying_expiry,omitempty" doc:"The last day of the future of this month."`
	Source           string        `json:"source"`
	Weak             bool          `json:"weak,omitempty" doc:"If true, the source of this date is weak, so the date that the rule gives is also accepted."`
}

// expiry applies a chapter's expiry rule, as r knows it.
func (r *Rules) expiry(month ContractMonth, facts Facts) Expiry {
	var e Expiry
	fixed := r.fixed(month).option
	switch {
	case fixed.day != 0: // R4
		e = fixed.expiry()
	case r.ExpiryFollowsUnderlying && facts.UnderlyingLastDay != 0:
		e = r.optionByRule(month, facts, variant{})
	default:
		e = r.withOthers(month, r.product.FirstDay(month, facts.FirstDay), func(v variant) Expiry {
			return r.asAmended(func(r *Rules) Expiry { return r.optionByRule(month, facts, v) })
		})
		e = r.product.orDayAfterHoliday(e, month)
	}
	return fixed.alsoAccept(e)
}

func (r *Rules) optionByRule(month ContractMonth, facts Facts, v variant) Expiry {
	if day := facts.UnderlyingLastDay; r.ExpiryFollowsUnderlying && day != 0 { // R2
		return Expiry{Day: day, Basis: ByUnderlying, Working: []string{fmt.Sprintf("The option expires with its underlying, whose last day is given as %s.", day.inWords())}}
	}
	var e Expiry
	if r.ExpiryBusinessDay != 0 {
		e = r.ifKnown("expiry_business_day", r.countBack(month, v))
	} else {
		e = r.ifKnown("expiry", r.follow(r.optionRule, month, v))
	}
	if r.ExpiryFollowsUnderlying {
		e.Basis = ByAssumption
	}
	return r.product.orPublished(e, month, v, func(p published) Date { return p.Expiry })
}

// FutureExpiry returns the last day of the underlying future of a month. Its
// Day is zero if the chapter has no rule for it.
func (p *Product) FutureExpiry(month ContractMonth) Expiry {
	fixed := p.latest.fixed(month).future
	if fixed.day != 0 {
		return fixed.alsoAccept(fixed.expiry())
	}
	return fixed.alsoAccept(p.latest.withOthers(month, 0, func(v variant) Expiry {
		return p.latest.asAmended(func(r *Rules) Expiry { return r.futureExpiry(month, v) })
	}))
}

func (r *Rules) futureExpiry(month ContractMonth, v variant) Expiry {
	if fixed := r.fixed(month).future; fixed.day != 0 {
		return fixed.expiry()
	}
	e := r.ifKnown("underlying_expiry", r.follow(r.futureRule, month, v))
	return r.product.orPublished(e, month, v, func(p published) Date { return p.UnderlyingExpiry })
}

// ifKnown withholds a date that falls outside those for which its rule is known (R30).
func (r *Rules) ifKnown(term string, e Expiry) Expiry {
	if e.Day != 0 {
		e.Footing = e.Footing.worse(r.footingOn(term, e.Day))
	}
	if e.Footing.Grade == NotKnown {
		e.Day = 0
	}
	return e
}

func (p *Product) orPublished(e Expiry, month ContractMonth, v variant, date func(published) Date) Expiry {
	for _, one := range p.published {
		if day := date(one); one.Month == month && day != 0 && (!one.Weak || v.weakDates) {
			return Expiry{Day: day, Basis: ByPublication, Working: append(e.Working, fmt.Sprintf("But the published date is %s (%s).", day.inWords(), one.Source))}
		}
	}
	return e
}

// asAmended picks the rule that governs a month. A new one neither revives a
// month nor ends one in the past (R23).
func (r *Rules) asAmended(byRule func(*Rules) Expiry) Expiry {
	r = r.product.history[r.expiryRules]
	if r.Earlier == nil {
		return byRule(r)
	}
	before, e := r.Earlier.asAmended(byRule), byRule(r)
	switch old := byRule(r.Earlier); {
	case e.Day == old.Day && e.Footing == old.Footing, before.Day != 0 && before.Day < r.Since:
		return before
	case e.Day < r.Since && (before.Day != 0 || before.Footing.Grade == NotKnown):
		before.Working = append(before.Working, fmt.Sprintf("The rule as amended from %s would give a day that had passed by then, so it does not apply.", r.Since))
		return before
	}
	e.Working = append(e.Working, fmt.Sprintf("The rule is as amended from %s: %s", r.Since, r.source))
	return e
}

// withOthers adds the dates that the other variants give.
func (r *Rules) withOthers(month ContractMonth, firstDay Date, find func(variant) Expiry) Expiry {
	e := find(variant{})
	try := func(v variant, reading, why string) {
		if day := find(v).Day; e.Day != 0 && day != 0 && !e.Accepts(day) {
			e.accept(day, reading, why)
			if v.knownOn != 0 {
				e.outdated = append(e.outdated, outdatedDay{day, v.knownOn + 1})
			}
		}
	}
	if r.product.published != nil {
		try(variant{weakDates: true}, "R32", "since a published date for this month departs from the rule")
	}
	if r.ListedMonthsAhead != 0 {
		listed := max(firstDay, (month - ContractMonth(r.ListedMonthsAhead)).Start())
		for _, announced := range slices.Backward(r.product.calendar.announcements()) {
			if listed < announced {
				try(variant{knownOn: announced - 1}, "R31", fmt.Sprintf("since it was right under the holidays known before %s, when the month may already have been listed", announced))
			}
		}
	}
	return e
}

func (r *Rules) countBack(month ContractMonth, v variant) Expiry {
	c := count{Expiry: Expiry{Day: month.Start()}, calendar: r.product.calendar}
	c.calendar.knownOn = v.knownOn
	c.back(r.ExpiryBusinessDay)
	c.say("The %s business day of %s is %s.", fromEnd(r.ExpiryBusinessDay), (month - 1).name(), c.Day.inWords())
	return c.Expiry
}

func fromEnd(n int) string {
	if word, ok := map[int]string{1: "last", 2: "second-to-last", 3: "third-to-last"}[n]; ok {
		return word
	}
	return fmt.Sprintf("%dth-to-last", n)
}
