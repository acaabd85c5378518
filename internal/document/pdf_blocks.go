package document

import (
	"slices"
	"strings"
)

var (
	bodyFont = font{regular, 9, ""}
	codeFont = font{mono, 7.5, ""}
)

func (b Banner) draw(p *pdf) {
	const indent = 35
	word, text := font{bold, 18, b.Tone}, font{regular, 10.5, b.Tone}
	lines := p.wrap(text, b.Text, p.width-indent-4)
	height := max(float64(len(lines))*text.height(), word.height()) + 6
	p.box(pale[b.Tone], p.left, p.y, p.width, height)
	p.put(word, p.left+4, p.y+(height-word.height())/2, b.Word)
	for i, line := range lines {
		p.put(text, p.left+indent, p.y+(height-float64(len(lines))*text.height())/2+float64(i)*text.height(), line)
	}
	p.y += height + 2
}

func (h Heading) draw(p *pdf) {
	f := font{bold, []float64{17, 13, 10.5, 9.5}[h.Level-1], ""}
	if p.need(f.height() + 24); p.y > margin {
		p.y += f.height() * 0.55
	}
	if h.Level == 2 {
		p.use(f)
		p.Bookmark(p.printable(h.Text), 0, p.y)
	}
	width := p.width
	if h.Badge.Text != "" {
		badge := font{bold, 8.5, h.Badge.Tone}
		text := p.wrap(badge, h.Badge.Text, width)[0]
		size := p.GetStringWidth(text) + 4
		p.box(pale[h.Badge.Tone], p.left+width-size, p.y+0.3, size, badge.height()+0.4)
		p.put(badge, p.left+width-size+2, p.y+0.5, text)
		p.width -= size + 2
	}
	p.flow(f, h.Text)
	p.width, p.y = width, p.y+1.2
}

func (para Paragraph) draw(p *pdf) {
	f := bodyFont
	f.tone = para.Tone
	if para.Label != "" {
		p.need(3 * f.height())
		p.flow(font{bold, f.size, para.Tone}, para.Label)
	}
	p.flow(f, para.Text)
	p.y += 1.4
}

func (c Code) draw(p *pdf) {
	for source := range strings.SplitSeq(c.Text, "\n") {
		text := strings.TrimLeft(source, " ")
		indent := min(float64(len(source)-len(text))*1.6, p.width/2)
		for _, line := range p.wrap(codeFont, text, p.width-3-indent) {
			p.need(codeFont.height())
			p.box(wash, p.left, p.y, p.width, codeFont.height()+0.05)
			p.put(codeFont, p.left+1.5+indent, p.y, line)
			p.y += codeFont.height()
		}
	}
	p.y += 1.4
}

func (c Card) draw(p *pdf) {
	p.need(40)
	p.y += 2
	p.box(strong[c.Tone], p.left, p.y, p.width, 0.5)
	p.y += 0.5
	p.blocks(c.Blocks)
	p.y += 1
}

func (item Item) draw(p *pdf) {
	p.need(float64(min(len(item.Lines)+3, 8)) * bodyFont.height())
	p.rule(p.width)
	p.y += 1
	title, aside := font{bold, 9, ""}, font{regular, 8.5, Muted}
	p.use(title)
	room := p.width - p.GetStringWidth(p.printable(item.Title.Text)) - 5
	if lines := p.wrap(aside, item.Aside, max(room, 20)); len(lines) == 1 && room >= 20 {
		p.put(aside, p.left+p.width-p.GetStringWidth(lines[0]), p.y, lines[0])
		p.flow(title, item.Title.Text)
	} else {
		p.flow(title, item.Title.Text)
		p.flow(aside, item.Aside)
	}
	for _, line := range item.Lines {
		p.flow(bodyFont, line)
	}
	if p.y += 0.8; item.Code != "" {
		Code{item.Code}.draw(p)
	}
}

func (Filter) draw(*pdf) {}

func (PageBreak) draw(p *pdf) { p.need(pageBottom) }

func (c Columns) draw(p *pdf) {
	const gutter = 7
	p.need(40)
	left, width, page, top := p.left, p.width, p.PageNo(), p.y
	p.width = (width - gutter) / 2
	p.blocks(c.Left)
	leftPage, leftEnd := p.PageNo(), p.y
	p.SetPage(page)
	p.left, p.y = left+p.width+gutter, top
	p.blocks(c.Right)
	if leftPage > p.PageNo() || leftPage == p.PageNo() && leftEnd > p.y {
		p.SetPage(leftPage)
		p.y = leftEnd
	}
	p.left, p.width = left, width
}

func (d Drawing) draw(p *pdf) {
	scale := min(p.width/float64(d.Width), 0.24)
	p.need(float64(d.Height) * scale)
	for _, s := range d.Shapes {
		x, y, width, height := p.left+float64(s.X)*scale, p.y+float64(s.Y)*scale, float64(s.Width)*scale, float64(s.Height)*scale
		if s.Fill != "" {
			p.box(map[Tone]colour{Good: {143, 207, 166}, Bad: strong[Bad], Warn: pale[Warn], Muted: pale[Muted]}[s.Fill], x, y, width, height)
		}
		f := font{regular, 10 * scale / pointSize, ""}
		if s.Bold {
			f.face = bold
		}
		if p.use(f); s.Fill == Bad {
			p.SetFillColor(0, 0, 0)
			p.SetTextColor(255, 255, 255)
		}
		text := p.printable(s.Text)
		p.Text(x+(width-p.GetStringWidth(text))/2, y+height/2+3.5*scale, text)
		p.SetFillColor(255, 255, 255)
	}
	p.y += float64(d.Height)*scale + 2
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

func (t Table) draw(p *pdf) {
	var header []Cell
	for _, text := range t.Header {
		header = append(header, Cell{Text: text, Tone: Muted})
	}
	widths := t.columnWidths(p, header)
	p.need(14)
	p.row(header, widths, false)
	for _, row := range t.Rows {
		if height, _ := p.measure(row, widths); p.y+height > pageBottom {
			p.newPage()
			p.row(header, widths, false)
		}
		p.row(row, widths, true)
	}
	p.y += 2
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
			if p.use(cellFont(c)); i == len(widths) {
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
		lines, height = append(lines, wrapped), max(height, float64(len(wrapped))*cellFont(c).height()+1.6)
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
			p.box(pale[c.Tone], x+0.3, p.y+0.5, widths[i]-0.6, float64(len(lines[i]))*cellFont(c).height()+0.7)
		}
		for n, line := range lines[i] {
			p.put(cellFont(c), x+cellPadding, p.y+0.9+float64(n)*cellFont(c).height(), line)
		}
		x += widths[i]
	}
	p.y += height
	p.rule(x - p.left)
}
