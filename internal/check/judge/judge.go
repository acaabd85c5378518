// Package judge holds the book against the reference and against what was owed,
// and tells the ledger what it finds. Each file has one topic, and declares the
// finding codes that it gives.
package judge

import (
	"context"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
)

// Outcome is what the judges saw that helps to explain or to draw their findings.
type Outcome struct {
	Ladders       []Held // in order of product, month and day
	WrongExpiries []WrongExpiry
	Differences   []Difference // from the previous delivery and the other listing
	Misshapen     []Misshapen
	AbsentDays    []reference.Date // with no rows at all
}

// LaddersOf returns one product's part of Ladders.
func (o *Outcome) LaddersOf(p *book.Product) []Held {
	isOurs := func(h Held) bool { return h.Month.Product == p }
	ours := o.Ladders[max(slices.IndexFunc(o.Ladders, isOurs), 0):]
	if end := slices.IndexFunc(ours, func(h Held) bool { return !isOurs(h) }); end >= 0 {
		return ours[:end]
	}
	return ours
}

// Book judges everything that the book has gathered. The months are judged on all
// cores, and the result does not depend on how many there are.
func Book(ctx context.Context, b *book.Book, delivery *owed.Delivery, to *finding.Ledger) (*Outcome, error) {
	o := &Outcome{Ladders: make([]Held, 0, b.Listings)}
	batches := batchesOf(b, delivery, o.Ladders, to)
	workers := startJudging(ctx, batches)
	o.AbsentDays = judgeOwed(b, delivery, to)
	judgeFiles(b, to)
	judgeTradeDays(b, delivery, to)
	workers.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	for _, batch := range batches {
		to.Join(batch.to)
		o.Ladders = append(o.Ladders, batch.Ladders...)
		o.WrongExpiries = append(o.WrongExpiries, batch.WrongExpiries...)
		o.Differences = append(o.Differences, batch.Differences...)
		o.Misshapen = append(o.Misshapen, batch.Misshapen...)
	}

	for _, p := range b.Products {
		judgeAbsentMonths(p, to)
		judgeFutures(p, to)
		judgeWeekdays(p, delivery, to)
		if p.HasRows() || p.StandsForFamily() {
			explainCoverage(p, delivery, to)
		}
	}
	o.Differences = append(o.Differences, judgePrevious(b, to)...)
	o.Differences = append(o.Differences, judgeAgainst(b, delivery, to)...)
	return o, nil
}

// Row judges what one row of a listing shows alone.
func Row(row *book.Row, to *finding.Ledger) {
	judgeGrid(row, to)
	judgePrice(row, "", "", to)
	judgeValue(row, to)
}
