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

// skippedOptions is the rows under a code that no chapter has.
type skippedOptions struct {
	rows      int
	exchanges []string
	table     *Table // the first that has them
}

// countSkipped notes the options that a batch leaves out.
func (b *Book) countSkipped(t *Table, batch *decode.Batch) {
	for _, other := range batch.OtherOptions {
		code := strings.ToUpper(strings.TrimSuffix(other.Code, "."))
		if b.skipped == nil {
			b.skipped = map[string]*skippedOptions{}
		}
		if b.skipped[code] == nil {
			b.skipped[code] = &skippedOptions{table: t}
		}
		s := b.skipped[code]
		s.rows += other.Rows
		if !slices.Contains(s.exchanges, other.Exchange) {
			s.exchanges = append(s.exchanges, other.Exchange)
		}
	}
	for _, code := range batch.Unscaled {
		if b.unscaled == nil {
			b.unscaled = map[string]bool{}
		}
		b.unscaled[code] = true
	}
}

// IsUnscaled reports whether a product's rows were left out because their scale is not known.
func (b *Book) IsUnscaled(code string) bool { return b.unscaled[code] }

// UnknownScale says why a product that is unscaled in a file was not compared.
func UnknownScale(file string) string { return "the scale of the strikes in " + file + " is not known" }
