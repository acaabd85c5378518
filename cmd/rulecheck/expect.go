package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"rulecheck/internal/check"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/listing"
	"rulecheck/internal/output"
	"rulecheck/internal/text/english"
)

func init() { commands = append(commands, newExpect) }

func newExpect() *cobra.Command {
	var c checkCommand
	var out string
	cmd := &cobra.Command{
		Use:   "expect [SETTLEMENTS...]",
		Short: "Write the listing that the rules require, given settlement prices",
		Long: `Write the listing that the rules require, given the settlement prices of the underlying futures.
SETTLEMENTS are files or folders of those prices. The listing is CSV with rulecheck's own column
names.

Each settlement price sets the ladder of its contract month on the next business day. Once a strike
is listed, it stays until the month expires. A count of the rows and a worked example go to standard
error.`,
		Example: `  rulecheck expect --settlements sample/settlements.csv --out expected.csv
  rulecheck check expected.csv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			c.options.Settlements = slices.Concat(args, c.options.Settlements)
			if len(c.options.Settlements) == 0 {
				return usageError(cmd, "expect needs settlements")
			}
			finder := &source.Finder{Stdin: cmd.InOrStdin()}
			defer finder.Close()
			j, inputs, err := c.request(nil).Load(cmd.Context(), finder)
			if err != nil {
				return err
			}
			o, err := j.Options()
			if err := cmp.Or(err, output.Guard(given(out), inputs, finder.Folders)); err != nil {
				return err
			}
			var s listing.Summary
			if err := writeOrShow(cmd, out, func(w io.Writer) (err error) { s, err = check.Expect(cmd.Context(), o, w); return err }); err != nil {
				return err
			}
			for _, why := range s.LeftOut {
				cmd.PrintErrf("Left out: %s.\n", why)
			}
			_, err = fmt.Fprintf(cmd.ErrOrStderr(), "%s in %s, from %s to %s; %d of these had no settlement and kept their strikes.\n%s\n",
				english.Count(s.Rows, "row"), english.Count(s.Ladders, "ladder"), s.First, s.Last, s.Carried, s.Example)
			return err
		},
	}
	cmd.Flags().StringArrayVar(&c.options.Settlements, "settlements", nil, "Read settlement prices from this `FILE` or folder. This is the same as naming it as an argument. This flag can be repeated.")
	cmd.Flags().StringVar(&c.options.SettlementsProfile, "profile", "", "Read the settlement prices with this `PROFILE`, which is the name of a built-in profile or a YAML file.")
	cmd.Flags().StringVar(&c.options.AsOf, "as-of", "", "Write only the rows of this trade `DATE`.")
	cmd.Flags().StringVar(&out, "out", "", "Write the listing to this `FILE` instead of standard output.")
	c.rules.register(cmd)
	return cmd
}

// writeOrShow writes to a file, whole or not at all, or else to standard output.
func writeOrShow(cmd *cobra.Command, name string, write func(io.Writer) error) error {
	if name == "" || name == "-" {
		return write(cmd.OutOrStdout())
	}
	var files output.Set
	defer files.Discard()
	if err := files.Write(name, write); err != nil {
		return err
	}
	return files.Commit(cmd.Context())
}
