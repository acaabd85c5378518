// Package layout works out what a table's columns hold and how they are written,
// from its header, a sample of its rows and a profile.
//
// Every guess about a table is made here, in a file named for it. The outcome is
// a Layout, which cannot be changed and says what each of its choices rests on.
package layout

import (
	"iter"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// Layout says where each field stands in a table's rows, and how it is written.
type Layout struct {
	header
	remarks

	sources Sources // the call's, if there are sides
	sides   []Side  // the call and the put, if each row holds both

	nextPage   string
	inDollars  map[string]bool // the products of which some strike has a decimal point
	allStrikes bool            // though the profile says that only traded ones are there

	headings             [][]string // the rows without a digit that stand right below the header
	rowsStartLikeTrailer bool
}

// Basis is what the choice of a field's source rests on.
type Basis string

// A profile's word is sure. A name is nearly so. What only the values suggest
// is offered to a person in a draft, and is never used for a check.
const (
	ByProfile Basis = "profile"
	ByName    Basis = "name"
	ByValues  Basis = "values"
)

// Source is where a field's text comes from, and how it is written.
type Source struct {
	value.Form
	Basis    Basis
	Column   int      // or noColumn if the profile gives the text
	Fixed    bool     // every row has the same text
	Text     string   // that text
	StandIns []int    // columns that give the field in the rows where Column is blank
	Further  []Source // of labels, which all count
}

const noColumn = -1

func constant(text string) *Source {
	return &Source{Basis: ByProfile, Column: noColumn, Fixed: true, Text: text}
}

// IsWholeCell reports whether the field is all that a cell of each row holds.
func (s *Source) IsWholeCell() bool { return !s.Fixed && !s.InSymbol && s.Part.Regexp == nil }

// Cell returns the text that the field is read from in a row.
func (s *Source) Cell(cells [][]byte) []byte {
	if s.Fixed {
		return []byte(s.Text)
	}
	return cells[s.Column]
}

func (s *Source) columns() []int {
	all := append([]int{s.Column}, s.StandIns...)
	for _, further := range s.Further {
		all = append(all, further.Column)
	}
	return all
}

// Sources has the source of each field that a table gives.
type Sources [profile.FieldCount]*Source

func (all *Sources) uses(column int) bool {
	return slices.ContainsFunc(all[:], func(s *Source) bool {
		return s != nil && slices.Contains(s.columns(), column)
	})
}

// Sources yields the fields that the table has, each with its source. Where a
// row holds a call and a put, they are the call's.
func (l *Layout) Sources() iter.Seq2[profile.Field, Source] {
	return func(yield func(profile.Field, Source) bool) {
		for f := range l.Fields().All() {
			if !yield(f, *l.sources[f]) {
				return
			}
		}
	}
}

// Has reports whether the table gives a field.
func (l *Layout) Has(f profile.Field) bool { return l.sources[f] != nil }

// IsFixed reports whether a field has one value for the whole table, from its path or its profile.
func (l *Layout) IsFixed(f profile.Field) bool { return l.Has(f) && l.sources[f].Fixed }

// Fields returns the fields that the table has.
func (l *Layout) Fields() (all profile.Fields) {
	for f := range profile.FieldCount {
		if l.Has(f) {
			all |= profile.SetOf(f)
		}
	}
	return all
}

// Column returns the vendor's name for the column that gives a field, or nothing.
func (l *Layout) Column(f profile.Field) string {
	if s := l.sources[f]; s != nil && s.Column != noColumn {
		return l.columns[s.Column]
	}
	return ""
}

// Columns returns the names of the file's columns, and then those of the folders
// that stand for columns.
func (l *Layout) Columns() []string { return slices.Clone(l.columns) }

// Uses reports whether some field is read from a column.
func (l *Layout) Uses(column int) bool {
	return l.sources.uses(column) || slices.ContainsFunc(l.sides, func(s Side) bool { return s.sources.uses(column) })
}

// Table returns the table that the layout is of.
func (l *Layout) Table() *format.Table { return l.table }

// Role returns what the table was given as.
func (l *Layout) Role() profile.Role { return l.role }

// Day returns the trade date of the rows that have none, or zero.
func (l *Layout) Day() reference.Date { return l.day }

// Inferred says, in sentences for a report, what was worked out and not stated.
func (l *Layout) Inferred() []string { return slices.Clone(l.notes) }

// Header returns the header as it would stand over a source row.
func (l *Layout) Header() string { return l.table.Header() }

// Format returns the kind of container, such as "csv".
func (l *Layout) Format() string { return l.table.Format }

// Profile returns the name of the profile in use.
func (l *Layout) Profile() string { return l.profile.Label() }

// NextPage returns the key or column that points to rows beyond the file's, or nothing.
func (l *Layout) NextPage() string { return l.nextPage }

// TradedStrikesOnly reports whether the table leaves out untraded strikes (R17).
func (l *Layout) TradedStrikesOnly() bool {
	return l.profile.Coverage.Strikes == "traded" && !l.allStrikes
}

// SomeDaysOnly reports whether the table does not claim every business day.
func (l *Layout) SomeDaysOnly() bool { return l.profile.Coverage.Days == "some" }

// Updates reports whether the rows are timestamped updates, so that an option may have several on one day.
func (l *Layout) Updates() bool { return l.profile.Updates }

// SettleIsSameDay reports whether underlying_settle is of the row's own day.
func (l *Layout) SettleIsSameDay() bool { return l.profile.UnderlyingSettle == "same-day" }

// SettleIsAmbiguous reports whether neither the profile nor the column's name
// says which day underlying_settle is of.
func (l *Layout) SettleIsAmbiguous() bool {
	return l.Has(profile.UnderlyingSettle) && l.profile.UnderlyingSettle == "" && !profile.SaysPriorDay(l.Column(profile.UnderlyingSettle))
}

// MonthFromExpiry reports whether the table has no contract month, so that each
// row is given the one whose expiry is nearest its own.
func (l *Layout) MonthFromExpiry() bool {
	return l.role == profile.Listing && !l.Has(profile.ContractMonth) && (l.Has(profile.Expiry) || l.Has(profile.Maturity))
}
