package layout

import (
	"slices"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// isDatePart reports whether a column such as Month or Year stands beside a
// Day, and so is part of a date and not of a contract month.
func (b *binder) isDatePart(c candidate) bool {
	const longestPart = len("2006")
	holdsParts := func(column int) bool {
		return !slices.ContainsFunc(b.rows, func(row []string) bool { return len(row[column]) > longestPart || !exact.Digits(row[column]) })
	}
	day := slices.IndexFunc(b.names, func(name string) bool { return profile.Fold(name) == "day" })
	return c.isVague() && day >= 0 && holdsParts(day) && holdsParts(c.column)
}

// mayBeExpiry reports whether a column such as Month or Contract holds days
// that could be the last of trading, and if so remarks on it. Read as a month,
// each would name the contract before its own.
func (b *binder) mayBeExpiry(c candidate, expiries []candidate) bool {
	if b.role != profile.Listing || !c.isVague() || profile.SaysDelivery(b.names[c.column]) {
		return false
	}
	days := b.daysIn(c.column)
	if len(days) == 0 || standForMonths(days) {
		return false
	}
	if s := b.sources[profile.Expiry]; s != nil && s.Column != noColumn {
		expiries = []candidate{{column: s.Column}}
	}
	repeatsExpiry := slices.ContainsFunc(expiries, func(e candidate) bool { return slices.Equal(days, b.daysIn(e.column)) })
	if len(expiries) > 0 && !repeatsExpiry {
		return false
	}
	b.daysAsMonth = b.columns[c.column]
	return true
}

// standForMonths reports whether dates keep to one place in their months, as
// expiries do not: its start, one day, or its end even at a weekend.
func standForMonths(days []reference.Date) bool {
	const latestFirstBusinessDay = 4
	allEarly, allSame, anyWeekend := true, len(days) > 1, false
	for _, day := range days {
		t := day.Time()
		allEarly = allEarly && t.Day() <= latestFirstBusinessDay
		allSame = allSame && t.Day() == days[0].Time().Day()
		anyWeekend = anyWeekend || day.IsWeekend()
	}
	if endMonths(days) {
		return anyWeekend
	}
	return allEarly || allSame
}

// endMonths reports whether each date is the last of its month.
func endMonths(days []reference.Date) bool {
	return !slices.ContainsFunc(days, func(day reference.Date) bool { return (day + 1).Month() == day.Month() })
}
