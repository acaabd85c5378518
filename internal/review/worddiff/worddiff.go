// Package worddiff shows how one text became another, word by word.
package worddiff

import (
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"
)

// Fate is what became of some words.
type Fate int

// The fates.
const (
	Kept Fate = iota
	Removed
	Added
)

// Piece is a run of words with one fate.
type Piece struct {
	Fate Fate
	Text string
}

// Passage is a line that changed.
type Passage []Piece

// String marks the changes as git does: [-removed-] {+added+}.
func (p Passage) String() string {
	var texts []string
	for _, piece := range p {
		texts = append(texts, [...]string{"", "[-", "{+"}[piece.Fate]+piece.Text+[...]string{"", "-]", "+}"}[piece.Fate])
	}
	return strings.Join(texts, " ")
}

// Words compares two texts whole.
func Words(before, after string) (p Passage) {
	old, now := strings.Fields(before), strings.Fields(after)
	add := func(fate Fate, words []string) {
		if len(words) > 0 {
			p = append(p, Piece{fate, strings.Join(words, " ")})
		}
	}
	var edits []lcs.Diff
	for _, d := range lcs.DiffLines(old, now) {
		// One short word between two edits is kept by chance, and breaks up the reading.
		if n := len(edits) - 1; n >= 0 && d.Start-edits[n].End == 1 && len(old[d.Start-1]) <= 3 && old[d.Start-1] != "|" {
			edits[n].End, edits[n].ReplEnd = d.End, d.ReplEnd
		} else {
			edits = append(edits, d)
		}
	}
	at := 0
	for _, d := range edits {
		add(Kept, old[at:d.Start])
		add(Removed, old[d.Start:d.End])
		add(Added, now[d.ReplStart:d.ReplEnd])
		at = d.End
	}
	add(Kept, old[at:])
	return p
}

// Lines returns a passage for each line that changed. Where an indented line is
// among them, the line that it stands under comes first, to place it.
func Lines(before, after []string) (passages []Passage) {
	shown := -1
	for _, d := range lcs.DiffLines(before, after) {
		old, now := before[d.Start:d.End], after[d.ReplStart:d.ReplEnd]
		if indented(slices.Concat(old, now)[0]) {
			heading := d.Start - 1
			for heading >= 0 && indented(before[heading]) {
				heading--
			}
			if heading > shown {
				passages, shown = append(passages, Passage{{Kept, before[heading]}}), heading
			}
		}
		for i := range max(len(old), len(now)) {
			var was, is string
			if i < len(old) {
				was = old[i]
				if !indented(was) {
					shown = d.Start + i
				}
			}
			if i < len(now) {
				is = now[i]
			}
			p := Words(was, is)
			if len(p) == 1 && p[0].Fate == Kept { // Only the spacing differs.
				p = Passage{{Removed, was}, {Added, is}}
			}
			passages = append(passages, p)
		}
	}
	return passages
}

func indented(line string) bool { return strings.HasPrefix(line, " ") }

// Brief cuts each long run of kept words down to those beside a change.
func (p Passage) Brief() Passage {
	const context = 8
	brief := slices.Clone(p)
	for i, piece := range p {
		words := strings.Fields(piece.Text)
		if piece.Fate != Kept || len(words) <= 3*context {
			continue
		}
		tail := words[len(words)-context:]
		if i == len(p)-1 {
			tail = nil
		}
		brief[i].Text = strings.Join(slices.Concat(words[:context], []string{"…"}, tail), " ")
	}
	return brief
}
