package decode

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// takeOther handles a line that lists no known option. It may be a future's row,
// another product's, or no row at all.
func (d *Decoder) takeOther(b *Batch, s *format.Scanner) error {
	c := &d.contract
	switch {
	case c.code != nil && d.describesFuture():
		return d.takeFuture(b, s)
	case c.code != nil:
		d.skip(b, s)
	case c.aside.name != "":
		d.setAside(b, s)
	case c.err != nil:
		return c.err
	case d.isOtherHeader(s):
		d.refuseHeader(b, s)
	case !d.hasMonth() && d.isDecoration(s):
		d.takeDecoration(b, s)
	case !d.hasMonth() && !d.hasStrike() && d.rowCode().Text == profile.HolidayCode:
		b.Decoration++
	case d.isShifted(s):
		return errors.New("the cells are shifted: a product's code stands in another column")
	default:
		d.skip(b, s)
	}
	return nil
}

// reject handles a line that cannot be read as a row.
func (d *Decoder) reject(b *Batch, s *format.Scanner, why error) {
	unscaled, isUnscaled := errors.AsType[unknownScale](why)
	switch {
	case isUnscaled && d.layout.SkipsUnscaled():
		unscaled.skip(b)
	case d.isOtherHeader(s):
		d.refuseHeader(b, s)
	case d.isDecoration(s):
		d.takeDecoration(b, s)
	case s.NewTable:
		d.refuseHeader(b, s)
	case s.Problem == "" && isOnlyDashes(s.Cells):
		b.Decoration++
	case isUnscaled, cell.IsRefusal(why):
		b.err = fmt.Errorf("%s:%d: %w", d.layout.Table().Name, s.Line(), why)
	default:
		_, contradicts := errors.AsType[contradiction](why)
		b.Rejects = append(b.Rejects, Reject{Spot: spotOf(s), Reason: why.Error(), Cut: s.Cut, Contradicts: contradicts, start: s.Start, end: s.End})
	}
}

func isOnlyDashes(cells [][]byte) bool {
	return !slices.ContainsFunc(cells, func(text []byte) bool { return strings.Trim(cell.Clean(text), "-") != "" })
}

func (d *Decoder) isOtherHeader(s *format.Scanner) bool {
	if s.Problem != "" || d.hasMonth() && !d.layout.IsFixed(profile.Product) {
		return false
	}
	standsApart := (s.AfterBlank || d.layout.StandsOut(s.Cells)) && !d.isDecoration(s)
	return d.layout.IsOtherHeader(s.Cells, standsApart) && !d.layout.Ignores(s.Text())
}

func (d *Decoder) refuseHeader(b *Batch, s *format.Scanner) {
	b.err = fmt.Errorf("%s:%d: %w", d.layout.Table().Name, s.Line(), format.ErrSecondTable)
}

// isDecoration reports whether a line is no row. One of a known product is always
// a row, unless the profile says otherwise.
func (d *Decoder) isDecoration(s *format.Scanner) bool {
	text := cell.Clean([]byte(s.Text()))
	if d.layout.Ignores(text) {
		return true
	}
	line := layout.Line{Text: text, AfterBlank: s.AfterBlank}
	if s.Problem == "" {
		code := d.productOfLine()
		if code != nil && code.Product != nil {
			return false
		}
		line.NoProduct = code == nil
		line.HasSide = d.current[profile.PutCall].IsRead() && !d.layout.IsFixed(profile.PutCall)
	}
	return d.layout.IsDecoration(line)
}

// productOfLine returns the line's own product. One that is given for the whole
// file counts only for a line with a month and a strike.
func (d *Decoder) productOfLine() *value.Value {
	if d.layout.IsFixed(profile.Product) && (!d.current[profile.Strike].IsRead() || !d.hasMonth()) {
		return nil
	}
	return d.current[profile.Product]
}

// takeDecoration counts a line that is no row, and keeps the total that it states
// unless the profile says to ignore the line.
func (d *Decoder) takeDecoration(b *Batch, s *format.Scanner) {
	b.Decoration++
	text := cell.Clean([]byte(s.Text()))
	if total, ok := d.layout.TotalIn(text); ok && !d.layout.Ignores(text) {
		b.Totals = append(b.Totals, Total{spotOf(s), total})
	}
}

// isShifted tells a row of ours that has slipped sideways from another
// product's row, which would be skipped without a word.
func (d *Decoder) isShifted(s *format.Scanner) bool {
	code := d.rowCode()
	seemsSound := !code.Misplaced && (d.hasMonth() || d.current[profile.Kind] != nil)
	if code.Product != nil || seemsSound {
		return false
	}
	return slices.ContainsFunc(s.Cells, func(text []byte) bool {
		known := d.codes.Recognise(cell.Clean(text))
		return known != nil && known.IsUnderlying == (d.role == profile.Settlements)
	})
}
