package csv

import "bytes"

// tailWatch notices a file that was cut inside its very last cell, which leaves
// the right number of cells. Many whole files lack a last line end, so it
// needs evidence: rows above that all wrote the column to one width.
type tailWatch struct {
	width  int // of the last cell above, counted from its decimal point
	run    int // rows in a row with that width
	padded bool
}

// Without a padding zero, short runs of equal width happen by chance.
const (
	paddedRun   = 2
	unpaddedRun = 100
)

func (c *cursor) watchTail() {
	s := c.scanner
	cell := bytes.TrimSpace(s.Cells[len(s.Cells)-1])
	width := len(cell) - max(bytes.LastIndexAny(cell, ".,"), 0)
	if !bytes.ContainsAny(cell, ".,") {
		width = -len(cell) // Words and whole numbers never match a fraction.
	}
	w := &c.tail
	if s.Unterminated() && c.Data[s.End-2] != '"' && w.cuts(width) {
		s.Problem, s.Cut, c.above = "the last cell is shorter than those above it, and no line end follows", true, nil
		return
	}
	if width != w.width {
		*w = tailWatch{width: width}
	}
	w.run++
	w.padded = w.padded || width > 2 && cell[len(cell)-1] == '0'
}

func (w tailWatch) cuts(width int) bool {
	if w.width > 0 {
		return width < w.width && (w.run >= unpaddedRun || w.padded && w.run >= paddedRun)
	}
	return width == 0 && w.width != 0 && w.run >= unpaddedRun
}
