// Package xmlscan reads XML as a stream of tags and text, for the formats that
// are written in it.
//
// The library gosax splits the stream. This package adds what that leaves to its
// caller: lines, limits, and the check that tags are whole and nest. It expands
// no entity but XML's own, drops namespace prefixes, and leaves the encoding as
// it is.
package xmlscan

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/orisano/gosax"

	"rulecheck/internal/feed/format"
)

// SyntaxError says why a document is not XML.
type SyntaxError string

func (e SyntaxError) Error() string { return string(e) }

const (
	errCutShort  = SyntaxError("it stops before its last tag")
	errTag       = SyntaxError("a tag is malformed")
	errAttribute = SyntaxError("an attribute is malformed")
)

// Kind is what a token is. An empty element gives a Start and an End.
type Kind uint8

// The kinds of token.
const (
	Start Kind = iota + 1
	End
	Text
)

// Attribute is a name and its value.
type Attribute struct{ Name, Value []byte }

// Scanner holds one token, whose bytes last until the next.
type Scanner struct {
	Kind       Kind
	Name       []byte      // of a Start or End
	Attributes []Attribute // of a Start, less namespace declarations
	Text       []byte

	guard          format.Guard
	events         *gosax.Reader
	countsLines    bool
	line, nextLine int32
	closesItself   bool   // the Start is that of an empty element
	open           []byte // the open elements' names, end to end
	depths         []int  // where each begins
	err            error
}

// New returns a Scanner before the first token.
func New(r io.Reader) *Scanner {
	s := &Scanner{guard: format.Guard{Source: r}, line: 1, nextLine: 1}
	s.events = gosax.NewReaderSize(&s.guard, 32<<10)
	return s
}

// Err returns what stopped the Scanner before the end of a whole document.
func (s *Scanner) Err() error { return s.err }

// Depth counts the open elements. A Start is open, and an End no longer is.
func (s *Scanner) Depth() int { return len(s.depths) }

// Line returns the line on which the token starts, under EachToken.
func (s *Scanner) Line() int32 { return s.line }

// Attribute returns the value of a Start's attribute, or nil.
func (s *Scanner) Attribute(name string) []byte {
	for i := range s.Attributes {
		if a := &s.Attributes[i]; string(a.Name) == name {
			return a.Value
		}
	}
	return nil
}

// Next moves to the next token, and reports whether there is one.
func (s *Scanner) Next() bool {
	if s.closesItself && s.err == nil {
		s.closesItself = false
		s.closeElement()
		return true
	}
	for s.Kind = 0; s.Kind == 0 && s.err == nil; {
		event, err := s.events.Event()
		s.guard.TokenRead()
		if s.countsLines {
			s.line = s.nextLine
			s.nextLine += int32(bytes.Count(event.Bytes, []byte{'\n'}))
		}
		switch {
		case err == nil && event.Type() != gosax.EventEOF:
			s.err = s.take(event)
		case err == nil && s.Depth() == 0:
			return false
		case err == nil, err == io.EOF: //nolint:errorlint // A wrapped EOF is the source's own fault.
			s.err = errCutShort
		case errors.Is(err, s.guard.Err):
			s.err = err
		default:
			s.err = errTag
		}
	}
	return s.err == nil
}

// take leaves Kind unset for a comment, a declaration and the like.
func (s *Scanner) take(event gosax.Event) (err error) {
	switch raw, inside := event.Bytes, s.Depth() > 0; event.Type() {
	case gosax.EventStart:
		return s.startTag(raw)
	case gosax.EventEnd:
		return s.endTag(raw)
	case gosax.EventCData:
		if text, whole := bytes.CutPrefix(raw, []byte("<![CDATA[")); whole && inside {
			s.Kind, s.Text = Text, bytes.TrimSuffix(text, []byte("]]>"))
		}
	case gosax.EventText:
		if inside {
			s.Kind = Text
			s.Text, err = unescape(raw)
		} else if len(bytes.Trim(raw, " \t\r\n\x00\x1a\ufeff")) > 0 {
			return SyntaxError("text stands outside the elements")
		}
	}
	return err
}

func (s *Scanner) startTag(tag []byte) error {
	name, rest := gosax.Name(tag)
	s.Kind, s.Name, s.closesItself = Start, localName(name), tag[len(tag)-2] == '/'
	switch {
	case len(s.Name) == 0:
		return errTag
	case s.Depth() == format.MaxNesting:
		return format.ErrNesting
	}
	s.depths = append(s.depths, len(s.open))
	s.open = append(s.open, name...)
	s.Attributes = s.Attributes[:0]
	for len(rest) > 0 {
		a, after, err := gosax.NextAttribute(rest)
		if err != nil || (len(a.Key) == 0) != (a.Value == nil) || len(a.Value) == 1 {
			return errAttribute
		}
		rest = after
		if len(a.Key) > 0 && !bytes.HasPrefix(a.Key, []byte("xmlns")) {
			if err := s.addAttribute(a); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Scanner) addAttribute(a gosax.Attribute) (err error) {
	name, value := localName(a.Key), a.Value[1:len(a.Value)-1]
	escaped := false
	for _, c := range value {
		if c == '<' { // A lost quote has swallowed the next tag.
			return errAttribute
		}
		escaped = escaped || c == '&'
	}
	if len(name) == 0 {
		return errAttribute
	}
	if escaped {
		value, err = unescape(value)
	}
	s.Attributes = append(s.Attributes, Attribute{name, value})
	return err
}

func (s *Scanner) endTag(tag []byte) error {
	name := tag[len("</") : len(tag)-1]
	for len(name) > 0 && name[len(name)-1] <= ' ' {
		name = name[:len(name)-1]
	}
	if s.Depth() == 0 || string(s.open[s.depths[s.Depth()-1]:]) != string(name) {
		return SyntaxError(fmt.Sprintf("the tag %.40q closes no open element", tag))
	}
	s.Name = localName(name)
	s.closeElement()
	return nil
}

func (s *Scanner) closeElement() {
	last := len(s.depths) - 1
	s.Kind, s.open, s.depths = End, s.open[:s.depths[last]], s.depths[:last]
}

// localName drops a name's prefix. It returns nothing for a name that runs into other markup.
func localName(name []byte) []byte {
	start := 0
	for i, c := range name {
		switch c {
		case ':':
			start = i + 1
		case '<', '"', '\'':
			return nil
		}
	}
	return name[start:]
}

// unescape replaces the references to characters, in place.
func unescape(text []byte) ([]byte, error) {
	plain, err := gosax.Unescape(text)
	if err != nil {
		reference := text[max(bytes.LastIndexByte(text, '&'), 0):]
		return nil, SyntaxError(fmt.Sprintf("%.12q, or an & before it, is no entity of XML's", reference))
	}
	return plain, nil
}
