package finding

import (
	"fmt"
	"strings"

	"rulecheck/reference"
	"rulecheck/reports"
)

var titles = map[reference.Topic]string{
	reference.TopicExpiry:           "Expiry",
	reference.TopicUnderlyingExpiry: "Underlying's expiry",
	reference.TopicType:             "Type of option",
	reference.TopicValue:            "Size and cash value",
	reference.TopicMonths:           "Trading months",
	reference.TopicHours:            "Hours",
	reference.TopicFirstStrikes:     "First-day strikes",
	reference.TopicStrikes:          "Later strikes",
	reference.TopicResolutions:      "Strikes by resolution",
	reference.TopicPrices:           "Prices",
	reference.TopicLimits:           "No price limits",
}

// Title names a topic for a reader.
func Title(topic reference.Topic) string { return titles[topic] }

// Covers reports whether a name is that of a clause or of its rule, in any case.
func Covers(name, clause string) bool {
	rule, _, _ := strings.Cut(clause, "(")
	return strings.EqualFold(name, clause) || strings.EqualFold(name, rule)
}

// Select returns the clauses that a name covers: a clause, a rule, a chapter
// or a product, in any case.
func Select(book *reference.Rulebook, name string) ([]string, error) {
	prefix, rule, _ := strings.Cut(name, ".")
	p, err := book.Product(prefix)
	if err != nil {
		return nil, err
	}
	var all, found []string
	for _, topic := range p.Topics() {
		id := p.Clause(topic)
		all = append(all, id)
		if rule == "" || Covers(p.Chapter+"."+rule, id) {
			found = append(found, id)
		}
	}
	if found == nil {
		return nil, fmt.Errorf("%q is not a clause; chapter %s has %s", name, p.Chapter, strings.Join(all, ", "))
	}
	return found, nil
}

// requirement is a clause that must be checked in full.
type requirement struct {
	clause string
	byName bool // it was named itself, and not through its rule or chapter
}

func resolveRequired(book *reference.Rulebook, names []string) (all []requirement, err error) {
	for _, name := range names {
		found, err := Select(book, name)
		if err != nil {
			return nil, fmt.Errorf("--require: %w", err)
		}
		_, rule, _ := strings.Cut(name, ".")
		for _, clause := range found {
			_, own, _ := strings.Cut(clause, ".")
			all = append(all, requirement{clause, strings.EqualFold(rule, own)})
		}
	}
	return all, nil
}

func (r requirement) unmetBy(c *reports.Clause) bool {
	return c.Clause == r.clause && !InFull(c) && (r.byName || !c.Inapplicable)
}

// InFull reports whether every row in a clause's scope was checked, and there was one.
func InFull(c *reports.Clause) bool { return c.Rows > 0 && !c.Partial }
