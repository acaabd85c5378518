package steps

import (
	"fmt"
	"strings"
	"time"

	"github.com/cucumber/godog"
	"github.com/google/go-cmp/cmp"
	"github.com/shopspring/decimal"

	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

// words reads the values in a sentence, and keeps the first mistake.
type words struct{ err error }

func (r *words) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("the scenario is miswritten: "+format, args...)
	}
}

// day reads "Friday 27 May 2011", and insists that it was a Friday.
func (r *words) day(text string) reference.Date {
	layout := "2 January 2006"
	if strings.Contains(text, "day ") {
		layout = "Monday " + layout
	}
	t, err := time.Parse(layout, text)
	if err != nil || t.Format(layout) != text {
		r.fail("there is no %s", text)
	}
	return reference.NewDate(t.Date())
}

func (r *words) month(text string) reference.ContractMonth {
	t, err := time.Parse("January 2006", text)
	if err != nil {
		r.fail("%q is not a month", text)
	}
	return reference.NewContractMonth(t.Year(), t.Month())
}

func (r *words) price(text string) decimal.Decimal {
	d, err := exact.Parse(strings.ReplaceAll(text, ",", ""))
	if err != nil {
		r.fail("%q %v", text, err)
	}
	return d
}

var series = lazy.Regexp(`^(\S+) to (\S+) by (\S+)$`)

// strikes reads "0.20 to 0.29 by 0.01, 0.35", or "none".
func (r *words) strikes(text string) (all []string) {
	const longest = 5000
	if text == "none" || text == "" {
		return nil
	}
	for part := range strings.SplitSeq(text, ", ") {
		m := series().FindStringSubmatch(part)
		if m == nil {
			all = append(all, exact.Dollars(r.price(part)))
			continue
		}
		strike, last, step := r.price(m[1]), r.price(m[2]), r.price(m[3])
		for ; strike.LessThan(last) && len(all) < longest; strike = strike.Add(step) {
			all = append(all, exact.Dollars(strike))
		}
		all = append(all, exact.Dollars(last))
		if !strike.Equal(last) {
			r.fail("%q does not end on its last strike", part)
		}
	}
	return all
}

// records reads a table whose first row names the columns, as native names.
func records(table *godog.Table) (columns []string, rows []map[string]string) {
	for _, cell := range table.Rows[0].Cells {
		columns = append(columns, nativeName(cell.Value))
	}
	for _, row := range table.Rows[1:] {
		record := map[string]string{}
		for i, cell := range row.Cells {
			record[columns[i]] = cell.Value
		}
		rows = append(rows, record)
	}
	return columns, rows
}

func nativeName(words string) string { return strings.ReplaceAll(strings.ToLower(words), " ", "_") }

// mismatch is the error of a Then step, in the form that reports take apart.
func mismatch(expected, actual string) error {
	if expected == actual {
		return nil
	}
	return fmt.Errorf("expected %s, got %s", expected, actual)
}

// tableDiff shows how two tables differ, or returns "" if they do not.
func tableDiff[Row string | []string](expected, actual []Row) string {
	diff := cmp.Diff(expected, actual)
	if diff == "" {
		return ""
	}
	// go-cmp varies its spaces from run to run, and a report must not.
	return "(- expected, + got)\n" + strings.ReplaceAll(diff, "\u00a0", " ")
}

// canonical writes a number in one way, so that 41.5 equals 41.50.
func canonical(text string) string {
	if d, err := exact.Parse(strings.ReplaceAll(text, ",", "")); err == nil {
		return exact.Dollars(d)
	}
	return text
}
