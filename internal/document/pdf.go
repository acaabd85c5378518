package document

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"

	"rulecheck/internal/text/safetext"
)

// Lengths are in millimetres, on A4.
const (
	margin     = 16.0
	pageWidth  = 210.0
	pageBottom = 297.0 - 18
	pointSize  = 25.4 / 72
)

type colour struct{ r, g, b int }

var (
	ink, ruleColour, wash = colour{28, 36, 48}, colour{217, 222, 229}, colour{244, 246, 248}

	strong = map[Tone]colour{"": ink, Good: {23, 102, 58}, Bad: {179, 38, 30}, Warn: {125, 82, 0}, Muted: {85, 96, 111}}
	pale   = map[Tone]colour{Good: {220, 241, 227}, Bad: {253, 228, 225}, Warn: {253, 239, 200}, Muted: {233, 236, 240}}
)

// font is a face, a size in points and a tone.
type font struct {
	face string
	size float64
	tone Tone
}

const (
	regular = "regular"
	bold    = "bold"
	mono    = "mono"
)

var (
	bodyFont = font{regular, 9, ""}
	codeFont = font{mono, 7.5, ""}
)

func (f font) height() float64 { return f.size * pointSize * 1.35 }

// pdf lays blocks out from top to bottom.
type pdf struct {
	*fpdf.Fpdf
	glyphs      *sfnt.Font
	left, width float64 // of the column being filled
	y           float64
	font        font // in use
	lead        lead
	anchors     map[string]int // the library's number for each
	links       []pendingLink
}

// WritePDF writes the document. The same document gives the same bytes.
func (d *Document) WritePDF(w io.Writer) error {
	glyphs, err := sfnt.Parse(goregular.TTF)
	if err != nil {
		return err
	}
	p := &pdf{Fpdf: fpdf.New("P", "mm", "A4", ""), glyphs: glyphs, anchors: map[string]int{}, left: margin, width: pageWidth - 2*margin}
	p.SetTitle(p.printable(d.Title), true)
	p.SetCreator("rulecheck", true)
	created := d.Created
	if created.IsZero() { // The library would take the present.
		created = time.Unix(0, 0).UTC()
	}
	p.SetCreationDate(created)
	p.SetModificationDate(created)
	p.SetCatalogSort(true)
	p.SetAutoPageBreak(false, 0)
	// The library writes into the font that it is given.
	p.AddUTF8FontFromBytes(regular, "", bytes.Clone(goregular.TTF))
	p.AddUTF8FontFromBytes(bold, "", bytes.Clone(gobold.TTF))
	p.AddUTF8FontFromBytes(mono, "", bytes.Clone(gomono.TTF))
	p.newPage()
	p.blocks(d.Blocks)
	p.drawLead()
	p.drawLinks()
	pages, footer := p.PageCount(), font{regular, 7.5, Muted}
	for page := 1; page <= pages; page++ {
		p.SetPage(page)
		number := fmt.Sprintf("Page %d of %d", page, pages)
		p.put(footer, margin, pageBottom+6, p.wrap(footer, d.Title, p.width-30)[0])
		p.put(footer, pageWidth-margin-p.GetStringWidth(number), pageBottom+6, number)
	}
	return p.Output(w)
}

func (p *pdf) blocks(blocks []Block) {
	for i, b := range blocks {
		if i > 0 && i+1 < len(blocks) && p.introduces(blocks[i-1], b, blocks[i+1]) {
			p.keepWithNext(func() { b.draw(p) })
		} else {
			b.draw(p)
		}
	}
}

// introduces reports whether a block is a line or two between a heading and its matter.
func (p *pdf) introduces(before, b, after Block) bool {
	switch after.(type) {
	case Heading, PageBreak, Signatures:
		return false
	}
	_, headed := before.(Heading)
	intro, isText := b.(Paragraph)
	return headed && isText && len(p.wrap(bodyFont, intro.Text, p.width)) <= 2
}

// newPage goes to the top of the next page, and takes the lead along.
func (p *pdf) newPage() {
	p.y = margin
	if p.PageNo() < p.PageCount() { // A second column follows the first.
		p.SetPage(p.PageNo() + 1)
	} else {
		p.AddPage()
	}
	p.placeLead()
}

// need starts a new page unless a height fits on this one.
func (p *pdf) need(height float64) {
	if p.y+height > pageBottom && !p.atTop() && !p.lead.running {
		p.newPage()
	}
}

// printable escapes what the fonts cannot draw, so that nothing is lost.
func (p *pdf) printable(text string) string {
	var b strings.Builder
	for _, r := range safetext.Line(text) {
		if r >= 0x80 {
			if glyph, err := p.glyphs.GlyphIndex(nil, r); err != nil || glyph == 0 {
				b.WriteString(safetext.Escape(r))
				continue
			}
		}
		b.WriteRune(r)
	}
	return b.String()
}

func (p *pdf) use(f font) {
	p.font = f
	p.SetFont(f.face, "", f.size)
	p.SetTextColor(strong[f.tone].r, strong[f.tone].g, strong[f.tone].b)
}

func (p *pdf) wrap(f font, text string, width float64) []string {
	p.use(f)
	return safetext.Wrap(p.printable(text), width, p.GetStringWidth)
}

// put writes one line that is already printable, with its top at y.
func (p *pdf) put(f font, x, y float64, line string) {
	p.use(f)
	p.Text(x, y+f.height()*0.74, line)
}

func (p *pdf) box(c colour, x, y, width, height float64) {
	if p.lead.measuring {
		return
	}
	p.SetFillColor(c.r, c.g, c.b)
	p.Rect(x, y, width, height, "F")
	p.SetFillColor(255, 255, 255) // Text is coloured only where it differs from the fill.
}

func (p *pdf) rule(width float64) { p.box(ruleColour, p.left, p.y, width, 0.2) }

// flow writes text across the column, and on to later pages.
func (p *pdf) flow(f font, text string) {
	for _, line := range p.wrap(f, text, p.width) {
		p.need(f.height())
		p.put(f, p.left, p.y, line)
		p.y += f.height()
	}
}
