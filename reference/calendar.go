package reference

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"

	"rulecheck/internal/yamlfile"
)

// Calendar tells business days from weekends and holidays. The zero Calendar
// is the exchange's standard one.
type Calendar struct {
	changed map[changedDay]calendarDay // a holiday, or a day declared open, which has no reason
	london  bool
	knownOn Date // if not zero, changes made known after this day are left out
}

type changedDay struct {
	date   Date
	london bool
}

type calendarFile struct {
	Version      int           `json:"version" min:"1" max:"1"`
	Holidays     []calendarDay `json:"holidays,omitempty" doc:"The days on which the exchange is closed, in addition to the built-in holidays."`
	BusinessDays []calendarDay `json:"business_days,omitempty" doc:"The days on which the exchange is open, although the built-in calendar has it closed."`
}

type calendarDay struct {
	At        yamlfile.Place
	Date      Date   `json:"date"`
	Reason    string `json:"reason" doc:"The reason for the change. It is shown wherever this day moves a date that rulecheck works out."`
	Calendar  string `json:"calendar,omitempty" enum:"exchange,london" doc:"The calendar that this day belongs to. By default, it is the exchange's calendar."`
	Announced Date   `json:"announced,omitempty" doc:"When the change was made known. Under a chapter with listed_months_ahead, a month listed by then may keep its old expiry."`
}

func (d calendarDay) key() changedDay { return changedDay{d.Date, d.Calendar == "london"} }

func (c *Calendar) amend(file File) error {
	var parsed calendarFile
	if err := yamlfile.Decode(file.Name, file.Data, &parsed); err != nil {
		return err
	}
	for _, day := range parsed.Holidays {
		c.changed[day.key()] = day
	}
	for _, day := range parsed.BusinessDays {
		if c.changed[day.key()].Reason != "" {
			return day.At.Errorf("%s is given as a holiday too; keep one of the two", day.Date)
		}
		day.Reason = ""
		c.changed[day.key()] = day
	}
	return nil
}

// Closure says why the exchange is closed on a day, as "a Saturday" or
// "Memorial Day". It is empty on a business day.
func (c Calendar) Closure(day Date) string {
	if change, ok := c.changed[changedDay{day, c.london}]; ok && c.knows(change.Announced) {
		return change.Reason
	}
	if day.IsWeekend() {
		return "a " + day.Time().Weekday().String()
	}
	return c.standardHoliday(day)
}

func (c Calendar) knows(announced Date) bool { return c.knownOn == 0 || announced <= c.knownOn }

// announcements lists the days on which a change of holidays was made known.
func (c Calendar) announcements() []Date {
	var days []Date
	for _, change := range c.changed {
		days = append(days, change.Announced)
	}
	for _, holiday := range slices.Concat(exchangeHolidays, londonHolidays) {
		if holiday.StartYear != 0 {
			days = append(days, startOf(holiday.StartYear))
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(days)))
}

func startOf(year int) Date { return NewDate(year, time.January, 1) }

// holiday is Closure for a weekday, and empty at a weekend.
func (c Calendar) holiday(day Date) string {
	if day.IsWeekend() {
		return ""
	}
	return c.Closure(day)
}

// IsWeekend reports whether the day is a Saturday or a Sunday.
func (d Date) IsWeekend() bool { return cal.IsWeekend(d.Time()) }

// IsBusinessDay reports whether the exchange is open on a day.
func (c Calendar) IsBusinessDay(day Date) bool { return c.Closure(day) == "" }

// Next returns the first business day after day.
func (c Calendar) Next(day Date) Date { return c.seek(day, 1) }

// Previous returns the last business day before day.
func (c Calendar) Previous(day Date) Date { return c.seek(day, -1) }

// shift moves by a number of business days, back if it is below zero.
func (c Calendar) shift(day Date, days int) Date {
	for range days {
		day = c.Next(day)
	}
	for range -days {
		day = c.Previous(day)
	}
	return day
}

func (c Calendar) seek(day, direction Date) Date {
	for {
		day += direction
		if c.IsBusinessDay(day) {
			return day
		}
	}
}
