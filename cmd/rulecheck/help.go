package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// commandGroups are the headings under which the root's help lists the commands.
var commandGroups = []struct {
	cobra.Group
	commands []string
}{
	{cobra.Group{ID: "gate", Title: "Gate a feed:"}, []string{"check", "demo", "init", "profile"}},
	{cobra.Group{ID: "review", Title: "Review the rules:"}, []string{"conform", "docs", "features", "review"}},
	{cobra.Group{ID: "audit", Title: "Audit a period:"}, []string{"keygen", "summary", "verify"}},
	{cobra.Group{ID: "ask", Title: "Ask what the rules require:"}, []string{"calendar", "chapters", "expect", "expiry", "explain", "ladder"}},
}

// arrangeHelp groups the commands by job, and wraps the flags' descriptions.
func arrangeHelp(root *cobra.Command) {
	for _, group := range commandGroups {
		root.AddGroup(&group.Group)
		for _, cmd := range root.Commands() {
			if slices.Contains(group.commands, cmd.Name()) {
				cmd.GroupID = group.ID
			}
		}
	}
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages ", ".FlagUsagesWrapped 100 "))
}
