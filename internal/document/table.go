package document

import "slices"

// Table has a header unless Header is nil. Widths are relative; without them,
// columns are as wide as their content.
type Table struct {
	Header []string
	Widths []float64
	Rows   [][]Cell
}

var tableHTML = newMarkup("table", `<div class="scroll" tabindex="0"><table{{if .Widths}} class="wide"{{end}}>
{{with .Header}}<thead><tr>{{range .}}<th scope="col">{{line .}}</th>{{end}}</tr></thead>
{{end}}<tbody>
{{range .Rows}}<tr>{{range .}}<td>{{template "cell" .}}</td>{{end}}</tr>
{{end}}</tbody></table></div>
`, `
table { border-collapse: collapse; font-size: 14px; }
table.wide { width: 100%; }
th, td { padding: 5px 14px 5px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { color: var(--soft); font-weight: 600; }
td a:has(.badge) { text-decoration: none; }`)

func (Table) markup() markup { return tableHTML }

func (t Table) draw(p *pdf) {
	var header []Cell
	for _, text := range t.Header {
		header = append(header, Cell{Text: text, Tone: Muted})
	}
	widths := t.columnWidths(p, header)
	p.need(t.heightKeptTogether(p, widths))
	p.keepWithNext(func() { p.row(header, widths, false) })
	for i, row := range t.Rows {
		height, _ := p.measure(row, widths)
		if i == 0 {
			p.need(height)
		} else if p.y+height > pageBottom {
			p.newPage()
			p.row(header, widths, false)
		}
		p.row(row, widths, true)
	}
	p.drawLead()
	p.y += 2
}

// heightKeptTogether is all of a table of a few short rows, which a page break
// would make hard to read, and otherwise room for the header and a line.
func (t Table) heightKeptTogether(p *pdf, widths []float64) float64 {
	const line, short = 5.5, 24
	whole := line
	for _, row := range t.Rows {
		height, _ := p.measure(row, widths)
		whole += height
		if whole > short {
			return 2 * line
		}
	}
	return whole
}

const cellPadding = 1.5

func cellFont(c Cell) font {
	switch {
	case c.Mono:
		return font{mono, 7, ""}
	case c.Tone != "":
		return font{bold, 8, c.Tone}
	}
	return font{regular, 8.5, ""}
}

// columnWidths gives narrow columns what they need, and shares the rest.
func (t Table) columnWidths(p *pdf, header []Cell) []float64 {
	widths, total := slices.Clone(t.Widths), 0.0
	for _, width := range widths {
		total += width
	}
	for i := range widths {
		widths[i] *= p.width / total
	}
	if widths != nil {
		return widths
	}
	for _, row := range append([][]Cell{header}, t.Rows...) {
		for i, c := range row {
			p.use(cellFont(c))
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], p.GetStringWidth(p.printable(c.Text))+2*cellPadding+0.5)
		}
	}
	room, most := p.width, p.width
	for i, width := range slices.Sorted(slices.Values(widths)) {
		if share := room / float64(len(widths)-i); width > share {
			most = share
			break
		}
		room -= width
	}
	for i := range widths {
		widths[i] = min(widths[i], most)
	}
	return widths
}

func (p *pdf) measure(row []Cell, widths []float64) (height float64, lines [][]string) {
	const mostLines = 55 // of one page
	for i, c := range row {
		wrapped := p.wrap(cellFont(c), c.Text, widths[i]-2*cellPadding)
		if len(wrapped) > mostLines {
			wrapped = append(wrapped[:mostLines-1], "…")
		}
		lines, height = append(lines, wrapped), max(height, float64(len(wrapped))*cellFont(c).height()+1.1)
	}
	return height, lines
}

func (p *pdf) row(row []Cell, widths []float64, shaded bool) {
	if row == nil {
		return
	}
	height, lines := p.measure(row, widths)
	x := p.left
	for i, c := range row {
		if shaded && c.Tone != "" {
			p.box(pale[c.Tone], x+0.3, p.y+0.45, widths[i]-0.6, float64(len(lines[i]))*cellFont(c).height()+0.4)
		}
		for n, line := range lines[i] {
			p.put(cellFont(c), x+cellPadding, p.y+0.7+float64(n)*cellFont(c).height(), line)
		}
		x += widths[i]
	}
	p.y += height
	p.rule(x - p.left)
}
