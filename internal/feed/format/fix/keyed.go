package fix

import (
	"context"
	"errors"
	"slices"

	"rulecheck/internal/feed/format"
)

// keyedPieces makes a table of records that name their values, with a column
// for each key. It calls parse on many pieces at once.
func keyedPieces(ctx context.Context, in format.Input, lastEnd func(data []byte) int, parse func(format.Piece, *keyedWriter) error) (*format.Table, error) {
	pieces := format.Pieces{Stream: in.Stream, LastEnd: lastEnd}
	keysIn := func(p format.Piece) ([]string, error) {
		learner := newKeyLearner()
		err := parse(p, learner)
		return learner.keys, err
	}
	all, seen := newKeyLearner(), 0
	err := format.OnAllCores(ctx, pieces, keysIn, func(keys []string) error {
		for _, key := range keys {
			all.learn(key)
		}
		seen++
		if len(all.keys) > format.MaxColumns {
			return format.ErrColumns
		}
		if seen == format.StartPieces {
			if guessed := in.KeyGuess.Make(); guessed {
				return format.Stop
			}
		}
		return nil
	})
	if err != nil && !errors.Is(err, format.Stop) {
		return nil, err
	}
	return pieces.Table("fix", all.keys, func(p format.Piece, w *format.Writer) error { return parse(p, all.writingTo(w)) })
}

// keyedWriter takes records that name their values. Without a writer it only learns their keys.
type keyedWriter struct {
	keys    []string
	columns map[string]int
	writer  *format.Writer

	pairs []keyedValue // of the record in hand
	usual []int        // the column of each pair of the record before
	cells [][]byte
}

type keyedValue struct{ key, value []byte }

func newKeyLearner() *keyedWriter { return &keyedWriter{columns: map[string]int{}} }

// writingTo returns a keyedWriter with a column for each key that k has learnt.
func (k *keyedWriter) writingTo(w *format.Writer) *keyedWriter {
	return &keyedWriter{keys: k.keys, columns: k.columns, writer: w, cells: make([][]byte, len(k.keys))}
}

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

// overrule adds a value that counts before any other with its key.
func (k *keyedWriter) overrule(key, value []byte) {
	k.pairs = slices.Insert(k.pairs, 0, keyedValue{key, value})
}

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
			column, known = k.columns[string(pair.key)]
			if !known && k.writer != nil {
				return format.ErrUnforeseen
			}
			if !known {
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
	k.discard()
	if k.writer == nil {
		return nil
	}
	return k.writer.Unreadable(line, text, why)
}
