package detect

import (
	"context"
	"errors"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
)

// File is an input on disk and the tables in it.
type File struct {
	*source.File
	// Tables is empty only if all that the file holds is an empty part of a
	// larger download.
	Tables []*format.Table
	// Passed holds the sheets that were left out for want of a header.
	Passed []*format.Table
}

// Open finds the tables in the file at path, which reports will call name.
func Open(ctx context.Context, name, path string, o format.Options) (*File, error) {
	file, err := source.Open(ctx, source.Source{Name: name, Path: path}, o.NoHash)
	if err != nil {
		return nil, err
	}
	f := &File{File: file}
	for _, s := range file.Streams {
		found, err := readStream(ctx, s, o)
		for _, note := range found.Notes {
			f.note(s, note)
		}
		tables := found.Tables
		if source.IsPart(s.Name) && (errors.Is(err, format.ErrEmpty) || err == nil && hasNoRows(ctx, tables)) {
			f.note(s, "the part is empty and was left out")
			continue
		}
		if err != nil {
			file.Close()
			return nil, format.Located(s.Name, err)
		}
		for _, t := range tables {
			t.Name = s.Name + t.Name
			for _, wrapper := range slices.Backward(s.Wrappers) {
				t.Notes = append(t.Notes, "unpacked from "+wrapper)
			}
		}
		f.Tables = append(f.Tables, tables...)
		f.Passed = append(f.Passed, found.Passed...)
	}
	return f, nil
}

// note says something of a stream, and names it if it is one of several.
func (f *File) note(s source.Stream, text string) {
	if member := f.Within(s.Name); member != "" {
		text = member + ": " + text
	}
	f.Notes = append(f.Notes, text)
}

// hasNoRows is false for a table that cannot be read, whose fault comes later.
func hasNoRows(ctx context.Context, tables []*format.Table) bool {
	empty := true
	for _, t := range tables {
		err := t.Blocks(ctx, nil, func(b *format.Block) error {
			defer b.Release()
			if b.Ending != "" || t.Scan(b).Next() {
				empty = false
				return format.Stop
			}
			return nil
		})
		empty = empty && err == nil
	}
	return empty
}
