package csv

import (
	"bytes"

	"rulecheck/internal/feed/format"
)

// FindAlike compares the end of one row and the start of the next in one step.
func (c *cursor) FindAlike(a *format.Alike) {
	if c.above == nil || c.unterminated {
		return
	}
	s, data, delimiter := c.scanner, c.Data, c.delimiter
	lead := 0 // how many bytes of a row stand before the cells that differ
	if s.From > 0 {
		lead = c.ends[s.From-1]
	}
	if int(s.End) == len(data) || !bytes.HasPrefix(data[s.End:], c.above[:lead]) {
		return
	}
	tail := c.above[c.ends[s.To-1]-1:] // what stands after those cells
	at := int(s.End) + lead
	joint := data[int(s.End)-len(tail) : at] // one row's tail and the next row's lead
	marks, width := a.Marks[:0], s.To-s.From
rows:
	for more := true; more && at < len(data) && len(marks) < format.MaxAlike*(width+1); at += len(joint) - 1 {
		var end int
		for left := width; left > 0; left-- {
			end = cellEnd(data, at, delimiter)
			if first := data[at]; first == '"' || first == ' ' || left > 1 && data[end] == '\n' {
				break rows
			}
			marks = append(marks, int32(at))
			at = end + 1
		}
		more = bytes.HasPrefix(data[end:], joint)
		if more || bytes.HasPrefix(data[end:], tail) {
			marks = append(marks, int32(at))
		}
	}
	a.Rows, a.Text, a.Marks, a.After = len(marks)/(width+1), data, marks, int32(len(tail)-1)
}

func (c *cursor) SkippedAlike(rows int) { c.next += int32(rows) }
