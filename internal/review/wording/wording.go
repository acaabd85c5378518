// Package wording splits a chapter's text into clauses and fingerprints each,
// so that a change of wording shows without the text being stored.
package wording

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
)

var (
	// Markup and typography that copies of one text differ in.
	plain = strings.NewReplacer("#", "", "*", "", `\`, "", "’", "'", "‘", "'", "“", `"`, "”", `"`, "\u00ad", "", "‐", "-", "‑", "-")
	// A lettered clause starts a sentence; a mention of one does not.
	lettered = lazy.Regexp(`[.:] (\(([A-Z])\) [A-Z])`)
	title    = lazy.Regexp(`^\.? ?(?:[A-Z]{2,} )+`)
)

// Copy is all the words of a chapter.
type Copy struct {
	Opening  string            // before the first rule
	Headings map[string]string // by rule
	// Clauses are by id. The words that stand before a rule's lettered clauses go
	// with the first of them, and an id that comes twice has both texts.
	Clauses map[string]string
}

// Split divides a chapter's text.
func Split(chapter string, data []byte) Copy {
	text := strings.Join(strings.Fields(plain.Replace(textenc.Document(data))), " ") + " "
	headings := regexp.MustCompile(`(?i:`+regexp.QuoteMeta(chapter)+`)\.(\d\d)\.? [A-Z]{2}`).FindAllStringSubmatchIndex(text, -1)
	c := Copy{Headings: map[string]string{}, Clauses: map[string]string{}}
	add := func(to map[string]string, id, words string) {
		to[id] = strings.TrimSpace(to[id] + " " + strings.TrimSpace(words))
	}
	for i, h := range headings {
		end := len(text)
		if i+1 < len(headings) {
			end = headings[i+1][0]
		}
		if i == 0 {
			c.Opening = strings.TrimSpace(text[:h[0]])
		}
		rule, heading := chapter+"."+text[h[2]:h[3]], title().FindString(text[h[3]:end])
		body := text[h[3]+len(heading) : end]
		heading = strings.Trim(heading, ". ")
		if heading != c.Headings[rule] {
			add(c.Headings, rule, heading)
		}
		if body == "" && slices.ContainsFunc(headings[i+1:], func(later []int) bool { return text[later[2]:later[3]] == text[h[2]:h[3]] }) {
			continue // It is a line in a table of contents.
		}
		id, start := rule, 0
		for n, m := range lettered().FindAllStringSubmatchIndex(". "+body, -1) {
			if at := m[2] - 2; n > 0 {
				add(c.Clauses, id, body[start:at])
				start = at
			}
			id = fmt.Sprintf("%s(%s)", rule, (". " + body)[m[4]:m[5]])
		}
		add(c.Clauses, id, body[start:])
	}
	return c
}

// Fingerprint ignores all spacing, so that a line may break anywhere.
func Fingerprint(text string) string {
	sum := sha256.Sum256([]byte(strings.Join(strings.Fields(text), "")))
	return fmt.Sprintf("%x", sum[:6])
}
