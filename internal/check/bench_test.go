package check_test

import (
	"flag"
	"strings"
	"testing"

	"rulecheck/internal/check"
	"rulecheck/internal/check/book"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/listing"
	"rulecheck/internal/sample"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

var benchFeed = flag.String("feed", "", "the file for BenchmarkRun to check, such as one that go run ./bench -keep left")

var benchAgainst = flag.String("against", "", "another listing for BenchmarkRun to compare it with")

// BenchmarkRun is for profiling; go run ./bench gives the published figures.
func BenchmarkRun(b *testing.B) {
	rules, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(b, err)
	path := *benchFeed
	if path == "" {
		var text strings.Builder
		_, err = listing.Write(b.Context(), &text, rules, sample.Market{Seed: 1, Days: 120, Months: 24}.Settlements(rules), 0)
		testkit.Must(b, err)
		path = testkit.Write(b, "feed.csv", text.String())
	}
	input := book.Source{Source: source.Source{Name: path, Path: path}, Role: profile.Listing}
	var o check.Options
	o.Rulebook, o.Inputs = rules, []book.Source{input}
	if other := *benchAgainst; other != "" {
		o.Inputs = append(o.Inputs, book.Source{Source: source.Source{Name: other, Path: other}, Role: profile.Against})
	}
	b.ReportAllocs()
	for b.Loop() {
		_, err := check.Run(b.Context(), o)
		testkit.Must(b, err)
	}
}
