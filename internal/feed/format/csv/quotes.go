package csv

import (
	"bytes"

	"rulecheck/internal/feed/format"
)

// opensQuote reports whether a cell starts with a quote, after any padding.
func opensQuote(text []byte) bool {
	text = bytes.TrimLeft(text, " ")
	return len(text) > 0 && text[0] == '"'
}

// unquote reads the quoted cell at the start of text, which ends in a line
// feed. The length runs to the next delimiter or line feed, and is 0 if the
// cell is not closed properly. Doubled quotes stay doubled: no value that is
// judged can hold one.
func unquote(text []byte, delimiter byte) (cell []byte, length int) {
	open := bytes.IndexByte(text, '"') + 1
	at := closingQuote(text, open)
	if at < 0 {
		return nil, 0
	}
	end := at + 1
	for text[end] == ' ' || text[end] == '\r' {
		end++
	}
	if text[end] != delimiter && text[end] != '\n' {
		return nil, 0
	}
	return text[open:at], end
}

// closingQuote finds the first quote from at that is not doubled, or gives -1.
func closingQuote(text []byte, at int) int {
	for ; ; at += 2 {
		next := bytes.IndexByte(text[at:], '"')
		if next < 0 {
			return -1
		}
		at += next
		if text[at+1] != '"' {
			return at
		}
	}
}

// splitRow splits the first row of text, which ends in a line feed, into as
// many cells as it has, up to one more than the column limit.
func splitRow(text []byte, delimiter byte) (cells []string, length int, closed bool) {
	closed = true
	for len(cells) <= format.MaxColumns {
		rest := text[length:]
		cell, end := []byte(nil), 0
		if opensQuote(rest) {
			cell, end = unquote(rest, delimiter)
			closed = closed && end > 0
		}
		if end == 0 {
			end = cellEnd(rest, 0, delimiter)
			cell = rest[:end]
		}
		cells = append(cells, string(bytes.TrimSpace(cell)))
		length += end + 1
		if rest[end] == '\n' {
			return cells, length, closed
		}
	}
	return cells, length + bytes.IndexByte(text[length:], '\n') + 1, closed
}

// lastRowEnd returns the end of the last line that is not inside a quoted cell.
// If a stray quote leaves none, the last line will do.
func lastRowEnd(data []byte, delimiter byte) int {
	data = data[:format.LastLineEnd(data)]
	if endsOutsideQuotes(data) {
		return len(data)
	}
	for row, at := 0, 0; ; {
		next := bytes.IndexByte(data[at:], '"')
		if next < 0 {
			return len(data)
		}
		if line := format.LastLineEnd(data[at : at+next]); line > 0 {
			row = at + line
		}
		at += next
		if before := bytes.TrimRight(data[row:at], " "); len(before) > 0 && before[len(before)-1] != delimiter {
			at++ // It is part of a cell's text, as in 5" pipe.
		} else if _, length := unquote(data[at:], delimiter); length > 0 {
			at += length
		} else if row > 0 && closingQuote(data, at+1) < 0 {
			return row // The cell closes in a later block, if at all.
		} else {
			at++
		}
	}
}

// endsOutsideQuotes spares most quoted files a walk through their cells: the
// quotes pair up in the whole, and within each of the last lines.
func endsOutsideQuotes(data []byte) bool {
	const lookBack = 32 << 10
	if bytes.IndexByte(data, '"') < 0 {
		return true
	}
	for line := range bytes.Lines(data[format.LastLineEnd(data[:max(len(data)-lookBack, 0)]):]) {
		if bytes.Count(line, []byte{'"'})%2 != 0 {
			return false
		}
	}
	return bytes.Count(data, []byte{'"'})%2 == 0
}
