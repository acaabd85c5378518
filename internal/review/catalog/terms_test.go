package catalog_test

import (
	"testing"

	"rulecheck/internal/review/catalog"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

func TestEveryTermHasAMeaning(t *testing.T) {
	const resolution = `version: 1
resolutions:
  - product: LO
    effective: 2026-01-02
    source: made up
    listed_months: [2026-07]
    contracts: [{month: 2026-07, expiry: 2026-06-15, underlying_expiry: 2026-06-18, first_trade_date: 2026-01-05}]
`
	sources := reference.Sources{Resolutions: []reference.File{{Name: "made-up.yaml", Data: []byte(resolution)}}}
	for _, chapter := range reference.Optional() {
		sources.Chapters = append(sources.Chapters, chapter.File)
	}
	rulebook, err := reference.New(sources)
	testkit.Must(t, err)
	keys := map[string]bool{}
	for _, p := range rulebook.Products() {
		for _, term := range catalog.Terms(p, "") {
			keys[term.Key] = true
			if term.Meaning() == "" {
				t.Errorf("the term %q of %s has no meaning", term.Key, p.Code)
			}
		}
	}
	for _, key := range []string{"tick", "weekdays", "tiers", "listed_months", "expiry of 2026-07"} {
		if !keys[key] {
			t.Errorf("no chapter had the term %q, so its meaning was not tested", key)
		}
	}
}
