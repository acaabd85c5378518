package json

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/feed/format"
)

// passKind is what a walk is for. Only the first may change the outline.
type passKind int

const (
	learning  passKind = iota
	gathering          // the late values
	writing
)

// lateValues holds the values that an element gives after its rows, which
// must be in hand before them. The key is the element's offset.
type lateValues map[int64][]lateValue

type lateValue struct {
	column int
	text   []byte
}

// walker makes one pass over JSON values.
type walker struct {
	ctx     context.Context
	outline *outline
	pass    passKind
	late    lateValues
	decoder *jsontext.Decoder
	guard   format.Guard
	lineAt  func(offset int64) int32
	writer  *format.Writer
	walked  int // elements

	openValues
	sketch *sketch // if set, it takes down where the values stand
}

// element is an element that is being read.
type element struct {
	path     *keyPath
	offset   int64
	arrays   []*keyPath // the items of those read so far
	header   [][]byte
	headless bool // some rows came before any header
	lists    []valueList
	void     bool   // it holds nothing but its key
	fault    string // why it is no row
}

func (w *walker) values() error {
	if w.outline.frame == frameByHeader {
		if err := w.rowsUnderHeader(); err != nil {
			return err
		}
	} else if w.outline.frame != noFrame {
		return w.frame()
	}
	for {
		if w.decoder.PeekKind() == 0 {
			if _, err := w.decoder.ReadToken(); !errors.Is(err, io.EOF) {
				return err
			}
			return nil
		}
		if err := w.item(w.outline.root, nil); err != nil {
			return err
		}
	}
}

// item reads a value at the top or in an array. A plain value there is an
// element too, with the array's name as its key.
func (w *walker) item(path *keyPath, parent *element) error {
	switch kind := w.decoder.PeekKind(); {
	case kind == '[' && path.areTuples && parent.header != nil:
		if w.pass == learning {
			parent.path.hasTuples = true
		}
		return w.element(path, parent, func(e *element) error { return w.tuple(parent.header, e) })
	case kind == '[':
		return w.innerArray(path, parent)
	case kind == '{':
		return w.element(path, parent, func(e *element) error { return w.members(path, "", e) })
	case path.list >= 0 && w.pass == writing:
		line := w.lineAt(w.nextOffset())
		text, _, err := w.scalar()
		parent.lists[path.list].add(text, line)
		return err
	}
	return w.element(path, parent, func(e *element) error { return w.value(path, e) })
}

// innerArray reads an array in an array, whose items count as the outer one's.
func (w *walker) innerArray(path *keyPath, parent *element) error {
	if path.areTuples {
		parent.headless = true
	}
	width := 0
	err := w.each(']', func() error {
		width++
		return w.item(path, parent)
	})
	if w.pass == learning && path.width == 0 {
		path.width = width
	}
	return err
}

// element reads an element by a function, and writes it if it is a row.
func (w *walker) element(path *keyPath, parent *element, read func(*element) error) error {
	w.walked++
	if w.walked%4096 == 0 && w.ctx.Err() != nil {
		return w.ctx.Err()
	}
	e := &element{path: path, offset: w.nextOffset()}
	e.header = w.outline.lateHeaders[e.offset]
	if w.pass == learning {
		path.elements++
		if parent == nil {
			w.outline.nextPage = ""
		} else if path.elements == 1 {
			parent.path.arrays = append(parent.path.arrays, path)
		}
	}
	if w.pass != writing {
		return read(e)
	}
	line, before := w.lineAt(e.offset), w.mark()
	defer w.dropTo(before)
	if path.side != "" && path.leads {
		w.hold(path.sideColumn, []byte(path.side))
	}
	for _, v := range w.late[e.offset] {
		w.hold(v.column, v.text)
	}
	e.lists = make([]valueList, len(path.lists))
	if err := read(e); err != nil || !path.rows || e.void {
		return err
	}
	return w.finish(e, line, before)
}

// members reads an object that belongs to element e.
func (w *walker) members(path *keyPath, prefix string, e *element) error {
	if err := w.see(path, objectKind); err != nil {
		return err
	}
	return w.eachMember(func(key []byte) error { return w.member(path, key, prefix, e) })
}

// sideMembers reads a call's or a put's object. One with any key lists its
// option, even if nobody quotes it and all its values are null.
func (w *walker) sideMembers(path *keyPath, e *element) error {
	if err := w.see(path, objectKind); err != nil {
		return err
	}
	listed := false
	return w.eachMember(func(key []byte) error {
		if !listed {
			if err := w.imply(path, format.ListedKey, []byte("true"), e); err != nil {
				return err
			}
			listed = true
		}
		return w.member(path, key, path.name, e)
	})
}

func (w *walker) member(path *keyPath, key []byte, prefix string, e *element) error {
	child, known := path.children[string(key)]
	if !known {
		key = slices.Clone(key) // A look at the value may overwrite it.
		if kind := w.decoder.PeekKind(); (kind == '{' || kind == '[') && dataKey().Match(key) {
			return w.entry(path, key, e)
		}
		var err error
		if child, err = w.child(path, key, prefix); err != nil {
			return err
		}
	}
	switch kind := w.decoder.PeekKind(); {
	case (kind == '{' || kind == '[') && child.dataKey != nil:
		return w.entry(path, child.dataKey, e)
	case kind == '{' && w.outline.collapsed[child.id]:
		return w.listOfOne(child, e)
	case kind == '{' && child.side != "":
		return w.sideMembers(child, e)
	case kind == '{':
		return w.members(child, child.name, e)
	case kind == '[':
		return w.array(child, e)
	}
	return w.value(child, e)
}

// passed notes that element e holds a list.
func (w *walker) passed(items *keyPath, e *element) {
	if w.sketch != nil && (w.pass == learning || items.leads || items.list >= 0) {
		w.sketch.nested = true
	}
	if !slices.Contains(e.arrays, items) {
		e.arrays = append(e.arrays, items)
	}
}

func (w *walker) value(path *keyPath, e *element) error {
	text, raw, err := w.scalar()
	if err != nil {
		return err
	}
	kind := textKind
	if raw[0] == 'n' {
		kind = nullKind
	}
	if err := w.take(path, kind, text, e); err != nil {
		return err
	}
	if w.pass == learning && raw[0] == '"' && (path == e.path || isNameKey(path.name)) {
		e.path.noteText(text)
	}
	if w.pass == learning && path.role == nextPageKey && e.path == w.outline.root {
		w.outline.paged = true
		if !slices.Contains([]string{"", "false", "0"}, string(text)) {
			w.outline.nextPage = path.name
		}
	}
	if w.sketch != nil && path.IsPlain() && (w.pass == writing || path.kinds&textKind != 0) {
		end := int(w.decoder.InputOffset())
		w.sketch.slots = append(w.sketch.slots, slot{end - len(raw), end, path.column})
	}
	return nil
}

// imply gives an object a value that the document does not spell out.
func (w *walker) imply(object *keyPath, key string, text []byte, e *element) error {
	path, err := w.child(object, []byte(key), object.name)
	if err != nil {
		return err
	}
	return w.take(path, textKind, text, e)
}

// take does with a value of element e what the pass is for.
func (w *walker) take(path *keyPath, kind kindSet, text []byte, e *element) error {
	if w.pass == learning && path.kinds&plainKinds == 0 && path.name != "" {
		e.path.values = append(e.path.values, path)
	}
	late := false
	for _, items := range e.arrays {
		if w.pass == learning {
			items.followed = true
		} else if items.leads && !items.followed {
			return format.ErrUnforeseen
		}
		late = late || items.leads
	}
	if w.pass == writing {
		w.hold(path.column, text)
	} else if late {
		w.late[e.offset] = append(w.late[e.offset], lateValue{path.column, slices.Clone(text)})
	}
	return w.see(path, kind)
}
