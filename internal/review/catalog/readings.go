package catalog

import (
	"slices"
	"strings"

	"rulecheck/internal/readings"
	"rulecheck/reports"
)

// Relied returns the readings that a clause is tagged with, each cut to the parts
// that bear on its chapter, and then any paragraph that claims to quote a reading
// but is none of those.
func (c *Clause) Relied() (relied []reports.Reading, misquoted []string) {
	misquoted = slices.Clone(c.Quoted)
	for _, id := range c.Readings {
		if r, ok := readings.For(c.Chapter(), id); ok {
			relied = append(relied, r)
			misquoted = slices.DeleteFunc(misquoted, func(text string) bool { return text == Quote(r) })
		}
	}
	return relied, misquoted
}

// Quote gives a reading as a feature quotes it.
func Quote(r reports.Reading) string {
	return strings.Join(strings.Fields("Reading "+r.ID+", "+r.Title+": "+r.Text), " ")
}
