package site

import (
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
)

func (s *Site) overview() []doc.Block {
	blocks := slices.Concat([]doc.Block{s.banner(s.chapters()...)}, s.signOffBanner(s.chapters(rulebook, specified)...), []doc.Block{
		doc.Paragraph{Text: "Each clause is stated in plain words, with the terms that the checker uses and with worked examples. The examples were run against the checker when these pages were made, so they show what it does. Whether the statements are true to the exchange's text is for you to judge."},
		doc.Prose{Spans: []doc.Span{{Text: "Readings", Link: readingsPage, Style: doc.Strong}, {Text: "settle what a chapter leaves unclear. " + modelMade + " " + notTheExchanges}}},
	})
	for _, k := range []kind{rulebook, specified} {
		if chapters := s.chapters(k); len(chapters) > 0 {
			blocks = append(blocks, doc.Heading{Level: 2, Text: kindTitles[k] + ": " + english.Count(len(clausesOf(chapters)), k.noun())}, s.chapterTable(k, chapters))
		}
	}
	blocks = append(blocks, howToSignOff...)
	blocks = append(blocks,
		doc.Heading{Level: 2, Text: "Find a clause"},
		doc.Paragraph{Text: "The search covers statements, readings, examples and finding codes.", Tone: doc.Muted},
		doc.Filter{Noun: "clauses"})
	for _, c := range s.chapters() {
		blocks = append(blocks, s.summary(c))
	}
	return blocks
}

func (s *Site) chapterTable(k kind, chapters []*chapter) doc.StackedTable {
	table := doc.Table{Header: []string{"Chapter", english.Choose(k == rulebook, "Clauses", "Topics"), "Examples", "To print"}, Widths: []float64{1, 1, 1, 1}}
	if s.Review != nil {
		table.Header, table.Widths = slices.Insert(table.Header, 3, "Sign-off"), append(table.Widths, 1)
	}
	for _, c := range chapters {
		row := []doc.Cell{{Text: c.title(), Link: c.page()}, {Text: english.Number(len(c.clauses))}, s.result(c.clauses...), {Text: "PDF", Link: c.pdf()}}
		if s.Review != nil {
			row = slices.Insert(row, 3, s.tally(c))
		}
		table.Rows = append(table.Rows, row)
	}
	return doc.StackedTable{Table: table}
}

func (s *Site) summary(c *chapter) doc.Card {
	heading := doc.Heading{Level: 3, Text: c.title()}
	if c.kind != rulebook {
		heading.Badge = doc.Cell{Text: strings.ToLower(kindTitles[c.kind]), Tone: doc.Muted}
	}
	card := doc.Card{Facets: []doc.Facet{{Name: "Chapter", Value: c.id}}, Uncounted: c.kind != rulebook, Blocks: []doc.Block{heading}}
	for _, clause := range c.clauses {
		asides := []string{s.result(clause).Text}
		if state := s.Wording(clause); state.NeedsReview() {
			asides = append(asides, "wording "+string(state))
		}
		if s.edits(clause) != nil {
			asides = append(asides, "edited")
		}
		if s.Review != nil && c.product != nil {
			asides = append(asides, s.status(clause).Text)
		}
		card.Blocks = append(card.Blocks, doc.Item{
			Title: doc.Cell{Text: name(clause), Link: link(clause)}, Aside: strings.Join(asides, " · "),
			Lines: clause.Statement[:min(len(clause.Statement), 1)], Keywords: keywords(clause),
		})
	}
	return card
}

// keywords lists each word of a clause once.
func keywords(c *catalog.Clause) string {
	texts := slices.Concat(c.Statement, c.Preamble)
	relied, _ := c.Relied()
	for _, r := range relied {
		texts = append(texts, r.ID, r.Title, r.Text)
	}
	for _, scenario := range c.Scenarios {
		texts = append(texts, scenario.Name)
		for _, step := range scenario.Steps {
			texts = slices.Concat(append(texts, step.Text), slices.Concat(step.Table...))
		}
		for _, example := range scenario.Examples {
			texts = append(texts, example.Cells...)
		}
	}
	return strings.Join(slices.Compact(slices.Sorted(strings.FieldsSeq(strings.ToLower(strings.Join(texts, " "))))), " ")
}
