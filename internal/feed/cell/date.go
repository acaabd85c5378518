package cell

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

var (
	errDate = errors.New("is not a date")

	yearFirst   = lazy.Regexp(`^(\d{4})(?:-(\d\d)-(\d\d)|[/.](\d\d?)[/.](\d\d?)|(\d\d)(\d\d)(?:\.0$)?)`)
	yearLast    = lazy.Regexp(`^(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)\b`)
	dayThenName = lazy.Regexp(`^(?:[A-Za-z]{3,9},? )?(\d\d?)[ ./-]{0,2}([A-Za-z]{3,9})[ .,/-]{0,2}(\d{4}|\d\d)\b`)
	nameThenDay = lazy.Regexp(`^(?:[A-Za-z]{3,9},? )?([A-Za-z]{3,9})[ ./-]{1,2}(\d\d?)[ ,/-]{1,2}(\d{4}|\d\d)\b`)
)

// OrderOf returns the order that a date such as 14/6/2012 shows, or nothing.
// It reports whether the date could be read in either order.
func OrderOf(text string) (order string, ambiguous bool) {
	m := yearLast().FindStringSubmatch(text)
	if m == nil {
		return "", false
	}
	switch a, b := atoi(m[1]), atoi(m[2]); {
	case a > 12 && a <= 31 && b <= 12:
		return DayFirst, false
	case b > 12 && b <= 31 && a <= 12:
		return MonthFirst, false
	default:
		return "", a != b && a <= 12 && b <= 12
	}
}

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits) // The patterns admit only a few digits.
	return n
}

// fullYear reads 90 to 99 as the 1990s and other two-digit years as the 2000s.
func fullYear(digits string) int {
	switch year := atoi(digits); {
	case len(digits) != 2:
		return year
	case year >= 90:
		return 1900 + year
	default:
		return 2000 + year
	}
}

// monthNamed returns 0 for a word that is no month. CME writes July as JLY.
func monthNamed(name string) int {
	name = strings.ToLower(name)
	for month := time.January; month <= time.December && len(name) >= 3; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), name) || name == "jly" && month == time.July {
			return int(month)
		}
	}
	return 0
}

// leadingDate reads the date at the start of text and returns what follows it.
func (s Style) leadingDate(text string) (date reference.Date, rest string, err error) {
	found := func(m []string, year, month, day int) (reference.Date, string, error) {
		date, err := civilDate(year, month, day)
		return date, text[len(m[0]):], err
	}
	if m := yearFirst().FindStringSubmatch(text); m != nil {
		return found(m, atoi(m[1]), atoi(m[2]+m[4]+m[6]), atoi(m[3]+m[5]+m[7]))
	}
	if m := yearLast().FindStringSubmatch(text); m != nil {
		order, err := s.orderFor(text)
		if err != nil {
			return 0, "", err
		}
		if order == DayFirst {
			return found(m, fullYear(m[3]), atoi(m[2]), atoi(m[1]))
		}
		return found(m, fullYear(m[3]), atoi(m[1]), atoi(m[2]))
	}
	if m := dayThenName().FindStringSubmatch(text); m != nil {
		return found(m, fullYear(m[3]), monthNamed(m[2]), atoi(m[1]))
	}
	if m := nameThenDay().FindStringSubmatch(text); m != nil {
		return found(m, fullYear(m[3]), monthNamed(m[1]), atoi(m[2]))
	}
	return 0, "", errDate
}

func (s Style) orderFor(text string) (string, error) {
	order, ambiguous := OrderOf(text)
	switch {
	case ambiguous && s.DateOrder == "":
		return "", refuse(`could be day-first or month-first, and no date in the file settles which; add the profile line "date_order: day-first" or "date_order: month-first"`)
	case order != "" && s.DateOrder != "" && order != s.DateOrder:
		return "", refuse(`is %s, but the column is read as %s; correct the cell, or the profile line "date_order: %[2]s"`, order, s.DateOrder)
	case order == "":
		return s.DateOrder, nil
	}
	return order, nil
}

func civilDate(year, month, day int) (reference.Date, error) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if int(t.Month()) != month || t.Day() != day {
		return 0, errDate
	}
	return dateOf(t)
}

// dateOf returns the day on t's own clock.
func dateOf(t time.Time) (reference.Date, error) {
	date, err := reference.ParseDate(fmt.Sprintf("%04d-%02d-%02d", t.Year(), t.Month(), t.Day()))
	if err != nil {
		return 0, refuse("is outside the limit for dates, 1990 to 2199; correct the cell, or list it under the profile's nulls")
	}
	return date, nil
}

// Date reads a day. A time with its own offset or zone names its own date. UTC
// is nobody's own: at midnight it names that day, and at any other time it is
// placed in the profile's zone, or New York's.
func (s Style) Date(text string) (reference.Date, error) {
	m, err := s.moment(text)
	switch {
	case err != nil:
		return 0, err
	case !m.zoned || isMidnight(m.Time) || !isUTC(m.Time):
		return dateOf(m.Time)
	case s.Zone != nil:
		return dateOf(m.In(s.Zone))
	}
	return dateOf(m.In(newYork()))
}

// closingTimes are when energy, gold, silver and copper stop trading on their
// last day, in New York.
var closingTimes = []string{"14:30:00", "13:30:00", "13:25:00", "13:00:00"}

// LastDay is Date for an expiry. The very instant of a close in New York names
// New York's day, though it is shown in a zone where the next has begun.
func (s Style) LastDay(text string) (reference.Date, error) {
	m, err := s.moment(text)
	if err != nil || !m.zoned || isMidnight(m.Time) || isUTC(m.Time) {
		return s.Date(text)
	}
	atExchange := m.In(newYork())
	if slices.Contains(closingTimes, atExchange.Format(time.TimeOnly)) {
		return dateOf(atExchange)
	}
	return dateOf(m.Time)
}

func isUTC(t time.Time) bool {
	_, offset := t.Zone()
	return offset == 0
}

func isMidnight(t time.Time) bool { return t.Hour() == 0 && t.Minute() == 0 && t.Second() == 0 }
