package cell

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
)

var (
	errTime  = errors.New("is not a date with a time")
	errClock = errors.New("is not a time of day")

	serial    = lazy.Regexp(`^(\d{5}|10\d{4})([.,]\d{1,20})?$`)
	epoch     = lazy.Regexp(`^(\d{9,10})(\d{3}|\d{6}|\d{9}|\.\d{1,9})?$`)
	timeOfDay = lazy.Regexp(`(?i)^(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])(?:\.?m\.?)?(?: |$|\b))? ?(.*)$`)
)

// moment is a wall-clock time, held in UTC unless the text gave a zone.
type moment struct {
	time.Time
	zoned, timed bool
}

func (s Style) moment(text string) (moment, error) {
	if serial().MatchString(text) {
		return s.serialMoment(text)
	}
	if m := epoch().FindStringSubmatch(text); m != nil && (len(m[1]) == 9 || m[1][0] == '1') {
		seconds, _ := strconv.ParseInt(m[1], 10, 64)
		return moment{time.Unix(seconds, 0).UTC(), true, true}, nil
	}
	date, rest, err := s.leadingDate(text)
	if err != nil || rest == "" {
		return moment{Time: date.Time()}, err
	}
	if exact.Digits(rest) && len(rest) >= 6 { // FIX's 20120629183000
		rest = " " + rest[:2] + ":" + rest[2:4] + ":" + rest[4:6]
	}
	sinceMidnight, zone, ok := clockOf(strings.TrimLeft(rest, "Tt -,"))
	if !ok {
		return moment{}, errDate
	}
	wall := date.Time().Add(sinceMidnight)
	if zone == "" {
		return moment{wall, false, true}, nil
	}
	location, ok := zoneNamed(zone)
	if !ok {
		return moment{}, errors.New("has a zone that is not known; write it as an offset such as -05:00")
	}
	return moment{onClock(wall, location), true, true}, nil
}

// serialMoment reads a spreadsheet's count of days.
func (s Style) serialMoment(text string) (moment, error) {
	days, err := exact.Parse(strings.Replace(text, ",", ".", 1))
	zero := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if s.Date1904 {
		zero = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	t := time.Unix(zero.Unix()+secondsOf(days), 0).UTC()
	if _, outside := dateOf(t); outside != nil || err != nil {
		return moment{}, errDate // More likely a stray number than a date.
	}
	return moment{t, false, true}, nil
}

func secondsOf(days decimal.Decimal) int64 {
	return days.Mul(decimal.NewFromInt(86400)).Round(0).IntPart()
}

func clockOf(text string) (sinceMidnight time.Duration, zone string, ok bool) {
	m := timeOfDay().FindStringSubmatch(text)
	if m == nil {
		return 0, "", false
	}
	hour, minute, second := atoi(m[1]), atoi(m[2]), atoi(m[3])
	if m[4] != "" {
		if hour < 1 || hour > 12 {
			return 0, "", false
		}
		hour %= 12
		if strings.EqualFold(m[4], "p") {
			hour += 12
		}
	}
	return time.Duration(hour*3600+minute*60+second) * time.Second, m[5], hour < 24 && minute < 60 && second < 60
}

func onClock(wall time.Time, zone *time.Location) time.Time {
	return time.Date(wall.Year(), wall.Month(), wall.Day(), wall.Hour(), wall.Minute(), wall.Second(), 0, zone)
}

// Time reads a moment, to the second.
func (s Style) Time(text string) (time.Time, error) {
	m, err := s.moment(text)
	switch {
	case errors.Is(err, errDate), err == nil && !m.timed:
		return time.Time{}, errTime
	case err != nil:
		return time.Time{}, err
	case m.zoned:
		_, err := dateOf(m.Time)
		return m.Time, err
	case s.Zone == nil:
		return time.Time{}, refuse(`has no time zone; add a profile line such as "zone: America/New_York"`)
	}
	return onClock(m.Time, s.Zone), nil
}

// Clock reads a time of day such as 9:00, 2:30 PM or a spreadsheet's 0.375,
// and writes it in New York time as 09:00, with seconds only if it has some.
func Clock(text string) (string, error) {
	if len(text) == 4 && exact.Digits(text) {
		text = text[:2] + ":" + text[2:]
	}
	sinceMidnight, zone, ok := clockOf(text)
	if days, err := exact.Parse(text); err == nil && strings.HasPrefix(text, "0.") && days.LessThan(decimal.New(1, 0)) {
		sinceMidnight, ok = time.Duration(secondsOf(days))*time.Second, true
	}
	if ok && zone != "" {
		var behind time.Duration
		behind, ok = behindNewYork(zone)
		sinceMidnight += behind
	}
	if !ok {
		return "", errClock
	}
	return strings.TrimSuffix(time.Time{}.Add(sinceMidnight).Format(time.TimeOnly), ":00"), nil
}
