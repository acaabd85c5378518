package xml

import (
	"bytes"
	"context"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/feed/source"
)

// walker makes one pass. Without a plan it learns the shape, and without a
// writer the late values.
type walker struct {
	root   *element
	plan   *rowPlan
	late   map[int][]value // by the number of the element that they belong to
	writer *format.Writer

	open     []openElement
	values   []value // of the open elements, outermost first
	text     []byte  // of the innermost
	cells    [][]byte
	elements int // started so far
	rows     int
	kinds    int // of element and attribute
}

type value struct {
	column int
	text   []byte
}

type openElement struct {
	*element
	number     int
	line       int32
	values     int // how many were in force before it
	rowsBefore int
	side       string
	hasParts   bool // attributes or elements
}

func (w *walker) walk(ctx context.Context, s source.Stream) error {
	w.open = []openElement{{element: w.root}}
	return xmlscan.EachToken(ctx, s, func(x *xmlscan.Scanner) error {
		switch x.Kind {
		case xmlscan.Start:
			return w.start(x)
		case xmlscan.End:
			return w.end()
		}
		w.text = append(w.text, x.Text...)
		if len(w.text) > format.MaxLine {
			return format.AtLine(x.Line(), format.ErrLongLine)
		}
		return nil
	})
}

func (w *walker) start(x *xmlscan.Scanner) error {
	name, attributes := x.Name, x.Attributes
	if len(attributes) > 0 && string(attributes[0].Name) == "name" && isNamedByAttribute(name) {
		name, attributes = attributes[0].Value, attributes[1:]
	}
	parent, side := &w.open[len(w.open)-1], sideNamed(name)
	if side != "" {
		name = []byte(eitherSide)
	}
	e := w.child(parent.element, name, false)
	if w.plan == nil {
		hasSibling := e.count > 0 && e.parentNumber == parent.number
		e.repeats = e.repeats || hasSibling
		e.count++
		e.parentNumber = parent.number
	}
	w.elements++
	parent.hasParts, w.text = true, w.text[:0]
	w.open = append(w.open, openElement{
		element: e, number: w.elements, line: x.Line(),
		values: len(w.values), rowsBefore: w.rows, side: side, hasParts: len(attributes) > 0,
	})
	if w.writer != nil {
		w.values = append(w.values, w.late[w.elements]...)
	}
	for _, a := range attributes {
		if string(a.Name) != "nil" {
			w.take(w.child(e, a.Name, true), a.Value)
		}
	}
	if side != "" && w.plan != nil {
		w.take(w.child(e, []byte(format.SideColumn), true), []byte(side))
	}
	if w.kinds > 2*format.MaxColumns {
		return format.AtLine(x.Line(), format.ErrColumns)
	}
	return nil
}

func (w *walker) child(parent *element, name []byte, isAttribute bool) *element {
	e, known := parent.child(name, isAttribute, w.plan == nil)
	if !known {
		w.kinds++
	}
	return e
}

// take gives a value to the row, or to the element around rows that it belongs to.
func (w *walker) take(from *element, text []byte) {
	if w.plan == nil {
		from.hasValue = true
		return
	}
	place, read := w.plan.places[from]
	if !read {
		return
	}
	switch owner := w.open[place.depth]; {
	case w.writer == nil && owner.rowsBefore < w.rows:
		w.late[owner.number] = append(w.late[owner.number], value{place.column, bytes.Clone(text)})
	case w.writer != nil && owner.rowsBefore == w.rows:
		w.values = append(w.values, value{place.column, bytes.Clone(text)})
	}
}

func (w *walker) end() (err error) {
	e := w.open[len(w.open)-1]
	if text := bytes.TrimSpace(w.text); len(text) > 0 || !e.hasParts && e.side == "" {
		w.take(e.element, text)
	}
	if e.side != "" && e.hasParts && w.plan == nil {
		w.take(w.child(e.element, []byte(format.SideColumn), true), nil)
	}
	if w.plan != nil && (e.element == w.plan.row || e.element == w.plan.group && e.rowsBefore == w.rows) {
		w.rows++
		err = w.writeRow(e.line)
	} else if w.plan != nil && w.plan.others[e.element] {
		w.rows++
	}
	if w.plan != nil && w.plan.around[e.element] {
		w.values = w.values[:e.values]
	}
	w.open, w.text = w.open[:len(w.open)-1], w.text[:0]
	return err
}

func (w *walker) writeRow(line int32) error {
	if w.writer == nil {
		return nil
	}
	clear(w.cells)
	for _, v := range w.values {
		if len(v.text) > 0 {
			w.cells[v.column] = v.text
		}
	}
	return w.writer.Row(line, w.cells)
}
