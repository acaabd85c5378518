// Package site writes the features for a compliance reviewer: a static site,
// and a PDF for each chapter.
package site

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"rulecheck/internal/conform"
	doc "rulecheck/internal/document"
	"rulecheck/internal/glossary"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

// Site is the features, with the results of running them.
type Site struct {
	Outcome  *conform.Outcome
	Rulebook *reference.Rulebook
	Copies   wording.Copies
	Review   *signoff.Review   // nil with no ledger
	Shipped  []*catalog.Clause // the built-in features, if the site is of others
	Tool     string
	Now      time.Time
}

// File is a file of the site.
type File struct {
	Name  string
	Write func(io.Writer) error
}

// kind is what a chapter's features rest on.
type kind int

const (
	rulebook  kind = iota // the text of a chapter; only these are counted as clauses
	specified             // the exchange's specifications
	support               // nothing of the exchange's: they are about the checker itself
)

var kindTitles = [...]string{rulebook: "Rulebook chapters", specified: "From specifications", support: "The checker itself"}

// noun names the units of a chapter of this kind.
func (k kind) noun() string { return english.Choose(k == rulebook, "clause", "topic") }

// chapter is a chapter, or another folder of features.
type chapter struct {
	id      string
	kind    kind
	product *reference.Product // nil for support
	clauses []*catalog.Clause
}

func (c *chapter) page() string { return doc.Anchor(c.id) + ".html" }
func (c *chapter) pdf() string  { return doc.Anchor(c.id) + ".pdf" }

func (c *chapter) title() string {
	if c.product == nil {
		return strings.TrimSuffix(english.Sentence(c.id), ".")
	}
	number := c.id
	if number == c.product.Code { // A chapter whose number is not known goes by its code.
		number = ""
	}
	return strings.Join(strings.Fields(fmt.Sprintf("%s %s (%s)", number, c.product.Name, c.product.Code)), " ")
}

// chapters lists those of some kinds, or of all, by kind and then in the rulebook's order.
func (s *Site) chapters(kinds ...kind) (all []*chapter) {
	for _, clause := range s.Outcome.Clauses {
		i := slices.IndexFunc(all, func(c *chapter) bool { return c.id == clause.Chapter() })
		if i < 0 {
			i, all = len(all), append(all, s.newChapter(clause.Chapter()))
		}
		all[i].clauses = append(all[i].clauses, clause)
	}
	products := s.Rulebook.Products()
	slices.SortStableFunc(all, func(a, b *chapter) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(slices.Index(products, a.product), slices.Index(products, b.product)))
	})
	return slices.DeleteFunc(all, func(c *chapter) bool { return kinds != nil && !slices.Contains(kinds, c.kind) })
}

func (s *Site) newChapter(id string) *chapter {
	p, err := s.Rulebook.Product(id)
	if err != nil {
		return &chapter{id: id, kind: support}
	}
	if _, optional := reference.FindOptional(p.Chapter); optional {
		return &chapter{id: id, kind: specified, product: p}
	}
	return &chapter{id: id, kind: rulebook, product: p}
}

func clausesOf(chapters []*chapter) (all []*catalog.Clause) {
	for _, c := range chapters {
		all = append(all, c.clauses...)
	}
	return all
}

// The pages that are no chapter's.
const (
	overviewPage     = "index.html"
	differencesPage  = "differences.html"
	traceabilityPage = "traceability.html"
	readingsPage     = "readings.html"
	codesPage        = "codes.html"
	glossaryPage     = "glossary.html"
)

// Files lists what to write.
func (s *Site) Files() (files []File) {
	bar := s.decisionBar()
	add := func(name, title string, blocks []doc.Block) {
		page := s.page(name, title, blocks)
		if bar != nil {
			page.Blocks = append(page.Blocks, bar)
		}
		files = append(files, File{name, page.WriteHTML})
	}
	addLinked := func(name, title string, blocks []doc.Block) { add(name, title, newTermLinker().link(blocks)) }
	addLinked(overviewPage, "The rulebook, clause by clause", s.overview())
	addLinked(traceabilityPage, "Traceability", s.traceability())
	addLinked(readingsPage, "Readings", s.readings())
	addLinked(codesPage, "Finding codes", s.codes())
	add(glossaryPage, "Glossary", glossaryBlocks(2, func(glossary.Term) bool { return true }))
	if family := s.family(); family != nil {
		addLinked(differencesPage, familyTitle(family), s.differences(family))
	}
	for _, c := range s.chapters() {
		terms := newTermLinker()
		blocks := terms.link(s.chapterPage(c))
		add(c.page(), c.title(), blocks)
		if c.product != nil {
			printed := s.page(c.page(), c.title(), slices.Concat(blocks, terms.definitions()))
			files = append(files, File{c.pdf(), printed.WritePDF})
		}
	}
	return files
}

func (s *Site) page(name, title string, blocks []doc.Block) *doc.Document {
	made := fmt.Sprintf("Run at %s by rulecheck %s.", s.Now.UTC().Format(time.RFC3339), s.Tool)
	return &doc.Document{
		Title: title, Created: s.Now, Sidebar: s.sidebar(name),
		Blocks: slices.Concat([]doc.Block{doc.Heading{Level: 1, Text: title}}, blocks, []doc.Block{doc.Paragraph{Text: made, Tone: doc.Muted}}),
	}
}

func (s *Site) sidebar(current string) []doc.Section {
	to := func(text, page string) doc.SideLink {
		return doc.SideLink{Text: text, Link: page, Current: page == current}
	}
	top := doc.Section{Links: []doc.SideLink{
		to("Overview and search", overviewPage), to("Traceability", traceabilityPage), to("Readings", readingsPage), to("Finding codes", codesPage),
		to("Glossary", glossaryPage),
	}}
	if family := s.family(); family != nil {
		top.Links = append(top.Links, to(familyTitle(family), differencesPage))
	}
	sections := []doc.Section{top}
	for k, title := range kindTitles {
		section := doc.Section{Title: title}
		for _, c := range s.chapters(kind(k)) {
			l := to(c.title(), c.page())
			if l.Current {
				l.Under = places(c)
			}
			section.Links = append(section.Links, l)
		}
		if section.Links != nil {
			sections = append(sections, section)
		}
	}
	return sections
}

func places(c *chapter) (links []doc.SideLink) {
	for _, clause := range c.clauses {
		text := clause.Title
		if c.kind == rulebook {
			text = name(clause)
		}
		links = append(links, doc.SideLink{Text: text, Link: "#" + doc.Anchor(clause.ID)})
	}
	if _, appendices := c.parts(); appendices != nil {
		links = append(links, doc.SideLink{Text: "Appendix", Link: "#" + appendixAnchor})
	}
	if c.product != nil {
		links = append(links, doc.SideLink{Text: "This chapter as PDF", Link: c.pdf()})
	}
	return links
}

// name leads with a clause's number, but not with an id that only repeats the title.
func name(c *catalog.Clause) string {
	if strings.ContainsAny(number(c), "0123456789") {
		return c.ID + " " + c.Title
	}
	return c.Title + " (" + c.ID + ")"
}

func link(c *catalog.Clause) string { return doc.Anchor(c.Chapter()) + ".html#" + doc.Anchor(c.ID) }

func labelled(label, text string, tone doc.Tone) doc.Prose {
	return doc.Prose{Spans: []doc.Span{{Text: label, Style: doc.Strong}, {Text: text}}, Tone: tone}
}

// listed makes a paragraph of a label and some links, with commas between them.
func listed(label string, links []doc.Span) doc.Prose {
	for i := range links {
		links[i].Text += english.Choose(i+1 < len(links), ",", "")
	}
	return doc.Prose{Spans: slices.Insert(links, 0, doc.Span{Text: label}), Tone: doc.Muted}
}
