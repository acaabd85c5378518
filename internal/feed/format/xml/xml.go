// Package xml finds the rows in an XML document of any vocabulary.
package xml

import (
	"bytes"
	"context"
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/text/lazy"
)

var (
	htmlStart   = lazy.Regexp(`(?is)^(<\?.*?\?>\s*|<!--.*?-->\s*)*<(!doctype\s+html|html|head|body|table[^>]*>\s*<(tr|thead|tbody)|h1|title)\b`)
	oldWorkbook = []byte("urn:schemas-microsoft-com:office:spreadsheet")
)

// Read makes a row of each element of one kind, and a table of each such
// kind. One pass learns the document's shape.
func Read(ctx context.Context, in format.Input) ([]*format.Table, error) {
	switch start := in.Lead[:min(len(in.Lead), 2048)]; {
	case htmlStart().Match(start):
		return nil, format.NotRead("an HTML page", "check that the download is not an error page")
	case bytes.Contains(start, oldWorkbook):
		return nil, format.NotRead("an Excel 2003 XML workbook", format.SaveAsXLSX)
	}
	root := &element{}
	if err := (&xmlWalker{root: root}).walk(ctx, in.Stream); err != nil {
		return nil, err
	}
	plans, unread := root.chooseKinds(in.Options)
	if plans == nil {
		return nil, errors.New("the XML holds no values; a feed has an element for each row")
	}
	var tables []*format.Table
	for _, plan := range plans {
		t, err := xmlTable(ctx, in, root, plan)
		if err != nil {
			return nil, err
		}
		tables = append(tables, t)
	}
	tables[0].Unread = unread
	return tables, nil
}

// xmlTable first gathers any values that follow the rows they apply to.
func xmlTable(ctx context.Context, in format.Input, root *element, plan *xmlPlan) (*format.Table, error) {
	late := map[int][]xmlValue{}
	if plan.inherits {
		if err := (&xmlWalker{root: root, plan: plan, late: late}).walk(ctx, in.Stream); err != nil {
			return nil, err
		}
	}
	t, err := format.NewTable("xml", plan.names, func(ctx context.Context, w *format.Writer) error {
		return (&xmlWalker{root: root, plan: plan, late: late, writer: w, cells: make([][]byte, len(plan.names))}).walk(ctx, in.Stream)
	})
	if err == nil {
		t.Notes = plan.notes()
	}
	return t, err
}

// xmlWalker makes one pass. Without a plan it learns the shape, and without a
// writer the late values.
type xmlWalker struct {
	root   *element
	plan   *xmlPlan
	late   map[int][]xmlValue // by the number of the element that they belong to
	writer *format.Writer

	open     []openElement
	values   []xmlValue // of the open elements, outermost first
	text     []byte     // of the innermost
	cells    [][]byte
	elements int // started so far
	rows     int
	kinds    int // of element and attribute
}

type xmlValue struct {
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

func (w *xmlWalker) walk(ctx context.Context, s source.Stream) error {
	w.open = []openElement{{element: w.root}}
	return xmlscan.EachToken(ctx, s, func(x *xmlscan.Scanner) error {
		switch x.Kind {
		case xmlscan.Start:
			return w.start(x)
		case xmlscan.End:
			return w.end()
		}
		if w.text = append(w.text, x.Text...); len(w.text) > format.MaxLine {
			return format.AtLine(x.Line(), format.ErrLongLine)
		}
		return nil
	})
}

func (w *xmlWalker) start(x *xmlscan.Scanner) error {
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
		e.count, e.repeats, e.parentNumber = e.count+1, e.repeats || e.count > 0 && e.parentNumber == parent.number, parent.number
	}
	w.elements++
	parent.hasParts, w.text = true, w.text[:0]
	w.open = append(w.open, openElement{e, w.elements, x.Line(), len(w.values), w.rows, side, len(attributes) > 0})
	if w.writer != nil {
		w.values = append(w.values, w.late[w.elements]...)
	}
	for _, a := range attributes {
		if string(a.Name) != "nil" {
			w.take(w.child(e, a.Name, true), a.Value)
		}
	}
	if side != "" && w.plan != nil {
		w.take(w.child(e, []byte(sideColumn), true), []byte(side))
	}
	if w.kinds > 2*format.MaxColumns {
		return format.AtLine(x.Line(), format.ErrColumns)
	}
	return nil
}

func (w *xmlWalker) child(parent *element, name []byte, isAttribute bool) *element {
	e, known := parent.child(name, isAttribute, w.plan == nil)
	if !known {
		w.kinds++
	}
	return e
}

// take gives a value to the row, or to the element around rows that it belongs to.
func (w *xmlWalker) take(from *element, text []byte) {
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
		w.late[owner.number] = append(w.late[owner.number], xmlValue{place.column, bytes.Clone(text)})
	case w.writer != nil && owner.rowsBefore == w.rows:
		w.values = append(w.values, xmlValue{place.column, bytes.Clone(text)})
	}
}

func (w *xmlWalker) end() (err error) {
	e := w.open[len(w.open)-1]
	if text := bytes.TrimSpace(w.text); len(text) > 0 || !e.hasParts && e.side == "" {
		w.take(e.element, text)
	}
	if e.side != "" && e.hasParts && w.plan == nil {
		w.take(w.child(e.element, []byte(sideColumn), true), nil)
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

func (w *xmlWalker) writeRow(line int32) error {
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
