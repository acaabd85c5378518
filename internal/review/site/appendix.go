package site

import (
	"slices"

	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
)

const appendixAnchor = "appendix"

func appendixAnchorOf(c *catalog.Clause) string { return appendixAnchor + "-" + doc.Anchor(c.ID) }

// part is what a chapter's page shows of a clause in one place.
type part struct {
	*catalog.Clause // with only this part's scenarios and readings
	terms           []catalog.Term
	anchor          string
}

func (p part) isEmpty() bool { return len(p.Scenarios) == 0 && len(p.terms) == 0 }

// divide parts what shows the rule from what is about the checker: the scenarios
// that run it, the readings that only those scenarios rely on, and its terms.
// Terms that cite a source stay with the rule, since they are its evidence.
func (in *chapter) divide(c *catalog.Clause) (rule, appendix part) {
	rule, appendix = part{Clause: new(*c), anchor: doc.Anchor(c.ID)}, part{Clause: new(*c), anchor: appendixAnchorOf(c)}
	rule.Scenarios, appendix.Scenarios = nil, nil
	for _, scenario := range c.Scenarios {
		if in.product != nil && scenario.AboutTheChecker() {
			appendix.Scenarios = append(appendix.Scenarios, scenario)
		} else {
			rule.Scenarios = append(rule.Scenarios, scenario)
		}
	}
	rule.Readings, appendix.Readings = nil, nil
	for _, id := range c.Readings {
		relies := func(s catalog.Scenario) bool { return slices.Contains(s.Readings, id) }
		if slices.ContainsFunc(appendix.Scenarios, relies) && !slices.ContainsFunc(rule.Scenarios, relies) {
			appendix.Readings = append(appendix.Readings, id)
		} else {
			rule.Readings = append(rule.Readings, id)
		}
	}
	if in.product != nil {
		appendix.terms = catalog.Terms(in.product, c.ID)
	}
	if citeSources(appendix.terms) {
		rule.terms, appendix.terms = appendix.terms, nil
	}
	return rule, appendix
}

// parts lists a chapter's parts in the order of its page.
func (in *chapter) parts() (rules, appendices []part) {
	for _, c := range in.clauses {
		rule, appendix := in.divide(c)
		rules = append(rules, rule)
		if !appendix.isEmpty() {
			appendices = append(appendices, appendix)
		}
	}
	return rules, appendices
}

// pointerTo says, under a clause, what the appendix holds of it.
func (s *Site) pointerTo(appendix part) doc.Prose {
	var contents []string
	total, failed := s.Outcome.Count(appendix.Clause)
	if total > 0 {
		contents = append(contents, english.Count(total, "example")+" of the checker at work")
	}
	if appendix.terms != nil {
		contents = append(contents, "the terms that the checker uses")
	}
	if appendix.Readings != nil {
		contents = append(contents, english.Choose(len(appendix.Readings) == 1, "reading ", "readings ")+english.List(appendix.Readings))
	}
	pointer := doc.Prose{Tone: doc.Muted, Spans: []doc.Span{{Text: "The appendix", Link: "#" + appendix.anchor}, {Text: "has " + english.List(contents) + "."}}}
	if failed > 0 {
		pointer.Tone = doc.Bad
		pointer.Spans = append(pointer.Spans, doc.Span{Text: "There, " + s.result(appendix.Clause).Text + ".", Style: doc.Strong})
	}
	return pointer
}

func (s *Site) appendix(in *chapter) []doc.Block {
	_, appendices := in.parts()
	if appendices == nil {
		return nil
	}
	blocks := []doc.Block{
		doc.PageBreak{},
		doc.Heading{Level: 2, Text: "Appendix: how the checker applies each " + in.kind.noun(), ID: appendixAnchor},
		doc.Paragraph{Text: "The examples here show what the checker accepts, what it reports and what it cannot check. Their feeds are made up. A sign-off covers this appendix too."},
	}
	for _, p := range appendices {
		var result doc.Cell
		if p.Scenarios != nil {
			result = s.result(p.Clause)
		}
		heading := doc.Heading{Level: 3, Text: name(p.Clause), ID: p.anchor, Badge: result}
		back := doc.Prose{Spans: []doc.Span{{Text: "Back to the statement of " + p.ID, Link: "#" + doc.Anchor(p.ID)}}}
		blocks = append(blocks, doc.Card{
			Tone: result.Tone, Facets: []doc.Facet{{Name: "Show", Value: p.ID}}, Uncounted: true,
			Blocks: slices.Concat([]doc.Block{heading, back}, termBlocks(p.terms), readingBlocks(in, p), s.scenarios(in, p.Clause, false)),
		})
	}
	return blocks
}
