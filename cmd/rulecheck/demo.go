package main

import (
	"bytes"
	"cmp"
	"context"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"rulecheck/fixtures"
	"rulecheck/internal/output"
	"rulecheck/internal/sample/quarter"
)

func init() { commands = append(commands, newDemo) }

func newDemo() *cobra.Command {
	var whole bool
	cmd := &cobra.Command{
		Use:   "demo FOLDER",
		Short: "Write made-up feeds on which to try rulecheck",
		Long: `Write made-up feeds to a folder, and print some commands to try on them. The file listing.csv is
correct, and faulty.csv has mistakes in it. The examples in this help use the files that
"rulecheck demo sample" writes.

No file is ever overwritten. If you have changed one of the files, nothing is written.`,
		Example: `  rulecheck demo sample
  rulecheck demo quarter --quarter`,
		Args: takes(1, 1, "the folder to write to"),
		RunE: func(cmd *cobra.Command, args []string) error {
			makeFiles, advice := demoFiles, demoAdvice
			if whole {
				makeFiles, advice = quarter.Files, quarterAdvice
			}
			files, err := makeFiles(cmd.Context())
			if err != nil {
				return err
			}
			if err := writeNewFiles(cmd.Context(), args[0], files); err != nil {
				return err
			}
			return show(cmd, advice, args[0], filepath.Clean(args[0])+string(filepath.Separator))
		},
	}
	cmd.Flags().BoolVar(&whole, "quarter", false, `Write three months of daily files from two vendors instead, on which to try "rulecheck summary".`)
	return cmd
}

const (
	demoAdvice = `Wrote made-up feeds to %s. Try:

  rulecheck check %[2]sfaulty.csv
  rulecheck check %[2]slisting.csv --settlements %[2]ssettlements.csv --trades %[2]strades.csv --resolutions %[2]sresolutions.yaml
`
	quarterAdvice = `Wrote a made-up quarter of two vendors to %s. Try:

  rulecheck check %[2]svendor-a --settlements %[2]ssettlements.csv --vendor "Vendor A" --out a.json
  rulecheck check %[2]svendor-b --settlements %[2]ssettlements.csv --vendor "Vendor B" --out b.json
  rulecheck summary a.json b.json --out summary.html
`
)

func demoFiles(context.Context) (map[string][]byte, error) {
	files := map[string][]byte{}
	return files, fs.WalkDir(fixtures.Demo, ".", func(source string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[path.Base(source)], err = fixtures.Demo.ReadFile(source)
		}
		return err
	})
}

// writeNewFiles writes files to a folder, or none if that would replace one with other content.
func writeNewFiles(ctx context.Context, folder string, contents map[string][]byte) error {
	var files output.Set
	defer files.Discard()
	for _, relative := range slices.Sorted(maps.Keys(contents)) {
		name, data := filepath.Join(folder, filepath.FromSlash(relative)), contents[relative]
		if old, _ := os.ReadFile(name); bytes.Equal(old, data) {
			continue
		}
		if err := cmp.Or(output.RefuseExisting(name), output.MakeFolder(filepath.Dir(name))); err != nil {
			return err
		}
		if err := files.Write(name, output.Bytes(data)); err != nil {
			return err
		}
	}
	return files.Commit(ctx)
}
