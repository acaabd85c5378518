// Package feed turns a vendor's files into typed records. It judges nothing.
//
// Data passes one way. Package source gives bytes, and package format cells.
// Package layout works out what the columns hold, and package decode makes the
// records. This package joins them: Open finds each table's layout, and Read
// decodes a table on all cores.
package feed

import (
	"context"
	"fmt"

	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/detect"
	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/reference"
)

// Options say how to read a file.
type Options struct {
	Rulebook     *reference.Rulebook // for the product codes
	Role         profile.Role
	Profile      *profile.Choice
	Borrowed     bool           // see layout.Options
	AsOf         reference.Date // the trade date of rows that have none
	NoHash       bool
	KeyGuess     *format.KeyGuess // see format.InOnePass
	SkipUnscaled bool             // see layout.Options
}

// Layout returns the options that bear on a table's layout.
func (o Options) Layout() layout.Options {
	return layout.Options{Rulebook: o.Rulebook, Role: o.Role, Profile: o.Profile, Borrowed: o.Borrowed, AsOf: o.AsOf, SkipUnscaled: o.SkipUnscaled}
}

// File is an opened input.
type File struct {
	*detect.File
	Tables []*Table
}

// Table is a table whose layout is known.
type Table struct {
	*layout.Layout
	Name string
	// Unread is the parts of the file that may hold rows of ours, and are in no table.
	Unread []decode.NearMiss
}

// Open reads enough of a file to know how to read it all. The caller closes it.
func Open(ctx context.Context, from source.Source, o Options) (*File, error) {
	raw, err := FindTables(ctx, from, o)
	if err != nil {
		return nil, err
	}
	f := &File{File: raw}
	if err := f.findLayouts(ctx, o.Layout()); err != nil {
		raw.Close()
		return nil, err
	}
	return f, nil
}

// FindTables opens a file as far as its headers. The caller closes it.
func FindTables(ctx context.Context, from source.Source, o Options) (*detect.File, error) {
	return detect.Open(ctx, from.Name, from.Path, format.Options{
		Score: o.Layout().HeaderScorer(from.Name), Sheet: o.Profile.Own().Sheet, Delimiter: o.Profile.Delimiter(),
		NoHash: o.NoHash, KeyGuess: o.KeyGuess,
	})
}

func (f *File) findLayouts(ctx context.Context, o layout.Options) error {
	for _, raw := range f.File.Tables {
		l, err := layout.Find(ctx, raw, o)
		if err != nil {
			return err
		}
		f.Tables = append(f.Tables, &Table{Layout: l, Name: raw.Name, Unread: unreadLists(raw)})
	}
	if len(f.Tables) == 0 {
		return nil
	}
	return f.Tables[0].addUnreadSheets(ctx, f.Passed)
}

// unreadLists warns of the lists beside the rows that may hold more.
func unreadLists(raw *format.Table) (all []decode.NearMiss) {
	for _, list := range raw.Unread {
		reason := list + " may list options too, but is not like the rows that were read; if it does, export it as a file of its own"
		all = append(all, decode.NearMiss{Spot: decode.Spot{Line: 1}, Code: list, Reason: reason})
	}
	return all
}

// addUnreadSheets warns of the sheets that were left out, and seem to have rows of ours.
func (t *Table) addUnreadSheets(ctx context.Context, sheets []*format.Table) error {
	for _, sheet := range sheets {
		rows, line, err := t.RowsLikeOurs(ctx, sheet)
		if err != nil {
			return err
		}
		if rows > 0 {
			reason := fmt.Sprintf("sheet %q has rows like the feed's under no header that is known; give it the feed's header, or name the only sheet to read with the profile's sheet", sheet.Name)
			t.Unread = append(t.Unread, decode.NearMiss{Spot: decode.Spot{Line: line}, Code: "sheet " + sheet.Name, Reason: reason, Rows: rows})
		}
	}
	return nil
}
