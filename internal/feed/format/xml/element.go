package xml

import (
	"bytes"
	"slices"
	"strings"
)

// element is all the elements, or attributes, at one path of an XML document.
type element struct {
	name        string
	isAttribute bool
	parent      *element
	children    []*element
	elements    map[string]*element // its children, by name
	attributes  map[string]*element

	count        int
	repeats      bool // some parent holds two
	hasValue     bool
	parentNumber int // of the last one seen
}

// eitherSide stands for call, calls, put and puts, which are one kind of element.
const eitherSide = "call or put"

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
	byName := &e.elements
	if isAttribute {
		byName = &e.attributes
	}
	c = (*byName)[string(name)]
	if c != nil {
		return c, true
	}
	c = &element{name: string(name), isAttribute: isAttribute, parent: e}
	if !learning {
		return c, true
	}
	if *byName == nil {
		*byName = map[string]*element{}
	}
	(*byName)[c.name] = c
	e.children = append(e.children, c)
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
