// Package catalog reads feature files as a list of clauses, for the commands
// that show them rather than run them.
package catalog

import (
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"rulecheck/features"
	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
)

// File is a feature file.
type File struct {
	Name    string
	Text    string
	Clauses []*Clause
}

// Clause is a Rule, or the scenarios that stand directly under a Feature.
type Clause struct {
	ID         string // from its tag, such as 902A.05(A)
	Title      string
	Preamble   []string // what the Feature above a Rule says, and the notes of its backgrounds
	Statement  []string // paragraphs
	Readings   []string // the ids in its tags, in order
	Quoted     []string // the paragraphs that quote those readings
	Wording    string   // the fingerprint of the chapter's text, when this was written
	Heading    string   // the same for the words over the clause, if they are not the built-in ones
	File       string
	Line       int
	Background []Step
	Scenarios  []Scenario
}

// Chapter returns the part of the id before the point.
func (c *Clause) Chapter() string {
	chapter, _, _ := strings.Cut(c.ID, ".")
	return chapter
}

// Scenario is a scenario or an outline.
type Scenario struct {
	Name     string
	Notes    []string
	Readings []string // the ids in its own tags
	Line     int
	Steps    []Step
	Header   []string // of its last table of examples
	Examples []Example
}

// Lines returns the line of each run: the examples', or the scenario's own.
func (s *Scenario) Lines() []int {
	if s.Examples == nil {
		return []int{s.Line}
	}
	var lines []int
	for _, e := range s.Examples {
		lines = append(lines, e.Line)
	}
	return lines
}

var checkerStep = lazy.Regexp(`^When |^\w+ (a feed (lists|file)|the (trades|settlements) are|the rules are refused)| (is checked|is not checked|only warns)`)

// AboutTheChecker reports whether the scenario shows what the checker makes of a
// feed or a file, and not what the rule itself requires.
func (s *Scenario) AboutTheChecker() bool {
	return slices.ContainsFunc(s.Steps, func(step Step) bool { return checkerStep().MatchString(step.Text) })
}

// Example is a row of an outline's examples.
type Example struct {
	Line          int
	Header, Cells []string
}

// Step is a step with its table or text block.
type Step struct {
	Text  string // with its keyword
	Table [][]string
	Block string
}

var (
	clauseTag     = lazy.Regexp(`^@([\w-]+\.\S+)$`)
	readingTag    = lazy.Regexp(`^@(R\d+)$`)
	quotedReading = lazy.Regexp(`^Reading R\d+, `)
	headingTag    = lazy.Regexp(`^@heading:(\w+)$`)
	wordingTag    = lazy.Regexp(`^@wording:(\w+)$`)
)

// Builtin returns the embedded features of some chapters. With none named, it
// returns all but the optional chapters'.
func Builtin(chapters ...string) ([]File, error) {
	files, err := read(features.Files, "", func(name string) bool { return chapters == nil || slices.Contains(chapters, path.Dir(name)) })
	more, moreErr := Optional(chapters...)
	return append(files, more...), cmp.Or(err, moreErr)
}

// Read returns the feature files under a folder, naming each with prefix.
func Read(folder fs.FS, prefix string) ([]File, error) {
	return read(folder, prefix, func(string) bool { return true })
}

func read(folder fs.FS, prefix string, wanted func(string) bool) (files []File, err error) {
	err = fs.WalkDir(folder, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".feature" || !wanted(name) {
			return err
		}
		data, err := fs.ReadFile(folder, name)
		if err != nil {
			return err
		}
		if prefix == "" {
			name = "features/" + name
		}
		file, err := Parse(path.Join(prefix, name), textenc.Document(data))
		files = append(files, file)
		return err
	})
	return files, err
}

// Parse reads one feature file.
func Parse(name, text string) (File, error) {
	file := File{Name: name, Text: text}
	doc, err := gherkin.ParseGherkinDocument(strings.NewReader(text), (&messages.Incrementing{}).NewId)
	if err != nil {
		return file, fmt.Errorf("%s: not valid Gherkin: %w", name, err)
	}
	if doc.Feature == nil {
		return file, fmt.Errorf("%s: the file has no Feature; add one or remove the file", name)
	}
	own := newClause(Clause{File: name}, doc.Feature.Name, doc.Feature.Description, doc.Feature.Location, doc.Feature.Tags)
	for _, child := range doc.Feature.Children {
		own.add(child.Background, child.Scenario)
		if rule := child.Rule; rule != nil {
			c := newClause(*own, rule.Name, rule.Description, rule.Location, rule.Tags)
			for _, child := range rule.Children {
				c.add(child.Background, child.Scenario)
			}
			file.Clauses = append(file.Clauses, c)
		}
	}
	if own.Scenarios != nil {
		file.Clauses = slices.Insert(file.Clauses, 0, own)
	}
	for _, c := range file.Clauses {
		if c.ID == "" {
			return file, fmt.Errorf("%s:%d: no tag names the clause; add one such as @902A.01", name, c.Line)
		}
	}
	return file, nil
}

func newClause(parent Clause, title, description string, at *messages.Location, tags []*messages.Tag) *Clause {
	c := &Clause{
		ID: parent.ID, File: parent.File, Line: int(at.Line), Title: title,
		Preamble: slices.Concat(parent.Preamble, parent.Statement), Quoted: slices.Clone(parent.Quoted),
		Readings: slices.Clone(parent.Readings), Background: slices.Clone(parent.Background),
	}
	for _, text := range paragraphs(description) {
		if quotedReading().MatchString(text) {
			c.Quoted = append(c.Quoted, text)
		} else {
			c.Statement = append(c.Statement, text)
		}
	}
	c.readTags(tags)
	c.Title = strings.TrimSpace(strings.TrimPrefix(title, c.ID))
	return c
}

func (c *Clause) readTags(tags []*messages.Tag) {
	for _, tag := range tags {
		if m := clauseTag().FindStringSubmatch(tag.Name); m != nil {
			c.ID = m[1]
		} else if m := wordingTag().FindStringSubmatch(tag.Name); m != nil {
			c.Wording = m[1]
		} else if m := headingTag().FindStringSubmatch(tag.Name); m != nil {
			c.Heading = m[1]
		} else if m := readingTag().FindStringSubmatch(tag.Name); m != nil && !slices.Contains(c.Readings, m[1]) {
			c.Readings = append(c.Readings, m[1])
			slices.SortFunc(c.Readings, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
		}
	}
}

func (c *Clause) add(background *messages.Background, scenario *messages.Scenario) {
	if background != nil {
		c.Preamble = append(c.Preamble, paragraphs(background.Name+"\n\n"+background.Description)...)
		c.Background = append(c.Background, steps(background.Steps)...)
	}
	if scenario == nil {
		return
	}
	c.readTags(scenario.Tags)
	s := Scenario{Name: scenario.Name, Notes: paragraphs(scenario.Description), Line: int(scenario.Location.Line), Steps: steps(scenario.Steps)}
	s.Readings = readingsIn(scenario.Tags)
	for _, examples := range scenario.Examples {
		c.readTags(examples.Tags)
		s.Readings = append(s.Readings, readingsIn(examples.Tags)...)
		s.Notes = append(s.Notes, paragraphs(examples.Name+"\n\n"+examples.Description)...)
		for _, row := range examples.TableBody {
			s.Header = cells(examples.TableHeader)
			s.Examples = append(s.Examples, Example{int(row.Location.Line), s.Header, cells(row)})
		}
	}
	c.Scenarios = append(c.Scenarios, s)
}

func readingsIn(tags []*messages.Tag) (ids []string) {
	for _, tag := range tags {
		if m := readingTag().FindStringSubmatch(tag.Name); m != nil {
			ids = append(ids, m[1])
		}
	}
	return ids
}

func steps(all []*messages.Step) (converted []Step) {
	for _, step := range all {
		s := Step{Text: step.Keyword + step.Text}
		if step.DocString != nil {
			s.Block = step.DocString.Content
		}
		if step.DataTable != nil {
			for _, row := range step.DataTable.Rows {
				s.Table = append(s.Table, cells(row))
			}
		}
		converted = append(converted, s)
	}
	return converted
}

func cells(row *messages.TableRow) (texts []string) {
	for _, cell := range row.Cells {
		texts = append(texts, cell.Value)
	}
	return texts
}

var blankLine = lazy.Regexp(`\n\s*\n`)

func paragraphs(text string) (all []string) {
	for _, paragraph := range blankLine().Split(text, -1) {
		if words := strings.Fields(paragraph); len(words) > 0 {
			all = append(all, strings.Join(words, " "))
		}
	}
	return all
}

// Clauses lists the clauses of files.
func Clauses(files []File) (all []*Clause) {
	for _, f := range files {
		all = append(all, f.Clauses...)
	}
	return all
}

var expectedCode = lazy.Regexp(`(?:the only|every) finding is "([a-z<> -]+)"`)

// Codes lists the finding codes that the clause's scenarios expect.
func (c *Clause) Codes() (codes []string) {
	for i := range c.Scenarios {
		codes = append(codes, c.Scenarios[i].Codes()...)
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// Codes lists the finding codes that the scenario expects, some perhaps twice.
func (s *Scenario) Codes() (codes []string) {
	add := func(code string) {
		if !strings.HasPrefix(code, "<") {
			codes = append(codes, code)
		}
		for _, e := range s.Examples {
			if i := slices.IndexFunc(e.Header, func(name string) bool { return "<"+name+">" == code }); i >= 0 {
				codes = append(codes, e.Cells[i])
			}
		}
	}
	for _, step := range s.Steps {
		if m := expectedCode().FindStringSubmatch(step.Text); m != nil {
			add(m[1])
		}
		for i, row := range step.Table {
			if column := slices.Index(step.Table[0], "code"); i > 0 && column >= 0 {
				add(row[column])
			}
		}
	}
	return codes
}
