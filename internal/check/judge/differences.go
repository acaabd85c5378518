package judge

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/strikelist"
)

// productsNamed is how many products a remark spells out.
const productsNamed = 8

// Difference is the findings of one code between a chain of the feed and one of
// another file. Either chain is nil if its file lacks the month.
type Difference struct {
	Code         *finding.Code
	Ours, Theirs *book.Chain
	Findings     int
	Term         *DisputedTerm // nil unless a term is what differs
}

// Product returns the code of the chains' product.
func (d Difference) Product() string { return cmp.Or(d.Ours, d.Theirs).Series.Product }

// sideNames names the options of each of book.Sides.
var sideNames = [2]string{"call", "put"}

// addOptions reports some strikes of one side, which one chain has and another
// lacks, and returns how many findings that makes. A whole side is one finding.
// The words are given what they are about, as "the option" or "the whole side".
func addOptions(base *finding.Fault, holder, lacker *book.Chain, side int, strikes []*book.Value, to *finding.Ledger, words func(what string) finding.Words) int {
	if len(strikes) == 0 {
		return 0
	}
	f := *base
	if holder.HasSides() {
		f.Side = book.Sides[side]
	}
	if len(strikes) > 1 && holder.HasSides() && lacker != nil && lacker.HasSides() && len(lacker.Strikes(side)) == 0 {
		f.OwnRow = false
		to.Add(&f, func() finding.Words {
			return withStrikes(words("the whole side"), sideNames[side], strikes)
		})
		return 1
	}
	for _, f.Strike = range strikes {
		to.Add(&f, func() finding.Words { return words("the option") })
	}
	return len(strikes)
}

// wholeChain reports a month that only one file has. If that is a single option, it names it.
func wholeChain(f *finding.Fault, chain *book.Chain, to *finding.Ledger, words func(what string) finding.Words) {
	calls, puts := chain.Strikes(0), chain.Strikes(1)
	if len(calls)+len(puts) == 1 {
		addOptions(f, chain, nil, len(puts), slices.Concat(calls, puts), to, words)
		return
	}
	what := "the whole month"
	if expiry := chain.Series.Expiry; expiry != 0 {
		what, f.Field, f.Actual = "the whole expiry of "+expiry.String(), book.Expiry.String(), f.Actual+" "+expiry.String()
	}
	if len(calls)+len(puts) > 0 {
		what += ", with " + english.Count(len(calls)+len(puts), "option") + ","
	}
	to.Add(f, func() finding.Words { return words(what) })
}

func withStrikes(words finding.Words, noun string, strikes []*book.Value) finding.Words {
	numbers := make([]decimal.Decimal, len(strikes))
	for i, strike := range strikes {
		numbers[i] = strike.Number
	}
	const longestList = 200
	if list := strikelist.Of(numbers); len(list) <= longestList {
		words.Working = append(words.Working, fmt.Sprintf("This covers %s: %s.", english.Count(len(strikes), noun), list))
	} else {
		words.Working = append(words.Working, fmt.Sprintf("This covers %s, from %s to %s.", english.Count(len(strikes), noun), strikes[0], strikes[len(strikes)-1]))
	}
	return words
}
