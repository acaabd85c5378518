package judge

import (
	"strings"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/reports"
)

var (
	unreadableRow = finding.Declare(finding.Code{
		Name: "unreadable-row", Severity: reports.Error, Title: "A row cannot be read", Damage: true,
		Explanation: "The row has the wrong number of cells, or a cell holds the wrong kind of value for its column. This row was not checked, but the other rows were.",
		Remedy:      `Ask the vendor to correct the row. If the text in the cell stands for a blank, list it under "nulls" in the profile. If the line is not data, such as a footer, add a pattern for it under "ignore_lines".`,
	})
	feedTruncated = finding.Declare(finding.Code{
		Name: "feed-truncated", Severity: reports.Error, Title: "The file is cut short", Damage: true,
		Explanation: "Rows may have been lost from the end of the file. The file stops in the middle of a row, lacks the line that ends a whole file of its format, or has fewer rows than its footer counts.",
		Remedy:      `Fetch the file again. If the file is whole, make sure that its last line ends with a line break. If its footer counts something other than rows, add a pattern for the footer under "ignore_lines" in the profile.`,
	})
	contradiction = finding.Declare(finding.Code{
		Name: "contradiction", Severity: reports.Error, Title: "An input contradicts itself",
		Explanation: "An input gives two answers to the same question. A row's symbol and its columns name different options, or a month has two final prices, or the settlements give a future two last trading days. If a month has two expiries that would each pass, the finding is only a warning.",
		Remedy:      "Ask whoever made the file to correct it. The finding names the file.",
	})
	duplicateRow = finding.Declare(finding.Code{
		Name: "duplicate-row", Severity: reports.Error, Title: "An option has two rows",
		Explanation: "Two rows are for the same option on the same trade date. The finding is a warning if the rows agree in every column that rulecheck reads, and an error if they differ.",
		Remedy:      "Ask the vendor to send one row for each option on each day.",
	})
)

// Damage reports a part of a file that could not be read.
func Damage(d *book.Damage, to *finding.Ledger) {
	f := finding.Fault{Code: unreadableRow, At: d.At, Actual: d.Reason}
	expected, message := "a readable row", d.Reason
	switch d.Kind {
	case book.CutRow:
		f.Code, expected, message = feedTruncated, "a whole row", "the file stops inside this row: "+d.Reason
	case book.Contradiction:
		f.Code, expected = contradiction, "a symbol that agrees with its row"
	case book.CutFile:
		f.Code, expected = feedTruncated, "a whole file"
	}
	to.Add(&f, func() finding.Words { return finding.Words{Expected: expected, Message: message, Source: d.Source()} })
}

// Twin reports a second row for one option, or for one future's settlement.
func Twin(t *book.Twin, to *finding.Ledger) {
	if moved := movedBeside(t); moved != nil {
		to.Note("A holiday may have moved %s to the last day of %s, and rows with no weekly's code cannot be told apart. So an option that has two such rows is not reported as a duplicate.", moved.Code, t.Product.Code)
		return
	}
	f := &finding.Fault{Code: duplicateRow, Month: t.Month, Day: t.Day, Field: book.Settle.String(), At: t.At}
	if t.Product != nil {
		f = rowFault(duplicateRow, "", &t.Row)
		if t.Of.File != t.At.File {
			to.Note(`%s and %s list the same options on the same days, so each can hide the other's gaps. If they are from two vendors, check each alone with --vendor, and compare them with "rulecheck summary".`,
				t.Of.File.Name, t.At.File.Name)
		}
	}
	f.Mild, f.Actual = t.Same, "rows that disagree"
	if t.Same {
		f.Actual = "identical rows"
	}
	to.Add(f, func() finding.Words {
		words := finding.Words{Expected: "one row", Message: "repeats " + t.Of.SeenFrom(t.At), Source: t.Source()}
		if !t.Same {
			words.Message = strings.TrimSuffix("disagrees with "+t.Of.SeenFrom(t.At)+": "+t.Difference, ": ")
		}
		return words
	})
}
