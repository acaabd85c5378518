package document

import "strings"

// Banner is the verdict at the top of a page.
type Banner struct {
	Tone       Tone
	Word, Text string
}

var bannerHTML = newMarkup("banner", `<p class="banner {{.Tone}}"><strong>{{.Word}}</strong> <span>{{line .Text}}</span></p>
`, `
.banner { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 16px; padding: 12px 16px; border-radius: 6px; background: var(--pale); font-size: 17px; }
.banner + .banner { margin-top: 8px; }
.banner span { flex: 1 1 240px; }
.banner strong { font-size: 26px; }`)

func (Banner) markup() markup { return bannerHTML }

func (b Banner) draw(p *pdf) {
	word, text := font{bold, 18, b.Tone}, font{regular, 10.5, b.Tone}
	p.use(word)
	indent := max(35, p.GetStringWidth(b.Word)+10)
	lines := p.wrap(text, b.Text, p.width-indent-4)
	height := max(float64(len(lines))*text.height(), word.height()) + 6
	p.need(height)
	p.box(pale[b.Tone], p.left, p.y, p.width, height)
	p.put(word, p.left+4, p.y+(height-word.height())/2, b.Word)
	for i, line := range lines {
		p.put(text, p.left+indent, p.y+(height-float64(len(lines))*text.height())/2+float64(i)*text.height(), line)
	}
	p.y += height + 2
}

// Heading is a title of level 1 to 4.
type Heading struct {
	Level    int
	Text, ID string
	Badge    Cell
}

var headingHTML = newMarkup("heading", `{{define "title"}}{{line .Text}}{{if .Badge.Text}} {{template "cell" .Badge}}{{end}}{{end}}
{{- if eq .Level 1}}<h1{{with .ID}} id="{{.}}"{{end}}>{{template "title" .}}</h1>
{{- else if eq .Level 2}}<h2{{with .ID}} id="{{.}}"{{end}}>{{template "title" .}}</h2>
{{- else if eq .Level 3}}<h3{{with .ID}} id="{{.}}"{{end}}>{{template "title" .}}</h3>
{{- else}}<h4>{{template "title" .}}</h4>{{end}}
`, `
h1 { font-size: 24px; margin: 20px 0 12px; }
h2 { font-size: 19px; margin: 28px 0 8px; }
h3 { font-size: 16px; margin: 14px 0 6px; }
h4 { font-size: 15px; margin: 16px 0 4px; }`)

func (Heading) markup() markup { return headingHTML }

func (h Heading) draw(p *pdf) {
	if h.Level < 4 { // A section starts with more than a line or two on its page.
		p.need(24)
	}
	p.keepWithNext(func() { h.write(p) })
}

func (h Heading) write(p *pdf) {
	f := font{bold, []float64{17, 13, 10.5, 9.5}[h.Level-1], ""}
	if p.y > margin {
		p.y += f.height() * 0.55
	}
	if h.Level == 2 && !p.lead.measuring {
		p.use(f)
		p.Bookmark(p.printable(h.Text), 0, p.y)
	}
	p.anchor(h.ID)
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

// Paragraph is prose, with an optional label in front.
type Paragraph struct {
	Label, Text string
	Tone        Tone
}

var paragraphHTML = newMarkup("paragraph", `<p{{with .Tone}} class="{{.}}"{{end}}>{{with .Label}}<strong>{{line .}}</strong> {{end}}{{line .Text}}</p>
`, `
p.muted, p.warn, p.bad, p.good { color: var(--strong); }`)

func (Paragraph) markup() markup { return paragraphHTML }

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

// Code is text whose lines and spacing matter.
type Code struct {
	Text       string
	Introduces bool // the next block, so a page never ends between them
}

var codeHTML = newMarkup("code", `<pre>{{lines .Text}}</pre>
`, `
pre { margin: 6px 0; padding: 6px 10px; background: var(--wash); border-radius: 4px; white-space: pre-wrap; }`)

func (Code) markup() markup { return codeHTML }

func (c Code) draw(p *pdf) {
	if c.Introduces {
		p.keepWithNext(func() { c.write(p) })
	} else {
		c.write(p)
	}
}

func (c Code) write(p *pdf) {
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
