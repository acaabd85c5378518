package xml

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
)

// rowPlan says which elements are rows, and where their cells come from.
type rowPlan struct {
	row      *element
	group    *element          // the repeated element around rows, which is a row itself if it holds none
	around   map[*element]bool // the row and all that encloses it
	others   map[*element]bool // the rows of the document's other tables
	names    []string
	places   map[*element]place
	unread   []*element
	inherits bool // some value stands in an element beside the rows
	known    int
}

// place is a value's column, and the depth of the element whose rows have it.
type place struct{ column, depth int }

// chooseRows takes the element whose values, with those around it, have the
// most known names. It returns nil if there are no values.
func (e *element) chooseRows(o format.Options) (best *rowPlan) {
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
func (p *rowPlan) isLikelier(other *rowPlan) bool {
	if p.known > 0 && p.around[other.row] && p.row.count > other.row.count {
		return false
	}
	return p.row.count*p.row.directValues() > other.row.count*other.row.directValues()
}

func planRows(row *element, o format.Options) *rowPlan {
	p := &rowPlan{row: row, around: map[*element]bool{}, places: map[*element]place{}}
	var chain []*element
	for e := row; e.parent != nil; e = e.parent {
		chain = append(chain, e)
		p.around[e] = true
		if e != row && e.repeats && e.name != eitherSide {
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
		if side := owner.attributes[format.SideColumn]; side != nil && owner.name == eitherSide && score(append(slices.Clip(p.names), format.SideColumn)...) > score(p.names...) {
			p.add(side, format.SideColumn, len(chain)-slices.Index(chain, owner))
		}
	}
	p.known = score(p.names...)
	return p
}

// vagueNames mean nothing without their element's name, as in <month code="N12">.
var vagueNames = []string{"value", "code", "symbol", "name", "id"}

func (p *rowPlan) addBelow(e *element, prefix string, depth int, score func(...string) int) {
	for _, c := range e.children {
		name, vague := prefix+c.name, slices.Contains(vagueNames, strings.ToLower(c.name))
		switch {
		case p.around[c], c.isAttribute && c.name == format.SideColumn && e.name == eitherSide:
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

func (p *rowPlan) isOwn(depth int) bool { return depth == len(p.around) }

// add gives values of one name one column, where the innermost counts.
func (p *rowPlan) add(from *element, name string, depth int) {
	column := slices.Index(p.names, name)
	if column < 0 {
		column, p.names = len(p.names), append(p.names, name)
	}
	p.places[from] = place{column, depth}
}

func (p *rowPlan) notes() []string {
	notes := []string{fmt.Sprintf("each <%s> is a row", p.row.name)}
	var unread []string
	for _, list := range p.unread {
		read := p.others[list]
		list.all(func(e *element) { read = read || p.others[e] })
		if !read {
			unread = append(unread, "<"+list.name+">")
		}
	}
	if unread != nil {
		notes = append(notes, "lists not read: "+strings.Join(unread, ", "))
	}
	return notes
}
