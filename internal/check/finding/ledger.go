package finding

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Policy says which findings fail a run, and how many are listed.
type Policy struct {
	FailOn      reports.Severity
	MaxFindings int // 0 lists all
	Require     []string
	Waivers     []Waiver
	Baseline    *Baseline
	Now         time.Time // decides which waivers have expired
}

// Ledger receives every fault, and hears of all that is checked or not. Counts
// are exact; memory is bounded by the cap. It is for one goroutine: others take a Part.
type Ledger struct {
	policy   Policy
	required []requirement
	products []*reference.Product
	coverage [][]Coverage // by product
	evidence map[Source]*Evidence
	relied   readings.Set
	notes    []note
	*faults
}

type note struct{ format, text string }

// faults is what a ledger shares with its parts. The order in which they come does not change it.
type faults struct {
	mutex    sync.Mutex
	byCode   []listed
	waivers  *waiverSet
	baseline *baselineSet

	open          score
	waived, known int
	days          dayScores
}

// NewLedger starts the account of a run.
func NewLedger(rulebook *reference.Rulebook, policy Policy) (*Ledger, error) {
	required, err := resolveRequired(rulebook, policy.Require)
	products := rulebook.Products()
	return &Ledger{
		policy:   policy,
		required: required,
		products: products,
		coverage: make([][]Coverage, len(products)),
		evidence: map[Source]*Evidence{},
		faults: &faults{
			byCode:   make([]listed, len(codes)),
			waivers:  newWaiverSet(policy.Waivers, reference.NewDate(policy.Now.UTC().Date())),
			baseline: newBaselineSet(policy.Baseline),
			days:     dayScores{scores: map[productDay]*dayScore{}, ofFiles: map[*File]*dayScore{}},
		},
	}, err
}

// placeOf returns a product's place in the report, where a weekly counts under
// its family. It is -1 for no product.
func (l *Ledger) placeOf(p *reference.Product) int {
	if p == nil {
		return -1
	}
	return slices.Index(l.products, p.Family())
}

// Rely records that the result depends on some readings.
func (l *Ledger) Rely(ids ...readings.ID) { l.relied.Add(ids...) }

// Note tells the report's reader something. Of several notes with one format,
// the first stands for all.
func (l *Ledger) Note(format string, args ...any) {
	if !l.hasNote(format) {
		l.notes = append(l.notes, note{format, fmt.Sprintf(format, args...)})
	}
}

func (l *Ledger) hasNote(format string) bool {
	return slices.ContainsFunc(l.notes, func(n note) bool { return n.format == format })
}

// Add counts a fault, and reports whether it is accepted: waived, or known from
// the baseline. It asks for the words only if the fault may be listed.
func (l *Ledger) Add(f *Fault, words func() Words) (accepted bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	waiver, lapsed := l.waivers.cover(f)
	// A baseline does not keep an expired waiver alive.
	f.waiver, f.known = waiver, l.baseline.holds(f) && waiver == 0 && !lapsed
	f.order, accepted = l.placeOf(f.Product), f.waiver != 0 || f.known
	l.count(f, accepted)
	l.days.add(f, accepted)
	s := &l.byCode[f.Code.index]
	s.count++
	if s.last != nil && f.compare(&s.last.Fault) >= 0 {
		return accepted
	}
	if limit := l.policy.MaxFindings; limit > 0 && len(s.entries)/2 >= limit {
		s.trim(limit)
	}
	s.entries = append(s.entries, &Entry{*f, words()})
	return accepted
}

// Say is Add for words that cost little to make.
func (l *Ledger) Say(f *Fault, expected, message string, working ...string) (accepted bool) {
	return l.Add(f, func() Words { return Words{Expected: expected, Message: message, Working: working} })
}

func (l *Ledger) count(f *Fault, accepted bool) {
	severity := f.severity()
	if source := f.source(); source != "" && accepted {
		l.Evidence(source).accepted.add(severity)
	} else if source != "" {
		l.Evidence(source).open.add(severity)
	}
	f.rank = rankOf(severity, accepted)
	switch {
	case f.known:
		l.known++
	case accepted:
		l.waived++
	default:
		l.open.add(severity)
	}
	if f.Topic != "" && accepted {
		l.clauseAt(f.order, f.Topic).accepted.add(severity)
	} else if f.Topic != "" {
		l.clauseAt(f.order, f.Topic).open.add(severity)
	}
}

// rankOf lists errors before warnings, and open faults before accepted ones.
func rankOf(severity reports.Severity, accepted bool) (rank int) {
	if severity == reports.Warning {
		rank++
	}
	if accepted {
		rank += 2
	}
	return rank
}

// Entries returns the faults that will be listed. The caller may move each to
// its own row, and give it that row's text.
func (l *Ledger) Entries() []*Entry {
	var all []*Entry
	for i := range l.byCode {
		l.byCode[i].trim(l.policy.MaxFindings)
		all = append(all, l.byCode[i].entries...)
	}
	return all
}

// listed counts every fault of one code and keeps the first few.
type listed struct {
	count   int
	entries []*Entry
	last    *Entry // once the list has been full, the last that can be listed
}

func (s *listed) trim(limit int) {
	slices.SortFunc(s.entries, func(a, b *Entry) int { return a.compare(&b.Fault) })
	if limit > 0 && len(s.entries) >= limit {
		s.entries = s.entries[:limit]
		s.last = s.entries[limit-1]
	}
}

type score struct{ errors, warnings int }

func (s *score) add(severity reports.Severity) {
	if severity == reports.Error {
		s.errors++
	} else {
		s.warnings++
	}
}

func (l *Ledger) fails(s score) bool {
	return s.errors > 0 || s.warnings > 0 && l.policy.FailOn == reports.Warning
}
