package main

import (
	"math"

	"github.com/spf13/cobra"

	"rulecheck/internal/explain"
)

func init() { commands = append(commands, newExpiry) }

func newExpiry() *cobra.Command {
	var rules ruleFlags
	cmd := &cobra.Command{
		Use:   "expiry PRODUCT MONTH...",
		Short: "Show when a contract month expires, and why",
		Long: `Show the day on which each contract month expires, and how that day is worked out.

A PRODUCT is a code such as 9T, or a chapter such as 902A. Write a MONTH as 2011-06.`,
		Example: `  rulecheck expiry 9T 2011-06
  rulecheck expiry 520B 2021-12 2022-01
  rulecheck expiry LO 2027-01 --chapter LO`,
		Args:              takes(2, math.MaxInt, "a product and a month, such as 9T 2011-06"),
		ValidArgsFunction: completeProducts,
		RunE: func(cmd *cobra.Command, args []string) error {
			p, err := rules.product(args[0])
			if err != nil {
				return err
			}
			text, err := explain.Expiries(p, args[1:])
			if err != nil {
				return err
			}
			return show(cmd, "%s", text)
		},
	}
	rules.register(cmd)
	return cmd
}
