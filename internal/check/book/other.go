package book

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"slices"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Other is a listing that the feed is compared with. It is read as a feed is,
// and is not judged.
type Other struct {
	*Book
	Name      string // of its first file
	Identical bool   // its files are the feed's, byte for byte
	Damage    string // the first part of it that could not be read, with its place
	// Chapterless has, in order, the products with no chapter in the run on which it is compared with the feed.
	Chapterless []*Chapterless
	// OnlyTheirs has, in order, the codes of its other products with no chapter, which the feed lacks.
	OnlyTheirs []string

	inputs []Source
	// owesEveryProduct says that it is an earlier file of the feed's own vendor,
	// and not one that has many products which the user never bought.
	owesEveryProduct bool
}

// isOther reports whether an input is a listing to compare the feed with.
func (s Source) isOther() bool { return s.Role == profile.Previous || s.Role == profile.Against }

func (o Options) inputsOf(role profile.Role) []Source {
	return slices.DeleteFunc(slices.Clone(o.Inputs), func(in Source) bool { return in.Role != role })
}

// readOthers reads the previous delivery and the other listing, once the feed's
// own days and products are known.
func (r *Reader) readOthers(ctx context.Context) error {
	if r.book.Inventory == nil || r.NewCorrections() != nil {
		return nil
	}
	r.book.Inventory.arrange()
	if err := r.readPrevious(ctx); err != nil {
		return err
	}
	if err := r.readAgainst(ctx); err != nil {
		return err
	}
	if err := r.readChapterless(ctx, r.book.others()); err != nil {
		return err
	}
	r.book.joinMovedWeeklies()
	if r.book.Previous != nil {
		if err := r.book.placePrevious(); err != nil {
			return err
		}
	}
	if against := r.book.Against; against != nil {
		if err := r.book.matchDays(); err != nil {
			return fmt.Errorf("%s: %w", against.Name, err)
		}
		r.countChapterless()
	}
	return nil
}

// others lists the files that the feed is compared with.
func (b *Book) others() (all []*Other) {
	if b.Previous != nil {
		all = append(all, b.Previous.Other)
	}
	if b.Against != nil {
		all = append(all, b.Against.Other)
	}
	return all
}

// openOther opens some listings with a Reader of their own, which lasts as long as r.
// If rows of theirs can correct earlier ones, it reads them once to find those.
func (r *Reader) openOther(ctx context.Context, o Options, other *Other) (*Reader, error) {
	o.Progress, o.Corrections, o.skipUnscaled = nil, nil, true
	nested, err := r.nest(ctx, o, other)
	if err != nil || !slices.ContainsFunc(nested.book.Tables, func(t *Table) bool { return t.updates }) {
		return nested, err
	}
	nested.options.inventoryOnly = false
	if err := nested.read(ctx, profile.Listing); err != nil {
		return nil, err
	}
	o.Corrections = nested.NewCorrections()
	return r.nest(ctx, o, other)
}

func (r *Reader) nest(ctx context.Context, o Options, other *Other) (*Reader, error) {
	nested := newReader(o, Passing{
		Row:  func(*Row) {},
		Twin: func(*Twin) {},
		Damage: func(d *Damage) {
			other.Damage = cmp.Or(other.Damage, fmt.Sprintf("%s:%d: %s", d.At.File.Name, d.At.Line, d.Reason))
		},
	})
	nested.feed = r
	r.nested = append(r.nested, nested)
	return nested, nested.open(ctx, o.Inputs)
}

// readOther reads the inputs of one role, and lets the report account for them.
func (r *Reader) readOther(ctx context.Context, o Options) (*Other, error) {
	other := &Other{Name: o.Inputs[0].Name, inputs: o.Inputs, Identical: sameContent(o.Inputs, r.options.inputsOf(profile.Listing))}
	o.Rulebook, o.NoHash = r.options.Rulebook, r.options.NoHash
	nested, err := r.openOther(ctx, o, other)
	if err != nil {
		return nil, err
	}
	other.Book = nested.book
	other.Inventory = r.book.Inventory.sibling()
	if err := nested.read(ctx, profile.Listing); err != nil {
		return nil, err
	}
	other.Inventory.arrange()
	r.otherInputs = append(r.otherInputs, nested.inputs...)
	return other, nil
}

// openFile opens an input. A listing to compare with that has no profile of its
// own is read with the feed's, if it is laid out like the feed.
func (r *Reader) openFile(ctx context.Context, in Source) (*feed.File, error) {
	o := r.options
	open := func(choice *profile.Choice, borrowed bool) (*feed.File, error) {
		return feed.Open(ctx, in.Source, feed.Options{
			Rulebook: o.Rulebook, Role: in.readAs(), Profile: choice, Borrowed: borrowed, AsOf: o.AsOf,
			NoHash: o.NoHash && !o.HashFirst, SkipUnscaled: o.skipUnscaled, KeyGuess: o.KeyGuess,
		})
	}
	if !in.isOther() || in.Profile != nil && !in.Borrowed {
		return open(in.Profile, in.Borrowed)
	}
	feedsProfile := r.feed.options.Inputs[0].Profile
	if feedsProfile == nil {
		return open(nil, false)
	}
	if in.Role == profile.Against { // What the feed's vendor leaves out says nothing of another listing.
		feedsProfile = feedsProfile.WithoutCoverage()
	}
	file, err := open(feedsProfile, false)
	if err != nil { // A copy such as last-good.csv no longer has a date in its name.
		file, err = open(feedsProfile.WithoutPathValues(), false)
	}
	if err == nil && r.feed.isLaidOutLike(file, in.Role) {
		return file, nil
	}
	plain, plainErr := open(nil, false)
	switch {
	case err != nil:
		return plain, plainErr
	case plainErr != nil:
		return file, nil
	}
	file.Close()
	return plain, nil
}

// readAs returns the role that decides which of a file's columns are read.
func (s Source) readAs() profile.Role {
	if s.isOther() {
		return profile.Listing
	}
	return s.Role
}

// isLaidOutLike reports whether a file seems to come from the feed's own vendor.
// A previous delivery most likely does, so it may have other columns besides.
func (r *Reader) isLaidOutLike(file *feed.File, role profile.Role) bool {
	return slices.ContainsFunc(file.Tables, func(theirs *feed.Table) bool {
		return slices.ContainsFunc(r.inputs[0].tables, func(t *Table) bool {
			ours := t.feed
			sameKeys := ours.Column(profile.Product) == theirs.Column(profile.Product) && ours.Column(Strike) == theirs.Column(Strike)
			return ours.Format() == theirs.Format() && sameKeys && (role == profile.Previous || ours.Header() == theirs.Header())
		})
	})
}

// isAmong reports whether an input is the very same file as one of some others.
func (s Source) isAmong(others []Source) bool {
	info, err := os.Stat(s.Path)
	return err == nil && slices.ContainsFunc(others, func(other Source) bool {
		otherInfo, err := os.Stat(other.Path)
		return err == nil && os.SameFile(info, otherInfo)
	})
}

func sameContent(some, others []Source) bool {
	return slices.EqualFunc(some, others, func(a, b Source) bool { return sameBytes(a.Path, b.Path) })
}

// sameBytes is false for a file that cannot be read, which reading it will then report.
func sameBytes(path, otherPath string) bool {
	var files [2]*os.File
	var sizes [2]int64
	for i, name := range []string{path, otherPath} {
		file, err := os.Open(name)
		if err != nil {
			return false
		}
		defer file.Close()
		info, err := file.Stat()
		if err != nil {
			return false
		}
		files[i], sizes[i] = file, info.Size()
	}
	if sizes[0] != sizes[1] {
		return false
	}
	const blockSize = 1 << 16
	ours, theirs := make([]byte, blockSize), make([]byte, blockSize)
	for left := sizes[0]; left > 0; left -= blockSize {
		n := min(left, blockSize)
		_, ourErr := io.ReadFull(files[0], ours[:n])
		_, theirErr := io.ReadFull(files[1], theirs[:n])
		if ourErr != nil || theirErr != nil || !bytes.Equal(ours[:n], theirs[:n]) {
			return false
		}
	}
	return true
}

// span words some days, which are in order, as "2026-12-01 to 2026-12-03".
func span(days []reference.Date) string {
	if len(days) == 1 {
		return days[0].String()
	}
	return days[0].String() + " to " + days[len(days)-1].String()
}
