package judge

import (
	"fmt"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// madeUp returns 5M's July 2012 month on 14 June, with calls and puts from one
// step to another, and a ledger. No file is read.
func madeUp(t *testing.T, settle string, low, high reference.Step) (*book.Listing, *finding.Ledger) {
	rulebook, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	product, err := rulebook.Product("5M")
	testkit.Must(t, err)
	day, july := reference.NewDate(2012, time.June, 14), reference.NewContractMonth(2012, time.July)
	table := &book.Table{File: finding.File{Name: "made up"}, Columns: 1<<book.PutCall | 1<<book.Strike}
	p := &book.Product{Product: product, Book: &book.Book{}, Days: []*book.Day{{Date: day, Before: day - 1}}}
	m := &book.Month{Product: p, ID: july, Contract: product.Contract(july, reference.Facts{})}
	l := &book.Listing{Month: m, Day: day, Table: table, First: table.Top(), Full: true, Rows: 2 * int32(high-low+1)}
	m.Listings = []*book.Listing{l}
	if settle != "" {
		l.Settle = book.Number(decimal.RequireFromString(settle))
	}
	for step := low; step <= high; step++ {
		l.Strikes[0].Add(step)
		l.Strikes[1].Add(step)
	}
	ledger, err := finding.NewLedger(rulebook, finding.Policy{FailOn: reports.Error})
	testkit.Must(t, err)
	return l, ledger
}

func TestALadderIsJudgedFromAHandMadeBook(t *testing.T) {
	for _, c := range []struct {
		settle    string
		low, high reference.Step
		want      []string
	}{
		{"0.2000", 10, 30, nil},
		{"0.2050", 10, 30, nil}, // A midpoint goes down.
		{"0.2051", 10, 30, []string{"strike-missing C 0.31", "strike-missing P 0.31"}},
		{"", 10, 30, nil},
		{"", 11, 30, []string{"ladder-short C ", "ladder-short P "}},
	} {
		listing, ledger := madeUp(t, c.settle, c.low, c.high)
		judgeStrikes(listing, trading, &owed.Delivery{}, ledger)
		var got []string
		for _, f := range ledger.Findings() {
			got = append(got, fmt.Sprint(f.Code, " ", f.PutCall, " ", f.Strike))
		}
		testkit.Equal(t, c.want, got)
	}
}
