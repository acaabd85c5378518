package fix

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"rulecheck/internal/feed/format"
)

// fragment is one message of a FIX or FIXML list, which may run over several.
type fragment struct {
	list       string // its type and request
	line       int32
	securities int
	total      int    // of the whole list, or 0 if it is not stated
	last       string // Y, N or nothing
}

func (f *fragment) setTotal(text []byte) {
	f.total, _ = strconv.Atoi(string(text)) // What is no number states nothing.
}

// listTally finds a list that stops before the end that it announces.
type listTally struct {
	open   map[string]fragment // each list so far, as one fragment
	reason string
	line   int32
}

func (t *listTally) add(f fragment) {
	if t.open == nil {
		t.open = map[string]fragment{}
	}
	before, continues := t.open[f.list]
	delete(t.open, f.list)
	if unfinished := continues && before.securities < before.total; unfinished {
		if startsAnew := f.total != 0 && f.total != before.total; startsAnew {
			t.close(before)
		} else {
			f.securities, f.total = f.securities+before.securities, before.total
		}
	}
	if f.last == "Y" {
		t.close(f)
	} else if f.last == "N" || f.securities < f.total {
		t.open[f.list] = f
	}
}

func (t *listTally) close(f fragment) {
	switch {
	case t.reason != "":
	case f.securities < f.total:
		t.line, t.reason = f.line, fmt.Sprintf("the list announces %d securities, but holds %d", f.total, f.securities)
	case f.last == "N":
		t.line, t.reason = f.line, "the list's last message says that more follow"
	}
}

// tallyLists has the table end in a block that names a list which is cut short.
func tallyLists(t *format.Table) {
	blocks := t.Source
	t.Source = func(ctx context.Context, spans format.Spans, yield func(*format.Block) error) error {
		var tally listTally
		err := blocks(ctx, spans, func(b *format.Block) error {
			for _, f := range fragmentsIn(b) {
				tally.add(f)
			}
			return yield(b)
		})
		for _, list := range slices.Sorted(maps.Keys(tally.open)) {
			tally.close(tally.open[list])
		}
		if err != nil || spans != nil || tally.reason == "" {
			return err
		}
		end := format.NewWriter(len(t.Columns))
		end.EndsEarly(tally.line, tally.reason)
		return yield(end.Block())
	}
}

// noteFragment attaches part of a list to the block that is being written.
func (k *keyedWriter) noteFragment(f fragment) {
	if k.writer != nil {
		block := k.writer.Block()
		block.Attached = append(fragmentsIn(block), f)
	}
}

// fragmentsIn returns the parts of lists that were noted while a block was written.
func fragmentsIn(b *format.Block) []fragment {
	fragments, _ := b.Attached.([]fragment)
	return fragments
}
