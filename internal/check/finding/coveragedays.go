package finding

import (
	"iter"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

// A clause's account is also kept by day, so that each day of a long run is
// covered just as it would be in a run of its own.

// dayMarks is what happened to a clause on one day.
type dayMarks uint8

const (
	checkedMark   dayMarks = 1 << iota // rows were compared on the main term
	comparedMark                       // something was compared
	gapMark                            // rows were left out, or are in doubt
	undecidedMark                      // it cannot be told whether some rows fall under the clause
)

// On returns a view of the account whose entries are about one day. An entry
// that names no day counts on all of them.
func (c Coverage) On(day reference.Date) Coverage { return Coverage{account: c.account, day: day} }

// During is On for several days.
func (c Coverage) During(days iter.Seq[reference.Date]) Coverage {
	return Coverage{account: c.account, days: days}
}

func (c Coverage) mark(marks dayMarks) {
	if c.days == nil {
		c.markDay(c.day, marks)
	} else {
		c.markDays(c.days, marks)
	}
}

func (a *account) markDays(days iter.Seq[reference.Date], marks dayMarks) {
	for day := range days {
		a.markDay(day, marks)
	}
}

func (a *account) markDay(day reference.Date, marks dayMarks) {
	if day <= 0 {
		a.everyDay |= marks
		return
	}
	if a.byDay == nil {
		a.firstDay = day
	}
	if day < a.firstDay {
		a.byDay = append(make([]dayMarks, a.firstDay-day), a.byDay...)
		a.firstDay = day
	}
	for int(day-a.firstDay) >= len(a.byDay) {
		a.byDay = append(a.byDay, 0)
	}
	a.byDay[day-a.firstDay] |= marks
}

func (a *account) on(day reference.Date) reports.ClauseDays {
	marks := a.everyDay
	if day >= a.firstDay && int(day-a.firstDay) < len(a.byDay) {
		marks |= a.byDay[day-a.firstDay]
	}
	one := reports.ClauseDays{MayApply: marks&undecidedMark != 0}
	marks &^= undecidedMark
	switch {
	case marks&checkedMark != 0 && marks&gapMark == 0:
		one.Checked = reports.InFull
	case marks&comparedMark != 0:
		one.Checked = reports.InPart
	case marks == 0 && a.inapplicable:
		one.Checked = reports.DoesNotApply
	default:
		one.Checked = reports.NotAtAll
	}
	return one
}

// stretches joins the days in a row that were covered alike. It returns nil if
// all were, and so are as the whole run is.
func (a *account) stretches(days []reference.Date) (all []reports.ClauseDays) {
	var latest reports.ClauseDays
	for i, day := range days {
		one := a.on(day)
		if i > 0 && one == latest {
			continue
		}
		if i > 0 {
			all[len(all)-1].To = days[i-1].String()
		}
		latest = one
		one.From = day.String()
		all = append(all, one)
	}
	if len(all) < 2 {
		return nil
	}
	all[len(all)-1].To = days[len(days)-1].String()
	return all
}

// skipped lists the days on which a clause applies, and was not checked in full.
func (a *account) skipped(days []reference.Date) (dates []string) {
	for _, day := range days {
		if extent := a.on(day).Checked; extent == reports.NotAtAll || extent == reports.InPart {
			dates = append(dates, day.String())
		}
	}
	return dates
}

// explainSkippedDays gives a reason to a clause that left out no row, but had
// none to go by on some days.
func explainSkippedDays(clause *reports.Clause, dates []string) {
	const datesNamed = 3
	if clause.Days == nil || dates == nil || clause.Partial || clause.Checked == 0 {
		return
	}
	if clause.Reason != "" {
		clause.Reason += "; "
	}
	clause.Reason += "no row or trade bears on it on " + english.Some(dates, datesNamed)
}
