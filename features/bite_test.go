package features_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cucumber/godog"
	"github.com/shopspring/decimal"

	"rulecheck/features"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

var termLine = regexp.MustCompile(`(?m)^(  \w+|underlying): "?([^"#\n]*[^"#\n ])`)

// changes returns the nearest other values of a term, in both directions.
func changes(t *testing.T, value string) []string {
	t.Helper()
	if n, err := strconv.Atoi(value); err == nil {
		return slices.DeleteFunc([]string{strconv.Itoa(n + 1), strconv.Itoa(n - 1)}, func(s string) bool { return s == "-1" || s == "0" })
	}
	if d, err := decimal.NewFromString(value); err == nil {
		return []string{d.Add(d).String(), d.Mul(decimal.New(5, -1)).String()}
	}
	if day, err := reference.ParseDate(value); err == nil {
		return []string{reference.Calendar{}.Next(day).String(), reference.Calendar{}.Previous(day).String()}
	}
	if month, err := reference.ParseContractMonth(value); err == nil {
		return []string{(month + 1).String(), (month - 1).String()}
	}
	if clock, err := time.Parse("15:04", value); err == nil {
		return []string{clock.Add(time.Minute).Format("15:04"), clock.Add(-time.Minute).Format("15:04")}
	}
	other, ok := map[string]string{
		"true": "false", "false": "true", "european": "american", "cash": "futures", "futures": "cash", "none": "allowed",
		"America/New_York": "America/Chicago", "MWh": "MMBtu", "MMBtu": "MWh", "K3": "NG", "NS": "NG", "NX": "NG", "NF": "NG", "PD": "NG",
		"american": "european", "barrel": "gallon", "gallon": "barrel", "troy ounce": "barrel", "london": "exchange", "february": "january",
		"closed": "friday", "CL": "NG", "NG": "CL", "HO": "RB", "RB": "HO", "BZ": "CL", "GC": "SI", "SI": "GC", "HG": "GC", "pound": "barrel",
		"holiday": "monthly_expiry", "monthly_expiry": "holiday", "after_monthly_expiry": "monthly_expiry", "firm": "weak", "weak": "firm", "unknown": "weak",
	}[value]
	if !ok {
		t.Fatalf("no change is known for the value %q; add one", value)
	}
	return []string{other}
}

func TestChangingAnyTermFailsAScenarioOfItsChapter(t *testing.T) {
	for i, chapter := range reference.Builtin() {
		number, text := strings.TrimSuffix(chapter.Name, ".yaml"), string(chapter.Data)
		if suite(features.Files, reference.Builtin()[i:i+1], &godog.Options{Paths: []string{number}}).Run() != 0 {
			t.Fatalf("%s fails with no change", number)
		}
		for _, m := range termLine.FindAllStringSubmatchIndex(text, -1) {
			key := strings.TrimSpace(text[m[2]:m[3]])
			if key != "underlying" && m[0] < strings.Index(text, "\nterms:") {
				continue
			}
			for _, value := range changes(t, text[m[4]:m[5]]) {
				t.Run(number+"/"+key+"="+value, func(t *testing.T) {
					mutant := reference.Builtin()[i : i+1]
					mutant[0].Data = []byte(text[:m[4]] + value + text[m[5]:])
					_, err := reference.New(reference.Sources{Chapters: mutant})
					testkit.Must(t, err)
					if suite(features.Files, mutant, &godog.Options{Paths: []string{number}, StopOnFailure: true}).Run() != 1 {
						t.Error("no scenario fails")
					}
				})
			}
		}
	}
}
