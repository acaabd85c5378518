package book

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/feed/decode"
)

// describedTwins is how many first rows are kept whole, to say how a later one differs.
const describedTwins = 20_000

// mix folds a value into a hash.
func mix(hash, value uint64) uint64 {
	hash = (hash ^ value) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}

func hashOf(v *Value) uint64 {
	if v == nil {
		return 0
	}
	return v.Hash
}

// optionKey identifies an option within the whole feed.
func optionKey(listing int32, side int, strike *Value) uint64 {
	return mix(mix(1, uint64(listing)<<1|uint64(side)), hashOf(strike))
}

// MayRepeat reports whether some option in the listing may have two rows.
func (l *Listing) MayRepeat() bool { return l.rare != nil && l.rare.repeats }

// findRepeats looks among the rows that are in no bitset, and then forgets them.
func (r *rarities) findRepeats() {
	slices.Sort(r.offGrid)
	r.repeats, r.offGrid = r.repeats || len(slices.Compact(r.offGrid)) < len(r.offGrid), nil
}

// twins matches the rows of listings that may repeat, during the second pass.
type twins struct {
	first    map[uint64]firstRow      // by option
	variants map[uint64]finding.Place // by option and content, where that differs from the first's
	whole    map[uint64][]*Value
}

// firstRow has no pointer, since there may be millions.
type firstRow struct {
	content uint64
	table   int32
	spot    decode.Spot
}

// contentOf lists a row's values in the order of its table's columns. The month
// and day are left out, since they can be spelt in more than one way.
func contentOf(values []*Value, t *Table, run *decode.Run, row *decode.Row) []*Value {
	values = append(values, row.Price, row.CashValue)
	for _, c := range t.compared {
		values = append(values, run.Get(c))
	}
	return values
}

func (r *Reader) matchTwins(w *twins, t *Table, b *decode.Batch, run *decode.Run, rows []decode.Row, l *Listing) {
	var buffer [32]*Value
	for i := range rows {
		row := &rows[i]
		values := contentOf(buffer[:0], t, run, row)
		key, this := optionKey(l.id, sideOf(row.PutCall), row.Strike), firstRow{table: int32(t.Order), spot: row.Spot}
		for _, v := range values {
			this.content = mix(this.content+1, hashOf(v))
		}
		first, seen := w.first[key]
		if !seen {
			w.first[key] = this
			if len(w.whole) < describedTwins {
				w.whole[key] = slices.Clone(values)
			}
			continue
		}
		other := r.book.Tables[first.table]
		twin := Twin{Of: other.place(first.spot), Same: first.content == this.content, Source: func() string { return b.Source(row) }}
		twin.fill(l.Month.Product, nil, run)
		twin.IsToldByExpiry = run.IsToldByExpiry
		twin.take(t, row)
		if !twin.Same {
			if at, repeated := w.variants[mix(key, this.content)]; repeated {
				twin.Of, twin.Same = at, true
			} else {
				w.variants[mix(key, this.content)] = twin.At
				if w.whole[key] != nil {
					twin.Difference = differences(t, values, other, w.whole[key])
					twin.Same = twin.Difference == ""
				}
			}
		}
		r.passing.Twin(&twin)
	}
}

// differences compares two rows in the columns that both their tables have.
func differences(t *Table, here []*Value, other *Table, there []*Value) string {
	leading := []Column{Price, CashValue}
	theirs := slices.Concat(leading, other.compared)
	var found []string
	for i, c := range slices.Concat(leading, t.compared) {
		j := slices.Index(theirs, c)
		if j >= 0 && t.Columns.Has(c) && other.Columns.Has(c) && hashOf(here[i]) != hashOf(there[j]) && (c != Settle || !t.Columns.Has(Price)) {
			found = append(found, fmt.Sprintf("%s is %s here and %s there", c, cmp.Or(here[i].String(), "blank"), cmp.Or(there[j].String(), "blank")))
		}
	}
	return strings.Join(found, "; ")
}
