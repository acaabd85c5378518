package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// ruleFlags are the flags that change the rules, which most commands share.
type ruleFlags struct {
	chapters, resolutions, calendars []string
	rules                            job.Rules
	paths                            []string // of every file read
	optional                         []string // the numbers of the optional chapters that are loaded
}

func (f *ruleFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.chapters, "chapter", nil, "load another `CHAPTER`: a YAML file, a code such as LO from \"rulecheck chapters\", or all (repeatable)")
	completeFlag(cmd, "chapter", completeChapters)
	cmd.Flags().StringArrayVar(&f.resolutions, "resolutions", nil, "amend terms from a YAML `FILE` (repeatable)")
	cmd.Flags().StringArrayVar(&f.calendars, "calendar", nil, "close or open days from a YAML `FILE` (repeatable)")
}

func (f *ruleFlags) load() error {
	f.rules, f.optional = job.Builtin(), nil
	for _, name := range f.chapters {
		if err := f.addChapter(name); err != nil {
			return err
		}
	}
	return cmp.Or(f.add(job.Resolutions, f.resolutions...), f.add(job.Calendar, f.calendars...))
}

// optionalChapters returns the chapters that a value of --chapter names, such
// as LO, OG,SO or all. It returns none for a file, which outranks a code.
func optionalChapters(value string) (chapters []reference.OptionalChapter) {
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
func (f *ruleFlags) addChapter(name string) error {
	chapters := optionalChapters(name)
	for _, c := range chapters {
		if c.Name = "built-in " + c.Name; !slices.Contains(f.optional, c.Chapter) {
			f.rules, f.optional = append(f.rules, job.Rule{File: c.File, Kind: job.Chapter}), append(f.optional, c.Chapter)
		}
	}
	if chapters != nil {
		return nil
	}
	err := f.add(job.Chapter, name)
	switch {
	case err == nil || strings.ContainsAny(name, `./\`):
		return err
	case isBuiltin(name):
		return nil // It is always loaded.
	}
	return fmt.Errorf(`%w. "rulecheck chapters" lists the chapters that load by their code`, err)
}

func isBuiltin(name string) bool {
	return slices.ContainsFunc(builtinProducts(), func(p *reference.Product) bool {
		return strings.EqualFold(p.Chapter, name) || strings.EqualFold(p.Code, name)
	})
}

func (f *ruleFlags) add(kind string, paths ...string) error {
	limit := int64(yamlfile.MaxSize + 1) // One byte more lets the parser name the limit.
	if kind == job.Baseline {
		limit = 1 << 40
	}
	for _, path := range paths {
		data, err := readFile(path, limit)
		if err != nil {
			return err
		}
		f.rules, f.paths = append(f.rules, job.Rule{File: reference.File{Name: path, Data: data}, Kind: kind}), append(f.paths, path)
	}
	return nil
}

// addProfile takes a built-in profile's name, or a file.
func (f *ruleFlags) addProfile(role profile.Role, name string) error {
	if name == "" {
		return nil
	}
	if _, builtin := profile.ChooseBuiltin(name); builtin {
		f.rules = append(f.rules, job.Rule{File: reference.File{Name: name}, Kind: job.Profile})
	} else if err := f.add(job.Profile, name); err != nil {
		return fmt.Errorf("%w. The built-in profiles are %s", err, strings.Join(profile.BuiltinNames(), ", "))
	}
	f.rules[len(f.rules)-1].Role = role
	return nil
}

func (f *ruleFlags) rulebook() (*reference.Rulebook, error) {
	if err := f.load(); err != nil {
		return nil, err
	}
	return reference.New(f.rules.Sources())
}

func (f *ruleFlags) product(name string) (*reference.Product, error) {
	book, err := f.rulebook()
	if err != nil {
		return nil, err
	}
	return book.Product(name)
}

func readFile(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such file; check the name and the current directory", path)
	} else if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

// dayFlag reads a date flag, which is zero if it was not given.
func dayFlag(name, text string) (reference.Date, error) {
	if text == "" {
		return 0, nil
	}
	day, err := reference.ParseDate(text)
	if err != nil {
		return 0, fmt.Errorf("--%s: %w", name, err)
	}
	return day, nil
}
