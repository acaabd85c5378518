// Package value reads a cell as one of the native fields.
package value

import "rulecheck/internal/feed"

// Value is a cell that has been read.
type Value = feed.Value

// Number returns the Value that a cell with this price is read as.
var Number = feed.NumberValue
