//go:build unix

package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rulecheck/internal/check"
	"rulecheck/internal/readings"
	"rulecheck/internal/testkit"
)

func TestGeneratedPagesAreCurrent(t *testing.T) {
	testkit.Generated(t, "docs/reference/commands.md", commandsPage())
	testkit.Generated(t, "docs/reference/findings.md", findingsPage())
	testkit.Generated(t, "docs/reference/readings.md", readingsPage())
}

var flagInProse = regexp.MustCompile(`(^|[ (])(--[a-z][a-z-]*)`)

// asMarkdown sets the flags in a help text as code, and escapes what Markdown would take for markup.
func asMarkdown(help string) string {
	escaped := strings.NewReplacer("|", `\|`, "<", `\<`, "*", `\*`).Replace(help)
	return flagInProse.ReplaceAllString(escaped, "$1`$2`")
}

// commandsUnder lists the commands below one, each followed by its own.
func commandsUnder(parent *cobra.Command) []*cobra.Command {
	var all []*cobra.Command
	for _, cmd := range parent.Commands() {
		all = append(all, cmd)
		if cmd.Name() != "completion" { // Its commands have cobra's own long help, for each shell.
			all = append(all, commandsUnder(cmd)...)
		}
	}
	return all
}

func commandsPage() string {
	var page strings.Builder
	page.WriteString(`# Commands and flags

This page is generated from the program, and says what each command's ` + "`--help`" + ` says. The examples use the
made-up files that ` + "`rulecheck demo sample`" + ` writes. Wherever a command takes a product, you can give its code or
its chapter, in upper or lower case.

| command | what it does |
|---|---|
`)
	all := commandsUnder(newRoot())
	checkCommand := all[slices.IndexFunc(all, func(cmd *cobra.Command) bool { return cmd.Name() == "check" })]
	for _, cmd := range all {
		name := strings.TrimPrefix(cmd.CommandPath(), "rulecheck ")
		fmt.Fprintf(&page, "| [%s](#%s) | %s |\n", name, strings.ReplaceAll(cmd.CommandPath(), " ", "-"), asMarkdown(cmd.Short))
	}
	for _, cmd := range all {
		describeCommand(&page, cmd, checkCommand)
	}
	return page.String()
}

// describeCommand writes a command's help. A flag that it shares with "check" is described only there.
func describeCommand(page *strings.Builder, cmd, checkCommand *cobra.Command) {
	about := cmd.Long
	if about == "" {
		about = cmd.Short + "."
	}
	fmt.Fprintf(page, "\n## %s\n\n```text\n%s\n\nUsage:\n  %s\n", cmd.CommandPath(), strings.TrimSpace(about), usageOf(cmd))
	if cmd.Example != "" {
		fmt.Fprintf(page, "\nExamples:\n%s\n", cmd.Example)
	}
	page.WriteString("```\n")
	var rows, shared []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		switch {
		case flag.Hidden:
		case cmd != checkCommand && isLike(flag, checkCommand.Flags().Lookup(flag.Name)):
			shared = append(shared, "`--"+flag.Name+"`")
		default:
			rows = append(rows, flagRow(flag))
		}
	})
	if len(rows) > 0 {
		page.WriteString("\n| flag | meaning | default |\n|---|---|---|\n" + strings.Join(rows, ""))
	}
	if len(shared) > 0 {
		fmt.Fprintf(page, "\nThis command shares these flags with [check](#rulecheck-check): %s.\n", strings.Join(shared, ", "))
	}
}

func isLike(flag, other *pflag.Flag) bool {
	return other != nil && flagRow(flag) == flagRow(other)
}

func flagRow(flag *pflag.Flag) string {
	value, meaning := pflag.UnquoteUsage(flag)
	byDefault := "`" + flag.DefValue + "`"
	switch flag.DefValue {
	case "", "[]", "0", "false":
		byDefault = ""
	}
	return fmt.Sprintf("| `--%s` | %s | %s |\n", strings.TrimSpace(flag.Name+" "+value), asMarkdown(meaning), byDefault)
}

func usageOf(cmd *cobra.Command) string {
	if cmd.HasSubCommands() {
		return cmd.CommandPath() + " COMMAND"
	}
	return cmd.UseLine()
}

func findingsPage() string {
	var page strings.Builder
	page.WriteString(`# Finding codes

Every finding has one of these codes, and ` + "`rulecheck explain CODE`" + ` prints the same text. A finding is an error,
unless its entry says otherwise or the value that it is held to rests on a [weak source](options.md).
This page is generated from the declarations in ` + "`internal/check/judge`" + `.
`)
	for _, c := range check.Codes() {
		fmt.Fprintf(&page, "\n## %s\n\n%s. %s\n\n**Remedy.** %s\n", c.Code, c.Title, asMarkdown(c.Explanation), asMarkdown(c.Remedy))
	}
	return page.String()
}

func readingsPage() string {
	var page strings.Builder
	page.WriteString(`# Readings

The chapters have slips and gaps, and a reading says how rulecheck settles one of them. The readings follow one
principle: an unclear rule never fails a feed. If two interpretations are reasonable, a feed that follows either
passes. If a needed fact is absent, the clause is reported as not checked.

The readings are model-made, and are not the exchange's. Each reading has a scenario, and a report lists the
readings that it relied on. This page is generated from ` + "`internal/readings`" + `.
`)
	for _, r := range readings.All.List() {
		fmt.Fprintf(&page, "\n## %s %s\n\n%s\n", r.ID, r.Title, r.Text)
	}
	return page.String()
}
