package check

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/cell"
	"rulecheck/reports"
)

var (
	unreadableRow = declare("unreadable-row", reports.Error, "A row cannot be read",
		"The row has the wrong number of cells, or a cell that is not what its column holds. It was not checked; the other rows were.",
		"Correct the row. If the text means blank, list it under the profile's nulls; if the line is a footer, under ignore_lines.")
	feedTruncated = declare("feed-truncated", reports.Error, "The file is cut short",
		"The file stops inside a row, or without the line that ends a whole file. Rows may have been lost.",
		"Fetch the file again. If it is whole, end its last line with a line end.")
)

// input is a file and the account of its rows.
type input struct {
	reports.Input
	file       *feed.File
	role       feed.Role
	others     map[string]int
	decoration int
	firstBad   string // the first unreadable row, with its place
}

// table is one of an input's tables.
type table struct {
	*feed.Table
	index    int32
	input    *input
	fields   feed.Fields
	compared []feed.Field // the shared fields in which duplicates can differ
	terms    []int        // the indexes in terms of the columns that it has
	// keyed means that product, month, day, side and strike identify a row.
	keyed  bool
	ladder gap // why its ladders cannot be checked, if they cannot
}

// place is where a row is among all the inputs.
type place struct {
	table int32
	feed.Spot
}

func (p place) compare(q place) int {
	return cmp.Or(cmp.Compare(p.table, q.table), cmp.Compare(p.Position, q.Position))
}

// cite names a place as seen from another.
func (c *checker) cite(p, from place) string {
	if p.table == from.table {
		return fmt.Sprintf("line %d", p.Line)
	}
	return fmt.Sprintf("%s:%d", c.tables[p.table].Name, p.Line)
}

func (c *checker) open(ctx context.Context) error {
	var dateless []*table
	for _, in := range c.Inputs {
		file, err := feed.Open(ctx, in.Source, feed.Options{Rulebook: c.Rulebook, Role: in.Role, Profile: in.Profile, Borrowed: in.Borrowed, AsOf: c.AsOf, NoHash: c.NoHash})
		if err != nil {
			return err
		}
		opened := &input{Input: reports.Input{File: in.Name, Role: in.Role.String()}, file: file, role: in.Role, others: map[string]int{}}
		c.inputs = append(c.inputs, opened)
		for _, t := range file.Tables {
			added := c.addTable(t, opened)
			if in.Role == feed.Listing && t.NameForm() != "" {
				dateless = append(dateless, added)
			}
		}
	}
	if len(dateless) > 1 {
		return fmt.Errorf(`%s: this and other files have dates in their names but no trade dates inside, so their rows would be taken for one day's; add the profile line "trade_date_from_name: %s"`,
			dateless[0].Name, dateless[0].NameForm())
	}
	return nil
}

func (c *checker) addTable(t *feed.Table, in *input) *table {
	added := &table{Table: t, index: int32(len(c.tables)), input: in, fields: t.Fields(), ladder: ladderGap(t)}
	added.compared = comparedFields(added.fields)
	added.keyed = t.Has(feed.Strike) == t.Has(feed.PutCall) && !t.Updates()
	for i, term := range terms {
		if t.Has(term.field) {
			added.terms = append(added.terms, i)
		}
	}
	c.tables = append(c.tables, added)
	return added
}

func (c *checker) close() {
	for _, in := range c.inputs {
		in.file.Close()
	}
}

// read makes the first pass over the tables in some roles.
func (c *checker) read(ctx context.Context, roles feed.Role) error {
	var done, total int64
	for _, in := range c.inputs {
		total += in.file.Size()
	}
	for _, in := range c.inputs {
		if in.role&roles == 0 {
			continue
		}
		for _, t := range c.tables {
			if t.input != in {
				continue
			}
			before := in.Rows
			err := t.Read(ctx, nil, func(b *feed.Batch) {
				if c.take(t, b); c.Progress != nil {
					c.Progress(done+in.file.Progress(), total)
				}
			})
			if err != nil {
				return err
			}
			if in.Rows == before {
				return fmt.Errorf("%s: the file has a header but no rows; check the export", t.Name)
			}
		}
		done += in.file.Size()
	}
	return nil
}

func (c *checker) take(t *table, b *feed.Batch) {
	t.input.count(b)
	if t.Role == feed.Trades {
		for i := range b.Runs {
			c.takeTrades(t, &b.Runs[i])
		}
	} else {
		for runs := range slices.Chunk(b.Runs, locatedAtOnce) {
			for i, to := range c.locate(runs) {
				c.takeListing(t, &runs[i], to)
			}
		}
	}
	for i := range b.Settlements {
		c.takeSettlement(t, &b.Settlements[i])
	}
	for i := range b.Rejects {
		c.takeReject(t, b, &b.Rejects[i])
	}
	if reason, line := b.Ending(); reason != "" {
		if e := c.ledger.add(&fault{code: feedTruncated, at: place{t.index, feed.Spot{Line: line}}, file: t.Name, actual: reason}); e != nil {
			e.says("a whole file", reason)
		}
	}
}

func (in *input) count(b *feed.Batch) {
	const mostCodes = 10_000
	in.Checked += b.Rows()
	in.Unreadable += len(b.Rejects)
	in.decoration += b.Decoration
	if in.Futures += len(b.Settlements); in.role == feed.Settlements {
		in.Checked += len(b.Settlements)
	} else {
		in.Other += len(b.Settlements)
	}
	room := len(in.others) < mostCodes
	for code, n := range b.Others {
		if in.Other += n; room || in.others[code] > 0 {
			in.others[code] += n
		}
	}
	in.Rows = in.Checked + in.Other + in.Unreadable
}

func (c *checker) takeReject(t *table, b *feed.Batch, r *feed.Reject) {
	if t.input.firstBad == "" {
		t.input.firstBad = fmt.Sprintf("%s:%d: %s", t.Name, r.Line, r.Reason)
	}
	f := fault{code: unreadableRow, at: place{t.index, r.Spot}, file: t.Name, actual: r.Reason}
	expected, message := "a readable row", r.Reason
	if r.Cut {
		f.code, expected, message = feedTruncated, "a whole row", "the file stops inside this row: "+r.Reason
	}
	if e := c.ledger.add(&f); e != nil {
		e.says(expected, message)
		e.source = b.RejectSource(r)
	}
}

// commonestOthers lists the codes that were skipped most often.
func commonestOthers(others map[string]int) []string {
	const most = 8
	codes := slices.SortedFunc(maps.Keys(others), func(a, b string) int { return cmp.Or(others[b]-others[a], strings.Compare(a, b)) })
	codes = codes[:min(len(codes), most)]
	for i, code := range codes {
		codes[i] = strings.Trim(cell.Quote(code), `"`)
	}
	return codes
}

// requireRows refuses a listing or trades of which no row could be checked.
func (c *checker) requireRows() error {
	for _, role := range []feed.Role{feed.Listing, feed.Trades} {
		inputs := slices.DeleteFunc(slices.Clone(c.inputs), func(in *input) bool { return in.role != role })
		if len(inputs) == 0 || slices.ContainsFunc(inputs, func(in *input) bool { return in.Checked > 0 }) {
			continue
		}
		in := inputs[0]
		if in.Unreadable > in.Other {
			return fmt.Errorf("%s; no row could be checked, so correct the file or its profile", in.firstBad)
		}
		var known []string
		for _, p := range c.products {
			known = append(known, p.Code)
		}
		found := "only futures, which belong with --settlements"
		if len(in.others) > 0 {
			found = strings.Join(commonestOthers(in.others), ", ")
		}
		return fmt.Errorf("%s: none of its rows is for a known product (%s, on their own exchange); it has %s. Load another product with --chapter, or map the vendor's codes under products in a profile",
			in.File, strings.Join(known, ", "), found)
	}
	return nil
}

// account completes the input's entry in the report.
func (in *input) account() (reports.Input, error) {
	var formats, profiles []string
	add := func(list *[]string, items ...string) {
		for _, item := range items {
			if !slices.Contains(*list, item) {
				*list = append(*list, item)
			}
		}
	}
	for _, t := range in.file.Tables {
		add(&formats, t.Format())
		add(&profiles, t.Profile())
		add(&in.Inferred, t.Inferred...)
	}
	add(&in.Inferred, in.file.Notes...)
	if in.decoration > 0 {
		add(&in.Inferred, fmt.Sprintf("lines taken for footers, comments or repeated headers: %d", in.decoration))
	}
	in.Format, in.Profile, in.OtherCodes = strings.Join(formats, ", "), strings.Join(profiles, ", "), commonestOthers(in.others)
	var err error
	in.SHA256, err = in.file.SHA256()
	return in.Input, err
}
