package json

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/feed/format"
)

// jsonPass is what a walk is for. Only the first may change the shape.
type jsonPass int

const (
	learning  jsonPass = iota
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

// jsonHeaders holds, by its element's offset, each header that stands after the
// rows it names.
type jsonHeaders map[int64][][]byte

// jsonWalker makes one pass over JSON values.
type jsonWalker struct {
	ctx     context.Context
	shape   *jsonShape
	pass    jsonPass
	late    lateValues
	decoder *jsontext.Decoder
	guard   format.Guard
	lineAt  func(offset int64) int32
	writer  *format.Writer
	walked  int // elements
	// newHeaders takes the late headers that this pass finds. It is nil for a
	// file that is read in pieces.
	newHeaders jsonHeaders

	jsonRows
	sketch *jsonSketch // if set, it takes down where the values stand
}

// jsonElement is an element that is being read.
type jsonElement struct {
	path     *jsonPath
	offset   int64
	arrays   []*jsonPath // the items of those read so far
	header   [][]byte
	headless bool // some rows came before any header
	lists    []jsonList
	void     bool   // it holds nothing but its key
	fault    string // why it is no row
}

func (w *jsonWalker) values() error {
	if w.shape.frame == frameByHeader {
		if err := w.rowsUnderHeader(); err != nil {
			return err
		}
	} else if w.shape.frame != noFrame {
		return w.frame()
	}
	for {
		if w.decoder.PeekKind() == 0 {
			if _, err := w.decoder.ReadToken(); !errors.Is(err, io.EOF) {
				return err
			}
			return nil
		}
		if err := w.item(w.shape.root, nil); err != nil {
			return err
		}
	}
}

// each reads an array or an object, calling next until its end.
func (w *jsonWalker) each(end jsontext.Kind, next func() error) error {
	if _, err := w.decoder.ReadToken(); err != nil {
		return err
	}
	if w.decoder.StackDepth() > format.MaxNesting {
		return format.AtLine(w.lineAt(w.decoder.InputOffset()), format.ErrNesting)
	}
	for w.decoder.PeekKind() != end {
		if err := next(); err != nil {
			return err
		}
	}
	_, err := w.decoder.ReadToken()
	return err
}

// eachMember leaves each value to use. The key lasts until that is read.
func (w *jsonWalker) eachMember(use func(key []byte) error) error {
	return w.each('}', func() error {
		key, _, err := w.scalar()
		if err != nil {
			return err
		}
		return use(key)
	})
}

// scalar reads a key or a plain value. Numbers keep their digits.
func (w *jsonWalker) scalar() (text, raw []byte, err error) {
	raw, err = w.decoder.ReadValue()
	w.guard.TokenRead()
	switch {
	case err != nil || raw[0] == 'n':
		return nil, raw, err
	case raw[0] != '"':
		return raw, raw, nil
	case bytes.IndexByte(raw, '\\') < 0:
		return raw[1 : len(raw)-1], raw, nil
	}
	text, _ = jsontext.AppendUnquote(nil, raw) // It fails only on bad UTF-8, which it replaces.
	return text, raw, nil
}

// nextOffset returns the offset of the value that is read next.
func (w *jsonWalker) nextOffset() int64 {
	w.decoder.PeekKind()
	unread := w.decoder.UnreadBuffer()
	skipped := 0
	for skipped < len(unread) && (unread[skipped] <= ' ' || unread[skipped] == ',' || unread[skipped] == ':') {
		skipped++
	}
	return w.decoder.InputOffset() + int64(skipped)
}

func (w *jsonWalker) newPath(id, name string, role keyRole) (*jsonPath, error) {
	if w.pass != learning {
		return nil, format.ErrUnforeseen
	}
	if w.shape.paths++; w.shape.paths > maxJSONPaths {
		return nil, format.ErrColumns
	}
	p := newJSONPath(name)
	p.id, p.role = id, role
	return p, nil
}

func (w *jsonWalker) child(p *jsonPath, key []byte, prefix string) (*jsonPath, error) {
	if c, ok := p.children[string(key)]; ok {
		return c, nil
	}
	c, err := w.newPath(p.id+"\x00"+string(key), strings.TrimPrefix(prefix+"."+string(key), "."), roleOf(string(key)))
	if err != nil {
		return nil, err
	}
	if p.children == nil {
		p.children = map[string]*jsonPath{}
	}
	if p.children[string(key)] = c; dataKey().Match(key) {
		c.dataKey = slices.Clone(key)
	}
	return c, nil
}

func (w *jsonWalker) itemsOf(p *jsonPath) (items *jsonPath, err error) {
	if p.items == nil {
		if items, err = w.newPath(p.id+"\x01", p.name, p.role); err != nil {
			return nil, err
		}
		p.items = items
	}
	return p.items, w.see(p, jsonArray)
}

// see notes a kind of value at a path.
func (w *jsonWalker) see(p *jsonPath, kind jsonKinds) error {
	switch {
	case w.pass == learning:
		p.kinds |= kind
	case kind == jsonNull && p.kinds&jsonPlain != 0, kind == jsonText && p.isPlain():
	case p.kinds&kind == 0:
		return format.ErrUnforeseen
	}
	return nil
}

// item reads a value at the top or in an array. A plain value there is an
// element too, with the array's name as its key.
func (w *jsonWalker) item(path *jsonPath, parent *jsonElement) error {
	switch kind := w.decoder.PeekKind(); {
	case kind == '[' && path.role == tuplesKey && parent.header != nil:
		return w.element(path, parent, func(e *jsonElement) error { return w.tuple(parent.header, e) })
	case kind == '[':
		if path.role == tuplesKey {
			parent.headless = true
		}
		return w.each(']', func() error { return w.item(path, parent) })
	case kind == '{':
		return w.element(path, parent, func(e *jsonElement) error { return w.members(path, "", e) })
	case path.list >= 0 && w.pass == writing:
		line := w.lineAt(w.nextOffset())
		text, _, err := w.scalar()
		parent.lists[path.list].add(text, line)
		return err
	}
	return w.element(path, parent, func(e *jsonElement) error { return w.value(path, e) })
}

// element reads an element by a function, and writes it if it is a row.
func (w *jsonWalker) element(path *jsonPath, parent *jsonElement, read func(*jsonElement) error) error {
	if w.walked++; w.walked%4096 == 0 && w.ctx.Err() != nil {
		return w.ctx.Err()
	}
	e := &jsonElement{path: path, offset: w.nextOffset()}
	e.header = w.shape.lateHeaders[e.offset]
	if w.pass == learning {
		if path.elements++; parent == nil {
			w.shape.nextPage = ""
		} else if path.elements == 1 {
			parent.path.arrays = append(parent.path.arrays, path)
		}
	}
	if w.pass != writing {
		return read(e)
	}
	line, before := w.lineAt(e.offset), w.mark()
	defer w.dropTo(before)
	if path.side() != "" && path.leads {
		w.hold(path.sideColumn, []byte(path.side()))
	}
	for _, v := range w.late[e.offset] {
		w.hold(v.column, v.text)
	}
	e.lists = make([]jsonList, len(path.lists))
	if err := read(e); err != nil || !path.rows || e.void {
		return err
	}
	return w.finish(e, line, before)
}

// members reads an object that belongs to element e.
func (w *jsonWalker) members(path *jsonPath, prefix string, e *jsonElement) error {
	if err := w.see(path, jsonObject); err != nil {
		return err
	}
	return w.eachMember(func(key []byte) error { return w.member(path, key, prefix, e) })
}

// sideMembers reads a call's or a put's object. One with any key lists its
// option, even if nobody quotes it and all its values are null.
func (w *jsonWalker) sideMembers(path *jsonPath, e *jsonElement) error {
	if err := w.see(path, jsonObject); err != nil {
		return err
	}
	listed := false
	return w.eachMember(func(key []byte) error {
		if !listed {
			if err := w.imply(path, listedKey, []byte("true"), e); err != nil {
				return err
			}
			listed = true
		}
		return w.member(path, key, path.name, e)
	})
}

// tuple reads an array whose cells a header names.
func (w *jsonWalker) tuple(header [][]byte, e *jsonElement) error {
	if err := w.see(e.path, jsonObject); err != nil {
		return err
	}
	cells := 0
	err := w.each(']', func() error {
		cells++
		return w.member(e.path, header[min(cells, len(header))-1], "", e)
	})
	if cells != len(header) {
		e.fault = format.WrongWidth(cells, len(header))
	}
	return err
}

func (w *jsonWalker) member(path *jsonPath, key []byte, prefix string, e *jsonElement) error {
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
	case kind == '{' && w.shape.collapsed[child.id]:
		return w.listOfOne(child, e)
	case kind == '{' && child.side() != "":
		return w.sideMembers(child, e)
	case kind == '{':
		return w.members(child, child.name, e)
	case kind == '[':
		return w.array(child, e)
	}
	return w.value(child, e)
}

func (w *jsonWalker) array(path *jsonPath, e *jsonElement) error {
	items, err := w.itemsOf(path)
	if err != nil {
		return err
	}
	if path.role == headerKey {
		e.header = nil
	}
	err = w.each(']', func() error {
		if path.role != headerKey || w.decoder.PeekKind() != '"' {
			return w.item(items, e)
		}
		var err error
		e.header, err = w.addName(e.header)
		return err
	})
	w.passed(items, e)
	if err == nil && w.pass == learning && e.headless && e.header != nil {
		if w.newHeaders == nil {
			return errLateHeader
		}
		w.newHeaders[e.offset], e.headless = e.header, false
	}
	return err
}

// addName reads a header's next name.
func (w *jsonWalker) addName(header [][]byte) ([][]byte, error) {
	name, _, err := w.scalar()
	if slices.ContainsFunc(header, func(other []byte) bool { return bytes.Equal(name, other) }) {
		name = append(slices.Clip(name), ' ') // It stays a column of its own, for the binding to refuse.
	}
	if len(header) == format.MaxColumns {
		return nil, format.ErrColumns
	}
	return append(header, slices.Clone(name)), err
}

// passed notes that element e holds a list.
func (w *jsonWalker) passed(items *jsonPath, e *jsonElement) {
	if w.sketch != nil && (w.pass == learning || items.leads || items.list >= 0) {
		w.sketch.nested = true
	}
	if !slices.Contains(e.arrays, items) {
		e.arrays = append(e.arrays, items)
	}
}

var errLateHeader = errors.New("a header stands after its rows")

func (w *jsonWalker) value(path *jsonPath, e *jsonElement) error {
	text, raw, err := w.scalar()
	if err != nil {
		return err
	}
	kind := jsonText
	if raw[0] == 'n' {
		kind = jsonNull
	}
	if err := w.take(path, kind, text, e); err != nil {
		return err
	}
	if w.pass == learning && path.role == nextPageKey && e.path == w.shape.root {
		if w.shape.paged = true; !slices.Contains([]string{"", "false", "0"}, string(text)) {
			w.shape.nextPage = path.name
		}
	}
	if w.sketch != nil && path.isPlain() && (w.pass == writing || path.kinds&jsonText != 0) {
		end := int(w.decoder.InputOffset())
		w.sketch.slots = append(w.sketch.slots, jsonSlot{end - len(raw), end, path.column})
	}
	return nil
}

// imply gives an object a value that the document does not spell out.
func (w *jsonWalker) imply(object *jsonPath, key string, text []byte, e *jsonElement) error {
	path, err := w.child(object, []byte(key), object.name)
	if err != nil {
		return err
	}
	return w.take(path, jsonText, text, e)
}

// take does with a value of element e what the pass is for.
func (w *jsonWalker) take(path *jsonPath, kind jsonKinds, text []byte, e *jsonElement) error {
	if w.pass == learning && path.kinds&jsonPlain == 0 && path.name != "" {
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
