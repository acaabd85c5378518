package steps

import (
	"cmp"
	"context"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cucumber/godog"

	"rulecheck/internal/check"
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/scratch"
	"rulecheck/reference"
	"rulecheck/reports"
)

// feedSteps write the files that the real checker then reads.
func (w *world) feedSteps(v vocabulary) {
	v.step(`a feed lists:`, func(table *godog.Table) error { return w.writeTable("feed.csv", table) })
	v.step(`the (trades|settlements) are:`, func(role string, table *godog.Table) error { return w.writeTable(role+".csv", table) })
	v.step(`the vendor owes:`, func(table *godog.Table) error {
		for _, row := range table.Rows {
			w.files["owed "+row.Cells[0].Value] = row.Cells[len(row.Cells)-1].Value
		}
		return w.requireChecker()
	})
	v.step(`a feed file named {text} reads:`, func(name string, text *godog.DocString) error {
		w.files["feed.csv"], w.files["feed's name"] = text.Content+"\n", name
		return w.requireChecker()
	})
	v.step(`a feed file reads, with no last line end:`, func(text *godog.DocString) error {
		w.files["feed.csv"] = text.Content
		return w.requireChecker()
	})
}

// expand turns a row with a strikes column into a row for each strike, as a
// call and a put unless it names its side.
func expand(read *words, columns []string, rows []map[string]string) (header []string, cells [][]string) {
	header = slices.Clone(columns)
	if i := slices.Index(header, "strikes"); i >= 0 {
		header = slices.DeleteFunc(slices.Replace(header, i, i+1, "strike"), func(name string) bool { return name == "put_call" })
		header = append(header, "put_call")
	}
	for _, row := range rows {
		sides, strikes := []string{row["put_call"]}, []string{row["strike"]}
		if row["strikes"] != "" {
			strikes = read.strikes(row["strikes"])
			if sides[0] == "" || sides[0] == "both" {
				sides = []string{"C", "P"}
			}
		}
		for _, row["put_call"] = range sides {
			for _, row["strike"] = range strikes {
				line := make([]string, len(header))
				for i, name := range header {
					line[i] = row[name]
				}
				cells = append(cells, line)
			}
		}
	}
	return header, cells
}

func (w *world) writeTable(name string, table *godog.Table) error {
	var read words
	columns, rows := records(table)
	if !slices.Contains(columns, "product") {
		columns = append(columns, "product")
		for _, row := range rows {
			row["product"] = w.question.Product
		}
	}
	header, cells := expand(&read, columns, rows)
	var text strings.Builder
	if err := csv.NewWriter(&text).WriteAll(slices.Insert(cells, 0, header)); err != nil || read.err != nil {
		return read.err
	}
	w.files[name] = text.String()
	return w.requireChecker()
}

// check runs the checker, once, on the scenario's files.
func (w *world) check(ctx context.Context) (_ *reports.Report, err error) {
	if w.report != nil {
		return w.report, nil
	}
	var o check.Options
	if o.Rulebook, err = w.rulebook(); err != nil {
		return nil, err
	}
	var choice *profile.Choice
	if text, ok := w.files["profile.yaml"]; ok {
		if choice, err = profile.Choose(reference.File{Name: "profile.yaml", Data: []byte(text)}); err != nil {
			return nil, err
		}
	}
	folder, err := scratch.Folder()
	if err != nil {
		return nil, err
	}
	defer scratch.Remove(folder)
	for i, name := range []string{"feed.csv", "settlements.csv", "trades.csv", "previous.csv", "against.csv"} {
		if text, ok := w.files[name]; ok {
			file := source.Source{Name: cmp.Or(w.files[strings.TrimSuffix(name, ".csv")+"'s name"], name), Path: filepath.Join(folder, name)}
			if err := os.WriteFile(file.Path, []byte(text), 0o600); err != nil {
				return nil, err
			}
			o.Inputs = append(o.Inputs, book.Source{Source: file, Role: profile.Roles[i], Profile: choice})
		}
	}
	o.TradedOnly = w.files["owed strikes"] == "traded"
	if o.Owed, err = owed.Parse(w.owed(), o.Rulebook, time.Time{}); err != nil {
		return nil, err
	}
	w.report, err = check.Run(ctx, o)
	return w.report, err
}

// owed returns what the scenario says the vendor owes.
func (w *world) owed() reports.Settings {
	list := func(what string) []string { return strings.Fields(strings.ReplaceAll(w.files["owed "+what], ",", " ")) }
	months, _ := strconv.Atoi(w.files["owed months"]) // It stays zero if none are owed.
	return reports.Settings{Products: list("products"), Period: w.files["owed period"], Months: months, Contracts: list("contracts"), Columns: list("columns")}
}
