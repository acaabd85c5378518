package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"rulecheck/internal/output"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
	"rulecheck/reports/csv"
	"rulecheck/reports/html"
	"rulecheck/reports/json"
	"rulecheck/reports/junit"
	"rulecheck/reports/markdown"
	"rulecheck/reports/pdf"
	"rulecheck/reports/sarif"
	"rulecheck/reports/text"
	"rulecheck/reports/xlsx"
)

// formatOf is a way to write a report or a summary.
type formatOf[T any] struct {
	name    string
	endings []string
	write   func(io.Writer, *T) error
	colour  func(io.Writer, *T) error // for a terminal, if it has such a form
	binary  bool
	noHash  bool // it does not show the inputs' SHA-256
}

type format = formatOf[reports.Report]

// formats is searched in order, so a longer ending comes first.
var formats = []format{
	{name: "text", endings: []string{".txt", ".text", ".log"}, write: text.Write, colour: text.WriteColour, noHash: true},
	{name: "sarif", endings: []string{".sarif", ".sarif.json"}, write: sarif.Write, noHash: true},
	{name: "json", endings: []string{".json"}, write: json.Write},
	{name: "junit", endings: []string{".xml", ".junit"}, write: junit.Write, noHash: true},
	{name: "markdown", endings: []string{".md", ".markdown"}, write: markdown.Write},
	{name: "csv", endings: []string{".csv"}, write: csv.Write, noHash: true},
	{name: "html", endings: []string{".html", ".htm"}, write: html.Write},
	{name: "pdf", endings: []string{".pdf"}, write: pdf.Write, binary: true},
	{name: "xlsx", endings: []string{".xlsx"}, write: xlsx.Write, binary: true},
}

// outputFlags say where a result goes, and in what formats.
type outputFlags[T any] struct {
	formats []formatOf[T]
	name    string
	files   []string

	stdout  formatOf[T]
	targets []formatOf[T] // for each file
}

// offer adds the flags. The first format must be text.
func (f *outputFlags[T]) offer(cmd *cobra.Command, formats []formatOf[T]) {
	f.formats = formats
	var names []string
	for _, known := range formats {
		names = append(names, known.name)
	}
	cmd.Flags().StringVar(&f.name, "format", "text", "Write standard output in this `FORMAT`. The formats are "+english.List(names)+".")
	cmd.Flags().StringArrayVar(&f.files, "out", nil, "Also write the result to this `FILE`. The file's extension chooses the format. This flag can be repeated.")
	completeFlag(cmd, "format", oneOf(names...))
}

// resolve settles each format before any work is done. A file with no known
// extension takes --format's, if that was given.
func (f *outputFlags[T]) resolve(cmd *cobra.Command) error {
	i := slices.IndexFunc(f.formats, func(known formatOf[T]) bool { return strings.EqualFold(known.name, f.name) })
	if i < 0 {
		return usageError(cmd, fmt.Sprintf("%q is not a format", f.name))
	}
	f.stdout, f.files = f.formats[i], slices.DeleteFunc(f.files, func(name string) bool { return name == "-" })
	for _, name := range f.files {
		ends := func(ending string) bool { return strings.HasSuffix(strings.ToLower(name), ending) }
		target := slices.IndexFunc(f.formats, func(known formatOf[T]) bool { return slices.ContainsFunc(known.endings, ends) })
		if slices.ContainsFunc(f.formats[i].endings, ends) || target < 0 && cmd.Flags().Changed("format") || f.name == "cucumber" && ends(".json") {
			target = i
		} else if target < 0 {
			return fmt.Errorf("%s: the extension names no format; use one of %s, or give --format", name, strings.Join(f.extensions(), ", "))
		}
		f.targets = append(f.targets, f.formats[target])
		if target == i && (f.stdout.binary || f.stdout.name == "html") {
			f.stdout = f.formats[0] // A page that goes to a file is not wanted on the screen too.
		}
	}
	if f.stdout.binary && isTerminal(os.Stdout) {
		return fmt.Errorf("%s is not text; write it with --out report.%[1]s", f.stdout.name)
	}
	if f.stdout.colour != nil && isTerminal(os.Stdout) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" {
		f.stdout.write = f.stdout.colour
	}
	return nil
}

func (f *outputFlags[T]) extensions() (extensions []string) {
	for _, known := range f.formats {
		if len(known.endings) > 0 && !slices.Contains(extensions, known.endings[0]) {
			extensions = append(extensions, known.endings[0])
		}
	}
	return extensions
}

// writers returns the way to write each file, by its name.
func (f *outputFlags[T]) writers() map[string]func(io.Writer, *T) error {
	byName := map[string]func(io.Writer, *T) error{}
	for i, name := range f.files {
		byName[name] = f.targets[i].write
	}
	return byName
}

// send writes the result to each file, and shows it once they are all in place.
func (f *outputFlags[T]) send(cmd *cobra.Command, r *T, verdict reports.Verdict) error {
	var files output.Set
	defer files.Discard()
	for i, name := range f.files {
		if err := files.Write(name, func(w io.Writer) error { return f.targets[i].write(w, r) }); err != nil {
			return err
		}
	}
	if err := files.Commit(cmd.Context()); err != nil {
		return err
	}
	return f.show(cmd, r, verdict)
}

// show writes the result to standard output, and gives the verdict as an error.
func (f *outputFlags[T]) show(cmd *cobra.Command, r *T, verdict reports.Verdict) error {
	var shown bytes.Buffer
	if err := f.stdout.write(&shown, r); err != nil {
		return err
	}
	if _, err := shown.WriteTo(cmd.OutOrStdout()); err != nil {
		return fmt.Errorf("the report cannot be written to standard output: %w", err)
	}
	if verdict != reports.Conforms {
		return errFindings
	}
	return nil
}

// reportFlags are the outputFlags of a report.
type reportFlags struct{ outputFlags[reports.Report] }

// register puts a command's own formats after text, so that theirs are the first endings tried.
func (f *reportFlags) register(cmd *cobra.Command, more ...format) {
	f.offer(cmd, slices.Concat(formats[:1], more, formats[1:]))
}

// showsHashes reports whether any chosen format gives the inputs' SHA-256.
func (f *reportFlags) showsHashes() bool {
	return slices.ContainsFunc(append([]format{f.stdout}, f.targets...), func(chosen format) bool { return !chosen.noHash })
}

// showVerdictAlone cuts the text on standard output to its first line. Any other
// format is for a program or a page, which needs it whole.
func (f *reportFlags) showVerdictAlone() {
	if f.stdout.name != "text" {
		return
	}
	writeWhole := f.stdout.write
	f.stdout.write = func(w io.Writer, r *reports.Report) error {
		var whole strings.Builder
		if err := writeWhole(&whole, r); err != nil {
			return err
		}
		verdict, _, _ := strings.Cut(whole.String(), "\n")
		_, err := fmt.Fprintln(w, verdict)
		return err
	}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }
