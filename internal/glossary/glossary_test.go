package glossary_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/glossary"
	"rulecheck/internal/testkit"
)

func TestTheManualsGlossaryIsCurrent(t *testing.T) {
	command := regexp.MustCompile(`"((?:rulecheck |--)[^"]*)"`)
	var page strings.Builder
	page.WriteString("# Glossary\n\nThis page and the site's glossary are generated from `internal/glossary/terms.go`.\n")
	for _, section := range glossary.All {
		fmt.Fprintf(&page, "\n## %s\n\n| term | meaning |\n|---|---|\n", section.Title)
		for _, term := range section.Terms {
			fmt.Fprintf(&page, "| %s | %s |\n", term.Name, command.ReplaceAllString(term.Meaning, "`$1`"))
		}
	}
	testkit.Generated(t, "docs/reference/glossary.md", page.String())
}

func TestEachTermIsDefinedOnceAndInOrder(t *testing.T) {
	seen := map[string]bool{}
	for _, section := range glossary.All {
		var names []string
		for _, term := range section.Terms {
			names = append(names, strings.ToLower(term.Name))
			for _, form := range append([]string{term.Name}, term.Also...) {
				if seen[strings.ToLower(form)] {
					t.Errorf("%q is defined twice", form)
				}
				seen[strings.ToLower(form)] = true
			}
		}
		testkit.Equal(t, slices.Sorted(slices.Values(names)), names)
	}
}

func TestATermIsFoundOnlyWhereItIsMeant(t *testing.T) {
	const text = "Strikes at the money, also put as strike-missing, swing; a put has a finding code."
	var found []string
	for _, use := range glossary.NewFinder(glossary.All...).Uses(text) {
		found = append(found, text[use.Start:use.End]+"="+use.Term.Name)
	}
	testkit.Equal(t, []string{"Strikes=strike", "at the money=at the money", "a put=put", "finding code=finding code"}, found)
}
