package judge

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	termDiffers = finding.Declare(finding.Code{
		Name: "term-differs", Severity: reports.Error, Title: "A term differs from the other listing's", Evidence: finding.Against,
		Explanation: "The feed and the listing given with --against disagree on the expiry of a month, or on another of its terms. The finding says which file agrees with the rules. If the feed does, the finding is only a warning.",
		Remedy:      "Ask whoever made the wrong file to correct it. If the rules do not say which file is right, ask the exchange.",
	})
	PriceDiffers = finding.Declare(finding.Code{
		Name: "price-differs", Severity: reports.Warning, Title: "Prices differ from the other listing's", Evidence: finding.Against,
		Explanation: "The feed and the listing given with --against have different prices for some options of a month, or for the underlying future. No rule says which price is right, so this finding is a warning.",
		Remedy:      "Check that both files give final settlement prices, and not last trades or preliminary prices.",
	})
)

// ruling is what the rule says of a term on which two listings differ.
type ruling struct {
	sentence  string
	backsFeed bool
}

// termDifference is one disagreement about a month, on all the days that have it.
type termDifference struct {
	termDispute
	first, other *book.Chain // of the feed and of the other listing, on the first such day
	days         []reference.Date
}

// DisputedTerm is a term as the feed and another listing state it.
type DisputedTerm struct {
	Column       book.Column
	Ours, Theirs string
}

type termDispute struct {
	series *book.Series
	DisputedTerm
	ruling
}

// compareTerms notes each term that the feed states, and the other listing states otherwise.
func (c *comparison) compareTerms(ours, theirs *book.Chain) {
	for _, column := range book.ComparedTerms {
		for _, stated := range ours.Terms {
			value := stated[column]
			other := contradicts(theirs, column, value)
			if other == nil {
				continue
			}
			if decision, differs := c.rule(ours, column, value, other); differs {
				c.noteTerm(termDispute{ours.Series, DisputedTerm{column, value.Text, other.Text}, decision}, ours, theirs)
			}
		}
	}
	c.compareUnderlyingMonths(ours, theirs)
}

// compareUnderlyingMonths notes an option that the two files put on different
// months of its future, however each spells the future's name.
func (c *comparison) compareUnderlyingMonths(ours, theirs *book.Chain) {
	for _, month := range ours.UnderlyingMonths {
		if theirs.UnderlyingMonths == nil || slices.Contains(theirs.UnderlyingMonths, month) {
			continue
		}
		other := slices.Min(theirs.UnderlyingMonths)
		decision := decide(reference.Unknown, reference.Unknown, "")
		if c.product != nil {
			expected := c.product.UnderlyingMonth(ours.Series.Month)
			contract := c.product.Month(ours.Series.Month).Contract
			decision = decide(allowedIf(contract.AcceptsUnderlyingMonth(month)), allowedIf(contract.AcceptsUnderlyingMonth(other)), expected.String())
		}
		disputed := DisputedTerm{book.Underlying, "the future of " + month.String(), "the future of " + other.String()}
		c.noteTerm(termDispute{ours.Series, disputed, decision}, ours, theirs)
	}
}

// contradicts returns what a chain states for a term, unless it is silent or
// some of its rows agree with a value. The value may be nil.
func contradicts(chain *book.Chain, column book.Column, value *book.Value) (other *book.Value) {
	if value == nil {
		return nil
	}
	for _, stated := range chain.Terms {
		switch v := stated[column]; {
		case v == nil:
		case v.Hash == value.Hash || strings.EqualFold(v.Text, value.Text):
			return nil
		case other == nil || v.Text < other.Text: // So the choice does not depend on the order of the rows.
			other = v
		}
	}
	return other
}

// rule decides between two values of a term. They do not differ if they may be
// two spellings of one name.
func (c *comparison) rule(chain *book.Chain, column book.Column, ours, theirs *book.Value) (decision ruling, differs bool) {
	forOurs, forTheirs, expected := c.ask(chain, column, ours, theirs)
	isName := column == book.Unit || column == book.Underlying
	return decide(forOurs, forTheirs, expected), !isName || forOurs != forTheirs
}

func decide(forOurs, forTheirs reference.Verdict, expected string) ruling {
	switch {
	case forOurs == reference.Allowed && forTheirs == reference.Allowed:
		return ruling{"The rule allows either.", true}
	case forOurs == reference.Allowed:
		return ruling{"The rule backs the feed.", true}
	case forTheirs == reference.Allowed:
		return ruling{"The rule backs the other listing.", false}
	case forOurs == reference.Forbidden:
		return ruling{"The rule backs neither; it gives " + expected + ".", false}
	}
	return ruling{"No rule that is loaded decides between them.", false}
}

// ask puts both values to the rule. A last day that only the feed gives for the
// underlying is left out, since it would let the feed vouch for its own expiry.
func (c *comparison) ask(chain *book.Chain, column book.Column, ours, theirs *book.Value) (forOurs, forTheirs reference.Verdict, expected string) {
	if c.product == nil {
		return reference.Unknown, reference.Unknown, ""
	}
	m := c.product.Month(chain.Series.Month)
	if column == book.Expiry && restsOnOwnWord(m) {
		return reference.Unknown, reference.Unknown, ""
	}
	if column == book.UnderlyingExpiry {
		last := futureExpiry(c.product, c.product.UnderlyingMonth(m.ID))
		if last.Day == 0 {
			return reference.Unknown, reference.Unknown, ""
		}
		return allowedIf(last.Accepts(ours.Date)), allowedIf(last.Accepts(theirs.Date)), last.Day.String()
	}
	t := &terms[slices.IndexFunc(terms, func(t term) bool { return t.column == column })]
	rules, statement := c.product.RulesFor(chain.Day, m.ID, 0), &book.Statement{}
	statement.Days.Add(chain.Day)
	verdict := func(v *book.Value) reference.Verdict {
		return rules.Ask(func(r *reference.Rules) reference.Verdict { return t.judge(&subject{r, m, statement}, v) })
	}
	return verdict(ours), verdict(theirs), t.expected(&subject{rules.Rules, m, statement})
}

func (c *comparison) noteTerm(dispute termDispute, chain, other *book.Chain) {
	d := c.disputes[dispute]
	if d == nil {
		d = &termDifference{termDispute: dispute, first: chain, other: other}
		c.disputes[dispute], c.terms = d, append(c.terms, d)
	}
	if chain.Day != 0 && !slices.Contains(d.days, chain.Day) {
		d.days = append(d.days, chain.Day)
	}
}

// reportTerms reports each disagreement once, however many days repeat it.
func (c *comparison) reportTerms() {
	for _, d := range c.terms {
		f := c.fault(termDiffers, d.series.Month, 0, d.first.First)
		f.Field, f.Actual, f.Days, f.Mild = d.Column.String(), d.Ours, d.days, d.backsFeed
		c.to.Say(f, d.Theirs, fmt.Sprintf("%s is %s in the feed, and %s in %s", d.Column, d.Ours, d.Theirs, c.other.Name), d.sentence)
		c.differences = append(c.differences, Difference{Code: termDiffers, Ours: d.first, Theirs: d.other, Findings: 1, Term: &d.DisputedTerm})
	}
}

// comparePrices gives one finding for all of a month's prices, and one for its underlying's.
func (c *comparison) comparePrices(ours, theirs *book.Chain) {
	if ours.ComparableSettles(theirs) && ours.Settle.Hash != theirs.Settle.Hash {
		f := c.fault(PriceDiffers, ours.Series.Month, ours.Day, ours.First)
		f.Field, f.Actual = book.UnderlyingSettle.String(), ours.Settle.Text
		c.to.Say(f, theirs.Settle.Text, fmt.Sprintf("underlying_settle is %s in the feed, and %s in %s", ours.Settle, theirs.Settle, c.other.Name))
	}
	compared, different := ours.ComparePrices(theirs)
	if different == 0 {
		return
	}
	f := c.fault(PriceDiffers, ours.Series.Month, ours.Day, ours.First)
	f.Field, f.Actual = book.Price.String(), "other prices"
	c.to.Add(f, func() finding.Words {
		return finding.Words{
			Expected: "the prices in " + c.other.Name,
			Message:  fmt.Sprintf("the prices in %s differ from the feed's for %s of %s", c.other.Name, english.Number(different), english.Count(compared, "option")),
			Working:  firstPriceDifference(ours, theirs),
		}
	})
	c.note(PriceDiffers, ours, theirs, 1)
}

func firstPriceDifference(ours, theirs *book.Chain) []string {
	for side, noun := range sideNames {
		for _, strike := range ours.Strikes(side) {
			here, there := ours.Price(side, strike), theirs.Price(side, strike)
			if here != nil && there != nil && here.Hash != there.Hash {
				return []string{fmt.Sprintf("The first is the %s %s, at %s in the feed and %s there.", strike, noun, here, there)}
			}
		}
	}
	return nil
}
