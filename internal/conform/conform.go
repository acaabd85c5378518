// Package conform runs the features against an engine and reports by clause.
package conform

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cucumber/godog"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/review/catalog"
	"rulecheck/reference"
	"rulecheck/steps"
)

// Options say what to run, and against what.
type Options struct {
	Files     []catalog.File
	Only      []string // chapters, rules or clauses; none means all
	Require   []string // those of which every scenario that asks the engine must be answered
	Reference *steps.Reference
	Program   steps.Engine // nil to examine the reference
}

// Spot is the file and line of a scenario, or of a row of examples.
type Spot struct {
	File string
	Line int
}

// Result is the outcome of one scenario. With no other field set, it passed.
type Result struct {
	Name    string
	Step    string // that failed
	Failure string
	Skipped string // why the engine did not answer
	Feed    bool   // skipped because it examines the checker
}

// Outcome is the outcome of a run.
type Outcome struct {
	Clauses  []*catalog.Clause
	Results  map[Spot]Result
	Cucumber []byte // godog's Cucumber JSON

	files    []catalog.File
	require  []string
	required [][]*catalog.Clause // for each name in require
}

// Run runs the scenarios in strict mode: an undefined step fails.
func Run(ctx context.Context, o Options) (*Outcome, error) {
	book, err := o.Reference.Rulebook(steps.Amendments{})
	if err != nil {
		return nil, err
	}
	all := catalog.Clauses(o.Files)
	out := &Outcome{Results: map[Spot]Result{}, require: o.Require}
	if out.Clauses, err = choose(all, o.Only, book); err != nil {
		return nil, err
	}
	for _, name := range o.Require {
		clauses, err := choose(all, []string{name}, book)
		if err != nil {
			return nil, fmt.Errorf("--require: %w", err)
		}
		out.required = append(out.required, clauses)
	}
	var cucumber bytes.Buffer
	options := &godog.Options{Strict: true, NoColors: true, Format: "cucumber", Output: &cucumber, DefaultContext: ctx}
	for _, f := range o.Files {
		if slices.ContainsFunc(f.Clauses, func(c *catalog.Clause) bool { return slices.Contains(out.Clauses, c) }) {
			out.files = append(out.files, f)
			options.FeatureContents = append(options.FeatureContents, godog.Feature{Name: f.Name, Contents: []byte(f.Text)})
		}
	}
	var tags []string
	for _, c := range out.Clauses {
		tags = append(tags, "@"+c.ID)
	}
	options.Tags = strings.Join(tags, ",")
	status := godog.TestSuite{Options: options, ScenarioInitializer: func(s *godog.ScenarioContext) { out.watch(s, o) }}.Run()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if status > 1 || len(out.Results) == 0 {
		return nil, errors.New("no scenario was run; check the feature files")
	}
	out.Cucumber = cucumber.Bytes()
	return out, nil
}

// watch registers the steps of one scenario, and records its result.
func (out *Outcome) watch(s *godog.ScenarioContext, o Options) {
	var result Result
	setup := steps.Setup{Engine: o.Program, Reference: o.Reference, Skipped: func(why *steps.UnsupportedError) {
		result.Feed = why == nil
		if why != nil {
			result.Skipped = why.Reason
		}
	}}
	if o.Program == nil {
		setup.Engine = o.Reference
	}
	steps.Register(s, setup)
	var spot Spot
	s.Before(func(ctx context.Context, scenario *godog.Scenario) (context.Context, error) {
		spot, result.Name = Spot{scenario.Uri, int(scenario.Location.Line)}, scenario.Name
		return ctx, nil
	})
	s.StepContext().After(func(ctx context.Context, step *godog.Step, status godog.StepResultStatus, err error) (context.Context, error) {
		if status != godog.StepPassed && status != godog.StepSkipped && !errors.Is(err, godog.ErrSkip) && result.Failure == "" {
			result.Step, result.Failure = step.Text, "the step is not in the vocabulary, which docs/reference/features.md lists"
			if status != godog.StepUndefined {
				result.Failure = fmt.Sprint(err)
			}
		}
		out.Results[spot] = result
		return ctx, nil
	})
}

func choose(all []*catalog.Clause, names []string, book *reference.Rulebook) ([]*catalog.Clause, error) {
	if len(all) == 0 {
		return nil, errors.New("there are no .feature files with scenarios; check the folder")
	}
	wanted := map[*catalog.Clause]bool{}
	for _, name := range names {
		chapter, rule, dotted := strings.Cut(name, ".")
		if p, err := book.Product(chapter); err == nil {
			chapter = p.Chapter
		}
		found := false
		for _, c := range all {
			if strings.EqualFold(c.Chapter(), chapter) && (!dotted || finding.Covers(chapter+"."+rule, c.ID)) {
				wanted[c], found = true, true
			}
		}
		if c, optional := reference.FindOptional(chapter); !found && optional && !slices.ContainsFunc(all, func(have *catalog.Clause) bool { return have.Chapter() == c.Chapter }) {
			return nil, fmt.Errorf("no feature is tagged %q until its chapter is loaded; add --chapter %s", name, c.Code)
		} else if !found {
			return nil, fmt.Errorf("no feature is tagged %q; name a chapter such as 902A, or a clause such as 902A.05(B)", name)
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(c *catalog.Clause) bool { return len(names) > 0 && !wanted[c] }), nil
}
