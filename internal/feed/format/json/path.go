package json

import (
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
)

// kindSet is a set of kinds of value.
type kindSet uint8

const (
	nullKind kindSet = 1 << iota
	textKind         // a string, number or truth value
	objectKind
	arrayKind
	plainKinds = nullKind | textKind
)

// keyPath stands for every value that the same keys lead to.
type keyPath struct {
	name     string // the keys from the enclosing element, joined by dots
	id       string // all the keys from the top
	dataKey  []byte // the last key, if it is a number or a date
	role     keyRole
	side     string // that the key gives to what stands under it
	kinds    kindSet
	children map[string]*keyPath
	items    *keyPath // of the arrays at this path
	entries  *keyPath // of the objects at this path, under keys that are data
	column   int      // or -1

	// These are of the elements at this path.
	values     []*keyPath
	arrays     []*keyPath // the items of each
	elements   int
	followed   bool // some value stands after their array, in the element around it
	rows       bool // they are rows, unless their arrays hold some
	leads      bool // they are rows or hold rows
	sideColumn int

	// These help to find a header that stands apart from its rows.
	texts       []string // the first of these items, or their names
	textsSeen   int
	width       int  // of the first of these items that is an array
	headerWidth int  // of the header that these elements have
	hasTuples   bool // these elements have rows that their header names
	isHeader    bool // these items name cells, though their key does not say so
	areTuples   bool // these items are arrays that a header names

	// Lists of plain values that stand side by side are columns. Those
	// with known names are strict: they must be equally long.
	lists  []*keyPath
	list   int // the place of these items among the lists around them, or -1
	strict bool
}

// keyRole is what a key means in itself.
type keyRole uint8

const (
	headerKey keyRole = 1 + iota // its array names the cells of each array under a tuplesKey
	tuplesKey
	nextPageKey
)

func roleOf(key string) keyRole {

	switch strings.ToLower(strings.NewReplacer("_", "", "-", "").Replace(key)) {
	case "columns", "columnnames", "fields", "header", "headers":
		return headerKey
	case "data", "rows", "values", "records":
		return tuplesKey
	case "next", "nexturl", "nextlink", "@odata.nextlink", "nextpage", "nextpagetoken", "nexttoken", "nextcursor", "nextcursorid", "hasmore":
		return nextPageKey
	}
	return 0
}

func newKeyPath(name string) *keyPath { return &keyPath{name: name, column: -1, list: -1} }

func (p *keyPath) Name() string  { return p.name }
func (p *keyPath) Length() int   { return p.elements }
func (p *keyPath) IsPlain() bool { return p.kinds != 0 && p.kinds&^plainKinds == 0 }

// cells returns the paths that give the elements their values. A null where
// other elements have an object or an array is only the lack of that.
func (p *keyPath) cells() []*keyPath {
	return slices.DeleteFunc(slices.Concat(p.values, p.lists), func(v *keyPath) bool { return v.kinds&textKind == 0 && !v.IsPlain() })
}

func (p *keyPath) names() []string {
	var names []string
	for _, v := range p.cells() {
		names = append(names, v.name)
	}
	if p.side != "" {
		names = append(names, format.SideColumn)
	}
	return names
}

func (w *walker) newPath(id, name string) (*keyPath, error) {
	if w.pass != learning {
		return nil, format.ErrUnforeseen
	}
	w.outline.paths++
	if w.outline.paths > maxPaths {
		return nil, format.ErrColumns
	}
	p := newKeyPath(name)
	p.id = id
	return p, nil
}

func (w *walker) child(p *keyPath, key []byte, prefix string) (*keyPath, error) {
	if c, ok := p.children[string(key)]; ok {
		return c, nil
	}
	c, err := w.newPath(p.id+"\x00"+string(key), strings.TrimPrefix(prefix+"."+string(key), "."))
	if err != nil {
		return nil, err
	}
	if p.children == nil {
		p.children = map[string]*keyPath{}
	}
	p.children[string(key)] = c
	c.role, c.side = roleOf(string(key)), format.SideOfKey(string(key))
	if dataKey().Match(key) {
		c.dataKey = slices.Clone(key)
	}
	return c, nil
}

func (w *walker) itemsOf(p *keyPath) (items *keyPath, err error) {
	if p.items == nil {
		if items, err = w.newPath(p.id+"\x01", p.name); err != nil {
			return nil, err
		}
		items.role, items.side = p.role, p.side
		items.isHeader = w.outline.namesCells[items.id]
		items.areTuples = p.role == tuplesKey || w.outline.holdsTuples[items.id]
		p.items = items
	}
	return p.items, w.see(p, arrayKind)
}

// see notes a kind of value at a path.
func (w *walker) see(p *keyPath, kind kindSet) error {
	switch {
	case w.pass == learning:
		p.kinds |= kind
	case kind == nullKind && p.kinds&plainKinds != 0, kind == textKind && p.IsPlain():
	case p.kinds&kind == 0:
		return format.ErrUnforeseen
	}
	return nil
}
