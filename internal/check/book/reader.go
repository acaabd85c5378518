package book

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/reference"
)

// Source is a file and how to read it.
type Source struct {
	source.Source
	Role     profile.Role
	Profile  *profile.Choice
	Borrowed bool // see feed.Options
}

// Options say what to read.
type Options struct {
	Rulebook *reference.Rulebook
	Inputs   []Source
	AsOf     reference.Date
	Watch    Columns // for which each table tells whether any row fills them
	// TradedOnly says that the listings leave out strikes that were not traded.
	TradedOnly bool
	// Corrections are those that an earlier reading of the same inputs found.
	Corrections Corrections
	// AllowAbsent lets a feed have no row for any known product.
	AllowAbsent bool
	HashFirst   bool                    // give each table its input's SHA-256 before any row is read
	NoHash      bool                    // leave out the inputs' SHA-256, a third of the work
	KeyGuess    *format.KeyGuess        // see format.InOnePass
	Progress    func(done, total int64) // in bytes; may be nil

	skipUnscaled  bool // leave out the products whose scale is not known, and do not refuse the file
	inventoryOnly bool // gather no listings or statements
}

// Reader makes a Book from its inputs.
type Reader struct {
	options Options
	passing Passing
	book    *Book
	inputs  []*Input

	nested      []*Reader // of the listings that the feed is compared with
	otherInputs []*Input  // theirs, for the report
	feedAgain   *Reader   // the nested one that reads the feed's products with no chapter

	// Only a nested Reader has these.
	feed        *Reader
	chapterless *chapterlessPass

	found   Corrections
	scatter scatter
	row     Row   // in hand
	trade   Trade // in hand
}

// Open reads enough of each input to know how to read it all. The caller closes
// the Reader.
func Open(ctx context.Context, o Options, passing Passing) (*Reader, error) {
	r := newReader(o, passing)
	own := slices.DeleteFunc(slices.Clone(o.Inputs), Source.isOther)
	if len(own) < len(o.Inputs) {
		r.book.Inventory = newInventory()
	}
	if err := r.open(ctx, own); err != nil {
		r.Close()
		return nil, err
	}
	return r, nil
}

func newReader(o Options, passing Passing) *Reader {
	r := &Reader{options: o, passing: passing, book: &Book{Calendar: o.Rulebook.Calendar(), Futures: Futures{}, AsOf: o.AsOf}}
	r.book.Products = newProducts(o.Rulebook, r.book)
	return r
}

func (r *Reader) open(ctx context.Context, inputs []Source) error {
	var dateless []*feed.Table
	o := r.options
	for _, in := range inputs {
		file, err := r.openFile(ctx, in)
		if err != nil {
			return err
		}
		opened := newInput(in, file)
		r.inputs = append(r.inputs, opened)
		for _, t := range file.Tables {
			added := newTable(t, opened, len(r.book.Tables), o.Watch)
			added.Separate = r.isSeparate(in)
			added.TradedOnly = added.TradedOnly || o.TradedOnly && in.Role == profile.Listing
			r.book.HasSeparate = r.book.HasSeparate || added.Separate
			if o.HashFirst {
				if added.SHA256, err = file.SHA256(); err != nil {
					return err
				}
			}
			r.book.Tables, opened.tables = append(r.book.Tables, added), append(opened.tables, added)
			if in.readAs() == profile.Listing && t.NameForm() != "" {
				dateless = append(dateless, t)
			}
		}
	}
	if len(dateless) > 1 {
		return fmt.Errorf(`%s: this and other files have dates in their names but no trade dates inside, so their rows would be taken for one day's; add the profile line "trade_date_from_name: %s"`,
			dateless[0].Name, dateless[0].NameForm())
	}
	return nil
}

// isSeparate reports whether an input is settlements, and not the feed over again.
func (r *Reader) isSeparate(in Source) bool {
	return in.Role == profile.Settlements && !slices.ContainsFunc(r.options.Inputs, func(other Source) bool {
		return other.Role == profile.Listing && filepath.Clean(other.Name) == filepath.Clean(in.Name)
	})
}

// Close removes temporary files.
func (r *Reader) Close() {
	for _, in := range r.inputs {
		in.file.Close()
	}
	for _, nested := range r.nested {
		nested.Close()
	}
}

// Read makes the first pass over the inputs. Trades come last, since a listing
// can give the dates that they are judged by.
func (r *Reader) Read(ctx context.Context) (*Book, error) {
	if err := r.read(ctx, profile.Settlements|profile.Listing); err != nil {
		return nil, err
	}
	if err := r.readOthers(ctx); err != nil {
		return nil, err
	}
	r.book.arrange()
	if err := r.read(ctx, profile.Trades); err != nil {
		return nil, err
	}
	r.book.arrangeTrades()
	r.book.noteUnread()
	return r.book, r.requireRows()
}

func (r *Reader) read(ctx context.Context, roles profile.Role) error {
	var done, total int64
	for _, in := range r.inputs {
		total += in.file.Size()
	}
	for _, in := range r.inputs {
		if in.role&roles == 0 {
			continue
		}
		for _, t := range in.tables {
			before := in.Rows
			err := t.feed.Read(ctx, nil, func(b *decode.Batch) {
				r.take(t, b)
				if r.options.Progress != nil {
					r.options.Progress(done+in.file.Progress(), total)
				}
			})
			if err != nil {
				return err
			}
			r.scatter.end(t)
			if in.Rows == before {
				return fmt.Errorf("%s: the file has a header but no rows; check the export", t.Name)
			}
		}
		done += in.file.Size()
	}
	return nil
}

func (r *Reader) take(t *Table, b *decode.Batch) {
	t.Input.count(b)
	t.count(b)
	r.book.countUnloaded(t, b)
	r.takeInventory(t, b)
	switch {
	case r.options.inventoryOnly:
	case t.IsTrades():
		for i := range b.Runs {
			r.passTrades(t, &b.Runs[i])
		}
	case t.updates, r.options.Corrections != nil:
		for i := range b.Runs {
			r.gatherUpdate(t, &b.Runs[i])
		}
	case t.isScattered(b):
		r.gatherScattered(t, b)
	default:
		for i := range b.Runs {
			run := &b.Runs[i]
			r.gather(t, run, run.Rows(), r.book.Product(run.Product).month(run.Month))
		}
	}
	for i := range b.Settlements {
		r.gatherFuture(t, &b.Settlements[i])
	}
	r.passDamage(t, b)
}
