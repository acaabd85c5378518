package view

import (
	"fmt"

	doc "rulecheck/internal/document"
	"rulecheck/reports"
)

// legend ends a drawing with a row of keys.
func legend(d *doc.Drawing, x, y int, keys ...doc.Shape) {
	for _, key := range keys {
		width := 12 + 11*len(key.Text)/2
		d.Shapes = append(d.Shapes, doc.Shape{X: x, Y: y, Width: 12, Height: 12, Fill: key.Fill}, doc.Shape{X: x + 12, Y: y, Width: width, Height: 12, Text: key.Text})
		x += width + 24
	}
	d.Width, d.Height = max(d.Width, x), y+16
}

// drawLadder puts the strikes along a line, with the calls above the puts.
func drawLadder(l *reports.Ladder) doc.Drawing {
	const left, top, row = 44, 22, 22
	label := max(40, 7*len(l.AtTheMoney)+6) // wide enough to keep neighbours apart
	step := min(max(900/max(len(l.Rungs), 1), 8), 30)
	d := doc.Drawing{Width: left + step*len(l.Rungs) + label/2, Shapes: []doc.Shape{
		{Y: top, Width: left, Height: row, Text: "Calls"}, {Y: top + row, Width: left, Height: row, Text: "Puts"},
	}}
	money, missing := 0, 0
	for i, rung := range l.Rungs {
		if rung.Strike == l.AtTheMoney {
			money = i
		}
	}
	every := (label + step - 1) / step
	for i, rung := range l.Rungs {
		x := left + i*step
		for side, state := range []string{rung.Call, rung.Put} {
			box := doc.Shape{X: x, Y: top + side*row, Width: step - 2, Height: row - 2}
			box.Fill = map[string]doc.Tone{"listed": doc.Good, "missing": doc.Bad, "optional": doc.Muted}[state]
			if state == "missing" {
				box.Text, missing = "×", missing+1
			}
			d.Shapes = append(d.Shapes, box)
		}
		centre := x + step/2 - 1
		if (i-money)%every == 0 {
			d.Shapes = append(d.Shapes, doc.Shape{X: centre - label/2, Y: top + 2*row, Width: label, Height: 14, Text: rung.Strike, Bold: rung.Strike == l.AtTheMoney})
		}
		if rung.Strike == l.AtTheMoney {
			d.Shapes = append(d.Shapes, doc.Shape{X: centre - 40, Width: 80, Height: 11, Text: "at the money", Bold: true}, doc.Shape{X: centre - 5, Y: 11, Width: 10, Height: 10, Text: "▼"})
		}
	}
	d.Description = fmt.Sprintf("A ladder of %d strikes around %s, with %d required options missing.", len(l.Rungs), l.AtTheMoney, missing)
	legend(&d, left, top+2*row+22, doc.Shape{Fill: doc.Good, Text: "required and listed"}, doc.Shape{Fill: doc.Bad, Text: "required, missing"}, doc.Shape{Fill: doc.Muted, Text: "listed, not required"})
	return d
}
