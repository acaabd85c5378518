package judge

import (
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
)

func (c *comparison) oneChain(ours, theirs *book.Chain) {
	c.compareTerms(ours, theirs)
	c.comparePrices(ours, theirs)
	if hasTwoWeeklies(ours, theirs) {
		c.account.NotCovered(c.name(), ours.Rows, twoWeeklies)
	}
	if !ours.HasStrikeColumn() || !theirs.HasStrikeColumn() {
		if ours.HasStrikeColumn() != theirs.HasStrikeColumn() {
			c.account.NotCovered(c.name(), ours.Rows, onlyMonths)
		}
		return
	}
	if ours.HasSides() != theirs.HasSides() {
		c.account.NotCovered(c.name(), ours.Rows, onlyStrikes)
	}
	if ours.TradedOnly {
		c.account.NotCovered(c.name(), ours.Rows, feedIsTraded)
	} else {
		c.note(optionMissing, ours, theirs, c.missingOptions(ours, theirs))
	}
	if theirs.TradedOnly {
		c.account.NotCovered(c.name(), ours.Rows, otherIsTraded)
	} else {
		c.note(optionExtra, ours, theirs, c.extraOptions(ours, theirs))
	}
}

func (c *comparison) note(code *finding.Code, ours, theirs *book.Chain, findings int) {
	if findings > 0 {
		c.differences = append(c.differences, Difference{Code: code, Ours: ours, Theirs: theirs, Findings: findings})
	}
}

func (c *comparison) missingOptions(ours, theirs *book.Chain) (findings int) {
	for side := range book.Sides {
		var allowed, forbidden []*book.Value
		for _, strike := range theirs.NotIn(ours, side) {
			if c.product != nil && isForbidden(c.product.RulesFor(ours.Day, ours.Series.Month, 0), strike) {
				forbidden = append(forbidden, strike)
			} else {
				allowed = append(allowed, strike)
			}
		}
		if allowed != nil {
			f, words := c.missing(ours.Series.Month, ours.Day, ours.First, false)
			findings += addOptions(f, theirs, ours, side, allowed, c.to, words)
		}
		if forbidden != nil {
			f, words := c.missing(ours.Series.Month, ours.Day, ours.First, true)
			findings += addOptions(f, theirs, nil, side, forbidden, c.to, words)
		}
	}
	return findings
}

func (c *comparison) extraOptions(ours, theirs *book.Chain) (findings int) {
	for side := range book.Sides {
		strikes := ours.NotIn(theirs, side)
		if strikes == nil {
			continue
		}
		f, words := c.extra(ours.Series.Month, ours.Day, ours.First)
		if c.product == nil {
			f.OwnRow = true
		} else if l := c.product.Month(f.Month).On(f.Day); l != nil {
			f.OwnRow, f.At = true, l.First
		}
		findings += addOptions(f, ours, theirs, side, strikes, c.to, words)
	}
	return findings
}
