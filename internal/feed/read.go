package feed

import (
	"cmp"
	"context"
	"iter"
	"runtime"
	"sync"

	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
)

// Read decodes the table on all cores, and calls use with one batch at a time,
// in the file's order, so that nothing depends on how many cores there are.
// Given sorted spans, it may leave out batches that touch none.
//
// Each worker reads, decodes and delivers its own block, which so stays in one
// core's cache. Only the reading and the delivering take turns.
func (t *Table) Read(ctx context.Context, spans []format.Span, use func(*decode.Batch)) error {
	var readErr error
	next, stop := iter.Pull(func(yield func(*format.Block) bool) {
		readErr = t.Table().Blocks(ctx, spans, func(b *format.Block) error {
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

var batches = sync.Pool{New: func() any { return &decode.Batch{} }}

func (t *Table) work(q *queue, use func(*decode.Batch)) {
	decoder := sync.OnceValue(func() *decode.Decoder { return decode.New(t.Layout) }) // A small file needs only one.
	batch := batches.Get().(*decode.Batch)
	defer batches.Put(batch)
	for {
		block, turn, done := q.take()
		if block == nil {
			return
		}
		own := decoder().Decode(block, batch)
		earlier := <-turn
		err := cmp.Or(earlier, own)
		if err == nil {
			use(batch)
		}
		block.Release()
		done <- err
		if err != nil {
			return
		}
	}
}
