package reference_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func published(t *testing.T, name string) (rows [][]string) {
	t.Helper()
	for line := range strings.Lines(testkit.Read(t, testkit.Shared(t, "data/calendar/"+name))) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), ","))
	}
	return rows
}

func date(t *testing.T, text string) reference.Date {
	t.Helper()
	day, err := reference.ParseDate(text)
	testkit.Must(t, err)
	return day
}

func monthAfter(day reference.Date) reference.ContractMonth {
	return reference.NewContractMonth(day.Time().Year(), day.Time().Month()) + 1
}

func TestCalendarAgreesWithCMEsReportDays(t *testing.T) {
	reported := slices.Concat(published(t, "cme-report-days-2013-2017.txt")...)
	var differ []string
	for day := date(t, "2013-01-01"); day <= date(t, "2017-12-31"); day++ {
		if slices.Contains(reported, day.String()) != (reference.Calendar{}).IsBusinessDay(day) {
			differ = append(differ, day.String())
		}
	}
	testkit.Equal(t, 1260, len(reported))
	testkit.Equal(t, []string{"2015-04-03"}, differ)
}

func TestCalendarAgreesWithRTLsHolidays(t *testing.T) {
	var holidays, lacking []string
	for _, row := range published(t, "rtl-holidays.csv")[1:] {
		if day, err := reference.ParseDate(row[0]); err == nil {
			holidays = append(holidays, row[0])
			if (reference.Calendar{}).IsBusinessDay(day) {
				t.Errorf("%s is a business day", day)
			}
		}
	}
	for day := date(t, holidays[0]); day <= date(t, slices.Max(holidays)); day++ {
		weekday := day.Time().Weekday()
		if !(reference.Calendar{}).IsBusinessDay(day) && weekday != time.Saturday && weekday != time.Sunday && !slices.Contains(holidays, day.String()) {
			lacking = append(lacking, day.String())
		}
	}
	testkit.Equal(t, 146, len(holidays))
	testkit.Equal(t, []string{"2015-04-03", "2022-06-20", "2023-06-19"}, lacking)
}

func TestExpiriesAgreeWithPublishedFuturesDates(t *testing.T) {
	for _, table := range []struct {
		commodity, product string
		column, rows       int
		differ             []string
	}{
		{"cmerbob", "5M", 2, 161, nil},
		{"cmeng", "9T", 3, 220, []string{"2009-12", "2015-12"}},
	} {
		p, rows := product(table.product), 0
		var differ []string
		for _, row := range published(t, "rtl-expiry-table.csv") {
			if row[0] != table.commodity {
				continue
			}
			if month := monthAfter(date(t, row[2])); month >= reference.NewContractMonth(2009, time.September) {
				rows++
				if p.Contract(month, reference.Facts{}).Expiry.Day.String() != row[table.column] {
					differ = append(differ, month.String())
				}
			}
		}
		testkit.Equal(t, table.rows, rows)
		testkit.Equal(t, table.differ, differ)
	}
}

func TestOpenInterestFellOneBusinessDayBeforeTheChaptersExpiry(t *testing.T) {
	interest, p := published(t, "9T-open-interest.csv")[1:], product("9T")
	for _, row := range interest {
		if !(reference.Calendar{}).IsBusinessDay(date(t, row[0])) {
			t.Errorf("open interest is reported on %s, which is no business day", row[0])
		}
	}
	observed := published(t, "9T-observed-expiries.csv")[1:]
	for _, row := range observed {
		fell := date(t, row[2])
		testkit.Equal(t, reference.Calendar{}.Next(fell), p.Contract(monthAfter(fell), reference.Facts{}).Expiry.Day)
	}
	testkit.Equal(t, 8, len(observed))
}
