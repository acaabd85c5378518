package reference

import (
	"cmp"
	"fmt"
	"reflect"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/exact"
)

// TermText is a term's key and its value as a reader would have it.
type TermText struct{ Key, Value string }

// Texts lists the terms that r has, with the expiry rules and tiers in words.
func (r *Rules) Texts() []TermText {
	return append(r.textsUnlike(&Rules{product: &Product{}}), r.monthTexts()...)
}

// textsUnlike gives r's value of each term on which it differs from other.
func (r *Rules) textsUnlike(other *Rules) (texts []TermText) {
	add := func(key, own, others string) {
		if own != others {
			texts = append(texts, TermText{key, cmp.Or(own, "none")})
		}
	}
	add("expiry", r.optionRule.String(), other.optionRule.String())
	add("weekdays", r.product.weekdaysText(), other.product.weekdaysText())
	add("not_listed", r.product.omissionsText(), other.product.omissionsText())
	add("monthly_expiry", r.product.monthlyRule.String(), other.product.monthlyRule.String())
	add("underlying_expiry", r.futureRule.String(), other.futureRule.String())
	add("published_dates", r.product.publishedText(), other.product.publishedText())
	add("underlying_cycle", joined(r.product.cycle), joined(other.product.cycle))
	for _, key := range termKeys {
		if own, others := r.field(key), other.field(key); !own.Equal(others) {
			add(key.Name, termText(own), termText(others))
		}
	}
	add("tiers", r.tiersText(), other.tiersText())
	return texts
}

func joined[T int | ContractMonth](items []T) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(items), "[]"), " ", ", ")
}

func (p *Product) publishedText() string {
	var parts []string
	for _, one := range p.published {
		doubt := english.Choose(one.Weak, " (weak)", "")
		if one.Expiry != 0 {
			parts = append(parts, fmt.Sprintf("option %s on %s%s", one.Month, one.Expiry, doubt))
		}
		if one.UnderlyingExpiry != 0 {
			parts = append(parts, fmt.Sprintf("future %s on %s%s", one.Month, one.UnderlyingExpiry, doubt))
		}
	}
	return strings.Join(parts, ", ")
}

func (r *Rules) tiersText() string {
	var parts []string
	for _, tier := range r.tiers {
		parts = append(parts, fmt.Sprintf("%d at %s", tier.Strikes, exact.Dollars(tier.Increment)))
	}
	return strings.Join(parts, ", then ")
}

// changes says how an amendment turned the rules before it into r.
func (r *Rules) changes(before *Rules, a amendment) string {
	var parts []string
	old := before.textsUnlike(r)
	for i, term := range r.textsUnlike(before) {
		parts = append(parts, fmt.Sprintf("%s from %s to %s", strings.ReplaceAll(term.Key, "_", " "), old[i].Value, term.Value))
	}
	if a.ListedMonths != nil {
		parts = append(parts, "lists only "+cmp.Or(joined(a.ListedMonths), "no month"))
	}
	for _, facts := range a.Contracts {
		fixed := r.fixed(facts.Month)
		if facts.Expiry != 0 {
			parts = append(parts, fmt.Sprintf("the expiry of %s from %s to %s", facts.Month, cmp.Or(before.expiry(facts.Month, Facts{}).Day.String(), "none"), facts.Expiry)+fixed.option.caveat())
		}
		if facts.UnderlyingExpiry != 0 {
			parts = append(parts, fmt.Sprintf("ends the future of %s on %s", facts.Month, facts.UnderlyingExpiry)+fixed.future.caveat())
		}
		if facts.FirstDay != 0 {
			parts = append(parts, fmt.Sprintf("opens %s on %s", facts.Month, facts.FirstDay))
		}
	}
	return cmp.Or(strings.Join(parts, "; "), "nothing")
}

func (f fixedDay) caveat() string {
	return english.Choose(f.tooLate != 0, " (too late to apply, by R23)", "")
}

func termText(value reflect.Value) string {
	if value.IsZero() {
		return ""
	}
	if price, ok := reflect.TypeAssert[decimal.Decimal](value); ok && !price.IsInteger() {
		return exact.Dollars(price)
	}
	return fmt.Sprint(value)
}
