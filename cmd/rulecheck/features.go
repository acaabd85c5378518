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
		Long: `Write the built-in features to a folder, so that you can edit them. Give that folder to docs,
review and conform with --features.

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
	cmd.Flags().StringArrayVar(&f.chapters, "chapter", nil, "also write the features of another `CHAPTER`: a code such as LO from \"rulecheck chapters\", or all (repeatable)")
	completeFlag(cmd, "chapter", completeChapters)
	return cmd
}
