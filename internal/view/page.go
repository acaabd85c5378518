package view

import (
	"fmt"
	"strings"
	"time"

	doc "rulecheck/internal/document"
)

// Page is a document that is being put together.
type Page struct{ doc.Document }

// NewPage starts a document with its heading. The time is in RFC 3339.
func NewPage(word, heading, made string) *Page {
	p := &Page{}
	p.Created, _ = time.Parse(time.RFC3339, made) // A report with no time gets the zero one.
	p.Title = fmt.Sprintf("%s: %s, %s", word, strings.ToLower(heading), made)
	p.Add(doc.Heading{Level: 1, Text: heading})
	return p
}

// Add appends blocks.
func (p *Page) Add(blocks ...doc.Block) { p.Blocks = append(p.Blocks, blocks...) }

// Section starts a section, and links to it from the top.
func (p *Page) Section(title string) {
	id := doc.Anchor(strings.ToLower(title))
	p.Links = append(p.Links, doc.Cell{Text: title, Link: "#" + id})
	p.Add(doc.Heading{Level: 2, Text: title, ID: id})
}

// Facts adds a table of the facts that have a value.
func (p *Page) Facts(facts ...Fact) {
	table := doc.Table{Widths: []float64{1, 6}}
	for _, f := range facts {
		if f.Value != "" {
			table.Rows = append(table.Rows, doc.Texts(f.Name, f.Value))
		}
	}
	p.Add(table)
}

// Table adds at most some rows of a table, and says how many more there are.
func (p *Page) Table(table doc.Table, most int, noun string) {
	rest := len(table.Rows) - most
	table.Rows = table.Rows[:min(len(table.Rows), most)]
	p.Add(doc.StackedTable{Table: table})
	if rest > 0 {
		p.Add(doc.Paragraph{Text: More(rest, noun), Tone: doc.Warn})
	}
}

// Signatures adds the lines to sign.
func (p *Page) Signatures(preparer string) {
	p.Add(doc.Signatures{{Role: "Prepared by", Name: preparer}, {Role: "Reviewed by"}})
}
