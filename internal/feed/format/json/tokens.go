package json

import (
	"bytes"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/feed/format"
)

// each reads an array or an object, calling next until its end.
func (w *walker) each(end jsontext.Kind, next func() error) error {
	if _, err := w.decoder.ReadToken(); err != nil {
		return err
	}
	if w.decoder.StackDepth() > format.MaxNesting {
		return format.AtLine(w.lineAt(w.decoder.InputOffset()), format.ErrNesting)
	}
	for w.decoder.PeekKind() != end {
		if err := next(); err != nil {
			return err
		}
	}
	_, err := w.decoder.ReadToken()
	return err
}

// eachMember leaves each value to use. The key lasts until that is read.
func (w *walker) eachMember(use func(key []byte) error) error {
	return w.each('}', func() error {
		key, _, err := w.scalar()
		if err != nil {
			return err
		}
		return use(key)
	})
}

// scalar reads a key or a plain value. Numbers keep their digits.
func (w *walker) scalar() (text, raw []byte, err error) {
	raw, err = w.decoder.ReadValue()
	w.guard.TokenRead()
	switch {
	case err != nil || raw[0] == 'n':
		return nil, raw, err
	case raw[0] != '"':
		return raw, raw, nil
	case bytes.IndexByte(raw, '\\') < 0:
		return raw[1 : len(raw)-1], raw, nil
	}
	text, _ = jsontext.AppendUnquote(nil, raw) // It fails only on bad UTF-8, which it replaces.
	return text, raw, nil
}

// nextOffset returns the offset of the value that is read next.
func (w *walker) nextOffset() int64 {
	w.decoder.PeekKind()
	unread := w.decoder.UnreadBuffer()
	skipped := 0
	for skipped < len(unread) && (unread[skipped] <= ' ' || unread[skipped] == ',' || unread[skipped] == ':') {
		skipped++
	}
	return w.decoder.InputOffset() + int64(skipped)
}
