package check

import (
	"cmp"
	"slices"
	"strings"

	"rulecheck/internal/feed"
	"rulecheck/reference"
	"rulecheck/reports"
)

// fault is a finding without its words, cheap enough to make for every row.
type fault struct {
	code    *code
	mild    bool // a warning, whatever the code's severity
	product *product
	topic   reference.Topic // empty for a fault of the feed itself
	month   reference.ContractMonth
	day     reference.Date
	side    string
	strike  *feed.Value
	field   string
	actual  string
	at      place
	file    string
	rows    int
	since   reference.Date // the first day of a fault that spans days

	// The ledger sets these.
	rank   int // what fails the run is listed before what does not
	waiver int
	known  bool
}

func (f *fault) severity() reports.Severity {
	if f.mild {
		return reports.Warning
	}
	return f.code.severity
}

func (f *fault) productCode() string {
	if f.product == nil {
		return ""
	}
	return f.product.Code
}

func (f *fault) clause() string {
	if f.topic == "" {
		return ""
	}
	return f.product.Clause(f.topic)
}

// entry is a fault that may be listed.
type entry struct {
	fault
	source string
	// describe writes the words. It runs only for entries that are listed.
	describe func(*reports.Finding)
	// within, if set, is the group that holds the row at fault, which the
	// second pass finds by side and strike.
	within *group
}

// says gives an entry words that need no working out.
func (e *entry) says(expected, message string, working ...string) {
	e.describe = func(f *reports.Finding) { f.Expected, f.Message, f.Working = expected, message, working }
}

// compare orders by content before place, so that which findings are listed
// does not depend on the order of the rows.
func (f *fault) compare(o *fault) int {
	if f.rank != o.rank {
		return f.rank - o.rank
	}
	if f.day != o.day {
		return int(f.day - o.day)
	}
	if c := cmp.Or(f.product.order()-o.product.order(), int(f.month-o.month)); c != 0 {
		return c
	}
	if f.side != o.side {
		return strings.Compare(f.side, o.side)
	}
	if f.strike != nil && o.strike != nil && f.strike.Hash != o.strike.Hash {
		return f.strike.Number.Cmp(o.strike.Number)
	}
	return cmp.Or(strings.Compare(f.strike.String(), o.strike.String()), strings.Compare(f.field, o.field), strings.Compare(f.actual, o.actual), f.at.compare(o.at))
}

// shelf counts every fault of one code and keeps the first few.
type shelf struct {
	count   int
	entries []*entry
	last    *entry // once the shelf has been full, the last that can be listed
}

type score struct{ errors, warnings int }

func (s *score) add(severity reports.Severity) {
	if severity == reports.Error {
		s.errors++
	} else {
		s.warnings++
	}
}

// ledger receives every fault. Counts are exact; memory is bounded by the cap.
type ledger struct {
	limit    int
	shelves  []shelf
	waivers  *waiverSet
	baseline *baselineSet

	open          score
	waived, known int
	days          byDay[score]
}

func newLedger(o Options) *ledger {
	return &ledger{
		limit: o.MaxFindings, shelves: make([]shelf, len(codes)),
		waivers: newWaiverSet(o.Waivers, reference.NewDate(o.Now.UTC().Date())), baseline: newBaselineSet(o.Baseline),
	}
}

// add counts a fault. If it may be listed, add returns an entry, and the
// caller gives that its words.
func (l *ledger) add(f *fault) *entry {
	waiver, lapsed := l.waivers.cover(f)
	// A baseline does not keep an expired waiver alive.
	f.waiver, f.known = waiver, l.baseline.holds(f) && waiver == 0 && !lapsed
	l.count(f)
	s := &l.shelves[f.code.index]
	if s.count++; s.last != nil && f.compare(&s.last.fault) >= 0 {
		return nil
	}
	if l.limit > 0 && len(s.entries)/2 >= l.limit {
		s.trim(l.limit)
	}
	kept := &entry{fault: *f}
	s.entries = append(s.entries, kept)
	return kept
}

func (l *ledger) count(f *fault) {
	var t *tally
	if f.topic != "" {
		t = f.product.tally(f.topic)
	}
	severity := f.severity()
	if f.rank = 0; severity == reports.Warning {
		f.rank = 1
	}
	if f.waiver != 0 || f.known {
		if f.rank += 2; f.known {
			l.known++
		} else {
			l.waived++
		}
		if t != nil {
			t.accepted.add(severity)
		}
		return
	}
	if l.open.add(severity); t != nil {
		t.open.add(severity)
	}
	if day := cmp.Or(f.day, f.since); day != 0 {
		l.days.add(day).add(severity)
	}
}

func (s *shelf) trim(limit int) {
	if slices.SortFunc(s.entries, func(a, b *entry) int { return a.compare(&b.fault) }); limit > 0 && len(s.entries) >= limit {
		s.entries = s.entries[:limit]
		s.last = s.entries[limit-1]
	}
}

// listed returns the entries within the cap.
func (l *ledger) listed() []*entry {
	var all []*entry
	for i := range l.shelves {
		l.shelves[i].trim(l.limit)
		all = append(all, l.shelves[i].entries...)
	}
	return all
}
