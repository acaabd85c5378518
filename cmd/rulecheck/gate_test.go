package main

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

func reportOf(t *testing.T, args ...string) (code int, r reports.Report) {
	t.Helper()
	code, said := exitOf(t, append(args, "--format", "json")...)
	if code != exitCouldntCheck {
		testkit.Must(t, json.Unmarshal([]byte(said), &r))
	}
	return code, r
}

func drafted(t *testing.T, args ...string) (config string) {
	t.Helper()
	config = filepath.Join(t.TempDir(), "rulecheck.yaml")
	if code, said := exitOf(t, slices.Concat([]string{"init", "--out", config}, args)...); code != exitConforms {
		t.Fatalf("init %v exits %d: %s", args, code, said)
	}
	return config
}

func TestNoRealFileIsMisshapenOrFailsItsOwnConfig(t *testing.T) {
	passing := 0
	testkit.Must(t, filepath.WalkDir(testkit.Shared(t, "data"), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		code, r := reportOf(t, "check", path, "--chapter", "all")
		for _, f := range r.Findings {
			if f.Evidence != "" && f.Severity == reports.Error {
				t.Errorf("%s: %s: %s", path, f.Code, f.Message)
			}
		}
		if code != exitConforms {
			return nil
		}
		passing++
		if code, said := exitOf(t, "check", path, "--config", drafted(t, path, "--chapter", "all")); code != exitConforms {
			t.Errorf("%s exits %d under its own config:\n%s", path, code, said)
		}
		return nil
	}))
	const bulletinsListingsAndCalendars = 12
	if passing < bulletinsListingsAndCalendars {
		t.Errorf("only %d real files pass", passing)
	}
}

// spanOption is a row of a SPAN extract, with its future's settlement.
type spanOption struct {
	month, side   string
	strike, money decimal.Decimal
}

// spanListing returns the crude oil of a real SPAN extract, five years on, when no
// strike table is known. The expiries are left out, since they would not be that year's.
func spanListing(t *testing.T) (options []spanOption) {
	money := map[string]decimal.Decimal{}
	for line := range strings.Lines(testkit.Read(t, testkit.Shared(t, "data/listings/span-2021-07-09.csv"))) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		if cells[1] != "CL" && cells[1] != "LO" {
			continue
		}
		year, month, _ := strings.Cut(cells[2], "-")
		month = decimal.RequireFromString(year).Add(decimal.NewFromInt(5)).String() + "-" + month
		if cells[1] == "CL" {
			money[month] = decimal.RequireFromString(cells[6])
		} else {
			options = append(options, spanOption{month: month, side: cells[3], strike: decimal.RequireFromString(cells[4]), money: money[month]})
		}
	}
	return options
}

func writeSpan(t *testing.T, day string, options []spanOption) string {
	var text strings.Builder
	text.WriteString("trade_date,product,contract_month,put_call,strike,underlying_settle,exercise_style\n")
	for _, o := range options {
		fmt.Fprintf(&text, "%s,LO,%s,%s,%s,%s,american\n", day, o.month, o.side, o.strike, o.money)
	}
	return testkit.Write(t, "feed.csv", text.String())
}

func TestARealListingOfTodayFailsWhenItsStrikesAreDamaged(t *testing.T) {
	const day = "2026-07-10"
	whole := spanListing(t)
	config := drafted(t, writeSpan(t, day, whole), "--chapter", "LO")
	code, r := reportOf(t, "check", writeSpan(t, day, whole), "--config", config)
	testkit.Equal(t, []any{exitConforms, map[string]int{}}, []any{code, r.Counts})

	times := func(factor string) func(*spanOption) bool {
		return func(o *spanOption) bool {
			o.strike = o.strike.Mul(decimal.RequireFromString(factor))
			return true
		}
	}
	within := func(o *spanOption, dollars float64) bool {
		return o.strike.Sub(o.money).Abs().LessThanOrEqual(decimal.NewFromFloat(dollars))
	}
	damages := []struct {
		name, code, cause string
		keeps             func(*spanOption) bool
	}{
		{"times 10", "month-out-of-scale", "Strikes are multiplied by 10.", times("10")},
		{"times 100", "month-out-of-scale", "Strikes are multiplied by 100.", times("100")},
		{"times 1,000", "month-out-of-scale", "Strikes are multiplied by 1,000.", times("1000")},
		{"over 10", "month-out-of-scale", "Strikes are divided by 10.", times("0.1")},
		{"over 100", "month-out-of-scale", "Strikes are divided by 100.", times("0.01")},
		{"over 2", "month-out-of-scale", "Strikes are halved.", times("0.5")},
		{"times 2", "month-out-of-scale", "Strikes are doubled.", times("2")},
		{"negated", "month-out-of-scale", "Strikes have the wrong sign.", times("-1")},
		{"the upper half", "month-thin", "The strikes below the money have been dropped.", func(o *spanOption) bool { return o.strike.GreaterThan(o.money) || within(o, 0.25) }},
		{"the lower half", "month-thin", "The strikes above the money have been dropped.", func(o *spanOption) bool { return o.strike.LessThan(o.money) }},
		{"a wide hole", "month-thin", "The strikes at the money have been dropped.", func(o *spanOption) bool { return !within(o, 5) }},
		{"a hole of one strike", "month-thin", "The strikes at the money have been dropped.", func(o *spanOption) bool { return !within(o, 0.25) }},
		{"one strike a month", "month-thin", "The months have arrived without their ladders.", func(o *spanOption) bool { return within(o, 0.25) }},
		{"no puts", "ladder-short", "The puts are missing.", func(o *spanOption) bool { return o.side == "C" }},
	}
	for _, damage := range damages {
		for _, month := range []string{"every month", whole[0].month} {
			t.Run(damage.name+" in "+month, func(t *testing.T) {
				var left []spanOption
				for _, o := range whole {
					if month != "every month" && o.month != month || damage.keeps(&o) {
						left = append(left, o)
					}
				}
				code, r := reportOf(t, "check", writeSpan(t, day, left), "--config", config)
				testkit.Equal(t, []any{exitFindings, true}, []any{code, r.Counts[damage.code] > 0})
				if month == "every month" {
					testkit.Equal(t, damage.cause, r.Diagnoses[0].Message)
				}
			})
		}
	}
}

// Each delivery in the folder is tried with no config and with each of the drafted ones.
func TestAConfigNeverExcusesWhatFailsWithoutIt(t *testing.T) {
	folder := testkit.Shared(t, "deliveries/gate")
	feeds, err := filepath.Glob(folder + "/*.csv")
	testkit.Must(t, err)
	for _, feed := range feeds {
		_, alone := reportOf(t, "check", feed, "--chapter", "all")
		for _, config := range []string{"aged.yaml", "lo.yaml"} {
			_, gated := reportOf(t, "check", feed, "--chapter", "all", "--config", filepath.Join(folder, config))
			for code, count := range alone.Counts {
				if gated.Counts[code] < count || gated.Summary.Errors < alone.Summary.Errors {
					t.Errorf("%s has %d of %s, but only %d under %s", feed, count, code, gated.Counts[code], config)
				}
			}
		}
	}
}

func TestAStrikeOfZeroIsAPlaceholderUnlessTheExchangeHasListedOne(t *testing.T) {
	for product, want := range map[string]int{"OH": 0, "OB": 0, "HX": 2} {
		// Made up: zero, and then 2.00 to 2.60.
		text := "trade_date,product,contract_month,put_call,strike,underlying_settle,exercise_style\n"
		for cents := range 261 {
			if cents == 0 || cents >= 200 {
				text += fmt.Sprintf("2026-12-23,%s,2027-03,C,%d.%02d,2.3,american\n2026-12-23,%[1]s,2027-03,P,%[2]d.%02[3]d,2.3,american\n", product, cents/100, cents%100)
			}
		}
		_, r := reportOf(t, "check", testkit.Write(t, "feed.csv", text), "--chapter", product)
		testkit.Equal(t, []int{want, want}, []int{r.Summary.Errors, r.Counts["strike-absurd"]})
	}
}

func TestAFileOfDeletionsOwesNoColumns(t *testing.T) {
	// Made up: the vendor withdraws a junk strike in a second file, with no price.
	listing := "trade_date,product,contract_month,put_call,strike,underlying_settle,price\n"
	for _, strike := range []string{"60", "60.5", "61", "61.5", "99999"} {
		listing += fmt.Sprintf("2026-12-23,LO,2027-02,C,%s,60.7,2.15\n2026-12-23,LO,2027-02,P,%[1]s,60.7,2.15\n", strike)
	}
	deletions := "trade_date,product,contract_month,put_call,strike,action\n2026-12-23,LO,2027-02,C,99999,delete\n2026-12-23,LO,2027-02,P,99999,delete\n"
	feeds := []string{testkit.Write(t, "a.csv", listing), testkit.Write(t, "b.csv", deletions), "--chapter", "LO"}
	code, r := reportOf(t, slices.Concat([]string{"check", "--columns", "strike,price"}, feeds)...)
	testkit.Equal(t, []any{exitConforms, map[string]int{}}, []any{code, r.Counts})
	testkit.Contains(t, testkit.Read(t, drafted(t, feeds...)), "columns: [put_call, strike, price,")
}

func TestASummaryLabelsAFaultByItsEvidence(t *testing.T) {
	// Made up: crude oil's strike in cents.
	feed := testkit.Write(t, "feed.csv", "trade_date,product,contract_month,put_call,strike,underlying_settle,price\n2026-12-23,LO,2027-02,C,6050,60.7,2\n")
	report := filepath.Join(t.TempDir(), "report.json")
	exitOf(t, "check", feed, "--chapter", "LO", "--out", report)
	_, said := exitOf(t, "summary", report)
	testkit.Contains(t, said, "shape  month-out-of-scale")
}

func TestInitAcceptsTheDayOnWhichAMonthOpens(t *testing.T) {
	// Made up. With the money at 0.35, a first day has 0.35 to 0.45, and a later day 0.25 to 0.45.
	delivery := func(day string, lowestOfAugust int) string {
		var text strings.Builder
		text.WriteString("trade_date,product,contract_month,put_call,strike,underlying_settle\n")
		for month, lowest := range map[string]int{"2012-07": 25, "2012-08": lowestOfAugust} {
			for cents := lowest; cents <= 45; cents++ {
				fmt.Fprintf(&text, "%s,5M,%s,C,0.%d,0.35\n%[1]s,5M,%[2]s,P,0.%[3]d,0.35\n", day, month, cents)
			}
		}
		return testkit.Write(t, "feed.csv", text.String())
	}
	opening := delivery("2012-06-14", 35)
	config := drafted(t, opening)
	exit := func(args ...string) int {
		code, _ := exitOf(t, append([]string{"check", "--config", config}, args...)...)
		return code
	}
	testkit.Equal(t, exitConforms, exit(opening))
	testkit.Equal(t, exitConforms, exit(delivery("2012-06-15", 25)))
	testkit.Equal(t, exitFindings, exit(delivery("2012-06-15", 35), "--previous", opening))
}

func TestTheWeekliesOfAFamilyShareALikelyCause(t *testing.T) {
	// Made up: gold's strikes in cents.
	text := "trade_date,product,contract_month,put_call,strike,underlying_settle\n"
	for _, code := range []string{"OG2", "OG3"} {
		for dollars := 4250; dollars <= 4375; dollars += 5 {
			text += fmt.Sprintf("2026-12-23,%s,2027-01,C,%d00,4312.4\n2026-12-23,%[1]s,2027-01,P,%[2]d00,4312.4\n", code, dollars)
		}
	}
	_, r := reportOf(t, "check", testkit.Write(t, "feed.csv", text), "--chapter", "OG-weekly")
	want := reports.Diagnosis{Cause: "strikes-scaled", Message: "Strikes are multiplied by 100.", Code: "month-out-of-scale", Products: []string{"OG2", "OG3"}, Explains: 2}
	testkit.Equal(t, []reports.Diagnosis{want}, r.Diagnoses)
}
