package csv

import (
	"bytes"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/header"
)

// cursor splits the rows of a block. Most of a feed's row repeats the row above,
// so it handles only the part that differs.
type cursor struct {
	lines
	scanner *format.Scanner

	next  int32  // the position of the next row
	above []byte // the last row, if it was good and on one line
	ends  []int  // where each of its cells ends, including the delimiter
	tail  tailWatch
}

func (c *cursor) RowText() string { return c.Text(c.scanner.Start, c.scanner.End) }

func (c *cursor) Next() bool {
	s := c.scanner
	for int(s.End) < len(c.Data) {
		s.Start, s.Position = s.End, c.next
		c.next++
		s.Problem, s.Cut, s.NewTable = "", false, false
		rest := c.Data[s.Start:]
		if length := c.split(rest); length > 0 {
			s.End += int32(length)
			if c.unterminated {
				c.watchTail()
			}
			return true
		}
		c.above = nil
		line := rest[:bytes.IndexByte(rest, '\n')+1]
		s.End += int32(len(line))
		if c.explain(line) {
			return true
		}
		s.AfterBlank = true
	}
	return false
}

// split reads the row at the start of rest and returns its length, or 0 if it
// does not have one cell for each column.
func (c *cursor) split(rest []byte) int {
	s, above, ends := c.scanner, c.above, c.ends
	last := len(ends) - 1
	column, at := 0, 0
	for same := format.CommonPrefix(rest, above); above != nil && column < last && ends[column] <= same; column++ {
		at = ends[column]
	}
	s.From = column
	quoted := false
	for ; ; column++ {
		var end int
		if first := rest[at]; (first == '"' || first == ' ') && opensQuote(rest[at:]) {
			cell, length := unquote(rest[at:], c.delimiter)
			if length == 0 {
				return 0
			}
			s.Cells[column], end, quoted = cell, at+length, true
		} else {
			end = cellEnd(rest, at, c.delimiter)
			s.Cells[column] = rest[at:end]
		}
		if endsRow := rest[end] == '\n'; endsRow != (column == last) {
			return 0
		}
		at = end + 1
		oldEnd := ends[column]
		ends[column] = at
		if column == last {
			break
		}
		if above != nil && bytes.HasPrefix(rest[at:], above[oldEnd:]) {
			// The rest of the row is as it was, and has only moved.
			for i := column + 1; i <= last; i++ {
				ends[i] += at - oldEnd
			}
			break
		}
	}
	s.To, c.above = column+1, rest[:ends[last]]
	if quoted {
		return c.spanLines()
	}
	return len(c.above)
}

// cellEnd finds the first delimiter or line feed from at. There must be one.
func cellEnd(text []byte, at int, delimiter byte) int {
	for text[at] != delimiter && text[at] != '\n' {
		at++
	}
	return at
}

// spanLines accounts for line breaks inside quotes. It refuses a row whose
// quoted lines look like rows, which is what two stray quotes produce.
func (c *cursor) spanLines() int {
	row := c.above
	breaks := bytes.Count(row, []byte{'\n'}) - 1
	if breaks > 0 {
		if len(c.ends) > 1 && bytes.Count(row, []byte{c.delimiter}) >= 2*(len(c.ends)-1) {
			c.scanner.Problem = "a quoted cell runs over lines that look like rows"
			return 0
		}
		c.next += int32(breaks)
		c.above = nil
	}
	return len(row)
}

// explain sets the Problem of a line that split refused. It reports false for
// a line with nothing in it.
func (c *cursor) explain(line []byte) bool {
	if len(bytes.Trim(line, " \t\r\n\x00\x1a\x1f,;|")) == 0 {
		return false
	}
	s := c.scanner
	cells, _, closed := splitRow(line, c.delimiter)
	s.Cut = s.Unterminated() && len(cells) <= len(c.ends)
	if closed {
		s.Problem = format.WrongWidth(len(cells), len(c.ends))
		s.NewTable = c.headsTable(cells)
	} else if s.Problem == "" {
		s.Problem = "a quoted cell is not closed"
	}
	return true
}

// headsTable reports whether a row of another width than the table's is a row
// of names, with a row of values of the same width below it.
func (c *cursor) headsTable(cells []string) bool {
	if header.Filled(cells) < 2 || slices.ContainsFunc(cells, header.StartsWithDigit) || header.IsData(cells) {
		return false
	}
	rest := c.Data[c.scanner.End:]
	if len(rest) == 0 {
		return !c.Last // The row below is in the next block, so the names must be enough.
	}
	below, _, _ := splitRow(rest, c.delimiter)
	return len(below) == len(cells) && slices.ContainsFunc(below, header.StartsWithDigit)
}
