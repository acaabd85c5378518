package json

import (
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/feed/format"
)

// hints are what one pass over a document finds out too late to use, and hands
// to the next. Paths go by their ids.
type hints struct {
	lateHeaders headersByOffset
	collapsed   map[string]bool // the paths where an object is a list of one
	namesCells  map[string]bool // the arrays that are headers, under any key
	holdsTuples map[string]bool // the arrays whose arrays those headers name
}

func newHints() hints {
	return hints{headersByOffset{}, map[string]bool{}, map[string]bool{}, map[string]bool{}}
}

// addFrom reports whether an outline shows something new, in which case it must
// be learnt again.
func (h hints) addFrom(s *outline, o format.Options) bool {
	before := len(h.lateHeaders)
	maps.Copy(h.lateHeaders, s.foundHeaders)
	return len(h.lateHeaders) > before || s.root.findCollapsed(h.collapsed) || h.findHeaders(s.root, o)
}

// findHeaders looks in an element, and those below it, for arrays of arrays that
// no header has named. Their header is a list beside them of as many names, as
// strings or as objects with a name, that are enough for a feed.
func (h hints) findHeaders(p *keyPath, o format.Options) (found bool) {
	for _, tuples := range p.arrays {
		found = h.findHeaders(tuples, o) || found
		if tuples.width == 0 || h.holdsTuples[tuples.id] {
			continue
		}
		if p.headerWidth == tuples.width && !p.hasTuples {
			h.holdsTuples[tuples.id], found = true, true
		}
		for _, list := range p.arrays {
			if len(list.texts) == tuples.width && p.headerWidth == 0 && o.Identifies(list.texts) {
				h.namesCells[list.id], h.holdsTuples[tuples.id], found = true, true, true
			}
		}
	}
	return found
}

// noteText keeps the first distinct texts of a list that could be a header.
func (p *keyPath) noteText(text []byte) {
	p.textsSeen++
	if p.textsSeen <= format.MaxColumns && !slices.Contains(p.texts, string(text)) {
		p.texts = append(p.texts, string(text))
	}
}

// isNameKey knows the key that gives a column's name, in an object that describes the column.
func isNameKey(key string) bool { return strings.EqualFold(key, "name") }
