// Package glossary defines the terms that the site and the manual use.
package glossary

import (
	"regexp"
	"slices"
	"strings"
)

// Term is a word or phrase with its meaning.
type Term struct {
	Name    string
	Meaning string
	// Also lists other words for the term, apart from a plural in "s".
	Also []string
	// Everyday marks a name that more often has its ordinary sense, so that only
	// the words in Also are taken for the term.
	Everyday bool
}

// Section is the terms of one subject, in alphabetical order.
type Section struct {
	Title string
	Terms []Term
}

// Use is where a text uses a term, in bytes.
type Use struct {
	Term       Term
	Start, End int
}

// Finder finds the uses of some terms.
type Finder struct {
	pattern *regexp.Regexp
	terms   map[string]Term // by each of their forms, in lower case
}

// NewFinder makes a finder for the terms of some sections.
func NewFinder(sections ...Section) *Finder {
	f := &Finder{terms: map[string]Term{}}
	var forms []string
	for _, section := range sections {
		for _, term := range section.Terms {
			for _, form := range term.forms() {
				f.terms[strings.ToLower(form)] = term
				forms = append(forms, regexp.QuoteMeta(form))
			}
		}
	}
	f.pattern = regexp.MustCompile(`(?i)\b(?:` + strings.Join(forms, "|") + `)\b`)
	f.pattern.Longest()
	return f
}

func (t Term) forms() []string {
	if t.Everyday {
		return t.Also
	}
	return slices.Concat([]string{t.Name, t.Name + "s"}, t.Also)
}

// Uses lists the terms in a text, in order. A part of a word with hyphens, such
// as the finding code strike-missing, is no use of a term.
func (f *Finder) Uses(text string) (uses []Use) {
	for _, match := range f.pattern.FindAllStringIndex(text, -1) {
		start, end := match[0], match[1]
		term, known := f.terms[strings.ToLower(text[start:end])]
		if known && !strings.HasSuffix(text[:start], "-") && !strings.HasPrefix(text[end:], "-") {
			uses = append(uses, Use{term, start, end})
		}
	}
	return uses
}
