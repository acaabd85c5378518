package fix

import (
	"context"
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
)

// keyedPieces makes a table of records that name their values, with a column
// for each key. It calls parse on many pieces at once.
func keyedPieces(ctx context.Context, s source.Stream, name string, cut func(data []byte) int, parse func(format.Piece, *keyedWriter) error) (*format.Table, error) {
	ps, all, seen := format.Pieces{Stream: s, LastEnd: cut}, newKeyedWriter(), 0
	err := format.OnAllCores(ctx, ps, func(p format.Piece) ([]string, error) {
		learner := newKeyedWriter()
		err := parse(p, learner)
		return learner.keys, err
	}, func(keys []string) error {
		for _, key := range keys {
			all.learn(key)
		}
		if len(all.keys) > format.MaxColumns {
			return format.ErrColumns
		}
		if seen++; seen == format.StartPieces && format.MayGuess(ctx) {
			return format.Stop
		}
		return nil
	})
	if err != nil && !errors.Is(err, format.Stop) {
		return nil, err
	}
	return ps.Table(name, all.keys, func(p format.Piece, w *format.Writer) error {
		return parse(p, &keyedWriter{keys: all.keys, columns: all.columns, writer: w, cells: make([][]byte, len(all.keys))})
	})
}

// keyedWriter takes a piece's records. Without a writer it only learns their keys.
type keyedWriter struct {
	keys    []string
	columns map[string]int
	writer  *format.Writer

	pairs []keyedValue // of the record in hand
	usual []int        // the column of each pair of the record before
	cells [][]byte
}

type keyedValue struct{ key, value []byte }

func newKeyedWriter() *keyedWriter { return &keyedWriter{columns: map[string]int{}} }

func (k *keyedWriter) learn(key string) int {
	column, known := k.columns[key]
	if !known {
		column = len(k.keys)
		k.columns[key], k.keys = column, append(k.keys, key)
	}
	return column
}

// set adds a value to the record in hand. Of two with one key, the first that
// is not blank counts. Key and value must stay as they are until the record ends.
func (k *keyedWriter) set(key, value []byte) { k.pairs = append(k.pairs, keyedValue{key, value}) }

// discard forgets the record in hand.
func (k *keyedWriter) discard() { k.pairs = k.pairs[:0] }

// row ends the record in hand.
func (k *keyedWriter) row(line int32) error {
	defer k.discard()
	clear(k.cells)
	for i, pair := range k.pairs {
		if i == len(k.usual) {
			k.usual = append(k.usual, -1)
		}
		column := k.usual[i]
		if column < 0 || k.keys[column] != string(pair.key) {
			var known bool
			if column, known = k.columns[string(pair.key)]; !known && k.writer != nil {
				return format.ErrUnforeseen
			} else if !known {
				column = k.learn(string(pair.key))
			}
			k.usual[i] = column
		}
		if k.writer != nil && len(k.cells[column]) == 0 {
			k.cells[column] = pair.value
		}
	}
	if len(k.keys) > format.MaxColumns {
		return format.AtLine(line, format.ErrColumns)
	}
	if k.writer == nil {
		return nil
	}
	return k.writer.Row(line, k.cells)
}

// unreadable ends the record in hand as one that has text but no cells.
func (k *keyedWriter) unreadable(line int32, text []byte, why format.Problem) error {
	if k.discard(); k.writer == nil {
		return nil
	}
	return k.writer.Unreadable(line, text, why)
}
