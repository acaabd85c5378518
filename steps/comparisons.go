package steps

import (
	"cmp"
	"context"
	"strings"

	"github.com/cucumber/godog"
)

// comparisonSteps give the feed something to be compared with.
func (w *world) comparisonSteps(v vocabulary) {
	v.step(`the previous delivery listed:`, func(table *godog.Table) error { return w.writeTable("previous.csv", table) })
	v.step(`another listing has:`, func(table *godog.Table) error { return w.writeTable("against.csv", table) })
	v.step(`the check is refused with {text}`, func(ctx context.Context, expected string) error {
		_, err := w.check(ctx)
		if err == nil {
			return mismatch(expected, "a report")
		}
		if !strings.Contains(err.Error(), expected) {
			return mismatch(expected, err.Error())
		}
		return nil
	})
	v.step(`the comparison leaves something out, because {text}`, func(ctx context.Context, expected string) error {
		r, err := w.check(ctx)
		if err != nil {
			return err
		}
		var reasons []string
		for _, e := range r.Evidence {
			for _, gap := range e.NotCovered {
				reasons = append(reasons, gap.Reason)
			}
		}
		if all := strings.Join(reasons, "; "); !strings.Contains(all, expected) {
			return mismatch(expected, cmp.Or(all, "nothing left out"))
		}
		return nil
	})
}
