package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/detect"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// Every table here is made up.

func open(t *testing.T, name, profileLines string, lines ...string) (*format.Table, layout.Options) {
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	choice, err := profile.Choose(reference.File{Name: "profile.yaml", Data: []byte("version: 1\n" + profileLines)})
	testkit.Must(t, err)
	o := layout.Options{Rulebook: book, Role: profile.Listing, Profile: choice}
	file, err := detect.Open(t.Context(), name, testkit.Write(t, "feed", strings.Join(lines, "\n")+"\n"), format.Options{Score: o.HeaderScorer(name)})
	testkit.Must(t, err)
	t.Cleanup(func() { file.Close() })
	return file.Tables[0], o
}

func find(t *testing.T, name, profileLines string, lines ...string) *layout.Layout {
	table, o := open(t, name, profileLines, lines...)
	l, err := layout.Find(t.Context(), table, o)
	testkit.Must(t, err)
	return l
}

func describe(l *layout.Layout) map[string]string {
	all := map[string]string{}
	for f, from := range l.Sources() {
		all[f.String()] = fmt.Sprintf("%s by %s", l.Column(f), from.Basis)
	}
	return all
}

func TestALayoutSaysWhatEachChoiceRestsOn(t *testing.T) {
	lines := []string{"Klasse,Month,Art,K,Ends", "5N,N24,C,0.20,2024-06-28", "5N,N24,P,0.20,2024-06-28"}
	want := map[string]string{"product": "Klasse by profile", "contract_month": "Month by name", "strike": "K by profile"}
	const stated = "columns: {product: Klasse, strike: K}"
	testkit.Equal(t, want, describe(find(t, "a.csv", stated, lines...)))

	table, o := open(t, "a.csv", stated, lines...)
	suggested, err := layout.Suggest(t.Context(), table, o)
	testkit.Must(t, err)
	want["put_call"], want["expiry"] = "Art by values", "Ends by values"
	testkit.Equal(t, want, describe(suggested.Layout))
}

func TestStylesAreSettledBeyondTheSample(t *testing.T) {
	l := find(t, "a.csv", "", "product;month;date;strike", strings.Repeat("5N;N24;05/06/2024;1,250\n", 2*layout.SampleSize)+strings.Repeat("5N;N24;13/06/2024;1,25\n", 40))
	testkit.Contains(t, strings.Join(l.Inferred(), "; "), "trade_date is written day-first", "numbers have a decimal comma")
}

func TestAPremiumIsThePriceOnlyIfItsNumbersShowIt(t *testing.T) {
	for _, c := range []struct{ names, cells, price string }{
		{"Premium", "2.155", "Premium"},
		{"Premium", "41.5", "Premium"},
		{"Premium", `"2,155.00"`, ""},
		{"Premium", "2155.37", ""},
		{"Premium", "20", ""},
		{"Premium %", "3.59", ""},
		{"Premium,Settle", "2155,2.155", "Settle"},
		{"Premium,Option Price", "2155,2.155", "Option Price"},
	} {
		l := find(t, "a.csv", "", "product,month,type,strike,"+c.names, "5N,N24,C,60,"+c.cells)
		testkit.Equal(t, []any{c.price, c.price == ""}, []any{l.Column(profile.Price), strings.Contains(l.PriceDoubt(), "dollars a contract")})
	}
}

func TestTheDayThatAPathNames(t *testing.T) {
	for path, want := range map[string]string{
		"og/202604/20260202.csv":               "2026-02-02",
		"2026/04/20260202.csv":                 "2026-02-02",
		"2026/02/02/chain.csv":                 "2026-02-02",
		"2026/02/02.csv.gz":                    "2026-02-02",
		"year=2026/month=02/day=02/part-0.csv": "2026-02-02",
		"20260130/eod_202602021800.csv":        "2026-02-02",
		"202604/01.csv":                        "",
		"2026/0401.csv":                        "",
		"2026-04/20_delta.csv":                 "",
		"2026/04/25-delta.csv":                 "",
	} {
		testkit.Equal(t, []string{path, want}, []string{path, find(t, path, "", "product,month", "5N,N24").NamedDay().String()})
	}
}

func TestACountBesideAChecksum(t *testing.T) {
	for _, line := range []string{"T|40|strike|2580", "T|2580|40", "TRAILER|40|records|2580", "TRL,20251001,000040,2580.50"} {
		total, _ := layout.StatedTotal(line)
		testkit.Equal(t, []any{line, 40, true}, []any{line, total.Against(40), total.Against(4) >= 40})
	}
}
