// Package steps gives the features' sentences their meaning. The steps hold no
// rule: they put questions to an engine, or run the checker, and compare.
// docs/reference/features.md lists the vocabulary.
//
// To run the features against a listing engine of your own, implement [Engine]
// and pass it to [Register], as the example does.
package steps

import (
	"context"
	"errors"
	"regexp"
	"strings"
	"sync"

	"github.com/cucumber/godog"

	"rulecheck/reports"
)

// Setup is what scenarios run against.
type Setup struct {
	Engine Engine
	// Reference supplies the checker's rules, and may be nil. Unless it is also
	// the Engine, scenarios about feeds are skipped: they do not examine that engine.
	Reference *Reference
	// Skipped hears why a scenario is skipped, with nil for a feed scenario.
	// It may be nil.
	Skipped func(why *UnsupportedError)
}

// world is the state of one scenario.
type world struct {
	Setup
	clause   string
	question Question // the facts that Given steps have set
	files    map[string]string
	report   *reports.Report
}

// Register defines the steps for one scenario.
func Register(scenario *godog.ScenarioContext, setup Setup) {
	w := &world{Setup: setup, files: map[string]string{}}
	scenario.Before(func(ctx context.Context, s *godog.Scenario) (context.Context, error) {
		for _, tag := range s.Tags {
			if strings.Contains(tag.Name, ".") {
				w.clause = tag.Name[1:]
			}
		}
		return ctx, ctx.Err()
	})
	v := vocabulary{scenario}
	w.ruleSteps(v)
	w.dateSteps(v)
	w.strikeSteps(v)
	w.termSteps(v)
	w.sourceSteps(v)
	w.weeklySteps(v)
	w.feedSteps(v)
	w.comparisonSteps(v)
	w.findingSteps(v)
}

type vocabulary struct{ *godog.ScenarioContext }

var (
	placeholders = strings.NewReplacer(
		"{day}", `((?:[A-Z][a-z]+day )?\d\d? [A-Z][a-z]+ \d{4})`,
		"{month}", `([A-Z][a-z]+ \d{4})`,
		"{price}", `(-?[\d.,]+)`,
		"{text}", `"(.*)"`,
	)
	compiled sync.Map // godog would compile each pattern again for every scenario
)

// step defines a sentence. godog takes a handler of any signature.
func (v vocabulary) step(pattern string, handler any) {
	expression, ok := compiled.Load(pattern)
	if !ok {
		expression = regexp.MustCompile("^" + placeholders.Replace(pattern) + "$")
		compiled.Store(pattern, expression)
	}
	v.Step(expression, handler)
}

// ask completes the scenario's question and puts it to the engine.
func (w *world) ask(ctx context.Context, ask Ask, complete func(*Question)) (Answer, error) {
	q := w.question
	q.Ask = ask
	complete(&q)
	asked := w.Engine
	if w.examinesReference() {
		asked = w.reference()
	}
	if asked == nil {
		return Answer{}, errors.New("the Setup has no Engine; give your own, or the one that NewReference returns")
	}
	answer, err := asked.Ask(ctx, q)
	if unsupported, ok := errors.AsType[*UnsupportedError](err); ok {
		return answer, w.skip(unsupported)
	}
	return answer, err
}

func (w *world) examinesReference() bool { return w.Engine == Engine(w.Reference) }

// requireChecker skips a scenario about the checker when another engine is examined.
func (w *world) requireChecker() error {
	if w.examinesReference() {
		return nil
	}
	return w.skip(nil)
}

func (w *world) skip(why *UnsupportedError) error {
	if w.Skipped != nil {
		w.Skipped(why)
	}
	return godog.ErrSkip
}
