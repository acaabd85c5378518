package diagnose

import (
	"slices"
	"time"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/judge"
	"rulecheck/reference"
)

var unmarkedWeeklies = cause{
	id: "weeklies-unmarked", code: judge.ExpiryWrong,
	message: `The wrong expiries are a run of Fridays, so the rows are likely weeklies under the monthly option's code. ` +
		`If a column marks them, add profile lines such as "columns: {label: Cycle}" and "values: {label: {W: weekly}}".`,
}

// ofWeeklies explains the wrong expiries that fall within a run of Fridays, and
// returns the rest. A run may skip a week, for a holiday or the monthly option.
func (found *causes) ofWeeklies(p *book.Product, wrong []judge.WrongExpiry) []judge.WrongExpiry {
	const week = 7
	var fridays []reference.Date
	for _, w := range wrong {
		if w.Shown.Time().Weekday() == time.Friday {
			fridays = append(fridays, w.Shown)
		}
	}
	inRun := slices.DeleteFunc(slices.Clone(fridays), func(day reference.Date) bool {
		return !slices.ContainsFunc(fridays, func(other reference.Date) bool { return other != day && max(other-day, day-other) <= 2*week })
	})
	if len(inRun) == 0 || p.IsWeekly() {
		return wrong
	}
	first, last := slices.Min(inRun), slices.Max(inRun)
	left := slices.DeleteFunc(slices.Clone(wrong), func(w judge.WrongExpiry) bool { return w.Shown > first-week && w.Shown < last+week })
	cured := len(wrong) - len(left)
	found.accept(p, unmarkedWeeklies, trial{cured: cured, sure: cured}, len(wrong))
	return left
}
