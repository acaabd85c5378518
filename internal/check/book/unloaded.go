package book

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/feed/decode"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

// countUnloaded counts the skipped options that a chapter could be loaded for.
func (b *Book) countUnloaded(t *Table, batch *decode.Batch) {
	skipped := slices.Clip(batch.OtherOptions)
	if !t.Columns.Has(Strike) { // In a calendar of expiries, only its code shows that a row is an option's.
		for code, rows := range batch.Others {
			skipped = append(skipped, decode.OtherOptions{Code: code, Rows: rows})
		}
	}
	for _, other := range skipped {
		c, shipped := reference.FindOptional(other.Code)
		if !shipped || strings.EqualFold(other.Code, c.Chapter) || other.Exchange != "" && other.Exchange != c.Exchange {
			continue
		}
		if b.unloaded == nil {
			b.unloaded = map[string]int{}
		}
		b.unloaded[c.Code] += other.Rows
	}
}

// UnloadedRows counts those options, by the name that loads their chapter.
func (b *Book) UnloadedRows() map[string]int { return b.unloaded }

// Unloaded says, in a sentence, which options the inputs have whose chapters
// are shipped but not loaded. It is empty if there are none.
func (b *Book) Unloaded() string {
	codes, rows := slices.Sorted(maps.Keys(b.unloaded)), 0
	for _, n := range b.unloaded {
		rows += n
	}
	if rows == 0 {
		return ""
	}
	return fmt.Sprintf("Not checked: %s of %s; add --chapter %s to check them.", english.Count(rows, "row"), english.List(codes), strings.Join(codes, ","))
}
