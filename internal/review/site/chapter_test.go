package site_test

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"rulecheck/internal/review/signoff"
	"rulecheck/internal/testkit"
)

func TestAChapterLeadsWithTheRuleAndItsOwnExamples(t *testing.T) {
	pdftotext := testkit.Tool(t, "pdftotext")
	s := wholeSite(t)
	s.Review = &signoff.Review{Subject: signoff.Subject{Rulebook: s.Rulebook, Clauses: s.Outcome.Clauses}, Ledger: &signoff.Ledger{}} // It adds some lines.
	folder := write(t, s, "902A.*")
	printed, err := exec.Command(pdftotext, "-raw", filepath.Join(folder, "902A.pdf"), "-").Output()
	testkit.Must(t, err)
	const appendixTitle = "Appendix: how the checker applies each clause"
	before, _, _ := strings.Cut(string(printed), appendixTitle)
	if pages := strings.Count(before, "\f"); pages > 8 {
		t.Errorf("the main part of 902A has %d pages, and may have 8", pages)
	}
	for _, text := range []string{strings.Join(strings.Fields(string(printed)), " "), pageText(t, filepath.Join(folder, "902A.html"))} {
		main, appendix, _ := strings.Cut(text, appendixTitle)
		testkit.Contains(t, main, "one business day before that month's last business day", "Weekends and exchange holidays are not counted", "R11 Slips")
		testkit.Contains(t, appendix, "A feed that overlooks a holiday fails", "Terms that the checker uses", "R27 Ladders")
		testkit.Equal(t, false, strings.Contains(main, "a feed lists:"))
		for _, c := range s.Outcome.Clauses {
			for _, scenario := range c.Scenarios {
				if c.Chapter() == "902A" {
					testkit.Contains(t, text, scenario.Name[:min(len(scenario.Name), 60)]) // A longer name may wrap around its badge.
				}
			}
		}
	}
}

func TestAFailureInTheAppendixShowsUnderItsClause(t *testing.T) {
	folder := write(t, editedChapter(t, "902A", `"price-off-tick", expecting a multiple of 0.01`, `"price-off-tick", expecting a multiple of 0.02`), "902A.html")
	main, _, _ := strings.Cut(pageText(t, filepath.Join(folder, "902A.html")), "Appendix: how")
	testkit.Contains(t, main, "There, 1 of 7 examples fails.", "An approval will not count while 1 of the clause's examples fails.")
}

func TestOnlyTheFirstUseOfATermLinksToTheGlossary(t *testing.T) {
	folder := write(t, wholeSite(t), "902A.*")
	page := testkit.Read(t, filepath.Join(folder, "902A.html"))
	link := regexp.MustCompile(`<a href="glossary.html#term-([\w-]+)"[^>]*>([^<]*)</a>`)
	marked := link.ReplaceAllString(page, "[$2]($1)")
	testkit.Contains(t, marked, "before its [contract month](contract-month), one [business day](business-day) before that month&#39;s last business day.")
	testkit.Equal(t, 1, strings.Count(marked, "(business-day)"))

	const meaning = "business day: A weekday on which the exchange is open."
	testkit.Contains(t, pageText(t, filepath.Join(write(t, wholeSite(t), "glossary.html"), "glossary.html")), meaning, "waiver:", "bundle:")
	testkit.Contains(t, pdfText(t, filepath.Join(folder, "902A.pdf")), meaning)
	testkit.Contains(t, testkit.Read(t, filepath.Join(folder, "902A.pdf")), "/Subtype /Link")
}
