package finding

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/text/textenc"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Baseline is an earlier report, whose findings do not fail a run again.
type Baseline struct {
	name   string
	report reports.Report
}

// ParseBaseline reads a JSON report.
func ParseBaseline(file reference.File) (*Baseline, error) {
	b := &Baseline{name: file.Name}
	err := json.Unmarshal([]byte(textenc.Document(file.Data)), &b.report)
	if err == nil && (b.report.Version != reports.Version || b.report.Verdict == "") {
		err = fmt.Errorf("it is not of format version %d", reports.Version)
	}
	if err != nil {
		return nil, fmt.Errorf(`%s: not a JSON report that this release reads (%w); make one with "check --out old.json"`, file.Name, err)
	}
	return b, nil
}

// HasDamage reports whether the baseline, which may be nil, has a fault that it
// covers only in the very same file. Each File then needs its SHA256 from the start.
func (b *Baseline) HasDamage() bool {
	return b != nil && slices.ContainsFunc(b.report.Findings, isDamage)
}

func isDamage(f reports.Finding) bool {
	code := codeNamed(f.Code)
	return code != nil && code.Damage
}

// findingKey is a finding without its place or words, which change from file
// to file while the fault stays the same.
type findingKey struct {
	code, clause, product, month, day, side, strike, field, actual string
	severity                                                       reports.Severity
	file                                                           string // its SHA-256, for damage
}

func keyOf(f *reports.Finding, file string) findingKey {
	return findingKey{f.Code, f.Clause, f.Product, f.ContractMonth, f.TradeDate, f.PutCall, f.Strike, f.Field, f.Actual, f.Severity, file}
}

// inputOf returns the input that a finding is in, which may be an archive around its file.
func inputOf(f *reports.Finding, r *reports.Report) (in reports.Input) {
	for _, other := range r.Inputs {
		if strings.HasPrefix(f.File, other.File) && len(other.File) > len(in.File) {
			in = other
		}
	}
	return in
}

func (b *Baseline) keyOf(f *reports.Finding) findingKey {
	if isDamage(*f) {
		return keyOf(f, cmp.Or(inputOf(f, &b.report).SHA256, "not known"))
	}
	return keyOf(f, "")
}

type baselineSet struct {
	*Baseline
	unseen map[findingKey]int
}

func newBaselineSet(b *Baseline) *baselineSet {
	if b == nil {
		return nil
	}
	s := &baselineSet{b, map[findingKey]int{}}
	for i := range b.report.Findings {
		s.unseen[b.keyOf(&b.report.Findings[i])]++
	}
	return s
}

// holds uses up one of the baseline's findings, so that a fault that has
// multiplied is new.
func (s *baselineSet) holds(f *Fault) bool {
	if s == nil || len(s.unseen) == 0 {
		return false
	}
	finding, file := f.identity(), ""
	if f.Code.Damage {
		file = f.At.File.SHA256
	}
	return s.take(keyOf(&finding, file))
}

func (s *baselineSet) take(key findingKey) bool {
	n, ok := s.unseen[key]
	if n > 1 {
		s.unseen[key]--
	} else {
		delete(s.unseen, key)
	}
	return ok
}

// Subject is what an old finding was about. A part that it does not name is zero.
type Subject struct {
	Product, Field string
	Month          reference.ContractMonth
	Day            reference.Date
}

// report calls a finding fixed only if this run checked its clause in full, and
// had rows for its subject.
func (s *baselineSet) report(now *reports.Report, delivered func(Subject) bool) *reports.Baseline {
	if s == nil {
		return nil
	}
	old := &s.Baseline.report
	b := &reports.Baseline{File: s.name, Fixed: []reports.Finding{}, Unlisted: -len(old.Findings)}
	for _, n := range old.Counts {
		b.Unlisted += n
	}
	b.Unlisted = max(b.Unlisted, 0)
	for _, f := range old.Findings {
		switch {
		case !s.take(s.keyOf(&f)):
		case rechecked(&f, now) && delivered(subjectOf(&f)):
			f.Waiver, f.Known = 0, false
			b.Fixed = append(b.Fixed, f)
		default:
			b.NotRechecked++
		}
	}
	return b
}

func rechecked(f *reports.Finding, now *reports.Report) bool {
	if isDamage(*f) {
		return inputOf(f, now).File != "" && now.Counts[f.Code] == 0
	}
	if f.Evidence != "" {
		return slices.ContainsFunc(now.Evidence, func(e reports.Evidence) bool {
			return e.Source == f.Evidence && e.Products != nil && (f.Product == "" || slices.Contains(e.Products, cmp.Or(f.Family, f.Product)))
		})
	}
	return f.Clause == "" || slices.ContainsFunc(now.Clauses, func(c reports.Clause) bool {
		return c.Clause == f.Clause && c.Checked > 0 && (!c.Partial || f.Field != "")
	})
}

func subjectOf(f *reports.Finding) Subject {
	s := Subject{Product: f.Product, Field: f.Field}
	s.Day, _ = reference.ParseDate(f.TradeDate) // It stays zero if there is none.
	if code := codeNamed(f.Code); code == nil || !code.CuredByAbsence {
		s.Month, _ = reference.ParseContractMonth(f.ContractMonth)
	}
	return s
}
