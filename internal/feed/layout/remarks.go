package layout

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// remarks is what the guesses have to tell the user.
type remarks struct {
	notes          []string
	notExpiry      map[int]string // why a column that may seem to be the expiry is not read
	daysAsMonth    string         // a column that is named like a month, but may hold expiries
	priceDoubt     string         // why no column is read as the price
	priceUnitDoubt string         // why the one that is read may not be in dollars

	// Each of these knows a row that would overturn a choice made from the sample.
	surprises []func(cells [][]byte) bool
}

func (r *remarks) note(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.Contains(r.notes, text) {
		r.notes = append(r.notes, text)
	}
}

// noteNames says which columns were known by a name that is not the native one.
func (b *binder) noteNames() {
	// The product's column may be the symbol too, and the price's the settlement of a future.
	sharesWith := map[profile.Field]*Source{profile.Symbol: b.sources[profile.Product], profile.Settle: b.sources[profile.Price]}
	for f := range profile.FieldCount {
		s := b.sources[f]
		if s == nil || !s.IsWholeCell() || f == profile.PutCall && s.WithSide || !b.isOpenToNames(f) {
			continue
		}
		if other := sharesWith[f]; other != nil && other.Column == s.Column {
			continue
		}
		if name := b.columns[s.Column]; profile.Fold(name) != profile.Fold(f.String()) {
			b.note("the column %s is read as %s", cell.Quote(name), f)
		}
	}
}

// noteUnused names every column that is not read, which shows one that was
// meant for a field but is misnamed.
func (l *Layout) noteUnused(rows [][]string) {
	var unused []string
	for column, name := range l.columns {
		filled := slices.ContainsFunc(rows, func(row []string) bool { return row[column] != "" })
		switch {
		case l.Uses(column), slices.Contains(l.table.Drawn, name), name != "" && name == l.table.NextPage:
			continue
		case l.Format() == "fix" && !filled: // Its columns are the tags that it might have.
			continue
		case name != "":
			unused = append(unused, cell.Quote(name))
		case filled:
			unused = append(unused, fmt.Sprintf("column %d, which has no name", column+1))
		}
		if why := l.notExpiry[column]; why != "" {
			l.note("the column %s is not read as the expiry: %s", cell.Quote(name), why)
		}
		// In JSON, only the last page counts, which its reader knows.
		if filled && !strings.HasPrefix(l.Format(), "json") && profile.NamesNextPage(name) {
			l.nextPage = name
		}
	}
	if unused != nil {
		l.note("columns not read: %s", strings.Join(unused, ", "))
	}
}
