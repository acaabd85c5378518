package finding

import (
	"fmt"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/feed/value"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

var madeUpCode = Declare(Code{Name: "made-up", Severity: reports.Error})

// BenchmarkWaivers holds 200 findings to each waiver. A third of the waivers name
// a strike, a third a day and a third a file, and most cover nothing.
func BenchmarkWaivers(b *testing.B) {
	rulebook, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(b, err)
	start, file := reference.NewDate(2012, time.January, 2), &File{Name: "feed.csv"}
	strikes := make([]*value.Value, 4000)
	for i := range strikes {
		strikes[i] = value.Number(decimal.New(int64(i), -2))
	}
	for _, count := range []int{500, 5000} {
		policy := Policy{MaxFindings: 1000, Now: start.Time()}
		for i := range count {
			day := start + reference.Date(7*i)
			s := []scope{{Strikes: []decimal.Decimal{decimal.New(int64(7*i), -2)}}, {From: day, To: day}, {File: fmt.Sprintf("vendor-%d-*.csv", i)}}[i%3]
			policy.Waivers = append(policy.Waivers, Waiver{Code: madeUpCode.Name, Scope: s, Until: start})
		}
		b.Run(fmt.Sprintf("%d waivers", count), func(b *testing.B) {
			for b.Loop() {
				ledger, err := NewLedger(rulebook, policy)
				testkit.Must(b, err)
				for i := range 200 * count {
					ledger.Say(&Fault{Code: madeUpCode, Product: rulebook.Products()[0], Day: start + reference.Date(i/len(strikes)), Strike: strikes[i%len(strikes)], At: Place{File: file}}, "", "")
				}
			}
		})
	}
}
