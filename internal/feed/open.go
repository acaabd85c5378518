package feed

import (
	"context"
	"errors"
	"slices"
	"sync"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/detect"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/reference"
)

// Options say how to read a file.
type Options struct {
	Rulebook *reference.Rulebook // for the product codes
	Role     Role
	Profile  *Choice
	// Borrowed marks a profile that was given for the listing. If it names
	// columns that this file lacks, only its codes and zone are used.
	Borrowed bool
	NoHash   bool
	AsOf     reference.Date // the trade date of rows that have none
}

// ownProfile reports whether the profile was written for this very file.
func (o Options) ownProfile() bool { return o.Role == Listing || !o.Borrowed }

// File is an opened input.
type File struct {
	*detect.File
	Tables []*Table
}

// Open reads enough of a file to know how to read it all. The caller closes it.
func Open(ctx context.Context, source source.Source, o Options) (*File, error) {
	raw, err := openRaw(ctx, source, o)
	if err != nil {
		return nil, err
	}
	f := &File{File: raw}
	for _, rawTable := range raw.Tables {
		t, err := bindTable(ctx, rawTable, o)
		if err == nil {
			err = t.requireFields()
		}
		if err != nil {
			raw.Close()
			return nil, err
		}
		t.noteUnreadLists()
		f.Tables = append(f.Tables, t)
	}
	for _, sheet := range raw.Passed {
		if len(f.Tables) == 0 {
			break
		}
		if err := f.Tables[0].notePassed(ctx, sheet); err != nil {
			raw.Close()
			return nil, err
		}
	}
	return f, nil
}

// scorer rates names as the header of a file.
func (o Options) scorer(name string) func([]string) (int, bool) {
	own := o.Profile.Own()
	productGiven := o.ownProfile() && (own.Constants[Product] != "" || slices.Contains(own.Path.Fields(), Product)) ||
		slices.ContainsFunc(profile.Partitions(name), func(p profile.Partition) bool { return profile.Means(p.Key, Product) })
	return o.Profile.HeaderScorer(productGiven)
}

func openRaw(ctx context.Context, source source.Source, o Options) (*detect.File, error) {
	return detect.Open(ctx, source.Name, source.Path, format.Options{
		Score: o.scorer(source.Name), NoHash: o.NoHash, Sheet: o.Profile.Own().Sheet, Delimiter: o.Profile.Delimiter(),
	})
}

func bindTable(ctx context.Context, raw *format.Table, o Options) (*Table, error) {
	t, err := newTable(raw, o)
	if err != nil {
		return nil, err
	}
	sample, err := t.sample(ctx, nil)
	if err != nil {
		return nil, err
	}
	err = t.bind(sample)
	if _, misfit := errors.AsType[misfitError](err); misfit && o.Borrowed {
		borrowed := o.Profile.Own()
		o.Profile = nil
		if t, err = newTable(raw, o); err == nil {
			kept := *t.profile
			kept.Products, kept.Zone, t.profile = borrowed.Products, borrowed.Zone, &kept
			err = errors.Join(t.learnCodes(o.Rulebook), t.bind(sample))
		}
	}
	if err != nil {
		return nil, err
	}
	later, err := t.laterOptions(ctx, sample)
	if len(later) > 0 {
		sample = append(sample, later...)
		err = t.bind(sample)
	}
	if err != nil {
		return nil, err
	}
	return t, t.survey(ctx, sample)
}

func newTable(raw *format.Table, o Options) (*Table, error) {
	t := &Table{Name: raw.Name, Role: o.Role, Inferred: slices.Clone(raw.Notes), raw: raw, own: o.Profile.Own(), day: o.AsOf, columns: slices.Clip(raw.Columns)}
	scorer := sync.OnceValue(func() func([]string) (int, bool) { return o.scorer(raw.Name) })
	t.nextPage, t.score = raw.NextPage, func(names []string) (int, bool) { return scorer()(names) }
	var err error
	if t.profile, err = o.Profile.Resolve(raw.Format, raw.Columns); err != nil {
		return nil, err
	}
	t.addPartitions()
	if o.ownProfile() {
		if err := t.addProfileValues(); err != nil {
			return nil, err
		}
	}
	return t, t.learnCodes(o.Rulebook)
}
