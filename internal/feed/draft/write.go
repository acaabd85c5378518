package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
)

// writer writes a suggested layout as a commented profile.
type writer struct {
	*layout.Suggestion
	recognised bool // as a built-in profile's
	preview    preview
	trouble    error // what stops the file from being read
	out        strings.Builder
}

func (w *writer) line(format string, args ...any)    { fmt.Fprintf(&w.out, format+"\n", args...) }
func (w *writer) comment(format string, args ...any) { w.line("# "+format, args...) }

// remark writes a file's own text as a comment that it cannot break out of.
func (w *writer) remark(text string) {
	w.comment("%s", strings.Trim(strconv.QuoteToGraphic(strings.ReplaceAll(text, `"`, "'")), `"`))
}

// setting writes what all the columns show as a line, and otherwise an example as a comment.
func (w *writer) setting(why, key, example string, found ...string) {
	w.line("\n# %s", why)
	found = slices.Compact(found)
	if len(found) == 1 {
		w.line("%s: %s", key, found[0])
	} else {
		w.comment("%s: %s", key, example)
	}
}

func (w *writer) write() string {
	w.comment("A draft profile for %s (%s).", cell.Quote(w.Table().Name), w.Format())
	w.comment("Check the rows at the end against the file, and then give this profile with --profile.")
	w.comment("A setting that starts with # is only an example. To use it, remove the # and edit its value.")
	w.line("version: 1")
	if w.recognised {
		w.line("extends: %s # The file fits this built-in profile. The lines below add to it.", w.Extends)
	}
	w.writeColumns()
	w.writeStyles()
	w.setting("Say whether the underlying_settle column holds the prior day's price or the same day's.", "underlying_settle", "same-day")
	w.writeProducts()
	w.setting("Use this to take fields out of the vendor's own symbol. Name each group after its field.", "split", `[{column: Symbol, pattern: '^(?P<product>\w+)/(?P<contract_month>\w+)/(?P<put_call>[CP])(?P<strike>.+)$'}]`)
	w.setting("Use this to take fields out of the file's path, if no column holds them.", "path", `'(?P<product>\w+)_(?P<contract_month>\w+)\.csv$'`)
	w.setting("Use this to give a field the same value in every row, if no column holds it.", "constants", "{product: CODE}")
	w.setting("Use this to divide a field's numbers by a power of ten, for all products or for each.", "scales", "{strike: {CODE: 100}}")
	w.setting("List any other texts that the vendor writes in place of a blank.", "nulls", `["9999"]`)
	w.setting("Name the time zone of times that are written without one.", "zone", "America/New_York")
	w.setting("If the trade date is only in the file's name, say how it is written there.", "trade_date_from_name", "YYYY-MM-DD")
	w.setting("Use this if the file lists only the strikes that have traded.", "coverage", "{strikes: traded}")
	w.writePreview()
	for _, note := range slices.Concat(w.preview.notes, w.Doubts) {
		w.remark(note)
	}
	if doubt := w.PriceDoubt(); doubt != "" {
		w.remark("To settle: " + doubt + ".")
	}
	if w.Table().Headerless {
		w.remark("The file has no header, so its columns are numbered.")
	}
	if w.trouble != nil {
		w.line("")
		w.remark("To do: " + w.trouble.Error())
	}
	return w.out.String()
}

func (w *writer) writeColumns() {
	var lines []string
	for _, f := range w.Off {
		lines = append(lines, fmt.Sprintf("%s: [] # turned off; the end of this file says why", f))
	}
	for f, from := range w.Sources() {
		if !from.IsWholeCell() || w.DiffersBySide(f) || f == profile.Label || f == profile.PutCall && from.WithSide {
			continue // It is found again without a line.
		}
		why := ""
		if from.Basis == layout.ByValues {
			why = "chosen by its values, "
		}
		lines = append(lines, fmt.Sprintf("%s: %q # %ssuch as %s", f, w.Column(f), why, w.example(from.Column)))
	}
	w.line("\n# Each line names one of rulecheck's fields, and then the vendor's column that holds it.\n# docs/reference/feeds.md lists the fields.")
	if lines == nil {
		w.comment("columns:")
	} else {
		w.line("columns:\n  %s", strings.Join(lines, "\n  "))
	}
	for column, name := range w.Columns() {
		if w.IsLabel(column) {
			w.line("  # FIELD: %q # read only for labels; such as %s", name, w.example(column))
		} else if !w.Uses(column) && name != "" && !slices.Contains(w.Table().Drawn, name) {
			w.line("  # FIELD: %q # not used; such as %s", name, w.example(column))
		}
	}
}

func (w *writer) example(column int) string {
	if w.Examples[column] == "" {
		return "(blank)"
	}
	return cell.Quote(w.Examples[column])
}

func (w *writer) writeStyles() {
	var orders, marks []string
	for f, from := range w.Sources() {
		if from.Style.DateOrder != "" {
			orders = append(orders, from.Style.DateOrder)
		}
		if f.Syntax() == profile.AsNumber && from.Style.DecimalMark != "" && !from.InSymbol {
			marks = append(marks, from.Style.DecimalMark)
		}
	}
	w.setting("Say whether a date such as 05/06/2012 is day-first or month-first.", "date_order", cell.MonthFirst, orders...)
	w.setting("Say whether the decimal mark is a point or a comma, which decides what 2,500 means.", "decimal_mark", cell.Point, marks...)
}

func (w *writer) writeProducts() {
	codes := w.preview.otherCodes
	if len(codes) == 0 {
		codes = []string{"THEIR CODE"}
	}
	w.line("\n# If the vendor has its own code for a product, map that code to the exchange's code.\n# Rows with a code that rulecheck does not know are counted and skipped.\n# products:")
	for _, code := range codes {
		w.comment("  %s: THE EXCHANGE'S CODE", cell.Quote(code))
	}
}

func (w *writer) writePreview() {
	if w.preview.table == nil {
		return
	}
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for _, row := range w.preview.table {
		_, _ = fmt.Fprintln(table, "#  ", strings.Join(row, "\t")) // A Builder cannot fail.
	}
	_ = table.Flush() // Nor here.
	w.line("\n# The first rows would be read as:\n%s", strings.TrimRight(out.String(), " \n"))
}
