package check

import (
	"cmp"
	"slices"
	"strings"

	"rulecheck/reports"
)

// longestText bounds the vendor's text in a finding.
const longestText = 400

func (c *checker) report(required []string) (*reports.Report, error) {
	l := c.ledger
	r := &reports.Report{
		Version: reports.Version, Kind: "check", Verdict: reports.Conforms,
		Summary:  reports.Summary{Errors: l.open.errors, Warnings: l.open.warnings, Waived: l.waived, Known: l.known},
		Settings: reports.Settings{FailOn: cmp.Or(c.FailOn, reports.Error), MaxFindings: c.MaxFindings, AsOf: c.AsOf.String(), Require: c.Require},
		Counts:   map[string]int{}, Findings: c.findings(), Diagnoses: c.diagnoses, Ladders: c.drawLadders(), Days: c.calendarDays(),
		Waivers: l.waivers.report(),
	}
	for _, in := range c.inputs {
		account, err := in.account()
		if err != nil {
			return nil, err
		}
		r.Inputs = append(r.Inputs, account)
	}
	for _, p := range c.products {
		r.Summary.Rows += p.rows
		for _, topic := range p.Topics() {
			clause := c.clause(p, topic)
			if r.Clauses = append(r.Clauses, clause); slices.Contains(required, clause.Clause) && (clause.Checked == 0 || clause.Partial) {
				r.Unmet = append(r.Unmet, clause.Clause)
			}
		}
	}
	for _, code := range codes {
		if n := l.shelves[code.index].count; n > 0 {
			r.Counts[code.Code.Code] = n
		}
	}
	r.Codes = slices.DeleteFunc(Codes(), func(code reports.Code) bool { return r.Counts[code.Code] == 0 })
	for _, res := range c.Rulebook.Resolutions() {
		if slices.ContainsFunc(c.products, func(p *product) bool { return p.Code == res.Product && p.rows > 0 }) {
			r.Resolutions = append(r.Resolutions, reports.Resolution{Product: res.Product, Effective: res.Effective.String(), Source: res.Source, Inferred: res.Inferred})
		}
	}
	r.Readings, r.Baseline = c.relied.List(), l.baseline.report(r)
	if c.fails(l.open) || r.Unmet != nil {
		r.Verdict = reports.Fails
	}
	return r, nil
}

// findings lists the feed's own faults first, since they can cause the others.
func (c *checker) findings() []reports.Finding {
	entries := c.ledger.listed()
	slices.SortStableFunc(entries, func(a, b *entry) int {
		return cmp.Or(
			a.rank-b.rank, min(len(a.topic), 1)-min(len(b.topic), 1), a.product.order()-b.product.order(), strings.Compare(a.clause(), b.clause()),
			strings.Compare(a.code.Code.Code, b.code.Code.Code), int(a.month-b.month), a.compare(&b.fault),
		)
	})
	findings := make([]reports.Finding, len(entries))
	for i, e := range entries {
		f := &findings[i]
		*f = e.identity()
		f.File, f.Line, f.Rows = e.file, int(e.at.Line), e.rows
		f.Source, f.Waiver, f.Known = shorten(e.source), e.waiver, e.known
		e.describe(f)
		f.Message = shorten(f.Message)
	}
	return findings
}

// identity holds the fields that make a finding the same in another report.
func (f *fault) identity() reports.Finding {
	return reports.Finding{
		Code: f.code.Code.Code, Clause: f.clause(), Product: f.productCode(), ContractMonth: f.month.String(), TradeDate: f.day.String(),
		PutCall: f.side, Strike: f.strike.String(), Field: f.field, Actual: shorten(f.actual), Severity: f.severity(),
	}
}

func shorten(text string) string {
	if len(text) <= longestText {
		return text
	}
	return strings.ToValidUTF8(text[:longestText], "") + "…"
}

func (c *checker) calendarDays() []reports.Day {
	for day := range c.days.all() {
		c.ledger.days.add(day)
	}
	var days []reports.Day
	for day, s := range c.ledger.days.all() {
		days = append(days, reports.Day{Date: day.String(), Errors: s.errors, Warnings: s.warnings})
	}
	return days
}
