package features_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"rulecheck/internal/readings"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/testkit"
)

var quotation = regexp.MustCompile(`(?m)^    Reading R\d+, .*\n(    \S.*\n)*\n`)

// quote wraps a reading as a paragraph of a Rule's description.
func quote(chapter, id string) string {
	const indent, width = "    ", 80
	r, _ := readings.For(chapter, id)
	lines := []string{indent + "Reading"}
	for word := range strings.FieldsSeq(fmt.Sprintf("%s, %s: %s", r.ID, r.Title, r.Text)) {
		if last := &lines[len(lines)-1]; len(*last)+1+len(word) <= width {
			*last += " " + word
		} else {
			lines = append(lines, indent+word)
		}
	}
	return strings.Join(lines, "\n") + "\n\n"
}

// requote gives each clause the readings that its scenarios cite, above the first of them.
func requote(file catalog.File) string {
	lines := strings.SplitAfter(file.Text, "\n")
	var text strings.Builder
	done := 0
	for _, c := range file.Clauses {
		end := c.Line
		for end < len(lines) && !startsScenario.MatchString(lines[end]) {
			end++
		}
		text.WriteString(quotation.ReplaceAllString(strings.Join(lines[done:end], ""), ""))
		for _, id := range c.Readings {
			text.WriteString(quote(c.Chapter(), id))
		}
		done = end
	}
	return text.String() + strings.Join(lines[done:], "")
}

var startsScenario = regexp.MustCompile(`^ *(@\S|Scenario( Outline)?:|Background:)`)

func TestFeaturesQuoteTheReadingsThatTheyCite(t *testing.T) {
	files, err := catalog.Builtin()
	testkit.Must(t, err)
	for _, file := range files {
		testkit.Generated(t, file.Name, requote(file))
	}
}
