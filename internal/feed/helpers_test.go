package feed_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"
	_ "time/tzdata"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// Every feed written out in these tests is made up.

// file is a feed to be read with every shipped chapter loaded.
type file struct {
	name, text, profile string
	chapter             string // one more to load
	weeklies            bool   // load their families too
	role                profile.Role
}

// reading is all that a file gave.
type reading struct {
	table *feed.Table
	// rows has each option's day, product, month, side, strike, expiry and price.
	rows, rejects, misses []string
	underlyings           []string
	settlements           []decode.Settlement
	totals                []decode.Total
	others                map[string]int
	otherOptions          []decode.OtherOptions
	sourceRows            int
}

func (r *reading) notes() string { return strings.Join(r.table.Inferred(), "; ") }

// rulebooks keeps those that the tests share, since each takes a while to load.
var rulebooks = map[file]*reference.Rulebook{}

func (f file) rulebook(t testing.TB) *reference.Rulebook {
	key := file{chapter: f.chapter, weeklies: f.weeklies}
	if rulebooks[key] != nil {
		return rulebooks[key]
	}
	chapters := reference.Builtin()
	for _, c := range reference.Optional() {
		if !f.weeklies && strings.HasSuffix(c.Code, "-weekly") { // Most tests use weeklies as products that are not loaded.
			continue
		}
		chapters = append(chapters, c.File)
	}
	if f.chapter != "" {
		chapters = append(chapters, reference.File{Name: "chapter.yaml", Data: []byte(f.chapter)})
	}
	book, err := reference.New(reference.Sources{Chapters: chapters})
	testkit.Must(t, err)
	rulebooks[key] = book
	return book
}

func (f file) open(t testing.TB) (source.Source, feed.Options) {
	var err error
	o := feed.Options{Rulebook: f.rulebook(t), Role: max(f.role, profile.Listing)}
	if f.profile != "" {
		if !strings.Contains(f.profile, "version:") {
			f.profile = "version: 1\n" + f.profile
		}
		o.Profile, err = profile.Choose(reference.File{Name: "profile.yaml", Data: []byte(f.profile)})
		testkit.Must(t, err)
	}
	if f.name == "" {
		f.name = "feed.csv"
	}
	return source.Source{Name: f.name, Path: testkit.Write(t, "feed", f.text)}, o
}

func (f file) try(t *testing.T) (*reading, error) {
	source, o := f.open(t)
	opened, err := feed.Open(t.Context(), source, o)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	r := &reading{table: opened.Tables[0], others: map[string]int{}}
	return r, r.table.Read(t.Context(), nil, r.take)
}

func (r *reading) take(b *decode.Batch) {
	words := func(parts ...any) string { return strings.Join(strings.Fields(fmt.Sprintln(parts...)), " ") }
	for _, run := range b.Runs {
		mark := map[bool]string{true: "deleted"}[run.Deleted()] + map[bool]string{true: "partial"}[run.Partial()]
		for _, row := range run.Rows() {
			r.rows = append(r.rows, words(run.Day, run.Product.Code, run.Month, row.PutCall, row.Strike, run.Get(profile.Expiry), row.Price, mark))
			r.underlyings = append(r.underlyings, words(run.Get(profile.Underlying), run.UnderlyingMonth()))
		}
	}
	for _, reject := range b.Rejects {
		r.rejects = append(r.rejects, words(map[bool]string{true: "contradiction:"}[reject.Contradicts], reject.Reason))
	}
	for _, miss := range b.NearMisses {
		r.misses = append(r.misses, words(miss.Line, miss.Code, miss.Rows, miss.Reason))
	}
	r.settlements, r.totals = append(r.settlements, b.Settlements...), append(r.totals, b.Totals...)
	r.otherOptions, r.sourceRows = append(r.otherOptions, b.OtherOptions...), r.sourceRows+b.SourceRows()
	maps.Copy(r.others, b.Others)
}

func (f file) read(t *testing.T) *reading {
	t.Helper()
	r, err := f.try(t)
	testkit.Must(t, err)
	return r
}

// gives wants just these options, with no row unreadable or nearly missed.
func (f file) gives(t *testing.T, rows ...string) *reading {
	t.Helper()
	r := f.read(t)
	testkit.Equal(t, [][]string{rows, nil, nil}, [][]string{r.rows, r.rejects, r.misses})
	return r
}

func (f file) refused(t *testing.T, texts ...string) {
	t.Helper()
	_, err := f.try(t)
	testkit.Refused(t, err, texts...)
}

func csv(lines ...string) file { return file{text: strings.Join(lines, "\n") + "\n"} }

func (f file) with(profile string) file { f.profile = profile; return f }
func (f file) named(name string) file   { f.name = name; return f }
