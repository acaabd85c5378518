package steps

import (
	"cmp"
	"context"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

var gradeNames = map[reference.Grade]string{reference.Firm: "is checked", reference.Weak: "only warns", reference.NotKnown: "is not checked"}

// sourceSteps cover how far the checker relies on a term, and how it words the
// rules. No other engine is asked about these.
func (w *world) sourceSteps(v vocabulary) {
	v.step(`on {day}, the ([a-z ]+?) (is checked|only warns|is not checked)`, func(day, term, grade string) error {
		return w.aboutProduct(grade, func(read *words, p *reference.Product) string {
			return gradeNames[p.On(read.day(day)).Footing(nativeName(term)).Grade]
		})
	})
	v.step(`the expiry of the {month} (contract|future) (is checked|only warns|is not checked)`, func(month, kind, grade string) error {
		return w.aboutProduct(grade, func(read *words, p *reference.Product) string {
			return gradeNames[expiryOf(p, kind, read.month(month)).Footing.Grade]
		})
	})
	v.step(`the expiry of the {month} (contract|future) is explained as {text}`, func(month, kind, working string) error {
		return w.aboutProduct(working, func(read *words, p *reference.Product) string {
			return strings.Join(expiryOf(p, kind, read.month(month)).Working, " ")
		})
	})
	v.step(`the terms read {text}`, func(expected string) error {
		return w.aboutProduct(expected, func(_ *words, p *reference.Product) string {
			var texts []string
			for _, term := range p.Latest().Stated().Texts() {
				texts = append(texts, term.Key+": "+term.Value)
			}
			return strings.Join(texts, "; ")
		})
	})
	v.step(`the last resolution changes {text}`, func(expected string) error {
		book, err := w.rulebook()
		if err != nil {
			return err
		}
		changes := "no resolution"
		for _, r := range book.Resolutions() {
			changes = r.Changes
		}
		return mismatch(expected, changes)
	})
	v.step(`every finding is {text}, as (?:an|a) (error|warning)`, w.everyFindingIs)
}

func expiryOf(p *reference.Product, kind string, month reference.ContractMonth) reference.Expiry {
	if kind == "future" {
		return p.FutureExpiry(month)
	}
	return p.Contract(month, reference.Facts{}).Expiry
}

// aboutProduct compares a fact about the scenario's product with what is expected.
func (w *world) aboutProduct(expected string, fact func(*words, *reference.Product) string) error {
	book, err := w.rulebook()
	if err != nil {
		return err
	}
	p, err := book.Product(w.question.Product)
	if err != nil {
		return err
	}
	var read words
	actual := fact(&read, p)
	return cmp.Or(read.err, mismatch(expected, actual))
}

// everyFindingIs serves a feed with too many findings to list.
func (w *world) everyFindingIs(ctx context.Context, code, severity string) error {
	r, err := w.check(ctx)
	if err != nil {
		return err
	}
	for _, f := range w.findingsOf(r) {
		if err := mismatch(code+" "+severity, f.Code+" "+string(f.Severity)); err != nil {
			return err
		}
	}
	return mismatch("some findings", english.Choose(len(w.findingsOf(r)) == 0, "none", "some findings"))
}
