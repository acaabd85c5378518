package check_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/check"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/sample"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// expected returns what expect writes for a market, as lines. It leaves out one
// settlement in gaps, if that is not 0.
func expected(t *testing.T, market sample.Market, gaps int, resolutions ...string) []string {
	t.Helper()
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	var settlements, listing strings.Builder
	settlements.WriteString("trade_date,product,contract_month,settle\n")
	for i, m := range market.Settlements(book) {
		for day, price := range m.Settles {
			if gaps == 0 || (int(day)+i)%gaps != 0 {
				fmt.Fprintf(&settlements, "%s,%s,%s,%s\n", day, m.Product.Underlying, m.Month, price)
			}
		}
	}
	r := newRun(t).input(profile.Settlements, "settlements.csv", settlements.String())
	for _, text := range resolutions {
		r.rule(job.Resolutions, text)
	}
	o, err := r.Options()
	testkit.Must(t, err)
	_, err = check.Expect(t.Context(), o, &listing)
	testkit.Must(t, err)
	return slices.Collect(strings.Lines(listing.String()))
}

func drawMarket(r *rapid.T, days int) sample.Market {
	start := reference.NewDate(2010, time.January, 1) + reference.Date(rapid.IntRange(0, 6000).Draw(r, "start"))
	return sample.Market{Seed: rapid.Uint64().Draw(r, "seed"), Start: reference.Calendar{}.Next(start), Days: rapid.IntRange(1, days).Draw(r, "days"), Months: 2}
}

func TestWhateverExpectWritesPasses(t *testing.T) {
	testkit.Seed(t)
	rapid.Check(t, func(r *rapid.T) {
		market := drawMarket(r, 8)
		terms := rapid.SampledFrom([]string{"tick: 0.01", "strike_increment: 0.25", "new_strikes_per_day: 1", "no_new_strikes_days: 9", "strikes_each_side: 3", "expiry_business_day: 5"}).Draw(r, "terms")
		resolution := fmt.Sprintf("{version: 1, resolutions: [{product: %s, effective: %s, source: made up, terms: {%s}}]}",
			rapid.SampledFrom([]string{"9T", "5M"}).Draw(r, "product"), market.Start+3, terms)
		lines := expected(t, market, rapid.SampledFrom([]int{0, 3, 7}).Draw(r, "gaps"), resolution)
		of(t, strings.Join(lines, "")).rule(job.Resolutions, resolution).finds(counts{})
	})
}

// On a feed's first day nothing is left over from before, so every row is required.
func TestRemovingARequiredRowGivesJustThatFinding(t *testing.T) {
	testkit.Seed(t)
	rapid.Check(t, func(r *rapid.T) {
		lines := expected(t, drawMarket(r, 2), 0)
		firstDay := len(slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return line[:10] != lines[1][:10] }))
		i := rapid.IntRange(1, firstDay).Draw(r, "row")
		row := rowsOf(lines[i])[0]
		report := of(t, strings.Join(slices.Delete(lines, i, i+1), "")).report()
		testkit.Equal(t, []string{fmt.Sprintf("error strike-missing %s %s %s %s %s listed", row[1], row[2], row[0], row[3], row[4])}, essence(report))
		testkit.Equal(t, 0, len(report.Diagnoses))
	})
}

func TestChangingAnExpiryGivesJustThatFinding(t *testing.T) {
	testkit.Seed(t)
	rapid.Check(t, func(r *rapid.T) {
		lines := expected(t, drawMarket(r, 2), 0)
		i := rapid.IntRange(1, len(lines)-1).Draw(r, "row")
		row := rowsOf(lines[i])[0]
		right, err := reference.ParseDate(row[5])
		testkit.Must(t, err)
		row[5] = (right + reference.Date(rapid.IntRange(-40, 40).Filter(func(n int) bool { return n != 0 }).Draw(r, "shift"))).String()
		lines[i] = strings.Join(row, ",") + "\n"
		report := of(t, strings.Join(lines, "")).report()
		testkit.Equal(t, []string{fmt.Sprintf("error expiry-wrong %s %s %s", row[1], row[2], right)}, essence(report))
		testkit.Equal(t, []any{i + 1, strings.TrimSpace(lines[i])}, []any{report.Findings[0].Line, report.Findings[0].Source})
	})
}

// spoil drops, repeats and alters about one row in so many.
func spoil(lines []string, every int, random *rand.Rand) (spoiled []string) {
	for _, line := range lines[1:] {
		row := rowsOf(line)[0]
		switch random.IntN(6 * every) {
		case 0:
			continue
		case 1:
			spoiled = append(spoiled, line)
		case 2:
			row[4] += "3"
		case 3:
			spoiled, row[5] = append(spoiled, line), row[5][:8]+"15"
		case 4:
			row[6] += "1"
		case 5:
			row[4] = "many"
		}
		spoiled = append(spoiled, strings.Join(row, ",")+"\n")
	}
	return spoiled
}

func withoutPlaces(r *reports.Report) *reports.Report {
	r.Inputs[0].SHA256 = ""
	for i := range r.Findings {
		f := &r.Findings[i]
		f.Line, f.Source = 0, ""
		if f.Code == "duplicate-row" {
			f.Message = "" // It cites the twin's line.
		}
	}
	return r
}

func TestShufflingChangesOnlyLineNumbers(t *testing.T) {
	testkit.Seed(t)
	rapid.Check(t, func(r *rapid.T) {
		market := drawMarket(r, 3)
		random := rand.New(rand.NewPCG(market.Seed, 1))
		rows, limit := spoil(expected(t, market, 0), 30, random), rapid.SampledFrom([]int{0, 3}).Draw(r, "limit")
		report := func() *reports.Report {
			run := of(t, header+strings.Join(rows, ""))
			run.Settings.MaxFindings = limit
			return withoutPlaces(run.report())
		}
		inOrder := report()
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		testkit.Equal(t, inOrder, report())
	})
}

func TestOneCoreAndManyAgreeAndPointAtTheRightRows(t *testing.T) {
	rows := spoil(expected(t, sample.Market{Seed: 1, Days: 20, Months: 10}, 0), 2000, rand.New(rand.NewPCG(1, 1)))
	run := of(t, header+strings.Join(rows, ""))
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := run.report()
	runtime.GOMAXPROCS(8)
	testkit.Equal(t, one, run.report())
	if len(one.Counts) < 6 {
		t.Errorf("too few kinds of fault: %v", one.Counts)
	}
	for _, f := range one.Findings {
		testkit.Equal(t, strings.TrimSpace(rows[f.Line-2]), f.Source)
	}
}

func TestRandomFaultsGetNoDiagnosis(t *testing.T) {
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 2))
		rows := spoil(expected(t, sample.Market{Seed: seed, Days: 4, Months: 3}, 0), 5+int(seed)*10, random)
		testkit.Equal(t, nil, of(t, header+strings.Join(rows, "")).report().Diagnoses)
	}
}
