package site

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/check"
	"rulecheck/internal/conform"
	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// scenarios shows some of a clause's scenarios. One that fails is always unfolded.
func (s *Site) scenarios(in *chapter, c *catalog.Clause, unfolded bool) (blocks []doc.Block) {
	if codes := codeLinks(c); codes != nil {
		blocks = append(blocks, listed("A feed that breaks this "+in.kind.noun()+" is reported as", codes))
	}
	if c.Scenarios != nil && c.Background != nil && !in.onlyNamesTheOption(c.Background) {
		blocks = append(blocks, doc.Paragraph{Text: "Each example starts from:", Tone: doc.Muted})
		blocks = append(blocks, stepBlocks(c.Background, false)...)
	}
	for i := range c.Scenarios {
		fold := s.scenario(c, &c.Scenarios[i])
		fold.Open = fold.Open || unfolded
		blocks = append(blocks, fold)
	}
	return blocks
}

// onlyNamesTheOption reports whether some steps say no more than the page's title does.
func (in *chapter) onlyNamesTheOption(steps []catalog.Step) bool {
	return in.product != nil && len(steps) == 1 && steps[0].Text == "Given the "+in.product.Code+" option"
}

func isCode(name string) bool {
	return slices.ContainsFunc(check.Codes(), func(code reports.Code) bool { return code.Code == name })
}

func codeLinks(c *catalog.Clause) (links []doc.Span) {
	for _, code := range c.Codes() {
		links = append(links, doc.Span{Text: code, Link: english.Choose(isCode(code), codesPage+"#"+code, "")})
	}
	return links
}

func (s *Site) scenario(c *catalog.Clause, scenario *catalog.Scenario) doc.Fold {
	fold := doc.Fold{Title: scenario.Name}
	for _, note := range scenario.Notes {
		fold.Blocks = append(fold.Blocks, doc.Paragraph{Text: note, Tone: doc.Muted})
	}
	fold.Blocks = append(fold.Blocks, stepBlocks(scenario.Steps, scenario.Examples != nil)...)
	var table doc.Table
	for i, example := range scenario.Examples {
		table.Rows = append(table.Rows, append(doc.Texts(example.Cells...), outcome(scenario, s.Outcome.Passed(c, example.Line))))
		if i+1 == len(scenario.Examples) || !slices.Equal(example.Header, scenario.Examples[i+1].Header) {
			table.Header = append(slices.Clone(example.Header), "result")
			fold.Blocks, table = append(fold.Blocks, table), doc.Table{}
		}
	}
	for _, line := range scenario.Lines() {
		fold.Open = fold.Open || !s.Outcome.Passed(c, line)
		if failure := s.Outcome.Results[conform.Spot{File: c.File, Line: line}].Failure; failure != "" {
			fold.Blocks = append(fold.Blocks, doc.Paragraph{Label: fmt.Sprintf("Line %d fails.", line), Text: strings.Join(strings.Fields(failure), " "), Tone: doc.Bad})
		}
	}
	fold.Badge = outcome(scenario, !fold.Open)
	if len(scenario.Examples) > 1 {
		fold.Title += " (" + english.Count(len(scenario.Examples), "example") + ")"
	}
	return fold
}

func stepBlocks(steps []catalog.Step, examplesFollow bool) (blocks []doc.Block) {
	var lines []string
	for i, step := range steps {
		step = withSettingsInline(step)
		lines = append(lines, step.Text)
		if step.Block != "" {
			lines = append(lines, "    "+strings.ReplaceAll(step.Block, "\n", "\n    "))
		}
		if step.Table == nil && i+1 < len(steps) {
			continue
		}
		blocks, lines = append(blocks, doc.Code{Text: strings.Join(lines, "\n"), Introduces: step.Table != nil || examplesFollow}), nil
		var table doc.Table
		for n, row := range step.Table {
			if n == 0 {
				table.Header = row
			} else {
				table.Rows = append(table.Rows, doc.Texts(row...))
			}
		}
		if step.Table != nil {
			blocks = append(blocks, table)
		}
	}
	return blocks
}

// withSettingsInline writes a resolution's table of terms as "TERM = VALUE".
func withSettingsInline(step catalog.Step) catalog.Step {
	if !strings.HasSuffix(step.Text, "sets:") {
		return step
	}
	var settings []string
	for _, row := range step.Table {
		settings = append(settings, strings.Join(row, " = "))
	}
	return catalog.Step{Text: step.Text + " " + strings.Join(settings, "; "), Block: step.Block}
}
