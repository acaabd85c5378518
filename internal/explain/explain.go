// Package explain answers a person's questions about the rules, as plain text.
package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"rulecheck/internal/check"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/conform"
	"rulecheck/internal/readings"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/safetext"
	"rulecheck/reference"
)

type text struct{ strings.Builder }

func (t *text) line(format string, args ...any) { fmt.Fprintf(t, format+"\n", args...) }

func (t *text) wrap(paragraph string) {
	for _, line := range safetext.Wrap(paragraph, 96, utf8.RuneCountInString) {
		t.line("  %s", line)
	}
}

// Name explains a clause, rule, product, finding code or reading. With no name
// it lists them.
func Name(book *reference.Rulebook, name string) (string, error) {
	var t text
	if name == "" {
		t.index(book)
		return t.String(), nil
	}
	for _, code := range slices.Concat(check.Codes(), conform.Codes()) {
		if strings.EqualFold(code.Code, name) {
			t.line("%s: %s", code.Code, code.Title)
			t.wrap(code.Explanation)
			t.wrap("Remedy: " + code.Remedy)
			return t.String(), nil
		}
	}
	if r, ok := readings.Find(strings.ToUpper(name)); ok {
		t.line("%s: %s", r.ID, r.Title)
		t.wrap(r.Text)
		return t.String(), nil
	}
	chapter, _, isClause := strings.Cut(name, ".")
	p, err := book.Product(chapter)
	if _, optional := reference.FindOptional(chapter); err != nil && optional {
		return "", err
	} else if err != nil {
		return "", fmt.Errorf(`%q is no clause, product, finding code or reading; "rulecheck explain" lists them`, name)
	}
	ids, err := finding.Select(book, name)
	if err != nil {
		return "", err
	}
	files, err := catalog.Builtin(p.Chapter)
	if err != nil {
		return "", err
	}
	clauses := slices.DeleteFunc(catalog.Clauses(files), func(c *catalog.Clause) bool { return !slices.Contains(ids, c.ID) })
	if !isClause || len(clauses) == 0 {
		t.product(p.Family())
		return t.String(), nil
	}
	for _, c := range clauses {
		t.clause(c)
	}
	return strings.TrimSuffix(t.String(), "\n"), nil
}

func (t *text) index(book *reference.Rulebook) {
	t.line("Products")
	for _, p := range book.Products() {
		t.line("  %-9s %-9s %s", p.Chapter, p.Code, p.Name)
	}
	t.line("\nFinding codes")
	for _, code := range check.Codes() {
		t.line("  %-25s %s", code.Code, code.Title)
	}
	t.line("\nReadings")
	for _, r := range readings.All.List() {
		t.line("  %-4s %s", r.ID, r.Title)
	}
}

func (t *text) product(p *reference.Product) {
	t.line("%s  %s\n  option %s\n\nClauses", p.Chapter, p.Name, strings.Join(append([]string{p.Code}, p.Aliases()...), " or ")+english.Choose(p.Underlying == "", "", ", on "+p.Underlying))
	for _, topic := range p.Topics() {
		t.line("  %-22s %s", p.Clause(topic), finding.Title(topic))
	}
	t.line("\nTerms")
	for _, term := range p.Latest().Stated().Texts() {
		for i, line := range safetext.Wrap(term.Value, 70, utf8.RuneCountInString) {
			t.line("  %-26s %s", english.Choose(i == 0, term.Key, ""), line)
		}
	}
	if p.Citations() != nil {
		t.line("\nSources (R30)")
	}
	for _, c := range p.Citations() {
		t.wrap(fmt.Sprintf("%s: %s%s.", strings.Join(c.Terms, ", "), c.Period(), english.Choose(c.Weak, ", as a warning only", "")))
		t.line("    %s", c.Source)
	}
}

func (t *text) clause(c *catalog.Clause) {
	t.line("%s  %s", c.ID, c.Title)
	for _, paragraph := range slices.Concat(c.Statement, c.Quoted) {
		t.wrap(paragraph)
		t.line("")
	}
	t.wrap("Finding codes: " + strings.Join(c.Codes(), ", "))
	t.line("\n  Examples, from %s:%d", c.File, c.Line)
	for _, s := range c.Scenarios {
		t.line("\n    %s", s.Name)
		for _, step := range s.Steps {
			t.line("      %s", step.Text)
			t.table(step.Table)
		}
		if s.Examples != nil {
			rows := [][]string{s.Header}
			for _, e := range s.Examples {
				rows = append(rows, e.Cells)
			}
			t.table(rows)
		}
	}
	t.line("")
}

func (t *text) table(rows [][]string) {
	for _, row := range rows {
		line := "        |"
		for i, cell := range row {
			widest := slices.MaxFunc(rows, func(a, b []string) int { return len(a[i]) - len(b[i]) })
			line += fmt.Sprintf(" %-*s |", len(widest[i]), cell)
		}
		t.line("%s", line)
	}
}
