package main

import (
	"github.com/spf13/cobra"

	"rulecheck/internal/explain"
)

func init() { commands = append(commands, newChapters) }

func newChapters() *cobra.Command {
	var rules ruleFlags
	cmd := &cobra.Command{
		Use:   "chapters",
		Short: "List the chapters that rulecheck has, and what each can check",
		Long: `List the chapters that rulecheck has, and what each can check.

The five rulebook chapters are always loaded. The other chapters describe options that trade today.
To use one of those, give its code to a command with --chapter.`,
		Example: `  rulecheck chapters
  rulecheck explain LO --chapter LO`,
		Args: takes(0, 0, "no arguments"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			book, err := rules.rulebook()
			if err != nil {
				return err
			}
			text, err := explain.Chapters(book)
			if err != nil {
				return err
			}
			return show(cmd, "%s", text)
		},
	}
	rules.register(cmd)
	return cmd
}
