// Package features holds the Gherkin statement of every clause.
package features

import "embed"

// Files holds one folder for each chapter, and others for the calendar, for
// feeds and for rule files.
//
//go:embed */*.feature
var Files embed.FS
