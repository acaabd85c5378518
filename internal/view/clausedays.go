package view

import (
	"slices"

	"rulecheck/reports"
)

// ClauseDay is how a clause was covered on one day.
type ClauseDay reports.ClauseDays

// ClauseOn gives a clause's coverage on a day: its own, if the report tells the
// days apart, and otherwise the whole run's.
func ClauseOn(c *reports.Clause, date string) ClauseDay {
	if i := slices.IndexFunc(c.Days, func(d reports.ClauseDays) bool { return d.From <= date && date <= d.To }); i >= 0 {
		return ClauseDay(c.Days[i])
	}
	day := ClauseDay{Checked: reports.NotAtAll, MayApply: c.MayApply}
	switch {
	case c.Checked > 0 && c.Partial:
		day.Checked = reports.InPart
	case c.Checked > 0:
		day.Checked = reports.InFull
	case c.Inapplicable && !c.Absent && c.Status == reports.NotChecked:
		day.Checked = reports.DoesNotApply
	}
	return day
}

// Applies reports whether some row falls under the clause, or may.
func (d ClauseDay) Applies() bool { return d.Checked != reports.DoesNotApply || d.MayApply }

// InFull reports whether all of the clause was checked, whatever was found.
func (d ClauseDay) InFull() bool { return d.Checked == reports.InFull && !d.MayApply }

// Compared reports whether any of it was.
func (d ClauseDay) Compared() bool { return d.Checked == reports.InFull || d.Checked == reports.InPart }
