package fix

import (
	"context"

	"rulecheck/internal/feed/format"
)

// record is one row of a container that names each value. Of two values with
// one key, the first counts.
type record struct {
	line    int32
	keys    []string
	values  []string
	text    string // shown if there is a problem
	problem format.Problem
}

func (r *record) add(key, value string) {
	r.keys, r.values = append(r.keys, key), append(r.values, value)
}

// value returns the value that counts for a key.
func (r *record) value(key string) string {
	for i := range r.keys {
		if r.keys[i] == key && r.values[i] != "" {
			return r.values[i]
		}
	}
	return ""
}

// keyedTable reads every record once to learn the columns, since a key that
// only the last record has must not be overlooked.
func keyedTable(ctx context.Context, name string, records func(use func(*record) error) error) (*format.Table, error) {
	var names []string
	index := map[string]int{}
	err := records(func(r *record) error {
		for _, key := range r.keys {
			if _, ok := index[key]; !ok {
				index[key], names = len(names), append(names, key)
			}
		}
		if len(names) > format.MaxColumns {
			return format.AtLine(r.line, format.ErrColumns)
		}
		return ctx.Err()
	})
	if err != nil {
		return nil, err
	}
	return format.NewTable(name, names, func(_ context.Context, w *format.Writer) error {
		cells := make([][]byte, len(names))
		return records(func(r *record) error {
			if r.problem.Reason != "" {
				return w.Unreadable(r.line, []byte(r.text), r.problem)
			}
			for i := range cells {
				cells[i] = cells[i][:0]
			}
			for i, key := range r.keys {
				if c := index[key]; len(cells[c]) == 0 {
					cells[c] = append(cells[c], r.values[i]...)
				}
			}
			return w.Row(r.line, cells)
		})
	})
}
