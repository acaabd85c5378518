package main

import (
	"github.com/spf13/cobra"

	"rulecheck/internal/stamp"
)

func init() { commands = append(commands, newVersion) }

func newVersion() *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Print the version of rulecheck",
		Example: "  rulecheck version",
		Args:    takes(0, 0, "no arguments"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			return show(cmd, "rulecheck version %s\n", stamp.Version())
		},
	}
}
