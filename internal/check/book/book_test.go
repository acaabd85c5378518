package book_test

import (
	"fmt"
	"sync"
	"testing"
	"time"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/book/booktest"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// The rows are made up, and in no order. 5M's grid is a cent.
const listing = `trade_date,product,contract_month,put_call,strike,expiry,underlying_settle
2012-06-18,5M,2012-08,C,0.25,2012-07-31,0.251
2012-06-15,5M,2012-07,P,-0.01,2012-06-29,0.104
2012-06-18,5M,2012-07,C,0.11,2012-06-29,0.115
2012-06-15,5M,2012-07,C,0.11,2012-06-29,0.104
2012-06-15,5M,2012-07,C,0.10,2012-06-28,0.104
`

var (
	july   = reference.NewContractMonth(2012, time.July)
	friday = reference.NewDate(2012, time.June, 15)
	monday = reference.NewDate(2012, time.June, 18)
)

func strikesOf(l *book.Listing, side int) (texts []string) {
	for _, strike := range l.Amounts(side) {
		texts = append(texts, strike.Decimal().StringFixed(2))
	}
	return texts
}

func TestRowsAreGatheredByMonthDayAndSide(t *testing.T) {
	read := booktest.Of(t, listing)
	p := read.Named(t, "5M")
	testkit.Equal(t, []reference.Date{friday, monday}, read.Days)
	testkit.Equal(t, []reference.ContractMonth{july, july + 1}, []reference.ContractMonth{p.Months[0].ID, p.Months[1].ID})
	testkit.Equal(t, 5, p.Listed)

	l := p.Month(july).On(friday)
	testkit.Equal(t, []string{"0.10", "0.11"}, strikesOf(l, 0))
	testkit.Equal(t, []string{"-0.01"}, strikesOf(l, 1))
	testkit.Equal(t, 3, l.First.Line)
	testkit.Equal(t, true, p.Month(july).On(monday).Before == l)
}

func TestEachDifferentStatementOfTermsIsKeptWithItsRows(t *testing.T) {
	var statements []string
	for _, s := range booktest.Of(t, listing).Named(t, "5M").Month(july).Statements {
		statements = append(statements, fmt.Sprintf("%s on %d rows from line %d", s.Get(book.Expiry), s.Rows, s.First.Line))
	}
	testkit.Equal(t, []string{"2012-06-29 on 3 rows from line 3", "2012-06-28 on 1 rows from line 6"}, statements)
}

func TestASettlementBelongsToTheBusinessDayBeforeItsRow(t *testing.T) {
	m := booktest.Of(t, listing).Named(t, "5M").Month(july)
	testkit.Equal(t, "0.115", m.OwnSettle(friday).Text)
	testkit.Equal(t, true, m.OwnSettle(monday) == nil)
}

func TestWhatCannotBeSummedUpIsPassedOn(t *testing.T) {
	read := booktest.Of(t, listing+`2012-06-15,5M,2012-07,C,0.105,2012-06-29,0.104
2012-06-15,5M,2012-07,C,dear,2012-06-29,0.104
2012-06-15,5M,2012-07,C,0.11,2012-06-29,0.104
`)
	testkit.Equal(t, [][]int{{7}, {8}, {9}}, [][]int{read.Rows, read.Damage, read.Twins})
}

// The race detector gives this test its force.
func TestAMadeBookMayBeReadOnSeveralCores(t *testing.T) {
	p := booktest.Of(t, listing).Named(t, "5M")
	var readers sync.WaitGroup
	for range 4 {
		readers.Go(func() {
			l := p.Month(july).On(monday)
			money, _ := l.Rules().AtTheMoney(l.Settle)
			testkit.Equal(t, "0.11", p.StrikeAt(money).Text) // A midpoint goes to the lower strike.
			testkit.Equal(t, 21, l.Rules().Ladder(money, false).Band.Len())
			_, verdict := p.RulesFor(0, july, 0).PlaceStrike(l.Settle)
			testkit.Equal(t, reference.Forbidden, verdict)
			testkit.Equal(t, "2012-08-31", p.Month(july+2).Contract.Expiry.Day.String())
		})
	}
	readers.Wait()
	testkit.Equal(t, 2, len(p.Months))
}
