package job

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"slices"
	"strings"
	"sync"

	"rulecheck/internal/audit/signing"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// RuleFiles gathers the rules that a user names.
type RuleFiles struct {
	Rules    Rules
	Paths    []string // of every file read
	Optional []string // the numbers of the optional chapters that are loaded
}

// AddRulebook starts the rules afresh, with the five chapters and whatever adds to them.
func (f *RuleFiles) AddRulebook(chapters, resolutions, calendars []string) error {
	f.Rules, f.Optional = Builtin(), nil
	for _, name := range chapters {
		if err := f.addChapter(name); err != nil {
			return err
		}
	}
	return cmp.Or(f.Add(Resolutions, resolutions...), f.Add(Calendar, calendars...))
}

// OptionalChapters returns the chapters that a value of --chapter names, such
// as LO, OG,SO or all. It returns none for a file, which outranks a code.
func OptionalChapters(value string) (chapters []reference.OptionalChapter) {
	if info, err := os.Stat(value); err == nil && !info.IsDir() {
		return nil
	}
	if strings.EqualFold(value, "all") {
		return reference.Optional()
	}
	for name := range strings.SplitSeq(value, ",") {
		c, ok := reference.FindOptional(strings.TrimSpace(name))
		if !ok {
			return nil
		}
		chapters = append(chapters, c)
	}
	return chapters
}

// addChapter keeps an optional chapter's text with the rules, so that a bundle holds it.
func (f *RuleFiles) addChapter(name string) error {
	chapters := OptionalChapters(name)
	for _, c := range chapters {
		if slices.Contains(f.Optional, c.Chapter) {
			continue
		}
		c.Name = "built-in " + c.Name
		f.Rules = append(f.Rules, Rule{File: c.File, Kind: Chapter})
		f.Optional = append(f.Optional, c.Chapter)
	}
	if chapters != nil {
		return nil
	}
	err := f.Add(Chapter, name)
	switch {
	case err == nil || strings.ContainsAny(name, `./\`):
		return err
	case IsAlwaysLoaded(name):
		return nil
	}
	return fmt.Errorf(`%w. "rulecheck chapters" lists the chapters that load by their code`, err)
}

// AlwaysLoaded returns the products of the five chapters, which it parses once.
var AlwaysLoaded = sync.OnceValue(func() []*reference.Product {
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	if err != nil {
		return nil
	}
	return book.Products()
})

// IsAlwaysLoaded reports whether a name is the number or the code of one of the five chapters.
func IsAlwaysLoaded(name string) bool {
	return slices.ContainsFunc(AlwaysLoaded(), func(p *reference.Product) bool {
		return strings.EqualFold(p.Chapter, name) || strings.EqualFold(p.Code, name)
	})
}

// Add reads some files of one kind.
func (f *RuleFiles) Add(kind string, paths ...string) error {
	limit := int64(yamlfile.MaxSize + 1) // One byte more lets the parser name the limit.
	if kind == Baseline {
		limit = math.MaxInt64
	}
	for _, path := range paths {
		data, err := ReadFile(path, limit)
		if err != nil {
			return err
		}
		f.Rules = append(f.Rules, Rule{File: reference.File{Name: path, Data: data}, Kind: kind})
		f.Paths = append(f.Paths, path)
	}
	return nil
}

func (f *RuleFiles) addIfNamed(kind, path string) error {
	if path == "" {
		return nil
	}
	return f.Add(kind, path)
}

// AddProfile takes a built-in profile's name, or a file. It does nothing with no name.
func (f *RuleFiles) AddProfile(role profile.Role, name string) error {
	if name == "" {
		return nil
	}
	if _, builtin := profile.ChooseBuiltin(name); builtin {
		f.Rules = append(f.Rules, Rule{File: reference.File{Name: name}, Kind: Profile})
	} else if err := f.Add(Profile, name); err != nil {
		return fmt.Errorf("%w. The built-in profiles are %s", err, strings.Join(profile.BuiltinNames(), ", "))
	}
	f.Rules[len(f.Rules)-1].Role = role
	return nil
}

// ReadFile reads at most limit bytes of a file that a user has named.
func ReadFile(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such file; check the name and the current directory", path)
	} else if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

// ReadKey reads a signing key, which must be a private one if it is to sign. It returns nil for no path.
func ReadKey(path string, toSign bool) (*signing.Key, error) {
	if path == "" {
		return nil, nil
	}
	data, err := ReadFile(path, 1<<16)
	if err != nil {
		return nil, err
	}
	key, err := signing.ParseKey(path, data)
	if err == nil && toSign && !key.Private {
		return nil, fmt.Errorf("%s is a public key; sign with the private one", path)
	}
	return key, err
}
