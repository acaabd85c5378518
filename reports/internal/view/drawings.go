package view

import (
	"fmt"
	"strconv"
	"time"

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
	const left, top, row, label = 44, 22, 22, 40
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
			if box.Fill = map[string]doc.Tone{"listed": doc.Good, "missing": doc.Bad, "optional": doc.Muted}[state]; state == "missing" {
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

// drawCalendars gives each year a drawing, with a row for each month.
func drawCalendars(days []reports.Day) (years []doc.Block) {
	const left, cell, row = 62, 29, 20
	var d doc.Drawing
	var year, month string
	finish := func() {
		legend(&d, left, d.Height+row+6, doc.Shape{Fill: doc.Good, Text: "no findings"}, doc.Shape{Fill: doc.Warn, Text: "warnings only"}, doc.Shape{Fill: doc.Bad, Text: "errors"})
		years = append(years, d)
	}
	for _, day := range days {
		t, err := time.Parse(time.DateOnly, day.Date)
		if err != nil {
			continue
		}
		if day.Date[:4] != year {
			if year != "" {
				finish()
			}
			year, d = day.Date[:4], doc.Drawing{Width: left + 31*cell, Description: "The number of findings on each trade date of " + day.Date[:4] + "."}
			for n := range 31 {
				d.Shapes = append(d.Shapes, doc.Shape{X: left + n*cell, Width: cell - 2, Height: row, Text: strconv.Itoa(n + 1)})
			}
		}
		if day.Date[:7] != month {
			month, d.Height = day.Date[:7], d.Height+row
			d.Shapes = append(d.Shapes, doc.Shape{Y: d.Height, Width: left, Height: row - 2, Text: t.Format("Jan 2006"), Bold: true})
		}
		box := doc.Shape{X: left + (t.Day()-1)*cell, Y: d.Height, Width: cell - 2, Height: row - 2, Fill: doc.Good}
		if day.Errors > 0 {
			box.Fill, box.Text = doc.Bad, brief(day.Errors)
		} else if day.Warnings > 0 {
			box.Fill, box.Text = doc.Warn, brief(day.Warnings)
		}
		d.Shapes = append(d.Shapes, box)
	}
	finish()
	return years
}

func brief(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return strconv.Itoa(n/1000) + "k"
}
