package catalog

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// Term is a value that the checker judges by, under the key that its chapter's file gives it.
type Term struct {
	Key, Value string
	Source     string         // with the dates that it vouches for; empty if the chapter cites none
	Since      reference.Date // of the resolution that set it; zero for the chapter's own
}

// meanings explains the terms that are not fields of reference.Terms. A key that
// ends in " of" is followed by a contract month.
var meanings = map[string]string{
	"expiry":            "The steps that give the option's last day of trading.",
	"underlying_expiry": "The steps that give the last day of the underlying future.",
	"monthly_expiry":    "The steps that give the monthly option's last day, which decides the future that a weekly is on.",
	"weekdays":          "The codes of each weekday's weeklies, and when they began to trade.",
	"not_listed":        "The days on which no weekly is listed, and how certain that is.",
	"published_dates":   "Last days that the exchange published, where they differ from what the rule gives.",
	"underlying_cycle":  "The months of the year whose futures have options. An option is on its own month's future, or else on the next of these.",
	"tiers":             "The runs of more widely spaced strikes that are required beyond the band.",
	"listed_months":     "The only contract months that a resolution lists.",

	"expiry of":            "The last day that a resolution fixes for this month's option.",
	"underlying_expiry of": "The last day that a resolution fixes for this month's future.",
	"first_trade_date of":  "The first day of trading that a resolution fixes for this month.",
}

// Meaning explains the term.
func (t Term) Meaning() string {
	for _, key := range yamlfile.Keys(reflect.TypeFor[reference.Terms]()) {
		if key.Name == t.Key {
			return key.Field.Tag.Get("doc")
		}
	}
	name, _, isOfMonth := strings.Cut(t.Key, " of ")
	if isOfMonth {
		return meanings[name+" of"]
	}
	return meanings[name]
}

// topicsOf says which clauses a term bears on, by a word in its key. The first
// match counts, and a term with none bears on every clause of its chapter.
var topicsOf = []struct {
	words  []string
	topics []reference.Topic
}{
	{[]string{"first_trade_date of"}, []reference.Topic{reference.TopicMonths, reference.TopicFirstStrikes}},
	{[]string{"new_strikes"}, []reference.Topic{reference.TopicStrikes, reference.TopicResolutions}},
	{[]string{"first_day"}, []reference.Topic{reference.TopicFirstStrikes, reference.TopicResolutions}},
	{[]string{"each_side"}, []reference.Topic{reference.TopicStrikes}},
	{[]string{"strike", "wing", "tiers", "positive", "far_month"}, []reference.Topic{reference.TopicFirstStrikes, reference.TopicStrikes, reference.TopicResolutions}},
	{[]string{"underlying_expiry", "published", "cycle", "months_ahead"}, []reference.Topic{reference.TopicExpiry, reference.TopicUnderlyingExpiry, reference.TopicType}},
	{[]string{"listed_months"}, []reference.Topic{reference.TopicMonths}},
	{[]string{"expiry"}, []reference.Topic{reference.TopicExpiry}},
	{[]string{"exercise"}, []reference.Topic{reference.TopicType, reference.TopicExpiry}},
	{[]string{"settlement"}, []reference.Topic{reference.TopicType}},
	{[]string{"size"}, []reference.Topic{reference.TopicValue}},
	{[]string{"unit"}, []reference.Topic{reference.TopicValue, reference.TopicPrices}},
	{[]string{"first_"}, []reference.Topic{reference.TopicMonths}},
	{[]string{"zone", "floor", "clearport"}, []reference.Topic{reference.TopicHours}},
	{[]string{"limits"}, []reference.Topic{reference.TopicLimits}},
	{[]string{"tick", "cabinet"}, []reference.Topic{reference.TopicPrices}},
}

func bearsOn(p *reference.Product, key, clause string) bool {
	for _, t := range topicsOf {
		if !slices.ContainsFunc(t.words, func(word string) bool { return strings.Contains(key, word) }) {
			continue
		}
		// A term whose topics the chapter has no clause for must still be covered by some clause.
		if slices.ContainsFunc(t.topics, func(topic reference.Topic) bool { return p.Clause(topic) != "" }) {
			return slices.ContainsFunc(t.topics, func(topic reference.Topic) bool { return p.Clause(topic) == clause })
		}
		break
	}
	return true
}

// Terms lists the terms that bear on a clause, or on the whole chapter if it is
// empty: the chapter's own, then each change that a resolution made to them.
func Terms(p *reference.Product, clause string) (terms []Term) {
	var history []*reference.Rules
	for r := p.Latest(); r != nil; r = r.Earlier {
		history = append(history, r)
	}
	var earlier []reference.TermText
	for _, r := range slices.Backward(history) {
		stated := r.Stated().Texts()
		changed := slices.DeleteFunc(slices.Clone(stated), func(t reference.TermText) bool { return slices.Contains(earlier, t) })
		for _, old := range earlier {
			if !slices.ContainsFunc(stated, func(t reference.TermText) bool { return t.Key == old.Key }) {
				changed = append(changed, reference.TermText{Key: old.Key, Value: "none"})
			}
		}
		for _, t := range changed {
			if clause == "" || bearsOn(p, t.Key, clause) {
				terms = append(terms, Term{t.Key, t.Value, source(p, t.Key, r.Since), r.Since})
			}
		}
		earlier = stated
	}
	return terms
}

func source(p *reference.Product, key string, since reference.Date) string {
	if since != 0 {
		return "a resolution from " + since.String()
	}
	for _, c := range p.Citations() {
		if slices.Contains(c.Terms, key) {
			return fmt.Sprintf("%s; known %s%s", c.Source, c.Period(), english.Choose(c.Weak, "; a weak source, so it only warns", ""))
		}
	}
	return ""
}

// Identity names the option whose rows a chapter's clauses judge.
func Identity(p *reference.Product) string {
	codes := func(code string, aliases []string) string {
		return strings.Join(slices.Insert(aliases, 0, code), " or ")
	}
	return strings.TrimSpace(fmt.Sprintf("%s %s, on %s", p.Exchange, codes(p.Code, p.Aliases()), codes(cmp.Or(p.Underlying, "no named underlying"), p.UnderlyingAliases())))
}
