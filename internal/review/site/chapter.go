package site

import (
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/text/english"
)

const (
	modelMade       = "The readings are model-made."
	notTheExchanges = "A language model wrote them, and they are not the exchange's. Where two readings of a clause are reasonable, a feed that follows either passes."
)

func (s *Site) chapterPage(c *chapter) []doc.Block {
	blocks := []doc.Block{s.banner(c)}
	if c.product != nil {
		blocks = append(blocks, s.signOffBanner(c)...)
		blocks = append(blocks, labelled("The option.", catalog.Identity(c.product)+".", ""))
	}
	if c.kind == specified {
		blocks = append(blocks, labelled("Not from the chapter's text.", "These topics rest on the exchange's specifications and on real listings. The tables of terms give the sources, and the dates that each vouches for.", doc.Warn))
	}
	blocks = append(blocks, labelled(modelMade, notTheExchanges+english.Choose(c.product != nil, " Only the parts that bear on this chapter are shown.", ""), ""),
		s.contents(c), doc.Filter{Noun: c.kind.noun() + "s"})
	for _, clause := range c.clauses {
		blocks = append(blocks, s.clause(c, clause))
	}
	for _, id := range s.unstated(c.id) {
		blocks = append(blocks, doc.Card{Tone: doc.Warn, Blocks: []doc.Block{
			doc.Heading{Level: 2, Text: id, Badge: doc.Cell{Text: "no feature states this", Tone: doc.Warn}}, doc.Paragraph{Text: s.Copies[c.id].Clauses[id]},
		}})
	}
	return append(blocks, s.appendix(c)...)
}

func (s *Site) contents(c *chapter) doc.StackedTable {
	return s.clauseTable(c, []string{"Readings"}, []float64{5}, func(clause *catalog.Clause) []doc.Cell { return []doc.Cell{readingsCell(clause)} })
}

// clauseTable gives each clause's results, and some more columns.
func (s *Site) clauseTable(c *chapter, header []string, widths []float64, more func(*catalog.Clause) []doc.Cell) doc.StackedTable {
	table := doc.Table{Header: []string{strings.TrimSuffix(english.Sentence(c.kind.noun()), "."), "Examples"}, Widths: []float64{6.6, 4.4}}
	signed, compared := s.Review != nil && c.product != nil, s.Copies != nil && c.kind == rulebook
	edited := s.Edited(c.clauses) != nil
	if edited {
		table.Header, table.Widths = append(table.Header, "Feature"), append(table.Widths, 2)
	}
	if signed {
		table.Header, table.Widths = append(table.Header, "Sign-off"), append(table.Widths, 2.4)
	}
	if compared {
		table.Header, table.Widths = append(table.Header, "Exchange's text"), append(table.Widths, 3.2)
	}
	table.Header, table.Widths = append(table.Header, header...), append(table.Widths, widths...)
	for _, clause := range c.clauses {
		row := []doc.Cell{{Text: name(clause), Link: link(clause)}, s.result(clause)}
		if edited {
			row = append(row, s.editedCell(clause))
		}
		if signed {
			row = append(row, s.status(clause))
		}
		if compared {
			row = append(row, wordingCell(s.Wording(clause)))
		}
		table.Rows = append(table.Rows, append(row, more(clause)...))
	}
	return doc.StackedTable{Table: table}
}

// clause leads with the rule and its examples, and ends with the decision on it.
func (s *Site) clause(in *chapter, c *catalog.Clause) doc.Card {
	card := doc.Card{Tone: s.clauseTone(c), Facets: []doc.Facet{{Name: "Show", Value: c.ID}}}
	add := func(blocks ...doc.Block) { card.Blocks = append(card.Blocks, blocks...) }
	add(doc.Heading{Level: 2, Text: name(c), ID: doc.Anchor(c.ID), Badge: s.result(c)})
	add(s.statement(c)...)
	edits := s.edits(c)
	if edits != nil && (s.Review == nil || s.Review.Standing(c.ID).Changes == nil) { // Else the sign-off shows what changed.
		add(doc.Heading{Level: 3, Text: "Against the built-in feature", Badge: s.editedCell(c)})
		add(changeBlocks(edits)...)
	}
	rule, appendix := in.divide(c)
	add(s.scenarios(in, rule.Clause, in.product != nil)...)
	add(readingBlocks(in, rule)...)
	_, misquoted := c.Relied()
	for _, text := range misquoted {
		add(doc.Paragraph{Label: "The feature has this, which is not how the checker reads it.", Text: text, Tone: doc.Warn})
	}
	add(termBlocks(rule.terms)...)
	if !appendix.isEmpty() {
		add(s.pointerTo(appendix))
	}
	if in.product != nil {
		add(s.signOff(c)...)
		add(s.decisionForm(c))
	}
	return card
}

// clauseTone is good only if nothing about a clause needs attention.
func (s *Site) clauseTone(c *catalog.Clause) doc.Tone {
	if tone := s.result(c).Tone; tone != doc.Good {
		return tone
	}
	if s.Review != nil {
		if status := s.Review.Standing(c.ID).Status; status == signoff.Stale || status == signoff.Rejected {
			return statusTones[status]
		}
	}
	if s.edits(c) != nil || s.Wording(c).NeedsReview() {
		return doc.Warn
	}
	return doc.Good
}

func (s *Site) statement(c *catalog.Clause) (blocks []doc.Block) {
	for _, text := range c.Statement {
		blocks = append(blocks, doc.Paragraph{Text: text})
	}
	for _, text := range c.Preamble {
		blocks = append(blocks, doc.Paragraph{Text: text, Tone: doc.Muted})
	}
	if state := s.Wording(c); state != "" {
		return []doc.Block{doc.Columns{Left: slices.Insert(blocks, 0, doc.Block(doc.Heading{Level: 3, Text: "The feature says", Badge: s.editedCell(c)})), Right: s.yourCopy(c, state)}}
	}
	return blocks
}

func termName(key string) string { return strings.ReplaceAll(key, "_", " ") }

func citeSources(terms []catalog.Term) bool {
	return slices.ContainsFunc(terms, func(t catalog.Term) bool { return t.Source != "" })
}

func termBlocks(terms []catalog.Term) []doc.Block {
	if terms == nil {
		return nil
	}
	table := doc.Table{Header: []string{"Term", "Value", "Meaning"}}
	if citeSources(terms) {
		table.Header, table.Widths = append(table.Header, "Source"), []float64{3, 4, 5, 6}
	}
	for _, t := range terms {
		table.Rows = append(table.Rows, doc.Texts(termName(t.Key), t.Value, t.Meaning(), t.Source)[:len(table.Header)])
	}
	return []doc.Block{doc.Heading{Level: 4, Text: "Terms that the checker uses"}, doc.StackedTable{Table: table}}
}

// readingBlocks gives a reading in full only in the first part that relies on it.
func readingBlocks(in *chapter, p part) (blocks []doc.Block) {
	parts := slices.Concat(in.parts())
	relied, _ := p.Relied()
	for _, r := range relied {
		title := doc.Span{Text: r.ID + " " + r.Title + ".", Link: readingsPage + "#" + r.ID, Style: doc.Strong}
		text := doc.Span{Text: r.Text}
		first := parts[slices.IndexFunc(parts, func(other part) bool { return slices.Contains(other.Readings, r.ID) })]
		if first.anchor != p.anchor {
			text = doc.Span{Text: "See " + first.ID + ".", Link: "#" + first.anchor}
		}
		blocks = append(blocks, doc.Prose{Spans: []doc.Span{title, text}})
	}
	if blocks == nil {
		return nil
	}
	return slices.Insert(blocks, 0, doc.Block(doc.Heading{Level: 4, Text: "Readings (model-made)"}))
}

func readingsCell(c *catalog.Clause) doc.Cell {
	relied, _ := c.Relied()
	var ids []string
	for _, r := range relied {
		ids = append(ids, r.ID)
	}
	return doc.Cell{Text: strings.Join(ids, " "), WordsLink: readingsPage}
}
