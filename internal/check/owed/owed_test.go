package owed_test

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp/cmpopts"

	"rulecheck/internal/check/book/booktest"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// The rows are made up. July expires on Friday 29 June, and August is lost on the Monday after.
const listing = `trade_date,product,contract_month
2012-06-29,5M,2012-07
2012-06-29,5M,2012-08
2012-06-29,5M,2012-09
2012-07-02,5M,2012-09
`

func described(absences []owed.Absence) (all []string) {
	for _, a := range absences {
		product := ""
		if a.Product != nil {
			product = a.Product.Code
		}
		all = append(all, strings.Join(strings.Fields(product+" "+a.Month.String()+" on "+a.Day.String()), " "))
	}
	return all
}

func parse(t *testing.T, read *booktest.Read, s reports.Settings) *owed.Delivery {
	t.Helper()
	delivery, err := owed.Parse(s, read.Rulebook, time.Time{})
	testkit.Must(t, err)
	return &delivery
}

func TestAMonthIsOwedUntilItExpires(t *testing.T) {
	read := booktest.Of(t, listing)
	for _, c := range []struct {
		settings reports.Settings
		want     []string
	}{
		{reports.Settings{}, []string{"5M 2012-08 on 2012-07-02"}},
		{reports.Settings{Months: 3}, []string{"5M 2012-08 on 2012-07-02", "5M 2012-10 on 2012-07-02"}},
		{reports.Settings{Contracts: []string{"5M:2012-06..2012-07", "5M:2013-01"}}, []string{"5M 2013-01 on 2012-06-29", "5M 2012-08 on 2012-07-02", "5M 2013-01 on 2012-07-02"}},
	} {
		got := described(parse(t, read, c.settings).AbsentMonths(read.Named(t, "5M")))
		testkit.Equal(t, c.want, got, cmpopts.SortSlices(strings.Compare))
	}
}

func TestEachBusinessDayAndNamedProductIsOwed(t *testing.T) {
	read := booktest.Of(t, listing)
	delivery := parse(t, read, reports.Settings{Period: "2012-06-29..2012-07-05", Products: []string{"5M", "9T"}})
	want := []string{"on 2012-07-03", "on 2012-07-05", "9T on 2012-06-29", "9T on 2012-07-02"} // 4 July is a holiday.
	testkit.Equal(t, want, described(delivery.AbsentDays(read.Book)))
}

func TestTodayAndYesterdayAreBusinessDaysInNewYork(t *testing.T) {
	calendar := booktest.Of(t, listing).Calendar
	earlyOnTuesdayInLondon := time.Date(2012, time.July, 3, 1, 0, 0, 0, time.UTC)
	from, to, err := owed.ParsePeriod("yesterday..today", calendar, earlyOnTuesdayInLondon)
	testkit.Must(t, err)
	testkit.Equal(t, []reference.Date{reference.NewDate(2012, time.June, 29), reference.NewDate(2012, time.July, 2)}, []reference.Date{from, to})
}

func TestWhatCannotBeOwedIsRefused(t *testing.T) {
	rulebook := booktest.Of(t, listing).Rulebook
	for want, settings := range map[string]reports.Settings{
		"--months: -1":          {Months: -1},
		"--products: ":          {Products: []string{"ZZ"}},
		"--columns: ":           {Columns: []string{"colour"}},
		"names no product":      {Contracts: []string{"2012-07"}},
		"ends before it starts": {Period: "2012-07-02..2012-06-29"},
		"has no business day":   {Period: "2012-07-04"},
	} {
		_, err := owed.Parse(settings, rulebook, time.Time{})
		testkit.Refused(t, err, want)
	}
}

func TestWhatIsLearntFromADeliveryIsMetByIt(t *testing.T) {
	read := booktest.Of(t, strings.TrimSuffix(listing, "2012-07-02,5M,2012-09\n"))
	learnt := owed.Learn(read.Book)
	var settings reports.Settings
	learnt.Record(&settings)
	testkit.Equal(t, []string{"5M"}, settings.Products)
	testkit.Equal(t, []string{"5M:2012-07..2012-09"}, settings.Contracts)
	testkit.Equal(t, nil, learnt.AbsentMonths(read.Named(t, "5M")))
}
