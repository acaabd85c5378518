package json

import (
	"fmt"
	"slices"

	"rulecheck/internal/feed/format"
)

// openValues holds the values of the elements that are open, and writes them as rows.
type openValues struct {
	open    []heldValue
	text    []byte
	cells   [][]byte // of the last row
	written int
}

type heldValue struct{ column, start, end int }

// mark is how many values are open, and how many rows have been written.
type mark struct{ open, text, written int }

func (r *openValues) mark() mark { return mark{len(r.open), len(r.text), r.written} }

func (r *openValues) dropTo(m mark) { r.open, r.text = r.open[:m.open], r.text[:m.text] }

func (r *openValues) hold(column int, text []byte) {
	if column >= 0 {
		r.open = append(r.open, heldValue{column, len(r.text), len(r.text) + len(text)})
		r.text = append(r.text, text...)
	}
}

// valueList is an array of plain values that is one column of several rows.
type valueList struct {
	text  []byte // of all the values, end to end
	ends  []uint32
	lines []int32
}

func (l *valueList) add(text []byte, line int32) {
	l.text = append(l.text, text...)
	l.ends, l.lines = append(l.ends, uint32(len(l.text))), append(l.lines, line)
}

func (l *valueList) count() int { return len(l.ends) }

func (l *valueList) at(i int) []byte {
	if i == 0 {
		return l.text[:l.ends[0]]
	}
	return l.text[l.ends[i-1]:l.ends[i]]
}

// finish writes the rows of an element that has been read, unless its arrays held some.
func (w *walker) finish(e *element, line int32, before mark) error {
	if err := w.writeLists(e, line); err != nil || w.written > before.written {
		return err
	}
	if len(w.open) == before.open && e.fault == "" {
		w.written++
		return w.writer.Unreadable(line, []byte("{}"), format.Problem{Reason: "the item is not an object with values"})
	}
	if w.sketch != nil && e.path == w.outline.root && e.fault == "" {
		w.sketch.cells = slices.Clone(w.open)
	}
	return w.write(line, e.fault)
}

func (w *walker) writeLists(e *element, line int32) error {
	var longest valueList
	var name string
	anyStrict := slices.ContainsFunc(e.path.lists, func(p *keyPath) bool { return p.strict })
	for i, p := range e.path.lists {
		if (p.strict || !anyStrict) && e.lists[i].count() > longest.count() {
			longest, name = e.lists[i], p.name
		}
	}
	for i, p := range e.path.lists {
		if n := e.lists[i].count(); p.strict && n != 0 && n != longest.count() {
			return w.write(line, fmt.Sprintf("the list %.60q has %d values where %.60q has %d", p.name, n, name, longest.count()))
		}
	}
	for row, line := range longest.lines {
		before := w.mark()
		for i, p := range e.path.lists {
			if row < e.lists[i].count() {
				w.hold(p.column, e.lists[i].at(row))
			}
		}
		if err := w.write(line, ""); err != nil {
			return err
		}
		w.dropTo(before)
	}
	return nil
}

// write makes a row of the open values. A row's own value beats an inherited one.
func (w *walker) write(line int32, fault string) error {
	w.written++
	w.cells = slices.Grow(w.cells[:0], len(w.outline.columns))[:len(w.outline.columns)]
	clear(w.cells)
	for _, cell := range w.open {
		if cell.end > cell.start {
			w.cells[cell.column] = w.text[cell.start:cell.end]
		}
	}
	if fault != "" {
		return w.writer.Unreadable(line, []byte(format.JoinCells(w.cells)), format.Problem{Reason: fault})
	}
	return w.writeCells(line, w.cells)
}

// writeCells counts a record whose values are all null as it does an empty one.
func (w *walker) writeCells(line int32, cells [][]byte) error {
	for _, cell := range cells {
		if len(cell) > 0 {
			return w.writer.Row(line, cells)
		}
	}
	return w.writer.Unreadable(line, []byte(format.JoinCells(cells)), format.Problem{Reason: "every value of the record is null or empty"})
}
