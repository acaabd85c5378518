package check_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/detect"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

func shared(t *testing.T, relative string) *run {
	return newRun(t).path(profile.Listing, testkit.Shared(t, relative))
}

func TestObservedExpiriesNeedTheExampleResolution(t *testing.T) {
	const observed = "data/calendar/9T-observed-expiries.csv"
	r := shared(t, observed).finds(counts{"expiry-wrong": 8})
	testkit.Equal(t, reports.Fails, r.Verdict)
	testkit.Equal(t, "expiry-one-day-early", r.Diagnoses[0].Cause)
	r = shared(t, observed).own(job.Resolutions, "examples/9T-third-to-last.yaml").finds(counts{})
	testkit.Equal(t, []any{reports.Conforms, 8, true}, []any{r.Verdict, clause(r, "902A.01").Checked, r.Resolutions[0].Inferred})
}

func TestCrudeOilOptions(t *testing.T) {
	const options = "data/cme/nymex_option-2019-12-17.csv"
	shared(t, options).refused("none of its rows is for a known product")
	r := shared(t, options).own(job.Chapter, "examples/crude-oil.yaml").
		path(profile.Settlements, testkit.Shared(t, "data/cme/nymex_future-2019-12-18.csv")).finds(counts{})
	testkit.Equal(t, []int{1688, 1688, 134}, []int{r.Inputs[0].Checked, clause(r, "crude.strikes").Checked, r.Inputs[1].Checked})
	testkit.Equal(t, []string{"cme-option-csv", "cme-futures-csv"}, []string{r.Inputs[0].Profile, r.Inputs[1].Profile})

	changed := strings.Replace(testkit.Read(t, testkit.Shared(t, options)), ",C,101.5,LOG20 C10150", ",C,101.55,LOG20 C10155", 1)
	r = of(t, changed).own(job.Chapter, "examples/crude-oil.yaml").finds(counts{"strike-off-grid": 1})
	testkit.Equal(t, 4, r.Findings[0].Line)
}

func chapterFor(code, exchange, terms string) string {
	return fmt.Sprintf("{version: 1, chapter: x%s, product: %[1]s, underlying: ZQ, exchange: %s, terms: {%s}}", code, exchange, terms)
}

func TestSettlementFiles(t *testing.T) {
	const rates = "data/cme/cbt.settle-2019-12-20.csv"
	r := shared(t, rates).rule(job.Chapter, chapterFor("OZQ", "CBT", "tick: 0.0025, price_limits: none")).finds(counts{})
	testkit.Equal(t, []int{1434, 36, 36}, []int{r.Inputs[0].Checked, r.Inputs[0].Other, r.Inputs[0].Futures})
	shared(t, rates).rule(job.Chapter, chapterFor("OZQ", "NYMEX", "tick: 0.0025")).refused("none of its rows")

	r = shared(t, "data/cme/nymex.settle-2022-12-29.csv").rule(job.Chapter, chapterFor("ON5", "NYMEX", "tick: 0.001, price_limits: none")).finds(counts{})
	testkit.Equal(t, []int{1, 1}, []int{r.Inputs[0].Checked, clause(r, "xON5.limits").Rows})
}

func TestBulletins(t *testing.T) {
	const july = "data/cme/stlnymex-2020-07-22.txt"
	r := shared(t, july).own(job.Chapter, "examples/crude-oil.yaml").finds(counts{})
	testkit.Equal(t, []any{reports.Conforms, 2008, 0}, []any{r.Verdict, r.Inputs[0].Checked, r.Inputs[0].Unreadable})

	all := shared(t, july).profile("scales: {strike: 1}")
	for code := range strings.FieldsSeq("7A E7 G2 G3 G4 KD LN LO LO1 LO2 LO4 LO5 OB OH ON PO WA") {
		all.rule(job.Chapter, chapterFor(code, "NYMEX", "tick: 0.0001"))
	}
	testkit.Equal(t, 9426, all.report().Inputs[0].Checked)

	shared(t, july).rule(job.Chapter, chapterFor("WA", "NYMEX", "tick: 0.0001")).refused("the scale of WA's strike is not known", "scales: {strike: {WA: 100}}")
	cut, _, _ := strings.Cut(testkit.Read(t, testkit.Shared(t, july)), "*** END")
	of(t, cut).own(job.Chapter, "examples/crude-oil.yaml").finds(counts{"feed-truncated": 1})

	for _, name := range []string{"stlnymex-2020-02-10.txt", "stlnymex-2020-06-30-preliminary.txt"} {
		shared(t, "data/cme/"+name).own(job.Chapter, "examples/crude-oil.yaml").finds(counts{})
	}
	shared(t, "data/cme/stlags-2020-06-29.txt").refused("none of its rows is for a known product")
	milk := of(t, whole).path(profile.Settlements, testkit.Shared(t, "data/cme/stlags-2020-06-29.txt")).finds(counts{"row-skipped": 1, "settlement-unconfirmed": 1}).Inputs[1]
	testkit.Equal(t, []int{0, 0}, []int{milk.Futures, milk.Unreadable})
}

// tally gives the rows and the months of each option in the run's first input,
// and the rows of each future.
func (r *run) tally() map[string][2]int {
	o, err := r.Options()
	testkit.Must(r.t, err)
	file, err := feed.Open(r.t.Context(), r.Inputs[0].Source, feed.Options{Rulebook: o.Rulebook, Role: profile.Listing, Profile: o.Inputs[0].Profile})
	testkit.Must(r.t, err)
	defer file.Close()
	all, seen := map[string][2]int{}, map[string]bool{}
	add := func(code string, month reference.ContractMonth, rows int) {
		count := all[code]
		count[0] += rows
		if !seen[code+month.String()] {
			count[1]++
		}
		all[code], seen[code+month.String()] = count, true
	}
	testkit.Must(r.t, file.Tables[0].Read(r.t.Context(), nil, func(b *decode.Batch) {
		testkit.Equal(r.t, 0, len(b.Rejects))
		for _, run := range b.Runs {
			add(run.Product.Code, run.Month, len(run.Rows()))
		}
		for _, s := range b.Settlements {
			add(s.Underlying, s.Month, 1)
		}
	}))
	return all
}

// knowing loads a chapter for each option, written as CODE/FUTURE.
func (r *run) knowing(exchange string, options ...string) *run {
	for _, option := range options {
		code, future, _ := strings.Cut(option, "/")
		r.rule(job.Chapter, strings.Replace(chapterFor(code, exchange, "tick: 0.0001"), "underlying: ZQ", "underlying: "+future, 1))
	}
	return r
}

func TestTrueCountsOfRowsAndMonths(t *testing.T) {
	for name, want := range map[string]map[string][2]int{
		"cme/nymex_option-2019-12-17.csv": {"LO": {1688, 27}},
		"cme/stlcomex-2020-07-22.txt":     {"OG": {13608, 29}, "SO": {4118, 16}},
		"cme/stlcomex-2020-02-10.txt":     {"OG": {10186, 29}, "SO": {3772, 16}},
		"listings/span-2018-08-31.csv":    {"LO": {11554, 23}},
		"listings/span-2020-09-04.csv":    {"LO": {13212, 29}},
		"listings/span-2021-07-09.csv":    {"LO": {12852, 25}, "ON": {2410, 18}},
	} {
		got := shared(t, "data/"+name).knowing("NYMEX", "LO/CL", "ON/NG").knowing("COMEX", "OG/GC", "SO/SI").tally()
		maps.DeleteFunc(got, func(code string, _ [2]int) bool { return slices.Contains([]string{"CL", "NG", "GC", "SI"}, code) })
		testkit.Equal(t, want, got)
	}
}

// cellsOf counts the rows of a real file by their cells in some columns.
func cellsOf(t *testing.T, relative string, columns ...string) counts {
	anyHeader := format.Options{Score: func([]string) (int, bool) { return 0, false }}
	file, err := detect.Open(t.Context(), relative, testkit.Shared(t, relative), anyHeader)
	testkit.Must(t, err)
	defer file.Close()
	table, all := file.Tables[0], counts{}
	testkit.Must(t, table.Blocks(t.Context(), nil, func(b *format.Block) error {
		for s := table.Scan(b); s.Next(); {
			testkit.Equal(t, "", s.Problem)
			var cells []string
			for _, name := range columns {
				cells = append(cells, string(s.Cells[slices.Index(table.Columns, name)]))
			}
			all[strings.Join(cells, " ")]++
		}
		return nil
	}))
	return all
}

func TestABulletinShowsItsExchange(t *testing.T) {
	for name, want := range map[string][]string{
		"stlcomex-2020-07-22.txt": {"COMEX"}, "stlcomex-2020-02-10.txt": {"COMEX"}, "stlnymex-2020-07-22.txt": {"NYMEX"},
		"stlnymex-2020-02-10.txt": {"NYMEX"}, "stlnymex-2020-06-30-preliminary.txt": {"NYMEX"}, "stlags-2020-06-29.txt": {"", "CBOT", "CME"},
	} {
		testkit.Equal(t, want, slices.Sorted(maps.Keys(cellsOf(t, "data/cme/"+name, "exchange"))))
	}
	sections := cellsOf(t, "data/cme/stlcomex-2020-07-22.txt", "product", "kind")
	testkit.Equal(t, []int{11, 11}, []int{sections["GSP daily"], sections["SSP daily"]})
	testkit.Equal(t, 3, cellsOf(t, "data/cme/stlnymex-2020-07-22.txt", "product", "month")["KD JLY20"])
}

func TestCMEsOlderDefinitionFile(t *testing.T) {
	const secdef = "data/formats/secdef-2015-12-20.dat.gz"
	testkit.Equal(t, counts{"future": 417, "spread": 3004}, cellsOf(t, secdef, "kind"))
	testkit.Equal(t, map[string][2]int{"ZS": {23, 23}, "ZM": {27, 27}, "ZL": {27, 27}}, shared(t, secdef).knowing("CBT", "OZS/ZS", "OZM/ZM", "OZL/ZL").tally())
	testkit.Contains(t, remarks(of(t, whole).path(profile.Listing, testkit.Shared(t, secdef)).report()), "each message's checksum was verified")
}

func TestDatabentosOwnEncoding(t *testing.T) {
	const options, june21 = "data/formats/definition-glbx-es-opt.dbn.zst", "1718976600000000000" // 13:30 UTC
	testkit.Equal(t, counts{"ES C 4250000000000 " + june21 + " A": 1, "ES C 3550000000000 " + june21 + " A": 1},
		cellsOf(t, options, "asset", "instrument_class", "strike_price", "expiration", "security_update_action"))
	testkit.Equal(t, [2]int{2, 1}, shared(t, options).knowing("CME", "ES/SP").tally()["ES"])
	if futures := cellsOf(t, "data/formats/definition-glbx-es-fut.dbn.zst", "asset", "instrument_class", "exchange"); futures["ES F XCME"] == 0 {
		t.Errorf("no ES future is among %v", futures)
	}
}

func TestTheProductSlateNamesEachBuiltInProduct(t *testing.T) {
	slate := cellsOf(t, "data/cme/cme-product-slate.csv", "Clearing", "Exchange", "Cleared As")
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	for _, p := range book.Products() {
		testkit.Equal(t, 1, slate[p.Code+" NYMEX Options"])
	}
}

func TestCasesGiveTheirStatedResults(t *testing.T) {
	rows := regexp.MustCompile("(?m)^\\| `(\\S+)` \\| \\w+ \\| (never exit 0|exit 0|exit 1: (\\d+) `(\\S+)`)").FindAllStringSubmatch(testkit.Read(t, testkit.Shared(t, "cases/README.md")), -1)
	testkit.Equal(t, 22, len(rows))
	for _, row := range rows {
		t.Run(row[1], func(t *testing.T) {
			role := map[bool]profile.Role{true: profile.Trades, false: profile.Listing}[strings.HasPrefix(row[1], "trades")]
			r := newRun(t).path(role, testkit.Shared(t, "cases/"+row[1]))
			if row[2] == "never exit 0" {
				r.neverPasses(row[1])
				return
			}
			want, errors := counts{row[4]: 0}, counts{}
			want[row[4]], _ = strconv.Atoi(row[3])
			maps.DeleteFunc(want, func(_ string, n int) bool { return n == 0 })
			for _, f := range r.report().Findings {
				if f.Severity == reports.Error {
					errors[f.Code]++
				}
			}
			testkit.Equal(t, want, errors)
		})
	}
}
