package json

import (
	"errors"
	"hash/maphash"
	"io"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/text/exact"
)

// frameKind tells whether a document is a data frame as pandas writes it: an
// object of objects that all have the same keys and only plain values.
type frameKind int

const (
	noFrame       frameKind = iota
	frameByColumn           // {"strike": {"0": 41.5, "1": 42}, …}
	frameByHeader           // [["strike", …], [41.5, …], …]
	frameByRow              // {"0": {"strike": 41.5, …}, …}
)

// frameIndex is the column for the keys of a frame's rows.
const frameIndex = "index"

var errNoFrame = errors.New("the document is no data frame")

// frameOf reads only as far as the document could be a frame. It leaves any
// damage for the walk that follows to explain.
func frameOf(s source.Stream, o format.Options) frameKind {
	if startsWithHeader(s, o) {
		return frameByHeader
	}
	var f frameKeys
	if s.Read(f.read) != nil || len(f.inner) == 0 {
		return noFrame
	}
	outer, _ := o.Score(f.outer)
	inner, _ := o.Score(f.inner)
	numbered := func(keys []string) bool {
		return !slices.ContainsFunc(keys, func(key string) bool { return !exact.Digits(key) })
	}
	switch {
	case outer > inner, outer == inner && numbered(f.inner):
		return frameByColumn
	case len(f.outer) > 1 || numbered(f.outer):
		return frameByRow
	}
	return noFrame
}

// frameKeys is the first keys of a document, and those of its first member.
type frameKeys struct {
	outer, inner []string

	guard   format.Guard
	decoder *jsontext.Decoder
}

func (f *frameKeys) read(r io.Reader) error {
	f.guard.Source = r
	f.decoder = jsontext.NewDecoder(&f.guard, jsontext.AllowInvalidUTF8(true), jsontext.AllowDuplicateNames(true))
	seed, first := maphash.MakeSeed(), uint64(0)
	err := f.eachKey(func(key string) error {
		isFirst := len(f.outer) == 0
		if len(f.outer) < format.MaxColumns {
			f.outer = append(f.outer, key)
		}
		var keys uint64
		err := f.eachKey(func(key string) error {
			if isFirst && len(f.inner) < format.MaxColumns {
				f.inner = append(f.inner, key)
			}
			keys = 31*keys + maphash.String(seed, key)
			if token, err := f.decoder.ReadToken(); err != nil || token.Kind() == '{' || token.Kind() == '[' {
				return errNoFrame
			}
			return nil
		})
		if isFirst {
			first = keys
		} else if keys != first {
			return errNoFrame
		}
		return err
	})
	if _, end := f.decoder.ReadToken(); err == nil && !errors.Is(end, io.EOF) {
		return errNoFrame
	}
	return err
}

// eachKey reads an object, leaving each value to use.
func (f *frameKeys) eachKey(use func(key string) error) error {
	if token, err := f.decoder.ReadToken(); err != nil || token.Kind() != '{' {
		return errNoFrame
	}
	for {
		token, err := f.decoder.ReadToken()
		f.guard.TokenRead()
		if err != nil || token.Kind() == '}' {
			return err
		}
		if err := use(token.String()); err != nil {
			return err
		}
	}
}

// frame reads a document that frameOf has recognised.
func (w *walker) frame() error {
	root := w.outline.root
	if w.outline.frame == frameByRow {
		return w.eachMember(func(key []byte) error {
			index := slices.Clone(key)
			return w.element(root, nil, func(e *element) error {
				if err := w.imply(root, frameIndex, index, e); err != nil {
					return err
				}
				return w.members(root, "", e)
			})
		})
	}
	return w.element(root, nil, func(e *element) error {
		return w.eachMember(func(key []byte) error {
			column, err := w.child(root, key, "")
			if err == nil {
				column, err = w.itemsOf(column)
			}
			if err != nil {
				return err
			}
			return w.eachMember(func([]byte) error { return w.item(column, e) })
		})
	})
}
