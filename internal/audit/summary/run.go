package summary

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
)

// run is what is kept of a report.
type run struct {
	inputs     string // their hashes
	rows       string // those of its listings, or with none of its trades
	evidence   []reports.Evidence
	additions  []reports.Addition
	firstDay   string
	roles      []string
	clauses    map[string]*reports.Clause    // that apply
	unlisted   map[string]int                // by code
	deliveries map[string][]reports.Delivery // by product or family; nil if the report does not give them
}

func newRun(report *reports.Report) *run {
	r := &run{clauses: map[string]*reports.Clause{}, unlisted: view.Unlisted(report), evidence: report.Evidence, additions: report.Additions}
	if len(report.ProductDays) > 0 {
		r.firstDay = report.ProductDays[0].Date
	}
	hashes := map[string][]string{}
	for _, in := range report.Inputs {
		r.inputs, r.roles, hashes[in.Role] = r.inputs+in.SHA256, union(r.roles, []string{in.Role}), append(hashes[in.Role], in.SHA256)
	}
	rows := hashes[listing]
	if r.tradesOnly() {
		rows = hashes[trades]
	}
	r.rows = strings.Join(slices.Sorted(slices.Values(rows)), "")
	for i := range report.Clauses {
		if c := &report.Clauses[i]; view.StandingOf(c) != view.NotApplicable {
			r.clauses[c.Clause] = c
		}
	}
	for _, d := range report.Deliveries {
		if r.deliveries == nil {
			r.deliveries = map[string][]reports.Delivery{}
		}
		product := cmp.Or(d.Family, d.Product)
		r.deliveries[product] = append(r.deliveries[product], d)
	}
	return r
}

func (r *run) tradesOnly() bool { return !slices.Contains(r.roles, listing) }

// delivered yields what the inputs of one role had for a product on a day.
func (r *run) delivered(role, product, date string) iter.Seq[*reports.Delivery] {
	return func(yield func(*reports.Delivery) bool) {
		all := r.deliveries[product]
		for i := range all {
			if d := &all[i]; d.Role == role && d.From <= date && date <= d.To && !yield(d) {
				return
			}
		}
	}
}

// hadEvidenceFor reports whether the run, on a day, had the source of evidence
// that would show a fault of no clause again. An option that is still lost shows
// only against a delivery from before its loss.
func (r *run) hadEvidenceFor(f *view.Fault, date string) bool {
	if f.Clause != "" || f.Evidence == "" {
		return true
	}
	return slices.ContainsFunc(r.evidence, func(e reports.Evidence) bool {
		covers := e.Source == f.Evidence && (f.Product == "" || slices.Contains(e.Products, familyOf(f.Finding)))
		return covers && (f.Code != optionLost || date == r.firstDay && e.Date != "" && e.Date < f.LastSeen())
	})
}

// restores reports whether a fault is a lost option that the run has again on a day.
func (r *run) restores(f *view.Fault, date string) bool {
	if f.Code != optionLost {
		return false
	}
	return slices.ContainsFunc(r.additions, func(a reports.Addition) bool {
		strikes := a.Calls
		if f.PutCall == "P" {
			strikes = a.Puts
		}
		return a.Date == date && a.Product == f.Product && a.ContractMonth == f.ContractMonth && slices.Contains(strikes, f.Strike)
	})
}

// clauseOn is empty if no clause on a topic applies.
func (r *run) clauseOn(product string, topic reference.Topic) string {
	for id, c := range r.clauses {
		if c.Product == product && c.Title == finding.Title(topic) {
			return id
		}
	}
	return ""
}

// roleOf gives the role of the input that a finding is in, which may be an archive around its file.
func roleOf(f *reports.Finding, report *reports.Report) string {
	found := reports.Input{Role: listing}
	for _, in := range report.Inputs {
		if strings.HasPrefix(f.File, in.File) && len(in.File) > len(found.File) {
			found = in
		}
	}
	return found.Role
}
