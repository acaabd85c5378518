// Package terminal prints wrapped, coloured text that cannot act on a terminal
// or a CI log.
package terminal

import (
	"bufio"
	"io"
	"strings"
	"unicode/utf8"

	"rulecheck/internal/text/safetext"
)

const width = 100

// Style is a colour or a weight. The empty one is plain.
type Style string

// The styles.
const (
	Bold   Style = "1"
	Faint  Style = "2"
	Red    Style = "1;31"
	Green  Style = "1;32"
	Yellow Style = "1;33"
)

// Printer holds back any error until Flush.
type Printer struct {
	out    *bufio.Writer
	colour bool
}

// New returns a Printer, which uses styles only with colour.
func New(w io.Writer, colour bool) *Printer { return &Printer{bufio.NewWriter(w), colour} }

// Flush ends the printing.
func (p *Printer) Flush() error { return p.out.Flush() }

// Paint makes text safe, then styles it.
func (p *Printer) Paint(style Style, text string) string {
	text = safetext.Line(text)
	if !p.colour || style == "" {
		return text
	}
	return "\x1b[" + string(style) + "m" + text + "\x1b[0m"
}

// Line prints text that is already safe.
func (p *Printer) Line(text string) { _, _ = p.out.WriteString(text + "\n") } // Flush reports the error.

// Wrapped prints a paragraph, with its later lines indented further.
func (p *Printer) Wrapped(style Style, indent, text string) {
	for i, line := range safetext.Wrap(safetext.Line(text), width-len(indent)-2, utf8.RuneCountInString) {
		p.Line(indent + strings.Repeat("  ", min(i, 1)) + p.Paint(style, line))
	}
}

// Headline prints a verdict's word and what follows it, on one line however long.
func (p *Printer) Headline(style Style, word, headline string) {
	p.Line(p.Paint(style, word) + "  " + p.Paint("", headline))
}

// Head prints the line over a finding, with its aside at the right margin.
func (p *Printer) Head(clause string, style Style, code, subject, aside string) {
	line := p.Paint(Bold, clause) + "  " + p.Paint(style, code) + "  " + p.Paint("", subject)
	if aside != "" {
		line += strings.Repeat(" ", max(width-utf8.RuneCountInString(clause+code+subject+aside)-4, 2)) + p.Paint("", aside)
	}
	p.Line(strings.TrimRight(line, " "))
}
