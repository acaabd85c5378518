package xml

import (
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

// aboutAnother matches an element whose terms are not those of an option that is listed.
var aboutAnother = lazy.Regexp(`(?i)^(und|fut|leg)`)

// kind is an element that says something of a contract.
type kind struct {
	*element
	known []string // the names of its own values that mean something, sorted
}

func (e *element) isWithin(outer *element) bool {
	return e != nil && (e == outer || e.parent.isWithin(outer))
}

func (e *element) isApartFrom(other *element) bool { return !e.isWithin(other) && !other.isWithin(e) }

// isListed reports whether an element repeats, or stands in one that does.
func (e *element) isListed() bool { return e != nil && (e.repeats || e.parent.isListed()) }

func (e *element) kinds(o format.Options) (all []kind) {
	e.all(func(c *element) {
		k := kind{element: c}
		for _, v := range c.children {
			if v.hasValue && !v.repeats && o.Knows(v.name) {
				k.known = append(k.known, strings.ToLower(v.name))
			}
		}
		slices.Sort(k.known)
		if o.Identifies(append(slices.Clip(k.known), "product")) && !aboutAnother().MatchString(c.name) {
			all = append(all, k)
		}
	})
	return all
}

// resembles reports whether two kinds share most of their names, and more than
// one unless both are lists.
func (k kind) resembles(other kind) bool {
	shared := 0
	for _, name := range k.known {
		if slices.Contains(other.known, name) {
			shared++
		}
	}
	return k.isApartFrom(other.element) && 2*shared > max(len(k.known), len(other.known)) && (shared > 1 || k.isListed() && other.isListed())
}

// chooseKinds plans a table for the likeliest rows, and one for each other kind
// of element that resembles them or is a whole row in itself. It names the
// lists that may be rows too, but are neither.
func (e *element) chooseKinds(o format.Options) (plans []*rowPlan, unread []string) {
	kinds := e.kinds(o)
	alike := slices.DeleteFunc(slices.Clone(kinds), func(k kind) bool { return !slices.ContainsFunc(kinds, k.resembles) })
	for _, k := range alike {
		k.repeats = true // It is one of a list, and lends nothing to its neighbours.
	}
	best := e.chooseRows(o)
	if best == nil {
		return nil, nil
	}
	plans = []*rowPlan{best}
	isTaken := func(k kind) bool {
		return slices.ContainsFunc(plans, func(p *rowPlan) bool { return !k.isApartFrom(p.row) })
	}
	// An element comes before those inside it, so backwards the innermost is met first.
	for _, k := range slices.Backward(kinds) {
		if !k.repeats && k.name != eitherSide && (!k.isListed() || best.holds(k.element)) || isTaken(k) {
			continue
		}
		p := planRows(k.element, o)
		isAlike := slices.ContainsFunc(kinds, func(other kind) bool { return other.element == best.row && k.resembles(other) })
		if o.Identifies(p.names) && (isAlike || o.Identifies(k.known) || p.known >= best.known) {
			plans = slices.Insert(plans, 1, p)
		} else if len(k.known) > 1 && !slices.Contains(unread, "<"+k.name+">") {
			unread = append(unread, "<"+k.name+">")
		}
	}
	for i, p := range plans {
		p.others = map[*element]bool{}
		for j, other := range plans {
			p.others[other.row] = i != j
			if j < i && other.group == p.group {
				p.group = nil // One table has the groups that hold no rows.
			}
		}
	}
	return plans, unread
}

// holds reports whether the rows have some of an element's values among their cells.
func (p *rowPlan) holds(e *element) bool {
	return slices.ContainsFunc(e.children, func(c *element) bool { _, read := p.places[c]; return read })
}
