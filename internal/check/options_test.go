package check_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// These tests hold the optional chapters to the exchange's real files.

func (r *run) allChapters() *run {
	for _, c := range reference.Optional() {
		r.Rules = append(r.Rules, job.Rule{File: c.File, Kind: job.Chapter})
	}
	return r
}

func realFile(t *testing.T, name string) string {
	return testkit.Read(t, testkit.Shared(t, "data/"+name))
}

func TestEveryPublishedDatePassesAndFailsWhenMoved(t *testing.T) {
	rows := rowsOf(realFile(t, "calendar/published-expiries.csv"))[1:]
	newRun(t).path(profile.Listing, testkit.Shared(t, "data/calendar/published-expiries.csv")).allChapters().passesWithoutErrors()

	var calendar reference.Calendar
	for _, move := range []func(reference.Date) reference.Date{calendar.Next, calendar.Previous} {
		moved, want := "product,contract_month,expiry\n", map[string]bool{}
		for _, row := range rows {
			day, err := reference.ParseDate(row[2])
			testkit.Must(t, err)
			line := fmt.Sprintf("%s,%s,%s", row[0], row[1], move(move(day)))
			if !want[line] {
				moved, want[line] = moved+line+"\n", true
			}
		}
		got := map[string]bool{}
		for _, f := range of(t, moved).allChapters().report().Findings {
			if f.Code == "expiry-wrong" && f.Severity == reports.Error {
				got[strings.Split(moved, "\n")[f.Line-1]] = true
			}
		}
		testkit.Equal(t, want, got)
	}
}

func (r *run) passesWithoutErrors() *reports.Report {
	r.t.Helper()
	report := r.report()
	if report.Verdict != reports.Conforms {
		r.t.Errorf("%s fails: %v", r.Inputs[0].Name, report.Counts)
	}
	return report
}

func TestEveryRealListingOfTheNinePassesWithNoFinding(t *testing.T) {
	// The counts are the data's own, and leave out the futures.
	for name, options := range map[string]int{
		"cme/nymex_option-2019-12-17.csv": 1688, "cme/stlcomex-2020-02-10.txt": 10186 + 3772, "cme/stlcomex-2020-07-22.txt": 13608 + 4118,
		"cme/stlnymex-2020-02-10.txt": 6667, "cme/stlnymex-2020-06-30-preliminary.txt": 7057, "cme/stlnymex-2020-07-22.txt": 7157,
		"listings/span-2018-08-31.csv": 11554, "listings/span-2020-09-04.csv": 13212, "listings/span-2021-07-09.csv": 12852 + 2410,
	} {
		t.Run(filepath.Base(name), func(t *testing.T) {
			r := newRun(t).path(profile.Listing, testkit.Shared(t, "data/"+name)).allChapters().finds(counts{})
			if r.Verdict != reports.Conforms || r.Inputs[0].Checked < options {
				t.Errorf("%s with %d rows checked, want a pass with %d or more", r.Verdict, r.Inputs[0].Checked, options)
			}
		})
	}
}

// realLadders gives each ladder in thousandths of a dollar, as pairs of a count
// and a step from the band outward, and the months that have futures options.
var realLadders = map[string]struct {
	future string
	runs   [][2]int
	cycle  []time.Month
}{
	"LO": {"CL", [][2]int{{100, 500}, {20, 2500}}, nil},
	"ON": {"NG", [][2]int{{20, 50}, {10, 250}}, nil},
	"OG": {"GC", [][2]int{{40, 5000}, {10, 10000}, {8, 25000}}, []time.Month{2, 4, 6, 8, 10, 12}},
	"SO": {"SI", [][2]int{{40, 250}}, []time.Month{3, 5, 7, 9, 12}},
}

// realRow is a line of a real file. A future's has a settlement and no side.
type realRow struct {
	line, product, side string
	month               time.Time
	price               int // the strike or the settlement, in thousandths
}

func (r realRow) option() string {
	return fmt.Sprint(r.product, " ", r.month.Format("2006-01"), " ", r.side, " ", r.price)
}

func thousandths(text string, shift int32) int {
	d, _ := decimal.NewFromString(strings.TrimSpace(text))
	return int(d.Shift(shift).IntPart())
}

func bulletinRows(text string) (rows []realRow) {
	month := func(word string) (time.Time, error) {
		return time.Parse("Jan06", strings.Replace(word, "JLY", "JUL", 1))
	}
	var section realRow
	for line := range strings.Lines(text) {
		row, words := realRow{line: line}, append(strings.Fields(line), "", "")
		_, notStrike := strconv.Atoi(words[0])
		delivery, notMonth := month(words[0])
		switch {
		case notStrike == nil && section.side != "":
			row.product, row.month, row.side = section.product, section.month, section.side
			row.price = thousandths(words[0], map[string]int32{"OG": 3, "SO": 1}[row.product])
		case notMonth == nil && len(line) > 86:
			row.product, row.month, row.price = section.product, delivery, thousandths(line[75:86], 3)
		case notStrike != nil && notMonth != nil && words[0] != "TOTAL":
			section = realRow{product: words[0], side: map[string]string{"CALL": "C", "PUT": "P"}[words[max(len(words)-3, 0)]]}
			section.month, _ = month(words[1])
		}
		rows = append(rows, row)
	}
	return rows
}

// spanRows dates the options on the business day after the futures' settlements.
func spanRows(text, next string) (rows []realRow) {
	for _, cells := range rowsOf(text) {
		row := realRow{product: cells[1], side: cells[3], price: thousandths(cells[6], 3)}
		row.month, _ = time.Parse("2006-01", cells[2])
		if len(row.side) == 1 {
			cells[0], row.price = next, thousandths(cells[4], 3)
		}
		row.line = strings.Join(cells, ",") + "\n"
		rows = append(rows, row)
	}
	return rows
}

// requiredRows works out, apart from the reference, which rows the ladders require.
func requiredRows(rows []realRow, lowest int) (required []int, months int) {
	settles, sizes := map[string]int{}, map[string]int{}
	for _, row := range rows {
		sizes[row.product+row.month.String()]++
		if row.side == "" {
			settles[row.product+row.month.String()] = row.price
		}
	}
	full := map[string]bool{}
	for i, row := range rows {
		ladder, ours := realLadders[row.product]
		if !ours || row.side == "" || sizes[row.product+row.month.String()] <= 4 {
			continue
		}
		full[row.product+row.month.String()] = true
		future := row.month
		for ladder.cycle != nil && !slices.Contains(ladder.cycle, future.Month()) {
			future = future.AddDate(0, 1, 0)
		}
		step := ladder.runs[0][1]
		money := (2*settles[ladder.future+future.String()] + step - 1) / (2 * step) * step
		low, high, wanted := money, money, row.price == money
		for _, run := range ladder.runs {
			for range run[0] {
				for low--; low%run[1] != 0; {
					low -= (low%run[1] + run[1]) % run[1]
				}
				high += run[1] - high%run[1]
				wanted = wanted || row.price == low || row.price == high
			}
		}
		if wanted && row.price >= lowest {
			required = append(required, i)
		}
	}
	return required, len(full)
}

func TestRemovingARequiredStrikeFromARealListingIsFound(t *testing.T) {
	for _, file := range []struct {
		name, next     string
		months, lowest int
	}{
		{"cme/stlcomex-2020-02-10.txt", "", 29 + 16, 1},
		{"cme/stlcomex-2020-07-22.txt", "", 29 + 16, 1},
		{"listings/span-2018-08-31.csv", "2018-09-04", 23, 10500},
		{"listings/span-2020-09-04.csv", "2020-09-08", 29 - 3, 1},
		{"listings/span-2021-07-09.csv", "2021-07-12", 25 + 18 - 8, 1},
	} {
		t.Run(filepath.Base(file.name), func(t *testing.T) {
			rows := bulletinRows(realFile(t, file.name))
			if file.next != "" {
				rows = spanRows(realFile(t, file.name), file.next)
			}
			required, months := requiredRows(rows, file.lowest)
			testkit.Equal(t, file.months, months)
			without := func(gone []int) {
				var text strings.Builder
				want, got := map[string]bool{}, map[string]bool{}
				for i, row := range rows {
					if _, found := slices.BinarySearch(gone, i); found {
						want["error strike-missing "+row.option()] = true
					} else {
						text.WriteString(row.line)
					}
				}
				for _, f := range newRun(t).input(profile.Listing, filepath.Base(file.name), text.String()).allChapters().report().Findings {
					got[fmt.Sprint(f.Severity, " ", f.Code, " ", f.Product, " ", f.ContractMonth, " ", f.PutCall, " ", thousandths(f.Strike, 3))] = true
				}
				testkit.Equal(t, want, got)
			}
			without(nil)
			without(required[len(required)/2:][:1])
			// Between them, these runs remove every required strike of every month.
			const runs = 5
			for run := range runs {
				var gone []int
				for i := run; i < len(required); i += runs {
					gone = append(gone, required[i])
				}
				without(gone)
			}
		})
	}
}

func TestTheExampleGoldChapterChecksARealBulletin(t *testing.T) {
	const name = "stlcomex-2020-07-22.txt"
	text := realFile(t, "cme/"+name)
	check := func(text string) *run {
		return newRun(t).input(profile.Listing, name, text).own(job.Chapter, "examples/gold.yaml")
	}
	r := check(text).finds(counts{})
	testkit.Equal(t, []any{reports.Conforms, 13608}, []any{r.Verdict, r.Inputs[0].Checked})

	// In every even month, take out the call nearest to 1,900.
	var cut strings.Builder
	even := 0
	for _, row := range bulletinRows(text) {
		if row.product == "OG" && row.side == "C" && row.price == 1900_000 && row.month.Month()%2 == 0 {
			even++
		} else {
			cut.WriteString(row.line)
		}
	}
	testkit.Equal(t, 19, even)
	testkit.Equal(t, reports.Fails, check(cut.String()).finds(counts{"strike-missing": even}).Verdict)

	rows := bulletinRows(text)
	one := slices.IndexFunc(rows, func(row realRow) bool { return row.option() == "OG 2020-12 P 1870000" })
	cut.Reset()
	for _, row := range slices.Delete(rows, one, one+1) {
		cut.WriteString(row.line)
	}
	testkit.Equal(t, reports.Fails, check(cut.String()).finds(counts{"strike-missing": 1}).Verdict)
}

func TestAFeedOfTodayIsHeldOnlyToCurrentTerms(t *testing.T) {
	// Made up. Neither product's strikes would meet its ladder or grid of 2020, which only warns.
	const today = `trade_date,product,contract_month,put_call,strike,expiry,underlying_settle,price,exercise_style
2026-12-18,LO,2027-02,C,61.25,2027-01-14,61.30,1.21,american
2026-12-18,OG,2027-02,P,4312.50,2027-01-26,4312.40,90.10,american
`
	statuses := map[string]reports.Status{}
	for _, c := range of(t, today).allChapters().finds(counts{"strike-off-grid": 2}).Clauses {
		statuses[c.Clause] = c.Status
	}
	for _, chapter := range []string{"310", "115"} {
		testkit.Equal(t, []reports.Status{reports.Pass, reports.Pass, reports.NotChecked},
			[]reports.Status{statuses[chapter+".expiry"], statuses[chapter+".prices"], statuses[chapter+".strikes"]})
	}
	wrong := strings.NewReplacer("2027-01-14", "2027-01-15", "90.10", "90.15").Replace(today)
	of(t, wrong).allChapters().finds(counts{"expiry-wrong": 1, "price-off-tick": 1, "strike-off-grid": 2})
}

func TestACodeUnderAnotherLoadedChaptersExchangeIsANearMiss(t *testing.T) {
	const rows = "product,exchange,contract_month,expiry\nLO,NYMEX,2027-01,2026-12-16\nOG,NYMEX,2027-02,2027-01-01\nOG,CBOT,2027-03,2027-01-01\n"
	r := of(t, rows).allChapters().finds(counts{"row-skipped": 1})
	_, hint, _ := strings.Cut(r.Findings[0].Message, `line "`)
	of(t, rows).allChapters().profile(strings.TrimSuffix(hint, `"`)).finds(counts{"expiry-wrong": 1}) // CBOT's stays another product.
}
