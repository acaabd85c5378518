package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/listing"
	"rulecheck/internal/sample"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// The columns of the made-up deliveries.
const (
	dateAt = iota
	productAt
	monthAt
	sideAt
	strikeAt
	expiryAt
	settleAt
	styleAt
	tickAt
	priceAt
)

var deliveryHeader = []string{"trade_date", "product", "contract_month", "put_call", "strike", "expiry", "underlying_settle", "exercise_style", "tick_size", "price"}

// sheet is a file's rows, with its header first.
type sheet [][]string

// delivery is one day's files, by name.
type delivery map[string]sheet

func (d delivery) clone() delivery {
	copied := delivery{}
	for name, rows := range d {
		for _, row := range rows {
			copied[name] = append(copied[name], slices.Clone(row))
		}
	}
	return copied
}

func (d delivery) day() string { return d["gas.csv"][1][dateAt] }

func (d delivery) write(t *testing.T) string {
	folder := t.TempDir()
	for name, rows := range d {
		var text strings.Builder
		for _, row := range rows {
			text.WriteString(strings.Join(row, ",") + "\n")
		}
		testkit.Must(t, os.WriteFile(filepath.Join(folder, name), []byte(text.String()), 0o600))
	}
	return folder
}

// goodDeliveries makes two files a day, over enough days for a month to expire and another to open.
func goodDeliveries(t *testing.T, random *rand.Rand) (days []delivery) {
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	start := book.Calendar().Next(reference.NewDate(2010+random.IntN(15), time.Month(1+random.IntN(12)), 18))
	var text strings.Builder
	_, err = listing.Write(t.Context(), &text, book, sample.Market{Seed: random.Uint64(), Start: start, Days: 14, Months: 3}.Settlements(book), 0)
	testkit.Must(t, err)
	byDay := map[string]delivery{}
	for _, line := range strings.Fields(text.String())[1:] {
		row := strings.Split(line, ",")
		p, err := book.Product(row[productAt])
		testkit.Must(t, err)
		name, rules := "gas.csv", p.Latest()
		if slices.Index(book.Products(), p) < 2 {
			name = "mixed.csv"
		}
		if byDay[row[dateAt]] == nil {
			byDay[row[dateAt]] = delivery{"gas.csv": {deliveryHeader}, "mixed.csv": {deliveryHeader}}
		}
		price := rules.Tick.Mul(decimal.NewFromInt(int64(1 + random.IntN(500))))
		byDay[row[dateAt]][name] = append(byDay[row[dateAt]][name], append(row, rules.ExerciseStyle, rules.Tick.String(), price.String()))
	}
	for _, day := range slices.Sorted(maps.Keys(byDay)) {
		days = append(days, byDay[day])
	}
	return days
}

// harm is one piece of damage in the making.
type harm struct {
	today, before delivery
	file          string
	row           []string // an option that is surely owed
	column        int
}

// pickHarm aims at the strike nearest the money, in a month that the first
// delivery had and that does not expire today.
func pickHarm(random *rand.Rand, first, before, today delivery) harm {
	h := harm{today: today.clone(), before: before, file: []string{"gas.csv", "mixed.csv"}[random.IntN(2)], column: random.IntN(len(deliveryHeader))}
	sameMonth := func(a, b []string) bool { return a[productAt] == b[productAt] && a[monthAt] == b[monthAt] }
	rows := today[h.file][1:]
	for h.row == nil || h.row[expiryAt] == h.row[dateAt] || !slices.ContainsFunc(first[h.file], func(r []string) bool { return sameMonth(r, h.row) }) {
		h.row = rows[random.IntN(len(rows))]
	}
	distance := func(r []string) decimal.Decimal {
		return decimal.RequireFromString(r[strikeAt]).Sub(decimal.RequireFromString(r[settleAt])).Abs()
	}
	for _, r := range rows {
		if sameMonth(r, h.row) && r[sideAt] == h.row[sideAt] && distance(r).LessThan(distance(h.row)) {
			h.row = r
		}
	}
	return h
}

// part is some rows of a delivery: those that agree with the harm's row in some columns.
type part struct {
	name     string
	agree    []int
	key      int // the column that tells it from its siblings
	allFiles bool
}

var parts = []part{
	{name: "row", agree: []int{productAt, monthAt, sideAt, strikeAt}, key: strikeAt},
	{name: "side", agree: []int{productAt, monthAt, sideAt}, key: sideAt},
	{name: "month", agree: []int{productAt, monthAt}, key: monthAt},
	{name: "product", agree: []int{productAt}, key: productAt},
	{name: "file", key: productAt},
	{name: "day", key: dateAt, allFiles: true},
}

func (p part) has(h harm, row []string) bool {
	return !slices.ContainsFunc(p.agree, func(c int) bool { return row[c] != h.row[c] })
}

// change replaces each row of the part with what a function makes of it.
func (p part) change(h harm, with func(row []string) sheet) {
	for name, rows := range h.today {
		if name != h.file && !p.allFiles {
			continue
		}
		changed := sheet{rows[0]}
		for _, row := range rows[1:] {
			if p.has(h, row) {
				changed = append(changed, with(row)...)
			} else {
				changed = append(changed, row)
			}
		}
		h.today[name] = changed
		if len(changed) == 1 {
			delete(h.today, name)
		}
	}
}

func (p part) set(h harm, column int, value func(old string) string) {
	p.change(h, func(row []string) sheet {
		row[column] = value(row[column])
		return sheet{row}
	})
}

// recode gives a cell another value that could be right.
func recode(column int, old string) string {
	switch column {
	case dateAt, expiryAt:
		day, _ := reference.ParseDate(old) // The listing wrote it.
		return (day + 7).String()
	case productAt:
		return "NS"
	case monthAt:
		return fmt.Sprint("2039", old[len("2039"):])
	case sideAt:
		return "C" + map[string]string{"C": "ombo"}[old]
	case styleAt:
		return "american"
	case priceAt:
		return decimal.RequireFromString(old).Shift(-4).String()
	}
	return decimal.RequireFromString(old).Add(decimal.New(1, 0)).Shift(2).String()
}

var rowHarms = map[string]func(part, harm){
	"drop":   func(p part, h harm) { p.change(h, func([]string) sheet { return nil }) },
	"blank":  func(p part, h harm) { p.set(h, h.column, func(string) string { return "" }) },
	"rename": func(p part, h harm) { p.set(h, p.key, func(old string) string { return "X" + old }) },
	"recode": func(p part, h harm) { p.set(h, p.key, func(old string) string { return recode(p.key, old) }) },
	"age":    func(p part, h harm) { p.set(h, dateAt, func(string) string { return h.before.day() }) },
	// Another row stands in each one's place, so the count of rows is right.
	"repeat": func(p part, h harm) {
		others := slices.DeleteFunc(slices.Concat(h.today[h.file][1:], h.before[h.file][1:]), func(row []string) bool { return p.has(h, row) && row[dateAt] == h.row[dateAt] })
		p.change(h, func([]string) sheet { return others[:1] })
	},
	"cut": func(p part, h harm) {
		rows := h.today[h.file]
		h.today[h.file] = rows[:1+slices.IndexFunc(rows[1:], func(row []string) bool { return p.has(h, row) })]
	},
}

var columnHarms = map[string]func(h harm, isHeader bool, row []string) []string{
	"drop": func(h harm, _ bool, row []string) []string { return slices.Delete(row, h.column, h.column+1) },
	"cut":  func(h harm, _ bool, row []string) []string { return row[:h.column] },
	"blank": func(h harm, isHeader bool, row []string) []string {
		return withCell(row, h.column, !isHeader, func() string { return "" })
	},
	"rename": func(h harm, isHeader bool, row []string) []string {
		return withCell(row, h.column, isHeader, func() string { return "field_x" })
	},
	"recode": func(h harm, isHeader bool, row []string) []string {
		return withCell(row, h.column, !isHeader, func() string { return recode(h.column, row[h.column]) })
	},
	"repeat": func(h harm, _ bool, row []string) []string {
		return withCell(row, h.column, true, func() string { return row[(h.column+1)%len(row)] })
	},
	"age": func(h harm, isHeader bool, row []string) []string {
		return withCell(row, []int{dateAt, expiryAt}[h.column%2], !isHeader, h.before.day)
	},
}

func withCell(row []string, column int, change bool, value func() string) []string {
	if change {
		row[column] = value()
	}
	return row
}

// exitOf runs a command in this process.
func exitOf(t *testing.T, args ...string) (code int, said string) {
	var out bytes.Buffer
	root := newRoot()
	root.SetArgs(args)
	root.SetOut(&out)
	root.SetErr(io.Discard)
	switch err := root.ExecuteContext(t.Context()); {
	case err == nil:
		return exitConforms, out.String()
	case errors.Is(err, errFindings):
		return exitFindings, out.String()
	default:
		return exitCouldntCheck, err.Error()
	}
}

func TestAfterInitEveryGoodDayPassesAndNoDamagedOneDoes(t *testing.T) {
	seeds := uint64(3)
	if testkit.Full() {
		seeds = 12
	}
	for seed := range seeds {
		random := rand.New(rand.NewPCG(seed, 9))
		days, config := goodDeliveries(t, random), filepath.Join(t.TempDir(), "rulecheck.yaml")
		if code, said := exitOf(t, "init", days[0].write(t), "--out", config); code != exitConforms {
			t.Fatalf("seed %d: init exits %d: %s", seed, code, said)
		}
		check := func(d delivery, day string) (int, string) {
			return exitOf(t, "check", d.write(t), "--config", config, "--period", day)
		}
		for _, d := range days {
			if code, said := check(d, d.day()); code != exitConforms {
				t.Errorf("seed %d: the good delivery of %s exits %d:\n%s", seed, d.day(), code, said)
			}
		}
		whole, all := filepath.Join(t.TempDir(), "whole.yaml"), delivery{"all.csv": {deliveryHeader}}
		for _, d := range days {
			all["all.csv"] = slices.Concat(all["all.csv"], d["gas.csv"][1:], d["mixed.csv"][1:])
		}
		for _, args := range [][]string{{"check", "--config", config}, {"init", "--out", whole}, {"check", "--config", whole}} {
			if code, said := exitOf(t, append(args, all.write(t))...); code != exitConforms {
				t.Errorf("seed %d: %v exits %d on all the days together:\n%s", seed, args, code, said)
			}
		}
		try := func(what string, damage func(harm)) {
			i := 1 + random.IntN(len(days)-1)
			h := pickHarm(random, days[0], days[i-1], days[i])
			if h.row[styleAt] == "" && h.column == styleAt { // 902A states no style.
				h.column = tickAt
			}
			damage(h)
			if code, said := check(h.today, days[i].day()); code == exitConforms {
				t.Errorf("seed %d: %s passes, at %v, column %s:\n%s", seed, what, h.row, deliveryHeader[h.column], said)
			}
		}
		for _, verb := range slices.Sorted(maps.Keys(rowHarms)) {
			for _, p := range parts {
				try(verb+" a "+p.name, func(h harm) { rowHarms[verb](p, h) })
			}
			for range 4 {
				try(verb+" a column", func(h harm) {
					for i, row := range h.today[h.file] {
						h.today[h.file][i] = columnHarms[verb](h, i == 0, row)
					}
				})
			}
		}
	}
}
