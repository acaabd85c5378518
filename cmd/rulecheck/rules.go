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
	cmd.Flags().StringArrayVar(&f.chapters, "chapter", nil, "Also load this `CHAPTER`. Give a code that \"rulecheck chapters\" lists, such as LO, or a YAML file of your own, or \"all\". This flag can be repeated.")
	completeFlag(cmd, "chapter", completeChapters)
	cmd.Flags().StringArrayVar(&f.resolutions, "resolutions", nil, "Apply the resolutions in this YAML `FILE`. A resolution is a decision of the exchange that changes a term from a given date. This flag can be repeated.")
	cmd.Flags().StringArrayVar(&f.calendars, "calendar", nil, "Add holidays or business days to the calendar from this YAML `FILE`. This flag can be repeated.")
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
