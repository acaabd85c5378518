package conform

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
	"rulecheck/reports"
	"rulecheck/steps"
)

// Random compares a program with the reference on generated questions, and
// adds the outcome to a report. Each question is written as a scenario with
// the reference's answer, so that the steps judge it as they judge any other,
// and what is printed is exactly what failed.
func Random(ctx context.Context, o Options, count int, seed uint64, r *reports.Report) error {
	book, err := o.Reference.Rulebook(steps.Amendments{})
	if err != nil {
		return err
	}
	topics := examinable(book, r)
	if len(topics) == 0 {
		return errors.New("--random has no clause to ask about; name a chapter or leave the filter out")
	}
	random := rand.New(rand.NewPCG(seed, 0))
	input := reports.Input{File: fmt.Sprintf("generated questions, seed %d", seed), Role: "features", Format: "gherkin"}
	var smallest *trial
	for done := 0; done < count; done += trialBatch {
		trials := make([]*trial, min(trialBatch, count-done))
		for i := range trials {
			trials[i] = &trial{subject: topics[random.IntN(len(topics))], dials: randomDials(random)}
		}
		if err := runTrials(ctx, o, book, trials); err != nil {
			return err
		}
		for _, t := range trials {
			input.Rows++
			if t.result.Skipped != "" {
				input.Other++
				continue
			}
			input.Checked++
			if t.result.Failure != "" && (smallest == nil || t.size() < smallest.size()) {
				smallest = t
			}
		}
	}
	input.SHA256 = digest([]byte(input.File))
	r.Inputs, r.Summary.Rows = append(r.Inputs, input), r.Summary.Rows+input.Checked
	if smallest == nil {
		return nil
	}
	if smallest, err = shrink(ctx, o, book, smallest); err != nil {
		return err
	}
	smallest.report(r, book, input)
	return nil
}

// trialBatch bounds the memory of one godog run.
const trialBatch = 500

type trial struct {
	subject
	dials  dials
	result Result
}

func (t *trial) size() (size int) {
	for _, dial := range t.dials {
		size += max(dial, -dial)
	}
	return size
}

func (t *trial) feature(book *reference.Rulebook) string {
	return fmt.Sprintf("@%s\nFeature: A generated question\n  Scenario: As the reference answers it\n    Given the %s option\n    %s\n",
		t.product.Clause(t.topic), t.product.Code, strings.Join(t.write(generator{book, t.product, t.dials}), "\n    "))
}

func runTrials(ctx context.Context, o Options, book *reference.Rulebook, trials []*trial) error {
	o.Files, o.Only, o.Require = nil, nil, nil
	for i, t := range trials {
		file, err := catalog.Parse(fmt.Sprintf("%d.feature", i), t.feature(book))
		if err != nil {
			return err
		}
		o.Files = append(o.Files, file)
	}
	out, err := Run(ctx, o)
	if err != nil {
		return err
	}
	for i, t := range trials {
		t.result = out.Results[Spot{o.Files[i].Name, o.Files[i].Clauses[0].Scenarios[0].Line}]
	}
	return nil
}

// shrink turns each dial toward zero for as long as the disagreement lasts.
func shrink(ctx context.Context, o Options, book *reference.Rulebook, t *trial) (*trial, error) {
	const mostRounds = 60
	for range mostRounds {
		var candidates []*trial
		for i, dial := range t.dials {
			// Steps of 10 keep a price's last digit, 7 a weekday, and 12 a month.
			sign := min(max(dial, -1), 1)
			for _, next := range []int{0, dial / 2, dial % 10, dial % 7, dial % 12, dial - sign, dial - 10*sign, dial - 12*sign, dial - 100*sign} {
				if next*next < dial*dial {
					c := &trial{subject: t.subject, dials: t.dials}
					c.dials[i], candidates = next, append(candidates, c)
				}
			}
		}
		if candidates == nil {
			break
		}
		if err := runTrials(ctx, o, book, candidates); err != nil {
			return nil, err
		}
		candidates = slices.DeleteFunc(candidates, func(c *trial) bool { return c.result.Failure == "" })
		if len(candidates) == 0 {
			break
		}
		t = slices.MinFunc(candidates, func(a, b *trial) int { return a.size() - b.size() })
	}
	return t, nil
}

func (t *trial) report(r *reports.Report, book *reference.Rulebook, input reports.Input) {
	clause := &r.Clauses[slices.IndexFunc(r.Clauses, func(c reports.Clause) bool { return c.Clause == t.product.Clause(t.topic) })]
	clause.Status = reports.Fail
	clause.Errors++
	f := failure(clause, t.result, Spot{File: input.File})
	f.Working = slices.Concat(
		[]string{"The smallest disagreement found from " + english.Count(input.Rows, "question") + ":"},
		strings.Split(strings.TrimSpace(t.feature(book)), "\n"))
	addFinding(r, disagreement, f)
}
