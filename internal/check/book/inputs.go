package book

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/feed"
	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/decode"
	"rulecheck/internal/feed/profile"
	"rulecheck/reports"
)

// Input is a file and the account of its rows.
type Input struct {
	reports.Input

	file       *feed.File
	role       profile.Role
	tables     []*Table
	others     map[string]int
	decoration int
	firstBad   string // the first unreadable row, with its place
}

func newInput(from Source, file *feed.File) *Input {
	return &Input{Input: reports.Input{File: from.Name, Role: from.Role.String()}, file: file, role: from.readAs(), others: map[string]int{}}
}

func (in *Input) count(b *decode.Batch) {
	const mostCodes = 10_000
	in.Checked += b.Rows()
	in.Unreadable += len(b.Rejects)
	in.decoration += b.Decoration
	in.Futures += len(b.Settlements)
	if in.role == profile.Settlements {
		in.Checked += len(b.Settlements)
	} else {
		in.Other += len(b.Settlements)
	}
	room := len(in.others) < mostCodes
	for code, n := range b.Others {
		in.Other += n
		if room || in.others[code] > 0 {
			in.others[code] += n
		}
	}
	in.Rows = in.Checked + in.Other + in.Unreadable
}

func (in *Input) noteUnreadable(d Damage) {
	if in.firstBad == "" {
		in.firstBad = fmt.Sprintf("%s:%d: %s", d.At.File.Name, d.At.Line, d.Reason)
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
func (r *Reader) requireRows() error {
	for _, role := range []profile.Role{profile.Listing, profile.Trades} {
		inputs := slices.DeleteFunc(slices.Clone(r.inputs), func(in *Input) bool { return in.role != role })
		if len(inputs) == 0 || slices.ContainsFunc(inputs, func(in *Input) bool { return in.Checked > 0 }) {
			continue
		}
		switch in := inputs[max(slices.IndexFunc(inputs, func(in *Input) bool { return in.Rows > 0 }), 0)]; {
		case in.Rows == 0:
			return fmt.Errorf("%s: there are no rows in it, or in any other %s; check the export", in.File, role)
		case in.Unreadable > in.Other:
			return fmt.Errorf("%s; no row could be checked, so correct the file or its profile", in.firstBad)
		case !r.options.AllowAbsent:
			return r.noneKnown(in)
		}
	}
	return nil
}

func (r *Reader) noneKnown(in *Input) error {
	var known []string
	for _, p := range r.options.Rulebook.Products() {
		known = append(known, p.Code)
	}
	found := "only futures, which belong with --settlements"
	if len(in.others) > 0 {
		found = strings.Join(commonestOthers(in.others), ", ")
	}
	if misses := in.tables[0].NearMisses; len(misses) > 0 {
		found += fmt.Sprintf(" (line %d: %s)", misses[0].At.Line, misses[0].Reason)
	} else if strings.Contains(found, " (") {
		found += `. In brackets is what the rows say that they are; if a column is wrong about that, the profile line "columns: {label: []}" has it passed over`
	}
	remedy := cmp.Or(r.book.Unloaded(), "Load another product with --chapter, or map the vendor's codes under products in a profile")
	return fmt.Errorf("%s: none of its rows is for a known product (%s, on their own exchange); it has %s. %s", in.File, strings.Join(known, ", "), found, remedy)
}

// account completes the input's entry in the report.
func (in *Input) account() (reports.Input, error) {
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
		add(&in.Inferred, t.Inferred()...)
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

// Accounts returns each input's entry in the report.
func (r *Reader) Accounts() (all []reports.Input, err error) {
	for _, in := range slices.Concat(r.inputs, r.otherInputs) {
		account, err := in.account()
		if err != nil {
			return nil, err
		}
		all = append(all, account)
	}
	return all, nil
}
