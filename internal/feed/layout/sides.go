package layout

import (
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
)

// Side is the call or the put of a table that has both on each row.
type Side struct {
	sources Sources
	profile *profile.Profile
	columns []int // its own
	symbol  int   // its own column of symbols, or noColumn
	flag    int   // its column that says only whether it is there, or noColumn
}

// Sides returns the call and the put, if each row holds both.
func (l *Layout) Sides() []Side { return slices.Clone(l.sides) }

// DiffersBySide reports whether the call and the put of a row each have their own value of a field.
func (l *Layout) DiffersBySide(f profile.Field) bool {
	return l.sides != nil && (f == profile.PutCall || !slices.Equal(l.sides[0].sources[f].columns(), l.sides[1].sources[f].columns()))
}

// Source returns the side's source of a field that the table has.
func (s *Side) Source(f profile.Field) Source { return *s.sources[f] }

// HasSymbols reports whether the side has a column of symbols of its own.
func (s *Side) HasSymbols() bool { return s.symbol != noColumn }

// IsIn reports whether a row has the side: its symbol, or failing such a
// column, anything in its own.
func (s *Side) IsIn(cells [][]byte) bool {
	if s.HasSymbols() {
		return !s.profile.IsNull(cell.Clean(cells[s.symbol]))
	}
	return !s.IsDeniedBy(cells) && slices.ContainsFunc(s.columns, func(column int) bool {
		text := cell.Clean(cells[column])
		return !s.profile.IsNull(text) && !strings.EqualFold(text, "false") && text != "{}"
	})
}

// IsDeniedBy reports whether a row says outright that it lacks the side.
func (s *Side) IsDeniedBy(cells [][]byte) bool {
	return s.flag != noColumn && slices.Contains([]string{"false", "no", "n"}, strings.ToLower(cell.Clean(cells[s.flag])))
}

// isSided reports whether a column is the call's or the put's alone.
func (l *Layout) isSided(column int) bool {
	return slices.ContainsFunc(l.sides, func(s Side) bool { return slices.Contains(s.columns, column) })
}

var sideWords = [2]string{"C", "P"}

// bindSides reports whether each row holds a call and a put, and binds both if so.
func (l *Layout) bindSides(rows [][]string) (paired bool, err error) {
	whole := sample{&l.header, rows}
	own, named := whole.namedSides(), true
	if own[0] == nil {
		own, named = l.repeatedSides(), false
	}
	if own[0] == nil || l.role != profile.Listing || len(l.profile.CallColumns) == 0 && whole.hasOneSide(own) {
		return false, nil
	}
	notesBefore := len(l.notes)
	var sides []Side
	for i, mapped := range []map[profile.Field]string{l.profile.CallColumns, l.profile.PutColumns} {
		b := l.newBinder(rows)
		b.names, b.paired = own.seenBy(i, l.columns), true
		if named {
			b.side = sideWords[i]
		}
		if err := b.bind(mapped); err != nil {
			return true, err
		}
		if !b.has(profile.Strike) {
			l.notes = l.notes[:notesBefore]
			return false, nil
		}
		if !b.has(profile.PutCall) {
			b.sources[profile.PutCall] = constant(sideWords[i])
			l.note("of the columns that are named twice, the first is taken for the call's and the second for the put's")
		}
		sides = append(sides, b.asSide(own[i]))
	}
	for f := range profile.FieldCount { // A field that one side lacks is blank there.
		for i := range sides {
			if sides[i].sources[f] == nil && sides[1-i].sources[f] != nil {
				sides[i].sources[f] = constant("")
			}
		}
	}
	l.sources, l.sides = sides[0].sources, sides
	l.doubtBareSides(rows)
	l.note(`each row holds a call and a put; one whose cells are all blank beside the other's is not listed. If it is only untraded, add the profile line "coverage: {strikes: traded}"`)
	return true, nil
}

func (b *binder) asSide(own map[int]string) Side {
	side := Side{sources: b.sources, profile: b.profile, columns: slices.Sorted(maps.Keys(own)), symbol: noColumn, flag: noColumn}
	if at := slices.IndexFunc(side.columns, func(column int) bool { return own[column] == "" }); at >= 0 {
		side.flag = side.columns[at]
	}
	if s := b.sources[profile.Symbol]; s != nil && slices.Contains(side.columns, s.Column) {
		side.symbol = s.Column
	}
	return side
}
