package book

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// Rows of a product with no chapter are skipped when a file is read. To compare
// them, the files are read a second time, with a rulebook that has a chapter
// for each such product that they share. No rule of those chapters is applied.

// Chapterless is a product with no chapter in the run, as it stands between the
// feed and one other file.
type Chapterless struct {
	Code     string
	Exchange string        // empty if the rows name none
	Rows     int           // of the feed
	InOther  bool          // the other file has rows for it
	At       finding.Place // the top of the first file that has it
	Obstacle string        // why it cannot be compared, if it cannot
}

// withShippedChapters adds the chapters that are shipped for skipped codes, so
// that a product is known by all its names.
func withShippedChapters(rulebook *reference.Rulebook, skipped map[string]*skippedOptions) *reference.Rulebook {
	for _, code := range slices.Sorted(maps.Keys(skipped)) {
		c, shipped := reference.FindOptional(code)
		onItsExchange := slices.Contains(skipped[code].exchanges, "") || slices.Contains(skipped[code].exchanges, c.Exchange)
		if !shipped || !onItsExchange || strings.EqualFold(code, c.Chapter) {
			continue
		}
		if _, err := rulebook.Product(c.Chapter); err == nil {
			continue
		}
		if wider, err := rulebook.With(c.File); err == nil { // Otherwise a chapter of the user's has its code.
			rulebook = wider
		}
	}
	return rulebook
}

// byProduct joins the skipped codes that are one product's.
func byProduct(skipped map[string]*skippedOptions, rulebook *reference.Rulebook) map[string]*skippedOptions {
	products := map[string]*skippedOptions{}
	for _, code := range slices.Sorted(maps.Keys(skipped)) {
		s := *skipped[code]
		if _, shipped := reference.FindOptional(code); shipped {
			if p, err := rulebook.Product(code); err == nil {
				code = p.Code
			}
		}
		if known := products[code]; known != nil {
			known.rows += s.rows
		} else {
			products[code] = &s
		}
	}
	return products
}

// bareChapter states just enough for a product's rows to be read.
func bareChapter(code, exchange string) reference.File {
	text := fmt.Sprintf("version: 1\nchapter: %q\nproduct: %[1]q\nexpiry: [{from: month_end}]\n", code)
	if exchange != "" {
		text += fmt.Sprintf("exchange: %q\n", exchange)
	}
	return reference.File{Name: "the product " + code, Data: []byte(text)}
}

// chapterlessPass is what the second reading of the files takes from them.
type chapterlessPass struct {
	shipped  *reference.Rulebook // the run's, with the shipped chapters of skipped codes
	wanted   map[string]bool     // by code
	bare     map[string]bool     // no rule tells their contract month from their expiry
	byExpiry bool                // a file gives no contract month
}

func (pass *chapterlessPass) key(run *decode.Run) seriesKey {
	if pass.byExpiry && pass.bare[run.Product.Code] {
		return expiryKey(run)
	}
	return monthKey(run)
}

// mostChapterless bounds the products that are compared without a chapter. A
// feed with more most likely has symbols where its products' codes should be.
const mostChapterless = 2000

// secondReading is how the feed, or a file that it is compared with, is read again.
type secondReading struct {
	rulebook *reference.Rulebook
	products map[string]*skippedOptions // that its first reading skipped, by code
	reader   *Reader
}

// include gives the reading a chapter for one of its products, unless it has one.
func (s *secondReading) include(code string) error {
	skipped := s.products[code]
	if known, _ := s.rulebook.Product(code); skipped == nil || known != nil && known.Code == code {
		return nil
	}
	if len(skipped.exchanges) > 1 {
		return errors.New("the code stands under several exchanges in one file")
	}
	wider, err := s.rulebook.With(bareChapter(code, skipped.exchanges[0]))
	if err != nil {
		return errors.New("the text is not one that a product can have as its code")
	}
	s.rulebook = wider
	return nil
}

func (s *secondReading) infersMonths() bool {
	return slices.ContainsFunc(s.reader.book.Tables, func(t *Table) bool { return t.inferredMonths })
}

func (s *secondReading) lacksExpiries() bool {
	return slices.ContainsFunc(s.reader.book.Tables, func(t *Table) bool { return !t.inferredMonths && !t.Columns.Has(Expiry) })
}

// plan lists the products with no chapter that the feed is compared on with
// another file, and gives both readings a chapter for each.
func (pass *chapterlessPass) plan(other *Other, ours, theirs *secondReading) {
	compared := maps.Clone(ours.products)
	for _, code := range slices.Sorted(maps.Keys(theirs.products)) {
		switch {
		case compared[code] != nil:
		case other.owesEveryProduct:
			compared[code] = theirs.products[code]
		default:
			other.OnlyTheirs = append(other.OnlyTheirs, code)
		}
	}
	for _, code := range slices.Sorted(maps.Keys(compared)) {
		p := &Chapterless{Code: code, Exchange: compared[code].exchanges[0], InOther: theirs.products[code] != nil, At: compared[code].table.Top()}
		if own := ours.products[code]; own != nil {
			p.Rows = own.rows
		}
		other.Chapterless = append(other.Chapterless, p)
		known, _ := pass.shipped.Product(code)
		switch {
		case known != nil && known.Code == code:
			p.Exchange, pass.wanted[code] = known.Exchange, true
		case !p.InOther:
		case len(pass.bare) >= mostChapterless && !pass.bare[code]:
			p.Obstacle = fmt.Sprintf("at most %d products with no chapter are compared", mostChapterless)
		default:
			if err := cmp.Or(theirs.include(code), ours.include(code)); err != nil {
				p.Obstacle = err.Error()
				continue
			}
			pass.wanted[code], pass.bare[code] = true, true
		}
	}
}

// readChapterless adds the products that have no chapter to the inventories of
// the feed and of the other files.
func (r *Reader) readChapterless(ctx context.Context, others []*Other) error {
	pass := &chapterlessPass{shipped: withShippedChapters(r.options.Rulebook, r.book.skipped), wanted: map[string]bool{}, bare: map[string]bool{}}
	for _, other := range others {
		if other.owesEveryProduct {
			pass.shipped = withShippedChapters(pass.shipped, other.skipped)
		}
	}
	ours := &secondReading{rulebook: pass.shipped, products: byProduct(r.book.skipped, pass.shipped)}
	theirs := make([]*secondReading, len(others))
	for i, other := range others {
		theirs[i] = &secondReading{rulebook: pass.shipped, products: byProduct(other.skipped, pass.shipped)}
		pass.plan(other, ours, theirs[i])
	}
	if len(pass.wanted) == 0 {
		return nil
	}

	o := r.options
	o.Inputs, o.Rulebook, o.NoHash, o.HashFirst, o.inventoryOnly = o.inputsOf(profile.Listing), ours.rulebook, true, false, true
	feedAgain := &Other{}
	var err error
	if ours.reader, err = r.openOther(ctx, o, feedAgain); err != nil {
		return err
	}
	ours.reader.book.Inventory = r.book.Inventory
	for i, other := range others {
		again := Options{Inputs: other.inputs, Rulebook: theirs[i].rulebook, AsOf: other.AsOf, NoHash: true, inventoryOnly: true}
		if theirs[i].reader, err = r.openOther(ctx, again, other); err != nil {
			return err
		}
		theirs[i].reader.book.Inventory = other.Inventory
	}
	all := append([]*secondReading{ours}, theirs...)
	pass.byExpiry = slices.ContainsFunc(all, (*secondReading).infersMonths) && !ours.lacksExpiries()
	for _, again := range all {
		again.reader.chapterless = pass
		if err := again.reader.read(ctx, profile.Listing); err != nil {
			return err
		}
		again.reader.book.Inventory.arrange()
	}

	for i, other := range others {
		pass.noteObstacles(other, ours, theirs[i])
	}
	if unreadable(ours.reader.inputs) > unreadable(r.inputs[:len(ours.reader.inputs)]) {
		r.book.ChapterlessDamage = feedAgain.Damage
	}
	r.feedAgain = ours.reader
	return nil
}

// noteObstacles marks the products that the second reading showed cannot be compared.
func (pass *chapterlessPass) noteObstacles(other *Other, ours, theirs *secondReading) {
	keysDiffer := ours.infersMonths() || theirs.infersMonths()
	if pass.byExpiry {
		keysDiffer = theirs.lacksExpiries()
	}
	for _, p := range other.Chapterless {
		switch {
		case ours.reader.book.IsUnscaled(p.Code):
			p.Obstacle = UnknownScale(p.At.File.Name)
		case theirs.reader.book.IsUnscaled(p.Code):
			p.Obstacle = UnknownScale(other.Name)
		case pass.bare[p.Code] && p.InOther && keysDiffer:
			p.Obstacle = "one file gives only expiries and the other only contract months, and no chapter relates them"
		}
	}
}

func unreadable(inputs []*Input) (rows int) {
	for _, in := range inputs {
		rows += in.Unreadable
	}
	return rows
}

// countChapterless moves the rows that will be compared into the account of
// those that are checked. A previous delivery alone does not make them so.
func (r *Reader) countChapterless() {
	b := r.book
	var days []reference.Date
	for _, p := range b.Against.Chapterless {
		for _, day := range b.Inventory.Days {
			theirDay, found := b.Against.DayFor(day)
			if !found || p.Obstacle != "" {
				continue
			}
			for _, c := range b.Inventory.On(p.Code, day) {
				t := b.Tables[c.Table.Order] // Both readings open the listings first, and in one order.
				t.Options += c.Rows
				t.unfilled &= c.Table.unfilled
				t.days.Add(day)
				t.Input.countAsChecked(p.Code, c.Rows)
				b.OtherRows += c.Rows
				days = append(days, day)
			}
			for _, c := range b.Against.Inventory.On(p.Code, theirDay) {
				b.Against.Tables[c.Table.Order].Input.countAsChecked(p.Code, c.Rows)
			}
		}
	}
	for name := range b.unloaded { // What is left to say of them, the comparison says.
		chapter, _ := reference.FindOptional(name)
		if b.Inventory.Has(name) || slices.ContainsFunc(chapter.Aliases, b.Inventory.Has) {
			delete(b.unloaded, name)
		}
	}
	slices.Sort(days)
	b.chapterlessDays = slices.DeleteFunc(slices.Compact(days), func(day reference.Date) bool { return day == 0 })
}

// countAsChecked corrects the account of rows that the first reading skipped. It
// counted a call and a put on one line as one row.
func (in *Input) countAsChecked(code string, rows int) {
	in.Checked += rows
	in.Other = max(in.Other-rows, 0)
	in.Rows = in.Checked + in.Other + in.Unreadable
	delete(in.others, code)
}
