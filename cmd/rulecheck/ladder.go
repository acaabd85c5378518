package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"rulecheck/internal/explain"
	"rulecheck/internal/text/exact"
)

func init() { commands = append(commands, newLadder) }

func newLadder() *cobra.Command {
	var rules ruleFlags
	var settle, asOf string
	var firstDay bool
	cmd := &cobra.Command{
		Use:   "ladder PRODUCT --settle PRICE",
		Short: "Show which strikes the rules require at a settlement price, and why",
		Long: `Show the ladder of strikes that the rules require, given the settlement price of the underlying
future. The output also shows how the ladder is worked out.

A PRODUCT is a code such as 5M, or a chapter such as 520B.`,
		Example: `  rulecheck ladder 5M --settle -0.125
  rulecheck ladder 9T --settle 41.25 --first-day
  rulecheck ladder OG --settle 1843.90 --chapter OG --as-of 2020-07-22`,
		Args:              takes(1, 1, "one product, such as 5M"),
		ValidArgsFunction: completeProducts,
		RunE: func(cmd *cobra.Command, args []string) error {
			if settle == "" {
				return usageError(cmd, "ladder needs --settle")
			}
			price, err := exact.Parse(settle)
			if err != nil {
				return fmt.Errorf("--settle %q %w; write it like -0.125", settle, err)
			}
			day, err := dayFlag("as-of", asOf)
			if err != nil {
				return err
			}
			p, err := rules.product(args[0])
			if err != nil {
				return err
			}
			text, err := explain.Ladder(p, day, price, firstDay)
			if err != nil {
				return err
			}
			return show(cmd, "%s", text)
		},
	}
	cmd.Flags().StringVar(&settle, "settle", "", "Build the ladder around this `PRICE`, which is the underlying future's settlement on the business day before.")
	cmd.Flags().BoolVar(&firstDay, "first-day", false, "Show the ladder for a contract month's first day of trading, which clause 05(A) sets.")
	cmd.Flags().StringVar(&asOf, "as-of", "", "Use the rules that were in force on this `DATE`, instead of the latest rules.")
	rules.register(cmd)
	return cmd
}
