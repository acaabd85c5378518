package conform

import "rulecheck/internal/review/catalog"

// Passed reports whether the example on a line of a clause's file ran and passed.
func (out *Outcome) Passed(c *catalog.Clause, line int) bool {
	result, ran := out.Results[Spot{File: c.File, Line: line}]
	return ran && result.Failure == ""
}

// Count returns how many examples some clauses have, and how many did not pass.
func (out *Outcome) Count(clauses ...*catalog.Clause) (total, failed int) {
	for _, c := range clauses {
		for _, scenario := range c.Scenarios {
			for _, line := range scenario.Lines() {
				total++
				if !out.Passed(c, line) {
					failed++
				}
			}
		}
	}
	return total, failed
}

// Failures counts the examples that did not pass, by the id of their clause.
func (out *Outcome) Failures() map[string]int {
	failures := map[string]int{}
	for _, c := range out.Clauses {
		_, failed := out.Count(c)
		failures[c.ID] += failed
	}
	return failures
}
