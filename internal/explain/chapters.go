package explain

import (
	"cmp"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

// Chapters lists the chapters that are loaded and those that could be, with
// what each can check.
func Chapters(book *reference.Rulebook) (string, error) {
	var t text
	t.line("Loaded")
	for _, p := range book.Products() {
		t.chapter(p)
	}
	var sources reference.Sources
	for _, c := range reference.Optional() {
		if _, err := book.Product(c.Code); err != nil {
			sources.Chapters = append(sources.Chapters, c.File)
		}
	}
	others, err := reference.New(sources)
	if err != nil || sources.Chapters == nil {
		return t.String(), err
	}
	t.line("\nLoad with --chapter CODE, or --chapter all. These rest on specifications, not on a chapter's text.")
	for _, p := range others.Products() {
		t.chapter(p)
	}
	return t.String(), nil
}

// ability is something that a feed can be checked for, and the term that it needs.
type ability struct{ name, term string }

var abilities = []ability{
	{"expiry", "expiry"}, {"expiry", "expiry_business_day"}, {"future's expiry", "underlying_expiry"},
	{"style", "exercise_style"}, {"settlement", "settlement_type"}, {"size", "contract_size"}, {"tick", "tick"},
	{"months", "first_trade_date"}, {"hours", "time_zone"}, {"limits", "price_limits"},
	{"strike grid", "strike_increment"}, {"ladder", "strikes_each_side"},
}

// chapter groups a chapter's abilities by how far they can be relied on.
func (t *text) chapter(p *reference.Product) {
	t.line("  %-9s %-5s %-6s %s", p.Code, english.Choose(p.Chapter == p.Code, "-", p.Chapter), p.Exchange, p.Name+english.Choose(p.Underlying == "", "", ", on "+p.Underlying))
	if codes := weeklyCodes(p); codes != nil {
		t.line("%25scodes: %s", "", strings.Join(codes, ", "))
	}
	rules := p.Latest()
	var labels []string
	groups := map[string][]string{}
	for _, a := range abilities {
		if slices.ContainsFunc(rules.Stated().Texts(), func(term reference.TermText) bool { return term.Key == a.term }) {
			label := reliance(p, a.term)
			groups[label] = append(groups[label], a.name)
			if len(groups[label]) == 1 {
				labels = append(labels, label)
			}
		}
	}
	for _, label := range labels {
		t.line("%25s%s: %s", "", label, strings.Join(groups[label], ", "))
	}
}

// weeklyCodes gives the first and last code of each of a family's weekdays.
func weeklyCodes(p *reference.Product) (spans []string) {
	const weeks = 5
	for codes := range slices.Chunk(p.Weeklies(), weeks) {
		spans = append(spans, codes[0].Code+"-"+codes[weeks-1].Code)
	}
	return spans
}

// reliance says whether a term convicts or warns, and when if it is not current.
func reliance(p *reference.Product, term string) string {
	rules := p.Latest()
	grade := rules.Footing(term).Grade
	weak, period := grade == reference.Weak || term == "strike_increment" && rules.StrikesOnRequest, ""
	for _, c := range p.Citations() {
		if grade == reference.NotKnown && slices.Contains(c.Terms, term) {
			weak, period = cmp.Or(weak, c.Weak), " only "+c.Period()
		}
	}
	return english.Choose(weak, "warns", "checks") + period
}
