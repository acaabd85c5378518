package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/draft"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/output"
	"rulecheck/internal/text/safetext"
)

func init() { commands = append(commands, newProfile) }

func newProfile() *cobra.Command {
	var rules ruleFlags
	var profileName, asOf, out string
	var trades bool
	cmd := &cobra.Command{
		Use:   "profile FEED",
		Short: "Draft a profile for a vendor's file, and show how its first rows would be read",
		Example: `  rulecheck profile sample/faulty.csv --out vendor.yaml
  rulecheck check sample/faulty.csv --profile vendor.yaml`,
		Args: takes(1, 1, "one file"),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			o := feed.Options{Role: profile.Listing}
			if trades {
				o.Role = profile.Trades
			}
			if o.Rulebook, err = rules.rulebook(); err != nil {
				return err
			}
			o.AsOf, err = dayFlag("as-of", asOf)
			if err := cmp.Or(err, rules.AddProfile(o.Role, profileName), output.RefuseExisting(given(out)...)); err != nil {
				return err
			}
			if o.Profile, _, err = rules.Rules.Choice(o.Role); err != nil {
				return err
			}
			finder := &source.Finder{Stdin: cmd.InOrStdin()}
			defer finder.Close()
			sources, err := finder.Find(cmd.Context(), args...)
			if err != nil {
				return err
			}
			drafted, err := draft.Profile(cmd.Context(), sources[0], o)
			if err != nil {
				return err
			}
			return writeOrShow(cmd, out, output.Bytes([]byte(safetext.Lines(drafted))))
		},
	}
	cmd.Flags().StringVar(&profileName, "profile", "", "show the rows as this `PROFILE` reads them")
	cmd.Flags().BoolVar(&trades, "trades", false, "the file holds trades, not a listing")
	cmd.Flags().StringVar(&asOf, "as-of", "", "the trade `DATE` of rows that have none")
	cmd.Flags().StringVar(&out, "out", "", "write the draft to a new `FILE`")
	rules.register(cmd)
	return cmd
}
