package json

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/text/lazy"
)

// findCollapsed adds the paths that have a list of objects in one place and a
// bare object in another, as converters from XML write a list of one. It
// reports whether any is new, in which case the outline must be learnt again.
func (p *keyPath) findCollapsed(collapsed map[string]bool) (found bool) {
	if p == nil {
		return false
	}
	if p.kinds&objectKind != 0 && p.items != nil && p.items.kinds&objectKind != 0 && !collapsed[p.id] {
		collapsed[p.id], found = true, true
	}
	for _, below := range append(slices.Collect(maps.Values(p.children)), p.items, p.entries) {
		found = below.findCollapsed(collapsed) || found
	}
	return found
}

func (w *walker) listOfOne(path *keyPath, e *element) error {
	items, err := w.itemsOf(path)
	if err != nil {
		return err
	}
	defer w.passed(items, e)
	return w.item(items, e)
}

// dataKey matches a number or a date. Schwab puts the days to go after a date.
var dataKey = lazy.Regexp(`^(-?\d+(\.\d+)?|\d{4}-\d\d(-\d\d(:-?\d+)?)?)$`)

// entry reads what stands under a key that is data. Each object there is an
// element, with the key as one more value.
func (w *walker) entry(object *keyPath, key []byte, e *element) (err error) {
	if object.entries == nil {
		if object.entries, err = w.newPath(object.id+"\x02", object.name); err != nil {
			return err
		}
		if object != e.path {
			object.entries.side = object.side
		}
	}
	entries := object.entries
	defer w.passed(entries, e)
	key, _, _ = bytes.Cut(key, []byte(":"))
	one := func() error {
		return w.element(entries, e, func(inner *element) error {
			keys, err := w.child(entries, []byte("\x00"), "")
			if err != nil {
				return err
			}
			if w.pass == learning && keys.name != strikeKey {
				keys.name = nameOfKeys(object, key)
			}
			if err := w.take(keys, textKind, key, inner); err != nil {
				return err
			}
			if err := w.see(entries, objectKind); err != nil {
				return err
			}
			inner.void = true
			return w.eachMember(func(key []byte) error {
				inner.void = false
				return w.member(entries, key, "", inner)
			})
		})
	}
	if w.decoder.PeekKind() == '{' {
		return one()
	}
	return w.each(']', func() error {
		if w.decoder.PeekKind() == '{' {
			return one()
		}
		values, err := w.child(object, []byte("\x00"), "")
		if err != nil {
			return err
		}
		if w.pass == learning {
			values.name = strings.TrimSpace(object.name + " values")
		}
		return w.listOfOne(values, e)
	})
}

const strikeKey = "strike key"

// nameOfKeys gives a column of keys a known name only where it is plain what they
// are. A date could be a trade date, and a whole number an id.
func nameOfKeys(object *keyPath, key []byte) string {
	own := strings.ToLower(object.id[strings.LastIndexByte(object.id, 0)+1:])
	isDate, under := bytes.LastIndexByte(key, '-') > 0, !strings.HasSuffix(own, "\x02")
	switch {
	case !isDate && (bytes.Contains(key, []byte(".")) || under && strings.Contains(own, "strike")):
		return strikeKey
	case !under && isDate:
		return "inner date key"
	case strings.Contains(own, "exp") && under && len(key) >= len("20060102"):
		return "expiry key"
	case isDate:
		return "date key"
	}
	return "number key"
}
