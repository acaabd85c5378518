package xml

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
)

// element is all the elements, or attributes, at one path of an XML document.
type element struct {
	name        string
	isAttribute bool
	parent      *element
	children    []*element
	byName      [2]map[string]*element // elements, then attributes

	count        int
	repeats      bool // some parent holds two
	hasValue     bool
	parentNumber int // of the last one seen
}

const (
	// eitherSide stands for call, calls, put and puts, which are one kind of element.
	eitherSide = "call or put"
	sideColumn = "put_call"
)

func sideNamed(name []byte) string {
	for _, side := range []string{"call", "calls", "put", "puts"} {
		if len(name) == len(side) && bytes.EqualFold(name, []byte(side)) {
			return strings.TrimSuffix(side, "s")
		}
	}
	return ""
}

// isNamedByAttribute knows a database's <field name="strike">.
func isNamedByAttribute(name []byte) bool {
	return slices.ContainsFunc([]string{"field", "column", "col", "cell", "property"}, func(s string) bool { return bytes.EqualFold(name, []byte(s)) })
}

// child finds an element or attribute. An unknown one is added only when learning.
func (e *element) child(name []byte, isAttribute, learning bool) (c *element, known bool) {
	byName := &e.byName[0]
	if isAttribute {
		byName = &e.byName[1]
	}
	if c = (*byName)[string(name)]; c != nil {
		return c, true
	}
	if c = (&element{name: string(name), isAttribute: isAttribute, parent: e}); !learning {
		return c, true
	}
	if *byName == nil {
		*byName = map[string]*element{}
	}
	(*byName)[c.name], e.children = c, append(e.children, c)
	return c, false
}

func (e *element) all(use func(*element)) {
	for _, c := range e.children {
		use(c)
		c.all(use)
	}
}

// directValues counts its text, attributes and elements of text.
func (e *element) directValues() (n int) {
	for _, c := range append([]*element{e}, e.children...) {
		if c.hasValue && (c == e || !c.repeats) {
			n++
		}
	}
	return n
}

// xmlPlan says which elements are rows, and where their cells come from.
type xmlPlan struct {
	row      *element
	group    *element          // the repeated element around rows, which is a row itself if it holds none
	around   map[*element]bool // the row and all that encloses it
	others   map[*element]bool // the rows of the document's other tables
	names    []string
	places   map[*element]xmlPlace
	unread   []*element
	inherits bool // some value stands in an element beside the rows
	known    int
}

// xmlPlace is a value's column, and the depth of the element whose rows have it.
type xmlPlace struct{ column, depth int }

// chooseRows takes the element whose values, with those around it, have the
// most known names. It returns nil if there are no values.
func (e *element) chooseRows(o format.Options) (best *xmlPlan) {
	e.all(func(row *element) {
		if row.isAttribute || row.directValues() == 0 || !row.repeats && len(row.children) == 0 {
			return
		}
		p := planRows(row, o)
		if strings.HasPrefix(strings.ToLower(row.name), "und") && !row.repeats {
			p.known = 0 // It only describes the rows beside it.
		}
		if best == nil || p.known > best.known || p.known == best.known && p.isLikelier(best) {
			best = p
		}
	})
	return best
}

// isLikelier does not let a list inside each row multiply the rows for nothing.
func (p *xmlPlan) isLikelier(other *xmlPlan) bool {
	if p.known > 0 && p.around[other.row] && p.row.count > other.row.count {
		return false
	}
	return p.row.count*p.row.directValues() > other.row.count*other.row.directValues()
}

func planRows(row *element, o format.Options) *xmlPlan {
	p := &xmlPlan{row: row, around: map[*element]bool{}, places: map[*element]xmlPlace{}}
	var chain []*element
	for e := row; e.parent != nil; e = e.parent {
		if chain, p.around[e] = append(chain, e), true; e != row && e.repeats && e.name != eitherSide {
			p.group = cmp.Or(p.group, e)
		}
	}
	score := func(names ...string) int { known, _ := o.Score(names); return known }
	for i, owner := range chain {
		depth := len(chain) - i
		if owner.hasValue {
			p.add(owner, strings.Replace(owner.name, eitherSide, "value", 1), depth)
		}
		p.addBelow(owner, "", depth, score)
	}
	// An element's name gives the side only if no value does.
	for _, owner := range chain {
		if side := owner.byName[1][sideColumn]; side != nil && owner.name == eitherSide && score(append(slices.Clip(p.names), sideColumn)...) > score(p.names...) {
			p.add(side, sideColumn, len(chain)-slices.Index(chain, owner))
		}
	}
	p.known = score(p.names...)
	return p
}

// vagueNames mean nothing without their element's name, as in <month code="N12">.
var vagueNames = []string{"value", "code", "symbol", "name", "id"}

func (p *xmlPlan) addBelow(e *element, prefix string, depth int, score func(...string) int) {
	for _, c := range e.children {
		name, vague := prefix+c.name, slices.Contains(vagueNames, strings.ToLower(c.name))
		switch {
		case p.around[c], c.isAttribute && c.name == sideColumn && e.name == eitherSide:
			continue
		case c.repeats, c.name == eitherSide:
			p.unread = append(p.unread, c)
			continue
		case vague && prefix == "" && !slices.Contains(p.names, e.name) && e.name != eitherSide && (e != p.row || strings.EqualFold(c.name, "value")) && score(e.name) > 0:
			name = e.name
		case vague && prefix == "" && e != p.row:
			name = e.name + "." + c.name
		}
		if c.hasValue {
			p.add(c, name, depth)
			p.inherits = p.inherits || !p.isOwn(depth) && (!c.isAttribute || !p.around[e])
		}
		p.addBelow(c, name+".", depth, score)
	}
}

func (p *xmlPlan) isOwn(depth int) bool { return depth == len(p.around) }

// add gives values of one name one column, where the innermost counts.
func (p *xmlPlan) add(from *element, name string, depth int) {
	column := slices.Index(p.names, name)
	if column < 0 {
		column, p.names = len(p.names), append(p.names, name)
	}
	p.places[from] = xmlPlace{column, depth}
}

func (p *xmlPlan) notes() []string {
	notes := []string{fmt.Sprintf("each <%s> is a row", p.row.name)}
	var unread []string
	for _, list := range p.unread {
		read := p.others[list]
		if list.all(func(e *element) { read = read || p.others[e] }); !read {
			unread = append(unread, "<"+list.name+">")
		}
	}
	if unread != nil {
		notes = append(notes, "lists not read: "+strings.Join(unread, ", "))
	}
	return notes
}
