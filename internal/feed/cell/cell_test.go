package cell_test

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

const (
	unreadable = "unreadable"
	refused    = "refused"
)

func outcome(value string, err error) string {
	if cell.IsRefusal(err) {
		return refused
	} else if err != nil {
		return unreadable
	}
	return value
}

// each reads the texts that are listed, separated by bars, under each outcome.
func each(t *testing.T, cases map[string]string, read func(string) (string, error)) {
	t.Helper()
	for want, texts := range cases {
		for text := range strings.SplitSeq(texts, "|") {
			if got := outcome(read(cell.Clean([]byte(text)))); got != want {
				t.Errorf("%q is read as %s, want %s", text, got, want)
			}
		}
	}
}

func number(s cell.Style) func(string) (string, error) {
	return func(text string) (string, error) {
		d, err := s.Number(text)
		return d.String(), err
	}
}

func TestNumbers(t *testing.T) {
	each(t, map[string]string{
		"-0.12":               "-0.12|(0.12)|($0.12)|$(0.12)|-$0.12|$-0.12|−0.12|\x960.12|0.12-|-.12|-0,12|-1.2E-01| -0.1200 ",
		"0.5":                 ".5|+0.5|0,5|5e-1|０.５|0.500|\xa00.5",
		"9999.9999":           "9999.9999|9999.99990",
		"-99999.9999":         "-99999.9999",
		"999999999.999999999": "999999999.999999999",
		"0.3":                 "0.30000000000000004|0.29999999999999999|0.299999999999999|3.0000000000000004E-1|0.30000001192092896|0.300000012|0.30000001|0.29999998",
		"-0.235":              "-0.23499999940395355|-0.234999999",
		"1850.1":              "1850.0999755859375",
		"0.30000002":          "0.30000002",
		"0.3000001":           "0.3000001",
		"100000.01":           "100000.01",
		"0":                   "0|-0.00|5.551115123125783e-17",
		"41.5":                "41.49999999999999|41.50 USD",
		"0.305":               "0.305|0.30499999999999999",
		"0.3000000000001":     "0.3000000000001",
		"1234.5":              "1,234.5|1.234,5|1 234,5|1'234.5",
		unreadable:            "abc|NaN|Inf|1.2.3|--1|(-1)|1e|0x10|1,23,4|1 2|about 5|#DIV/0!|.|1_000",
		refused:               "2,500|2.500|1e41|1e-41|1e999999999|" + strings.Repeat("1", 41),
	}, number(cell.Style{}))
	each(t, map[string]string{"2500": "2,500", "2.5": "2.500"}, number(cell.Style{DecimalMark: cell.Point}))
	each(t, map[string]string{"2.5": "2,500", "2500": "2.500"}, number(cell.Style{DecimalMark: cell.Comma}))
	each(t, map[string]string{refused: "2,500", "2.5": "2.500"}, number(cell.Style{PointByDefault: true}))
	each(t, map[string]string{"-0.25": "-250000000|-0.250000000"}, number(cell.Style{ImpliedDecimals: 9}))
}

func date(s cell.Style) func(string) (string, error) {
	return func(text string) (string, error) {
		d, err := s.Date(text)
		return d.String(), err
	}
}

func TestDates(t *testing.T) {
	each(t, map[string]string{
		"2011-05-27": "2011-05-27|2011/5/27|20110527|20110527.0|5/27/2011|27/05/2011|27.05.2011|5/27/11|27 May 2011|27-May-11|27MAY2011|May 27, 2011|Friday, May 27, 2011|" +
			"40690|40690.75|2011-05-27T00:00:00Z|2011-05-27 00:00:00|2011-05-27T20:00:00-04:00|2011-05-27T23:59:59-05:00|20110527 14:30:00 US/Eastern|2011-05-27 23:30 America/Chicago|2011-05-27 1:00 Asia/Tokyo|2011-05-27T05:30:00+05:30|2011-05-27T00:00:00+09:00|" +
			"2011-05-28T01:00:00Z|20110527-18:30:00.000|1306454400|1306454400000|1306454400000000000|5/27/2011 2:30 PM",
		"2011-05-05": "5/5/2011",
		unreadable:   "soon|2011-02-30|2011-05-2|2011-05|13/13/2011|30|12345|2011-05-27x|2011-05-27 25:00|2011-05-27 10:00 XYZ",
		refused:      "5/6/2011|1989-12-31|2200-01-01|9999-12-31",
	}, date(cell.Style{}))
	each(t, map[string]string{"2011-06-05": "5/6/2011", refused: "5/27/2011"}, date(cell.Style{DateOrder: cell.DayFirst}))
	each(t, map[string]string{"2011-05-06": "5/6/2011"}, date(cell.Style{DateOrder: cell.MonthFirst}))
	each(t, map[string]string{"2011-05-27": "39228"}, date(cell.Style{Date1904: true}))
}

func TestMonths(t *testing.T) {
	near := func(day reference.Date) func(string) (string, error) {
		return func(text string) (string, error) {
			partial, err := cell.Style{}.Month(text)
			if err != nil {
				return "", err
			}
			month, err := partial.Resolve(day)
			return month.String(), err
		}
	}
	each(t, map[string]string{
		"2011-06":  "2011-06|201106|201106.0|2011/6|06/2011|Jun-11|JUN11|June 2011|2011 Jun|M11|m1|M2011|2011-06-01|40695|20110615",
		"2011-07":  "JLY11",
		"2010-06":  "M0",
		"2020-04":  "J0",
		unreadable: "2011-13|Jun|6|A11|11-Jun|soon|2011",
		refused:    "1989-12",
	}, near(reference.NewDate(2011, time.May, 16)))
	each(t, map[string]string{"2020-01": "F0", "2019-12": "Z9"}, near(reference.NewDate(2019, time.December, 16)))
	each(t, map[string]string{refused: "M1"}, near(0))
}

func TestTimes(t *testing.T) {
	read := func(s cell.Style) func(string) (string, error) {
		return func(text string) (string, error) {
			when, err := s.Time(text)
			return when.UTC().Format(time.DateTime), err
		}
	}
	each(t, map[string]string{
		"2011-03-11 13:30:00": "2011-03-11T13:30:00Z|2011-03-11 08:30:00-05:00|2011-03-11T08:30:00.250-0500|2011-03-11 08:30 EST|2011-03-11 7:30 AM CST|1299850200|2011-03-11 08:30 America/New_York|2011-03-11 5:30 AM PST|2011-03-11 5:30 PT|" +
			"2011-03-11T14:30+01:00[Europe/Paris]|2011-03-11 14:30 CET|2011-03-11 08:30 Eastern Standard Time|2011-03-11 22:30 Asia/Tokyo|2011-03-11 08:30 GMT-5",
		unreadable: "2011-03-11|08:30|2011-03-11 08:30 Local|2011-03-11 08:30 IST|2011-03-11 08:30 Mars/Olympus",
		refused:    "2011-03-11 08:30:00",
	}, read(cell.Style{}))
	chicago, err := time.LoadLocation("America/Chicago")
	testkit.Must(t, err)
	each(t, map[string]string{"2011-03-11 13:30:00": "2011-03-11 07:30|40613.3125", "2011-03-14 12:30:00": "2011-03-14 07:30"}, read(cell.Style{Zone: chicago}))
	each(t, map[string]string{"14:30": "14:30|14:30:00|2:30 PM|2:30 p.m.|1430|0.604166666666667|14:30 ET|13:30 CT|1:30 PM America/Chicago|14:30 EST|14:30 New York time", "09:00": "9:00|0.375", "14:30:01": "14:30:01", unreadable: "25:00|noon|9:00 Europe/London"}, cell.Clock)
}

func FuzzCells(f *testing.F) {
	for _, seed := range []string{"($1,234.50)", "3.0000000000000004E-1", "27 May 2011 2:30 PM EST", "M1", "40690.5", "20110527183000"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		text, s := cell.Clean([]byte(raw)), cell.Style{DateOrder: cell.DayFirst, DecimalMark: cell.Point, Zone: time.UTC}
		if d, err := s.Number(text); err == nil && len(d.String()) <= 40 {
			if again, err := s.Number(d.String()); err != nil || !again.Equal(d) && d.Exponent() > -8 {
				t.Errorf("%q gives %s, which reads back as %s (%v)", text, d, again, err)
			}
		}
		if d, err := s.Date(text); err == nil {
			if again, err := s.Date(d.String()); err != nil || again != d {
				t.Errorf("%q gives %s, which reads back as %s (%v)", text, d, again, err)
			}
		}
		if partial, err := s.Month(text); err == nil {
			if month, err := partial.Resolve(reference.NewDate(2011, time.May, 16)); err == nil {
				_, err = reference.ParseContractMonth(month.String())
				testkit.Must(t, err)
			}
		}
		if when, err := s.Time(text); err == nil && (when.Year() < 1990 || when.Year() > 2199) {
			t.Errorf("%q gives %s", text, when)
		}
		if clock, err := cell.Clock(text); err == nil && len(clock) != 5 && len(clock) != 8 {
			t.Errorf("%q gives %q", text, clock)
		}
	})
}
