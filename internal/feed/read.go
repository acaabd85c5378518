package feed

import (
	"context"
	"runtime"
	"sync"

	"rulecheck/internal/feed/table"
)

// maxDecoders is where the one goroutine that consumes the batches sets the pace.
const maxDecoders = 8

var batches = sync.Pool{New: func() any { return &Batch{Others: map[string]int{}} }}

type job struct {
	batch *Batch
	done  chan struct{}
}

// Read decodes the table on all cores, and calls use with each batch in the
// file's order, so that nothing depends on how many cores there are. Given
// sorted spans, it may leave out batches that touch none.
func (t *Table) Read(ctx context.Context, spans []table.Span, use func(*Batch)) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	decoders := min(runtime.GOMAXPROCS(0), maxDecoders)
	todo, inOrder := make(chan job, 8*decoders), make(chan job, 8*decoders)
	var readErr error
	go func() {
		defer close(inOrder)
		defer close(todo)
		readErr = t.raw.Blocks(ctx, spans, func(block *table.Block) error {
			j := job{newBatch(block), make(chan struct{})}
			inOrder <- j
			todo <- j
			return nil
		})
	}()
	for range decoders {
		go func() {
			d := t.newDecoder()
			for j := range todo {
				d.decode(j.batch)
				close(j.done)
			}
		}()
	}
	var err error
	for j := range inOrder {
		<-j.done
		if err == nil {
			if err = j.batch.err; err == nil {
				use(j.batch)
			} else {
				cancel()
			}
		}
		j.batch.block.Release()
		batches.Put(j.batch)
	}
	if err != nil {
		return err
	}
	return readErr
}

func newBatch(block *table.Block) *Batch {
	b := batches.Get().(*Batch)
	clear(b.Others)
	*b = Batch{
		block: block, Others: b.Others,
		Runs: b.Runs[:0], Settlements: b.Settlements[:0], Rejects: b.Rejects[:0], rows: b.rows[:0], values: b.values[:0],
	}
	return b
}
