package main

import (
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/text/english"
)

func init() { commands = append(commands, newFeatures) }

func newFeatures() *cobra.Command {
	var f featureFlags
	cmd := &cobra.Command{
		Use:   "features FOLDER",
		Short: "Write the built-in features to a folder, so that you can edit them",
		Long: `Write the built-in features to a folder, so that you can edit them. A feature is a text file that
states a rule in plain words and gives examples of it. To use your edited features, give the folder
as --features to the commands docs, review and conform.

No file is ever overwritten. If the folder holds a feature that you have edited, nothing is written.`,
		Example: `  rulecheck features my-features
  rulecheck features my-features --chapter LO`,
		Args: takes(1, 1, "the folder to write to"),
		RunE: func(cmd *cobra.Command, args []string) error {
			o, _, err := f.options(nil)
			if err != nil {
				return err
			}
			contents := map[string][]byte{}
			for _, file := range o.Files {
				contents[strings.TrimPrefix(file.Name, "features/")] = []byte(file.Text)
			}
			if err := writeNewFiles(cmd.Context(), args[0], contents); err != nil {
				return err
			}
			return show(cmd, "Wrote %s to %s. When you have edited them, see the result with:\n\n  rulecheck docs --out site --features %[2]s\n",
				english.Count(len(contents), "feature file"), args[0])
		},
	}
	cmd.Flags().StringArrayVar(&f.chapters, "chapter", nil, "Also write the features of this `CHAPTER`. Give a code that \"rulecheck chapters\" lists, such as LO, or \"all\". This flag can be repeated.")
	completeFlag(cmd, "chapter", completeChapters)
	return cmd
}
