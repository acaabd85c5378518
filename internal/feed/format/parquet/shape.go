package parquet

import (
	"cmp"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/parquetfile"
)

// shape says where in a schema the rows are. Lists and structs mean what arrays
// and objects do in JSON.
type shape struct {
	records *list
	columns []string
	implied []string // the columns that the file does not spell out
	unread  []string // the lists that hold no rows
}

// list is a repeated field, or the file's records. The values of an item, with
// those of the structs in it, are a row or are inherited by the rows in its lists.
type list struct {
	name string // the fields from the enclosing item, joined by dots
	side string // what its name says of its rows, if anything
	// outer and inner are the same repeated field, except in a list of lists,
	// which is read as one list.
	outer, inner *parquetfile.Field
	item         *parquetfile.Field

	values     []*value
	lists      []*list
	sideBySide []*list // lists of plain values that are each a column of the same rows
	isRow      bool    // each item is a row, unless its lists hold some
	isKnown    bool    // of a list side by side: it has a known name, so it must be as long as the others
	sideColumn int
}

// value is a leaf. It may also be the struct of a call or a put, whose presence is a cell.
type value struct {
	name   string
	field  *parquetfile.Field
	column int
}

func (v *value) isImplied() bool { return len(v.field.Children) > 0 }

func shapeOf(file *parquetfile.File, o format.Options) *shape {
	records := &list{outer: file.Root, inner: file.Root, item: file.Root}
	records.addChildren(file.Root, "")
	records.markRows(nil, o)
	if !records.holdsRows() {
		// The likeliest list goes on, so that its missing columns can be named.
		records.longest().isRow = true
	}
	s := &shape{records: records}
	s.numberColumns(records)
	return s
}

func (l *list) addChildren(group *parquetfile.Field, prefix string) {
	for _, field := range group.Children {
		name, side := prefix+field.Name, format.SideOfKey(field.Name)
		switch {
		case field.Repeated || field.Wrapper:
			l.lists = append(l.lists, newList(field, name, side))
		case len(field.Children) == 0:
			l.values = append(l.values, &value{name: name, field: field})
		default:
			if side != "" {
				l.values = append(l.values, &value{name: name + "." + format.ListedKey, field: field})
			}
			l.addChildren(field, name+".")
		}
	}
}

func newList(field *parquetfile.Field, name, side string) *list {
	l := &list{name: name, side: side}
	for {
		if field.Repeated {
			l.outer, l.inner = cmp.Or(l.outer, field), field
		}
		if !field.Wrapper {
			break
		}
		field = field.Children[0]
	}
	l.item = field
	if l.IsPlain() {
		l.values = []*value{{name: name, field: field}}
	}
	l.addChildren(field, "")
	return l
}

func (l *list) Name() string  { return l.name }
func (l *list) IsPlain() bool { return len(l.item.Children) == 0 }

// Length counts a list's items over the whole file, and an empty list as one.
func (l *list) Length() int {
	return int(slices.MinFunc(l.item.Leaves, func(a, b *parquetfile.Field) int { return cmp.Compare(a.Entries, b.Entries) }).Entries)
}

// cells returns the values that an item gives to its rows.
func (l *list) cells() []*value {
	cells := slices.Clone(l.values)
	for _, column := range l.sideBySide {
		cells = append(cells, column.values...)
	}
	return cells
}

func (l *list) names() (names []string) {
	for _, v := range l.cells() {
		names = append(names, v.name)
	}
	if l.side != "" {
		names = append(names, format.SideColumn)
	}
	return names
}

// markRows finds the lists that are columns, and the items that are rows.
func (l *list) markRows(inherited []string, o format.Options) {
	columns, known := format.SideBySide(o, l.lists, slices.Concat(inherited, l.names()), false)
	l.sideBySide = columns
	l.lists = slices.DeleteFunc(l.lists, func(inside *list) bool { return slices.Contains(columns, inside) })
	for _, column := range known {
		column.isKnown = true
	}
	l.isRow = o.AreRows(l.name, inherited, l.names())
	for _, inside := range l.lists {
		inside.markRows(slices.Concat(inherited, l.names()), o)
	}
}

func (l *list) holdsRows() bool { return l.isRow || slices.ContainsFunc(l.lists, (*list).holdsRows) }

// longest returns the list with the most items among those that have cells.
func (l *list) longest() *list {
	longest := l
	for _, inside := range l.lists {
		candidate := inside.longest()
		if len(longest.cells()) == 0 || candidate.Length() > longest.Length() {
			longest = candidate
		}
	}
	return longest
}

// numberColumns gives each cell its column, and drops the lists that hold no rows.
func (s *shape) numberColumns(l *list) {
	for _, v := range l.cells() {
		v.column = s.column(v.name)
		if v.isImplied() {
			s.implied = append(s.implied, v.name)
		}
	}
	if l.side != "" {
		l.sideColumn = s.column(format.SideColumn)
	}
	for _, inside := range l.lists {
		if inside.holdsRows() {
			s.numberColumns(inside)
		} else {
			s.unread = append(s.unread, inside.name)
		}
	}
	l.lists = slices.DeleteFunc(l.lists, func(inside *list) bool { return !inside.holdsRows() })
}

func (s *shape) column(name string) int {
	if len(s.columns) > format.MaxColumns {
		return 0 // The table will be refused.
	}
	if i := slices.IndexFunc(s.columns, func(other string) bool { return format.SameColumn(name, other) }); i >= 0 {
		return i
	}
	s.columns = append(s.columns, name)
	return len(s.columns) - 1
}

// isFlat reports whether each item is one row, and each of its cells a leaf.
func (l *list) isFlat() bool {
	return len(l.lists) == 0 && len(l.sideBySide) == 0 && !slices.ContainsFunc(l.values, (*value).isImplied)
}
