package main

import (
	"testing"
	"time"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func TestADateWithTheMonthsNameIsRecognisedInAPath(t *testing.T) {
	day, laterDay := reference.NewDate(2026, time.December, 23), reference.NewDate(2027, time.January, 4)
	for _, c := range []struct{ name, form, later string }{
		{"23DEC2026", "DDMMMYYYY", "04JAN2027"},
		{"23-Dec-2026", "DD-Mmm-YYYY", "04-Jan-2027"},
		{"23dec26", "DDmmmYY", "04jan27"},
		{"2026Dec23", "YYYYMmmDD", "2027Jan04"},
		{"DEC_23_2026", "MMM_DD_YYYY", "JAN_04_2027"},
	} {
		path := "chain_" + c.name + ".csv"
		pattern := datesAround(day, 0, reference.Calendar{}).patternOf(path)
		testkit.Equal(t, "chain_{"+c.form+"}.csv", pattern)
		testkit.Equal(t, "chain_"+c.later+".csv", datesAround(laterDay, 0, reference.Calendar{}).fill(pattern))

		var inProfile profile.DateForm
		testkit.Must(t, inProfile.UnmarshalText([]byte(c.form)))
		found, err := inProfile.Date(path)
		testkit.Must(t, err)
		testkit.Equal(t, day, found)
	}
}
