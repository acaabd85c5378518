package json

import (
	"bytes"
	"slices"

	"rulecheck/internal/feed/format"
)

// slot is where a plain value stands in a record.
type slot struct{ start, end, column int }

// sketch is what a walk takes down of one record.
type sketch struct {
	slots  []slot
	cells  []heldValue // of its row, if it is one
	nested bool        // it may hold rows of its own
}

// template is a valid record that is one row. A text that differs from it
// only in its plain values is valid too, and has the same keys, so only those
// values need to be read.
type template struct {
	text         []byte // the last record that fitted
	slots, spare []slot
	cells        [][]byte
	changed      []int // slots
}

// template returns nil for a record that cannot serve as one. The cells are
// those of its row.
func (s *sketch) template(text []byte, cells [][]byte) *template {
	if s.nested || len(s.slots) == 0 || text[len(text)-1] != '}' {
		return nil
	}
	t := &template{text: text, slots: s.slots, spare: slices.Clone(s.slots), cells: make([][]byte, len(cells))}
	filled := make([]bool, len(cells))
	for _, cell := range s.cells {
		if filled[cell.column] {
			return nil // Which of two values counts depends on which is blank.
		}
		filled[cell.column], t.cells[cell.column] = true, bytes.Clone(cells[cell.column])
	}
	return t
}

// fit reads the record at the start of text into the cells, and returns its
// length. If it does not fit, the length is 0 and nothing changes.
func (t *template) fit(text []byte) int {
	slots, moved, changed := t.slots, t.spare[:len(t.slots)], t.changed[:0]
	old, shift := 0, 0 // an offset in t.text, and how much further it is in text
	for i := 0; ; i++ {
		old += format.CommonPrefix(text[old+shift:], t.text[old:])
		for ; i < len(slots) && slots[i].end < old; i++ {
			moved[i].start, moved[i].end = slots[i].start+shift, slots[i].end+shift
		}
		if i == len(slots) {
			break
		}
		if old < slots[i].start {
			return 0
		}
		start := slots[i].start + shift
		end := start + plainValueLength(text[start:])
		if end == start {
			return 0
		}
		moved[i].start, moved[i].end, changed = start, end, append(changed, i)
		old, shift = slots[i].end, end-slots[i].end
	}
	if old < len(t.text) {
		return 0
	}
	t.text, t.slots, t.spare, t.changed = text[:old+shift], moved, slots, changed
	for _, i := range changed {
		if slot := moved[i]; slot.column >= 0 {
			switch raw := text[slot.start:slot.end]; raw[0] {
			case '"':
				t.cells[slot.column] = raw[1 : len(raw)-1]
			case 'n', 'N':
				t.cells[slot.column] = nil
			default:
				t.cells[slot.column] = raw
			}
		}
	}
	return len(t.text)
}

// plainValueLength measures the number, word or string without escapes at the
// start of text. It returns 0 for anything else.
func plainValueLength(text []byte) int {
	if len(text) == 0 {
		return 0
	}
	switch c := text[0]; {
	case c == '"':
		for i, c := range text[1:] {
			if c == '"' {
				return i + 2
			} else if c < ' ' || c == '\\' {
				break
			}
		}
		return 0
	case c == '-' || isDigit(c):
		return numberLength(text)
	}
	for _, word := range [...]string{"null", "true", "false", "NaN"} {
		if len(text) >= len(word) && string(text[:len(word)]) == word {
			return len(word)
		}
	}
	return 0
}

func isDigit(c byte) bool { return c-'0' < 10 }

// numberLength follows the grammar of RFC 8259, section 6. It returns 0 for
// what is no number.
func numberLength(text []byte) int {
	is := func(at int, c byte) bool { return at < len(text) && text[at] == c }
	at := 0
	if is(at, '-') {
		at++
	}
	if is(at, '0') {
		at++
	} else {
		at = digitsEnd(text, at)
	}
	if at > 0 && is(at, '.') {
		at = digitsEnd(text, at+1)
	}
	if at > 0 && (is(at, 'e') || is(at, 'E')) {
		at++
		if is(at, '+') || is(at, '-') {
			at++
		}
		at = digitsEnd(text, at)
	}
	return at
}

// digitsEnd returns the end of the digits at start, or 0 if there is none.
func digitsEnd(text []byte, start int) int {
	end := start
	for end < len(text) && isDigit(text[end]) {
		end++
	}
	if end == start {
		return 0
	}
	return end
}
