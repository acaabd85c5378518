package finding

import (
	"cmp"
	"slices"
	"strings"

	"rulecheck/reports"
)

// Report writes up the account, with its verdict. It is called once. The
// test tells whether the inputs have rows for the subject of an old finding.
func (l *Ledger) Report(inputs []reports.Input, delivered func(Subject) bool) *reports.Report {
	r := &reports.Report{
		Version: reports.Version, Kind: "check", Verdict: reports.Conforms,
		Summary:  reports.Summary{Errors: l.open.errors, Warnings: l.open.warnings, Waived: l.waived, Known: l.known},
		Settings: reports.Settings{FailOn: cmp.Or(l.policy.FailOn, reports.Error), MaxFindings: l.policy.MaxFindings, Require: l.policy.Require},
		Counts:   map[string]int{}, Findings: l.Findings(), Inputs: inputs, Waivers: l.waivers.report(),
	}
	for i, p := range l.products {
		days := l.days.withRows(i)
		for _, topic := range p.Topics() {
			clause := l.clause(p, topic)
			clause.Days = l.Clause(p, topic).stretches(days)
			explainSkippedDays(&clause, l.Clause(p, topic).skipped(days))
			r.Clauses = append(r.Clauses, clause)
			if slices.ContainsFunc(l.required, func(req requirement) bool { return req.unmetBy(&clause) }) {
				r.Unmet = append(r.Unmet, clause.Clause)
			}
		}
	}
	for _, code := range codes {
		if n := l.byCode[code.index].count; n > 0 {
			r.Counts[code.Name] = n
		}
	}
	r.Codes = slices.DeleteFunc(Codes(), func(code reports.Code) bool { return r.Counts[code.Code] == 0 })
	r.Evidence = l.reportEvidence()
	r.Readings, r.Baseline = l.relied.List(), l.baseline.report(r, delivered)
	r.Days, r.ProductDays = l.days.report(l.products)
	r.Headers = l.headers()
	for _, n := range l.notes {
		r.Notes = append(r.Notes, n.text)
	}
	if l.fails(l.open) || r.Unmet != nil {
		r.Verdict = reports.Fails
	}
	return r
}

// Findings lists the feed's own faults first, since they can cause the others.
func (l *Ledger) Findings() []reports.Finding {
	entries := l.Entries()
	slices.SortStableFunc(entries, func(a, b *Entry) int {
		return cmp.Or(
			a.rank-b.rank, min(len(a.Topic), 1)-min(len(b.Topic), 1), a.order-b.order, strings.Compare(a.clause(), b.clause()),
			strings.Compare(a.Chapterless, b.Chapterless), strings.Compare(a.Code.Name, b.Code.Name), int(a.Month-b.Month), a.compare(&b.Fault),
		)
	})
	findings := make([]reports.Finding, len(entries))
	for i, e := range entries {
		findings[i] = e.finding()
		l.Rely(e.Reading)
	}
	return findings
}

// headers gives the header of each file that a finding quotes.
func (l *Ledger) headers() map[string]string {
	var headers map[string]string
	for _, e := range l.Entries() {
		if e.Source == "" || e.At.File.Header == "" {
			continue
		}
		if headers == nil {
			headers = map[string]string{}
		}
		headers[e.At.File.Name] = shorten(e.At.File.Header)
	}
	return headers
}
