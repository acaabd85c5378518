package main

import (
	"testing"

	"rulecheck/internal/testkit"
)

func TestEveryCommandThatDoesAJobIsListedUnderOne(t *testing.T) {
	var ungrouped []string
	for _, cmd := range newRoot().Commands() {
		if cmd.GroupID == "" && !cmd.Hidden {
			ungrouped = append(ungrouped, cmd.Name())
		}
	}
	testkit.Equal(t, []string{"completion", "version"}, ungrouped)
}
