// Package decode turns a table's cells into records.
package decode

import "rulecheck/internal/feed"

// The records.
type (
	Batch        = feed.Batch
	Run          = feed.Run
	Row          = feed.Row
	Spot         = feed.Spot
	Settlement   = feed.Settlement
	Reject       = feed.Reject
	NearMiss     = feed.NearMiss
	OtherOptions = feed.OtherOptions
	Total        = feed.Total
)
