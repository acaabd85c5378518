package json

import (
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
)

// maxPaths bounds the memory that a document's distinct keys can take.
const maxPaths = 20 * format.MaxColumns

// outline is what the first pass learns. An element is a value at the top or
// in an array. Its values, with those of the objects inside it, are a row or
// are inherited by the rows in its arrays.
type outline struct {
	root  *keyPath
	frame frameKind
	paths int

	hints                        // from the earlier passes
	foundHeaders headersByOffset // those after their rows, for the next pass; nil for a file that is read in pieces

	paged    bool   // some key at the top can name a next page
	nextPage string // the key that does so in the last element at the top

	// chooseRows sets these.
	columns       []string
	found         bool     // some elements identify a contract
	hasLateValues bool     // some rows stand before a value that they inherit
	unread        []string // the arrays that hold no rows
}

// chooseRows marks the elements that are rows, and numbers the columns. If none
// identify a contract, the commonest go on, for their missing columns to be named.
func (s *outline) chooseRows(o format.Options) {
	commonest, most := s.root, 0
	var mark func(p *keyPath, inherited []string)
	mark = func(p *keyPath, inherited []string) {
		columns, known := format.SideBySide(o, p.arrays, slices.Concat(inherited, p.names()), s.frame == frameByColumn)
		p.lists = columns
		for i, list := range columns {
			list.list, list.strict = i, slices.Contains(known, list)
		}
		p.rows = o.AreRows(p.name, inherited, p.names())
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
				mark(array, slices.Concat(inherited, p.names()))
			}
		}
	}
	mark(s.root, nil)
	commonest.rows = commonest.rows || !s.found
	s.root.markLeads()
	s.number(s.root)
}

func (p *keyPath) markLeads() bool {
	p.leads = p.rows
	for _, array := range p.arrays {
		p.leads = array.markLeads() || p.leads
	}
	return p.leads
}

func (s *outline) number(p *keyPath) {
	if !p.leads {
		if p.list < 0 {
			s.unread = append(s.unread, p.name)
		}
		return
	}
	s.hasLateValues = s.hasLateValues || p.followed
	for _, name := range p.names() {
		name = s.columnName(name)
		if !slices.Contains(s.columns, name) {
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
func (s *outline) columnName(name string) string {
	if i := slices.IndexFunc(s.columns, func(other string) bool { return format.SameColumn(name, other) }); i >= 0 {
		return s.columns[i]
	}
	return name
}

// annotate says what a table of this outline leaves out.
func (s *outline) annotate(t *format.Table, err error) (*format.Table, error) {
	if err != nil {
		return nil, err
	}
	if s.nextPage != "" && (len(s.root.lists) > 0 || slices.ContainsFunc(s.root.arrays, func(array *keyPath) bool { return array.leads })) {
		t.NextPage = s.nextPage
	}
	for _, name := range t.Columns {
		object, implied := strings.CutSuffix(name, "."+format.ListedKey)
		if implied && format.SideOfKey(object[strings.LastIndexByte(object, '.')+1:]) != "" {
			t.Drawn = append(t.Drawn, name)
		}
	}
	t.NoteUnreadLists(s.unread)
	return t, nil
}
