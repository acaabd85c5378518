package book

import (
	"cmp"
	"context"
	"math"
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/reference"
)

// secondPass is what Revisit has to do.
type secondPass struct {
	spans    [][]format.Span             // by table
	sources  map[rowID][]*finding.Entry  // entries that want the text of a row
	options  map[uint64][]*finding.Entry // entries that want the row of an option
	listings map[*Listing]bool           // to look into
	twins    twins
}

func idOf(at finding.Place) rowID { return rowID{int32(at.File.Order), at.Position} }

// Revisit reads again just the lines that hold an entry or a repeated option. It
// gives each entry its row, and passes on the twins.
func (r *Reader) Revisit(ctx context.Context, entries []*finding.Entry) error {
	pass := r.plan(entries)
	positions := make([][]int32, len(r.book.Tables))
	for at := range pass.sources {
		positions[at.table] = append(positions[at.table], at.position)
	}
	for i, t := range r.book.Tables {
		if pass.spans[i] == nil {
			continue
		}
		wanted := slices.Sorted(slices.Values(positions[i]))
		err := t.feed.Read(ctx, mergeSpans(pass.spans[i]), func(b *decode.Batch) {
			for j := range b.Runs {
				run := &b.Runs[j]
				for len(wanted) > 0 && wanted[0] < run.Rows()[0].Position {
					wanted = wanted[1:]
				}
				if len(wanted) > 0 && wanted[0] <= run.Rows()[len(run.Rows())-1].Position {
					pass.copySources(t, b, run)
				}
				if t.Input.role == profile.Listing && len(pass.listings) > 0 {
					r.lookInto(pass, t, b, run)
				}
			}
		})
		if err != nil {
			return err
		}
	}
	return r.locateChapterless(ctx, entries)
}

func (r *Reader) plan(entries []*finding.Entry) *secondPass {
	pass := &secondPass{
		spans: make([][]format.Span, len(r.book.Tables)), sources: map[rowID][]*finding.Entry{}, options: map[uint64][]*finding.Entry{}, listings: map[*Listing]bool{},
		twins: twins{map[uint64]firstRow{}, map[uint64]finding.Place{}, map[uint64][]*Value{}},
	}
	for _, e := range entries {
		if e.Chapterless != "" {
			continue // This reading skips its rows.
		}
		if e.OwnRow {
			l := r.listingOf(e)
			key := optionKey(l.id, max(slices.Index(Sides[:], e.Side), 0), e.Strike)
			pass.options[key], pass.listings[l] = append(pass.options[key], e), true
		} else if e.Source == "" && e.At.Position > 0 {
			at := idOf(e.At)
			pass.sources[at] = append(pass.sources[at], e)
			pass.cover(at, at)
		}
	}
	for _, p := range r.book.Products {
		for _, m := range p.Months {
			for _, l := range m.Listings {
				if l.MayRepeat() {
					pass.listings[l] = true
				}
			}
		}
	}
	for l := range pass.listings {
		pass.cover(idOf(l.First), l.last)
	}
	return pass
}

// listingOf returns the listing that an entry points at: that of its own day, or
// of the latest before it.
func (r *Reader) listingOf(e *finding.Entry) *Listing {
	m := r.book.Product(e.Product).month(e.Month)
	for day := e.Day; ; day-- {
		if l := m.listings.get(day); l != nil && l.First == e.At {
			return l
		}
	}
}

func (pass *secondPass) cover(first, last rowID) {
	for t := first.table; t <= last.table; t++ {
		span := format.Span{Last: math.MaxInt32}
		if t == first.table {
			span.First = first.position
		}
		if t == last.table {
			span.Last = last.position
		}
		pass.spans[t] = append(pass.spans[t], span)
	}
}

func mergeSpans(spans []format.Span) []format.Span {
	slices.SortFunc(spans, func(a, b format.Span) int { return int(a.First - b.First) })
	merged := spans[:1]
	for _, span := range spans[1:] {
		if last := &merged[len(merged)-1]; span.First <= last.Last {
			last.Last = max(last.Last, span.Last)
		} else {
			merged = append(merged, span)
		}
	}
	return merged
}

func (pass *secondPass) copySources(t *Table, b *decode.Batch, run *decode.Run) {
	for i := range run.Rows() {
		for _, e := range pass.sources[rowID{int32(t.Order), run.Rows()[i].Position}] {
			e.Source = b.Source(&run.Rows()[i])
		}
	}
}

func (r *Reader) lookInto(pass *secondPass, t *Table, b *decode.Batch, run *decode.Run) {
	l := r.book.Product(run.Product).month(run.Month).listings.get(run.Day)
	if !pass.listings[l] {
		return
	}
	for rows := range r.standingRows(t, run) {
		if l.MayRepeat() && t.keyed {
			r.matchTwins(&pass.twins, t, b, run, rows, l)
		}
		for i := 0; i < len(rows) && len(pass.options) > 0; i++ {
			row := &rows[i]
			key := optionKey(l.id, sideOf(row.PutCall), row.Strike)
			for _, e := range pass.options[key] {
				e.At, e.Source = t.place(row.Spot), b.Source(row)
			}
			delete(pass.options, key)
		}
	}
}

// locateChapterless gives each entry about an option with no chapter its own row.
func (r *Reader) locateChapterless(ctx context.Context, entries []*finding.Entry) error {
	type option struct {
		product string
		month   reference.ContractMonth
		day     reference.Date
		side    reference.Side
		strike  uint64
	}
	wanted := map[option][]*finding.Entry{}
	for _, e := range entries {
		if e.Chapterless != "" && e.OwnRow {
			key := option{e.Chapterless, e.Month, e.Day, e.Side, hashOf(e.Strike)}
			wanted[key] = append(wanted[key], e)
		}
	}
	if len(wanted) == 0 {
		return nil
	}
	for _, t := range r.feedAgain.book.Tables {
		err := t.feed.Read(ctx, nil, func(b *decode.Batch) {
			for i := range b.Runs {
				run := &b.Runs[i]
				month := r.feedAgain.chapterless.key(run).month
				for j := range run.Rows() {
					row := &run.Rows()[j]
					for _, e := range wanted[option{run.Product.Code, month, run.Day, reference.Side(row.PutCall.String()), hashOf(row.Strike)}] {
						e.At, e.Source = t.place(row.Spot), cmp.Or(e.Source, b.Source(row))
					}
				}
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}
