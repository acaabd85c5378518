package document

// Drawing is a picture made of boxes, in units of about a screen pixel.
type Drawing struct {
	Description   string // for those who cannot see it
	Width, Height int
	Shapes        []Shape
}

// Shape is a box with a text centred in it. With no Fill, only the text shows.
type Shape struct {
	X, Y, Width, Height int
	Fill                Tone
	Text                string
	Bold                bool
}

var drawingHTML = newMarkup("drawing", `<div class="scroll" tabindex="0"><svg role="img" aria-label="{{line .Description}}" width="{{.Width}}" height="{{.Height}}" viewBox="0 0 {{.Width}} {{.Height}}">
{{range .Shapes}}{{if .Fill}}<rect class="{{.Fill}}" x="{{.X}}" y="{{.Y}}" width="{{.Width}}" height="{{.Height}}" rx="2"/>{{end}}{{if .Text}}<text class="{{.Fill}}{{if .Bold}} bold{{end}}" x="{{centre .X .Width}}" y="{{centre .Y .Height}}">{{line .Text}}</text>{{end}}
{{end}}</svg></div>
`, `
svg { display: block; }
rect { fill: var(--pale); }
rect.bad { fill: var(--strong); }
rect.good { fill: #8fcfa6; }
text { fill: var(--ink); font-size: 10px; text-anchor: middle; dominant-baseline: central; }
text.bad { fill: #fff; }
text.bold { font-weight: 700; }`)

func (Drawing) markup() markup { return drawingHTML }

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
		p.use(f)
		if s.Fill == Bad {
			p.SetFillColor(0, 0, 0)
			p.SetTextColor(255, 255, 255)
		}
		text := p.printable(s.Text)
		p.Text(x+(width-p.GetStringWidth(text))/2, y+height/2+3.5*scale, text)
		p.SetFillColor(255, 255, 255)
	}
	p.y += float64(d.Height)*scale + 2
}
