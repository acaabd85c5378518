package view

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
)

// dayMarks go from best to worst. A pass in part shows its count of clauses.
var dayMarks = []doc.Mark{
	{Paint: doc.Whole, Text: "all", Meaning: "pass, every clause checked"},
	{Paint: doc.Most, Text: "n", Meaning: "pass in part: n clauses checked in full"},
	{Paint: doc.Little, Text: "n", Meaning: "the same, but under half of them"},
	{Paint: doc.Caution, Text: "!", Meaning: "warnings"},
	{Paint: doc.Caution, Text: "w", Meaning: "waived or known faults"},
	{Paint: doc.Hole, Text: "0", Meaning: "nothing checked"},
	{Paint: doc.Hole, Text: "–", Meaning: "gap: no rows"},
	{Paint: doc.Wrong, Text: "×", Meaning: "fail"},
}

// key returns a day's place in dayMarks.
func (d *ProductDay) key() int {
	if d.Status == DayInPart && 2*d.Checked < d.Clauses {
		return 2
	}
	return map[DayStatus]int{DayPassed: 0, DayInPart: 1, DayWarned: 3, DayWaived: 4, DayNotChecked: 5, DayGap: 6, DayFailed: 7}[d.Status]
}

// Mark draws a day, and puts it in words.
func (d *ProductDay) Mark() doc.Mark {
	mark := dayMarks[d.key()]
	if d.Status == DayInPart {
		mark.Text = strconv.Itoa(d.Checked)
	}
	parts := []string{strings.ReplaceAll(d.Status.Word(), "-", " ")}
	for i, n := range []int{d.Errors, d.Warnings, d.Accepted, d.Rows} {
		if n > 0 {
			parts = append(parts, english.Count(n, []string{"error", "warning", "accepted finding", "row"}[i]))
		}
	}
	if d.Status != DayGap {
		parts = append(parts, fmt.Sprintf("%d of %d clauses checked in full", d.Checked, d.Clauses))
	}
	mark.Meaning = d.Product + " on " + d.Date + ": " + strings.Join(parts, ", ")
	return mark
}

// Lane is one feed's rows in a grid.
type Lane struct {
	Name     string // empty if it is the only one
	Products []string
	Days     []ProductDay
}

// Month is the grid of one month.
type Month struct {
	doc.Grid
	Worst DayStatus // of its days, in the order of the legend
	Empty bool      // every day is a gap
}

// mostBusinessDays is the most that a month has.
const mostBusinessDays = 23

// Grids draws product by day, a month at a time, and gives the legend of the
// marks that it used.
func Grids(lanes ...Lane) (months []Month, legend doc.Legend) {
	type place struct {
		lane          int
		product, date string
	}
	days, byMonth, used := map[place]*ProductDay{}, map[string][]string{}, map[int]bool{}
	var dates []string
	for i, lane := range lanes {
		for j := range lane.Days {
			d := &lane.Days[j]
			days[place{i, d.Product, d.Date}], dates, used[d.key()] = d, append(dates, d.Date), true
		}
	}
	slices.Sort(dates)
	var names []string
	for _, date := range slices.Compact(dates) {
		if t, err := time.Parse(time.DateOnly, date); err == nil {
			name := t.Format("January 2006")
			names, byMonth[name] = append(names, name), append(byMonth[name], date)
		}
	}
	for _, name := range slices.Compact(names) {
		m, worst := Month{Grid: doc.Grid{Caption: name, Columns: make([]string, max(len(byMonth[name]), mostBusinessDays))}, Empty: true}, -1
		for i, date := range byMonth[name] {
			m.Columns[i] = strings.TrimPrefix(date[len("2006-01-"):], "0")
		}
		for i, lane := range lanes {
			if lane.Name != "" {
				m.Rows = append(m.Rows, doc.GridRow{Label: lane.Name})
			}
			for _, product := range lane.Products {
				row := doc.GridRow{Label: product, Marks: make([]doc.Mark, len(m.Columns))}
				for j, date := range byMonth[name] {
					if d := days[place{i, product, date}]; d != nil {
						row.Marks[j], m.Empty = d.Mark(), m.Empty && d.Status == DayGap
						if d.key() > worst {
							worst, m.Worst = d.key(), d.Status
						}
					}
				}
				m.Rows = append(m.Rows, row)
			}
		}
		months = append(months, m)
	}
	for i, mark := range dayMarks {
		if used[i] || i == 1 && used[2] {
			legend = append(legend, mark)
		}
	}
	return months, legend
}
