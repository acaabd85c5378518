package check_test

import (
	"strings"
	"testing"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func TestSomeMonthsOfTheSPANListingsHaveOneOrTwoStrikes(t *testing.T) {
	for name, want := range map[string]int{"2018-08-31": 0, "2020-09-04": 3, "2021-07-09": 8} {
		strikes, sparse := counts{}, 0
		for option := range cellsOf(t, "data/listings/span-"+name+".csv", "product", "contract_month", "strike") {
			if cells := strings.Fields(option); len(cells) == 3 {
				strikes[cells[0]+cells[1]]++
			}
		}
		for _, n := range strikes {
			if n <= 2 {
				sparse++
			}
		}
		testkit.Equal(t, want, sparse)
	}
}

func TestCMEsOwnCalendarExportAgreesByRuleIn99Of100(t *testing.T) {
	run := shared(t, "data/calendar/cme-expiration-calendar-BZO-2019-10-18.xlsx").allChapters().profile(`columns: {expiry: "Option Expiration Date (CT)"}`)
	o, err := run.Options()
	testkit.Must(t, err)
	file, err := feed.Open(t.Context(), run.Inputs[0].Source, feed.Options{Rulebook: o.Rulebook, Role: profile.Listing, Profile: o.Inputs[0].Profile})
	testkit.Must(t, err)
	defer file.Close()
	rows, exceptions := 0, []string{}
	testkit.Must(t, file.Tables[0].Read(t.Context(), nil, func(b *decode.Batch) {
		rows += b.Rows()
		for _, r := range b.Runs {
			e, day := r.Product.Contract(r.Month, reference.Facts{}).Expiry, r.Get(profile.Expiry).Day()
			byOldHolidays := e.Accepts(day) && strings.Contains(strings.Join(e.Working, " "), "(R31)")
			if (e.Basis != reference.ByRule || e.Day != day) && !byOldHolidays {
				exceptions = append(exceptions, r.Month.String())
			}
		}
	}))
	testkit.Equal(t, []any{100, []string{"2024-02"}}, []any{rows, exceptions})
}
