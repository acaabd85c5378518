package summary

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/view"
	"rulecheck/internal/workbook"
)

// fills colours the grid by a day's status.
var fills = map[string]string{
	string(view.DayPassed): "63BE7B", string(view.DayInPart): "E2F0E6", string(view.DayWarned): "F7D070", view.DayWaived.Word(): "F7D070",
	string(view.DayNotChecked): "FDE4E1", string(view.DayGap): "FDE4E1", string(view.DayFailed): "F4857E",
}

// WriteXLSX writes a workbook that opens on its summary, and has every list whole.
func WriteXLSX(w io.Writer, s *Summary) error {
	sheets := []workbook.Sheet{s.summarySheet(), s.gridSheet(), s.daySheet(), s.faultSheet()}
	if s.Scorecard != nil {
		sheets = append(sheets, s.Scorecard.sheet(), s.sharedSheet())
	}
	return workbook.Write(w, s.Generated, append(sheets, s.runSheet())...)
}

func numbers(counts ...int) (texts []string) {
	for _, n := range counts {
		texts = append(texts, strconv.Itoa(n))
	}
	return texts
}

func (s *Summary) summarySheet() workbook.Sheet {
	rows := [][]string{{"item", "value"}, {"verdict", s.word()}, {"conclusion", s.conclusion()}}
	if s.OtherProducts != "" {
		rows = append(rows, []string{"other products", s.OtherProducts})
	}
	for _, fact := range s.particulars() {
		rows = append(rows, []string{strings.ToLower(fact.Name), fact.Value})
	}
	rows = append(rows, []string{"basis", s.Basis})
	for i := range s.Vendors {
		v := &s.Vendors[i]
		rows = append(rows, []string{title(v.Name), view.Sentences(v.headline()+".", v.leftOut())})
	}
	if s.Scorecard != nil {
		rows = append(rows, []string{"scorecard", s.Scorecard.basis()})
	}
	for _, note := range s.Notes {
		rows = append(rows, []string{"note", note})
	}
	return workbook.Sheet{Name: "Summary", Rows: rows}
}

// gridSheet has a row for each day, and a column for each vendor's product.
func (s *Summary) gridSheet() workbook.Sheet {
	header := []string{"date"}
	for _, v := range s.Vendors {
		for _, product := range v.Products {
			header = append(header, strings.TrimSpace(v.Name+" "+product))
		}
	}
	byDate, first := map[string][]string{}, 1
	for _, v := range s.Vendors {
		for _, d := range v.Grid {
			if byDate[d.Date] == nil {
				byDate[d.Date] = append([]string{d.Date}, make([]string, len(header)-1)...)
			}
			byDate[d.Date][first+slices.Index(v.Products, d.Product)] = d.Status.Word()
		}
		first += len(v.Products)
	}
	rows := [][]string{header}
	for _, date := range slices.Sorted(maps.Keys(byDate)) {
		rows = append(rows, byDate[date])
	}
	return workbook.Sheet{Name: "Grid", Rows: rows, Fills: fills}
}

func (s *Summary) daySheet() workbook.Sheet {
	counts := []string{"clauses_checked", "clauses", "errors", "warnings", "accepted", "rows"}
	rows := [][]string{append([]string{"vendor", "date", "product", "status"}, counts...)}
	for _, v := range s.Vendors {
		for _, d := range v.Grid {
			row := append([]string{v.Name, d.Date, d.Product, d.Status.Word()}, numbers(d.Checked, d.Clauses, d.Errors, d.Warnings, d.Accepted)...)
			rows = append(rows, append(row, english.Choose(d.Rows > 0, strconv.Itoa(d.Rows), "")))
		}
	}
	return workbook.Sheet{Name: "Days", Rows: rows, Counts: counts, Fills: fills}
}

var faultColumns = []string{"clause", "code", "contract", "first_seen", "last_seen", "days_affected", "message", "dates"}

func faultCells(f *Subject, span Span) []string {
	return []string{f.Clause, f.Code, f.Contract, span.FirstSeen, span.LastSeen, strconv.Itoa(span.DaysAffected), details(f, span), strings.Join(span.Dates, " ")}
}

// endingSentences put on paper what the last column says on screen.
var endingSentences = map[Ending]string{Corrected: "It was corrected.", Expired: "It stood until its month expired."}

func (s *Summary) faultSheet() workbook.Sheet {
	rows := [][]string{slices.Concat([]string{"vendor", "status", "state"}, faultColumns, []string{"ending"})}
	message := slices.Index(rows[0], "message")
	for _, v := range s.Vendors {
		for i := range v.Faults {
			f := &v.Faults[i]
			row := slices.Concat([]string{v.Name, string(f.Status), f.State}, faultCells(&f.Subject, f.Span), []string{string(f.Ending)})
			row[message] = view.Sentences(row[message], endingSentences[f.Ending])
			rows = append(rows, row)
		}
	}
	return workbook.Sheet{Name: "Faults", Rows: rows, Counts: []string{"days_affected"}, Printed: slices.Index(rows[0], "dates")}
}

func (s *Summary) sharedSheet() workbook.Sheet {
	rows := [][]string{append([]string{"vendors"}, faultColumns...)}
	for i := range s.Shared {
		f := &s.Shared[i]
		rows = append(rows, append([]string{english.List(titles(f.Vendors))}, faultCells(&f.Subject, f.Span)...))
	}
	return workbook.Sheet{Name: "Shared faults", Rows: rows, Counts: []string{"days_affected"}, Printed: slices.Index(rows[0], "dates")}
}

func (card *Scorecard) sheet() workbook.Sheet {
	header, totals := []string{"clause", "title", "days_compared"}, []int{card.ClauseDays}
	for _, score := range card.Scores {
		header, totals = append(header, fmt.Sprintf("%s: days with an error", title(score.Vendor))), append(totals, score.FaultyClauseDays)
	}
	rows := [][]string{header, append([]string{"all", "Clause-days"}, numbers(totals...)...)}
	for _, c := range card.Clauses {
		rows = append(rows, slices.Concat([]string{c.Clause, c.Title}, numbers(c.Days), numbers(c.FaultyDays...)))
	}
	return workbook.Sheet{Name: "Scorecard", Rows: rows, Counts: header[2:]}
}

func (s *Summary) runSheet() workbook.Sheet {
	rows := [][]string{{"file", "kind", "vendor", "from", "to", "verdict", "use", "tool_version", "signer", "problems", "sha256"}}
	for _, r := range s.Runs {
		rows = append(rows, []string{r.File, r.Kind, r.Vendor, r.From, r.To, strings.ToLower(r.Headline), r.Use, r.Tool, r.Signer, strings.Join(r.Problems, "; "), r.SHA256})
	}
	for _, f := range s.LeftOut {
		rows = append(rows, []string{f.File, "", "", "", "", "", "left out", "", "", f.Reason, ""})
	}
	return workbook.Sheet{Name: "Runs", Rows: rows}
}
