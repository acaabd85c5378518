package site

import (
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/check"
	doc "rulecheck/internal/document"
	"rulecheck/internal/readings"
	"rulecheck/internal/review/catalog"
)

func (s *Site) traceability() []doc.Block {
	blocks := []doc.Block{doc.Paragraph{Text: "From each clause to its feature file, readings and finding codes. There are " + s.Extent() + "."}}
	for _, c := range s.chapters() {
		blocks = append(blocks, doc.Heading{Level: 2, Text: c.title()},
			s.clauseTable(c, []string{"Readings", "Finding codes", "File"}, []float64{3, 5, 5}, func(clause *catalog.Clause) []doc.Cell {
				return []doc.Cell{
					readingsCell(clause),
					{Text: strings.Join(clause.Codes(), " "), WordsLink: codesPage},
					{Text: strings.TrimPrefix(clause.File, "features/") + ":" + strconv.Itoa(clause.Line)},
				}
			}))
	}
	return blocks
}

func (s *Site) citing(label string, cites func(*catalog.Clause) bool) doc.Block {
	var links []doc.Span
	for _, c := range clausesOf(s.chapters()) {
		if cites(c) {
			links = append(links, doc.Span{Text: c.ID, Link: link(c)})
		}
	}
	if links == nil {
		return doc.Paragraph{Text: label + " none of these features.", Tone: doc.Muted}
	}
	return listed(label, links)
}

func (s *Site) readings() []doc.Block {
	blocks := []doc.Block{labelled(modelMade, notTheExchanges, ""), doc.Filter{Noun: "readings"}}
	for _, r := range readings.All.List() {
		blocks = append(blocks, entry(r.ID, r.ID+" "+r.Title, doc.Paragraph{Text: r.Text},
			s.citing("Relied on in", func(c *catalog.Clause) bool { return slices.Contains(c.Readings, r.ID) })))
	}
	return blocks
}

func (s *Site) codes() []doc.Block {
	blocks := []doc.Block{doc.Paragraph{Text: "A report names each kind of fault by one of these codes."}, doc.Filter{Noun: "codes"}}
	for _, code := range check.Codes() {
		blocks = append(blocks, entry(code.Code, code.Code, labelled(code.Title+".", code.Explanation, ""), labelled("What to do.", code.Remedy, ""),
			s.citing("Caught in the examples of", func(c *catalog.Clause) bool { return slices.Contains(c.Codes(), code.Code) })))
	}
	return blocks
}

// entry is a card that a search can hide, with no menu to choose it from.
func entry(id, title string, blocks ...doc.Block) doc.Card {
	return doc.Card{Facets: []doc.Facet{{Name: "Kind", Value: "entry"}}, Blocks: slices.Insert(blocks, 0, doc.Block(doc.Heading{Level: 2, Text: title, ID: id}))}
}
