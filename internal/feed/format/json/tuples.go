package json

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/header"
	"rulecheck/internal/feed/source"
)

// headersByOffset holds, by its element's offset, each header that stands after the
// rows it names.
type headersByOffset map[int64][][]byte

var errLateHeader = errors.New("a header stands after its rows")

// tuple reads an array whose cells a header names.
func (w *walker) tuple(header [][]byte, e *element) error {
	if err := w.see(e.path, objectKind); err != nil {
		return err
	}
	cells := 0
	err := w.each(']', func() error {
		cells++
		return w.member(e.path, header[min(cells, len(header))-1], "", e)
	})
	if cells != len(header) {
		e.fault = format.WrongWidth(cells, len(header))
	}
	return err
}

// addName reads a header's next name.
func (w *walker) addName(header [][]byte) ([][]byte, error) {
	name, _, err := w.scalar()
	if slices.ContainsFunc(header, func(other []byte) bool { return bytes.Equal(name, other) }) {
		name = append(slices.Clip(name), ' ') // It stays a column of its own, for the binding to refuse.
	}
	if len(header) == format.MaxColumns {
		return nil, format.ErrColumns
	}
	return append(header, slices.Clone(name)), err
}

// startsWithHeader reports whether a document is an array of arrays, of which
// the first names the cells of the others.
func startsWithHeader(s source.Stream, o format.Options) bool {
	head, _ := s.Head(format.HeadSize) // The walk that follows meets the same error.
	rest, isArray := bytes.CutPrefix(bytes.TrimSpace(head), []byte("["))
	var names []string
	if !isArray || json.NewDecoder(bytes.NewReader(rest)).Decode(&names) != nil || len(names) < 2 {
		return false
	}
	return o.Identifies(names) || !header.IsData(names)
}

// rowsUnderHeader reads such a document, and any more that follow it.
func (w *walker) rowsUnderHeader() error {
	for w.decoder.PeekKind() == '[' {
		var header [][]byte
		err := w.each(']', func() error {
			switch {
			case w.decoder.PeekKind() != '[':
				return w.item(w.outline.root, nil)
			case header != nil:
				return w.element(w.outline.root, nil, func(e *element) error { return w.tuple(header, e) })
			}
			return w.each(']', func() (err error) {
				header, err = w.addName(header)
				return err
			})
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// addDescribed reads an object that describes a header's next column.
func (w *walker) addDescribed(header [][]byte) ([][]byte, error) {
	before := len(header)
	err := w.eachMember(func(key []byte) (err error) {
		if isName := isNameKey(string(key)); !isName || len(header) > before || w.decoder.PeekKind() != '"' {
			return w.decoder.SkipValue()
		}
		header, err = w.addName(header)
		return err
	})
	if err == nil && len(header) == before {
		header = append(header, fmt.Append(nil, "column ", before+1))
	}
	return header, err
}

// array reads an array of element e, which may be a header.
func (w *walker) array(path *keyPath, e *element) error {
	items, err := w.itemsOf(path)
	if err != nil {
		return err
	}
	mayBeHeader := path.role == headerKey || items.isHeader
	var header [][]byte
	err = w.each(']', func() (err error) {
		switch kind := w.decoder.PeekKind(); {
		case mayBeHeader && kind == '"':
			header, err = w.addName(header)
		case items.isHeader && kind == '{':
			header, err = w.addDescribed(header)
		default:
			err = w.item(items, e)
		}
		return err
	})
	if header != nil {
		e.header = header
		if w.pass == learning {
			e.path.headerWidth = len(header)
		}
	}
	w.passed(items, e)
	if err == nil && w.pass == learning && e.headless && e.header != nil {
		if w.outline.foundHeaders == nil {
			return errLateHeader
		}
		w.outline.foundHeaders[e.offset], e.headless = e.header, false
	}
	return err
}
