package xmlscan

import (
	"context"
	"errors"
	"fmt"
	"io"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/text/lazy"
)

// A header such as <TICKER>,<DATE> is no XML.
var xmlStart = lazy.Regexp(`^<[?!]|^<[^<>,;]*(\s|>([^,;|\t]|\s*<[^>]*[=/]|$))`)

// Is reports whether a text starts as XML does.
func Is(in format.Input) bool { return xmlStart().Match(in.Lead[:min(len(in.Lead), 200)]) }

// EachToken walks a document within the limits on nesting and size.
func EachToken(ctx context.Context, s source.Stream, use func(*Scanner) error) error {
	return s.Read(func(r io.Reader) error {
		x := New(r)
		x.countsLines = true
		for x.Next() {
			if err := use(x); err != nil {
				return err
			}
			if x.Kind == End && ctx.Err() != nil {
				return ctx.Err()
			}
		}
		err := x.Err()
		if err == nil {
			return nil
		}
		if syntax, malformed := errors.AsType[SyntaxError](err); malformed {
			err = fmt.Errorf("the XML is damaged or cut short (%w); fetch the file again", syntax)
		}
		return format.AtLine(x.Line(), err)
	})
}
