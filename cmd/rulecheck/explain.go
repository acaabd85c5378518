package main

import (
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/check"
	"rulecheck/internal/explain"
)

func init() { commands = append(commands, newExplain) }

func newExplain() *cobra.Command {
	var rules ruleFlags
	cmd := &cobra.Command{
		Use:   "explain [CLAUSE | PRODUCT | CODE | READING]",
		Short: "Explain a clause, a product, a finding code or a reading",
		Long: `Explain a name that appears in a report. The name can be a clause such as 902A.05, a product such as
9T, a finding code such as strike-missing, or a reading such as R6. A reading is the way in which
rulecheck settles a passage that a chapter leaves unclear.

With no name, the command lists what it can explain.`,
		Example: `  rulecheck explain 902A.05
  rulecheck explain strike-missing
  rulecheck explain R6`,
		Args: takes(0, 1, "one name, or none for a list"),
		ValidArgsFunction: func(cmd *cobra.Command, args []string, prefix string) ([]cobra.Completion, cobra.ShellCompDirective) {
			names, directive := completeClauses(cmd, args, prefix)
			for _, code := range check.Codes() {
				names = append(names, cobra.CompletionWithDesc(code.Code, code.Title))
			}
			return names, directive
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			book, err := rules.rulebook()
			if err != nil {
				return err
			}
			text, err := explain.Name(book, strings.Join(args, ""))
			if err != nil {
				return err
			}
			return show(cmd, "%s", text)
		},
	}
	rules.register(cmd)
	return cmd
}
