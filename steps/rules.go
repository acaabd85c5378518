package steps

import (
	"fmt"
	"strings"

	"github.com/cucumber/godog"

	"rulecheck/reference"
)

// ruleSteps set the product, and the resolutions and files that change its rules.
func (w *world) ruleSteps(v vocabulary) {
	v.step(`the (\w+) option`, func(code string) { w.question.Product = code })
	v.step(`a resolution from {day} sets:`, func(day string, table *godog.Table) error {
		return w.resolve(day, func(_ *words, r *Resolution) {
			r.Terms = map[string]string{}
			for _, row := range table.Rows {
				r.Terms[nativeName(row.Cells[0].Value)] = row.Cells[len(row.Cells)-1].Value
			}
		})
	})
	v.step(`a resolution from {day} lists (.+)`, func(day, months string) error {
		return w.resolve(day, func(read *words, r *Resolution) {
			for month := range strings.SplitSeq(strings.Replace(months, " and ", ", ", 1), ", ") {
				r.ListedMonths = append(r.ListedMonths, read.month(month))
			}
		})
	})
	v.step(`a resolution from {day} (opens|expires) the {month} contract on {day}`, func(day, verb, month, on string) error {
		return w.resolve(day, func(read *words, r *Resolution) {
			r.Contracts = []Contract{{Month: read.month(month), Expiry: read.day(on)}}
			if c := &r.Contracts[0]; verb == "opens" {
				c.FirstDay, c.Expiry = c.Expiry, 0
			}
		})
	})
	v.step(`the exchange (closes|opens) specially on {day}`, func(verb, day string) error {
		var read words
		days := &w.question.Holidays
		if verb == "opens" {
			days = &w.question.BusinessDays
		}
		*days = append(*days, read.day(day))
		return read.err
	})
	v.step(`this (chapter|resolutions|calendar|profile) file:`, func(kind string, text *godog.DocString) error {
		w.files[kind+".yaml"] = text.Content
		return w.requireChecker()
	})
	v.step(`the rules are refused with {text}`, func(message string) error {
		if err := w.requireChecker(); err != nil {
			return err
		}
		if _, err := w.rulebook(); err == nil || !strings.Contains(err.Error(), message) {
			return mismatch(fmt.Sprintf("a refusal with %q", message), fmt.Sprint(err))
		}
		return nil
	})
}

func (w *world) resolve(day string, fill func(*words, *Resolution)) error {
	var read words
	r := Resolution{Product: w.question.Product, Effective: read.day(day), Source: "a made-up notice"}
	fill(&read, &r)
	w.question.Resolutions = append(w.question.Resolutions, r)
	return read.err
}

// reference returns the reference with the scenario's rule files added.
func (w *world) reference() *Reference {
	var more reference.Sources
	for name, files := range map[string]*[]reference.File{"chapter.yaml": &more.Chapters, "resolutions.yaml": &more.Resolutions, "calendar.yaml": &more.Calendars} {
		if text, ok := w.files[name]; ok {
			*files = []reference.File{{Name: name, Data: []byte(text)}}
		}
	}
	return w.Reference.with(more)
}

// rulebook returns the scenario's rules, for the checker.
func (w *world) rulebook() (*reference.Rulebook, error) {
	if err := w.requireChecker(); err != nil {
		return nil, err
	}
	return w.reference().Rulebook(w.question.Amendments)
}
