package layout

import (
	"context"
	"errors"
	"slices"
	"sync"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
	"rulecheck/reference"
)

// Options are what is known of a table besides its own contents.
type Options struct {
	Rulebook *reference.Rulebook // for the product codes
	Role     profile.Role
	Profile  *profile.Choice
	// Borrowed marks a profile that was given for the listing. If it names
	// columns that this file lacks, only its codes and zone are used.
	Borrowed bool
	AsOf     reference.Date // the trade date of rows that have none
	// SkipUnscaled leaves out the rows of a product whose scale is not known, and does not refuse the file.
	SkipUnscaled bool
}

// ownsProfile reports whether the profile was written for this very file.
func (o Options) ownsProfile() bool { return o.Role == profile.Listing || !o.Borrowed }

// HeaderScorer rates names as the header of the file at a path.
func (o Options) HeaderScorer(path string) func(names []string) (known int, enough bool) {
	own := o.Profile.Own()
	inProfile := own.Constants[profile.Product] != "" || slices.Contains(own.Path.Fields(), profile.Product)
	inFolder := slices.ContainsFunc(profile.Partitions(path), func(p profile.Partition) bool { return profile.Means(p.Key, profile.Product) })
	return o.Profile.HeaderScorer(inProfile && o.ownsProfile() || inFolder)
}

// Find works out a table's layout. It reads past the first rows only while
// something is in doubt.
func Find(ctx context.Context, table *format.Table, o Options) (*Layout, error) {
	l, err := start(table, o)
	if err != nil {
		return nil, err
	}
	rows, err := l.firstRows(ctx, nil)
	if err != nil {
		return nil, err
	}
	err = l.bind(rows)
	if _, misfit := errors.AsType[misfitError](err); misfit && o.Borrowed {
		l, err = startWithBorrowedCodes(table, o)
		if err == nil {
			err = l.bind(rows)
		}
	}
	if err != nil {
		return nil, err
	}
	later, err := l.laterOptions(ctx, rows)
	if len(later) > 0 {
		rows = append(rows, later...)
		err = l.bind(rows)
	}
	if err != nil {
		return nil, err
	}
	rows, err = l.rebindAfterSurprises(ctx, rows)
	if err != nil {
		return nil, err
	}
	if err := l.survey(ctx, rows); err != nil {
		return nil, err
	}
	return l, l.requireFields()
}

// header is all that is known of a table before a row is looked at.
type header struct {
	table   *format.Table
	role    profile.Role
	profile *profile.Profile
	own     *profile.Profile // the lines of it that the user wrote
	codes   value.Codes
	scorer  func() func(names []string) (known int, enough bool)

	columns []string                 // the file's, followed by those that folders stand for
	folders []string                 // the values of the latter
	outside map[profile.Field]string // what the profile says of fields that have no column
	day     reference.Date           // of rows that have none

	headerNotes   int // how many of the notes were made before any row was looked at
	skipsUnscaled bool
	refinitiv     bool // set once the column of symbols is known
}

// SkipsUnscaled reports whether rows whose scale is not known are left out, and not refused.
func (h *header) SkipsUnscaled() bool { return h.skipsUnscaled }

// NewParser returns a parser of the table's cells, for one goroutine.
func (h *header) NewParser() *value.Parser {
	return value.NewParser(value.Conventions{Profile: h.profile, Codes: h.codes, Refinitiv: h.refinitiv, Formulas: h.table.Format == "xlsx"})
}

// start returns a layout that has no fields yet.
func start(table *format.Table, o Options) (*Layout, error) {
	resolved, err := o.Profile.Resolve(table.Format, table.Columns)
	if err != nil {
		return nil, err
	}
	l := &Layout{nextPage: table.NextPage}
	l.notes = slices.Clone(table.Notes)
	l.header = header{
		table: table, role: o.Role, profile: resolved, own: o.Profile.Own(), day: o.AsOf, skipsUnscaled: o.SkipUnscaled, columns: slices.Clip(table.Columns),
		scorer: sync.OnceValue(func() func([]string) (int, bool) { return o.HeaderScorer(table.Name) }),
	}
	l.addFolders()
	if o.ownsProfile() {
		if err := l.addProfileValues(); err != nil {
			return nil, err
		}
	}
	l.headerNotes = len(l.notes)
	l.codes, err = value.NewCodes(o.Rulebook, resolved)
	return l, err
}

// startWithBorrowedCodes takes from a profile only its codes and its zone.
func startWithBorrowedCodes(table *format.Table, o Options) (*Layout, error) {
	borrowed := o.Profile.Own()
	o.Profile = nil
	l, err := start(table, o)
	if err != nil {
		return nil, err
	}
	amended := *l.profile
	amended.Products, amended.Zone = borrowed.Products, borrowed.Zone
	l.profile = &amended
	l.codes, err = value.NewCodes(o.Rulebook, l.profile)
	return l, err
}

// bind finds each field's source, afresh.
func (l *Layout) bind(rows [][]string) error {
	l.remarks, l.sides = remarks{notes: l.notes, notExpiry: map[int]string{}}, nil
	paired, err := l.bindSides(rows)
	if err == nil && !paired {
		b := l.newBinder(rows)
		err = b.bind(nil)
		b.bindStandIns()
		l.sources = b.sources
	}
	if l.MonthFromExpiry() {
		l.note("there is no contract month, so each row is given the month whose expiry is nearest its own")
	}
	if doubt := l.PriceDoubt(); doubt != "" {
		l.note("%s", doubt)
	}
	l.noteUnused(rows)
	if l.nextPage != "" {
		l.note("%s points to a further page, so this file is only part of the listing", cell.Quote(l.nextPage))
	}
	return err
}

// rebindAfterSurprises adds to the sample the rows that show it to be unlike the
// rest of the table, and binds again if there are any.
func (l *Layout) rebindAfterSurprises(ctx context.Context, rows [][]string) ([][]string, error) {
	if len(rows) < SampleSize {
		return rows, nil
	}
	sampled := len(rows)
	for _, isSurprise := range l.surprises {
		found, err := l.firstRows(ctx, isSurprise)
		if err != nil {
			return nil, err
		}
		rows = append(rows, found...)
	}
	if len(rows) == sampled {
		return rows, nil
	}
	l.notes = l.notes[:l.headerNotes]
	return rows, l.bind(rows)
}

// survey looks at as much of the table as it takes to know how it is written.
func (l *Layout) survey(ctx context.Context, rows [][]string) error {
	l.headings = headingsIn(rows, len(l.table.Columns))
	l.rowsStartLikeTrailer = l.mayStartLikeTrailer(rows)
	if err := l.surveyStyles(ctx, rows); err != nil {
		return err
	}
	if err := l.surveyStrikesInDollars(ctx, rows); err != nil {
		return err
	}
	return l.surveyCoverage(ctx)
}
