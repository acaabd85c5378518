// Package draft writes a profile for a person to edit.
package draft

import "rulecheck/internal/feed"

// Profile returns a commented profile for a file.
var Profile = feed.Draft
