package document

import "strings"

// Prose is a paragraph of spans, with a space between each and the next.
type Prose struct {
	Spans []Span
	Tone  Tone
	ID    string // an anchor; may be empty
}

// Span is some words of Prose.
type Span struct {
	Text, Link string
	Style      Style
	Meaning    string // of a linked term, shown when the pointer rests on it
	Attached   bool   // no space comes before it
}

// Style sets a span apart.
type Style string

// The styles.
const (
	Strong  Style = "strong"
	Removed Style = "del"
	Added   Style = "ins"
)

var proseHTML = newMarkup("prose", `{{define "span"}}{{if .Link}}<a href="{{.Link}}"{{with .Meaning}} class="term" title="{{line .}}"{{end}}>{{line .Text}}</a>{{else}}{{line .Text}}{{end}}{{end -}}
<p{{with .ID}} id="{{.}}"{{end}}{{with .Tone}} class="{{.}}"{{end}}>{{range $i, $span := .Spans}}{{if and $i (not .Attached)}} {{end}}
{{- if eq .Style "strong"}}<strong>{{template "span" .}}</strong>
{{- else if eq .Style "del"}}<del>{{template "span" .}}</del>
{{- else if eq .Style "ins"}}<ins>{{template "span" .}}</ins>
{{- else}}{{template "span" .}}{{end}}{{end}}</p>
`, `
a.term { color: inherit; text-decoration: underline dotted var(--link); text-underline-offset: 3px; }
p:target { background: #fdefc8; }
del { background: #fde4e1; color: #b3261e; }
ins { background: #dcf1e3; color: #17663a; }`)

func (Prose) markup() markup { return proseHTML }

func (prose Prose) draw(p *pdf) {
	height, x := bodyFont.height(), p.left
	p.need(2 * height)
	p.anchor(prose.ID)
	for _, span := range prose.Spans {
		f, stroke := span.look(prose.Tone)
		p.use(f)
		space := p.GetStringWidth(" ")
		for i, word := range p.words(f, span.Text) {
			width := p.GetStringWidth(word)
			if i == 0 && span.Attached {
				x -= space
			} else if x > p.left && x+width > p.left+p.width {
				x, p.y = p.left, p.y+height
				p.need(height)
			}
			if stroke > 0 {
				p.box(strong[f.tone], x, p.y+height*stroke, width+space, 0.2)
			}
			p.put(f, x, p.y, word)
			p.link(span.Link, x, width, height)
			x += width + space
		}
	}
	p.y += height + 1.4
}

// look gives a span's font, and how far down the line a stroke runs, if one does.
func (span Span) look(tone Tone) (f font, stroke float64) {
	f = bodyFont
	f.tone = tone
	switch span.Style {
	case Strong:
		f.face = bold
	case Removed:
		f.tone, stroke = Bad, 0.52
	case Added:
		f.tone, stroke = Good, 0.84
	}
	return f, stroke
}

// words splits a text at its spaces, and inside any word that is wider than the column.
func (p *pdf) words(f font, text string) (words []string) {
	for word := range strings.FieldsSeq(text) {
		words = append(words, p.wrap(f, word, p.width)...)
	}
	return words
}
