// Package detect tells a file's format by its content, and has that format's
// package find the tables in it.
package detect

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"strings"
	"unicode"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/bulletin"
	"rulecheck/internal/feed/format/csv"
	"rulecheck/internal/feed/format/dbn"
	"rulecheck/internal/feed/format/fix"
	"rulecheck/internal/feed/format/json"
	"rulecheck/internal/feed/format/parquet"
	"rulecheck/internal/feed/format/xlsx"
	"rulecheck/internal/feed/format/xml"
	"rulecheck/internal/feed/format/xmlscan"
	"rulecheck/internal/feed/source"
)

// A fileFormat knows its files by their content, and finds the tables in one.
type fileFormat struct {
	is   func(format.Input) bool
	read reader
}

type reader func(context.Context, format.Input) (format.Found, error)

// binaryFormats are tried in order, on a file's first bytes as they are.
var binaryFormats = []fileFormat{
	{xlsx.Is, xlsx.Read},
	{dbn.Is, one(dbn.Read)},
	{parquet.Is, one(parquet.Read)},
}

// textFormats are tried next, once the encoding and the line ends are settled.
var textFormats = []fileFormat{
	{isEmpty, refuse(format.ErrEmpty)},
	{fix.Is, one(fix.Read)},
	{isBinary, refuse(errBinary)},
	{json.Is, one(json.Read)},
	{json.IsWrapped, refuse(format.AtLine(1, errWrappedJSON))},
	{fix.IsFIXML, one(fix.ReadFIXML)},
	{xmlscan.Is, xml.Read},
	{bulletin.Is, one(bulletin.Read)},
	{isOneLongLine, refuse(format.AtLine(1, format.ErrLongLine))},
	{isAnyText, one(csv.Read)},
}

var errWrappedJSON = errors.New("a comment or code fence stands before the JSON, which allows neither; remove it")

func isEmpty(in format.Input) bool { return len(in.Lead) == 0 && len(in.Start) < format.HeadSize }

func isOneLongLine(in format.Input) bool {
	return len(in.Start) > format.MaxLine && bytes.IndexByte(in.Start, '\n') < 0
}

func isAnyText(format.Input) bool { return true }

// one fits a format whose files hold one table.
func one(read func(context.Context, format.Input) (*format.Table, error)) reader {
	return func(ctx context.Context, in format.Input) (format.Found, error) {
		table, err := read(ctx, in)
		if err != nil {
			return format.Found{}, err
		}
		return format.Found{Tables: []*format.Table{table}}, nil
	}
}

func refuse(err error) reader {
	return func(context.Context, format.Input) (format.Found, error) { return format.Found{}, err }
}

// readerOf returns the reader of the first format that knows the input, or nil.
func readerOf(in format.Input, formats []fileFormat) reader {
	for _, f := range formats {
		if f.is(in) {
			return f.read
		}
	}
	return nil
}

func readStream(ctx context.Context, s source.Stream, o format.Options) (format.Found, error) {
	in := format.Input{Stream: s, Options: o, Start: s.Magic}
	if err := whyUnsupported(in); err != nil {
		return format.Found{}, err
	}
	if read := readerOf(in, binaryFormats); read != nil {
		return read(ctx, in)
	}
	return readText(ctx, s, o)
}

func readText(ctx context.Context, s source.Stream, o format.Options) (format.Found, error) {
	text, err := s.Text(format.HeadSize)
	if err != nil {
		return format.Found{}, err
	}
	in := format.Input{Stream: text.Stream, Options: o, Start: text.Start}
	if len(in.Start) == format.HeadSize && bytes.Count(in.Start, []byte{'\n'}) < 2 {
		// The lines are long, and a whole one is needed to tell the format.
		if in.Start, err = in.Head(format.MaxLine + 2); err != nil {
			return format.Found{}, err
		}
	}
	in.Lead = bytes.TrimSpace(in.Start)
	found, err := readerOf(in, textFormats)(ctx, in)
	if isSPAN(in) && !hasFeedsHeader(found, o) { // A profile may make sense of one.
		return format.Found{}, errSPAN
	}
	if err != nil {
		return format.Found{}, err
	}
	for _, t := range found.Tables {
		if known, _ := o.Score(t.Columns); known == 0 && strings.ContainsFunc(strings.Join(t.Columns, ""), isControl) {
			return format.Found{}, errBinary
		}
		if text.Encoding != "" {
			t.Notes = append(t.Notes, "the text is "+text.Encoding)
		}
	}
	return found, nil
}

func hasFeedsHeader(found format.Found, o format.Options) bool {
	return slices.ContainsFunc(found.Tables, func(t *format.Table) bool { return o.Identifies(t.Columns) })
}

func isControl(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }
