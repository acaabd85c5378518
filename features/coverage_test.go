package features_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/check"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func builtin(t *testing.T) ([]*catalog.Clause, *reference.Rulebook) {
	t.Helper()
	files, err := catalog.Builtin()
	testkit.Must(t, err)
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	return catalog.Clauses(files), book
}

func TestEveryClauseIsStatedAndCatchesAFeed(t *testing.T) {
	clauses, book := builtin(t)
	files, count := map[string]bool{}, 0
	for _, p := range book.Products() {
		for _, topic := range p.Topics() {
			i := slices.IndexFunc(clauses, func(c *catalog.Clause) bool { return c.ID == p.Clause(topic) })
			if i < 0 {
				t.Errorf("%s has no Rule", p.Clause(topic))
				continue
			}
			c := clauses[i]
			files[c.File], count = true, count+1
			if len(c.Statement) == 0 || len(c.Scenarios) < 3 || len(c.Codes()) == 0 || c.Wording == "" {
				t.Errorf("%s needs a statement, a fingerprint, three scenarios and a failing feed", c.ID)
			}
			testkit.Equal(t, finding.Title(topic), c.Title)
		}
	}
	testkit.Equal(t, []int{39, 49}, []int{len(files), count})
}

func optionalChapters() (ids []string) {
	for _, c := range reference.Optional() {
		ids = append(ids, c.Chapter)
	}
	return ids
}

func TestEveryCodeAndReadingHasAScenario(t *testing.T) {
	clauses, _ := builtin(t)
	for _, code := range check.Codes() {
		if !slices.ContainsFunc(clauses, func(c *catalog.Clause) bool { return slices.Contains(c.Codes(), code.Code) }) {
			t.Errorf("no scenario expects %s", code.Code)
		}
	}
	testkit.Equal(t, 49, len(check.Codes()))
	optional, err := catalog.WithOptional(optionalChapters()...)
	testkit.Must(t, err)
	var cited, known []string
	for _, c := range catalog.Clauses(optional) {
		cited = append(cited, c.Readings...)
	}
	for _, r := range readings.All.List() {
		known = append(known, r.ID)
	}
	testkit.Equal(t, slices.Sorted(slices.Values(known)), slices.Compact(slices.Sorted(slices.Values(cited))))
}

func TestStatementsMatchTheChaptersInWordsOfTheirOwn(t *testing.T) {
	folder := testkit.Shared(t, "rulebook")
	clauses, book := builtin(t)
	for _, c := range clauses {
		if _, err := book.Product(c.Chapter()); err != nil {
			continue
		}
		text := wording.Split(c.Chapter(), []byte(testkit.Read(t, filepath.Join(folder, c.Chapter()+".txt")))).Clauses[c.ID]
		testkit.Equal(t, c.Wording, wording.Fingerprint(text))
		const longestShared = 10 // words; the contracts' names are nearly as long
		words := strings.Fields(strings.ToLower(strings.Join(c.Statement, " ")))
		for i := 0; i+longestShared < len(words); i++ {
			if run := strings.Join(words[i:i+longestShared+1], " "); strings.Contains(strings.ToLower(text), run) {
				t.Errorf("%s repeats the chapter: %q", c.ID, run)
			}
		}
	}
}
