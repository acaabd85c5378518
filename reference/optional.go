package reference

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"rulecheck/internal/yamlfile"
)

// OptionalChapter is an embedded chapter that is loaded only on request. It
// rests on the exchange's specifications, and not on the chapter's text (R29).
type OptionalChapter struct {
	File
	Chapter, Code, Exchange string
	Aliases                 []string // for a family of weeklies, its codes
}

// Optional lists the chapters of the options that trade today: ten monthly
// options, and then six families of weeklies.
func Optional() []OptionalChapter { return slices.Clone(optional()) }

// optional reads only each file's first paragraph, so that the list is cheap.
var optional = sync.OnceValue(func() (all []OptionalChapter) {
	names, _ := chapterFiles.ReadFile("chapters/optional.txt") // Embedded, so it cannot fail.
	for code := range strings.FieldsSeq(string(names)) {
		file := embedded(code)
		head, _, _ := bytes.Cut(file.Data, []byte("\n\n"))
		var c chapterFile
		_ = yamlfile.Decode(file.Name, head, &c) // Embedded, so it cannot fail.
		for _, w := range c.weeks() {
			c.Aliases = append(c.Aliases, w.code(w.rank))
		}
		all = append(all, OptionalChapter{file, c.Chapter, c.Product, c.Exchange, c.Aliases})
	}
	return all
})

// FindOptional finds an optional chapter by its code, an alias or its number, in any case.
func FindOptional(name string) (OptionalChapter, bool) {
	for _, c := range optional() {
		if strings.EqualFold(name, c.Code) || strings.EqualFold(name, c.Chapter) || slices.Contains(c.Aliases, strings.ToUpper(name)) {
			return c, true
		}
	}
	return OptionalChapter{}, false
}
