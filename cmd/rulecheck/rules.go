package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/reference"
)

// ruleFlags are the flags that change the rules, which most commands share.
type ruleFlags struct {
	chapters, resolutions, calendars []string
	job.RuleFiles
}

func (f *ruleFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.chapters, "chapter", nil, "load another `CHAPTER`: a YAML file, a code such as LO from \"rulecheck chapters\", or all (repeatable)")
	completeFlag(cmd, "chapter", completeChapters)
	cmd.Flags().StringArrayVar(&f.resolutions, "resolutions", nil, "amend terms from a YAML `FILE` (repeatable)")
	cmd.Flags().StringArrayVar(&f.calendars, "calendar", nil, "close or open days from a YAML `FILE` (repeatable)")
}

func (f *ruleFlags) load() error { return f.AddRulebook(f.chapters, f.resolutions, f.calendars) }

func (f *ruleFlags) rulebook() (*reference.Rulebook, error) {
	if err := f.load(); err != nil {
		return nil, err
	}
	return reference.New(f.Rules.Sources())
}

func (f *ruleFlags) product(name string) (*reference.Product, error) {
	book, err := f.rulebook()
	if err != nil {
		return nil, err
	}
	return book.Product(name)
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
