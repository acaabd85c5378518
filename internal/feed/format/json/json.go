// Package json finds the rows in JSON Lines, arrays and nested documents.
package json

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/text/lazy"
)

var jsonStart = lazy.Regexp(`^(\{|\[\s*([\[\]{"\d]|$))`)

var wrappedJSON = lazy.Regexp("^((```|//|#).*\\s+)+[\\[\\s]*\\{")

// Is reports whether a text starts as a JSON array or object does.
func Is(in format.Input) bool { return jsonStart().Match(in.Lead) }

// IsWrapped reports whether a comment or a code fence stands before some JSON.
func IsWrapped(in format.Input) bool { return wrappedJSON().Match(in.Lead) }

// Read makes a table of JSON Lines, an array or a nested document.
func Read(ctx context.Context, in format.Input) (*format.Table, error) {
	s, head, o := in.Stream, in.Lead, in.Options
	if first, rest, _ := bytes.Cut(head, []byte{'\n'}); len(rest) > 0 && isOneObject(bytes.TrimSpace(first)) {
		if t, err := readPieces(ctx, "jsonl", format.Pieces{Stream: s, LastEnd: format.LastLineEnd}, (*records).lines, o); !errors.Is(err, errLateHeader) {
			return t, err
		}
	}
	if m := firstKey().FindSubmatch(head); m != nil {
		// Whatever stops this is explained, or read after all, as a document.
		if t, err := readPieces(ctx, "json", format.Pieces{Stream: s, LastEnd: lastItemEnd(m[1])}, (*records).items, o); err == nil {
			return t, nil
		}
	}
	t, err := readDocument(ctx, "json", s, frameOf(s, o), o)
	if _, invalid := errors.AsType[invalidError](err); invalid {
		s = s.Through(withoutNonFinite)
		return readDocument(ctx, "json", s, frameOf(s, o), o)
	}
	return t, err
}

// isOneObject allows for a line that is damaged, or holds a NaN.
func isOneObject(line []byte) bool {
	balanced := bytes.Count(line, []byte("{")) == bytes.Count(line, []byte("}"))
	return line[0] == '{' && line[len(line)-1] == '}' && (balanced || jsontext.Value(line).IsValid(jsontext.AllowInvalidUTF8(true)))
}

// readDocument makes a table of a stream of whole values, on one core. A
// first pass learns their outline, and the last writes the rows.
func readDocument(ctx context.Context, name string, s source.Stream, frame frameKind, o format.Options) (*format.Table, error) {
	known := newHints()
	learn := func() (*outline, error) {
		w := &walker{ctx: ctx, outline: &outline{root: newKeyPath(""), frame: frame, hints: known, foundHeaders: headersByOffset{}}}
		return w.outline, w.document(s)
	}
	outline, err := learn()
	for err == nil && known.addFrom(outline, o) {
		outline, err = learn()
	}
	if err != nil {
		return nil, err
	}
	outline.chooseRows(o)
	if len(outline.columns) == 0 {
		return nil, errNoRows
	}
	late := lateValues{}
	if outline.hasLateValues {
		if err := (&walker{ctx: ctx, outline: outline, pass: gathering, late: late}).document(s); err != nil {
			return nil, err
		}
	}
	return outline.annotate(format.NewTable(name, outline.columns, func(ctx context.Context, w *format.Writer) error {
		return (&walker{ctx: ctx, outline: outline, pass: writing, late: late, writer: w}).document(s)
	}))
}

var errNoRows = errors.New("the JSON holds no objects with values; a feed is a list of objects, one for each row")

type invalidError struct{ error }

func (e invalidError) Error() string {
	return fmt.Sprintf("the JSON is damaged or cut short (%v); fetch the file again", e.error)
}

// document walks a stream of whole values.
func (w *walker) document(s source.Stream) error {
	return s.Read(func(r io.Reader) error {
		lines := &lineIndex{source: r, line: 1}
		w.guard.Source, w.lineAt = lines, lines.at
		w.decoder = jsontext.NewDecoder(&w.guard, jsontext.AllowInvalidUTF8(true))
		err := w.values()
		if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
			return format.AtLine(lines.at(syntax.ByteOffset), invalidError{syntax.Err})
		}
		if errors.Is(err, format.ErrLongLine) {
			return format.AtLine(lines.at(w.decoder.InputOffset()), format.ErrLongLine)
		}
		if lines.err != nil && errors.Is(err, lines.err) {
			return lines.err // without the decoder's words before it
		}
		return err
	})
}

// lineIndex tells the line of an offset that has been read. Offsets must not
// decrease, so that it can forget those passed.
type lineIndex struct {
	source io.Reader
	err    error
	read   int64
	breaks []int64
	line   int32
}

func (l *lineIndex) Read(p []byte) (int, error) {
	n, err := l.source.Read(p)
	l.at(l.read - 2*format.MaxLine)
	for at := 0; ; at++ {
		i := bytes.IndexByte(p[at:n], '\n')
		if i < 0 {
			break
		}
		at += i
		l.breaks = append(l.breaks, l.read+int64(at))
	}
	l.read, l.err = l.read+int64(n), err
	return n, err
}

func (l *lineIndex) at(offset int64) int32 {
	for len(l.breaks) > 0 && l.breaks[0] < offset {
		l.breaks, l.line = l.breaks[1:], l.line+1
	}
	return l.line
}
