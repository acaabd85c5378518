package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed"
	"rulecheck/reports"
)

var duplicateRow = declare("duplicate-row", reports.Error, "An option has two rows",
	"Two rows have the same product, month, day, side and strike. It is a warning if they agree in every column that is read, and an error if not.",
	"Have the vendor send one row for each option.")

// describedTwins is how many first rows are kept whole, to say how a later one differs.
const describedTwins = 20_000

// mix folds a value into a hash.
func mix(hash, value uint64) uint64 {
	hash = (hash ^ value) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}

func hashOf(v *feed.Value) uint64 {
	if v == nil {
		return 0
	}
	return v.Hash
}

// optionKey identifies an option within the whole feed.
func optionKey(group int32, side int, strike *feed.Value) uint64 {
	return mix(mix(1, uint64(group)<<1|uint64(side)), hashOf(strike))
}

// suspect reports whether some option in the group may have two rows.
func (g *group) suspect() bool {
	if g.rare == nil {
		return false
	}
	if hashes := g.rare.offGrid; hashes != nil {
		slices.Sort(hashes)
		g.rare.repeats, g.rare.offGrid = g.rare.repeats || len(slices.Compact(hashes)) < len(hashes), nil
	}
	return g.rare.repeats
}

// twins matches the rows of suspect groups during the second pass.
type twins struct {
	first    map[uint64]twin  // by option
	variants map[uint64]place // by option and content, where that differs from the first's
	whole    map[uint64][]*feed.Value
}

type twin struct {
	content uint64
	at      place
}

// contentOf lists a row's values in the order of its table's fields. The month
// and day are left out, since they can be spelt in more than one way.
func contentOf(values []*feed.Value, t *table, run *feed.Run, row *feed.Row) []*feed.Value {
	values = append(values, row.Price, row.CashValue)
	for _, f := range t.compared {
		values = append(values, run.Get(f))
	}
	return values
}

func comparedFields(all feed.Fields) []feed.Field {
	return slices.DeleteFunc(slices.Collect(all.All()), func(f feed.Field) bool { return f <= feed.TradeDate })
}

func (c *checker) matchTwins(w *twins, s *scene, b *feed.Batch, g *group) {
	var buffer [32]*feed.Value
	for i, rows := 0, s.run.Rows(); i < len(rows); i++ {
		row := &rows[i]
		values := contentOf(buffer[:0], s.table, s.run, row)
		key, this := optionKey(g.id, sideOf(row.PutCall), row.Strike), twin{at: place{s.table.index, row.Spot}}
		for _, v := range values {
			this.content = mix(this.content+1, hashOf(v))
		}
		first, seen := w.first[key]
		if !seen {
			if w.first[key] = this; len(w.whole) < describedTwins {
				w.whole[key] = slices.Clone(values)
			}
			continue
		}
		same, difference := first.content == this.content, ""
		if !same {
			if at, repeated := w.variants[mix(key, this.content)]; repeated {
				first.at, same = at, true
			} else if w.variants[mix(key, this.content)] = this.at; w.whole[key] != nil {
				difference = differences(s.table, values, c.tables[first.at.table], w.whole[key])
				same = difference == ""
			}
		}
		f := s.fault(nil, "", row)
		if e := c.duplicate(&f, first.at, same, difference); e != nil {
			e.source = b.Source(row)
		}
	}
}

// differences compares two rows in the columns that both their tables have.
func differences(t *table, here []*feed.Value, other *table, there []*feed.Value) string {
	leading := []feed.Field{feed.Price, feed.CashValue}
	theirs := slices.Concat(leading, other.compared)
	var found []string
	for i, f := range slices.Concat(leading, t.compared) {
		if j := slices.Index(theirs, f); j >= 0 && t.Has(f) && other.Has(f) && hashOf(here[i]) != hashOf(there[j]) && (f != feed.Settle || !t.Has(feed.Price)) {
			found = append(found, fmt.Sprintf("%s is %s here and %s there", f, cmp.Or(here[i].String(), "blank"), cmp.Or(there[j].String(), "blank")))
		}
	}
	return strings.Join(found, "; ")
}

func (c *checker) duplicate(f *fault, twin place, same bool, difference string) *entry {
	f.code, f.mild, f.actual = duplicateRow, same, "rows that disagree"
	if same {
		f.actual = "identical rows"
	}
	e := c.ledger.add(f)
	if e != nil {
		e.describe = func(f *reports.Finding) {
			f.Expected, f.Message = "one row", "repeats "+c.cite(twin, e.at)
			if !same {
				f.Message = strings.TrimSuffix("disagrees with "+c.cite(twin, e.at)+": "+difference, ": ")
			}
		}
	}
	return e
}
