// Package draft writes a profile for a person to edit.
package draft

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
)

// Profile returns a commented profile for a file, which ends with its first rows
// as they would be read. Where the file is ambiguous, the comments say so.
func Profile(ctx context.Context, from source.Source, o feed.Options) (string, error) {
	file, err := feed.FindTables(ctx, from, o)
	if err != nil {
		return "", err
	}
	defer file.Close()
	if len(file.Tables) == 0 {
		return "", fmt.Errorf("%s: the file holds no rows; draft from one that does", from.Name)
	}
	s, err := layout.Suggest(ctx, file.Tables[0], o.Layout())
	if err != nil {
		return "", err
	}
	w := &writer{Suggestion: s, trouble: s.Trouble}
	w.recognised = o.Profile == nil && s.Extends != profile.Native
	if w.trouble == nil {
		w.preview, w.trouble = readPreview(ctx, s.Layout)
	}
	return w.write(), ctx.Err()
}

const previewRows = 5

// preview is what the first rows of a table would be read as.
type preview struct {
	table      [][]string // a heading, and then the rows
	otherCodes []string   // the first few that are no known product's
	notes      []string
}

func readPreview(ctx context.Context, l *layout.Layout) (preview, error) {
	shown := []profile.Field{profile.Expiry, profile.UnderlyingSettle, profile.Time, profile.Venue}
	shown = slices.DeleteFunc(shown, func(f profile.Field) bool { return !l.Has(f) })
	var p preview
	var rows [][]string
	others := map[string]int{}
	table := feed.Table{Layout: l}
	err := table.Read(ctx, []format.Span{{First: 1, Last: layout.SampleSize}}, func(b *decode.Batch) {
		for _, run := range b.Runs {
			for _, row := range atMost(previewRows-len(rows), run.Rows()) {
				rows = append(rows, previewRow(&run, row, shown))
			}
		}
		for _, r := range atMost(previewRows-len(p.notes), b.Rejects) {
			p.notes = append(p.notes, fmt.Sprintf("Line %d cannot be read: %s.", r.Line, r.Reason))
		}
		maps.Copy(others, b.Others)
	})
	if err != nil {
		return p, err
	}
	heading := []string{"line", "trade_date", "product", "contract_month", "put_call", "strike", "price"}
	for _, f := range shown {
		heading = append(heading, f.String())
	}
	p.table = append([][]string{heading}, rows...)
	known := l.NewParser().Codes
	unknown := slices.DeleteFunc(slices.Sorted(maps.Keys(others)), func(name string) bool {
		code, _, _ := strings.Cut(name, " (") // A row that is set aside has the reason after its code.
		return known.Recognise(code) != nil
	})
	p.otherCodes = atMost(previewRows, unknown)
	if len(rows) == 0 && len(others) > 0 {
		p.notes = append(p.notes, "None of the first rows is for a known product; see products above, or load its chapter with --chapter.")
	}
	if l.MonthFromExpiry() {
		p.notes = append(p.notes, "There is no contract month, so each row is given the month whose expiry is nearest its own.")
	}
	return p, nil
}

func previewRow(run *decode.Run, row decode.Row, shown []profile.Field) []string {
	cells := []string{strconv.Itoa(int(row.Line)), run.Day.String(), run.Product.Code, run.Month.String(), row.PutCall.String(), row.Strike.String(), row.Price.String()}
	for _, f := range shown {
		cells = append(cells, run.Get(f).String())
	}
	return cells
}

func atMost[T any](n int, list []T) []T { return list[:min(n, len(list))] }
