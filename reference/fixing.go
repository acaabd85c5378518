package reference

import (
	"cmp"
	"fmt"
	"slices"
)

// fixing is a month's dates as the resolutions up to some number have fixed them.
type fixing struct {
	option, future fixedDay
	firstDay       Date
	number         int
}

// fixedDay is what resolutions say of one last day. Either date may be zero.
type fixedDay struct {
	day     Date
	tooLate Date // a day that had passed when it was named for a month still alive (R23)
}

// fixed returns the dates that the resolutions up to r have fixed for a month.
func (r *Rules) fixed(month ContractMonth) fixing {
	for _, f := range slices.Backward(r.product.fixed[month]) {
		if f.number <= r.number {
			return f
		}
	}
	return fixing{}
}

// fix records a month's dates from r on, before r is adopted. Those that it
// leaves out stay as they were.
func (r *Rules) fix(facts monthFacts) {
	p, f := r.product, r.fixed(facts.Month)
	f.number, f.firstDay = r.number, cmp.Or(facts.FirstDay, f.firstDay)
	if facts.Expiry != 0 {
		f.option = f.option.movedTo(facts.Expiry, r.Since, func() Expiry { return r.Earlier.expiry(facts.Month, Facts{}) })
	}
	if facts.UnderlyingExpiry != 0 {
		f.future = f.future.movedTo(facts.UnderlyingExpiry, r.Since, func() Expiry { return p.FutureExpiry(facts.Month) })
	}
	p.fixed[facts.Month] = append(p.fixed[facts.Month], f)
}

// movedTo ends no live month in the past (R23). For a month that had ended
// already, an earlier day is a record of what happened, and stands.
func (f fixedDay) movedTo(day, effective Date, before func() Expiry) fixedDay {
	if day < effective && before().Day >= effective {
		return fixedDay{f.day, day}
	}
	return fixedDay{day: day}
}

func (f fixedDay) expiry() Expiry {
	return Expiry{Day: f.day, Basis: ByResolution, Working: []string{fmt.Sprintf("A resolution fixes this month's expiry on %s.", f.day.inWords())}}
}

// alsoAccept lets a day that was named too late pass beside the one that stands.
func (f fixedDay) alsoAccept(e Expiry) Expiry {
	if f.tooLate != 0 {
		e.accept(f.tooLate, "R23", "since a resolution names it; but it had passed by then, so the month keeps its date")
	}
	return e
}
