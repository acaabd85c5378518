package format

import (
	"cmp"
	"context"
	"runtime"
	"sync"
)

// MaxWorkers is where the steps that must take turns set the pace.
const MaxWorkers = 8

// OnAllCores parses pieces side by side, and calls use with the results in order.
func OnAllCores[T any](ctx context.Context, ps Pieces, parse func(Piece) (T, error), use func(T) error) error {
	type job struct {
		done   sync.WaitGroup
		result T
		err    error
	}
	var waiting []*job
	var failure error
	finishOldest := func() {
		j := waiting[0]
		j.done.Wait()
		waiting = waiting[1:]
		failure = cmp.Or(failure, j.err)
		if failure == nil {
			failure = use(j.result)
		}
	}
	ahead := min(runtime.GOMAXPROCS(0), MaxWorkers) + 1
	err := ps.Each(ctx, func(p Piece) error {
		j := &job{}
		j.done.Go(func() {
			j.result, j.err = parse(p)
			p.Release()
		})
		waiting = append(waiting, j)
		// It reads ahead only by degrees, since a sample stops after one piece.
		if len(waiting) > min(ahead, p.Index) {
			finishOldest()
		}
		return failure
	})
	stopped := failure != nil
	for len(waiting) > 0 {
		finishOldest()
	}
	if stopped || failure == nil {
		return err
	}
	return failure
}

// Table makes a table of the rows that parse writes for each piece.
func (ps Pieces) Table(format string, columns []string, parse func(Piece, *Writer) error) (*Table, error) {
	if len(columns) > MaxColumns {
		return nil, ErrColumns
	}
	var known []Span // the positions in each piece that has been read, so that it need not be parsed to be passed
	return &Table{Format: format, Columns: columns, Source: func(ctx context.Context, spans Spans, yield func(*Block) error) error {
		before, index, next := known, 0, int32(1)
		return OnAllCores(ctx, ps, func(p Piece) (*Block, error) {
			w := NewWriter(len(columns))
			if p.Index < len(before) {
				at := before[p.Index]
				if _, touched := spans.Within(at.First, at.Last-at.First+1); !touched {
					w.block.Count = at.Last - at.First + 1 // Blocks will drop it unscanned.
					return w.block, nil
				}
			}
			return w.block, parse(p, w)
		}, func(b *Block) error {
			if next > MaxPosition-b.Count {
				return ErrRows
			}
			b.First, next = next, next+b.Count
			index++
			if index > len(known) {
				known = append(known, Span{b.First, next - 1})
			}
			return yield(b)
		})
	}}, nil
}
