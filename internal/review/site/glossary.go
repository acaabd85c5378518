package site

import (
	"slices"
	"strings"
	"sync"

	doc "rulecheck/internal/document"
	"rulecheck/internal/glossary"
)

// The auditor's terms are not linked, since the site uses such words as "run"
// and "period" only in their everyday sense.
var termFinder = sync.OnceValue(func() *glossary.Finder { return glossary.NewFinder(glossary.Options, glossary.Review, glossary.Gate) })

func termAnchor(term glossary.Term) string { return "term-" + doc.Anchor(strings.ToLower(term.Name)) }

// glossaryBlocks defines the wanted terms, under headings of a given level.
func glossaryBlocks(level int, wanted func(glossary.Term) bool) (blocks []doc.Block) {
	for _, section := range glossary.All {
		var entries []doc.Block
		for _, term := range section.Terms {
			if wanted(term) {
				entry := labelled(term.Name+":", term.Meaning, "")
				entry.ID = termAnchor(term)
				entries = append(entries, entry)
			}
		}
		if entries != nil {
			blocks = append(blocks, doc.Heading{Level: level, Text: section.Title})
			blocks = append(blocks, entries...)
		}
	}
	return blocks
}

// termLinker links the first use of each term on a page to the glossary.
type termLinker struct{ used map[string]bool }

func newTermLinker() termLinker { return termLinker{map[string]bool{}} }

// link leaves alone what others wrote: the exchange's text, a reviewer's comment
// and a failure. Those are in a right-hand column, have a label or are in red.
func (l termLinker) link(blocks []doc.Block) []doc.Block {
	linked := slices.Clone(blocks)
	for i, block := range blocks {
		switch b := block.(type) {
		case doc.Paragraph:
			if b.Label == "" && b.Tone != doc.Bad {
				if spans := l.split(b.Text); len(spans) > 1 {
					linked[i] = doc.Prose{Spans: spans, Tone: b.Tone}
				}
			}
		case doc.Prose:
			b.Spans = l.linkSpans(b.Spans)
			linked[i] = b
		case doc.Card:
			b.Blocks = l.link(b.Blocks)
			linked[i] = b
		case doc.Columns:
			b.Left = l.link(b.Left)
			linked[i] = b
		}
	}
	return linked
}

func (l termLinker) linkSpans(spans []doc.Span) (linked []doc.Span) {
	for _, span := range spans {
		if span.Link == "" && span.Style == "" {
			linked = append(linked, l.split(span.Text)...)
		} else {
			linked = append(linked, span)
		}
	}
	return linked
}

// split divides a text around the terms that it is the first to use.
func (l termLinker) split(text string) (spans []doc.Span) {
	done := 0
	addUpTo := func(end int, span doc.Span) {
		span.Text = strings.TrimSpace(text[done:end])
		span.Attached = done > 0 && done < end && text[done-1] != ' ' && text[done] != ' '
		if span.Text != "" {
			spans = append(spans, span)
		}
		done = end
	}
	for _, use := range termFinder().Uses(text) {
		if !l.used[use.Term.Name] {
			l.used[use.Term.Name] = true
			addUpTo(use.Start, doc.Span{})
			addUpTo(use.End, doc.Span{Link: glossaryPage + "#" + termAnchor(use.Term), Meaning: use.Term.Meaning})
		}
	}
	addUpTo(len(text), doc.Span{})
	return spans
}

// definitions is the glossary of the terms that were linked, for a PDF to end with.
func (l termLinker) definitions() []doc.Block {
	heading := []doc.Block{doc.Heading{Level: 2, Text: "Glossary"}}
	return append(heading, glossaryBlocks(3, func(term glossary.Term) bool { return l.used[term.Name] })...)
}
