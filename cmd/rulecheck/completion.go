package main

import (
	"github.com/spf13/cobra"

	"rulecheck/internal/audit/job"
	"rulecheck/reference"
)

func completeProducts(_ *cobra.Command, args []string, _ string) (codes []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, p := range job.AlwaysLoaded() {
		if len(args) == 0 {
			codes = append(codes, cobra.CompletionWithDesc(p.Code, p.Name))
		}
	}
	return codes, cobra.ShellCompDirectiveNoFileComp
}

// completeChapters offers files too.
func completeChapters(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	names := []cobra.Completion{"all"}
	for _, c := range reference.Optional() {
		names = append(names, c.Code)
	}
	return names, cobra.ShellCompDirectiveDefault
}

func completeClauses(*cobra.Command, []string, string) (ids []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, p := range job.AlwaysLoaded() {
		for _, topic := range p.Topics() {
			ids = append(ids, p.Clause(topic))
		}
	}
	return ids, cobra.ShellCompDirectiveNoFileComp
}

func completeFlag(cmd *cobra.Command, flag string, complete cobra.CompletionFunc) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, complete))
}

func oneOf(choices ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
}
