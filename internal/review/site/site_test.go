package site_test

import (
	"cmp"
	"context"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"rulecheck/internal/conform"
	"rulecheck/internal/readings"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/review/site"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/testkit"
	"rulecheck/internal/testkit/browser"
	"rulecheck/reference"
	"rulecheck/steps"
)

// runSite makes some replacements in the built-in features, and runs those of
// some chapters, or all if only is nil.
func runSite(chapters []reference.File, only []string, pairs ...string) (*site.Site, error) {
	var numbers []string
	for _, c := range reference.Optional() {
		if slices.ContainsFunc(chapters, func(f reference.File) bool { return f.Name == c.Name }) {
			numbers = append(numbers, c.Chapter)
		}
	}
	files, err := catalog.WithOptional(numbers...)
	if err != nil {
		return nil, err
	}
	s := &site.Site{Tool: "test", Shipped: catalog.Clauses(files)}
	edit := strings.NewReplacer(pairs...)
	for i, f := range files {
		if files[i], err = catalog.Parse(f.Name, edit.Replace(f.Text)); err != nil {
			return nil, err
		}
	}
	rules := steps.NewReference(reference.Sources{Chapters: chapters})
	s.Outcome, err = conform.Run(context.Background(), conform.Options{Files: files, Only: only, Reference: rules})
	if err != nil {
		return nil, err
	}
	s.Rulebook, err = rules.Rulebook(steps.Amendments{})
	return s, err
}

// runWholeSite runs every example, which is slow, so the tests share one run.
var runWholeSite = sync.OnceValues(func() (*site.Site, error) {
	return runSite(append(reference.Builtin(), reference.Optional()[0].File), nil)
})

// wholeSite has the five chapters and one optional chapter, as they are shipped.
// A test may set its fields.
func wholeSite(t *testing.T) *site.Site {
	t.Helper()
	shared, err := runWholeSite()
	testkit.Must(t, err)
	own := *shared
	return &own
}

// editedChapter is the site of one chapter, with some replacements in its features.
func editedChapter(t *testing.T, chapter string, pairs ...string) *site.Site {
	t.Helper()
	s, err := runSite(reference.Builtin(), []string{chapter}, pairs...)
	testkit.Must(t, err)
	return s
}

// write writes the files whose names match a pattern to a new folder.
func write(t *testing.T, s *site.Site, pattern string) string {
	t.Helper()
	folder := t.TempDir()
	for _, file := range s.Files() {
		wanted, err := filepath.Match(pattern, file.Name)
		testkit.Must(t, err)
		if !wanted {
			continue
		}
		out, err := os.Create(filepath.Join(folder, file.Name))
		testkit.Must(t, err)
		testkit.Must(t, file.Write(out))
		testkit.Must(t, out.Close())
	}
	return folder
}

func TestResultsAreThoseOfARun(t *testing.T) {
	chapters := reference.Builtin()
	chapters[0].Data = []byte(strings.Replace(string(chapters[0].Data), "tick: 0.01", "tick: 0.02", 1))
	s, err := runSite(chapters, []string{"902A.06", "520B"})
	testkit.Must(t, err)
	folder := write(t, s, "*")
	testkit.Contains(t, testkit.Read(t, filepath.Join(folder, "902A.html")), "<strong>FAIL</strong>", "expected 0.01, got 0.02")
	testkit.Contains(t, testkit.Read(t, filepath.Join(folder, "520B.html")), "<strong>PASS</strong>", `readings.html#R8`, "strike-added-late")
	followLinks(t, folder)
}

func TestLinksLeadSomewhere(t *testing.T) {
	followLinks(t, write(t, wholeSite(t), "*"))
}

func followLinks(t *testing.T, folder string) {
	t.Helper()
	pages := map[string]string{}
	entries, err := os.ReadDir(folder)
	testkit.Must(t, err)
	for _, entry := range entries {
		pages[entry.Name()] = testkit.Read(t, filepath.Join(folder, entry.Name()))
	}
	href := regexp.MustCompile(`href="([^"#:]*)#?([^":]*)"`)
	for name, text := range pages {
		for _, link := range href.FindAllStringSubmatch(text, -1) {
			if target := pages[cmp.Or(link[1], name)]; target == "" || link[2] != "" && !strings.Contains(target, `id="`+link[2]+`"`) {
				t.Errorf("%s: %s leads nowhere", name, link[0])
			}
		}
	}
}

// pageText is a page's words, without its tags.
func pageText(t *testing.T, path string) string {
	t.Helper()
	return html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(testkit.Read(t, path), ""))
}

// pdfText is a file's words, with one space between each.
func pdfText(t *testing.T, path string) string {
	t.Helper()
	text, err := exec.Command(testkit.Tool(t, "pdftotext"), "-raw", path, "-").Output()
	testkit.Must(t, err)
	return strings.Join(strings.Fields(string(text)), " ")
}

func TestAChapterShowsOnlyItsOwnPartOfEachReading(t *testing.T) {
	s := wholeSite(t)
	folder, cut := write(t, s, "520B.*"), 0
	texts := []string{pageText(t, filepath.Join(folder, "520B.html")), pdfText(t, filepath.Join(folder, "520B.pdf"))}
	for _, c := range s.Outcome.Clauses {
		for _, id := range c.Readings {
			whole, _ := readings.Find(id)
			if own, _ := readings.For(c.Chapter(), id); own != whole && c.Chapter() == "520B" {
				cut++
				for _, text := range texts {
					testkit.Contains(t, text, "The readings are model-made", own.Title)
					testkit.Equal(t, false, strings.Contains(text, whole.Text))
				}
			}
		}
	}
	testkit.Equal(t, true, cut > 0)
}

func TestAStatementThatSaysItsOppositeIsMarked(t *testing.T) {
	reviewOf := func(s *site.Site, ledger []byte) *signoff.Review {
		parsed, err := signoff.Parse(reference.File{Name: "l.yaml", Data: ledger})
		testkit.Must(t, err)
		return &signoff.Review{Subject: signoff.Subject{Rulebook: s.Rulebook, Clauses: s.Outcome.Clauses}, Ledger: parsed}
	}
	s := editedChapter(t, "520B", "Basis option has no daily", "Basis option has a daily")
	const marked = "<del>no</del> <ins>a</ins>"
	testkit.Contains(t, testkit.Read(t, filepath.Join(write(t, s, "520B.html"), "520B.html")), "<strong>REVIEW</strong>", "Edited since this release: 520B.08.", marked)

	signed := reviewOf(s, nil)
	signed.Clauses = s.Shipped
	ledger, err := signed.Sign(t.Context(), signoff.Signer{Name: "<Compliance desk>"},
		signoff.Decision{Clause: "520B.07", Status: signoff.Approved}, signoff.Decision{Clause: "520B.08", Status: signoff.Approved})
	testkit.Must(t, err)
	s.Review, s.Shipped = reviewOf(s, ledger), nil
	folder := write(t, s, "*")
	testkit.Contains(t, testkit.Read(t, filepath.Join(folder, "index.html")), "Sign-off of 10 clauses: 1 approved, 1 stale, 8 unsigned.")
	testkit.Contains(t, testkit.Read(t, filepath.Join(folder, "520B.html")), "Approved by &lt;Compliance desk&gt;", "the statement changed since", marked)
	testkit.Contains(t, pdfText(t, filepath.Join(folder, "520B.pdf")), "1 approved, 1 stale, 8 unsigned", "Changes to the statement")

	whole := wholeSite(t)
	whole.Review = reviewOf(whole, ledger)
	testkit.Contains(t, testkit.Read(t, filepath.Join(write(t, whole, "index.html"), "index.html")), "Sign-off of 49 clauses and 5 topics from specifications: 2 approved, 52 unsigned.")
}

func TestChangedWordingIsFlaggedButWrappingIsNot(t *testing.T) {
	rulebook, s := testkit.Shared(t, "rulebook"), wholeSite(t)
	read := func(folder string) {
		var err error
		s.Copies, err = wording.ReadCopies(folder, []string{"902A", "520B", "621B", "619B", "625B"})
		testkit.Must(t, err)
	}
	read(rulebook)
	testkit.Equal(t, nil, s.ToReview(s.Outcome.Clauses))

	copied := t.TempDir()
	for chapter, edit := range map[string]*strings.Replacer{
		"902A": strings.NewReplacer(" ", "\r\n", "-", "-\r\n"),
		"520B": strings.NewReplacer("at least ten", "at least nine"),
		"621B": strings.NewReplacer("621B.08 ", "621B.09 "),
		"625B": strings.NewReplacer("\n", " ", "#", "", "*", ""),
	} {
		testkit.Must(t, os.WriteFile(filepath.Join(copied, chapter+".txt"), []byte(edit.Replace(testkit.Read(t, filepath.Join(rulebook, chapter+".txt")))), 0o600))
	}
	read(copied)
	testkit.Equal(t, []string{"520B.05(B) (changed)", "619B (no copy of the chapter)", "621B.09 (new)", "621B.08 (not found)"}, s.ToReview(s.Outcome.Clauses))
	testkit.Contains(t, testkit.Read(t, filepath.Join(write(t, s, "520B.html"), "520B.html")), "at least nine", "@wording:")

	for _, c := range []struct {
		old, now string
		flagged  int
	}{{"ABSENCE OF", "PRESENCE OF", 1}, {"902A.01.", "This chapter is repealed. 902A.01.", 9}} {
		read(rulebook)
		s.Copies["902A"] = wording.Split("902A", []byte(strings.Replace(testkit.Read(t, filepath.Join(rulebook, "902A.txt")), c.old, c.now, 1)))
		review := s.ToReview(s.Outcome.Clauses)
		testkit.Equal(t, c.flagged, len(review))
		testkit.Equal(t, "902A.07 (heading or opening changed)", review[len(review)-1])
	}
}

func TestTheDifferencesStrikeOnlyWordsThatTheFirstChapterHas(t *testing.T) {
	folder := write(t, wholeSite(t), "*.html")
	first := pageText(t, filepath.Join(folder, "520B.html"))
	for _, rest := range strings.Split(testkit.Read(t, filepath.Join(folder, "differences.html")), "<del>")[2:] { // The first is in the key.
		struck, _, _ := strings.Cut(rest, "</del>")
		testkit.Contains(t, first, html.UnescapeString(struck))
	}
}

func TestTheSiteInChromium(t *testing.T) {
	tab := browser.Open(t)
	folder := write(t, wholeSite(t), "*.html")
	tab.Do(chromedp.EmulateViewport(1280, 900))
	tab.Go(filepath.Join(folder, "index.html"))
	testkit.Equal(t, []string{"49 of 49 clauses"}, tab.Visible("#shown"))
	testkit.Contains(t, tab.Visible(".banner")[0], "for 49 clauses,")
	testkit.Equal(t, []string{"RULEBOOK CHAPTERS", "FROM SPECIFICATIONS", "THE CHECKER ITSELF"}, tab.Visible(".side p"))
	tab.Do(chromedp.SendKeys("#search", "cabinet-not-liquidating"))
	testkit.Equal(t, []string{"902A.06 Prices"}, tab.Visible(".item a"))

	tab.Go(filepath.Join(folder, "621B.html"))
	testkit.Equal(t, []int{10, 0}, []int{len(tab.Visible(".card h2")), len(tab.Visible("#appendix ~ .card .fold pre"))})
	testkit.Contains(t, tab.Visible(".fold pre")[0], `Then the underlying is "NX"`)
	tab.Do(chromedp.Click("#unfold"))
	testkit.Equal(t, len(tab.Visible(".fold")), len(tab.Visible(".fold[open]")))
	tab.Do(chromedp.Click("#unfold"), chromedp.SendKeys("#search", "daylight"))
	testkit.Equal(t, []string{"621B.04 Hours all 30 examples pass"}, tab.Visible(".card h2"))
	testkit.Contains(t, strings.Join(tab.Visible(".fold[open]"), " "), "daylight")

	tab.Go(filepath.Join(folder, "differences.html"))
	testkit.Equal(t, []string{"How the basis chapters differ"}, tab.Visible("h1"))
	testkit.Contains(t, strings.Join(tab.Visible("td, h3, .card p"), "\n"), "NS\nNX\nNF\nPD", "Rule 04: Hours the same in all", "625B.03 also says")

	pages, err := filepath.Glob(filepath.Join(folder, "*.html"))
	testkit.Must(t, err)
	for _, page := range pages {
		tab.Go(page)
		for _, title := range tab.Visible(".fold > summary") {
			if regexp.MustCompile(`^An? .* fails\b`).MatchString(title) && !strings.HasSuffix(title, "fault caught") {
				t.Errorf("%q does not say that the fault was caught", title)
			}
		}
		tab.FitsAPhone()
	}
}
