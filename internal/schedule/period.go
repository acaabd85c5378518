package schedule

import (
	"fmt"
	"strings"
	"time"

	"rulecheck/internal/stamp"
	"rulecheck/reference"
)

// ParsePeriod reads FROM..TO, or one end alone. Each end is a date, a month, a
// year or "today", as it is in New York. The empty text is the next four weeks.
func ParsePeriod(text string, now time.Time) (from, to reference.Date, err error) {
	const fourWeeks = 28
	today, err := stamp.DateInNewYork(now)
	if err != nil {
		return 0, 0, err
	}
	if text == "" {
		return today, today + fourWeeks - 1, nil
	}
	first, last, isSpan := strings.Cut(text, "..")
	if !isSpan {
		last = first
	}
	if from, _, err = daysOf(first, today); err != nil {
		return 0, 0, err
	}
	if _, to, err = daysOf(last, today); err != nil {
		return 0, 0, err
	}
	if to < from {
		return 0, 0, fmt.Errorf("%q ends before it starts; put the earlier day first", text)
	}
	return from, to, nil
}

// daysOf returns the first and last days of one end of a period.
func daysOf(text string, today reference.Date) (first, last reference.Date, err error) {
	text = strings.TrimSpace(text)
	if strings.EqualFold(text, "today") {
		return today, today, nil
	}
	if january, err := reference.ParseContractMonth(text + "-01"); err == nil {
		return january.Start(), (january + 12).Start() - 1, nil
	}
	if month, err := reference.ParseContractMonth(text); err == nil {
		return month.Start(), (month + 1).Start() - 1, nil
	}
	day, err := reference.ParseDate(text)
	if err != nil {
		return 0, 0, fmt.Errorf("%w, or give a month, a year or today", err)
	}
	return day, day, nil
}
