package site

import (
	"fmt"
	"maps"
	"slices"

	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/wording"
)

var wordingTones = map[wording.State]doc.Tone{
	wording.Unchanged: doc.Good, wording.Changed: doc.Bad, wording.Reframed: doc.Bad, wording.NotFound: doc.Warn, wording.Unstamped: doc.Warn,
}

func wordingCell(state wording.State) doc.Cell {
	return doc.Cell{Text: string(state), Tone: wordingTones[state]}
}

// Wording is empty if no rulebook was given, or the clause rests on no chapter's text.
func (s *Site) Wording(c *catalog.Clause) wording.State {
	if s.Copies == nil || s.newChapter(c.Chapter()).kind != rulebook {
		return ""
	}
	return s.Copies[c.Chapter()].Compare(c.ID, c.Wording, c.Heading)
}

// unstated lists the clauses in the user's copy that no feature states.
func (s *Site) unstated(chapter string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s.Copies[chapter].Clauses)), func(id string) bool {
		return slices.ContainsFunc(s.Outcome.Clauses, func(c *catalog.Clause) bool { return c.ID == id })
	})
}

// ToReview lists the clauses whose wording needs a look, each with the reason.
func (s *Site) ToReview(clauses []*catalog.Clause) (review []string) {
	for i, c := range clauses {
		first := i == 0 || clauses[i-1].Chapter() != c.Chapter()
		if state := s.Wording(c); state == wording.NotFound && s.Copies[c.Chapter()].Clauses == nil {
			if first {
				review = append(review, c.Chapter()+" (no copy of the chapter)")
			}
		} else if state.NeedsReview() {
			review = append(review, fmt.Sprintf("%s (%s)", c.ID, state))
		}
		if first {
			for _, id := range s.unstated(c.Chapter()) {
				review = append(review, id+" (new)")
			}
		}
	}
	return review
}

const howToEdit = `The command "rulecheck features FOLDER" writes the features for you to edit.`

func (s *Site) yourCopy(c *catalog.Clause, state wording.State) []doc.Block {
	own := s.Copies[c.Chapter()]
	text := own.Clauses[c.ID]
	blocks := []doc.Block{doc.Heading{Level: 3, Text: "Your copy of the exchange's text", Badge: wordingCell(state)}, doc.Paragraph{Text: text}}
	if state == wording.Changed || state == wording.Unstamped {
		advice := "Review the feature against this text, then tag its Rule @wording:" + wording.Fingerprint(text) + ". " + howToEdit
		blocks = append(blocks, doc.Paragraph{Text: advice, Tone: doc.Bad})
	}
	if frame := own.Frame(c.ID); text != "" && own.Reframed(c.ID, c.Heading) {
		advice := "Review the feature under these words, then tag its Rule @heading:" + wording.Fingerprint(frame) + ". " + howToEdit
		blocks = append(blocks, labelled("The chapter's opening and the rule's heading.", frame, ""), doc.Paragraph{Text: advice, Tone: doc.Bad})
	}
	return blocks
}
