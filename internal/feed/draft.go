package feed

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
)

const previewRows = 5

// Draft returns a commented profile for a file, which ends with its first rows
// as they would be read. Where the file is ambiguous, the comments say so.
func Draft(ctx context.Context, source source.Source, o Options) (string, error) {
	raw, err := openRaw(ctx, source, o)
	if err != nil {
		return "", err
	}
	defer raw.Close()
	if len(raw.Tables) == 0 {
		return "", fmt.Errorf("%s: the file holds no rows; draft from one that does", source.Name)
	}
	t, err := newTable(raw.Tables[0], o)
	if err != nil {
		return "", err
	}
	sample, err := t.sample(ctx, nil)
	if err != nil {
		return "", err
	}
	d := &profile.Draft{File: t.Name, Format: t.Format(), Trouble: t.bind(sample)}
	if base := t.profile.Name; o.Profile == nil && base != profile.Native {
		d.Extends = base
	}
	g, err := t.guess(ctx, sample)
	if err != nil {
		return "", err
	}
	if len(g.guesses) > 0 || g.strikeOff {
		amended := *t.profile
		amended.Columns = map[Field][]string{}
		maps.Copy(amended.Columns, t.profile.Columns)
		for f, column := range g.guesses {
			amended.Columns[f] = []string{t.columns[column]}
		}
		if g.strikeOff {
			amended.Columns[Strike], d.Off = []string{}, []Field{Strike}
		}
		t.profile = &amended
		d.Trouble = t.bind(sample)
	}
	if err := t.survey(ctx, sample); err != nil {
		return "", err
	}
	t.draftColumns(d, sample, g.guesses)
	if d.Trouble == nil {
		d.Trouble = t.requireFields()
	}
	if d.Trouble == nil {
		d.Trouble = t.preview(ctx, d)
	}
	if d.Notes = append(d.Notes, g.doubts...); t.raw.Headerless {
		d.Notes = append(d.Notes, "The file has no header, so its columns are numbered.")
	}
	return d.String(), ctx.Err()
}

func (t *Table) draftColumns(d *profile.Draft, sample [][]string, guesses map[Field]int) {
	describe := func(column int) profile.DraftColumn {
		c := profile.DraftColumn{Name: t.columns[column]}
		if i := slices.IndexFunc(sample, func(row []string) bool { return row[column] != "" }); i >= 0 {
			c.Example = sample[i][column]
		}
		return c
	}
	for i, s := range t.sources {
		if s == nil {
			continue
		}
		f := Field(i)
		_, guessed := guesses[f]
		// What a side, a folder or a symbol gives is found again without a line.
		if !s.fixed && !s.inSymbol && s.part.Regexp == nil && (t.sides == nil || t.sides[1].sources[f].column == s.column) {
			c := describe(s.column)
			c.Field, c.Used, c.Guessed = f, true, guessed
			d.Columns = append(d.Columns, c)
		}
		if s.style.DateOrder != "" {
			d.DateOrders = append(d.DateOrders, s.style.DateOrder)
		}
		if f.Syntax() == profile.AsNumber && s.style.DecimalMark != "" && !s.inSymbol {
			d.DecimalMarks = append(d.DecimalMarks, s.style.DecimalMark)
		}
	}
	for column, name := range t.columns {
		if !t.uses(column) && name != "" && !slices.Contains(t.raw.Drawn, name) {
			d.Columns = append(d.Columns, describe(column))
		}
	}
}

func (t *Table) preview(ctx context.Context, d *profile.Draft) error {
	shown := slices.DeleteFunc([]Field{Expiry, UnderlyingSettle, Time, Venue}, func(f Field) bool { return !t.Has(f) })
	heading := []string{"line", "trade_date", "product", "contract_month", "put_call", "strike", "price"}
	for _, f := range shown {
		heading = append(heading, f.String())
	}
	var rows [][]string
	others := map[string]int{}
	err := t.Read(ctx, []format.Span{{First: 1, Last: sampleSize}}, func(b *Batch) {
		for _, run := range b.Runs {
			for _, r := range run.Rows()[:min(len(run.Rows()), previewRows-len(rows))] {
				cells := []string{strconv.Itoa(int(r.Line)), run.Day.String(), run.Product.Code, run.Month.String(), r.PutCall.String(), r.Strike.String(), r.Price.String()}
				for _, f := range shown {
					cells = append(cells, run.Get(f).String())
				}
				rows = append(rows, cells)
			}
		}
		for _, r := range b.Rejects[:min(len(b.Rejects), previewRows-len(d.Notes))] {
			d.Notes = append(d.Notes, fmt.Sprintf("Line %d cannot be read: %s.", r.Line, r.Reason))
		}
		maps.Copy(others, b.Others)
	})
	if err != nil {
		return err
	}
	codes := slices.DeleteFunc(slices.Sorted(maps.Keys(others)), func(code string) bool { return t.codeIn(code) != nil })
	d.Preview, d.OtherCodes = append([][]string{heading}, rows...), codes[:min(len(codes), previewRows)]
	if len(rows) == 0 && len(others) > 0 {
		d.Notes = append(d.Notes, "None of the first rows is for a known product; see products above, or load its chapter with --chapter.")
	}
	if t.MonthFromExpiry() {
		d.Notes = append(d.Notes, "There is no contract month, so each row is given the month whose expiry is nearest its own.")
	}
	return nil
}
