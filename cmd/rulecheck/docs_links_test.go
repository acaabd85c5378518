//go:build unix

package main

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"rulecheck/internal/testkit"
)

var (
	markdownLink    = regexp.MustCompile(`\]\(([^:)]+)\)`)
	markdownHeading = regexp.MustCompile(`(?m)^#+ (.+)$`)
	notInAnAnchor   = regexp.MustCompile(`[^\pL\pN _-]`)
	quotedPath      = regexp.MustCompile("`((?:cmd|internal|examples|scripts)/[\\w./-]*[a-z/])`")
	pageMention     = regexp.MustCompile(`\bdocs/[\w/-]+\.md(?:#[\w-]+)?`)
)

// proseOf returns a page without its fenced blocks.
func proseOf(t *testing.T, page string) string {
	t.Helper()
	return fencedBlock.ReplaceAllString(testkit.Read(t, testkit.Path(t, page)), "")
}

// anchorsOf returns the anchors that GitHub gives to a page's headings.
func anchorsOf(t *testing.T, page string) []string {
	t.Helper()
	var anchors []string
	for _, heading := range markdownHeading.FindAllStringSubmatch(proseOf(t, page), -1) {
		words := notInAnAnchor.ReplaceAllString(strings.ToLower(heading[1]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

// mustLeadSomewhere checks a path from the top of the repository, with any anchor after it.
func mustLeadSomewhere(t *testing.T, from, target string) {
	t.Helper()
	file, anchor, hasAnchor := strings.Cut(target, "#")
	if _, err := os.Stat(testkit.Path(t, file)); err != nil {
		t.Errorf("%s names %s, which does not exist", from, file)
	} else if hasAnchor && !slices.Contains(anchorsOf(t, file), anchor) {
		t.Errorf("%s names %s, but that page has no such heading", from, target)
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, page := range manualPages(t) {
		prose := proseOf(t, page)
		for _, link := range markdownLink.FindAllStringSubmatch(prose, -1) {
			if target := link[1]; strings.HasPrefix(target, "#") {
				mustLeadSomewhere(t, page, page+target)
			} else {
				mustLeadSomewhere(t, page, path.Join(path.Dir(page), target))
			}
		}
		for _, quoted := range quotedPath.FindAllStringSubmatch(prose, -1) {
			mustLeadSomewhere(t, page, quoted[1])
		}
	}
}

// Messages, comments, schemas, features, examples and scripts all name pages of the manual.
func TestEveryMentionOfAPageLeadsSomewhere(t *testing.T) {
	top := os.DirFS(testkit.Path(t, "."))
	err := fs.WalkDir(top, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		isBuilt := slices.Contains([]string{".git", ".tools", "dist", "node_modules"}, entry.Name())
		isOfAnOldRelease := strings.HasPrefix(entry.Name(), "release-")
		if entry.IsDir() && (isBuilt || isOfAnOldRelease) {
			return fs.SkipDir
		}
		if !entry.Type().IsRegular() {
			return nil
		}
		data, err := fs.ReadFile(top, name)
		if text := string(data); strings.Contains(text, "docs/") && !strings.Contains(text, "\x00") {
			for _, mention := range pageMention.FindAllString(text, -1) {
				mustLeadSomewhere(t, name, mention)
			}
		}
		return err
	})
	testkit.Must(t, err)
}
