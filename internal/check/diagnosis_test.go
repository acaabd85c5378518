package check_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

func TestEachCauseIsDiagnosedWithItsCount(t *testing.T) {
	const calendar = "product,contract_month,expiry\n"
	// The market rises three cents a day.
	rising := func(shift int) string {
		return header + ladder("2012-06-12", "0.10", max(shift, 0), 20+max(shift, 0)) + ladder("2012-06-13", "0.13", max(shift, 0), 23+shift) + ladder("2012-06-14", "0.16", max(shift, 0), 26+shift)
	}
	for _, c := range []struct{ text, want string }{
		{header + rewrite(whole, "%[1]s,%[2]s,%[3]s,%[4]s,%[5]s,%[6]s,-.235", "-0.", "-"), "strikes-scaled 42"},
		{strings.NewReplacer("C,-", "C,", "P,-", "P,").Replace(whole), "signs-lost 42"},
		{strings.NewReplacer("C,-", "C,", "P,-", "P,").Replace(header + ladder("2012-06-14", "0.03", -7, 13)), "signs-lost 14"},
		{header + ladder("2012-06-14", "0.03", 1, 13), "non-positive-strikes-dropped 16"},
		{header + ladder("2012-06-14", "0.03", 0, 13), "non-positive-strikes-dropped 14"},
		{side(whole, "C"), "puts-missing 21"},
		{side(whole, "P"), "calls-missing 21"},
		{header + ladder("2012-06-14", "-0.2350", -33, -13), "midpoint-rounded-up 2"},
		{rising(3), "wrong-day-settlement 6"},
		{rising(-3), "same-day-settlement 12"},
		{calendar + "9T,2011-06,2011-05-30\n9T,2011-07,2011-06-29\n9T,2013-04,2013-03-28\n", "holiday-ignored 2"},
		{calendar + "5M,2012-07,2012-06-28\n5M,2012-08,2012-07-30\n", "expiry-one-day-early 2"},
		{calendar + "5M,2012-07,2012-07-31\n5M,2012-08,2012-08-31\n", "month-confused 2"},
		{"product,contract_month,floor_open,floor_close\n9T,2011-06,08:00,13:30\n", "chicago-time 2"},
		{"product,expiry\n5M,2012-06-15\n5M,2012-06-22\n5M,2012-06-29\n5M,2012-07-06\n5M,2012-07-31\n", "weeklies-unmarked 3"},
		// A hypothesis that would break other months is not believed.
		{calendar + "5M,2012-07,2012-06-28\n5M,2012-08,2012-07-30\n5M,2012-09,2012-08-31\n", ""},
		{flawed, ""},
	} {
		r, got := of(t, c.text).report(), ""
		for _, d := range r.Diagnoses {
			got += fmt.Sprint(d.Cause, " ", d.Explains)
		}
		testkit.Equal(t, []any{c.want, reports.Fails}, []any{got, r.Verdict})
	}
}

func TestTradesOnChicagosClockAreDiagnosed(t *testing.T) {
	trades := func(clocks ...string) []reports.Diagnosis {
		text := "time,product,contract_month,venue\n"
		for _, clock := range clocks {
			text += "2012-06-14T" + clock + ":00-04:00,5M,2012-07,floor\n"
		}
		return newRun(t).input(profile.Trades, "trades.csv", text).report().Diagnoses
	}
	testkit.Equal(t, 2, trades("08:05", "08:40", "13:30")[0].Explains)
	testkit.Equal(t, nil, trades("08:05", "08:40", "14:15"))
}
