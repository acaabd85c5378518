// Package bulletin reads CME's fixed-width settlement bulletins.
package bulletin

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/text/lazy"
)

var (
	bulletinTitle = lazy.Regexp(`^\x{feff}?[A-Z -]*PRICES AS OF +(\d\d?/\d\d?/(\d{2,4}))`)
	// datedHeading gives a month's name, the year or day after it, and a side.
	datedHeading   = lazy.Regexp(`^\S+ +(JAN|FEB|MAR|APR|MAY|JUN|JLY|JUL|AUG|SEP|OCT|NOV|DEC) ?(\d{2,4})\b(?:.* (CALL|PUT)S?$)?`)
	sideHeading    = lazy.Regexp(` (CALL|PUT)S?$`)
	bulletinFields = []string{"date", "exchange", "product", "description", "kind", "month", "put_call", "strike", "settle", "prior_settle"}
)

const (
	bulletinEnd     = "*** END OF REPORT ***"
	bulletinPadding = " \t\x1a"
)

// Is reports whether a text starts with a bulletin's title.
func Is(in format.Input) bool { return bulletinTitle().Match(in.Lead[:min(len(in.Lead), 200)]) }

// Read makes a table of CME's fixed-width settlement bulletin, in
// which a heading names the product of the rows below it.
func Read(ctx context.Context, in format.Input) (*format.Table, error) {
	s := in.Stream
	exchanges, err := reportExchanges(ctx, s)
	if err != nil {
		return nil, err
	}
	return format.NewTable("bulletin", bulletinFields, func(ctx context.Context, w *format.Writer) error {
		b := bulletin{writer: w, exchanges: exchanges, cells: make([][]byte, len(bulletinFields))}
		if err := eachLine(ctx, s, b.take); err != nil {
			return err
		}
		if !b.ended {
			w.EndsEarly(b.lastLine, "the bulletin stops without its last line, "+bulletinEnd)
		}
		return nil
	})
}

func eachLine(ctx context.Context, s source.Stream, use func(number int32, line []byte, terminated bool) error) error {
	return format.Pieces{Stream: s, LastEnd: format.LastLineEnd}.Each(ctx, func(p format.Piece) error {
		defer p.Release()
		return p.EachLine(use)
	})
}

// bulletin is what the lines so far say of the rows that follow.
type bulletin struct {
	writer     *format.Writer
	exchanges  []string // of this report and those after it
	date, year string
	edges      []int // where each column's heading ends; values end there too
	settles    []int // which of them are today's and the prior settlement
	section    *section
	ended      bool
	lastLine   int32
	cells      [][]byte
}

// section is what a heading says of the rows below it.
type section struct{ exchange, product, description, month, side string }

type word struct {
	text string
	end  int
}

func words(line string) []word {
	all := make([]word, 0, 12)
	end := 0
	for text := range strings.FieldsSeq(line) {
		end += strings.Index(line[end:], text) + len(text)
		all = append(all, word{text, end})
	}
	return all
}

func (b *bulletin) take(number int32, raw []byte, _ bool) error {
	line := strings.TrimRight(strings.ReplaceAll(string(raw), "\u00a0", " "), bulletinPadding)
	all := words(line)
	if len(all) == 0 {
		return nil
	}
	b.lastLine, b.ended = number, strings.TrimSpace(line) == bulletinEnd
	switch first := all[0].text; {
	case b.ended:
		b.section, b.exchanges = nil, b.exchanges[min(1, len(b.exchanges)-1):]
	case first == "TOTAL": // Rows after it have lost their heading, and are not this section's.
		b.section = nil
	case first == "MTH/":
	case first == "STRIKE":
		b.readColumns(all[1:])
	case isBulletinRow(all):
		return b.row(number, raw, all)
	default:
		if title := bulletinTitle().FindStringSubmatch(line); title != nil {
			b.date, b.year, b.section = title[1], title[2], nil
		} else {
			b.readHeading(strings.TrimSpace(line), first)
		}
	}
	return nil
}

func (b *bulletin) readHeading(line, product string) {
	s := &section{exchange: cmp.Or(b.exchanges[0], exchangeShown(line, false)), product: product, description: strings.TrimSpace(line[len(product):])}
	if dated := datedHeading().FindStringSubmatch(line); dated != nil {
		s.month, s.side = dated[1]+dated[2], dated[3]
		if s.side != "" && strings.Contains(line, dated[1]+" "+dated[2]) && strings.Contains(line, " DAILY ") {
			s.month = dated[1] + b.year // A daily option's heading gives its day, not its year.
		}
	} else if side := sideHeading().FindStringSubmatch(line); side != nil {
		s.side = side[1]
	}
	b.section = s
}

func (b *bulletin) readColumns(headings []word) {
	b.edges, b.settles = nil, nil
	for _, h := range headings {
		if h.text == "ACTUAL" || h.text == "EST." || h.text == "PT" || h.text == "PRIOR" {
			continue // the first word of a heading of two
		}
		if strings.HasPrefix(h.text, "SETT") {
			b.settles = append(b.settles, len(b.edges))
		}
		b.edges = append(b.edges, h.end)
	}
}

// isBulletinRow goes by the values, so that a row with a garbled strike is not
// taken for the heading of another product.
func isBulletinRow(all []word) bool {
	values := 0
	for _, w := range all[1:] {
		if isValue(w.text) {
			values++
		}
	}
	return len(all) == 1 && isWhole(all[0].text) || 3*values > 2*(len(all)-1)
}

// isValue knows a number, with any mark of a bid or an ask, and the words that stand for one.
func isValue(text string) bool {
	isMarkedNumber := len(text) > 1 && text != "AB" && strings.Trim(text, "0123456789+-.'AB") == ""
	return isMarkedNumber || isWhole(text) || text == "UNCH" || text == "CAB"
}

func isWhole(text string) bool {
	_, err := strconv.Atoi(text)
	return err == nil
}

// place says what a row's first word is. A row that its heading does not
// explain stays that product's, with a blank for what is not known, so that it
// is a fault only if the product is being checked.
func (s *section) place(first string) (kind, month, strike string) {
	switch day, err := strconv.Atoi(first); {
	case s.side != "":
		return "option", s.month, first
	case err != nil:
		return "future", first, ""
	case s.month != "" && len(first) == 2 && day >= 1 && day <= 31 && !strings.Contains(strings.ToUpper(s.description), "OPT"):
		return "daily", s.month, "" // A spot contract has a row for each day.
	}
	return "option", s.month, first
}

func (b *bulletin) row(number int32, raw []byte, all []word) error {
	s := b.section
	if s == nil || len(b.settles) == 0 {
		return b.writer.Unreadable(number, raw, format.Problem{Reason: "no column or product heading stands above the row"})
	}
	values := make([]string, len(b.edges))
	for _, w := range all[1:] {
		gap := func(edge int) int { return max(edge-w.end, w.end-edge) }
		i := slices.Index(b.edges, slices.MinFunc(b.edges, func(x, y int) int { return gap(x) - gap(y) }))
		if values[i] != "" || gap(b.edges[i]) > 3 {
			return b.writer.Unreadable(number, raw, format.Problem{Reason: "the values do not line up with the column headings"})
		}
		values[i] = w.text
	}
	var settles [2]string
	for i, column := range b.settles[:min(len(b.settles), 2)] {
		settles[i] = values[column]
		if settles[i] != "CAB" {
			settles[i] = strings.TrimRight(settles[i], "AB") // ask and bid marks
		}
	}
	kind, month, strike := s.place(all[0].text)
	for i, cell := range []string{b.date, s.exchange, s.product, s.description, kind, month, s.side, strike, settles[0], settles[1]} {
		b.cells[i] = append(b.cells[i][:0], cell...)
	}
	return b.writer.Row(number, b.cells)
}
