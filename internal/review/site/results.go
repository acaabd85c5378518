package site

import (
	"fmt"
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
)

func (s *Site) result(clauses ...*catalog.Clause) doc.Cell {
	switch total, failed := s.Outcome.Count(clauses...); {
	case failed > 0:
		return doc.Cell{Text: fmt.Sprintf("%d of %s %s", failed, english.Count(total, "example"), english.Choose(failed == 1, "fails", "fail")), Tone: doc.Bad}
	case total == 0:
		return doc.Cell{Text: "no examples", Tone: doc.Warn}
	case total == 1:
		return doc.Cell{Text: "its example passes", Tone: doc.Good}
	default:
		return doc.Cell{Text: "all " + english.Count(total, "example") + " pass", Tone: doc.Good}
	}
}

// outcome says what an example showed. "Passes" beside "A late expiry fails"
// would leave a reader unsure which of the two had happened.
func outcome(scenario *catalog.Scenario, passed bool) doc.Cell {
	says := func(text string) bool {
		return slices.ContainsFunc(scenario.Steps, func(step catalog.Step) bool { return strings.Contains(step.Text, text) })
	}
	text := "as stated"
	switch {
	case !passed:
		return doc.Cell{Text: "example fails", Tone: doc.Bad}
	case scenario.Codes() != nil, says("the likely cause is"):
		text = "fault caught"
	case says("are refused"):
		text = "file refused"
	case says("is not checked"), says("is checked in part"):
		text = "gap reported"
	case says("no findings"):
		text = "feed accepted"
	}
	return doc.Cell{Text: text, Tone: doc.Good}
}

// Extent counts what the site holds, as "49 clauses".
func (s *Site) Extent() string { return extent(s.chapters()) }

func extent(chapters []*chapter) string {
	var counts [len(kindTitles)]int
	for _, c := range chapters {
		counts[c.kind] += len(c.clauses)
	}
	var parts []string
	for k, whose := range [...]string{rulebook: "", specified: " from specifications", support: " on the checker itself"} {
		if counts[k] > 0 {
			parts = append(parts, english.Count(counts[k], kind(k).noun())+whose)
		}
	}
	return english.List(parts)
}

func (s *Site) banner(chapters ...*chapter) doc.Banner {
	clauses := clausesOf(chapters)
	total, failed := s.Outcome.Count(clauses...)
	b := doc.Banner{Tone: doc.Good, Word: "PASS", Text: fmt.Sprintf("%s of %s pass, for %s.", english.Number(total-failed), english.Count(total, "example"), extent(chapters))}
	for _, doubt := range []struct {
		text    string
		clauses []string
	}{{"The wording needs review", s.ToReview(clauses)}, {"Edited since this release", s.Edited(clauses)}, {"Rejected by a reviewer", s.rejected(clauses)}} {
		if doubt.clauses != nil {
			b.Tone, b.Word, b.Text = doc.Warn, "REVIEW", fmt.Sprintf("%s %s: %s.", b.Text, doubt.text, strings.Join(doubt.clauses, ", "))
		}
	}
	if failed > 0 {
		b.Tone, b.Word = doc.Bad, "FAIL"
	}
	return b
}
