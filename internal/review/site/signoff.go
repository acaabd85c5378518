package site

import (
	"slices"

	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/review/worddiff"
	"rulecheck/internal/text/english"
)

var statusTones = map[signoff.Status]doc.Tone{signoff.Approved: doc.Good, signoff.Rejected: doc.Bad, signoff.Stale: doc.Warn, signoff.Unsigned: doc.Muted}

func (s *Site) status(c *catalog.Clause) doc.Cell {
	status := s.Review.Standing(c.ID).Status
	return doc.Cell{Text: string(status), Tone: statusTones[status]}
}

// rejected lists the clauses with a rejection that has not been overturned.
func (s *Site) rejected(clauses []*catalog.Clause) (ids []string) {
	for _, c := range clauses {
		if s.openRejection(c) != nil {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

func (s *Site) openRejection(c *catalog.Clause) *signoff.Entry {
	if s.Review == nil {
		return nil
	}
	return s.Review.Ledger.OpenRejection(c.ID)
}

// tally counts the standings of some chapters' clauses, as "review status" does.
func (s *Site) tally(chapters ...*chapter) doc.Cell {
	var standings []signoff.Standing
	for _, c := range chapters {
		clauses, _ := s.Review.Named([]string{c.id}) // It has features, so it is found.
		for _, clause := range clauses {
			standings = append(standings, s.Review.Standing(clause))
		}
	}
	cell := doc.Cell{Text: signoff.Tally(standings), Tone: doc.Good}
	for _, worse := range []signoff.Status{signoff.Unsigned, signoff.Stale, signoff.Rejected} {
		if slices.ContainsFunc(standings, func(s signoff.Standing) bool { return s.Status == worse }) {
			cell.Tone = statusTones[worse]
		}
	}
	return cell
}

// SignOff counts the standings of the clauses, or is empty with no ledger.
func (s *Site) SignOff() string {
	if s.Review == nil {
		return ""
	}
	return s.tally(s.chapters(rulebook, specified)...).Text
}

// signOffBanner is nothing with no ledger.
func (s *Site) signOffBanner(chapters ...*chapter) []doc.Block {
	if s.Review == nil || len(chapters) == 0 {
		return nil
	}
	tally := s.tally(chapters...)
	blocks := []doc.Block{doc.Banner{Tone: tally.Tone, Word: english.Choose(tally.Tone == doc.Good, "APPROVED", "NOT APPROVED"), Text: "Sign-off of " + extent(chapters) + ": " + tally.Text + "."}}
	if s.Review.Trusted == nil {
		blocks = append(blocks, doc.Paragraph{Text: "The names are as the ledger gives them: no trusted key was given to check them by.", Tone: doc.Muted})
	}
	for _, damaged := range s.Review.Ledger.Damaged() {
		blocks = append(blocks, doc.Paragraph{Text: damaged + ".", Tone: doc.Bad})
	}
	return blocks
}

func (s *Site) signOff(c *catalog.Clause) []doc.Block {
	if s.Review == nil {
		return nil
	}
	standing := s.Review.Standing(c.ID)
	label := "Sign-off of " + c.ID
	if standing.Entry == nil || standing.Status != standing.Entry.Decision { // Else the sentence begins with the status.
		label += ": " + string(standing.Status)
	}
	line := doc.Span{Text: label + ". " + english.Sentence(standing.Sentence()), Style: doc.Strong}
	blocks := []doc.Block{doc.Prose{Spans: []doc.Span{line}, Tone: statusTones[standing.Status]}}
	if e := standing.Entry; e != nil && e.Comment != "" {
		blocks = append(blocks, doc.Paragraph{Label: "Comment.", Text: e.Comment})
	}
	for _, rejection := range standing.Overturned {
		blocks = append(blocks, doc.Paragraph{Label: "Overturned.", Text: "This approval overturns " + rejection.Rejection(), Tone: doc.Warn})
	}
	for _, rejection := range standing.Open {
		blocks = append(blocks, doc.Paragraph{Label: "Rejected earlier.", Text: "An approval would overturn " + rejection.Rejection(), Tone: doc.Warn})
	}
	return append(blocks, changeBlocks(standing.Changes)...)
}

// edits compares what a clause says with the built-in feature of the same id.
// Examples are left out, since a run shows whether those are true.
func (s *Site) edits(c *catalog.Clause) []signoff.Change {
	shipped := signoff.Subject{Rulebook: s.Rulebook, Clauses: s.Shipped}
	if len(shipped.Stated(c.ID)) == 0 || s.Review != nil && s.Review.Standing(c.ID).Status == signoff.Approved {
		return nil
	}
	own := signoff.Subject{Rulebook: s.Rulebook, Clauses: s.Outcome.Clauses}
	was, is := shipped.Content(c.ID), own.Content(c.ID)
	was.Examples, is.Examples = nil, nil
	return signoff.Changes(was, is)
}

func (s *Site) editedCell(c *catalog.Clause) doc.Cell {
	if s.edits(c) == nil {
		return doc.Cell{}
	}
	return doc.Cell{Text: "edited", Tone: doc.Warn}
}

// Edited lists the clauses that say something other than the built-in features
// do, and have not been approved as they stand.
func (s *Site) Edited(clauses []*catalog.Clause) (edited []string) {
	for _, c := range clauses {
		if s.edits(c) != nil {
			edited = append(edited, c.ID)
		}
	}
	return edited
}

func changeBlocks(changes []signoff.Change) (blocks []doc.Block) {
	for _, change := range changes {
		blocks = append(blocks, doc.Heading{Level: 4, Text: "Changes to the " + change.Part})
		for _, passage := range change.Passages {
			blocks = append(blocks, marked(passage.Brief()))
		}
	}
	return blocks
}

func marked(passage worddiff.Passage) (prose doc.Prose) {
	for _, piece := range passage {
		prose.Spans = append(prose.Spans, doc.Span{Text: piece.Text, Style: [...]doc.Style{worddiff.Removed: doc.Removed, worddiff.Added: doc.Added}[piece.Fate]})
	}
	return prose
}
