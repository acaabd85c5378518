// Package format is what every file format gives: tables, whose rows come in
// blocks that can be scanned on many cores. It knows nothing of what the columns
// mean.
//
// Each format has a package below this one, and package detect chooses among them.
package format

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sort"
	"strings"
)

// Table is a header and its rows.
type Table struct {
	Name     string // the file's name, then the member or sheet if there is one
	Format   string // such as "csv" or "xlsx"
	Columns  []string
	Notes    []string // what was inferred
	Date1904 bool     // serial dates count from 1904

	Headerless bool       // the columns' names are made up
	Drawn      []string   // columns that only serve to make others, or that the file does not spell out
	NextPage   string     // the key that points to rows beyond the file's
	Unread     []string   // lists that may hold rows, and are not read
	SplitDate  *SplitDate // set if the expiry was put together from a month and a day

	Delimiter byte // of delimited text
	// Source is the format's side of Blocks. It may leave out the blocks that
	// touch none of the spans.
	Source func(ctx context.Context, spans Spans, yield func(*Block) error) error
}

// SplitDate names the columns that give a second reading of such an expiry.
type SplitDate struct {
	Month        string // which may be the contract month
	MonthEarlier string // the same day of the month before, when that contract would expire
}

// Header returns the columns' names as they would stand over a row's text.
func (t *Table) Header() string {
	if t.Delimiter == 0 {
		return strings.Join(t.Columns, "|")
	}
	delimiter := string(rune(t.Delimiter))
	names := slices.Clone(t.Columns)
	for i, name := range names {
		if strings.ContainsAny(name, delimiter+"\"\n") {
			names[i] = `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
		}
	}
	return strings.Join(names, delimiter)
}

// NoteUnreadLists names the lists in a file that were not read as rows.
func (t *Table) NoteUnreadLists(names []string) {
	const most = 12
	if len(names) == 0 {
		return
	}
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%.60q", name))
	}
	if rest := len(names) - most; rest > 0 {
		quoted = append(quoted, fmt.Sprintf("and %d more", rest))
	}
	t.Notes = append(t.Notes, "lists not read: "+strings.Join(quoted, ", "))
}

// Span is a range of positions, with both ends inside. A row's position is its
// line in a delimited file, and its number in any other.
type Span struct{ First, Last int32 }

// Spans are sorted. A nil list stands for every position.
type Spans []Span

// Within returns the stretch that the spans cover of count positions from first.
func (l Spans) Within(first, count int32) (part Span, touched bool) {
	part = Span{first, first + count - 1}
	if l == nil {
		return part, true
	}
	from := sort.Search(len(l), func(i int) bool { return l[i].Last >= first })
	to := sort.Search(len(l), func(i int) bool { return l[i].First > part.Last })
	if from >= to {
		return part, false
	}
	return Span{max(first, l[from].First), min(part.Last, l[to-1].Last)}, true
}

// Stop ends a call of Blocks early, without error.
var Stop = errors.New("stop") //nolint:staticcheck // A signal, like fs.SkipAll.

// Blocks yields the table's blocks in order. Given sorted spans, it yields
// only the blocks that touch one, less what it can easily leave out. It may be
// called again.
func (t *Table) Blocks(ctx context.Context, spans []Span, yield func(*Block) error) error {
	err := t.Source(ctx, spans, func(b *Block) error {
		if err := ctx.Err(); err != nil {
			return err
		}
		if spans == nil {
			return yield(b)
		}
		if part, ok := Spans(spans).Within(b.First, b.Count); ok {
			if rows, can := b.Rows.(Narrower); can {
				b.First, b.Count = rows.Narrow(part)
			}
			return yield(b)
		}
		passed := len(spans) == 0 || spans[len(spans)-1].Last < b.First
		b.Release()
		if passed {
			return Stop
		}
		return nil
	})
	if errors.Is(err, Stop) {
		return nil
	}
	return Located(t.Name, err)
}
