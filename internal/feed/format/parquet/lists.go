package parquet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/parquetfile"
)

var errLists = errors.New("its lists do not fit together")

// readByRecord makes a table of a file whose rows are not its records as they stand.
func readByRecord(file *parquetfile.File, s *shape, progress func(records int64)) (*format.Table, error) {
	if name, repeated := repeatedName(file.Root); repeated {
		return nil, fmt.Errorf("the Parquet file has two fields of one name (%.60q); rename or remove one", name)
	}
	table, err := format.NewTable("parquet", s.columns, func(_ context.Context, w *format.Writer) error {
		walk := &walk{writer: w, file: file}
		records, nothing := walk.start(s.records), make([][]byte, len(s.columns))
		for walk.line = 1; int64(walk.line) <= file.Rows; walk.line++ {
			progress(int64(walk.line))
			if err := walk.writeList(records, nothing); err != nil {
				return err
			}
		}
		if slices.ContainsFunc(walk.cursors, func(c *parquetfile.Cursor) bool { return !c.Done || c.Err != nil }) {
			return walk.damage()
		}
		return nil
	})
	if err == nil {
		table.Drawn = s.implied
	}
	return table, err
}

// repeatedName finds a name that two fields of one group have.
func repeatedName(group *parquetfile.Field) (name string, found bool) {
	seen := map[string]bool{}
	for _, child := range group.Children {
		if seen[child.Name] {
			return child.Name, true
		}
		seen[child.Name] = true
		if name, found := repeatedName(child); found {
			return name, true
		}
	}
	return "", false
}

// walk is one pass over a file's records.
type walk struct {
	file    *parquetfile.File
	writer  *format.Writer
	cursors []*parquetfile.Cursor
	line    int32
	written int // rows
}

// position is how far a walk has come in a list.
type position struct {
	list *list
	// guide says where the items are. Like each of the cursors of the list's
	// values, it stands at the first entry of the present item.
	guide             *parquetfile.Cursor
	values            []*parquetfile.Cursor
	lists, sideBySide []*position
	// cells are those of the present item, with those that it inherits. For a
	// list side by side, they are all its values.
	cells [][]byte
}

func (w *walk) start(l *list) *position {
	p := &position{list: l, guide: w.cursor(l.item)}
	for _, v := range l.values {
		p.values = append(p.values, w.cursor(v.field))
	}
	for _, inside := range l.lists {
		p.lists = append(p.lists, w.start(inside))
	}
	for _, column := range l.sideBySide {
		p.sideBySide = append(p.sideBySide, w.start(column))
	}
	return p
}

func (w *walk) cursor(field *parquetfile.Field) *parquetfile.Cursor {
	c := w.file.Cursor(field.Leaves[0])
	w.cursors = append(w.cursors, c)
	return c
}

// damage says why the cursors are out of step.
func (w *walk) damage() error {
	var cause error
	for _, c := range w.cursors {
		cause = cmp.Or(cause, c.Err)
	}
	return explain(cmp.Or(cause, errLists))
}

// eachItem calls use at each item of one list, and moves past the list. For the
// file's records, that is one record.
func (w *walk) eachItem(p *position, use func() error) error {
	for {
		if !p.isInStep() {
			return w.damage()
		}
		if p.guide.Definition < p.list.inner.Definition { // The list is empty or null.
			p.skipListsInside()
		} else if err := use(); err != nil {
			return err
		}
		p.nextItem()
		if p.guide.Repetition == 0 || p.guide.Repetition < p.list.outer.Repetition {
			return nil
		}
	}
}

func (p *position) isInStep() bool {
	for _, c := range p.values {
		if c.Done || c.Repetition != p.guide.Repetition {
			return false
		}
	}
	return !p.guide.Done
}

func (p *position) skipListsInside() {
	for _, inside := range slices.Concat(p.lists, p.sideBySide) {
		inside.skipListsInside()
		inside.nextItem()
	}
}

func (p *position) nextItem() {
	p.moveToNextItem(p.guide)
	for _, c := range p.values {
		p.moveToNextItem(c)
	}
}

func (p *position) moveToNextItem(c *parquetfile.Cursor) {
	c.Next()
	for c.Repetition > p.list.inner.Repetition {
		c.Next()
	}
}

func (w *walk) writeList(p *position, inherited [][]byte) error {
	return w.eachItem(p, func() error { return w.writeItem(p, inherited) })
}

// writeItem writes the rows in an item's lists, or else the item itself if it is a row.
func (w *walk) writeItem(p *position, inherited [][]byte) error {
	p.fillCells(inherited)
	writtenBefore := w.written
	for _, inside := range p.lists {
		if err := w.writeList(inside, p.cells); err != nil {
			return err
		}
	}
	if err := w.writeSideBySide(p); err != nil {
		return err
	}
	if !p.list.isRow || w.written > writtenBefore {
		return nil
	}
	w.written++
	if isNull := p.guide.Definition < p.list.item.Definition; isNull && !p.list.IsPlain() {
		return w.writer.Unreadable(w.line, []byte("{}"), format.Problem{Reason: "the item is not an object with values"})
	}
	return w.writer.Row(w.line, p.cells)
}

var listed = []byte("true")

// fillCells lets an item's own value beat an inherited one, unless it is blank.
func (p *position) fillCells(inherited [][]byte) {
	p.cells = append(p.cells[:0], inherited...)
	if p.list.side != "" {
		p.cells[p.list.sideColumn] = []byte(p.list.side)
	}
	for i, v := range p.list.values {
		switch c := p.values[i]; {
		case v.isImplied() && c.Definition >= v.field.Definition:
			p.cells[v.column] = listed
		case !v.isImplied() && len(c.Text) > 0:
			p.cells[v.column] = c.Text
		}
	}
}

// writeSideBySide makes a row of the first value of each list, then of the second, and so on.
func (w *walk) writeSideBySide(p *position) error {
	if len(p.sideBySide) == 0 {
		return nil
	}
	anyKnown := slices.ContainsFunc(p.list.sideBySide, func(l *list) bool { return l.isKnown })
	rows, longest := 0, ""
	for _, column := range p.sideBySide {
		column.cells = column.cells[:0]
		err := w.eachItem(column, func() error {
			column.cells = append(column.cells, column.guide.Text)
			return nil
		})
		if err != nil {
			return err
		}
		if (column.list.isKnown || !anyKnown) && len(column.cells) > rows {
			rows, longest = len(column.cells), column.list.name
		}
	}
	if !p.list.isRow {
		return nil
	}
	w.written += rows
	for _, column := range p.sideBySide {
		if count := len(column.cells); column.list.isKnown && count != 0 && count != rows {
			reason := fmt.Sprintf("the list %.60q has %d values where %.60q has %d", column.list.name, count, longest, rows)
			return w.writer.Unreadable(w.line, []byte(format.JoinCells(p.cells)), format.Problem{Reason: reason})
		}
	}
	var cells [][]byte
	for row := range rows {
		cells = append(cells[:0], p.cells...)
		for _, column := range p.sideBySide {
			if row < len(column.cells) && len(column.cells[row]) > 0 {
				cells[column.list.values[0].column] = column.cells[row]
			}
		}
		if err := w.writer.Row(w.line, cells); err != nil {
			return err
		}
	}
	return nil
}
