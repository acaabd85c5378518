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
		Short: "Draft a profile that says what a vendor's columns mean",
		Long: `Draft a profile for a vendor's file. A profile is a YAML file that tells rulecheck what the vendor's
columns mean, and how their values are written. You need a profile only if "rulecheck check" cannot
read the file, or reads it wrongly.

The draft ends with the first rows of the file, as rulecheck would read them. Compare those rows
with the file, correct the draft, and then give it to "rulecheck check" with --profile.`,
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
	cmd.Flags().StringVar(&profileName, "profile", "", "Show the first rows as this `PROFILE` reads them. Use this flag to try a profile that you have edited.")
	cmd.Flags().BoolVar(&trades, "trades", false, "Read the file as trades, and not as a listing.")
	cmd.Flags().StringVar(&asOf, "as-of", "", "Use this `DATE` as the trade date of rows that have none.")
	cmd.Flags().StringVar(&out, "out", "", "Write the draft to this `FILE` instead of standard output. The file must not exist yet.")
	rules.register(cmd)
	return cmd
}
