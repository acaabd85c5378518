package document

// Paint is the look of a Mark, or of a part of a Meter.
type Paint string

// The paints. Only Whole is a strong green.
const (
	Whole   Paint = "whole"
	Most    Paint = "most"
	Little  Paint = "little"
	Caution Paint = "caution"
	Wrong   Paint = "wrong"
	Hole    Paint = "hole"
)

var (
	white  = colour{255, 255, 255}
	paints = map[Paint]colour{Whole: {30, 123, 70}, Most: {196, 230, 207}, Little: {217, 222, 229}, Caution: {247, 208, 112}, Wrong: strong[Bad], Hole: white}
)

// Mark is a painted box with a character or two in it. The zero Mark is blank.
type Mark struct {
	Paint         Paint
	Text, Meaning string
}

// Grid is a table of marks.
type Grid struct {
	Caption string
	Columns []string // an empty one only takes up room, so that grids line up
	Rows    []GridRow
}

// GridRow is a labelled row. With no marks, it heads the rows after it.
type GridRow struct {
	Label string
	Marks []Mark
}

var gridHTML = newMarkup("grid", `<table class="grid"><caption>{{line .Caption}}</caption>
<thead><tr><td></td>{{range .Columns}}{{if .}}<th scope="col">{{line .}}</th>{{else}}<td></td>{{end}}{{end}}</tr></thead>
<tbody>
{{range .Rows}}<tr>{{if .Marks}}<th scope="row">{{line .Label}}</th>
{{- range .Marks}}<td{{with .Paint}} class="mark {{.}}"{{end}}{{with .Meaning}} title="{{line .}}"{{end}}>{{line .Text}}</td>{{end}}
{{- else}}<td></td><th class="group" colspan="{{len $.Columns}}">{{line .Label}}</th>{{end}}</tr>
{{end}}</tbody></table>
`, `
.whole { --paint: #1e7b46; --on: #fff; }
.most { --paint: #c4e6cf; }
.little { --paint: #d9dee5; }
.caution { --paint: #f7d070; }
.wrong { --paint: #b3261e; --on: #fff; }
.hole { --paint: #fff; --on: #b3261e; box-shadow: inset 0 0 0 1px #b3261e; }
.mark { background: var(--paint); color: var(--on, var(--ink)); border-radius: 2px; text-align: center; print-color-adjust: exact; }
table.grid { width: 100%; margin: 14px 0; table-layout: fixed; border-collapse: separate; border-spacing: 2px; font-size: 12px; break-inside: avoid; }
.grid caption { text-align: left; font-size: 15px; font-weight: 600; }
.grid th, .grid td { padding: 1px 0; border: 0; text-align: center; white-space: nowrap; overflow: hidden; }
.grid tr > :first-child { width: 3.2em; text-align: left; }
.grid th.group { padding-top: 4px; text-align: left; color: var(--ink); text-overflow: ellipsis; }
@media (max-width: 600px) {
  table.grid { border-spacing: 1px; font-size: 9px; line-height: 1.8; }
  .grid thead th, .grid .whole { font-size: 7.5px; font-weight: 400; letter-spacing: -0.3px; }
  .grid th.group { font-size: 11px; }
}`)

func (Grid) markup() markup { return gridHTML }

func (g Grid) draw(p *pdf) {
	const label, row = 11.0, 4.3
	step, small := (p.width-label)/float64(len(g.Columns)), font{regular, 7, Muted}
	head := func() {
		p.flow(font{bold, 9.5, ""}, g.Caption)
		for i, name := range g.Columns {
			p.centre(small, p.left+label+float64(i)*step, step, p.y, name)
		}
		p.y += row - 0.6
	}
	p.need(min(float64(len(g.Rows)+2)*row+1, pageBottom/2))
	head()
	for _, r := range g.Rows {
		if p.y+row > pageBottom {
			p.newPage()
			head()
		}
		if r.Marks == nil {
			heading := font{bold, 7.5, ""}
			p.put(heading, p.left+label, p.y+0.5, p.wrap(heading, r.Label, p.width-label)[0])
		} else {
			p.put(small, p.left, p.y+0.3, p.wrap(small, r.Label, label)[0])
		}
		for i, m := range r.Marks {
			p.mark(m, p.left+label+float64(i)*step+0.25, p.y, step-0.5, row-0.5)
		}
		p.y += row
	}
	p.y += 2.5
}

func (p *pdf) centre(f font, x, width, y float64, text string) {
	text = p.printable(text)
	p.use(f)
	p.put(f, x+(width-p.GetStringWidth(text))/2, y, text)
}

func (p *pdf) mark(m Mark, x, y, width, height float64) {
	if m.Paint == "" {
		return
	}
	f := font{regular, 7, ""}
	if m.Paint == Hole {
		const edge = 0.25
		p.box(strong[Bad], x, y, width, height)
		p.box(white, x+edge, y+edge, width-2*edge, height-2*edge)
		f.tone = Bad
	} else {
		p.box(paints[m.Paint], x, y, width, height)
	}
	p.use(f)
	if m.Paint == Whole || m.Paint == Wrong {
		p.SetFillColor(0, 0, 0) // Text is coloured only where it differs from the fill.
		p.SetTextColor(white.r, white.g, white.b)
	}
	text := p.printable(m.Text)
	p.Text(x+(width-p.GetStringWidth(text))/2, y+height/2+0.85, text)
	p.SetFillColor(white.r, white.g, white.b)
}

// Legend says what marks mean.
type Legend []Mark

var legendHTML = newMarkup("legend", `<ul class="legend">{{range .}}<li><span class="mark {{.Paint}}">{{line .Text}}</span>{{line .Meaning}}</li>{{end}}</ul>
`, `
.legend { display: flex; flex-wrap: wrap; gap: 4px 20px; margin: 8px 0; padding: 0; list-style: none; font-size: 13px; }
.legend li { display: flex; align-items: baseline; gap: 6px; }
.legend .mark { flex: none; min-width: 26px; padding: 0 4px; font-size: 12px; }`)

func (Legend) markup() markup { return legendHTML }

func (l Legend) draw(p *pdf) {
	const row = 4.8
	f, x := font{regular, 8, ""}, p.left
	p.need(2 * row)
	for _, m := range l {
		p.use(f)
		meaning := p.printable(m.Meaning)
		box := max(p.GetStringWidth(m.Text)+2, 6)
		width := box + 1.5 + p.GetStringWidth(meaning)
		if x > p.left && x+width > p.left+p.width {
			x, p.y = p.left, p.y+row
			p.need(row)
		}
		p.mark(m, x, p.y, box, row-1)
		p.put(f, x+box+1.5, p.y, meaning)
		x += width + 5
	}
	p.y += row + 1
}
