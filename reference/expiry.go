package reference

import "fmt"

// Expiry is the day on which a contract month expires, and how it was found.
type Expiry struct {
	Day     Date     // zero if the chapter has no rule that applies
	Working []string // sentences for a reader
}

// expiry applies 902A.01, or rule 02 of a basis chapter, as r knows it.
func (r *Rules) expiry(month ContractMonth, underlyingLastDay Date) Expiry {
	if fixed := r.months[month].Expiry; fixed != 0 { // R4
		return Expiry{fixed, []string{fmt.Sprintf("A resolution fixes this month's expiry on %s.", fixed.inWords())}}
	}
	if r.ExpiryFollowsUnderlying && underlyingLastDay != 0 { // R2
		return Expiry{underlyingLastDay, []string{fmt.Sprintf("The option expires with its underlying, whose last day is given as %s.", underlyingLastDay.inWords())}}
	}
	if r.Earlier == nil {
		return r.countBack(month)
	}
	// A new rule governs only the contracts that had not expired by its date.
	before := r.Earlier.expiry(month, underlyingLastDay)
	if r.ExpiryBusinessDay == r.Earlier.ExpiryBusinessDay || before.Day != 0 && before.Day < r.Since {
		return before
	}
	e := r.countBack(month)
	e.Working = append(e.Working, fmt.Sprintf("The rule is as amended from %s: %s", r.Since, r.source))
	return e
}

func (r *Rules) countBack(month ContractMonth) Expiry {
	if r.ExpiryBusinessDay == 0 {
		return Expiry{}
	}
	calendar := r.product.calendar
	e := Expiry{Day: month.Start()}
	for range r.ExpiryBusinessDay {
		e.Day = calendar.Previous(e.Day)
	}
	for day := e.Day; day != month.Start(); day++ {
		if !calendar.IsBusinessDay(day) && !day.IsWeekend() {
			e.Working = append(e.Working, fmt.Sprintf("%s is %s, so it is not counted.", day.inWords(), calendar.Closure(day)))
		}
	}
	e.Working = append(e.Working, fmt.Sprintf("The %s business day of %s is %s.",
		fromEnd(r.ExpiryBusinessDay), (month-1).Start().Time().Format("January"), e.Day.inWords()))
	return e
}

func fromEnd(n int) string {
	if word, ok := map[int]string{1: "last", 2: "second-to-last", 3: "third-to-last"}[n]; ok {
		return word
	}
	return fmt.Sprintf("%dth-to-last", n)
}
