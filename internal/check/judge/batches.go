package judge

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
)

// monthsInBatch is small enough for one product's months to spread over the cores.
const monthsInBatch = 8

// batch is some months of one product, which one goroutine judges.
type batch struct {
	product     *book.Product
	months      []*book.Month
	excusedDays map[reference.Date]bool
	delivery    *owed.Delivery
	to          *finding.Ledger // a part of the run's
	Outcome
}

// batchesOf judges each product's closed days, which its months depend on, and deals
// out the months in order. Each batch keeps its ladders in its own stretch of room.
func batchesOf(b *book.Book, delivery *owed.Delivery, room []Held, to *finding.Ledger) (all []*batch) {
	used := 0
	for _, p := range b.Products {
		excusedDays := judgeClosedDays(p, to)
		for months := range slices.Chunk(p.Months, monthsInBatch) {
			start := used
			for _, m := range months {
				used += len(m.Listings)
			}
			own := Outcome{Ladders: room[start:start:used]}
			all = append(all, &batch{product: p, months: months, excusedDays: excusedDays, delivery: delivery, to: to.Part(), Outcome: own})
		}
	}
	return all
}

func startJudging(ctx context.Context, batches []*batch) *sync.WaitGroup {
	waiting := make(chan *batch, len(batches))
	for _, b := range batches {
		waiting <- b
	}
	close(waiting)
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for b := range waiting {
				b.judge(ctx)
			}
		})
	}
	return &workers
}

func (b *batch) judge(ctx context.Context) {
	shapes := newShapeJudge(b.product, b.delivery, b.to)
	for _, m := range b.months {
		if ctx.Err() != nil {
			return
		}
		b.WrongExpiries = append(b.WrongExpiries, judgeTerms(m, b.to)...)
		lastDayInDoubt := judgeLastDay(m, b.to)
		judgeFirstDay(m, b.to)
		judgeFinalPrices(m, b.to)
		for _, l := range m.Listings {
			standing := judgeStanding(l, b.excusedDays, lastDayInDoubt, b.to)
			byRule := judgeStrikes(l, standing, b.delivery, b.to)
			if byRule.held.Ladder != nil {
				b.Ladders = append(b.Ladders, byRule.held)
			}
			if standing.isTrading() {
				b.Differences = append(b.Differences, judgeLosses(l, byRule.missing, b.to)...)
			}
			shapes.judge(l, standing, byRule)
		}
	}
	b.Misshapen = shapes.finish()
}
