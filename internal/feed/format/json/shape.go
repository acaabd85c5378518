package json

import (
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
)

// maxJSONPaths bounds the memory that a document's distinct keys can take.
const maxJSONPaths = 20 * format.MaxColumns

// jsonShape is what the first pass learns. An element is a value at the top or
// in an array. Its values, with those of the objects inside it, are a row or
// are inherited by the rows in its arrays.
type jsonShape struct {
	root  *jsonPath
	frame jsonFrame
	paths int

	// These are from an earlier pass.
	lateHeaders jsonHeaders
	collapsed   map[string]bool // by id, the paths where an object is a list of one

	paged    bool   // some key at the top can name a next page
	nextPage string // the key that does so in the last element at the top

	// chooseRows sets these.
	columns       []string
	found         bool     // some elements identify a contract
	hasLateValues bool     // some rows stand before a value that they inherit
	unread        []string // the arrays that hold no rows
}

// jsonKinds is a set of kinds of value.
type jsonKinds uint8

const (
	jsonNull jsonKinds = 1 << iota
	jsonText           // a string, number or truth value
	jsonObject
	jsonArray
	jsonPlain = jsonNull | jsonText
)

// jsonPath stands for every value that the same keys lead to.
type jsonPath struct {
	name     string // the keys from the enclosing element, joined by dots
	id       string // all the keys from the top
	dataKey  []byte // the last key, if it is a number or a date
	role     keyRole
	kinds    jsonKinds
	children map[string]*jsonPath
	items    *jsonPath // of the arrays at this path
	entries  *jsonPath // of the objects at this path, under keys that are data
	column   int       // or -1

	// These are of the elements at this path.
	values     []*jsonPath
	arrays     []*jsonPath // the items of each
	elements   int
	followed   bool // some value stands after their array, in the element around it
	rows       bool // they are rows, unless their arrays hold some
	leads      bool // they are rows or hold rows
	sideColumn int

	// Lists of plain values that stand side by side are columns. Those
	// with known names are strict: they must be equally long.
	lists  []*jsonPath
	list   int // the place of these items among the lists around them, or -1
	strict bool
}

// keyRole is what a key means in itself.
type keyRole uint8

const (
	callKey keyRole = 1 + iota
	putKey
	headerKey // its array names the cells of each array under a tuplesKey
	tuplesKey
	nextPageKey
)

func roleOf(key string) keyRole {
	switch format.SideOfKey(key) {
	case "c":
		return callKey
	case "p":
		return putKey
	}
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

// side returns the side that a path's key gives to what stands under it.
func (p *jsonPath) side() string {
	switch p.role {
	case callKey:
		return "c"
	case putKey:
		return "p"
	}
	return ""
}

func newJSONPath(name string) *jsonPath { return &jsonPath{name: name, column: -1, list: -1} }

func (p *jsonPath) isPlain() bool { return p.kinds != 0 && p.kinds&^jsonPlain == 0 }

const listedKey = format.ListedKey

// cells returns the paths that give the elements their values. A null where
// other elements have an object or an array is only the lack of that.
func (p *jsonPath) cells() []*jsonPath {
	return slices.DeleteFunc(slices.Concat(p.values, p.lists), func(v *jsonPath) bool { return v.kinds&jsonText == 0 && !v.isPlain() })
}

func (p *jsonPath) names() []string {
	var names []string
	for _, v := range p.cells() {
		names = append(names, v.name)
	}
	if p.side() != "" {
		names = append(names, format.SideColumn)
	}
	return names
}

// chooseRows marks the elements that are rows, and numbers the columns. Rows
// are the elements that add something known to their ancestors' values and so
// identify a contract. If none do, the commonest go on, for their missing
// columns to be named.
func (s *jsonShape) chooseRows(o format.Options) {
	commonest, most := s.root, 0
	var mark func(p *jsonPath, inherited []string)
	mark = func(p *jsonPath, inherited []string) {
		p.chooseLists(inherited, s.frame == frameByColumn, o)
		before, _ := o.Score(inherited)
		names := slices.Concat(inherited, p.names())
		known, enough := o.Score(names)
		// What an option delivers has a symbol too, which must not replace the option's.
		p.rows = enough && known > before && !strings.Contains(strings.ToLower(p.name), "deliverable")
		s.found = s.found || p.rows
		count := p.elements
		if len(p.lists) > 0 {
			count = p.lists[0].elements
		}
		if len(p.cells()) > 0 && count > most {
			commonest, most = p, count
		}
		for _, array := range p.arrays {
			if array.list < 0 {
				mark(array, names)
			}
		}
	}
	mark(s.root, nil)
	commonest.rows = commonest.rows || !s.found
	s.root.markLeads()
	s.number(s.root)
}

// chooseLists takes arrays of plain values for columns if two have known names,
// or if several are equally long and the element is no row without them.
func (p *jsonPath) chooseLists(inherited []string, always bool, o format.Options) {
	var plain, known []*jsonPath
	for _, array := range p.arrays {
		if array.isPlain() {
			plain = append(plain, array)
			if n, _ := o.Score([]string{array.name}); n > 0 {
				known = append(known, array)
			}
		}
	}
	if len(plain) == 0 {
		return
	}
	longest := func(a, b *jsonPath) int { return a.elements - b.elements }
	first := slices.MaxFunc(plain, longest)
	if len(known) > 0 {
		first = slices.MaxFunc(known, longest)
	}
	lists := slices.DeleteFunc(slices.Clone(plain), func(list *jsonPath) bool {
		return list.elements != first.elements && !slices.Contains(known, list)
	})
	_, isRow := o.Score(slices.Concat(inherited, p.names()))
	if !always && len(known) < 2 && (isRow || len(lists) < 2 || len(plain) < len(p.arrays)) {
		return
	}
	p.lists = lists
	for i, list := range lists {
		list.list, list.strict = i, slices.Contains(known, list)
	}
}

func (p *jsonPath) markLeads() bool {
	p.leads = p.rows
	for _, array := range p.arrays {
		p.leads = array.markLeads() || p.leads
	}
	return p.leads
}

func (s *jsonShape) number(p *jsonPath) {
	if !p.leads {
		if p.list < 0 {
			s.unread = append(s.unread, p.name)
		}
		return
	}
	s.hasLateValues = s.hasLateValues || p.followed
	for _, name := range p.names() {
		if name = s.columnName(name); !slices.Contains(s.columns, name) {
			s.columns = append(s.columns, name)
		}
	}
	for _, v := range p.cells() {
		v.column = slices.Index(s.columns, s.columnName(v.name))
	}
	p.sideColumn = slices.Index(s.columns, s.columnName(format.SideColumn))
	for _, array := range p.arrays {
		s.number(array)
	}
}

// columnName lets a row's own putCall share a column with the side of its list.
func (s *jsonShape) columnName(name string) string {
	if i := slices.IndexFunc(s.columns, func(other string) bool { return format.SameColumn(name, other) }); i >= 0 {
		return s.columns[i]
	}
	return name
}

// annotate says what a table of this shape leaves out.
func (s *jsonShape) annotate(t *format.Table, err error) (*format.Table, error) {
	if err != nil {
		return nil, err
	}
	if s.nextPage != "" && (len(s.root.lists) > 0 || slices.ContainsFunc(s.root.arrays, func(array *jsonPath) bool { return array.leads })) {
		t.NextPage = s.nextPage
	}
	for _, name := range t.Columns {
		if object, implied := strings.CutSuffix(name, "."+listedKey); implied && slices.Contains([]keyRole{callKey, putKey}, roleOf(object[strings.LastIndexByte(object, '.')+1:])) {
			t.Drawn = append(t.Drawn, name)
		}
	}
	t.NoteUnreadLists(s.unread)
	return t, nil
}
