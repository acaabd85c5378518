package wording

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
)

// Copies holds the user's own copy of each chapter. It is nil if none was given.
type Copies map[string]Copy

// maxSize is far more than any chapter needs. A larger file is something else.
const maxSize = 10 << 20

// ReadCopies finds some chapters in a text file, or in the text files of a
// folder. It knows each by the headings of its rules, whatever the file is called.
func ReadCopies(path string, chapters []string) (Copies, error) {
	names, err := filesAt(path)
	if err != nil {
		return nil, fmt.Errorf("--rulebook: %w", err)
	}
	copies, foundIn := Copies{}, map[string]string{}
	for _, name := range names {
		text, err := readText(name)
		if err != nil {
			return nil, fmt.Errorf("--rulebook: %w", err)
		}
		held := slices.DeleteFunc(slices.Clone(chapters), func(chapter string) bool { return !holds(name, text, chapter) })
		for _, chapter := range held {
			own := Split(chapter, []byte(partOf(text, chapter, held)))
			if earlier, twice := copies[chapter]; twice && !reflect.DeepEqual(earlier, own) {
				return nil, fmt.Errorf("%s and %s both hold chapter %s, in different words; keep only the current one in the folder", foundIn[chapter], name, chapter)
			}
			copies[chapter], foundIn[chapter] = own, name
		}
	}
	if len(copies) == 0 {
		return nil, fmt.Errorf("%s holds no chapter; save each as plain text, not as PDF or HTML, with the headings of its rules, such as \"902A.01 EXPIRATION\"", path)
	}
	return copies, nil
}

// filesAt lists a file itself, or the files in a folder that are not hidden.
func filesAt(path string) (names []string, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, filepath.Join(path, entry.Name()))
		}
	}
	return names, err
}

// notPlainText matches PDF, RTF, a web page and any binary file.
var notPlainText = lazy.Regexp(`^\s*(%PDF|\{\\rtf|<(?i:!doctype|html|\?xml))|\x00`)

// readText returns nothing for a file that is not plain text.
func readText(name string) (string, error) {
	info, err := os.Stat(name)
	if err != nil || !info.Mode().IsRegular() || info.Size() > maxSize {
		return "", err
	}
	data, err := os.ReadFile(name)
	text := textenc.Document(data)
	if notPlainText().MatchString(text) {
		return "", err
	}
	return text, err
}

// holds reports whether a file is a copy of a chapter. One heading alone may be
// a quotation in someone's notes, so it counts only in a file named for the chapter.
func holds(name, text, chapter string) bool {
	rules := len(Split(chapter, []byte(text)).Headings)
	named := strings.Contains(strings.ToLower(filepath.Base(name)), strings.ToLower(chapter))
	return rules > 1 || rules == 1 && named
}

// partOf cuts one chapter out of a text that holds several. Each starts at a
// line such as "Chapter 902A".
func partOf(text, chapter string, held []string) string {
	if len(held) == 1 {
		return text
	}
	titleOf := func(chapter string) *regexp.Regexp {
		return regexp.MustCompile(`(?im)^[ \t\f#*]*Chapter\s+` + regexp.QuoteMeta(chapter) + `\b`)
	}
	if title := titleOf(chapter).FindStringIndex(text); title != nil {
		text = text[title[0]:]
	}
	for _, other := range held {
		if title := titleOf(other).FindStringIndex(text); title != nil && other != chapter {
			text = text[:title[0]]
		}
	}
	return text
}
