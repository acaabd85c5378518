package json

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

// readPieces makes a table of records that can be read on all cores: the
// lines of JSON Lines, or the objects of an array.
func readPieces(ctx context.Context, name string, ps format.Pieces, read func(*records, format.Piece) error, o format.Options) (*format.Table, error) {
	known := newHints()
	learn := func(guess *format.KeyGuess) (found *outline, guessed bool, err error) {
		found = &outline{root: newKeyPath(""), hints: known}
		err = ps.Each(ctx, func(p format.Piece) error {
			defer p.Release()
			if p.Index == format.StartPieces && !found.paged {
				guessed = guess.Make()
			}
			if guessed {
				return format.Stop
			}
			return read(newRecords(ctx, found, nil), p)
		})
		if err != nil && !errors.Is(err, format.Stop) {
			return nil, false, err
		}
		found.chooseRows(o)
		return found, guessed, nil
	}
	outline, guessed, err := learn(o.KeyGuess)
	if guessed && !outline.found {
		outline, _, err = learn(nil)
	}
	for err == nil && known.addFrom(outline, o) {
		outline, _, err = learn(nil)
	}
	if err != nil {
		return nil, err
	}
	if len(outline.columns) == 0 {
		return nil, errNoRows
	}
	return outline.annotate(ps.Table(name, outline.columns, func(p format.Piece, w *format.Writer) error {
		return read(newRecords(context.WithoutCancel(ctx), outline, w), p)
	}))
}

// records reads the records of one piece. It walks a record only if that
// fits the template of none before it.
type records struct {
	walker    walker
	buffer    bytes.Buffer
	templates []*template // the last used first
}

// maxTemplates allows for a few kinds of record in turn, such as futures among options.
const maxTemplates = 4

// newRecords learns the outline, or writes rows of it if given a writer.
func newRecords(ctx context.Context, outline *outline, writer *format.Writer) *records {
	r := &records{walker: walker{ctx: ctx, outline: outline, writer: writer, late: lateValues{}}}
	r.walker.decoder = jsontext.NewDecoder(&r.buffer)
	if writer != nil {
		r.walker.pass = writing
	}
	return r
}

// lines reads JSON Lines, in which a bad line spoils only itself.
func (r *records) lines(p format.Piece) error {
	return p.EachLine(func(number int32, line []byte, terminated bool) error {
		if length, err := r.fit(line, true, number); length > 0 || len(line) == 0 {
			return err
		}
		_, err := r.walk(replaceNonFinite(line), number, r.walker.values)
		syntax, invalid := errors.AsType[*jsontext.SyntacticError](err)
		if !invalid {
			return err
		}
		if r.walker.pass == learning {
			return nil
		}
		return r.walker.writer.Unreadable(number, line, format.Problem{Reason: fmt.Sprintf("the line is not valid JSON (%v)", syntax.Err), Cut: !terminated})
	})
}

var firstKey = lazy.Regexp(`^\[\s*\{\s*("[^"\\]*")`)

const whiteSpace = " \t\r\n"

// lastItemEnd cuts an array after a comma between two objects, the second of
// which starts with a key. That may be deep inside an item, but then the piece
// before the cut will not be whole items, and is refused.
func lastItemEnd(key []byte) func([]byte) int {
	return func(data []byte) int {
		for {
			at := bytes.LastIndex(data, key)
			if at < 0 {
				return 0
			}
			data = data[:at]
			before, opens := bytes.CutSuffix(bytes.TrimRight(data, whiteSpace), []byte("{"))
			before, separated := bytes.CutSuffix(bytes.TrimRight(before, whiteSpace), []byte(","))
			if opens && separated && bytes.HasSuffix(bytes.TrimRight(before, whiteSpace), []byte("}")) {
				return len(before) + 1
			}
		}
	}
}

// items reads part of an array of objects.
func (r *records) items(p format.Piece) error {
	rest, line := replaceNonFinite(p.Data), p.Line
	// next passes over space, and returns the byte after it, or 0.
	next := func() byte {
		for ; len(rest) > 0; rest = rest[1:] {
			if c := rest[0]; c == '\n' {
				line++
			} else if c != ' ' && c != '\t' && c != '\r' {
				return c
			}
		}
		return 0
	}
	if p.Index == 0 {
		if next() != '[' {
			return format.ErrUnforeseen
		}
		rest = rest[1:]
	}
	for next() == '{' {
		length, err := r.fit(rest, false, line)
		if length == 0 {
			length, err = r.walk(rest, line, func() error { return r.walker.item(r.walker.outline.root, nil) })
		}
		if err != nil {
			return err
		}
		line += int32(bytes.Count(rest[:length], []byte{'\n'}))
		rest = rest[length:]
		after := next()
		if after != ',' && after != ']' {
			break
		}
		rest = rest[1:]
		next()
		if len(rest) == 0 && p.Last == (after == ']') {
			return nil
		} else if after == ']' {
			break
		}
	}
	return format.ErrUnforeseen
}

// fit takes the record at the start of text, or that is the whole of text, if
// it fits a template. It returns the record's length, or 0.
func (r *records) fit(text []byte, whole bool, line int32) (int, error) {
	for i, t := range r.templates {
		length := t.fit(text)
		if length == 0 || whole && length < len(text) {
			continue
		}
		r.templates[0], r.templates[i] = t, r.templates[0]
		if r.walker.pass == learning {
			r.walker.outline.root.elements++
			return length, nil
		}
		return length, r.walker.writeCells(line, t.cells)
	}
	return 0, nil
}

// walk takes the record that read finds at the start of text, and returns its length.
func (r *records) walk(text []byte, line int32, read func() error) (int, error) {
	w := &r.walker
	pass := func() error {
		r.buffer = *bytes.NewBuffer(text)
		w.decoder.Reset(&r.buffer, jsontext.AllowInvalidUTF8(true))
		counted, at := int64(0), line
		w.lineAt = func(offset int64) int32 {
			if offset > counted {
				counted, at = offset, at+int32(bytes.Count(text[counted:offset], []byte{'\n'}))
			}
			return at
		}
		return read()
	}
	if w.pass == writing && w.outline.hasLateValues {
		clear(w.late)
		w.pass, w.sketch = gathering, nil
		_ = pass() // The next pass meets the same error.
		w.pass = writing
	}
	written := w.written
	w.sketch = &sketch{}
	if err := pass(); err != nil {
		return 0, err
	}
	length := int(w.decoder.InputOffset())
	if w.pass == learning && !w.outline.paged || w.written == written+1 && w.sketch.cells != nil {
		if t := w.sketch.template(text[:length], w.cells); t != nil {
			r.templates = slices.Insert(r.templates[:min(len(r.templates), maxTemplates-1)], 0, t)
		}
	}
	return length, nil
}
