package wording

import "strings"

// State is how a copy of a clause compares with the text that its feature was
// written from. It is empty if nothing was compared.
type State string

// The states.
const (
	Unchanged State = "not amended"
	Changed   State = "changed"
	Reframed  State = "heading or opening changed"
	NotFound  State = "not found"
	Unstamped State = "no fingerprint"
)

// NeedsReview reports whether the feature may no longer match the clause.
func (s State) NeedsReview() bool { return s != "" && s != Unchanged }

// Compare holds a clause of the copy to a feature's fingerprints of its words
// and of its heading.
func (c Copy) Compare(clause, words, heading string) State {
	text, found := c.Clauses[clause]
	switch {
	case !found:
		return NotFound
	case words == "":
		return Unstamped
	case words != Fingerprint(text):
		return Changed
	case c.Reframed(clause, heading):
		return Reframed
	}
	return Unchanged
}

// Excerpt makes a copy of one clause from its text and its Frame, which is what
// a ledger keeps. The heading is the end of the frame that the built-in
// fingerprint fits, or all of the frame if none does.
func Excerpt(clause, text, frame string) Copy {
	rule := RuleOf(clause)
	c := Copy{Headings: map[string]string{rule: frame}, Clauses: map[string]string{clause: text}}
	words := strings.Fields(frame)
	for i := range words {
		if heading := strings.Join(words[i:], " "); Fingerprint(heading) == written[rule] {
			c.Opening, c.Headings[rule] = strings.Join(words[:i], " "), heading
		}
	}
	return c
}
