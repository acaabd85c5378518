package layout

import (
	"context"
	"maps"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
)

// Suggestion is a layout for a person to confirm. Where no name gives a field, its
// column is chosen by the values in it.
type Suggestion struct {
	*Layout
	Extends  string          // the name of the profile that it starts from
	Examples []string        // the first value in each column
	Off      []profile.Field // that are named, but would be misread
	Doubts   []string        // what the person must settle
	Trouble  error           // what stops the table from being read
}

// Suggest is Find for a table that may not be readable as it stands.
func Suggest(ctx context.Context, table *format.Table, o Options) (*Suggestion, error) {
	l, err := start(table, o)
	if err != nil {
		return nil, err
	}
	rows, err := l.firstRows(ctx, nil)
	if err != nil {
		return nil, err
	}
	s := &Suggestion{Layout: l, Extends: l.profile.Name, Examples: firstValues(rows, len(l.columns))}
	s.Trouble = l.bind(rows)
	g, err := l.guessByValues(ctx, rows)
	if err != nil {
		return nil, err
	}
	s.Off, s.Doubts = g.off, g.doubts
	if len(g.guesses) > 0 || len(g.off) > 0 {
		l.profile = g.amendedProfile()
		s.Trouble = l.bind(rows)
	}
	for f := range g.guesses {
		if l.Has(f) {
			l.sources[f].Basis = ByValues
		}
	}
	if err := l.survey(ctx, rows); err != nil {
		return nil, err
	}
	if s.Trouble == nil {
		s.Trouble = l.requireFields()
	}
	return s, nil
}

func firstValues(rows [][]string, columns int) []string {
	first := make([]string, columns)
	for _, row := range slices.Backward(rows) {
		for column, text := range row {
			if text != "" {
				first[column] = text
			}
		}
	}
	return first
}

// amendedProfile returns the profile with the guesses written into it.
func (g *guesser) amendedProfile() *profile.Profile {
	amended := *g.profile
	amended.Columns = map[profile.Field][]string{}
	maps.Copy(amended.Columns, g.profile.Columns)
	for f, column := range g.guesses {
		amended.Columns[f] = []string{g.columns[column]}
	}
	for _, f := range g.off {
		amended.Columns[f] = []string{}
	}
	return &amended
}
