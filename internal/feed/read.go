package feed

import (
	"context"
	"iter"
	"runtime"
	"slices"
	"sync"

	"rulecheck/internal/feed/format"
)

// Read decodes the table on all cores, and calls use with one batch at a time,
// in the file's order, so that nothing depends on how many cores there are.
// Given sorted spans, it may leave out batches that touch none.
//
// Each worker reads, decodes and delivers its own block, which so stays in one
// core's cache. Only the reading and the delivering take turns.
func (t *Table) Read(ctx context.Context, spans []format.Span, use func(*Batch)) error {
	var readErr error
	next, stop := iter.Pull(func(yield func(*format.Block) bool) {
		readErr = t.raw.Blocks(ctx, spans, func(b *format.Block) error {
			if !yield(b) {
				return format.Stop
			}
			return nil
		})
	})
	q := &queue{next: next, last: make(chan error, 1)}
	q.last <- nil
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), format.MaxWorkers) {
		workers.Go(func() { t.work(q, use) })
	}
	workers.Wait()
	stop()
	if err := <-q.last; err != nil {
		return err
	}
	return readErr
}

// queue hands out blocks, each with its turn to be delivered.
type queue struct {
	mutex sync.Mutex
	next  func() (*format.Block, bool)
	last  chan error // gives the first error, once the latest block is delivered
}

func (q *queue) take() (block *format.Block, turn <-chan error, done chan<- error) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	block, ok := q.next()
	if !ok {
		return nil, nil, nil
	}
	turn, q.last = q.last, make(chan error, 1)
	return block, turn, q.last
}

func (t *Table) work(q *queue, use func(*Batch)) {
	var d *decoder
	b := batches.Get().(*Batch)
	defer batches.Put(b)
	for {
		block, turn, done := q.take()
		if block == nil {
			return
		}
		if d == nil {
			d = t.newDecoder()
		}
		b.reset(block)
		d.decode(b)
		err := <-turn
		if err == nil {
			if err = b.err; err == nil {
				use(b)
			}
		}
		block.Release()
		if done <- err; err != nil {
			return
		}
	}
}

var batches = sync.Pool{New: func() any { return &Batch{Others: map[string]int{}} }}

func (b *Batch) reset(block *format.Block) {
	clear(b.Others)
	*b = Batch{
		block: block, Others: b.Others,
		Runs: b.Runs[:0], Settlements: b.Settlements[:0], Rejects: b.Rejects[:0], rows: slices.Grow(b.rows[:0], min(block.Lines(), 1<<15)), values: b.values[:0],
	}
}
